/* An orthonormal basis that grows a vector at a time, for GMRES and Lanczos. */
#pragma once

#include "base/error.h"
#include "base/numeric.h"

typedef struct {
  int size, count;
  double complex *vectors;
} ScKrylov;

/* Starts from `start`, scaled to length 1, with room for `most` more vectors. */
gboolean sc_krylov_init (ScKrylov *krylov, const ScVector *start, int most, GError **error);
void sc_krylov_clear (ScKrylov *krylov);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ScKrylov, sc_krylov_clear)

/* Index `count` is the place for the next vector. */
double complex *sc_krylov_get_vector (const ScKrylov *krylov, int index);

/* Takes the next vector into the basis. Writes its components along the earlier vectors, and
 * returns the length of the rest. Without `twice`, the basis loses orthogonality by 1e-16 over the
 * square of the residual that GMRES has reached. */
double sc_krylov_extend (ScKrylov *krylov, gboolean twice, double complex *components);

/* x = Σ weights[i] vector_i over i < count. OpenBLAS may read weights[count] too. */
void sc_krylov_combine (const ScKrylov *krylov, const double complex *weights, int count,
                        double complex *x);
