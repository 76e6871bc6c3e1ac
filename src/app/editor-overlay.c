/* What the editor draws over the field: the scene as it is now, which may be ahead of the solve. */
#include "app/editor-private.h"

#include "plot/scene-layer.h"
#include "plot/wave-marker.h"

#define SELECTED 0xff7800
#define FAULT 0xe01b24
#define MOST_DOTS 20000

static void
draw_grid (ScEditor *self, ScCanvas *canvas, const ScFrame *frame) {
  double step = sc_editor_get_grid_step (self);
  ScPoint first = { ceil (frame->x.from / step), ceil (frame->y.from / step) };
  int columns = (int) (frame->x.to / step - first.x) + 1,
      rows = (int) (frame->y.to / step - first.y) + 1;
  for (int i = 0; i < MIN (columns * rows, MOST_DOTS); i++) {
    int column = i % columns, row = i / columns;
    ScPoint pixel =
        sc_frame_to_pixel (frame, (ScPoint){ (first.x + column) * step, (first.y + row) * step });
    cairo_rectangle (canvas->cr, round (pixel.x) - 1, round (pixel.y) - 1, 2, 2);
  }
  sc_canvas_set_colour (canvas, 0x5e5c64, 0.8);
  cairo_fill (canvas->cr);
}

/* Square for a corner, round otherwise; filled if it is the selected one. */
static void
draw_handle (ScCanvas *canvas, const ScFrame *frame, ScPoint pixel, gboolean square,
             gboolean filled) {
  if (!sc_frame_contains (frame, pixel))
    return;
  double radius = filled ? 5 : 3.5;
  if (square)
    cairo_rectangle (canvas->cr, round (pixel.x) - radius, round (pixel.y) - radius, 2 * radius,
                     2 * radius);
  else
    cairo_arc (canvas->cr, pixel.x, pixel.y, radius + 0.5, 0, 2 * G_PI);
  sc_canvas_set_colour (canvas, filled ? SELECTED : 0xffffff, 1);
  cairo_fill_preserve (canvas->cr);
  sc_canvas_stroke (canvas, 0x241f31, 1);
}

static void
draw_box_handles (ScCanvas *canvas, const ScFrame *frame, const ScCurve *curve) {
  ScPoint handles[5];
  sc_editor_get_handles (frame, curve, handles);
  if (sc_point_distance (handles[0], handles[2]) > 20 * canvas->width)
    return;
  for (int i = 0; i < 4; i++)
    cairo_line_to (canvas->cr, round (handles[i].x) + 0.5, round (handles[i].y) + 0.5);
  cairo_close_path (canvas->cr);
  cairo_move_to (canvas->cr, handles[4].x, handles[4].y);
  cairo_line_to (canvas->cr, handles[4].x, CLAMP (handles[4].y, handles[2].y, handles[0].y));
  sc_canvas_set_colour (canvas, 0xffffff, 0.8);
  sc_canvas_set_line_width (canvas, 3);
  cairo_stroke_preserve (canvas->cr);
  sc_canvas_stroke (canvas, 0x3d3846, 1);
  for (int i = 0; i < 5; i++)
    draw_handle (canvas, frame, handles[i], i < 4, FALSE);
}

static void
draw_beam_handles (ScCanvas *canvas, const ScFrame *frame, const ScWave *beam, double k) {
  sc_wave_marker_trace_envelope (canvas, frame, beam, k);
  sc_canvas_set_colour (canvas, 0xffffff, 0.8);
  sc_canvas_set_line_width (canvas, 3);
  cairo_stroke_preserve (canvas->cr);
  sc_canvas_stroke (canvas, SELECTED, 1.5);
  ScWaveMarker marker = sc_wave_marker_locate (frame, beam);
  draw_handle (canvas, frame, marker.head, FALSE, FALSE);
  for (int end = 0; end < 2; end++)
    draw_handle (canvas, frame, marker.waist[end], TRUE, FALSE);
}

static void
draw_selection (ScCanvas *canvas, const ScFrame *frame, const ScScene *scene, ScItem item) {
  if (item.kind == SC_ITEM_OBSTACLE) {
    const ScCurve *curve = sc_scene_get_obstacle (scene, item.index);
    sc_scene_layer_trace (canvas, frame, curve);
    sc_canvas_stroke (canvas, SELECTED, 2);
    draw_box_handles (canvas, frame, curve);
    g_autoptr (GArray) controls = sc_curve_list_controls (curve);
    ScPoint last = { INFINITY, INFINITY };
    for (int i = 0; i < (int) controls->len; i++) {
      ScControl control = g_array_index (controls, ScControl, i);
      ScPoint pixel = sc_frame_to_pixel (frame, control.position);
      /* Crowded points would hide the outline; zooming in shows them all. */
      if (i != item.control && sc_point_distance (pixel, last) < SC_GRAB_PIXELS)
        continue;
      draw_handle (canvas, frame, pixel, control.kind == SC_CONTROL_CORNER, i == item.control);
      last = pixel;
    }
  } else if (item.kind != SC_ITEM_NONE) {
    const ScWave *wave = item.kind == SC_ITEM_WAVE ? sc_scene_get_wave (scene, item.index) : NULL;
    if (wave != NULL && wave->type == SC_WAVE_BEAM)
      draw_beam_handles (canvas, frame, wave, scene->settings.k);
    ScPoint pixel = wave != NULL ? sc_wave_marker_locate (frame, wave).tail
                                 : sc_frame_to_pixel (frame, *sc_item_get_place (scene, item));
    if (sc_frame_contains (frame, pixel))
      cairo_arc (canvas->cr, pixel.x, pixel.y, 11, 0, 2 * G_PI);
    sc_canvas_stroke (canvas, SELECTED, 2.5);
  }
}

