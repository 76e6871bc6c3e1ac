/* What the shapes share. */
#pragma once

#include "scene/curve.h"

ScCurve *sc_curve_alloc (ScShape shape, int term_count, int corner_count);

/* Orients and measures a curve whose terms, corners and evaluate are set, starting from `segments`
 * equal steps in s that include the corners. Takes the reference; NULL if the curve is unusable. */
ScCurve *sc_curve_finish (ScCurve *curve, int segments, GError **error);
