#include "study/inspection.h"

#include "bem/entries.h"
#include "compress/ramp.h"
#include "study/matrix-image.h"

/* A real peak stands this many times higher than the pass to any higher one. End points of the
 * sliding window and of the shadow leave lower ripples. */
#define PROMINENCE 1.6
#define FAINTEST_RAY 0.02 /* of the row's maximum */
#define MOST_RAYS 24

int
sc_place_to_index (ScPlace place, const ScMesh *mesh) {
  if (place.obstacle < 0 || place.obstacle >= mesh->boundary_count)
    return -1;
  const ScBoundary *boundary = &mesh->boundaries[place.obstacle];
  return boundary->first + sc_wrap ((int) lround (sc_boundary_get_position (boundary, place.parameter)), boundary->count);
}

ScPlace
sc_place_from_index (const ScMesh *mesh, int index) {
  const ScBoundary *boundary = sc_mesh_find_boundary (mesh, index);
  return (ScPlace){ (int) (boundary - mesh->boundaries), sc_boundary_get_parameter (boundary, index - boundary->first) };
}

static void
compute_terms (ScInspection *inspection) {
  const ScResult *result = inspection->result;
  const ScVector *density = result->dense_density != NULL ? result->dense_density : result->density;
  int size = result->mesh->size;
  g_autofree double complex *entries = g_new (double complex, size);
  ScIntegrand integrand = sc_entries_get_integrand (result->mesh, inspection->row);
  inspection->point = integrand.target.point;
  sc_entries_fill (result->mesh, &integrand, (ScRun){ 0, size }, entries);
  inspection->terms = g_new (float complex, size);
  inspection->weights = g_new (float, size);
  sc_matrix_image_fill_weights (result, inspection->row, inspection->weights);
  for (int j = 0; j < size; j++) {
    double complex term = entries[j] * density->values[j];
    inspection->terms[j] = (float complex) term;
    inspection->full_sum += term;
    inspection->windowed_sum += inspection->weights[j] * term;
  }
}

/* Walks down from a peak to the pass. Returns FALSE if a higher place comes first; otherwise adds
 * the moments of what stands above the pass. */
static gboolean
descend (const float *levels, int count, int peak, int side, double *mass, double *moment) {
  double pass = levels[peak] / PROMINENCE;
  for (int step = 1; step < count; step++) {
    double level = levels[sc_wrap (peak + side * step, count)];
    if (level < pass)
      return TRUE;
    if (level > levels[peak] || (level == levels[peak] && side < 0))
      return FALSE;
    *mass += level - pass;
    *moment += (level - pass) * side * step;
  }
  return FALSE;
}

/* A stationary point's peak is broad and its top rippled, so its centre of mass locates it. */
static void
find_rays (ScInspection *inspection, int obstacle, double faintest) {
  const ScCorrelation *correlation = inspection->result->correlation;
  const ScBoundary *boundary = &inspection->result->mesh->boundaries[obstacle];
  ScRun run = sc_samples_get_run (correlation->centres, obstacle);
  const ScSample *centres = correlation->centres->samples + run.first;
  const float *levels = inspection->levels + run.first;
  for (int q = 0; q < run.count; q++) {
    double mass = levels[q] * (1 - 1 / PROMINENCE), moment = 0;
    if (!(levels[q] >= faintest) || levels[q] < levels[(q + 1) % run.count] || !descend (levels, run.count, q, -1, &mass, &moment) ||
        !descend (levels, run.count, q, 1, &mass, &moment))
      continue;
    double s = centres[sc_wrap (q + (int) lround (moment / mass), run.count)].parameter;
    double own = inspection->row - boundary->first;
    double apart = fabs (remainder (sc_boundary_get_position (boundary, centres[q].parameter) - own, boundary->count));
    if (own >= 0 && own < boundary->count && apart < 2 * sc_ramp_width (boundary, correlation->T))
      continue;
    ScRay ray = { { obstacle, s }, sc_curve_evaluate (boundary->curve, s).position, levels[q] };
    g_array_append_val (inspection->rays, ray);
  }
}

static int
compare_rays (gconstpointer a, gconstpointer b) {
  double first = ((const ScRay *) a)->level, second = ((const ScRay *) b)->level;
  return (first < second) - (first > second);
}

/* The sampled row nearest to this one is what placed its windows. */
static void
read_correlations (ScInspection *inspection) {
  const ScResult *result = inspection->result;
  const ScCorrelation *correlation = result->correlation;
  ScPlace place = sc_place_from_index (result->mesh, inspection->row);
  int sample = sc_samples_find_nearest (correlation->rows, place.obstacle, place.parameter);
  double largest = correlation->row_maxima[sample];
  double reference = result->scene->settings.threshold == SC_THRESHOLD_ROW ? largest : correlation->maximum;
  if (!(largest > 0))
    return;
  inspection->levels = g_new0 (float, correlation->centres->count);
  for (int q = 0; q < correlation->centres->count; q++)
    inspection->levels[q] = (float) (sc_correlation_get_row (correlation, sample)[q] / reference);
  for (int o = 0; o < result->mesh->boundary_count; o++)
    find_rays (inspection, o, FAINTEST_RAY * largest / reference);
  g_array_sort (inspection->rays, compare_rays);
  g_array_set_size (inspection->rays, MIN (inspection->rays->len, MOST_RAYS));
}

static void
clear_inspection (gpointer data) {
  ScInspection *inspection = data;
  sc_unref (inspection->result);
  g_free (inspection->terms);
  g_free (inspection->weights);
  g_free (inspection->levels);
  g_array_unref (inspection->rays);
}

ScInspection *
sc_inspection_new (const ScResult *result, int row) {
  ScInspection *inspection = sc_shared_new (sizeof (ScInspection), clear_inspection);
  inspection->result = sc_ref (result);
  inspection->row = row;
  inspection->rays = g_array_new (FALSE, FALSE, sizeof (ScRay));
  compute_terms (inspection);
  if (result->correlation != NULL)
    read_correlations (inspection);
  return inspection;
}
