#include "manual-windows.h"

#include "bem/entries.h"
#include "compress/windowed.h"
#include "solve/gmres.h"

#define SAMPLING_WIDTH 0.01 /* rows and centres as close as for this T */

typedef struct {
  const ScScene *scene;
  const ScSamples *rows, *centres;
  PaperRule rule;
} Placement;

static void
apply_rule (int row, guint8 *keep, gconstpointer data) {
  const Placement *placement = data;
  for (int q = 0; q < placement->centres->count; q++)
    keep[q] = placement->rule (placement->scene, &placement->rows->samples[row],
                               &placement->centres->samples[q]);
}

static ScWindows *
place_windows (const ScScene *scene, const ScMesh *mesh, PaperRule rule, GError **error) {
  g_autoptr (ScSamples) rows = sc_samples_new_rows (mesh, SAMPLING_WIDTH);
  g_autoptr (ScSamples) centres = sc_samples_new_centres (mesh, SAMPLING_WIDTH);
  g_autoptr (ScPlateaus) plateaus = sc_plateaus_new (
      rows, centres, apply_rule, &(Placement){ scene, rows, centres, rule }, NULL, error);
  return plateaus != NULL ? sc_windows_new (mesh, plateaus, scene->settings.T, NULL, error) : NULL;
}

static ScSolution *
solve (const ScScene *scene, const ScWindows *windows, GError **error) {
  g_autoptr (ScMatrix) matrix =
      sc_windowed_matrix_new (windows, SC_WINDOW_SMOOTH, NULL, NULL, error);
  g_autoptr (ScBand) band = matrix ? sc_band_new (windows->mesh, matrix, NULL, error) : NULL;
  if (band == NULL)
    return NULL;
  g_autoptr (ScVector) right_side = sc_entries_new_right_side (windows->mesh, scene);
  ScGmres gmres = { .matrix = matrix,
                    .band = band,
                    .tolerance = SC_GMRES_TIGHT_TOLERANCE,
                    .most_iterations = SC_GMRES_MOST_ITERATIONS };
  return sc_gmres_solve (&gmres, right_side, NULL, error);
}

ScResult *
paper_solve_with_rule (const ScResult *dense, PaperRule rule) {
  g_autoptr (GError) error = NULL;
  g_autoptr (ScWindows) windows = place_windows (dense->scene, dense->mesh, rule, &error);
  g_autoptr (ScSolution) solution = windows ? solve (dense->scene, windows, &error) : NULL;
  if (solution == NULL)
    g_error ("%s: %s", dense->scene->title, error->message);
  g_assert_true (solution->converged);

  ScResult *result = sc_result_new (dense->scene, dense->mesh, NULL, windows, NAN);
  result->density = sc_ref (solution->density);
  result->report = sc_report_new (dense->scene);
  result->report->nonzero_fraction = sc_pattern_get_fraction (windows->pattern);
  result->report->density_error = sc_vector_relative_distance (result->density, dense->density);
  sc_report_measure (result->report, result->mesh, result->density, NULL, &error);
  g_assert_no_error (error);
  return result;
}
