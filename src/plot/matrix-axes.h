/* The frame that both matrix views share. Its scales count unknowns, with row 0 at the top, and its
 * ticks give each obstacle's parameter t. */
#pragma once

#include "plot/axes.h"
#include "study/study.h"

/* A zoomed square in the middle of the canvas. A caption, unless NULL, is drawn above it. */
ScFrame sc_matrix_axes_place (ScCanvas *canvas, const ScMesh *mesh, const char *caption);

/* The axes, lines between the obstacles' blocks, and strips along two sides that give the obstacle
 * and whether waves reach it. Returns the frame with the strips, for a colour bar. */
ScFrame sc_matrix_axes_draw (ScCanvas *canvas, const ScFrame *frame, const ScResult *result,
                             const char *column_label, ScColour line_colour);

/* Ticks and a label for a scale over the unknowns that is `ems` long. */
GArray *sc_matrix_axes_dup_ticks (const ScMesh *mesh, ScScale scale, double ems);
char *sc_matrix_axes_dup_label (const ScMesh *mesh, ScScale scale, const char *what);

/* The row and column under a pixel. */
void sc_matrix_axes_locate (const ScFrame *frame, const ScMesh *mesh, ScPoint pixel, int *row,
                            int *column);

/* "t = 0.250 on obstacle 2, lit" */
char *sc_matrix_axes_describe (const ScResult *result, int index);
