#include "plot/chart-private.h"

#define PADDING 0.05 /* of the data's span */
#define MOST_MARKERS 40
#define KEY_EMS 1.9

static const ScChartSeries *
get_series (const ScChart *chart, guint index) {
  return &g_array_index (chart->series, ScChartSeries, index);
}

static ScScale
fit_scale (ScChartAxis axis, double low, double high) {
  if (axis.from != axis.to) {
    low = MIN (low, axis.from);
    high = MAX (high, axis.to);
  }
  if (low > high)
    low = high = 1;
  if (high - low <= 1e-9 * fabs (high)) {
    low = axis.log ? low / 2 : low - 1;
    high = axis.log ? high * 2 : high + 1;
  }
  ScScale tight = { low, high, axis.log };
  double from = low == 0 ? 0 : sc_scale_get_value (tight, -PADDING);
  return (ScScale){ from, sc_scale_get_value (tight, 1 + PADDING), axis.log };
}

static void
fit_scales (const ScChart *chart, ScFrame *frame) {
  ScBox box = SC_BOX_EMPTY;
  for (guint s = 0; s < chart->series->len; s++)
    for (guint p = 0; !get_series (chart, s)->style.guide && p < get_series (chart, s)->points->len;
         p++)
      box = sc_box_union (
          box,
          sc_box_around (g_array_index (get_series (chart, s)->points, ScChartPoint, p).value, 0));
  if (chart->mark > 0) {
    box.min.x = MIN (box.min.x, chart->mark);
    box.max.x = MAX (box.max.x, chart->mark);
  }
  frame->x = fit_scale (chart->x, box.min.x, box.max.x);
  frame->y = fit_scale (chart->y, box.min.y, box.max.y);
}

static ScColour
colour_of (const ScCanvas *canvas, ScSeries style) {
  const ScPalette *palette = canvas->palette;
  return style.colour == SC_COLOUR_FAINT
             ? palette->faint_ink
             : palette->series[style.colour % G_N_ELEMENTS (palette->series)];
}

static void
stroke_line (ScCanvas *canvas, ScSeries style) {
  double unit = canvas->style.em / 12;
  double dashes[] = { (style.line == SC_LINE_DASHED ? 6 : 1.5) * unit, 3 * unit };
  cairo_set_dash (canvas->cr, dashes, style.line == SC_LINE_SOLID ? 0 : 2, 0);
  sc_canvas_stroke (canvas, colour_of (canvas, style), 1.6 * unit);
  cairo_set_dash (canvas->cr, NULL, 0, 0);
}

/* Regular polygons, so that a series is told by shape as well as by colour. Dashed ones are open.
 */
static void
draw_marker (ScCanvas *canvas, ScSeries style, ScPoint pixel) {
  static const struct {
    int corners;
    double first_angle, radius;
  } shapes[] = {
    { 12, 0, 0.24 }, { 4, 45, 0.3 }, { 3, -90, 0.34 }, { 4, 0, 0.32 }, { 3, 90, 0.34 }
  };
  if (style.marker == SC_MARKER_NONE)
    return;
  size_t shape = style.marker % G_N_ELEMENTS (shapes);
  for (int i = 0; i < shapes[shape].corners; i++) {
    ScPoint toward =
        sc_point_from_degrees (shapes[shape].first_angle + 360.0 * i / shapes[shape].corners);
    ScPoint corner = sc_point_along (pixel, toward, 0.85 * shapes[shape].radius * canvas->style.em);
    cairo_line_to (canvas->cr, corner.x, corner.y);
  }
  cairo_close_path (canvas->cr);
  sc_canvas_set_colour (
      canvas, style.line == SC_LINE_SOLID ? colour_of (canvas, style) : canvas->palette->paper, 1);
  cairo_fill_preserve (canvas->cr);
  sc_canvas_stroke (canvas, colour_of (canvas, style), 1);
}

static void
draw_cross (ScCanvas *canvas, ScPoint pixel) {
  double arm = 0.4 * canvas->style.em;
  for (int side = -1; side <= 1; side += 2) {
    cairo_move_to (canvas->cr, pixel.x - arm, pixel.y - side * arm);
    cairo_line_to (canvas->cr, pixel.x + arm, pixel.y + side * arm);
  }
  sc_canvas_stroke (canvas, canvas->palette->alarm, 2);
}

