/* A row of R is a circular convolution. With g_j = M_ij c_j and its discrete transform ĝ,
 * R(σ) = Σ_m ρ̂_m ĝ_{m mod n} e^{2πimσ} over all integers m, where ρ̂ holds the Fourier coefficients
 * of the window. Folding m modulo the number of centres gives R at the centres in one transform. */
#include "compress/correlation.h"

#include "base/fft.h"
#include "base/memory.h"
#include "compress/ramp.h"

#define MODES_PER_WIDTH 20 /* beyond |m| = 20 / T the coefficients are below 1e-7 of the first */

typedef struct {
  ScRun columns, centres;
  int highest_mode;
  float *window; /* ρ̂_m for m >= 0; it is real and even */
  ScFft *forward, *backward;
} Block;

static void
init_block (Block *block, const ScBoundary *boundary, ScRun centres, double T) {
  double width = sc_ramp_width (boundary, T) / boundary->count;
  block->columns = (ScRun){ boundary->first, boundary->count };
  block->centres = centres;
  block->highest_mode = (int) (MODES_PER_WIDTH / width);
  block->forward = sc_fft_new_forward (boundary->count);
  block->backward = sc_fft_new_backward (centres.count);

  int length = sc_fft_round_up (3 * block->highest_mode);
  g_autoptr (ScFft) fft = sc_fft_new_forward (length);
  float complex *samples = sc_fft_alloc (length);
  for (int i = 0; i < length; i++)
    samples[i] = (float) (sc_ramp (MIN (i, length - i) / (width * length)) / length);
  sc_fft_run (fft, samples);
  block->window = g_new0 (float, block->highest_mode + 1);
  for (int m = 0; m <= block->highest_mode; m++)
    block->window[m] = crealf (samples[m]);
  sc_fft_release (samples);
}

static void
clear_block (Block *block) {
  g_free (block->window);
  sc_fft_free (block->forward);
  sc_fft_free (block->backward);
}

/* `terms` holds g, and is overwritten. */
static void
convolve (const Block *block, float complex *terms, float complex *sums) {
  int n = block->columns.count, centres = block->centres.count;
  sc_fft_run (block->forward, terms);
  memset (sums, 0, centres * sizeof *sums);
  for (int m = -block->highest_mode; m <= block->highest_mode;) {
    int from = sc_wrap (m, n), to = sc_wrap (m, centres);
    int count = MIN (block->highest_mode + 1 - m, MIN (n - from, centres - to));
    for (int i = 0; i < count; i++)
      sums[to + i] += block->window[ABS (m + i)] * terms[from + i];
    m += count;
  }
  sc_fft_run (block->backward, sums);
}

typedef struct {
  const ScMesh *mesh;
  const ScMatrix *matrix;
  const ScVector *density;
  const Block *blocks;
  ScCorrelation *correlation;
} Job;

static void
correlate_row (const Job *job, int index, float complex *terms, float complex *sums,
               float *entries) {
  ScCorrelation *correlation = job->correlation;
  const ScSample *sample = &correlation->rows->samples[index];
  int row = job->mesh->boundaries[sample->obstacle].first + (int) sample->position;
  float *magnitudes = correlation->magnitudes + (size_t) index * correlation->centres->count;
  float *re = entries, *im = entries + job->mesh->size, largest = 0;
  sc_matrix_read (job->matrix, row, (ScRun){ 0, job->mesh->size }, re, im);
  if (correlation->incident != NULL) {
    double complex sum = 0;
    for (int j = 0; j < job->mesh->size; j++)
      sum += sc_complex (re[j], im[j]) * job->density->values[j];
    correlation->incident[index] = (float) cabs (sum);
  }

  for (const Block *block = job->blocks; block < job->blocks + job->mesh->boundary_count; block++) {
    for (int j = 0, column = block->columns.first; j < block->columns.count; j++, column++)
      terms[j] =
          (float complex) (sc_complex (re[column], im[column]) * job->density->values[column]);
    convolve (block, terms, sums);
    for (int q = 0, centre = block->centres.first; q < block->centres.count; q++, centre++) {
      int nearest = (int) (correlation->centres->samples[centre].position + 0.5);
      int column = block->columns.first + (nearest < block->columns.count ? nearest : 0);
      ScPoint value = { crealf (sums[q]), cimagf (sums[q]) };
      gboolean kept = sc_pattern_contains (job->matrix->pattern, row, column);
      magnitudes[centre] = kept ? (float) sc_point_length (value) : 0;
      largest = MAX (largest, magnitudes[centre]);
    }
  }
  correlation->row_maxima[index] = largest;
}

