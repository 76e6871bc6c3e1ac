#include "base/gauss.h"
#include "support/support.h"

static void
test_exact_for_polynomials (void) {
  for (int count = 1; count <= SC_GAUSS_MOST_NODES; count++)
    for (int power = 0; power < 2 * count; power++) {
      const ScGaussRule *rule = sc_gauss_rule (count);
      double sum = 0;
      for (int g = 0; g < count; g++)
        sum += rule->weights[g] * pow (rule->nodes[g], power);
      check_below (fabs (sum * (power + 1) - 1), 1e-14, "%d nodes, x^%d", count, power);
    }
}

static void
test_nodes_increase (void) {
  for (int count = 2; count <= SC_GAUSS_MOST_NODES; count++)
    for (int g = 1; g < count; g++)
      check_between (sc_gauss_rule (count)->nodes[g], sc_gauss_rule (count)->nodes[g - 1], 1,
                     "node %d of %d", g, count);
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/base/gauss/exact-for-polynomials", test_exact_for_polynomials);
  g_test_add_func ("/base/gauss/nodes-increase", test_nodes_increase);
  return g_test_run ();
}
