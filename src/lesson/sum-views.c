#include "lesson/sum-views.h"

#include "lesson/overlay.h"
#include "plot/chart.h"

#define TERM_COLOUR 0
#define TOTAL_COLOUR 1
#define WINDOW_COLOUR 2
#define WINDOW_FILL 0xf6d32d /* as in the other views of a row */
#define OWN_POINT 0xff7800

static double
get_place (const ScSum *sum, int index) {
  return sum->result != NULL ? sc_position_from_index (sum->result->mesh, index)
                             : (index + 0.5) / sum->count;
}

/* The model's pieces are drawn as the function that they are pieces of. */
static double
get_gain (const ScSum *sum) {
  return sum->result != NULL ? 1 : sum->count;
}

static double
find_height (const ScSum *sum) {
  double height = 0;
  for (int j = 0; j < sum->count; j++)
    height = MAX (height, fabs (creal (sum->terms[j])) * get_gain (sum));
  return height;
}

static void
add_terms (ScChart *chart, const ScSum *sum, const double complex *terms, ScSeries style) {
  sc_chart_add_series (chart, style);
  for (int j = 0; j < sum->count; j++)
    sc_chart_add_point (chart, (ScPoint){ get_place (sum, j), creal (terms[j]) * get_gain (sum) },
                        NULL, FALSE);
}

static void
shade_window (ScCanvas *canvas, const ScFrame *frame, gconstpointer data) {
  const ScSum *sum = data;
  double height = find_height (sum);
  int steps = MIN (sum->count, 2000);
  for (int i = 0; i < 2 * steps; i++) {
    int j = (int) ((i < steps ? i : 2.0 * steps - 1 - i) * (sum->count - 1) / (steps - 1));
    ScPoint pixel = sc_frame_to_pixel (
        frame, (ScPoint){ get_place (sum, j), (i < steps ? height : -height) * sum->weights[j] });
    cairo_line_to (canvas->cr, CLAMP (pixel.x, -1e6, 1e6), CLAMP (pixel.y, -1e6, 1e6));
  }
  sc_canvas_set_colour (canvas, WINDOW_FILL, canvas->style.dark ? 0.16 : 0.22);
  cairo_fill (canvas->cr);
}

ScView *
sc_terms_view_new (const ScSum *sum, gboolean windowed) {
  gboolean is_row = sum->result != NULL;
  double height = find_height (sum);
  ScChart *chart =
      sc_chart_new ((ScChartAxis){ .label = is_row ? _ ("position t along the boundary") : "y",
                                   .symbol = is_row ? "t" : "y",
                                   .to = is_row ? sum->result->mesh->boundary_count : 1,
                                   .tight = TRUE },
                    (ScChartAxis){ .label = _ ("real part"), .from = -height, .to = height });
  add_terms (chart, sum, sum->terms,
             (ScSeries){ is_row ? _ ("terms") : _ ("integrand"),
                         windowed ? SC_COLOUR_FAINT : TERM_COLOUR, SC_LINE_SOLID, SC_MARKER_NONE,
                         .thin = windowed, .unlisted = !windowed });
  if (is_row)
    sc_chart_set_mark (chart, get_place (sum, sum->row));
  if (!windowed)
    return sc_chart_get_view (chart);
  add_terms (
      chart, sum, sum->windowed,
      (ScSeries){ .label = _ ("windowed"), .colour = TERM_COLOUR, .marker = SC_MARKER_NONE });
  sc_chart_add_series (chart, (ScSeries){ .label = _ ("window"),
                                          .colour = WINDOW_COLOUR,
                                          .line = SC_LINE_DASHED,
                                          .marker = SC_MARKER_NONE });
  for (int j = 0; j < sum->count; j++)
    sc_chart_add_point (chart, (ScPoint){ get_place (sum, j), height * sum->weights[j] }, NULL,
                        FALSE);
  return sc_overlay_view_new (sc_chart_get_view (chart), shade_window, sc_ref (sum));
}

static ScPoint
to_pixel (const ScFrame *frame, double complex value) {
  ScPoint pixel = sc_frame_to_pixel (frame, (ScPoint){ creal (value), cimag (value) });
  return (ScPoint){ CLAMP (pixel.x, -1e6, 1e6), CLAMP (pixel.y, -1e6, 1e6) };
}

static ScBox
find_bounds (const ScSum *sum, const double complex *terms) {
  ScBox box = sc_box_around ((ScPoint){ 0, 0 }, 0);
  double complex running = 0;
  for (int j = 0; j < sum->count; j++) {
    running += terms[j];
    box = sc_box_union (box, sc_box_around ((ScPoint){ creal (running), cimag (running) }, 0));
  }
  return box;
}

