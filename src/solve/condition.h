/* The condition number in the 2-norm. */
#pragma once

#include "solve/gmres.h"
#include "solve/lu.h"

/* An SVD cannot be stopped, and beyond this size it takes more than a tenth of a second. */
#define SC_CONDITION_SVD_SIZE 400

/* Up to this size an LU is the cheapest way to the smallest singular value. */
#define SC_CONDITION_LU_SIZE 4096

typedef struct {
  double value;       /* NAN if the estimate's inner solves did not converge */
  gboolean estimated; /* by Lanczos's method, from below; otherwise by SVD */
} ScCondition;

/* Of gmres->matrix. The estimate solves with `lu` if there is one, and else by this GMRES. */
gboolean sc_condition_compute (const ScGmres *gmres, const ScLu *lu, ScCondition *condition,
                               ScTask *task, GError **error);
