/* Building a chart, and finding its points. */
#include "plot/chart-private.h"

#define REACH 30 /* pixels from a point within which the pointer means it */

static void
clear_point (gpointer data) {
  sc_unref (((ScChartPoint *) data)->scene);
}

static void
clear_series (gpointer data) {
  ScChartSeries *series = data;
  g_free ((char *) series->style.label);
  g_array_unref (series->points);
}

static void
clear_chart (gpointer data) {
  ScChart *chart = data;
  g_free ((char *) chart->x.label);
  g_free ((char *) chart->x.symbol);
  g_free ((char *) chart->y.label);
  g_array_unref (chart->series);
  g_array_unref (chart->dividers);
  g_free (chart->caption);
}

ScPoint
sc_chart_to_pixel (const ScChart *chart, const ScFrame *frame, ScPoint value) {
  if (chart->shape == SC_CHART_POLAR)
    value = sc_point_along ((ScPoint){ 0, 0 }, sc_point_from_degrees (value.x), value.y);
  return sc_frame_to_pixel (frame, value);
}

static ScPoint
to_value (const ScChart *chart, const ScFrame *frame, ScPoint pixel) {
  ScPoint value = sc_frame_to_value (frame, pixel);
  if (chart->shape != SC_CHART_POLAR)
    return value;
  return (ScPoint){ fmod (atan2 (value.y, value.x) * 180 / G_PI + 360, 360),
                    sc_point_length (value) };
}

static const ScChartPoint *
find_nearest (const ScChart *chart, const ScFrame *frame, ScPoint pixel, const char **label) {
  const ScChartPoint *nearest = NULL;
  double shortest = REACH;
  for (guint s = 0; s < chart->series->len; s++) {
    const ScChartSeries *series = &g_array_index (chart->series, ScChartSeries, s);
    for (guint p = 0; !series->style.guide && p < series->points->len; p++) {
      const ScChartPoint *point = &g_array_index (series->points, ScChartPoint, p);
      double distance = sc_point_distance (pixel, sc_chart_to_pixel (chart, frame, point->value));
      if (distance < shortest) {
        shortest = distance;
        nearest = point;
        *label = series->style.label;
      }
    }
  }
  return nearest;
}

static char *
describe (const ScView *view, const ScFrame *frame, ScPoint pixel) {
  const ScChart *chart = (const ScChart *) view;
  const char *label = chart->y.label;
  const ScChartPoint *point = find_nearest (chart, frame, pixel, &label);
  ScPoint value = point != NULL ? point->value : to_value (chart, frame, pixel);
  return g_strdup_printf ("%s = %.*g%s\n%s: %.*g%s%s", chart->x.symbol, point != NULL ? 6 : 3,
                          value.x, chart->x.degrees ? "°" : "", label, value.y >= 1000 ? 4 : 3,
                          value.y, point != NULL && point->doubtful ? "\n" : "",
                          point != NULL && point->doubtful ? _ ("GMRES did not converge") : "");
}

static const ScScene *
pick (const ScView *view, const ScFrame *frame, ScPoint pixel) {
  const char *label = NULL;
  const ScChartPoint *point = find_nearest ((const ScChart *) view, frame, pixel, &label);
  return point != NULL ? point->scene : NULL;
}

ScChart *
sc_chart_new_shaped (ScChartShape shape, ScChartAxis x, ScChartAxis y) {
  static const ScViewClass class = { sc_chart_draw, describe, pick };
  ScChart *chart = sc_shared_new (sizeof (ScChart), clear_chart);
  *chart = (ScChart){ { &class },
                      x,
                      y,
                      g_array_new (FALSE, FALSE, sizeof (ScChartSeries)),
                      NAN,
                      shape,
                      g_array_new (FALSE, FALSE, sizeof (double)),
                      NULL };
  chart->x.label = g_strdup (x.label);
  chart->x.symbol = g_strdup (x.symbol != NULL ? x.symbol : x.label);
  chart->y.label = g_strdup (y.label);
  g_array_set_clear_func (chart->series, clear_series);
  return chart;
}

ScChart *
sc_chart_new (ScChartAxis x, ScChartAxis y) {
  return sc_chart_new_shaped (SC_CHART_PLAIN, x, y);
}

ScView *
sc_chart_get_view (ScChart *chart) {
  return &chart->view;
}

static ScChartSeries *
last_series (ScChart *chart) {
  return &g_array_index (chart->series, ScChartSeries, chart->series->len - 1);
}

void
sc_chart_add_series (ScChart *chart, ScSeries series) {
  ScChartSeries added = { series, FALSE, g_array_new (FALSE, FALSE, sizeof (ScChartPoint)) };
  added.style.label = g_strdup (series.label);
  g_array_set_clear_func (added.points, clear_point);
  g_array_append_val (chart->series, added);
}

void
sc_chart_add_key (ScChart *chart, ScSeries series) {
  sc_chart_add_series (chart, series);
  last_series (chart)->is_key = TRUE;
}

void
sc_chart_add_point (ScChart *chart, ScPoint value, const ScScene *scene, gboolean doubtful) {
  if (!isfinite (value.x) || !isfinite (value.y) || (chart->x.log && value.x <= 0) ||
      (chart->y.log && value.y <= 0))
    return;
  GArray *points = last_series (chart)->points;
  guint place = points->len;
  while (place > 0 && g_array_index (points, ScChartPoint, place - 1).value.x > value.x)
    place--;
  ScChartPoint point = { value, sc_ref (scene), doubtful };
  g_array_insert_val (points, place, point);
}

void
sc_chart_set_mark (ScChart *chart, double x) {
  chart->mark = x;
}

void
sc_chart_add_divider (ScChart *chart, double x) {
  g_array_append_val (chart->dividers, x);
}

void
sc_chart_set_caption (ScChart *chart, const char *caption) {
  g_free (chart->caption);
  chart->caption = g_strdup (caption);
}
