/* Polygons: the terms are the vertices. */
#include "scene/curve-private.h"

#define SAME_POINT 1e-9 /* of the polygon's size */

static ScCurvePoint
evaluate_polygon (const ScCurve *curve, double s) {
  int count = curve->term_count, edge = MIN ((int) (s * count), count - 1);
  double complex side = curve->terms[(edge + 1) % count] - curve->terms[edge];
  double complex place = curve->terms[edge] + (s * count - edge) * side;
  return (ScCurvePoint){ { creal (place), cimag (place) },
                         { count * creal (side), count * cimag (side) } };
}

ScCurve *
sc_curve_new_polygon (const ScPoint *points, int count, GError **error) {
  double size = 0;
  for (int i = 0; i < count; i++)
    size = MAX (size, sc_point_distance (points[i], points[0]));

  g_autofree ScPoint *vertices = g_new (ScPoint, count);
  int kept = 0;
  for (int i = 0; i < count; i++)
    if (kept == 0 || sc_point_distance (points[i], vertices[kept - 1]) > SAME_POINT * size)
      vertices[kept++] = points[i];
  while (kept > 1 && sc_point_distance (vertices[0], vertices[kept - 1]) <= SAME_POINT * size)
    kept--;
  if (kept < 3) {
    sc_fail (error, SC_ERROR_INPUT, _("a polygon needs at least 3 different points"));
    return NULL;
  }

  ScCurve *curve = sc_curve_alloc (SC_SHAPE_POLYGON, kept, kept);
  for (int i = 0; i < kept; i++) {
    curve->terms[i] = vertices[i].x + I * vertices[i].y;
    curve->corners[i] = (double) i / kept;
  }
  curve->evaluate = evaluate_polygon;
  return sc_curve_finish (curve, kept, error);
}
