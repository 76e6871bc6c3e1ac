/* The fast field against the direct sum in double precision. */
#include "bem/field-grid.h"
#include "bem/field-sum.h"
#include "support/support.h"

#include <omp.h>

#define CHECKED 120    /* points of each picture */
#define TOLERANCE 1e-3 /* of the largest amplitude among them */

/* Like a solution, minus the incident wave oscillates along the boundary and radiates strongly.
 * The noise radiates every way. */
static ScField *
new_field (const char *example, double k, const char *options, double noise) {
  g_autoptr (ScScene) scene = test_scene_load (example, "k=%g %s", k, options);
  g_autoptr (ScMesh) mesh = sc_mesh_new (scene, NULL, NULL);
  g_autoptr (ScVector) density = sc_entries_new_right_side (mesh, scene);
  g_autoptr (ScVector) random = test_vector_new_random (mesh->size, 1);
  for (int j = 0; j < mesh->size; j++)
    density->values[j] += noise * random->values[j];
  return sc_field_new (mesh, density);
}

static float complex *
evaluate (const ScField *field, ScGrid grid) {
  float complex *values = g_new (float complex, (size_t) grid.columns *grid.rows);
  g_assert_true (sc_field_grid_evaluate (field, &grid, values, NULL, NULL));
  return values;
}

/* Half of the points that are checked lie on one row, which meets every kind of pixel. */
static double
find_error (const ScField *field, ScGrid grid) {
  g_autofree float complex *values = evaluate (field, grid);
  g_autoptr (GRand) random = g_rand_new_with_seed (2);
  double error = 0, amplitude = 0;
  for (int i = 0; i < CHECKED; i++) {
    int column = g_rand_int_range (random, 0, grid.columns);
    int row = i % 2 == 0 ? grid.rows / 2 : g_rand_int_range (random, 0, grid.rows);
    ScTarget target = { .point = sc_grid_get_point (&grid, column, row) };
    double complex exact = sc_field_evaluate (field, target, SC_PRECISION_DOUBLE);
    double difference = cabs (values[row * grid.columns + column] - exact);
    error = isnan (difference) ? INFINITY : MAX (error, difference);
    amplitude = MAX (amplitude, cabs (exact));
  }
  return error / amplitude;
}

static ScGrid
grid_around (ScPoint centre, double width) {
  double spacing = width / 180;
  return (ScGrid){ sc_point_along (centre, (ScPoint){ 90.3, 60.6 }, -spacing), spacing, 181, 122 };
}

static void
check_zooms (const char *example, double k, const char *options, double noise, double s,
             double narrowest) {
  static const double widths[] = { 1e4, 30, 4, 0.3, 1e-2, 1e-5 };
  g_autoptr (ScField) field = new_field (example, k, options, noise);
  ScPoint centre = sc_curve_evaluate (sc_field_get_mesh (field)->boundaries[0].curve, s).position;
  for (size_t w = 0; w < G_N_ELEMENTS (widths) && widths[w] >= narrowest; w++)
    check_below (find_error (field, grid_around (centre, widths[w])), TOLERANCE,
                 "%s, k = %g, %s, width %g", example, k, options, widths[w]);
}

static void
test_any_zoom (void) {
  check_zooms ("two-circles", 48, "", 0, 0.1, 0);
  check_zooms ("polygon", 300, "", 0, 0.1, 0.01);
  check_zooms ("near-inclusion", 100, "degree=0", 1, 0.4, 0.01);
  check_zooms ("square", 20, "", 1, 0, 0.3); /* on a corner of a graded mesh */
}

static void
test_dipoles (void) {
  check_zooms ("two-circles", 40, "boundary=hard", 0, 0.1, 0);
  check_zooms ("square", 0.5, "boundary=hard", 1, 0.1, 4);
  check_zooms ("circle", 30, "formulation=combined", 0, 0.6, 0.3);
}

/* Here the factored field has a logarithm at infinity. */
static void
test_long_waves (void) {
  static const double wavenumbers[] = { 1e-6, 0.02, 0.5, 3 };
  for (size_t i = 0; i < G_N_ELEMENTS (wavenumbers); i++)
    check_zooms ("square", wavenumbers[i], "", 30, 0.1, 4);
}

static void
test_sources_outside (void) {
  static const ScPoint centres[] = { { 3, -14 }, { -15, 0 }, { 0.3, 0.5 }, { 1e7, 1e6 } };
  g_autoptr (ScField) field = new_field ("two-circles", 100, "", 1);
  for (size_t c = 0; c < G_N_ELEMENTS (centres); c++)
    for (int power = -9; power <= 6; power += 3)
      check_below (find_error (field, grid_around (centres[c], pow (10, power))), TOLERANCE,
                   "centre %zu, width 1e%d", c, power);
}

/* Large enough for the threads to share first the pixels, and further down the sources. */
static void
test_same_on_any_threads (void) {
  g_autoptr (ScField) field = new_field ("polygon", 200, "", 0);
  ScGrid grid = { { -2, -2 }, 0.01, 400, 400 };
  int usual = omp_get_max_threads ();
  omp_set_num_threads (1);
  g_autofree float complex *alone = evaluate (field, grid);
  omp_set_num_threads (3);
  g_autofree float complex *shared = evaluate (field, grid);
  omp_set_num_threads (usual);
  size_t bytes = sizeof *alone * grid.columns * grid.rows;
  g_assert_cmpmem (alone, bytes, shared, bytes);
  check_below (find_error (field, grid), TOLERANCE, "400×400");
}

static void
test_nothing_to_sum (void) {
  g_autoptr (ScScene) scene = test_scene_new ("", PLANE_WAVE, "k=1");
  g_autoptr (ScMesh) mesh = sc_mesh_new (scene, NULL, NULL);
  g_autoptr (ScVector) density = sc_vector_new (0);
  g_autoptr (ScField) field = sc_field_new (mesh, density);
  g_autofree float complex *values = evaluate (field, (ScGrid){ { 0, 0 }, 0.01, 100, 100 });
  for (int i = 0; i < 100 * 100; i++)
    g_assert_true (values[i] == 0);
}

static void
test_cancelled (void) {
  g_autoptr (ScField) field = new_field ("circle", 50, "", 0);
  g_autoptr (ScTask) task = sc_task_new ();
  g_autoptr (GError) error = NULL;
  double x = 1, y = 2;
  float complex value;
  sc_task_cancel (task);
  g_assert_false (sc_field_sum (field, &x, &y, 1, &value, task, &error));
  g_assert_error (error, SC_ERROR, SC_ERROR_CANCELLED);
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/field-grid/any-zoom", test_any_zoom);
  g_test_add_func ("/field-grid/dipoles", test_dipoles);
  g_test_add_func ("/field-grid/long-waves", test_long_waves);
  g_test_add_func ("/field-grid/sources-outside", test_sources_outside);
  g_test_add_func ("/field-grid/same-on-any-threads", test_same_on_any_threads);
  g_test_add_func ("/field-grid/nothing-to-sum", test_nothing_to_sum);
  g_test_add_func ("/field-grid/cancelled", test_cancelled);
  return g_test_run ();
}
