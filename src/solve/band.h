/* The preconditioner: the LU of each obstacle's periodic band, tapered by ρ. The band holds the
 * kernel's singularity, which is what spreads the eigenvalues toward zero. */
#pragma once

#include "bem/mesh.h"
#include "compress/matrix.h"

#define SC_BAND_HALF_WIDTH 12
/* At most, while LAPACK's factors are being packed. */
#define SC_BAND_BYTES_PER_UNKNOWN (2 * (6 * SC_BAND_HALF_WIDTH + 1) * sizeof (double complex))

typedef struct ScBand ScBand;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScBand, sc_unref)

ScBand *sc_band_new (const ScMesh *mesh, const ScMatrix *matrix, ScTask *task, GError **error);

/* x ← B⁻¹ x, or B⁻ᴴ x. */
void sc_band_solve (const ScBand *band, gboolean adjoint, double complex *x);
