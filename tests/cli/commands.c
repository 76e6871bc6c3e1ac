/* scatterscope-cli as a user runs it. */
#include "cli/run.h"
#include "kernel/kernel.h"

#include <json-glib/json-glib.h>

static void
test_summary (void) {
  g_auto (Run) run = run_cli ("solve circle --k 16 --xi 4% --compare --condition", 0);
  check_contains (run.out, "Circle, k = 16");
  check_contains (run.out, "ξ = 0.04");
  check_contains (run.out, "density error");
  check_contains (run.out, "soft, single-layer");
  g_assert_cmpstr (run.err, ==, "");
}

static void
test_json_is_the_librarys_result (void) {
  g_auto (Run) run = run_cli ("solve ellipse --json --k=12 --direction -20 --T 0.05", 0);
  g_autoptr (JsonNode) root = json_from_string (run.out, NULL);
  g_autoptr (ScScene) scene = test_scene_load ("ellipse", "k=12 direction=-20 T=0.05");
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  check_equal (json_object_get_double_member (json_node_get_object (root), "residual"),
               result->report->residual, "%s", run.out);
}

static void
test_check_measures_and_warns (void) {
  g_autofree char *path = test_write_file (
      "é b.scene.json",
      "{\"format\": 1, \"k\": 2, \"waves\": [], \"colour\": 1, \"obstacles\": [" UNIT_CIRCLE "]}",
      -1);
  g_autofree char *arguments = g_strdup_printf ("check '%s' --json", path);
  g_auto (Run) run = run_cli (arguments, 0);
  check_contains (run.out, "\"area\":3.14159");
  check_contains (run.out, "colour");
  check_contains (run.err, "warning: The unknown key “colour”");
}

static void
test_help_and_version (void) {
  g_auto (Run) help = run_cli ("--help", 0);
  g_auto (Run) options = run_cli ("sweep --help", 0);
  g_auto (Run) version = run_cli ("--version", 0);
  check_contains (help.out, "two-circles");
  check_contains (options.out, "--max-memory");
  check_contains (version.out, "OpenBLAS core");
}

static void
test_refusals_exit_with_2 (void) {
  static const char *const cases[][2] = {
    { "", "Usage" },
    { "solve", "name one scene" },
    { "solve ./missing.scene.json", "missing.scene.json" },
    { "solve circle --k", "--k" },
    { "solve circle --k 16,32", "sweep" },
    { "solve circle --T 2", "--T: 2 is out of range" },
    { "solve circle --k 1e9", "Try k = " },
    { "check circle --k 1e9", "memory" },
    { "sweep circle --k 1:0:5", "never lead" },
    { "sweep circle --direction 0,90", "no plane wave" },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_auto (Run) run = run_cli (cases[i][0], 2);
    check_contains (run.err, cases[i][1]);
    g_assert_cmpstr (run.out, ==, "");
  }
}

/* The mesh is hopelessly coarse, and the budget leaves GMRES too few vectors. */
static void
test_no_convergence_exits_with_1 (void) {
  g_auto (Run) run = run_cli (
      "solve square --json --k 1e6 --unknowns-per-k 3e-4 --preconditioner none --max-memory 6M", 1);
  check_contains (run.out, "\"converged\":false");
  check_contains (run.err, "did not converge");
}

static void
test_a_sweep_goes_on_after_a_refused_point (void) {
  g_auto (Run) run = run_cli ("sweep circle --k 4,1e9,8 --xi auto,1%", 2);
  g_assert_true (g_str_has_prefix (run.out, "k,k1,xi,"));
  g_assert_cmpint (count_in (run.out, '\n'), ==, 5);
  check_contains (run.err, "k = 1000000000, xi = auto: ");
}

/* The timings come after the mark, and differ from run to run. */
static void
cut_timings (char *text, const char *mark) {
  char *place = g_strrstr (text, mark);
  g_assert_nonnull (place);
  if (place != NULL)
    *place = '\0';
}

#define IN_GERMAN "LOCPATH=$PWD LC_ALL=de_DE "

static void
test_decimal_commas_change_no_data (void) {
  g_auto (Run) made = run_script ("localedef -i de_DE -f ISO-8859-1 ./de_DE", ANY_STATUS);
  if (made.status != 0) {
    g_test_skip ("localedef cannot make de_DE: install the package locales");
    return;
  }
  g_auto (Run) summary = run_script (IN_GERMAN "scatterscope-cli solve circle --k 8.5", 0);
  check_contains (summary.out, "k = 8,5");

  g_free (test_write_file ("wing.dat", "1 0\n0 0.1\n-1 0\n0 -0.1\n", -1));
  const char *const cases[][2] = {
    { "solve circle --k 8.5 --xi 2.5% --json", "\"seconds\"" },
    { "sweep circle --k 8.5 --xi 0.1:0.1:0.1", sc_kernel_get ()->name },
    { "sweep kite --k 2.5 --direction 0.5 --json | grep -o '\"scene\".*'", "\"warnings\"" },
    { "check kite --json", "\"warnings\"" },
    { "import wing.dat --size 2.5", "}" },
    { "export kite --k 1.5 --data field --size 3x3 -o u.csv && cat u.csv", "\n" },
    { "export circle --k 1.5 --data matrix -o A.mtx && cat A.mtx", "\n" },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *script = g_strconcat (IN_GERMAN "scatterscope-cli ", cases[i][0], NULL);
    g_auto (Run) plain = run_cli (cases[i][0], 0), german = run_script (script, 0);
    cut_timings (plain.out, cases[i][1]);
    cut_timings (german.out, cases[i][1]);
    g_assert_cmpstr (german.out, ==, plain.out);
  }
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/cli/commands/summary", test_summary);
  g_test_add_func ("/cli/commands/json-is-the-librarys-result", test_json_is_the_librarys_result);
  g_test_add_func ("/cli/commands/check-measures-and-warns", test_check_measures_and_warns);
  g_test_add_func ("/cli/commands/help-and-version", test_help_and_version);
  g_test_add_func ("/cli/commands/refusals-exit-with-2", test_refusals_exit_with_2);
  g_test_add_func ("/cli/commands/no-convergence-exits-with-1", test_no_convergence_exits_with_1);
  g_test_add_func ("/cli/commands/a-sweep-goes-on-after-a-refused-point",
                   test_a_sweep_goes_on_after_a_refused_point);
  g_test_add_func ("/cli/commands/decimal-commas-change-no-data",
                   test_decimal_commas_change_no_data);
  return g_test_run ();
}
