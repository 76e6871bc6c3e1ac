/* The incident field of a picture against that of single points. */
#include "bem/incident-sum.h"
#include "support/support.h"

#define WAVES                                                                                      \
  "{\"type\": \"plane\", \"direction_deg\": 70, \"amplitude\": 0.5, \"phase_deg\": 40},"           \
  "{\"type\": \"point\", \"position\": [0.3, 1.1], \"phase_deg\": -20},"                           \
  "{\"type\": \"beam\", \"position\": [1, 0.4], \"direction_deg\": 25, \"waist\": 0.1}"

#define COLUMNS 300
#define ROWS 11
#define COUNT (COLUMNS * ROWS)
#define BEFORE 2 /* what the values held already */

static void
check_picture (double k, ScGrid grid) {
  g_autoptr (ScScene) scene = test_scene_new ("", WAVES, "k=%g", k);
  double x[COUNT], y[COUNT];
  float complex on_grid[COUNT], at_points[COUNT];
  for (int i = 0; i < COUNT; i++) {
    div_t place = div (i, COLUMNS);
    ScPoint point = sc_grid_get_point (&grid, place.rem, place.quot);
    x[i] = point.x;
    y[i] = point.y;
    on_grid[i] = at_points[i] = BEFORE;
  }
  g_assert_true (sc_incident_add_on_grid (scene, &grid, on_grid, NULL, NULL));
  g_assert_true (sc_incident_add_at_points (scene, x, y, COUNT, at_points, NULL, NULL));
  for (int i = 0; i < COUNT; i += 7) {
    double complex exact = BEFORE + sc_incident_field (scene, (ScPoint){ x[i], y[i] });
    check_below (cabs (on_grid[i] - exact), 2e-5, "k = %g, (%g, %g)", k, x[i], y[i]);
    check_below (cabs (at_points[i] - exact), 2e-5, "k = %g, (%g, %g)", k, x[i], y[i]);
  }
}

/* The last picture is too wide for the beam to be a short sum of plane waves. */
static void
test_against_single_points (void) {
  check_picture (3, (ScGrid){ { -1, 0.35 }, 0.013, COLUMNS, ROWS });
  check_picture (16384, (ScGrid){ { -1, 0.35 }, 0.013, COLUMNS, ROWS });
  check_picture (100, (ScGrid){ { -10, -0.3 }, 0.13, COLUMNS, ROWS });
  check_picture (100, (ScGrid){ { -500, -19.6 }, 5, COLUMNS, ROWS });
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/incident-sum/against-single-points", test_against_single_points);
  return g_test_run ();
}
