#include "peer.h"

#include "base/threads.h"
#include "bem/far-entries.h"
#include "bem/measures.h"

#include <hmat/hmat.h>

#define TOLERANCE 1e-3
#define ETA 3

/* Of the leaf sizes 32, 50, 64, 100, 200 and 400, those that suit hmat-oss best on these scenes. */
#define FASTEST_LEAF 200
#define SMALLEST_LEAF 32

/* A block's rows or columns, in hmat's order and as runs in ours, which the kernel needs. */
typedef struct {
  const int *ours, *theirs;
  int start;
  GArray *runs;
  ScBox box;
  double reach;
} Indices;

typedef struct {
  const ScMesh *mesh;
  float *re, *im;
  double seconds;
} Problem;

typedef struct {
  Problem *problem;
  Indices rows, columns;
  gboolean far;
} Block;

static int
compare_ints (const void *a, const void *b) {
  return *(const int *) a - *(const int *) b;
}

/* The benchmark's scenes have one obstacle. */
static Indices
make_indices (const ScBoundary *boundary, int start, int count, const int *ours,
              const int *theirs) {
  Indices indices = { ours,         theirs, start, g_array_new (FALSE, FALSE, sizeof (ScRun)),
                      SC_BOX_EMPTY, 0 };
  g_autofree int *sorted = g_memdup2 (ours + start, count * sizeof (int));
  qsort (sorted, count, sizeof (int), compare_ints);
  for (int i = 0; i < count; i++) {
    sc_runs_append (indices.runs, (ScRun){ sorted[i], 1 });
    indices.box = sc_box_union (
        indices.box, sc_box_around (sc_boundary_get_collocation_point (boundary, sorted[i]), 0));
    indices.reach = fmax (indices.reach, sc_boundary_get_reach (boundary, sorted[i]));
  }
  return indices;
}

static void
free_block (void *data) {
  Block *block = data;
  g_array_unref (block->rows.runs);
  g_array_unref (block->columns.runs);
  g_free (block);
}

static void
prepare (int row_start, int row_count, int column_start, int column_count, int *our_rows,
         int *their_rows, int *our_columns, int *their_columns, void *context,
         hmat_block_info_t *info) {
  double start = sc_now ();
  Block *block = info->user_data = g_new (Block, 1);
  info->release_user_data = free_block;
  block->problem = context;
  const ScBoundary *boundary = block->problem->mesh->boundaries;
  block->rows = make_indices (boundary, row_start, row_count, our_rows, their_rows);
  block->columns = make_indices (boundary, column_start, column_count, our_columns, their_columns);
  ScBox reached = sc_box_union (sc_box_around (block->columns.box.min, block->columns.reach),
                                sc_box_around (block->columns.box.max, block->columns.reach));
  block->far = !sc_box_meets (block->rows.box, reached);
  block->problem->seconds += sc_now () - start;
}

static void
scatter (const Problem *problem, const Indices *indices, ScRun run, size_t stride,
         double complex *out) {
  for (int i = 0; i < run.count; i++)
    out[stride * (indices->theirs[run.first + i] - indices->start)] =
        sc_complex (problem->re[i], problem->im[i]);
}

static void
compute_row (const Block *block, int row, size_t stride, double complex *out) {
  const Problem *problem = block->problem;
  ScIntegrand integrand = sc_entries_get_integrand (problem->mesh, row);
  integrand.precision = SC_PRECISION_SINGLE;
  for (guint r = 0; r < block->columns.runs->len; r++) {
    ScRun run = g_array_index (block->columns.runs, ScRun, r);
    (block->far ? sc_far_entries_fill_row : sc_entries_fill_single) (
        problem->mesh, &integrand, run, (ScPlanes){ problem->re, problem->im });
    scatter (problem, &block->columns, run, stride, out);
  }
}

static void
compute_column (const Block *block, int column, double complex *out) {
  const Problem *problem = block->problem;
  for (guint r = 0; r < block->rows.runs->len; r++) {
    ScRun run = g_array_index (block->rows.runs, ScRun, r);
    ScIntegrand first = sc_entries_get_integrand (problem->mesh, run.first);
    if (block->far)
      sc_far_entries_fill_column (problem->mesh, &first, run, column,
                                  (ScPlanes){ problem->re, problem->im });
    for (int i = 0; !block->far && i < run.count; i++) {
      ScIntegrand integrand = sc_entries_get_integrand (problem->mesh, run.first + i);
      sc_entries_fill_single (problem->mesh, &integrand, (ScRun){ column, 1 },
                              (ScPlanes){ problem->re + i, problem->im + i });
    }
    scatter (problem, &block->rows, run, 1, out);
  }
}

