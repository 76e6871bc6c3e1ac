#include "bem/boundary.h"

#include "base/gauss.h"
#include "bem/features.h"

#define ON_KNOT 1e-9    /* elements */
#define SHORTEST_SIDE 2 /* elements */

/* Radians. A graded mesh has no jump in |κ'| at a corner, so below this the rules need not know. */
#define NEGLIGIBLE_TURN 0.015
#define NEGLIGIBLE_TURN_OF_NORMAL 1e-6 /* for an equation with a normal derivative */

static double
uniform_shift (const ScBoundary *boundary) {
  return boundary->degree == 0 ? 0.5 : 0;
}

/* The paper's mesh may collocate on a corner, where a normal derivative has no meaning. For such an
 * equation each side is stretched by less than an element, to put the corners midway between
 * collocation points: a hard square errs seven times less there than a quarter element off.
 * NULL if that is not needed, or a side is too short for it. */
static double *
new_anchors (const ScBoundary *boundary) {
  const ScCurve *curve = boundary->curve;
  if (boundary->grading != NULL || curve->corner_count == 0 ||
      !sc_equation_needs_normal (&boundary->equation))
    return NULL;
  g_autofree double *anchors = g_new0 (double, curve->corner_count + 1);
  for (int c = 0; c < curve->corner_count; c++)
    anchors[c] = round (curve->corners[c] * boundary->count) - 0.5;
  anchors[curve->corner_count] = anchors[0] + boundary->count;
  for (int c = 0; c < curve->corner_count; c++)
    if (anchors[c + 1] - anchors[c] < SHORTEST_SIDE)
      return NULL;
  return g_steal_pointer (&anchors);
}

static double
map_between_anchors (const ScBoundary *boundary, double x, double *slope) {
  const ScCurve *curve = boundary->curve;
  const double *anchors = boundary->anchors;
  double laps = floor ((x - anchors[0]) / boundary->count);
  x -= laps * boundary->count;
  int c = sc_search_sorted (anchors, curve->corner_count, x);
  double end = c + 1 < curve->corner_count ? curve->corners[c + 1] : curve->corners[0] + 1;
  *slope = (end - curve->corners[c]) / (anchors[c + 1] - anchors[c]);
  return laps + curve->corners[c] + (x - anchors[c]) * *slope;
}

static double
map_position (const ScBoundary *boundary, double x, double *slope) {
  if (boundary->grading != NULL)
    return sc_grading_evaluate (boundary->grading, x, slope);
  if (boundary->anchors != NULL)
    return map_between_anchors (boundary, x, slope);
  *slope = 1.0 / boundary->count;
  return (x + uniform_shift (boundary)) / boundary->count;
}

ScCurvePoint
sc_boundary_evaluate (const ScBoundary *boundary, double x) {
  double slope, s = map_position (boundary, x, &slope);
  ScCurvePoint point = sc_curve_evaluate (boundary->curve, s);
  point.tangent = (ScPoint){ slope * point.tangent.x, slope * point.tangent.y };
  return point;
}

double
sc_boundary_get_parameter (const ScBoundary *boundary, double x) {
  double laps = floor (x / boundary->count);
  return laps + sc_table_interpolate (boundary->parameters, 2 * boundary->count + 1,
                                      2 * (x - laps * boundary->count));
}

double
sc_boundary_get_position (const ScBoundary *boundary, double s) {
  double laps = floor (s - boundary->parameters[0]);
  return laps * boundary->count +
         sc_table_locate (boundary->parameters, 2 * boundary->count + 1, s - laps) / 2;
}

double
sc_boundary_get_arc (const ScBoundary *boundary, double x) {
  int steps = 2 * boundary->count;
  double laps = floor (x / boundary->count);
  return laps * boundary->lengths[steps] +
         sc_table_interpolate (boundary->lengths, steps + 1, 2 * x - laps * steps);
}

double
sc_boundary_locate_arc (const ScBoundary *boundary, double arc) {
  int steps = 2 * boundary->count;
  double laps = floor (arc / boundary->lengths[steps]);
  return laps * boundary->count +
         sc_table_locate (boundary->lengths, steps + 1, arc - laps * boundary->lengths[steps]) / 2;
}

void
sc_boundary_make_panel (const ScBoundary *boundary, double from, double to, ScPanel *panel) {
  const ScGaussRule *rule = sc_gauss_rule (SC_PANEL_NODES);
  panel->from = from;
  panel->to = to;
  for (int g = 0; g < SC_PANEL_NODES; g++) {
    ScCurvePoint point = sc_boundary_evaluate (boundary, from + (to - from) * rule->nodes[g]);
    panel->x[g] = point.position.x;
    panel->y[g] = point.position.y;
    ScPoint normal = sc_normal_of (point);
    panel->normal_x[g] = normal.x;
    panel->normal_y[g] = normal.y;
    panel->weights[g] = (to - from) * rule->weights[g] * sc_point_length (point.tangent);
  }
  int half = SC_PANEL_NODES / 2;
  panel->middle = (ScPoint){ (panel->x[half - 1] + panel->x[half]) / 2,
                             (panel->y[half - 1] + panel->y[half]) / 2 };
  panel->radius = 0;
  for (int g = 0; g < SC_PANEL_NODES; g++) {
    double distance = sc_point_distance (panel->middle, (ScPoint){ panel->x[g], panel->y[g] });
    panel->radius = MAX (panel->radius, distance);
  }
}

