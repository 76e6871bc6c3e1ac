#include "plot/wave-marker.h"

#include "plot/scene-layer.h"
#include "scene/plane.h"

#define ARROW 40.0
#define SHORTEST_HALF_BAR 14.0 /* pixels, so that its ends can be told from its middle */
#define LONGEST_HALF_BAR 1e5
#define ENVELOPE_STEPS 200

static ScPoint
across (ScPoint direction) {
  return (ScPoint){ -direction.y, direction.x };
}

ScWaveMarker
sc_wave_marker_locate (const ScFrame *frame, const ScWave *wave) {
  ScPoint direction = sc_point_from_degrees (-wave->direction_deg),
          size = sc_frame_get_size (frame);
  ScPoint tail = sc_scene_layer_to_pixel (frame, wave->position);
  double length = wave->type == SC_WAVE_BEAM ? ARROW : 0, half = 0;
  if (wave->type == SC_WAVE_PLANE) {
    double reach =
        MIN ((size.x / 2 - 12) / fabs (direction.x), (size.y / 2 - 12) / fabs (direction.y));
    tail = sc_point_along (sc_frame_get_centre (frame), direction, -reach);
    length = MIN (ARROW, reach / 3);
  }
  if (wave->type == SC_WAVE_BEAM) {
    half = wave->waist * size.x / (frame->x.to - frame->x.from);
    half = CLAMP (half, SHORTEST_HALF_BAR, LONGEST_HALF_BAR);
  }
  return (ScWaveMarker){ tail,
                         sc_point_along (tail, direction, length),
                         { sc_point_along (tail, across (direction), -half),
                           sc_point_along (tail, across (direction), half) } };
}

static void
trace_line (cairo_t *cr, ScPoint from, ScPoint to) {
  cairo_move_to (cr, from.x, from.y);
  cairo_line_to (cr, to.x, to.y);
}

void
sc_wave_marker_trace (ScCanvas *canvas, const ScFrame *frame, const ScWave *wave) {
  cairo_t *cr = canvas->cr;
  ScWaveMarker marker = sc_wave_marker_locate (frame, wave);
  cairo_new_path (cr);
  if (wave->type == SC_WAVE_POINT) {
    cairo_arc (cr, marker.tail.x, marker.tail.y, 6, 0, 2 * G_PI);
    cairo_new_sub_path (cr);
    cairo_arc (cr, marker.tail.x, marker.tail.y, 1, 0, 2 * G_PI);
    return;
  }
  trace_line (cr, marker.tail, marker.head);
  for (int side = -1; side <= 1; side += 2)
    trace_line (
        cr, marker.head,
        sc_point_along (marker.head, sc_point_from_degrees (side * 28 - wave->direction_deg), -10));
  if (wave->type != SC_WAVE_BEAM)
    return;
  ScPoint direction = sc_point_from_degrees (-wave->direction_deg);
  trace_line (cr, marker.waist[0], marker.waist[1]);
  for (int end = 0; end < 2; end++)
    trace_line (cr, sc_point_along (marker.waist[end], direction, -4),
                sc_point_along (marker.waist[end], direction, 4));
}

/* The paraxial width √(w² + (2x / kw)²), over the stretch of the axis that passes the frame. */
void
sc_wave_marker_trace_envelope (ScCanvas *canvas, const ScFrame *frame, const ScWave *beam,
                               double k) {
  ScPoint direction = sc_point_from_degrees (beam->direction_deg);
  ScPoint centre = sc_frame_to_value (frame, sc_frame_get_centre (frame));
  double middle = sc_point_dot (sc_point_minus (centre, beam->position), direction);
  double span = hypot (frame->x.to - frame->x.from, frame->y.to - frame->y.from);
  cairo_new_path (canvas->cr);
  for (int side = -1; side <= 1; side += 2) {
    cairo_new_sub_path (canvas->cr);
    for (int step = 0; step <= ENVELOPE_STEPS; step++) {
      double x = middle + span * ((double) step / ENVELOPE_STEPS - 0.5);
      double width = hypot (beam->waist, 2 * x / (k * beam->waist));
      ScPoint pixel = sc_scene_layer_to_pixel (
          frame, sc_point_along (sc_point_along (beam->position, direction, x), across (direction),
                                 side * width));
      cairo_line_to (canvas->cr, pixel.x, pixel.y);
    }
  }
}