/* hmat asks for a whole block, a row or a column, in double precision and by columns. */
static void
compute (void *data, int row_start, int row_count, int column_start, int column_count, void *out) {
  double start = sc_now ();
  Block *block = data;
  if (column_count == 1 && row_count > 1)
    compute_column (block, block->columns.ours[block->columns.start + column_start], out);
  else
    for (int i = 0; i < row_count; i++)
      compute_row (block, block->rows.ours[block->rows.start + row_start + i], row_count,
                   (double complex *) out + i);
  block->problem->seconds += sc_now () - start;
}

static hmat_cluster_tree_t *
new_tree (const ScMesh *mesh, int leaf_size) {
  g_autofree double *points = g_new0 (double, 3 * (size_t) mesh->size);
  for (size_t i = 0; i < (size_t) mesh->size; i++) {
    ScPoint point = sc_boundary_get_collocation_point (mesh->boundaries, (int) i);
    points[3 * i] = point.x;
    points[3 * i + 1] = point.y;
  }
  hmat_clustering_algorithm_t *median = hmat_create_clustering_median ();
  hmat_clustering_algorithm_t *limited = hmat_create_clustering_max_dof (median, leaf_size);
  hmat_cluster_tree_t *tree = hmat_create_cluster_tree (points, 3, mesh->size, limited);
  hmat_delete_clustering (limited);
  hmat_delete_clustering (median);
  return tree;
}

typedef struct {
  hmat_interface_t hmat;
  hmat_cluster_tree_t *tree;
  hmat_matrix_t *matrix;
  Problem problem;
} Peer;

static void
assemble (Peer *peer, const ScMesh *mesh, int leaf_size, hmat_factorization_t factorization) {
  g_assert_cmpint (mesh->boundary_count, ==, 1);
  g_autofree float *scratch = g_new (float, 2 * (size_t) mesh->size);
  peer->problem = (Problem){ mesh, scratch, scratch + mesh->size, 0 };
  hmat_init_default_interface (&peer->hmat, HMAT_SIMPLE_COMPLEX);
  g_assert_cmpint (peer->hmat.init (), ==, 0);
  peer->tree = new_tree (mesh, leaf_size);
  hmat_admissibility_t *admissibility = hmat_create_admissibility_standard (ETA);
  peer->matrix =
      peer->hmat.create_empty_hmatrix_admissibility (peer->tree, peer->tree, 0, admissibility);
  peer->hmat.set_low_rank_epsilon (peer->matrix, TOLERANCE);

  hmat_assemble_context_t assembly;
  hmat_assemble_context_init (&assembly);
  assembly.compression = hmat_create_compression_aca_plus (TOLERANCE);
  assembly.prepare = prepare;
  assembly.block_compute = compute;
  assembly.user_context = &peer->problem;
  assembly.factorization = factorization;
  assembly.progress = NULL;
  g_assert_cmpint (peer->hmat.assemble_generic (peer->matrix, &assembly), ==, 0);
  hmat_delete_compression (assembly.compression);
  hmat_delete_admissibility (admissibility);
}

/* Frees the matrix, and returns the bytes that it took. */
static double
finish (Peer *peer) {
  hmat_info_t info;
  peer->hmat.get_info (peer->matrix, &info);
  peer->hmat.destroy (peer->matrix);
  hmat_delete_cluster_tree (peer->tree);
  peer->hmat.finalize ();
  return (double) info.compressed_size * sizeof (float complex);
}

PeerOutcome
peer_solve (const ScScene *scene) {
  sc_threads_use (0);
  double start = sc_now ();
  g_autoptr (ScMesh) mesh = sc_mesh_new (scene, NULL, NULL);
  Peer peer;
  assemble (&peer, mesh, FASTEST_LEAF, hmat_factorization_lu);
  g_autoptr (ScVector) density = sc_entries_new_right_side (mesh, scene);
  g_autofree float complex *x = g_new (float complex, mesh->size);
  for (int i = 0; i < mesh->size; i++)
    x[i] = (float complex) density->values[i];
  g_assert_cmpint (peer.hmat.solve_systems (peer.matrix, x, 1), ==, 0);
  for (int i = 0; i < mesh->size; i++)
    density->values[i] = x[i];
  PeerOutcome outcome = { .seconds = sc_now () - start, .kernel_seconds = peer.problem.seconds };
  outcome.factor_bytes = finish (&peer);

  g_autoptr (ScField) field = sc_field_new (mesh, density);
  outcome.residual = sc_measures_residual (scene, mesh, field);
  assemble (&peer, mesh, SMALLEST_LEAF, hmat_factorization_none);
  outcome.least_bytes = finish (&peer);
  return outcome;
}
