/* The compressed matrix Ã. Entries outside the windows are neither computed nor stored. */
#pragma once

#include "compress/matrix.h"
#include "compress/windows.h"

/* Cuts Ã from `source`, a matrix on the same mesh, or with a NULL source computes its entries.
 * Integrated windows change the integrals, so they are computed afresh unless the source is itself
 * compressed; then they count as smooth. */
ScMatrix *sc_windowed_matrix_new (const ScWindows *windows, ScWindowShape shape,
                                  const ScMatrix *source, ScTask *task, GError **error);

/* The same into runs that have the windows' pattern. */
void sc_windowed_matrix_fill (ScMatrix *matrix, const ScWindows *windows, ScWindowShape shape,
                              const ScMatrix *source, ScTask *task);

/* y = Ã x for the Ã that the windows would cut from tiles with the same strips. */
void sc_windowed_apply_tiles (const ScWindows *windows, ScWindowShape shape, const ScTiles *source,
                              const double complex *x, double complex *y, ScTask *task);
