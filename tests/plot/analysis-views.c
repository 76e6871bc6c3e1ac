#include "plot/analysis-views.h"

#include "plot/chart.h"
#include "plot/figure.h"
#include "support/support.h"

#define WIDTH 400
#define HEIGHT 300

/* Counts the pixels of an upper share of the frame that have a colour, as only curves do. */
static ScFrame
draw (const ScView *view, ScBox zoom, double share, int *coloured) {
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
  cairo_t *cr = cairo_create (image);
  g_auto (ScCanvas) canvas;
  sc_canvas_init (&canvas, cr, WIDTH, HEIGHT, (ScStyle){ FALSE, 12, 1, FALSE });
  canvas.zoom = zoom;
  ScFrame frame = sc_view_draw (view, &canvas);
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_surface_flush (image);
  const ScColour *pixels = (const void *) cairo_image_surface_get_data (image);
  *coloured = 0;
  for (int y = (int) frame.area.min.y; y < frame.area.min.y + sc_frame_get_size (&frame).y * share;
       y++)
    for (int x = 0; x < WIDTH; x++)
      *coloured += ABS ((int) (pixels[y * WIDTH + x] >> 16 & 0xff) -
                        (int) (pixels[y * WIDTH + x] & 0xff)) > 40;
  cairo_destroy (cr);
  cairo_surface_destroy (image);
  return frame;
}

static void
test_zoom_and_read_out (void) {
  static const char *const symbols[SC_N_ANALYSES] = { "s = ", "s = ", "θ = ",
                                                      "θ = ", "j = ", "Re λ = " };
  g_autoptr (ScScene) scene = test_scene_load ("two-circles", "k=6");
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  for (int kind = 0; kind < SC_N_ANALYSES; kind++) {
    g_autoptr (ScAnalysis) analysis = sc_analysis_new (result, kind, NULL, NULL);
    g_autoptr (ScView) view = sc_analysis_view_new (analysis);
    int coloured;
    ScFrame whole = draw (view, SC_NO_ZOOM, 1, &coloured);
    check_between (coloured, 100, INFINITY, "kind %d", kind);
    g_autofree char *text = sc_view_describe (view, &whole, sc_frame_get_centre (&whole));
    check_contains (text, symbols[kind]);

    ScFrame part = draw (view, sc_box_around ((ScPoint){ 0.6, 0.6 }, 1e-6), 1, &coloured);
    check_between ((part.x.to - part.x.from) / (whole.x.to - whole.x.from), 1.99e-6, 2.01e-6,
                   "kind %d", kind);
  }
}

static void
test_one_spike_survives_reduction (void) {
  ScChart *chart = sc_chart_new ((ScChartAxis){ .label = "x" }, (ScChartAxis){ .label = "y" });
  g_autoptr (ScView) view = sc_chart_get_view (chart);
  sc_chart_add_series (chart,
                       (ScSeries){ .label = "spike", .marker = SC_MARKER_NONE, .unlisted = TRUE });
  for (int i = 0; i < 200000; i++)
    sc_chart_add_point (chart, (ScPoint){ i, i == 77777 ? 1 : 0.01 * (i % 2) }, NULL, FALSE);
  int coloured;
  draw (view, SC_NO_ZOOM, 0.25, &coloured);
  check_between (coloured, 40, 250, "one line through the top quarter");
}

static char *
dup_small_diagonal_as_svg (ScChartShape shape) {
  ScChart *chart =
      sc_chart_new_shaped (shape, (ScChartAxis){ .label = "Re" }, (ScChartAxis){ .label = "Im" });
  g_autoptr (ScView) view = sc_chart_get_view (chart);
  sc_chart_add_series (chart, (ScSeries){ .label = "diagonal" });
  for (int sign = -1; sign <= 1; sign += 2)
    sc_chart_add_point (chart, (ScPoint){ sign * 0.004, sign * 0.004 }, NULL, FALSE);
  g_autofree char *path = g_build_filename (test_get_folder (), "diagonal.svg", NULL);
  ScFigure figure = sc_figure_new (WIDTH, HEIGHT, FALSE, NULL);
  char *svg = NULL;
  g_assert_true (sc_figure_save (&figure, view, path, NULL));
  g_assert_true (g_file_get_contents (path, &svg, NULL, NULL));
  return svg;
}

static void
test_plane_has_one_unit (void) {
  g_autofree char *plane = dup_small_diagonal_as_svg (SC_CHART_PLANE);
  check_contains (plane, ">Im / 0.001<");
  check_contains (plane, ">Re / 0.001<");
  g_autofree char *graph = dup_small_diagonal_as_svg (SC_CHART_PLAIN);
  check_contains (graph, ">Im / 0.001<");
  check_contains (graph, ">Re<");
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/analysis-views/zoom-and-read-out", test_zoom_and_read_out);
  g_test_add_func ("/analysis-views/reduction", test_one_spike_survives_reduction);
  g_test_add_func ("/analysis-views/plane-has-one-unit", test_plane_has_one_unit);
  return g_test_run ();
}
