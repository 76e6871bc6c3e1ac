/* The inner loops. One source, loops.c, is compiled for each instruction set, and the best variant
 * that the processor can run is chosen at run time. Complex arrays are split into two planes. */
#pragma once

#include "base/numeric.h"

/* Added to every distance k·r, so that a point on a source gives a finite value. */
#define SC_SMALLEST_ARGUMENT 1e-30

typedef struct {
  const char *name;

  /* H0(x) of the first kind, for x >= SC_SMALLEST_ARGUMENT. The error is below 1e-12 |H0| up to
   * x = 1e5; beyond that it grows like the rounding error of x itself. */
  void (*hankel0) (const double *x, int count, double *re, double *im);

  /* The same to 4e-6 |H0|. The argument is double, because its phase must be reduced in double. */
  void (*hankel0_single) (const double *x, int count, float *re, float *im);

  /* arguments[i] = k |(x[i], y[i]) − from|. */
  void (*distances) (ScPoint from, const double *x, const double *y, int count, double k,
                     double *arguments);

  /* sums[j] = Σ weights[m] values[2j + m] over m < taps, which is 3, 5 or 9. */
  void (*stencil) (const double *values, const double *weights, int taps, int count, double *sums);

  /* Σ a[i] b[i], without conjugation. */
  double complex (*dot) (const float *a_re, const float *a_im, const float *b_re, const float *b_im,
                         int count);
} ScKernel;

/* The variants that this processor can run, from the slowest, ending with NULL. */
const ScKernel *const *sc_kernel_list (void);

/* The fastest variant, or the one named in the environment variable SCATTERSCOPE_KERNEL. */
const ScKernel *sc_kernel_get (void);

/* H0 at one point, for x >= 0. */
double complex sc_hankel0 (double x);
