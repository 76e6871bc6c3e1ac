/* Windows from geometry: by the library's automatic rules, and by those that the paper writes out
 * for its two scenes. */
#include "paper.h"

#include "compress/ramp.h"
#include "manual-windows.h"
#include "plot/field-view.h"
#include "plot/scene-layer.h"

#define COLUMNS                                                                                    \
  "Windows | nonzeros | density error | in the paper | residual by the regular rule | "            \
  "in the paper | accurate residual"

/* With the paper's own windows, its density errors follow to their printed digits or nearly. */
#define SAME_WINDOWS_FACTOR 1.02

#define VIEWER 0.5 /* the parameter of the point in the cavity whose view is drawn */

static void
print_result (const char *windows, const ScResult *result, double published_error,
              double published_residual) {
  const ScReport *report = result->report;
  paper_row ("%s | %s | %s | %s | %s | %s | %s", windows, paper_percent (report->nonzero_fraction),
             paper_percent (report->density_error), paper_percent (published_error),
             paper_percent (paper_regular_residual (result)), paper_percent (published_residual),
             paper_percent (report->residual));
}

static const ScResult *
solve_compared (const ScScene *scene, const char *placement) {
  g_autoptr (ScScene) compared = test_scene_change (scene, "placement=%s compare", placement);
  compared->settings.skip_dense_iterations = TRUE;
  return paper_solve (compared);
}

/* 1 within `reach` of the parameter `middle`, with a ramp to either side. */
static double
window_around (const ScScene *scene, double middle, double reach, double t) {
  return sc_ramp ((fabs (remainder (t - middle, 1)) - reach) / scene->settings.T);
}

static double
window_band (const ScScene *scene, PaperPlace row, PaperPlace column) {
  return window_around (scene, row.t, 0.02, column.t);
}

/* Rows in the cavity keep t from 0.365 to 0.665, and the singularity where it lies outside that. */
static double
window_cavity (const ScScene *scene, PaperPlace row, PaperPlace column) {
  if (row.t < 0.3 || row.t > 0.72)
    return 1;
  double from = MIN (0.365, row.t - 0.02), to = MAX (0.665, row.t + 0.02);
  return window_around (scene, (from + to) / 2, (to - from) / 2, column.t);
}

static double
window_cavity_and_lips (const ScScene *scene, PaperPlace row, PaperPlace column) {
  gboolean on_lip = (row.t >= 0.2 && row.t < 0.3) || (row.t > 0.72 && row.t <= 0.8);
  return (on_lip ? window_band : window_cavity) (scene, row, column);
}

/* An obstacle with the window of one row drawn on its outline. */
typedef struct {
  ScView view;
  const ScResult *result;
} WindowView;

static ScFrame
draw_window (const ScView *view, ScCanvas *canvas) {
  const ScResult *result = ((const WindowView *) view)->result;
  g_autoptr (ScView) plane =
      sc_field_view_new (sc_scene_layer_get_extent (result->scene), NULL, result->scene);
  ScFrame frame = sc_view_draw (plane, canvas);
  const ScBoundary *boundary = result->mesh->boundaries;
  int row = (int) (VIEWER * boundary->count);
  for (int j = 0; j < boundary->count; j += 8) {
    ScPoint pixel = sc_frame_to_pixel (&frame, sc_boundary_get_collocation_point (boundary, j));
    double radius = j == row ? 8 : 4 * sc_windows_evaluate (result->windows, row, boundary, j);
    sc_canvas_set_colour (canvas, canvas->palette->series[j == row], 1);
    cairo_arc (canvas->cr, pixel.x, pixel.y, radius, 0, 2 * G_PI);
    cairo_fill (canvas->cr);
  }
  return frame;
}

static ScView *
window_view_new (const ScResult *result) {
  static const ScViewClass class = { .draw = draw_window };
  WindowView *view = sc_shared_new (sizeof (WindowView), NULL);
  *view = (WindowView){ { &class }, result };
  return &view->view;
}

