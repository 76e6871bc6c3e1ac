/* The outline of an obstacle: a closed, counter-clockwise curve in its own parameter s, period 1.
 * An outline given clockwise is run backwards from the same starting point. */
#pragma once

#include "base/error.h"
#include "base/numeric.h"

/* Limits on what a scene may hold. Lengths keep single-precision entries far from overflow. */
#define SC_LARGEST_LENGTH 1e12
#define SC_SMALLEST_LENGTH 1e-12
#define SC_MOST_POINTS 2000

typedef enum {
  SC_SHAPE_CIRCLE,
  SC_SHAPE_ELLIPSE,
  SC_SHAPE_POLYGON,
  SC_SHAPE_FOURIER,
} ScShape;

typedef struct {
  ScPoint position;
  ScPoint tangent; /* the derivative by the parameter; at a corner, that of either side */
} ScCurvePoint;

typedef struct ScCurve ScCurve;
struct ScCurve {
  ScShape shape;
  char *fingerprint; /* equal for equal curves */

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
  int term_count;
  double complex *terms;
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

/* For any real s. */
ScCurvePoint sc_curve_evaluate (const ScCurve *curve, double s);

/* Whether the point lies inside the curve itself, however close to it. */
gboolean sc_curve_contains (const ScCurve *curve, ScPoint point);

/* The translated name of a shape. */
const char *sc_shape_get_label (ScShape shape);
