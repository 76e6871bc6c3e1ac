/* Freehand strokes and measured points: resampled at equal steps, about one tolerance long, so that
 * corners can be found and wobbles smoothed at a fixed number of steps. */
#include "scene/edit.h"
#include "scene/fit.h"
#include "scene/plane.h"

#define FEWEST_STEPS 64
#define MOST_STEPS 20000
#define ARM 5              /* steps to each side over which a turn is measured */
#define CORNER_TURN 0.7    /* radians */
#define CONCENTRATION 0.68 /* of the turn over arms twice as long; a circle has 0.5 */
#define SMOOTHING_PASSES 8 /* of the filter ¼ ½ ¼: a Gaussian two steps wide */
#define OVERLAP_SHARE                                                                              \
  0.25 /* of a stroke, at each end, in which the two ends may pass each other                      \
        */
#define OVERLAP_DISTANCE 4.0 /* tolerances */

static double
length_of (const ScPoint *points, int count, gboolean closed) {
  double length = 0;
  for (int i = 0; i < (closed ? count : count - 1); i++)
    length += sc_point_distance (points[i], points[(i + 1) % count]);
  return length;
}

static GArray *
resample (const ScPoint *points, int count, gboolean closed, double tolerance) {
  double length = length_of (points, count, closed), passed = 0;
  int steps = (int) fmin (fmax (length / tolerance, FEWEST_STEPS), MOST_STEPS);
  GArray *even = g_array_new (FALSE, FALSE, sizeof (ScPoint));
  for (int i = 0; i < (closed ? count : count - 1); i++) {
    ScPoint from = points[i], to = points[(i + 1) % count];
    double chord = sc_point_distance (from, to);
    while ((int) even->len < steps && length * even->len / steps < passed + chord) {
      ScPoint point = sc_point_between (from, to, (length * even->len / steps - passed) / chord);
      g_array_append_val (even, point);
    }
    passed += chord;
  }
  if (!closed)
    g_array_append_val (even, points[count - 1]);
  return even;
}

static double
turn_at (const ScPoint *points, int count, int index, int arm) {
  return fabs (sc_point_turn (sc_point_minus (points[index], points[sc_wrap (index - arm, count)]),
                              sc_point_minus (points[(index + arm) % count], points[index])));
}

static void
find_corners (const ScPoint *points, int count, gboolean *corners) {
  g_autofree double *turns = g_new (double, count);
  for (int i = 0; i < count; i++)
    turns[i] = turn_at (points, count, i, ARM);
  for (int i = 0; i < count; i++) {
    corners[i] =
        turns[i] > CORNER_TURN && turns[i] > CONCENTRATION * turn_at (points, count, i, 2 * ARM);
    for (int step = 1; step <= ARM; step++)
      corners[i] &=
          turns[i] > turns[sc_wrap (i - step, count)] && turns[i] >= turns[(i + step) % count];
  }
}

static void
blur (ScPoint *points, const gboolean *corners, int count) {
  for (int pass = 0; pass < SMOOTHING_PASSES; pass++) {
    ScPoint first = points[0], before = points[count - 1];
    for (int i = 0; i < count; i++) {
      ScPoint here = points[i], after = i + 1 < count ? points[i + 1] : first;
      if (!corners[i])
        points[i] = sc_point_between (here, sc_point_between (before, after, 0.5), 0.5);
      before = here;
    }
  }
}

/* Blurring shrinks curves; adding the blurred loss back undoes that. */
static void
smooth (ScPoint *points, const gboolean *corners, int count) {
  g_autofree ScPoint *loss = g_memdup2 (points, count * sizeof *points);
  blur (points, corners, count);
  for (int i = 0; i < count; i++)
    loss[i] = sc_point_minus (loss[i], points[i]);
  blur (loss, corners, count);
  for (int i = 0; i < count; i++)
    points[i] = sc_point_along (points[i], loss[i], 1);
}

ScCurve *
sc_fit_rough_points (const ScPoint *points, int count, double tolerance, GError **error) {
  g_autoptr (GArray) even = resample (points, count, TRUE, tolerance);
  int steps = (int) even->len;
  if (steps < FEWEST_STEPS)
    return sc_curve_new_spline (points, NULL, count, error);
  g_autofree gboolean *corners = g_new (gboolean, steps);
  find_corners (sc_points_of (even), steps, corners);
  smooth (sc_points_of (even), corners, steps);
  return sc_fit_spline (sc_points_of (even), corners, steps, 0.7 * tolerance, error);
}

/* The part of a stroke between the places where its two ends cross, or else come closest. */
static ScRun
find_loop (const ScPoint *points, int count, double tolerance) {
  ScRun loop = { 0, count };
  int reach = (int) (OVERLAP_SHARE * count);
  double least = OVERLAP_DISTANCE * tolerance;
  for (int i = reach - 1; i >= 0; i--)
    for (int j = count - reach; j < count; j++) {
      if (sc_chords_cross (points[i], points[i + 1], points[j - 1], points[j]))
        return (ScRun){ i + 1, j - i - 1 };
      if (sc_point_distance (points[i], points[j]) < least && (i == 0 || j == count - 1)) {
        least = sc_point_distance (points[i], points[j]);
        loop = (ScRun){ i, j - i };
      }
    }
  return loop;
}

ScCurve *
sc_curve_new_from_stroke (const ScPoint *points, int count, double tolerance, GError **error) {
  g_return_val_if_fail (tolerance > 0, NULL);
  if (count < 3 || !(sc_box_get_size (sc_points_get_bounds (points, count)) > 3 * tolerance)) {
    sc_fail (error, SC_ERROR_INPUT, _ ("the stroke is too short to make an outline"));
    return NULL;
  }
  g_autoptr (GArray) even = resample (points, count, FALSE, tolerance);
  ScRun loop = find_loop (sc_points_of (even), (int) even->len, tolerance);
  return sc_fit_rough_points (sc_points_of (even) + loop.first, loop.count, tolerance, error);
}
