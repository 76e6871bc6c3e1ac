#include "plot/axes.h"

#define TICK 4.0
#define SMALLEST_SIDE 8

typedef enum {
  SIDE_BOTTOM,
  SIDE_LEFT,
  SIDE_RIGHT,
} Side;

ScBox
sc_axes_get_area (double width, double height, double em, gboolean colour_bar) {
  ScPoint min = { round (SC_AXES_LEFT * em), round (SC_AXES_TOP * em) };
  double right = round (width - (colour_bar ? SC_AXES_COLOUR_BAR : SC_AXES_RIGHT) * em);
  double bottom = round (height - SC_AXES_BOTTOM * em);
  return (ScBox){ min,
                  { MAX (right, min.x + SMALLEST_SIDE), MAX (bottom, min.y + SMALLEST_SIDE) } };
}

static void
trace_area (ScCanvas *canvas, ScBox area, double outset) {
  cairo_rectangle (canvas->cr, area.min.x - outset, area.min.y - outset,
                   area.max.x - area.min.x + 2 * outset, area.max.y - area.min.y + 2 * outset);
}

void
sc_axes_clip (ScCanvas *canvas, const ScFrame *frame) {
  trace_area (canvas, frame->area, 0);
  cairo_clip (canvas->cr);
}

static GArray *
ref_ticks (const ScCanvas *canvas, const ScFrame *frame, Side side, ScAxis axis) {
  if (axis.ticks != NULL)
    return g_array_ref ((GArray *) axis.ticks);
  ScPoint size = sc_frame_get_size (frame);
  return side == SIDE_BOTTOM ? sc_scale_dup_ticks (frame->x, size.x / (4.2 * canvas->style.em))
                             : sc_scale_dup_ticks (frame->y, size.y / (2.6 * canvas->style.em));
}

/* The middle of a pixel, so that thin lines stay sharp. */
static double
place_of (const ScFrame *frame, Side side, double value) {
  ScPoint pixel = sc_frame_to_pixel (frame, (ScPoint){ value, value });
  return floor (side == SIDE_BOTTOM ? pixel.x : pixel.y) + 0.5;
}

void
sc_axes_draw_grid (ScCanvas *canvas, const ScFrame *frame, ScAxis x, ScAxis y) {
  for (Side side = SIDE_BOTTOM; side <= SIDE_LEFT; side++) {
    g_autoptr (GArray) ticks = ref_ticks (canvas, frame, side, side == SIDE_BOTTOM ? x : y);
    for (guint i = 0; i < ticks->len; i++) {
      const ScTick *tick = &g_array_index (ticks, ScTick, i);
      double place = place_of (frame, side, tick->value);
      if (*tick->markup == '\0')
        continue;
      gboolean upright = side == SIDE_BOTTOM;
      cairo_move_to (canvas->cr, upright ? place : frame->area.min.x,
                     upright ? frame->area.min.y : place);
      cairo_line_to (canvas->cr, upright ? place : frame->area.max.x,
                     upright ? frame->area.max.y : place);
    }
  }
  sc_canvas_stroke (canvas, canvas->palette->grid, 1);
}

/* Returns the width of the widest label. */
static double
draw_ticks (ScCanvas *canvas, const ScFrame *frame, Side side, ScAxis axis) {
  g_autoptr (GArray) ticks = ref_ticks (canvas, frame, side, axis);
  ScPoint outward =
      side == SIDE_BOTTOM ? (ScPoint){ 0, 1 } : (ScPoint){ side == SIDE_LEFT ? -1 : 1, 0 };
  ScPoint anchor = side == SIDE_BOTTOM ? SC_ANCHOR_TOP
                   : side == SIDE_LEFT ? SC_ANCHOR_RIGHT
                                       : SC_ANCHOR_LEFT;
  double widest = 0, last_place = -INFINITY, last_half = 0, em = canvas->style.em;
  for (guint i = 0; i < ticks->len; i++) {
    const ScTick *tick = &g_array_index (ticks, ScTick, i);
    double place = place_of (frame, side, tick->value);
    ScPoint foot =
        side == SIDE_BOTTOM
            ? (ScPoint){ place, frame->area.max.y }
            : (ScPoint){ side == SIDE_LEFT ? frame->area.min.x : frame->area.max.x, place };
    double length = *tick->markup != '\0' ? TICK : TICK / 2;
    cairo_move_to (canvas->cr, foot.x, foot.y);
    cairo_rel_line_to (canvas->cr, length * outward.x, length * outward.y);
    sc_canvas_stroke (canvas, canvas->palette->faint_ink, 1);
    if (*tick->markup == '\0')
      continue;

    ScPoint size = sc_canvas_set_markup (canvas, tick->markup);
    double half = side == SIDE_BOTTOM ? size.x / 2 + 0.2 * em : 0.6 * em;
    if (fabs (place - last_place) < half + last_half ||
        (side == SIDE_BOTTOM && place + size.x / 2 > canvas->width))
      continue;
    /* A superscript makes a label taller; its base line should not move. */
    ScPoint spot = sc_point_along (foot, outward, TICK + 2);
    double rise = pango_layout_get_baseline (canvas->layout) / (double) PANGO_SCALE;
    spot.y += (side == SIDE_BOTTOM ? 1.0 : 0.35) * em - rise;
    sc_canvas_show (canvas, spot, (ScPoint){ anchor.x, 0 }, canvas->palette->faint_ink);
    last_place = place;
    last_half = half;
    widest = MAX (widest, size.x);
  }
  return widest;
}

