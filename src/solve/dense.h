/* The full matrix A with its factors. It does not depend on the incident waves. */
#pragma once

#include "bem/mesh.h"
#include "solve/lu.h"

#define SC_DENSE_BYTES_PER_ENTRY (SC_LU_BYTES_PER_ENTRY + SC_MATRIX_BYTES_PER_ENTRY)

typedef struct {
  ScMatrix *matrix; /* rounded to single precision */
  ScLu *lu;         /* from the unrounded entries */
} ScDense;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScDense, sc_unref)

ScDense *sc_dense_new (const ScMesh *mesh, ScTask *task, GError **error);
