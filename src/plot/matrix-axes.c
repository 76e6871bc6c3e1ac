#include "plot/matrix-axes.h"

#include "compress/visibility.h"

#define NARROWEST_BLOCK 3 /* pixels: lines round smaller blocks would hide the matrix */
#define MOST_NAMED_BLOCKS 3
#define STRIP_EMS 0.3
#define LIT 0xf9e27a
#define SHADOW 0x4a4752

static double
strips_width (const ScCanvas *canvas, const ScMesh *mesh) {
  return 2 + round (STRIP_EMS * canvas->style.em) * (mesh->boundary_count > 1 ? 2 : 1);
}

ScFrame
sc_matrix_axes_place (ScCanvas *canvas, const ScMesh *mesh, const char *caption) {
  double strips = strips_width (canvas, mesh),
         above = strips + (caption != NULL ? round (canvas->style.em) : 0);
  ScFrame frame = { sc_axes_get_area (canvas->width, canvas->height, canvas->style.em, TRUE),
                    { 0, mesh->size, FALSE },
                    { mesh->size, 0, FALSE } };
  ScPoint size = sc_point_minus (sc_frame_get_size (&frame), (ScPoint){ strips, above });
  double side = MAX (2, MIN (size.x, size.y));
  frame.area.min.x += floor ((size.x - side) / 2);
  frame.area.min.y += above + floor ((size.y - side) / 2);
  frame.area.max = sc_point_along (frame.area.min, (ScPoint){ 1, 1 }, side);
  sc_axes_zoom (canvas, &frame);
  if (caption != NULL) {
    sc_canvas_set_text (canvas, caption, canvas->width);
    sc_canvas_show (canvas,
                    (ScPoint){ sc_frame_get_centre (&frame).x, frame.area.min.y - strips - 2 },
                    SC_ANCHOR_BOTTOM, canvas->palette->ink);
  }
  return frame;
}

static int
obstacle_at (const ScMesh *mesh, double index) {
  return (int) (sc_mesh_find_boundary (mesh, (int) CLAMP (index, 0, mesh->size - 1)) -
                mesh->boundaries);
}

static ScRun
blocks_in (const ScMesh *mesh, ScScale scale) {
  int first = obstacle_at (mesh, MIN (scale.from, scale.to));
  return (ScRun){ first, obstacle_at (mesh, MAX (scale.from, scale.to) - 1e-6) - first + 1 };
}

static void
add_round_ticks (GArray *ticks, const ScBoundary *boundary, double low, double high, double ems) {
  ScScale t = { MAX (0, (low - boundary->first) / boundary->count),
                MIN (1, (high - boundary->first) / boundary->count), FALSE };
  g_autoptr (GArray) round_values =
      sc_scale_dup_ticks (t, ems * (t.to - t.from) * boundary->count / (high - low) / 5);
  for (guint i = 0; i < round_values->len; i++) {
    const ScTick *tick = &g_array_index (round_values, ScTick, i);
    sc_ticks_add (ticks, boundary->first + tick->value * boundary->count, "%s", tick->markup);
  }
}

/* A few obstacles get ticks in t; many get their numbers. */
GArray *
sc_matrix_axes_dup_ticks (const ScMesh *mesh, ScScale scale, double ems) {
  static const char *const quarters[] = { "0", "¼", "½", "¾" };
  GArray *ticks = g_array_new (FALSE, FALSE, sizeof (ScTick));
  ScRun blocks = blocks_in (mesh, scale);
  double low = MIN (scale.from, scale.to), high = MAX (scale.from, scale.to);
  gboolean whole = high - low >= mesh->size;
  for (int o = blocks.first; o < blocks.first + blocks.count; o++) {
    const ScBoundary *boundary = &mesh->boundaries[o];
    if (blocks.count > MOST_NAMED_BLOCKS)
      sc_ticks_add (ticks, CLAMP (boundary->first + boundary->count / 2.0, low, high), "%d", o + 1);
    else if (!whole)
      add_round_ticks (ticks, boundary, low, high, ems);
    else
      for (int i = 0; i<4; i += blocks.count> 1 ? 2 : 1)
        sc_ticks_add (ticks, boundary->first + boundary->count * i / 4.0, "%s",
                      i == 0 && o > 0 ? "1|0" : quarters[i]);
  }
  if (whole && blocks.count <= MOST_NAMED_BLOCKS)
    sc_ticks_add (ticks, mesh->size, "1");
  return ticks;
}

char *
sc_matrix_axes_dup_label (const ScMesh *mesh, ScScale scale, const char *what) {
  ScRun blocks = blocks_in (mesh, scale);
  if (mesh->boundary_count == 1)
    return g_strdup_printf ("%s t", what);
  if (blocks.count > MOST_NAMED_BLOCKS)
    return g_strdup_printf (_ ("%s, by obstacle"), what);
  g_autoptr (GString) numbers = g_string_new (NULL);
  for (int o = blocks.first; o < blocks.first + blocks.count; o++)
    g_string_append_printf (numbers, "%s%d", o > blocks.first ? " | " : "", o + 1);
  return g_strdup_printf (_ ("%s t on %s"), what, numbers->str);
}

