/* Every variant that this processor can run, against libm and plain sums. Arrays have their exact
 * lengths, so that AddressSanitizer sees an overrun. */
#include "kernel/kernel.h"
#include "support/support.h"

#define SAMPLES 20001

static const int lengths[] = { 1, 2, 3, 7, 8, 9, 15, 16, 17, 31, 33, 127, 128, 129, 255, 257, 515 };

static void
check_order (const ScKernel *kernel, int order, const double *x, int count) {
  g_autofree double *re = g_new (double, count);
  g_autofree double *im = g_new (double, count);
  g_autofree float *single_re = g_new (float, count);
  g_autofree float *single_im = g_new (float, count);
  (order == 0 ? kernel->hankel0 : kernel->hankel1) (x, count, re, im);
  (order == 0 ? kernel->hankel0_single : kernel->hankel1_single) (x, count, single_re, single_im);
  for (int i = 0; i < count; i++) {
    double complex exact = sc_complex ((double) jnl (order, x[i]), (double) ynl (order, x[i]));
    check_below (cabs (sc_complex (re[i], im[i]) / exact - 1), 1e-12, "H%d(%.17g), %d of %d", order,
                 x[i], i, count);
    check_below (cabs (sc_complex (single_re[i], single_im[i]) / exact - 1), 4e-6,
                 "H%d(%.17g), %d of %d", order, x[i], i, count);
  }
}

static void
check_hankel (const ScKernel *kernel, const double *x, int count) {
  check_order (kernel, 0, x, count);
  check_order (kernel, 1, x, count);
}

static void
test_hankel_over_its_range (gconstpointer kernel) {
  g_autofree double *x = g_new (double, SAMPLES);
  for (int i = 0; i < SAMPLES; i++)
    x[i] = 1e-8 * pow (1e13, i / (SAMPLES - 1.0));
  check_hankel (kernel, x, SAMPLES);
  for (int i = 0; i < SAMPLES; i++)
    x[i] = 1e-3 * (i + 1);
  check_hankel (kernel, x, SAMPLES);
}

/* At 6 one formula hands over to the other. Alone and together, since a block chooses by all. */
static void
test_hankel_at_the_edges (gconstpointer kernel) {
  const double x[] = {
    SC_SMALLEST_ARGUMENT, 6 - 1e-6, 6 - 1e-8, nextafter (6, 0), 6, 6 + 1e-8, 1e5
  };
  check_hankel (kernel, x, G_N_ELEMENTS (x));
  for (size_t i = 0; i < G_N_ELEMENTS (x); i++)
    check_hankel (kernel, &x[i], 1);
}

static void
test_hankel_in_mixed_blocks (gconstpointer kernel) {
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  for (size_t l = 0; l < G_N_ELEMENTS (lengths); l++) {
    g_autofree double *x = g_new (double, lengths[l]);
    for (int i = 0; i < lengths[l]; i++)
      x[i] = exp (g_rand_double_range (random, -18, 11));
    check_hankel (kernel, x, lengths[l]);
    /* One small argument among large ones, last in the array. */
    for (int i = 0; i < lengths[l]; i++)
      x[i] = i + 1 < lengths[l] ? 50 + i : 0.3;
    check_hankel (kernel, x, lengths[l]);
  }
}

static double *
new_random (int count, guint32 seed) {
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  double *values = g_new0 (double, count);
  for (int i = 0; i < count; i++)
    values[i] = g_rand_double_range (random, -1, 1);
  return values;
}

static void
test_distances (gconstpointer data) {
  const ScKernel *kernel = data;
  for (size_t l = 0; l < G_N_ELEMENTS (lengths); l++) {
    int count = lengths[l];
    g_autofree double *x = new_random (count, 1);
    g_autofree double *y = new_random (count, 2);
    g_autofree double *arguments = g_new (double, count);
    kernel->distances ((ScPoint){ x[0], y[0] }, x, y, count, 7, arguments);
    check_equal (arguments[0], SC_SMALLEST_ARGUMENT, "a point on a source");
    for (int i = 1; i < count; i++)
      check_below (fabs (arguments[i] - 7 * hypot (x[i] - x[0], y[i] - y[0])), 1e-14, "%d of %d", i,
                   count);
  }
}

