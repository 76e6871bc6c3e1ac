/* The analyses against the circle's series and the optical theorem. */
#include "study/analysis.h"

#include "support/support.h"

#define K 8.0
#define HARMONICS 40

static double complex
hankel (int m) {
  return sc_complex (jn (m, K), yn (m, K));
}

static ScAnalysis *
analyse (const ScScene *scene, ScAnalysisKind kind) {
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  g_autoptr (GError) error = NULL;
  ScAnalysis *analysis = sc_analysis_new (result, kind, NULL, &error);
  if (analysis == NULL)
    g_error ("%s", error->message);
  return analysis;
}

static ScScene *
new_circle (void) {
  return test_scene_new (UNIT_CIRCLE, PLANE_WAVE, "k=%g ppw=16 xi=0.05", K);
}

static void
test_density (void) {
  g_autoptr (ScScene) scene = new_circle ();
  g_autoptr (ScAnalysis) analysis = analyse (scene, SC_ANALYSIS_DENSITY);
  for (guint i = 0; i < analysis->dense->len; i++) {
    ScPoint point = g_array_index (analysis->dense, ScPoint, i);
    double complex sum = 0;
    for (int m = -HARMONICS; m <= HARMONICS; m++)
      sum += cexp (I * m * (point.x + G_PI / 2)) / hankel (m);
    check_below (fabs (point.y - 2 / G_PI * cabs (sum)), 1e-3 * K, "s = %g", point.x);
    check_below (fabs (g_array_index (analysis->compressed, ScPoint, i).y - point.y),
                 g_array_index (analysis->difference, ScPoint, i).y + 1e-12, "s = %g", point.x);
  }
}

static double
mean_of (const GArray *points) {
  double sum = 0;
  for (guint i = 0; i < points->len; i++)
    sum += g_array_index (points, ScPoint, i).y;
  return sum / points->len;
}

static void
test_residual (void) {
  g_autoptr (ScScene) scene = test_scene_load ("two-circles", "k=12 compare=true");
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  g_autoptr (ScAnalysis) analysis = sc_analysis_new (result, SC_ANALYSIS_RESIDUAL, NULL, NULL);
  check_between (mean_of (analysis->compressed) / result->report->residual, 0.8, 1.25,
                 "compressed");
  check_between (mean_of (analysis->dense) / result->report->dense.residual, 0.8, 1.25, "dense");
  check_below (fabs (g_array_index (analysis->ends, double, 1) - sc_scene_get_perimeter (scene)),
               1e-3, "length");
}

/* Off the origin, and with an amplitude, neither of which may change the cross-section. */
static void
test_cross_section (void) {
  g_autoptr (ScScene) scene =
      test_scene_new ("{\"shape\": \"circle\", \"center\": [30, -7], \"radius\": 1}",
                      "{\"type\": \"plane\", \"direction_deg\": 0, \"amplitude\": 3}",
                      "k=%g ppw=16 placement=none", K);
  g_autoptr (ScAnalysis) analysis = analyse (scene, SC_ANALYSIS_FAR_FIELD);
  double section = 0;
  for (int m = -HARMONICS; m <= HARMONICS; m++)
    section += 4 / K * pow (cabs (jn (m, K) / hankel (m)), 2);
  check_below (fabs (analysis->cross_section / section - 1), 1e-5, "cross-section");
  g_assert_null (analysis->compressed);

  g_autoptr (ScAnalysis) decibels = analyse (scene, SC_ANALYSIS_FAR_FIELD_DB);
  for (guint i = 0; i < analysis->dense->len; i += 7) {
    ScPoint point = g_array_index (analysis->dense, ScPoint, i);
    double complex sum = 0;
    for (int m = -HARMONICS; m <= HARMONICS; m++)
      sum += jn (m, K) / hankel (m) * cexp (I * m * point.x * G_PI / 180);
    double modulus = 3 * sqrt (2 / (G_PI * K)) * cabs (sum);
    check_below (fabs (point.y / modulus - 1), 1e-4, "%g°", point.x);
    check_below (fabs (g_array_index (decibels->dense, ScPoint, i).y -
                       10 * log10 (2 * G_PI * modulus * modulus)),
                 1e-3, "%g°", point.x);
  }
}

