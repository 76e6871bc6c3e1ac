/* Messages and progress, on standard error. */
#include "cli/cli.h"

#include <unistd.h>

#define BAR_WIDTH 24
#define REDRAW_MICROSECONDS 100000

struct ScProgress {
  ScTask *task;
  char *prefix;
  GAsyncQueue *finished;
  GThread *thread;
};

ScExit
sc_cli_fail (const GError *error) {
  g_printerr ("scatterscope-cli: %s\n", error->message);
  gboolean failed = g_error_matches (error, SC_ERROR, SC_ERROR_FAILED);
  return failed ? SC_EXIT_FAILED : SC_EXIT_REFUSED;
}

void
sc_cli_warn (const GPtrArray *warnings, guint first, const char *prefix) {
  for (guint i = first; i < warnings->len; i++)
    g_printerr (_ ("scatterscope-cli: warning: %s%s\n"), prefix, (const char *) warnings->pdata[i]);
}

static gpointer
draw_until_finished (gpointer data) {
  ScProgress *progress = data;
  while (g_async_queue_timeout_pop (progress->finished, REDRAW_MICROSECONDS) == NULL) {
    g_autofree char *bar =
        g_strnfill ((gsize) (BAR_WIDTH * sc_task_get_fraction (progress->task)), '#');
    g_printerr (SC_CLI_ERASE_LINE "[%-*s] %s%s", BAR_WIDTH, bar, progress->prefix,
                sc_phase_get_label (sc_task_get_phase (progress->task)));
  }
  g_printerr (SC_CLI_ERASE_LINE);
  return NULL;
}

ScProgress *
sc_progress_new (ScTask *task, const char *prefix) {
  if (!isatty (STDERR_FILENO))
    return NULL;
  ScProgress *progress = g_new (ScProgress, 1);
  *progress = (ScProgress){ sc_ref (task), g_strdup (prefix), g_async_queue_new (), NULL };
  progress->thread = g_thread_new ("progress", draw_until_finished, progress);
  return progress;
}

void
sc_progress_free (ScProgress *progress) {
  g_async_queue_push (progress->finished, progress);
  g_thread_join (progress->thread);
  g_async_queue_unref (progress->finished);
  g_free (progress->prefix);
  sc_unref (progress->task);
  g_free (progress);
}

ScResult *
sc_cli_solve (ScStudy *study, const ScScene *scene, const char *prefix, GError **error) {
  g_autoptr (ScTask) task = sc_task_new ();
  G_GNUC_UNUSED g_autoptr (ScProgress) progress = sc_progress_new (task, prefix);
  return sc_study_solve (study, scene, NULL, NULL, task, error);
}
