#include "study/analysis.h"

#include "base/threads.h"
#include "bem/measures.h"
#include "study/far-field.h"
#include "study/spectrum.h"

#define FEWEST_RESIDUAL_POINTS 600
#define MOST_RESIDUAL_POINTS 2000
#define LOWEST_K_SHARE 1e-4 /* of the scene's k, in the search for one that is small enough */

static void
clear_analysis (gpointer data) {
  ScAnalysis *analysis = data;
  g_clear_pointer (&analysis->compressed, g_array_unref);
  g_clear_pointer (&analysis->dense, g_array_unref);
  g_clear_pointer (&analysis->difference, g_array_unref);
  g_array_unref (analysis->ends);
}

static GArray *
new_points (int count) {
  return g_array_set_size (g_array_new (FALSE, TRUE, sizeof (ScPoint)), count);
}

static double
arc_length_at (const ScAnalysis *analysis, const ScMesh *mesh, const ScBoundary *boundary,
               double position) {
  ptrdiff_t obstacle = boundary - mesh->boundaries;
  return (obstacle > 0 ? g_array_index (analysis->ends, double, obstacle - 1) : 0) +
         sc_table_interpolate (boundary->lengths, 2 * boundary->count + 1, 2 * position);
}

static GArray *
trace_density (const ScAnalysis *analysis, const ScMesh *mesh, const ScVector *density) {
  GArray *points = new_points (mesh->size);
  for (int o = 0; o < mesh->boundary_count; o++) {
    const ScBoundary *boundary = &mesh->boundaries[o];
    double splines[SC_MOST_SPLINES];
    sc_spline_evaluate (boundary->degree, 0, splines);
    for (int j = 0; j < boundary->count; j++) {
      int first = sc_spline_first_on_element (boundary->degree, j);
      double complex value = 0;
      for (int a = 0; a < SC_MOST_SPLINES; a++)
        value +=
            splines[a] * density->values[boundary->first + sc_wrap (first + a, boundary->count)];
      g_array_index (points, ScPoint, boundary->first + j) =
          (ScPoint){ arc_length_at (analysis, mesh, boundary, j),
                     boundary->equation.unit * cabs (value) };
    }
  }
  return points;
}

static GArray *
trace_difference (const ScAnalysis *analysis, const ScResult *result) {
  g_autoptr (ScVector) difference = sc_vector_copy (result->density);
  for (int j = 0; j < difference->length; j++)
    difference->values[j] -= result->dense_density->values[j];
  return trace_density (analysis, result->mesh, difference);
}

/* At random points: on the collocation points a dense solution has no residual at all. */
static GArray *
trace_residual (const ScAnalysis *analysis, const ScResult *result, const ScField *field,
                ScTask *task, GError **error) {
  int count = CLAMP (result->mesh->size, FEWEST_RESIDUAL_POINTS, MOST_RESIDUAL_POINTS);
  g_autofree ScTarget *targets = g_new (ScTarget, count);
  sc_measures_sample_boundary (result->mesh, count, targets);
  g_autofree ScMisfit *misfits = g_new0 (ScMisfit, count);
  sc_task_begin (task, SC_PHASE_ERRORS, count);
#pragma omp parallel for schedule(dynamic, 4)
  for (int i = 0; i < count; i++)
    if (sc_task_step (task))
      misfits[i] = sc_measures_misfit (result->scene, field, targets[i]);

  double mean = 0;
  for (int i = 0; i < count; i++)
    mean += misfits[i].incident / count;
  g_autoptr (GArray) points = new_points (count);
  for (int i = 0; i < count; i++)
    g_array_index (points, ScPoint, i) =
        (ScPoint){ arc_length_at (analysis, result->mesh, targets[i].boundary, targets[i].position),
                   mean > 0 ? misfits[i].total / mean : 0 };
  return sc_task_check (task, error) ? g_steal_pointer (&points) : NULL;
}

static GArray *
trace_far_field (ScAnalysis *analysis, const ScScene *scene, const ScField *field, ScTask *task,
                 GError **error) {
  g_autoptr (GArray) moduli = sc_far_field_dup_pattern (field, &analysis->power, task, error);
  if (moduli == NULL)
    return NULL;
  if (scene->waves->len == 1 && sc_scene_get_wave (scene, 0)->type == SC_WAVE_PLANE)
    analysis->cross_section = analysis->power / pow (sc_scene_get_wave (scene, 0)->amplitude, 2);
  GArray *points = new_points ((int) moduli->len + 1);
  for (guint i = 0; i < points->len; i++) {
    double value = g_array_index (moduli, double, i < moduli->len ? i : 0);
    if (analysis->kind == SC_ANALYSIS_FAR_FIELD_DB)
      value = 10 * log10 (2 * G_PI * value * value);
    g_array_index (points, ScPoint, i) = (ScPoint){ 360.0 * i / moduli->len, value };
  }
  return points;
}

