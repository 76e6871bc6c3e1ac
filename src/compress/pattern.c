#include "compress/pattern.h"

static void
clear_pattern (gpointer data) {
  ScPattern *pattern = data;
  for (int row = 0; row < pattern->size; row++)
    g_clear_pointer (&pattern->runs[row], g_array_unref);
  g_free (pattern->runs);
  g_free (pattern->offsets);
}

static int
compare_runs (gconstpointer a, gconstpointer b) {
  return ((const ScRun *) a)->first - ((const ScRun *) b)->first;
}

static void
set_rows (ScPattern *pattern, ScRun rows, GArray *loose) {
  g_array_sort (loose, compare_runs);
  g_autoptr (GArray) runs = g_array_new (FALSE, FALSE, sizeof (ScRun));
  for (guint r = 0; r < loose->len; r++)
    sc_runs_append (runs, g_array_index (loose, ScRun, r));
  size_t count = 0;
  for (guint r = 0; r < runs->len; r++)
    count += g_array_index (runs, ScRun, r).count;
  for (int row = rows.first; row < rows.first + rows.count; row++) {
    pattern->runs[row] = g_array_ref (runs);
    pattern->offsets[row + 1] = count;
  }
}

ScPattern *
sc_pattern_new_in_strips (int size, const GArray *strips, ScRunsFunc list_runs, gconstpointer data,
                          ScTask *task, GError **error) {
  g_autoptr (ScPattern) pattern = sc_shared_new (sizeof (ScPattern), clear_pattern);
  pattern->size = size;
  pattern->runs = g_new0 (GArray *, size);
  pattern->offsets = g_new0 (size_t, size + 1);
  int count = strips != NULL ? (int) strips->len : size;
  sc_task_begin (task, SC_PHASE_WINDOWS, count);
#pragma omp parallel
  {
    g_autoptr (GArray) loose = g_array_new (FALSE, FALSE, sizeof (ScRun));
#pragma omp for schedule(dynamic, 64)
    for (int s = 0; s < count; s++) {
      if (!sc_task_step (task))
        continue;
      ScRun rows = strips != NULL ? g_array_index (strips, ScRun, s) : (ScRun){ s, 1 };
      g_array_set_size (loose, 0);
      list_runs (rows.first, loose, data);
      set_rows (pattern, rows, loose);
    }
  }
  for (int row = 0; row < size; row++)
    pattern->offsets[row + 1] += pattern->offsets[row];
  return sc_task_check (task, error) ? g_steal_pointer (&pattern) : NULL;
}

ScPattern *
sc_pattern_new (int size, ScRunsFunc list_runs, gconstpointer data, ScTask *task, GError **error) {
  return sc_pattern_new_in_strips (size, NULL, list_runs, data, task, error);
}

static void
list_whole_row (int row, GArray *runs, gconstpointer size) {
  sc_runs_append (runs, (ScRun){ 0, *(const int *) size });
}

ScPattern *
sc_pattern_new_full (int size) {
  return sc_pattern_new (size, list_whole_row, &size, NULL, NULL);
}

double
sc_pattern_get_fraction (const ScPattern *pattern) {
  double size = pattern->size;
  return size > 0 ? (double) pattern->offsets[pattern->size] / (size * size) : 1;
}

gboolean
sc_pattern_contains (const ScPattern *pattern, int row, int column) {
  int low = 0, high;
  const ScRun *runs = sc_pattern_get_runs (pattern, row, &high);
  while (low < high) {
    int middle = (low + high) / 2;
    if (column < runs[middle].first)
      high = middle;
    else if (column >= runs[middle].first + runs[middle].count)
      low = middle + 1;
    else
      return TRUE;
  }
  return FALSE;
}
