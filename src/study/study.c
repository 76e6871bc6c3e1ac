#include "study/study.h"

#include "base/threads.h"
#include "compress/ramp.h"
#include "compress/visibility.h"
#include "study/compression.h"
#include "study/guide.h"

struct ScStudy {
  ScLevel *top;  /* at k */
  ScLevel *base; /* at k1; the same level if k1 = k */
  ScSlot guide;
  gboolean numbers_only;
};

/* One solve in progress. */
typedef struct {
  ScStudy *study;
  const ScScene *scene;
  ScTask *task;
  ScPlan plan;
  ScReport *report;
  ScResult *result;
} Solve;

static void
clear_result (gpointer data) {
  ScResult *result = data;
  sc_unref (result->scene);
  sc_unref (result->mesh);
  sc_unref (result->correlation);
  sc_unref (result->windows);
  sc_unref (result->tiles);
  sc_unref (result->density);
  sc_unref (result->dense_density);
  sc_unref (result->report);
}

ScResult *
sc_result_new (const ScScene *scene, const ScMesh *mesh, const ScCorrelation *correlation,
               const ScWindows *windows, double xi) {
  ScResult *result = sc_shared_new (sizeof (ScResult), clear_result);
  *result = (ScResult){ .scene = sc_ref (scene),
                        .mesh = sc_ref (mesh),
                        .correlation = sc_ref (correlation),
                        .windows = sc_ref (windows),
                        .xi = xi };
  return result;
}

void
sc_study_forget (ScStudy *study) {
  g_clear_pointer (&study->top, sc_unref);
  g_clear_pointer (&study->base, sc_unref);
  sc_slot_clear (&study->guide);
}

ScStudy *
sc_study_new (void) {
  return sc_shared_new (sizeof (ScStudy), (GDestroyNotify) sc_study_forget);
}

ScStudy *
sc_study_new_for_numbers (void) {
  ScStudy *study = sc_study_new ();
  study->numbers_only = TRUE;
  return study;
}

static ScLevel *
find_level (const ScStudy *study, const ScScene *scene, ScTask *task, GError **error) {
  if (sc_level_matches (study->top, scene))
    return sc_ref (study->top);
  return sc_level_matches (study->base, scene) ? sc_ref (study->base)
                                               : sc_level_new (scene, task, error);
}

/* Keeps the levels that this solve uses, and frees the others before any matrix is allocated. */
static gboolean
choose_levels (Solve *solve, GError **error) {
  ScStudy *study = solve->study;
  g_autoptr (ScLevel) top = find_level (study, solve->scene, solve->task, error);
  if (top == NULL)
    return FALSE;
  g_autoptr (ScLevel) base = NULL;
  if (solve->plan.compressed && solve->plan.k1 < solve->scene->settings.k) {
    g_autoptr (ScScene) at_k1 = sc_scene_copy_at (solve->scene, solve->plan.k1);
    base = find_level (study, at_k1, solve->task, error);
    if (base == NULL)
      return FALSE;
  }
  sc_assign (&study->top, top);
  sc_assign (&study->base, base != NULL ? base : top);
  if (!solve->plan.dense_at_k)
    g_clear_pointer (&top->dense, sc_unref);
  return TRUE;
}

static gboolean
place_windows (Solve *solve, GError **error) {
  ScResult *result = solve->result;
  const ScPlan *plan = &solve->plan;
  g_autoptr (ScPlateaus) plateaus = NULL;
  if (sc_placement_is_geometric (plan->placement)) {
    plateaus =
        sc_visibility_new (solve->scene, result->mesh, plan->T,
                           plan->placement == SC_PLACEMENT_VISIBILITY_NAIVE, solve->task, error);
  } else {
    const ScGuide *guide = sc_guide_update (&solve->study->guide, solve->study->base, solve->scene,
                                            plan, solve->task, error);
    if (guide == NULL)
      return FALSE;
    plateaus = sc_ref (guide->plateaus);
    result->correlation = sc_ref (guide->correlation);
    result->xi = guide->xi;
    if (guide->unconverged_k > 0)
      g_ptr_array_add (solve->report->warnings,
                       g_strdup_printf (_ ("GMRES did not converge at k = %g on the way up, so "
                                           "windows may be misplaced. Lower ξ, or widen T."),
                                        guide->unconverged_k));
  }
  if (plateaus != NULL)
    result->windows = sc_compression_new_windows (result->mesh, plateaus, &solve->scene->settings,
                                                  solve->task, error);
  return result->windows != NULL;
}

