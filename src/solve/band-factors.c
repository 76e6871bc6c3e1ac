#include "solve/band-factors.h"

#include <lapacke.h>

/* Exchanging row i with row p lengthens row i of U by p − i. */
static int
count_fill (const int *pivots, int size) {
  int fill = 0;
  for (int i = 0; i < size; i++)
    fill = MAX (fill, pivots[i] - 1 - i);
  return fill;
}

/* Fill that dies away along the band would end as denormal numbers, which are slow. */
static double complex
flush (double complex entry) {
  return fabs (creal (entry)) + fabs (cimag (entry)) < 1e-150 ? 0 : entry;
}

gboolean
sc_band_factors_init (ScBandFactors *factors, double complex *matrix, int size, int width) {
  *factors = (ScBandFactors){ .size = size, .below = width, .pivots = g_new (int, size) };
  if (LAPACKE_zgbtrf_work (LAPACK_COL_MAJOR, size, size, width, width, matrix, 3 * width + 1,
                           factors->pivots) != 0)
    return FALSE;
  int above = factors->above = width + count_fill (factors->pivots, size);
  double complex *lower = factors->lower = g_new (double complex, (size_t) size *width);
  double complex *upper = factors->upper = g_new (double complex, (size_t) size *(above + 1));
  for (int j = 0; j < size; j++) {
    const double complex *diagonal = matrix + sc_band_factors_locate (width, j, j);
    for (int m = 1; m <= width; m++)
      *lower++ = j + m < size ? flush (diagonal[m]) : 0;
    for (int m = above; m > 0; m--)
      *upper++ = j - m >= 0 ? flush (diagonal[-m]) : 0;
    *upper++ = (1 / *diagonal);
  }
  return TRUE;
}

void
sc_band_factors_clear (ScBandFactors *factors) {
  g_free (factors->pivots);
  g_free (factors->lower);
  g_free (factors->upper);
}

static inline void
exchange (double complex *x, int i, int j) {
  double complex kept = x[i];
  x[i] = x[j];
  x[j] = kept;
}

static inline void
subtract_multiple (const double complex *column, int count, double complex factor,
                   double complex *x) {
  double complex turned = sc_complex (-cimag (factor), creal (factor));
  for (int m = 0; m < count; m++)
    x[m] -= creal (column[m]) * factor + cimag (column[m]) * turned;
}

static inline double complex
project (const double complex *column, int count, const double complex *x) {
  double complex sum = 0;
  for (int m = 0; m < count; m++)
    sum += conj (column[m]) * x[m];
  return sum;
}

void
sc_band_factors_solve (const ScBandFactors *factors, gboolean adjoint, double complex *x) {
  int size = factors->size, below = factors->below, above = factors->above;
  if (!adjoint) {
    for (int j = 0; j < size; j++) {
      exchange (x, j, factors->pivots[j] - 1);
      subtract_multiple (factors->lower + (size_t) j * below, below, x[j], x + j + 1);
    }
    for (int j = size - 1; j >= 0; j--) {
      const double complex *column = factors->upper + (size_t) j * (above + 1);
      x[j] *= column[above];
      subtract_multiple (column, above, x[j], x + j - above);
    }
    return;
  }
  for (int j = 0; j < size; j++) {
    const double complex *column = factors->upper + (size_t) j * (above + 1);
    x[j] = (x[j] - project (column, above, x + j - above)) * conj (column[above]);
  }
  for (int j = size - 1; j >= 0; j--) {
    x[j] -= project (factors->lower + (size_t) j * below, below, x + j + 1);
    exchange (x, j, factors->pivots[j] - 1);
  }
}
