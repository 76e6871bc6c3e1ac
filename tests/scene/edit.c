#include "scene/edit.h"
#include "support/shapes.h"

typedef void (*CurveCheck) (const ScCurve *curve, const char *name);

static void
for_every_shape (gconstpointer check) {
  g_autoptr (ScScene) scene = test_scene_new (EVERY_SHAPE, PLANE_WAVE, "k=1");
  for (guint o = 0; o < scene->obstacles->len; o++) {
    const ScCurve *curve = sc_scene_get_obstacle (scene, o);
    (*(const CurveCheck *) check) (curve, sc_shape_get_label (curve->shape));
  }
}

static ScControl
control_of (const ScCurve *curve, int index) {
  g_autoptr (GArray) controls = sc_curve_list_controls (curve);
  return g_array_index (controls, ScControl, index);
}

static int
count_controls (const ScCurve *curve) {
  g_autoptr (GArray) controls = sc_curve_list_controls (curve);
  return (int) controls->len;
}

static double
distance_to (const ScCurve *curve, ScPoint point) {
  return sc_point_distance (sc_curve_find_nearest (curve, point, NULL), point);
}

static void
check_transform (const ScCurve *curve, const char *name) {
  ScSimilarity similarity = { { 1, 2 }, { -3, 0.5 }, 73, 2.5 };
  g_autoptr (ScCurve) moved = sc_curve_transform (curve, similarity, NULL);
  g_assert_cmpint (moved->shape, ==, curve->shape);
  check_below (fabs (moved->area / curve->area - 6.25), 1e-9, "%s", name);
  for (int i = 0; i < curve->outline_count; i += 7)
    check_below (distance_to (moved, sc_similarity_apply (similarity, curve->outline[i])), 1e-9,
                 "%s, point %d", name, i);
}

static void
check_move (const ScCurve *curve, const char *name) {
  for (int i = 0; i < count_controls (curve); i++) {
    ScPoint to = sc_point_between (curve->centroid, control_of (curve, i).position, 1.1);
    g_autoptr (ScCurve) moved = sc_curve_move_control (curve, i, to, NULL);
    g_assert_cmpint (moved->shape, ==, curve->shape);
    g_assert_cmpint (count_controls (moved), ==, count_controls (curve));
    check_below (sc_point_distance (control_of (moved, i).position, to), 1e-9, "%s, %d", name, i);
    check_below (distance_to (moved, to), 1e-9, "%s, %d", name, i);
  }
}

static void
check_insert_and_remove (const ScCurve *curve, const char *name) {
  for (int i = 0; i < 7; i++) {
    ScPoint place = sc_curve_evaluate (curve, (i + 0.3) / 7).position;
    int index = -1;
    g_autoptr (ScCurve) more = sc_curve_insert_control (curve, place, &index, NULL);
    g_assert_cmpint (count_controls (more), ==, count_controls (curve) + 1);
    check_below (sc_point_distance (control_of (more, index).position, place), 1e-9, "%s", name);
    check_below (fabs (more->area / curve->area - 1), curve->shape == SC_SHAPE_SPLINE ? 0.02 : 1e-9,
                 "%s, place %d", name, i);
    g_autoptr (ScCurve) fewer = sc_curve_remove_control (more, index, NULL);
    g_assert_cmpint (count_controls (fewer), ==, count_controls (curve));
    if (curve->shape != SC_SHAPE_FOURIER)
      check_below (fabs (fewer->area / curve->area - 1), 0.03, "%s, place %d", name, i);
  }
}

static void
check_corner_switch (const ScCurve *curve, const char *name) {
  for (int i = 0; i < count_controls (curve); i++) {
    ScControl control = control_of (curve, i);
    gboolean corner = control.kind != SC_CONTROL_CORNER;
    g_autoptr (ScCurve) switched = sc_curve_set_corner (curve, i, corner, NULL);
    int matches = 0;
    for (int j = 0; j < count_controls (switched); j++)
      matches += sc_point_distance (control_of (switched, j).position, control.position) < 1e-9 &&
                 control_of (switched, j).kind == (corner ? SC_CONTROL_CORNER : SC_CONTROL_SMOOTH);
    check_equal (matches, 1, "%s, control %d", name, i);
  }
}

static void
test_refusals (void) {
  g_autoptr (GError) flat = NULL;
  g_autoptr (GError) few = NULL;
  g_autoptr (ScCurve) triangle =
      sc_curve_new_polygon ((ScPoint[]){ { 0, 0 }, { 1, 0 }, { 0, 1 } }, 3, NULL);
  g_assert_null (sc_curve_move_control (triangle, 2, (ScPoint){ 2, 0 }, &flat));
  check_error (flat, SC_ERROR_INPUT, "no area");
  g_assert_null (sc_curve_remove_control (triangle, 0, &few));
  check_error (few, SC_ERROR_INPUT, "fewer points");
}

/* Along the curve from s = 0.1 over `laps`, in whole pixels and with a shaking hand. */
static ScCurve *
draw_along (const ScCurve *curve, double laps, guint32 seed) {
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  ScPoint points[300];
  for (int i = 0; i < 300; i++) {
    ScPoint point = sc_curve_evaluate (curve, 0.1 + laps * i / 299).position;
    points[i] = (ScPoint){ round (point.x + g_rand_double_range (random, -1, 1)),
                           round (point.y + g_rand_double_range (random, -1, 1)) };
  }
  return sc_curve_new_from_stroke (points, 300, 3, NULL);
}

static void
test_strokes (void) {
  static const char *const outlines[] = { "M0 0a150 90 0 0 0 300 0a150 90 0 0 0-300 0",
                                          "M0 0h200v150h-200z", "M0 0a100 100 0 0 0 200 0z" };
  for (guint32 seed = 0; seed < 30; seed++) {
    g_autoptr (ScCurve) meant = sc_curve_new_path_from_data (outlines[seed % 3], NULL);
    g_autoptr (ScCurve) drawn = draw_along (meant, seed % 2 ? 1.06 : 0.97, seed);
    check_equal (drawn->corner_count, meant->corner_count, "seed %u", seed);
    check_below (drawn->point_count, 24, "seed %u", seed);
    for (int i = 0; i < drawn->outline_count; i++)
      check_below (distance_to (meant, drawn->outline[i]), 4, "seed %u", seed);
    g_autoptr (ScScene) scene = sc_scene_new ();
    g_ptr_array_add (scene->obstacles, sc_ref (drawn));
    g_assert_true (sc_scene_validate (scene, NULL));
  }
}

int
main (int argc, char **argv) {
  static const CurveCheck checks[] = { check_transform, check_move, check_insert_and_remove,
                                       check_corner_switch };
  test_init (&argc, &argv);
  g_test_add_data_func ("/scene/edit/transform", &checks[0], for_every_shape);
  g_test_add_data_func ("/scene/edit/move", &checks[1], for_every_shape);
  g_test_add_data_func ("/scene/edit/insert-and-remove", &checks[2], for_every_shape);
  g_test_add_data_func ("/scene/edit/corner-switch", &checks[3], for_every_shape);
  g_test_add_func ("/scene/edit/refusals", test_refusals);
  g_test_add_func ("/scene/edit/strokes", test_strokes);
  return g_test_run ();
}
