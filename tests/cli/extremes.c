/* The ends of every range, and scenes with nothing or very much in them: each gives a result or a
 * message. */
#include "base/text.h"
#include "cli/run.h"

#include <json-glib/json-glib.h>

static void
write_scene (const char *obstacles, const char *waves) {
  g_autofree char *text = g_strdup_printf (
      "{\"format\": 1, \"k\": 0.25, \"probes\": [[-3, 0]], \"obstacles\": [%s], \"waves\": [%s]}",
      obstacles, waves);
  g_free (test_write_file ("scene.json", text, -1));
}

/* The report, or NULL after a refusal. */
static JsonObject *
solve (const char *options, int status) {
  g_autofree char *arguments = g_strconcat ("solve scene.json --json ", options, NULL);
  g_auto (Run) run = run_cli (arguments, status);
  if (run.status != 0) {
    check_equal (run.status, 2, "%s: %s", options, run.err);
    check_contains (run.err, "Try k = ");
    return NULL;
  }
  g_autoptr (JsonNode) root = json_from_string (run.out, NULL);
  JsonObject *report = json_node_dup_object (root);
  check_equal (json_object_get_null_member (report, "residual"), FALSE, "%s", options);
  if (json_object_get_double_member (report, "residual") > SC_REPORT_LARGE_RESIDUAL)
    check_contains (run.err, "warning");
  return report;
}

static double complex
get_probe (JsonObject *report) {
  JsonArray *pair =
      json_array_get_array_element (json_object_get_array_member (report, "probes"), 0);
  return json_array_get_double_element (pair, 0) + I * json_array_get_double_element (pair, 1);
}

static void
test_both_ends_of_every_setting (void) {
  write_scene (UNIT_CIRCLE, PLANE_WAVE);
  for (const ScSetting *setting = sc_setting_list (); setting->name != NULL; setting++)
    for (int end = 0; end < 2 && setting->type < SC_SETTING_CHOICE; end++) {
      g_autofree char *value = sc_text_from_number (end == 0 ? setting->lowest : setting->highest);
      gboolean target = g_str_equal (setting->name, "target-error");
      g_autofree char *options =
          g_strdup_printf ("--%s %s%s", setting->name, value, target ? " --xi auto" : "");
      g_autoptr (JsonObject) report = solve (options, ANY_STATUS);
      if (report == NULL)
        check_between (end * setting->highest, 1e9, INFINITY, "%s was refused", options);
    }
}

/* For small k, u = 1 − H0(kr)/H0(k) + O(k), with H0(z) = 1 + (2i/π)(ln(z/2) + γ). */
static void
test_the_longest_and_shortest_waves (void) {
  write_scene (UNIT_CIRCLE, PLANE_WAVE);
  g_autoptr (JsonObject) report = solve ("--k 1e-6", 0);
  double complex hankel = 1 + 2 * I / G_PI * (log (0.5e-6) + 0.5772156649);
  check_below (cabs (get_probe (report) + 2 * I / G_PI * log (3) / hankel), 1e-5, "k = 1e-6");
  g_assert_null (solve ("--k 1e9", 2));
  g_assert_null (solve ("--k 200 --max-memory 5M", 2));
}

static void
test_scenes_in_which_nothing_scatters (void) {
  static const struct {
    const char *obstacles, *waves;
    double amplitude;
  } cases[] = {
    { "", PLANE_WAVE, 1 },
    { "", "", 0 },
    { UNIT_CIRCLE, "", 0 },
    { UNIT_CIRCLE, "{\"type\": \"plane\", \"direction_deg\": 0, \"amplitude\": 0}", 0 },
  };
  static const char *const options[] = { "--compare --condition --xi auto",
                                         "--boundary hard --placement recompress --storage tiles" };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    write_scene (cases[i].obstacles, cases[i].waves);
    for (size_t o = 0; o < G_N_ELEMENTS (options); o++) {
      g_autoptr (JsonObject) report = solve (options[o], 0);
      check_below (cabs (get_probe (report) - cases[i].amplitude * cexp (-0.75 * I)), 1e-14,
                   "case %zu", i);
    }
    g_auto (Run) run = run_cli ("render scene.json --view field --size 150x150 -o field.png", 0);
  }
}

static void
test_two_hundred_obstacles (void) {
  g_autoptr (GString) obstacles = g_string_new (NULL);
  for (int i = 0; i < 200; i++)
    g_string_append_printf (obstacles,
                            "%s{\"shape\": \"circle\", \"center\": [%d, %d], \"radius\": 0.1}",
                            i > 0 ? ", " : "", i % 20, i / 20);
  write_scene (obstacles->str, PLANE_WAVE);
  g_autoptr (JsonObject) report =
      solve ("--unknowns-per-k 1 --degree 0 --placement visibility-naive", 0);
  check_equal ((double) json_object_get_int_member (report, "unknowns"), 200 * 16, "the fewest");
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/cli/extremes/both-ends-of-every-setting", test_both_ends_of_every_setting);
  g_test_add_func ("/cli/extremes/the-longest-and-shortest-waves",
                   test_the_longest_and_shortest_waves);
  g_test_add_func ("/cli/extremes/scenes-in-which-nothing-scatters",
                   test_scenes_in_which_nothing_scatters);
  g_test_add_func ("/cli/extremes/two-hundred-obstacles", test_two_hundred_obstacles);
  return g_test_run ();
}