/* One curve: of a density, or of the matrix with these windows. */
static GArray *
trace (ScAnalysis *analysis, const ScResult *result, const ScVector *density,
       const ScWindows *windows, ScTask *task, GError **error) {
  if (analysis->kind == SC_ANALYSIS_DENSITY)
    return trace_density (analysis, result->mesh, density);
  if (analysis->kind == SC_ANALYSIS_SINGULAR_VALUES)
    return sc_spectrum_dup_singular_values (result, windows, task, error);
  if (analysis->kind == SC_ANALYSIS_EIGENVALUES)
    return sc_spectrum_dup_eigenvalues (result, windows, task, error);
  g_autoptr (ScField) field = sc_field_new (result->mesh, density);
  return analysis->kind == SC_ANALYSIS_RESIDUAL
             ? trace_residual (analysis, result, field, task, error)
             : trace_far_field (analysis, result->scene, field, task, error);
}

static gboolean
is_spectrum (ScAnalysisKind kind) {
  return kind == SC_ANALYSIS_SINGULAR_VALUES || kind == SC_ANALYSIS_EIGENVALUES;
}

static gboolean
is_small_at (const ScScene *scene, double k) {
  g_autoptr (ScScene) other = sc_scene_copy_at (scene, k);
  return sc_mesh_count (other) <= SC_ANALYSIS_MOST_UNKNOWNS;
}

gboolean
sc_analysis_check_size (const ScScene *scene, ScAnalysisKind kind, GError **error) {
  double high = scene->settings.k, low = LOWEST_K_SHARE * high;
  if (!is_spectrum (kind) || is_small_at (scene, high))
    return TRUE;
  g_autofree char *advice = NULL;
  if (is_small_at (scene, low)) {
    while (high > 1.005 * low) {
      double middle = sqrt (low * high);
      *(is_small_at (scene, middle) ? &low : &high) = middle;
    }
    double digit = pow (10, floor (log10 (low)) - 1);
    advice = g_strdup_printf (_ ("Lower k to %g or less."), digit * floor (low / digit));
  } else {
    advice = g_strdup (_ ("Use fewer or plainer obstacles."));
  }
  return sc_fail (error, SC_ERROR_LIMIT,
                  _ ("Spectra are computed for up to %d unknowns, and this scene has %.0f. %s"),
                  SC_ANALYSIS_MOST_UNKNOWNS, sc_mesh_count (scene), advice);
}

ScAnalysis *
sc_analysis_new (const ScResult *result, ScAnalysisKind kind, ScTask *task, GError **error) {
  const ScMesh *mesh = result->mesh;
  if (result->density == NULL || mesh->size == 0) {
    sc_fail (error, SC_ERROR_INPUT, "%s",
             mesh->size == 0 ? _ ("The scene has no obstacles.")
                             : _ ("The solve has not finished."));
    return NULL;
  }
  if (!sc_analysis_check_size (result->scene, kind, error))
    return NULL;
  sc_threads_use (result->scene->settings.threads);

  g_autoptr (ScAnalysis) analysis = sc_shared_new (sizeof (ScAnalysis), clear_analysis);
  analysis->kind = kind;
  analysis->converged = result->report->converged || is_spectrum (kind);
  analysis->has_soft = sc_scene_count_condition (result->scene, SC_BOUNDARY_SOFT) > 0;
  analysis->has_hard = sc_scene_count_condition (result->scene, SC_BOUNDARY_HARD) > 0;
  analysis->power = analysis->cross_section = NAN;
  analysis->ends = g_array_new (FALSE, FALSE, sizeof (double));
  double end = 0;
  for (int o = 0; o < mesh->boundary_count; o++) {
    end += mesh->boundaries[o].lengths[2 * (size_t) mesh->boundaries[o].count];
    g_array_append_val (analysis->ends, end);
  }

  /* The answer comes last, so that the power is its own. */
  const ScVector *dense = result->windows != NULL ? result->dense_density : result->density;
  if (dense != NULL || is_spectrum (kind)) {
    analysis->dense = trace (analysis, result, dense, NULL, task, error);
    if (analysis->dense == NULL)
      return NULL;
  }
  if (result->windows != NULL) {
    analysis->compressed = trace (analysis, result, result->density, result->windows, task, error);
    if (analysis->compressed == NULL)
      return NULL;
    if (kind == SC_ANALYSIS_DENSITY && dense != NULL)
      analysis->difference = trace_difference (analysis, result);
  }
  return g_steal_pointer (&analysis);
}
