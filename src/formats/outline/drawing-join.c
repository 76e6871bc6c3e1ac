/* Loose pieces are the edges of a graph, whose nodes are the places where their ends meet. Each
 * edge outside a spanning forest closes one loop, and those loops together surround all that any
 * loop does. So branches, shared edges and doubled lines need no care of their own. */
#include "formats/outline/drawing.h"

#include "scene/box-tree.h"
#include "scene/plane.h"

/* Shares of the size of all loose pieces together. */
#define SAME_PLACE 1e-6
#define WIDEST_GAP 1e-3 /* bridged from an end that meets nothing */

#define MOST_CANDIDATES 1000 /* looked at across a gap */
#define NONE (-1)

/* End 2p is the start of piece p, and end 2p + 1 its end. A node goes by one of its ends. */
typedef struct {
  ScPoint place;
  int node;
  int next; /* end at the same node */

  /* Of a node. */
  int degree, first;
  int depth, way_up; /* in the forest: the end, at this node, of the piece toward the root */
} End;

typedef struct {
  ScPoint place;
  int end;
  double order;
} Entry;

typedef struct {
  ScDrawing *drawing;
  int count;
  End *ends;
  Entry *entries; /* the ends, sorted so that neighbours lie close together */
  ScBoxTree *index;
  gboolean *in_loop; /* for each piece */
  double size, widest_gap;
} Graph;

static void
clear_graph (Graph *graph) {
  g_free (graph->ends);
  g_free (graph->entries);
  sc_unref (graph->index);
  g_free (graph->in_loop);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Graph, clear_graph)

static int
compare_entries (gconstpointer a, gconstpointer b, gpointer unused) {
  double first = ((const Entry *) a)->order, second = ((const Entry *) b)->order;
  return (first > second) - (first < second);
}

static void
index_ends (Graph *graph) {
  ScBox bounds = SC_BOX_EMPTY;
  for (int e = 0; e < graph->count; e++) {
    const GArray *piece = graph->drawing->loose->pdata[e / 2];
    graph->ends[e] = (End){ .place = e % 2 ? sc_chain_get_end (piece) : sc_chain_get_start (piece),
                            .node = NONE,
                            .first = NONE,
                            .depth = NONE,
                            .way_up = NONE };
    if (e % 2 == 0)
      bounds = sc_box_union (bounds, sc_chain_get_bounds (piece));
  }
  graph->size = sc_box_get_size (bounds);
  for (int e = 0; e < graph->count; e++) {
    ScPoint at =
        sc_point_scale (sc_point_minus (graph->ends[e].place, bounds.min), 1 / graph->size);
    graph->entries[e] = (Entry){ graph->ends[e].place, e, 2 * floor (at.x / WIDEST_GAP) + at.y };
  }
  g_qsort_with_data (graph->entries, graph->count, sizeof (Entry), compare_entries, NULL);
  g_autofree ScBox *boxes = g_new (ScBox, graph->count);
  for (int i = 0; i < graph->count; i++)
    boxes[i] = sc_box_around (graph->entries[i].place, 0);
  graph->index = sc_box_tree_new (boxes, graph->count);
}

static void
gather_nodes (Graph *graph) {
  g_autoptr (GArray) near = g_array_new (FALSE, FALSE, sizeof (int));
  for (int e = 0; e < graph->count; e++) {
    if (graph->ends[e].node != NONE)
      continue;
    sc_box_tree_search (graph->index,
                        sc_box_around (graph->ends[e].place, SAME_PLACE * graph->size), near);
    for (guint n = 0; n < near->len; n++) {
      End *other = &graph->ends[graph->entries[g_array_index (near, int, n)].end];
      if (other->node == NONE) {
        other->node = e;
        graph->ends[e].degree++;
      }
    }
  }
}

/* The nearest node across a gap, or NONE. One that is a lone end too comes first. */
static int
find_partner (const Graph *graph, int end, GArray *near) {
  const End *ends = graph->ends;
  double widest = WIDEST_GAP * graph->size, least = INFINITY;
  int partner = NONE;
  sc_box_tree_search (graph->index, sc_box_around (ends[end].place, widest), near);
  for (guint n = 0; n < MIN (near->len, MOST_CANDIDATES); n++) {
    int node = ends[graph->entries[g_array_index (near, int, n)].end].node;
    double gap = sc_point_distance (ends[node].place, ends[end].place);
    double cost = gap + (ends[node].degree > 1 ? widest : 0);
    const GArray *piece = graph->drawing->loose->pdata[end / 2];
    gboolean can_loop = piece->len > 1 || sc_chain_get (piece, 0)->kind != SC_SEGMENT_LINE;
    if (node != end && (can_loop || node != ends[end ^ 1].node) && gap <= widest && cost < least) {
      least = cost;
      partner = node;
    }
  }
  return partner;
}

/* Narrow gaps close first, so that pieces shorter than the widest gap keep their order. */
static void
bridge_gaps (Graph *graph) {
  g_autoptr (GArray) near = g_array_new (FALSE, FALSE, sizeof (int));
  End *ends = graph->ends;
  for (int decade = 2; decade >= 0; decade--)
    for (int e = 0; e < graph->count && sc_task_step (graph->drawing->task); e++) {
      int partner = ends[e].node == e && ends[e].degree == 1 ? find_partner (graph, e, near) : NONE;
      double gap =
          partner != NONE ? sc_point_distance (ends[partner].place, ends[e].place) : INFINITY;
      if (gap <= WIDEST_GAP * graph->size * pow (0.1, decade)) {
        ends[e].node = partner;
        ends[partner].degree++;
      }
    }
}

