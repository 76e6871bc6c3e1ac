/* SPLINE: a rational B-spline of any degree, or the cubic through fit points. */
#include "formats/outline/dxf.h"

#include "scene/interpolate.h"
#include "scene/plane.h"

#define HIGHEST_DEGREE 25
#define ACCURACY 1e-6 /* of the size of the control points' box */

enum {
  SPLINE_CLOSED = 1,
  SPLINE_PERIODIC = 2
};

typedef struct {
  int degree;
  GArray *knots, *points, *weights;
  int span; /* from knot `span` to the next */
} Nurbs;

static double
knot_at (const Nurbs *nurbs, int index) {
  return g_array_index (nurbs->knots, double, index);
}

/* De Boor's algorithm on (w z, w). Its last two points also give the derivative. */
static ScCurvePoint
evaluate_span (gconstpointer data, double t) {
  const Nurbs *nurbs = data;
  int degree = nurbs->degree, first = nurbs->span - degree;
  ScPoint origin = sc_points_of (nurbs->points)[first];
  ScPoint z[HIGHEST_DEGREE + 1] = { 0 }, z_slope = { 0, 0 };
  double w[HIGHEST_DEGREE + 1] = { 0 }, w_slope = 0;
  for (int j = 0; j <= degree; j++) {
    w[j] = nurbs->weights->len > 0 ? g_array_index (nurbs->weights, double, first + j) : 1;
    z[j] = sc_point_scale (sc_point_minus (sc_points_of (nurbs->points)[first + j], origin), w[j]);
  }
  for (int level = 1; level <= degree; level++)
    for (int j = degree; j >= level; j--) {
      double from = knot_at (nurbs, first + j);
      double width = knot_at (nurbs, nurbs->span + j - level + 1) - from;
      z_slope = sc_point_scale (sc_point_minus (z[j], z[j - 1]), degree / width);
      w_slope = (w[j] - w[j - 1]) * degree / width;
      z[j] = sc_point_between (z[j - 1], z[j], (t - from) / width);
      w[j] = w[j - 1] + (w[j] - w[j - 1]) * (t - from) / width;
    }
  ScPoint offset = sc_point_scale (z[degree], 1 / w[degree]);
  return (
      ScCurvePoint){ sc_point_along (origin, offset, 1),
                     sc_point_scale (sc_point_along (z_slope, offset, -w_slope), 1 / w[degree]) };
}

/* Some programs give a periodic spline one lap of points and knots only. */
static void
unroll (Nurbs *nurbs) {
  int count = (int) nurbs->points->len;
  double period = knot_at (nurbs, count) - knot_at (nurbs, 0);
  for (int i = 0; i < nurbs->degree; i++) {
    ScPoint point = sc_points_of (nurbs->points)[i];
    double weight = nurbs->weights->len > 0 ? g_array_index (nurbs->weights, double, i) : 1;
    double before = knot_at (nurbs, count - 1) - period;
    double after = knot_at (nurbs, (int) nurbs->knots->len - count) + period;
    g_array_append_val (nurbs->points, point);
    g_array_append_vals (nurbs->weights, &weight, nurbs->weights->len > 0 ? 1 : 0);
    g_array_append_val (nurbs->knots, after);
    g_array_prepend_val (nurbs->knots, before);
  }
}

/* Without knots, equal spans: round a closed spline, or from end point to end point. */
static void
supply_knots (Nurbs *nurbs, gboolean closed) {
  int count = (int) nurbs->points->len, degree = nurbs->degree;
  for (int i = 0; i <= count + (closed ? 0 : degree); i++) {
    double knot = closed ? i : CLAMP (i, degree, count);
    g_array_append_val (nurbs->knots, knot);
  }
}

