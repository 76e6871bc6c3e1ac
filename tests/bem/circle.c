/* The dense solution for a circle of radius a against its exact series. For an incident field
 * Σ c_m J_m(kr) e^{im(θ − β)}, the scattered one is −Σ c_m J_m(ka) / H_m(ka) H_m(kr) e^{im(θ − β)}.
 * A hard circle has J′_m / H′_m for that ratio. */
#include "bem/field.h"
#include "support/support.h"

#define RADIUS 0.5
#define CIRCLE "{\"shape\": \"circle\", \"center\": [0, 0], \"radius\": 0.5}"
#define OBLIQUE_WAVE "{\"type\": \"plane\", \"direction_deg\": 25}"
#define POINT_SOURCE "{\"type\": \"point\", \"position\": [1, 1]}"
#define ANGLES 36

static double complex
hankel (int order, double x) {
  return sc_complex (jn (order, x), yn (order, x));
}

static double complex
reflection (const ScScene *scene, int m) {
  double z = scene->settings.k * RADIUS;
  gboolean hard = sc_scene_get_obstacle (scene, 0)->condition == SC_BOUNDARY_HARD;
  double complex outgoing = hard ? hankel (m - 1, z) - hankel (m + 1, z) : hankel (m, z);
  return creal (outgoing) / outgoing;
}

/* u_s, or u∞ for an infinite r. */
static double complex
sum_series (const ScScene *scene, double r, double angle) {
  const ScWave *wave = sc_scene_get_wave (scene, 0);
  gboolean plane = wave->type == SC_WAVE_PLANE;
  double k = scene->settings.k;
  angle -= plane ? wave->direction_deg * G_PI / 180 : atan2 (wave->position.y, wave->position.x);
  double complex sum = 0;
  for (int m = 0; m < k * RADIUS + 30 && fabs (yn (m, k * RADIUS)) < 1e100; m++) {
    double complex incident =
        plane ? cpow (I, m) : hankel (m, k * sc_point_length (wave->position));
    double complex outgoing =
        isinf (r) ? sqrt (2 / (G_PI * k)) * cexp (-I * G_PI * (m + 0.5) / 2) : hankel (m, k * r);
    sum -= (m == 0 ? 1 : 2) * cos (m * angle) * incident * reflection (scene, m) * outgoing;
  }
  return sum;
}

static double
compare_far_field (const ScResult *result) {
  g_autoptr (ScVector) exact = sc_vector_new (ANGLES);
  for (int i = 0; i < ANGLES; i++)
    exact->values[i] = sum_series (result->scene, INFINITY, 2 * G_PI * i / ANGLES);
  return sc_vector_relative_distance (result->report->far_field, exact);
}

/* On the paper's mesh, or on the one by points per wavelength. */
static double
far_field_error (const char *wave, double k, int degree, double points, gboolean paper) {
  g_autoptr (ScScene) scene = test_scene_new (
      CIRCLE, wave, "k=%g degree=%d %s=%g placement=none solver=direct far-field=%d", k, degree,
      paper ? "unknowns-per-k" : "ppw", paper ? points * RADIUS : points, ANGLES);
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  return compare_far_field (result);
}

/* The expected errors, at 10 and 20 points per wavelength, are an independent prototype's. */
static void
check_convergence (int degree, double coarse, double fine, double order) {
  for (int paper = 0; paper < 2; paper++) {
    double errors[] = { far_field_error (OBLIQUE_WAVE, 64, degree, 10, paper),
                        far_field_error (OBLIQUE_WAVE, 64, degree, 20, paper) };
    check_below (errors[0], 1.5 * coarse, "mesh %d", paper);
    check_below (errors[1], 1.5 * fine, "mesh %d", paper);
    check_between (log2 (errors[0] / errors[1]), order - 0.3, order + 0.7, "mesh %d", paper);
  }
}

static void
test_constant_splines_converge (void) {
  check_convergence (0, 6e-4, 8e-5, 3);
}

static void
test_linear_splines_converge (void) {
  check_convergence (1, 4e-4, 5e-5, 3);
}

static void
test_cubic_splines_converge (void) {
  check_convergence (3, 3e-6, 7e-8, 5);
}

static void
test_point_source (void) {
  for (int paper = 0; paper < 2; paper++)
    for (int degree = 0; degree <= 3; degree = 2 * degree + 1)
      check_below (far_field_error (POINT_SOURCE, 30, degree, 10, paper), degree == 3 ? 2e-5 : 2e-3,
                   "degree %d, mesh %d", degree, paper);
}

static void
test_long_waves (void) {
  static const double wavenumbers[] = { 1e-3, 0.1, 1, 3 };
  for (size_t i = 0; i < G_N_ELEMENTS (wavenumbers); i++)
    check_below (far_field_error (OBLIQUE_WAVE, wavenumbers[i], 3, 8, FALSE), 1e-6, "k = %g",
                 wavenumbers[i]);
}

static ScResult *
solve_with (const char *wave, double k, const char *options) {
  g_autoptr (ScScene) scene = test_scene_new (
      CIRCLE, wave, "k=%.17g placement=none solver=direct far-field=%d %s", k, ANGLES, options);
  return test_solve (NULL, scene);
}