static void
grow_forest (Graph *graph) {
  End *ends = graph->ends;
  for (int e = graph->count - 1; e >= 0; e--) {
    ends[e].next = ends[ends[e].node].first;
    ends[ends[e].node].first = e;
  }
  g_autofree int *queue = g_new (int, graph->count);
  int head = 0, tail = 0;
  for (int root = 0; root < graph->count; root++) {
    if (ends[root].node != root || ends[root].depth != NONE)
      continue;
    ends[root].depth = 0;
    for (queue[tail++] = root; head < tail; head++)
      for (int e = ends[queue[head]].first; e != NONE; e = ends[e].next) {
        End *beyond = &ends[ends[e ^ 1].node];
        if (beyond->depth == NONE) {
          beyond->depth = ends[queue[head]].depth + 1;
          beyond->way_up = e ^ 1;
          queue[tail++] = ends[e ^ 1].node;
        }
      }
  }
}

/* Adds the piece that is entered at this end, stretched to meet the loop so far. */
static void
follow (Graph *graph, int end, GArray *loop) {
  g_autoptr (GArray) piece = g_array_copy (graph->drawing->loose->pdata[end / 2]);
  if (end % 2 == 1)
    sc_chain_reverse (piece);
  ScPoint from = graph->ends[graph->ends[end].node].place;
  ScPoint to = graph->ends[graph->ends[end ^ 1].node].place;
  graph->widest_gap =
      fmax (graph->widest_gap, sc_point_distance (from, sc_chain_get_start (piece)));
  graph->widest_gap = fmax (graph->widest_gap, sc_point_distance (to, sc_chain_get_end (piece)));
  ScSegment *first = sc_chain_get (piece, 0), *last = sc_chain_get (piece, piece->len - 1);
  *first = sc_segment_with_ends (first, from, first->end);
  *last = sc_segment_with_ends (last, last->start, to);
  g_array_append_vals (loop, piece->data, piece->len);
  graph->in_loop[end / 2] = TRUE;
}

/* Along the piece, up the forest from its end, and down to its start. */
static gboolean
add_loop (Graph *graph, int piece, GError **error) {
  const End *ends = graph->ends;
  g_autoptr (GArray) loop = sc_chain_new ();
  g_autoptr (GArray) descent = g_array_new (FALSE, FALSE, sizeof (int));
  follow (graph, 2 * piece, loop);
  for (int ahead = ends[2 * piece + 1].node, behind = ends[2 * piece].node; ahead != behind;)
    if (ends[ahead].depth >= ends[behind].depth) {
      follow (graph, ends[ahead].way_up, loop);
      ahead = ends[ends[ahead].way_up ^ 1].node;
    } else {
      int upper_end = ends[behind].way_up ^ 1;
      g_array_append_val (descent, upper_end);
      behind = ends[upper_end].node;
    }
  for (guint i = descent->len; i-- > 0;)
    follow (graph, g_array_index (descent, int, i), loop);
  return sc_drawing_add (graph->drawing, loop, NULL, SC_PIECE_CLOSED, error);
}

static gboolean
is_in_forest (const Graph *graph, int end) {
  return graph->ends[graph->ends[end].node].way_up == end;
}

static gboolean
settle_the_rest (Graph *graph, GError **error) {
  ScDrawing *drawing = graph->drawing;
  int open = 0, filled = 0;
  for (int p = 0; p < graph->count / 2; p++) {
    const GArray *piece = drawing->loose->pdata[p];
    if (graph->in_loop[p])
      continue;
    gboolean fills = g_array_index (drawing->loose_kinds, ScPieceKind, p) == SC_PIECE_FILLED &&
                     (piece->len > 1 || sc_chain_get (piece, 0)->kind != SC_SEGMENT_LINE);
    ++*(fills ? &filled : &open);
    if (fills && !sc_drawing_add (drawing, piece, NULL, SC_PIECE_CLOSED, error))
      return FALSE;
  }
  if (graph->widest_gap > 2 * SAME_PLACE * graph->size)
    sc_drawing_note (drawing, _ ("Pieces were joined across gaps of up to %.2g."),
                     graph->widest_gap);
  if (filled > 0)
    sc_drawing_note (drawing, _ ("Open paths that are filled, and were closed by a line: %d."),
                     filled);
  if (open > 0)
    sc_drawing_note (
        drawing, _ ("Open pieces that belong to no closed outline, and were skipped: %d."), open);
  return TRUE;
}

gboolean
sc_drawing_join_loose (ScDrawing *drawing, GError **error) {
  int count = 2 * (int) drawing->loose->len;
  if (count == 0)
    return TRUE;
  g_auto (Graph) graph = { .drawing = drawing,
                           .count = count,
                           .ends = g_new0 (End, count),
                           .entries = g_new (Entry, count),
                           .in_loop = g_new0 (gboolean, count / 2) };
  index_ends (&graph);
  gather_nodes (&graph);
  bridge_gaps (&graph);
  grow_forest (&graph);
  drawing->segment_count = 0; /* the loops get a limit of their own */
  for (int p = 0; p < count / 2; p++)
    if (!is_in_forest (&graph, 2 * p) && !is_in_forest (&graph, 2 * p + 1) &&
        !add_loop (&graph, p, error))
      return FALSE;
  return settle_the_rest (&graph, error);
}
