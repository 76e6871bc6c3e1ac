#include "scene/faults.h"
#include "scene/edit.h"
#include "support/shapes.h"

#define NO_FAULT (-1)

static ScScene *
new_scene_of (const char *const *paths) {
  ScScene *scene = sc_scene_new ();
  for (; *paths != NULL; paths++)
    g_ptr_array_add (scene->obstacles, sc_curve_new_path_from_data (*paths, NULL));
  return scene;
}

static const ScFault *
fault_of (const GPtrArray *faults, guint index) {
  return faults->pdata[index];
}

/* The second disc lies in a direction in which neither polyline has a vertex. */
static ScScene *
new_discs (double distance) {
  ScScene *scene = test_scene_new (UNIT_CIRCLE, PLANE_WAVE, "k=1");
  ScPoint centre = sc_point_scale (sc_point_from_degrees (20.4), distance);
  g_ptr_array_add (scene->obstacles, sc_curve_new_circle (centre, 0.5, NULL));
  return scene;
}

static void
test_two_discs (void) {
  static const struct {
    double distance;
    int kind;
  } cases[] = { { 1.500001, NO_FAULT },
                { 1.5, SC_FAULT_TOUCHING },
                { 1.2, SC_FAULT_OVERLAPPING },
                { 0.5, SC_FAULT_OVERLAPPING },
                { 0.499999, SC_FAULT_NESTED } };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (ScScene) scene = new_discs (cases[i].distance);
    g_autoptr (GPtrArray) faults = sc_scene_list_faults (scene);
    check_equal (faults->len > 0 ? (int) fault_of (faults, 0)->kind : NO_FAULT, cases[i].kind,
                 "distance %.7f", cases[i].distance);
    g_autoptr (ScScene) merged = sc_scene_merge (scene, NULL);
    check_equal (merged->obstacles->len, 2 - faults->len, "distance %.7f", cases[i].distance);
  }
}

static void
test_every_fault_is_listed (void) {
  g_autoptr (ScScene) scene = new_scene_of ((const char *const[]){
      "M0 0L2 2V0L0 1z", "M5 0h2v2h-2z", "M6 1h2v2h-2z", "M9 0h1v1h-1z", NULL });
  ScWave source = { .type = SC_WAVE_POINT, .position = { 9.5, 1 }, .amplitude = 1 };
  g_array_append_val (scene->waves, source);
  g_autoptr (GPtrArray) faults = sc_scene_list_faults (scene);
  g_assert_cmpuint (faults->len, ==, 3);
  g_assert_cmpint (fault_of (faults, 0)->kind, ==, SC_FAULT_SELF_CROSSING);
  check_below (sc_point_distance (sc_points_of (fault_of (faults, 0)->places)[0],
                                  (ScPoint){ 2.0 / 3, 2.0 / 3 }),
               1e-8, "the crossing");
  g_assert_cmpuint (fault_of (faults, 1)->places->len, ==, 2);
  check_contains (fault_of (faults, 1)->message, "Obstacles 2 and 3 overlap");
  g_assert_cmpint (fault_of (faults, 2)->obstacle, ==, 3);
  g_assert_cmpint (fault_of (faults, 2)->wave, ==, 0);
  g_autoptr (GError) error = NULL;
  g_assert_false (sc_scene_validate (scene, &error));
  check_error (error, SC_ERROR_INPUT, fault_of (faults, 0)->message);
}

static void
test_cusps_are_valid (void) {
  g_autoptr (ScScene) scene =
      new_scene_of ((const char *const[]){ "M0 0C1 0 2 0 2 1V-1C2 0 1 0 0 0z", NULL });
  g_assert_true (sc_scene_validate (scene, NULL));
}

