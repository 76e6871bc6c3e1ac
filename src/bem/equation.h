/* Which integral equation holds on an obstacle, and what its unknown means.
 *
 * With n outward, u_s = S v over the soft obstacles + D u over the hard ones, where v = −∂u/∂n and
 * u is the total field. That sum cancels u_inc inside every obstacle, so each equation says that
 * some trace of u_inc + u_s, taken from inside, is zero. */
#pragma once

#include "scene/scene.h"

/* value · u + slope · ∂u/∂n. A layer jumps across its own boundary, so there the side matters. */
typedef struct {
  double complex value, slope;
  gboolean inside;
} ScTrace;

typedef struct {
  gboolean plain; /* the paper's: a scene of soft obstacles, the single layer, nothing scaled */
  ScTrace trace;
  double coupling; /* η, the size of ∂u/∂n beside u */
  double unit;     /* the density, v or u, is this times the unknown */
} ScEquation;

ScEquation sc_equation_choose (const ScScene *scene, const ScCurve *obstacle);

/* Such an equation has no meaning on a corner. */
static inline gboolean
sc_equation_needs_normal (const ScEquation *equation) {
  return equation->trace.slope != 0;
}
