/* The inner loops. One source, loops.c, is compiled for each instruction set, and the best variant
 * that the processor can run is chosen at run time. Complex arrays are split into two planes. */
#pragma once

#include "base/numeric.h"

/* Added to every distance k·r, so that a point on a source gives a finite value. */
#define SC_SMALLEST_ARGUMENT 1e-30

/* Points with unit normals. */
typedef struct {
  const double *x, *y, *normal_x, *normal_y;
} ScNodes;

static inline ScNodes
sc_nodes_from (ScNodes nodes, int first) {
  return (ScNodes){ nodes.x + first, nodes.y + first, nodes.normal_x + first,
                    nodes.normal_y + first };
}

/* (plain + by_point ∂ + by_node ∂' + by_both ∂ ∂') H0(k |point − node|), where k ∂ is the
 * derivative along `normal` at the point, and k ∂' that along the node's own normal. */
typedef struct {
  double k;
  ScPoint point, normal;
  double complex plain, by_point, by_node, by_both;
} ScLayer;

typedef struct {
  const char *name;

  /* H0(x) of the first kind, for x >= SC_SMALLEST_ARGUMENT. The error is below 1e-12 |H0| up to
   * x = 1e5; beyond that it grows like the rounding error of x itself. */
  void (*hankel0) (const double *x, int count, double *re, double *im);

  /* The same to 4e-6 |H0|. The argument is double, because its phase must be reduced in double. */
  void (*hankel0_single) (const double *x, int count, float *re, float *im);

  /* H1, likewise. */
  void (*hankel1) (const double *x, int count, double *re, double *im);
  void (*hankel1_single) (const double *x, int count, float *re, float *im);

  /* arguments[i] = k |(x[i], y[i]) − from|. */
  void (*distances) (ScPoint from, const double *x, const double *y, int count, double k,
                     double *arguments);

  /* A layer's kernel at the nodes, with Hankel functions in double or single precision. */
  void (*layer) (const ScLayer *layer, ScNodes nodes, int count, gboolean single, double *re,
                 double *im);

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

/* H0 and H1 at one point, for x >= 0. */
double complex sc_hankel0 (double x);
double complex sc_hankel1 (double x);
