/* On a grid a plane wave is the product of a column and a row, so a beam, which is a sum of them,
 * is a product of two matrices. */
#include "bem/incident-sum.h"

#include "bem/beam.h"
#include "kernel/kernel.h"

#include <cblas.h>

#define CHUNK 256             /* points */
#define BATCH 128             /* plane waves */
#define MOST_PLANE_WAVES 4096 /* beyond which a beam is quicker point by point */

static float complex
turn (double phase) {
  float angle = (float) (phase - 2 * G_PI * floor (phase / (2 * G_PI)));
  return (float complex) sc_complex (cosf (angle), sinf (angle));
}

static void
add_to_chunk (const ScWave *wave, double k, const double *x, const double *y, int count,
              float complex *values) {
  float complex factor = (float complex) sc_wave_get_factor (wave);
  if (wave->type == SC_WAVE_PLANE) {
    ScPoint direction = sc_point_from_degrees (wave->direction_deg);
    for (int i = 0; i < count; i++)
      values[i] += factor * turn (k * sc_point_dot (direction, (ScPoint){ x[i], y[i] }));
  } else if (wave->type == SC_WAVE_POINT) {
    double arguments[CHUNK];
    float re[CHUNK], im[CHUNK];
    sc_kernel_get ()->distances (wave->position, x, y, count, k, arguments);
    sc_kernel_get ()->hankel0_single (arguments, count, re, im);
    for (int i = 0; i < count; i++)
      values[i] += factor * (float complex) sc_complex (re[i], im[i]);
  } else {
    for (int i = 0; i < count; i++)
      values[i] += (float complex) sc_incident_wave (wave, k, (ScPoint){ x[i], y[i] });
  }
}

gboolean
sc_incident_add_at_points (const ScScene *scene, const double *x, const double *y, int count,
                           float complex *values, ScTask *task, GError **error) {
#pragma omp parallel for schedule(dynamic, 4)
  for (int first = 0; first < count; first += CHUNK)
    for (guint w = 0; w < scene->waves->len && sc_task_check (task, NULL); w++)
      add_to_chunk (sc_scene_get_wave (scene, w), scene->settings.k, x + first, y + first,
                    MIN (CHUNK, count - first), values + first);
  return sc_task_check (task, error);
}

static void
add_point_by_point (const ScWave *wave, double k, const ScGrid *grid, float complex *values,
                    ScTask *task) {
#pragma omp parallel for schedule(dynamic, 4)
  for (int row = 0; row < grid->rows; row++)
    for (int first = 0; first < grid->columns && sc_task_check (task, NULL); first += CHUNK) {
      int count = MIN (CHUNK, grid->columns - first);
      double x[CHUNK], y[CHUNK];
      for (int i = 0; i < count; i++) {
        ScPoint point = sc_grid_get_point (grid, first + i, row);
        x[i] = point.x;
        y[i] = point.y;
      }
      add_to_chunk (wave, k, x, y, count, values + (size_t) row * grid->columns + first);
    }
}

/* Σ factor · e^{ik direction · (x − position)}. */
static void
add_plane_waves (const ScPlaneWave *waves, int count, double k, ScPoint position,
                 const ScGrid *grid, float complex *values) {
  g_autofree float complex *across = g_new (float complex, (size_t) count * grid->columns);
  g_autofree float complex *up = g_new (float complex, (size_t) count * grid->rows);
  ScPoint start = sc_point_minus (grid->origin, position);
#pragma omp parallel for
  for (int w = 0; w < count; w++) {
    ScPoint direction = waves[w].direction;
    for (int column = 0; column < grid->columns; column++)
      across[w * grid->columns + column] =
          turn (k * direction.x * (start.x + column * grid->spacing));
    for (int row = 0; row < grid->rows; row++)
      up[w * grid->rows + row] = (float complex) waves[w].factor *
                                 turn (k * direction.y * (start.y + row * grid->spacing));
  }
  const float complex one = 1;
  cblas_cgemm (CblasRowMajor, CblasTrans, CblasNoTrans, grid->rows, grid->columns, count, &one, up,
               grid->rows, across, grid->columns, &one, values, grid->columns);
}

static void
add_wave (const ScWave *wave, double k, const ScGrid *grid, float complex *values, ScTask *task) {
  ScBox box = { grid->origin, sc_grid_get_point (grid, grid->columns - 1, grid->rows - 1) };
  g_autoptr (GArray) parts =
      wave->type == SC_WAVE_BEAM ? sc_beam_list_plane_waves (wave, k, box, MOST_PLANE_WAVES) : NULL;
  if (wave->type == SC_WAVE_PLANE) {
    ScPlaneWave only = { sc_point_from_degrees (wave->direction_deg), sc_wave_get_factor (wave) };
    add_plane_waves (&only, 1, k, (ScPoint){ 0, 0 }, grid, values);
  } else if (parts != NULL) {
    for (guint first = 0; first < parts->len && sc_task_check (task, NULL); first += BATCH)
      add_plane_waves (&g_array_index (parts, ScPlaneWave, first),
                       (int) MIN (BATCH, parts->len - first), k, wave->position, grid, values);
  } else {
    add_point_by_point (wave, k, grid, values, task);
  }
}

gboolean
sc_incident_add_on_grid (const ScScene *scene, const ScGrid *grid, float complex *values,
                         ScTask *task, GError **error) {
  for (guint w = 0; w < scene->waves->len && sc_task_check (task, NULL); w++)
    add_wave (sc_scene_get_wave (scene, w), scene->settings.k, grid, values, task);
  return sc_task_check (task, error);
}
