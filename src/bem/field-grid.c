/* Outside its support, a Gaussian blob of width σ radiates like a point source times e^{−k²σ²/2}.
 * So the sources are spread onto the grid and convolved with H0 by FFT. Only points under a blob,
 * or too near the boundary for point sources, are summed directly. */
#include "bem/field-grid.h"

#include "base/fft.h"
#include "base/memory.h"
#include "kernel/kernel.h"

#define SIGMA 1.15 /* in grid steps */
#define REACH 6    /* steps that a blob extends */
#define COLUMN_BATCH 8
#define MOST_CELLS 2e7
#define KERNEL_VALUES_PER_CELL 60 /* what the transforms cost */

/* A periodic array, large enough that no source wraps round onto the grid. */
typedef struct {
  int width, height;
  int left, bottom, right, top; /* of the sources' cells, in the grid's indices */
  ScFft *along_x[2], *along_y[2];
} Torus;

static gboolean
plan_torus (Torus *torus, const ScField *field, const ScGrid *grid) {
  const ScMesh *mesh = sc_field_get_mesh (field);
  ScBox box = SC_BOX_EMPTY;
  for (int o = 0; o < mesh->boundary_count; o++)
    box = sc_box_union (box, mesh->boundaries[o].curve->bounds);
  double left = floor ((box.min.x - grid->origin.x) / grid->spacing) - 2 * REACH;
  double bottom = floor ((box.min.y - grid->origin.y) / grid->spacing) - 2 * REACH;
  double right = ceil ((box.max.x - grid->origin.x) / grid->spacing) + 2 * REACH;
  double top = ceil ((box.max.y - grid->origin.y) / grid->spacing) + 2 * REACH;
  double width = grid->columns + right - left, height = grid->rows + top - bottom;
  double direct = (double) grid->columns * grid->rows * sc_field_get_cost (field);
  if (mesh->k * grid->spacing > 1.001 * 2 * G_PI / SC_GRID_POINTS_PER_WAVELENGTH ||
      !(MAX (fabs (left), fabs (bottom)) < MOST_CELLS) ||
      width * height > MIN (MOST_CELLS, direct / KERNEL_VALUES_PER_CELL))
    return FALSE;
  /* Rows of a multiple of the batch stay aligned for FFTW. */
  *torus = (Torus){ .width = COLUMN_BATCH * sc_fft_round_up ((int) width / COLUMN_BATCH + 1),
                    .height = COLUMN_BATCH * sc_fft_round_up ((int) height / COLUMN_BATCH + 1),
                    .left = (int) left,
                    .bottom = (int) bottom,
                    .right = (int) right,
                    .top = (int) top };
  return TRUE;
}

static void
transform (const Torus *torus, float complex *cells, gboolean backward, ScTask *task) {
  size_t width = torus->width, height = torus->height;
#pragma omp parallel
  {
    float complex *batch = sc_fft_alloc (COLUMN_BATCH * height);
#pragma omp for schedule(dynamic, 16)
    for (size_t y = 0; y < height; y++)
      if (sc_task_check (task, NULL))
        sc_fft_run (torus->along_x[backward], cells + y * width);
#pragma omp for schedule(dynamic, 2)
    for (size_t x = 0; x < width; x += COLUMN_BATCH) {
      if (!sc_task_check (task, NULL))
        continue;
      for (size_t i = 0; i < COLUMN_BATCH * height; i++)
        batch[i % COLUMN_BATCH * height + i / COLUMN_BATCH] =
            cells[i / COLUMN_BATCH * width + x + i % COLUMN_BATCH];
      for (size_t c = 0; c < COLUMN_BATCH; c++)
        sc_fft_run (torus->along_y[backward], batch + c * height);
      for (size_t i = 0; i < COLUMN_BATCH * height; i++)
        cells[i / COLUMN_BATCH * width + x + i % COLUMN_BATCH] =
            batch[i % COLUMN_BATCH * height + i / COLUMN_BATCH];
    }
    sc_fft_release (batch);
  }
}

/* Cell (x, y) stands for the offset (x − right, y − top) from a source to a grid point. */
static void
sample_kernel (const Torus *torus, double step_phase, float complex *cells, ScTask *task) {
#pragma omp parallel for schedule(dynamic, 16)
  for (int y = 0; y < torus->height; y++) {
    if (!sc_task_check (task, NULL))
      continue;
    g_autofree double *arguments = g_new (double, torus->width);
    g_autofree float *parts = g_new (float, 2 * (size_t) torus->width);
    for (int x = 0; x < torus->width; x++) {
      double steps = sc_point_length ((ScPoint){ x - torus->right, y - torus->top });
      arguments[x] = step_phase * MAX (steps, 0.5);
    }
    sc_kernel_get ()->hankel0_single (arguments, torus->width, parts, parts + torus->width);
    for (int x = 0; x < torus->width; x++)
      cells[(size_t) y * torus->width + x] =
          (float complex) sc_complex (parts[x], parts[torus->width + x]);
  }
}

