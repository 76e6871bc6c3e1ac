#include "base/memory.h"
#include "support/support.h"

#include <unistd.h>

/* Freed buffers are reused, so live ones are filled and read back to show that none overlap. */
static void
test_buffers_are_aligned_and_apart (void) {
  static const size_t sizes[] = { 0, 1, 4000, (2 << 20) - 64, 2 << 20, 3 << 20, 3 << 20, 9 << 20 };
  guint8 *buffers[G_N_ELEMENTS (sizes)];
  for (int round = 0; round < 3; round++) {
    for (size_t i = 0; i < G_N_ELEMENTS (sizes); i++) {
      buffers[i] = sc_buffer_new (sizes[i], NULL);
      check_equal ((gsize) buffers[i] % 64, 0, "%zu bytes", sizes[i]);
      memset (buffers[i], (int) i, sizes[i]);
    }
    for (size_t i = 0; i < G_N_ELEMENTS (sizes); i++) {
      if (sizes[i] > 0)
        g_assert_true (buffers[i][0] == i && buffers[i][sizes[i] - 1] == i);
      sc_buffer_free (buffers[i]);
    }
  }
}

static void
test_budget_is_within_the_machine (void) {
  double physical = (double) sysconf (_SC_PHYS_PAGES) * (double) sysconf (_SC_PAGESIZE);
  check_between (sc_memory_default_budget (), 1e7, 0.75 * physical, "the default budget");
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/base/memory/buffers-are-aligned-and-apart",
                   test_buffers_are_aligned_and_apart);
  g_test_add_func ("/base/memory/budget-is-within-the-machine", test_budget_is_within_the_machine);
  return g_test_run ();
}
