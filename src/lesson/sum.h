/* An oscillatory sum under a window: the model integral, or one row of A c. */
#pragma once

#include "lesson/setup.h"
#include "study/inspection.h"

/* The model integral takes a number of pieces in proportion to k. */
#define SC_SUM_HIGHEST_K 20000

typedef struct {
  int count;
  double complex *terms, *windowed; /* in order along the boundary, or from y = 0 to 1 */
  double *weights;
  double complex total, windowed_total;
  double size; /* Σ |terms| */

  ScResult *result; /* of a row; NULL for the model */
  int row;
} ScSum;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScSum, sc_unref)

/* ∫ w(y) e^{ik(y − ½)²} dy from 0 to 1, in equal pieces. The window is 1 within `plateau` of
 * `centre`, and falls to 0 over a further T. A block window is 1 over all of that. */
ScSum *sc_sum_new_model (const ScSetup *setup, GError **error);

/* The integral over the whole line, √(π/k) e^{iπ/4}: what the stationary point contributes. */
double complex sc_sum_get_model_limit (double k);

/* The terms A_ij c_j. */
ScSum *sc_sum_new_row (const ScInspection *inspection);
