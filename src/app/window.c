/* Building the window, and keeping its frame in step with the document. */
#include "app/window-private.h"

#include "app/dialogs.h"
#include "app/gallery-page.h"
#include "formats/gallery.h"
#include "formats/report-writer.h"

#define REMARK_SECONDS 12

G_DEFINE_FINAL_TYPE (ScWindow, sc_window, ADW_TYPE_APPLICATION_WINDOW)

static GSimpleAction *
find_action (ScWindow *self, const char *name) {
  return G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), name));
}

static gboolean
expire_notice (gpointer data) {
  ScWindow *self = data;
  self->notice_timer = 0;
  sc_notice_show (self->notice, (ScMessage){ 0 });
  return G_SOURCE_REMOVE;
}

void
sc_window_tell (ScWindow *self, const char *text, gboolean alarming) {
  g_clear_handle_id (&self->notice_timer, g_source_remove);
  if (g_strcmp0 (sc_notice_get_text (self->notice), text) != 0)
    sc_notice_show (self->notice, (ScMessage){ 0 });
  sc_notice_show (self->notice, (ScMessage){ .text = text, .alarming = alarming });
  if (text != NULL && !alarming && self->worker != NULL)
    self->notice_timer =
        g_timeout_add_seconds (REMARK_SECONDS + (guint) strlen (text) / 25, expire_notice, self);
}

static void
on_refusal (ScWindow *self, const char *message) {
  sc_window_tell (self, message, TRUE);
}

static void
on_remark (ScWindow *self, const char *message) {
  sc_window_tell (self, message, FALSE);
}

/* An example's title is translated; a user's is not. */
static const char *
translate_title (const char *title) {
  for (const ScGalleryEntry *entry = sc_gallery_list (); entry->name != NULL; entry++)
    if (g_str_equal (title, entry->title))
      return _ (entry->title);
  return *title != '\0' ? title : _ ("Untitled");
}

/* A lesson does not show the document, so nothing may change it unseen. */
static void
update_history_actions (ScWindow *self) {
  if (self->worker == NULL)
    return;
  gboolean shown = !sc_window_is_learning (self);
  g_simple_action_set_enabled (find_action (self, "undo"),
                               shown && sc_document_can_undo (self->document));
  g_simple_action_set_enabled (find_action (self, "redo"),
                               shown && sc_document_can_redo (self->document));
}

static void
on_document_change (ScWindow *self) {
  const char *name = translate_title (sc_document_get_scene (self->document)->title);
  g_autofree char *title =
      g_strconcat (name, sc_document_is_modified (self->document) ? " •" : "", NULL);
  gtk_label_set_text (self->title, title);
  gtk_window_set_title (GTK_WINDOW (self), title);
  update_history_actions (self);
  /* A refusal stays until the user's next edit shows that it was read. */
  if (self->notice_timer == 0)
    sc_window_tell (self, NULL, FALSE);
}

static void
update_report (ScWindow *self) {
  const ScResult *result = sc_explorer_get (self->explorer)->result;
  const ScReport *report = result != NULL ? result->report : NULL;
  if (report == self->reported)
    return;
  sc_assign (&self->reported, report);
  g_simple_action_set_state (
      find_action (self, "report"),
      g_variant_new_take_string (report != NULL ? sc_report_to_json (report) : g_strdup ("")));
}

/* A point of this scene's sweep only changes settings or the direction, which can be undone. */
static void
explore_point (ScWindow *self, const ScScene *point) {
  const ScScene *current = sc_document_get_scene (self->document);
  g_autoptr (ScScene) scene = sc_scene_copy (point);
  scene->settings.compare = current->settings.compare;
  scene->settings.condition = current->settings.condition;
  g_autoptr (ScScene) retuned = sc_scene_copy (current);
  retuned->settings = scene->settings;
  sc_scene_set_direction (retuned, sc_sweep_get_value (scene, SC_SWEEP_DIRECTION), NULL);
  if (sc_scene_matches (retuned, scene, NULL))
    sc_document_edit (self->document, retuned);
  else
    sc_window_succeed (self, (ScSuccessor){ .scene = scene });
  gtk_stack_set_visible_child_name (self->pages, "explore");
}

static void
undo (GSimpleAction *action, GVariant *unused, gpointer self) {
  sc_document_undo (SC_WINDOW (self)->document);
}

static void
redo (GSimpleAction *action, GVariant *unused, gpointer self) {
  sc_document_redo (SC_WINDOW (self)->document);
}

static void
stop (GSimpleAction *action, GVariant *unused, gpointer self) {
  sc_sweeper_stop (SC_WINDOW (self)->sweeper);
  sc_explorer_stop (SC_WINDOW (self)->explorer);
}

static void
resume (GSimpleAction *action, GVariant *unused, gpointer self) {
  sc_explorer_resume (SC_WINDOW (self)->explorer);
}

