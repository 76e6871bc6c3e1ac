/* Never losing work: saving, asking before changes are discarded, and the copy kept for a crash. */
#include "app/window-private.h"

#include "app/chore.h"
#include "app/dialogs.h"
#include "formats/scene-writer.h"

#define RECOVERY_DELAY_MS 1000

static void
clear_successor (gpointer data) {
  ScSuccessor *successor = data;
  sc_unref (successor->scene);
  g_free (successor->path);
  g_free (successor->remark);
}

static ScSuccessor *
copy_successor (ScSuccessor from) {
  ScSuccessor *copy = sc_shared_new (sizeof (ScSuccessor), clear_successor);
  *copy = (ScSuccessor){ sc_ref (from.scene), g_strdup (from.path), from.unsaved,
                         g_strdup (from.remark) };
  return copy;
}

static void
make_way (ScWindow *self) {
  ScSuccessor *next = g_steal_pointer (&self->successor);
  if (next != NULL && next->scene == NULL) {
    gtk_window_destroy (GTK_WINDOW (self));
  } else if (next != NULL) {
    self->has_scene = TRUE;
    sc_document_open (self->document, next->scene, next->path);
    if (g_str_equal (gtk_stack_get_visible_child_name (self->pages), "gallery"))
      gtk_stack_set_visible_child_name (self->pages, "explore");
    if (next->unsaved)
      sc_document_mark_saved (self->document, NULL, next->path);
    else if (next->path != NULL)
      sc_window_remember_file (next->path);
    sc_window_tell (self, next->remark, FALSE);
  }
  sc_unref (next);
}

static gpointer
write_scene (gconstpointer input, GError **error) {
  const ScSuccessor *file = input;
  return sc_scene_save (file->scene, file->path, error) ? sc_ref (file) : NULL;
}

static void
finish_saving (gpointer owner, gconstpointer input, gconstpointer saved, const GError *error) {
  ScWindow *self = owner;
  const ScSuccessor *file = input;
  self->saving = FALSE;
  if (self->worker == NULL)
    return;
  if (saved == NULL) {
    g_clear_pointer (&self->successor, sc_unref);
    sc_window_tell (self, error->message, TRUE);
    return;
  }
  sc_document_mark_saved (self->document, file->scene, file->path);
  sc_window_remember_file (file->path);
  ScSuccessor *waiting = g_steal_pointer (&self->successor);
  if (waiting != NULL)
    sc_window_succeed (self, *waiting);
  sc_unref (waiting);
}

static void
save_to (GtkWindow *window, const char *path) {
  ScWindow *self = SC_WINDOW (window);
  if (path == NULL)
    g_clear_pointer (&self->successor, sc_unref);
  if (path == NULL || self->saving)
    return;
  sc_entry_commit_focused (self);
  self->saving = TRUE;
  ScSuccessor *file = copy_successor ((ScSuccessor){
      .scene = (ScScene *) sc_document_get_scene (self->document), .path = (char *) path });
  sc_chore_run (self, write_scene, file, finish_saving);
  sc_unref (file);
}

static void
save_as (GSimpleAction *action, GVariant *unused, gpointer data) {
  ScWindow *self = data;
  sc_dialog_choose_file_to_save (GTK_WINDOW (self), sc_document_get_path (self->document),
                                 sc_document_get_scene (self->document)->title, save_to);
}

static void
save (GSimpleAction *action, GVariant *unused, gpointer data) {
  const char *path = sc_document_get_path (SC_WINDOW (data)->document);
  if (path != NULL)
    save_to (data, path);
  else
    save_as (NULL, NULL, data);
}

static void
answer_about_changes (GtkWindow *window, ScAnswer answer) {
  ScWindow *self = SC_WINDOW (window);
  self->asking = FALSE;
  if (answer == SC_ANSWER_KEEP)
    save (NULL, NULL, self);
  else if (answer == SC_ANSWER_DISCARD)
    make_way (self);
  else
    g_clear_pointer (&self->successor, sc_unref);
}

void
sc_window_succeed (ScWindow *self, ScSuccessor successor) {
  sc_entry_commit_focused (self);
  sc_unref (self->successor);
  self->successor = copy_successor (successor);
  if (self->saving || self->asking)
    return;
  self->asking = sc_document_is_modified (self->document);
  if (self->asking)
    sc_dialog_ask_to_save (GTK_WINDOW (self), sc_document_get_scene (self->document)->title,
                           answer_about_changes);
  else
    make_way (self);
}

static gboolean
on_close_request (ScWindow *self) {
  sc_entry_commit_focused (self);
  if (!self->saving && !sc_document_is_modified (self->document))
    return GDK_EVENT_PROPAGATE;
  sc_window_succeed (self, (ScSuccessor){ 0 });
  return GDK_EVENT_STOP;
}

static gboolean
update_recovery (gpointer data) {
  ScWindow *self = data;
  self->recovery_timer = 0;
  gboolean modified = sc_document_is_modified (self->document);
  sc_recovery_update (self->recovery, modified ? sc_document_get_scene (self->document) : NULL,
                      sc_document_get_path (self->document));
  return G_SOURCE_REMOVE;
}

static void
schedule_recovery (ScWindow *self) {
  if (self->recovery_timer == 0)
    self->recovery_timer = g_timeout_add (RECOVERY_DELAY_MS, update_recovery, self);
}

static void
answer_about_recovery (GtkWindow *window, ScAnswer answer) {
  ScWindow *self = SC_WINDOW (window);
  g_autoptr (ScRecovery) orphan = g_steal_pointer (&self->orphan);
  if (answer == SC_ANSWER_DISCARD)
    sc_recovery_discard (orphan);
  if (answer != SC_ANSWER_KEEP)
    return;
  /* A window that shows a file of its own keeps it. */
  ScWindow *target = self;
  if (self->reading || sc_document_get_path (self->document) != NULL ||
      sc_document_is_modified (self->document))
    target = sc_window_new (gtk_window_get_application (window));
  sc_window_succeed (target, (ScSuccessor){ (ScScene *) sc_recovery_get_scene (orphan),
                                            (char *) sc_recovery_get_path (orphan), TRUE, NULL });
  sc_recovery_discard (target->recovery);
  sc_assign (&target->recovery, orphan);
  gtk_window_present (GTK_WINDOW (target));
  sc_window_offer_recovery (self);
}

static gpointer
find_orphan (gconstpointer unused, GError **error) {
  return sc_recovery_find_orphan ();
}

static void
offer_orphan (gpointer owner, gconstpointer unused, gconstpointer orphan, const GError *error) {
  ScWindow *self = owner;
  if (orphan == NULL || self->worker == NULL)
    return;
  sc_assign (&self->orphan, orphan);
  sc_dialog_ask_to_restore (GTK_WINDOW (self), sc_recovery_get_scene (orphan)->title,
                            answer_about_recovery);
}

void
sc_window_offer_recovery (ScWindow *self) {
  sc_chore_run (self, find_orphan, NULL, offer_orphan);
}

void
sc_window_add_save_actions (ScWindow *self) {
  static const GActionEntry entries[] = { { .name = "save", .activate = save },
                                          { .name = "save-as", .activate = save_as } };
  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  self->recovery = sc_recovery_new ();
  sc_follow (self->document, "changed", schedule_recovery, self);
  g_signal_connect (self, "close-request", G_CALLBACK (on_close_request), NULL);
}
