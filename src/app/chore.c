#include "app/chore.h"

typedef struct {
  GWeakRef owner;
  ScChoreFunc work;
  ScChoreDoneFunc done;
  gpointer input, output;
  GError *error;
} Chore;

static int running; /* on the main thread */

gboolean
sc_chore_is_any_running (void) {
  return running > 0;
}

static void
run (GTask *task, gpointer source, gpointer data, GCancellable *cancellable) {
  Chore *chore = data;
  chore->output = chore->work (chore->input, &chore->error);
  g_task_return_boolean (task, TRUE);
}

static void
finish (GObject *source, GAsyncResult *result, gpointer data) {
  Chore *chore = data;
  running--;
  g_autoptr (GObject) owner = g_weak_ref_get (&chore->owner);
  if (owner != NULL)
    chore->done (owner, chore->input, chore->output, chore->error);
  g_weak_ref_clear (&chore->owner);
  sc_unref (chore->input);
  sc_unref (chore->output);
  g_clear_error (&chore->error);
  g_free (chore);
}

void
sc_chore_run (gpointer owner, ScChoreFunc work, gconstpointer input, ScChoreDoneFunc done) {
  Chore *chore = g_new (Chore, 1);
  *chore = (Chore){ .work = work, .done = done, .input = sc_ref (input) };
  g_weak_ref_init (&chore->owner, owner);
  g_autoptr (GTask) task = g_task_new (NULL, NULL, finish, chore);
  g_task_set_task_data (task, chore, NULL);
  running++;
  g_task_run_in_thread (task, run);
}
