#include "compress/matrix.h"

#include "base/memory.h"
#include "compress/product.h"

static void
clear_matrix (gpointer data) {
  ScMatrix *matrix = data;
  sc_buffer_free (matrix->values);
  sc_unref (matrix->tiles);
  sc_unref (matrix->pattern);
}

ScMatrix *
sc_matrix_new_tiled (const ScPattern *pattern, const ScTiles *tiles) {
  ScMatrix *matrix = sc_shared_new (sizeof (ScMatrix), clear_matrix);
  *matrix = (ScMatrix){ pattern->size, sc_ref (pattern), sc_ref (tiles), NULL };
  return matrix;
}

ScMatrix *
sc_matrix_new (const ScPattern *pattern, GError **error) {
  g_autoptr (ScMatrix) matrix = sc_matrix_new_tiled (pattern, NULL);
  size_t bytes = pattern->offsets[pattern->size] * SC_MATRIX_BYTES_PER_ENTRY;
  matrix->values = sc_buffer_new (bytes + SC_TILE_SLACK * sizeof (float), error);
  if (matrix->values == NULL)
    return NULL;
  memset (matrix->values + bytes / sizeof (float), 0, SC_TILE_SLACK * sizeof (float));
  return g_steal_pointer (&matrix);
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

double
sc_matrix_get_bytes (const ScMatrix *matrix) {
  return matrix->tiles != NULL ? sc_tiles_count_bytes (matrix->tiles)
                               : sc_matrix_count_bytes (matrix->pattern);
}

void
sc_matrix_read (const ScMatrix *matrix, int row, ScRun columns, float *re, float *im) {
  memset (re, 0, columns.count * sizeof (float));
  memset (im, 0, columns.count * sizeof (float));
  if (matrix->tiles != NULL) {
    sc_tiles_read (matrix->tiles, row, columns, (ScPlanes){ re, im });
    return;
  }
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
  g_autofree float *rounded = sc_product_new_planes (x, matrix->size);
  (matrix->tiles != NULL ? sc_product_of_tiles : sc_product_of_runs) (
      matrix, sc_product_get_planes (rounded, matrix->size), y, task);
}

void
sc_matrix_apply_adjoint (const ScMatrix *matrix, const double complex *x, double complex *y,
                         ScTask *task) {
  (matrix->tiles != NULL ? sc_product_of_adjoint_tiles : sc_product_of_adjoint_runs) (matrix, x, y,
                                                                                      task);
}

double
sc_matrix_get_misfit (const ScMatrix *matrix, const ScVector *x, const ScVector *b, ScTask *task) {
  g_autoptr (ScVector) product = sc_vector_new (matrix->size);
  sc_matrix_apply (matrix, x->values, product->values, task);
  return sc_vector_relative_distance (product, b);
}
