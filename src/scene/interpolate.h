/* The cubic spline through points, by chord length. */
#pragma once

#include "scene/chain.h"

/* One segment from each point to the next, and from the last to the first. The second derivative is
 * continuous, and zero at corners; two of those in a row give a line. `corners` may be NULL.
 * Neighbouring points must differ. */
GArray *sc_interpolate (const ScPoint *points, const gboolean *corners, int count);

/* From the first point to the last, with these tangents there; a zero tangent is a natural end. */
GArray *sc_interpolate_open (const ScPoint *points, int count, ScPoint first, ScPoint last);
