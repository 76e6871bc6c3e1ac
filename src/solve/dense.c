#include "solve/dense.h"

#include "bem/entries.h"

static void
clear_dense (gpointer data) {
  ScDense *dense = data;
  sc_unref (dense->matrix);
  sc_unref (dense->lu);
}

static void
assemble_row (const ScMesh *mesh, int row, ScDense *dense) {
  double complex *entries = dense->lu->entries + (size_t) row * mesh->size;
  ScIntegrand integrand = sc_entries_get_integrand (mesh, row);
  sc_entries_fill (mesh, &integrand, (ScRun){ 0, mesh->size }, entries);
  float *re, *im;
  int count = sc_matrix_get_storage (dense->matrix, row, &re, &im);
  for (int j = 0; j < count; j++) {
    re[j] = (float) creal (entries[j]);
    im[j] = (float) cimag (entries[j]);
  }
}

ScDense *
sc_dense_new (const ScMesh *mesh, ScTask *task, GError **error) {
  sc_task_begin (task, SC_PHASE_ASSEMBLY, mesh->size);
  g_autoptr (ScDense) dense = sc_shared_new (sizeof (ScDense), clear_dense);
  g_autoptr (ScPattern) pattern = sc_pattern_new_full (mesh->size);
  dense->matrix = sc_matrix_new (pattern, error);
  dense->lu = dense->matrix != NULL ? sc_lu_new (mesh->size, error) : NULL;
  if (dense->lu == NULL)
    return NULL;

#pragma omp parallel for schedule(dynamic, 32)
  for (int row = 0; row < mesh->size; row++)
    if (sc_task_step (task))
      assemble_row (mesh, row, dense);
  return sc_lu_factor (dense->lu, task, error) ? g_steal_pointer (&dense) : NULL;
}
