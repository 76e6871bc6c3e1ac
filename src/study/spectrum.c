/* LAPACK reads the rows as columns. The transpose has the same spectra. */
#include "study/spectrum.h"

#include "study/system-row.h"

#include <lapacke.h>

static double complex *
assemble (const ScResult *result, const ScWindows *windows, ScTask *task, GError **error) {
  int n = result->mesh->size;
  /* OpenBLAS's vector kernels read a little beyond the last column. */
  g_autofree double complex *entries = g_new0 (double complex, (size_t) (n + 1) * (n + 1));
  sc_task_begin (task, SC_PHASE_ASSEMBLY, n);
#pragma omp parallel for schedule(dynamic, 16)
  for (int row = 0; row < n; row++)
    if (sc_task_step (task))
      sc_system_row_fill (result, windows, row, entries + (size_t) row * n);
  sc_task_begin (task, SC_PHASE_CONDITION, 0);
  return sc_task_check (task, error) ? g_steal_pointer (&entries) : NULL;
}

static gboolean
check_status (int status, GError **error) {
  return status == 0 || sc_fail (error, SC_ERROR_FAILED,
                                 _ ("LAPACK did not find the spectrum (status %d)."), status);
}

GArray *
sc_spectrum_dup_singular_values (const ScResult *result, const ScWindows *windows, ScTask *task,
                                 GError **error) {
  int n = result->mesh->size;
  g_autofree double complex *entries = assemble (result, windows, task, error);
  g_autofree double *values = g_new (double, n);
  if (entries == NULL || !check_status (LAPACKE_zgesdd (LAPACK_COL_MAJOR, 'N', n, n, entries, n,
                                                        values, NULL, 1, NULL, 1),
                                        error))
    return NULL;
  GArray *points = g_array_new (FALSE, FALSE, sizeof (ScPoint));
  for (int i = 0; i < n; i++)
    g_array_append_vals (points, &(ScPoint){ i + 1, values[i] }, 1);
  return points;
}

GArray *
sc_spectrum_dup_eigenvalues (const ScResult *result, const ScWindows *windows, ScTask *task,
                             GError **error) {
  int n = result->mesh->size;
  g_autofree double complex *entries = assemble (result, windows, task, error);
  g_autofree double complex *values = g_new (double complex, n);
  if (entries == NULL || !check_status (LAPACKE_zgeev (LAPACK_COL_MAJOR, 'N', 'N', n, entries, n,
                                                       values, NULL, 1, NULL, 1),
                                        error))
    return NULL;
  GArray *points = g_array_new (FALSE, FALSE, sizeof (ScPoint));
  for (int i = 0; i < n; i++)
    g_array_append_vals (points, &(ScPoint){ creal (values[i]), cimag (values[i]) }, 1);
  return points;
}
