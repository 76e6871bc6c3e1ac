#include "compress/product.h"

#define ADJOINT_COLUMNS 1024 /* of runs, for one thread at a time */
#define ADJOINT_GROUPS 8     /* of strips, each with sums of its own */
#define ROWS_AT_ONCE 128
#define PARALLEL_SIZE 200

float *
sc_product_new_planes (const double complex *x, int size) {
  float *floats = g_new0 (float, 2 * ((size_t) size + SC_TILE_SLACK));
  ScPlanes planes = sc_product_get_planes (floats, size);
  for (int j = 0; x != NULL && j < size; j++) {
    planes.re[j] = (float) creal (x[j]);
    planes.im[j] = (float) cimag (x[j]);
  }
  return floats;
}

void
sc_product_of_runs (const ScMatrix *matrix, ScPlanes x, double complex *y, ScTask *task) {
  const ScTileKernel *kernel = sc_tile_kernel_get ();
  gboolean going = TRUE;
#pragma omp parallel for schedule(dynamic, ROWS_AT_ONCE)                                           \
    firstprivate(going) if (matrix->size > PARALLEL_SIZE)
  for (int row = 0; row < matrix->size; row++) {
    int run_count;
    const ScRun *runs = sc_pattern_get_runs (matrix->pattern, row, &run_count);
    float *re, *im;
    sc_matrix_get_storage (matrix, row, &re, &im);
    if (row % ROWS_AT_ONCE == 0)
      going = sc_task_check (task, NULL);
    y[row] = going ? kernel->sum_runs ((ScPlanes){ re, im }, runs, run_count, x) : 0;
  }
}

void
sc_product_of_tiles (const ScMatrix *matrix, ScPlanes x, double complex *y, ScTask *task) {
#pragma omp parallel for schedule(dynamic) if (matrix->size > PARALLEL_SIZE)
  for (int s = 0; s < matrix->tiles->strip_count; s++)
    if (sc_task_check (task, NULL))
      sc_strip_apply (&matrix->tiles->strips[s], x, y);
}

void
sc_product_of_adjoint_runs (const ScMatrix *matrix, const double complex *x, double complex *y,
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

/* Mᴴ x is the conjugate of Mᵀ x̄. */
void
sc_product_of_adjoint_tiles (const ScMatrix *matrix, const double complex *x, double complex *y,
                             ScTask *task) {
  int size = matrix->size;
  g_autofree float *rounded = sc_product_new_planes (x, size);
  ScPlanes conjugate = sc_product_get_planes (rounded, size);
  for (int i = 0; i < size; i++) {
    conjugate.im[i] = -conjugate.im[i];
    y[i] = 0;
  }
#pragma omp parallel for ordered schedule(static, 1)
  for (int group = 0; group < ADJOINT_GROUPS; group++) {
    g_autofree float *floats = sc_product_new_planes (NULL, size);
    ScPlanes sums = sc_product_get_planes (floats, size);
    for (int s = group; s < matrix->tiles->strip_count && sc_task_check (task, NULL);
         s += ADJOINT_GROUPS)
      sc_strip_add_transposed (&matrix->tiles->strips[s], conjugate, sums);
#pragma omp ordered
    for (int j = 0; j < size; j++)
      y[j] += sc_complex (sums.re[j], -sums.im[j]);
  }
}
