/* The frame that both matrix views share. Its scales count unknowns, with row 0 at the top, and its
 * ticks give each obstacle's parameter t. */
#pragma once

#include "bem/mesh.h"
#include "plot/axes.h"

/* A square in the middle of the canvas. A caption, unless NULL, is drawn above it. */
ScFrame sc_matrix_axes_place (ScCanvas *canvas, const ScMesh *mesh, const char *caption);

/* The axes, and lines between the obstacles' blocks. */
void sc_matrix_axes_draw (ScCanvas *canvas, const ScFrame *frame, const ScMesh *mesh,
                          const char *column_label, ScColour line_colour);

/* The row and column under a pixel. */
void sc_matrix_axes_locate (const ScFrame *frame, ScPoint pixel, int *row, int *column);

/* "t = 0.250 on obstacle 2" */
char *sc_matrix_axes_describe (const ScMesh *mesh, int index);
