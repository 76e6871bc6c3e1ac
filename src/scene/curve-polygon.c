#include "scene/curve-private.h"

static ScCurvePoint
evaluate_polygon (const ScCurve *curve, double s) {
  int count = curve->point_count, edge = MIN ((int) (s * count), count - 1);
  ScPoint side = sc_point_minus (curve->points[(edge + 1) % count], curve->points[edge]);
  return (ScCurvePoint){ sc_point_along (curve->points[edge], side, s * count - edge),
                         sc_point_scale (side, count) };
}

ScCurve *
sc_curve_new_polygon (const ScPoint *points, int count, GError **error) {
  g_autoptr (ScCurve) curve = sc_curve_alloc (SC_SHAPE_POLYGON);
  if (!sc_curve_set_points (curve, points, NULL, count, error))
    return NULL;
  for (int i = 0; i < curve->point_count; i++)
    curve->is_corner[i] = TRUE;
  sc_curve_set_knots (curve, NULL, curve->point_count);
  curve->evaluate = evaluate_polygon;
  return sc_curve_finish (g_steal_pointer (&curve), error);
}
