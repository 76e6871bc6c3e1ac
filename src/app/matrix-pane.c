#include "app/panes.h"
#include "base/text.h"
#include "plot/inspection-layer.h"
#include "plot/matrix-axes.h"
#include "plot/matrix-views.h"

#define TILES_CHOICE (SC_MATRIX_COMPRESSED_REAL + 1) /* after the quantities */

typedef struct {
  ScMatrixPane *pane;
  ScCard *card;
} Half;

struct _ScMatrixPane {
  GtkBox parent;
  ScCard *correlation, *sparsity;
  GtkDropDown *normalization, *quantity;
  GtkLabel *nonzeros;
  Half halves[2];
  ScModels models;
  ScResult *result;
};

G_DEFINE_FINAL_TYPE (ScMatrixPane, sc_matrix_pane, GTK_TYPE_BOX)

static void
show_correlation (ScMatrixPane *self) {
  ScThreshold normalization = gtk_drop_down_get_selected (self->normalization) == 0
                                  ? SC_THRESHOLD_GLOBAL
                                  : SC_THRESHOLD_ROW;
  sc_plot_take_view (sc_card_get_plot (self->correlation),
                     self->result != NULL ? sc_correlation_view_new (self->result, normalization)
                                          : sc_pane_new_placeholder ());
}

static void
show_matrix (ScMatrixPane *self) {
  const ScResult *result = self->result;
  guint choice = gtk_drop_down_get_selected (self->quantity);
  sc_plot_take_view (sc_card_get_plot (self->sparsity), result == NULL ? sc_pane_new_placeholder ()
                                                        : choice == TILES_CHOICE
                                                            ? sc_tile_view_new (result)
                                                            : sc_matrix_view_new (result, choice));
  g_autofree char *share = sc_text_from_fraction (
      result != NULL && result->windows != NULL ? sc_pattern_get_fraction (result->windows->pattern)
                                                : 1);
  sc_label_take_text (self->nonzeros, result != NULL && result->mesh->size > 0
                                          ? g_strdup_printf (_ ("%s kept"), share)
                                          : g_strdup (""));
}

static void
update (ScMatrixPane *self) {
  const ScExploration *state = sc_explorer_get (self->models.explorer);
  const ScResult *next = state->matrices;
  if (next != self->result) {
    gboolean same_windows = next != NULL && self->result != NULL && next->windows != NULL &&
                            next->windows == self->result->windows;
    gboolean same_correlation =
        same_windows && next->correlation != NULL && next->correlation == self->result->correlation;
    gboolean same_tiles = same_windows && next->tiles == self->result->tiles;
    sc_assign (&self->result, next);
    if (!same_windows ||
        (!same_tiles && gtk_drop_down_get_selected (self->quantity) == TILES_CHOICE))
      show_matrix (self);
    /* Under visibility, correlations come only with the finished comparison. */
    if (!same_correlation && (next == NULL || next->correlation != NULL || next->report != NULL))
      show_correlation (self);
  }
  for (size_t i = 0; i < G_N_ELEMENTS (self->halves); i++)
    sc_plot_set_stale (sc_card_get_plot (self->halves[i].card),
                       next != NULL && !state->matrices_current);
}

static void
locate_pointer (ScMatrixPane *self, ScPlot *plot, ScPlace *row, ScPlace *column) {
  *row = *column = SC_NOWHERE;
  if (self->result == NULL || self->result->mesh->size == 0 ||
      !sc_frame_contains (sc_plot_get_frame (plot), sc_plot_get_pointer (plot)))
    return;
  int i, j;
  sc_matrix_axes_locate (sc_plot_get_frame (plot), self->result->mesh, sc_plot_get_pointer (plot),
                         &i, &j);
  *row = sc_place_from_index (self->result->mesh, i);
  *column = sc_place_from_index (self->result->mesh, j);
}

