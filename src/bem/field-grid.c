/* Where a grid is much finer than the waves, every other row and column is enough, and so on down.
 * Only the points whose interpolation would reach across a boundary are summed on each grid. */
#include "bem/field-grid.h"

#include "bem/field-sum.h"

/* Lagrange's weights for the middle of six points. They err by 0.005 (k·spacing)⁶. */
#define TAPS 6
static const float halfway[TAPS] = { 3 / 256.0F,   -25 / 256.0F, 150 / 256.0F,
                                     150 / 256.0F, -25 / 256.0F, 3 / 256.0F };
#define WIDEST_COARSE_PHASE 0.5 /* k·spacing */
#define SMALLEST_SIDE 48        /* of a grid that is worth coarsening */
#define DEEPEST 50              /* halvings of a panel */

static ScGrid
coarsen (const ScGrid *grid) {
  return (ScGrid){ sc_grid_get_point (grid, 2 - TAPS, 2 - TAPS), 2 * grid->spacing,
                   grid->columns / 2 + TAPS, grid->rows / 2 + TAPS };
}

/* The value at an index of the finer grid, from a line of the coarser one. */
static inline float complex
refine_at (const float complex *line, size_t stride, int index) {
  line += index / 2 * stride;
  if (index % 2 == 0)
    return line[(TAPS / 2 - 1) * stride];
  float complex sum = 0;
  for (int i = 0; i < TAPS; i++)
    sum += halfway[i] * line[i * stride];
  return sum;
}

static void
refine (const ScGrid *coarse, const float complex *known, const ScGrid *grid,
        float complex *values) {
#pragma omp parallel for
  for (int row = 0; row < grid->rows; row++) {
    g_autofree float complex *line = g_new (float complex, coarse->columns);
    for (int column = 0; column < coarse->columns; column++)
      line[column] = refine_at (known + column, coarse->columns, row);
    for (int column = 0; column < grid->columns; column++)
      values[(size_t) row * grid->columns + column] = refine_at (line, 1, column);
  }
}

/* The indices below `count` that are within `reach` of `place`. */
static ScRun
find_within (double place, double reach, int count) {
  double first = MAX (ceil (place - reach), 0), last = MIN (floor (place + reach), count - 1);
  return first <= last ? (ScRun){ (int) first, (int) (last - first) + 1 } : (ScRun){ 0, 0 };
}

static void
mark_panel (const ScGrid *grid, const ScBoundary *boundary, const ScPanel *panel, int halvings_left,
            guint8 *marks) {
  /* A panel's radius ends at its outermost nodes. */
  double radius = 1.25 * panel->radius / grid->spacing;
  ScPoint offset = sc_point_minus (panel->middle, grid->origin);
  ScRun columns = find_within (offset.x / grid->spacing, TAPS + radius, grid->columns);
  ScRun rows = find_within (offset.y / grid->spacing, TAPS + radius, grid->rows);
  if (columns.count == 0 || rows.count == 0)
    return;
  if (radius < 1 || halvings_left == 0) {
    for (int row = rows.first; row < rows.first + rows.count; row++)
      memset (marks + (size_t) row * grid->columns + columns.first, TRUE, columns.count);
    return;
  }
  double cuts[] = { panel->from, (panel->from + panel->to) / 2, panel->to };
  for (int i = 0; i < 2; i++) {
    ScPanel half;
    sc_boundary_make_panel (boundary, cuts[i], cuts[i + 1], &half);
    mark_panel (grid, boundary, &half, halvings_left - 1, marks);
  }
}

static void
mark_boundaries (const ScGrid *grid, const ScMesh *mesh, guint8 *marks, ScTask *task) {
  for (int o = 0; o < mesh->boundary_count; o++) {
    const ScBoundary *boundary = &mesh->boundaries[o];
    for (int p = 0; p < boundary->first_panel[boundary->count] && sc_task_check (task, NULL); p++)
      mark_panel (grid, boundary, &boundary->panels[p], DEEPEST, marks);
  }
}

/* All points, if `marks` is NULL. */
static gboolean
sum_marked (const ScField *field, const ScGrid *grid, const guint8 *marks, float complex *values,
            ScTask *task, GError **error) {
  int size = grid->columns * grid->rows, count = 0;
  g_autofree double *x = g_new (double, size), *y = g_new (double, size);
  for (int row = 0, i = 0; row < grid->rows; row++)
    for (int column = 0; column < grid->columns; column++, i++)
      if (marks == NULL || marks[i]) {
        ScPoint point = sc_grid_get_point (grid, column, row);
        x[count] = point.x;
        y[count++] = point.y;
      }
  if (marks == NULL)
    return sc_field_sum (field, x, y, count, values, task, error);
  g_autofree float complex *sums = g_new (float complex, count);
  if (!sc_field_sum (field, x, y, count, sums, task, error))
    return FALSE;
  for (int i = 0, j = 0; j < count; i++)
    if (marks[i])
      values[i] = sums[j++];
  return TRUE;
}

gboolean
sc_field_grid_evaluate (const ScField *field, const ScGrid *grid, float complex *values,
                        ScTask *task, GError **error) {
  const ScMesh *mesh = sc_field_get_mesh (field);
  ScGrid coarse = coarsen (grid);
  if (mesh->k * coarse.spacing > WIDEST_COARSE_PHASE ||
      MIN (grid->columns, grid->rows) < SMALLEST_SIDE)
    return sum_marked (field, grid, NULL, values, task, error);

  g_autofree float complex *known = g_new (float complex, (size_t) coarse.columns *coarse.rows);
  if (!sc_field_grid_evaluate (field, &coarse, known, task, error))
    return FALSE;
  refine (&coarse, known, grid, values);
  g_autofree guint8 *marks = g_new0 (guint8, (size_t) grid->columns * grid->rows);
  mark_boundaries (grid, mesh, marks, task);
  return sum_marked (field, grid, marks, values, task, error);
}
