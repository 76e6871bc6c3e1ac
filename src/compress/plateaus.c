#include "compress/plateaus.h"

static void
clear_plateaus (gpointer data) {
  ScPlateaus *plateaus = data;
  for (int row = 0; row < plateaus->rows->count; row++)
    g_clear_pointer (&plateaus->of_row[row], g_array_unref);
  g_free (plateaus->of_row);
  sc_unref (plateaus->rows);
}

static void
collect (const ScSample *centres, const guint8 *keep, int count, GArray *plateaus) {
  const guint8 *gap = memchr (keep, FALSE, count);
  if (gap == NULL) {
    ScPlateau all = { centres[0].obstacle, -INFINITY, INFINITY };
    g_array_append_val (plateaus, all);
    return;
  }
  /* One lap from a gap, so that no plateau is cut at the seam. */
  gboolean open = FALSE;
  for (int step = (int) (gap - keep), end = step + count; step < end; step++) {
    int lap = step >= count, q = step - lap * count;
    double s = centres[q].parameter + lap;
    if (keep[q] && open) {
      g_array_index (plateaus, ScPlateau, plateaus->len - 1).to = s;
    } else if (keep[q]) {
      ScPlateau plateau = { centres[q].obstacle, s, s };
      g_array_append_val (plateaus, plateau);
    }
    open = keep[q];
  }
}

ScPlateaus *
sc_plateaus_new (const ScSamples *rows, const ScSamples *centres, ScKeepFunc decide,
                 gconstpointer data, ScTask *task, GError **error) {
  g_autoptr (ScPlateaus) plateaus = sc_shared_new (sizeof (ScPlateaus), clear_plateaus);
  plateaus->rows = sc_ref (rows);
  plateaus->of_row = g_new0 (GArray *, rows->count);
  sc_task_begin (task, SC_PHASE_WINDOWS, rows->count);
#pragma omp parallel for schedule(dynamic, 8)
  for (int row = 0; row < rows->count; row++) {
    if (!sc_task_step (task))
      continue;
    g_autofree guint8 *keep = g_new (guint8, centres->count);
    decide (row, keep, data);
    plateaus->of_row[row] = g_array_new (FALSE, FALSE, sizeof (ScPlateau));
    for (int o = 0; o < centres->obstacle_count; o++) {
      ScRun run = sc_samples_get_run (centres, o);
      collect (centres->samples + run.first, keep + run.first, run.count, plateaus->of_row[row]);
    }
  }
  return sc_task_check (task, error) ? g_steal_pointer (&plateaus) : NULL;
}
