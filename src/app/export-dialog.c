#include "app/export-dialog.h"

#include "app/chore.h"
#include "app/dialogs.h"
#include "plot/figure.h"
#include "plot/inspection-layer.h"

enum {
  FORMAT_PNG,
  FORMAT_SVG,
  FORMAT_PDF,
  FORMAT_GIF
};

typedef struct {
  ScSubject *subject;
  ScFigure figure; /* it owns the title */
  char *path;      /* NULL draws a picture instead */
  ScTask *task;
} Order;

struct _ScExportDialog {
  AdwWindow parent;
  GtkDropDown *view, *format;
  GtkSpinButton *width, *height;
  GtkEditable *title;
  GtkCheckButton *dark;
  GtkPicture *preview;
  GtkLabel *status;
  GtkWidget *copy, *save;
  GPtrArray *subjects;
  char *caption;
  Order *order; /* being worked on */
  gboolean outdated;
};

G_DEFINE_FINAL_TYPE (ScExportDialog, sc_export_dialog, ADW_TYPE_WINDOW)

static void refresh (ScExportDialog *self);

static void
clear_order (gpointer data) {
  Order *order = data;
  sc_unref (order->subject);
  sc_unref (order->task);
  g_free ((char *) order->figure.title);
  g_free (order->path);
}

static ScView *
new_view (const Order *order, GError **error) {
  const ScSubject *subject = order->subject;
  g_autoptr (ScView) view =
      subject->view != NULL
          ? sc_ref (subject->view)
          : sc_figure_new_field_view (&order->figure, subject->result, subject->viewport.box,
                                      subject->viewport.part, subject->viewport.source,
                                      subject->look, order->task, error);
  if (view == NULL || subject->pinned == NULL)
    return g_steal_pointer (&view);
  return sc_inspected_view_new (view, subject->pinned, subject->view != NULL);
}

static void
clear_surface (gpointer data) {
  cairo_surface_destroy (*(cairo_surface_t **) data);
}

/* Gives a box with the picture, which is empty if a file was written instead. */
static gpointer
carry_out (gconstpointer input, GError **error) {
  const Order *order = input;
  const ScSubject *subject = order->subject;
  gboolean animated =
      order->path != NULL && g_str_has_suffix (order->path, ".gif") && subject->view == NULL;
  if (animated && !sc_figure_save_animation (&order->figure, subject->result, subject->viewport.box,
                                             subject->viewport.part, subject->viewport.source,
                                             subject->look, order->path, order->task, error))
    return NULL;
  g_autoptr (ScView) view = animated ? NULL : new_view (order, error);
  if (!animated && (view == NULL || (order->path != NULL &&
                                     !sc_figure_save (&order->figure, view, order->path, error))))
    return NULL;
  cairo_surface_t **box = sc_shared_new (sizeof *box, clear_surface);
  *box = order->path == NULL ? sc_figure_draw_image (&order->figure, view) : NULL;
  return box;
}

static void
set_status (ScExportDialog *self, const char *text, gboolean failed) {
  gtk_label_set_text (self->status, text);
  sc_widget_set_class (self->status, "error", failed);
  gtk_widget_set_sensitive (self->copy, self->order == NULL &&
                                            gtk_picture_get_paintable (self->preview) != NULL);
  gtk_widget_set_sensitive (self->save, self->order == NULL);
}

static void
finish (gpointer owner, gconstpointer input, gconstpointer output, const GError *error) {
  ScExportDialog *self = owner;
  const Order *order = input;
  if (self->order == NULL)
    return;
  g_clear_pointer (&self->order, sc_unref);
  if (order->path != NULL && output != NULL) {
    gtk_window_destroy (GTK_WINDOW (self));
  } else if (order->path == NULL && self->outdated) {
    refresh (self);
  } else {
    g_autoptr (GdkTexture) texture =
        output != NULL
            ? sc_texture_new (cairo_surface_reference (*(cairo_surface_t *const *) output))
            : NULL;
    if (order->path == NULL)
      gtk_picture_set_paintable (self->preview, GDK_PAINTABLE (texture));
    set_status (self, error != NULL ? error->message : "", error != NULL);
  }
}

static const ScSubject *
get_subject (ScExportDialog *self) {
  return self->subjects->pdata[gtk_drop_down_get_selected (self->view)];
}

static void
start (ScExportDialog *self, const char *path) {
  const char *title = gtk_editable_get_text (self->title);
  ScFigure figure = sc_figure_new (gtk_spin_button_get_value_as_int (self->width),
                                   gtk_spin_button_get_value_as_int (self->height),
                                   gtk_check_button_get_active (self->dark),
                                   *title != '\0' ? g_strdup (title) : NULL);
  self->outdated = FALSE;
  self->order = sc_shared_new (sizeof (Order), clear_order);
  *self->order = (Order){ sc_ref (get_subject (self)), figure, g_strdup (path), sc_task_new () };
  set_status (self, path != NULL ? _ ("Saving…") : _ ("Drawing…"), FALSE);
  sc_chore_run (self, carry_out, self->order, finish);
}

