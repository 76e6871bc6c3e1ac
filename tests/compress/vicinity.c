/* Compression on graded meshes: thin walls, cusps, narrow gaps and tiny obstacles. */
#include "compress/vicinity.h"

#include "study/far-field.h"
#include "support/support.h"

#define SLANTED_WAVE "{\"type\": \"plane\", \"direction_deg\": 35}"
#define PLATE "{\"shape\": \"polygon\", \"points\": [[0, 0], [1, 0], [1, 1e-6], [0, 1e-6]]}"
#define SHELL                                                                                      \
  "{\"shape\": \"path\", \"d\": \"M.5 0 A.5 .5 0 0 1 -.5 0 H-.4999 A.4999 .4999 0 0 0 .4999 0Z\"}"
#define CUSPS "{\"shape\": \"path\", \"d\": \"M0 0 H1 V1 A1 1 0 0 0 0 0Z\"}"
#define NARROW_GAP                                                                                 \
  "{\"shape\": \"circle\", \"center\": [0, 0], \"radius\": 0.25},"                                 \
  "{\"shape\": \"circle\", \"center\": [0.5001, 0], \"radius\": 0.25}"
#define LARGE_AND_TINY                                                                             \
  "{\"shape\": \"circle\", \"center\": [0, 0], \"radius\": 0.5},"                                  \
  "{\"shape\": \"circle\", \"center\": [-0.8, 0.1], \"radius\": 0.001}"

static gboolean
holds (const ScMesh *mesh, const GArray *plateaus, int column) {
  const ScBoundary *boundary = sc_mesh_find_boundary (mesh, column);
  for (guint p = 0; p < plateaus->len; p++) {
    ScPlateau plateau = g_array_index (plateaus, ScPlateau, p);
    if (boundary != &mesh->boundaries[plateau.obstacle])
      continue;
    if (isinf (plateau.from) || sc_wrap (column - boundary->first - (int) ceil (plateau.from),
                                         boundary->count) <= plateau.to - ceil (plateau.from))
      return TRUE;
  }
  return FALSE;
}

static ScPoint
get_point (const ScMesh *mesh, int unknown) {
  const ScBoundary *boundary = sc_mesh_find_boundary (mesh, unknown);
  return sc_boundary_get_collocation_point (boundary, unknown - boundary->first);
}

static void
test_the_diagonal_is_a_disc (void) {
  static const char *const obstacles[] = { PLATE, CUSPS, NARROW_GAP, LARGE_AND_TINY };
  for (size_t i = 0; i < G_N_ELEMENTS (obstacles); i++) {
    g_autoptr (ScScene) scene = test_scene_new (obstacles[i], "", "k=30");
    g_autoptr (ScMesh) mesh = sc_mesh_new (scene, NULL, NULL);
    g_autoptr (ScVicinity) vicinity = sc_vicinity_new (mesh, 0.11, NULL, NULL);
    for (int row = 0; row < mesh->size; row++) {
      double radius = sc_vicinity_get_width (
          vicinity, (int) (sc_mesh_find_boundary (mesh, row) - mesh->boundaries));
      for (int column = 0; column < mesh->size; column++) {
        double distance = sc_point_distance (get_point (mesh, row), get_point (mesh, column));
        if (fabs (distance - radius) > 1e-9)
          check_equal (holds (mesh, sc_vicinity_get_diagonal (vicinity, row), column),
                       distance < radius, "scene %zu, (%d, %d)", i, row, column);
      }
    }
  }
}

static void
test_both_sides_of_a_wall_weigh_the_same (void) {
  g_autoptr (ScScene) scene = test_scene_new (PLATE, SLANTED_WAVE, "k=150");
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  const ScBoundary *plate = result->mesh->boundaries;
  for (int row = 0; row < plate->count; row += 7)
    for (int step = 1; step < 100; step++) {
      /* Each edge has a quarter of the parameter. */
      double below = sc_boundary_get_position (plate, step / 400.0);
      double above = sc_boundary_get_position (plate, 0.75 - step / 400.0);
      check_below (fabs (sc_windows_evaluate (result->windows, row, plate, below) -
                         sc_windows_evaluate (result->windows, row, plate, above)),
                   0.01, "row %d, x = %d/100", row, step);
    }
}

static ScVector *
new_far_field (const ScMesh *mesh, const ScVector *density) {
  g_autoptr (ScField) field = sc_field_new (mesh, density);
  return sc_far_field_new (field, 360, NULL, NULL);
}

static void
test_defaults_are_accurate (void) {
  static const struct {
    const char *obstacles, *options;
    double most_nonzeros;
  } cases[] = { { PLATE, "k=150", 0.75 },     { PLATE, "k=200 placement=recompress", 0.8 },
                { SHELL, "k=30", 1 },         { CUSPS, "k=150", 0.6 },
                { NARROW_GAP, "k=150", 0.6 }, { LARGE_AND_TINY, "k=150", 0.55 } };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (ScScene) scene =
        test_scene_new (cases[i].obstacles, SLANTED_WAVE, "%s compare", cases[i].options);
    g_autoptr (ScResult) result = test_solve (NULL, scene);
    g_autoptr (ScVector) far = new_far_field (result->mesh, result->density);
    g_autoptr (ScVector) dense = new_far_field (result->mesh, result->dense_density);
    check_below (sc_vector_relative_distance (far, dense), 0.02, "case %zu", i);
    check_below (result->report->residual, 0.02, "case %zu", i);
    check_below (result->report->nonzero_fraction, cases[i].most_nonzeros, "case %zu", i);
  }
}

static void
test_rows_that_a_beam_misses_are_compressed (void) {
  g_autoptr (ScScene) scene = test_scene_new (
      UNIT_CIRCLE,
      "{\"type\": \"beam\", \"position\": [-1, 0], \"direction_deg\": 0, \"waist\": 0.1}", "k=100");
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  check_below (result->report->nonzero_fraction, 0.3, "the circle");
  check_below (result->report->residual, 0.01, "the circle");
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/compress/vicinity/the-diagonal-is-a-disc", test_the_diagonal_is_a_disc);
  g_test_add_func ("/compress/vicinity/both-sides-of-a-wall-weigh-the-same",
                   test_both_sides_of_a_wall_weigh_the_same);
  g_test_add_func ("/compress/vicinity/defaults-are-accurate", test_defaults_are_accurate);
  g_test_add_func ("/compress/vicinity/rows-that-a-beam-misses-are-compressed",
                   test_rows_that_a_beam_misses_are_compressed);
  return g_test_run ();
}
