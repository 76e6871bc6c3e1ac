/* Any shape as a chain of segments. */
#include "scene/curve-private.h"

#define FOURIER_ACCURACY 1e-6 /* of the size */

static ScCurvePoint
evaluate_as_given (gconstpointer data, double s) {
  const ScCurve *curve = data;
  return curve->evaluate (curve, s - floor (s));
}

GArray *
sc_curve_dup_chain (const ScCurve *curve) {
  if (curve->chain != NULL)
    return g_array_copy (curve->chain);
  GArray *chain = sc_chain_new ();
  int count = curve->point_count;
  if (curve->shape == SC_SHAPE_POLYGON) {
    sc_chain_add_lines (chain, curve->points, count, TRUE);
  } else if (curve->shape == SC_SHAPE_FOURIER) {
    for (int i = 0; i < count; i++)
      sc_chain_add_function (chain, evaluate_as_given, curve, (double) i / count, (i + 1.0) / count,
                             FOURIER_ACCURACY * sc_box_get_size (curve->bounds));
  } else {
    ScPoint axis = sc_point_from_degrees (curve->rotation_deg);
    ScConic conic = { curve->centre, sc_point_scale (axis, curve->radii.x),
                      sc_point_scale ((ScPoint){ -axis.y, axis.x }, curve->radii.y) };
    sc_chain_add_conic (chain, &conic, 0, 2 * G_PI);
  }
  return chain;
}
