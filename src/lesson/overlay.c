#include "lesson/overlay.h"

typedef struct {
  ScView view;
  ScView *base;
  ScLayerFunc draw;
  gpointer data;
} OverlayView;

static ScFrame
draw_view (const ScView *view, ScCanvas *canvas) {
  const OverlayView *overlay = (const OverlayView *) view;
  ScFrame frame = overlay->base->class->draw (overlay->base, canvas);
  if (sc_frame_get_size (&frame).x <= 0)
    return frame;
  cairo_save (canvas->cr);
  sc_axes_clip (canvas, &frame);
  cairo_set_line_join (canvas->cr, CAIRO_LINE_JOIN_ROUND);
  overlay->draw (canvas, &frame, overlay->data);
  cairo_restore (canvas->cr);
  return frame;
}

static char *
describe (const ScView *view, const ScFrame *frame, ScPoint pixel) {
  return sc_view_describe (((const OverlayView *) view)->base, frame, pixel);
}

static void
clear_view (gpointer data) {
  OverlayView *overlay = data;
  sc_unref (overlay->base);
  sc_unref (overlay->data);
}

ScView *
sc_overlay_view_new (ScView *base, ScLayerFunc draw, gpointer data) {
  static const ScViewClass class = { .draw = draw_view, .describe = describe };
  OverlayView *overlay = sc_shared_new (sizeof (OverlayView), clear_view);
  *overlay = (OverlayView){ { &class }, base, draw, data };
  return &overlay->view;
}

void
sc_overlay_draw_dot (ScCanvas *canvas, ScPoint pixel, double ems, ScColour colour) {
  cairo_new_path (canvas->cr);
  cairo_arc (canvas->cr, pixel.x, pixel.y, ems * canvas->style.em, 0, 2 * G_PI);
  sc_canvas_set_colour (canvas, colour, 1);
  cairo_fill_preserve (canvas->cr);
  sc_canvas_stroke (canvas, canvas->palette->paper, 1.5);
}
