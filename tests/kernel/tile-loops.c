/* Every variant that this processor can run, against plain sums, at every length of a tail. */
#include "compress/ramp.h"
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
check_runs (const ScTileKernel *kernel, int length, const char *name) {
  float a_floats[ROOM], x_floats[ROOM];
  randomize (a_floats, 4);
  randomize (x_floats, 5);
  ScPlanes a = { a_floats, a_floats + ROOM / 2 }, x = { x_floats, x_floats + ROOM / 2 };
  const ScRun runs[] = { { 3, length }, { 50, 1 }, { 60, LONGEST - length } };
  double complex sum = 0;
  for (int r = 0, passed = 0; r < 3; r++)
    for (int j = 0; j < runs[r].count; j++)
      sum += at (a, passed++) * at (x, runs[r].first + j);
  check_below (cabs (kernel->sum_runs (a, runs, 3, x) - sum), 5e-6, "%s, length %d", name, length);
}

static void
check_ramp (const ScTileKernel *kernel, int count, const char *name) {
  float u[ROOM] = { 0 }, w[ROOM], re[ROOM], im[ROOM];
  for (int j = 0; j < ROOM; j++) {
    u[j] = (float) j / (float) count;
    w[j] = (float) (j % 2) / 2;
    im[j] = -(re[j] = 2);
  }
  kernel->join_ramp (u, count, w);
  kernel->weigh (w, count, (ScPlanes){ re, im });
  for (int j = 0; j < count + SC_TILE_SLACK; j++) {
    double before = j % 2 / 2.0, ramp = j < count ? sc_ramp ((float) j / (float) count) : 0;
    check_below (fabs (w[j] - (before + (1 - before) * ramp)), 3e-7, "%s, %d of %d", name, j,
                 count);
    check_equal (re[j] - im[j], j < count ? 4 * w[j] : 4, "%s, %d of %d", name, j, count);
  }
}

/* The nodes pass close by the point, so that both of the kernel's formulas are met. At the higher k
 * some blocks are too long for single precision, and some nearly. */
static void
check_row (const ScTileKernel *kernel, int count, int taps, const char *name) {
  int first = count % 19;
  size_t nodes = 2 * (first + count) - 2 + taps;
  g_autofree double *x = g_new (double, nodes), *y = g_new (double, nodes),
                    *speeds = g_new (double, nodes);
  g_autofree float *re = g_new (float, count), *im = g_new (float, count);
  for (size_t m = 0; m < nodes; m++) {
    x[m] = 0.1 * (double) m;
    y[m] = sin (x[m]);
    speeds[m] = 1 + 0.5 * cos (x[m]);
  }
  const double rule[] = { 1, 2, 3, 4, 5, 6, 7, 8, 9 }, k = count % 2 == 0 ? 3 : 5.5;
  g_autofree ScNodeBlock *blocks = sc_node_blocks_new (x, y, speeds, (int) nodes, k);
  kernel->integrate_row (&(ScRowNodes){ { 2, 1 }, k, blocks, rule, taps }, (ScRun){ first, count },
                         (ScPlanes){ re, im });
  for (int j = 0; j < count; j++) {
    double complex sum = 0;
    double size = 0;
    for (int m = 0, node = 2 * (first + j); m < taps; m++, node++) {
      double argument = k * hypot (x[node] - 2, y[node] - 1);
      double complex term =
          I / 4 * rule[m] * speeds[node] * sc_complex (j0 (argument), y0 (argument));
      sum += term;
      size += cabs (term);
    }
    check_below (cabs (sc_complex (re[j], im[j]) - sum), 5e-6 * size, "%s, %d of %d, %d taps", name,
                 j, count, taps);
  }
}

static void
test_variants (void) {
  for (const ScKernel *const *variant = sc_kernel_list (); *variant != NULL; variant++)
    for (int length = 1; length <= LONGEST; length++) {
      const ScTileKernel *kernel = sc_tile_kernel_find (*variant);
      check_products (kernel, length, (*variant)->name);
      check_runs (kernel, length, (*variant)->name);
      check_ramp (kernel, length, (*variant)->name);
      for (int taps = 3; taps <= 9; taps += taps - 1) {
        check_row (kernel, length, taps, (*variant)->name);
        check_row (kernel, length % 7 == 0 ? 1000 + length : 3 * length, taps, (*variant)->name);
      }
    }
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/kernel/tile-loops/variants", test_variants);
  return g_test_run ();
}