void
paper_visibility_cavity (void) {
  g_autoptr (ScScene) scene =
      test_scene_load ("near-inclusion", "k=512 T=0.1 placement=none solver=direct");
  g_array_set_size (scene->probes, 0);
  const ScResult *dense = paper_solve (scene);
  g_autoptr (ScScene) iterated = test_scene_change (scene, "solver=gmres");
  const ScResult *automatic = solve_compared (iterated, "visibility");
  g_autoptr (ScResult) with_lips = paper_solve_with_window (dense, window_cavity_and_lips);
  g_autoptr (ScResult) cavity = paper_solve_with_window (dense, window_cavity);

  paper_table ("Visibility: the near-inclusion, k = 512, T = 0.1", COLUMNS);
  print_result ("none", dense, NAN, 0.0119);
  print_result ("the paper’s, in the cavity and on its lips", with_lips, 0.121, 0.0584);
  print_result ("the paper’s, in the cavity", cavity, 0.0385, 0.0238);
  print_result ("`visibility`", automatic, NAN, NAN);
  check_nonzeros (automatic->report->nonzero_fraction, 87, "visibility");
  check_factor (automatic->report->density_error, 0.037, DENSITY_FACTOR, "visibility");
  check_factor (cavity->report->density_error, 0.0385, SAME_WINDOWS_FACTOR, "the cavity");
  check_factor (with_lips->report->density_error, 0.121, SAME_WINDOWS_FACTOR, "cavity and lips");

  paper_draw ("visibility-cavity-window", "The window of the point t = 1/2, by visibility",
              window_view_new (automatic));
  paper_draw_pattern ("visibility-cavity-pattern", automatic);
}

static ScPoint
from_centre (const ScScene *scene, PaperPlace place) {
  return sc_point_minus (place.point, sc_scene_get_obstacle (scene, place.obstacle)->centroid);
}

/* Rows that lie a margin T inside the lit half keep only the diagonal of their own circle. */
static double
window_lit (const ScScene *scene, PaperPlace row, PaperPlace column) {
  double T = scene->settings.T;
  gboolean cut = column.obstacle == row.obstacle && from_centre (scene, row).x < -T;
  return cut ? window_around (scene, row.t, T, column.t) : 1;
}

/* The other circle counts as a source too. The paper gives no margin for it; this takes T again. */
static double
window_lit_twice (const ScScene *scene, PaperPlace row, PaperPlace column) {
  double toward_other = (row.obstacle == 0 ? 1 : -1) * from_centre (scene, row).y;
  return toward_other > scene->settings.T ? window_lit (scene, row, column) : 1;
}

void
paper_visibility_circles (void) {
  g_autoptr (ScScene) scene = paper_load_lit_from_left ("two-circles", "k=256 T=0.15");
  g_autoptr (ScScene) correlated = test_scene_change (scene, "T=0.02 placement=correlation");
  paper_draw_correlations ("correlations-two-circles", paper_solve (correlated));
  g_autoptr (ScScene) full = test_scene_change (scene, "placement=none solver=direct");
  const ScResult *dense = paper_solve (full);
  const ScResult *naive = solve_compared (scene, "visibility-naive");
  const ScResult *automatic = solve_compared (scene, "visibility");
  g_autoptr (ScResult) lit = paper_solve_with_window (dense, window_lit);
  g_autoptr (ScResult) lit_twice = paper_solve_with_window (dense, window_lit_twice);

  paper_table ("Visibility: two circles under a plane wave, k = 256, T = 0.15", COLUMNS);
  print_result ("none", dense, NAN, 0.010835);
  print_result ("the paper’s, where the wave shines", lit, 0.2128, 0.0541);
  print_result ("`visibility-naive`", naive, NAN, NAN);
  print_result ("the paper’s, where the other circle shines too", lit_twice, 0.000816, 0.010832);
  print_result ("`visibility` (paper: 85% nonzeros)", automatic, 0.000817, 0.010839);
  check_factor (lit->report->density_error, 0.2128, SAME_WINDOWS_FACTOR,
                "the paper’s naive windows");
  check_between (naive->report->density_error, lit->report->density_error, 1,
                 "naive visibility, which has no margin");
  check_nonzeros (automatic->report->nonzero_fraction, 78, "visibility");
  check_factor (automatic->report->density_error, 0.001, DENSITY_FACTOR, "visibility");

  paper_draw_pattern ("visibility-circles-pattern", automatic);
  paper_draw_pattern ("visibility-circles-pattern-naive", naive);
}
