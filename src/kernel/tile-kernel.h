/* The inner loops of stored matrices, in single precision. Like loops.c, tile-loops.c is compiled
 * for each instruction set. */
#pragma once

#include "kernel/kernel.h"
#include "kernel/node-blocks.h"

/* Floats past the end of every array that the loops may read, and write back unchanged. They must
 * be finite. */
#define SC_TILE_SLACK 16

/* Complex numbers, as a plane of real parts and one of imaginary parts. */
typedef struct {
  float *re, *im;
} ScPlanes;

/* `count` vectors of one length, one after another, each its real parts and then its imaginary. */
typedef struct {
  float *values;
  int count, length;
} ScStack;

typedef struct {
  ScPoint from;
  double k;
  const ScNodeBlock *blocks; /* made for this k */
  const double *rule;
  int taps; /* 3, 5 or 9 */
} ScRowNodes;

typedef struct {
  /* sums[l] = Σ_j stack_l[j] x[j]. */
  void (*project) (ScStack stack, ScPlanes x, ScPlanes sums);

  /* y[j] += Σ_l factors[l] stack_l[j]. */
  void (*combine) (ScStack stack, ScPlanes factors, ScPlanes y);

  /* Σ |x[j]|², and the place of the largest term. Needs no slack. */
  float (*find_largest) (ScPlanes x, int count, int *place);

  /* (i/4) Σ_m rule[m] speeds[2j + m] H0(k |node 2j + m − from|) for each j of the run. Needs no
   * slack. */
  void (*integrate_row) (const ScRowNodes *nodes, ScRun splines, ScPlanes sums);

  /* Joins a ramp into a window: w[j] += (1 − w[j]) ρ(u[j]), to 3e-7. Overwrites u, which alone
   * needs slack. */
  void (*join_ramp) (float *u, int count, float *w);

  /* entries[j] *= w[j]. Needs no slack. */
  void (*weigh) (const float *w, int count, ScPlanes entries);

  /* Σ a[j] x[j] over some runs of x, which follow one another in a. */
  double complex (*sum_runs) (ScPlanes a, const ScRun *runs, int run_count, ScPlanes x);
} ScTileKernel;

/* The variant for the same instruction set as `kernel`. */
const ScTileKernel *sc_tile_kernel_find (const ScKernel *kernel);
const ScTileKernel *sc_tile_kernel_get (void);

static inline ScPlanes
sc_planes_from (ScPlanes planes, ptrdiff_t first) {
  return (ScPlanes){ planes.re + first, planes.im + first };
}

static inline ScPlanes
sc_stack_get (ScStack stack, int index) {
  float *re = stack.values + 2 * (size_t) index * stack.length;
  return (ScPlanes){ re, re + stack.length };
}
