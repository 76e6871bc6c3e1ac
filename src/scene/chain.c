#include "scene/chain.h"

#include "scene/plane.h"

#define FUNCTION_DEPTH 8

GArray *
sc_chain_new (void) {
  return g_array_new (FALSE, FALSE, sizeof (ScSegment));
}

GPtrArray *
sc_chain_list_new (void) {
  return g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
}

void
sc_chain_add (GArray *chain, ScSegment segment) {
  g_array_append_val (chain, segment);
}

void
sc_chain_add_lines (GArray *chain, const ScPoint *points, int count, gboolean closed) {
  for (int i = 0; i < (closed ? count : count - 1); i++)
    sc_chain_add (chain, sc_segment_line (points[i], points[(i + 1) % count]));
}

static ScPoint
conic_point (const ScConic *conic, double angle) {
  /* Quarter turns land exactly on the axes. */
  double cosine = cos (angle), sine = sin (angle);
  ScPoint point = sc_point_along (conic->centre, conic->first, fabs (cosine) < 1e-15 ? 0 : cosine);
  return sc_point_along (point, conic->second, fabs (sine) < 1e-15 ? 0 : sine);
}

void
sc_chain_add_conic (GArray *chain, const ScConic *conic, double angle, double sweep) {
  double rotation;
  ScPoint radii = sc_conic_get_radii (conic, &rotation);
  gboolean counter_clockwise = (sweep > 0) == (sc_point_cross (conic->first, conic->second) > 0);
  int count = (int) fmin (fmax (ceil (fabs (sweep) / G_PI_2 - 1e-9), 1), 4);
  for (int i = 0; i < count; i++)
    sc_chain_add (chain, sc_segment_arc (conic_point (conic, angle + sweep * i / count), radii,
                                         rotation, FALSE, counter_clockwise,
                                         conic_point (conic, angle + sweep * (i + 1) / count)));
}

static void
add_function (GArray *chain, ScCurveFunction function, gconstpointer data, double from, double to,
              double tolerance, int depth) {
  ScSegment cubic = sc_segment_hermite (function (data, from), function (data, to), to - from);
  gboolean misses = FALSE;
  for (int i = 1; i < 4 && !misses; i++)
    misses = sc_point_distance (sc_segment_evaluate (&cubic, i / 4.0).position,
                                function (data, from + (to - from) * i / 4).position) > tolerance;
  if (misses && depth < FUNCTION_DEPTH) {
    add_function (chain, function, data, from, (from + to) / 2, tolerance, depth + 1);
    add_function (chain, function, data, (from + to) / 2, to, tolerance, depth + 1);
  } else {
    sc_chain_add (chain, cubic);
  }
}

void
sc_chain_add_function (GArray *chain, ScCurveFunction function, gconstpointer data, double from,
                       double to, double tolerance) {
  add_function (chain, function, data, from, to, tolerance, 0);
}

void
sc_chain_transform (GArray *chain, const cairo_matrix_t *matrix) {
  for (guint i = 0; i < chain->len; i++)
    *sc_chain_get (chain, i) = sc_segment_transform (sc_chain_get (chain, i), matrix);
}

void
sc_chain_reverse (GArray *chain) {
  for (guint i = 0; 2 * i < chain->len; i++) {
    ScSegment *early = sc_chain_get (chain, i), *late = sc_chain_get (chain, chain->len - 1 - i);
    ScSegment reversed = sc_segment_part (early, 1, 0);
    *early = sc_segment_part (late, 1, 0);
    *late = reversed;
  }
}

ScBox
sc_chain_get_bounds (const GArray *chain) {
  ScBox bounds = SC_BOX_EMPTY;
  for (guint i = 0; i < chain->len; i++)
    bounds = sc_box_union (bounds, sc_segment_get_bounds (sc_chain_get (chain, i)));
  return bounds;
}

static gboolean
stays_near (const ScSegment *segment, ScPoint point, double tolerance) {
  for (int i = 3; i > 0; i--)
    if (sc_point_distance (sc_segment_evaluate (segment, i / 3.0).position, point) > tolerance)
      return FALSE;
  return TRUE;
}

/* Leaves a segment that already fits untouched, to the last digit. */
static void
stretch (ScSegment *segment, ScPoint start, ScPoint end) {
  if (sc_point_distance (segment->start, start) > 0 || sc_point_distance (segment->end, end) > 0)
    *segment = sc_segment_with_ends (segment, start, end);
}

void
sc_chain_close (GArray *chain, double tolerance) {
  if (chain->len == 0)
    return;
  ScPoint start = sc_chain_get_start (chain), pen = start;
  guint kept = 0;
  for (guint i = 0; i < chain->len; i++) {
    ScSegment segment = *sc_chain_get (chain, i);
    if (stays_near (&segment, pen, tolerance))
      continue;
    stretch (&segment, pen, segment.end);
    pen = segment.end;
    *sc_chain_get (chain, kept++) = segment;
  }
  while (kept > 0 &&
         sc_point_distance (sc_chain_get (chain, kept - 1)->start, start) <= tolerance &&
         stays_near (sc_chain_get (chain, kept - 1), start, tolerance))
    kept--;
  g_array_set_size (chain, kept);
  if (kept > 0)
    stretch (sc_chain_get (chain, kept - 1), sc_chain_get (chain, kept - 1)->start, start);
}

double
sc_chain_get_turn (const GArray *chain, guint index) {
  const ScSegment *before = sc_chain_get (chain, (index + chain->len - 1) % chain->len);
  return sc_point_turn (sc_segment_get_direction (before, 1),
                        sc_segment_get_direction (sc_chain_get (chain, index), 0));
}
