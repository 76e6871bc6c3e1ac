#include "app/lesson-panes.h"
#include "base/text.h"

#define SLIDER_STEPS 50 /* presses of an arrow key from end to end */

/* A slider with its value, or the buttons of a switch. */
typedef struct {
  const ScKnob *control;
  GtkRange *slider; /* from 0 to 1 */
  GtkLabel *value;
  GtkToggleButton *buttons[SC_LESSON_MOST_VIEWS];
} Row;

struct _ScLessonControls {
  AdwBin parent;
  ScLessonPlayer *player;
  GArray *rows;
  GPtrArray *readings; /* of labels */
  GtkWidget *reading_box, *problem;
  gboolean updating;
};

G_DEFINE_FINAL_TYPE (ScLessonControls, sc_lesson_controls, ADW_TYPE_BIN)

static ScScale
get_scale (const ScKnob *control) {
  return (ScScale){ control->from, control->to, control->log };
}

static void
on_use (ScLessonControls *self, gpointer widget) {
  const ScPlay *play = sc_lesson_player_get (self->player);
  for (guint r = 0; !self->updating && play->setup != NULL && r < self->rows->len; r++) {
    const Row *row = &g_array_index (self->rows, Row, r);
    if (widget == row->slider)
      sc_lesson_player_slide (
          self->player, row->control,
          sc_scale_get_value (get_scale (row->control), gtk_range_get_value (row->slider)));
    for (guint i = 0; i < row->control->options->len; i++) {
      const ScOption *option = row->control->options->pdata[i];
      if (widget == row->buttons[i] && gtk_toggle_button_get_active (widget))
        sc_lesson_player_take_setup (self->player,
                                     sc_setup_change (play->setup, option->changes, NULL));
    }
  }
}

static const char *
get_help (const char *name) {
  static const char *const helps[SC_N_MARKERS] = {
    N_ ("The point x on the boundary whose row is shown. It can also be dragged in the views."),
    N_ ("The point y on the boundary that the path runs through. It can also be dragged in the "
        "views."),
    N_ ("Where the window lies. It can also be dragged in the view."),
    N_ ("How far from its centre the window stays at 1, before it starts to fall."),
  };
  for (int marker = 0; marker < SC_N_MARKERS; marker++)
    if (g_str_equal (name, sc_marker_get_name (marker)))
      return _ (helps[marker]);
  const ScSetting *setting = sc_setting_find (name);
  return setting != NULL ? _ (setting->help) : _ ("The way that the wave travels, in degrees.");
}

/* Wrapping would make the least height, at the least width, more than a window has. But Pango
 * 1.50 loses track of its font scales when an ellipsis falls on a script. */
static GtkWidget *
new_line (const ScProse *prose, const char *css_class) {
  GtkWidget *label = sc_prose_label_new (prose, css_class);
  if (strstr (gtk_label_get_label (GTK_LABEL (label)), "<su") != NULL)
    gtk_label_set_wrap_mode (GTK_LABEL (label), PANGO_WRAP_WORD);
  else
    g_object_set (label, "wrap", FALSE, "ellipsize", PANGO_ELLIPSIZE_MIDDLE, NULL);
  return label;
}

static void
attach_slider (ScLessonControls *self, GtkGrid *grid, int line, Row *row) {
  GtkWidget *slider =
      gtk_scale_new_with_range (GTK_ORIENTATION_HORIZONTAL, 0, 1, 1.0 / SLIDER_STEPS);
  row->slider = GTK_RANGE (slider);
  row->value = g_object_new (GTK_TYPE_LABEL, "width-chars", 7, "xalign", 1.0F, NULL);
  gtk_range_set_round_digits (row->slider, -1);
  gtk_widget_set_hexpand (slider, TRUE);
  gtk_widget_set_name (slider, row->control->name);
  gtk_widget_set_tooltip_text (slider, get_help (row->control->name));
  gtk_widget_add_css_class (GTK_WIDGET (row->value), "numeric");
  sc_prose_name_for_reading (row->control->label, slider);
  sc_follow (slider, "value-changed", on_use, self);
  gtk_grid_attach (grid, slider, 1, line, 1, 1);
  gtk_grid_attach (grid, GTK_WIDGET (row->value), 2, line, 1, 1);
}

static void
attach_switch (ScLessonControls *self, GtkGrid *grid, int line, Row *row) {
  GtkWidget *box = g_object_new (GTK_TYPE_BOX, "halign", GTK_ALIGN_START, "hexpand", TRUE, NULL);
  gtk_widget_add_css_class (box, "linked");
  for (guint i = 0; i < row->control->options->len; i++) {
    const ScOption *option = row->control->options->pdata[i];
    g_autofree char *tip = g_strdup_printf (_ ("Solve again with %s"), option->changes);
    GtkWidget *label = new_line (option->label, NULL);
    row->buttons[i] = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "child", label, "tooltip-text", tip,
                                    "group", row->buttons[0], NULL);
    sc_prose_name_for_reading (option->label, row->buttons[i]);
    sc_follow (row->buttons[i], "toggled", on_use, self);
    gtk_box_append (GTK_BOX (box), GTK_WIDGET (row->buttons[i]));
  }
  gtk_grid_attach (grid, box, 1, line, 2, 1);
}

