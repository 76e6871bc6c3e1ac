#include "study/plan.h"

#include "base/memory.h"
#include "base/text.h"
#include "compress/samples.h"
#include "solve/condition.h"
#include "solve/dense.h"

#define CLIMB_START_SIZE 1024
#define DIRECT_SIZE 12000
#define MOST_UNKNOWNS 1e8
#define FARTHEST_PHASE 1e13 /* k·r, which a double then holds to 0.002 */
#define PATTERN_BYTES_PER_ROW 256
#define FEWEST_TILED_PER_ROW 64 /* stored numbers */
#define MOST_TILED 8            /* stored numbers over N^1.5; the examples take 1 to 5 */
#define KRYLOV_SHARE 0.15       /* of the budget */
#define FEWEST_ITERATIONS 50
#define ASSEMBLY_SECONDS_PER_ENTRY 1e-8

static double
count_at (const ScScene *scene, double k) {
  g_autoptr (ScScene) moved = sc_scene_copy_at (scene, k);
  return sc_mesh_count (moved);
}

/* The largest k/2^j, j >= 1, whose mesh is small or gets no smaller. */
static double
choose_climb_start (const ScScene *scene) {
  double k1 = scene->settings.k / 2, size = count_at (scene, k1);
  while (size > CLIMB_START_SIZE) {
    double lower = count_at (scene, k1 / 2);
    if (lower >= size)
      break;
    size = lower;
    k1 /= 2;
  }
  return k1;
}

gboolean
sc_plan_uses_tiles (const ScSettings *settings, double unknowns) {
  return settings->storage == SC_STORAGE_TILES ||
         (settings->storage == SC_STORAGE_AUTO && unknowns > SC_PLAN_DENSE_SIZE);
}

static void
choose_placement (ScPlan *plan, const ScScene *scene) {
  const ScSettings *settings = &scene->settings;
  plan->placement = settings->placement;
  if (plan->placement == SC_PLACEMENT_AUTO)
    plan->placement =
        plan->unknowns <= SC_PLAN_DENSE_SIZE ? SC_PLACEMENT_CORRELATION : SC_PLACEMENT_RECOMPRESS;

  plan->k1 = settings->k1 > 0 ? settings->k1 : settings->k;
  if (plan->placement == SC_PLACEMENT_NONE) {
    plan->k1 = settings->k;
  } else if (plan->placement == SC_PLACEMENT_CORRELATION) {
    plan->compressed = settings->k >= plan->k1;
  } else if (plan->placement == SC_PLACEMENT_RECOMPRESS) {
    if (settings->k1 == 0)
      plan->k1 = choose_climb_start (scene);
    plan->compressed = settings->k > plan->k1;
  } else {
    plan->k1 = NAN;
    plan->compressed = TRUE;
  }
  plan->compressed &= plan->unknowns > 0;
  plan->tiled = plan->compressed && sc_plan_uses_tiles (settings, plan->unknowns);
  plan->dense_at_k = !plan->compressed || plan->k1 == settings->k || settings->compare;
}

double
sc_plan_dense_bytes (double unknowns) {
  return SC_DENSE_BYTES_PER_ENTRY * unknowns * unknowns;
}

double
sc_plan_dense_seconds (double unknowns) {
  return sc_lu_estimate_seconds (unknowns) + ASSEMBLY_SECONDS_PER_ENTRY * unknowns * unknowns;
}

