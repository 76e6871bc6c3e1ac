/* Any part of A, Ã or the window weights, reduced to a square of pixels. Entries come from the
 * kernel, so this works at any N and on an early result. */
#pragma once

#include "study/study.h"

typedef enum {
  SC_MATRIX_WEIGHT,
  SC_MATRIX_MAGNITUDE,       /* |A| */
  SC_MATRIX_REAL,            /* Re A */
  SC_MATRIX_COMPRESSED_REAL, /* Re Ã */
} ScMatrixQuantity;

/* The factor on every entry of a row: 0 outside the support, 1 in a block window or dense answer.
 */
void sc_matrix_image_fill_weights (const ScResult *result, int row, float *weights);

/* `region` has columns along x and rows along y. A pixel gets the mean of the weights under it, or
 * the entry that is largest in size, so that thin lines survive. */
void sc_matrix_image_fill (const ScResult *result, ScMatrixQuantity quantity, ScBox region,
                           int side, float *pixels);

double complex sc_matrix_image_get_entry (const ScResult *result, int row, int column);

/* The whole indices under one of `side` pixels that span from `from` to `to`; at least one. */
ScRun sc_pixel_get_span (int pixel, int side, double from, double to, int size);
