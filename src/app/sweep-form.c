#include "app/sweep-form.h"

#include "app/dialogs.h"
#include "app/setting-row.h"
#include "app/sweep-list.h"
#include "base/text.h"
#include "plot/scene-layer.h"

#define MOST_POINTS 2000

/* In the order of the menu. */
static const struct {
  ScSweepAxis axis;
  gboolean geometric;
  double from, to, step;
} kinds[] = {
  { SC_SWEEP_K, TRUE, 16, 1024, 2 },        { SC_SWEEP_K, FALSE, 16, 256, 16 },
  { SC_SWEEP_XI, TRUE, 0.0001, 0.5, 2 },    { SC_SWEEP_T, TRUE, 0.005, 0.2, 1.5 },
  { SC_SWEEP_DIRECTION, FALSE, 0, 360, 3 },
};

struct _ScSweepForm {
  GtkBox parent;
  GtkDropDown *kind;
  GtkEntry *from, *to, *step;
  GtkLabel *step_label, *status;
  GtkSwitch *compare, *condition;
  GtkWidget *start, *stop, *resume, *xi_row, *width_row;
  GtkProgressBar *progress;
  ScSweepList *list;
  ScDocument *document;
  ScSweeper *sweeper;
};

G_DEFINE_FINAL_TYPE (ScSweepForm, sc_sweep_form, GTK_TYPE_BOX)

/* The ranges of k suit obstacles of about unit size; others get them in their own units. */
static void
fill_defaults (ScSweepForm *self) {
  guint kind = gtk_drop_down_get_selected (self->kind);
  double unit = 1;
  if (self->document != NULL && kinds[kind].axis == SC_SWEEP_K)
    unit = sc_scene_layer_get_wavenumber_unit (sc_document_get_scene (self->document));
  sc_entry_take_text (self->from, g_strdup_printf ("%g", unit * kinds[kind].from));
  sc_entry_take_text (self->to, g_strdup_printf ("%g", unit * kinds[kind].to));
  sc_entry_take_text (
      self->step, g_strdup_printf ("%g", (kinds[kind].geometric ? 1 : unit) * kinds[kind].step));
  gtk_label_set_text (self->step_label, kinds[kind].geometric ? _ ("Factor") : _ ("Step"));
  gtk_widget_set_visible (self->xi_row, kinds[kind].axis != SC_SWEEP_XI);
  gtk_widget_set_visible (self->width_row, kinds[kind].axis != SC_SWEEP_T);
  /* They would cost an LU for each direction. */
  if (kinds[kind].axis == SC_SWEEP_DIRECTION)
    gtk_switch_set_active (self->condition, FALSE);
}

static void
on_opened (ScSweepForm *self) {
  if (kinds[gtk_drop_down_get_selected (self->kind)].axis == SC_SWEEP_K)
    fill_defaults (self);
}

static GArray *
read_values (ScSweepForm *self, guint kind, GError **error) {
  g_autofree char *range = g_strdup_printf (
      "%s:%s%s:%s", gtk_editable_get_text (GTK_EDITABLE (self->from)),
      kinds[kind].geometric ? "x" : "", gtk_editable_get_text (GTK_EDITABLE (self->step)),
      gtk_editable_get_text (GTK_EDITABLE (self->to)));
  g_autoptr (GArray) values =
      sc_sweep_parse_values (kinds[kind].axis, g_strdelimit (range, ",", '.'), error);
  if (values == NULL || values->len <= MOST_POINTS)
    return g_steal_pointer (&values);
  sc_fail (error, SC_ERROR_LIMIT,
           _ ("That is %u points, and the window takes at most %d. Use a larger step, or the "
              "command line."),
           values->len, MOST_POINTS);
  return NULL;
}

static void
on_start (ScSweepForm *self) {
  guint kind = gtk_drop_down_get_selected (self->kind);
  ScSweepAxis axis = kinds[kind].axis;
  g_autoptr (ScScene) scene = sc_scene_copy (sc_document_get_scene (self->document));
  scene->settings.compare = FALSE;
  scene->settings.condition = gtk_switch_get_active (self->condition);
  /* The first k's windows alone would keep the same share of entries at every k. */
  if (axis == SC_SWEEP_K && scene->settings.placement == SC_PLACEMENT_AUTO)
    scene->settings.placement = SC_PLACEMENT_RECOMPRESS;

  g_autoptr (GError) error = NULL;
  GArray *lists[SC_N_SWEEP_AXES] = { NULL };
  g_autoptr (GArray) values = lists[axis] = read_values (self, kind, &error);
  g_autoptr (GPtrArray) scenes = values != NULL ? sc_sweep_expand (scene, lists, &error) : NULL;
  if (scenes == NULL) {
    sc_document_refuse (self->document, error->message);
    return;
  }
  g_autofree char *name = sc_sweep_dup_name (scene->title, scene, axis);
  sc_sweeper_start (self->sweeper, name, axis, scenes, gtk_switch_get_active (self->compare));
}

