#include "support.h"

#include <lapacke.h>

/* With a spare column, which OpenBLAS may read. */
static double complex *
dup_by_columns (const double complex *entries, int n) {
  double complex *columns = g_new0 (double complex, (size_t) (n + 1) * n);
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++)
      columns[j * n + i] = entries[i * n + j];
  return columns;
}

void
test_solve_by_lapack (const double complex *entries, int n, double complex *x) {
  g_autofree double complex *columns = dup_by_columns (entries, n);
  g_autofree double complex *padded = g_new0 (double complex, n + 1);
  g_autofree int *pivots = g_new (int, n);
  memcpy (padded, x, n * sizeof *x);
  g_assert_cmpint (LAPACKE_zgesv (LAPACK_COL_MAJOR, n, 1, columns, n, pivots, padded, n), ==, 0);
  memcpy (x, padded, n * sizeof *x);
}

double
test_condition_by_lapack (const double complex *entries, int n) {
  g_autofree double complex *columns = dup_by_columns (entries, n);
  g_autofree double *values = g_new (double, 2 * n);
  g_assert_cmpint (LAPACKE_zgesvd (LAPACK_COL_MAJOR, 'N', 'N', n, n, columns, n, values, NULL, n,
                                   NULL, n, values + n),
                   ==, 0);
  return values[0] / values[n - 1];
}
