/* Every variant that this processor can run, against plain sums, at every length of a tail. */
#include "kernel/tile-kernel.h"
#include "support/support.h"

#define LONGEST 40
#define COUNT 3
#define ROOM (2 * COUNT * LONGEST + 2 * SC_TILE_SLACK)

static void
randomize (float *values, guint32 seed) {
  g_autoptr (ScVector) random = test_vector_new_random (ROOM, seed);
  for (int j = 0; j < ROOM; j++)
    values[j] = (float) creal (random->values[j]);
}

static double complex
at (ScPlanes planes, int index) {
  return sc_complex (planes.re[index], planes.im[index]);
}

static void
check_products (const ScTileKernel *kernel, int length, const char *name) {
  float values[ROOM], x_floats[ROOM], y_floats[ROOM], re[COUNT], im[COUNT];
  randomize (values, 1);
  randomize (x_floats, 2);
  randomize (y_floats, 2);
  ScStack stack = { values, COUNT, length };
  ScPlanes x = { x_floats, x_floats + ROOM / 2 }, y = { y_floats, y_floats + ROOM / 2 };
  ScPlanes sums = { re, im };
  kernel->project (stack, x, sums);
  for (int l = 0; l < COUNT; l++) {
    double complex sum = 0;
    for (int j = 0; j < length; j++)
      sum += at (sc_stack_get (stack, l), j) * at (x, j);
    check_below (cabs (at (sums, l) - sum), 5e-6, "%s, length %d", name, length);
  }
  kernel->combine (stack, sums, y);
  for (int j = 0; j < length + SC_TILE_SLACK; j++) {
    double complex sum = at (x, j);
    for (int l = 0; j < length && l < COUNT; l++)
      sum += at (sc_stack_get (stack, l), j) * at (sums, l);
    check_below (cabs (at (y, j) - sum), j < length ? 1e-5 : 0, "%s, %d of %d", name, j, length);
  }

  int place;
  double total = kernel->find_largest (x, length, &place);
  for (int j = 0; j < length; j++) {
    total -= pow (cabs (at (x, j)), 2);
    check_below (cabs (at (x, j)), 1.0001 * cabs (at (x, place)), "%s, length %d", name, length);
  }
  check_below (fabs (total), 1e-5, "%s, length %d", name, length);
}

static void
check_integrals (const ScTileKernel *kernel, int count, int taps, const char *name) {
  float floats[ROOM], copy[ROOM], re[LONGEST], im[LONGEST];
  double speeds[ROOM], rule[] = { 1, 2, 3, 4, 5, 6, 7, 8, 9 };
  randomize (floats, 3);
  randomize (copy, 3);
  for (int m = 0; m < ROOM; m++)
    speeds[m] = 1 + 0.01 * m;
  kernel->integrate ((ScPlanes){ floats, floats + ROOM / 2 }, speeds, rule, taps, count,
                     (ScPlanes){ re, im });
  for (int j = 0; j < count; j++) {
    double complex sum = 0;
    for (int m = 0; m < taps; m++)
      sum +=
          I / 4 * rule[m] * speeds[2 * j + m] * at ((ScPlanes){ copy, copy + ROOM / 2 }, 2 * j + m);
    check_below (cabs (sc_complex (re[j], im[j]) - sum), 5e-6, "%s, %d taps", name, taps);
  }
}

static void
test_variants (void) {
  for (const ScKernel *const *kernel = sc_kernel_list (); *kernel != NULL; kernel++)
    for (int length = 1; length <= LONGEST; length++) {
      check_products (sc_tile_kernel_find (*kernel), length, (*kernel)->name);
      for (int taps = 3; taps <= 9; taps += taps - 1)
        check_integrals (sc_tile_kernel_find (*kernel), length, taps, (*kernel)->name);
    }
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/kernel/tile-loops/variants", test_variants);
  return g_test_run ();
}
