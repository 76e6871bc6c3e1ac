#include "compress/matrix.h"

#include "base/memory.h"
#include "kernel/kernel.h"

#define ADJOINT_COLUMNS 1024 /* for one thread at a time, so that sums have a fixed order */
#define PARALLEL_SIZE 200

static void
clear_matrix (gpointer data) {
  ScMatrix *matrix = data;
  sc_buffer_free (matrix->values);
  sc_unref (matrix->pattern);
}

ScMatrix *
sc_matrix_new (const ScPattern *pattern, GError **error) {
  g_autoptr (ScMatrix) matrix = sc_shared_new (sizeof (ScMatrix), clear_matrix);
  matrix->size = pattern->size;
  matrix->pattern = sc_ref (pattern);
  matrix->values =
      sc_buffer_new (pattern->offsets[pattern->size] * SC_MATRIX_BYTES_PER_ENTRY, error);
  return matrix->values != NULL ? g_steal_pointer (&matrix) : NULL;
}

int
sc_matrix_get_storage (const ScMatrix *matrix, int row, float **re, float **im) {
  const size_t *offset = &matrix->pattern->offsets[row];
  *re = matrix->values + offset[0];
  *im = *re + matrix->pattern->offsets[matrix->size];
  return (int) (offset[1] - offset[0]);
}

double
sc_matrix_count_bytes (const ScPattern *pattern) {
  size_t bytes = pattern->offsets[pattern->size] * SC_MATRIX_BYTES_PER_ENTRY;
  for (int row = 0; row < pattern->size; row++)
    bytes += sizeof (size_t) + pattern->runs[row]->len * sizeof (ScRun);
  return (double) bytes;
}

void
sc_matrix_read (const ScMatrix *matrix, int row, ScRun columns, float *re, float *im) {
  memset (re, 0, columns.count * sizeof (float));
  memset (im, 0, columns.count * sizeof (float));
  int run_count;
  const ScRun *runs = sc_pattern_get_runs (matrix->pattern, row, &run_count);
  float *stored_re, *stored_im;
  sc_matrix_get_storage (matrix, row, &stored_re, &stored_im);
  for (int r = 0, passed = 0; r < run_count; passed += runs[r++].count) {
    ScRun part = sc_run_intersect (runs[r], columns);
    if (part.count <= 0)
      continue;
    int from = passed + part.first - runs[r].first, to = part.first - columns.first;
    memcpy (re + to, stored_re + from, part.count * sizeof (float));
    memcpy (im + to, stored_im + from, part.count * sizeof (float));
  }
}

void
sc_matrix_apply (const ScMatrix *matrix, const double complex *x, double complex *y, ScTask *task) {
  const ScKernel *kernel = sc_kernel_get ();
  int size = matrix->size;
  g_autofree float *x_re = g_new (float, size);
  g_autofree float *x_im = g_new (float, size);
  for (int j = 0; j < size; j++) {
    x_re[j] = (float) creal (x[j]);
    x_im[j] = (float) cimag (x[j]);
  }
#pragma omp parallel for schedule(dynamic, 128) if (size > PARALLEL_SIZE)
  for (int row = 0; row < size; row++) {
    int run_count;
    const ScRun *runs = sc_pattern_get_runs (matrix->pattern, row, &run_count);
    float *re, *im;
    sc_matrix_get_storage (matrix, row, &re, &im);
    double complex sum = 0;
    if (sc_task_check (task, NULL))
      for (int r = 0, passed = 0; r < run_count; passed += runs[r++].count)
        sum += kernel->dot (re + passed, im + passed, x_re + runs[r].first, x_im + runs[r].first,
                            runs[r].count);
    y[row] = sum;
  }
}

void
sc_matrix_apply_adjoint (const ScMatrix *matrix, const double complex *x, double complex *y,
                         ScTask *task) {
#pragma omp parallel for schedule(dynamic)
  for (int first = 0; first < matrix->size; first += ADJOINT_COLUMNS) {
    ScRun columns = { first, MIN (ADJOINT_COLUMNS, matrix->size - first) };
    double sum_re[ADJOINT_COLUMNS] = { 0 }, sum_im[ADJOINT_COLUMNS] = { 0 };
    for (int row = 0; row < matrix->size && sc_task_check (task, NULL); row++) {
      int run_count;
      const ScRun *runs = sc_pattern_get_runs (matrix->pattern, row, &run_count);
      float *re, *im;
      sc_matrix_get_storage (matrix, row, &re, &im);
      double x_re = creal (x[row]), x_im = cimag (x[row]);
      for (int r = 0, passed = 0; r < run_count; passed += runs[r++].count) {
        ScRun part = sc_run_intersect (runs[r], columns);
        int from = passed + part.first - runs[r].first, to = part.first - first;
#pragma omp simd
        for (int j = 0; j < part.count; j++) {
          sum_re[to + j] += re[from + j] * x_re + im[from + j] * x_im;
          sum_im[to + j] += re[from + j] * x_im - im[from + j] * x_re;
        }
      }
    }
    for (int j = 0; j < columns.count; j++)
      y[first + j] = sc_complex (sum_re[j], sum_im[j]);
  }
}

double
sc_matrix_get_misfit (const ScMatrix *matrix, const ScVector *x, const ScVector *b, ScTask *task) {
  g_autoptr (ScVector) product = sc_vector_new (matrix->size);
  sc_matrix_apply (matrix, x->values, product->values, task);
  return sc_vector_relative_distance (product, b);
}
