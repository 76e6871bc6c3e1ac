#include "support/shapes.h"

#define PATH(data) "{\"shape\": \"path\", \"d\": \"" data "\"}"
#define SOURCE(position) "{\"type\": \"point\", \"position\": " position "}"
#define SLANTED_WAVE "{\"type\": \"plane\", \"direction_deg\": 33}"

static void
test_hard_shapes (void) {
  static const char *const cases[][2] = {
    { PATH ("M0 0h2v.002h-2z"), SLANTED_WAVE },
    { PATH ("M0 0h2L0 .03z"), SLANTED_WAVE },
    { PATH ("M0 0Q1 0 2 1V0z"), SLANTED_WAVE },
    { PATH ("M0 0h1v.495h-.8v.01h.8v.495h-1z"), SLANTED_WAVE },
    { PATH ("M0 0h.998a.002 .002 0 0 1 .002 .002v.998h-1z"), SLANTED_WAVE },
    { UNIT_SQUARE "," PATH ("M1.002 .5L2 0v1z"), SLANTED_WAVE },
    { UNIT_CIRCLE "," PATH ("M0 1.01h.001L0 1.011z"), SLANTED_WAVE },
    { UNIT_CIRCLE, SOURCE ("[1.01, 0.01]") },
    { UNIT_SQUARE, SOURCE ("[0.4, -1e-4]") },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (ScScene) scene = test_scene_new (cases[i][0], cases[i][1], "k=9 placement=none");
    g_autoptr (ScResult) dense = test_solve (NULL, scene);
    check_below (dense->report->residual, 5e-4, "%s", cases[i][0]);
    check_below (dense->density->length, 300, "%s", cases[i][0]);
  }
}

static void
test_shallow_corners_cost_little (void) {
  static const int sides[] = { 40, 100, 1000 };
  for (size_t i = 0; i < G_N_ELEMENTS (sides); i++) {
    g_autofree ScPoint *points = g_new (ScPoint, sides[i]);
    for (int j = 0; j < sides[i]; j++)
      points[j] = sc_point_from_degrees (360.0 * (j + 0.3 * sin (j)) / sides[i]);
    g_autoptr (ScScene) scene =
        test_scene_new ("", SLANTED_WAVE, "k=9 placement=none far-field=24");
    g_ptr_array_add (scene->obstacles, sc_curve_new_polygon (points, sides[i], NULL));
    g_autoptr (ScScene) finer = test_scene_change (scene, "ppw=24");
    g_autoptr (ScResult) result = test_solve (NULL, scene);
    g_autoptr (ScResult) reference = test_solve (NULL, finer);
    check_below (result->density->length, 200, "%d sides", sides[i]);
    check_below (
        sc_vector_relative_distance (result->report->far_field, reference->report->far_field), 1e-3,
        "%d sides", sides[i]);
  }
}

static void
test_compression_with_large_and_tiny (void) {
  g_autoptr (ScScene) scene = test_scene_new (
      UNIT_CIRCLE ", {\"shape\": \"circle\", \"center\": [1.001, 0], \"radius\": 1e-4}," PATH (
          "M0 1.01h.001L0 1.011z"),
      SLANTED_WAVE, "k=60");
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  check_below (result->report->nonzero_fraction, 0.5, "ξ = 1%%");
  check_below (result->report->residual, 0.02, "ξ = 1%%");
}

static void
test_papers_mesh_follows_the_parameter (void) {
  g_autoptr (ScScene) scene = test_scene_new (EVERY_SHAPE, PLANE_WAVE, "k=4 unknowns-per-k=10");
  g_autoptr (ScMesh) mesh = sc_mesh_new (scene, NULL, NULL);
  for (int o = 0; o < mesh->boundary_count; o++)
    for (int j = 0; j < 40; j++)
      check_below (
          sc_point_distance (sc_boundary_get_collocation_point (&mesh->boundaries[o], j),
                             sc_curve_evaluate (mesh->boundaries[o].curve, j / 40.0).position),
          1e-12, "obstacle %d, unknown %d", o, j);
  g_assert_true (sc_scene_leave_paper_mesh (scene));
  g_assert_false (sc_scene_leave_paper_mesh (scene));
}

static void
test_only_near_sources_change_the_mesh (void) {
  static const struct {
    const char *waves;
    gboolean same;
  } cases[] = { { SOURCE ("[3, 0]"), TRUE }, { SOURCE ("[1.05, 0]"), FALSE } };
  g_autoptr (ScScene) plain = test_scene_new (UNIT_CIRCLE, PLANE_WAVE, "k=5");
  g_autofree char *plain_key = sc_scene_dup_key (plain, SC_STAGE_MESH);
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (ScScene) scene = test_scene_new (UNIT_CIRCLE, cases[i].waves, "k=5");
    g_autofree char *key = sc_scene_dup_key (scene, SC_STAGE_MESH);
    check_equal (g_str_equal (key, plain_key), cases[i].same, "%s", cases[i].waves);
    check_equal (sc_mesh_count (scene) == sc_mesh_count (plain), cases[i].same, "%s",
                 cases[i].waves);
    sc_scene_get_wave (scene, 0)->phase_deg = 90;
    g_autofree char *turned_key = sc_scene_dup_key (scene, SC_STAGE_MESH);
    g_assert_cmpstr (turned_key, ==, key);
  }
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/bem/mesh/hard-shapes", test_hard_shapes);
  g_test_add_func ("/bem/mesh/shallow-corners-cost-little", test_shallow_corners_cost_little);
  g_test_add_func ("/bem/mesh/compression-with-large-and-tiny",
                   test_compression_with_large_and_tiny);
  g_test_add_func ("/bem/mesh/papers-mesh-follows-the-parameter",
                   test_papers_mesh_follows_the_parameter);
  g_test_add_func ("/bem/mesh/only-near-sources-change-the-mesh",
                   test_only_near_sources_change_the_mesh);
  return g_test_run ();
}
