/* Compiled once for each instruction set, with SC_TILE_KERNEL_SYMBOL defined. */
#include "kernel/lanes.h"
#include "kernel/row-loop.h"

#include <stdint.h>

#define FAINTEST_EXPONENT (-28.0F) /* fainter weights would make denormal entries */
#define PREFETCH 256               /* entries ahead: a matrix streams on past the end of each run */
#define STACK_PREFETCH 4096        /* floats */
#define CACHE_LINE 16              /* floats */

/* A stack is read out of order, so the processor cannot foresee what comes next. Each step of a
 * loop asks for as much as it uses, in the order of storage. */
INLINE void
fetch_ahead (const float **next) {
  for (int i = 0; i < 2 * LANES; i += CACHE_LINE)
    __builtin_prefetch (*next + STACK_PREFETCH + i);
  *next += (ptrdiff_t) 2 * LANES;
}

static void
project (ScStack stack, ScPlanes x, ScPlanes sums) {
  int whole = (stack.length - 1) / LANES * LANES;
  Lanes mask = first_lanes (stack.length - whole);
  Lanes last_re = mask * load (x.re + whole), last_im = mask * load (x.im + whole);
  for (int l = 0; l < stack.count; l++) {
    ScPlanes a = sc_stack_get (stack, l);
    const float *next = a.re;
    fetch_ahead (&next);
    Lanes re_re = load (a.re + whole) * last_re, im_im = load (a.im + whole) * last_im;
    Lanes re_im = load (a.re + whole) * last_im, im_re = load (a.im + whole) * last_re;
    for (int j = 0; j < whole; j += LANES) {
      fetch_ahead (&next);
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
  const float *next = stack.values;
  for (int j = 0; j < stack.length; j += LANES) {
    Lanes re_re = { 0 }, im_im = { 0 }, re_im = { 0 }, im_re = { 0 };
    for (int l = 0; l < stack.count; l++) {
      ScPlanes a = sc_stack_get (stack, l);
      fetch_ahead (&next);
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

/* e^x = 2^n e^r with |r| <= ½ ln 2, for x <= 0; it levels off at e^−60. */
INLINE float
exponential (float x) {
  x = MAX (x, -60.0F);
  float n = (x * (float) (1 / G_LN2) + 0x1.8p23F) - 0x1.8p23F, r = x - n * (float) G_LN2, power;
  int32_t bits = ((int32_t) n + 127) << 23;
  memcpy (&power, &bits, sizeof power);
  float tail = 1 / 24.0F + r * (1 / 120.0F + r * (1 / 720.0F + r * (1 / 5040.0F)));
  return power * (1 + r * (1 + r * (0.5F + r * (1 / 6.0F + r * tail))));
}

/* In two passes, since one long chain of dependent operations would leave the processor idle. */
static void
join_ramp (float *restrict u, int count, float *restrict w) {
  int whole = count / LANES * LANES, all = (count + LANES - 1) / LANES * LANES;
  for (int j = 0; j < all; j++) {
    float inside = CLAMP (u[j], 1e-3F, 0.999F), inverse = 1 / (inside * (inside - 1));
    u[j] = 2 * exponential ((1 - inside) * inverse) * inside * inverse;
  }
  for (int j = 0; j < all; j++)
    u[j] = u[j] > FAINTEST_EXPONENT ? exponential (u[j]) : 0;
  for (int j = 0; j < whole; j += LANES)
    store (w + j, load (w + j) + (1 - load (w + j)) * load (u + j));
  for (int j = whole; j < count; j++)
    w[j] += (1 - w[j]) * u[j];
}

static void
weigh (const float *w, int count, ScPlanes entries) {
#pragma omp simd
  for (int j = 0; j < count; j++) {
    entries.re[j] *= w[j];
    entries.im[j] *= w[j];
  }
}

static double complex
sum_runs (ScPlanes a, const ScRun *runs, int run_count, ScPlanes x) {
  Lanes re_re = { 0 }, im_im = { 0 }, re_im = { 0 }, im_re = { 0 };
  for (int r = 0; r < run_count; a = sc_planes_from (a, runs[r++].count)) {
    ScPlanes b = sc_planes_from (x, runs[r].first);
    for (int j = 0, count = runs[r].count; j < count; j += LANES) {
      __builtin_prefetch (a.re + j + PREFETCH);
      __builtin_prefetch (a.im + j + PREFETCH);
      Lanes b_re = load (b.re + j), b_im = load (b.im + j);
      if (count - j < LANES) {
        b_re *= first_lanes (count - j);
        b_im *= first_lanes (count - j);
      }
      re_re += load (a.re + j) * b_re;
      im_im += load (a.im + j) * b_im;
      re_im += load (a.re + j) * b_im;
      im_re += load (a.im + j) * b_re;
    }
  }
  return sc_complex (add_lanes (re_re - im_im), add_lanes (re_im + im_re));
}

const ScTileKernel SC_TILE_KERNEL_SYMBOL = { project,   combine, find_largest, integrate_row,
                                             join_ramp, weigh,   sum_runs };
