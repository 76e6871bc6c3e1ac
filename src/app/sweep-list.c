#include "app/sweep-list.h"

struct _ScSweepList {
  GtkBox parent;
  ScSweeper *sweeper;
};

G_DEFINE_FINAL_TYPE (ScSweepList, sc_sweep_list, GTK_TYPE_BOX)

static ScSweep *
sweep_of (gpointer control) {
  return g_object_get_data (G_OBJECT (gtk_widget_get_parent (control)), "sweep");
}

static void
on_toggle (ScSweepList *self, GtkCheckButton *check) {
  if (sweep_of (check)->shown != gtk_check_button_get_active (check))
    sc_sweeper_show (self->sweeper, sweep_of (check), gtk_check_button_get_active (check));
}

static void
on_rename (gpointer data, GtkEntry *entry, const char *text) {
  gtk_widget_set_tooltip_text (GTK_WIDGET (entry), text);
  sc_sweeper_rename (SC_SWEEP_LIST (data)->sweeper, sweep_of (entry), text);
}

static void
on_remove (ScSweepList *self, GtkWidget *button) {
  ScSweep *sweep = sweep_of (button);
  gtk_box_remove (GTK_BOX (self), gtk_widget_get_parent (button));
  sc_sweeper_remove (self->sweeper, sweep);
}

static GtkWidget *
add_row (ScSweepList *self, ScSweep *sweep) {
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (SC_RESOURCE ("sweep-list.ui"));
  GtkWidget *row = GTK_WIDGET (gtk_builder_get_object (builder, "row"));
  GtkEntry *name = GTK_ENTRY (gtk_builder_get_object (builder, "name"));
  g_object_set_data (G_OBJECT (row), "sweep", sweep);
  sc_entry_take_text (name, g_strdup (sweep->record.name));
  gtk_widget_set_tooltip_text (GTK_WIDGET (name), sweep->record.name);
  sc_entry_on_commit (name, on_rename, self);
  sc_follow (gtk_builder_get_object (builder, "shown"), "toggled", on_toggle, self);
  sc_follow (gtk_builder_get_object (builder, "remove"), "clicked", on_remove, self);
  gtk_box_append (GTK_BOX (self), row);
  return row;
}

/* Sweeps are only added at the end, and only removed here. */
static void
update (ScSweepList *self) {
  const GPtrArray *sweeps = sc_sweeper_get_sweeps (self->sweeper);
  GtkWidget *row = gtk_widget_get_first_child (GTK_WIDGET (self));
  for (guint i = 0; i < sweeps->len; i++) {
    ScSweep *sweep = sweeps->pdata[i];
    row = row != NULL ? row : add_row (self, sweep);
    gtk_check_button_set_active (GTK_CHECK_BUTTON (gtk_widget_get_first_child (row)), sweep->shown);
    row = gtk_widget_get_next_sibling (row);
  }
  gtk_widget_set_visible (GTK_WIDGET (self), sweeps->len > 0);
}

void
sc_sweep_list_bind (ScSweepList *self, ScSweeper *sweeper) {
  self->sweeper = sweeper;
  sc_follow (sweeper, "changed", update, self);
  update (self);
}

static void
sc_sweep_list_class_init (ScSweepListClass *class) {
}

static void
sc_sweep_list_init (ScSweepList *self) {
  gtk_orientable_set_orientation (GTK_ORIENTABLE (self), GTK_ORIENTATION_VERTICAL);
}
