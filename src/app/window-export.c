/* Getting figures and numbers out of the window. */
#include "app/window-private.h"

#include "app/chore.h"
#include "app/dialogs.h"
#include "app/export-dialog.h"
#include "app/sweep-files.h"
#include "formats/data-writer.h"

/* In the order of ScDataKind. */
static const char *const data_names[SC_N_DATA] = { "density", "matrix",    "correlation",
                                                   "field",   "far-field", "right-side" };

typedef struct {
  ScResult *result;
  ScViewport viewport;
  ScDataKind kind;
  char *path;
} Order;

static void
collect_subject (gpointer card, gpointer subjects) {
  g_autoptr (ScSubject) subject = sc_card_new_subject (card);
  if (subject->view != NULL || subject->result != NULL)
    g_ptr_array_add (subjects, g_steal_pointer (&subject));
}

static GPtrArray *
list_subjects (gpointer page) {
  GPtrArray *subjects = g_ptr_array_new_with_free_func (sc_unref);
  sc_widget_for_each (page, SC_TYPE_CARD, collect_subject, subjects);
  return subjects;
}

/* Animations and numbers are of the scene in Explore, which is not a lesson's. */
static gboolean
refuse_in_lesson (ScWindow *self) {
  if (sc_window_is_learning (self))
    sc_window_tell (self, _ ("To export this, open the step in Explore."), FALSE);
  return sc_window_is_learning (self);
}

static void
export_figure (GSimpleAction *action, GVariant *animated, gpointer data) {
  ScWindow *self = data;
  if (g_variant_get_boolean (animated) && refuse_in_lesson (self))
    return;
  GtkWidget *page = g_variant_get_boolean (animated) ? GTK_WIDGET (self->explore_page)
                                                     : gtk_stack_get_visible_child (self->pages);
  g_autoptr (GPtrArray) subjects = list_subjects (page);
  const ScScene *scene = sc_document_get_scene (self->document);
  g_autofree char *caption =
      page == GTK_WIDGET (self->explore_page)
          ? g_strdup_printf ("%s%sk = %g", scene->title, *scene->title != '\0' ? ", " : "",
                             scene->settings.k)
          : g_strdup ("");
  if (subjects->len == 0)
    sc_window_tell (self, _ ("This page has no finished view to export yet."), TRUE);
  else
    gtk_window_present (GTK_WINDOW (sc_export_dialog_new (GTK_WINDOW (self), subjects, caption,
                                                          g_variant_get_boolean (animated))));
}

static void
clear_order (gpointer data) {
  Order *order = data;
  sc_unref (order->result);
  g_free (order->path);
}

static gpointer
write_data (gconstpointer input, GError **error) {
  const Order *order = input;
  return sc_data_save (order->result, order->kind, order->viewport, order->path, NULL, error)
             ? sc_ref (order)
             : NULL;
}

static void
finish_writing (gpointer owner, gconstpointer input, gconstpointer written, const GError *error) {
  ScWindow *self = owner;
  const Order *order = input;
  g_autofree char *name = g_filename_display_basename (order->path);
  ScGrid grid = sc_data_get_grid (order->viewport);
  g_autofree char *done =
      order->kind != SC_DATA_FIELD
          ? g_strdup_printf (_ ("Saved %s."), name)
          : g_strdup_printf (
                _ ("Saved %s: %d rows of %d points, from (%.9g, %.9g) in steps of %.9g."), name,
                grid.rows, grid.columns, grid.origin.x, grid.origin.y, grid.spacing);
  if (self->worker != NULL)
    sc_window_tell (self, written != NULL ? done : error->message, written == NULL);
}

static void
save_data_to (GtkWindow *window, const char *path) {
  Order *order = g_object_steal_data (G_OBJECT (window), "data-order");
  if (path != NULL && order != NULL) {
    order->path = g_strdup (path);
    sc_window_tell (SC_WINDOW (window), _ ("Saving…"), FALSE);
    sc_chore_run (window, write_data, order, finish_writing);
  }
  sc_unref (order);
}

/* The target is a file name such as "matrix.mtx". */
static void
export_data (GSimpleAction *action, GVariant *target, gpointer data) {
  ScWindow *self = data;
  if (refuse_in_lesson (self))
    return;
  g_autoptr (GPtrArray) subjects = list_subjects (self->explore_page);
  const ScSubject *field = subjects->len > 0 ? subjects->pdata[0] : NULL;
  const char *name = g_variant_get_string (target, NULL), *ending = strrchr (name, '.');
  if (field == NULL || field->result == NULL) {
    sc_window_tell (self, _ ("There is no solution of this scene to export yet."), TRUE);
    return;
  }
  for (int kind = 0; kind < SC_N_DATA && ending != NULL; kind++)
    if (g_str_has_prefix (name, data_names[kind])) {
      Order *order = sc_shared_new (sizeof (Order), clear_order);
      *order = (Order){ sc_ref (field->result), field->viewport, kind, NULL };
      g_object_set_data_full (G_OBJECT (self), "data-order", order, sc_unref);
      sc_dialog_choose_file_to_export (GTK_WINDOW (self), data_names[kind], ending, save_data_to);
    }
}

static void
save_sweep_to (GtkWindow *window, const char *path) {
  if (path != NULL)
    sc_sweep_files_save (SC_WINDOW (window)->sweeper, SC_WINDOW (window)->document, path);
}

static void
export_sweep (GSimpleAction *action, GVariant *unused, gpointer data) {
  ScWindow *self = data;
  if (sc_sweeper_get_newest (self->sweeper) == NULL)
    sc_window_tell (self, _ ("No sweep has been computed yet."), TRUE);
  else
    sc_dialog_choose_file_to_export (GTK_WINDOW (self), "sweep", ".csv", save_sweep_to);
}

void
sc_window_add_export_actions (ScWindow *self) {
  static const GActionEntry entries[] = {
    { .name = "export-figure", .activate = export_figure, .parameter_type = "b" },
    { .name = "export-data", .activate = export_data, .parameter_type = "s" },
    { .name = "export-sweep", .activate = export_sweep },
  };
  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
}
