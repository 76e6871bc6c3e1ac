/* The tiles of Ã, coloured by rank. */
#include "plot/matrix-axes.h"
#include "plot/matrix-views.h"

#define FULL_COLOUR 0xe01b24
#define SMALLEST_OUTLINED 5 /* pixels */

typedef struct {
  ScView view;
  ScResult *result;
  int highest_rank;
} TileView;

/* Cut to the frame, since cairo's coordinates overflow under a deep zoom. Never thinner than a
 * pixel, so that the diagonal's small tiles survive. */
static gboolean
place_tile (const ScFrame *frame, const ScTile *tile, ScBox *box) {
  ScPoint min = sc_frame_to_pixel (frame, (ScPoint){ tile->columns.first, tile->rows.first });
  ScPoint max = sc_frame_to_pixel (frame, (ScPoint){ tile->columns.first + tile->columns.count,
                                                     tile->rows.first + tile->rows.count });
  ScBox area = frame->area;
  *box = (ScBox){ { MAX (round (min.x), area.min.x), MAX (round (min.y), area.min.y) },
                  { MIN (MAX (round (max.x), round (min.x) + 1), area.max.x),
                    MIN (MAX (round (max.y), round (min.y) + 1), area.max.y) } };
  return box->min.x < box->max.x && box->min.y < box->max.y;
}

static void
draw_tile (ScCanvas *canvas, const ScTile *tile, ScBox box, ScScale ranks) {
  gboolean full = tile->rank == SC_TILE_FULL;
  double fraction = sc_scale_get_fraction (ranks, tile->rank), em = canvas->style.em;
  ScPoint size = sc_point_minus (box.max, box.min);
  double gap = MIN (size.x, size.y) >= SMALLEST_OUTLINED ? 1 : 0;
  sc_canvas_set_colour (
      canvas,
      full ? FULL_COLOUR : sc_colour_map_look_up (sc_colour_map_get (SC_MAP_MAGNITUDE), fraction),
      1);
  cairo_rectangle (canvas->cr, box.min.x, box.min.y, size.x - gap, size.y - gap);
  cairo_fill (canvas->cr);
  if (size.y < 1.3 * em || size.x < (full ? 3 : 1.6) * em)
    return;
  g_autofree char *label = full ? g_strdup (_ ("full")) : g_strdup_printf ("%d", tile->rank);
  sc_canvas_set_text (canvas, label, size.x);
  sc_canvas_show (canvas, sc_point_along (box.min, size, 0.5), SC_ANCHOR_CENTRE,
                  full || fraction < 0.6 ? 0xffffff : 0);
}

static ScFrame
draw (const ScView *base, ScCanvas *canvas) {
  const TileView *view = (const TileView *) base;
  const ScTiles *tiles = view->result->tiles;
  ScFrame frame =
      sc_matrix_axes_place (canvas, view->result->mesh, _ ("Red tiles are stored in full"));
  ScScale ranks = { 0, view->highest_rank, FALSE };
  for (int full = 0; full < 2; full++)
    for (const ScStrip *strip = tiles->strips; strip < tiles->strips + tiles->strip_count; strip++)
      for (const ScTile *tile = strip->tiles; tile < strip->tiles + strip->count; tile++) {
        ScBox box;
        if ((tile->rank == SC_TILE_FULL) == full && place_tile (&frame, tile, &box))
          draw_tile (canvas, tile, box, ranks);
      }
  ScFrame outer = sc_matrix_axes_draw (canvas, &frame, view->result, _ ("spline"), 0x8a8990);
  sc_axes_draw_colour_bar (canvas, &outer, SC_MAP_MAGNITUDE, ranks, (ScAxis){ _ ("rank"), NULL },
                           NAN);
  return frame;
}

static char *
describe (const ScView *base, const ScFrame *frame, ScPoint pixel) {
  const ScResult *result = ((const TileView *) base)->result;
  int row, column;
  sc_matrix_axes_locate (frame, result->mesh, pixel, &row, &column);
  const ScTile *tile = sc_tiles_find (result->tiles, row, column);
  if (tile == NULL)
    return g_strdup (_ ("outside the windows: nothing is stored"));
  int rows = tile->rows.count, columns = tile->columns.count;
  if (tile->rank == SC_TILE_FULL)
    return g_strdup_printf (_ ("%d × %d entries, stored in full"), rows, columns);
  return g_strdup_printf (_ ("%d × %d entries of rank %d\nstored as %d numbers"), rows, columns,
                          tile->rank, tile->rank * (rows + columns));
}

static void
clear_view (gpointer data) {
  sc_unref (((TileView *) data)->result);
}

ScView *
sc_tile_view_new (const ScResult *result) {
  static const ScViewClass class = { .draw = draw, .describe = describe };
  const ScTiles *tiles = result->tiles;
  if (tiles == NULL && result->windows != NULL && result->windows->strips != NULL)
    return sc_sparsity_view_new (result); /* until they are built */
  if (tiles == NULL)
    return sc_message_view_new (result->windows == NULL
                                    ? _ ("Nothing is compressed, so there are no tiles.")
                                    : _ ("This matrix is stored in runs. Raise k, or set the "
                                         "storage to tiles under “Discretization and solver”."));
  int highest = 5; /* so that the colour bar's ticks are whole numbers */
  for (const ScStrip *strip = tiles->strips; strip < tiles->strips + tiles->strip_count; strip++)
    for (int t = 0; t < strip->count; t++)
      highest = MAX (highest, strip->tiles[t].rank);
  TileView *view = sc_shared_new (sizeof (TileView), clear_view);
  *view = (TileView){ { &class }, sc_ref (result), highest };
  return &view->view;
}
