/* The two matrices of a result, early or final. Each says so if the result has nothing for it. */
#pragma once

#include "plot/view.h"
#include "study/matrix-image.h"
#include "study/pattern-image.h"

/* |R| on a log scale, over the largest in the row or in the matrix, with what ξ keeps outlined. */
ScView *sc_correlation_view_new (const ScResult *result, ScThreshold normalization);

/* The support of Ã, shaded by window weight. */
ScView *sc_sparsity_view_new (const ScResult *result);

/* That, or the entries of A or Ã. */
ScView *sc_matrix_view_new (const ScResult *result, ScMatrixQuantity quantity);

/* The tiles that Ã was stored in, with their ranks. */
ScView *sc_tile_view_new (const ScResult *result);

/* The pattern alone, without axes. */
void sc_sparsity_view_paint (ScCanvas *canvas, const ScPatternImage *image, ScBox area);
