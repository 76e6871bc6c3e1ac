/* The map from a position x, counted in elements, to the curve's own parameter, for a mesh by
 * points per wavelength. It is smooth between corners and flat to second order at sharp ones,
 * which lie midway between collocation points. All refinement is in this map, so the splines stay
 * uniform. */
#pragma once

#include "bem/sizing.h"

typedef struct ScGrading ScGrading;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScGrading, sc_unref)

/* The number of elements, found without allocating them. `samples` comes from sc_sizing_new. */
double sc_grading_count (const GArray *samples, const ScSettings *settings);

ScGrading *sc_grading_new (const ScCurve *curve, const GArray *samples, const ScSettings *settings);

/* s(x) and ds/dx, for any real x: s grows by 1 with each lap. */
double sc_grading_evaluate (const ScGrading *grading, double x, double *slope);

/* The position x, within about a lap of 0, of the corner that the curve has at s. */
double sc_grading_find_corner (const ScGrading *grading, double s);
