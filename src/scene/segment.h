/* The pieces of a path: lines, cubic Béziers and elliptical arcs, each in a parameter u from 0
 * to 1. */
#pragma once

#include "base/numeric.h"

#include <cairo.h>

typedef struct {
  ScPoint position;
  ScPoint tangent; /* the derivative by the parameter; at a corner, that of either side */
} ScCurvePoint;

typedef enum {
  SC_SEGMENT_LINE,
  SC_SEGMENT_CUBIC,
  SC_SEGMENT_ARC,
} ScSegmentKind;

/* The points centre + first·cos θ + second·sin θ. */
typedef struct {
  ScPoint centre, first, second;
} ScConic;

typedef struct {
  ScSegmentKind kind;
  ScPoint start, end;
  ScPoint controls[2]; /* of a cubic */

  /* An arc as SVG gives it, which is what gets saved, and what follows from that. */
  ScPoint radii;
  double rotation_deg;
  gboolean large, counter_clockwise;
  ScConic conic;
  double angle, sweep; /* θ = angle + u·sweep */
} ScSegment;

ScSegment sc_segment_line (ScPoint start, ScPoint end);
ScSegment sc_segment_cubic (ScPoint start, ScPoint first, ScPoint second, ScPoint end);

/* The cubic with these derivatives at its ends, by a parameter that runs over `width`. */
ScSegment sc_segment_hermite (ScCurvePoint start, ScCurvePoint end, double width);

/* By SVG's rules: radii too short for the chord grow, and a zero radius gives a line. */
ScSegment sc_segment_arc (ScPoint start, ScPoint radii, double rotation_deg, gboolean large,
                          gboolean counter_clockwise, ScPoint end);

ScCurvePoint sc_segment_evaluate (const ScSegment *segment, double u);

/* The unit tangent, also where the derivative vanishes. */
ScPoint sc_segment_get_direction (const ScSegment *segment, double u);

/* The parameter of the place nearest to a point close to the segment, from a guess at it. */
double sc_segment_project (const ScSegment *segment, ScPoint point, double u);

/* From u = from to u = to, which may run backwards. */
ScSegment sc_segment_part (const ScSegment *segment, double from, double to);

/* With other end points; a cubic's controls follow their ends. */
ScSegment sc_segment_with_ends (const ScSegment *segment, ScPoint start, ScPoint end);
ScSegment sc_segment_transform (const ScSegment *segment, const cairo_matrix_t *matrix);

/* Exact for a line; for an arc of a quarter turn, within 3e-4 of the radius. */
ScSegment sc_segment_to_cubic (const ScSegment *segment);

/* How many equal steps in u keep the chords within `tolerance` of the segment. */
int sc_segment_count_chords (const ScSegment *segment, double tolerance);

/* Exact for lines, and otherwise short by at most 0.1% of its size. */
ScBox sc_segment_get_bounds (const ScSegment *segment);

/* The half axes, the longer first, and the direction of that one. */
ScPoint sc_conic_get_radii (const ScConic *conic, double *rotation_deg);

static inline ScPoint
sc_point_transform (ScPoint point, const cairo_matrix_t *matrix) {
  cairo_matrix_transform_point (matrix, &point.x, &point.y);
  return point;
}
