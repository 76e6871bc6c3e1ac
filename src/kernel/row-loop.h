/* From coordinates to a row's entries in one loop. Each turn takes the kernel at a block of nodes
 * and writes the entries of an earlier block, so that writing to memory hides behind computing. */
#pragma once

#include "kernel/hankel-formulas.h"
#include "kernel/lanes.h"
#include "kernel/tile-kernel.h"

#define ROW_BLOCK 64   /* nodes */
#define ROW_PIECE 1020 /* entries: their nodes stay in the first cache */
#define AHEAD 256      /* entries to fetch before they are written */
#define ROW_NODES (2 * ROW_PIECE + 8 + 4 * LANES)

/* H0 |κ'| at a block of nodes. */
INLINE void
sample_block (const ScRowNodes *nodes, int first, int count, float *restrict re,
              float *restrict im) {
  const double *x = nodes->x + first, *y = nodes->y + first, *speeds = nodes->speeds + first;
  double arguments[ROW_BLOCK];
  int64_t small = 0;
  for (int m = 0; m < count; m++) {
    double dx = x[m] - nodes->from.x, dy = y[m] - nodes->from.y;
    arguments[m] = nodes->k * sqrt (dx * dx + dy * dy) + SC_SMALLEST_ARGUMENT;
    small |= arguments[m] < SPLIT ? 1 : 0;
  }
  for (int m = 0; m < count; m++) {
    SinglePair value = hankel_large_single (0, arguments[m]);
    re[m] = (float) speeds[m] * value.re;
    im[m] = (float) speeds[m] * value.im;
  }
  if (small != 0)
    for (int m = 0; m < count; m++) {
      float rounded = (float) arguments[m];
      SinglePair value = hankel_small_single (0, rounded), other = { re[m], im[m] };
      value = (SinglePair){ (float) speeds[m] * value.re, (float) speeds[m] * value.im };
      re[m] = rounded <= SPLIT ? value.re : other.re;
      im[m] = rounded <= SPLIT ? value.im : other.im;
    }
}

/* Σ_m weights[m] values[2j + m]. Shuffles are quicker than loads that straddle cache lines. */
INLINE Lanes
sum_taps (const float *values, const float *weights, int taps) {
  Lanes low = load (values), high = load (values + LANES),
        next = load (values + (size_t) 2 * LANES);
  Lanes last = LANES < 8 ? load (values + (size_t) 3 * LANES) : next;
  Lanes even = TAKE_LANES (low, high, 0, 2), next_even = TAKE_LANES (next, last, 0, 2);
  Lanes odd = TAKE_LANES (low, high, 1, 2), next_odd = TAKE_LANES (next, last, 1, 2);
  Lanes sum =
      weights[0] * even + weights[1] * odd + weights[2] * TAKE_LANES (even, next_even, 1, 1);
  if (taps > 3)
    sum += weights[3] * TAKE_LANES (odd, next_odd, 1, 1) +
           weights[4] * TAKE_LANES (even, next_even, 2, 1);
  if (taps > 5)
    sum += weights[5] * TAKE_LANES (odd, next_odd, 2, 1) +
           weights[6] * TAKE_LANES (even, next_even, 3, 1) +
           weights[7] * TAKE_LANES (odd, next_odd, 3, 1) +
           weights[8] * TAKE_LANES (even, next_even, 4, 1);
  return sum;
}

INLINE void
integrate_piece (const ScRowNodes *nodes, const float *weights, int taps, int first, int count,
                 ScPlanes sums) {
  _Alignas(Lanes) float re[ROW_NODES], im[ROW_NODES];
  int node_count = 2 * count - 2 + taps;
  size_t j = 0;
  for (int done = 0; done < node_count; done += ROW_BLOCK) {
    /* The last block reaches back, to fill whole vectors. */
    int length = MIN (MIN (ROW_BLOCK, node_count), (node_count - done + LANES - 1) / LANES * LANES);
    int start = MIN (done, node_count - length);
    sample_block (nodes, 2 * first + start, length, re + start, im + start);
    for (; 2 * (j + LANES) + taps <= (size_t) done; j += LANES) {
      __builtin_prefetch (sums.re + j + AHEAD, 1);
      __builtin_prefetch (sums.im + j + AHEAD, 1);
      store (sums.re + j, -sum_taps (im + 2 * j, weights, taps));
      store (sums.im + j, sum_taps (re + 2 * j, weights, taps));
    }
  }
  memset (re + node_count, 0, 4 * sizeof (Lanes));
  memset (im + node_count, 0, 4 * sizeof (Lanes));
  for (; j < (size_t) count; j += LANES) {
    int part = MIN (LANES, count - (int) j);
    store_first (sums.re + j, part, -sum_taps (im + 2 * j, weights, taps));
    store_first (sums.im + j, part, sum_taps (re + 2 * j, weights, taps));
  }
}

static void
integrate_row (const ScRowNodes *given, int count, ScPlanes sums) {
  const ScRowNodes nodes = *given; /* a copy, which writing cannot alias */
  float weights[9] = { 0 };
  for (int m = 0; m < nodes.taps; m++)
    weights[m] = (float) (nodes.rule[m] / 4);
  for (int first = 0; first < count; first += ROW_PIECE) {
    int part = MIN (ROW_PIECE, count - first);
    /* A constant number of taps unrolls. */
    if (nodes.taps == 3)
      integrate_piece (&nodes, weights, 3, first, part, sc_planes_from (sums, first));
    else if (nodes.taps == 5)
      integrate_piece (&nodes, weights, 5, first, part, sc_planes_from (sums, first));
    else
      integrate_piece (&nodes, weights, 9, first, part, sc_planes_from (sums, first));
  }
}
