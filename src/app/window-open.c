/* Getting scenes in: files, examples, recent files and drops. "open" and "set" share one queue, so
 * that a script's settings reach the scene that it opened just before. */
#include "app/window-private.h"

#include "app/chore.h"
#include "app/dialogs.h"
#include "app/edits.h"
#include "app/import-dialog.h"
#include "base/text.h"
#include "formats/gallery.h"
#include "formats/import.h"
#include "study/plan.h"

#define MOST_RECENT 8
#define RECENT_GROUP "scatterscope-scenes" /* the file chooser lists our exports as ours too */
#define NEW_SCENE_K 24

/* A file to read, or with a value a setting to make. */
typedef struct {
  char *name, *value;
  gboolean
      interactive;     /* an outline gets a preview; a script's or a command line's opens at once */
  gboolean is_outline; /* found by the reader */
  gboolean is_results; /* likewise */
  gboolean is_lesson;  /* likewise */
} Request;

static void serve_requests (ScWindow *self);

static gboolean
is_file (const char *name) {
  return g_file_test (name, G_FILE_TEST_IS_REGULAR);
}

/* A scene with faults opens, so that they can be seen and mended. One too large does not. */
static gpointer
read_scene (gconstpointer input, GError **error) {
  Request *request = (Request *) input;
  request->is_results = sc_results_is_file (request->name);
  if (request->is_results)
    return NULL;
  request->is_lesson = sc_lesson_is_meant (request->name);
  if (request->is_lesson)
    return sc_lesson_load (request->name, error);
  request->is_outline = sc_import_is_outline_file (request->name);
  g_autoptr (ScScene) scene = request->is_outline ? sc_import_file (request->name, 0, NULL, error)
                                                  : sc_scene_load (request->name, error);
  g_autoptr (GError) cause = NULL;
  ScPlan plan;
  if (scene == NULL || sc_plan_init (&plan, scene, &cause) || cause->code != SC_ERROR_LIMIT)
    return g_steal_pointer (&scene);
  g_autofree char *shown = g_filename_display_name (request->name);
  g_propagate_prefixed_error (error, g_steal_pointer (&cause), "%s: ", shown);
  return NULL;
}

static void
accept_outline (ScWindow *self, ScScene *scene, gboolean add) {
  gtk_stack_set_visible_child_name (self->pages, "explore");
  if (!add)
    sc_window_succeed (self, (ScSuccessor){ .scene = scene });
  else if (sc_edit_add_obstacles_beside (self->document, scene))
    gtk_widget_activate_action (GTK_WIDGET (self), "editor.fit", NULL);
}

static void
show_scene (ScWindow *self, const Request *request, const ScScene *scene) {
  if (request->is_outline && request->interactive) {
    ScImportDialog *dialog = sc_import_dialog_new (GTK_WINDOW (self), scene);
    sc_follow (dialog, "accepted", accept_outline, self);
    gtk_window_present (GTK_WINDOW (dialog));
    return;
  }
  g_autofree char *path = !request->is_outline && is_file (request->name)
                              ? g_canonicalize_filename (request->name, NULL)
                              : NULL;
  g_autofree char *warnings = sc_text_join_lines (scene->warnings);
  sc_window_succeed (self,
                     (ScSuccessor){ .scene = (ScScene *) scene, .path = path, .remark = warnings });
}

static void
finish_reading (gpointer owner, gconstpointer request, gconstpointer scene, const GError *error) {
  ScWindow *self = owner;
  self->reading = FALSE;
  if (self->worker == NULL)
    return;
  if (scene != NULL && !((const Request *) request)->is_lesson) {
    show_scene (self, request, scene);
  } else {
    g_autoptr (ScScene) example =
        self->has_scene ? NULL : sc_scene_load_example (SC_WINDOW_FIRST_EXAMPLE);
    if (example != NULL)
      sc_window_succeed (self, (ScSuccessor){ .scene = example });
    if (((const Request *) request)->is_results)
      sc_window_open_results (self, (const char *[]){ ((const Request *) request)->name, NULL });
    else if (scene != NULL)
      sc_window_show_lesson (self, scene);
    else
      sc_window_tell (self, error->message, TRUE);
  }
  serve_requests (self);
}

/* A script's settings are not work to ask about: its next "open" must not wait for an answer. */
static void
apply_setting (ScWindow *self, const char *name, const char *value) {
  gboolean modified = sc_document_is_modified (self->document);
  if (sc_document_set (self->document, name, value) && !modified)
    sc_document_mark_saved (self->document, sc_document_get_scene (self->document),
                            sc_document_get_path (self->document));
}

static void
serve_requests (ScWindow *self) {
  while (!self->reading && self->requests.length > 0) {
    Request *request = g_queue_pop_head (&self->requests);
    self->reading = request->value == NULL;
    if (self->reading)
      sc_chore_run (self, read_scene, request, finish_reading);
    else
      apply_setting (self, request->name, request->value);
    sc_unref (request);
  }
}

static void
clear_request (gpointer data) {
  Request *request = data;
  g_free (request->name);
  g_free (request->value);
}

static void
enqueue (ScWindow *self, const char *name, const char *value, gboolean interactive) {
  Request *request = sc_shared_new (sizeof (Request), clear_request);
  *request =
      (Request){ .name = g_strdup (name), .value = g_strdup (value), .interactive = interactive };
  g_queue_push_tail (&self->requests, request);
  serve_requests (self);
}

void
sc_window_open (ScWindow *self, const char *path_or_example) {
  enqueue (self, path_or_example, NULL, FALSE);
}

