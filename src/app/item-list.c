#include "app/item-list.h"

#include "app/edits.h"
#include "app/item-fields.h"

#define MOST_ROWS 40 /* more would be slow to lay out, and are easier to pick in the view */

struct _ScItemList {
  GtkBox parent;
  GtkScrolledWindow *scroller;
  GtkListBox *rows;
  GtkLabel *remark;
  GtkWidget *inspector, *corner;
  GtkGrid *numbers;
  GtkEntry *entries[SC_N_NUMBERS];
  ScDocument *document;
  ScItemKind kind;
  const char *if_empty;
};

G_DEFINE_FINAL_TYPE (ScItemList, sc_item_list, GTK_TYPE_BOX)

static void
on_switch_condition (ScItemList *self, GtkWidget *button) {
  int index = gtk_list_box_row_get_index (
      GTK_LIST_BOX_ROW (gtk_widget_get_ancestor (button, GTK_TYPE_LIST_BOX_ROW)));
  const ScCurve *curve = sc_scene_get_obstacle (sc_document_get_scene (self->document), index);
  sc_edit_set_condition (self->document, (ScRun){ index, 1 },
                         curve->condition == SC_BOUNDARY_HARD ? SC_BOUNDARY_SOFT
                                                              : SC_BOUNDARY_HARD);
}

static GtkWidget *
new_condition_button (ScItemList *self) {
  g_autofree char *help = g_strconcat (_ (sc_setting_find ("boundary")->help), " ",
                                       _ ("Press to switch between the two (H)."), NULL);
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "name", "condition", "tooltip-text", help,
                                    "valign", GTK_ALIGN_CENTER, NULL);
  gtk_widget_add_css_class (button, "caption");
  sc_follow (button, "clicked", on_switch_condition, self);
  return button;
}

