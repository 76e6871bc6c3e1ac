/* Compiled once for each instruction set, with SC_KERNEL_SYMBOL and SC_KERNEL_NAME defined. */
#include "kernel/hankel-formulas.h"
#include "kernel/kernel.h"
#include "kernel/lanes.h"

/* Small arguments come in clusters, so each block takes only the formulas that it needs. */
#define BLOCK 128

/* A blend reads lanes that are not yet set, and drops them. The analyzer cannot see that.
 * NOLINTBEGIN(clang-analyzer-core.uninitialized.Assign) */

INLINE int
count_small (const double *x, int count) {
  int64_t small = 0;
  for (int i = 0; i < count; i++)
    small += x[i] < SPLIT ? 1 : 0;
  return (int) small;
}

INLINE void
hankel (int order, const double *restrict x, int count, double *restrict re, double *restrict im) {
  for (int first = 0; first < count; first += BLOCK) {
    int end = MIN (first + BLOCK, count), small = count_small (x + first, end - first);
    if (small < end - first)
      for (int i = first; i < end; i++) {
        Pair value = hankel_large (order, x[i]);
        re[i] = value.re;
        im[i] = value.im;
      }
    if (small > 0)
      for (int i = first; i < end; i++) {
        Pair value = hankel_small (order, x[i]), other = { re[i], im[i] };
        re[i] = x[i] < SPLIT ? value.re : other.re;
        im[i] = x[i] < SPLIT ? value.im : other.im;
      }
  }
}

INLINE void
hankel_single (int order, const double *restrict x, int count, float *restrict re,
               float *restrict im) {
  for (int first = 0; first < count; first += BLOCK) {
    int end = MIN (first + BLOCK, count), small = count_small (x + first, end - first);
    if (small < end - first)
      for (int i = first; i < end; i++) {
        SinglePair value = hankel_large_single (order, x[i]);
        re[i] = value.re;
        im[i] = value.im;
      }
    if (small > 0)
      for (int i = first; i < end; i++) {
        float rounded = (float) x[i];
        SinglePair value = hankel_small_single (order, rounded), other = { re[i], im[i] };
        re[i] = rounded <= SPLIT ? value.re : other.re;
        im[i] = rounded <= SPLIT ? value.im : other.im;
      }
  }
}

static void
hankel0 (const double *restrict x, int count, double *restrict re, double *restrict im) {
  hankel (0, x, count, re, im);
}

static void
hankel0_single (const double *restrict x, int count, float *restrict re, float *restrict im) {
  hankel_single (0, x, count, re, im);
}

static void
hankel1 (const double *restrict x, int count, double *restrict re, double *restrict im) {
  hankel (1, x, count, re, im);
}

static void
hankel1_single (const double *restrict x, int count, float *restrict re, float *restrict im) {
  hankel_single (1, x, count, re, im);
}

static void
distances (ScPoint from, const double *restrict x, const double *restrict y, int count, double k,
           double *restrict arguments) {
  for (int i = 0; i < count; i++) {
    double dx = x[i] - from.x, dy = y[i] - from.y;
    arguments[i] = k * sqrt (dx * dx + dy * dy) + SC_SMALLEST_ARGUMENT;
  }
}

/* Both orders in double, whatever precision they are computed in. */
typedef struct {
  double z[BLOCK], re[2][BLOCK], im[2][BLOCK];
} Hankels;

INLINE void
sample_order (int order, gboolean single, int count, Hankels *hankels) {
  if (!single) {
    (order == 0 ? hankel0 : hankel1) (hankels->z, count, hankels->re[order], hankels->im[order]);
    return;
  }
  float re[BLOCK], im[BLOCK];
  (order == 0 ? hankel0_single : hankel1_single) (hankels->z, count, re, im);
  for (int i = 0; i < count; i++) {
    hankels->re[order][i] = re[i];
    hankels->im[order][i] = im[i];
  }
}