static void
spread_source (const Torus *torus, const ScGrid *grid, ScPoint place, double complex charge,
               float complex *cells, guint8 *direct) {
  double x = (place.x - grid->origin.x) / grid->spacing,
         y = (place.y - grid->origin.y) / grid->spacing;
  int first_x = (int) floor (x) + 1 - REACH, first_y = (int) floor (y) + 1 - REACH;
  float along_x[2 * REACH];
  for (int i = 0; i < 2 * REACH; i++)
    along_x[i] = expf ((float) (-(first_x + i - x) * (first_x + i - x) / (2 * SIGMA * SIGMA)));
  for (int row = first_y; row < first_y + 2 * REACH; row++) {
    float complex weight =
        (float complex) charge * expf ((float) (-(row - y) * (row - y) / (2 * SIGMA * SIGMA)));
    float complex *cell =
        cells + (size_t) (row - torus->bottom) * torus->width + (first_x - torus->left);
    for (int i = 0; i < 2 * REACH; i++)
      cell[i] += along_x[i] * weight;
    ScRun covered = sc_run_intersect ((ScRun){ first_x, 2 * REACH }, (ScRun){ 0, grid->columns });
    if (row >= 0 && row < grid->rows && covered.count > 0)
      memset (direct + (size_t) row * grid->columns + covered.first, TRUE, covered.count);
  }
}

static void
convolve (Torus *torus, const ScField *field, const ScGrid *grid, float complex *kernel,
          float complex *sources, float complex *values, guint8 *direct, ScTask *task) {
  size_t count = (size_t) torus->width * torus->height;
  double step_phase = sc_field_get_mesh (field)->k * grid->spacing;
  double factor = exp (step_phase * step_phase * SIGMA * SIGMA / 2) /
                  (2 * G_PI * SIGMA * SIGMA * (double) count);
  for (int y = 0; y < torus->height && sc_task_check (task, NULL); y++)
    memset (sources + (size_t) y * torus->width, 0, torus->width * sizeof *sources);
  for (int i = 0; i < sc_field_get_cost (field) && sc_task_check (task, NULL); i++) {
    ScPoint place;
    double complex charge = sc_field_get_source (field, i, &place);
    spread_source (torus, grid, place, factor * charge, sources, direct);
  }
  sample_kernel (torus, step_phase, kernel, task);
  transform (torus, kernel, FALSE, task);
  transform (torus, sources, FALSE, task);
  if (!sc_task_check (task, NULL))
    return;
#pragma omp parallel for
  for (size_t i = 0; i < count; i++)
    sources[i] *= kernel[i];
  transform (torus, sources, TRUE, task);
  for (int row = 0; row < grid->rows; row++)
    memcpy (values + (size_t) row * grid->columns,
            sources + (size_t) (row + torus->top - torus->bottom) * torus->width +
                (torus->right - torus->left),
            grid->columns * sizeof *values);
}

static gboolean
evaluate_far_points (Torus *torus, const ScField *field, const ScGrid *grid, float complex *values,
                     guint8 *direct, ScTask *task, GError **error) {
  size_t count = (size_t) torus->width * torus->height;
  float complex *cells = sc_buffer_new (2 * count * sizeof *cells, error);
  if (cells == NULL)
    return FALSE;
  g_autoptr (ScFft) forward_x = torus->along_x[0] = sc_fft_new_forward (torus->width);
  g_autoptr (ScFft) forward_y = torus->along_y[0] = sc_fft_new_forward (torus->height);
  g_autoptr (ScFft) backward_x = torus->along_x[1] = sc_fft_new_backward (torus->width);
  g_autoptr (ScFft) backward_y = torus->along_y[1] = sc_fft_new_backward (torus->height);
  convolve (torus, field, grid, cells, cells + count, values, direct, task);
  sc_buffer_free (cells);
  return TRUE;
}

static gboolean
is_near_boundary (const ScMesh *mesh, ScPoint point, GArray *scratch) {
  for (int o = 0; o < mesh->boundary_count; o++) {
    sc_boundary_find_near (&mesh->boundaries[o], point, scratch);
    if (scratch->len > 0)
      return TRUE;
  }
  return FALSE;
}

gboolean
sc_field_grid_evaluate (const ScField *field, const ScGrid *grid, float complex *values,
                        ScTask *task, GError **error) {
  sc_task_begin (task, SC_PHASE_FIELD, grid->rows);
  g_autofree guint8 *direct = g_new0 (guint8, (size_t) grid->columns * grid->rows);
  Torus torus;
  gboolean convolved = sc_field_get_cost (field) > 0 && plan_torus (&torus, field, grid);
  if (convolved && !evaluate_far_points (&torus, field, grid, values, direct, task, error))
    return FALSE;

#pragma omp parallel for schedule(dynamic)
  for (int row = 0; row < grid->rows; row++) {
    g_autoptr (GArray) scratch = g_array_new (FALSE, FALSE, sizeof (ScRun));
    sc_task_step (task);
    for (int column = 0; column < grid->columns && sc_task_check (task, NULL); column++) {
      size_t index = (size_t) row * grid->columns + column;
      ScPoint point = sc_grid_get_point (grid, column, row);
      if (!convolved || direct[index] ||
          is_near_boundary (sc_field_get_mesh (field), point, scratch))
        values[index] = (float complex) sc_field_evaluate (field, (ScTarget){ .point = point },
                                                           SC_PRECISION_SINGLE);
    }
  }
  return sc_task_check (task, error);
}
