#pragma once

#include "plot/view.h"
#include "study/inspection.h"

/* A row's oscillating terms under its window, above its correlations with the threshold, and the
 * two sums. The frame that it returns covers both plots. */
ScView *sc_row_view_new (const ScInspection *inspection);

/* The lower plot, whose y is ξ, from that frame. */
ScFrame sc_row_view_get_threshold_frame (const ScFrame *frame, const ScMesh *mesh);
