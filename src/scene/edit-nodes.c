/* Editing the nodes of a path. */
#include "scene/edit-private.h"

#define WIDEST_CUBIC_ARC 1.75 /* radians; one cubic follows a wider arc badly */

static guint
previous (const GArray *chain, guint index) {
  return (index + chain->len - 1) % chain->len;
}

static gboolean
is_wide_arc (const ScSegment *segment) {
  return segment->kind == SC_SEGMENT_ARC && fabs (segment->sweep) > WIDEST_CUBIC_ARC;
}

void
sc_chain_split (GArray *chain, guint index, double u) {
  ScSegment *segment = sc_chain_get (chain, index);
  ScSegment late = sc_segment_part (segment, u, 1);
  *segment = sc_segment_part (segment, 0, u);
  g_array_insert_val (chain, index + 1, late);
}

/* As a cubic, an arc can keep the tangents at both its ends. */
static void
move_ends (ScSegment *segment, ScPoint start, ScPoint end) {
  if (segment->kind == SC_SEGMENT_ARC && !is_wide_arc (segment))
    *segment = sc_segment_to_cubic (segment);
  *segment = sc_segment_with_ends (segment, start, end);
}

void
sc_chain_move_node (GArray *chain, guint index, ScPoint to) {
  ScSegment *before = sc_chain_get (chain, previous (chain, index));
  ScSegment *after = sc_chain_get (chain, index);
  move_ends (before, before->start, to);
  move_ends (after, to, after->end);
}

/* The new cubic's handles are those of a circular arc with the same chord and turn. */
void
sc_chain_remove_node (GArray *chain, guint index) {
  ScSegment *before = sc_chain_get (chain, previous (chain, index));
  const ScSegment *after = sc_chain_get (chain, index);
  ScCurvePoint start = { before->start, sc_segment_get_direction (before, 0) };
  ScCurvePoint end = { after->end, sc_segment_get_direction (after, 1) };
  double narrowing = cos (sc_point_turn (start.tangent, end.tangent) / 4);
  double width = sc_point_distance (start.position, end.position) / (narrowing * narrowing);
  *before = before->kind == SC_SEGMENT_LINE && after->kind == SC_SEGMENT_LINE
                ? sc_segment_line (start.position, end.position)
                : sc_segment_hermite (start, end, width);
  g_array_remove_index (chain, index);
}

/* Returns the node's new index. */
static guint
shorten_arcs_at (GArray *chain, guint index) {
  while (is_wide_arc (sc_chain_get (chain, index)))
    sc_chain_split (chain, index, 0.5);
  while (is_wide_arc (sc_chain_get (chain, previous (chain, index)))) {
    sc_chain_split (chain, previous (chain, index), 0.5);
    index += index > 0;
  }
  return index;
}

/* A corner's tangents point at the neighbouring nodes; a smooth node's runs midway between them. */
void
sc_chain_set_corner (GArray *chain, guint index, gboolean corner) {
  if (chain->len == 1)
    sc_chain_split (chain, 0, 0.5);
  index = shorten_arcs_at (chain, index);
  ScSegment *before = sc_chain_get (chain, previous (chain, index));
  ScSegment *after = sc_chain_get (chain, index);
  ScPoint node = after->start;
  ScPoint in = sc_point_minus (node, before->start), out = sc_point_minus (after->end, node);
  if (!corner) {
    ScPoint along = sc_point_unit (sc_point_along (sc_segment_get_direction (before, 1),
                                                   sc_segment_get_direction (after, 0), 1));
    in = sc_point_scale (along, sc_point_length (in));
    out = sc_point_scale (along, sc_point_length (out));
  }
  if (!corner || before->kind != SC_SEGMENT_LINE) {
    *before = sc_segment_to_cubic (before);
    before->controls[1] = sc_point_along (node, in, -1.0 / 3);
  }
  if (!corner || after->kind != SC_SEGMENT_LINE) {
    *after = sc_segment_to_cubic (after);
    after->controls[0] = sc_point_along (node, out, 1.0 / 3);
  }
}
