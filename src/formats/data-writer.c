#include "formats/data-writer.h"

#include "base/threads.h"
#include "formats/array-file.h"
#include "study/far-field.h"
#include "study/system-row.h"

#define BATCH_ROWS 32 /* of the matrix, computed together and then written */
#define MOST_GRID_SIDE 1e6

typedef struct {
  const ScResult *result;
  ScViewport viewport;
  const char *path;
  ScTask *task;
} Export;

static gboolean
finish (const Export *export, ScArrayFile *file, GError **error) {
  return sc_task_check (export->task, error) && sc_array_file_commit (file, error);
}

static gboolean
save_along_boundary (const Export *export, const ScVector *vector, GError **error) {
  const ScMesh *mesh = export->result->mesh;
  ScArrayLayout layout = { "obstacle,parameter,x,y,re,im", 4, FALSE, mesh->size, 0, mesh->size };
  g_autoptr (ScArrayFile) file = sc_array_file_new (export->path, layout, error);
  if (file == NULL)
    return FALSE;
  for (int o = 0; o < mesh->boundary_count; o++) {
    const ScBoundary *boundary = &mesh->boundaries[o];
    for (int j = 0; j < boundary->count; j++) {
      ScPoint point = sc_boundary_get_collocation_point (boundary, j);
      double labels[] = { o + 1, sc_boundary_get_parameter (boundary, j), point.x, point.y };
      sc_array_file_add (file, labels, vector->values[boundary->first + j]);
    }
  }
  return finish (export, file, error);
}

static gboolean
save_density (const Export *export, GError **error) {
  return save_along_boundary (export, export->result->density, error);
}

static gboolean
save_right_side (const Export *export, GError **error) {
  g_autoptr (ScVector) b = sc_entries_new_right_side (export->result->mesh, export->result->scene);
  return save_along_boundary (export, b, error);
}

/* The entries in the pattern, or without one all `size` of them. */
static gboolean
add_matrix_row (ScArrayFile *file, const ScPattern *pattern, int size, int row,
                const double complex *entries) {
  ScRun whole = { 0, size };
  int run_count = 1;
  const ScRun *runs = pattern != NULL ? sc_pattern_get_runs (pattern, row, &run_count) : &whole;
  for (int r = 0; r < run_count; r++)
    for (int j = runs[r].first; j < runs[r].first + runs[r].count; j++)
      if (!sc_array_file_add (file, (double[]){ row + 1, j + 1 }, entries[j]))
        return FALSE;
  return TRUE;
}

static gboolean
save_matrix (const Export *export, GError **error) {
  const ScResult *result = export->result;
  int n = result->mesh->size;
  gboolean sparse = result->windows != NULL && !sc_path_has_ending (export->path, ".npy");
  const ScPattern *pattern = sparse ? result->windows->pattern : NULL;
  ScArrayLayout layout = {
    "row,column,re,im", 2, FALSE, n, n, sparse ? pattern->offsets[n] : (size_t) n * n
  };
  g_autoptr (ScArrayFile) file = sc_array_file_new (export->path, layout, error);
  if (file == NULL)
    return FALSE;

  g_autofree double complex *batch = g_new (double complex, BATCH_ROWS *(size_t) n);
  gboolean going = TRUE;
  sc_task_begin (export->task, SC_PHASE_ASSEMBLY, n);
  for (int first = 0; going && first < n; first += BATCH_ROWS) {
    int count = MIN (BATCH_ROWS, n - first);
#pragma omp parallel for schedule(dynamic)
    for (int i = 0; i < count; i++)
      sc_system_row_fill (result, result->windows, first + i, batch + (size_t) i * n);
    for (int i = 0; going && i < count; i++)
      going = add_matrix_row (file, pattern, n, first + i, batch + (size_t) i * n) &&
              sc_task_step (export->task);
  }
  return finish (export, file, error);
}

static gboolean
save_correlation (const Export *export, GError **error) {
  const ScCorrelation *correlation = export->result->correlation;
  if (correlation == NULL)
    return sc_fail (error, SC_ERROR_INPUT,
                    _ ("This solve has no correlations. Place the windows by correlations, or "
                       "compare with the dense solution."));
  int rows = correlation->rows->count, centres = correlation->centres->count;
  ScArrayLayout layout = { "row_obstacle,row_parameter,centre_obstacle,centre_parameter,magnitude",
                           4,
                           TRUE,
                           rows,
                           centres,
                           (size_t) rows * centres };
  g_autoptr (ScArrayFile) file = sc_array_file_new (export->path, layout, error);
  if (file == NULL)
    return FALSE;
  sc_task_begin (export->task, SC_PHASE_CORRELATION, rows);
  for (int i = 0; i < rows && sc_task_step (export->task); i++)
    for (int q = 0; q < centres; q++) {
      ScSample row = correlation->rows->samples[i], centre = correlation->centres->samples[q];
      double labels[] = { row.obstacle + 1, row.parameter, centre.obstacle + 1, centre.parameter };
      sc_array_file_add (file, labels, sc_correlation_get_row (correlation, i)[q]);
    }
  return finish (export, file, error);
}

ScGrid
sc_data_get_grid (ScViewport viewport) {
  ScPoint size = sc_point_minus (viewport.box.max, viewport.box.min);
  return (ScGrid){ sc_point_along (viewport.box.min, (ScPoint){ 0.5, 0.5 }, viewport.pixel),
                   viewport.pixel,
                   (int) fmin (fmax (round (size.x / viewport.pixel), 1), MOST_GRID_SIDE),
                   (int) fmin (fmax (round (size.y / viewport.pixel), 1), MOST_GRID_SIDE) };
}

