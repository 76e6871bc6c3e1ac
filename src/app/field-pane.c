#include "app/editor.h"
#include "app/notice.h"
#include "app/panes.h"
#include "plot/inspection-layer.h"
#include "plot/scene-layer.h"
#include "study/advice.h"

#define SECONDS_PER_PERIOD 1.2

/* In the order of the menu. */
static const struct {
  ScFieldPart part;
  ScFieldSource source;
} fields[] = {
  { SC_FIELD_TOTAL, SC_FIELD_COMPRESSED },    { SC_FIELD_SCATTERED, SC_FIELD_COMPRESSED },
  { SC_FIELD_INCIDENT, SC_FIELD_COMPRESSED }, { SC_FIELD_TOTAL, SC_FIELD_DENSE },
  { SC_FIELD_SCATTERED, SC_FIELD_DENSE },     { SC_FIELD_TOTAL, SC_FIELD_DIFFERENCE },
};

struct _ScFieldPane {
  AdwBin parent;
  ScCard *card;
  ScNotice *doubt;
  GtkDropDown *which, *show;
  GtkCheckButton *lock, *inside, *values;
  GtkToggleButton *play;
  ScModels models;
  ScEditor *editor;
  ScFieldImage *image;
  ScFieldLook look;
  ScViewport viewport;
  guint ticker;
};

G_DEFINE_FINAL_TYPE (ScFieldPane, sc_field_pane, ADW_TYPE_BIN)

static ScPlot *
get_plot (ScFieldPane *self) {
  return sc_card_get_plot (self->card);
}

static void
show_image (ScFieldPane *self) {
  sc_plot_take_view (get_plot (self),
                     sc_field_view_new_styled (sc_editor_get_extent (self->editor), self->image,
                                               self->look, NULL, NULL));
}

static void
update_viewport (ScFieldPane *self) {
  GtkWidget *plot = GTK_WIDGET (get_plot (self));
  if (self->editor == NULL || gtk_widget_get_width (plot) < 1 || gtk_widget_get_height (plot) < 1)
    return;
  ScStyle style = sc_plot_get_style (get_plot (self));
  ScFrame frame =
      sc_field_view_get_frame (sc_editor_get_extent (self->editor), gtk_widget_get_width (plot),
                               gtk_widget_get_height (plot), style.em);
  self->viewport = sc_field_view_get_viewport (&frame, style.density);
  self->viewport.part = fields[gtk_drop_down_get_selected (self->which)].part;
  self->viewport.source = fields[gtk_drop_down_get_selected (self->which)].source;
  sc_explorer_set_viewport (self->models.explorer, self->viewport);
}

static void
on_view_change (ScFieldPane *self) {
  show_image (self);
  update_viewport (self);
}

static gboolean
can_move (ScFieldPane *self) {
  return self->image != NULL && self->image->resolved &&
         (self->look.show == SC_SHOW_REAL_PART || self->look.show == SC_SHOW_PHASE);
}

/* An old field stands still, so that it fades like any other old picture. */
static gboolean
tick (GtkWidget *widget, GdkFrameClock *clock, gpointer unused) {
  ScFieldPane *self = SC_FIELD_PANE (widget);
  if (can_move (self) && sc_explorer_get (self->models.explorer)->image_current) {
    self->look.time = fmod (
        (double) gdk_frame_clock_get_frame_time (clock) / G_USEC_PER_SEC / SECONDS_PER_PERIOD, 1);
    show_image (self);
  }
  return G_SOURCE_CONTINUE;
}

/* Out of sight, a playing field costs nothing. */
static void
update_ticker (ScFieldPane *self) {
  GtkWidget *widget = GTK_WIDGET (self);
  gboolean needed = gtk_widget_get_mapped (widget) && gtk_toggle_button_get_active (self->play);
  if (needed && self->ticker == 0)
    self->ticker = gtk_widget_add_tick_callback (widget, tick, NULL, NULL);
  if (!needed && self->ticker != 0) {
    gtk_widget_remove_tick_callback (widget, self->ticker);
    self->ticker = 0;
  }
}

