#include "formats/scene-reader.h"
#include "formats/scene-writer.h"
#include "support/support.h"

static void
test_values_read_back (void) {
  for (const ScSetting *setting = sc_setting_list (); setting->name != NULL; setting++) {
    g_assert_true (sc_setting_find (setting->name) == setting);
    g_autoptr (GArray) values = g_array_new (FALSE, FALSE, sizeof (double));
    for (const ScChoice *choice = setting->choices; choice != NULL && choice->name; choice++)
      g_array_append_vals (values, &(double){ choice->value }, 1);
    if (setting->choices == NULL)
      g_array_append_vals (values, (double[]){ setting->lowest, setting->highest }, 2);
    if (!isnan (setting->automatic))
      g_array_append_vals (values, &setting->automatic, 1);
    for (guint i = 0; i < values->len; i++) {
      double value = g_array_index (values, double, i), read = NAN;
      g_autofree char *text = sc_setting_format (setting, value);
      ScSettings settings;
      sc_settings_init (&settings);
      g_assert_true (sc_setting_parse (setting, text, &read, NULL));
      sc_settings_set (&settings, setting, read);
      if (setting->offset != SC_SETTING_PER_OBSTACLE)
        read = sc_settings_get (&settings, setting);
      check_equal (read, value, "%s = %s", setting->name, text);
    }
  }
}

static void
test_as_people_type_them (void) {
  static const struct {
    const char *name, *text;
    double value;
  } cases[] = {
    { "xi", "4%", 0.04 },          { "xi", " 4 % ", 0.04 },
    { "xi", "AUTO", SC_XI_AUTO },  { "T", "0,05", 0.05 },
    { "max-memory", "500M", 5e8 }, { "max-memory", "2 GiB", 2147483648.0 },
    { "compare", "Yes", 1 },       { "placement", "None", SC_PLACEMENT_NONE },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    double value = NAN;
    sc_setting_parse (sc_setting_find (cases[i].name), cases[i].text, &value, NULL);
    check_equal (value, cases[i].value, "%s = “%s”", cases[i].name, cases[i].text);
  }
}

static void
test_a_refusal_changes_nothing (void) {
  static const char *const cases[][3] = {
    { "k", "0", "k: 0 is not positive" },   { "k", "nan", "not a number" },
    { "k", "auto", "not a number" },        { "xi", "4", "from 0 to 1" },
    { "T", "0.3", "from 0.001 to 0.25" },   { "degree", "2", "0, 1, 3" },
    { "threads", "1.5", "whole number" },   { "window", "smoth", "Did you mean “smooth”" },
    { "compare", "maybe", "“true”" },       { "colour", "red", "no setting “colour”" },
    { "direction", "10", "no plane wave" },
  };
  g_autoptr (ScScene) original = sc_scene_new ();
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;
    g_autoptr (ScScene) scene = sc_scene_copy (original);
    g_assert_false (sc_scene_set (scene, cases[i][0], cases[i][1], &error));
    check_error (error, SC_ERROR_INPUT, cases[i][2]);
    g_assert_true (sc_scene_matches (scene, original, NULL));
  }
}

static void
test_a_setting_changes_keys_from_its_stage_on (void) {
  g_autoptr (ScScene) original = test_scene_load ("circle", "k=1");
  for (const ScSetting *setting = sc_setting_list (); setting->name != NULL; setting++) {
    g_autoptr (ScScene) scene = sc_scene_copy (original);
    sc_settings_set (&scene->settings, setting, sc_settings_get (&scene->settings, setting) + 1);
    if (setting->offset == SC_SETTING_PER_OBSTACLE)
      g_assert_true (sc_scene_set (scene, setting->name, "hard", NULL));
    for (ScStage stage = SC_STAGE_MESH; stage <= SC_STAGE_REPORT; stage++) {
      g_autofree char *before = sc_scene_dup_key (original, stage);
      g_autofree char *after = sc_scene_dup_key (scene, stage);
      check_equal (g_str_equal (before, after), stage < setting->stage, "%s, stage %d",
                   setting->name, stage);
    }
  }
}

static void
test_visibility_widens_an_unchosen_ramp (void) {
  g_autoptr (ScScene) from_file = test_scene_load ("circle", "placement=visibility");
  g_autoptr (ScScene) chosen = test_scene_change (from_file, "T=0.02");
  g_autoptr (ScScene) back = test_scene_change (from_file, "placement=correlation");
  check_equal (sc_settings_get_width (&from_file->settings), 0.15, "the file's T");
  check_equal (sc_settings_get_width (&chosen->settings), 0.02, "a chosen T");
  check_equal (sc_settings_get_width (&back->settings), 0.02, "the file's placement");
}

static void
test_an_unchosen_threshold_follows_the_equation (void) {
  static const struct {
    const char *options;
    double xi;
  } cases[] = { { "k=2", 0.01 },
                { "boundary=hard", 0.003 },
                { "formulation=combined", 0.003 },
                { "boundary=hard boundary=soft", 0.01 },
                { "xi=0.01 boundary=hard", 0.01 },
                { "boundary=hard xi=0.003 boundary=soft", 0.003 } };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (ScScene) scene = test_scene_new (UNIT_CIRCLE, PLANE_WAVE, "%s", cases[i].options);
    g_autofree char *json = sc_scene_to_json (scene);
    g_autoptr (ScScene) read = sc_scene_parse (json, NULL);
    check_equal (scene->settings.xi, cases[i].xi, "%s", cases[i].options);
    check_equal (read->settings.xi, cases[i].xi, "%s, saved", cases[i].options);
    check_equal (read->settings.xi_chosen, scene->settings.xi_chosen, "%s, saved",
                 cases[i].options);
  }
}

static void
test_points_per_wavelength_replace_the_papers_mesh (void) {
  g_autoptr (ScScene) scene = test_scene_load ("circle", "ppw=10");
  check_equal (scene->settings.unknowns_per_k, 0, "ppw=10");
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/scene/settings/values-read-back", test_values_read_back);
  g_test_add_func ("/scene/settings/as-people-type-them", test_as_people_type_them);
  g_test_add_func ("/scene/settings/a-refusal-changes-nothing", test_a_refusal_changes_nothing);
  g_test_add_func ("/scene/settings/a-setting-changes-keys-from-its-stage-on",
                   test_a_setting_changes_keys_from_its_stage_on);
  g_test_add_func ("/scene/settings/visibility-widens-an-unchosen-ramp",
                   test_visibility_widens_an_unchosen_ramp);
  g_test_add_func ("/scene/settings/points-per-wavelength-replace-the-papers-mesh",
                   test_points_per_wavelength_replace_the_papers_mesh);
  g_test_add_func ("/scene/settings/an-unchosen-threshold-follows-the-equation",
                   test_an_unchosen_threshold_follows_the_equation);
  return g_test_run ();
}
