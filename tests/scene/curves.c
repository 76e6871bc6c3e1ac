#include "scene/path-data.h"
#include "support/shapes.h"

static void
test_tangents_are_derivatives (void) {
  g_autoptr (ScScene) scene = test_scene_new (EVERY_SHAPE, PLANE_WAVE, "k=1");
  for (guint o = 0; o < scene->obstacles->len; o++)
    for (int i = 0; i < 50; i++) {
      const ScCurve *curve = sc_scene_get_obstacle (scene, o);
      double s = (i + 0.37) / 50, step = 1e-6;
      ScPoint change = sc_point_minus (sc_curve_evaluate (curve, s + step).position,
                                       sc_curve_evaluate (curve, s - step).position);
      check_below (sc_point_distance (sc_point_scale (change, 0.5 / step),
                                      sc_curve_evaluate (curve, s).tangent),
                   1e-7, "obstacle %u, s = %g", o, s);
    }
}

static void
test_corners_survive_reversal (void) {
  g_autoptr (ScScene) scene = test_scene_new (EVERY_SHAPE, PLANE_WAVE, "k=1");
  const ScCurve *spline = sc_scene_get_obstacle (scene, 4),
                *path = sc_scene_get_obstacle (scene, 5);
  g_assert_true (spline->reversed && path->reversed);
  g_assert_cmpint (spline->corner_count, ==, 1);
  g_assert_cmpint (path->corner_count, ==, 2);
  check_below (sc_point_distance (sc_curve_evaluate (spline, spline->corners[0]).position,
                                  (ScPoint){ 1, 2.8 }),
               1e-12, "spline");
  check_below (
      sc_point_distance (sc_curve_evaluate (path, path->corners[0]).position, (ScPoint){ -1, 1.6 }),
      1e-12, "path");
}

static void
test_path_measures (void) {
  static const struct {
    const char *data;
    double area, perimeter;
  } cases[] = {
    { "M0 0h1v1h-1z", 1, 4 },
    { "m1,1 1,0 0,1-1,0Z", 1, 4 },
    { "M0 0a3 3 0 016 0 3 3 0 01-6 0z", 9 * G_PI, 6 * G_PI },
    { "M0 0A.1.1 0 0 0 2 0z", G_PI / 2, G_PI + 2 },
    { "M1 0A1 1 0 1 1 0-1L0 0z", 0.75 * G_PI, 1.5 * G_PI + 2 },
    { "M0 0C0 0 1 0 1 0C1 0 1 1 1 1S0 1 0 1z", 1, 4 },
    { "M-1 1Q0-1 1 1z", 4.0 / 3, 2 + 2.957885715089195 },
    { "M1 0Q1 1 0 1T-1 0T0-1T1 0", 10.0 / 3, 4 * 1.6232252401402305 },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (ScCurve) curve = sc_curve_new_path_from_data (cases[i].data, NULL);
    check_below (fabs (curve->area - cases[i].area), 1e-7, "%s", cases[i].data);
    check_below (fabs (curve->perimeter - cases[i].perimeter), 1e-10, "%s", cases[i].data);
  }
}

static void
test_path_follows_arc_length (void) {
  g_autoptr (ScCurve) curve = sc_curve_new_path_from_data ("M0 0C0 0 3 0 3 0V4z", NULL);
  for (int i = 0; i < 30; i++)
    check_below (fabs (sc_curve_evaluate (curve, i / 120.0).position.x - i / 10.0), 1e-10, "%d", i);
}

static void
test_bad_paths (void) {
  static const char *const cases[][2] = {
    { "L1 1", "start with M" },          { "M0 0L1", "character 7" },
    { "M0 0h1v1", "not closed" },        { "M0 0h1v1zm5 5h1v1z", "2 outlines" },
    { "M0 0h1X", "commands" },           { "M0 0h1z", "no area" },
    { "M0 0A1 1 0 2 0 1 1z", "number" }, { "M0 0h1e300v1z", "too large" },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;
    g_assert_null (sc_curve_new_path_from_data (cases[i][0], &error));
    check_error (error, SC_ERROR_INPUT, cases[i][1]);
  }
}