static void
draw_series (ScCanvas *canvas, const ScFrame *frame, const ScChartSeries *series) {
  const ScChartPoint *points = (const ScChartPoint *) (void *) series->points->data;
  for (guint p = 0; p < series->points->len; p++) {
    ScPoint pixel = sc_frame_to_pixel (frame, points[p].value);
    cairo_line_to (canvas->cr, pixel.x, pixel.y);
  }
  stroke_line (canvas, series->style);
  for (guint p = 0; p < series->points->len; p++)
    if (points[p].doubtful)
      draw_cross (canvas, sc_frame_to_pixel (frame, points[p].value));
    else if (p % (1 + series->points->len / MOST_MARKERS) == 0)
      draw_marker (canvas, series->style, sc_frame_to_pixel (frame, points[p].value));
}

/* Above the plot, where it hides nothing, in as many lines as it takes. Returns their height. */
static double
draw_legend (ScCanvas *canvas, const ScChart *chart) {
  double em = canvas->style.em, left = em, line_height = 1.35 * em;
  ScPoint pen = { left, 0.8 * em };
  gboolean any = FALSE;
  for (guint s = 0; s < chart->series->len; s++) {
    const ScChartSeries *series = get_series (chart, s);
    if (series->style.unlisted || (series->points->len == 0 && !series->is_key))
      continue;
    double width =
        KEY_EMS * em +
        sc_canvas_set_text (canvas, series->style.label, canvas->width - (KEY_EMS + 2) * em).x;
    if (pen.x > left && pen.x + width > canvas->width - em / 2)
      pen = (ScPoint){ left, pen.y + line_height };
    cairo_move_to (canvas->cr, pen.x, pen.y);
    cairo_rel_line_to (canvas->cr, (KEY_EMS - 0.4) * em, 0);
    stroke_line (canvas, series->style);
    draw_marker (canvas, series->style, (ScPoint){ pen.x + (KEY_EMS - 0.4) * em / 2, pen.y });
    sc_canvas_show (canvas, (ScPoint){ pen.x + KEY_EMS * em, pen.y }, SC_ANCHOR_LEFT,
                    canvas->palette->ink);
    pen.x += width + 0.9 * em;
    any = TRUE;
  }
  return any ? round (pen.y + 0.3 * em) : 0;
}

static GArray *
dup_doubling_ticks (ScScale scale) {
  if (scale.to < 3.9 * scale.from || scale.from < 0.1 || scale.to > 1e6)
    return NULL;
  GArray *ticks = g_array_new (FALSE, FALSE, sizeof (ScTick));
  for (int power = (int) ceil (log2 (scale.from)); power <= log2 (scale.to); power++)
    sc_ticks_add (ticks, ldexp (1, power), "%g", ldexp (1, power));
  return ticks;
}

ScFrame
sc_chart_draw (const ScView *view, ScCanvas *canvas) {
  const ScChart *chart = (const ScChart *) view;
  ScFrame frame = { .area =
                        sc_axes_get_area (canvas->width, canvas->height, canvas->style.em, FALSE) };
  double top = frame.area.min.y + draw_legend (canvas, chart);
  frame.area.min.y = MIN (top, frame.area.max.y - 1);
  fit_scales (chart, &frame);
  sc_axes_zoom (canvas, &frame);
  g_autoptr (GArray) ticks = chart->x.doubling ? dup_doubling_ticks (frame.x) : NULL;
  ScAxis x = { chart->x.label, ticks }, y = { chart->y.label, NULL };
  sc_axes_draw_grid (canvas, &frame, x, y);

  cairo_save (canvas->cr);
  sc_axes_clip (canvas, &frame);
  cairo_set_line_join (canvas->cr, CAIRO_LINE_JOIN_ROUND);
  if (chart->mark > 0) {
    cairo_move_to (canvas->cr, sc_frame_to_pixel (&frame, (ScPoint){ chart->mark, 1 }).x,
                   frame.area.min.y);
    cairo_rel_line_to (canvas->cr, 0, sc_frame_get_size (&frame).y);
    sc_canvas_stroke (canvas, canvas->palette->ink, 1.2);
  }
  for (guint s = 0; s < chart->series->len; s++)
    draw_series (canvas, &frame, get_series (chart, s));
  cairo_restore (canvas->cr);
  sc_axes_draw (canvas, &frame, x, y);
  return frame;
}
