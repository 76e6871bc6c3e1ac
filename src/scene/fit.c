/* Starts from the corners, and halves every span of the spline that strays from the points. */
#include "scene/fit.h"

#include "scene/interpolate.h"
#include "scene/plane.h"

#define FEWEST_POINTS 4

typedef struct {
  const ScPoint *points;
  int count;
  double *lengths; /* along the list, over two laps */
} List;

/* The index of the point to add between `from` and `to`, or −1 if the span is good. */
static int
find_addition (const List *list, const ScSegment *span, int from, int to, double tolerance) {
  const double *lengths = list->lengths;
  for (int i = from + 1; i < to; i++) {
    double u = (lengths[i] - lengths[from]) / (lengths[to] - lengths[from]);
    ScPoint point = list->points[i % list->count];
    ScPoint nearest = sc_segment_evaluate (span, sc_segment_project (span, point, u)).position;
    if (sc_point_distance (nearest, point) > tolerance) {
      double middle = (lengths[from] + lengths[to]) / 2;
      return (from + 1 + sc_search_sorted (lengths + from + 1, to - from - 1, middle)) %
             list->count;
    }
  }
  return -1;
}

static void
choose_first (const gboolean *corners, int count, gboolean *chosen) {
  int corner_count = 0, first = 0;
  for (int i = count - 1; i >= 0; i--) {
    chosen[i] = corners[i];
    corner_count += corners[i] != FALSE;
    first = corners[i] ? i : first;
  }
  for (int i = 0; corner_count < 3 && i < FEWEST_POINTS; i++)
    chosen[(first + i * count / FEWEST_POINTS) % count] = TRUE;
}

ScCurve *
sc_fit_spline (const ScPoint *points, const gboolean *corners, int count, double tolerance,
               GError **error) {
  if (count < FEWEST_POINTS)
    return sc_curve_new_spline (points, corners, count, error);
  g_autofree double *lengths = g_new0 (double, 2 * (gsize) count + 1);
  for (int i = 0; i < 2 * count; i++)
    lengths[i + 1] = lengths[i] + sc_point_distance (points[i % count], points[(i + 1) % count]);
  List list = { points, count, lengths };

  g_autofree gboolean *chosen = g_new (gboolean, count);
  g_autofree int *indices = g_new0 (int, count + 1);
  g_autofree ScPoint *knots = g_new (ScPoint, count);
  g_autofree gboolean *knot_corners = g_new (gboolean, count);
  choose_first (corners, count, chosen);
  for (;;) {
    int used = 0, added = 0;
    for (int i = 0; i < count; i++)
      if (chosen[i]) {
        knots[used] = points[i];
        knot_corners[used] = corners[i];
        indices[used++] = i;
      }
    indices[used] = indices[0] + count;
    g_autoptr (GArray) chain = sc_interpolate (knots, knot_corners, used);
    for (int i = 0; i < used && used <= SC_MOST_POINTS; i++) {
      int addition =
          find_addition (&list, sc_chain_get (chain, i), indices[i], indices[i + 1], tolerance);
      if (addition >= 0) {
        chosen[addition] = TRUE;
        added++;
      }
    }
    if (added == 0)
      return sc_curve_new_spline (knots, knot_corners, used, error);
  }
}
