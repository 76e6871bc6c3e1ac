/* The outline of an obstacle: a closed, counter-clockwise curve in its own parameter s, period 1.
 * An outline given clockwise is run backwards from the same starting point. */
#pragma once

#include "base/error.h"
#include "scene/chain.h"

/* Limits on what a scene may hold. Lengths keep single-precision entries far from overflow. */
#define SC_LARGEST_LENGTH 1e12
#define SC_SMALLEST_LENGTH 1e-12
#define SC_MOST_POINTS 2000 /* of one outline; also a path's segments */

#define SC_PATH_CORNER_DEG 5 /* a path's join that turns by more is a corner */

typedef enum {
  SC_SHAPE_CIRCLE,
  SC_SHAPE_ELLIPSE,
  SC_SHAPE_POLYGON,
  SC_SHAPE_FOURIER,
  SC_SHAPE_SPLINE,
  SC_SHAPE_PATH,
} ScShape;

typedef enum {
  SC_BOUNDARY_SOFT, /* the total field is zero */
  SC_BOUNDARY_HARD, /* its normal derivative is */
} ScBoundaryCondition;

typedef struct ScCurve ScCurve;
struct ScCurve {
  ScShape shape;
  ScBoundaryCondition condition;
  char *fingerprint; /* equal for equal outlines, whatever their conditions */

  /* The description that it was made from, in the order given, without repeated points. */
  ScPoint centre, radii; /* of a circle, whose radii are equal, or an ellipse */
  double rotation_deg;
  int point_count; /* of a polygon, Fourier curve or spline; a path's are its segments' starts */
  ScPoint *points;
  gboolean *is_corner; /* for each point */
  GArray *chain;       /* of a spline or path: the ScSegment from each point to the next */
  char *unknown_keys;  /* a JSON object of what its file held besides, or NULL */

  int corner_count;
  double *corners; /* increasing, in [0, 1) */

  /* A polyline close to the curve, with every corner; entry outline_count repeats entry 0. */
  int outline_count;
  ScPoint *outline;
  double *outline_parameters;

  double area, perimeter;
  ScPoint centroid;
  ScBox bounds;

  /* Private to the shapes. */
  ScCurvePoint (*evaluate) (const ScCurve *curve, double s);
  int knot_count; /* s is cut into this many smooth pieces, in the description's direction */
  double *knots;
  GArray *stations; /* a path's table of arc lengths */
  int term_count;
  double complex *terms;
  GArray *samples; /* of a long series: ScCurvePoint at equal steps, less the constant term */
  gboolean reversed;
};
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScCurve, sc_unref)

/* s is the angle from the first axis, in turns. */
ScCurve *sc_curve_new_circle (ScPoint centre, double radius, GError **error);
ScCurve *sc_curve_new_ellipse (ScPoint centre, ScPoint radii, double rotation_deg, GError **error);

/* Each edge has an equal share of s. Repeated points count once. */
ScCurve *sc_curve_new_polygon (const ScPoint *points, int count, GError **error);

/* The trigonometric interpolant through points at s = j / count; the Nyquist term is a cosine. */
ScCurve *sc_curve_new_fourier (const ScPoint *points, int count, GError **error);

/* The closed cubic spline through the points, with s in proportion to chord length. It has natural
 * ends at the points whose flag in `corners` is set; NULL sets none. */
ScCurve *sc_curve_new_spline (const ScPoint *points, const gboolean *corners, int count,
                              GError **error);

/* From a closed chain, or from SVG path data with one closed subpath; s is arc length. */
ScCurve *sc_curve_new_path (const GArray *chain, GError **error);
ScCurve *sc_curve_new_path_from_data (const char *data, GError **error);

/* The same outline with this boundary condition. New curves are soft. */
ScCurve *sc_curve_with_condition (const ScCurve *curve, ScBoundaryCondition condition);

/* Any outline as a closed chain, in the description's direction. It is exact, except that cubics
 * follow a Fourier curve to 1e-6 of its size. */
GArray *sc_curve_dup_chain (const ScCurve *curve);

/* What it turns about: a circle's or ellipse's exact centre, or else the centroid. */
static inline ScPoint
sc_curve_get_centre (const ScCurve *curve) {
  return curve->shape <= SC_SHAPE_ELLIPSE ? curve->centre : curve->centroid;
}

/* For any real s. */
ScCurvePoint sc_curve_evaluate (const ScCurve *curve, double s);

/* Whether the point lies inside the curve itself, however close to it. */
gboolean sc_curve_contains (const ScCurve *curve, ScPoint point);

/* The point of the curve nearest to `point`. Its parameter goes to *s, unless that is NULL. */
ScPoint sc_curve_find_nearest (const ScCurve *curve, ScPoint point, double *s);

/* The translated name of a shape. */
const char *sc_shape_get_label (ScShape shape);
