#include "scene/edit-private.h"

ScCurve *
sc_curve_inherit (ScCurve *curve, const ScCurve *original) {
  if (curve == NULL)
    return NULL;
  curve->condition = original->condition;
  curve->unknown_keys = g_strdup (original->unknown_keys);
  return curve;
}

ScCurve *
sc_curve_rebuild (const ScCurve *original, ScShape shape, const ScPoint *points,
                  const gboolean *corners, int count, GError **error) {
  if (shape == SC_SHAPE_SPLINE)
    return sc_curve_inherit (sc_curve_new_spline (points, corners, count, error), original);
  return sc_curve_inherit (shape == SC_SHAPE_POLYGON ? sc_curve_new_polygon (points, count, error)
                                                     : sc_curve_new_fourier (points, count, error),
                           original);
}

/* Exact for quarter turns, so that outlines on a grid stay on it. */
static cairo_matrix_t
matrix_of (ScSimilarity similarity) {
  ScPoint axis = sc_point_from_degrees (similarity.rotation_deg);
  if (fmod (similarity.rotation_deg, 90) == 0)
    axis = (ScPoint){ round (axis.x), round (axis.y) };
  axis = sc_point_scale (axis, similarity.scale);
  cairo_matrix_t matrix = { axis.x, axis.y, -axis.y, axis.x, 0, 0 };
  ScPoint drift = sc_point_minus (similarity.pivot, sc_point_transform (similarity.pivot, &matrix));
  matrix.x0 = drift.x + similarity.shift.x;
  matrix.y0 = drift.y + similarity.shift.y;
  return matrix;
}

ScPoint
sc_similarity_apply (ScSimilarity similarity, ScPoint point) {
  cairo_matrix_t matrix = matrix_of (similarity);
  return sc_point_transform (point, &matrix);
}

static ScCurve *
transform_conic (const ScCurve *curve, ScSimilarity similarity, GError **error) {
  ScPoint centre = sc_similarity_apply (similarity, curve->centre);
  ScPoint radii = sc_point_scale (curve->radii, similarity.scale);
  if (curve->shape == SC_SHAPE_CIRCLE)
    return sc_curve_new_circle (centre, radii.x, error);
  double rotation = fmod (curve->rotation_deg + similarity.rotation_deg, 360);
  return sc_curve_new_ellipse (centre, radii, rotation, error);
}

ScCurve *
sc_curve_transform (const ScCurve *curve, ScSimilarity similarity, GError **error) {
  if (curve->shape <= SC_SHAPE_ELLIPSE)
    return sc_curve_inherit (transform_conic (curve, similarity, error), curve);
  cairo_matrix_t matrix = matrix_of (similarity);
  if (curve->shape == SC_SHAPE_PATH) {
    g_autoptr (GArray) chain = sc_curve_dup_chain (curve);
    sc_chain_transform (chain, &matrix);
    return sc_curve_inherit (sc_curve_new_path (chain, error), curve);
  }
  g_autofree ScPoint *points = g_new0 (ScPoint, curve->point_count);
  for (int i = 0; i < curve->point_count; i++)
    points[i] = sc_point_transform (curve->points[i], &matrix);
  return sc_curve_rebuild (curve, curve->shape, points, curve->is_corner, curve->point_count,
                           error);
}

ScCurve *
sc_curve_translate (const ScCurve *curve, ScPoint shift, GError **error) {
  return sc_curve_transform (curve, (ScSimilarity){ .shift = shift, .scale = 1 }, error);
}
