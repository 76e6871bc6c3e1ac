#include "base/gauss.h"
#include "scene/curve-private.h"

#define OUTLINE_TURN 0.03 /* radians that the tangent may turn along one outline segment */
#define OUTLINE_DEPTH 10
#define CONTAINS_DEPTH 40
#define INSIDE                                                                                     \
  1e-5 /* of a segment: a step into it, so that a corner's tangent is that segment's               \
        */

static void
clear_curve (gpointer data) {
  ScCurve *curve = data;
  g_free (curve->fingerprint);
  g_free (curve->corners);
  g_free (curve->outline);
  g_free (curve->outline_parameters);
  g_free (curve->points);
  g_free (curve->is_corner);
  g_clear_pointer (&curve->chain, g_array_unref);
  g_free (curve->unknown_keys);
  g_free (curve->knots);
  g_clear_pointer (&curve->stations, g_array_unref);
  g_free (curve->terms);
  g_clear_pointer (&curve->samples, g_array_unref);
}

ScCurve *
sc_curve_alloc (ScShape shape) {
  ScCurve *curve = sc_shared_new (sizeof (ScCurve), clear_curve);
  curve->shape = shape;
  return curve;
}

static gpointer
dup_items (gconstpointer items, int count, size_t size) {
  return g_memdup2 (items, count * size);
}

ScCurve *
sc_curve_with_condition (const ScCurve *curve, ScBoundaryCondition condition) {
  if (curve->condition == condition)
    return sc_ref (curve);
  ScCurve *copy = sc_curve_alloc (curve->shape);
  *copy = *curve;
  copy->condition = condition;
  copy->fingerprint = g_strdup (curve->fingerprint);
  copy->corners = dup_items (curve->corners, curve->corner_count, sizeof (double));
  copy->outline = dup_items (curve->outline, curve->outline_count + 1, sizeof (ScPoint));
  copy->outline_parameters =
      dup_items (curve->outline_parameters, curve->outline_count + 1, sizeof (double));
  copy->points = dup_items (curve->points, curve->point_count, sizeof (ScPoint));
  copy->is_corner = dup_items (curve->is_corner, curve->point_count, sizeof (gboolean));
  copy->chain = curve->chain != NULL ? g_array_ref (curve->chain) : NULL;
  copy->unknown_keys = g_strdup (curve->unknown_keys);
  copy->knots = dup_items (curve->knots, curve->knot_count + 1, sizeof (double));
  copy->stations = curve->stations != NULL ? g_array_ref (curve->stations) : NULL;
  copy->terms = dup_items (curve->terms, curve->term_count, sizeof (double complex));
  copy->samples = curve->samples != NULL ? g_array_ref (curve->samples) : NULL;
  return copy;
}

gboolean
sc_curve_set_points (ScCurve *curve, const ScPoint *points, const gboolean *corners, int count,
                     GError **error) {
  double same = SC_SAME_POINT * sc_box_get_size (sc_points_get_bounds (points, count));
  curve->points = g_new (ScPoint, count);
  curve->is_corner = g_new0 (gboolean, count);
  int kept = 0;
  for (int i = 0; i < count; i++) {
    if (kept == 0 || sc_point_distance (points[i], curve->points[kept - 1]) > same)
      curve->points[kept++] = points[i];
    curve->is_corner[kept - 1] |= corners != NULL && corners[i];
  }
  while (kept > 1 && sc_point_distance (points[0], curve->points[kept - 1]) <= same)
    curve->is_corner[0] |= curve->is_corner[--kept];
  curve->point_count = kept;
  return kept >= 3 ||
         sc_fail (error, SC_ERROR_INPUT, _ ("an outline needs at least 3 different points"));
}

void
sc_curve_set_knots (ScCurve *curve, const double *weights, int count) {
  curve->knot_count = count;
  curve->knots = g_new0 (double, count + 1);
  for (int i = 0; i < count; i++)
    curve->knots[i + 1] = curve->knots[i] + (weights != NULL ? weights[i] : 1);
  for (int i = 1; i <= count; i++)
    curve->knots[i] /= curve->knots[count];
}

int
sc_curve_find_piece (const ScCurve *curve, double s, double *share) {
  int piece = sc_search_sorted (curve->knots, curve->knot_count, s);
  *share = (s - curve->knots[piece]) / (curve->knots[piece + 1] - curve->knots[piece]);
  return piece;
}

ScCurvePoint
sc_curve_evaluate (const ScCurve *curve, double s) {
  if (curve->reversed)
    s = -s;
  ScCurvePoint point = curve->evaluate (curve, s - floor (s));
  if (curve->reversed)
    point.tangent = (ScPoint){ -point.tangent.x, -point.tangent.y };
  return point;
}

