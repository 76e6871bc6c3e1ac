#include "support.h"

ScVector *
test_vector_new_random (int length, guint32 seed) {
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  ScVector *vector = sc_vector_new (length);
  for (int i = 0; i < length; i++) {
    double re = g_rand_double_range (random, -1, 1);
    vector->values[i] = sc_complex (re, g_rand_double_range (random, -1, 1));
  }
  return vector;
}

ScMatrix *
test_matrix_new_random (const ScPattern *pattern, guint32 seed) {
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  ScMatrix *matrix = sc_matrix_new (pattern, NULL);
  for (int row = 0; row < matrix->size; row++) {
    float *re, *im;
    for (int j = 0, count = sc_matrix_get_storage (matrix, row, &re, &im); j < count; j++) {
      re[j] = (float) g_rand_double_range (random, -1, 1);
      im[j] = (float) g_rand_double_range (random, -1, 1);
    }
  }
  return matrix;
}

/* Straight from the storage, so that it can judge sc_matrix_read. */
ScVector *
test_matrix_expand (const ScMatrix *matrix) {
  ScVector *entries = sc_vector_new (matrix->size * matrix->size);
  for (int row = 0; row < matrix->size; row++) {
    int run_count;
    const ScRun *runs = sc_pattern_get_runs (matrix->pattern, row, &run_count);
    float *re, *im;
    sc_matrix_get_storage (matrix, row, &re, &im);
    for (int r = 0; r < run_count; r++)
      for (int j = runs[r].first; j < runs[r].first + runs[r].count; j++)
        entries->values[row * matrix->size + j] = sc_complex (*re++, *im++);
  }
  return entries;
}

ScVector *
test_multiply (const ScVector *entries, gboolean adjoint, const ScVector *x) {
  int n = x->length;
  ScVector *y = sc_vector_new (n);
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++)
      y->values[i] +=
          (adjoint ? conj (entries->values[j * n + i]) : entries->values[i * n + j]) * x->values[j];
  return y;
}

gboolean
test_is_on_plateau (const GArray *plateaus, const ScSample *centre) {
  for (guint p = 0; p < plateaus->len; p++) {
    ScPlateau plateau = g_array_index (plateaus, ScPlateau, p);
    for (int lap = 0; lap < 2; lap++)
      if (plateau.obstacle == centre->obstacle && centre->parameter + lap >= plateau.from &&
          centre->parameter + lap <= plateau.to)
        return TRUE;
  }
  return FALSE;
}
