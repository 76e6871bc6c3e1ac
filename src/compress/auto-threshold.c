#include "compress/auto-threshold.h"

#include "compress/windowed.h"

#define LOWEST_XI 1e-8 /* R is no more accurate than this */
#define TOLERANCE 1.02

static gboolean
meets_target (const ScSolvedSystem *system, const ScCorrelation *correlation,
              const ScSettings *settings, double xi, gboolean *meets, ScTask *task,
              GError **error) {
  g_autoptr (ScPlateaus) plateaus =
      sc_correlation_threshold (correlation, xi, settings->threshold, task, error);
  if (plateaus == NULL)
    return FALSE;
  const ScTiles *tiles = system->matrix->tiles;
  g_autoptr (ScWindows) windows = (tiles != NULL ? sc_windows_new_in_strips : sc_windows_new) (
      system->mesh, plateaus, correlation->T, task, error);
  if (windows == NULL)
    return FALSE;
  g_autoptr (ScVector) product = sc_vector_new (system->mesh->size);
  if (tiles != NULL) {
    sc_windowed_apply_tiles (windows, settings->window, tiles, system->density->values,
                             product->values, task);
  } else {
    g_autoptr (ScMatrix) matrix =
        sc_windowed_matrix_new (windows, settings->window, system->matrix, task, error);
    if (matrix == NULL)
      return FALSE;
    sc_matrix_apply (matrix, system->density->values, product->values, task);
  }
  *meets = sc_vector_relative_distance (product, system->right_side) <= settings->target_error;
  return sc_task_check (task, error);
}

gboolean
sc_auto_threshold_find (const ScSolvedSystem *system, const ScCorrelation *correlation,
                        const ScSettings *settings, double *xi, ScTask *task, GError **error) {
  double low = LOWEST_XI, high = 1, trial = 1;
  *xi = 0;
  while (high > TOLERANCE * low) {
    gboolean meets = FALSE;
    if (!meets_target (system, correlation, settings, trial, &meets, task, error))
      return FALSE;
    if (meets)
      low = *xi = trial;
    else
      high = trial;
    trial = sqrt (low * high);
  }
  return TRUE;
}
