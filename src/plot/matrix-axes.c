#include "plot/matrix-axes.h"

#define NARROWEST_BLOCK 3 /* pixels: lines round smaller blocks would hide the matrix */

ScFrame
sc_matrix_axes_place (ScCanvas *canvas, const ScMesh *mesh, const char *caption) {
  ScFrame frame = { sc_axes_get_area (canvas->width, canvas->height, canvas->style.em, TRUE),
                    { 0, mesh->size, FALSE },
                    { mesh->size, 0, FALSE } };
  if (caption != NULL)
    frame.area.min.y = MIN (frame.area.min.y + round (canvas->style.em), frame.area.max.y - 1);
  ScPoint size = sc_frame_get_size (&frame);
  double side = MIN (size.x, size.y);
  frame.area.min.x += floor ((size.x - side) / 2);
  frame.area.min.y += floor ((size.y - side) / 2);
  frame.area.max = sc_point_along (frame.area.min, (ScPoint){ 1, 1 }, side);
  if (caption != NULL) {
    sc_canvas_set_text (canvas, caption, canvas->width);
    sc_canvas_show (canvas, (ScPoint){ sc_frame_get_centre (&frame).x, frame.area.min.y - 3 },
                    SC_ANCHOR_BOTTOM, canvas->palette->ink);
  }
  return frame;
}

/* One obstacle gets ticks in t. Several get their numbers, between ticks at the blocks' edges. */
static GArray *
dup_ticks (const ScMesh *mesh) {
  static const char *const quarters[] = { "0", "¼", "½", "¾", "1" };
  GArray *ticks = g_array_new (FALSE, FALSE, sizeof (ScTick));
  if (mesh->boundary_count == 1) {
    for (int i = 0; i <= 4; i++)
      sc_ticks_add (ticks, mesh->size * i / 4.0, "%s", quarters[i]);
    return ticks;
  }
  for (int o = 0; o < mesh->boundary_count; o++) {
    const ScBoundary *boundary = &mesh->boundaries[o];
    double middle = boundary->first + boundary->count / 2.0;
    if (mesh->boundary_count > 3) {
      sc_ticks_add (ticks, middle, "%d", o + 1);
      continue;
    }
    sc_ticks_add (ticks, boundary->first, o == 0 ? "0" : "1|0");
    sc_ticks_add (ticks, middle, "½");
  }
  if (mesh->boundary_count <= 3)
    sc_ticks_add (ticks, mesh->size, "1");
  return ticks;
}

static void
draw_blocks (ScCanvas *canvas, const ScFrame *frame, const ScMesh *mesh, ScColour colour) {
  double side = sc_frame_get_size (frame).x;
  for (int o = 1; o < mesh->boundary_count && side > NARROWEST_BLOCK * mesh->boundary_count; o++) {
    double offset = floor (side * mesh->boundaries[o].first / mesh->size) + 0.5;
    cairo_move_to (canvas->cr, frame->area.min.x + offset, frame->area.min.y);
    cairo_rel_line_to (canvas->cr, 0, side);
    cairo_move_to (canvas->cr, frame->area.min.x, frame->area.min.y + offset);
    cairo_rel_line_to (canvas->cr, side, 0);
  }
  sc_canvas_stroke (canvas, colour, mesh->boundary_count > 8 ? 0.4 : 1);
}

void
sc_matrix_axes_draw (ScCanvas *canvas, const ScFrame *frame, const ScMesh *mesh,
                     const char *column_label, ScColour line_colour) {
  static const char *const lists[] = { "", ", 1 | 2", ", 1 | 2 | 3" };
  g_autoptr (GArray) ticks = dup_ticks (mesh);
  gboolean few = mesh->boundary_count <= 3;
  const char *list = few ? lists[mesh->boundary_count - 1] : "";
  g_autofree char *columns =
      mesh->boundary_count == 1 ? g_strdup_printf ("%s t", column_label)
                                : few
          ? g_strdup_printf (_("%s t on obstacle%s"), column_label, list + 1)
          : g_strdup_printf (_("%s, by obstacle"), column_label);
  draw_blocks (canvas, frame, mesh, line_colour);
  sc_axes_draw (
      canvas, frame, (ScAxis){ columns, ticks },
      (ScAxis){ few ? _("collocation point t") : _("collocation point, by obstacle"), ticks });
}

void
sc_matrix_axes_locate (const ScFrame *frame, ScPoint pixel, int *row, int *column) {
  ScPoint value = sc_frame_to_value (frame, pixel);
  *row = (int) CLAMP (value.y, 0, frame->x.to - 1);
  *column = (int) CLAMP (value.x, 0, frame->x.to - 1);
}

char *
sc_matrix_axes_describe (const ScMesh *mesh, int index) {
  const ScBoundary *boundary = sc_mesh_find_boundary (mesh, index);
  double t = (double) (index - boundary->first) / boundary->count;
  if (mesh->boundary_count == 1)
    return g_strdup_printf ("t = %.3f", t);
  return g_strdup_printf (_("t = %.3f on obstacle %d"), t,
                             (int) (boundary - mesh->boundaries) + 1);
}
