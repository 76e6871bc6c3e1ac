/* The window w_i of every row of a mesh. It is 1 on the plateaus of the nearest sampled row and
 * within T of the diagonal, and falls as ρ(distance / T) outside. Ramps join as 1 − Π (1 − w).
 * Distances are in t on the paper's mesh. On a graded one they are lengths: in the plane from the
 * diagonal, and along the curve on a ramp. */
#pragma once

#include "compress/pattern.h"
#include "compress/vicinity.h"
#include "scene/settings.h"

typedef struct {
  ScMesh *mesh;
  double T;
  ScPattern *pattern; /* the support */
  GArray *strips;     /* of ScRun: rows that share a window; NULL if each has its own */

  /* Private: the plateaus, with positions on this mesh for ends. */
  int sampled_count;
  GArray **sampled;
  int *nearest;
  ScVicinity *vicinity; /* NULL on the paper's mesh */
} ScWindows;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScWindows, sc_unref)

ScWindows *sc_windows_new (const ScMesh *mesh, const ScPlateaus *plateaus, double T, ScTask *task,
                           GError **error);

/* The same for strips of rows, each with the union of its rows' plateaus. */
ScWindows *sc_windows_new_in_strips (const ScMesh *mesh, const ScPlateaus *plateaus, double T,
                                     ScTask *task, GError **error);

/* Writes weights[j] = w_i(t_j) for the columns j of the row's support, and no others. */
void sc_windows_fill_row (const ScWindows *windows, int row, float *weights);

/* The ramps that neighbouring rows share. It starts with room for a whole row, and no plateaus. */
typedef struct {
  float *weights;
  const GArray *sampled;
} ScWindowMemo;

/* The same as sc_windows_fill_row, and quicker from one row to the next. */
void sc_windows_fill_next_row (const ScWindows *windows, int row, ScWindowMemo *memo,
                               float *weights);

/* The factor on every entry of a row: 0 outside the support, and 1 inside a block window. */
void sc_windows_fill_whole_row (const ScWindows *windows, ScWindowShape shape, int row,
                                float *weights);

/* w_i at any position of a boundary. */
double sc_windows_evaluate (const ScWindows *windows, int row, const ScBoundary *boundary,
                            double x);

typedef struct {
  const ScWindows *windows;
  int row;
} ScRowWindow;

/* The same as an ScWeightFunc, whose data is an ScRowWindow. */
double sc_row_window_weigh (const ScBoundary *boundary, double x, gconstpointer data);
