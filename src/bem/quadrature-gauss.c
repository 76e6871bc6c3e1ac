/* Element by element: each gives its moments against the splines that it carries. */
#include "base/gauss.h"
#include "bem/moments.h"

#define SEPARATION 2.2 /* radii between a panel's middle and the target, for 8 nodes to do */
#define DEEPEST 32
#define SAME_POSITION 1e-9

static void
add_panel (ScMoments *element, const ScPanel *panel, int halvings_left) {
  ScPoint target = element->integrand->target.point;
  if (halvings_left > 0 && sc_point_distance (target, panel->middle) < SEPARATION * panel->radius) {
    double cuts[] = { panel->from, (panel->from + panel->to) / 2, panel->to };
    for (int i = 0; i < 2; i++) {
      ScPanel half;
      sc_boundary_make_panel (element->boundary, cuts[i], cuts[i + 1], &half);
      add_panel (element, &half, halvings_left - 1);
    }
    return;
  }
  const ScGaussRule *rule = sc_gauss_rule (SC_PANEL_NODES);
  double positions[SC_PANEL_NODES], steps[SC_PANEL_NODES];
  for (int g = 0; g < SC_PANEL_NODES; g++) {
    positions[g] = panel->from + (panel->to - panel->from) * rule->nodes[g];
    steps[g] = (panel->to - panel->from) * rule->weights[g];
  }
  sc_moments_add_rule (element, &(ScRule){ SC_PANEL_NODES, target, sc_panel_get_nodes (panel),
                                           positions, steps, panel->weights });
}

/* From the target's own position to `end`. The substitution x = u⁴ tames the logarithm. Kernels
 * that grow like 1/r would magnify the rounding of such close points, so for those the nodes are
 * placed from the target by Simpson's rule on κ'. */
static void
add_singular (ScMoments *element, double target, double end) {
  if (fabs (end - target) < SAME_POSITION)
    return;
  enum {
    COUNT = SC_MOMENTS_MOST_NODES
  };
  const ScBoundary *boundary = element->boundary;
  const ScGaussRule *rule = sc_gauss_rule (COUNT);
  gboolean plain = sc_integrand_is_plain (element->integrand, boundary);
  double positions[COUNT], steps[COUNT], weights[COUNT], x[COUNT], y[COUNT], normal_x[COUNT],
      normal_y[COUNT];
  ScCurvePoint last = plain ? (ScCurvePoint){ 0 } : sc_boundary_evaluate (boundary, target);
  double speed = sc_point_length (last.tangent), passed = 0, pole = 0;
  last.position = (ScPoint){ 0, 0 };
  for (int g = 0; g < COUNT; g++) {
    double u = rule->nodes[g], stretch = (end - target) * u * u * u, offset = stretch * u;
    positions[g] = target + offset;
    steps[g] = 4 * fabs (stretch) * rule->weights[g];
    ScCurvePoint point = sc_boundary_evaluate (boundary, positions[g]);
    if (!plain) {
      ScPoint middle = sc_boundary_evaluate (boundary, target + (passed + offset) / 2).tangent;
      ScPoint sum = sc_point_along (sc_point_along (last.tangent, middle, 4), point.tangent, 1);
      point.position = sc_point_along (last.position, sum, (offset - passed) / 6);
      ScPoint normal = sc_normal_of (point);
      normal_x[g] = normal.x;
      normal_y[g] = normal.y;
      pole += steps[g] / offset;
      passed = offset;
      last = point;
    }
    x[g] = point.position.x;
    y[g] = point.position.y;
    weights[g] = steps[g] * sc_point_length (point.tangent);
  }
  ScPoint from = plain ? element->integrand->target.point : (ScPoint){ 0, 0 };
  sc_moments_add_rule (
      element, &(ScRule){ COUNT, from, { x, y, normal_x, normal_y }, positions, steps, weights });
  /* The finite part of ∫ dx / (x − target), in place of what the rule made of it. */
  if (!plain)
    sc_moments_add_side (element, target,
                         (copysign (1, end - target) * log (fabs (end - target)) - pole) / speed);
}

static void
add_element (ScMoments *element, int index, gboolean adaptive) {
  const ScBoundary *boundary = element->boundary;
  const ScTarget *target = &element->integrand->target;
  double own = NAN;
  if (adaptive && target->boundary == boundary)
    own = element->start + remainder (target->position - element->start, boundary->count);
  for (int p = boundary->first_panel[index]; p < boundary->first_panel[index + 1]; p++) {
    const ScPanel *panel = &boundary->panels[p];
    if (own > panel->from - SAME_POSITION && own < panel->to + SAME_POSITION) {
      add_singular (element, own, panel->from);
      add_singular (element, own, panel->to);
    } else {
      add_panel (element, panel, adaptive ? DEEPEST : 0);
    }
  }
}

static void
integrate (const ScIntegrand *integrand, const ScBoundary *boundary, ScRun splines,
           gboolean adaptive, double complex *integrals) {
  int degree = boundary->degree, first = sc_spline_first_element (degree, splines.first);
  for (int j = 0; j < splines.count; j++)
    integrals[j] = 0;
  for (int e = first; e < first + splines.count + degree; e++) {
    int index = sc_wrap (e, boundary->count);
    ScMoments element = {
      integrand, boundary, adaptive, sc_spline_element_start (degree, index), { 0 }
    };
    add_element (&element, index, adaptive);
    for (int a = 0; a <= degree; a++) {
      int j = sc_spline_first_on_element (degree, e) + a - splines.first;
      if (j >= 0 && j < splines.count)
        integrals[j] += element.values[a];
    }
  }
}

void
sc_quadrature_panels (const ScIntegrand *integrand, const ScBoundary *boundary, ScRun splines,
                      double complex *integrals) {
  integrate (integrand, boundary, splines, FALSE, integrals);
}

void
sc_quadrature_adaptive (const ScIntegrand *integrand, const ScBoundary *boundary, ScRun splines,
                        double complex *integrals) {
  integrate (integrand, boundary, splines, TRUE, integrals);
}
