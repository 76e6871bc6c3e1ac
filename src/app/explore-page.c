#include "app/explore-page.h"

#include "app/card.h"
#include "app/editor.h"
#include "app/notice.h"
#include "app/sidebar.h"
#include "base/text.h"
#include "plot/field-view.h"
#include "plot/matrix-views.h"
#include "plot/survey-views.h"

struct _ScExplorePage {
  GtkBox parent;
  ScSidebar *sidebar;
  ScCard *field, *correlation, *sparsity, *errors;
  GtkDropDown *normalization, *survey_kind;
  GtkLabel *nonzeros;
  GtkButton *compare;
  ScNotice *doubt;
  ScDocument *document;
  ScExplorer *explorer;
  ScEditor *editor;

  /* What the plots were last given, so that each is drawn again only when it has news. */
  ScFieldImage *image;
  ScResult *matrices, *result;
  ScSurvey *survey;
  guint survey_points;

  gboolean geometric; /* the placement, when last looked at */
};

G_DEFINE_FINAL_TYPE (ScExplorePage, sc_explore_page, GTK_TYPE_BOX)

static void
show_field (ScExplorePage *self) {
  sc_plot_take_view (sc_card_get_plot (self->field),
                     sc_field_view_new (sc_editor_get_extent (self->editor), self->image, NULL));
}

static void
update_viewport (ScExplorePage *self) {
  ScPlot *plot = sc_card_get_plot (self->field);
  int width = gtk_widget_get_width (GTK_WIDGET (plot)),
      height = gtk_widget_get_height (GTK_WIDGET (plot));
  ScStyle style = sc_plot_get_style (plot);
  ScFrame frame =
      sc_field_view_get_frame (sc_editor_get_extent (self->editor), width, height, style.em);
  if (width > 0 && height > 0)
    sc_explorer_set_viewport (self->explorer, sc_field_view_get_viewport (&frame, style.density));
}

static void
on_view_change (ScExplorePage *self) {
  show_field (self);
  update_viewport (self);
}

static ScView *
new_placeholder (void) {
  return sc_message_view_new (_("Waiting for a solution…"));
}

static void
show_correlation (ScExplorePage *self) {
  ScThreshold normalization = gtk_drop_down_get_selected (self->normalization) == 0
                                  ? SC_THRESHOLD_GLOBAL
                                  : SC_THRESHOLD_ROW;
  sc_plot_take_view (sc_card_get_plot (self->correlation),
                     self->matrices != NULL
                         ? sc_correlation_view_new (self->matrices, normalization)
                         : new_placeholder ());
}

static void
show_matrices (ScExplorePage *self) {
  const ScResult *result = self->matrices;
  /* Under visibility, correlations come only with the finished comparison. */
  if (result == NULL || result->correlation != NULL || result->report != NULL)
    show_correlation (self);
  sc_plot_take_view (sc_card_get_plot (self->sparsity),
                     result != NULL ? sc_sparsity_view_new (result) : new_placeholder ());
  g_autofree char *share = sc_text_from_fraction (
      result != NULL && result->windows != NULL ? sc_pattern_get_fraction (result->windows->pattern)
                                                : 1);
  sc_label_take_text (self->nonzeros, result != NULL && result->mesh->size > 0
                      ? g_strdup_printf (_("%s nonzero"), share)
                      : g_strdup (""));
}

