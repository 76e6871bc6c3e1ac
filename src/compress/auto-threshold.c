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
  g_autoptr (ScWindows) windows =
      sc_windows_new (system->mesh, plateaus, correlation->T, task, error);
  if (windows == NULL)
    return FALSE;
  g_autoptr (ScMatrix) matrix =
      sc_windowed_matrix_new (windows, settings->window, system->matrix, task, error);
  if (matrix == NULL)
    return FALSE;
  *meets = sc_matrix_get_misfit (matrix, system->density, system->right_side, task) <=
           settings->target_error;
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
