/* The geometry that decides where a tile has a low rank. */
#pragma once

#include "bem/far-entries.h"

/* Rows of one obstacle. Their collocation points lie within `bulge` of a chord. */
typedef struct {
  ScPoint start, chord;
  double inverse_square; /* 1 / |chord|², or 0 */
  double bulge;
  double margin; /* beyond which the kernel is smooth enough along these rows */
} ScCluster;

ScCluster sc_cluster_make (const ScMesh *mesh, ScRun rows);

/* How many of the first columns belong to one obstacle and are all far from the cluster, or all
 * near. `reach` holds sc_boundary_get_reach by column. */
int sc_cluster_count_alike (const ScCluster *cluster, const ScMesh *mesh, const double *reach,
                            ScRun columns, gboolean *far);

/* The turns of the phase k·r over a tile that no factor by row or by column can take out. The
 * tile's rank is about this, plus a few. */
double sc_cluster_count_zones (const ScMesh *mesh, ScRun rows, ScRun columns);
