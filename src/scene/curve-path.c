/* Paths, by arc length. Stations cut each segment into parts that one Gauss rule measures to
 * rounding, and Newton's method finds a length within a part. */
#include "base/gauss.h"
#include "scene/curve-private.h"
#include "scene/path-data.h"

#define LENGTH_NODES 6
#define LENGTH_ACCURACY 1e-13 /* of the segment */
#define STATION_DEPTH 16
#define NEWTON_STEPS 60
#define CLOSING_GAP 1e-6 /* of the size, between the ends of a path without Z */

typedef struct {
  int segment;
  double from, to;      /* u */
  double start, length; /* arc length: before it, and its own */
} Station;

static double
speed_at (const ScSegment *segment, double u) {
  return sc_point_length (sc_segment_evaluate (segment, u).tangent);
}

static gboolean
has_constant_speed (const ScSegment *segment) {
  return segment->kind == SC_SEGMENT_LINE ||
         (segment->kind == SC_SEGMENT_ARC && segment->radii.x == segment->radii.y);
}

static double
length_between (const ScSegment *segment, double from, double to) {
  const ScGaussRule *rule = sc_gauss_rule (LENGTH_NODES);
  double sum = 0;
  for (int g = 0; g < rule->count; g++)
    sum += rule->weights[g] * speed_at (segment, from + (to - from) * rule->nodes[g]);
  return sum * (to - from);
}

/* Returns the arc length at the end. */
static double
add_stations (ScCurve *curve, Station station, double accuracy, int depth) {
  const ScSegment *segment = sc_chain_get (curve->chain, station.segment);
  Station early = station, late = station;
  early.to = late.from = (station.from + station.to) / 2;
  early.length = length_between (segment, early.from, early.to);
  late.length = length_between (segment, late.from, late.to);
  if (depth < STATION_DEPTH && fabs (early.length + late.length - station.length) > accuracy) {
    late.start = add_stations (curve, early, accuracy, depth + 1);
    return add_stations (curve, late, accuracy, depth + 1);
  }
  g_array_append_val (curve->stations, station);
  return station.start + station.length;
}

static double
total_length (const ScCurve *curve) {
  const Station *last = &g_array_index (curve->stations, Station, curve->stations->len - 1);
  return last->start + last->length;
}

static const Station *
find_station (const ScCurve *curve, double length) {
  guint low = 0, high = curve->stations->len;
  while (high - low > 1) {
    guint middle = (low + high) / 2;
    if (g_array_index (curve->stations, Station, middle).start <= length)
      low = middle;
    else
      high = middle;
  }
  return &g_array_index (curve->stations, Station, low);
}

int
sc_path_find_segment (const ScCurve *curve, double s, double *u) {
  double length = s * total_length (curve);
  const Station *station = find_station (curve, length);
  const ScSegment *segment = sc_chain_get (curve->chain, station->segment);
  double wanted = length - station->start, low = station->from, high = station->to;
  *u = low + (high - low) * fmin (wanted / station->length, 1);
  for (int step = 0; step < NEWTON_STEPS && !has_constant_speed (segment); step++) {
    double excess = length_between (segment, station->from, *u) - wanted;
    *(excess > 0 ? &high : &low) = *u;
    double change = excess == 0 ? 0 : excess / speed_at (segment, *u), next = *u - change;
    gboolean inside = next >= low && next <= high;
    *u = inside ? next : (low + high) / 2;
    /* The error after a step is about the step's square. */
    if ((inside && fabs (change) < 1e-8 * (station->to - station->from)) || high - low < 1e-15)
      break;
  }
  return station->segment;
}

static ScCurvePoint
evaluate_path (const ScCurve *curve, double s) {
  double u;
  const ScSegment *segment = sc_chain_get (curve->chain, sc_path_find_segment (curve, s, &u));
  return (
      ScCurvePoint){ sc_segment_evaluate (segment, u).position,
                     sc_point_scale (sc_segment_get_direction (segment, u), total_length (curve)) };
}

ScCurve *
sc_curve_new_path (const GArray *chain, GError **error) {
  g_autoptr (ScCurve) curve = sc_curve_alloc (SC_SHAPE_PATH);
  curve->chain = g_array_copy ((GArray *) chain);
  sc_chain_close (curve->chain, SC_SAME_POINT * sc_box_get_size (sc_chain_get_bounds (chain)));
  int count = curve->point_count = (int) curve->chain->len;
  if (count == 0) {
    sc_fail (error, SC_ERROR_INPUT, _ ("the path draws nothing"));
    return NULL;
  }
  curve->points = g_new (ScPoint, count);
  curve->is_corner = g_new (gboolean, count);
  curve->stations = g_array_new (FALSE, FALSE, sizeof (Station));
  g_autofree double *lengths = g_new (double, count);
  double start = 0;
  for (int i = 0; i < count; i++) {
    const ScSegment *segment = sc_chain_get (curve->chain, i);
    curve->points[i] = segment->start;
    curve->is_corner[i] =
        fabs (sc_chain_get_turn (curve->chain, i)) > SC_PATH_CORNER_DEG * G_PI / 180;
    Station whole = { i, 0, 1, start, length_between (segment, 0, 1) };
    start = add_stations (curve, whole, LENGTH_ACCURACY * whole.length, 0);
    lengths[i] = start - whole.start;
  }
  if (!(start > 0 && isfinite (start))) {
    sc_fail (error, SC_ERROR_INPUT, _ ("the path's numbers are too large or too small"));
    return NULL;
  }
  sc_curve_set_knots (curve, lengths, count);
  curve->evaluate = evaluate_path;
  return sc_curve_finish (g_steal_pointer (&curve), error);
}

ScCurve *
sc_curve_new_path_from_data (const char *data, GError **error) {
  g_autoptr (GPtrArray) chains = sc_path_data_parse (data, SC_MOST_POINTS, error);
  if (chains == NULL)
    return NULL;
  if (chains->len != 1) {
    sc_fail (error, SC_ERROR_INPUT, _ ("the path has %u outlines; an obstacle needs exactly one"),
             chains->len);
    return NULL;
  }
  const GArray *chain = chains->pdata[0];
  if (sc_point_distance (sc_chain_get_start (chain), sc_chain_get_end (chain)) >
      CLOSING_GAP * sc_box_get_size (sc_chain_get_bounds (chain))) {
    sc_fail (error, SC_ERROR_INPUT, _ ("the path is not closed; end it with Z"));
    return NULL;
  }
  return sc_curve_new_path (chain, error);
}
