#include "app/panes.h"
#include "base/text.h"
#include "plot/matrix-axes.h"
#include "plot/row-view.h"

#define GRAB_PIXELS 8

struct _ScRowPane {
  AdwBin parent;
  ScCard *card;
  GtkWidget *unpin;
  ScModels models;
  ScInspection *inspection;
  double press_y;
  gboolean dragging;
};

G_DEFINE_FINAL_TYPE (ScRowPane, sc_row_pane, ADW_TYPE_BIN)

static void
show_row (ScRowPane *self) {
  sc_plot_take_view (sc_card_get_plot (self->card),
                     self->inspection != NULL
                         ? sc_row_view_new (self->inspection)
                         : sc_message_view_new (_ (
                               "Point at a row of a matrix, or at an outline, to see what that "
                               "point listens to. A click pins it; the arrow keys then walk it.")));
}

static void
update (ScRowPane *self) {
  const ScInspection *inspection = sc_inspector_get (self->models.inspector);
  gboolean pinned = sc_inspector_is_pinned (self->models.inspector);
  if (inspection != self->inspection) {
    sc_assign (&self->inspection, inspection);
    show_row (self);
  }
  g_autofree char *title =
      inspection == NULL
          ? g_strdup (_ ("One row"))
          : g_strdup_printf (pinned ? _ ("Pinned row %d") : _ ("Row %d"), inspection->row + 1);
  sc_card_set_title (self->card, title);
  gtk_widget_set_visible (self->unpin, pinned);
  sc_plot_set_stale (sc_card_get_plot (self->card),
                     inspection != NULL &&
                         !sc_explorer_get (self->models.explorer)->result_current);
}

static void
on_unpin (ScRowPane *self) {
  sc_inspector_pin (self->models.inspector, SC_NOWHERE);
}

static gboolean
is_on_threshold (ScRowPane *self, ScPoint pixel) {
  const ScResult *result = self->inspection != NULL ? self->inspection->result : NULL;
  if (result == NULL || result->windows == NULL ||
      sc_placement_is_geometric (result->report->placement))
    return FALSE;
  ScFrame frame = sc_row_view_get_threshold_frame (
      sc_plot_get_frame (sc_card_get_plot (self->card)), result->mesh);
  return pixel.x >= frame.area.min.x &&
         fabs (sc_frame_to_pixel (&frame, (ScPoint){ 0, MAX (result->xi, frame.y.from) }).y -
               pixel.y) < GRAB_PIXELS;
}

static void
on_point (ScRowPane *self, ScPlot *plot) {
  ScPoint pixel = sc_plot_get_pointer (plot);
  ScPlace column = SC_NOWHERE;
  if (self->inspection != NULL && sc_frame_contains (sc_plot_get_frame (plot), pixel)) {
    int unused, index;
    sc_matrix_axes_locate (sc_plot_get_frame (plot), self->inspection->result->mesh, pixel, &unused,
                           &index);
    column = sc_place_from_index (self->inspection->result->mesh, index);
  }
  gtk_widget_set_cursor_from_name (
      GTK_WIDGET (plot), self->dragging || is_on_threshold (self, pixel) ? "ns-resize" : NULL);
  sc_inspector_point (self->models.inspector, SC_NOWHERE, column);
}

static void
on_press (ScRowPane *self, double x, double y, GtkGesture *drag) {
  self->dragging = is_on_threshold (self, (ScPoint){ x, y });
  self->press_y = y;
  gtk_gesture_set_state (drag,
                         self->dragging ? GTK_EVENT_SEQUENCE_CLAIMED : GTK_EVENT_SEQUENCE_DENIED);
}

static void
on_drag (ScRowPane *self, double dx, double dy) {
  if (!self->dragging || self->inspection == NULL)
    return;
  ScFrame frame = sc_row_view_get_threshold_frame (
      sc_plot_get_frame (sc_card_get_plot (self->card)), self->inspection->result->mesh);
  double xi = sc_frame_to_value (&frame, (ScPoint){ 0, self->press_y + dy }).y;
  if (isnan (xi))
    return;
  g_autoptr (ScScene) scene = sc_scene_copy (sc_document_get_scene (self->models.document));
  scene->settings.xi = sc_round_to_digits (CLAMP (xi, frame.y.from, 1), 3);
  sc_document_drag (self->models.document, scene);
}

static void
on_release (ScRowPane *self) {
  if (self->dragging)
    sc_document_end_gesture (self->models.document);
  self->dragging = FALSE;
}

void
sc_row_pane_bind (ScRowPane *self, ScModels models) {
  ScPlot *plot = sc_card_get_plot (self->card);
  GtkEventController *drag = GTK_EVENT_CONTROLLER (gtk_gesture_drag_new ());
  self->models = models;
  gtk_event_controller_set_propagation_phase (drag, GTK_PHASE_CAPTURE);
  sc_follow (drag, "drag-begin", on_press, self);
  sc_follow (drag, "drag-update", on_drag, self);
  sc_follow (drag, "drag-end", on_release, self);
  gtk_widget_add_controller (GTK_WIDGET (plot), drag);
  sc_follow (plot, "pointed", on_point, self);
  sc_follow (models.inspector, "changed", update, self);
  sc_follow (models.document, "opened", sc_plot_fit, plot);
  show_row (self);
  update (self);
}

static void
finalize (GObject *object) {
  sc_unref (SC_ROW_PANE (object)->inspection);
  G_OBJECT_CLASS (sc_row_pane_parent_class)->finalize (object);
}

static void
sc_row_pane_class_init (ScRowPaneClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = finalize;
  gtk_widget_class_set_template_from_resource (widget_class, SC_RESOURCE ("row-pane.ui"));
  gtk_widget_class_bind_template_child (widget_class, ScRowPane, card);
  gtk_widget_class_bind_template_child (widget_class, ScRowPane, unpin);
  gtk_widget_class_bind_template_callback (widget_class, on_unpin);
}

static void
sc_row_pane_init (ScRowPane *self) {
  gtk_widget_init_template (GTK_WIDGET (self));
}