static void
place_nodes (ScBoundary *boundary) {
  int steps = 2 * boundary->count, margin = boundary->degree + 1;
  boundary->node_count = steps - 2 + sc_spline_rule_size (boundary->degree);
  boundary->node_x = g_new (double, boundary->node_count);
  boundary->node_y = g_new (double, boundary->node_count);
  boundary->node_normal_x = g_new (double, boundary->node_count);
  boundary->node_normal_y = g_new (double, boundary->node_count);
  boundary->node_speed = g_new0 (double, boundary->node_count);
  for (int node = 0; node < boundary->node_count; node++) {
    ScCurvePoint point = sc_boundary_evaluate (boundary, sc_wrap (node - margin, steps) / 2.0);
    boundary->node_x[node] = point.position.x;
    boundary->node_y[node] = point.position.y;
    ScPoint normal = sc_normal_of (point);
    boundary->node_normal_x[node] = normal.x;
    boundary->node_normal_y[node] = normal.y;
    boundary->node_speed[node] = sc_point_length (point.tangent);
  }

  boundary->parameters = g_new (double, steps + 1);
  boundary->lengths = g_new0 (double, steps + 1);
  for (int step = 0; step <= steps; step++) {
    double slope;
    boundary->parameters[step] = map_position (boundary, step / 2.0, &slope);
    if (step > 0)
      boundary->lengths[step] =
          boundary->lengths[step - 1] + (boundary->node_speed[(step - 1 + margin) % steps] +
                                         boundary->node_speed[(step + margin) % steps]) /
                                            4;
  }
}

static int
compare_doubles (gconstpointer a, gconstpointer b) {
  double first = *(const double *) a, second = *(const double *) b;
  return (first > second) - (first < second);
}

/* The corners' positions, increasing from the start of element 0. */
static GArray *
list_corners (const ScBoundary *boundary) {
  GArray *corners = g_array_new (FALSE, FALSE, sizeof (double));
  double negligible =
      sc_equation_needs_normal (&boundary->equation) ? NEGLIGIBLE_TURN_OF_NORMAL : NEGLIGIBLE_TURN;
  for (int c = 0; c < boundary->curve->corner_count; c++) {
    double s = boundary->curve->corners[c], x = s * boundary->count - uniform_shift (boundary);
    if (boundary->anchors != NULL)
      x = boundary->anchors[c];
    if (boundary->grading != NULL) {
      if (sc_corner_get_turn (boundary->curve, c) < negligible)
        continue;
      x = sc_grading_find_corner (boundary->grading, s);
    }
    x -= boundary->count *
         floor ((x - sc_spline_element_start (boundary->degree, 0)) / boundary->count);
    g_array_append_val (corners, x);
  }
  g_array_sort (corners, compare_doubles);
  return corners;
}

static void
place_panels (ScBoundary *boundary, const GArray *corners) {
  boundary->panels = g_new (ScPanel, boundary->count + corners->len);
  boundary->first_panel = g_new0 (int, boundary->count + 1);
  int count = 0;
  guint next = 0;
  for (int element = 0; element < boundary->count; element++) {
    double from = sc_spline_element_start (boundary->degree, element), end = from + 1;
    for (; next < corners->len && g_array_index (corners, double, next) < end - ON_KNOT; next++) {
      double corner = g_array_index (corners, double, next);
      if (corner > from + ON_KNOT) {
        sc_boundary_make_panel (boundary, from, corner, &boundary->panels[count++]);
        from = corner;
      }
    }
    sc_boundary_make_panel (boundary, from, end, &boundary->panels[count++]);
    boundary->first_panel[element + 1] = count;
  }
}

/* The support counts as closed: a node exactly on a corner has no single speed. */
static void
mark_corner_splines (ScBoundary *boundary, const GArray *corners) {
  g_autofree gboolean *marked = g_new0 (gboolean, boundary->count);
  double half_support = (boundary->degree + 1) / 2.0 + ON_KNOT;
  for (guint c = 0; c < corners->len; c++) {
    double x = g_array_index (corners, double, c);
    for (int j = (int) ceil (x - half_support); j <= x + half_support; j++)
      marked[sc_wrap (j, boundary->count)] = TRUE;
  }
  boundary->corner_splines = g_array_new (FALSE, FALSE, sizeof (ScRun));
  for (int j = 0; j < boundary->count; j++)
    if (marked[j])
      sc_runs_append (boundary->corner_splines, (ScRun){ j, 1 });
}

void
sc_boundary_init (ScBoundary *boundary, const ScScene *scene, const ScCurve *curve,
                  ScGrading *grading, ScRun unknowns) {
  *boundary = (ScBoundary){ .curve = sc_ref (curve),
                            .grading = grading,
                            .equation = sc_equation_choose (scene, curve),
                            .degree = sc_scene_get_degree (scene),
                            .first = unknowns.first,
                            .count = unknowns.count };
  boundary->anchors = new_anchors (boundary);
  g_autoptr (GArray) corners = list_corners (boundary);
  place_nodes (boundary);
  boundary->blocks = sc_node_blocks_new (boundary->node_x, boundary->node_y, boundary->node_speed,
                                         boundary->node_count, scene->settings.k);
  sc_boundary_place_sites (boundary, corners);
  place_panels (boundary, corners);
  mark_corner_splines (boundary, corners);
  sc_boundary_build_reach (boundary);
}

void
sc_boundary_clear (ScBoundary *boundary) {
  sc_unref (boundary->curve);
  sc_unref (boundary->grading);
  g_free (boundary->anchors);
  g_free (boundary->node_x);
  g_free (boundary->node_y);
  g_free (boundary->node_normal_x);
  g_free (boundary->node_normal_y);
  g_free (boundary->node_speed);
  g_free (boundary->blocks);
  g_free (boundary->site_positions);
  g_free (boundary->parameters);
  g_free (boundary->lengths);
  g_free (boundary->panels);
  g_free (boundary->first_panel);
  g_clear_pointer (&boundary->corner_splines, g_array_unref);
  g_free (boundary->reach);
}
