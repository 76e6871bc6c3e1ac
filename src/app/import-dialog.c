#include "app/import-dialog.h"

#include "app/chore.h"
#include "app/plot.h"
#include "base/text.h"
#include "formats/import.h"
#include "plot/field-view.h"
#include "plot/scene-layer.h"

typedef struct {
  ScScene *imported;
  double size;
} Resize;

struct _ScImportDialog {
  AdwWindow parent;
  ScPlot *preview;
  GtkCheckButton *keep;
  GtkEntry *size;
  GtkLabel *summary, *notes;
  GtkWidget *buttons;
  ScScene *imported, *scene; /* the latter is NULL while the size is wrong or being applied */
  Resize *resize;            /* the newest */
};

G_DEFINE_FINAL_TYPE (ScImportDialog, sc_import_dialog, ADW_TYPE_WINDOW)

static guint accepted_signal;

static void
show (ScImportDialog *self, const ScScene *scene, const char *problem) {
  sc_assign (&self->scene, scene);
  gtk_widget_set_sensitive (self->buttons, scene != NULL);
  sc_widget_set_class (self->summary, "error", problem != NULL);
  if (problem != NULL)
    gtk_label_set_text (self->summary, problem);
  if (scene == NULL)
    return;
  guint count = scene->obstacles->len;
  sc_label_take_text (
      self->summary,
      g_strdup_printf (
          g_dngettext (GETTEXT_PACKAGE, "%u obstacle, %.4g across, under a plane wave with k = %g",
                       "%u obstacles, %.4g across, under a plane wave with k = %g", count),
          count, sc_import_get_size (scene), scene->settings.k));
  sc_plot_take_view (self->preview,
                     sc_field_view_new (sc_scene_layer_get_extent (scene), NULL, scene));
}

static void
clear_resize (gpointer data) {
  sc_unref (((Resize *) data)->imported);
}

static gpointer
resize (gconstpointer input, GError **error) {
  const Resize *request = input;
  return sc_import_resize (request->imported, request->size, error);
}

static void
finish_resizing (gpointer owner, gconstpointer request, gconstpointer scene, const GError *error) {
  ScImportDialog *self = owner;
  if (request == self->resize)
    show (self, scene, error != NULL ? error->message : NULL);
}

static void
on_size_change (ScImportDialog *self) {
  gboolean keep = gtk_check_button_get_active (self->keep);
  double size = 0;
  gboolean valid =
      sc_text_to_number (gtk_editable_get_text (GTK_EDITABLE (self->size)), &size) && size > 0;
  g_clear_pointer (&self->resize, sc_unref);
  gtk_widget_set_sensitive (GTK_WIDGET (self->size), !keep);
  show (self, keep ? self->imported : NULL,
        keep || valid ? NULL : _ ("The size must be a number above 0."));
  if (keep || !valid)
    return;
  self->resize = sc_shared_new (sizeof (Resize), clear_resize);
  *self->resize = (Resize){ sc_ref (self->imported), size };
  sc_chore_run (self, resize, self->resize, finish_resizing);
}

static void
accept (ScImportDialog *self, gboolean add) {
  if (self->scene == NULL)
    return;
  g_signal_emit (self, accepted_signal, 0, self->scene, add);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
on_open (ScImportDialog *self) {
  accept (self, FALSE);
}

static void
on_add (ScImportDialog *self) {
  accept (self, TRUE);
}

static void
dispose (GObject *object) {
  ScImportDialog *self = SC_IMPORT_DIALOG (object);
  g_clear_pointer (&self->resize, sc_unref);
  g_clear_pointer (&self->scene, sc_unref);
  g_clear_pointer (&self->imported, sc_unref);
  G_OBJECT_CLASS (sc_import_dialog_parent_class)->dispose (object);
}

static void
sc_import_dialog_class_init (ScImportDialogClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = dispose;
  accepted_signal = g_signal_new ("accepted", SC_TYPE_IMPORT_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 2, G_TYPE_POINTER, G_TYPE_BOOLEAN);
  g_type_ensure (SC_TYPE_PLOT);
  gtk_widget_class_set_template_from_resource (widget_class, SC_RESOURCE ("import-dialog.ui"));
  gtk_widget_class_bind_template_child (widget_class, ScImportDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, ScImportDialog, keep);
  gtk_widget_class_bind_template_child (widget_class, ScImportDialog, size);
  gtk_widget_class_bind_template_child (widget_class, ScImportDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, ScImportDialog, notes);
  gtk_widget_class_bind_template_child (widget_class, ScImportDialog, buttons);
  gtk_widget_class_bind_template_callback (widget_class, on_size_change);
  gtk_widget_class_bind_template_callback (widget_class, on_open);
  gtk_widget_class_bind_template_callback (widget_class, on_add);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
sc_import_dialog_init (ScImportDialog *self) {
  gtk_widget_init_template (GTK_WIDGET (self));
}

ScImportDialog *
sc_import_dialog_new (GtkWindow *parent, const ScScene *imported) {
  ScImportDialog *self =
      g_object_new (SC_TYPE_IMPORT_DIALOG, "transient-for", parent, "title", imported->title, NULL);
  self->imported = sc_ref (imported);
  gtk_widget_set_visible (GTK_WIDGET (self->notes), imported->warnings->len > 0);
  sc_label_take_text (self->notes, sc_text_join_lines (imported->warnings));
  on_size_change (self);
  return self;
}