static void
take_solution (Solve *solve, const ScSolution *solution, const ScMatrix *matrix) {
  ScReport *report = solve->report;
  solve->result->density = sc_ref (solution->density);
  report->iterations = solution->iterations;
  report->converged = solution->converged;
  report->history = g_array_ref (solution->history);
  report->nonzero_fraction = sc_pattern_get_fraction (matrix->pattern);
  report->stored_bytes = sc_matrix_get_bytes (matrix);
  report->tiled = matrix->tiles != NULL;
  if (report->tiled) {
    report->tile_tolerance = matrix->tiles->tolerance;
    solve->result->tiles = sc_tiles_new_layout (matrix->tiles);
  }
}

/* The answer is the LU's. GMRES runs only to count the iterations that A would need. */
static gboolean
solve_dense (Solve *solve, GError **error) {
  ScLevel *top = solve->study->top;
  const ScSettings *settings = &solve->scene->settings;
  const ScVector *density = sc_level_get_density (top, solve->scene, solve->task, error);
  if (density == NULL)
    return FALSE;
  g_autoptr (ScSolution) solution = sc_solution_new (density);
  if (settings->solver == SC_SOLVER_GMRES) {
    const ScSolution *counted =
        sc_level_get_iterated (top, solve->scene, solve->plan.most_iterations, solve->task, error);
    if (counted == NULL)
      return FALSE;
    solution->iterations = counted->iterations;
    g_array_append_vals (solution->history, counted->history->data, counted->history->len);
  }
  take_solution (solve, solution, top->dense->matrix);
  if (!settings->condition)
    return TRUE;
  const ScCondition *condition = sc_level_get_condition (top, solve->task, error);
  if (condition != NULL)
    solve->report->condition = *condition;
  return condition != NULL;
}

static gboolean
find_condition (Solve *solve, ScGmres gmres, const ScLu *lu, GError **error) {
  g_autoptr (ScBand) band = NULL;
  if (lu == NULL) {
    gmres.band = band = sc_band_new (solve->result->mesh, gmres.matrix, solve->task, error);
    if (band == NULL)
      return FALSE;
  }
  return sc_condition_compute (&gmres, lu, &solve->report->condition, solve->task, error);
}

static gboolean
solve_compressed (Solve *solve, const ScMatrix *matrix, GError **error) {
  ScLevel *top = solve->study->top;
  const ScSettings *settings = &solve->scene->settings;
  gboolean direct = settings->solver == SC_SOLVER_DIRECT;
  g_autoptr (ScLu) lu = NULL;
  if (direct || (settings->condition && matrix->size <= SC_CONDITION_LU_SIZE)) {
    lu = sc_lu_new_from_matrix (matrix, solve->task, error);
    if (lu == NULL)
      return FALSE;
  }

  gboolean warm = settings->warm_start && solve->plan.dense_at_k;
  const ScVector *start =
      warm ? sc_level_get_density (top, solve->scene, solve->task, error) : NULL;
  if (warm && start == NULL)
    return FALSE;
  ScGmres gmres = { .matrix = matrix,
                    .start = start,
                    .tolerance =
                        settings->compare && !warm ? SC_GMRES_TIGHT_TOLERANCE : SC_GMRES_TOLERANCE,
                    .most_iterations = solve->plan.most_iterations,
                    .phase = SC_PHASE_SOLVE };
  g_autoptr (ScSolution) solution = NULL;
  if (direct) {
    g_autoptr (ScVector) density = sc_vector_copy (sc_level_get_right_side (top, solve->scene));
    sc_lu_solve (lu, FALSE, density->values);
    solution = sc_solution_new (density);
  } else {
    solution = sc_level_iterate (top, solve->scene, gmres, solve->task, error);
    if (solution == NULL)
      return FALSE;
  }
  take_solution (solve, solution, matrix);
  gmres.start = NULL;
  return !settings->condition || find_condition (solve, gmres, lu, error);
}

static gboolean
compare (Solve *solve, const ScMatrix *matrix, GError **error) {
  ScLevel *top = solve->study->top;
  const ScScene *scene = solve->scene;
  ScReport *report = solve->report;
  const ScVector *density = sc_level_get_density (top, scene, solve->task, error);
  if (density == NULL)
    return FALSE;
  if (!scene->settings.skip_dense_iterations) {
    const ScSolution *counted =
        sc_level_get_iterated (top, scene, solve->plan.most_iterations, solve->task, error);
    if (counted == NULL)
      return FALSE;
    report->dense.iterations = counted->iterations;
    report->dense.history = g_array_ref (counted->history);
  }

  sc_task_begin (solve->task, SC_PHASE_COMPARISON, 0);
  const ScDenseErrors *errors = sc_level_get_errors (top, scene);
  report->dense.residual = errors->residual;
  report->dense.interior_field = errors->interior_field;
  report->dense.backscatter = errors->backscatter;
  report->density_error = sc_vector_relative_distance (solve->result->density, density);
  report->forward_error =
      matrix == NULL ? 0
                     : sc_matrix_get_misfit (matrix, density, sc_level_get_right_side (top, scene),
                                             solve->task);
  if (!scene->settings.condition)
    return TRUE;
  const ScCondition *condition = sc_level_get_condition (top, solve->task, error);
  if (condition != NULL)
    report->dense.condition = *condition;
  return condition != NULL;
}