/* Returns the pixel that the running sum has reached halfway through the term `marked`. */
static ScPoint
trace_spiral (ScCanvas *canvas, const ScFrame *frame, const ScSum *sum,
              const double complex *terms) {
  int marked = sum->result != NULL ? sum->row : sum->count / 2;
  ScPoint last = to_pixel (frame, 0), mark = last;
  double complex running = 0;
  cairo_move_to (canvas->cr, last.x, last.y);
  for (int j = 0; j < sum->count; j++) {
    if (j == marked)
      mark = to_pixel (frame, running + terms[j] / 2);
    running += terms[j];
    ScPoint pixel = to_pixel (frame, running);
    if (sc_point_distance (pixel, last) < 1.5 && j + 1 < sum->count)
      continue;
    cairo_line_to (canvas->cr, pixel.x, pixel.y);
    last = pixel;
  }
  return mark;
}

static void
draw_arrow (ScCanvas *canvas, ScPoint tail, ScPoint head, ScColour colour) {
  double length = sc_point_distance (tail, head), size = MIN (0.9 * canvas->style.em, length);
  if (length > 2) {
    ScPoint back = sc_point_along ((ScPoint){ 0, 0 }, sc_point_minus (tail, head), size / length);
    ScPoint neck = sc_point_along (head, back, 1);
    cairo_move_to (canvas->cr, tail.x, tail.y);
    cairo_line_to (canvas->cr, neck.x, neck.y);
    sc_canvas_stroke (canvas, colour, canvas->style.em / 6);
    cairo_move_to (canvas->cr, head.x, head.y);
    for (int side = -1; side <= 1; side += 2)
      cairo_line_to (canvas->cr, neck.x - side * 0.4 * back.y, neck.y + side * 0.4 * back.x);
    cairo_fill (canvas->cr);
  }
  sc_overlay_draw_dot (canvas, tail, 0.25, colour);
}

static void
draw_spiral (ScCanvas *canvas, const ScFrame *frame, const ScSum *sum, gboolean windowed) {
  const ScColour *colours = canvas->palette->series;
  if (windowed) {
    trace_spiral (canvas, frame, sum, sum->terms);
    sc_canvas_stroke (canvas, canvas->palette->faint_ink, canvas->style.em / 16);
  }
  ScPoint mark = trace_spiral (canvas, frame, sum, windowed ? sum->windowed : sum->terms);
  sc_canvas_stroke (canvas, colours[TERM_COLOUR], canvas->style.em / 8);
  draw_arrow (canvas, to_pixel (frame, 0),
              to_pixel (frame, windowed ? sum->windowed_total : sum->total), colours[TOTAL_COLOUR]);
  if (windowed && sum->result == NULL && sum->weights[sum->count / 2] == 0)
    return;
  sc_overlay_draw_dot (canvas, mark, 0.4, OWN_POINT);
  sc_canvas_set_text (canvas, sum->result != NULL ? "y = x" : "y = ½", INFINITY);
  sc_canvas_show_on_plate (canvas, sc_point_along (mark, (ScPoint){ 0.8, 0.5 }, canvas->style.em),
                           (ScPoint){ 0, 0 }, canvas->palette->ink);
}

static void
draw_bare_spiral (ScCanvas *canvas, const ScFrame *frame, gconstpointer sum) {
  draw_spiral (canvas, frame, sum, FALSE);
}

static void
draw_windowed_spiral (ScCanvas *canvas, const ScFrame *frame, gconstpointer sum) {
  draw_spiral (canvas, frame, sum, TRUE);
}

static void
add_key (ScChart *chart, const char *label, int colour) {
  sc_chart_add_key (chart, (ScSeries){ .label = label,
                                       .colour = colour,
                                       .marker = colour == TOTAL_COLOUR ? 2 : SC_MARKER_NONE,
                                       .thin = colour == SC_COLOUR_FAINT });
}

/* A chart's curves run from left to right, so it only supplies the axes and the legend. */
ScView *
sc_spiral_view_new (const ScSum *sum, gboolean windowed) {
  ScBox box = sc_box_union (find_bounds (sum, sum->terms),
                            find_bounds (sum, windowed ? sum->windowed : sum->terms));
  ScChart *chart = sc_chart_new_shaped (
      SC_CHART_PLANE, (ScChartAxis){ .label = _ ("real part"), .from = box.min.x, .to = box.max.x },
      (ScChartAxis){ .label = _ ("imaginary part"), .from = box.min.y, .to = box.max.y });
  add_key (chart, _ ("running sum"), windowed ? SC_COLOUR_FAINT : TERM_COLOUR);
  if (windowed)
    add_key (chart, _ ("windowed"), TERM_COLOUR);
  add_key (chart, windowed ? _ ("windowed total") : _ ("total"), TOTAL_COLOUR);
  return sc_overlay_view_new (sc_chart_get_view (chart),
                              windowed ? draw_windowed_spiral : draw_bare_spiral, sc_ref (sum));
}
