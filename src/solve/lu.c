/* LAPACK reads by columns, so what is factored is the transpose. */
#include "solve/lu.h"

#include "base/memory.h"

#include <cblas.h>
#include <lapacke.h>

#define PANEL 128
#define FLOPS_BETWEEN_CHECKS 1.5e9
#define TIMED_SIZE 384

static void
clear_lu (gpointer data) {
  ScLu *lu = data;
  sc_buffer_free (lu->entries);
  g_free (lu->pivots);
}

ScLu *
sc_lu_new (int size, GError **error) {
  g_autoptr (ScLu) lu = sc_shared_new (sizeof (ScLu), clear_lu);
  lu->size = size;
  lu->pivots = g_new (int, size);
  /* A spare column, which OpenBLAS may read. */
  lu->entries = sc_buffer_new (SC_LU_BYTES_PER_ENTRY * size * (size + 1), error);
  return lu->entries != NULL ? g_steal_pointer (&lu) : NULL;
}

static double complex *
entry_at (const ScLu *lu, int row, int column) {
  return lu->entries + (size_t) column * lu->size + row;
}

/* Applies a factored panel to some columns on its right. */
static void
update_columns (ScLu *lu, ScRun panel, ScRun columns) {
  const double complex one = 1, minus_one = -1;
  int n = lu->size, below = panel.first + panel.count;
  LAPACKE_zlaswp_work (LAPACK_COL_MAJOR, columns.count, entry_at (lu, 0, columns.first), n,
                       panel.first + 1, below, lu->pivots, 1);
  cblas_ztrsm (CblasColMajor, CblasLeft, CblasLower, CblasNoTrans, CblasUnit, panel.count,
               columns.count, &one, entry_at (lu, panel.first, panel.first), n,
               entry_at (lu, panel.first, columns.first), n);
  cblas_zgemm (CblasColMajor, CblasNoTrans, CblasNoTrans, n - below, columns.count, panel.count,
               &minus_one, entry_at (lu, below, panel.first), n,
               entry_at (lu, panel.first, columns.first), n, &one,
               entry_at (lu, below, columns.first), n);
}

/* Each panel's interchanges, on the finished columns to its left. */
static void
finish_interchanges (ScLu *lu, ScTask *task) {
  int n = lu->size;
  for (int first = 0; first + PANEL < n && sc_task_check (task, NULL); first += PANEL)
    LAPACKE_zlaswp_work (LAPACK_COL_MAJOR, PANEL, entry_at (lu, 0, first), n, first + PANEL + 1, n,
                         lu->pivots, 1);
}

gboolean
sc_lu_factor (ScLu *lu, ScTask *task, GError **error) {
  int n = lu->size;
  sc_task_begin (task, SC_PHASE_FACTORIZATION, 0);
  for (int first = 0; first < n && sc_task_check (task, NULL); first += PANEL) {
    ScRun panel = { first, MIN (PANEL, n - first) };
    sc_task_set_fraction (task, 1 - pow (1 - (double) first / n, 3));
    if (LAPACKE_zgetrf_work (LAPACK_COL_MAJOR, n - first, panel.count, entry_at (lu, first, first),
                             n, lu->pivots + first) != 0)
      return sc_fail (error, SC_ERROR_FAILED, _ ("The matrix is singular. Change k slightly."));
    for (int i = first; i < first + panel.count; i++)
      lu->pivots[i] += first;

    int chunk = (int) MAX (64, FLOPS_BETWEEN_CHECKS / (8.0 * PANEL * (n - first)));
    for (int column = first + panel.count; column < n && sc_task_check (task, NULL);
         column += chunk)
      update_columns (lu, panel, (ScRun){ column, MIN (chunk, n - column) });
  }
  finish_interchanges (lu, task);
  return sc_task_check (task, error);
}

void
sc_lu_expand_matrix (const ScMatrix *matrix, double complex *entries, ScTask *task) {
  int n = matrix->size;
#pragma omp parallel for schedule(dynamic, 16)
  for (int row = 0; row < n; row++) {
    if (!sc_task_step (task))
      continue;
    g_autofree float *parts = g_new (float, 2 * (size_t) n);
    sc_matrix_read (matrix, row, (ScRun){ 0, n }, parts, parts + n);
    for (int j = 0; j < n; j++)
      entries[(size_t) row * n + j] = sc_complex (parts[j], parts[n + j]);
  }
}

ScLu *
sc_lu_new_from_matrix (const ScMatrix *matrix, ScTask *task, GError **error) {
  g_autoptr (ScLu) lu = sc_lu_new (matrix->size, error);
  if (lu == NULL)
    return NULL;
  sc_task_begin (task, SC_PHASE_FACTORIZATION, matrix->size);
  sc_lu_expand_matrix (matrix, lu->entries, task);
  return sc_lu_factor (lu, task, error) ? g_steal_pointer (&lu) : NULL;
}

void
sc_lu_solve (const ScLu *lu, gboolean adjoint, double complex *x) {
  int n = lu->size;
  if (n == 0)
    return;
  /* Mᴴ x = b is Mᵀ x̄ = b̄. The copy has a spare entry, which OpenBLAS may read. */
  g_autofree double complex *side = g_new0 (double complex, n + 1);
  for (int i = 0; i < n; i++)
    side[i] = adjoint ? conj (x[i]) : x[i];
  LAPACKE_zgetrs_work (LAPACK_COL_MAJOR, adjoint ? 'N' : 'T', n, 1, lu->entries, n, lu->pivots,
                       side, n);
  for (int i = 0; i < n; i++)
    x[i] = adjoint ? conj (side[i]) : side[i];
}

static double
measure_flops_per_second (void) {
  const double complex one = 1;
  int n = TIMED_SIZE;
  g_autofree double complex *factor = g_new0 (double complex, (size_t) n *n);
  g_autofree double complex *product = g_new0 (double complex, (size_t) n *n);
  double fastest = INFINITY;
  for (int repeat = 0; repeat < 3; repeat++) {
    double start = sc_now ();
    cblas_zgemm (CblasColMajor, CblasNoTrans, CblasNoTrans, n, n, n, &one, factor, n, factor, n,
                 &one, product, n);
    fastest = fmin (fastest, sc_now () - start);
  }
  return 8.0 * n * n * n / MAX (fastest, 1e-6);
}

double
sc_lu_estimate_seconds (double size) {
  static gsize once;
  static double flops_per_second;
  if (g_once_init_enter (&once)) {
    flops_per_second = measure_flops_per_second ();
    g_once_init_leave (&once, 1);
  }
  return 8.0 / 3 * size * size * size / flops_per_second;
}

const char *
sc_lu_get_blas_core (void) {
  return openblas_get_corename ();
}