static void
test_optical_theorem (void) {
  g_autoptr (ScScene) scene =
      test_scene_load ("kite", "k=%g ppw=16 direction=90 placement=none far-field=4", K);
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  g_autoptr (ScAnalysis) analysis = sc_analysis_new (result, SC_ANALYSIS_FAR_FIELD, NULL, NULL);
  double complex forward = result->report->far_field->values[1];
  double extinction = -sqrt (8 * G_PI / K) * creal (cexp (I * G_PI / 4) * forward);
  check_below (fabs (analysis->cross_section / extinction - 1), 1e-4, "kite");

  g_autoptr (ScScene) lamp = test_scene_load ("circle", "k=8");
  g_autoptr (ScAnalysis) lit = analyse (lamp, SC_ANALYSIS_FAR_FIELD);
  g_assert_true (isnan (lit->cross_section) && lit->power > 0);
}

/* The single layer's eigenvalue (iπ/2) J_m H_m, times the cubic spline's symbol. */
static void
test_spectra (void) {
  g_autoptr (ScScene) scene = new_circle ();
  g_autoptr (ScAnalysis) eigen = analyse (scene, SC_ANALYSIS_EIGENVALUES);
  g_autoptr (ScAnalysis) singular = analyse (scene, SC_ANALYSIS_SINGULAR_VALUES);
  guint n = eigen->dense->len;
  double largest = 0;
  for (int m = 0; m <= 12; m++) {
    double angle = G_PI * m / n, nearest = INFINITY;
    double complex exact =
        I * G_PI / 2 * jn (m, K) * hankel (m) * (m > 0 ? pow (sin (angle) / angle, 4) : 1);
    for (guint i = 0; i < n; i++)
      nearest = MIN (nearest, sc_point_distance (g_array_index (eigen->dense, ScPoint, i),
                                                 (ScPoint){ creal (exact), cimag (exact) }));
    check_below (nearest / cabs (exact), 1e-4, "m = %d", m);
    largest = MAX (largest, cabs (exact));
  }
  check_below (fabs (g_array_index (singular->dense, ScPoint, 0).y / largest - 1), 1e-4, "σ1");

  g_autoptr (ScScene) asked = test_scene_change (scene, "condition=true");
  g_autoptr (ScResult) result = test_solve (NULL, asked);
  double condition = g_array_index (singular->compressed, ScPoint, 0).y /
                     g_array_index (singular->compressed, ScPoint, n - 1).y;
  check_below (fabs (condition / result->report->condition.value - 1), 1e-4, "condition of Ã");
}

static void
test_refusals (void) {
  g_autoptr (GError) error = NULL;
  g_autoptr (ScScene) example = test_scene_load ("circle", "k=128");
  g_assert_true (sc_analysis_check_size (example, SC_ANALYSIS_EIGENVALUES, NULL));
  g_autoptr (ScScene) large = test_scene_change (example, "k=1000");
  g_assert_true (sc_analysis_check_size (large, SC_ANALYSIS_DENSITY, NULL));
  g_assert_false (sc_analysis_check_size (large, SC_ANALYSIS_SINGULAR_VALUES, &error));
  check_error (error, SC_ERROR_LIMIT, "k to 130 ");

  g_autoptr (ScScene) scene = new_circle ();
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  g_autoptr (ScTask) task = sc_task_new ();
  sc_task_cancel (task);
  for (int kind = SC_ANALYSIS_RESIDUAL; kind < SC_N_ANALYSES; kind++) {
    g_clear_error (&error);
    g_assert_null (sc_analysis_new (result, kind, task, &error));
    check_error (error, SC_ERROR_CANCELLED, "Stopped");
  }
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/analysis/density", test_density);
  g_test_add_func ("/analysis/residual", test_residual);
  g_test_add_func ("/analysis/cross-section", test_cross_section);
  g_test_add_func ("/analysis/optical-theorem", test_optical_theorem);
  g_test_add_func ("/analysis/spectra", test_spectra);
  g_test_add_func ("/analysis/refusals", test_refusals);
  return g_test_run ();
}
