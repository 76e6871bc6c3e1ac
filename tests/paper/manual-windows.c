#include "manual-windows.h"

#include "bem/entries.h"
#include "solve/gmres.h"

static PaperPlace
get_place (const ScMesh *mesh, int unknown) {
  const ScBoundary *boundary = sc_mesh_find_boundary (mesh, unknown);
  int index = unknown - boundary->first;
  return (PaperPlace){ (int) (boundary - mesh->boundaries), (double) index / boundary->count,
                       sc_boundary_get_collocation_point (boundary, index) };
}

/* Writes a row of a full matrix, zeros included, and returns how many entries the window keeps. */
static int
fill_row (const ScResult *dense, PaperWindow window, int row, ScMatrix *matrix) {
  const ScMesh *mesh = dense->mesh;
  g_autoptr (ScVector) entries = sc_vector_new (mesh->size);
  ScIntegrand integrand = sc_entries_get_integrand (mesh, row);
  sc_entries_fill (mesh, &integrand, (ScRun){ 0, mesh->size }, entries->values);
  PaperPlace place = get_place (mesh, row);
  float *re, *im;
  int kept = 0, count = sc_matrix_get_storage (matrix, row, &re, &im);
  for (int j = 0; j < count; j++) {
    double weight = window (dense->scene, place, get_place (mesh, j));
    re[j] = (float) (weight * creal (entries->values[j]));
    im[j] = (float) (weight * cimag (entries->values[j]));
    kept += weight > 0;
  }
  return kept;
}

static ScSolution *
solve (const ScResult *dense, PaperWindow window, double *nonzeros, GError **error) {
  int size = dense->mesh->size;
  g_autoptr (ScPattern) pattern = sc_pattern_new_full (size);
  g_autoptr (ScMatrix) matrix = sc_matrix_new (pattern, error);
  if (matrix == NULL)
    return NULL;
  double kept = 0;
#pragma omp parallel for schedule(dynamic, 32) reduction(+ : kept)
  for (int row = 0; row < size; row++)
    kept += fill_row (dense, window, row, matrix);
  *nonzeros = kept / size / size;

  g_autoptr (ScBand) band = sc_band_new (dense->mesh, matrix, NULL, error);
  if (band == NULL)
    return NULL;
  g_autoptr (ScVector) right_side = sc_entries_new_right_side (dense->mesh, dense->scene);
  ScGmres gmres = { .matrix = matrix,
                    .band = band,
                    .tolerance = SC_GMRES_TIGHT_TOLERANCE,
                    .most_iterations = SC_GMRES_MOST_ITERATIONS };
  return sc_gmres_solve (&gmres, right_side, NULL, error);
}

ScResult *
paper_solve_with_window (const ScResult *dense, PaperWindow window) {
  ScResult *result = sc_result_new (dense->scene, dense->mesh, NULL, NULL, NAN);
  ScReport *report = result->report = sc_report_new (dense->scene);
  g_autoptr (GError) error = NULL;
  g_autoptr (ScSolution) solution = solve (dense, window, &report->nonzero_fraction, &error);
  if (solution == NULL || !sc_report_measure (report, dense->mesh, solution->density, NULL, &error))
    g_error ("%s: %s", dense->scene->title, error->message);
  g_assert_true (solution->converged);
  result->density = sc_ref (solution->density);
  report->density_error = sc_vector_relative_distance (result->density, dense->density);
  return result;
}
