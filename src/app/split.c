#include "app/split.h"

#include <math.h>

struct _ScSplit {
  AdwBin parent;
  double share;
  int room;
  gboolean allocating;
};

G_DEFINE_FINAL_TYPE (ScSplit, sc_split, ADW_TYPE_BIN)

static GParamSpec *share_property;

/* Only the user's moves count: a small window that pushes the divider aside is not remembered. */
static void
on_move (ScSplit *self, GParamSpec *unused, GtkPaned *paned) {
  if (self->allocating || self->room < 1)
    return;
  self->share = CLAMP ((double) gtk_paned_get_position (paned) / self->room, 0, 1);
  g_object_notify_by_pspec (G_OBJECT (self), share_property);
}

static void
on_child (ScSplit *self) {
  GtkWidget *paned = adw_bin_get_child (ADW_BIN (self));
  if (paned == NULL)
    return;
  /* Or a new size would scale the position a second time. */
  gtk_paned_set_resize_start_child (GTK_PANED (paned), FALSE);
  sc_follow (paned, "notify::position", on_move, self);
}

static void
size_allocate (GtkWidget *widget, int width, int height, int baseline) {
  ScSplit *self = SC_SPLIT (widget);
  GtkWidget *paned = adw_bin_get_child (ADW_BIN (self));
  GtkOrientation orientation = gtk_orientable_get_orientation (GTK_ORIENTABLE (paned));
  self->room = orientation == GTK_ORIENTATION_HORIZONTAL ? width : height;
  self->allocating = TRUE;
  gtk_paned_set_position (GTK_PANED (paned), (int) lround (self->share * self->room));
  gtk_widget_allocate (paned, width, height, baseline, NULL);
  self->allocating = FALSE;
}

static void
get_property (GObject *object, guint id, GValue *value, GParamSpec *spec) {
  g_value_set_double (value, SC_SPLIT (object)->share);
}

static void
set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec) {
  SC_SPLIT (object)->share = g_value_get_double (value);
  gtk_widget_queue_allocate (GTK_WIDGET (object));
}

static void
sc_split_class_init (ScSplitClass *class) {
  G_OBJECT_CLASS (class)->get_property = get_property;
  G_OBJECT_CLASS (class)->set_property = set_property;
  GTK_WIDGET_CLASS (class)->measure = sc_bin_measure;
  GTK_WIDGET_CLASS (class)->size_allocate = size_allocate;
  share_property = g_param_spec_double ("share", NULL, NULL, 0, 1, 0.5, G_PARAM_READWRITE);
  g_object_class_install_property (G_OBJECT_CLASS (class), 1, share_property);
}

static void
sc_split_init (ScSplit *self) {
  self->share = 0.5;
  gtk_widget_set_layout_manager (GTK_WIDGET (self), NULL);
  g_signal_connect (self, "notify::child", G_CALLBACK (on_child), NULL);
}
