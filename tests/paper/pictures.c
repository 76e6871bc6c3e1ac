/* The correlation matrices and the total fields. */
#include "paper.h"

#include "plot/scene-layer.h"

/* The point of an obstacle that the rows of all other obstacles correlate with most. */
static ScPoint
find_strongest_centre (const ScResult *result, int obstacle) {
  const ScCorrelation *correlation = result->correlation;
  ScRun centres = sc_samples_get_run (correlation->centres, obstacle);
  double strongest = -1, parameter = 0;
  for (int q = centres.first; q < centres.first + centres.count; q++) {
    double sum = 0;
    for (int row = 0; row < correlation->rows->count; row++)
      if (correlation->rows->samples[row].obstacle != obstacle)
        sum += sc_correlation_get_row (correlation, row)[q];
    if (sum > strongest) {
      strongest = sum;
      parameter = correlation->centres->samples[q].parameter;
    }
  }
  return sc_curve_evaluate (sc_scene_get_obstacle (result->scene, obstacle), parameter).position;
}

void
paper_correlations (void) {
  const ScResult *ellipses = paper_solve_example ("three-ellipses", "k=128 placement=correlation");
  paper_draw_correlations ("correlations-three-ellipses", ellipses);
  paper_draw_correlations ("correlations-near-inclusion",
                           paper_solve_example ("near-inclusion", "k=128 placement=correlation"));

  const ScCurve *third = sc_scene_get_obstacle (ellipses->scene, 2);
  ScPoint strongest = find_strongest_centre (ellipses, 2);
  ScPoint leftmost = { third->bounds.min.x, third->centroid.y };
  paper_print ("\n## Correlations\n\nThe other two ellipses correlate most with the third at "
               "(%.2f, %.2f). The paper names its leftmost point, (%.2f, %.2f).",
               strongest.x, strongest.y, leftmost.x, leftmost.y);
  check_below (sc_point_distance (strongest, leftmost), third->perimeter / 10, "three ellipses");
}

void
paper_fields (void) {
  const ScResult *polygon = paper_solve_recompressed ("polygon", PAPER_LAST_K);
  paper_draw_field ("field-polygon", polygon, sc_scene_layer_get_extent (polygon->scene));
  paper_draw_field ("field-polygon-notch", polygon, sc_box_around ((ScPoint){ -0.56, 0.5 }, 0.08));
  const ScResult *circles = paper_solve_recompressed ("two-circles", 128);
  paper_draw_field ("field-two-circles", circles, sc_scene_layer_get_extent (circles->scene));
}
