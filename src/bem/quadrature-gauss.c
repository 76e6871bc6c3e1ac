/* Element by element: each gives its moments against the splines that it carries. */
#include "base/gauss.h"
#include "bem/quadrature.h"
#include "kernel/kernel.h"

#define SEPARATION 2.2 /* radii between a panel's middle and the target, for 8 nodes to do */
#define DEEPEST 32
#define SINGULAR_NODES 16
#define SAME_POSITION 1e-9

typedef struct {
  const ScIntegrand *integrand;
  const ScBoundary *boundary;
  double start; /* of the element */
  double complex moments[SC_MOST_SPLINES];
} Element;

static void
add_nodes (Element *element, int count, const double *positions, const double *x, const double *y,
           const double *weights) {
  const ScIntegrand *integrand = element->integrand;
  const ScKernel *kernel = sc_kernel_get ();
  int degree = element->boundary->degree;
  double arguments[SINGULAR_NODES], re[SINGULAR_NODES], im[SINGULAR_NODES];
  kernel->distances (integrand->target.point, x, y, count, integrand->k, arguments);
  kernel->hankel0 (arguments, count, re, im);
  for (int g = 0; g < count; g++) {
    double weight = weights[g] / 4, splines[SC_MOST_SPLINES];
    if (integrand->weight != NULL)
      weight *= integrand->weight (element->boundary, positions[g], integrand->weight_data);
    sc_spline_evaluate (degree, positions[g] - element->start, splines);
    for (int a = 0; a < SC_MOST_SPLINES; a++)
      element->moments[a] += weight * splines[a] * sc_complex (-im[g], re[g]);
  }
}

static void
add_panel (Element *element, const ScPanel *panel, int halvings_left) {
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
  double positions[SC_PANEL_NODES];
  for (int g = 0; g < SC_PANEL_NODES; g++)
    positions[g] = panel->from + (panel->to - panel->from) * rule->nodes[g];
  add_nodes (element, SC_PANEL_NODES, positions, panel->x, panel->y, panel->weights);
}

/* From the target's own position to `end`. The substitution x = u⁴ tames the logarithm. */
static void
add_singular (Element *element, double target, double end) {
  if (fabs (end - target) < SAME_POSITION)
    return;
  const ScGaussRule *rule = sc_gauss_rule (SINGULAR_NODES);
  double positions[SINGULAR_NODES], x[SINGULAR_NODES], y[SINGULAR_NODES], weights[SINGULAR_NODES];
  for (int g = 0; g < SINGULAR_NODES; g++) {
    double u = rule->nodes[g], stretch = (end - target) * u * u * u;
    positions[g] = target + stretch * u;
    ScCurvePoint point = sc_boundary_evaluate (element->boundary, positions[g]);
    x[g] = point.position.x;
    y[g] = point.position.y;
    weights[g] = 4 * fabs (stretch) * rule->weights[g] * sc_point_length (point.tangent);
  }
  add_nodes (element, SINGULAR_NODES, positions, x, y, weights);
}

static void
add_element (Element *element, int index, gboolean adaptive) {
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
    Element element = { integrand, boundary, sc_spline_element_start (degree, index), { 0 } };
    add_element (&element, index, adaptive);
    for (int a = 0; a <= degree; a++) {
      int j = sc_spline_first_on_element (degree, e) + a - splines.first;
      if (j >= 0 && j < splines.count)
        integrals[j] += element.moments[a];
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
