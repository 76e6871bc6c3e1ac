/* The cubic spline through points, by chord length. */
#pragma once

#include "scene/chain.h"

/* One segment from each point to the next, and from the last to the first if `closed`. The second
 * derivative is continuous, and zero at corners and open ends; two of those in a row give a line.
 * `corners` may be NULL. Neighbouring points must differ. */
GArray *sc_interpolate (const ScPoint *points, const gboolean *corners, int count, gboolean closed);
