#include "app/status-bar.h"

#include "base/text.h"

#define POLL_MS 80
#define SEPARATOR "     "

struct _ScStatusBar {
  GtkBox parent;
  GtkLabel *figures, *activity;
  GtkButton *resume;
  GtkWidget *working;
  GtkProgressBar *progress;
  ScExplorer *explorer;
  ScWorker *worker;
  guint poll_timer;
};

G_DEFINE_FINAL_TYPE (ScStatusBar, sc_status_bar, GTK_TYPE_BOX)

static char *
describe (const ScReport *report) {
  g_autofree char *nonzeros = sc_text_from_fraction (report->nonzero_fraction);
  g_autofree char *memory = sc_text_from_bytes (report->stored_bytes);
  g_autofree char *residual = sc_text_from_fraction (report->residual);
  g_autofree char *seconds = sc_text_from_seconds (report->total_seconds);
  GString *text = g_string_new (NULL);
  g_string_append_printf (text, _ ("%.0f unknowns"), report->unknowns);
  g_string_append_printf (g_string_append (text, SEPARATOR),
                          report->tiled ? _ ("%s nonzero, %s in tiles") : _ ("%s nonzero, %s"),
                          nonzeros, memory);
  g_string_append_printf (g_string_append (text, SEPARATOR), _ ("residual %s"), residual);
  if (report->compressed && !isnan (report->density_error)) {
    g_autofree char *error = sc_text_from_fraction (report->density_error);
    g_string_append_printf (g_string_append (text, SEPARATOR), _ ("density error %s"), error);
  }
  g_string_append (text, SEPARATOR);
  if (report->scene->settings.solver == SC_SOLVER_DIRECT)
    g_string_append (text, _ ("direct solve"));
  else if (!report->compressed)
    g_string_append_printf (text, _ ("LU (GMRES: %.0f iterations)"), report->iterations);
  else
    g_string_append_printf (
        text, report->converged ? _ ("%.0f iterations") : _ ("not converged in %.0f iterations"),
        report->iterations);
  if (!isnan (report->condition.value))
    g_string_append_printf (g_string_append (text, SEPARATOR),
                            report->condition.estimated ? _ ("condition ≈ %.0f")
                                                        : _ ("condition %.0f"),
                            report->condition.value);
  g_string_append_printf (text, SEPARATOR "%s", seconds);
  return g_string_free (text, FALSE);
}

static char *
explain (const ScReport *report) {
  GString *text =
      g_string_new (_ ("The residual says how far the field misses the boundary condition. The "
                       "density error compares this solution with the dense one."));
  if (!isnan (report->dense.residual)) {
    g_autofree char *forward = sc_text_from_fraction (report->forward_error);
    g_autofree char *dense = sc_text_from_fraction (report->dense.residual);
    g_string_append_printf (text, _ ("\n\nForward error: %s\nResidual without compression: %s"),
                            forward, dense);
  }
  g_autofree char *interior = sc_text_from_fraction (report->interior_field);
  g_string_append_printf (text, _ ("\nField left inside the obstacles: %s"), interior);
  if (!isnan (report->dense.condition.value))
    g_string_append_printf (text, _ ("\nCondition without compression: %.0f"),
                            report->dense.condition.value);
  return g_string_free (text, FALSE);
}

static gboolean
poll_worker (gpointer data) {
  ScStatusBar *self = data;
  ScWorkerState work = sc_worker_get_state (self->worker);
  const ScExploration *state = sc_explorer_get (self->explorer);
  const char *activity = work.lane == SC_LANE_SWEEP ? _ ("Sweep") : sc_phase_get_label (work.phase);
  if (work.lane == SC_LANE_SURVEY && state->survey != NULL) {
    activity = state->survey->kind == SC_SURVEY_MAP ? _ ("Tuning map") : _ ("Error curves");
    work.fraction = (double) state->survey_reports->len / state->survey->points->len;
  }
  gtk_widget_set_visible (self->working, work.busy);
  sc_label_take_text (self->activity, g_strdup (activity));
  gtk_progress_bar_set_fraction (self->progress, work.fraction);
  if (!work.busy)
    self->poll_timer = 0;
  return work.busy;
}

void
sc_status_bar_watch (ScStatusBar *self) {
  if (self->poll_timer == 0 && self->worker != NULL)
    self->poll_timer = g_timeout_add (POLL_MS, poll_worker, self);
}

static void
update (ScStatusBar *self) {
  const ScExploration *state = sc_explorer_get (self->explorer);
  const ScReport *report = state->result != NULL ? state->result->report : NULL;
  sc_label_take_text (self->figures,
                      report != NULL && report->unknowns > 0 ? describe (report) : g_strdup (""));
  g_autofree char *explanation = report != NULL ? explain (report) : NULL;
  GtkWidget *figures = GTK_WIDGET (self->figures);
  if (g_strcmp0 (gtk_widget_get_tooltip_text (figures), explanation) != 0)
    gtk_widget_set_tooltip_text (figures, explanation);
  sc_widget_set_class (figures, "stale", !state->result_current);
  sc_widget_set_class (figures, "error", report != NULL && report->doubt != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->resume), state->stopped);
  sc_status_bar_watch (self);
}

void
sc_status_bar_bind (ScStatusBar *self, ScExplorer *explorer, ScWorker *worker) {
  self->explorer = explorer;
  self->worker = worker;
  sc_follow (explorer, "changed", update, self);
}

void
sc_status_bar_close (ScStatusBar *self) {
  g_clear_handle_id (&self->poll_timer, g_source_remove);
  self->worker = NULL;
}

static void
sc_status_bar_class_init (ScStatusBarClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  gtk_widget_class_set_template_from_resource (widget_class, SC_RESOURCE ("status-bar.ui"));
  gtk_widget_class_bind_template_child (widget_class, ScStatusBar, figures);
  gtk_widget_class_bind_template_child (widget_class, ScStatusBar, activity);
  gtk_widget_class_bind_template_child (widget_class, ScStatusBar, resume);
  gtk_widget_class_bind_template_child (widget_class, ScStatusBar, working);
  gtk_widget_class_bind_template_child (widget_class, ScStatusBar, progress);
}

static void
sc_status_bar_init (ScStatusBar *self) {
  gtk_widget_init_template (GTK_WIDGET (self));
}
