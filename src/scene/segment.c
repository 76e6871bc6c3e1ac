#include "scene/segment.h"

#include "scene/plane.h"

#define HALF_TURN_SLACK 1e-14 /* radii this close to the shortest give exactly half an ellipse */
#define FLATTEST_ARC 1e-7     /* chord over diameter; a flatter arc is a line */
#define MOST_CHORDS 4096
#define BOUNDS_STEPS 64
#define PROJECTION_STEPS 4

ScSegment
sc_segment_line (ScPoint start, ScPoint end) {
  return (ScSegment){ .kind = SC_SEGMENT_LINE, .start = start, .end = end };
}

ScSegment
sc_segment_cubic (ScPoint start, ScPoint first, ScPoint second, ScPoint end) {
  return (ScSegment){
    .kind = SC_SEGMENT_CUBIC, .start = start, .end = end, .controls = { first, second }
  };
}

ScSegment
sc_segment_hermite (ScCurvePoint start, ScCurvePoint end, double width) {
  return sc_segment_cubic (start.position,
                           sc_point_along (start.position, start.tangent, width / 3),
                           sc_point_along (end.position, end.tangent, -width / 3), end.position);
}

/* In coordinates where the ellipse is a unit circle, the centre lies on the chord's bisector. */
ScSegment
sc_segment_arc (ScPoint start, ScPoint radii, double rotation_deg, gboolean large,
                gboolean counter_clockwise, ScPoint end) {
  radii = (ScPoint){ fabs (radii.x), fabs (radii.y) };
  if (radii.x == 0 || radii.y == 0)
    return sc_segment_line (start, end);
  ScPoint axis = sc_point_from_degrees (rotation_deg);
  ScPoint chord = sc_point_scale (sc_point_minus (end, start), 0.5);
  ScPoint half = { sc_point_dot (axis, chord) / radii.x, sc_point_cross (axis, chord) / radii.y };
  double sine = sc_point_length (half);
  if (!isfinite (sine) || sine == 0 || (sine < FLATTEST_ARC && !large))
    return sc_segment_line (start, end);

  double growth = MAX (1, sine);
  double cosine = sine > 1 - HALF_TURN_SLACK ? 0 : (large ? -1 : 1) * sqrt (1 - sine * sine);
  double side = counter_clockwise ? 1 : -1;
  ScPoint centre = sc_point_scale ((ScPoint){ -half.y, half.x }, side * cosine / sine);
  ScConic conic = { .first = sc_point_scale (axis, growth * radii.x),
                    .second = sc_point_scale ((ScPoint){ -axis.y, axis.x }, growth * radii.y) };
  conic.centre = sc_point_along (sc_point_along (start, chord, 1), conic.first, centre.x);
  conic.centre = sc_point_along (conic.centre, conic.second, centre.y);
  return (ScSegment){ .kind = SC_SEGMENT_ARC,
                      .start = start,
                      .end = end,
                      .radii = radii,
                      .rotation_deg = rotation_deg,
                      .large = large,
                      .counter_clockwise = counter_clockwise,
                      .conic = conic,
                      .angle = atan2 (-half.y - centre.y, -half.x - centre.x),
                      .sweep = 2 * side * atan2 (sine, cosine) };
}

static ScCurvePoint
evaluate_cubic (const ScSegment *cubic, double u) {
  ScPoint middle = sc_point_between (cubic->controls[0], cubic->controls[1], u);
  ScPoint early =
      sc_point_between (sc_point_between (cubic->start, cubic->controls[0], u), middle, u);
  ScPoint late = sc_point_between (middle, sc_point_between (cubic->controls[1], cubic->end, u), u);
  /* From differences, so that a distant origin costs the tangent no digits. */
  ScPoint tangent = sc_point_minus (cubic->controls[0], cubic->start);
  tangent = sc_point_scale (tangent, 3 * (1 - u) * (1 - u));
  tangent = sc_point_along (tangent, sc_point_minus (cubic->controls[1], cubic->controls[0]),
                            6 * u * (1 - u));
  tangent = sc_point_along (tangent, sc_point_minus (cubic->end, cubic->controls[1]), 3 * u * u);
  return (ScCurvePoint){ sc_point_between (early, late, u), tangent };
}

