/* A square matrix, dense or compressed. Solvers and correlations see only apply and read.
 * Entries are stored in runs, in single precision, so a product streams at memory speed. */
#pragma once

#include "compress/pattern.h"

#define SC_MATRIX_BYTES_PER_ENTRY (2 * sizeof (float))

typedef struct {
  int size;
  ScPattern *pattern;
  float *values; /* private: all real parts, then all imaginary parts */
} ScMatrix;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScMatrix, sc_unref)

/* With entries that the maker has yet to write, through sc_matrix_get_storage. */
ScMatrix *sc_matrix_new (const ScPattern *pattern, GError **error);

/* A row's stored entries, run after run. Returns their number. */
int sc_matrix_get_storage (const ScMatrix *matrix, int row, float **re, float **im);

/* The bytes that a matrix with this pattern stores. */
double sc_matrix_count_bytes (const ScPattern *pattern);

/* Copies a piece of a row, with zeros where nothing is stored. */
void sc_matrix_read (const ScMatrix *matrix, int row, ScRun columns, float *re, float *im);

/* y = M x, and y = Mᴴ x. They give up, leaving y undefined, once the task is cancelled. */
void sc_matrix_apply (const ScMatrix *matrix, const double complex *x, double complex *y,
                      ScTask *task);
void sc_matrix_apply_adjoint (const ScMatrix *matrix, const double complex *x, double complex *y,
                              ScTask *task);

/* ‖M x − b‖ / ‖b‖. */
double sc_matrix_get_misfit (const ScMatrix *matrix, const ScVector *x, const ScVector *b,
                             ScTask *task);
