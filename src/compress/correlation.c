/* A row of R is a circular convolution. With g_j = M_ij c_j and its discrete transform ĝ,
 * R(σ) = Σ_m ρ̂_m ĝ_{m mod n} e^{2πimσ} over all integers m, where ρ̂ holds the Fourier coefficients
 * of the window. Folding m modulo the number of centres gives R at the centres in one transform. */
#include "compress/correlation.h"

#include "base/fft.h"
#include "base/memory.h"
#include "compress/product.h"
#include "compress/ramp.h"

#define MODES_PER_WIDTH 20 /* beyond |m| = 20 / T the coefficients are below 1e-7 of the first */

typedef struct {
  ScRun columns, centres;
  int highest_mode;
  float *window; /* ρ̂_m from m = −highest_mode on, each twice: for a real and an imaginary part */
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
  block->window = g_new0 (float, 4 * (size_t) block->highest_mode + 2);
  for (int i = 0; i < 4 * block->highest_mode + 2; i++)
    block->window[i] = crealf (samples[ABS (i / 2 - block->highest_mode)]);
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
    const float *window = block->window + 2 * (size_t) (m + block->highest_mode);
    const float *source = (const float *) (terms + from);
    float *target = (float *) (sums + to);
#pragma omp simd
    for (int i = 0; i < 2 * count; i++)
      target[i] += window[i] * source[i];
    m += count;
  }
  sc_fft_run (block->backward, sums);
}

#define DARKEST_ROW 0.1 /* of the mean incident field */

typedef struct {
  const ScMesh *mesh;
  const ScMatrix *matrix;
  ScPlanes density;
  const Block *blocks;
  ScCorrelation *correlation;
  int block_count;
} Job;

/* |sums| at a block's centres, where the row has an entry in the nearest column. */
static void
measure_sums (const Job *job, const Block *block, int row, const float complex *sums,
              float *magnitudes) {
  const float *parts = (const float *) sums;
  magnitudes += block->centres.first;
#pragma omp simd
  for (size_t q = 0; q < (size_t) block->centres.count; q++)
    magnitudes[q] = (float) sc_point_length ((ScPoint){ parts[2 * q], parts[2 * q + 1] });
  const size_t *offset = &job->matrix->pattern->offsets[row];
  if (offset[1] - offset[0] == (size_t) job->mesh->size)
    return;
  int run_count, r = 0;
  const ScRun *runs = sc_pattern_get_runs (job->matrix->pattern, row, &run_count);
  for (int q = 0; q < block->centres.count; q++) {
    int nearest =
        (int) (job->correlation->centres->samples[block->centres.first + q].position + 0.5);
    if (nearest >= block->columns.count)
      nearest = r = 0;
    int column = block->columns.first + nearest;
    while (r < run_count && runs[r].first + runs[r].count <= column)
      r++;
    if (r == run_count || runs[r].first > column)
      magnitudes[q] = 0;
  }
}

/* terms = entries × density, and their sum. */
static double complex
multiply (ScPlanes entries, ScPlanes density, int count, float complex *terms) {
  float *parts = (float *) terms, sum_re = 0, sum_im = 0;
#pragma omp simd reduction(+ : sum_re, sum_im)
  for (size_t j = 0; j < (size_t) count; j++) {
    float re = entries.re[j] * density.re[j] - entries.im[j] * density.im[j];
    float im = entries.re[j] * density.im[j] + entries.im[j] * density.re[j];
    sum_re += parts[2 * j] = re;
    sum_im += parts[2 * j + 1] = im;
  }
  return sc_complex (sum_re, sum_im);
}

static void
correlate_row (const Job *job, int index, float complex *terms, float complex *sums,
               ScPlanes entries) {
  ScCorrelation *correlation = job->correlation;
  const ScSample *sample = &correlation->rows->samples[index];
  int row = job->mesh->boundaries[sample->obstacle].first + (int) sample->position;
  float *magnitudes = correlation->magnitudes + (size_t) index * correlation->centres->count;
  double complex whole = 0;
  for (int o = 0; o < job->block_count; o++) {
    const Block *block = &job->blocks[o];
    sc_matrix_read (job->matrix, row, block->columns, entries.re, entries.im);
    whole += multiply (entries, sc_planes_from (job->density, block->columns.first),
                       block->columns.count, terms);
    convolve (block, terms, sums);
    measure_sums (job, block, row, sums, magnitudes);
  }
  float largest = 0;
#pragma omp simd reduction(max : largest)
  for (int q = 0; q < correlation->centres->count; q++)
    largest = MAX (largest, magnitudes[q]);
  correlation->row_maxima[index] = largest;
  if (correlation->incident != NULL)
    correlation->incident[index] = (float) cabs (whole);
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
        correlate_row (job, index, terms, sums, (ScPlanes){ entries, entries + job->mesh->size });
    sc_fft_release (terms);
    sc_fft_release (sums);
  }
  for (int index = 0; index < correlation->rows->count; index++)
    correlation->maximum = MAX (correlation->maximum, correlation->row_maxima[index]);
}

/* Errors count against the mean incident field, so a row that a beam misses need not be exact. */
static void
level_incident (ScCorrelation *correlation) {
  int count = correlation->rows->count;
  double mean = 0;
  for (int index = 0; index < count; index++)
    mean += correlation->incident[index] / (double) count;
  for (int index = 0; index < count; index++) {
    correlation->incident[index] = MAX (correlation->incident[index], (float) (DARKEST_ROW * mean));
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
  int count = mesh->boundary_count;
  g_autofree Block *blocks = g_new (Block, count);
  for (int o = 0; o < count; o++)
    init_block (&blocks[o], &mesh->boundaries[o], sc_samples_get_run (correlation->centres, o), T);
  g_autofree float *rounded = sc_product_new_planes (density->values, mesh->size);
  correlate_rows (&(Job){ mesh, matrix, sc_product_get_planes (rounded, mesh->size), blocks,
                          correlation, count },
                  task);
  if (correlation->incident != NULL)
    level_incident (correlation);
  for (int o = 0; o < count; o++)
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
