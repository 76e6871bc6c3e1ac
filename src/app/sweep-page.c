#include "app/sweep-page.h"

#include "app/card.h"
#include "app/notice.h"
#include "app/sweep-files.h"
#include "app/sweep-form.h"

enum {
  FIRST_NONZEROS,
  FIRST_BACKSCATTER,
  FIRST_POLAR
};

enum {
  SOLVER_ITERATIONS,
  SOLVER_CONDITION,
  SOLVER_HISTORY
};

struct _ScSweepPage {
  GtkBox parent;
  ScSweepForm *form;
  GtkStack *stack;
  ScCard *nonzeros, *errors, *solver, *cost, *strip;
  GtkDropDown *first_kind, *error_kind, *solver_kind, *cost_kind;
  ScNotice *notice;
  ScDocument *document;
  ScSweeper *sweeper;
  ScScene *picked;
  gboolean over_direction; /* the runs on show */
  guint refresh;
};

G_DEFINE_FINAL_TYPE (ScSweepPage, sc_sweep_page, GTK_TYPE_BOX)

static guint picked_signal;

/* The point that was clicked, or else the newest. */
static ScView *
new_history (ScSweepPage *self, const ScSweepRecord *records, int count) {
  const ScReport *chosen = NULL;
  for (int r = 0; r < count; r++)
    for (guint i = 0; i < records[r].reports->len; i++)
      if (records[r].reports->pdata[i] != NULL && (chosen == NULL || chosen->scene != self->picked))
        chosen = records[r].reports->pdata[i];
  return chosen != NULL ? sc_history_chart_new (chosen, records[0].axis)
                        : sc_message_view_new (_ ("No points yet."));
}

/* What is wrong with the sweep's points, if anything. */
static char *
dup_complaint (const ScSweep *sweep) {
  if (sweep->failure != NULL)
    return g_strdup_printf (_ ("Points were left out. %s"), sweep->failure);
  for (guint i = 0; i < sweep->record.reports->len; i++) {
    const ScReport *report = sweep->record.reports->pdata[i];
    if (report != NULL && !report->converged) {
      g_autofree char *point = sc_sweep_describe_point (report->scene, sweep->record.axis);
      return g_strdup_printf (_ ("Crosses mark failed solves. At %s: %s"), point, report->doubt);
    }
  }
  return NULL;
}

/* A sweep over the direction is for the backscatter, and the others are for the nonzeros. */
static ScView *
new_first_chart (ScSweepPage *self, const ScSweepRecord *records, int count) {
  gboolean over_direction = records[0].axis == SC_SWEEP_DIRECTION;
  if (over_direction != self->over_direction)
    gtk_drop_down_set_selected (self->first_kind,
                                over_direction ? FIRST_BACKSCATTER : FIRST_NONZEROS);
  self->over_direction = over_direction;
  guint kind = gtk_drop_down_get_selected (self->first_kind);
  if (kind == FIRST_POLAR)
    return over_direction
               ? sc_backscatter_polar_new (records, count)
               : sc_message_view_new (_ ("A polar plot takes a sweep over the direction."));
  return sc_sweep_chart_new (kind == FIRST_NONZEROS ? SC_SWEEP_CHART_NONZEROS
                                                    : SC_SWEEP_CHART_BACKSCATTER,
                             -1, records, count);
}

static void
show_records (ScSweepPage *self, const ScSweepRecord *records, int count) {
  guint solver = gtk_drop_down_get_selected (self->solver_kind);
  ScSweepChart cost = gtk_drop_down_get_selected (self->cost_kind) == 0 ? SC_SWEEP_CHART_TIME
                                                                        : SC_SWEEP_CHART_MEMORY;
  sc_plot_take_view (sc_card_get_plot (self->nonzeros), new_first_chart (self, records, count));
  sc_plot_take_view (sc_card_get_plot (self->errors),
                     sc_sweep_chart_new (SC_SWEEP_CHART_ERRORS,
                                         (int) gtk_drop_down_get_selected (self->error_kind) - 1,
                                         records, count));
  sc_plot_take_view (sc_card_get_plot (self->solver),
                     solver == SOLVER_HISTORY ? new_history (self, records, count)
                                              : sc_sweep_chart_new (solver == SOLVER_CONDITION
                                                                        ? SC_SWEEP_CHART_CONDITION
                                                                        : SC_SWEEP_CHART_ITERATIONS,
                                                                    -1, records, count));
  sc_plot_take_view (sc_card_get_plot (self->cost), sc_sweep_chart_new (cost, -1, records, count));
  sc_plot_take_view (sc_card_get_plot (self->strip), sc_film_strip_new (&records[count - 1]));
}

static gboolean
refresh (gpointer data) {
  ScSweepPage *self = data;
  self->refresh = 0;
  const GPtrArray *sweeps = sc_sweeper_get_sweeps (self->sweeper);
  g_autofree ScSweepRecord *records = g_new (ScSweepRecord, sweeps->len);
  const ScSweep *newest = NULL;
  int count = 0;
  for (guint i = 0; i < sweeps->len; i++)
    if (((const ScSweep *) sweeps->pdata[i])->shown) {
      newest = sweeps->pdata[i];
      records[count++] = newest->record;
    }
  gtk_stack_set_visible_child_name (self->stack, newest != NULL ? "plots" : "empty");
  if (newest == NULL)
    return G_SOURCE_REMOVE;
  show_records (self, records, count);
  g_autofree char *complaint = dup_complaint (newest);
  sc_notice_show (self->notice, (ScMessage){ .text = complaint, .alarming = TRUE });
  return G_SOURCE_REMOVE;
}

