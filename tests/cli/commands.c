/* scatterscope-cli as a user runs it. */
#include "kernel/kernel.h"
#include "support/support.h"

#include <gio/gio.h>
#include <json-glib/json-glib.h>
#include <signal.h>

typedef struct {
  char *out, *err;
} Run;

static void
clear_run (Run *run) {
  g_free (run->out);
  g_free (run->err);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Run, clear_run)

/* Locales are looked for in the test folder. With a path, standard output goes there. */
static GSubprocess *
start (const char *locale, const char *arguments, const char *output) {
  g_autoptr (GError) error = NULL;
  g_autoptr (GSubprocessLauncher) launcher = g_subprocess_launcher_new (
      G_SUBPROCESS_FLAGS_STDERR_PIPE | (output == NULL ? G_SUBPROCESS_FLAGS_STDOUT_PIPE : 0));
  g_subprocess_launcher_set_stdout_file_path (launcher, output);
  g_subprocess_launcher_setenv (launcher, "LC_ALL", locale, TRUE);
  g_subprocess_launcher_setenv (launcher, "LOCPATH", test_get_folder (), TRUE);
  g_autofree char *program = g_shell_quote (g_getenv ("SCATTERSCOPE_CLI"));
  g_autofree char *line = g_strjoin (" ", program, arguments, NULL);
  g_auto (GStrv) words = NULL;
  g_shell_parse_argv (line, NULL, &words, NULL);
  GSubprocess *process = g_subprocess_launcher_spawnv (launcher, (const char **) words, &error);
  if (process == NULL)
    g_error ("%s", error->message);
  return process;
}

static Run
run_in (const char *locale, const char *arguments, const char *output, int expected_status) {
  g_autoptr (GSubprocess) process = start (locale, arguments, output);
  Run run = { 0 };
  g_assert_true (g_subprocess_communicate_utf8 (process, NULL, NULL, &run.out, &run.err, NULL));
  int status = g_subprocess_get_if_exited (process) ? g_subprocess_get_exit_status (process) : -1;
  check_equal (status, expected_status, "%s: %s", arguments, run.err);
  /* The sanitizers exit with 1, like a computation that failed. */
  g_assert_true (run.err != NULL && strstr (run.err, "Sanitizer") == NULL);
  return run;
}

static Run
run_cli (const char *arguments, int expected_status) {
  return run_in ("C", arguments, NULL, expected_status);
}

static int
count_in (const char *text, char character) {
  int count = 0;
  for (; *text != '\0'; text++)
    count += *text == character;
  return count;
}

static void
test_summary (void) {
  g_auto (Run) run = run_cli ("solve circle --k 16 --xi 4% --compare --condition", 0);
  check_contains (run.out, "Circle, k = 16");
  check_contains (run.out, "ξ = 0.04");
  check_contains (run.out, "density error");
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
    { "slove circle", "no command “slove”" },
    { "solve", "name one scene" },
    { "solve cirle", "Did you mean “circle”" },
    { "solve ./missing.scene.json", "missing.scene.json" },
    { "solve circle --compar", "Did you mean “--compare”" },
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
test_a_full_disk_exits_with_1 (void) {
  g_auto (Run) run = run_in ("C", "sweep circle --k 4,8", "/dev/full", 1);
  check_contains (run.err, "cannot be written");
}

static void
test_a_sweep_goes_on_after_a_refused_point (void) {
  g_auto (Run) run = run_cli ("sweep circle --k 4,1e9,8 --xi auto,1%", 2);
  g_assert_true (g_str_has_prefix (run.out, "k,k1,xi,"));
  g_assert_cmpint (count_in (run.out, '\n'), ==, 5);
  check_contains (run.err, "k = 1000000000, xi = auto: ");
}

/* Its rows are far more than a pipe holds, so it cannot have finished when the signal comes. */
static void
test_an_interrupted_sweep_keeps_its_rows (void) {
  g_autoptr (GSubprocess) process = start ("C", "sweep circle --k 8 --xi 1e-3:1e-6:1e-2", NULL);
  g_autoptr (GDataInputStream) lines =
      g_data_input_stream_new (g_subprocess_get_stdout_pipe (process));
  g_autofree char *header = g_data_input_stream_read_line (lines, NULL, NULL, NULL);
  int rows = 0;
  for (char *row; (row = g_data_input_stream_read_line (lines, NULL, NULL, NULL)) != NULL;) {
    check_equal (count_in (row, ','), count_in (header, ','), "%s", row);
    g_free (row);
    if (++rows == 3)
      g_subprocess_send_signal (process, SIGTERM);
  }
  g_subprocess_wait (process, NULL, NULL);
  g_assert_true (g_subprocess_get_if_signaled (process));
  check_between (rows, 3, 9000, "an interrupt after three rows");
}

static gboolean
make_german_locale (void) {
  g_autofree char *folder = g_build_filename (test_get_folder (), "de_DE", NULL);
  g_mkdir_with_parents (folder, 0700);
  g_autoptr (GSubprocess) process = g_subprocess_new (
      G_SUBPROCESS_FLAGS_NONE, NULL, "localedef", "-i", "de_DE", "-f", "ISO-8859-1", folder, NULL);
  return process != NULL && g_subprocess_wait_check (process, NULL, NULL);
}

/* The timings come after the mark, and differ from run to run. */
static void
cut_timings (char *text, const char *mark) {
  char *place = g_strrstr (text, mark);
  g_assert_nonnull (place);
  if (place != NULL)
    *place = '\0';
}

static void
test_decimal_commas_change_no_data (void) {
  if (!make_german_locale ()) {
    g_test_skip ("localedef cannot make de_DE: install the package locales");
    return;
  }
  g_auto (Run) summary = run_in ("de_DE", "solve circle --k 8.5", NULL, 0);
  check_contains (summary.out, "k = 8,5");

  const char *const cases[][2] = {
    { "solve circle --k 8.5 --xi 2.5% --json", "\"seconds\"" },
    { "sweep circle --k 8.5 --xi 0.1:0.1:0.1", sc_kernel_get ()->name },
    { "check kite --json", "\"warnings\"" },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_auto (Run) plain = run_cli (cases[i][0], 0);
    g_auto (Run) german = run_in ("de_DE", cases[i][0], NULL, 0);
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
  g_test_add_func ("/cli/commands/a-full-disk-exits-with-1", test_a_full_disk_exits_with_1);
  g_test_add_func ("/cli/commands/a-sweep-goes-on-after-a-refused-point",
                   test_a_sweep_goes_on_after_a_refused_point);
  g_test_add_func ("/cli/commands/an-interrupted-sweep-keeps-its-rows",
                   test_an_interrupted_sweep_keeps_its_rows);
  g_test_add_func ("/cli/commands/decimal-commas-change-no-data",
                   test_decimal_commas_change_no_data);
  return g_test_run ();
}
