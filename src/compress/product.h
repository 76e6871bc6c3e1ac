/* The products behind sc_matrix_apply, for each storage. Sums have a fixed order, so that no digit
 * depends on the number of threads. */
#pragma once

#include "compress/matrix.h"

/* A vector in single precision with SC_TILE_SLACK; zeros if x is NULL. */
float *sc_product_new_planes (const double complex *x, int size);

static inline ScPlanes
sc_product_get_planes (float *floats, int size) {
  return (ScPlanes){ floats, floats + size + SC_TILE_SLACK };
}

void sc_product_of_runs (const ScMatrix *matrix, ScPlanes x, double complex *y, ScTask *task);
void sc_product_of_tiles (const ScMatrix *matrix, ScPlanes x, double complex *y, ScTask *task);

void sc_product_of_adjoint_runs (const ScMatrix *matrix, const double complex *x, double complex *y,
                                 ScTask *task);
void sc_product_of_adjoint_tiles (const ScMatrix *matrix, const double complex *x,
                                  double complex *y, ScTask *task);
