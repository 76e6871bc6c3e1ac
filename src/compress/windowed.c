#include "compress/windowed.h"

#include "bem/far-entries.h"
#include "compress/product.h"

static void
compute_run (const ScRowWindow *window, gboolean integrated, ScRun run, ScPlanes entries) {
  ScIntegrand integrand = sc_entries_get_integrand (window->windows->mesh, window->row);
  integrand.precision = SC_PRECISION_SINGLE;
  integrand.weight = integrated ? sc_row_window_weigh : NULL;
  integrand.weight_data = window;
  sc_entries_fill_single (window->windows->mesh, &integrand, run, entries);
}

void
sc_windowed_matrix_fill (ScMatrix *matrix, const ScWindows *windows, ScWindowShape shape,
                         const ScMatrix *source, ScTask *task) {
  if (shape == SC_WINDOW_INTEGRATED && source != NULL) {
    if (sc_pattern_get_fraction (source->pattern) == 1)
      source = NULL;
    else
      shape = SC_WINDOW_SMOOTH;
  }

  sc_task_begin (task, SC_PHASE_COMPRESSION, matrix->size);
#pragma omp parallel
  {
    g_autofree float *weights = g_new (float, 2 * (size_t) matrix->size);
    ScWindowMemo memo = { weights + matrix->size, NULL };

#pragma omp for schedule(dynamic, 64)
    for (int row = 0; row < matrix->size; row++) {
      if (!sc_task_step (task))
        continue;
      int run_count;
      const ScRun *runs = sc_pattern_get_runs (matrix->pattern, row, &run_count);
      float *re, *im;
      sc_matrix_get_storage (matrix, row, &re, &im);
      if (shape == SC_WINDOW_SMOOTH)
        sc_windows_fill_next_row (windows, row, &memo, weights);
      for (int r = 0, passed = 0; r < run_count; passed += runs[r++].count) {
        if (source != NULL)
          sc_matrix_read (source, row, runs[r], re + passed, im + passed);
        else
          compute_run (&(ScRowWindow){ windows, row }, shape == SC_WINDOW_INTEGRATED, runs[r],
                       (ScPlanes){ re + passed, im + passed });
        if (shape == SC_WINDOW_SMOOTH)
          sc_tile_kernel_get ()->weigh (weights + runs[r].first, runs[r].count,
                                        (ScPlanes){ re + passed, im + passed });
      }
    }
  }
}

ScMatrix *
sc_windowed_matrix_new (const ScWindows *windows, ScWindowShape shape, const ScMatrix *source,
                        ScTask *task, GError **error) {
  g_autoptr (ScMatrix) matrix = sc_matrix_new (windows->pattern, error);
  if (matrix == NULL)
    return NULL;
  sc_windowed_matrix_fill (matrix, windows, shape, source, task);
  return sc_task_check (task, error) ? g_steal_pointer (&matrix) : NULL;
}

void
sc_windowed_apply_tiles (const ScWindows *windows, ScWindowShape shape, const ScTiles *source,
                         const double complex *x, double complex *y, ScTask *task) {
#pragma omp parallel for schedule(dynamic)
  for (int s = 0; s < source->strip_count; s++) {
    if (!sc_task_check (task, NULL))
      continue;
    g_autofree float *weights = g_new (float, source->size);
    g_autofree float *floats = sc_product_new_planes (x, source->size);
    ScPlanes weighted = sc_product_get_planes (floats, source->size);
    sc_windows_fill_whole_row (windows, shape, source->strips[s].rows.first, weights);
    sc_tile_kernel_get ()->weigh (weights, source->size, weighted);
    sc_strip_apply (&source->strips[s], weighted, y);
  }
}
