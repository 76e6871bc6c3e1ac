/* The plainest shape along a closed chain. */
#include "scene/fit.h"
#include "scene/plane.h"
#include "scene/silhouette.h"

#define SAME_CONIC 1e-7        /* of the radius */
#define LOOSEST_FIT 2e-3       /* of the size */
#define REFIT_CORNER_TURN 0.35 /* radians */

static gboolean
lies_on (const ScConic *conic, ScPoint point) {
  ScPoint arm = sc_point_minus (point, conic->centre);
  ScPoint unit = { sc_point_dot (arm, conic->first) / sc_point_dot (conic->first, conic->first),
                   sc_point_dot (arm, conic->second) /
                       sc_point_dot (conic->second, conic->second) };
  return fabs (sc_point_length (unit) - 1) <= SAME_CONIC;
}

static gboolean
is_one_conic (const GArray *chain) {
  for (guint i = 0; i < chain->len; i++)
    for (int step = 0; step < 4; step++)
      if (sc_chain_get (chain, i)->kind != SC_SEGMENT_ARC ||
          !lies_on (&sc_chain_get (chain, 0)->conic,
                    sc_segment_evaluate (sc_chain_get (chain, i), step / 4.0).position))
        return FALSE;
  return TRUE;
}

/* Drops the digits below 1e-12 of the size, which are rounding errors from the arcs. */
static ScPoint
tidy (ScPoint point, double size) {
  double scale = pow (10, fmax (12 - ceil (log10 (size)), 0));
  return (ScPoint){ round (point.x * scale) / scale, round (point.y * scale) / scale };
}

static ScCurve *
new_conic (const ScConic *conic, GError **error) {
  double rotation;
  ScPoint radii = sc_conic_get_radii (conic, &rotation), centre = tidy (conic->centre, radii.x);
  radii = tidy (radii, radii.y);
  return radii.x == radii.y ? sc_curve_new_circle (centre, radii.x, error)
                            : sc_curve_new_ellipse (centre, radii, rotation, error);
}

static ScCurve *
refit (const GArray *chain, double *deviation, GError **error) {
  double size = sc_box_get_size (sc_chain_get_bounds (chain));
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (ScPoint));
  g_autoptr (GArray) corners = g_array_new (FALSE, FALSE, sizeof (gboolean));
  for (guint i = 0; i < chain->len; i++) {
    const ScSegment *segment = sc_chain_get (chain, i);
    int steps = sc_segment_count_chords (segment, 0.1 * SC_SILHOUETTE_ACCURACY * size);
    steps += (int) (sc_point_distance (segment->start, segment->end) / (LOOSEST_FIT * size));
    for (int step = 0; step < steps; step++) {
      ScPoint point = sc_segment_evaluate (segment, (double) step / steps).position;
      gboolean corner = step == 0 && fabs (sc_chain_get_turn (chain, i)) > REFIT_CORNER_TURN;
      g_array_append_val (points, point);
      g_array_append_val (corners, corner);
    }
  }
  const double shares[] = { SC_SILHOUETTE_ACCURACY, 5e-4, LOOSEST_FIT };
  for (size_t i = 0; i < G_N_ELEMENTS (shares); i++) {
    *deviation = shares[i] * size;
    ScCurve *curve =
        sc_fit_spline (sc_points_of (points), (const gboolean *) (void *) corners->data,
                       (int) points->len, *deviation, NULL);
    if (curve != NULL)
      return curve;
  }
  sc_fail (error, SC_ERROR_LIMIT,
           _ ("an outline of %u segments is too detailed for the limit of %d points"), chain->len,
           SC_MOST_POINTS);
  return NULL;
}

ScCurve *
sc_curve_new_from_chain (const GArray *chain, double *deviation, GError **error) {
  *deviation = 0;
  if (is_one_conic (chain))
    return new_conic (&sc_chain_get (chain, 0)->conic, error);
  if (chain->len > SC_MOST_POINTS)
    return refit (chain, deviation, error);
  g_autofree ScPoint *points = g_new (ScPoint, chain->len);
  for (guint i = 0; i < chain->len; i++) {
    if (sc_chain_get (chain, i)->kind != SC_SEGMENT_LINE)
      return sc_curve_new_path (chain, error);
    points[i] = sc_chain_get (chain, i)->start;
  }
  return sc_curve_new_polygon (points, (int) chain->len, error);
}
