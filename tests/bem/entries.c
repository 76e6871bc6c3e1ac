/* Entries of A against the tanh–sinh rule with libm's Bessel functions, which shares nothing with
 * the library's rules but the map from positions to points. */
#include "bem/entries.h"
#include "support/support.h"

#define STEPS 36 /* each way from the middle */
#define STEP (1.0 / 12)

static double
spline_at (int degree, double x) {
  double d = fabs (x);
  if (degree < 3)
    return degree == 0 ? 1 : 1 - d;
  return (pow (2 - d, 3) - 4 * pow (MAX (1 - d, 0), 3)) / 6;
}

static double complex
integrate_piece (const ScIntegrand *integrand, const ScBoundary *boundary, int spline, double from,
                 double to) {
  double complex sum = 0;
  for (int i = -STEPS; i <= STEPS; i++) {
    double u = G_PI / 2 * sinh (i * STEP), x = from + (to - from) * (1 + tanh (u)) / 2;
    double weight = (to - from) * STEP * G_PI / 4 * cosh (i * STEP) / pow (cosh (u), 2);
    ScCurvePoint at = sc_boundary_evaluate (boundary, x);
    double z = integrand->k * sc_point_distance (at.position, integrand->target.point);
    if (z > 0)
      sum += weight * spline_at (boundary->degree, x - spline) * sc_point_length (at.tangent) *
             sc_complex (-y0 (z), j0 (z)) / 4;
  }
  return sum;
}

/* In pieces of a quarter element, which end at every knot, collocation point and corner of the
 * meshes used here. */
static double complex
integrate (const ScIntegrand *integrand, const ScBoundary *boundary, int spline) {
  double complex sum = 0;
  for (int piece = -2 * (boundary->degree + 1); piece < 2 * (boundary->degree + 1); piece++)
    sum += integrate_piece (integrand, boundary, spline, spline + piece / 4.0,
                            spline + (piece + 1) / 4.0);
  return sum;
}

/* Entries near the target get the adaptive rule. The others get one that for degree 0 is
 * Simpson's: its error is (kh)⁴/2880, or 5.4e-5 at 10 points per wavelength, and a little more
 * where the amplitude of H0 varies. */
static void
check_row (const ScMesh *mesh, int row) {
  g_autoptr (ScVector) entries = sc_vector_new (mesh->size);
  ScIntegrand integrand = sc_entries_get_integrand (mesh, row);
  sc_entries_fill (mesh, &integrand, (ScRun){ 0, mesh->size }, entries->values);
  for (int column = 0; column < mesh->size; column++) {
    const ScBoundary *boundary = sc_mesh_find_boundary (mesh, column);
    int spline = column - boundary->first;
    double gap = sc_point_distance (sc_boundary_get_collocation_point (boundary, spline),
                                    integrand.target.point);
    gboolean close = gap < 4 * sc_point_length (sc_boundary_evaluate (boundary, spline).tangent);
    if (close || column % 5 == 0)
      check_below (cabs (entries->values[column] / integrate (&integrand, boundary, spline) - 1),
                   close                   ? 1e-8
                   : boundary->degree == 0 ? 1.5 * 5.4e-5
                                           : 1e-5,
                   "degree %d, row %d, column %d of %d", boundary->degree, row, column, mesh->size);
  }
}

static void
check_scene (const char *obstacles, const char *options) {
  for (int degree = 0; degree <= 3; degree = 2 * degree + 1) {
    g_autoptr (ScScene) scene = test_scene_new (obstacles, "", "%s degree=%d", options, degree);
    g_autoptr (ScMesh) mesh = sc_mesh_new (scene, NULL, NULL);
    const int rows[] = { 0, 1, mesh->size / 8, mesh->size / 4, mesh->size - 1 };
    for (size_t i = 0; i < G_N_ELEMENTS (rows); i++)
      check_row (mesh, rows[i]);
  }
}

#define SQUARE "{\"shape\": \"polygon\", \"points\": [[0, 0], [1, 0], [1, 1], [0, 1]]}"

static void
test_circle (void) {
  check_scene (UNIT_CIRCLE, "k=5 unknowns-per-k=10");
}

/* With 41 elements, corners fall on a knot, and a quarter, a half and three quarters past one. */
static void
test_corners_inside_elements (void) {
  check_scene (SQUARE, "k=4.1 unknowns-per-k=10");
}

static void
test_graded_corners (void) {
  check_scene (SQUARE, "k=8 ppw=16");
}

static void
test_thin_plate (void) {
  check_scene ("{\"shape\": \"polygon\", \"points\": [[0, 0], [1, 0], [1, 0.01], [0, 0.01]]}",
               "k=4 unknowns-per-k=12");
}

static void
test_narrow_gap (void) {
  check_scene (UNIT_CIRCLE ", {\"shape\": \"circle\", \"center\": [2.01, 0], \"radius\": 1}",
               "k=5 unknowns-per-k=10");
}

/* A run may start anywhere, span obstacles, and be longer than the regular rule's chunks. */
static void
test_runs_agree_with_the_whole_row (void) {
  g_autoptr (ScScene) scene = test_scene_new (
      SQUARE ", {\"shape\": \"circle\", \"center\": [3, 0], \"radius\": 1}", "", "k=60 degree=3");
  g_autoptr (ScMesh) mesh = sc_mesh_new (scene, NULL, NULL);
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (ScVector) whole = sc_vector_new (mesh->size);
  for (int trial = 0; trial < 40; trial++) {
    int row = g_rand_int_range (random, 0, mesh->size);
    ScRun run = { g_rand_int_range (random, 0, mesh->size), 0 };
    run.count = g_rand_int_range (random, 1, mesh->size - run.first + 1);
    g_autoptr (ScVector) part = sc_vector_new (run.count);
    ScIntegrand integrand = sc_entries_get_integrand (mesh, row);
    sc_entries_fill (mesh, &integrand, (ScRun){ 0, mesh->size }, whole->values);
    integrand.precision = trial % 2 == 0 ? SC_PRECISION_DOUBLE : SC_PRECISION_SINGLE;
    sc_entries_fill (mesh, &integrand, run, part->values);
    for (int j = 0; j < run.count; j++)
      check_below (cabs (part->values[j] / whole->values[run.first + j] - 1),
                   trial % 2 == 0 ? 1e-12 : 5e-6, "row %d, column %d of a run from %d", row,
                   run.first + j, run.first);
  }
}

static void
test_incident_waves (void) {
  g_autoptr (ScScene) scene = test_scene_new (
      "",
      "{\"type\": \"plane\", \"direction_deg\": 90, \"amplitude\": 2, \"phase_deg\": 30},"
      "{\"type\": \"point\", \"position\": [3, 5], \"amplitude\": -3}",
      "k=7");
  double complex exact = 2 * cexp (I * (7 + G_PI / 6)) - 3 * sc_complex (j0 (35), y0 (35));
  check_below (cabs (sc_incident_field (scene, (ScPoint){ 0, 1 }) - exact), 1e-12, "two waves");
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/bem/entries/circle", test_circle);
  g_test_add_func ("/bem/entries/corners-inside-elements", test_corners_inside_elements);
  g_test_add_func ("/bem/entries/graded-corners", test_graded_corners);
  g_test_add_func ("/bem/entries/thin-plate", test_thin_plate);
  g_test_add_func ("/bem/entries/narrow-gap", test_narrow_gap);
  g_test_add_func ("/bem/entries/runs-agree-with-the-whole-row",
                   test_runs_agree_with_the_whole_row);
  g_test_add_func ("/bem/entries/incident-waves", test_incident_waves);
  return g_test_run ();
}