static void
on_look_change (ScFieldPane *self) {
  if (self->editor == NULL)
    return;
  gboolean playing = gtk_toggle_button_get_active (self->play),
           locked = gtk_check_button_get_active (self->lock);
  self->look.show = gtk_drop_down_get_selected (self->show);
  self->look.inside = gtk_check_button_get_active (self->inside);
  if (!locked || self->look.range == 0)
    self->look.range = locked && self->image != NULL ? self->image->range : 0;
  if (!playing)
    self->look.time = 0;
  update_ticker (self);
  gtk_button_set_icon_name (GTK_BUTTON (self->play), playing ? "media-playback-stop-symbolic"
                                                             : "media-playback-start-symbolic");
  show_image (self);
}

/* Only a signed picture moves. */
static void
on_play (ScFieldPane *self) {
  if (gtk_toggle_button_get_active (self->play) && self->look.show != SC_SHOW_PHASE)
    gtk_drop_down_set_selected (self->show, SC_SHOW_REAL_PART);
  if (gtk_toggle_button_get_active (self->play) && self->image != NULL && !self->image->resolved)
    sc_document_remark (
        self->models.document,
        _ ("The waves are too fine to draw at this scale. Zoom in to see them move."));
  on_look_change (self);
}

/* The field inside is error, and far too faint for a linear scale. */
static void
on_inside (ScFieldPane *self) {
  if (gtk_check_button_get_active (self->inside))
    gtk_drop_down_set_selected (self->show, SC_SHOW_DECIBELS);
  on_look_change (self);
}

static void
draw_overlay (gpointer data, ScCanvas *canvas) {
  ScFieldPane *self = data;
  const ScFrame *frame = sc_plot_get_frame (get_plot (self));
  const ScExploration *state = sc_explorer_get (self->models.explorer);
  const ScInspection *inspection = sc_inspector_get (self->models.inspector);
  if (sc_frame_get_size (frame).x <= 0)
    return;
  sc_scene_layer_draw (canvas, frame, sc_document_get_scene (self->models.document),
                       self->look.inside);
  gboolean total =
      self->viewport.part == SC_FIELD_TOTAL && self->viewport.source == SC_FIELD_COMPRESSED;
  if (total && gtk_check_button_get_active (self->values) && state->result_current &&
      state->result->report->converged)
    sc_scene_layer_label_probes (canvas, frame, state->result->report);
  if (inspection != NULL)
    sc_inspection_layer_draw (canvas, frame, inspection,
                              sc_place_to_index (sc_inspector_get_column (self->models.inspector),
                                                 inspection->result->mesh));
  sc_editor_draw (self->editor, canvas);
}

static ScMessage
find_doubt (ScFieldPane *self, const ScExploration *state) {
  if (state->problem != NULL) {
    gboolean mergeable = state->faults != NULL && state->faults->len > 0 &&
                         sc_fault_can_merge (state->faults->pdata[0]);
    return (ScMessage){ state->problem, TRUE, mergeable ? _ ("Merge") : NULL, "editor.merge" };
  }
  if (state->stopped && !state->result_current)
    return (ScMessage){ _ ("Stopped before the scene was solved."), FALSE, _ ("Solve"),
                        "win.resume" };
  const ScReport *report = state->result != NULL ? state->result->report : NULL;
  if (report != NULL && report->warnings->len > report->scene->warnings->len) {
    gboolean resonant = report->doubt == NULL && sc_advice_is_resonant (report);
    return (ScMessage){ report->warnings->pdata[report->warnings->len - 1], report->doubt != NULL,
                        resonant ? _ ("Use the Combined Field") : NULL, "editor.use-combined" };
  }
  if (report != NULL && state->result->dense_density == NULL &&
      self->viewport.source != SC_FIELD_COMPRESSED)
    return (ScMessage){
      .text = _ ("This is the compressed solution. For the dense one, press Compare below.")
    };
  return (ScMessage){ 0 };
}

