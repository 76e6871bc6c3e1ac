#include "study/compression.h"

#include "compress/tiling.h"

#define TOLERANCE_PER_XI 0.03
#define LOOSEST_TOLERANCE 1e-3
#define GEOMETRIC_TOLERANCE 1e-4
#define TIGHTEST_TOLERANCE 1e-5 /* single-precision entries are good to 4e-6 */

ScWindows *
sc_compression_new_windows (const ScMesh *mesh, const ScPlateaus *plateaus,
                            const ScSettings *settings, ScTask *task, GError **error) {
  return (sc_plan_uses_tiles (settings, mesh->size) ? sc_windows_new_in_strips : sc_windows_new) (
      mesh, plateaus, sc_settings_get_width (settings), task, error);
}

double
sc_compression_get_tolerance (const ScSettings *settings, double xi) {
  double tolerance =
      sc_placement_is_geometric (settings->placement) ? GEOMETRIC_TOLERANCE : TOLERANCE_PER_XI * xi;
  if (settings->xi == SC_XI_AUTO)
    tolerance = MIN (tolerance, settings->target_error / 10);
  return CLAMP (tolerance, TIGHTEST_TOLERANCE, LOOSEST_TOLERANCE);
}

/* Tiles grow at least as fast as N. */
static ScMatrix *
new_in_tiles (const ScWindows *windows, double xi, const ScScene *scene, const ScPlan *plan,
              ScTask *task, GError **error) {
  double growth = plan->unknowns / windows->mesh->size, bytes = 0;
  g_autoptr (GError) failure = NULL;
  g_autoptr (ScTiles) tiles = sc_tiling_build (
      windows, scene->settings.window, sc_compression_get_tolerance (&scene->settings, xi),
      (plan->budget - plan->held_bytes) / growth, &bytes, task, &failure);
  if (tiles != NULL)
    return sc_matrix_new_tiled (windows->pattern, tiles);
  if (failure->code != SC_ERROR_LIMIT || sc_plan_check_matrix (plan, scene, bytes * growth, error))
    g_propagate_error (error, g_steal_pointer (&failure));
  return NULL;
}

/* The least that runs take, here or at the end of the climb if nonzeros fall as k^(−1/2). */
static double
predict_runs (const ScWindows *windows, const ScScene *scene, const ScPlan *plan) {
  double now = sc_matrix_count_bytes (windows->pattern);
  if (windows->mesh->k == scene->settings.k)
    return now;
  now *= scene->settings.xi == SC_XI_AUTO ? 2 : 1;
  double fraction =
      sc_pattern_get_fraction (windows->pattern) * sqrt (windows->mesh->k / scene->settings.k);
  return plan->tiled
             ? now
             : MAX (now, SC_MATRIX_BYTES_PER_ENTRY * fraction * plan->unknowns * plan->unknowns);
}

ScMatrix *
sc_compression_new_matrix (const ScWindows *windows, double xi, const ScMatrix *dense,
                           const ScScene *scene, const ScPlan *plan, ScTask *task, GError **error) {
  if (windows->strips != NULL)
    return new_in_tiles (windows, xi, scene, plan, task, error);
  if (!sc_plan_check_matrix (plan, scene, predict_runs (windows, scene, plan), error))
    return NULL;
  return sc_windowed_matrix_new (windows, scene->settings.window, dense, task, error);
}
