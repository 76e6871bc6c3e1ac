#include "plot/chart-private.h"

#define PADDING 0.05 /* of the data's span */
#define MOST_MARKERS 40
#define KEY_EMS 1.9
#define FARTHEST_PIXEL 1e6
#define STRIPS_PER_PIXEL 2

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
  if (axis.tight)
    return tight;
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

/* Widens the finer scale about its middle, and both a little, so that the origin is off the edge.
 */
static void
equalize_scales (ScFrame *frame) {
  ScPoint size = sc_frame_get_size (frame);
  ScPoint middle = sc_frame_to_value (frame, sc_frame_get_centre (frame));
  double half_pixel = (0.5 + PADDING / 2) * MAX ((frame->x.to - frame->x.from) / size.x,
                                                 (frame->y.to - frame->y.from) / size.y);
  frame->x = (ScScale){ middle.x - half_pixel * size.x, middle.x + half_pixel * size.x, FALSE };
  frame->y = (ScScale){ middle.y - half_pixel * size.y, middle.y + half_pixel * size.y, FALSE };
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
  if (style.line == SC_LINE_NONE) {
    cairo_new_path (canvas->cr);
    return;
  }
  double unit = canvas->style.em / 12;
  double dashes[] = { (style.line == SC_LINE_DASHED ? 6 : 1.5) * unit, 3 * unit };
  cairo_set_dash (canvas->cr, dashes, style.line == SC_LINE_SOLID ? 0 : 2, 0);
  sc_canvas_set_colour (canvas, colour_of (canvas, style), style.halo ? 0.4 : 1);
  sc_canvas_set_line_width (canvas, (style.halo ? 4 : style.thin ? 0.9 : 1.6) * unit);
  cairo_stroke (canvas->cr);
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
  double size = (style.line == SC_LINE_NONE ? 0.55 : 0.85) * canvas->style.em;
  for (int i = 0; i < shapes[shape].corners; i++) {
    ScPoint toward =
        sc_point_from_degrees (shapes[shape].first_angle + 360.0 * i / shapes[shape].corners);
    ScPoint corner = sc_point_along (pixel, toward, size * shapes[shape].radius);
    cairo_line_to (canvas->cr, corner.x, corner.y);
  }
  cairo_close_path (canvas->cr);
  if (style.line == SC_LINE_NONE) {
    sc_canvas_set_colour (canvas, colour_of (canvas, style), 0.75);
    cairo_fill (canvas->cr);
    return;
  }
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

void
sc_chart_line_to (ScCanvas *canvas, ScPoint pixel) {
  double excess = MAX (1, MAX (fabs (pixel.x), fabs (pixel.y)) / FARTHEST_PIXEL);
  cairo_line_to (canvas->cr, pixel.x / excess, pixel.y / excess);
}

/* Numbers the narrow strips, or the wedges, of the plot. All that lies off one side is one strip.
 */
static double
strip_of (const ScChart *chart, const ScFrame *frame, double x) {
  double width = STRIPS_PER_PIXEL * sc_frame_get_size (frame).x;
  if (chart->shape == SC_CHART_POLAR) {
    double farthest = MAX (-frame->x.from, frame->x.to) + MAX (-frame->y.from, frame->y.to);
    return floor (x * G_PI / 180 * farthest * width / (frame->x.to - frame->x.from));
  }
  return CLAMP (floor (width * sc_scale_get_fraction (frame->x, x)), -1, width + 1);
}

/* Through the first, lowest, highest and last point of each strip, which looks like them all. */
static void
trace_series (ScCanvas *canvas, const ScChart *chart, const ScFrame *frame, const GArray *series) {
  const ScChartPoint *points = (const ScChartPoint *) (void *) series->data;
  for (guint first = 0, end = 0; first < series->len; first = end) {
    double strip = strip_of (chart, frame, points[first].value.x);
    guint low = first, high = first;
    for (end = first + 1;
         end < series->len && strip_of (chart, frame, points[end].value.x) == strip; end++) {
      low = points[end].value.y < points[low].value.y ? end : low;
      high = points[end].value.y > points[high].value.y ? end : high;
    }
    guint kept[] = { first, MIN (low, high), MAX (low, high), end - 1 };
    for (size_t i = 0; i < G_N_ELEMENTS (kept); i++)
      if (i == 0 || kept[i] != kept[i - 1])
        sc_chart_line_to (canvas, sc_chart_to_pixel (chart, frame, points[kept[i]].value));
  }
}

static void
draw_series (ScCanvas *canvas, const ScChart *chart, const ScFrame *frame,
             const ScChartSeries *series) {
  const ScChartPoint *points = (const ScChartPoint *) (void *) series->points->data;
  trace_series (canvas, chart, frame, series->points);
  stroke_line (canvas, series->style);
  guint stride = series->style.line == SC_LINE_NONE ? 1 : 1 + series->points->len / MOST_MARKERS;
  for (guint p = 0; p < series->points->len; p++) {
    if (!points[p].doubtful && p % stride != 0)
      continue;
    ScPoint pixel = sc_chart_to_pixel (chart, frame, points[p].value);
    if (!sc_box_meets (frame->area, sc_box_around (pixel, canvas->style.em)))
      continue;
    if (points[p].doubtful)
      draw_cross (canvas, pixel);
    else
      draw_marker (canvas, series->style, pixel);
  }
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
  if (chart->caption != NULL) {
    double width = sc_canvas_set_text (canvas, chart->caption, canvas->width - 1.5 * em).x;
    if (pen.x > left && pen.x + width > canvas->width - em / 2)
      pen = (ScPoint){ left, pen.y + line_height };
    sc_canvas_show (canvas, pen, SC_ANCHOR_LEFT, canvas->palette->ink);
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

/* NULL once so little of a turn is on show, or so many turns, that round numbers serve better. */
static GArray *
dup_degree_ticks (ScScale scale, double most) {
  static const int steps[] = { 15, 30, 45, 90, 180 };
  double rough = (scale.to - scale.from) / most;
  if (rough < 10 || rough > 180 || fabs (scale.from) > 1e6)
    return NULL;
  size_t s = 0;
  while (s + 1 < G_N_ELEMENTS (steps) && steps[s] < rough)
    s++;
  GArray *ticks = g_array_new (FALSE, FALSE, sizeof (ScTick));
  for (int degrees = steps[s] * (int) ceil (scale.from / steps[s]); degrees <= scale.to;
       degrees += steps[s])
    sc_ticks_add (ticks, degrees, "%d°", degrees);
  return ticks;
}

static void
draw_upright_line (ScCanvas *canvas, const ScFrame *frame, double x, ScColour colour,
                   double width) {
  double place = sc_frame_to_pixel (frame, (ScPoint){ x, 1 }).x;
  sc_chart_line_to (canvas, (ScPoint){ place, frame->area.min.y });
  sc_chart_line_to (canvas, (ScPoint){ place, frame->area.max.y });
  sc_canvas_stroke (canvas, colour, width);
}

static void
draw_all_series (ScCanvas *canvas, const ScChart *chart, const ScFrame *frame) {
  cairo_set_line_join (canvas->cr, CAIRO_LINE_JOIN_ROUND);
  for (guint s = 0; s < chart->series->len; s++)
    draw_series (canvas, chart, frame, get_series (chart, s));
}

static void
draw_polar (ScCanvas *canvas, const ScChart *chart, ScFrame *frame) {
  double radius = frame->y.to;
  frame->area.min.x = 0;
  frame->area.max = (ScPoint){ canvas->width, canvas->height };
  sc_chart_fit_polar (canvas, radius, frame);
  sc_axes_zoom (canvas, frame);
  cairo_save (canvas->cr);
  sc_axes_clip (canvas, frame);
  sc_chart_draw_polar_grid (canvas, frame, radius);
  draw_all_series (canvas, chart, frame);
  cairo_restore (canvas->cr);
  sc_chart_label_polar_grid (canvas, frame, radius, chart->y.label);
}

static void
draw_cartesian (ScCanvas *canvas, const ScChart *chart, ScFrame *frame) {
  if (chart->shape == SC_CHART_PLANE)
    equalize_scales (frame);
  sc_axes_zoom (canvas, frame);
  double most = sc_frame_get_size (frame).x / (4.2 * canvas->style.em);
  g_autoptr (GArray) ticks = chart->x.doubling  ? dup_doubling_ticks (frame->x)
                             : chart->x.degrees ? dup_degree_ticks (frame->x, most)
                                                : NULL;
  ScAxis x = { chart->x.label, ticks }, y = { chart->y.label, NULL };
  sc_axes_draw_grid (canvas, frame, x, y);

  cairo_save (canvas->cr);
  sc_axes_clip (canvas, frame);
  if (chart->mark > 0)
    draw_upright_line (canvas, frame, chart->mark, canvas->palette->ink, 1.2);
  for (guint d = 0; d < chart->dividers->len; d++)
    draw_upright_line (canvas, frame, g_array_index (chart->dividers, double, d),
                       canvas->palette->faint_ink, 1);
  draw_all_series (canvas, chart, frame);
  cairo_restore (canvas->cr);
  sc_axes_draw (canvas, frame, x, y);
}

ScFrame
sc_chart_draw (const ScView *view, ScCanvas *canvas) {
  const ScChart *chart = (const ScChart *) view;
  ScFrame frame = { .area =
                        sc_axes_get_area (canvas->width, canvas->height, canvas->style.em, FALSE) };
  double top = frame.area.min.y + draw_legend (canvas, chart);
  frame.area.min.y = MIN (top, frame.area.max.y - 1);
  fit_scales (chart, &frame);
  (chart->shape == SC_CHART_POLAR ? draw_polar : draw_cartesian) (canvas, chart, &frame);
  return frame;
}