static void
draw_fault (ScCanvas *canvas, const ScFrame *frame, const ScScene *scene, const ScFault *fault) {
  int obstacles[] = { fault->obstacle, fault->other };
  for (size_t i = 0; i < G_N_ELEMENTS (obstacles); i++)
    if (obstacles[i] >= 0 && obstacles[i] < (int) scene->obstacles->len) {
      sc_scene_layer_trace (canvas, frame, sc_scene_get_obstacle (scene, obstacles[i]));
      sc_canvas_stroke (canvas, FAULT, 2);
    }
  for (guint i = 0; i < fault->places->len; i++) {
    ScPoint pixel = sc_frame_to_pixel (frame, sc_points_of (fault->places)[i]);
    if (!sc_frame_contains (frame, pixel))
      continue;
    cairo_arc (canvas->cr, pixel.x, pixel.y, 9, 0, 2 * G_PI);
    sc_canvas_set_colour (canvas, 0xffffff, 1);
    sc_canvas_set_line_width (canvas, 5);
    cairo_stroke_preserve (canvas->cr);
    sc_canvas_stroke (canvas, FAULT, 3);
  }
}

static void
draw_draft (ScEditor *self, ScCanvas *canvas, const ScFrame *frame) {
  const ScPoint *points = sc_points_of (self->draft);
  gboolean freehand = self->tool == SC_TOOL_PEN;
  g_autoptr (ScCurve) curve =
      freehand ? NULL : sc_editor_draft_new_curve (self, !self->pressed, NULL);
  if (curve != NULL) {
    sc_scene_layer_trace (canvas, frame, curve);
    sc_canvas_set_colour (canvas, canvas->palette->obstacle, 0.55);
    cairo_fill_preserve (canvas->cr);
  } else {
    for (guint i = 0; i < self->draft->len; i++)
      cairo_line_to (canvas->cr, sc_frame_to_pixel (frame, points[i]).x,
                     sc_frame_to_pixel (frame, points[i]).y);
    if (!isnan (self->pointer.x))
      cairo_line_to (canvas->cr, self->pointer.x, self->pointer.y);
  }
  sc_canvas_stroke (canvas, SELECTED, 2.5);
  for (guint i = 0; i < (freehand ? 1 : self->draft->len); i++)
    draw_handle (canvas, frame, sc_frame_to_pixel (frame, points[i]), self->tool == SC_TOOL_POLYGON,
                 i == 0);
}

static const char *
get_hint (ScEditor *self) {
  static const char *const hints[SC_N_TOOLS] = {
    N_ ("Nothing scatters yet. Pick a shape at the left and drag here to draw it, drop an SVG, DXF "
        "or point list on this window, or open an example."),
    N_ ("Drag outward from the centre, or press Enter."),
    N_ ("Drag from corner to corner. Shift makes it round."),
    N_ ("Drag from corner to corner. Shift makes it square."),
    N_ ("Click the corners. Enter closes it; Escape abandons it."),
    N_ ("Click points to pass through. Enter closes it; Escape abandons it."),
    N_ ("Draw round the shape in one stroke."),
    N_ ("Click where the field should be reported, or press Enter."),
  };
  gboolean needed = self->tool != SC_TOOL_SELECT
                        ? !self->pressed
                        : sc_document_get_scene (self->document)->obstacles->len == 0;
  return needed ? _ (hints[self->tool]) : NULL;
}

void
sc_editor_draw (ScEditor *self, ScCanvas *canvas) {
  const ScFrame *frame = sc_editor_get_frame (self);
  const ScScene *scene = sc_document_get_scene (self->document);
  const GPtrArray *faults = sc_explorer_get (self->explorer)->faults;

  cairo_save (canvas->cr);
  sc_axes_clip (canvas, frame);
  cairo_set_line_join (canvas->cr, CAIRO_LINE_JOIN_ROUND);
  if (self->snapping)
    draw_grid (self, canvas, frame);

  draw_selection (canvas, frame, scene, sc_document_get_selection (self->document));
  for (guint i = 0; faults != NULL && i < faults->len; i++)
    draw_fault (canvas, frame, scene, faults->pdata[i]);
  if (self->draft->len > 0)
    draw_draft (self, canvas, frame);
  if (get_hint (self) != NULL) {
    gboolean empty = self->tool == SC_TOOL_SELECT;
    ScPoint centre = sc_frame_get_centre (frame);
    sc_canvas_set_paragraph (
        canvas, get_hint (self),
        MIN (sc_frame_get_size (frame).x - 24, (empty ? 24 : 40) * canvas->style.em));
    sc_canvas_show_on_plate (canvas, empty ? centre : (ScPoint){ centre.x, frame->area.min.y + 6 },
                             empty ? SC_ANCHOR_CENTRE : SC_ANCHOR_TOP, canvas->palette->ink);
  }
  cairo_restore (canvas->cr);
}
