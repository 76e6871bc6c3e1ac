#include "paper.h"

#include "plot/field-view.h"
#include "plot/figure.h"
#include "plot/matrix-views.h"

#define WIDTH 720
#define HEIGHT 580

void
paper_draw (const char *name, const char *title, ScView *view) {
  ScFigure figure = sc_figure_new (WIDTH, HEIGHT, FALSE, title);
  g_autofree char *path = paper_dup_figure_path (name);
  g_autoptr (GError) error = NULL;
  sc_figure_save (&figure, view, path, &error);
  g_assert_no_error (error);
  sc_unref (view);
}

static void
draw_result (const char *name, const ScResult *result, ScView *view) {
  g_autofree char *title = g_strdup_printf ("%s, k = %g", result->scene->title, result->mesh->k);
  paper_draw (name, title, view);
}

void
paper_draw_pattern (const char *name, const ScResult *result) {
  draw_result (name, result, sc_sparsity_view_new (result));
}

void
paper_draw_correlations (const char *name, const ScResult *result) {
  draw_result (name, result, sc_correlation_view_new (result, SC_THRESHOLD_GLOBAL));
}

void
paper_draw_field (const char *name, const ScResult *result, ScBox extent) {
  ScFigure figure = sc_figure_new (WIDTH, HEIGHT, FALSE, result->scene->title);
  ScFrame frame =
      sc_field_view_get_frame (extent, WIDTH, sc_figure_get_view_height (&figure), figure.style.em);
  g_autoptr (GError) error = NULL;
  g_autoptr (ScFieldImage) image = sc_field_image_new (
      result, sc_field_view_get_viewport (&frame, 1), SC_FIELD_SHARP, NULL, &error);
  g_assert_no_error (error);
  draw_result (name, result, sc_field_view_new (extent, image, result->scene));
}

ScChart *
paper_chart_new (const char *label) {
  return sc_chart_new ((ScChartAxis){ .label = "wavenumber k", .log = TRUE, .doubling = TRUE },
                       (ScChartAxis){ .label = label, .log = TRUE });
}

void
paper_chart_add (ScChart *chart, double x, double y) {
  sc_chart_add_point (chart, (ScPoint){ x, y }, NULL, FALSE);
}
