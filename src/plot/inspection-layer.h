/* The inspected row, marked on the other views. */
#pragma once

#include "plot/view.h"
#include "study/inspection.h"

/* Over the plane: the row's windows along the boundary, its rays and its point. `column` is an
 * unknown to mark as well, or −1. */
void sc_inspection_layer_draw (ScCanvas *canvas, const ScFrame *frame,
                               const ScInspection *inspection, int column);

/* Over a matrix: a line along the row, and a tick across it at the column. Either may be −1. */
void sc_inspection_layer_draw_row (ScCanvas *canvas, const ScFrame *frame, int row, int column);

/* A field view or a matrix view with those marks, for a figure. */
ScView *sc_inspected_view_new (const ScView *base, const ScInspection *inspection,
                               gboolean is_matrix);
