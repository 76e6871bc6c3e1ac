#include "compress/windows.h"

#include "compress/ramp.h"
#include "compress/strips.h"
#include "kernel/tile-kernel.h"

#define RAMP_PIECE 512
#define TIE 1e-7 /* elements: a column exactly T from a plateau has weight 0, however it rounds */

/* A row's plateaus: those of its sampled row, and last the diagonal's. */
typedef struct {
  const GArray *sampled;
  const GArray *near; /* the diagonal's on a graded mesh */
  ScPlateau diagonal; /* and on the paper's */
  guint count;
} Row;

static Row
get_row (const ScWindows *windows, int row) {
  const ScBoundary *own = sc_mesh_find_boundary (windows->mesh, row);
  double x = row - own->first, width = sc_ramp_width (own, windows->T);
  const GArray *sampled = windows->sampled[windows->nearest[row]];
  if (windows->strips != NULL)
    return (Row){ .sampled = sampled, .count = sampled->len };
  if (windows->vicinity != NULL) {
    const GArray *near = sc_vicinity_get_diagonal (windows->vicinity, row);
    return (Row){ .sampled = sampled, .near = near, .count = sampled->len + near->len };
  }
  return (Row){ sampled,
                NULL,
                { (int) (own - windows->mesh->boundaries), x - width, x + width },
                sampled->len + 1 };
}

static ScPlateau
get_plateau (const Row *row, guint index) {
  if (index < row->sampled->len)
    return g_array_index (row->sampled, ScPlateau, index);
  return row->near != NULL ? g_array_index (row->near, ScPlateau, index - row->sampled->len)
                           : row->diagonal;
}

static double
get_length (const ScWindows *windows, const ScBoundary *boundary) {
  return sc_vicinity_get_width (windows->vicinity, (int) (boundary - windows->mesh->boundaries));
}

/* The last position of the ramp that falls away from `edge`, toward higher ones if side is 1. */
static double
find_foot (const ScWindows *windows, const ScBoundary *boundary, double edge, int side) {
  if (windows->vicinity == NULL || !isfinite (edge))
    return edge + side * (sc_ramp_width (boundary, windows->T) - TIE);
  double arc = sc_boundary_get_arc (boundary, edge) + side * get_length (windows, boundary);
  return sc_boundary_locate_arc (boundary, arc) - side * TIE;
}

/* The argument of ρ at `offset` elements from a plateau's edge. */
static double
measure (const ScWindows *windows, const ScBoundary *boundary, double edge, double offset) {
  if (windows->vicinity == NULL)
    return fabs (offset) / sc_ramp_width (boundary, windows->T);
  return fabs (sc_boundary_get_arc (boundary, edge + offset) -
               sc_boundary_get_arc (boundary, edge)) /
         get_length (windows, boundary);
}

/* The whole positions from `from` to `to`, as at most two runs of the mesh's columns. */
static int
columns_between (const ScBoundary *boundary, double from, double to, ScRun runs[2]) {
  double count = floor (to) - ceil (from) + 1;
  if (count >= boundary->count) {
    runs[0] = (ScRun){ boundary->first, boundary->count };
    return 1;
  }
  int start = sc_wrap ((int) ceil (from), boundary->count);
  runs[0] = (ScRun){ boundary->first + start, MIN ((int) count, boundary->count - start) };
  runs[1] = (ScRun){ boundary->first, (int) count - runs[0].count };
  return (runs[0].count > 0) + (runs[1].count > 0);
}

static void
list_support (int index, GArray *runs, gconstpointer data) {
  const ScWindows *windows = data;
  Row row = get_row (windows, index);
  for (guint p = 0; p < row.count; p++) {
    ScPlateau plateau = get_plateau (&row, p);
    const ScBoundary *boundary = &windows->mesh->boundaries[plateau.obstacle];
    double from = find_foot (windows, boundary, plateau.from, -1);
    double to = find_foot (windows, boundary, plateau.to, 1);
    ScRun parts[2] = { 0 };
    g_array_append_vals (runs, parts, columns_between (boundary, from, to, parts));
  }
}

static void
clear_sampled (ScWindows *windows) {
  for (int row = 0; row < windows->sampled_count; row++)
    g_array_unref (windows->sampled[row]);
  g_free (windows->sampled);
}

static void
clear_windows (gpointer data) {
  ScWindows *windows = data;
  clear_sampled (windows);
  g_free (windows->nearest);
  g_clear_pointer (&windows->strips, g_array_unref);
  sc_unref (windows->vicinity);
  sc_unref (windows->pattern);
  sc_unref (windows->mesh);
}