/* Old curves stay until new ones have begun, so that they do not blink while a slider moves. */
static void
update_errors (ScExplorePage *self, const ScExploration *state) {
  ScPlot *plot = sc_card_get_plot (self->errors);
  guint points = state->survey_reports->len;
  if (state->survey == NULL && self->survey != NULL) {
    g_clear_pointer (&self->survey, sc_unref);
    sc_plot_take_view (plot, new_placeholder ());
  }
  if (state->survey == NULL || state->result == NULL)
    return;
  gboolean ready = points > 0 || self->survey == NULL ||
                   self->survey->kind != state->survey->kind ||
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
offer_comparison (ScExplorePage *self, const ScExploration *state) {
  gboolean offered = state->result_current && isnan (state->result->report->density_error);
  gtk_widget_set_visible (GTK_WIDGET (self->compare), offered);
  if (!offered)
    return;
  g_autofree char *seconds = sc_text_from_seconds (state->comparison_seconds);
  g_autofree char *bytes = sc_text_from_bytes (state->comparison_bytes);
  g_autofree char *label =
      state->comparison_fits ? g_strdup_printf (_("Compare: ≈ %s, %s"), seconds, bytes)
                             : g_strdup_printf (_("Dense needs %s"), bytes);
  gtk_button_set_label (self->compare, label);
  gtk_widget_set_sensitive (GTK_WIDGET (self->compare), state->comparison_fits);
}

static void
on_compare (ScExplorePage *self) {
  sc_explorer_compare (self->explorer);
}

static ScMessage
find_doubt (const ScExploration *state) {
  if (state->problem != NULL) {
    gboolean mergeable = state->faults != NULL && state->faults->len > 0 &&
                         sc_fault_can_merge (state->faults->pdata[0]);
    return (ScMessage){ state->problem, TRUE, mergeable ? _("Merge") : NULL, "editor.merge" };
  }
  if (state->stopped && !state->result_current)
    return (ScMessage){ _("Stopped before the scene was solved."), FALSE,
                           _("Solve"), "win.resume" };
  const ScReport *report = state->result != NULL ? state->result->report : NULL;
  if (report == NULL || report->warnings->len == report->scene->warnings->len)
    return (ScMessage){ 0 };
  return (ScMessage){ .text = report->warnings->pdata[report->warnings->len - 1],
                      .alarming = report->doubt != NULL };
}

static void
update (ScExplorePage *self) {
  const ScExploration *state = sc_explorer_get (self->explorer);
  if (state->image != self->image) {
    sc_assign (&self->image, state->image);
    show_field (self);
  }
  if (state->matrices != self->matrices) {
    gboolean same_windows =
        state->matrices != NULL && self->matrices != NULL && state->matrices->windows != NULL &&
        state->matrices->windows == self->matrices->windows && self->matrices->correlation != NULL;
    sc_assign (&self->matrices, state->matrices);
    if (!same_windows)
      show_matrices (self);
  }
  update_errors (self, state);
  offer_comparison (self, state);
  sc_plot_set_stale (sc_card_get_plot (self->field), state->image != NULL && !state->image_current);
  sc_plot_set_stale (sc_card_get_plot (self->correlation),
                     state->matrices != NULL && !state->matrices_current);
  sc_plot_set_stale (sc_card_get_plot (self->sparsity),
                     state->matrices != NULL && !state->matrices_current);
  sc_notice_show (self->doubt, find_doubt (state));
}

static void
on_survey_kind (ScExplorePage *self) {
  if (self->explorer != NULL)
    sc_explorer_set_survey_kind (self->explorer, gtk_drop_down_get_selected (self->survey_kind));
}

/* Visibility has no ξ to plot against. */
static void
suit_survey_to_placement (ScExplorePage *self) {
  gboolean was_geometric = self->geometric;
  self->geometric =
      sc_placement_is_geometric (sc_document_get_scene (self->document)->settings.placement);
  if (self->geometric != was_geometric)
    gtk_drop_down_set_selected (self->survey_kind, self->geometric ? SC_SURVEY_T : SC_SURVEY_XI);
}

static void
take_picked_values (ScExplorePage *self, const ScScene *picked) {
  g_autoptr (ScScene) scene = sc_scene_copy (sc_document_get_scene (self->document));
  ScSurveyKind kind = gtk_drop_down_get_selected (self->survey_kind);
  if (kind != SC_SURVEY_T)
    scene->settings.xi = picked->settings.xi;
  if (kind != SC_SURVEY_XI)
    sc_settings_set (&scene->settings, sc_setting_find ("T"),
                     sc_settings_get_width (&picked->settings));
  sc_document_edit (self->document, scene);
}

void
sc_explore_page_bind (ScExplorePage *self, ScDocument *document, ScExplorer *explorer) {
  self->document = document;
  self->explorer = explorer;
  self->editor = sc_editor_new (sc_card_get_plot (self->field), document, explorer);
  sc_sidebar_bind (self->sidebar, document, explorer);
  sc_follow (explorer, "changed", update, self);
  sc_follow (document, "changed", suit_survey_to_placement, self);
  sc_follow (self->editor, "view-changed", on_view_change, self);
  sc_follow (sc_card_get_plot (self->field), "resized", update_viewport, self);
  sc_follow (sc_card_get_plot (self->errors), "picked", take_picked_values, self);
  show_field (self);
  show_matrices (self);
  sc_plot_take_view (sc_card_get_plot (self->errors), new_placeholder ());
}

static void
finalize (GObject *object) {
  ScExplorePage *self = SC_EXPLORE_PAGE (object);
  g_clear_object (&self->editor);
  sc_unref (self->image);
  sc_unref (self->matrices);
  sc_unref (self->result);
  sc_unref (self->survey);
  G_OBJECT_CLASS (sc_explore_page_parent_class)->finalize (object);
}

static void
sc_explore_page_class_init (ScExplorePageClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_type_ensure (SC_TYPE_SIDEBAR);
  g_type_ensure (SC_TYPE_CARD);
  g_type_ensure (SC_TYPE_NOTICE);
  gtk_widget_class_set_template_from_resource (widget_class, SC_RESOURCE ("explore-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, ScExplorePage, sidebar);
  gtk_widget_class_bind_template_child (widget_class, ScExplorePage, field);
  gtk_widget_class_bind_template_child (widget_class, ScExplorePage, correlation);
  gtk_widget_class_bind_template_child (widget_class, ScExplorePage, sparsity);
  gtk_widget_class_bind_template_child (widget_class, ScExplorePage, errors);
  gtk_widget_class_bind_template_child (widget_class, ScExplorePage, normalization);
  gtk_widget_class_bind_template_child (widget_class, ScExplorePage, survey_kind);
  gtk_widget_class_bind_template_child (widget_class, ScExplorePage, nonzeros);
  gtk_widget_class_bind_template_child (widget_class, ScExplorePage, doubt);
  gtk_widget_class_bind_template_child (widget_class, ScExplorePage, compare);
  gtk_widget_class_bind_template_callback (widget_class, on_compare);
  gtk_widget_class_bind_template_callback (widget_class, show_correlation);
  gtk_widget_class_bind_template_callback (widget_class, on_survey_kind);
}

static void
sc_explore_page_init (ScExplorePage *self) {
  gtk_widget_init_template (GTK_WIDGET (self));
}