static void
test_merged_discs_keep_their_arcs (void) {
  g_autoptr (ScScene) scene = new_discs (1.2);
  g_ptr_array_add (scene->obstacles, sc_curve_new_circle ((ScPoint){ 5, 5 }, 1, NULL));
  g_autoptr (ScScene) merged = sc_scene_merge (scene, NULL);
  const ScCurve *both = sc_scene_get_obstacle (merged, 0);
  double large = acos ((1.44 + 1 - 0.25) / 2.4), small = acos ((1.44 + 0.25 - 1) / 1.2);
  double lens = large + 0.25 * small - 1.2 * sin (large);
  check_below (fabs (both->area - (1.25 * G_PI - lens)), 1e-4, "area");
  g_assert_cmpint (both->corner_count, ==, 2);
  g_assert_cmpint (both->point_count, <=, 10);
  g_assert_true (merged->obstacles->pdata[1] == scene->obstacles->pdata[2]);
}

static void
test_merges (void) {
  static const struct {
    const char *paths[6];
    double area;
    int corners; /* −1 for any number */
  } cases[] = {
    { { "M0 0h1v1h-1z", "M1 0h1v1h-1z" }, 2, 4 },
    { { "M0 0h1v1h-1z", "M0 0h1v1h-1z" }, 1, 4 },
    { { "M0 0h1v1h-1z", "M1 1h1v1h-1z" }, 2, -1 },
    { { "M0 0L3 3V0L0 1.5z" }, 3.75, -1 },
    { { "M0 0h5v1h-5z", "M0 0h1v5h-1z", "M4 0h1v5h-1z", "M0 4h5v1h-5z", "M2 2h1v1h-1z" }, 25, 4 },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (ScScene) scene = new_scene_of (cases[i].paths);
    g_autoptr (ScScene) merged = sc_scene_merge (scene, NULL);
    const ScCurve *curve = sc_scene_get_obstacle (merged, 0);
    check_equal (merged->obstacles->len, 1, "case %zu", i);
    check_below (fabs (curve->area - cases[i].area), 1e-4, "case %zu", i);
    if (cases[i].corners >= 0)
      check_equal (curve->corner_count, cases[i].corners, "case %zu", i);
  }
}

static void
test_random_heaps_merge (void) {
  g_autoptr (ScScene) shapes = test_scene_new (EVERY_SHAPE, PLANE_WAVE, "k=1");
  for (guint32 seed = 0; seed < 12; seed++) {
    g_autoptr (GRand) random = g_rand_new_with_seed (seed);
    g_autoptr (ScScene) heap = sc_scene_new ();
    for (guint o = 0; o < shapes->obstacles->len; o++) {
      const ScCurve *curve = sc_scene_get_obstacle (shapes, o);
      ScPoint place = { 2 * g_rand_double (random), 2 * g_rand_double (random) };
      ScSimilarity toss = { curve->centroid, sc_point_minus (place, curve->centroid),
                            360 * g_rand_double (random), 1 };
      g_ptr_array_add (heap->obstacles, sc_curve_transform (curve, toss, NULL));
    }
    g_autoptr (ScScene) merged = sc_scene_merge (heap, NULL);
    g_assert_true (sc_scene_validate (merged, NULL));
    for (guint m = 0; m < merged->obstacles->len; m++) {
      const ScCurve *curve = sc_scene_get_obstacle (merged, m);
      check_below (curve->corner_count, 24, "seed %u", seed);
      for (int i = 0; i < curve->outline_count; i += 11) {
        double distance = INFINITY;
        for (guint o = 0; o < heap->obstacles->len; o++) {
          ScPoint on = sc_curve_find_nearest (heap->obstacles->pdata[o], curve->outline[i], NULL);
          distance = MIN (distance, sc_point_distance (on, curve->outline[i]));
        }
        check_below (distance, 2e-4, "seed %u", seed);
      }
    }
  }
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/scene/faults/two-discs", test_two_discs);
  g_test_add_func ("/scene/faults/every-fault-is-listed", test_every_fault_is_listed);
  g_test_add_func ("/scene/faults/cusps-are-valid", test_cusps_are_valid);
  g_test_add_func ("/scene/faults/merged-discs-keep-their-arcs", test_merged_discs_keep_their_arcs);
  g_test_add_func ("/scene/faults/merges", test_merges);
  g_test_add_func ("/scene/faults/random-heaps-merge", test_random_heaps_merge);
  return g_test_run ();
}
