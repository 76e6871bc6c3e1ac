#include "app/chore.h"
#include "app/panes.h"
#include "base/text.h"
#include "plot/analysis-views.h"
#include "plot/survey-views.h"

/* The menu lists the surveys, and then the analyses. */
#define FIRST_ANALYSIS (SC_SURVEY_MAP + 1)

typedef struct {
  ScResult *result;
  ScAnalysisKind kind;
  ScTask *task;
} Request;

struct _ScDetailPane {
  AdwBin parent;
  ScCard *card;
  GtkDropDown *kind;
  GtkButton *compare;
  ScModels models;
  gboolean geometric; /* the placement, when last looked at */

  /* What the plot was last given, so that it is drawn again only when there is news. */
  int shown_kind;
  ScResult *result;
  ScSurvey *survey;
  guint survey_points;
  Request *request; /* the analysis being made */
};

G_DEFINE_FINAL_TYPE (ScDetailPane, sc_detail_pane, ADW_TYPE_BIN)

static void update (ScDetailPane *self);

static int
get_kind (ScDetailPane *self) {
  return (int) gtk_drop_down_get_selected (self->kind);
}

/* Old curves stay until new ones have begun, so that they do not blink while a slider moves. */
static void
update_survey (ScDetailPane *self, const ScExploration *state) {
  ScPlot *plot = sc_card_get_plot (self->card);
  guint points = state->survey_reports->len;
  if (state->survey == NULL || (int) state->survey->kind != get_kind (self))
    return;
  gboolean ready = points > 0 || self->survey == NULL ||
                   sc_survey_get_objection (state->survey->kind, state->result->report) != NULL;
  if (ready && (state->survey != self->survey || points != self->survey_points ||
                state->result != self->result)) {
    sc_assign (&self->survey, state->survey);
    sc_assign (&self->result, state->result);
    self->survey_points = points;
    sc_plot_take_view (
        plot, sc_survey_view_new (state->survey, state->survey_reports, state->result->report));
  }
  sc_plot_set_stale (plot, !state->survey_current || self->survey != state->survey);
}

static void
clear_request (gpointer data) {
  Request *request = data;
  sc_unref (request->result);
  sc_unref (request->task);
}

static gpointer
analyse (gconstpointer input, GError **error) {
  const Request *request = input;
  g_autoptr (ScAnalysis) analysis =
      sc_analysis_new (request->result, request->kind, request->task, error);
  return analysis != NULL ? sc_analysis_view_new (analysis) : NULL;
}

static void
finish_analysis (gpointer owner, gconstpointer input, gconstpointer view, const GError *error) {
  ScDetailPane *self = owner;
  const Request *request = input;
  if (self->request == NULL)
    return;
  if ((int) request->kind + FIRST_ANALYSIS == get_kind (self) &&
      !g_error_matches (error, SC_ERROR, SC_ERROR_CANCELLED)) {
    sc_assign (&self->result, request->result);
    sc_plot_take_view (sc_card_get_plot (self->card),
                       view != NULL ? sc_ref (view) : sc_message_view_new (error->message));
  }
  g_clear_pointer (&self->request, sc_unref);
  update (self);
}

/* On a thread that nothing waits for, since LAPACK's eigenvalues cannot be stopped. */
static void
update_analysis (ScDetailPane *self, const ScExploration *state) {
  ScPlot *plot = sc_card_get_plot (self->card);
  if (self->request == NULL && self->result != state->result) {
    self->request = sc_shared_new (sizeof (Request), clear_request);
    *self->request =
        (Request){ sc_ref (state->result), get_kind (self) - FIRST_ANALYSIS, sc_task_new () };
    sc_chore_run (self, analyse, self->request, finish_analysis);
  }
  sc_plot_set_stale (plot, self->result != NULL &&
                               (self->result != state->result || !state->result_current));
}

static void
offer_comparison (ScDetailPane *self, const ScExploration *state) {
  gboolean offered = get_kind (self) < FIRST_ANALYSIS && state->result != NULL &&
                     state->result_current && isnan (state->result->report->density_error);
  gtk_widget_set_visible (GTK_WIDGET (self->compare), offered);
  if (!offered)
    return;
  g_autofree char *seconds = sc_text_from_seconds (state->comparison_seconds);
  g_autofree char *bytes = sc_text_from_bytes (state->comparison_bytes);
  g_autofree char *label = state->comparison_fits
                               ? g_strdup_printf (_ ("Compare: ≈ %s, %s"), seconds, bytes)
                               : g_strdup_printf (_ ("Dense needs %s"), bytes);
  gtk_button_set_label (self->compare, label);
  gtk_widget_set_sensitive (GTK_WIDGET (self->compare), state->comparison_fits);
}

