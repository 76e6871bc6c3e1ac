/* Dense LU in double precision, in panels so that it can be stopped. */
#pragma once

#include "compress/matrix.h"

#define SC_LU_BYTES_PER_ENTRY sizeof (double complex)

typedef struct {
  int size;
  double complex *entries; /* the matrix row after row, until sc_lu_factor overwrites it */
  int *pivots;
} ScLu;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScLu, sc_unref)

/* With entries that the maker has yet to write. */
ScLu *sc_lu_new (int size, GError **error);
gboolean sc_lu_factor (ScLu *lu, ScTask *task, GError **error);

/* The factors of a stored matrix. */
ScLu *sc_lu_new_from_matrix (const ScMatrix *matrix, ScTask *task, GError **error);

/* Writes a stored matrix in full, row after row. */
void sc_lu_expand_matrix (const ScMatrix *matrix, double complex *entries, ScTask *task);

/* x ← M⁻¹ x, or M⁻ᴴ x. */
void sc_lu_solve (const ScLu *lu, gboolean adjoint, double complex *x);

/* About how long a factorization takes on this machine. The first call times a small product. */
double sc_lu_estimate_seconds (double size);

/* The BLAS library's name for the processor that it has tuned itself to. */
const char *sc_lu_get_blas_core (void);
