/* The LU factors of a band matrix, packed for many solves. LAPACK's own solve makes two BLAS calls
 * for each row, which takes longer than a product with all of Ã.  */
#pragma once

#include "base/numeric.h"

typedef struct {
  int size;
  int below, above;      /* diagonals of L and U, beside the main one */
  int *pivots;           /* step j exchanges the rows j and pivots[j] − 1 */
  double complex *lower; /* by columns */
  double complex *upper; /* by columns, each ending with the inverse of its diagonal entry */
} ScBandFactors;

/* LAPACK's band storage has 3 · width + 1 numbers for each column. */
static inline size_t
sc_band_factors_locate (int width, int row, int column) {
  return (size_t) column * (3 * width + 1) + (2 * width + row - column);
}

/* Overwrites the matrix. Returns FALSE if it is singular; clear the factors either way. */
gboolean sc_band_factors_init (ScBandFactors *factors, double complex *matrix, int size, int width);
void sc_band_factors_clear (ScBandFactors *factors);

/* In place. `x` needs 2 · width zeros before and after it. */
void sc_band_factors_solve (const ScBandFactors *factors, gboolean adjoint, double complex *x);
