/* Which curve a closed list of points stands for: where it has corners, and where it is smooth. */
#pragma once

#include "scene/curve.h"

/* A polygon for a few sharp points, and otherwise a spline with its corners. A long list is
 * thinned, and a noisy one smoothed to within *smoothing, which is otherwise 0. */
ScCurve *sc_curve_new_from_points (const ScPoint *points, int count, double *smoothing,
                                   GError **error);

/* The spline that a closed chain of many short lines was flattened from; NULL for any other chain.
 * It stays within 0.25% of the size from the lines. */
ScCurve *sc_curve_new_from_facets (const GArray *chain);