void
sc_window_open_chosen (ScWindow *self, const char *path) {
  enqueue (self, path, NULL, TRUE);
}

void
sc_window_open_results (ScWindow *self, const char *const *paths) {
  gtk_stack_set_visible_child_name (self->pages, "sweep");
  sc_sweep_page_open (self->sweep_page, paths);
}

static void
open_named (GSimpleAction *action, GVariant *name, gpointer self) {
  sc_window_open (self, g_variant_get_string (name, NULL));
}

/* What to notice stays in sight for a while. */
static void
open_example (GSimpleAction *action, GVariant *name, gpointer self) {
  const ScGalleryEntry *entry = sc_gallery_find (g_variant_get_string (name, NULL));
  g_autoptr (ScScene) scene = entry != NULL ? sc_scene_load_example (entry->name) : NULL;
  if (scene != NULL)
    sc_window_succeed (self, (ScSuccessor){ .scene = scene, .remark = _ (entry->note) });
}

static void
set (GSimpleAction *action, GVariant *pair, gpointer self) {
  const char *name, *value;
  g_variant_get (pair, "(&s&s)", &name, &value);
  enqueue (self, name, value, FALSE);
}

static void
open_chosen (GtkWindow *self, const char *path) {
  if (path != NULL)
    sc_window_open_chosen (SC_WINDOW (self), path);
}

static void
choose_file (GSimpleAction *action, GVariant *unused, gpointer self) {
  sc_dialog_choose_file_to_open (self, open_chosen);
}

static void
start_new (GSimpleAction *action, GVariant *unused, gpointer self) {
  g_autoptr (ScScene) scene = sc_scene_new ();
  ScWave wave = { .type = SC_WAVE_PLANE, .amplitude = 1 };
  g_array_append_val (scene->waves, wave);
  scene->settings.k = NEW_SCENE_K;
  sc_window_succeed (self, (ScSuccessor){ .scene = scene });
  gtk_stack_set_visible_child_name (SC_WINDOW (self)->pages, "explore");
  gtk_widget_grab_focus (GTK_WIDGET (SC_WINDOW (self)->explore_page));
}

static gboolean
on_drop (ScWindow *self, const GValue *value) {
  g_autofree char *path = g_file_get_path (g_value_get_object (value));
  if (path == NULL)
    sc_window_tell (self, _ ("Only files on this computer can be opened. Save it first."), TRUE);
  open_chosen (GTK_WINDOW (self), path);
  return path != NULL;
}

static void
add_menu_item (GMenu *menu, const char *label, const char *action, const char *target) {
  g_autoptr (GString) text = g_string_new (label);
  g_string_replace (text, "_", "__", 0); /* one underscore would mark a mnemonic */
  g_autoptr (GMenuItem) item = g_menu_item_new (text->str, NULL);
  g_menu_item_set_action_and_target (item, action, "s", target);
  g_menu_append_item (menu, item);
}

static int
compare_by_recency (gconstpointer a, gconstpointer b) {
  return g_date_time_compare (gtk_recent_info_get_modified ((GtkRecentInfo *) b),
                              gtk_recent_info_get_modified ((GtkRecentInfo *) a));
}

static void
list_recent_files (ScWindow *self) {
  GList *items = g_list_sort (gtk_recent_manager_get_items (gtk_recent_manager_get_default ()),
                              compare_by_recency);
  g_menu_remove_all (self->recent);
  for (const GList *item = items;
       item != NULL && g_menu_model_get_n_items (G_MENU_MODEL (self->recent)) < MOST_RECENT;
       item = item->next) {
    g_autofree char *path = g_filename_from_uri (gtk_recent_info_get_uri (item->data), NULL, NULL);
    if (gtk_recent_info_has_group (item->data, RECENT_GROUP) && path != NULL &&
        g_utf8_validate (path, -1, NULL) && is_file (path))
      add_menu_item (self->recent, gtk_recent_info_get_display_name (item->data), "win.open", path);
  }
  g_list_free_full (items, (GDestroyNotify) gtk_recent_info_unref);
}

void
sc_window_remember_file (const char *path) {
  g_autofree char *uri = g_filename_to_uri (path, NULL, NULL);
  char group[] = RECENT_GROUP;
  g_autofree char *type = g_content_type_guess (path, NULL, 0, NULL);
  g_autofree char *command = g_strdup ("scatterscope %f"),
                  *name = g_strdup (g_get_application_name ());
  if (uri != NULL)
    gtk_recent_manager_add_full (gtk_recent_manager_get_default (), uri,
                                 &(GtkRecentData){ .mime_type = type,
                                                   .app_name = name,
                                                   .app_exec = command,
                                                   .groups = (char *[]){ group, NULL } });
}

void
sc_window_add_open_actions (ScWindow *self) {
  static const GActionEntry entries[] = {
    { .name = "open", .activate = open_named, .parameter_type = "s" },
    { .name = "set", .activate = set, .parameter_type = "(ss)" },
    { .name = "example", .activate = open_example, .parameter_type = "s" },
    { .name = "choose-file", .activate = choose_file },
    { .name = "new", .activate = start_new },
  };
  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  list_recent_files (self);
  sc_follow (gtk_recent_manager_get_default (), "changed", list_recent_files, self);

  GtkDropTarget *drops = gtk_drop_target_new (G_TYPE_FILE, GDK_ACTION_COPY);
  sc_follow (drops, "drop", on_drop, self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drops));
}
