/* The integrals over one element against the splines that it carries, added up rule by rule. */
#pragma once

#include "bem/quadrature.h"

#define SC_MOMENTS_MOST_NODES 16

typedef struct {
  const ScIntegrand *integrand;
  const ScBoundary *boundary;
  /* Integrate the hypersingular kernel by parts (Maue): W u = ∂_s S(∂_s u) + k² n_x·S(n_y u).
   * The moments then differ by end terms, which cancel over a whole spline. */
  gboolean by_parts;
  double start; /* of the element */
  double complex values[SC_MOST_SPLINES];
} ScMoments;

typedef struct {
  int count;
  ScPoint target; /* in the coordinates of the nodes */
  ScNodes nodes;
  const double *positions;
  const double *steps, *weights; /* for dx, and for |κ'| dx */
} ScRule;

void sc_moments_add_rule (ScMoments *moments, const ScRule *rule);

/* What one side of a target on the boundary adds beyond its rule: half of the layer's jump, and the
 * pole of Maue's kernel, which is 1 / (2π |κ'| (x − position)). `pole` is what the rule missed of
 * ∫ dx / (|κ'| (x − position)). */
void sc_moments_add_side (ScMoments *moments, double position, double pole);