/* k·a is a zero of J_0, J_50, J′_1 and J′_10. The interior field would show a standing wave. */
static void
test_no_resonances (void) {
  static const double zeros[] = { 2.404825557695773, 57.116899160119175, 1.841183781340659,
                                  11.770876674955582 };
  static const struct {
    const char *options;
    double error;
  } cases[] = { { "formulation=combined ppw=12 condition", 2e-5 },
                { "boundary=hard ppw=12 condition", 5e-4 } };
  for (size_t z = 0; z < G_N_ELEMENTS (zeros); z++)
    for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
      g_autoptr (ScResult) result =
          solve_with (z % 2 ? POINT_SOURCE : OBLIQUE_WAVE, zeros[z] / RADIUS, cases[i].options);
      check_below (compare_far_field (result), cases[i].error, "%s at %g", cases[i].options,
                   zeros[z]);
      check_below (result->report->interior_field, cases[i].error, "%s at %g", cases[i].options,
                   zeros[z]);
      check_below (result->report->condition.value, 20, "%s at %g", cases[i].options, zeros[z]);
    }
}

/* Collocating an operator of order α with splines of odd degree p converges as h^(p + 1 − α). */
static void
test_other_equations_converge (void) {
  static const struct {
    const char *options;
    double order;
  } cases[] = { { "boundary=hard", 3 },
                { "formulation=combined", 4 },
                { "formulation=combined degree=1", 2 },
                { "formulation=combined degree=0", 2 } };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    double errors[2];
    for (int level = 0; level < 2; level++) {
      g_autofree char *options = g_strdup_printf ("%s ppw=%d", cases[i].options, 16 << level);
      g_autoptr (ScResult) result = solve_with (OBLIQUE_WAVE, 20, options);
      errors[level] = compare_far_field (result);
    }
    check_between (log2 (errors[0] / errors[1]), cases[i].order - 0.3, cases[i].order + 0.7, "%s",
                   cases[i].options);
  }
}

static void
test_long_waves_with_other_equations (void) {
  static const char *const options[] = { "boundary=hard condition",
                                         "formulation=combined condition" };
  for (int decades = 0; decades <= 6; decades += 2)
    for (size_t i = 0; i < G_N_ELEMENTS (options); i++) {
      g_autoptr (ScResult) result = solve_with (OBLIQUE_WAVE, pow (10, -decades), options[i]);
      check_below (compare_far_field (result), 1e-4, "%s, k = 1e-%d", options[i], decades);
      check_below (result->report->condition.value, 100, "%s, k = 1e-%d", options[i], decades);
    }
}

static void
check_probes (const char *wave, const char *options, double tolerance) {
  static const double gaps[] = { 1e-9, 1e-6, 1e-3, 0.01, 0.05, 0.3, 20 };
  g_autoptr (ScScene) scene =
      test_scene_new (CIRCLE, wave, "k=20 ppw=30 placement=none %s", options);
  for (size_t i = 0; i < G_N_ELEMENTS (gaps); i++) {
    ScPoint point = { (RADIUS + gaps[i]) * cos ((double) i),
                      (RADIUS + gaps[i]) * sin ((double) i) };
    g_array_append_val (scene->probes, point);
  }
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  g_autoptr (ScField) field = sc_field_new (result->mesh, result->density);
  for (size_t i = 0; i < G_N_ELEMENTS (gaps); i++) {
    ScTarget target = { .point = g_array_index (scene->probes, ScPoint, i) };
    double complex exact = sum_series (scene, RADIUS + gaps[i], (double) i);
    double complex total = exact + sc_incident_field (scene, target.point);
    check_below (cabs (result->report->probes->values[i] - total), tolerance, "%s: a gap of %g",
                 options, gaps[i]);
    check_below (cabs (sc_field_evaluate (field, target, SC_PRECISION_SINGLE) - exact),
                 tolerance + 9e-6, "%s: a gap of %g", options, gaps[i]);
  }
}

static void
test_probes_of_a_plane_wave (void) {
  check_probes (OBLIQUE_WAVE, "", 1e-6);
  check_probes (OBLIQUE_WAVE, "formulation=combined", 5e-6);
  check_probes (OBLIQUE_WAVE, "boundary=hard", 1e-4);
}

static void
test_probes_of_a_point_source (void) {
  check_probes (POINT_SOURCE, "", 1e-6);
  check_probes (POINT_SOURCE, "boundary=hard", 2e-5);
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/bem/circle/constant-splines-converge", test_constant_splines_converge);
  g_test_add_func ("/bem/circle/linear-splines-converge", test_linear_splines_converge);
  g_test_add_func ("/bem/circle/cubic-splines-converge", test_cubic_splines_converge);
  g_test_add_func ("/bem/circle/point-source", test_point_source);
  g_test_add_func ("/bem/circle/long-waves", test_long_waves);
  g_test_add_func ("/bem/circle/probes-of-a-plane-wave", test_probes_of_a_plane_wave);
  g_test_add_func ("/bem/circle/probes-of-a-point-source", test_probes_of_a_point_source);
  g_test_add_func ("/bem/circle/no-resonances", test_no_resonances);
  g_test_add_func ("/bem/circle/other-equations-converge", test_other_equations_converge);
  g_test_add_func ("/bem/circle/long-waves-with-other-equations",
                   test_long_waves_with_other_equations);
  return g_test_run ();
}
