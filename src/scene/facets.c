#include "scene/facets.h"

#include "scene/plane.h"

#define MOST_NEAR_PAIRS 30000000

/* A part of a segment, or a line if `segment` is NULL. */
typedef struct {
  ScPoint start, end;
  const ScSegment *segment;
  double from, to;
} Stretch;

static const ScFacet *
facet_at (const ScFacets *facets, guint index) {
  return &g_array_index (facets->list, ScFacet, index);
}

static void
clear_facets (gpointer data) {
  ScFacets *facets = data;
  g_array_unref (facets->list);
  g_array_unref (facets->starts);
  sc_unref (facets->tree);
}

static void
flatten (const GArray *chain, guint index, GArray *list) {
  double tolerance = SC_FACET_ACCURACY * sc_box_get_size (sc_chain_get_bounds (chain));
  for (guint i = 0; i < chain->len && list->len <= SC_MOST_FACETS; i++) {
    const ScSegment *segment = sc_chain_get (chain, i);
    ScFacet facet = { .end = segment->start, .segment = segment, .chain = index };
    for (int step = 1, steps = sc_segment_count_chords (segment, tolerance); step <= steps;
         step++) {
      facet.start = facet.end;
      facet.from = facet.to;
      facet.to = (double) step / steps;
      facet.end = sc_segment_evaluate (segment, facet.to).position;
      g_array_append_val (list, facet);
    }
  }
}

static gboolean
is_tangled (const ScFacets *facets) {
  g_autoptr (GArray) near = g_array_new (FALSE, FALSE, sizeof (int));
  size_t pairs = 0, crossings = 0;
  for (guint i = 0; i < facets->list->len; i++) {
    const ScFacet *facet = facet_at (facets, i);
    sc_box_tree_search (facets->tree, sc_chord_get_bounds (facet->start, facet->end, 0), near);
    for (guint n = 0; n < near->len && g_array_index (near, int, n) < (int) i; n++) {
      const ScFacet *other = facet_at (facets, g_array_index (near, int, n));
      crossings += sc_chords_cross (facet->start, facet->end, other->start, other->end);
    }
    pairs += near->len;
    if (crossings > SC_MOST_CROSSINGS || pairs > MOST_NEAR_PAIRS)
      return TRUE;
  }
  return FALSE;
}

ScFacets *
sc_facets_new (const GPtrArray *chains, GError **error) {
  g_autoptr (ScFacets) facets = sc_shared_new (sizeof (ScFacets), clear_facets);
  GArray *list = facets->list = g_array_new (FALSE, FALSE, sizeof (ScFacet));
  facets->starts = g_array_new (FALSE, FALSE, sizeof (guint));
  g_array_append_val (facets->starts, list->len);
  for (guint i = 0; i < chains->len; i++) {
    flatten (chains->pdata[i], i, list);
    g_array_append_val (facets->starts, list->len);
    if (list->len > SC_MOST_FACETS) {
      sc_fail (error, SC_ERROR_LIMIT,
               _ ("the outlines are too detailed: they need more than the limit of %d points."),
               SC_MOST_FACETS);
      return NULL;
    }
  }
  g_autofree ScBox *boxes = g_new (ScBox, list->len);
  for (guint i = 0; i < list->len; i++)
    boxes[i] = sc_chord_get_bounds (facet_at (facets, i)->start, facet_at (facets, i)->end, 0);
  facets->tree = sc_box_tree_new (boxes, (int) list->len);
  if (!is_tangled (facets))
    return g_steal_pointer (&facets);
  sc_fail (error, SC_ERROR_LIMIT, _ ("the outlines are too tangled: the limit is %d crossings."),
           SC_MOST_CROSSINGS);
  return NULL;
}

GArray *
sc_facets_dup_ring (const ScFacets *facets, guint chain) {
  const guint *range = &g_array_index (facets->starts, guint, chain);
  GArray *ring = g_array_new (FALSE, FALSE, sizeof (ScPoint));
  for (guint i = range[0]; i < range[1]; i++)
    g_array_append_val (ring, facet_at (facets, i)->start);
  g_array_append_val (ring, facet_at (facets, range[0])->start);
  return ring;
}

/* Of the facets along an edge, the first; so of two equal outlines, always the same one. */
static const ScFacet *
find_facet (const ScFacets *facets, ScPoint start, ScPoint end, double tolerance, GArray *near) {
  ScPoint middle = sc_point_between (start, end, 0.5), edge = sc_point_minus (end, start);
  sc_box_tree_search (facets->tree, sc_box_around (middle, tolerance), near);
  for (guint n = 0; n < near->len; n++) {
    const ScFacet *facet = facet_at (facets, g_array_index (near, int, n));
    ScPoint direction = sc_point_unit (sc_point_minus (facet->end, facet->start));
    if (sc_chord_distance (facet->start, facet->end, middle) <= tolerance &&
        fabs (sc_point_cross (direction, edge)) <= 2 * tolerance)
      return facet;
  }
  return NULL;
}

static double
parameter_on (const ScFacet *facet, ScPoint point, double tolerance) {
  if (sc_point_distance (point, facet->segment->start) <= tolerance && facet->from == 0)
    return 0;
  if (sc_point_distance (point, facet->segment->end) <= tolerance && facet->to == 1)
    return 1;
  double share = sc_chord_project (facet->start, facet->end, point);
  return sc_segment_project (facet->segment, point,
                             facet->from + share * (facet->to - facet->from));
}

/* Lengthens `stretch` by the one after it, if the two are one line or one part of a segment. */
static gboolean
extend (Stretch *stretch, const Stretch *next, double tolerance) {
  if (stretch->segment != next->segment)
    return FALSE;
  if (next->segment == NULL ? sc_chord_distance (stretch->start, next->end, next->start) > tolerance
                            : fabs (next->from - stretch->to) > 1e-3)
    return FALSE;
  stretch->end = next->end;
  stretch->to = next->to;
  return TRUE;
}

static ScSegment
segment_of (const Stretch *stretch) {
  if (stretch->segment == NULL || stretch->from == stretch->to)
    return sc_segment_line (stretch->start, stretch->end);
  ScSegment part = sc_segment_part (stretch->segment, stretch->from, stretch->to);
  return sc_segment_with_ends (&part, stretch->start, stretch->end);
}

GArray *
sc_facets_trace (const ScFacets *facets, const GArray *ring, double tolerance, gboolean *used) {
  g_autoptr (GArray) near = g_array_new (FALSE, FALSE, sizeof (int));
  g_autofree Stretch *stretches = g_new (Stretch, ring->len);
  guint count = 0;
  for (const ScPoint *edge = sc_points_of (ring); edge + 1 < sc_points_of (ring) + ring->len;
       edge++) {
    const ScFacet *facet = find_facet (facets, edge[0], edge[1], tolerance, near);
    Stretch next = { .start = edge[0], .end = edge[1] };
    if (facet != NULL)
      used[facet->chain] = TRUE;
    if (facet != NULL && facet->segment->kind != SC_SEGMENT_LINE)
      next = (Stretch){ edge[0], edge[1], facet->segment, parameter_on (facet, edge[0], tolerance),
                        parameter_on (facet, edge[1], tolerance) };
    if (count == 0 || !extend (&stretches[count - 1], &next, tolerance))
      stretches[count++] = next;
  }
  GArray *chain = sc_chain_new ();
  guint first = count > 2 && extend (&stretches[count - 1], &stretches[0], tolerance) ? 1 : 0;
  for (guint i = first; i < count; i++)
    sc_chain_add (chain, segment_of (&stretches[i]));
  return chain;
}
