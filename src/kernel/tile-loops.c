/* Compiled once for each instruction set, with SC_TILE_KERNEL_SYMBOL defined. */
#include "kernel/lanes.h"
#include "kernel/tile-kernel.h"

#include <stdint.h>

#define INLINE static inline __attribute__ ((always_inline))

static void
project (ScStack stack, ScPlanes x, ScPlanes sums) {
  int whole = (stack.length - 1) / LANES * LANES;
  Lanes mask = first_lanes (stack.length - whole);
  Lanes last_re = mask * load (x.re + whole), last_im = mask * load (x.im + whole);
  for (int l = 0; l < stack.count; l++) {
    ScPlanes a = sc_stack_get (stack, l);
    Lanes re_re = load (a.re + whole) * last_re, im_im = load (a.im + whole) * last_im;
    Lanes re_im = load (a.re + whole) * last_im, im_re = load (a.im + whole) * last_re;
    for (int j = 0; j < whole; j += LANES) {
      re_re += load (a.re + j) * load (x.re + j);
      im_im += load (a.im + j) * load (x.im + j);
      re_im += load (a.re + j) * load (x.im + j);
      im_re += load (a.im + j) * load (x.re + j);
    }
    sums.re[l] = add_lanes (re_re - im_im);
    sums.im[l] = add_lanes (re_im + im_re);
  }
}

static void
combine (ScStack stack, ScPlanes factors, ScPlanes y) {
  for (int j = 0; j < stack.length; j += LANES) {
    Lanes re_re = { 0 }, im_im = { 0 }, re_im = { 0 }, im_re = { 0 };
    for (int l = 0; l < stack.count; l++) {
      ScPlanes a = sc_stack_get (stack, l);
      re_re += load (a.re + j) * factors.re[l];
      im_im += load (a.im + j) * factors.im[l];
      re_im += load (a.re + j) * factors.im[l];
      im_re += load (a.im + j) * factors.re[l];
    }
    Lanes mask = first_lanes (MIN (LANES, stack.length - j));
    store (y.re + j, load (y.re + j) + mask * (re_re - im_im));
    store (y.im + j, load (y.im + j) + mask * (re_im + im_re));
  }
}

/* Positive floats are ordered as their bits are. The lowest bits give way to the index, so that one
 * maximum of integers finds both. */
static float
find_largest (ScPlanes x, int count, int *place) {
  int32_t index_bits = (int32_t) (1U << g_bit_storage (count)) - 1, best = 0;
  float total = 0;
#pragma omp simd reduction(+ : total) reduction(max : best)
  for (int j = 0; j < count; j++) {
    float square = x.re[j] * x.re[j] + x.im[j] * x.im[j];
    int32_t bits;
    memcpy (&bits, &square, sizeof bits);
    total += square;
    bits = (bits & ~index_bits) | j;
    best = MAX (best, bits);
  }
  *place = best & index_bits;
  return total;
}

INLINE void
sum_taps (const float *restrict values, const double *rule, double factor, int taps, int count,
          float *restrict sums) {
  float weights[9];
  for (int m = 0; m < taps; m++)
    weights[m] = (float) (factor * rule[m]);
  for (size_t j = 0; j < (size_t) count; j++) {
    float sum = 0;
#pragma GCC unroll 9
    for (int m = 0; m < taps; m++)
      sum += weights[m] * values[2 * j + m];
    sums[j] = sum;
  }
}

INLINE void
integrate_with (ScPlanes values, const double *rule, int taps, int count, ScPlanes sums) {
  sum_taps (values.im, rule, -0.25, taps, count, sums.re);
  sum_taps (values.re, rule, 0.25, taps, count, sums.im);
}

static void
integrate (ScPlanes values, const double *speeds, const double *rule, int taps, int count,
           ScPlanes sums) {
#pragma omp simd
  for (int m = 0; m < 2 * count - 2 + taps; m++) {
    values.re[m] *= (float) speeds[m];
    values.im[m] *= (float) speeds[m];
  }
  /* A constant number of taps lets the compiler vectorize over j. */
  if (taps == 3)
    integrate_with (values, rule, 3, count, sums);
  else if (taps == 5)
    integrate_with (values, rule, 5, count, sums);
  else
    integrate_with (values, rule, 9, count, sums);
}

const ScTileKernel SC_TILE_KERNEL_SYMBOL = { project, combine, find_largest, integrate };
