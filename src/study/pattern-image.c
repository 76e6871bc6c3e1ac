#include "study/pattern-image.h"

#define MOST_ROWS_PER_PIXEL 4 /* windows change slowly from row to row */

static gboolean
is_unweighted (const ScResult *result) {
  return result->scene->settings.window == SC_WINDOW_BLOCK;
}

/* The first of the indices that a pixel covers. */
static int
first_index (int pixel, int side, int size) {
  return (int) (((gint64) pixel * size + side - 1) / side);
}

static void
add_row (const ScResult *result, int row, float share, float *weights, float *pixels, int side) {
  int size = result->mesh->size, run_count;
  const ScRun *runs = sc_pattern_get_runs (result->windows->pattern, row, &run_count);
  sc_windows_fill_row (result->windows, row, weights);
  for (int r = 0; r < run_count; r++)
    for (int column = runs[r].first, end = column + runs[r].count; column < end;) {
      int pixel = (int) ((gint64) column * side / size), next = first_index (pixel + 1, side, size);
      float sum = 0;
      for (; column < MIN (next, end); column++)
        sum += is_unweighted (result) ? 1 : weights[column];
      pixels[pixel] += share * sum / (float) (next - first_index (pixel, side, size));
    }
}

ScPatternImage *
sc_pattern_image_new (const ScResult *result, int side) {
  int size = result->mesh->size;
  side = MAX (1, MIN (side, size));
  ScPatternImage *image =
      sc_shared_new (sizeof (ScPatternImage) + sizeof (float) * side * side, NULL);
  image->side = side;
  if (result->windows == NULL) {
    for (int i = 0; i < side * side; i++)
      image->weights[i] = 1;
    return image;
  }
  g_autofree float *weights = g_new (float, size);
  for (int y = 0; y < side; y++) {
    int first = first_index (y, side, size), count = first_index (y + 1, side, size) - first;
    int samples = MIN (count, MOST_ROWS_PER_PIXEL);
    for (int i = 0; i < samples; i++)
      add_row (result, first + (2 * i + 1) * count / (2 * samples), 1 / (float) samples, weights,
               image->weights + (size_t) y * side, side);
  }
  return image;
}

double
sc_pattern_image_get_weight (const ScResult *result, int row, int column) {
  if (result->windows == NULL)
    return 1;
  if (is_unweighted (result))
    return sc_pattern_contains (result->windows->pattern, row, column);
  const ScBoundary *boundary = sc_mesh_find_boundary (result->mesh, column);
  return sc_windows_evaluate (result->windows, row, boundary, column - boundary->first);
}