/* H0 with the point and the node moved along their normals, by these multiples of 1/k. */
static double complex
displaced (const ScLayer *layer, ScNodes node, double by_point, double by_node) {
  ScPoint from = sc_point_along ((ScPoint){ *node.x, *node.y },
                                 (ScPoint){ *node.normal_x, *node.normal_y }, by_node / layer->k);
  double z = layer->k * sc_point_distance (from, sc_point_along (layer->point, layer->normal,
                                                                 by_point / layer->k));
  return sc_complex (j0 (z), y0 (z));
}

static void
test_layer_against_differences (gconstpointer data) {
  const ScKernel *kernel = data;
  const ScLayer layer = {
    4, { 1.3, 0.2 }, { 0.6, -0.8 }, 1 + 2 * I, 0.5 - I, I - 0.3, 0.7 + 0.4 * I
  };
  const double h = 1e-4;
  for (size_t l = 0; l < G_N_ELEMENTS (lengths); l++) {
    int count = lengths[l];
    g_autofree double *x = new_random (count, 1);
    g_autofree double *y = new_random (count, 2);
    g_autofree double *normal_x = new_random (count, 3);
    g_autofree double *normal_y = g_new (double, count);
    g_autofree double *re = g_new (double, count);
    g_autofree double *im = g_new (double, count);
    for (int i = 0; i < count; i++)
      normal_y[i] = sqrt (1 - normal_x[i] * normal_x[i]);
    ScNodes nodes = { x, y, normal_x, normal_y };
    kernel->layer (&layer, nodes, count, l % 2 == 1, re, im);
    for (int i = 0; i < count; i++) {
      double complex sum = 0;
      for (int p = -1; p <= 1; p += 2)
        for (int q = -1; q <= 1; q += 2)
          sum += displaced (&layer, sc_nodes_from (nodes, i), p * h, q * h) / 4 *
                 (layer.plain +
                  (p * layer.by_point + q * layer.by_node + p * q * layer.by_both / h) / h);
      check_below (cabs (sc_complex (re[i], im[i]) - sum), 1e-5, "%d of %d", i, count);
    }
  }
}

static void
test_stencil (gconstpointer data) {
  const ScKernel *kernel = data;
  for (int taps = 3; taps <= 9; taps = 2 * taps - 1)
    for (size_t l = 0; l < G_N_ELEMENTS (lengths); l++) {
      int count = lengths[l];
      g_autofree double *values = new_random (2 * count - 2 + taps, 1);
      g_autofree double *weights = new_random (taps, 2);
      g_autofree double *sums = g_new (double, count);
      kernel->stencil (values, weights, taps, count, sums);
      for (int j = 0; j < count; j++) {
        for (int m = 0; m < taps; m++)
          sums[j] -= weights[m] * values[2 * j + m];
        check_below (fabs (sums[j]), 1e-14, "%d taps, %d of %d", taps, j, count);
      }
    }
}

static void
test_dot (gconstpointer data) {
  const ScKernel *kernel = data;
  for (size_t l = 0; l < G_N_ELEMENTS (lengths); l++) {
    int n = lengths[l];
    g_autofree double *values = new_random (4 * n, 1);
    g_autofree float *parts = g_new0 (float, 4 * n);
    for (int i = 0; i < 4 * n; i++)
      parts[i] = (float) values[i];
    double complex gap = kernel->dot (parts, parts + n, parts + 2 * n, parts + 3 * n, n);
    for (int i = 0; i < n; i++)
      gap -= sc_complex (parts[i], parts[n + i]) * sc_complex (parts[2 * n + i], parts[3 * n + i]);
    check_below (cabs (gap), 2e-7 * n, "length %d", n);
  }
}

int
main (int argc, char **argv) {
  static const struct {
    const char *name;
    GTestDataFunc run;
  } cases[] = {
    { "hankel-over-its-range", test_hankel_over_its_range },
    { "hankel-at-the-edges", test_hankel_at_the_edges },
    { "hankel-in-mixed-blocks", test_hankel_in_mixed_blocks },
    { "distances", test_distances },
    { "layer-against-differences", test_layer_against_differences },
    { "stencil", test_stencil },
    { "dot", test_dot },
  };
  test_init (&argc, &argv);
  for (const ScKernel *const *kernel = sc_kernel_list (); *kernel != NULL; kernel++)
    for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
      g_autofree char *path = g_strdup_printf ("/kernel/%s/%s", (*kernel)->name, cases[i].name);
      g_test_add_data_func (path, *kernel, cases[i].run);
    }
  return g_test_run ();
}
