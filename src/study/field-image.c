#include "study/field-image.h"

#include "bem/field-sum.h"
#include "bem/incident-sum.h"

#include <stdlib.h>

#define MARGIN 3 /* samples beyond the viewport */
#define RANGE_SAMPLES 4001
#define RANGE_QUANTILE 0.97
#define BEAM_QUANTILE 0.992 /* a beam may light only a small part of the picture */

#define MOST_RANDOM_SAMPLES 4 /* along the side of a pixel */

static const struct {
  double pixels_per_sample, most_samples;
} qualities[] = { { 4, 3e5 }, { 1, 2.5e6 } };

static void
clear_image (gpointer data) {
  g_free (((ScFieldImage *) data)->values);
}

static double
area_of (ScBox box) {
  return (box.max.x - box.min.x) * (box.max.y - box.min.y);
}

static ScFieldImage *
new_image (ScBox box, double spacing) {
  ScFieldImage *image = sc_shared_new (sizeof (ScFieldImage), clear_image);
  image->grid = (ScGrid){ sc_point_along (box.min, (ScPoint){ 1, 1 }, (0.5 - MARGIN) * spacing),
                          spacing, (int) ((box.max.x - box.min.x) / spacing) + 2 * MARGIN + 2,
                          (int) ((box.max.y - box.min.y) / spacing) + 2 * MARGIN + 2 };
  image->values = g_new0 (float complex, (size_t) image->grid.columns * image->grid.rows);
  return image;
}

static ScFieldImage *
sample_on_grid (const ScScene *incident, const ScField *field, ScBox box, double spacing,
                ScTask *task, GError **error) {
  g_autoptr (ScFieldImage) image = new_image (box, spacing);
  const ScGrid *grid = &image->grid;
  if (!sc_field_grid_evaluate (field, grid, image->values, task, error) ||
      !sc_incident_add_on_grid (incident, grid, image->values, task, error))
    return NULL;
  return g_steal_pointer (&image);
}

/* One point at random in each cell: on a regular grid, fringes would alias into false ones. */
static ScFieldImage *
sample_at_random (const ScScene *incident, const ScField *field, ScBox box, double spacing,
                  ScTask *task, GError **error) {
  g_autoptr (ScFieldImage) image = new_image (box, spacing);
  const ScGrid *grid = &image->grid;
  int count = grid->columns * grid->rows;
  g_autofree double *x = g_new (double, count), *y = g_new (double, count);
#pragma omp parallel for
  for (int row = 0; row < grid->rows; row++) {
    g_autoptr (GRand) random = g_rand_new_with_seed (row);
    for (int column = 0; column < grid->columns; column++) {
      guint32 bits = g_rand_int (random);
      ScPoint point = sc_grid_get_point (grid, column + (bits & 0xffff) / 65536.0 - 0.5,
                                         row + (bits >> 16) / 65536.0 - 0.5);
      x[row * grid->columns + column] = point.x;
      y[row * grid->columns + column] = point.y;
    }
  }
  if (!sc_field_sum (field, x, y, count, image->values, task, error) ||
      !sc_incident_add_at_points (incident, x, y, count, image->values, task, error))
    return NULL;
  return g_steal_pointer (&image);
}

/* The weights of the samples under a tent that reaches `radius` samples. They add up to 1. */
static ScRun
pitch_tent (double place, double radius, int count, double *weights) {
  place = CLAMP (place, 0, count - 1);
  int first = MAX (0, (int) ceil (place - radius));
  ScRun run = { first, MIN (count, (int) ceil (place + radius)) - first };
  double total = 0;
  for (int i = 0; i < run.count; i++)
    total += weights[i] = radius - fabs (first + i - place);
  for (int i = 0; i < run.count; i++)
    weights[i] /= total;
  return run;
}

/* A row of root-mean-square amplitudes. */
static void
average_row (const ScFieldImage *fine, double radius, ScFieldImage *image, int row) {
  const ScGrid *from = &fine->grid;
  g_autofree double *weights = g_new0 (double, (size_t) (2 * radius) + 2);
  g_autofree double *squares = g_new0 (double, from->columns);
  ScPoint start = sc_point_minus (sc_grid_get_point (&image->grid, 0, row), from->origin);
  ScRun rows = pitch_tent (start.y / from->spacing, radius, from->rows, weights);
  for (int i = 0; i < rows.count; i++)
    for (int column = 0; column < from->columns; column++) {
      double complex value = fine->values[(size_t) (rows.first + i) * from->columns + column];
      squares[column] +=
          weights[i] * (creal (value) * creal (value) + cimag (value) * cimag (value));
    }
  for (int column = 0; column < image->grid.columns; column++) {
    double place = (start.x + column * image->grid.spacing) / from->spacing, sum = 0;
    ScRun columns = pitch_tent (place, radius, from->columns, weights);
    for (int i = 0; i < columns.count; i++)
      sum += weights[i] * squares[columns.first + i];
    image->values[(size_t) row * image->grid.columns + column] = (float) sqrt (sum);
  }
}