static ScMatrix *
compress (Solve *solve, GError **error) {
  const ScWindows *windows = solve->result->windows;

  /* Cut from A only where the windows came from it, so that no digit depends on the cache. */
  gboolean cut = solve->plan.k1 == solve->scene->settings.k && !solve->plan.tiled;
  /* Cached windows can outlive the A that placed them. */
  if (cut && sc_level_get_density (solve->study->top, solve->scene, solve->task, error) == NULL)
    return NULL;
  return sc_compression_new_matrix (windows, solve->result->xi,
                                    cut ? solve->study->top->dense->matrix : NULL, solve->scene,
                                    &solve->plan, solve->task, error);
}

static gboolean
finish (Solve *solve, GError **error) {
  ScResult *result = solve->result;
  ScReport *report = solve->report;
  const ScPlan *plan = &solve->plan;
  if (result->correlation == NULL && !solve->study->numbers_only && plan->dense_at_k &&
      plan->unknowns > 0) {
    result->correlation =
        sc_ref (sc_level_get_correlation (solve->study->top, solve->scene, solve->task, error));
    if (result->correlation == NULL)
      return FALSE;
  }
  if (plan->dense_at_k)
    result->dense_density =
        sc_ref (sc_level_get_density (solve->study->top, solve->scene, solve->task, NULL));
  report->k1 = plan->k1;
  report->xi = result->xi;
  report->T = plan->unknowns > 0 ? 1 : plan->T;
  for (int o = 0; o < result->mesh->boundary_count; o++)
    report->T =
        MIN (report->T, MAX (plan->T, SC_RAMP_NARROWEST / result->mesh->boundaries[o].count));
  report->placement = plan->placement;
  report->compressed = plan->compressed;
  report->unknowns = plan->unknowns;
  report->dense.stored_bytes = SC_MATRIX_BYTES_PER_ENTRY * plan->unknowns * plan->unknowns;
  if (plan->placement == SC_PLACEMENT_CORRELATION && !plan->compressed && plan->unknowns > 0)
    g_ptr_array_add (
        report->warnings,
        g_strdup_printf (
            _ ("k is below k1 = %g, whose windows would be too narrow, so nothing was compressed."),
            plan->k1));
  if (!sc_report_measure (report, result->mesh, result->density, solve->task, error))
    return FALSE;
  sc_report_judge (report, result->mesh);
  return TRUE;
}

ScResult *
sc_study_solve (ScStudy *study, const ScScene *scene, ScEarlyFunc on_windows, gpointer data,
                ScTask *given_task, GError **error) {
  double start = sc_now ();
  g_autoptr (ScTask) task = given_task != NULL ? sc_ref (given_task) : sc_task_new ();
  g_autoptr (ScReport) report = sc_report_new (scene);
  sc_task_take_seconds (task, report->seconds);
  sc_task_begin (task, SC_PHASE_MESH, 0);
  sc_threads_use (scene->settings.threads);

  Solve solve = { .study = study, .scene = scene, .task = task, .report = report };
  if (!sc_plan_init (&solve.plan, scene, error) || !choose_levels (&solve, error))
    return NULL;
  double xi = scene->settings.xi == SC_XI_AUTO ? NAN : scene->settings.xi;
  g_autoptr (ScResult) result = solve.result =
      sc_result_new (scene, study->top->mesh, NULL, NULL, xi);

  g_autoptr (ScMatrix) matrix = NULL;
  if (solve.plan.compressed) {
    if (!place_windows (&solve, error))
      return NULL;
    if (on_windows != NULL) {
      g_autoptr (ScResult) early =
          sc_result_new (scene, result->mesh, result->correlation, result->windows, result->xi);
      on_windows (early, data);
    }
    matrix = compress (&solve, error);
    if (matrix == NULL || !solve_compressed (&solve, matrix, error))
      return NULL;
  } else if (!solve_dense (&solve, error)) {
    return NULL;
  }
  if ((scene->settings.compare && !compare (&solve, matrix, error)) || !finish (&solve, error))
    return NULL;

  sc_task_take_seconds (task, report->seconds);
  report->total_seconds = sc_now () - start;
  result->report = g_steal_pointer (&report);
  return g_steal_pointer (&result);
}
