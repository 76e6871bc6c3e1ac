#include "base/gauss.h"
#include "scene/curve-private.h"

#define OUTLINE_TURN 0.03 /* radians that the tangent may turn along one outline segment */
#define OUTLINE_DEPTH 10
#define CONTAINS_DEPTH 40
#define INSIDE 1e-9 /* a step into a segment, so that a corner's tangent is that segment's */

static void
clear_curve (gpointer data) {
  ScCurve *curve = data;
  g_free (curve->fingerprint);
  g_free (curve->corners);
  g_free (curve->outline);
  g_free (curve->outline_parameters);
  g_free (curve->terms);
}

ScCurve *
sc_curve_alloc (ScShape shape, int term_count, int corner_count) {
  ScCurve *curve = sc_shared_new (sizeof (ScCurve), clear_curve);
  curve->shape = shape;
  curve->term_count = term_count;
  curve->terms = g_new0 (double complex, term_count);
  curve->corner_count = corner_count;
  curve->corners = g_new0 (double, corner_count);
  return curve;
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
  ScPoint start = sc_curve_evaluate (curve, from + INSIDE).tangent;
  ScPoint end = sc_curve_evaluate (curve, to - INSIDE).tangent;
  double turn = fabs (atan2 (sc_point_cross (start, end), sc_point_dot (start, end)));
  if (turn > OUTLINE_TURN && depth < OUTLINE_DEPTH) {
    trace_segment (curve, from, (from + to) / 2, depth + 1, parameters);
    trace_segment (curve, (from + to) / 2, to, depth + 1, parameters);
  } else {
    g_array_append_val (parameters, to);
  }
}

static void
trace_outline (ScCurve *curve, int segments) {
  GArray *parameters = g_array_new (FALSE, TRUE, sizeof (double));
  g_array_set_size (parameters, 1);
  for (int i = 0; i < segments; i++)
    trace_segment (curve, (double) i / segments, (i + 1.0) / segments, 0, parameters);
  curve->outline_count = (int) parameters->len - 1;
  curve->outline_parameters = (void *) g_array_free (parameters, FALSE);
  curve->outline = g_new (ScPoint, curve->outline_count + 1);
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

/* Both the corners and the outline are symmetric about s = 0, which stays the first point. */
static void
mirror_parameters (double *parameters, int count) {
  for (int i = 1, j = count - 1; i <= j; i++, j--) {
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

ScCurve *
sc_curve_finish (ScCurve *curve, int segments, GError **error) {
  g_autoptr (ScCurve) owned = curve;
  trace_outline (curve, segments);
  measure (curve);
  if (curve->area < 0)
    reverse (curve);

  double reach = MAX (sc_point_length (curve->bounds.min), sc_point_length (curve->bounds.max));
  if (curve->perimeter < SC_SMALLEST_LENGTH || curve->perimeter < 1e-8 * reach) {
    sc_fail (error, SC_ERROR_INPUT,
             _("the outline is too small for its distance from the origin; enlarge it, or move it closer"));
    return NULL;
  }
  if (curve->area < 1e-9 * curve->perimeter * curve->perimeter) {
    sc_fail (error, SC_ERROR_INPUT,
             _("the outline encloses no area, because it is flat or crosses itself; give it a thickness and list the points in order"));
    return NULL;
  }
  g_autofree char *digest = g_compute_checksum_for_data (
      G_CHECKSUM_SHA1, (const guchar *) curve->terms, curve->term_count * sizeof (double complex));
  curve->fingerprint = g_strdup_printf ("%d%s", (int) curve->shape, digest);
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
  static const char *const labels[] = { N_("Circle"), N_("Ellipse"), N_("Polygon"),
                                                                           N_("Fourier curve") };
  return _(labels[shape]);
}