static void
refresh (ScExportDialog *self) {
  self->outdated = TRUE;
  if (self->order != NULL && self->order->path == NULL)
    sc_task_cancel (self->order->task);
  if (self->order == NULL && self->subjects != NULL)
    start (self, NULL);
}

/* Only the field can be animated. */
static void
on_view (ScExportDialog *self) {
  if (self->subjects == NULL)
    return;
  GtkStringList *formats = GTK_STRING_LIST (gtk_drop_down_get_model (self->format));
  const char *animation[] = { get_subject (self)->view == NULL ? _ ("Animated GIF") : NULL, NULL };
  gtk_string_list_splice (formats, FORMAT_GIF,
                          g_list_model_get_n_items (G_LIST_MODEL (formats)) - FORMAT_GIF,
                          animation);
  g_autofree char *title = g_strdup_printf (
      "%s%s%s", self->caption, *self->caption != '\0' ? ": " : "", get_subject (self)->title);
  gtk_editable_set_text (self->title, title);
  refresh (self);
}

static void
on_copy (ScExportDialog *self) {
  gdk_clipboard_set_texture (gtk_widget_get_clipboard (GTK_WIDGET (self)),
                             GDK_TEXTURE (gtk_picture_get_paintable (self->preview)));
  set_status (self, _ ("Copied to the clipboard."), FALSE);
}

static void
save_to (GtkWindow *window, const char *path) {
  if (path != NULL && SC_EXPORT_DIALOG (window)->order == NULL)
    start (SC_EXPORT_DIALOG (window), path);
}

static void
on_save (ScExportDialog *self) {
  static const char *const endings[] = { ".png", ".svg", ".pdf", ".gif" };
  sc_dialog_choose_file_to_export (GTK_WINDOW (self), get_subject (self)->title,
                                   endings[gtk_drop_down_get_selected (self->format)], save_to);
}

static void
dispose (GObject *object) {
  ScExportDialog *self = SC_EXPORT_DIALOG (object);
  if (self->order != NULL)
    sc_task_cancel (self->order->task);
  g_clear_pointer (&self->order, sc_unref);
  g_clear_pointer (&self->subjects, g_ptr_array_unref);
  g_clear_pointer (&self->caption, g_free);
  G_OBJECT_CLASS (sc_export_dialog_parent_class)->dispose (object);
}

static void
sc_export_dialog_class_init (ScExportDialogClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = dispose;
  gtk_widget_class_set_template_from_resource (widget_class, SC_RESOURCE ("export-dialog.ui"));
  gtk_widget_class_bind_template_child (widget_class, ScExportDialog, view);
  gtk_widget_class_bind_template_child (widget_class, ScExportDialog, format);
  gtk_widget_class_bind_template_child (widget_class, ScExportDialog, width);
  gtk_widget_class_bind_template_child (widget_class, ScExportDialog, height);
  gtk_widget_class_bind_template_child (widget_class, ScExportDialog, title);
  gtk_widget_class_bind_template_child (widget_class, ScExportDialog, dark);
  gtk_widget_class_bind_template_child (widget_class, ScExportDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, ScExportDialog, status);
  gtk_widget_class_bind_template_child (widget_class, ScExportDialog, copy);
  gtk_widget_class_bind_template_child (widget_class, ScExportDialog, save);
  gtk_widget_class_bind_template_callback (widget_class, refresh);
  gtk_widget_class_bind_template_callback (widget_class, on_view);
  gtk_widget_class_bind_template_callback (widget_class, on_copy);
  gtk_widget_class_bind_template_callback (widget_class, on_save);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
sc_export_dialog_init (ScExportDialog *self) {
  gtk_widget_init_template (GTK_WIDGET (self));
}

ScExportDialog *
sc_export_dialog_new (GtkWindow *parent, GPtrArray *subjects, const char *caption,
                      gboolean animated) {
  ScExportDialog *self = g_object_new (SC_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);
  g_autoptr (GtkStringList) titles = gtk_string_list_new (NULL);
  for (guint i = 0; i < subjects->len; i++)
    gtk_string_list_append (titles, ((const ScSubject *) subjects->pdata[i])->title);
  gtk_drop_down_set_model (self->view, G_LIST_MODEL (titles));
  self->caption = g_strdup (caption);
  self->subjects = g_ptr_array_ref (subjects);
  on_view (self);
  if (animated && get_subject (self)->view == NULL)
    gtk_drop_down_set_selected (self->format, FORMAT_GIF);
  return self;
}