static void
trace_segment (const ScCurve *curve, double from, double to, int depth, GArray *parameters) {
  ScPoint start = sc_curve_evaluate (curve, from + INSIDE * (to - from)).tangent;
  ScPoint middle = sc_curve_evaluate (curve, (from + to) / 2).tangent;
  ScPoint end = sc_curve_evaluate (curve, to - INSIDE * (to - from)).tangent;
  double turn = fabs (sc_point_turn (start, middle)) + fabs (sc_point_turn (middle, end));
  if (turn > OUTLINE_TURN && depth < OUTLINE_DEPTH) {
    trace_segment (curve, from, (from + to) / 2, depth + 1, parameters);
    trace_segment (curve, (from + to) / 2, to, depth + 1, parameters);
  } else {
    g_array_append_val (parameters, to);
  }
}

static void
trace_outline (ScCurve *curve) {
  GArray *parameters = g_array_new (FALSE, TRUE, sizeof (double));
  g_array_set_size (parameters, 1);
  for (int i = 0; i < curve->knot_count; i++)
    trace_segment (curve, curve->knots[i], curve->knots[i + 1], 0, parameters);
  curve->outline_count = (int) parameters->len - 1;
  curve->outline_parameters = (void *) g_array_free (parameters, FALSE);
  curve->outline = g_new0 (ScPoint, curve->outline_count + 1);
  curve->bounds = SC_BOX_EMPTY;
  for (int i = 0; i <= curve->outline_count; i++) {
    curve->outline[i] = sc_curve_evaluate (curve, curve->outline_parameters[i]).position;
    curve->bounds = sc_box_union (curve->bounds, sc_box_around (curve->outline[i], 0));
  }
}

/* Green's theorem, about a point of the curve so that a distant origin costs no digits. */
static void
measure (ScCurve *curve) {
  const ScGaussRule *rule = sc_gauss_rule (8);
  ScPoint origin = curve->outline[0], moment = { 0, 0 };
  for (int i = 0; i < curve->outline_count; i++) {
    double from = curve->outline_parameters[i], width = curve->outline_parameters[i + 1] - from;
    for (int g = 0; g < rule->count; g++) {
      ScCurvePoint point = sc_curve_evaluate (curve, from + width * rule->nodes[g]);
      ScPoint arm = sc_point_minus (point.position, origin);
      double swept = width * rule->weights[g] * sc_point_cross (arm, point.tangent) / 2;
      curve->perimeter += width * rule->weights[g] * sc_point_length (point.tangent);
      curve->area += swept;
      moment = sc_point_along (moment, arm, 2 * swept / 3);
    }
  }
  curve->centroid = curve->area != 0 ? sc_point_along (origin, moment, 1 / curve->area) : origin;
}

static void
list_corners (ScCurve *curve) {
  curve->corners = g_new0 (double, curve->point_count);
  for (int i = 0; i < curve->point_count; i++)
    if (curve->is_corner[i])
      curve->corners[curve->corner_count++] = curve->knots[i];
}

/* Takes increasing parameters to 1 − s, except that s = 0 stays first. */
static void
mirror_parameters (double *parameters, int count) {
  for (int i = count > 0 && parameters[0] == 0 ? 1 : 0, j = count - 1; i <= j; i++, j--) {
    double low = parameters[i];
    parameters[i] = 1 - parameters[j];
    parameters[j] = 1 - low;
  }
}

static void
reverse (ScCurve *curve) {
  curve->reversed = TRUE;
  curve->area = -curve->area;
  mirror_parameters (curve->corners, curve->corner_count);
  mirror_parameters (curve->outline_parameters, curve->outline_count);
  for (int i = 0; i < curve->outline_count; i++)
    curve->outline[i] = sc_curve_evaluate (curve, curve->outline_parameters[i]).position;
}

/* Adding 0 makes −0, which files do not keep, the same as 0. */
static void
digest_points (GChecksum *digest, const ScPoint *points, int count) {
  for (int i = 0; i < count; i++) {
    ScPoint point = { points[i].x + 0.0, points[i].y + 0.0 };
    g_checksum_update (digest, (const guchar *) &point, sizeof point);
  }
}