/* Beside the tick labels; left out if those take all the room. */
static void
draw_upright_label (ScCanvas *canvas, const ScFrame *frame, const char *label, double x) {
  double centre = sc_frame_get_centre (frame).y;
  if (label == NULL || x < 0.45 * canvas->style.em || x > canvas->width - 0.45 * canvas->style.em)
    return;
  /* A long label may reach below the frame, but not into a legend above it. */
  double top = MAX (0, frame->area.min.y - 0.4 * canvas->style.em);
  double length = sc_canvas_set_text (canvas, label, canvas->height - top - 2).x;
  sc_canvas_show_upright (
      canvas, (ScPoint){ x, CLAMP (centre, top + length / 2, canvas->height - length / 2) },
      canvas->palette->ink);
}

/* Powers of ten are short. */
static gboolean
are_too_long (ScCanvas *canvas, const GArray *ticks, double room) {
  double widest = 0;
  for (guint i = 0; i < ticks->len; i++) {
    const char *markup = g_array_index (ticks, ScTick, i).markup;
    if (*markup == '\0' || strchr (markup, '<') != NULL)
      return FALSE;
    widest = fmax (widest, sc_canvas_set_markup (canvas, markup).x);
  }
  return ticks->len >= 2 && widest > room;
}

/* The power of ten that two or more round values are whole multiples of. */
static double
find_unit (const GArray *ticks) {
  double step = g_array_index (ticks, ScTick, 1).value - g_array_index (ticks, ScTick, 0).value;
  return pow (10, floor (log10 (step) + 1e-3));
}

/* Counts the values in a unit, and from an offset if need be. Returns a label that names both. */
static char *
shorten_ticks (GArray *ticks, const char *label, double unit) {
  ScTick *tick = (ScTick *) (void *) ticks->data;
  double largest = MAX (fabs (tick[0].value), fabs (tick[ticks->len - 1].value));
  double offset = largest / unit < 1000 ? 0 : 100 * unit * round (tick[0].value / (100 * unit));
  for (guint i = 0; i < ticks->len; i++) {
    double count = round ((tick[i].value - offset) / unit);
    g_snprintf (tick[i].markup, sizeof tick[i].markup, "%s%.0f", count < 0 ? "−" : "",
                fabs (count));
  }
  if (offset == 0)
    return g_strdup_printf ("%s / %g", label, unit);
  return g_strdup_printf ("(%s %s %.12g) / %g", label, offset < 0 ? "+" : "−", fabs (offset), unit);
}

/* The ticks and the label of the left or right side. Values that are too long for the margin are
 * shortened; returns their unit then, or else 0. */
static double
draw_upright_axis (ScCanvas *canvas, const ScFrame *frame, Side side, ScAxis axis) {
  double em = canvas->style.em, edge = side == SIDE_LEFT ? frame->area.min.x : frame->area.max.x;
  double room = (side == SIDE_LEFT ? edge : canvas->width - edge) - TICK - 2 - 1.3 * em;
  g_autoptr (GArray) ticks = ref_ticks (canvas, frame, side, axis);
  gboolean shorten = axis.ticks == NULL && axis.label != NULL && are_too_long (canvas, ticks, room);
  double unit = shorten ? find_unit (ticks) : 0;
  g_autofree char *label =
      shorten ? shorten_ticks (ticks, axis.label, unit) : g_strdup (axis.label);
  double reach = TICK + 2 + draw_ticks (canvas, frame, side, (ScAxis){ label, ticks }) + 0.8 * em;
  draw_upright_label (canvas, frame, label, side == SIDE_LEFT ? edge - reach : edge + reach);
  return unit;
}