/* Fills in the plan, and returns the least that Ã can take: its diagonal windows. */
static double
estimate (ScPlan *plan, const ScScene *scene) {
  const ScSettings *settings = &scene->settings;
  *plan = (ScPlan){ .T = sc_settings_get_width (settings) };
  plan->budget = settings->max_memory > 0 ? settings->max_memory : sc_memory_default_budget ();

  g_autoptr (GArray) counts = sc_mesh_count_each (scene);
  double rows = 0, centres = 0, diagonal = 0;
  for (guint o = 0; o < counts->len; o++)
    plan->unknowns += g_array_index (counts, double, o);
  for (guint o = 0; o < counts->len; o++) {
    double count = g_array_index (counts, double, o);
    rows += sc_samples_count_rows (count, plan->unknowns, plan->T);
    centres += sc_samples_count_centres (count, plan->unknowns, plan->T);
    diagonal += 4 * plan->T * count * count;
  }
  choose_placement (plan, scene);

  double n = plan->unknowns, vector = sizeof (double complex) * MAX (n, 1);
  double affordable = MAX (FEWEST_ITERATIONS, KRYLOV_SHARE * plan->budget / vector);
  plan->most_iterations = (int) MIN (MIN (SC_GMRES_MOST_ITERATIONS, MAX (n, 1)), affordable);
  plan->held_bytes = n * (SC_MESH_BYTES_PER_UNKNOWN + SC_BAND_BYTES_PER_UNKNOWN) +
                     vector * plan->most_iterations + 2 * sizeof (float) * rows * centres;
  if (plan->dense_at_k)
    plan->held_bytes += sc_plan_dense_bytes (n);
  if (!plan->compressed)
    return 0;
  double base = plan->k1 < settings->k ? count_at (scene, plan->k1) : n;
  if (plan->k1 < settings->k)
    plan->held_bytes += sc_plan_dense_bytes (base);
  if (plan->tiled)
    diagonal = MIN (diagonal, FEWEST_TILED_PER_ROW * n);
  /* The search for ξ cuts trial matrices from A, and these may keep every entry. */
  if (settings->xi == SC_XI_AUTO && !sc_placement_is_geometric (plan->placement))
    diagonal = MAX (diagonal, base * base);
  if (settings->solver == SC_SOLVER_DIRECT || (settings->condition && n <= SC_CONDITION_LU_SIZE))
    plan->held_bytes += SC_LU_BYTES_PER_ENTRY * n * n;
  return SC_MATRIX_BYTES_PER_ENTRY * diagonal;
}

static gboolean
fits (const ScScene *scene) {
  ScPlan plan;
  double least = estimate (&plan, scene);
  return plan.held_bytes + least <= plan.budget && plan.unknowns <= MOST_UNKNOWNS;
}

static gboolean
is_too_large_for_direct (const ScPlan *plan, const ScScene *scene) {
  return plan->compressed && scene->settings.solver == SC_SOLVER_DIRECT &&
         plan->unknowns > DIRECT_SIZE;
}

/* A k of two digits that fits even if runs keep every entry, or tiles have high ranks; or 0. */
static double
find_fitting_k (const ScPlan *plan, const ScScene *scene) {
  double k = scene->settings.k, size = plan->unknowns;
  double entries = plan->budget / SC_MATRIX_BYTES_PER_ENTRY;
  double largest =
      plan->tiled ? MAX (sqrt (entries), pow (entries / MOST_TILED, 2.0 / 3)) : sqrt (entries);
  for (int attempt = 0; attempt < 40; attempt++) {
    k *= MIN (0.85, largest / size);
    if (k < sc_setting_find ("k")->lowest)
      break;
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    k = g_ascii_strtod (g_ascii_formatd (digits, sizeof digits, "%.2g", k), NULL);
    g_autoptr (ScScene) lower = sc_scene_copy_at (scene, k);
    ScPlan trial;
    estimate (&trial, lower);
    size = trial.unknowns;
    double per_row = trial.tiled ? MIN (size, MOST_TILED * sqrt (size)) : size;
    double most = size * (SC_MATRIX_BYTES_PER_ENTRY * per_row + PATTERN_BYTES_PER_ROW);
    if (trial.held_bytes + (trial.compressed ? most : 0) <= trial.budget &&
        !is_too_large_for_direct (&trial, lower))
      return k;
  }
  return 0;
}

