/* The integrals ∫ G(target, κ(x)) |κ'(x)| φ_j(x) dx over runs of splines of one boundary,
 * with G(x, y) = (i/4) H0(k |x − y|). */
#pragma once

#include "bem/boundary.h"

typedef enum {
  SC_PRECISION_DOUBLE,
  SC_PRECISION_SINGLE, /* of the kernel values; geometry and phase stay double */
} ScPrecision;

/* An extra factor inside the integral, as a function of the position on a boundary. */
typedef double (*ScWeightFunc) (const ScBoundary *boundary, double x, gconstpointer data);

typedef struct {
  ScPoint point;
  const ScBoundary *boundary; /* that the point lies on, or NULL */
  double position;            /* on that boundary */
} ScTarget;

typedef struct {
  double k;
  ScTarget target;
  ScPrecision precision;
  ScWeightFunc weight; /* or NULL */
  gconstpointer weight_data;
} ScIntegrand;

/* Sweldens's rule, at two kernel values an integral. Only for smooth splines far from the target.
 */
void sc_quadrature_regular (const ScIntegrand *integrand, const ScBoundary *boundary, ScRun splines,
                            double complex *integrals);

/* One Gauss rule on each panel, so split at corners. Only for splines far from the target. */
void sc_quadrature_panels (const ScIntegrand *integrand, const ScBoundary *boundary, ScRun splines,
                           double complex *integrals);

/* Gauss rules that close in on the target: accurate to about 1e-9 anywhere, on the boundary too. */
void sc_quadrature_adaptive (const ScIntegrand *integrand, const ScBoundary *boundary,
                             ScRun splines, double complex *integrals);