static void
draw_blocks (ScCanvas *canvas, const ScFrame *frame, const ScMesh *mesh, ScColour colour) {
  int count = MAX (blocks_in (mesh, frame->x).count, blocks_in (mesh, frame->y).count);
  ScBox area = frame->area;
  for (int o = 1; o < mesh->boundary_count && sc_frame_get_size (frame).x > NARROWEST_BLOCK * count;
       o++) {
    ScPoint edge = sc_frame_to_pixel (
        frame, (ScPoint){ mesh->boundaries[o].first, mesh->boundaries[o].first });
    if (edge.x > area.min.x && edge.x < area.max.x) {
      cairo_move_to (canvas->cr, floor (edge.x) + 0.5, area.min.y);
      cairo_line_to (canvas->cr, floor (edge.x) + 0.5, area.max.y);
    }
    if (edge.y > area.min.y && edge.y < area.max.y) {
      cairo_move_to (canvas->cr, area.min.x, floor (edge.y) + 0.5);
      cairo_line_to (canvas->cr, area.max.x, floor (edge.y) + 0.5);
    }
  }
  sc_canvas_stroke (canvas, colour, count > 8 ? 0.4 : 1);
}

static gboolean
is_lit (const ScResult *result, int index) {
  const ScBoundary *boundary = sc_mesh_find_boundary (result->mesh, index);
  return sc_visibility_is_lit (result->scene, result->mesh,
                               (int) (boundary - result->mesh->boundaries),
                               index - boundary->first);
}

/* Along the top for the columns, or along the right for the rows. */
static void
draw_strips (ScCanvas *canvas, const ScFrame *frame, const ScResult *result, gboolean of_rows) {
  const ScMesh *mesh = result->mesh;
  int side = (int) sc_frame_get_size (frame).x, strips = mesh->boundary_count > 1 ? 2 : 1;
  g_autofree ScColour *pixels = g_new (ScColour, 2 * (size_t) side);
  for (int i = 0; i < side; i++) {
    double share = (i + 0.5) / side;
    int index = (int) CLAMP (of_rows ? sc_scale_get_value (frame->y, 1 - share)
                                     : sc_scale_get_value (frame->x, share),
                             0, mesh->size - 1);
    pixels[i] = is_lit (result, index) ? LIT : SHADOW;
    pixels[side + i] =
        canvas->palette->series[obstacle_at (mesh, index) % G_N_ELEMENTS (canvas->palette->series)];
  }
  double thickness = round (STRIP_EMS * canvas->style.em);
  for (int strip = 0; strip < strips; strip++) {
    ScBox area = frame->area;
    if (of_rows) {
      area.min.x = frame->area.max.x + 2 + strip * thickness;
      area.max.x = area.min.x + thickness;
    } else {
      area.max.y = frame->area.min.y - 2 - strip * thickness;
      area.min.y = area.max.y - thickness;
    }
    sc_canvas_paint (canvas, pixels + (size_t) strip * side, of_rows ? 1 : side, of_rows ? side : 1,
                     area);
  }
}

ScFrame
sc_matrix_axes_draw (ScCanvas *canvas, const ScFrame *frame, const ScResult *result,
                     const char *column_label, ScColour line_colour) {
  const ScMesh *mesh = result->mesh;
  double ems = sc_frame_get_size (frame).x / canvas->style.em;
  g_autoptr (GArray) across = sc_matrix_axes_dup_ticks (mesh, frame->x, ems);
  g_autoptr (GArray) down = sc_matrix_axes_dup_ticks (mesh, frame->y, ems);
  g_autofree char *columns = sc_matrix_axes_dup_label (mesh, frame->x, column_label);
  g_autofree char *rows = sc_matrix_axes_dup_label (mesh, frame->y, _ ("collocation point"));
  draw_blocks (canvas, frame, mesh, line_colour);
  draw_strips (canvas, frame, result, FALSE);
  draw_strips (canvas, frame, result, TRUE);
  sc_axes_draw (canvas, frame, (ScAxis){ columns, across }, (ScAxis){ rows, down });
  ScFrame with_strips = *frame;
  with_strips.area.max.x += strips_width (canvas, mesh);
  return with_strips;
}

void
sc_matrix_axes_locate (const ScFrame *frame, const ScMesh *mesh, ScPoint pixel, int *row,
                       int *column) {
  ScPoint value = sc_frame_to_value (frame, pixel);
  *row = (int) CLAMP (value.y, 0, mesh->size - 1);
  *column = (int) CLAMP (value.x, 0, mesh->size - 1);
}

char *
sc_matrix_axes_describe (const ScResult *result, int index) {
  const ScMesh *mesh = result->mesh;
  const ScBoundary *boundary = sc_mesh_find_boundary (mesh, index);
  double t = (double) (index - boundary->first) / boundary->count;
  const char *light = is_lit (result, index) ? _ ("lit") : _ ("in shadow");
  if (mesh->boundary_count == 1)
    return g_strdup_printf ("t = %.3f, %s", t, light);
  return g_strdup_printf (_ ("t = %.3f on %d, %s"), t, obstacle_at (mesh, index) + 1, light);
}
