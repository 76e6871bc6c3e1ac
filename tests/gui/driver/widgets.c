/* Finding widgets, and reading them. */
#include "gui/driver/driver.h"

typedef const char *(*NameFunc) (GtkWidget *widget);

static gpointer
search (GtkWidget *widget, GType type, NameFunc get_name, const char *name) {
  if (!gtk_widget_get_mapped (widget))
    return NULL;
  if (G_TYPE_CHECK_INSTANCE_TYPE (widget, type) &&
      (name == NULL || g_str_equal (get_name (widget), name)))
    return widget;
  gpointer found = NULL;
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling (child))
    found = search (child, type, get_name, name);
  return found;
}

static const char *
get_label_text (GtkWidget *label) {
  return gtk_label_get_text (GTK_LABEL (label));
}

gpointer
gui_try_find (gpointer root, GType type, const char *name) {
  return search (root != NULL ? root : window, type, gtk_widget_get_name, name);
}

gpointer
gui_try_find_label (gpointer root, const char *text) {
  return search (root != NULL ? root : window, GTK_TYPE_LABEL, get_label_text, text);
}

GtkWindow *
gui_try_find_dialog (void) {
  GListModel *all = gtk_window_get_toplevels ();
  for (guint i = 0; i < g_list_model_get_n_items (all); i++) {
    g_autoptr (GtkWindow) other = g_list_model_get_item (all, i);
    if (!SC_IS_WINDOW (other) && gtk_widget_get_mapped (GTK_WIDGET (other)))
      return other;
  }
  return NULL;
}

static gpointer
await (gpointer root, GType type, NameFunc get_name, const char *name) {
  gpointer found;
  for (double start = sc_now ();
       (found = search (root != NULL ? root : window, type, get_name, name)) == NULL;)
    gui_iterate (start, name != NULL ? name : g_type_name (type));
  return found;
}

gpointer
gui_find (gpointer root, GType type, const char *name) {
  return await (root, type, gtk_widget_get_name, name);
}

gpointer
gui_find_named (const char *name) {
  return gui_find (NULL, GTK_TYPE_WIDGET, name);
}

gpointer
gui_find_label (gpointer root, const char *text) {
  return await (root, GTK_TYPE_LABEL, get_label_text, text);
}

GtkWindow *
gui_find_dialog (void) {
  wait_until (gui_try_find_dialog () != NULL);
  return gui_try_find_dialog ();
}

ScPlot *
gui_find_plot (const char *card) {
  return gui_find (gui_find_named (card), SC_TYPE_PLOT, NULL);
}

ScPoint
gui_locate_knob (gpointer slider) {
  GtkWidget *knob = await (slider, GTK_TYPE_WIDGET, gtk_widget_get_css_name, "slider");
  ScPoint pixel;
  gtk_widget_translate_coordinates (knob, slider, gtk_widget_get_width (knob) / 2.0,
                                    gtk_widget_get_height (knob) / 2.0, &pixel.x, &pixel.y);
  return pixel;
}

const char *
gui_get_notice (const char *name) {
  ScNotice *notice = gui_try_find (NULL, SC_TYPE_NOTICE, name);
  return notice != NULL ? sc_notice_get_text (notice) : NULL;
}

Look
gui_look_at (ScPlot *plot) {
  const ScFrame *frame = sc_plot_get_frame (plot);
  int width = (int) sc_frame_get_size (frame).x, height = (int) sc_frame_get_size (frame).y;
  GtkSnapshot *snapshot = gtk_snapshot_new ();
  GTK_WIDGET_GET_CLASS (plot)->snapshot (GTK_WIDGET (plot), snapshot);
  g_autoptr (GskRenderNode) node = gtk_snapshot_free_to_node (snapshot);
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, height);
  cairo_t *cr = cairo_create (surface);
  cairo_translate (cr, -frame->area.min.x, -frame->area.min.y);
  gsk_render_node_draw (node, cr);
  cairo_destroy (cr);
  cairo_surface_flush (surface);

  const guint32 *pixels = (gconstpointer) cairo_image_surface_get_data (surface);
  g_autoptr (GHashTable) colours = g_hash_table_new (NULL, NULL);
  guint hash = 0;
  for (int i = 0; i < width * height; i++) {
    g_hash_table_add (colours, GUINT_TO_POINTER (pixels[i]));
    hash = 31 * hash + pixels[i];
  }
  cairo_surface_destroy (surface);
  return (Look){ g_hash_table_size (colours), hash };
}