static void
on_point (ScMatrixPane *self, ScPlot *plot) {
  ScPlace row, column;
  locate_pointer (self, plot, &row, &column);
  sc_inspector_point (self->models.inspector, row, column);
}

static void
on_click (ScMatrixPane *self, ScPlot *plot) {
  ScPlace row, column;
  locate_pointer (self, plot, &row, &column);
  sc_inspector_pin (self->models.inspector, row);
}

/* Enter pins a row without the pointer. */
static gboolean
on_key (ScMatrixPane *self, guint key) {
  gboolean pins = (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) &&
                  !sc_inspector_is_pinned (self->models.inspector) && self->result != NULL &&
                  self->result->mesh->size > 0;
  if (pins)
    sc_inspector_pin (self->models.inspector, sc_place_from_index (self->result->mesh, 0));
  return pins;
}

static void
draw_overlay (gpointer data, ScCanvas *canvas) {
  const Half *half = data;
  const ScResult *result = half->pane->result;
  ScInspector *inspector = half->pane->models.inspector;
  if (result != NULL)
    sc_inspection_layer_draw_row (
        canvas, sc_plot_get_frame (sc_card_get_plot (half->card)),
        sc_place_to_index (sc_inspector_get_row (inspector), result->mesh),
        sc_place_to_index (sc_inspector_get_column (inspector), result->mesh));
}

static void
describe_subject (gpointer data, ScSubject *subject) {
  ScInspector *inspector = ((const Half *) data)->pane->models.inspector;
  subject->pinned =
      sc_inspector_is_pinned (inspector) ? sc_ref (sc_inspector_get (inspector)) : NULL;
}

void
sc_matrix_pane_bind (ScMatrixPane *self, ScModels models) {
  self->models = models;
  for (size_t i = 0; i < G_N_ELEMENTS (self->halves); i++) {
    Half *half = &self->halves[i];
    *half = (Half){ self, i == 0 ? self->correlation : self->sparsity };
    ScPlot *plot = sc_card_get_plot (half->card);
    GtkEventController *keys = gtk_event_controller_key_new ();
    sc_follow (keys, "key-pressed", on_key, self);
    gtk_widget_add_controller (GTK_WIDGET (plot), keys);
    sc_plot_set_overlay (plot, draw_overlay, half);
    sc_card_set_subject_func (half->card, describe_subject, half);
    sc_follow (plot, "pointed", on_point, self);
    sc_follow (plot, "clicked", on_click, self);
    sc_follow (models.inspector, "changed", gtk_widget_queue_draw, plot);
    sc_follow (models.document, "opened", sc_plot_fit, plot);
  }
  sc_plot_link_zoom (sc_card_get_plot (self->correlation), sc_card_get_plot (self->sparsity));
  sc_follow (models.explorer, "changed", update, self);
  show_correlation (self);
  show_matrix (self);
}

static void
finalize (GObject *object) {
  sc_unref (SC_MATRIX_PANE (object)->result);
  G_OBJECT_CLASS (sc_matrix_pane_parent_class)->finalize (object);
}

static void
sc_matrix_pane_class_init (ScMatrixPaneClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = finalize;
  gtk_widget_class_set_template_from_resource (widget_class, SC_RESOURCE ("matrix-pane.ui"));
  gtk_widget_class_bind_template_child (widget_class, ScMatrixPane, correlation);
  gtk_widget_class_bind_template_child (widget_class, ScMatrixPane, sparsity);
  gtk_widget_class_bind_template_child (widget_class, ScMatrixPane, normalization);
  gtk_widget_class_bind_template_child (widget_class, ScMatrixPane, quantity);
  gtk_widget_class_bind_template_child (widget_class, ScMatrixPane, nonzeros);
  gtk_widget_class_bind_template_callback (widget_class, show_correlation);
  gtk_widget_class_bind_template_callback (widget_class, show_matrix);
}

static void
sc_matrix_pane_init (ScMatrixPane *self) {
  gtk_widget_init_template (GTK_WIDGET (self));
}
