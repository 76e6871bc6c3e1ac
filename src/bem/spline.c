#include "bem/spline.h"

#include "base/gauss.h"

#include <glib.h>

/* A weight is the integral of the spline times that node's Lagrange polynomial. */
static double
compute_weight (int degree, int node) {
  const ScGaussRule *gauss = sc_gauss_rule (8);
  double weight = 0, splines[SC_MOST_SPLINES];
  for (int element = 0; element <= degree; element++)
    for (int g = 0; g < gauss->count; g++) {
      double place = 2 * (element + gauss->nodes[g]), lagrange = 1;
      for (int other = 0; other < sc_spline_rule_size (degree); other++)
        if (other != node)
          lagrange *= (place - other) / (node - other);
      sc_spline_evaluate (degree, gauss->nodes[g], splines);
      weight += gauss->weights[g] * lagrange * splines[degree - element];
    }
  return weight;
}

const double *
sc_spline_rule (int degree) {
  static double weights[SC_MOST_SPLINES][2 * SC_MOST_SPLINES + 1];
  static gsize once;
  if (g_once_init_enter (&once)) {
    for (int p = 0; p < SC_MOST_SPLINES; p = 2 * p + 1)
      for (int node = 0; node < sc_spline_rule_size (p); node++)
        weights[p][node] = compute_weight (p, node);
    g_once_init_leave (&once, 1);
  }
  return weights[degree];
}
