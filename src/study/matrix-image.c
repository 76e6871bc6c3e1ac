#include "study/matrix-image.h"

#include "bem/entries.h"

#define MOST_ROWS_PER_PIXEL 4 /* windows change slowly from row to row */

void
sc_matrix_image_fill_weights (const ScResult *result, int row, float *weights) {
  if (result->windows != NULL)
    sc_windows_fill_whole_row (result->windows, result->scene->settings.window, row, weights);
  for (int j = 0; result->windows == NULL && j < result->mesh->size; j++)
    weights[j] = 1;
}

ScRun
sc_pixel_get_span (int pixel, int side, double from, double to, int size) {
  double step = (to - from) / side, start = from + pixel * step;
  int first = (int) CLAMP (step > 1 ? ceil (start - 1e-9) : start + step / 2, 0, size - 1);
  int end = (int) MIN (ceil (start + step - 1e-9), size);
  return (ScRun){ first, step > 1 ? MAX (1, end - first) : 1 };
}

double complex
sc_matrix_image_get_entry (const ScResult *result, int row, int column) {
  ScIntegrand integrand = sc_entries_get_integrand (result->mesh, row);
  double complex entry;
  sc_entries_fill (result->mesh, &integrand, (ScRun){ column, 1 }, &entry);
  return entry;
}

static void
fill_row (const ScResult *result, ScMatrixQuantity quantity, int row, ScRun columns,
          double complex *entries, float *values) {
  if (quantity == SC_MATRIX_WEIGHT || quantity == SC_MATRIX_COMPRESSED_REAL)
    sc_matrix_image_fill_weights (result, row, values);
  if (quantity == SC_MATRIX_WEIGHT)
    return;
  ScIntegrand integrand = sc_entries_get_integrand (result->mesh, row);
  integrand.precision = SC_PRECISION_SINGLE;
  sc_entries_fill (result->mesh, &integrand, columns, entries);
  for (int j = 0; j < columns.count; j++) {
    float *value = &values[columns.first + j];
    ScPoint entry = { creal (entries[j]), cimag (entries[j]) };
    *value = (float) (quantity == SC_MATRIX_MAGNITUDE ? sc_point_length (entry)
                      : quantity == SC_MATRIX_REAL    ? entry.x
                                                      : entry.x * *value);
  }
}

static float
reduce (const float *values, ScRun span, gboolean by_mean) {
  float result = 0;
  for (int j = span.first; j < span.first + span.count; j++)
    result = by_mean ? result + values[j] : fabsf (values[j]) > fabsf (result) ? values[j] : result;
  return by_mean ? result / (float) span.count : result;
}

void
sc_matrix_image_fill (const ScResult *result, ScMatrixQuantity quantity, ScBox region, int side,
                      float *pixels) {
  int size = result->mesh->size;
  gboolean by_mean = quantity == SC_MATRIX_WEIGHT;
  g_autofree ScRun *spans = g_new0 (ScRun, side);
  for (int x = 0; x < side; x++)
    spans[x] = sc_pixel_get_span (x, side, region.min.x, region.max.x, size);
  ScRun columns = sc_run_cover (spans[0], spans[side - 1]);
  g_autofree float *values = g_new0 (float, size);
  g_autofree double complex *entries = g_new (double complex, columns.count);
  g_autofree float *mean = g_new0 (float, size);

  for (int y = 0, filled = -1; y < side; y++) {
    ScRun rows = sc_pixel_get_span (y, side, region.min.y, region.max.y, size);
    int samples = by_mean ? MIN (rows.count, MOST_ROWS_PER_PIXEL) : 1;
    memset (mean + columns.first, 0, columns.count * sizeof *mean);
    for (int i = 0; i < samples; i++) {
      int row = rows.first + (2 * i + 1) * rows.count / (2 * samples);
      if (row != filled)
        fill_row (result, quantity, row, columns, entries, values);
      filled = row;
      for (int j = columns.first; j < columns.first + columns.count; j++)
        mean[j] += values[j] / (float) samples;
    }
    for (int x = 0; x < side; x++)
      pixels[(size_t) y * side + x] = reduce (mean, spans[x], by_mean);
  }
}
