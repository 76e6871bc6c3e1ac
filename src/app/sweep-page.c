#include "app/sweep-page.h"

#include "app/card.h"
#include "app/notice.h"
#include "app/sweep-form.h"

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
  GtkDropDown *error_kind, *solver_kind, *cost_kind;
  ScNotice *notice;
  ScSweeper *sweeper;
  ScScene *picked;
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
      g_autofree char *point = sc_sweep_describe_point (report, sweep->record.axis);
      return g_strdup_printf (_ ("Crosses mark failed solves. At %s: %s"), point, report->doubt);
    }
  }
  return NULL;
}

static void
show_records (ScSweepPage *self, const ScSweepRecord *records, int count) {
  guint solver = gtk_drop_down_get_selected (self->solver_kind);
  ScSweepChart cost = gtk_drop_down_get_selected (self->cost_kind) == 0 ? SC_SWEEP_CHART_TIME
                                                                        : SC_SWEEP_CHART_MEMORY;
  sc_plot_take_view (sc_card_get_plot (self->nonzeros),
                     sc_sweep_chart_new (SC_SWEEP_CHART_NONZEROS, -1, records, count));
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

static void
on_pick (ScSweepPage *self, const ScScene *scene) {
  sc_assign (&self->picked, scene);
  queue_refresh (self);
  g_signal_emit (self, picked_signal, 0, scene);
}

static void
follow_clicks (gpointer plot, gpointer self) {
  sc_follow (plot, "picked", on_pick, self);
}

void
sc_sweep_page_bind (ScSweepPage *self, ScDocument *document, ScSweeper *sweeper) {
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
}
