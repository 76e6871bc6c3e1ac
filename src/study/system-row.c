#include "study/system-row.h"

#include "bem/entries.h"

void
sc_system_row_fill (const ScResult *result, const ScWindows *windows, int row,
                    double complex *entries) {
  const ScMesh *mesh = result->mesh;
  ScIntegrand integrand = sc_entries_get_integrand (mesh, row);
  if (windows == NULL) {
    sc_entries_fill (mesh, &integrand, (ScRun){ 0, mesh->size }, entries);
    return;
  }
  ScWindowShape shape = result->scene->settings.window;
  ScRowWindow window = { windows, row };
  integrand.weight = shape == SC_WINDOW_INTEGRATED ? sc_row_window_weigh : NULL;
  integrand.weight_data = &window;
  g_autofree float *weights = g_new (float, mesh->size);
  sc_windows_fill_row (windows, row, weights);
  memset (entries, 0, mesh->size * sizeof *entries);

  int run_count;
  const ScRun *runs = sc_pattern_get_runs (windows->pattern, row, &run_count);
  for (const ScRun *run = runs; run < runs + run_count; run++) {
    sc_entries_fill (mesh, &integrand, *run, entries + run->first);
    for (int j = run->first; shape == SC_WINDOW_SMOOTH && j < run->first + run->count; j++)
      entries[j] *= weights[j];
  }
}