static void
on_open (ScSweepForm *self) {
  sc_dialog_choose_results (GTK_WIDGET (self), "sweep.open");
}

static void
on_stop (ScSweepForm *self) {
  sc_sweeper_stop (self->sweeper);
}

static void
on_resume (ScSweepForm *self) {
  sc_sweeper_resume (self->sweeper);
}

static char *
describe_progress (const ScSweep *sweep, gboolean running) {
  guint done = sweep->record.reports->len, total = sweep->scenes->len;
  double left = sc_sweep_estimate_seconds_left (sweep);
  if (done == total)
    return g_strdup_printf (_ ("All %u points are done"), total);
  if (!running)
    return g_strdup_printf (_ ("Stopped at %u of %u points"), done, total);
  if (isnan (left))
    return g_strdup_printf (_ ("%u of %u points"), done, total);
  g_autofree char *seconds = sc_text_from_seconds (ceil (left));
  return g_strdup_printf (_ ("%u of %u points, about %s left"), done, total, seconds);
}

static void
update (ScSweepForm *self) {
  const ScSweep *newest = sc_sweeper_get_newest (self->sweeper);
  gboolean running = sc_sweeper_is_running (self->sweeper);
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (self));
  GtkWidget *focus = root != NULL ? gtk_root_get_focus (root) : NULL;
  gtk_widget_set_visible (self->start, !running);
  gtk_widget_set_visible (self->stop, running);
  gtk_widget_set_visible (self->resume, sc_sweeper_can_resume (self->sweeper));
  /* The keyboard goes on to the button that takes a hidden one's place. */
  if ((focus == self->start || focus == self->stop || focus == self->resume) &&
      !gtk_widget_get_visible (focus))
    gtk_widget_grab_focus (running ? self->stop : self->start);
  gtk_widget_set_visible (GTK_WIDGET (self->progress), newest != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->status), newest != NULL);
  if (newest == NULL)
    return;
  gtk_progress_bar_set_fraction (self->progress,
                                 (double) newest->record.reports->len / newest->scenes->len);
  sc_label_take_text (self->status, describe_progress (newest, running));
}

void
sc_sweep_form_bind (ScSweepForm *self, ScDocument *document, ScSweeper *sweeper) {
  self->document = document;
  self->sweeper = sweeper;
  sc_setting_rows_bind (self, document);
  sc_sweep_list_bind (self->list, sweeper);
  sc_follow (sweeper, "changed", update, self);
  sc_follow (document, "opened", on_opened, self);
  fill_defaults (self);
  update (self);
}

static void
sc_sweep_form_class_init (ScSweepFormClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  g_type_ensure (SC_TYPE_SETTING_ROW);
  g_type_ensure (SC_TYPE_SWEEP_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, SC_RESOURCE ("sweep-form.ui"));
  gtk_widget_class_bind_template_child (widget_class, ScSweepForm, kind);
  gtk_widget_class_bind_template_child (widget_class, ScSweepForm, from);
  gtk_widget_class_bind_template_child (widget_class, ScSweepForm, to);
  gtk_widget_class_bind_template_child (widget_class, ScSweepForm, step);
  gtk_widget_class_bind_template_child (widget_class, ScSweepForm, step_label);
  gtk_widget_class_bind_template_child (widget_class, ScSweepForm, status);
  gtk_widget_class_bind_template_child (widget_class, ScSweepForm, compare);
  gtk_widget_class_bind_template_child (widget_class, ScSweepForm, condition);
  gtk_widget_class_bind_template_child (widget_class, ScSweepForm, start);
  gtk_widget_class_bind_template_child (widget_class, ScSweepForm, stop);
  gtk_widget_class_bind_template_child (widget_class, ScSweepForm, resume);
  gtk_widget_class_bind_template_child (widget_class, ScSweepForm, xi_row);
  gtk_widget_class_bind_template_child (widget_class, ScSweepForm, width_row);
  gtk_widget_class_bind_template_child (widget_class, ScSweepForm, progress);
  gtk_widget_class_bind_template_child (widget_class, ScSweepForm, list);
  gtk_widget_class_bind_template_callback (widget_class, fill_defaults);
  gtk_widget_class_bind_template_callback (widget_class, on_start);
  gtk_widget_class_bind_template_callback (widget_class, on_open);
  gtk_widget_class_bind_template_callback (widget_class, on_stop);
  gtk_widget_class_bind_template_callback (widget_class, on_resume);
}

static void
sc_sweep_form_init (ScSweepForm *self) {
  gtk_widget_init_template (GTK_WIDGET (self));
}