static void
show_about (GSimpleAction *action, GVariant *unused, gpointer self) {
  sc_dialog_show_about (self);
}

static void
show_shortcuts (GSimpleAction *action, GVariant *unused, gpointer self) {
  sc_dialog_show_shortcuts (self);
}

/* The report can be read, and not written. */
static void
ignore (GSimpleAction *action, GVariant *unused, gpointer self) {
}

static void
dispose (GObject *object) {
  ScWindow *self = SC_WINDOW (object);
  if (self->worker != NULL) {
    gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
    sc_status_bar_close (self->status_bar);
    sc_explorer_close (self->explorer);
    sc_sweeper_stop (self->sweeper);
    g_signal_handlers_disconnect_by_data (self->document, self);
    g_clear_pointer (&self->worker, sc_worker_free);
    sc_recovery_discard (self->recovery);
  }
  g_clear_handle_id (&self->notice_timer, g_source_remove);
  g_clear_handle_id (&self->recovery_timer, g_source_remove);
  G_OBJECT_CLASS (sc_window_parent_class)->dispose (object);
}

static void
finalize (GObject *object) {
  ScWindow *self = SC_WINDOW (object);
  g_queue_clear_full (&self->requests, sc_unref);
  sc_unref (self->successor);
  sc_unref (self->recovery);
  sc_unref (self->orphan);
  sc_unref (self->reported);
  g_object_unref (self->sweeper);
  g_object_unref (self->explorer);
  g_object_unref (self->document);
  G_OBJECT_CLASS (sc_window_parent_class)->finalize (object);
}

static void
sc_window_class_init (ScWindowClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = dispose;
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_type_ensure (SC_TYPE_EXPLORE_PAGE);
  g_type_ensure (SC_TYPE_SWEEP_PAGE);
  g_type_ensure (SC_TYPE_LEARN_PAGE);
  g_type_ensure (SC_TYPE_STATUS_BAR);
  g_type_ensure (SC_TYPE_GALLERY_PAGE);
  g_type_ensure (SC_TYPE_NOTICE);
  g_type_ensure (SC_TYPE_MAGNIFIER);
  gtk_widget_class_set_template_from_resource (widget_class, SC_RESOURCE ("window.ui"));
  gtk_widget_class_bind_template_child (widget_class, ScWindow, magnifier);
  gtk_widget_class_bind_template_child (widget_class, ScWindow, leave);
  gtk_widget_class_bind_template_child (widget_class, ScWindow, title);
  gtk_widget_class_bind_template_child (widget_class, ScWindow, pages);
  gtk_widget_class_bind_template_child (widget_class, ScWindow, explore_page);
  gtk_widget_class_bind_template_child (widget_class, ScWindow, sweep_page);
  gtk_widget_class_bind_template_child (widget_class, ScWindow, learn_page);
  gtk_widget_class_bind_template_child (widget_class, ScWindow, status_bar);
  gtk_widget_class_bind_template_child (widget_class, ScWindow, notice);
  gtk_widget_class_bind_template_child (widget_class, ScWindow, recent);
}

static void
sc_window_init (ScWindow *self) {
  static const GActionEntry entries[] = {
    { .name = "report", .activate = ignore, .state = "''", .change_state = ignore },
    { .name = "undo", .activate = undo },
    { .name = "redo", .activate = redo },
    { .name = "stop", .activate = stop },
    { .name = "resume", .activate = resume },
    { .name = "about", .activate = show_about },
    { .name = "shortcuts", .activate = show_shortcuts },
  };
  gtk_widget_init_template (GTK_WIDGET (self));
  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  self->document = sc_document_new ();
  self->worker = sc_worker_new ();
  self->explorer = sc_explorer_new (self->document, self->worker);
  self->sweeper = sc_sweeper_new (self->worker);

  sc_explore_page_bind (self->explore_page, self->document, self->explorer);
  sc_sweep_page_bind (self->sweep_page, self->document, self->sweeper);
  sc_window_bind_learn_page (self);
  sc_status_bar_bind (self->status_bar, self->explorer, self->worker);
  sc_window_add_open_actions (self);
  sc_window_add_save_actions (self);
  sc_window_add_export_actions (self);
  sc_window_add_view_actions (self);
  sc_follow (self->document, "changed", on_document_change, self);
  sc_follow (self->pages, "notify::visible-child", update_history_actions, self);
  sc_follow (self->document, "refused", on_refusal, self);
  sc_follow (self->document, "remarked", on_remark, self);
  sc_follow (self->explorer, "changed", update_report, self);
  sc_follow (self->sweeper, "changed", sc_status_bar_watch, self->status_bar);
  sc_follow (self->sweep_page, "picked", explore_point, self);
  on_document_change (self);
}

ScWindow *
sc_window_new (GtkApplication *application) {
  return g_object_new (SC_TYPE_WINDOW, "application", application, NULL);
}
