#include "study/inspection.h"

#include "bem/entries.h"
#include "compress/ramp.h"
#include "study/matrix-image.h"

/* A peak stands this many times higher than the pass to any higher one. */
#define PROMINENCE 1.6
#define FAINTEST_RAY 0.02 /* of the row's maximum */
#define STRONG_RAY 0.3    /* of the same: too high to be a side lobe of the sliding window */
#define LEAST_COHERENCE 0.15
#define SEARCH_STEPS 64
#define MOST_RAYS 24

int
sc_place_to_index (ScPlace place, const ScMesh *mesh) {
  if (place.obstacle < 0 || place.obstacle >= mesh->boundary_count)
    return -1;
  const ScBoundary *boundary = &mesh->boundaries[place.obstacle];
  return boundary->first +
         sc_wrap ((int) lround (sc_boundary_get_position (boundary, place.parameter)),
                  boundary->count);
}

ScPlace
sc_place_from_index (const ScMesh *mesh, int index) {
  const ScBoundary *boundary = sc_mesh_find_boundary (mesh, index);
  return (ScPlace){ (int) (boundary - mesh->boundaries),
                    sc_boundary_get_parameter (boundary, index - boundary->first) };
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

/* The steps from a peak down to the pass, or 0 if a higher place comes first. */
static int
descend (const float *levels, int count, int peak, int side) {
  for (int step = 1; step < count; step++) {
    double level = levels[sc_wrap (peak + side * step, count)];
    if (level < levels[peak] / PROMINENCE)
      return step;
    if (level > levels[peak] || (level == levels[peak] && side < 0))
      return 0;
  }
  return 0;
}

/* |Σ g| / Σ |g| under a Gaussian a third of a Fresnel zone wide: near 1 where the phase of the
 * terms is stationary, and near 0 where they oscillate. */
static double
coherence_at (const ScInspection *inspection, const ScBoundary *boundary, double x) {
  double perimeter = boundary->curve->perimeter;
  double width = MAX (1, 0.35 * sqrt (perimeter / inspection->result->mesh->k) * boundary->count /
                             perimeter),
         size = G_MINDOUBLE;
  double complex sum = 0;
  width = MIN (width, boundary->count / 8.0);
  for (int j = (int) ceil (x - 4 * width); j < x + 4 * width; j++) {
    double complex term = exp (-(j - x) * (j - x) / (2 * width * width)) *
                          inspection->terms[boundary->first + sc_wrap (j, boundary->count)];
    sum += term;
    size += sc_point_length ((ScPoint){ creal (term), cimag (term) });
  }
  return cabs (sum) / size;
}

/* Moves *x, the top of a peak that spans from `from` to `to`, to its corner or its stationary
 * point; the top itself leans toward the larger density. FALSE if it has neither. */
static gboolean
locate_ray (const ScInspection *inspection, const ScBoundary *boundary, double from, double to,
            double *x) {
  double width = sc_ramp_width (boundary, inspection->result->correlation->T),
         best = LEAST_COHERENCE;
  for (int c = 0; c < boundary->curve->corner_count; c++) {
    double offset = remainder (
        sc_boundary_get_position (boundary, boundary->curve->corners[c]) - *x, boundary->count);
    if (fabs (offset) < width / 2) {
      *x += offset;
      return TRUE;
    }
  }
  for (int step = 0; step <= SEARCH_STEPS; step++) {
    double trial = from + (to - from) * step / SEARCH_STEPS,
           coherence = coherence_at (inspection, boundary, trial);
    *x = coherence > best ? trial : *x;
    best = MAX (best, coherence);
  }
  return best > LEAST_COHERENCE;
}

static void
find_rays (ScInspection *inspection, int obstacle, int sample) {
  const ScCorrelation *correlation = inspection->result->correlation;
  const ScBoundary *boundary = &inspection->result->mesh->boundaries[obstacle];
  ScRun run = sc_samples_get_run (correlation->centres, obstacle);
  const float *levels = sc_correlation_get_row (correlation, sample) + run.first;
  double largest = correlation->row_maxima[sample];
  double spacing = (double) boundary->count / run.count, own = inspection->row - boundary->first;
  for (int q = 0; q < run.count; q++) {
    if (levels[q] < FAINTEST_RAY * largest || levels[q] < levels[(q + 1) % run.count])
      continue;
    int before = descend (levels, run.count, q, -1), after = descend (levels, run.count, q, 1);
    double x =
        sc_boundary_get_position (boundary, correlation->centres->samples[run.first + q].parameter);
    gboolean is_own =
        own >= 0 && own < boundary->count &&
        fabs (remainder (x - own, boundary->count)) < 2 * sc_ramp_width (boundary, correlation->T);
    if (before == 0 || after == 0 || is_own ||
        (!locate_ray (inspection, boundary, x - before * spacing, x + after * spacing, &x) &&
         levels[q] < STRONG_RAY * largest))
      continue;
    double s = sc_boundary_get_parameter (boundary, x);
    ScRay ray = { { obstacle, s - floor (s) },
                  sc_curve_evaluate (boundary->curve, s).position,
                  inspection->levels[run.first + q] };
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

  if (!(largest > 0))
    return;
  inspection->levels = g_new0 (float, correlation->centres->count);
  for (int q = 0; q < correlation->centres->count; q++)
    inspection->levels[q] = sc_correlation_get_row (correlation, sample)[q] /
                            MAX (sc_correlation_get_reference (correlation, sample, q,
                                                               result->scene->settings.threshold),
                                 (float) (1e-6 * largest));
  for (int o = 0; o < result->mesh->boundary_count; o++)
    find_rays (inspection, o, sample);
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
