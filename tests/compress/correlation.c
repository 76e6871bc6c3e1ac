/* R by FFT against its defining sum. */
#include "compress/correlation.h"
#include "compress/ramp.h"
#include "support/support.h"

static void
list_two_runs (int row, GArray *runs, gconstpointer data) {
  int size = *(const int *) data;
  const ScRun parts[] = { { row / 3, size / 4 }, { size - size / 5, size / 5 } };
  g_array_append_vals (runs, parts, G_N_ELEMENTS (parts));
}

static double
sum_directly (const ScBoundary *boundary, const ScVector *terms, double centre, double T) {
  double complex sum = 0;
  for (int j = 0; j < boundary->count; j++)
    sum += sc_ramp (fabs (remainder (j - centre, boundary->count)) / MAX (2, T * boundary->count)) *
           terms->values[boundary->first + j];
  return cabs (sum);
}

static void
check_row (const ScCorrelation *correlation, int index, const ScMesh *mesh, const ScMatrix *matrix,
           const ScVector *density) {
  const ScSample *sample = &correlation->rows->samples[index];
  int row = mesh->boundaries[sample->obstacle].first + (int) sample->position;
  g_autofree float *parts = g_new (float, 2 * mesh->size);
  g_autoptr (ScVector) terms = sc_vector_new (mesh->size);
  sc_matrix_read (matrix, row, (ScRun){ 0, mesh->size }, parts, parts + mesh->size);
  for (int j = 0; j < mesh->size; j++)
    terms->values[j] = sc_complex (parts[j], parts[mesh->size + j]) * density->values[j];

  double largest = 0;
  for (int q = 0; q < correlation->centres->count; q++) {
    const ScSample *centre = &correlation->centres->samples[q];
    const ScBoundary *boundary = &mesh->boundaries[centre->obstacle];
    int nearest = boundary->first + (int) lround (centre->position) % boundary->count;
    double exact = sc_pattern_contains (matrix->pattern, row, nearest)
                       ? sum_directly (boundary, terms, centre->position, correlation->T)
                       : 0;
    check_below (fabs (sc_correlation_get_row (correlation, index)[q] - exact),
                 2e-6 * correlation->row_maxima[index], "N = %d, T = %g, row %d, centre %d",
                 mesh->size, correlation->T, row, q);
    largest = MAX (largest, exact);
  }
  check_below (fabs (correlation->row_maxima[index] / largest - 1), 2e-6, "row %d", row);
  check_below (correlation->row_maxima[index], correlation->maximum, "row %d", row);
}

static ScCorrelation *
check_correlation (const ScScene *scene, double T, gboolean sparse) {
  g_autoptr (ScMesh) mesh = sc_mesh_new (scene, NULL, NULL);
  g_autoptr (ScPattern) pattern =
      sparse ? sc_pattern_new (mesh->size, list_two_runs, &mesh->size, NULL, NULL)
             : sc_pattern_new_full (mesh->size);
  g_autoptr (ScMatrix) matrix = test_matrix_new_random (pattern, 1);
  g_autoptr (ScVector) density = test_vector_new_random (mesh->size, 2);
  ScCorrelation *correlation = sc_correlation_new (mesh, matrix, density, T, NULL, NULL);
  for (int i = 0; i <= 3; i++)
    check_row (correlation, i * (correlation->rows->count - 1) / 3, mesh, matrix, density);
  return correlation;
}

static void
test_every_width (void) {
  static const double widths[] = { 0.001, 0.02, 0.11, 0.25 };
  g_autoptr (ScScene) scene = test_scene_load ("three-ellipses", "k=37 ppw=8");
  for (size_t i = 0; i < G_N_ELEMENTS (widths); i++)
    sc_unref (check_correlation (scene, widths[i], FALSE));
}

static void
test_only_inside_the_support (void) {
  g_autoptr (ScScene) scene = test_scene_load ("two-circles", "k=10.1");
  sc_unref (check_correlation (scene, 0.05, TRUE));
}

static void
test_size_does_not_grow_with_the_mesh (void) {
  g_autoptr (ScScene) scene = test_scene_load ("two-circles", "k=105.1");
  g_autoptr (ScCorrelation) correlation = check_correlation (scene, 0.05, TRUE);
  g_assert_cmpint (correlation->rows->count, ==, 2 * 320);
  g_assert_cmpint (correlation->centres->count, ==, 2 * 160);
}

static void
test_plateaus_hold_exactly_the_large_centres (void) {
  g_autoptr (ScScene) scene = test_scene_load ("two-circles", "k=6");
  g_autoptr (ScCorrelation) correlation = check_correlation (scene, 0.05, FALSE);
  for (ScThreshold kind = SC_THRESHOLD_ROW; kind <= SC_THRESHOLD_GLOBAL; kind++)
    for (int quarters = 0; quarters <= 4; quarters += MAX (quarters, 1)) {
      g_autoptr (ScPlateaus) plateaus =
          sc_correlation_threshold (correlation, quarters / 4.0, kind, NULL, NULL);
      for (int row = 0; row < correlation->rows->count; row++) {
        double top = kind == SC_THRESHOLD_ROW ? correlation->row_maxima[row] : correlation->maximum;
        for (int q = 0; q < correlation->centres->count; q++)
          check_equal (
              test_is_on_plateau (plateaus->of_row[row], &correlation->centres->samples[q]),
              sc_correlation_get_row (correlation, row)[q] >= top * quarters / 4,
              "threshold %d, ξ = %d/4, row %d, centre %d", kind, quarters, row, q);
      }
    }
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/compress/correlation/every-width", test_every_width);
  g_test_add_func ("/compress/correlation/only-inside-the-support", test_only_inside_the_support);
  g_test_add_func ("/compress/correlation/size-does-not-grow-with-the-mesh",
                   test_size_does_not_grow_with_the_mesh);
  g_test_add_func ("/compress/correlation/plateaus-hold-exactly-the-large-centres",
                   test_plateaus_hold_exactly_the_large_centres);
  return g_test_run ();
}
