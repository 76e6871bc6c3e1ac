/* How well a field solves the problem. The sample points are seeded and depend on the geometry
 * alone, so figures repeat, and compare across meshes and thresholds. */
#pragma once

#include "bem/field.h"

#define SC_RESIDUAL_POINTS 200
#define SC_INTERIOR_POINTS 100

/* Random boundary points, one in each of `count` equal stretches of the total arc length. */
void sc_measures_sample_boundary (const ScMesh *mesh, int count, ScTarget *targets);

/* |u_inc + u_s|, which should vanish on and inside the obstacles, and |u_inc|. On a hard boundary
 * they are of the normal derivatives, over the coupling η so that they compare with the others. */
typedef struct {
  double total, incident;
} ScMisfit;

ScMisfit sc_measures_misfit (const ScScene *scene, const ScField *field, ScTarget target);

/* Σ total / Σ incident over boundary points. */
double sc_measures_residual (const ScScene *scene, const ScMesh *mesh, const ScField *field);

/* The same ratio over points inside the obstacles. */
double sc_measures_interior_field (const ScScene *scene, const ScField *field);
