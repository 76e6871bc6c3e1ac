#include "study/guide.h"

#include "compress/auto-threshold.h"
#include "study/compression.h"

#define SAME_K (1 + 1e-12)

static void
clear_guide (gpointer data) {
  ScGuide *guide = data;
  sc_unref (guide->correlation);
  sc_unref (guide->plateaus);
}

static ScGuide *
new_guide (const ScSolvedSystem *system, const ScCorrelation *correlation,
           const ScSettings *settings, ScTask *task, GError **error) {
  g_autoptr (ScGuide) guide = sc_shared_new (sizeof (ScGuide), clear_guide);
  guide->correlation = sc_ref (correlation);
  guide->xi = settings->xi;
  if (guide->xi == SC_XI_AUTO &&
      !sc_auto_threshold_find (system, correlation, settings, &guide->xi, task, error))
    return NULL;
  guide->plateaus =
      sc_correlation_threshold (correlation, guide->xi, settings->threshold, task, error);
  return guide->plateaus != NULL ? g_steal_pointer (&guide) : NULL;
}

static ScGuide *
start (ScLevel *base, const ScScene *scene, ScTask *task, GError **error) {
  const ScCorrelation *correlation = sc_level_get_correlation (base, scene, task, error);
  if (correlation == NULL)
    return NULL;
  ScSolvedSystem system = { base->mesh, base->dense->matrix, base->density.value,
                            sc_level_get_right_side (base, scene) };
  return new_guide (&system, correlation, &scene->settings, task, error);
}

/* Solves at twice the guide's k with its windows, and correlates that solution. */
static ScGuide *
climb (const ScGuide *below, const ScScene *scene, const ScPlan *plan, ScTask *task,
       GError **error) {
  g_autoptr (ScScene) rung = sc_scene_copy_at (scene, 2 * below->correlation->k);
  rung->settings.preconditioner = SC_PRECONDITIONER_BAND;
  g_autoptr (ScLevel) level = sc_level_new (rung, task, error);
  if (level == NULL)
    return NULL;
  g_autoptr (ScWindows) windows =
      sc_compression_new_windows (level->mesh, below->plateaus, &rung->settings, task, error);
  if (windows == NULL)
    return NULL;
  g_autoptr (ScMatrix) matrix =
      sc_compression_new_matrix (windows, below->xi, NULL, scene, plan, task, error);
  if (matrix == NULL)
    return NULL;
  ScGmres gmres = { .matrix = matrix,
                    .tolerance = SC_GMRES_TOLERANCE,
                    .most_iterations = plan->most_iterations,
                    .phase = SC_PHASE_SOLVE };
  g_autoptr (ScSolution) solution = sc_level_iterate (level, rung, gmres, task, error);
  if (solution == NULL)
    return NULL;
  g_autoptr (ScCorrelation) correlation =
      sc_correlation_new (level->mesh, matrix, solution->density, plan->T, task, error);
  if (correlation == NULL)
    return NULL;

  ScSolvedSystem system = { level->mesh, matrix, solution->density,
                            sc_level_get_right_side (level, rung) };
  ScGuide *guide = new_guide (&system, correlation, &rung->settings, task, error);
  if (guide != NULL)
    guide->unconverged_k = solution->converged ? below->unconverged_k : rung->settings.k;
  return guide;
}

const ScGuide *
sc_guide_update (ScSlot *slot, ScLevel *base, const ScScene *scene, const ScPlan *plan,
                 ScTask *task, GError **error) {
  g_autoptr (ScScene) at_k1 = sc_scene_copy_at (scene, plan->k1);
  double last_k = plan->k1;
  while (plan->placement == SC_PLACEMENT_RECOMPRESS && 2 * last_k * SAME_K < scene->settings.k)
    last_k *= 2;

  const ScGuide *guide = slot->value;
  if (guide != NULL && (guide->correlation->k > last_k || guide->unconverged_k > 0))
    sc_slot_clear (slot);
  if (!sc_slot_is_current (slot, sc_scene_dup_key (at_k1, SC_STAGE_WINDOWS)))
    slot->value = start (base, at_k1, task, error);
  for (guide = slot->value; guide != NULL && guide->correlation->k < last_k; guide = slot->value) {
    ScGuide *higher = climb (guide, scene, plan, task, error);
    if (higher == NULL)
      return NULL;
    sc_unref (slot->value);
    slot->value = higher;
  }
  return guide;
}