static void
show_condition (GtkButton *button, const ScCurve *curve, guint number) {
  gboolean hard = curve->condition == SC_BOUNDARY_HARD;
  g_autofree char *name = g_strdup_printf (hard ? _ ("Obstacle %u is hard; make it soft")
                                                : _ ("Obstacle %u is soft; make it hard"),
                                           number);
  if (g_strcmp0 (gtk_button_get_label (button), hard ? _ ("hard") : _ ("soft")) == 0)
    return;
  gtk_button_set_label (button, hard ? _ ("hard") : _ ("soft"));
  /* A button's own label would outrank the name. */
  gtk_accessible_reset_relation (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
  sc_widget_set_name_for_reading (button, name);
}

static GtkListBoxRow *
get_row (ScItemList *self, int index) {
  if (gtk_list_box_get_row_at_index (self->rows, index) == NULL) {
    GtkWidget *line = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
    gtk_box_append (GTK_BOX (line), gtk_label_new (NULL));
    GtkWidget *summary = g_object_new (GTK_TYPE_LABEL, "hexpand", TRUE, "xalign", 1.0, "ellipsize",
                                       PANGO_ELLIPSIZE_END, "max-width-chars", 1, NULL);
    gtk_widget_add_css_class (summary, "dim-label");
    gtk_box_append (GTK_BOX (line), summary);
    if (self->kind == SC_ITEM_OBSTACLE)
      gtk_box_append (GTK_BOX (line), new_condition_button (self));
    gtk_list_box_append (self->rows, line);
  }
  return gtk_list_box_get_row_at_index (self->rows, index);
}

static void
update_rows (ScItemList *self, const ScScene *scene, ScItem selected) {
  guint count = sc_item_count (scene, self->kind), listed = MIN (count, MOST_ROWS);
  for (guint i = 0; i < listed; i++) {
    ScItem item = { self->kind, i, -1 };
    GtkListBoxRow *row = get_row (self, (int) i);
    GtkWidget *title = gtk_widget_get_first_child (gtk_list_box_row_get_child (row)),
              *summary = gtk_widget_get_next_sibling (title);
    sc_widget_set_class (row, "chosen", selected.kind == self->kind && selected.index == i);
    sc_label_take_text (GTK_LABEL (title),
                        g_strdup_printf ("%u  %s", i + 1, sc_item_get_title (scene, item)));
    sc_label_take_text (GTK_LABEL (summary), sc_item_dup_summary (scene, item));
    sc_widget_set_name_for_reading (row, gtk_label_get_text (GTK_LABEL (title)));
    if (self->kind == SC_ITEM_OBSTACLE)
      show_condition (GTK_BUTTON (gtk_widget_get_next_sibling (summary)),
                      sc_scene_get_obstacle (scene, i), i + 1);
  }
  for (GtkListBoxRow *row;
       (row = gtk_list_box_get_row_at_index (self->rows, (int) listed)) != NULL;)
    gtk_list_box_remove (self->rows, GTK_WIDGET (row));
  gtk_widget_set_visible (GTK_WIDGET (self->scroller), count > 0);
  gtk_widget_set_visible (GTK_WIDGET (self->remark), count == 0 || count > listed);
  sc_label_take_text (
      self->remark,
      count == 0 ? g_strdup (self->if_empty)
                 : g_strdup_printf (_ ("Pick the other %u in the field view."), count - listed));
}

static void
update (ScItemList *self) {
  const ScScene *scene = sc_document_get_scene (self->document);
  ScItem item = sc_document_get_selection (self->document);
  item = item.kind == self->kind ? item : SC_NO_ITEM;

  update_rows (self, scene, item);

  double values[SC_N_NUMBERS];
  sc_item_get_numbers (scene, item, values);
  gtk_widget_set_visible (self->inspector, item.kind == self->kind);
  gtk_widget_set_visible (self->corner, !isnan (values[SC_NUMBER_POINT_X]));
  for (int number = 0; number < SC_N_NUMBERS; number++) {
    gtk_widget_set_visible (gtk_grid_get_child_at (self->numbers, 0, number),
                            !isnan (values[number]));
    gtk_widget_set_visible (GTK_WIDGET (self->entries[number]), !isnan (values[number]));
    sc_entry_take_text (self->entries[number], g_strdup_printf ("%.9g", values[number]));
  }
}

/* The rows are of one height. This also runs when the list has grown. */
static void
reveal_selection (ScItemList *self) {
  ScItem item = sc_document_get_selection (self->document);
  guint listed =
      MIN (sc_item_count (sc_document_get_scene (self->document), self->kind), MOST_ROWS);
  if (item.kind != self->kind || item.index >= listed)
    return;
  GtkAdjustment *adjustment = gtk_scrolled_window_get_vadjustment (self->scroller);
  double height = gtk_adjustment_get_upper (adjustment) / listed;
  gtk_adjustment_clamp_page (adjustment, item.index * height, (item.index + 1) * height);
}

/* A click on the selected row closes it again. */
static void
on_activate (ScItemList *self, GtkListBoxRow *row) {
  ScItem item = { self->kind, gtk_list_box_row_get_index (row), -1 },
         old = sc_document_get_selection (self->document);
  sc_document_select (self->document,
                      old.kind == item.kind && old.index == item.index ? SC_NO_ITEM : item);
}

static void
on_remove (ScItemList *self) {
  ScItem item = sc_document_get_selection (self->document);
  sc_document_select (self->document, (ScItem){ item.kind, item.index, -1 });
  sc_edit_delete (self->document);
}

static void
commit_number (gpointer data, GtkEntry *entry, const char *text) {
  ScItemList *self = data;
  for (int number = 0; number < SC_N_NUMBERS; number++)
    if (self->entries[number] == entry &&
        sc_document_get_selection (self->document).kind == self->kind)
      sc_item_set_number (self->document, number, text);
  update (self);
}

void
sc_item_list_bind (ScItemList *self, ScDocument *document, ScItemKind kind, const char *if_empty) {
  self->document = document;
  self->kind = kind;
  self->if_empty = if_empty;
  sc_follow (document, "changed", update, self);
  sc_follow (document, "selected", update, self);
  sc_follow (document, "selected", reveal_selection, self);
  sc_follow (gtk_scrolled_window_get_vadjustment (self->scroller), "notify::upper",
             reveal_selection, self);
  update (self);
}

static void
sc_item_list_class_init (ScItemListClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  gtk_widget_class_set_template_from_resource (widget_class, SC_RESOURCE ("item-list.ui"));
  gtk_widget_class_bind_template_child (widget_class, ScItemList, scroller);
  gtk_widget_class_bind_template_child (widget_class, ScItemList, rows);
  gtk_widget_class_bind_template_child (widget_class, ScItemList, remark);
  gtk_widget_class_bind_template_child (widget_class, ScItemList, inspector);
  gtk_widget_class_bind_template_child (widget_class, ScItemList, corner);
  gtk_widget_class_bind_template_child (widget_class, ScItemList, numbers);
  gtk_widget_class_bind_template_callback (widget_class, on_activate);
  gtk_widget_class_bind_template_callback (widget_class, on_remove);
}

static void
sc_item_list_init (ScItemList *self) {
  gtk_widget_init_template (GTK_WIDGET (self));
  for (int number = 0; number < SC_N_NUMBERS; number++) {
    const char *title = sc_item_number_get_label (number);
    GtkEntry *entry = self->entries[number] =
        g_object_new (GTK_TYPE_ENTRY, "width-chars", 11, "max-width-chars", 11, "xalign", 1.0,
                      "tooltip-text", sc_item_number_get_help (number), "name", title, NULL);
    sc_widget_set_name_for_reading (entry, title);
    sc_entry_on_commit (entry, commit_number, self);
    gtk_grid_attach (
        self->numbers,
        g_object_new (GTK_TYPE_LABEL, "label", title, "xalign", 0.0, "hexpand", TRUE, NULL), 0,
        number, 1, 1);
    gtk_grid_attach (self->numbers, GTK_WIDGET (entry), 1, number, 1, 1);
  }
}
