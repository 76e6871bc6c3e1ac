/* Where the equations are collocated: at the centres of the splines, except that an equation with a
 * normal derivative steps aside from a corner. */
#include "bem/boundary.h"

#define WIDEST_STEP 0.25 /* elements */

/* The place within a step of `centre` that is farthest from the corners, which are sorted. */
static double
step_aside (const GArray *corners, int period, double centre) {
  const double *x = &g_array_index (corners, double, 0);
  int count = (int) corners->len;
  double best = centre, clearance = -1;
  /* The gaps from the one that holds the lowest place, to the one that holds the highest. */
  int gap = centre - WIDEST_STEP < x[0] ? -1 : sc_search_sorted (x, count, centre - WIDEST_STEP);
  for (double to = -INFINITY; to < centre + WIDEST_STEP; gap++) {
    double from = x[sc_wrap (gap, count)] + period * floor ((double) gap / count);
    to = x[sc_wrap (gap + 1, count)] + period * floor ((gap + 1.0) / count);
    double margin = MIN (WIDEST_STEP, (to - from) / 2);
    double place = CLAMP (centre, from + margin, to - margin);
    place = CLAMP (place, centre - WIDEST_STEP, centre + WIDEST_STEP);
    if (MIN (place - from, to - place) > clearance + 1e-6) {
      clearance = MIN (place - from, to - place);
      best = place;
    }
  }
  return best;
}

void
sc_boundary_place_sites (ScBoundary *boundary, const GArray *corners) {
  size_t count = boundary->count;
  double *positions = boundary->site_positions = g_new (double, 5 * count);
  double *x = positions + count, *y = x + count, *normal_x = y + count,
         *normal_y = normal_x + count;
  boundary->sites = (ScNodes){ x, y, normal_x, normal_y };
  gboolean wary = sc_equation_needs_normal (&boundary->equation) && corners->len > 0;
  for (int j = 0; j < boundary->count; j++) {
    ScNodes node = sc_nodes_from (sc_boundary_get_nodes (boundary), 2 * j + boundary->degree + 1);
    ScPoint point = { *node.x, *node.y }, normal = { *node.normal_x, *node.normal_y };
    positions[j] = wary ? step_aside (corners, boundary->count, j) : j;
    if (positions[j] != j) {
      ScCurvePoint aside = sc_boundary_evaluate (boundary, positions[j]);
      point = aside.position;
      normal = sc_normal_of (aside);
    }
    x[j] = point.x;
    y[j] = point.y;
    normal_x[j] = normal.x;
    normal_y[j] = normal.y;
  }
}
