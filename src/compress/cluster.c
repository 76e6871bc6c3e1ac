#include "compress/cluster.h"

#define MARGIN 0.25 /* of the cluster's size */
#define CELLS 3

static double
square_distance_to_chord (const ScCluster *cluster, ScPoint point) {
  ScPoint offset = sc_point_minus (point, cluster->start);
  double along = sc_point_dot (offset, cluster->chord) * cluster->inverse_square;
  offset = sc_point_along (offset, cluster->chord, -CLAMP (along, 0, 1));
  return sc_point_dot (offset, offset);
}

ScCluster
sc_cluster_make (const ScMesh *mesh, ScRun rows) {
  const ScBoundary *boundary = sc_mesh_find_boundary (mesh, rows.first);
  int first = rows.first - boundary->first;
  ScCluster cluster = { .start = sc_boundary_get_collocation_point (boundary, first) };
  cluster.chord = sc_point_minus (
      sc_boundary_get_collocation_point (boundary, first + rows.count - 1), cluster.start);
  double length = sc_point_length (cluster.chord), square = 0;
  cluster.inverse_square = length > 0 ? 1 / (length * length) : 0;
  for (int i = first; i < first + rows.count; i++) {
    double own =
        square_distance_to_chord (&cluster, sc_boundary_get_collocation_point (boundary, i));
    square = MAX (square, own);
  }
  cluster.bulge = sqrt (square);
  cluster.margin = MARGIN * MAX (length, cluster.bulge);
  return cluster;
}

static gboolean
is_far (const ScCluster *cluster, const ScBoundary *boundary, const double *reach, int column) {
  double least = cluster->bulge + MAX (cluster->margin, reach[column]);
  ScPoint point = sc_boundary_get_collocation_point (boundary, column - boundary->first);
  return square_distance_to_chord (cluster, point) > least * least;
}

int
sc_cluster_count_alike (const ScCluster *cluster, const ScMesh *mesh, const double *reach,
                        ScRun columns, gboolean *far) {
  const ScBoundary *boundary = sc_mesh_find_boundary (mesh, columns.first);
  int most = MIN (columns.count, boundary->first + boundary->count - columns.first), count = 1;
  *far = is_far (cluster, boundary, reach, columns.first);
  while (count < most && is_far (cluster, boundary, reach, columns.first + count) == *far)
    count++;
  return count;
}

static void
sample (const ScMesh *mesh, ScRun run, ScPoint points[CELLS + 1]) {
  const ScBoundary *boundary = sc_mesh_find_boundary (mesh, run.first);
  for (int i = 0; i <= CELLS; i++)
    points[i] = sc_boundary_get_collocation_point (boundary, run.first - boundary->first +
                                                                 i * (run.count - 1) / CELLS);
}

/* The crossed strings less the uncrossed ones, cell by cell: ∫∫ |∂²r / ∂s ∂t|. */
double
sc_cluster_count_zones (const ScMesh *mesh, ScRun rows, ScRun columns) {
  ScPoint x[CELLS + 1], y[CELLS + 1];
  sample (mesh, rows, x);
  sample (mesh, columns, y);
  double sum = 0;
  for (int i = 0; i < CELLS; i++)
    for (int j = 0; j < CELLS; j++)
      sum += fabs (sc_point_distance (x[i], y[j]) + sc_point_distance (x[i + 1], y[j + 1]) -
                   sc_point_distance (x[i], y[j + 1]) - sc_point_distance (x[i + 1], y[j]));
  return mesh->k * sum / (2 * G_PI);
}
