/* Which splines a point is close to. Distance in the plane decides, not the index: thin plates and
 * narrow gaps bring distant indices together. Node 1 of the tree holds every spline, and the
 * children 2i and 2i + 1 of node i hold its halves. */
#include "bem/boundary.h"

/* Elements beyond a spline's support. From there on the regular rule errs by about 1e-7. */
#define CLEARANCE 4

static ScRun
half_of (ScRun splines, int which) {
  int low = splines.count / 2;
  return which == 0 ? (ScRun){ splines.first, low }
                    : (ScRun){ splines.first + low, splines.count - low };
}

double
sc_boundary_get_reach (const ScBoundary *boundary, int spline) {
  double longest = 0;
  for (int m = 0; m < sc_spline_rule_size (boundary->degree); m++)
    longest = MAX (longest, boundary->node_speed[2 * spline + m]);
  return longest * (CLEARANCE + (boundary->degree + 1) / 2.0 + 0.01);
}

static ScBox
build (ScBoundary *boundary, int node, ScRun splines) {
  if (splines.count == 1)
    boundary->reach[node] =
        sc_box_around (sc_boundary_get_collocation_point (boundary, splines.first),
                       sc_boundary_get_reach (boundary, splines.first));
  else
    boundary->reach[node] = sc_box_union (build (boundary, 2 * node, half_of (splines, 0)),
                                          build (boundary, 2 * node + 1, half_of (splines, 1)));
  return boundary->reach[node];
}

void
sc_boundary_build_reach (ScBoundary *boundary) {
  boundary->reach = g_new (ScBox, 4 * (size_t) boundary->count);
  build (boundary, 1, (ScRun){ 0, boundary->count });
}

static void
search (const ScBoundary *boundary, int node, ScRun splines, ScPoint point, GArray *runs) {
  ScBox box = boundary->reach[node];
  if (!sc_box_meets (box, sc_box_around (point, 0)))
    return;
  if (splines.count > 1) {
    search (boundary, 2 * node, half_of (splines, 0), point, runs);
    search (boundary, 2 * node + 1, half_of (splines, 1), point, runs);
  } else if (sc_point_distance (point,
                                sc_boundary_get_collocation_point (boundary, splines.first)) <
             (box.max.x - box.min.x) / 2) {
    sc_runs_append (runs, splines);
  }
}

void
sc_boundary_find_near (const ScBoundary *boundary, ScPoint point, GArray *runs) {
  g_array_set_size (runs, 0);
  search (boundary, 1, (ScRun){ 0, boundary->count }, point, runs);
}
