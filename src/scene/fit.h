/* Splines with few points through closed lists of many. */
#pragma once

#include "scene/curve.h"

/* The spline through the corners, and through as few of the other points as bring it within
 * `tolerance` of them all. Neighbouring points must differ. */
ScCurve *sc_fit_spline (const ScPoint *points, const gboolean *corners, int count, double tolerance,
                        GError **error);

/* The same for points with errors up to `tolerance`, whose corners are not known. */
ScCurve *sc_fit_rough_points (const ScPoint *points, int count, double tolerance, GError **error);