static ScCurvePoint
evaluate_arc (const ScSegment *arc, double u) {
  double angle = arc->angle + u * arc->sweep, cosine = cos (angle), sine = sin (angle);
  const ScConic *conic = &arc->conic;
  return (ScCurvePoint){
    sc_point_along (sc_point_along (conic->centre, conic->first, cosine), conic->second, sine),
    sc_point_along (sc_point_scale (conic->first, -arc->sweep * sine), conic->second,
                    arc->sweep * cosine),
  };
}

ScCurvePoint
sc_segment_evaluate (const ScSegment *segment, double u) {
  ScCurvePoint point;
  if (segment->kind == SC_SEGMENT_CUBIC)
    point = evaluate_cubic (segment, u);
  else if (segment->kind == SC_SEGMENT_ARC)
    point = evaluate_arc (segment, u);
  else
    point = (ScCurvePoint){ sc_point_between (segment->start, segment->end, u),
                            sc_point_minus (segment->end, segment->start) };
  if (u == 0 || u == 1)
    point.position = u == 0 ? segment->start : segment->end;
  return point;
}

ScPoint
sc_segment_get_direction (const ScSegment *segment, double u) {
  /* A control point may lie on its end point, or a rounding error away from it. */
  if (segment->kind == SC_SEGMENT_CUBIC)
    u = CLAMP (u, 1e-7, 1 - 1e-7);
  ScPoint tangent = sc_segment_evaluate (segment, u).tangent;
  if (tangent.x == 0 && tangent.y == 0)
    tangent = sc_segment_evaluate (segment, u + 1e-7).tangent;
  return sc_point_unit (tangent);
}

/* Gauss–Newton, for as long as it gets closer. */
double
sc_segment_project (const ScSegment *segment, ScPoint point, double u) {
  ScCurvePoint at = sc_segment_evaluate (segment, u);
  for (int step = 0; step < PROJECTION_STEPS; step++) {
    ScPoint miss = sc_point_minus (point, at.position);
    double next = u + sc_point_dot (miss, at.tangent) / sc_point_dot (at.tangent, at.tangent);
    next = fmin (fmax (next, 0), 1);
    at = sc_segment_evaluate (segment, next);
    if (sc_point_distance (point, at.position) >= sc_point_length (miss))
      break;
    u = next;
  }
  return u;
}

static ScPoint
radii_in_use (const ScSegment *arc) {
  ScPoint grown = { sc_point_length (arc->conic.first), sc_point_length (arc->conic.second) };
  return grown.x > arc->radii.x * (1 + 1e-12) ? grown : arc->radii;
}

ScSegment
sc_segment_part (const ScSegment *segment, double from, double to) {
  ScCurvePoint start = sc_segment_evaluate (segment, from), end = sc_segment_evaluate (segment, to);
  double sweep = (to - from) * segment->sweep;
  if (segment->kind == SC_SEGMENT_ARC)
    return sc_segment_arc (start.position, radii_in_use (segment), segment->rotation_deg,
                           fabs (sweep) > G_PI, sweep > 0, end.position);
  return segment->kind == SC_SEGMENT_CUBIC ? sc_segment_hermite (start, end, to - from)
                                           : sc_segment_line (start.position, end.position);
}

ScSegment
sc_segment_with_ends (const ScSegment *segment, ScPoint start, ScPoint end) {
  if (segment->kind == SC_SEGMENT_LINE)
    return sc_segment_line (start, end);
  if (segment->kind == SC_SEGMENT_CUBIC)
    return sc_segment_cubic (
        start, sc_point_along (segment->controls[0], sc_point_minus (start, segment->start), 1),
        sc_point_along (segment->controls[1], sc_point_minus (end, segment->end), 1), end);
  /* The arc turns and grows with its chord; fixed radii would make half a circle jump. */
  ScPoint before = sc_point_minus (segment->end, segment->start);
  ScPoint after = sc_point_minus (end, start);
  ScPoint radii =
      sc_point_scale (segment->radii, sc_point_length (after) / sc_point_length (before));
  double turn = radii.x == radii.y ? 0 : sc_point_turn (before, after) * 180 / G_PI;
  return sc_segment_arc (start, radii, segment->rotation_deg + turn, segment->large,
                         segment->counter_clockwise, end);
}