static void
update (ScFieldPane *self) {
  const ScExploration *state = sc_explorer_get (self->models.explorer);
  if (state->image != self->image) {
    sc_assign (&self->image, state->image);
    on_look_change (self);
  }
  const ScFieldImage *image = state->image;
  gboolean as_chosen =
      image == NULL || (image->part == self->viewport.part &&
                        (image->source == self->viewport.source || state->result == NULL ||
                         state->result->dense_density == NULL));
  sc_plot_set_stale (get_plot (self), image != NULL && !(state->image_current && as_chosen));
  sc_notice_show (self->doubt, find_doubt (self, state));
}

/* A figure computes the field anew, at its own size. */
static void
describe_subject (gpointer data, ScSubject *subject) {
  ScFieldPane *self = data;
  const ScExploration *state = sc_explorer_get (self->models.explorer);
  g_clear_pointer (&subject->view, sc_unref);
  subject->result =
      state->result_current && state->result->report->converged ? sc_ref (state->result) : NULL;
  subject->pinned = sc_inspector_is_pinned (self->models.inspector)
                        ? sc_ref (sc_inspector_get (self->models.inspector))
                        : NULL;
  subject->viewport = self->viewport;
  subject->look = self->look;
  if (subject->result != NULL && subject->result->dense_density == NULL)
    subject->viewport.source = SC_FIELD_COMPRESSED;
  g_free (subject->title);
  subject->title = sc_field_view_dup_title (subject->viewport.part, subject->viewport.source);
}

static void
unlock (ScFieldPane *self) {
  gtk_check_button_set_active (self->lock, FALSE);
}

void
sc_field_pane_bind (ScFieldPane *self, ScModels models) {
  ScPlot *plot = get_plot (self);
  self->models = models;
  self->editor = sc_editor_new (plot, models.document, models.explorer, models.inspector);
  sc_plot_set_overlay (plot, draw_overlay, self);
  sc_card_set_subject_func (self->card, describe_subject, self);
  sc_follow (models.explorer, "changed", update, self);
  sc_follow (self->which, "notify::selected", update, self);
  sc_follow (models.document, "opened", unlock, self);
  sc_follow (models.inspector, "changed", gtk_widget_queue_draw, plot);
  sc_follow (self->editor, "view-changed", on_view_change, self);
  sc_follow (plot, "resized", update_viewport, self);
  show_image (self);
}

static void
finalize (GObject *object) {
  ScFieldPane *self = SC_FIELD_PANE (object);
  g_clear_object (&self->editor);
  sc_unref (self->image);
  G_OBJECT_CLASS (sc_field_pane_parent_class)->finalize (object);
}

static void
sc_field_pane_class_init (ScFieldPaneClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_type_ensure (SC_TYPE_NOTICE);
  gtk_widget_class_set_template_from_resource (widget_class, SC_RESOURCE ("field-pane.ui"));
  gtk_widget_class_bind_template_child (widget_class, ScFieldPane, card);
  gtk_widget_class_bind_template_child (widget_class, ScFieldPane, doubt);
  gtk_widget_class_bind_template_child (widget_class, ScFieldPane, show);
  gtk_widget_class_bind_template_child (widget_class, ScFieldPane, which);
  gtk_widget_class_bind_template_child (widget_class, ScFieldPane, lock);
  gtk_widget_class_bind_template_child (widget_class, ScFieldPane, inside);
  gtk_widget_class_bind_template_child (widget_class, ScFieldPane, values);
  gtk_widget_class_bind_template_child (widget_class, ScFieldPane, play);
  gtk_widget_class_bind_template_callback (widget_class, update_viewport);
  gtk_widget_class_bind_template_callback (widget_class, on_look_change);
  gtk_widget_class_bind_template_callback (widget_class, on_play);
  gtk_widget_class_bind_template_callback (widget_class, on_inside);
}

static void
sc_field_pane_init (ScFieldPane *self) {
  gtk_widget_init_template (GTK_WIDGET (self));
  g_signal_connect (self, "map", G_CALLBACK (update_ticker), NULL);
  g_signal_connect (self, "unmap", G_CALLBACK (update_ticker), NULL);
}