static void
update (ScDetailPane *self) {
  const ScExploration *state = sc_explorer_get (self->models.explorer);
  ScPlot *plot = sc_card_get_plot (self->card);
  if (self->shown_kind != get_kind (self) || (state->result == NULL && self->result != NULL)) {
    self->shown_kind = get_kind (self);
    g_clear_pointer (&self->result, sc_unref);
    g_clear_pointer (&self->survey, sc_unref);
    if (self->request != NULL)
      sc_task_cancel (self->request->task);
    sc_plot_fit (plot);
    sc_plot_set_stale (plot, FALSE);
    sc_plot_take_view (plot, state->result != NULL ? sc_message_view_new (_ ("Computing…"))
                                                   : sc_pane_new_placeholder ());
  }
  if (state->result != NULL)
    (get_kind (self) < FIRST_ANALYSIS ? update_survey : update_analysis) (self, state);
  offer_comparison (self, state);
}

static void
on_kind (ScDetailPane *self) {
  if (self->models.explorer == NULL)
    return;
  if (get_kind (self) < FIRST_ANALYSIS)
    sc_explorer_set_survey_kind (self->models.explorer, get_kind (self));
  update (self);
}

static void
on_compare (ScDetailPane *self) {
  sc_explorer_compare (self->models.explorer);
}

/* Visibility has no ξ to plot against. */
static void
suit_survey_to_placement (ScDetailPane *self) {
  gboolean was_geometric = self->geometric;
  self->geometric =
      sc_placement_is_geometric (sc_document_get_scene (self->models.document)->settings.placement);
  if (self->geometric != was_geometric && get_kind (self) < FIRST_ANALYSIS)
    gtk_drop_down_set_selected (self->kind, self->geometric ? SC_SURVEY_T : SC_SURVEY_XI);
}

static void
take_picked_values (ScDetailPane *self, const ScScene *picked) {
  if (get_kind (self) >= FIRST_ANALYSIS)
    return;
  g_autoptr (ScScene) scene = sc_scene_copy (sc_document_get_scene (self->models.document));
  if (get_kind (self) != SC_SURVEY_T)
    scene->settings.xi = picked->settings.xi;
  if (get_kind (self) != SC_SURVEY_XI)
    sc_settings_set (&scene->settings, sc_setting_find ("T"),
                     sc_settings_get_width (&picked->settings));
  sc_document_edit (self->models.document, scene);
}

void
sc_detail_pane_bind (ScDetailPane *self, ScModels models) {
  self->models = models;
  self->shown_kind = -1;
  sc_follow (models.explorer, "changed", update, self);
  sc_follow (models.document, "changed", suit_survey_to_placement, self);
  sc_follow (sc_card_get_plot (self->card), "picked", take_picked_values, self);
  update (self);
}

static void
dispose (GObject *object) {
  ScDetailPane *self = SC_DETAIL_PANE (object);
  if (self->request != NULL)
    sc_task_cancel (self->request->task);
  g_clear_pointer (&self->request, sc_unref);
  g_clear_pointer (&self->result, sc_unref);
  g_clear_pointer (&self->survey, sc_unref);
  G_OBJECT_CLASS (sc_detail_pane_parent_class)->dispose (object);
}

static void
sc_detail_pane_class_init (ScDetailPaneClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = dispose;
  gtk_widget_class_set_template_from_resource (widget_class, SC_RESOURCE ("detail-pane.ui"));
  gtk_widget_class_bind_template_child (widget_class, ScDetailPane, card);
  gtk_widget_class_bind_template_child (widget_class, ScDetailPane, kind);
  gtk_widget_class_bind_template_child (widget_class, ScDetailPane, compare);
  gtk_widget_class_bind_template_callback (widget_class, on_kind);
  gtk_widget_class_bind_template_callback (widget_class, on_compare);
}

static void
sc_detail_pane_init (ScDetailPane *self) {
  gtk_widget_init_template (GTK_WIDGET (self));
}
