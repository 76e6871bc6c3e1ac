#include "app/sweep-list.h"

struct _ScSweepList {
  GtkBox parent;
  ScSweeper *sweeper;
};

G_DEFINE_FINAL_TYPE (ScSweepList, sc_sweep_list, GTK_TYPE_BOX)

/* The name is a button, whose label wraps; pressing it puts an entry in its place. */
typedef struct {
  ScSweepList *list;
  ScSweep *sweep;
  GtkWidget *box, *rename, *remove;
  GtkCheckButton *shown;
  GtkStack *faces;
  GtkLabel *label;
  GtkEntry *name;
} Row;

static void
on_toggle (Row *row) {
  if (row->sweep->shown != gtk_check_button_get_active (row->shown))
    sc_sweeper_show (row->list->sweeper, row->sweep, !row->sweep->shown);
}

static void
start_renaming (Row *row) {
  gtk_editable_set_text (GTK_EDITABLE (row->name), row->sweep->record.name);
  gtk_stack_set_visible_child (row->faces, GTK_WIDGET (row->name));
  gtk_widget_grab_focus (GTK_WIDGET (row->name));
}

static void
on_rename (gpointer data, GtkEntry *entry, const char *text) {
  Row *row = data;
  if (*text != '\0')
    sc_sweeper_rename (row->list->sweeper, row->sweep, text);
}

/* The stack takes the focus along. */
static void
stop_renaming (Row *row) {
  gtk_stack_set_visible_child (row->faces, row->rename);
}

static gboolean
on_key (Row *row, guint key) {
  if (key != GDK_KEY_Escape)
    return FALSE;
  gtk_editable_set_text (GTK_EDITABLE (row->name), row->sweep->record.name);
  stop_renaming (row);
  return TRUE;
}

static void
on_remove (Row *row) {
  ScSweepList *list = row->list;
  ScSweep *sweep = row->sweep;
  GtkWidget *next = gtk_widget_get_next_sibling (row->box);
  next = next != NULL ? next : gtk_widget_get_prev_sibling (row->box);
  if (next != NULL)
    gtk_widget_grab_focus (gtk_widget_get_last_child (next));
  gtk_box_remove (GTK_BOX (list), row->box);
  sc_sweeper_remove (list->sweeper, sweep);
}

static void
connect_row (Row *row) {
  GtkEventController *focus = gtk_event_controller_focus_new ();
  GtkEventController *keys = gtk_event_controller_key_new ();
  /* Controllers run newest first, so the name is committed before the entry hides. */
  gtk_widget_add_controller (GTK_WIDGET (row->name), focus);
  gtk_widget_add_controller (GTK_WIDGET (row->name), keys);
  sc_entry_on_commit (row->name, on_rename, row);
  g_signal_connect_swapped (row->name, "activate", G_CALLBACK (stop_renaming), row);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (stop_renaming), row);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key), row);
  g_signal_connect_swapped (row->rename, "clicked", G_CALLBACK (start_renaming), row);
  g_signal_connect_swapped (row->shown, "toggled", G_CALLBACK (on_toggle), row);
  g_signal_connect_swapped (row->remove, "clicked", G_CALLBACK (on_remove), row);
}

static GtkWidget *
add_row (ScSweepList *self, ScSweep *sweep) {
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (SC_RESOURCE ("sweep-list.ui"));
  Row *row = g_new (Row, 1);
  *row = (Row){ self,
                sweep,
                GTK_WIDGET (gtk_builder_get_object (builder, "row")),
                GTK_WIDGET (gtk_builder_get_object (builder, "rename")),
                GTK_WIDGET (gtk_builder_get_object (builder, "remove")),
                GTK_CHECK_BUTTON (gtk_builder_get_object (builder, "shown")),
                GTK_STACK (gtk_builder_get_object (builder, "faces")),
                GTK_LABEL (gtk_builder_get_object (builder, "label")),
                GTK_ENTRY (gtk_builder_get_object (builder, "name")) };
  g_object_set_data_full (G_OBJECT (row->box), "row", row, g_free);
  connect_row (row);
  gtk_box_append (GTK_BOX (self), row->box);
  return row->box;
}

/* Takes the text. */
static void
take_name_for_reading (gpointer widget, char *text) {
  sc_widget_set_name_for_reading (widget, text);
  g_free (text);
}

static void
update_row (Row *row) {
  const char *name = row->sweep->record.name;
  gtk_check_button_set_active (row->shown, row->sweep->shown);
  if (g_str_equal (gtk_label_get_text (row->label), name))
    return;
  gtk_label_set_text (row->label, name);
  take_name_for_reading (row->shown, g_strdup_printf (_ ("Show “%s”"), name));
  take_name_for_reading (row->rename, g_strdup_printf (_ ("Rename “%s”"), name));
  take_name_for_reading (row->remove, g_strdup_printf (_ ("Remove “%s”"), name));
}

/* Sweeps are only added at the end, and only removed here. */
static void
update (ScSweepList *self) {
  const GPtrArray *sweeps = sc_sweeper_get_sweeps (self->sweeper);
  GtkWidget *box = gtk_widget_get_first_child (GTK_WIDGET (self));
  for (guint i = 0; i < sweeps->len; i++) {
    box = box != NULL ? box : add_row (self, sweeps->pdata[i]);
    update_row (g_object_get_data (G_OBJECT (box), "row"));
    box = gtk_widget_get_next_sibling (box);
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