/* Three samples span a wavelength; random ones need more to even out their speckle. */
static ScFieldImage *
average (const ScFieldImage *fine, ScViewport viewport, gboolean random) {
  ScFieldImage *image = new_image (viewport.box, MAX (viewport.pixel, fine->grid.spacing));
  double radius = MAX (random ? 6 : 3, 1.5 * image->grid.spacing / fine->grid.spacing);
#pragma omp parallel for
  for (int row = 0; row < image->grid.rows; row++)
    average_row (fine, radius, image, row);
  return image;
}

static int
compare_floats (const void *a, const void *b) {
  float first = *(const float *) a, second = *(const float *) b;
  return (first > second) - (first < second);
}

/* Rounded up, so that the colours hold still while a slider moves. */
static double
find_range (const ScFieldImage *image, const ScScene *scene) {
  static const double steps[] = { 1.05, 1.5, 2.1, 2.5, 3, 4, 5, 6, 8, 10.5 };
  size_t count = (size_t) image->grid.columns * image->grid.rows;
  float amplitudes[RANGE_SAMPLES];
  for (size_t i = 0; i < RANGE_SAMPLES; i++)
    amplitudes[i] = cabsf (image->values[i * count / RANGE_SAMPLES]);
  qsort (amplitudes, RANGE_SAMPLES, sizeof *amplitudes, compare_floats);
  double quantile = RANGE_QUANTILE;
  for (guint w = 0; w < scene->waves->len; w++)
    if (sc_scene_get_wave (scene, w)->type == SC_WAVE_BEAM)
      quantile = BEAM_QUANTILE;
  double typical = amplitudes[(int) (quantile * RANGE_SAMPLES)];
  if (!(typical > 0) || isinf (typical))
    return 1;
  double decade = pow (10, floor (log10 (typical)));
  size_t step = 0;
  while (step + 1 < G_N_ELEMENTS (steps) && steps[step] * decade < typical)
    step++;
  return steps[step] * decade;
}

ScField *
sc_field_image_new_field (const ScResult *result, ScViewport viewport, ScScene **incident) {
  gboolean difference = viewport.source == SC_FIELD_DIFFERENCE;
  *incident = sc_scene_copy (result->scene);
  if (difference || viewport.part == SC_FIELD_SCATTERED)
    g_array_set_size ((*incident)->waves, 0);
  g_autoptr (ScVector) density = sc_vector_new (result->mesh->size);
  for (int j = 0; (difference || viewport.part != SC_FIELD_INCIDENT) && j < density->length; j++)
    density->values[j] =
        (viewport.source == SC_FIELD_DENSE ? result->dense_density : result->density)->values[j] -
        (difference ? result->dense_density->values[j] : 0);
  return sc_field_new (result->mesh, density);
}

ScFieldImage *
sc_field_image_new (const ScResult *result, ScViewport viewport, ScFieldQuality quality,
                    ScTask *task, GError **error) {
  if (result->dense_density == NULL)
    viewport.source = SC_FIELD_COMPRESSED;
  g_autoptr (ScScene) incident = NULL;
  g_autoptr (ScField) field = sc_field_image_new_field (result, viewport, &incident);
  double widest = 2 * G_PI / result->mesh->k / SC_GRID_POINTS_PER_WAVELENGTH;
  double finest = sqrt (area_of (viewport.box) / qualities[quality].most_samples);
  double spacing = qualities[quality].pixels_per_sample * viewport.pixel;
  gboolean resolved = viewport.pixel <= widest;

  g_autoptr (ScFieldImage) image = NULL;
  if (resolved || finest <= widest)
    image = sample_on_grid (incident, field, viewport.box, MIN (MAX (spacing, finest), widest),
                            task, error);
  else
    image = sample_at_random (
        incident, field, viewport.box,
        MAX (quality == SC_FIELD_SHARP ? spacing / MOST_RANDOM_SAMPLES : spacing, finest), task,
        error);
  if (image == NULL)
    return NULL;
  ScFieldImage *shown =
      resolved ? g_steal_pointer (&image) : average (image, viewport, finest > widest);
  shown->resolved = resolved;
  shown->part = viewport.part;
  shown->source = viewport.source;
  shown->range = find_range (shown, result->scene);
  return shown;
}