static void
correlate_rows (const Job *job, ScTask *task) {
  ScCorrelation *correlation = job->correlation;
#pragma omp parallel
  {
    float complex *terms = sc_fft_alloc (job->mesh->size);
    float complex *sums = sc_fft_alloc (correlation->centres->count);
    g_autofree float *entries = g_new (float, 2 * (size_t) job->mesh->size);
#pragma omp for schedule(dynamic, 8)
    for (int index = 0; index < correlation->rows->count; index++)
      if (sc_task_step (task))
        correlate_row (job, index, terms, sums, entries);
    sc_fft_release (terms);
    sc_fft_release (sums);
  }
  for (int index = 0; index < correlation->rows->count; index++) {
    correlation->maximum = MAX (correlation->maximum, correlation->row_maxima[index]);
    if (correlation->incident != NULL)
      correlation->largest_incident =
          MAX (correlation->largest_incident, correlation->incident[index]);
  }
}

static void
clear_correlation (gpointer data) {
  ScCorrelation *correlation = data;
  sc_unref (correlation->rows);
  sc_unref (correlation->centres);
  sc_buffer_free (correlation->magnitudes);
  g_free (correlation->row_maxima);
  g_free (correlation->incident);
  g_free (correlation->spans);
}

/* Short windows, among small elements or on a small obstacle, cut one contribution into many that
 * each look negligible. A full one spans 2T of the longest outline, and at least a wavelength. */
static float *
new_spans (const ScMesh *mesh, const ScSamples *centres, double T) {
  float *spans = g_new (float, centres->count);
  double full = 2 * G_PI / mesh->k;
  for (const ScBoundary *b = mesh->boundaries; b < mesh->boundaries + mesh->boundary_count; b++)
    full = MAX (full, 2 * T * sc_boundary_get_arc (b, b->count));
  for (int q = 0; q < centres->count; q++) {
    const ScBoundary *boundary = &mesh->boundaries[centres->samples[q].obstacle];
    double x = centres->samples[q].position, width = sc_ramp_width (boundary, T);
    double length =
        sc_boundary_get_arc (boundary, x + width) - sc_boundary_get_arc (boundary, x - width);
    /* An obstacle is cut into no more pieces than the windows that fit round it. */
    spans[q] = (float) MIN (1, MAX (length / full, 2 * width / boundary->count));
  }
  return spans;
}

ScCorrelation *
sc_correlation_new (const ScMesh *mesh, const ScMatrix *matrix, const ScVector *density, double T,
                    ScTask *task, GError **error) {
  g_autoptr (ScCorrelation) correlation = sc_shared_new (sizeof (ScCorrelation), clear_correlation);
  correlation->k = mesh->k;
  correlation->T = T;
  correlation->rows = sc_samples_new_rows (mesh, T);
  correlation->centres = sc_samples_new_centres (mesh, T);
  correlation->row_maxima = g_new0 (float, correlation->rows->count);
  if (sc_mesh_is_graded (mesh)) {
    correlation->incident = g_new0 (float, correlation->rows->count);
    correlation->spans = new_spans (mesh, correlation->centres, T);
  }
  correlation->magnitudes = sc_buffer_new (
      sizeof (float) * correlation->rows->count * correlation->centres->count, error);
  if (correlation->magnitudes == NULL)
    return NULL;

  sc_task_begin (task, SC_PHASE_CORRELATION, correlation->rows->count);
  g_autofree Block *blocks = g_new (Block, mesh->boundary_count);
  for (int o = 0; o < mesh->boundary_count; o++)
    init_block (&blocks[o], &mesh->boundaries[o], sc_samples_get_run (correlation->centres, o), T);
  correlate_rows (&(Job){ mesh, matrix, density, blocks, correlation }, task);
  for (int o = 0; o < mesh->boundary_count; o++)
    clear_block (&blocks[o]);
  return sc_task_check (task, error) ? g_steal_pointer (&correlation) : NULL;
}

typedef struct {
  const ScCorrelation *correlation;
  double xi;
  ScThreshold threshold;
} Cut;

static void
keep_large (int row, guint8 *keep, gconstpointer data) {
  const Cut *cut = data;
  const ScCorrelation *correlation = cut->correlation;
  const float *magnitudes = sc_correlation_get_row (correlation, row);
  const ScCorrelation fixed = *correlation; /* a copy, which writing `keep` cannot alias */
  const Cut wanted = *cut;
  for (int q = 0, count = fixed.centres->count; q < count; q++)
    keep[q] = magnitudes[q] >=
              (float) (wanted.xi * sc_correlation_get_reference (&fixed, row, q, wanted.threshold));
}

ScPlateaus *
sc_correlation_threshold (const ScCorrelation *correlation, double xi, ScThreshold threshold,
                          ScTask *task, GError **error) {
  return sc_plateaus_new (correlation->rows, correlation->centres, keep_large,
                          &(Cut){ correlation, xi, threshold }, task, error);
}
