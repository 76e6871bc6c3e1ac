/* Adaptive cross approximation: a matrix as Σ u_l v_lᵀ, from a few of its rows and columns. */
#pragma once

#include "kernel/tile-kernel.h"

#define SC_CROSS_MOST_RANK 48

typedef struct {
  int rows, columns;
  void (*fill_row) (gconstpointer data, int row, ScPlanes entries);
  void (*fill_column) (gconstpointer data, int column, ScPlanes entries);
  gconstpointer data;
} ScCrossSource;

/* The floats that `room` must have. They must be finite. */
size_t sc_cross_count_room (int rows, int columns);

/* The factors, which live in `room`, to a relative error of about `tolerance` in the Frobenius
 * norm. FALSE if that takes more than `most_rank` terms. */
gboolean sc_cross_approximate (const ScCrossSource *source, double tolerance, int most_rank,
                               float *room, ScStack *u, ScStack *v);