/* A circle with ripples, one of them the highest that `count` points can carry. */
static ScCurvePoint
get_rippled (int count, double s) {
  int highest = (count - 1) / 2;
  double complex turn = cexp (2 * G_PI * I * s), back = 0.1 * cexp (-4 * G_PI * I * s),
                 ripple = 0.2 / count * cexp (2 * G_PI * I * highest * s);
  double complex z = 3 + turn + back + ripple,
                 slope = 2 * G_PI * I * (turn - 2 * back + highest * ripple);
  return (ScCurvePoint){ { creal (z), cimag (z) }, { creal (slope), cimag (slope) } };
}

static void
test_fourier_interpolates_exactly (void) {
  static const int counts[] = { 7, 64, 65, 66, 67, 499, 2000 };
  for (size_t c = 0; c < G_N_ELEMENTS (counts); c++) {
    int count = counts[c];
    g_autofree ScPoint *points = g_new (ScPoint, count);
    for (int j = 0; j < count; j++)
      points[j] = get_rippled (count, (double) j / count).position;
    g_autoptr (ScCurve) curve = sc_curve_new_fourier (points, count, NULL);
    for (int i = 0; i < 210; i++) {
      ScCurvePoint exact = get_rippled (count, i / 210.0),
                   found = sc_curve_evaluate (curve, i / 210.0);
      check_below (sc_point_distance (found.position, exact.position), 1e-14, "%d, %d", count, i);
      check_below (sc_point_distance (found.tangent, exact.tangent), 2e-14 * count, "%d, %d", count,
                   i);
    }
  }
}

static ScPoint
bend_at (const ScCurve *curve, double s, double step) {
  return sc_point_scale (sc_point_minus (sc_curve_evaluate (curve, s + 2 * step).tangent,
                                         sc_curve_evaluate (curve, s + step).tangent),
                         1 / step);
}

static void
test_spline_definition (void) {
  const ScPoint points[] = { { 0, 0 }, { 2, 0 }, { 3, 1 }, { 2, 3 }, { 0.5, 2 } };
  const gboolean corners[] = { TRUE, TRUE, FALSE, FALSE, FALSE };
  g_autoptr (ScCurve) curve = sc_curve_new_spline (points, corners, 5, NULL);
  double chords[6] = { 0 };
  for (int i = 0; i < 5; i++)
    chords[i + 1] = chords[i] + sc_point_distance (points[i], points[(i + 1) % 5]);
  for (int i = 0; i < 5; i++) {
    double s = chords[i] / chords[5];
    ScPoint before = bend_at (curve, s, -1e-7), after = bend_at (curve, s, 1e-7);
    check_below (sc_point_distance (sc_curve_evaluate (curve, s).position, points[i]), 1e-12, "%d",
                 i);
    check_below (sc_point_distance (before, after), 1e-3, "second derivative at point %d", i);
    g_assert_true ((sc_point_length (after) < 1e-3) == corners[i]);
  }
  check_equal (sc_curve_evaluate (curve, 0.1).position.y, 0, "between two corners");
}

static void
test_nearest_point (void) {
  g_autoptr (ScScene) scene = test_scene_new (EVERY_SHAPE, PLANE_WAVE, "k=1");
  for (guint o = 0; o < scene->obstacles->len; o++)
    for (int i = 0; i < 20; i++) {
      const ScCurve *curve = sc_scene_get_obstacle (scene, o);
      double s = (i + 0.37) / 20, found;
      ScCurvePoint at = sc_curve_evaluate (curve, s);
      ScPoint outward = sc_point_unit ((ScPoint){ at.tangent.y, -at.tangent.x });
      sc_curve_find_nearest (curve, sc_point_along (at.position, outward, 0.05), &found);
      check_below (fabs (found - s), 1e-9, "obstacle %u, s = %g", o, s);
    }
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/scene/curves/tangents-are-derivatives", test_tangents_are_derivatives);
  g_test_add_func ("/scene/curves/corners-survive-reversal", test_corners_survive_reversal);
  g_test_add_func ("/scene/curves/path-measures", test_path_measures);
  g_test_add_func ("/scene/curves/path-follows-arc-length", test_path_follows_arc_length);
  g_test_add_func ("/scene/curves/bad-paths", test_bad_paths);
  g_test_add_func ("/scene/curves/fourier-interpolates-exactly", test_fourier_interpolates_exactly);
  g_test_add_func ("/scene/curves/spline-definition", test_spline_definition);
  g_test_add_func ("/scene/curves/nearest-point", test_nearest_point);
  return g_test_run ();
}
