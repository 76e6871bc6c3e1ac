/* Nonzeros and errors against the threshold ξ. */
#include "paper.h"

#include "bem/entries.h"

#define DECADES 5
#define LOWEST_XI 1e-5

enum {
  NONZEROS,
  DENSITY,
  FORWARD,
  RESIDUAL,
  INTERIOR,
  DENSE_RESIDUAL,
  DENSE_INTERIOR,
  QUANTITIES
};

static const ScSeries series[QUANTITIES] = {
  { "nonzeros", .colour = 0, .marker = 0 },
  { "density error", .colour = 1, .marker = 1 },
  { "forward error", .colour = 2, .marker = 2 },
  { "residual", .colour = 3, .marker = 3 },
  { "interior field", .colour = 4, .marker = 4 },
  { "residual, dense", 3, SC_LINE_DASHED, .marker = SC_MARKER_NONE },
  { "interior field, dense", 4, SC_LINE_DASHED, .marker = SC_MARKER_NONE },
};

static double
read_quantity (const ScReport *report, int quantity) {
  const double values[QUANTITIES] = { report->nonzero_fraction,    report->density_error,
                                      report->forward_error,       report->residual,
                                      report->interior_field,      report->dense.residual,
                                      report->dense.interior_field };
  return values[quantity];
}

static const ScResult *
solve_at (double decade) {
  g_autoptr (ScScene) scene =
      test_scene_load ("almost-convex", "k=256 placement=correlation compare");
  scene->settings.xi = LOWEST_XI * pow (10, decade);
  scene->settings.skip_dense_iterations = TRUE;
  return paper_solve (scene);
}

static void
draw_curves (void) {
  int steps = solve_at (0)->mesh->size <= paper_limits.dense ? 4 : 1; /* in a decade */
  ScChart *chart = sc_chart_new ((ScChartAxis){ .label = "threshold ξ", .log = TRUE },
                                 (ScChartAxis){ .label = "fraction, or error", .log = TRUE });
  for (int quantity = 0; quantity < QUANTITIES; quantity++) {
    sc_chart_add_series (chart, series[quantity]);
    for (int step = 0; step < DECADES * steps; step++) {
      const ScResult *result = solve_at ((double) step / steps);
      paper_chart_add (chart, result->xi, read_quantity (result->report, quantity));
    }
  }
  paper_draw ("threshold", "Almost convex, k = 256", sc_chart_get_view (chart));
}

void
paper_threshold (void) {
  static const struct {
    double percent, residual;
  } expected[DECADES - 1] = { { 88, 6e-5 }, { 56, 1.2e-3 }, { 37, 4.7e-3 }, { 27, 4.3e-2 } };
  paper_table ("The threshold: almost convex, k = 256",
               "ξ | nonzeros | density error | forward error | interior field | residual | "
               "by the regular rule");
  for (int decade = 0; decade < DECADES; decade++) {
    const ScResult *result = solve_at (decade);
    const ScReport *report = result->report;
    paper_row ("%g | %s | %s | %s | %s | %s | %s", result->xi,
               paper_percent (report->nonzero_fraction), paper_error (report->density_error),
               paper_error (report->forward_error), paper_error (report->interior_field),
               paper_error (report->residual), paper_error (paper_regular_residual (result)));
    if (decade == 0)
      continue;
    check_nonzeros (report->nonzero_fraction, expected[decade - 1].percent, "ξ = %g", result->xi);
    check_factor (report->residual, expected[decade - 1].residual, RESIDUAL_FACTOR, "ξ = %g",
                  result->xi);
  }
  const ScResult *dense =
      paper_solve_example ("almost-convex", "k=256 placement=none solver=direct");
  paper_row ("dense | | | | %s | %s | %s", paper_error (dense->report->interior_field),
             paper_error (dense->report->residual), paper_error (paper_regular_residual (dense)));

  const ScScene *scene = dense->scene;
  double incident = cabs (sc_incident_field (scene, sc_scene_get_obstacle (scene, 0)->centroid));
  paper_print ("\nThe paper’s interior field levels off near 4e-05. Ours is relative to |u_inc|, "
               "which is %.3f at the centroid; times that, it is %.1e.",
               incident, incident * dense->report->interior_field);
  draw_curves ();
}
