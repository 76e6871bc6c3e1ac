/* What the shapes share. */
#pragma once

#include "scene/curve.h"
#include "scene/plane.h"

#define SC_SAME_POINT 1e-9 /* of an outline's size */

ScCurve *sc_curve_alloc (ScShape shape);

/* Copies the points, each run of repeated ones once. `corners` may be NULL for none. */
gboolean sc_curve_set_points (ScCurve *curve, const ScPoint *points, const gboolean *corners,
                              int count, GError **error);

/* Gives a curve `count` pieces in which it is smooth, each with a share of s in proportion to its
 * weight, or an equal share if there are no weights. */
void sc_curve_set_knots (ScCurve *curve, const double *weights, int count);

/* Orients and measures a curve whose description, knots and evaluate are set. Takes the reference;
 * NULL if the curve is unusable. */
ScCurve *sc_curve_finish (ScCurve *curve, GError **error);

/* The piece that holds s, in the direction of the description, and how far along it s lies. */
int sc_curve_find_piece (const ScCurve *curve, double s, double *share);

/* The same for a path, with the segment's own parameter. */
int sc_path_find_segment (const ScCurve *curve, double s, double *u);
