#include "lesson/detour.h"

#include "compress/visibility.h"
#include "plot/chart.h"

#define STEPS 1000 /* round all boundaries together */

/* From a plane wave's front through the origin. */
static double
distance_from_source (const ScWave *wave, ScPoint point) {
  return wave->type == SC_WAVE_POINT
             ? sc_point_distance (wave->position, point)
             : sc_point_dot (sc_point_from_degrees (wave->direction_deg), point);
}

double
sc_detour_measure (const ScScene *scene, ScPoint via, ScPoint to) {
  const ScWave *wave = sc_scene_get_wave (scene, 0);
  return MAX (0, distance_from_source (wave, via) + sc_point_distance (via, to) -
                     distance_from_source (wave, to));
}

static gboolean
is_lit (const ScResult *result, double position) {
  double x;
  const ScBoundary *boundary = sc_position_locate (result->mesh, position, &x);
  return sc_visibility_is_lit (result->scene, result->mesh,
                               (int) (boundary - result->mesh->boundaries), x);
}

static ScPoint
sample (const ScResult *result, int step, ScPoint to) {
  double position = (double) result->mesh->boundary_count * step / STEPS;
  return (ScPoint){
    position, sc_detour_measure (result->scene, sc_position_to_point (result->mesh, position), to)
  };
}

double
sc_detour_find_shortest (const ScResult *result, ScPoint to) {
  ScPoint best = { NAN, INFINITY };
  for (int step = 0; step < STEPS; step++) {
    ScPoint point = sample (result, step, to);
    if (point.y < best.y && is_lit (result, point.x))
      best = point;
  }
  return best.x;
}

ScView *
sc_detour_view_new (const ScResult *result, const ScSetup *setup) {
  const ScSeries styles[] = {
    { _ ("y in shadow"), SC_COLOUR_FAINT, SC_LINE_DOTTED, SC_MARKER_NONE, .unlisted = FALSE },
    { _ ("y lit"), 0, SC_LINE_SOLID, SC_MARKER_NONE, .unlisted = FALSE },
  };
  ScPoint to = sc_position_to_point (result->mesh, setup->markers[SC_MARKER_ROW]);
  ScChart *chart =
      sc_chart_new ((ScChartAxis){ .label = _ ("position t of y"), .symbol = "t", .tight = TRUE },
                    (ScChartAxis){ .label = _ ("extra length"), .from = -0.02, .to = 0 });
  gboolean listed[] = { FALSE, FALSE };
  for (int step = 0, last = -1; step <= STEPS; step++) {
    ScPoint point = sample (result, step, to);
    int lit = is_lit (result, point.x);
    if (lit != last) {
      ScSeries style = styles[lit];
      style.unlisted = listed[lit];
      sc_chart_add_series (chart, style);
      listed[lit] = TRUE;
      last = lit;
    }
    sc_chart_add_point (chart, point, NULL, FALSE);
  }
  sc_chart_set_mark (chart, setup->markers[SC_MARKER_VIA]);
  return sc_chart_get_view (chart);
}