/* Small points finish faster than charts are worth building. */
static void
queue_refresh (ScSweepPage *self) {
  if (self->refresh == 0 && self->sweeper != NULL)
    self->refresh = g_timeout_add (40, refresh, self);
}

/* Why the scene of a point is only a stand-in, or NULL. */
static const char *
find_missing (ScSweepPage *self, const ScScene *scene) {
  const GPtrArray *sweeps = sc_sweeper_get_sweeps (self->sweeper);
  for (guint s = 0; s < sweeps->len; s++) {
    const ScSweep *sweep = sweeps->pdata[s];
    for (guint i = 0; sweep->missing != NULL && i < sweep->record.reports->len; i++)
      if (((const ScReport *) sweep->record.reports->pdata[i])->scene == scene)
        return sweep->missing;
  }
  return NULL;
}

static void
on_pick (ScSweepPage *self, const ScScene *scene) {
  const char *missing = find_missing (self, scene);
  if (missing != NULL) {
    sc_document_refuse (self->document, missing);
    return;
  }
  sc_assign (&self->picked, scene);
  queue_refresh (self);
  g_signal_emit (self, picked_signal, 0, scene);
}

static void
follow_clicks (gpointer plot, gpointer self) {
  sc_follow (plot, "picked", on_pick, self);
}

void
sc_sweep_page_open (ScSweepPage *self, const char *const *paths) {
  sc_sweep_files_open (self->sweeper, self->document, paths);
}

static void
open_paths (GtkWidget *self, const char *action, GVariant *list) {
  g_autofree const char **paths = g_variant_get_bytestring_array (list, NULL);
  sc_sweep_page_open (SC_SWEEP_PAGE (self), paths);
}

/* Several files are shards. A single one may be anything, which the window finds out. */
static gboolean
on_drop (ScSweepPage *self, const GValue *value) {
  g_autoptr (GSList) files = gdk_file_list_get_files (g_value_get_boxed (value));
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  for (const GSList *file = files; file != NULL; file = file->next)
    if (g_file_peek_path (file->data) != NULL)
      g_strv_builder_add (builder, g_file_peek_path (file->data));
  g_auto (GStrv) paths = g_strv_builder_end (builder);
  if (g_strv_length (paths) == 1 && g_utf8_validate (paths[0], -1, NULL))
    gtk_widget_activate_action (GTK_WIDGET (self), "win.open", "s", paths[0]);
  else
    sc_sweep_page_open (self, (const char *const *) paths);
  return TRUE;
}

void
sc_sweep_page_bind (ScSweepPage *self, ScDocument *document, ScSweeper *sweeper) {
  self->document = document;
  self->sweeper = sweeper;
  sc_sweep_form_bind (self->form, document, sweeper);
  sc_follow (sweeper, "changed", queue_refresh, self);
}

static void
dispose (GObject *object) {
  ScSweepPage *self = SC_SWEEP_PAGE (object);
  self->sweeper = NULL;
  g_clear_handle_id (&self->refresh, g_source_remove);
  g_clear_pointer (&self->picked, sc_unref);
  G_OBJECT_CLASS (sc_sweep_page_parent_class)->dispose (object);
}

static void
sc_sweep_page_class_init (ScSweepPageClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = dispose;
  picked_signal = g_signal_new ("picked", SC_TYPE_SWEEP_PAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
  gtk_widget_class_install_action (widget_class, "sweep.open", "aay", open_paths);
  g_type_ensure (SC_TYPE_SWEEP_FORM);
  g_type_ensure (SC_TYPE_CARD);
  g_type_ensure (SC_TYPE_NOTICE);
  gtk_widget_class_set_template_from_resource (widget_class, SC_RESOURCE ("sweep-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, ScSweepPage, form);
  gtk_widget_class_bind_template_child (widget_class, ScSweepPage, stack);
  gtk_widget_class_bind_template_child (widget_class, ScSweepPage, nonzeros);
  gtk_widget_class_bind_template_child (widget_class, ScSweepPage, errors);
  gtk_widget_class_bind_template_child (widget_class, ScSweepPage, solver);
  gtk_widget_class_bind_template_child (widget_class, ScSweepPage, cost);
  gtk_widget_class_bind_template_child (widget_class, ScSweepPage, strip);
  gtk_widget_class_bind_template_child (widget_class, ScSweepPage, first_kind);
  gtk_widget_class_bind_template_child (widget_class, ScSweepPage, error_kind);
  gtk_widget_class_bind_template_child (widget_class, ScSweepPage, solver_kind);
  gtk_widget_class_bind_template_child (widget_class, ScSweepPage, cost_kind);
  gtk_widget_class_bind_template_child (widget_class, ScSweepPage, notice);
  gtk_widget_class_bind_template_callback (widget_class, queue_refresh);
}

static void
sc_sweep_page_init (ScSweepPage *self) {
  gtk_widget_init_template (GTK_WIDGET (self));
  sc_widget_for_each (self, SC_TYPE_PLOT, follow_clicks, self);
  GtkDropTarget *drops = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);
  sc_follow (drops, "drop", on_drop, self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drops));
}
