/* One row of the matrix, taken apart. It needs no stored matrix and no solve: the row is computed
 * from the kernel, in a time proportional to N. */
#pragma once

#include "study/study.h"

/* A point of the boundary, on any mesh. */
typedef struct {
  int obstacle; /* −1 for none */
  double parameter;
} ScPlace;

#define SC_NOWHERE ((ScPlace){ -1, 0 })

/* The nearest unknown, or −1 if the mesh has no such obstacle; and the reverse. */
int sc_place_to_index (ScPlace place, const ScMesh *mesh);
ScPlace sc_place_from_index (const ScMesh *mesh, int index);

/* A peak of the row's correlations: a place that a ray to the row's point comes from. */
typedef struct {
  ScPlace place;
  ScPoint point;
  double level; /* as in `levels` */
} ScRay;

typedef struct {
  ScResult *result;
  int row;
  ScPoint point;

  float complex *terms; /* A_ij c_j, with the dense solution if there is one */
  float *weights;       /* w_i(t_j) */
  double complex full_sum, windowed_sum;

  /* |R| at the correlation's centres, over what ξ is a share of; or NULL. */
  float *levels;
  GArray *rays; /* of ScRay, without the row's own singularity */
} ScInspection;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScInspection, sc_unref)

/* Of a final result. */
ScInspection *sc_inspection_new (const ScResult *result, int row);
