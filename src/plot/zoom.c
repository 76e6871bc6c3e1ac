#include "plot/zoom.h"

#define NARROWEST 1e-4

typedef struct {
  ScView view;
  ScView *base;
  ScBox zoom;
} ZoomedView;

static ScBox
keep_inside (ScPoint corner, double side) {
  corner = (ScPoint){ CLAMP (corner.x, 0, 1 - side), CLAMP (corner.y, 0, 1 - side) };
  return (ScBox){ corner, { corner.x + side, corner.y + side } };
}

ScBox
sc_zoom_magnify (ScBox zoom, const ScFrame *frame, ScPoint pixel, double factor) {
  ScPoint size = sc_frame_get_size (frame), pivot = { 0.5, 0.5 };
  if (sc_frame_contains (frame, pixel))
    pivot =
        (ScPoint){ (pixel.x - frame->area.min.x) / size.x, (frame->area.max.y - pixel.y) / size.y };
  double side = zoom.max.x - zoom.min.x,
         new_side = side / factor > 0.999 ? 1 : MAX (side / factor, NARROWEST);
  return keep_inside (sc_point_along (zoom.min, pivot, side - new_side), new_side);
}

ScBox
sc_zoom_drag (ScBox zoom, const ScFrame *frame, ScPoint pixels) {
  ScPoint size = sc_frame_get_size (frame);
  double side = zoom.max.x - zoom.min.x;
  if (size.x <= 0 || size.y <= 0)
    return zoom;
  return keep_inside (
      sc_point_along (zoom.min, (ScPoint){ -pixels.x / size.x, pixels.y / size.y }, side), side);
}

static const ScView *
base_of (const ScView *view) {
  return ((const ZoomedView *) view)->base;
}

static ScFrame
draw (const ScView *view, ScCanvas *canvas) {
  canvas->zoom = ((const ZoomedView *) view)->zoom;
  return base_of (view)->class->draw (base_of (view), canvas);
}

static char *
describe (const ScView *view, const ScFrame *frame, ScPoint pixel) {
  return sc_view_describe (base_of (view), frame, pixel);
}

static const ScScene *
pick (const ScView *view, const ScFrame *frame, ScPoint pixel) {
  return sc_view_pick (base_of (view), frame, pixel);
}

static void
clear_view (gpointer data) {
  sc_unref (((ZoomedView *) data)->base);
}

ScView *
sc_zoomed_view_new (const ScView *view, ScBox zoom) {
  static const ScViewClass class = { draw, describe, pick };
  ZoomedView *zoomed = sc_shared_new (sizeof (ZoomedView), clear_view);
  *zoomed = (ZoomedView){ { &class }, sc_ref (view), zoom };
  return &zoomed->view;
}
