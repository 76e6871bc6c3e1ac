/* How well a field solves the problem. The sample points are seeded and depend on the geometry
 * alone, so figures repeat, and compare across meshes and thresholds. */
#pragma once

#include "bem/field.h"

#define SC_RESIDUAL_POINTS 200
#define SC_INTERIOR_POINTS 100

/* Random boundary points, one in each of `count` equal stretches of the total arc length. */
void sc_measures_sample_boundary (const ScMesh *mesh, int count, ScTarget *targets);

/* Σ |u_inc + u_s| / Σ |u_inc| over boundary points, where the total field should vanish. */
double sc_measures_residual (const ScScene *scene, const ScMesh *mesh, const ScField *field);

/* The same ratio over points inside the obstacles. */
double sc_measures_interior_field (const ScScene *scene, const ScField *field);