static GtkWidget *
new_readings (ScLessonControls *self, const ScPart *part) {
  GtkWidget *box =
      g_object_new (GTK_TYPE_FLOW_BOX, "selection-mode", GTK_SELECTION_NONE, "column-spacing", 18,
                    "can-focus", FALSE, "can-target", FALSE, "max-children-per-line",
                    MAX (1, part->readings->len), "visible", part->readings->len > 0, NULL);
  g_ptr_array_set_size (self->readings, 0);
  for (guint i = 0; i < part->readings->len; i++) {
    GtkWidget *label = new_line (part->readings->pdata[i], "numeric");
    gtk_flow_box_append (GTK_FLOW_BOX (box), label);
    g_ptr_array_add (self->readings, label);
  }
  return box;
}

static void
rebuild (ScLessonControls *self) {
  const ScPart *part = sc_lesson_player_get (self->player)->part;
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "column-spacing", 10, "row-spacing", 2, NULL);
  int line = 0;
  g_array_set_size (self->rows, 0);
  for (; line < (int) part->controls->len; line++) {
    Row row = { .control = part->controls->pdata[line] };
    gtk_grid_attach (grid, new_line (row.control->label, NULL), 0, line, 1, 1);
    (row.control->name != NULL ? attach_slider : attach_switch) (self, grid, line, &row);
    g_array_append_val (self->rows, row);
  }
  self->reading_box = new_readings (self, part);
  gtk_widget_set_hexpand (self->reading_box, line == 0);
  self->problem = g_object_new (GTK_TYPE_LABEL, "wrap", TRUE, "width-chars", 40, "xalign", 0.0F,
                                "name", "problem", NULL);
  gtk_widget_add_css_class (self->problem, "error");

  gtk_grid_attach (grid, self->reading_box, 0, line, 3, 1);
  gtk_grid_attach (grid, self->problem, 0, line + 1, 3, 1);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (grid));
}

static void
update_row (const Row *row, const ScSetup *setup) {
  const ScKnob *control = row->control;
  if (row->slider == NULL) {
    int chosen = sc_knob_find_option (control, setup);
    for (int i = 0; i < (int) control->options->len; i++)
      gtk_toggle_button_set_active (row->buttons[i], i == chosen);
    return;
  }
  double value = sc_setup_get_number (setup, control->name);
  gboolean is_share =
      g_str_equal (control->name, "xi") || g_str_equal (control->name, "target-error");
  sc_label_take_text (row->value, isnan (value) ? g_strdup ("auto")
                                  : is_share    ? sc_text_from_fraction (value)
                                                : g_strdup_printf ("%.6g", value));
  if (value > 0 || (!control->log && !isnan (value)))
    gtk_range_set_value (row->slider, sc_scale_get_fraction (get_scale (control), value));
}

static void
update (ScLessonControls *self) {
  const ScPlay *play = sc_lesson_player_get (self->player);
  self->updating = TRUE;
  for (guint r = 0; r < self->rows->len; r++)
    update_row (&g_array_index (self->rows, Row, r), play->setup);
  self->updating = FALSE;
  for (guint i = 0; play->readings != NULL && i < play->readings->len; i++)
    sc_prose_label_show (self->readings->pdata[i], play->readings->pdata[i]);
  sc_widget_set_class (self->reading_box, "stale", !play->texts_current);
  sc_label_take_text (GTK_LABEL (self->problem),
                      g_strdup (play->problem != NULL ? play->problem : ""));
  gtk_widget_set_visible (self->problem, play->problem != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self),
                          self->rows->len + self->readings->len > 0 || play->problem != NULL);
}

void
sc_lesson_controls_bind (ScLessonControls *self, ScLessonPlayer *player) {
  self->player = player;
  sc_follow (player, "turned", rebuild, self);
  sc_follow (player, "changed", update, self);
}

static void
finalize (GObject *object) {
  g_array_unref (SC_LESSON_CONTROLS (object)->rows);
  g_ptr_array_unref (SC_LESSON_CONTROLS (object)->readings);
  G_OBJECT_CLASS (sc_lesson_controls_parent_class)->finalize (object);
}

static void
sc_lesson_controls_class_init (ScLessonControlsClass *class) {
  G_OBJECT_CLASS (class)->finalize = finalize;
}

static void
sc_lesson_controls_init (ScLessonControls *self) {
  self->rows = g_array_new (FALSE, FALSE, sizeof (Row));
  self->readings = g_ptr_array_new ();
}
