#include "study/field-image.h"

#include <stdlib.h>

#define MARGIN 3 /* samples beyond the viewport */
#define RANGE_SAMPLES 4001
#define RANGE_QUANTILE 0.97

static const struct {
  double pixels_per_sample, most_samples, most_kernel_values;
} qualities[] = { { 4, 3e5, 1e8 }, { 1, 2.5e6, 3e9 } };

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
  image->grid = (ScGrid){ sc_point_along (box.min, (ScPoint){ 1, 1 }, -MARGIN * spacing), spacing,
                          (int) ((box.max.x - box.min.x) / spacing) + 2 * MARGIN + 2,
                          (int) ((box.max.y - box.min.y) / spacing) + 2 * MARGIN + 2 };
  image->values = g_new0 (float complex, (size_t) image->grid.columns * image->grid.rows);
  return image;
}

static ScFieldImage *
sample_on_grid (const ScScene *incident, const ScField *field, ScBox box, double spacing,
                ScTask *task, GError **error) {
  g_autoptr (ScFieldImage) image = new_image (box, spacing);
  const ScGrid *grid = &image->grid;
  if (!sc_field_grid_evaluate (field, grid, image->values, task, error))
    return NULL;
#pragma omp parallel for schedule(dynamic)
  for (int row = 0; row < grid->rows; row++)
    for (int column = 0; column < grid->columns && sc_task_check (task, NULL); column++)
      image->values[(size_t) row * grid->columns + column] +=
          (float complex) sc_incident_field (incident, sc_grid_get_point (grid, column, row));
  return sc_task_check (task, error) ? g_steal_pointer (&image) : NULL;
}

/* One point at random in each cell: on a regular grid, fringes would alias into false ones. */
static ScFieldImage *
sample_at_random (const ScScene *incident, const ScField *field, ScBox box, double spacing,
                  ScTask *task, GError **error) {
  g_autoptr (ScFieldImage) image = new_image (box, spacing);
  const ScGrid *grid = &image->grid;
  sc_task_begin (task, SC_PHASE_FIELD, grid->rows * grid->columns);
#pragma omp parallel for schedule(dynamic)
  for (int row = 0; row < grid->rows; row++) {
    g_autoptr (GRand) random = g_rand_new_with_seed (row);
    for (int column = 0; column < grid->columns && sc_task_step (task); column++) {
      double x = column + g_rand_double (random) - 0.5, y = row + g_rand_double (random) - 0.5;
      ScTarget target = { .point = sc_grid_get_point (grid, x, y) };
      image->values[(size_t) row * grid->columns + column] =
          (float complex) (sc_incident_field (incident, target.point) +
                           sc_field_evaluate (field, target, SC_PRECISION_SINGLE));
    }
  }
  return sc_task_check (task, error) ? g_steal_pointer (&image) : NULL;
}

/* The mean of |u|² under a tent that reaches `radius` samples. */
static double
mean_square (const ScFieldImage *fine, double x, double y, double radius) {
  double sum = 0, total = 0;
  for (int row = MAX (0, (int) ceil (y - radius)); row < MIN (fine->grid.rows, y + radius); row++)
    for (int column = MAX (0, (int) ceil (x - radius));
         column < MIN (fine->grid.columns, x + radius); column++) {
      double complex value = fine->values[(size_t) row * fine->grid.columns + column];
      double weight = (radius - fabs (row - y)) * (radius - fabs (column - x));
      sum += weight * creal (value * conj (value));
      total += weight;
    }
  return total > 0 ? sum / total : 0;
}

/* Three samples span a wavelength; random ones need more to even out their speckle. */
static ScFieldImage *
average (const ScFieldImage *fine, ScViewport viewport, gboolean random) {
  ScFieldImage *image = new_image (viewport.box, MAX (viewport.pixel, fine->grid.spacing));
  const ScGrid *grid = &image->grid;
  double radius = MAX (random ? 5 : 3, 1.5 * grid->spacing / fine->grid.spacing);
#pragma omp parallel for
  for (int row = 0; row < grid->rows; row++)
    for (int column = 0; column < grid->columns; column++) {
      ScPoint offset = sc_point_minus (sc_grid_get_point (grid, column, row), fine->grid.origin);
      double x = CLAMP (offset.x / fine->grid.spacing, 0, fine->grid.columns - 1);
      double y = CLAMP (offset.y / fine->grid.spacing, 0, fine->grid.rows - 1);
      image->values[(size_t) row * grid->columns + column] =
          (float) sqrt (mean_square (fine, x, y, radius));
    }
  return image;
}

static int
compare_floats (const void *a, const void *b) {
  float first = *(const float *) a, second = *(const float *) b;
  return (first > second) - (first < second);
}

/* Rounded up, so that the colours hold still while a slider moves. */
static double
find_range (const ScFieldImage *image) {
  static const double steps[] = { 1.05, 1.5, 2.1, 2.5, 3, 4, 5, 6, 8, 10.5 };
  size_t count = (size_t) image->grid.columns * image->grid.rows;
  float amplitudes[RANGE_SAMPLES];
  for (size_t i = 0; i < RANGE_SAMPLES; i++)
    amplitudes[i] = cabsf (image->values[i * count / RANGE_SAMPLES]);
  qsort (amplitudes, RANGE_SAMPLES, sizeof *amplitudes, compare_floats);
  double typical = amplitudes[(int) (RANGE_QUANTILE * RANGE_SAMPLES)];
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
  /* A smooth field is interpolated well enough from every other pixel. */
  spacing = MAX (spacing, MIN (2 * viewport.pixel, widest / 3));
  gboolean resolved = viewport.pixel <= widest;

  g_autoptr (ScFieldImage) image = NULL;
  if (resolved || finest <= widest) {
    image = sample_on_grid (incident, field, viewport.box, MIN (MAX (spacing, finest), widest),
                            task, error);
  } else {
    double affordable = qualities[quality].most_kernel_values / (sc_field_get_cost (field) + 500);
    image =
        sample_at_random (incident, field, viewport.box,
                          MAX (spacing, sqrt (area_of (viewport.box) / affordable)), task, error);
  }
  if (image == NULL)
    return NULL;
  ScFieldImage *shown =
      resolved ? g_steal_pointer (&image) : average (image, viewport, finest > widest);
  shown->resolved = resolved;
  shown->part = viewport.part;
  shown->source = viewport.source;
  shown->range = find_range (shown);
  return shown;
}
