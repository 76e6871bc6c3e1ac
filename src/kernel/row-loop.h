/* From coordinates to a row's entries in one loop. Each turn takes the kernel at a block of nodes
 * and writes the entries of an earlier block, so that writing to memory hides behind computing. */
#pragma once

#include "kernel/hankel-formulas.h"
#include "kernel/lanes.h"
#include "kernel/tile-kernel.h"

#define ROW_PIECE 512 /* entries: their nodes stay in the first cache */
#define ROW_BLOCKS (ROW_PIECE / SC_BLOCK_SPLINES + 2)
#define AHEAD 256 /* entries to fetch before they are written */

/* H0 |κ'| at the even and at the odd nodes of a piece. */
typedef struct {
  _Alignas(Lanes) float re[2][ROW_BLOCKS * SC_BLOCK_SPLINES + LANES];
  _Alignas(Lanes) float im[2][ROW_BLOCKS * SC_BLOCK_SPLINES + LANES];
} Samples;

/* A block's arguments x, with (x − π/4) / 2π up to whole turns. */
typedef struct {
  _Alignas(Lanes) float inverses[SC_BLOCK_NODES];
  _Alignas(Lanes) float turns[SC_BLOCK_NODES];
  gboolean far; /* else the two are not set */
} Arguments;

/* With d from the point to the centre and o from there to a node, x² − |d|² = o · (o + 2d). Divided
 * by x + |d|, that gives x − |d| without cancellation. */
INLINE void
measure_block (const ScRowNodes *nodes, const ScNodeBlock *block, Arguments *restrict arguments) {
  double dx = nodes->k * (block->centre.x - nodes->from.x),
         dy = nodes->k * (block->centre.y - nodes->from.y);
  double square = dx * dx + dy * dy, distance = sqrt (square),
         turns = distance * (0.5 / G_PI) - 0.125;
  arguments->far = distance > block->near;
  if (!arguments->far)
    return;
  float fraction = (float) (turns - nearest_integer (turns));
  for (int m = 0; m < SC_BLOCK_NODES; m++) {
    float excess = block->dx[m] * (block->dx[m] + (float) (2 * dx)) +
                   block->dy[m] * (block->dy[m] + (float) (2 * dy));
    float x = sqrtf ((float) square + excess);
    float sum = fraction + excess / (x + (float) distance) * (float) (0.5 / G_PI);
    arguments->turns[m] = sum - ((sum + 0x1.8p23F) - 0x1.8p23F);
    arguments->inverses[m] = 1 / x;
  }
}

INLINE void
sample_far (const ScNodeBlock *block, const Arguments *arguments, int at,
            Samples *restrict samples) {
  for (int odd = 0; odd < 2; odd++)
    for (int j = 0; j < SC_BLOCK_SPLINES; j++) {
      int m = odd * SC_BLOCK_SPLINES + j;
      SinglePair value = hankel_reduced_single (0, arguments->inverses[m], arguments->turns[m]);
      samples->re[odd][at + j] = block->speeds[m] * value.re;
      samples->im[odd][at + j] = block->speeds[m] * value.im;
    }
}

static void
sample_near (const ScRowNodes *nodes, const ScNodeBlock *block, int at, Samples *restrict samples) {
  for (int odd = 0; odd < 2; odd++)
    for (int j = 0; j < SC_BLOCK_SPLINES; j++) {
      int m = odd * SC_BLOCK_SPLINES + j;
      double dx = block->x[m] - nodes->from.x, dy = block->y[m] - nodes->from.y;
      double x = nodes->k * sqrt (dx * dx + dy * dy) + SC_SMALLEST_ARGUMENT;
      SinglePair large = hankel_large_single (0, x), small = hankel_small_single (0, (float) x);
      samples->re[odd][at + j] = block->speeds[m] * ((float) x <= SPLIT ? small.re : large.re);
      samples->im[odd][at + j] = block->speeds[m] * ((float) x <= SPLIT ? small.im : large.im);
    }
}

/* Σ_m weights[m] values[2j + m], for the j of one vector. */
INLINE Lanes
sum_taps (const float *even, const float *odd, const float *weights, int taps) {
  Lanes sum = weights[0] * load (even);
#pragma GCC unroll 4
  for (int m = 1; m < taps; m += 2)
    sum += weights[m] * load (odd + m / 2) + weights[m + 1] * load (even + m / 2 + 1);
  return sum;
}

INLINE void
integrate_piece (const ScRowNodes *nodes, const float *weights, int taps, ScRun splines,
                 ScPlanes sums) {
  const ScNodeBlock *blocks = nodes->blocks + splines.first / SC_BLOCK_SPLINES;
  int skip = splines.first % SC_BLOCK_SPLINES;
  int block_count = (skip + splines.count - 1 + taps / 2) / SC_BLOCK_SPLINES + 1;
  /* A pass of its own keeps the chains of dependent operations short. */
  Arguments arguments[ROW_BLOCKS];
  for (int b = 0; b < block_count; b++)
    measure_block (nodes, &blocks[b], &arguments[b]);

  Samples samples;
  const float *even_re = samples.re[0] + skip, *odd_re = samples.re[1] + skip;
  const float *even_im = samples.im[0] + skip, *odd_im = samples.im[1] + skip;
  int j = 0, at = 0;
  for (int b = 0; b < block_count; b++, at += SC_BLOCK_SPLINES) {
    if (arguments[b].far)
      sample_far (&blocks[b], &arguments[b], at, &samples);
    else
      sample_near (nodes, &blocks[b], at, &samples);
    __builtin_prefetch (sums.re + j + AHEAD, 1);
    __builtin_prefetch (sums.im + j + AHEAD, 1);
    /* Well behind: a load across two recent stores would have to wait for them. */
    for (; skip + j + LANES + 2 * SC_BLOCK_SPLINES <= at; j += LANES) {
      store (sums.re + j, -sum_taps (even_im + j, odd_im + j, weights, taps));
      store (sums.im + j, sum_taps (even_re + j, odd_re + j, weights, taps));
    }
  }
  for (int odd = 0; odd < 2; odd++) {
    store (samples.re[odd] + at, (Lanes){ 0 });
    store (samples.im[odd] + at, (Lanes){ 0 });
  }
  for (; j < splines.count; j += LANES) {
    int part = MIN (LANES, splines.count - j);
    store_first (sums.re + j, part, -sum_taps (even_im + j, odd_im + j, weights, taps));
    store_first (sums.im + j, part, sum_taps (even_re + j, odd_re + j, weights, taps));
  }
}

static void
integrate_row (const ScRowNodes *given, ScRun splines, ScPlanes sums) {
  const ScRowNodes nodes = *given; /* a copy, which writing cannot alias */
  float weights[9] = { 0 };
  for (int m = 0; m < nodes.taps; m++)
    weights[m] = (float) (nodes.rule[m] / 4);
  for (int done = 0; done < splines.count; done += ROW_PIECE) {
    ScRun piece = { splines.first + done, MIN (ROW_PIECE, splines.count - done) };
    /* A constant number of taps unrolls. */
    if (nodes.taps == 3)
      integrate_piece (&nodes, weights, 3, piece, sc_planes_from (sums, done));
    else if (nodes.taps == 5)
      integrate_piece (&nodes, weights, 5, piece, sc_planes_from (sums, done));
    else
      integrate_piece (&nodes, weights, 9, piece, sc_planes_from (sums, done));
  }
}
