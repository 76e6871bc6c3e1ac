#include "scene/curve-private.h"
#include "scene/interpolate.h"

static ScCurvePoint
evaluate_spline (const ScCurve *curve, double s) {
  double u;
  int piece = sc_curve_find_piece (curve, s, &u);
  ScCurvePoint point = sc_segment_evaluate (sc_chain_get (curve->chain, piece), u);
  point.tangent =
      sc_point_scale (point.tangent, 1 / (curve->knots[piece + 1] - curve->knots[piece]));
  return point;
}

ScCurve *
sc_curve_new_spline (const ScPoint *points, const gboolean *corners, int count, GError **error) {
  g_autoptr (ScCurve) curve = sc_curve_alloc (SC_SHAPE_SPLINE);
  if (!sc_curve_set_points (curve, points, corners, count, error))
    return NULL;
  count = curve->point_count;
  g_autofree double *chords = g_new (double, count);
  for (int i = 0; i < count; i++)
    chords[i] = sc_point_distance (curve->points[i], curve->points[(i + 1) % count]);
  sc_curve_set_knots (curve, chords, count);
  curve->chain = sc_interpolate (curve->points, curve->is_corner, count);
  curve->evaluate = evaluate_spline;
  return sc_curve_finish (g_steal_pointer (&curve), error);
}