static char *
dup_fingerprint (const ScCurve *curve) {
  g_autoptr (GChecksum) digest = g_checksum_new (G_CHECKSUM_SHA1);
  digest_points (digest, (ScPoint[]){ curve->centre, curve->radii, { curve->rotation_deg, 0 } }, 3);
  digest_points (digest, curve->points, curve->point_count);
  for (int i = 0; i < curve->corner_count; i++)
    digest_points (digest, &(ScPoint){ curve->corners[i], 0 }, 1);
  for (guint i = 0; curve->chain != NULL && i < curve->chain->len; i++) {
    const ScSegment *segment = sc_chain_get (curve->chain, i);
    digest_points (digest, segment->controls, 2);
    digest_points (digest, (ScPoint[]){ segment->radii, { segment->rotation_deg, segment->sweep } },
                   2);
  }
  return g_strdup_printf ("%d%s", (int) curve->shape, g_checksum_get_string (digest));
}

static gboolean
is_in_range (ScPoint point) {
  return fabs (point.x) <= SC_LARGEST_LENGTH && fabs (point.y) <= SC_LARGEST_LENGTH;
}

static gboolean
check_limits (const ScCurve *curve, GError **error) {
  if (curve->point_count > SC_MOST_POINTS)
    return sc_fail (error, SC_ERROR_LIMIT, _ ("the outline has %d points, and the limit is %d"),
                    curve->point_count, SC_MOST_POINTS);
  gboolean in_range = is_in_range (curve->centre) && is_in_range (curve->radii);
  for (int i = 0; i < curve->point_count; i++)
    in_range &= is_in_range (curve->points[i]);
  for (guint i = 0; curve->chain != NULL && i < curve->chain->len; i++)
    in_range &= is_in_range (sc_segment_evaluate (sc_chain_get (curve->chain, i), 0.4).position);
  return in_range || sc_fail (error, SC_ERROR_INPUT,
                              _ ("the outline reaches beyond the limit of %g"), SC_LARGEST_LENGTH);
}

ScCurve *
sc_curve_finish (ScCurve *curve, GError **error) {
  g_autoptr (ScCurve) owned = curve;
  if (!check_limits (curve, error))
    return NULL;
  list_corners (curve);
  trace_outline (curve);
  measure (curve);
  if (curve->area < 0)
    reverse (curve);

  double reach = MAX (sc_point_length (curve->bounds.min), sc_point_length (curve->bounds.max));
  if (!(curve->perimeter >= SC_SMALLEST_LENGTH) || curve->perimeter < 1e-8 * reach) {
    sc_fail (error, SC_ERROR_INPUT,
             _ ("the outline is too small for its distance from the origin; enlarge it, or move it "
                "closer"));
    return NULL;
  }
  if (!(curve->area >= 1e-9 * curve->perimeter * curve->perimeter)) {
    sc_fail (error, SC_ERROR_INPUT,
             _ ("the outline encloses no area, because it is flat or crosses itself; give it a "
                "thickness and list the points in order"));
    return NULL;
  }
  curve->fingerprint = dup_fingerprint (curve);
  return g_steal_pointer (&owned);
}

/* The parity with which the arc from a to b crosses the ray from `point` toward +x. Far from the
 * point the chord has the same parity as the arc; near it, the arc is halved. */
static gboolean
crosses_ray (const ScCurve *curve, ScPoint point, double from, double to, ScPoint a, ScPoint b,
             int depth) {
  ScPoint chord = sc_point_minus (b, a), offset = sc_point_minus (point, a);
  if (depth < CONTAINS_DEPTH && sc_point_dot (offset, offset) < 2 * sc_point_dot (chord, chord)) {
    double s = (from + to) / 2;
    ScPoint middle = sc_curve_evaluate (curve, s).position;
    return crosses_ray (curve, point, from, s, a, middle, depth + 1) !=
           crosses_ray (curve, point, s, to, middle, b, depth + 1);
  }
  return (a.y > point.y) != (b.y > point.y) && offset.x < chord.x * offset.y / chord.y;
}

gboolean
sc_curve_contains (const ScCurve *curve, ScPoint point) {
  if (!sc_box_meets (curve->bounds, sc_box_around (point, OUTLINE_TURN * curve->perimeter)))
    return FALSE;
  gboolean inside = FALSE;
  for (int i = 0; i < curve->outline_count; i++)
    inside ^=
        crosses_ray (curve, point, curve->outline_parameters[i], curve->outline_parameters[i + 1],
                     curve->outline[i], curve->outline[i + 1], 0);
  return inside;
}

const char *
sc_shape_get_label (ScShape shape) {
  static const char *const labels[] = { N_ ("Circle"),        N_ ("Ellipse"), N_ ("Polygon"),
                                        N_ ("Fourier curve"), N_ ("Spline"),  N_ ("Path") };
  return _ (labels[shape]);
}
