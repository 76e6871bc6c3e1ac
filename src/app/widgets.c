#include "app/widgets.h"

typedef struct {
  GtkEntry *entry;
  ScCommitFunc commit;
  gpointer data;
  gboolean typed;
} Commit;

void
sc_widget_set_name_for_reading (gpointer widget, const char *name) {
  gtk_accessible_update_property (widget, GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

static gboolean
name_inner_button (GSignalInvocationHint *hint, guint count, const GValue *values,
                   gpointer unused) {
  GtkWidget *widget = g_value_get_object (values), *parent = gtk_widget_get_parent (widget);
  if (GTK_IS_TOGGLE_BUTTON (widget) && GTK_IS_DROP_DOWN (parent))
    gtk_accessible_update_relation (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_RELATION_LABELLED_BY,
                                    parent, NULL, -1);
  if (GTK_IS_MENU_BUTTON (widget) && ADW_IS_SPLIT_BUTTON (parent))
    sc_widget_set_name_for_reading (
        widget, adw_split_button_get_dropdown_tooltip (ADW_SPLIT_BUTTON (parent)));
  return TRUE;
}

/* Without a compositor, what lies beside a popover's arrow would be black. */
static gboolean
drop_arrow (GSignalInvocationHint *hint, guint count, const GValue *values, gpointer unused) {
  GtkWidget *widget = g_value_get_object (values);
  if (GTK_IS_POPOVER (widget) && !gdk_display_is_composited (gtk_widget_get_display (widget)))
    gtk_popover_set_has_arrow (GTK_POPOVER (widget), FALSE);
  return TRUE;
}

void
sc_widgets_mend_stock (void) {
  g_autoptr (GTypeClass) class = g_type_class_ref (GTK_TYPE_WIDGET);
  guint realize = g_signal_lookup ("realize", GTK_TYPE_WIDGET);
  g_signal_add_emission_hook (realize, 0, name_inner_button, NULL, NULL);
  g_signal_add_emission_hook (realize, 0, drop_arrow, NULL, NULL);
}

void
sc_label_take_text (GtkLabel *label, char *text) {
  if (g_strcmp0 (gtk_label_get_text (label), text) != 0)
    gtk_label_set_text (label, text);
  g_free (text);
}

/* What the user is in the middle of typing is left alone. */
void
sc_entry_take_text (GtkEntry *entry, char *text) {
  Commit *commit = g_object_get_data (G_OBJECT (entry), "commit");
  if ((commit == NULL || !commit->typed) &&
      !g_str_equal (gtk_editable_get_text (GTK_EDITABLE (entry)), text)) {
    gtk_editable_set_text (GTK_EDITABLE (entry), text);
    if (commit != NULL)
      commit->typed = FALSE;
  }
  g_free (text);
}

static void
note_typing (Commit *commit) {
  commit->typed = TRUE;
}

static void
finish_typing (Commit *commit) {
  if (!commit->typed)
    return;
  commit->typed = FALSE;
  g_autofree char *text = g_strdup (gtk_editable_get_text (GTK_EDITABLE (commit->entry)));
  commit->commit (commit->data, commit->entry, text);
}

/* Focus also leaves while a window is torn down, when the receiver may be gone. */
static void
forget_typing (Commit *commit) {
  commit->typed = FALSE;
}

void
sc_entry_on_commit (GtkEntry *entry, ScCommitFunc commit, gpointer data) {
  Commit *state = g_memdup2 (&(Commit){ entry, commit, data, FALSE }, sizeof (Commit));
  g_object_set_data_full (G_OBJECT (entry), "commit", state, g_free);
  GtkEventController *focus = gtk_event_controller_focus_new ();
  gtk_widget_add_controller (GTK_WIDGET (entry), focus);
  g_signal_connect_swapped (entry, "changed", G_CALLBACK (note_typing), state);
  g_signal_connect_swapped (entry, "activate", G_CALLBACK (finish_typing), state);
  g_signal_connect_swapped (entry, "unmap", G_CALLBACK (forget_typing), state);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (finish_typing), state);
}

void
sc_entry_commit_focused (gpointer window) {
  GtkWidget *focus = gtk_window_get_focus (window);
  GtkWidget *entry = focus != NULL ? gtk_widget_get_ancestor (focus, GTK_TYPE_ENTRY) : NULL;
  Commit *commit = entry != NULL ? g_object_get_data (G_OBJECT (entry), "commit") : NULL;
  if (commit != NULL)
    finish_typing (commit);
}

static void
visit_or_enter (GtkWidget *widget, GType type, GFunc visit, gpointer data) {
  if (G_TYPE_CHECK_INSTANCE_TYPE (widget, type))
    visit (widget, data);
  else
    sc_widget_for_each (widget, type, visit, data);
}

void
sc_widget_for_each (gpointer root, GType type, GFunc visit, gpointer data) {
  /* A closed expander keeps its contents out of the tree. */
  GtkWidget *contents = GTK_IS_EXPANDER (root) ? gtk_expander_get_child (root) : NULL;
  if (contents != NULL && gtk_widget_get_parent (contents) == NULL)
    visit_or_enter (contents, type, visit, data);
  for (GtkWidget *child = gtk_widget_get_first_child (root); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    visit_or_enter (child, type, visit, data);
}

void
sc_widget_set_class (gpointer widget, const char *css_class, gboolean present) {
  (present ? gtk_widget_add_css_class : gtk_widget_remove_css_class) (widget, css_class);
}

void
sc_bin_measure (GtkWidget *bin, GtkOrientation orientation, int for_size, int *minimum,
                int *natural, int *minimum_baseline, int *natural_baseline) {
  gtk_widget_measure (adw_bin_get_child (ADW_BIN (bin)), orientation, for_size, minimum, natural,
                      NULL, NULL);
}

GdkTexture *
sc_texture_new (cairo_surface_t *surface) {
  int height = cairo_image_surface_get_height (surface),
      stride = cairo_image_surface_get_stride (surface);
  g_autoptr (GBytes) bytes =
      g_bytes_new_with_free_func (cairo_image_surface_get_data (surface), (gsize) height * stride,
                                  (GDestroyNotify) cairo_surface_destroy, surface);
  return gdk_memory_texture_new (cairo_image_surface_get_width (surface), height,
                                 GDK_MEMORY_DEFAULT, bytes, stride);
}
