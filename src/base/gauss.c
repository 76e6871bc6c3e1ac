#include "base/gauss.h"

#include <glib.h>
#include <math.h>

/* Newton's method on the Legendre polynomial, from Tricomi's estimate of its roots. */
static void
compute_rule (ScGaussRule *rule, int count) {
  rule->count = count;
  for (int i = 0; i < count; i++) {
    double x = -cos (G_PI * (i + 0.75) / (count + 0.5)), slope = 1;
    for (int iteration = 0; iteration < 8; iteration++) {
      double value = x, previous = 1;
      for (int degree = 2; degree <= count; degree++) {
        double next = ((2 * degree - 1) * x * value - (degree - 1) * previous) / degree;
        previous = value;
        value = next;
      }
      slope = count * (x * value - previous) / (x * x - 1);
      x -= value / slope;
    }
    rule->nodes[i] = (1 + x) / 2;
    rule->weights[i] = 1 / ((1 - x * x) * slope * slope);
  }
}

const ScGaussRule *
sc_gauss_rule (int count) {
  static ScGaussRule rules[SC_GAUSS_MOST_NODES];
  static gsize once;
  if (g_once_init_enter (&once)) {
    for (int i = 0; i < SC_GAUSS_MOST_NODES; i++)
      compute_rule (&rules[i], i + 1);
    g_once_init_leave (&once, 1);
  }
  return &rules[count - 1];
}