static gboolean
is_defined_at (const ScScene *scene, ScPoint point) {
  for (guint w = 0; w < scene->waves->len; w++) {
    const ScWave *wave = sc_scene_get_wave (scene, w);
    if (wave->type == SC_WAVE_POINT &&
        scene->settings.k * sc_point_distance (wave->position, point) < 1e-13)
      return FALSE;
  }
  return sc_scene_find_obstacle (scene, point) < 0;
}

/* Point by point: the convolution that serves pictures has only three digits. */
static gboolean
save_field (const Export *export, GError **error) {
  if (export->viewport.source != SC_FIELD_COMPRESSED && export->result->dense_density == NULL)
    return sc_fail (
        error, SC_ERROR_INPUT,
        _ ("This solve has no dense solution. Compare with it, or take the compressed field."));
  ScGrid grid = sc_data_get_grid (export->viewport);
  ScArrayLayout layout = { "x,y,re,im",  2,
                           FALSE,        grid.rows,
                           grid.columns, (size_t) grid.rows * grid.columns };
  g_autoptr (ScArrayFile) file = sc_array_file_new (export->path, layout, error);
  if (file == NULL)
    return FALSE;

  g_autoptr (ScScene) incident = NULL;
  g_autoptr (ScField) field =
      sc_field_image_new_field (export->result, export->viewport, &incident);
  g_autoptr (ScVector) line = sc_vector_new (grid.columns);
  gboolean going = TRUE;
  sc_task_begin (export->task, SC_PHASE_FIELD, grid.rows);
  for (int row = 0; going && row < grid.rows && sc_task_step (export->task); row++) {
#pragma omp parallel for schedule(dynamic, 8)
    for (int column = 0; column < grid.columns; column++) {
      ScTarget target = { .point = sc_grid_get_point (&grid, column, row) };
      line->values[column] =
          sc_task_check (export->task, NULL) && is_defined_at (incident, target.point)
              ? sc_incident_field (incident, target.point) +
                    sc_field_evaluate (field, target, SC_PRECISION_DOUBLE)
              : sc_complex (NAN, NAN);
    }
    for (int column = 0; going && column < grid.columns; column++) {
      ScPoint point = sc_grid_get_point (&grid, column, row);
      going = sc_array_file_add (file, (double[]){ point.x, point.y }, line->values[column]);
    }
  }
  return finish (export, file, error);
}

static gboolean
save_far_field (const Export *export, GError **error) {
  const ScResult *result = export->result;
  int count = result->scene->settings.far_field;
  if (count == 0)
    count = sc_far_field_count_angles (result->mesh, error);
  if (count == 0)
    return FALSE;
  ScArrayLayout layout = { "angle_deg,re,im", 1, FALSE, count, 0, count };
  g_autoptr (ScArrayFile) file = sc_array_file_new (export->path, layout, error);
  g_autoptr (ScField) field = sc_field_new (result->mesh, result->density);
  g_autoptr (ScVector) far =
      file != NULL ? sc_far_field_new (field, count, export->task, error) : NULL;
  if (far == NULL)
    return FALSE;
  for (int i = 0; i < count; i++)
    sc_array_file_add (file, (double[]){ 360.0 * i / count }, far->values[i]);
  return finish (export, file, error);
}

gboolean
sc_data_check_path (ScDataKind kind, const char *path, GError **error) {
  g_autofree char *name = g_filename_display_name (path);
  if (sc_path_has_ending (path, ".csv") || sc_path_has_ending (path, ".npy"))
    return TRUE;
  if (kind != SC_DATA_MATRIX)
    return sc_fail (error, SC_ERROR_INPUT, _ ("%s: the name must end in .csv or .npy."), name);
  return sc_path_has_ending (path, ".mtx") ||
         sc_fail (error, SC_ERROR_INPUT, _ ("%s: the name must end in .mtx, .csv or .npy."), name);
}

gboolean
sc_data_save (const ScResult *result, ScDataKind kind, ScViewport viewport, const char *path,
              ScTask *task, GError **error) {
  static const struct {
    gboolean (*save) (const Export *export, GError **error);
    gboolean needs_solution;
  } kinds[SC_N_DATA] = {
    [SC_DATA_DENSITY] = { save_density, TRUE },
    [SC_DATA_MATRIX] = { save_matrix, FALSE },
    [SC_DATA_CORRELATION] = { save_correlation, FALSE },
    [SC_DATA_FIELD] = { save_field, TRUE },
    [SC_DATA_FAR_FIELD] = { save_far_field, TRUE },
    [SC_DATA_RIGHT_SIDE] = { save_right_side, FALSE },
  };
  if (!sc_data_check_path (kind, path, error))
    return FALSE;
  if (result->mesh->size == 0 && kind != SC_DATA_FIELD)
    return sc_fail (error, SC_ERROR_INPUT, _ ("The scene has no obstacles."));
  if (kinds[kind].needs_solution && (result->report == NULL || !result->report->converged))
    return sc_fail (error, SC_ERROR_FAILED,
                    _ ("Nothing was written, because the solve has not converged."));
  sc_threads_use (result->scene->settings.threads);
  return kinds[kind].save (&(Export){ result, viewport, path, task }, error);
}
