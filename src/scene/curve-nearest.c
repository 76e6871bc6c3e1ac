#include "scene/curve-private.h"

#define BULGE 0.02 /* of its chord: more than a piece of the polyline strays from the curve */
#define HALVINGS 48

/* Halves toward the place where the distance stops falling. */
static double
descend (const ScCurve *curve, ScPoint point, double low, double high) {
  for (int step = 0; step < HALVINGS; step++) {
    double middle = (low + high) / 2;
    ScCurvePoint at = sc_curve_evaluate (curve, middle);
    *(sc_point_dot (sc_point_minus (at.position, point), at.tangent) > 0 ? &high : &low) = middle;
  }
  return (low + high) / 2;
}

ScPoint
sc_curve_find_nearest (const ScCurve *curve, ScPoint point, double *s) {
  const ScPoint *outline = curve->outline;
  double least = INFINITY, best = 0;
  for (int i = 0; i < curve->outline_count; i++)
    if (sc_point_distance (outline[i], point) < least) {
      least = sc_point_distance (outline[i], point);
      best = curve->outline_parameters[i];
    }
  for (int i = 0; i < curve->outline_count; i++) {
    double bulge = BULGE * sc_point_distance (outline[i], outline[i + 1]);
    if (sc_chord_distance (outline[i], outline[i + 1], point) - bulge > least)
      continue;
    double found =
        descend (curve, point, curve->outline_parameters[i], curve->outline_parameters[i + 1]);
    double distance = sc_point_distance (sc_curve_evaluate (curve, found).position, point);
    if (distance < least) {
      least = distance;
      best = found;
    }
  }
  if (s != NULL)
    *s = best;
  return sc_curve_evaluate (curve, best).position;
}
