#include "formats/scene-writer.h"
#include "formats/scene-reader.h"
#include "scene/edit.h"
#include "support/shapes.h"

#include <signal.h>
#include <sys/resource.h>

static void
check_round_trip (const ScScene *scene) {
  g_autofree char *path = test_write_file ("saved.scene.json", "", -1);
  g_assert_true (sc_scene_save (scene, path, NULL));
  g_autoptr (ScScene) loaded = sc_scene_load (path, NULL);
  g_assert_true (sc_scene_matches (scene, loaded, NULL));
  g_free (loaded->title);
  loaded->title = g_strdup (scene->title);
  g_autofree char *before = sc_scene_to_json (scene), *after = sc_scene_to_json (loaded);
  g_assert_cmpstr (before, ==, after);
}

static void
test_examples (void) {
  g_auto (GStrv) names = sc_scene_list_examples ();
  for (char **name = names; *name != NULL; name++) {
    g_autoptr (ScScene) scene = sc_scene_load_example (*name);
    check_round_trip (scene);
  }
}

static void
test_no_digit_is_lost (void) {
  for (guint32 seed = 0; seed < 20; seed++) {
    g_autoptr (GRand) random = g_rand_new_with_seed (seed);
    g_autoptr (ScScene) scene = test_scene_new (EVERY_SHAPE, PLANE_WAVE, "xi=auto k1=3");
    ScSimilarity similarity = { .rotation_deg = 360 * g_rand_double (random),
                                .scale = pow (10, g_rand_double_range (random, -9, 9)) };
    for (guint o = 0; o < scene->obstacles->len; o++) {
      g_autoptr (ScCurve) old = scene->obstacles->pdata[o];
      scene->obstacles->pdata[o] = sc_curve_transform (old, similarity, NULL);
      sc_scene_set_condition (scene, o, g_rand_int_range (random, 0, 2));
    }
    ScWave source = { .type = SC_WAVE_POINT,
                      .position = { g_rand_double (random), -1e-7 },
                      .amplitude = g_rand_double (random),
                      .phase_deg = g_rand_double (random) };
    g_array_append_val (scene->waves, source);
    g_array_append_val (scene->probes, source.position);
    source.type = SC_WAVE_BEAM;
    source.direction_deg = 360 * g_rand_double (random);
    source.waist = similarity.scale;
    g_array_append_val (scene->waves, source);
    scene->settings.k = 7 / similarity.scale;
    check_round_trip (scene);
  }
}

static void
test_window_width (void) {
  static const char *const options[] = { "placement=visibility", "placement=visibility T=0.02",
                                         "T=0.07" };
  for (size_t i = 0; i < G_N_ELEMENTS (options); i++) {
    g_autoptr (ScScene) scene = test_scene_new (UNIT_CIRCLE, PLANE_WAVE, "%s", options[i]);
    check_round_trip (scene);
  }
}

static void
test_unknown_keys_outlive_edits (void) {
  g_autoptr (ScScene) read =
      sc_scene_parse ("{\"format\": 1, \"k\": 2, \"by\": {\"name\": \"Zoë \\\"Z\\\"\\t\", \"ids\": "
                      "[9007199254740993, null]},"
                      " \"obstacles\": [{\"shape\": \"polygon\", \"points\": [[0, 0], [1, 0], [0, "
                      "1]], \"tint\": 0.1}],"
                      " \"waves\": [{\"type\": \"plane\", \"direction_deg\": 0, \"muted\": false}],"
                      " \"discretization\": {\"extra\": []}, \"compression\": {\"note\": null}}",
                      NULL);
  g_autoptr (ScScene) scene = sc_scene_copy (read);
  g_autoptr (ScCurve) polygon = scene->obstacles->pdata[0];
  scene->obstacles->pdata[0] = sc_curve_set_corner (polygon, 1, FALSE, NULL);
  g_autofree char *text = sc_scene_to_json (scene);
  check_contains (
      text, "\"by\": {\"name\": \"Zoë \\\"Z\\\"\\u0009\", \"ids\": [9007199254740993, null]}");
  check_contains (text, "\"corners\": [0, 2], \"tint\": 0.1}");
  check_contains (text, "\"muted\": false");
  check_contains (text, "\"extra\": []");
  check_contains (text, "\"note\": null");
  check_round_trip (scene);
}

static void
test_failed_save_leaves_the_file (void) {
  g_autoptr (ScScene) scene = test_scene_new (EVERY_SHAPE, PLANE_WAVE, "k=1");
  g_autofree char *path = test_write_file ("old.scene.json", "old", -1), *contents = NULL;
  g_autoptr (GError) error = NULL;
  struct rlimit usual;
  getrlimit (RLIMIT_FSIZE, &usual);
  signal (SIGXFSZ, SIG_IGN);
  setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 100, usual.rlim_max });
  sc_scene_save (scene, path, &error);
  setrlimit (RLIMIT_FSIZE, &usual);
  check_error (error, SC_ERROR_FAILED, "old.scene.json");
  g_file_get_contents (path, &contents, NULL, NULL);
  g_assert_cmpstr (contents, ==, "old");
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/formats/scene-writer/examples", test_examples);
  g_test_add_func ("/formats/scene-writer/no-digit-is-lost", test_no_digit_is_lost);
  g_test_add_func ("/formats/scene-writer/window-width", test_window_width);
  g_test_add_func ("/formats/scene-writer/unknown-keys-outlive-edits",
                   test_unknown_keys_outlive_edits);
  g_test_add_func ("/formats/scene-writer/failed-save-leaves-the-file",
                   test_failed_save_leaves_the_file);
  return g_test_run ();
}