static GArray *
move_to_mesh (GArray *plateaus, const ScMesh *mesh) {
  GArray *moved = g_array_copy (plateaus);
  for (guint p = 0; p < moved->len; p++) {
    ScPlateau *plateau = &g_array_index (moved, ScPlateau, p);
    if (isfinite (plateau->from)) {
      plateau->from =
          sc_boundary_get_position (&mesh->boundaries[plateau->obstacle], plateau->from);
      plateau->to = sc_boundary_get_position (&mesh->boundaries[plateau->obstacle], plateau->to);
    }
  }
  return moved;
}

/* All but the pattern. */
static ScWindows *
place_plateaus (const ScMesh *mesh, const ScPlateaus *plateaus, double T, ScTask *task,
                GError **error) {
  g_autoptr (ScWindows) windows = sc_shared_new (sizeof (ScWindows), clear_windows);
  windows->mesh = sc_ref (mesh);
  windows->T = T;
  if (sc_mesh_is_graded (mesh)) {
    windows->vicinity = sc_vicinity_new (mesh, T, task, error);
    if (windows->vicinity == NULL)
      return NULL;
  }
  windows->sampled_count = plateaus->rows->count;
  windows->sampled = g_new (GArray *, windows->sampled_count);
#pragma omp parallel for
  for (int row = 0; row < windows->sampled_count; row++) {
    windows->sampled[row] = move_to_mesh (plateaus->of_row[row], mesh);
    if (windows->vicinity != NULL && sc_task_check (task, NULL))
      sc_vicinity_spread (windows->vicinity, windows->sampled[row]);
  }

  windows->nearest = g_new (int, mesh->size);
  for (int o = 0; o < mesh->boundary_count; o++) {
    const ScBoundary *boundary = &mesh->boundaries[o];
    for (int i = 0; i < boundary->count; i++)
      windows->nearest[boundary->first + i] =
          sc_samples_find_nearest (plateaus->rows, o, sc_boundary_get_parameter (boundary, i));
  }
  return g_steal_pointer (&windows);
}

/* Takes the windows. */
static ScWindows *
find_support (ScWindows *windows, ScTask *task, GError **error) {
  if (windows == NULL)
    return NULL;
  windows->pattern = sc_pattern_new_in_strips (windows->mesh->size, windows->strips, list_support,
                                               windows, task, error);
  if (windows->pattern == NULL)
    g_clear_pointer (&windows, sc_unref);
  return windows;
}

ScWindows *
sc_windows_new (const ScMesh *mesh, const ScPlateaus *plateaus, double T, ScTask *task,
                GError **error) {
  return find_support (place_plateaus (mesh, plateaus, T, task, error), task, error);
}

static GArray *
unite_rows (const ScWindows *windows, ScRun rows) {
  GArray *united = g_array_new (FALSE, FALSE, sizeof (ScPlateau));
  for (int index = rows.first; index < rows.first + rows.count; index++) {
    Row row = get_row (windows, index);
    gboolean known = index > rows.first && windows->nearest[index] == windows->nearest[index - 1];
    for (guint p = known ? row.sampled->len : 0; p < row.count; p++) {
      ScPlateau plateau = get_plateau (&row, p);
      g_array_append_val (united, plateau);
    }
  }
  sc_strips_unite (windows->mesh, united);
  return united;
}

ScWindows *
sc_windows_new_in_strips (const ScMesh *mesh, const ScPlateaus *plateaus, double T, ScTask *task,
                          GError **error) {
  ScWindows *windows = place_plateaus (mesh, plateaus, T, task, error);
  if (windows == NULL)
    return NULL;
  GArray *strips = sc_strips_new (mesh, T), **united = g_new (GArray *, strips->len);
#pragma omp parallel for schedule(dynamic, 4)
  for (int s = 0; s < (int) strips->len; s++)
    united[s] = unite_rows (windows, g_array_index (strips, ScRun, s));
  clear_sampled (windows);
  windows->sampled = united;
  windows->sampled_count = (int) strips->len;
  windows->strips = strips;
  for (int s = 0, row = 0; s < (int) strips->len; s++)
    for (int i = 0; i < g_array_index (strips, ScRun, s).count; i++)
      windows->nearest[row++] = s;
  return find_support (windows, task, error);
}

/* The arguments of ρ at `count` columns of one lap, the first of them at position x. */
static void
measure_columns (const ScWindows *windows, const ScBoundary *boundary, double edge, int x,
                 int count, float *u) {
  if (windows->vicinity == NULL) {
    float start = (float) (x - edge), step = (float) (1 / sc_ramp_width (boundary, windows->T));
#pragma omp simd
    for (int j = 0; j < count; j++)
      u[j] = fabsf (start + (float) j) * step;
    return;
  }
  const double *arcs = boundary->lengths + 2 * (size_t) sc_wrap (x, boundary->count);
  double start = sc_boundary_get_arc (boundary, x) - arcs[0] - sc_boundary_get_arc (boundary, edge);
  double step = 1 / get_length (windows, boundary);
#pragma omp simd
  for (size_t j = 0; j < (size_t) count; j++)
    u[j] = (float) (fabs (start + arcs[2 * j]) * step);
}

