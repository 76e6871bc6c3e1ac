/* A square matrix, dense or compressed. Solvers and correlations see only apply and read.
 * Entries are in single precision: in runs, so that a product streams at memory speed, or in tiles.
 */
#pragma once

#include "compress/pattern.h"
#include "compress/tiles.h"

#define SC_MATRIX_BYTES_PER_ENTRY (2 * sizeof (float))

typedef struct {
  int size;
  ScPattern *pattern;
  ScTiles *tiles; /* NULL if it is in runs */
  float *values;  /* private: the runs' real parts, then their imaginary parts */
} ScMatrix;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScMatrix, sc_unref)

ScMatrix *sc_matrix_new_tiled (const ScPattern *pattern, const ScTiles *tiles);

/* In runs, with entries that the maker has yet to write, through sc_matrix_get_storage. */
ScMatrix *sc_matrix_new (const ScPattern *pattern, GError **error);

/* A row's stored entries, run after run. Returns their number. */
int sc_matrix_get_storage (const ScMatrix *matrix, int row, float **re, float **im);

/* The bytes that runs with this pattern take, and those that a matrix does take. */
double sc_matrix_count_bytes (const ScPattern *pattern);
double sc_matrix_get_bytes (const ScMatrix *matrix);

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
