/* Editing outlines. Curves never change: each function returns a new one, with the boundary
 * condition and unknown keys of the old, quickly enough for every motion of a pointer. It returns
 * NULL, with a message that has no capital or full stop, if the result would be flat, too small or
 * too large; a drag can then keep its last good curve. An outline that crosses itself is returned,
 * and is a fault of its scene. During a gesture, edit the curve from its start, so that rounding
 * and conversions do not add up. */
#pragma once

#include "scene/curve.h"

/* p ↦ pivot + shift + scale · R(rotation) (p − pivot), with scale > 0. */
typedef struct {
  ScPoint pivot, shift;
  double rotation_deg, scale;
} ScSimilarity;

ScPoint sc_similarity_apply (ScSimilarity similarity, ScPoint point);

/* Keeps the kind of shape and the numbering of its controls. */
ScCurve *sc_curve_transform (const ScCurve *curve, ScSimilarity similarity, GError **error);
ScCurve *sc_curve_translate (const ScCurve *curve, ScPoint shift, GError **error);

/* Gives a curve that was just made, or NULL, the boundary condition and unknown keys of the one it
 * replaces; returns it. */
ScCurve *sc_curve_inherit (ScCurve *curve, const ScCurve *original);

typedef enum {
  SC_CONTROL_SMOOTH,
  SC_CONTROL_CORNER,
  SC_CONTROL_RADIUS, /* one of the four ends of a circle's or ellipse's axes */
} ScControlKind;

typedef struct {
  ScPoint position; /* always on the outline */
  ScControlKind kind;
} ScControl;

/* A GArray of ScControl: the points of a polygon, spline or Fourier curve, or a path's nodes. */
GArray *sc_curve_list_controls (const ScCurve *curve);

/* Keeps the kind of shape, and the numbering unless the control lands on its neighbour. A radius
 * handle changes its radius only. A path's node takes its tangents along. */
ScCurve *sc_curve_move_control (const ScCurve *curve, int index, ScPoint to, GError **error);

/* Adds a control at the place of the outline nearest to `near`; *index, unless NULL, gets its
 * number. Only a spline changes its course, slightly. A circle or ellipse becomes a path, and a
 * Fourier curve spaces all its points anew. */
ScCurve *sc_curve_insert_control (const ScCurve *curve, ScPoint near, int *index, GError **error);

/* A circle or ellipse becomes a path. */
ScCurve *sc_curve_remove_control (const ScCurve *curve, int index, GError **error);

/* Makes a control a corner, or smooth. Polygons and Fourier curves become splines, the latter with
 * more points and so other numbers; circles and ellipses become paths. */
ScCurve *sc_curve_set_corner (const ScCurve *curve, int index, gboolean corner, GError **error);

/* A closed spline with few points that follows a freehand stroke. Wobbles up to `tolerance`, about
 * three pixels, are smoothed away; sharp turns become corners; a tail that runs past the start is
 * cut off, and a gap is bridged. */
ScCurve *sc_curve_new_from_stroke (const ScPoint *points, int count, double tolerance,
                                   GError **error);
