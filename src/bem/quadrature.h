/* The fields of single splines, over runs of one boundary: ∫ G(target, κ(x)) |κ'(x)| φ_j(x) dx,
 * with G(x, y) = (i/4) H0(k |x − y|) on a soft boundary and ∂G/∂n_y on a hard one, times the unit
 * of the boundary's unknown. Or a trace of those fields. */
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
  const ScTrace *trace; /* NULL for the field itself, from outside */
  ScPoint normal;       /* of the trace */
  ScPrecision precision;
  ScWeightFunc weight; /* or NULL */
  gconstpointer weight_data;
} ScIntegrand;

/* Whether the kernel is just G, for which there are faster loops. */
static inline gboolean
sc_integrand_is_plain (const ScIntegrand *integrand, const ScBoundary *boundary) {
  return integrand->trace == NULL && boundary->equation.plain;
}

/* The kernel, without its i/4. */
ScLayer sc_integrand_get_layer (const ScIntegrand *integrand, const ScBoundary *boundary);

typedef void (*ScQuadratureFunc) (const ScIntegrand *integrand, const ScBoundary *boundary,
                                  ScRun splines, double complex *integrals);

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
