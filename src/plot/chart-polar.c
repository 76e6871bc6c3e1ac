/* The rings and spokes of a polar chart. Its frame is the plane, with the pole at the origin. */
#include "plot/chart-private.h"

#define LABEL_EMS ((ScPoint){ 3.2, 1.7 }) /* of room beside and above the disc */
#define SMALL_RADIUS_EMS 7
#define RING_LABEL_DEGREES 105

void
sc_chart_fit_polar (const ScCanvas *canvas, double radius, ScFrame *frame) {
  ScPoint half = sc_point_along ((ScPoint){ 0, 0 }, sc_frame_get_size (frame), 0.5);
  ScPoint room = sc_point_along (half, LABEL_EMS, -canvas->style.em);
  double pixel = radius / MAX (4, MIN (room.x, room.y));
  frame->x = (ScScale){ -half.x * pixel, half.x * pixel, FALSE };
  frame->y = (ScScale){ -half.y * pixel, half.y * pixel, FALSE };
}

static ScPoint
pixel_at (const ScFrame *frame, double degrees, double radius) {
  return sc_frame_to_pixel (
      frame, sc_point_along ((ScPoint){ 0, 0 }, sc_point_from_degrees (degrees), radius));
}

static double
measure_radius (const ScFrame *frame, double radius) {
  return sc_point_distance (pixel_at (frame, 0, 0), pixel_at (frame, 90, radius));
}

/* Those that the frame shows. */
static ScScale
find_radii (const ScFrame *frame, double radius) {
  double near =
      hypot (CLAMP (0, frame->x.from, frame->x.to), CLAMP (0, frame->y.from, frame->y.to));
  double far = hypot (MAX (-frame->x.from, frame->x.to), MAX (-frame->y.from, frame->y.to));
  return (ScScale){ MIN (near, radius), MIN (far, radius), FALSE };
}

static GArray *
dup_rings (const ScCanvas *canvas, const ScFrame *frame, double radius) {
  ScScale radii = find_radii (frame, radius);
  return sc_scale_dup_ticks (radii, measure_radius (frame, radii.to - radii.from) /
                                        (3 * canvas->style.em));
}

static int
choose_spoke_step (const ScCanvas *canvas, const ScFrame *frame, double radius) {
  return measure_radius (frame, radius) < SMALL_RADIUS_EMS * canvas->style.em ? 90 : 30;
}

static void
trace_ring (ScCanvas *canvas, const ScFrame *frame, double radius) {
  cairo_new_sub_path (canvas->cr);
  for (int step = 0; step <= 720; step++)
    sc_chart_line_to (canvas, pixel_at (frame, step / 2.0, radius));
}

void
sc_chart_draw_polar_grid (ScCanvas *canvas, const ScFrame *frame, double radius) {
  g_autoptr (GArray) rings = dup_rings (canvas, frame, radius);
  for (guint i = 0; i < rings->len; i++)
    trace_ring (canvas, frame, g_array_index (rings, ScTick, i).value);
  for (int degrees = 0; degrees < 360; degrees += choose_spoke_step (canvas, frame, radius)) {
    cairo_new_sub_path (canvas->cr);
    sc_chart_line_to (canvas, pixel_at (frame, degrees, 0));
    sc_chart_line_to (canvas, pixel_at (frame, degrees, radius));
  }
  sc_canvas_stroke (canvas, canvas->palette->grid, 1);
  trace_ring (canvas, frame, radius);
  sc_canvas_stroke (canvas, canvas->palette->faint_ink, 1);
}

static gboolean
has_room (const ScFrame *frame, ScPoint centre, ScPoint size) {
  return sc_frame_contains (frame, sc_point_along (centre, size, -0.5)) &&
         sc_frame_contains (frame, sc_point_along (centre, size, 0.5));
}

/* Beyond the rim; or, where zooming has taken the rim out of sight, as far out as there is room. */
static void
label_spoke (ScCanvas *canvas, const ScFrame *frame, double radius, int degrees) {
  double em = canvas->style.em, pixel = radius / measure_radius (frame, radius);
  g_autofree char *text = g_strdup_printf ("%d°", degrees);
  ScPoint size = sc_canvas_set_text (canvas, text, INFINITY), out = sc_point_from_degrees (degrees);
  ScPoint offset = { out.x * (size.x / 2 + 0.4 * em), -out.y * (size.y / 2 + 0.3 * em) };
  ScScale radii = find_radii (frame, radius);
  for (int step = 0;
       step == 0 || radii.to - step * em * pixel > MAX (radii.from, SMALL_RADIUS_EMS * em * pixel);
       step++) {
    ScPoint place =
        sc_point_along (pixel_at (frame, degrees, radii.to - step * em * pixel), offset, 1);
    if (has_room (frame, place, size)) {
      sc_canvas_show (canvas, place, SC_ANCHOR_CENTRE, canvas->palette->faint_ink);
      return;
    }
  }
}

void
sc_chart_label_polar_grid (ScCanvas *canvas, const ScFrame *frame, double radius,
                           const char *label) {
  double em = canvas->style.em;
  for (int degrees = 0; degrees < 360; degrees += choose_spoke_step (canvas, frame, radius))
    label_spoke (canvas, frame, radius, degrees);

  /* Away from the pole, the rings are labelled on the way to the middle of the frame. */
  ScPoint middle = sc_frame_to_value (frame, sc_frame_get_centre (frame)),
          last = { -INFINITY, -INFINITY };
  double degrees = sc_frame_contains (frame, pixel_at (frame, 0, 0))
                       ? RING_LABEL_DEGREES
                       : atan2 (middle.y, middle.x) * 180 / G_PI;
  g_autoptr (GArray) rings = dup_rings (canvas, frame, radius);
  for (guint i = 0; i < rings->len; i++) {
    const ScTick *ring = &g_array_index (rings, ScTick, i);
    ScPoint size = sc_canvas_set_markup (canvas, ring->markup),
            place = pixel_at (frame, degrees, ring->value);
    if (ring->value > 0 && measure_radius (frame, radius - ring->value) > 0.6 * em &&
        has_room (frame, place, size) &&
        (fabs (place.x - last.x) > size.x + em / 2 || fabs (place.y - last.y) > size.y)) {
      sc_canvas_show (canvas, place, SC_ANCHOR_CENTRE, canvas->palette->faint_ink);
      last = place;
    }
  }
  sc_canvas_set_text (canvas, label, canvas->width / 3);
  double left = pixel_at (frame, 180, radius).x - LABEL_EMS.x * em;
  double top = pixel_at (frame, 90, radius).y - 1.4 * em;
  sc_canvas_show (canvas, (ScPoint){ MAX (left, em), MAX (top, frame->area.min.y) },
                  (ScPoint){ 0, 0 }, canvas->palette->ink);
}