/* As complex numbers, the conic is p e^{iθ} + q e^{−iθ} about its centre. */
ScPoint
sc_conic_get_radii (const ScConic *conic, double *rotation_deg) {
  ScPoint a = conic->first, b = conic->second;
  double complex p = sc_complex (a.x + b.y, a.y - b.x) / 2;
  double complex q = sc_complex (a.x - b.y, a.y + b.x) / 2;
  double larger = MAX (cabs (p), cabs (q)), smaller = MIN (cabs (p), cabs (q));
  gboolean circle = smaller <= 1e-12 * larger;
  *rotation_deg = circle ? 0 : (carg (p) + carg (q)) * 90 / G_PI;
  return circle ? (ScPoint){ larger, larger } : (ScPoint){ larger + smaller, larger - smaller };
}

ScSegment
sc_segment_transform (const ScSegment *segment, const cairo_matrix_t *matrix) {
  ScPoint start = sc_point_transform (segment->start, matrix);
  ScPoint end = sc_point_transform (segment->end, matrix);
  if (segment->kind == SC_SEGMENT_LINE)
    return sc_segment_line (start, end);
  if (segment->kind == SC_SEGMENT_CUBIC)
    return sc_segment_cubic (start, sc_point_transform (segment->controls[0], matrix),
                             sc_point_transform (segment->controls[1], matrix), end);
  ScConic conic = segment->conic;
  cairo_matrix_transform_distance (matrix, &conic.first.x, &conic.first.y);
  cairo_matrix_transform_distance (matrix, &conic.second.x, &conic.second.y);
  double rotation;
  ScPoint radii = sc_conic_get_radii (&conic, &rotation);
  gboolean mirrored = sc_point_cross (conic.first, conic.second) < 0;
  return sc_segment_arc (start, radii, rotation, segment->large,
                         mirrored != segment->counter_clockwise, end);
}

ScSegment
sc_segment_to_cubic (const ScSegment *segment) {
  double width =
      segment->kind == SC_SEGMENT_ARC ? 4 * tan (segment->sweep / 4) / segment->sweep : 1;
  return sc_segment_hermite (sc_segment_evaluate (segment, 0), sc_segment_evaluate (segment, 1),
                             width);
}

static double
second_difference (ScPoint a, ScPoint b, ScPoint c) {
  return sc_point_distance (sc_point_minus (b, a), sc_point_minus (c, b));
}

/* A chord over a step h is off by at most h² max |z″| / 8. */
int
sc_segment_count_chords (const ScSegment *segment, double tolerance) {
  const ScPoint *controls = segment->controls;
  double bend = 0;
  if (segment->kind == SC_SEGMENT_CUBIC)
    bend = 6 * fmax (second_difference (segment->start, controls[0], controls[1]),
                     second_difference (controls[0], controls[1], segment->end));
  if (segment->kind == SC_SEGMENT_ARC)
    bend = segment->sweep * segment->sweep *
           fmax (sc_point_length (segment->conic.first), sc_point_length (segment->conic.second));
  return (int) fmin (fmax (ceil (sqrt (bend / (8 * tolerance))), 1), MOST_CHORDS);
}

ScBox
sc_segment_get_bounds (const ScSegment *segment) {
  ScBox bounds = sc_chord_get_bounds (segment->start, segment->end, 0);
  for (int i = 1; segment->kind != SC_SEGMENT_LINE && i < BOUNDS_STEPS; i++) {
    ScPoint point = sc_segment_evaluate (segment, (double) i / BOUNDS_STEPS).position;
    bounds = sc_box_union (bounds, sc_box_around (point, 0));
  }
  return bounds;
}
