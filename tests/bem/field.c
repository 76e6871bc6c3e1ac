/* Fields of obstacles without an exact solution: identities, and convergence at corners. */
#include "bem/field.h"
#include "bem/measures.h"
#include "support/support.h"

#define ANGLES 12

static ScVector *
new_square_far_field (const char *mesh, double points, int degree) {
  g_autoptr (ScScene) scene =
      test_scene_load ("square", "%s=%g degree=%d placement=none solver=direct far-field=%d", mesh,
                       points, degree, ANGLES);
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  return sc_ref (result->report->far_field);
}

/* From an independent prototype, good to about 1e-7. */
static ScVector *
new_square_reference (void) {
  static const double values[ANGLES][2] = {
    { 0.285827531, 0.0233940329 },  { -2.28607711, 2.07151629 },
    { 0.0879984992, -0.209649185 }, { 0.0886600169, 0.122844639 },
    { -0.0324754605, 0.148511496 }, { 1.92552521, -0.344817647 },
    { -0.205317038, -0.183945098 }, { -0.0561646615, -0.0712210355 },
    { -0.0362876957, -0.07761808 }, { -0.128510165, -0.0763238813 },
    { -0.0324754431, 0.148511544 }, { 0.659690294, -0.926964193 }
  };
  ScVector *reference = sc_vector_new (ANGLES);
  for (int i = 0; i < ANGLES; i++)
    reference->values[i] = sc_complex (values[i][0], values[i][1]);
  return reference;
}

/* The singularity r^{−1/3} at the corners limits every degree to the order 4/3. */
static void
test_uniform_square_converges_slowly (void) {
  g_autoptr (ScVector) reference = new_square_reference ();
  for (int degree = 0; degree <= 3; degree = 2 * degree + 1) {
    g_autoptr (ScVector) coarse = new_square_far_field ("unknowns-per-k", 204 / 32.0, degree);
    g_autoptr (ScVector) fine = new_square_far_field ("unknowns-per-k", 408 / 32.0, degree);
    double error = sc_vector_relative_distance (fine, reference);
    check_below (error, 1.5 * 3e-3, "degree %d", degree);
    check_between (log2 (sc_vector_relative_distance (coarse, reference) / error), 1.1, 1.7,
                   "degree %d", degree);
  }
}

/* The bounds are the prototype's errors at 10 and 20 points per wavelength. */
static void
test_graded_square_converges (void) {
  static const double expected[4][2] = { { 4e-3, 4e-4 }, { 3e-3, 3e-4 }, [3] = { 6e-5, 2e-6 } };
  g_autoptr (ScVector) finest = new_square_far_field ("ppw", 40, 3);
  g_autoptr (ScVector) reference = new_square_reference ();
  check_below (sc_vector_relative_distance (finest, reference), 1e-6, "40 points per wavelength");
  for (int degree = 0; degree <= 3; degree = 2 * degree + 1)
    for (int level = 0; level < 2; level++) {
      g_autoptr (ScVector) far = new_square_far_field ("ppw", 10 << level, degree);
      check_below (sc_vector_relative_distance (far, finest), 1.5 * expected[degree][level],
                   "degree %d, %d points per wavelength", degree, 10 << level);
    }
}

/* Three shapes without a symmetry, one of them given clockwise. */
static ScResult *
solve_group (ScStudy *study, int direction) {
  g_autoptr (ScScene) scene = test_scene_new (
      "{\"shape\": \"polygon\", \"points\": [[0, 0], [0.2, 0.9], [1, 0.1]]},"
      "{\"shape\": \"ellipse\", \"center\": [-1, 0], \"radii\": [0.6, 0.2], \"rotation_deg\": 50},"
      "{\"shape\": \"fourier\", \"points\": [[1, -1], [0.5, -0.6], [0, -1], [0.4, -1.6]]}",
      PLANE_WAVE, "k=9 ppw=16 placement=none solver=direct far-field=120 direction=%d", direction);
  return test_solve (study, scene);
}

/* Energy is conserved: ∫ |u∞|² dθ = −√(8π/k) Re (e^{iπ/4} u∞(d)). */
static void
test_optical_theorem (void) {
  g_autoptr (ScResult) result = solve_group (NULL, 30);
  const ScVector *far = result->report->far_field;
  double scattered = 0;
  for (int i = 0; i < far->length; i++)
    scattered += 2 * G_PI / far->length * pow (cabs (far->values[i]), 2);
  double removed = -sqrt (8 * G_PI / 9) * creal (cexp (I * G_PI / 4) * far->values[10]);
  check_below (fabs (scattered / removed - 1), 1e-5, "three obstacles");
}

/* u∞(e; d) = u∞(−d; −e). */
static void
test_reciprocity (void) {
  g_autoptr (ScStudy) study = sc_study_new ();
  g_autoptr (ScResult) forward = solve_group (study, 30);
  for (int angle = 0; angle < 360; angle += 75) {
    g_autoptr (ScResult) backward = solve_group (study, angle + 180);
    check_below (cabs (forward->report->far_field->values[angle / 3] -
                       backward->report->far_field->values[210 / 3]),
                 2e-5, "%d degrees", angle);
  }
}

static void
test_far_field_is_the_limit_of_the_field (void) {
  g_autoptr (ScResult) result = solve_group (NULL, 30);
  g_autoptr (ScField) field = sc_field_new (result->mesh, result->density);
  ScPoint direction = sc_point_from_degrees (100);
  double r = 1e7;
  ScTarget target = { .point = { r * direction.x, r * direction.y } };
  double complex scaled =
      sc_field_evaluate (field, target, SC_PRECISION_DOUBLE) * sqrt (r) * cexp (-I * 9 * r);
  check_below (cabs (scaled - sc_field_evaluate_far (field, direction)), 1e-5, "r = %g", r);
}

/* A density scaled by 1 − ε leaves the total field ε u_inc on and inside the boundary. */
static void
test_measures_see_a_known_error (void) {
  g_autoptr (ScResult) result = solve_group (NULL, 30);
  g_autoptr (ScVector) density = sc_vector_copy (result->density);
  for (int j = 0; j < density->length; j++)
    density->values[j] *= 0.75;
  g_autoptr (ScField) field = sc_field_new (result->mesh, density);
  check_below (fabs (sc_measures_residual (result->scene, result->mesh, field) - 0.25), 1e-4, "ε");
  check_below (fabs (sc_measures_interior_field (result->scene, field) - 0.25), 1e-4, "ε");
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/bem/field/uniform-square-converges-slowly",
                   test_uniform_square_converges_slowly);
  g_test_add_func ("/bem/field/graded-square-converges", test_graded_square_converges);
  g_test_add_func ("/bem/field/optical-theorem", test_optical_theorem);
  g_test_add_func ("/bem/field/reciprocity", test_reciprocity);
  g_test_add_func ("/bem/field/far-field-is-the-limit-of-the-field",
                   test_far_field_is_the_limit_of_the_field);
  g_test_add_func ("/bem/field/measures-see-a-known-error", test_measures_see_a_known_error);
  return g_test_run ();
}
