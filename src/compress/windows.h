/* The window w_i of every row of a mesh. It is 1 on the plateaus of the nearest sampled row and
 * within T of the diagonal, and falls as ρ(distance / T) outside. Ramps join as 1 − Π (1 − w).
 * Distances are in t on the paper's mesh. On a graded one they are lengths: in the plane from the
 * diagonal, and along the curve on a ramp. */
#pragma once

#include "compress/pattern.h"
#include "compress/vicinity.h"

typedef struct {
  ScMesh *mesh;
  double T;
  ScPattern *pattern; /* the support */

  /* Private: the plateaus, with positions on this mesh for ends. */
  int sampled_count;
  GArray **sampled;
  int *nearest;
  ScVicinity *vicinity; /* NULL on the paper's mesh */
} ScWindows;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScWindows, sc_unref)

ScWindows *sc_windows_new (const ScMesh *mesh, const ScPlateaus *plateaus, double T, ScTask *task,
                           GError **error);

/* Writes weights[j] = w_i(t_j) for the columns j of the row's support, and no others. */
void sc_windows_fill_row (const ScWindows *windows, int row, float *weights);

/* w_i at any position of a boundary. */
double sc_windows_evaluate (const ScWindows *windows, int row, const ScBoundary *boundary,
                            double x);

typedef struct {
  const ScWindows *windows;
  int row;
} ScRowWindow;

/* The same as an ScWeightFunc, whose data is an ScRowWindow. */
double sc_row_window_weigh (const ScBoundary *boundary, double x, gconstpointer data);
