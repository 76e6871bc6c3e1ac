#include "app/preview.h"

#include "study/compression.h"

#include <omp.h>

gboolean
sc_preview_is_possible (const ScResult *previous, const ScScene *scene) {
  static const char *const tuning[] = { "xi", "T", "threshold", "compare", NULL };
  return previous != NULL && previous->windows != NULL &&
         !sc_placement_is_geometric (previous->report->placement) &&
         scene->settings.xi != SC_XI_AUTO && sc_scene_matches (previous->scene, scene, tuning);
}

static void
clear_preview (gpointer data) {
  ScPreview *preview = data;
  sc_unref (preview->scene);
  sc_unref (preview->previous);
}

ScPreview *
sc_preview_new (const ScResult *previous, const ScScene *scene, guint serial) {
  ScPreview *preview = sc_shared_new (sizeof (ScPreview), clear_preview);
  *preview = (ScPreview){ sc_ref (scene), sc_ref (previous), serial };
  return preview;
}

gpointer
sc_preview_compute (gconstpointer data, GError **error) {
  const ScPreview *preview = data;
  const ScResult *previous = preview->previous;
  const ScSettings *settings = &preview->scene->settings;
  /* On this thread alone: the worker has the cores, and a second team would wait for them. */
  int threads = omp_get_max_threads ();
  omp_set_num_threads (1);
  g_autoptr (ScPlateaus) plateaus = sc_correlation_threshold (previous->correlation, settings->xi,
                                                              settings->threshold, NULL, error);
  g_autoptr (ScWindows) windows =
      sc_compression_new_windows (previous->mesh, plateaus, settings, NULL, error);
  omp_set_num_threads (threads);
  return windows != NULL ? sc_result_new (preview->scene, previous->mesh, previous->correlation,
                                          windows, settings->xi)
                         : NULL;
}