/* NOLINTEND(clang-analyzer-core.uninitialized.Assign) */

INLINE void
mix (const ScLayer *layer, ScNodes nodes, const Hankels *restrict hankels, int count,
     double *restrict re, double *restrict im) {
  const ScLayer l = *layer;
  for (int i = 0; i < count; i++) {
    double inverse = 1 / hankels->z[i];
    double ex = (l.point.x - nodes.x[i]) * l.k * inverse,
           ey = (l.point.y - nodes.y[i]) * l.k * inverse;
    double p = ex * l.normal.x + ey * l.normal.y,
           q = ex * nodes.normal_x[i] + ey * nodes.normal_y[i];
    double bend =
        (l.normal.x * nodes.normal_x[i] + l.normal.y * nodes.normal_y[i] - 2 * p * q) * inverse;
    double a_re = creal (l.plain) + creal (l.by_both) * p * q;
    double a_im = cimag (l.plain) + cimag (l.by_both) * p * q;
    double b_re = creal (l.by_node) * q - creal (l.by_point) * p + creal (l.by_both) * bend;
    double b_im = cimag (l.by_node) * q - cimag (l.by_point) * p + cimag (l.by_both) * bend;
    re[i] = a_re * hankels->re[0][i] - a_im * hankels->im[0][i] + b_re * hankels->re[1][i] -
            b_im * hankels->im[1][i];
    im[i] = a_re * hankels->im[0][i] + a_im * hankels->re[0][i] + b_re * hankels->im[1][i] +
            b_im * hankels->re[1][i];
  }
}

static void
layer (const ScLayer *terms, ScNodes nodes, int count, gboolean single, double *re, double *im) {
  Hankels hankels;
  for (int first = 0; first < count; first += BLOCK) {
    int size = MIN (BLOCK, count - first);
    ScNodes block = sc_nodes_from (nodes, first);
    distances (terms->point, block.x, block.y, size, terms->k, hankels.z);
    sample_order (0, single, size, &hankels);
    sample_order (1, single, size, &hankels);
    mix (terms, block, &hankels, size, re + first, im + first);
  }
}

INLINE void
stencil_of (const double *restrict values, const double *restrict weights, int taps, int count,
            double *restrict sums) {
  for (size_t j = 0; j < (size_t) count; j++) {
    double sum = 0;
#pragma GCC unroll 9
    for (int m = 0; m < taps; m++)
      sum += weights[m] * values[2 * j + m];
    sums[j] = sum;
  }
}

static void
stencil (const double *values, const double *weights, int taps, int count, double *sums) {
  /* A constant number of taps lets the compiler vectorize over j. */
  if (taps == 3)
    stencil_of (values, weights, 3, count, sums);
  else if (taps == 5)
    stencil_of (values, weights, 5, count, sums);
  else
    stencil_of (values, weights, 9, count, sums);
}

static double complex
dot (const float *a_re, const float *a_im, const float *b_re, const float *b_im, int count) {
  Lanes re_re = { 0 }, im_im = { 0 }, re_im = { 0 }, im_re = { 0 };
  int i = 0;
  for (; i + LANES <= count; i += LANES) {

    re_re += load (a_re + i) * load (b_re + i);
    im_im += load (a_im + i) * load (b_im + i);
    re_im += load (a_re + i) * load (b_im + i);
    im_re += load (a_im + i) * load (b_re + i);
  }
  float re = add_lanes (re_re - im_im), im = add_lanes (re_im + im_re);
  for (; i < count; i++) {
    re += a_re[i] * b_re[i] - a_im[i] * b_im[i];
    im += a_re[i] * b_im[i] + a_im[i] * b_re[i];
  }
  return re + I * im;
}

const ScKernel SC_KERNEL_SYMBOL = {
  SC_KERNEL_NAME, hankel0, hankel0_single, hankel1, hankel1_single, distances, layer, stencil, dot,
};
