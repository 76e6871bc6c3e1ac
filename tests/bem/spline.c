#include "bem/spline.h"
#include "support/support.h"

static void
test_linear_weights (void) {
  static const double expected[] = { 1.0 / 60, 4.0 / 15, 13.0 / 30, 4.0 / 15, 1.0 / 60 };
  for (int m = 0; m < 5; m++)
    check_below (fabs (sc_spline_rule (1)[m] - expected[m]), 1e-15, "node %d", m);
}

/* The even moments of the centred B-splines; the odd ones vanish. */
static void
test_rules_have_the_moments (void) {
  static const double moments[4][5] = {
    [0] = { 1, 1.0 / 12 },
    [1] = { 1, 1.0 / 6, 1.0 / 15 },
    [3] = { 1, 1.0 / 3, 3.0 / 10, 17.0 / 42, 31.0 / 45 },
  };
  for (int degree = 0; degree <= 3; degree = 2 * degree + 1)
    for (int power = 0; power <= sc_spline_rule_size (degree); power++) {
      double gap = power % 2 == 0 ? moments[degree][power / 2] : 0;
      for (int m = 0; m < sc_spline_rule_size (degree); m++)
        gap -= sc_spline_rule (degree)[m] * pow ((m - degree - 1) / 2.0, power);
      check_below (fabs (gap), 1e-13, "degree %d, x^%d", degree, power);
    }
}

/* Σ φ_j = 1, and from degree 1 on Σ j φ_j(x) = x. */
static void
test_splines_reproduce_lines (void) {
  for (int degree = 0; degree <= 3; degree = 2 * degree + 1)
    for (int step = 0; step <= 8; step++) {
      double values[SC_MOST_SPLINES], sum = 0, line = 0, u = step / 8.0;
      sc_spline_evaluate (degree, u, values);
      for (int a = 0; a < SC_MOST_SPLINES; a++) {
        sum += values[a];
        line += values[a] * (sc_spline_first_on_element (degree, 5) + a);
      }
      check_below (fabs (sum - 1), 1e-15, "degree %d at %g", degree, u);
      check_below (fabs (line - (degree == 0 ? 5 : 5 + u)), 1e-14, "degree %d at %g", degree, u);
    }
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/bem/spline/linear-weights", test_linear_weights);
  g_test_add_func ("/bem/spline/rules-have-the-moments", test_rules_have_the_moments);
  g_test_add_func ("/bem/spline/splines-reproduce-lines", test_splines_reproduce_lines);
  return g_test_run ();
}