/* Shortened to `unit` unless that is 0. */
static void
draw_bottom_axis (ScCanvas *canvas, const ScFrame *frame, ScAxis axis, double unit) {
  g_autoptr (GArray) ticks = ref_ticks (canvas, frame, SIDE_BOTTOM, axis);
  g_autofree char *label = unit > 0 && axis.ticks == NULL && axis.label != NULL && ticks->len >= 2
                               ? shorten_ticks (ticks, axis.label, fmin (unit, find_unit (ticks)))
                               : g_strdup (axis.label);
  draw_ticks (canvas, frame, SIDE_BOTTOM, (ScAxis){ label, ticks });
  double centre = sc_frame_get_centre (frame).x;
  sc_canvas_set_text (canvas, label, 2 * MIN (centre, canvas->width - centre));
  sc_canvas_show (canvas, (ScPoint){ centre, frame->area.max.y + 2.4 * canvas->style.em },
                  SC_ANCHOR_CENTRE, canvas->palette->ink);
}

/* A plane has one scale in both directions, and should have one unit. */
static gboolean
shows_plane (const ScFrame *frame) {
  ScPoint size = sc_frame_get_size (frame);
  double ratio = (frame->x.to - frame->x.from) * size.y / ((frame->y.to - frame->y.from) * size.x);
  return !frame->x.log && !frame->y.log && fabs (ratio - 1) < 0.01;
}

void
sc_axes_draw (ScCanvas *canvas, const ScFrame *frame, ScAxis x, ScAxis y) {
  trace_area (canvas, frame->area, 0.5);
  sc_canvas_stroke (canvas, canvas->palette->faint_ink, 1);
  double unit = draw_upright_axis (canvas, frame, SIDE_LEFT, y);
  draw_bottom_axis (canvas, frame, x, shows_plane (frame) ? unit : 0);
}

void
sc_axes_draw_colour_bar (ScCanvas *canvas, const ScFrame *frame, ScColourMap map, ScScale scale,
                         ScAxis axis, double mark) {
  double em = canvas->style.em;
  ScFrame bar = { frame->area, scale, scale };
  bar.area.min.x = frame->area.max.x + round (0.6 * em);
  bar.area.max.x = bar.area.min.x + round (0.8 * em);
  ScColour pixels[SC_MAP_STEPS];
  for (int i = 0; i < SC_MAP_STEPS; i++)
    pixels[i] = sc_colour_map_get (map)[SC_MAP_STEPS - 1 - i];
  sc_canvas_paint (canvas, pixels, 1, SC_MAP_STEPS, bar.area);
  trace_area (canvas, bar.area, 0.5);
  sc_canvas_stroke (canvas, canvas->palette->faint_ink, 1);
  draw_upright_axis (canvas, &bar, SIDE_RIGHT, axis);

  if (!(mark >= scale.from && mark <= scale.to))
    return;
  cairo_move_to (canvas->cr, bar.area.min.x, place_of (&bar, SIDE_RIGHT, mark));
  cairo_rel_line_to (canvas->cr, bar.area.max.x - bar.area.min.x, 0);
  sc_canvas_stroke (canvas, 0xffffff, 3);
  cairo_move_to (canvas->cr, bar.area.min.x, place_of (&bar, SIDE_RIGHT, mark));
  cairo_rel_line_to (canvas->cr, -0.45 * em, -0.35 * em);
  cairo_rel_line_to (canvas->cr, 0, 0.7 * em);
  sc_canvas_set_colour (canvas, canvas->palette->alarm, 1);
  cairo_fill (canvas->cr);
}

void
sc_axes_draw_note (ScCanvas *canvas, const ScFrame *frame, const char *text) {
  sc_canvas_set_paragraph (canvas, text, sc_frame_get_size (frame).x - 20);
  sc_canvas_show_on_plate (canvas, sc_point_along (frame->area.min, (ScPoint){ 10, 8 }, 1),
                           (ScPoint){ 0, 0 }, canvas->palette->ink);
}

void
sc_axes_zoom (const ScCanvas *canvas, ScFrame *frame) {
  ScScale x = frame->x, y = frame->y;
  frame->x = (ScScale){ sc_scale_get_value (x, canvas->zoom.min.x),
                        sc_scale_get_value (x, canvas->zoom.max.x), x.log };
  frame->y = (ScScale){ sc_scale_get_value (y, canvas->zoom.min.y),
                        sc_scale_get_value (y, canvas->zoom.max.y), y.log };
}