static gboolean
prepare (Nurbs *nurbs, gboolean closed, GError **error) {
  guint count = nurbs->points->len;
  if (nurbs->degree < 1 || nurbs->degree > HIGHEST_DEGREE || count <= (guint) nurbs->degree)
    return sc_fail (error, SC_ERROR_INPUT,
                    _ ("a SPLINE needs a degree from 1 to %d, and more control points than that."),
                    HIGHEST_DEGREE);
  if (nurbs->weights->len != 0 && nurbs->weights->len != count)
    return sc_fail (error, SC_ERROR_INPUT, _ ("the SPLINE has %u weights for %u control points."),
                    nurbs->weights->len, count);
  if (nurbs->knots->len == 0)
    supply_knots (nurbs, closed);
  if (closed && nurbs->knots->len == count + 1)
    unroll (nurbs);
  if (nurbs->knots->len != nurbs->points->len + nurbs->degree + 1)
    return sc_fail (error, SC_ERROR_INPUT, _ ("the SPLINE has %u knots, and needs %u."),
                    nurbs->knots->len, count + nurbs->degree + 1);
  for (guint i = 1; i < nurbs->knots->len; i++)
    if (knot_at (nurbs, (int) i) < knot_at (nurbs, (int) i - 1))
      return sc_fail (error, SC_ERROR_INPUT, _ ("the SPLINE’s knots must not decrease."));
  for (guint i = 0; i < nurbs->weights->len; i++)
    if (g_array_index (nurbs->weights, double, i) <= 0)
      return sc_fail (error, SC_ERROR_INPUT, _ ("the SPLINE’s weights must be above 0."));
  return TRUE;
}

static gboolean
is_straight (const Nurbs *nurbs, double tolerance) {
  const ScPoint *points = sc_points_of (nurbs->points) + nurbs->span - nurbs->degree;
  for (int j = 1; j < nurbs->degree; j++)
    if (sc_chord_distance (points[0], points[nurbs->degree], points[j]) > tolerance)
      return FALSE;
  return TRUE;
}

static void
add_spans (Nurbs *nurbs, GArray *chain) {
  int count = (int) nurbs->points->len;
  double tolerance =
      ACCURACY * sc_box_get_size (sc_points_get_bounds (sc_points_of (nurbs->points), count));
  for (nurbs->span = nurbs->degree; nurbs->span < count && chain->len <= SC_DRAWING_MOST_SEGMENTS;
       nurbs->span++) {
    double from = knot_at (nurbs, nurbs->span), to = knot_at (nurbs, nurbs->span + 1);
    if (to == from)
      continue;
    if (is_straight (nurbs, tolerance))
      sc_chain_add (chain, sc_segment_line (evaluate_span (nurbs, from).position,
                                            evaluate_span (nurbs, to).position));
    else
      sc_chain_add_function (chain, evaluate_span, nurbs, from, to, tolerance);
  }
}

static void
read_fit_points (const ScDxfGroup *record, gboolean closed, GArray *chain) {
  g_autoptr (GArray) given = sc_dxf_dup_points (record, 11);
  ScPoint *points = sc_points_of (given);
  double same = 1e-9 * sc_box_get_size (sc_points_get_bounds (points, (int) given->len));
  int count = 0;
  for (guint i = 0; i < given->len; i++)
    if (count == 0 || sc_point_distance (points[i], points[count - 1]) > same)
      points[count++] = points[i];
  if (count < 2)
    return;
  if (closed && sc_point_distance (points[0], points[count - 1]) <= same)
    count--;
  g_autoptr (GArray) spline =
      closed ? sc_interpolate (points, NULL, count)
             : sc_interpolate_open (points, count, sc_point_unit (sc_dxf_get_point (record, 12)),
                                    sc_point_unit (sc_dxf_get_point (record, 13)));
  g_array_append_vals (chain, spline->data, spline->len);
}

gboolean
sc_dxf_read_spline (const ScDxfGroup *record, GArray *chain, gboolean *closed, GError **error) {
  *closed = (sc_dxf_get_integer (record, 70, 0) & (SPLINE_CLOSED | SPLINE_PERIODIC)) != 0;
  g_autoptr (GArray) knots = sc_dxf_dup_numbers (record, 40);
  g_autoptr (GArray) weights = sc_dxf_dup_numbers (record, 41);
  g_autoptr (GArray) points = sc_dxf_dup_points (record, 10);
  Nurbs nurbs = { sc_dxf_get_integer (record, 71, 3), knots, points, weights, 0 };
  if (points->len == 0)
    read_fit_points (record, *closed, chain);
  else if (prepare (&nurbs, *closed, error))
    add_spans (&nurbs, chain);
  else
    return FALSE;
  return TRUE;
}
