/* More geometry of points and boxes. */
#pragma once

#include "base/numeric.h"

static inline ScPoint
sc_point_between (ScPoint a, ScPoint b, double share) {
  return sc_point_along (a, sc_point_minus (b, a), share);
}

static inline ScPoint
sc_point_scale (ScPoint a, double factor) {
  return (ScPoint){ factor * a.x, factor * a.y };
}

/* The zero vector stays zero. */
static inline ScPoint
sc_point_unit (ScPoint a) {
  double length = sc_point_length (a);
  return length > 0 ? sc_point_scale (a, 1 / length) : a;
}

/* The angle from direction a to direction b, counter-clockwise, in [−π, π]. */
static inline double
sc_point_turn (ScPoint a, ScPoint b) {
  return atan2 (sc_point_cross (a, b), sc_point_dot (a, b));
}

/* The share of the way from a to b at which that chord is nearest to the point. */
static inline double
sc_chord_project (ScPoint a, ScPoint b, ScPoint point) {
  ScPoint chord = sc_point_minus (b, a);
  double square = sc_point_dot (chord, chord);
  double share = square > 0 ? sc_point_dot (sc_point_minus (point, a), chord) / square : 0;
  return CLAMP (share, 0, 1);
}

static inline double
sc_chord_distance (ScPoint a, ScPoint b, ScPoint point) {
  return sc_point_distance (point, sc_point_between (a, b, sc_chord_project (a, b, point)));
}

/* Whether c and d lie strictly on either side of the line through a and b. */
static inline gboolean
sc_chord_separates (ScPoint a, ScPoint b, ScPoint c, ScPoint d) {
  ScPoint chord = sc_point_minus (b, a);
  return sc_point_cross (chord, sc_point_minus (c, a)) *
             sc_point_cross (chord, sc_point_minus (d, a)) <
         0;
}

static inline gboolean
sc_chords_cross (ScPoint a, ScPoint b, ScPoint c, ScPoint d) {
  return sc_chord_separates (a, b, c, d) && sc_chord_separates (c, d, a, b);
}

static inline ScBox
sc_chord_get_bounds (ScPoint a, ScPoint b, double margin) {
  return sc_box_union (sc_box_around (a, margin), sc_box_around (b, margin));
}

/* The longer side. */
static inline double
sc_box_get_size (ScBox box) {
  return MAX (box.max.x - box.min.x, box.max.y - box.min.y);
}

static inline ScBox
sc_points_get_bounds (const ScPoint *points, int count) {
  ScBox bounds = SC_BOX_EMPTY;
  for (int i = 0; i < count; i++)
    bounds = sc_box_union (bounds, sc_box_around (points[i], 0));
  return bounds;
}

/* The contents of a GArray of ScPoint. */
static inline ScPoint *
sc_points_of (const GArray *points) {
  return (ScPoint *) (void *) points->data;
}