/* Joins in the ramp that falls away from `edge`, toward higher positions if side is 1. */
static void
add_ramp (const ScWindows *windows, const ScBoundary *boundary, double edge, int side,
          float *weights) {
  double foot = find_foot (windows, boundary, edge, side);
  int x = (int) (side > 0 ? floor (edge) + 1 : ceil (foot));
  int end = (int) (side > 0 ? floor (foot) + 1 : ceil (edge));
  while (x < end) {
    int column = sc_wrap (x, boundary->count);
    int count = MIN (MIN (end - x, RAMP_PIECE), boundary->count - column);
    float u[RAMP_PIECE + SC_TILE_SLACK];
    memset (u + count, 0, SC_TILE_SLACK * sizeof (float));
    measure_columns (windows, boundary, edge, x, count, u);
    sc_tile_kernel_get ()->join_ramp (u, count, weights + boundary->first + column);
    x += count;
  }
}

static void
set_runs (const ScRun *runs, int count, float value, float *weights) {
  for (int r = 0; r < count; r++)
    for (int j = runs[r].first, end = j + runs[r].count; j < end; j++)
      weights[j] = value;
}

/* Joins in the plateaus from `first` to before `end`, with their ramps. */
static void
add_plateaus (const ScWindows *windows, const Row *row, guint first, guint end, float *weights) {
  for (guint p = first; p < end; p++) {
    ScPlateau plateau = get_plateau (row, p);
    const ScBoundary *boundary = &windows->mesh->boundaries[plateau.obstacle];
    ScRun parts[2] = { 0 };
    set_runs (parts, columns_between (boundary, plateau.from, plateau.to, parts), 1, weights);
    if (isfinite (plateau.from)) {
      add_ramp (windows, boundary, plateau.from, -1, weights);
      add_ramp (windows, boundary, plateau.to, 1, weights);
    }
  }
}

void
sc_windows_fill_row (const ScWindows *windows, int row, float *weights) {
  int run_count;
  const ScRun *runs = sc_pattern_get_runs (windows->pattern, row, &run_count);
  set_runs (runs, run_count, 0, weights);
  Row plateaus = get_row (windows, row);
  add_plateaus (windows, &plateaus, 0, plateaus.count, weights);
}

void
sc_windows_fill_next_row (const ScWindows *windows, int row, ScWindowMemo *memo, float *weights) {
  Row plateaus = get_row (windows, row);
  if (memo->sampled != plateaus.sampled) {
    memo->sampled = plateaus.sampled;
    memset (memo->weights, 0, windows->mesh->size * sizeof (float));
    add_plateaus (windows, &plateaus, 0, plateaus.sampled->len, memo->weights);
  }
  int run_count;
  const ScRun *runs = sc_pattern_get_runs (windows->pattern, row, &run_count);
  for (int r = 0; r < run_count; r++)
    memcpy (weights + runs[r].first, memo->weights + runs[r].first, runs[r].count * sizeof (float));
  add_plateaus (windows, &plateaus, plateaus.sampled->len, plateaus.count, weights);
}

void
sc_windows_fill_whole_row (const ScWindows *windows, ScWindowShape shape, int row, float *weights) {
  int run_count;
  const ScRun *runs = sc_pattern_get_runs (windows->pattern, row, &run_count);
  memset (weights, 0, windows->mesh->size * sizeof *weights);
  if (shape == SC_WINDOW_BLOCK)
    set_runs (runs, run_count, 1, weights);
  else
    sc_windows_fill_row (windows, row, weights);
}

double
sc_windows_evaluate (const ScWindows *windows, int row, const ScBoundary *boundary, double x) {

  const float *table = sc_ramp_get_table ();
  double period = boundary->count, cut = 1;
  Row plateaus = get_row (windows, row);
  for (guint p = 0; p < plateaus.count; p++) {
    ScPlateau plateau = get_plateau (&plateaus, p);
    if (&windows->mesh->boundaries[plateau.obstacle] != boundary)
      continue;
    double along = x - plateau.from - period * floor ((x - plateau.from) / period);
    double beyond = along - (plateau.to - plateau.from);
    if (!isfinite (plateau.from) || beyond <= 0)
      return 1;
    cut *= (1 - sc_ramp_look_up (table, measure (windows, boundary, plateau.to, beyond))) *
           (1 - sc_ramp_look_up (table, measure (windows, boundary, plateau.from, along - period)));
  }
  return 1 - cut;
}

double
sc_row_window_weigh (const ScBoundary *boundary, double x, gconstpointer data) {
  const ScRowWindow *window = data;
  return sc_windows_evaluate (window->windows, window->row, boundary, x);
}