static char *
dup_remedy (const ScPlan *plan, const ScScene *scene) {
  GString *remedy = g_string_new (NULL);
  double k = find_fitting_k (plan, scene);
  g_autofree char *number = sc_text_from_number (k); /* as an option takes it, in any locale */
  if (k > 0)
    g_string_append_printf (remedy, _ ("Try k = %s, or fewer points."), number);
  else
    g_string_append (remedy, _ ("Use fewer obstacles, corners or points, or allow more memory."));

  g_autoptr (ScScene) sparse = sc_scene_copy (scene);
  sparse->settings.compare = FALSE;
  if (scene->settings.compare && fits (sparse)) {
    g_string_append (remedy, _ (" Leaving out the comparison saves the dense matrix."));
    return g_string_free (remedy, FALSE);
  }
  sparse->settings.placement = SC_PLACEMENT_RECOMPRESS;
  sparse->settings.k1 = 0;
  if (plan->dense_at_k && fits (sparse))
    g_string_append (remedy, _ (" The placement “recompress” needs no dense matrix at this k."));
  else if (!plan->dense_at_k)
    g_string_append (remedy, _ (" A higher ξ or a narrower T keeps fewer entries."));
  return g_string_free (remedy, FALSE);
}

gboolean
sc_plan_check_matrix (const ScPlan *plan, const ScScene *scene, double bytes, GError **error) {
  if (plan->held_bytes + bytes <= plan->budget && plan->unknowns <= MOST_UNKNOWNS)
    return TRUE;
  g_autofree char *needed = sc_text_from_bytes (plan->held_bytes + bytes);
  g_autofree char *budget = sc_text_from_bytes (plan->budget);
  g_autofree char *remedy = dup_remedy (plan, scene);
  return sc_fail (error, SC_ERROR_LIMIT,
                  _ ("At k = %g there are %.12g unknowns, which need at least %s of memory; the "
                     "limit is %s. %s"),
                  scene->settings.k, plan->unknowns, needed, budget, remedy);
}

static gboolean
check_phase (const ScScene *scene, ScPoint point, const char *kind, guint index, GError **error) {
  double distance = sc_point_length (point);
  return scene->settings.k * distance <= FARTHEST_PHASE ||
         sc_fail (error, SC_ERROR_LIMIT,
                  _ ("%s %u is too many wavelengths from the origin for its phase to be computed. "
                     "Move it closer, or keep k below %.2g."),
                  kind, index + 1, FARTHEST_PHASE / distance);
}

static gboolean
check_phases (const ScScene *scene, GError **error) {
  gboolean near = TRUE;
  for (guint i = 0; near && i < scene->obstacles->len; i++)
    near =
        check_phase (scene, sc_scene_get_obstacle (scene, i)->outline[0], _ ("Obstacle"), i, error);
  for (guint i = 0; near && i < scene->waves->len; i++)
    if (sc_scene_get_wave (scene, i)->type != SC_WAVE_PLANE)
      near = check_phase (scene, sc_scene_get_wave (scene, i)->position, _ ("Wave"), i, error);
  for (guint i = 0; near && i < scene->probes->len; i++)
    near = check_phase (scene, g_array_index (scene->probes, ScPoint, i), _ ("Probe"), i, error);
  return near;
}

gboolean
sc_plan_init (ScPlan *plan, const ScScene *scene, GError **error) {
  if (!sc_scene_validate (scene, error))
    return FALSE;
  double least = estimate (plan, scene);
  if (is_too_large_for_direct (plan, scene))
    return sc_fail (error, SC_ERROR_LIMIT,
                    _ ("The direct solver expands the matrix in memory, and takes at most %d "
                       "unknowns; at k = %g there are %.12g. Use GMRES."),
                    DIRECT_SIZE, scene->settings.k, plan->unknowns);
  return sc_plan_check_matrix (plan, scene, least, error) && check_phases (scene, error);
}

gboolean
sc_plan_comparison_is_cheap (const ScScene *scene) {
  ScPlan plan;
  estimate (&plan, scene);
  double needed = plan.held_bytes + 2 * sc_plan_dense_bytes (plan.unknowns);
  return plan.dense_at_k || (plan.unknowns <= SC_PLAN_DENSE_SIZE && needed <= plan.budget);
}
