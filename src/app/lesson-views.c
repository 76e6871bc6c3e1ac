#include "app/card.h"
#include "app/lesson-panes.h"

#define COLUMNS 10

typedef struct {
  ScLessonViews *views;
  guint index;
  ScExhibit *exhibit;
  ScPlot *plot;
  ScShowing *showing;
  gboolean dragging;
} Slot;

struct _ScLessonViews {
  AdwBin parent;
  ScLessonPlayer *player;
  Slot slots[SC_LESSON_MOST_VIEWS];
  guint count;
};

G_DEFINE_FINAL_TYPE (ScLessonViews, sc_lesson_views, ADW_TYPE_BIN)

static void
on_resize (Slot *slot) {
  GtkWidget *plot = GTK_WIDGET (slot->plot);
  if (slot->exhibit->kind == SC_EXHIBIT_FIELD && gtk_widget_get_width (plot) > 0)
    sc_lesson_player_set_room (
        slot->views->player, slot->index,
        (ScPoint){ gtk_widget_get_width (plot), gtk_widget_get_height (plot) },
        sc_plot_get_style (slot->plot));
}

static const ScKnob *
find_slider (const Slot *slot) {
  const ScPart *part = sc_lesson_player_get (slot->views->player)->part;
  return part != NULL && slot->showing != NULL
             ? sc_part_find_slider (part, sc_exhibit_get_handle (slot->exhibit))
             : NULL;
}

static void
on_drag (Slot *slot, double dx, double dy, GtkGestureDrag *drag) {
  ScPoint start;
  const ScKnob *slider = find_slider (slot);
  if (slot->dragging && slider != NULL &&
      gtk_gesture_drag_get_start_point (drag, &start.x, &start.y))
    sc_lesson_player_slide (slot->views->player, slider,
                            sc_exhibit_locate (slot->exhibit, slot->showing,
                                               sc_plot_get_frame (slot->plot),
                                               (ScPoint){ start.x + dx, start.y + dy }));
}

static gboolean
can_drag_at (const Slot *slot, ScPoint pixel) {
  return find_slider (slot) != NULL && !sc_plot_is_zoomed (slot->plot) &&
         sc_frame_contains (sc_plot_get_frame (slot->plot), pixel);
}

/* In a zoomed plot a drag pans, as it does everywhere. */
static void
on_press (Slot *slot, double x, double y, GtkGestureDrag *drag) {
  slot->dragging = can_drag_at (slot, (ScPoint){ x, y });
  gtk_gesture_set_state (GTK_GESTURE (drag),
                         slot->dragging ? GTK_EVENT_SEQUENCE_CLAIMED : GTK_EVENT_SEQUENCE_DENIED);
  on_drag (slot, 0, 0, drag);
}

static void
on_point (Slot *slot) {
  gtk_widget_set_cursor_from_name (GTK_WIDGET (slot->plot),
                                   can_drag_at (slot, sc_plot_get_pointer (slot->plot)) ? "grab"
                                                                                        : NULL);
}

static GtkWidget *
fill_slot (ScLessonViews *self, guint index, const ScExhibit *exhibit) {
  ScCard *card = g_object_new (SC_TYPE_CARD, "title", exhibit->title, NULL);
  Slot *slot = &self->slots[index];
  *slot =
      (Slot){ self, index, sc_ref (exhibit), g_object_ref (sc_card_get_plot (card)), NULL, FALSE };
  g_autofree char *name = g_strdup_printf ("view-%u", index + 1);
  gtk_widget_set_name (GTK_WIDGET (card), name);
  sc_plot_set_navigable (slot->plot, exhibit->kind > SC_EXHIBIT_OUTLINE);
  sc_plot_take_view (slot->plot, sc_message_view_new (_ ("Solving…")));
  GtkEventController *drag = GTK_EVENT_CONTROLLER (gtk_gesture_drag_new ());
  gtk_event_controller_set_propagation_phase (drag, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_press), slot);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_drag), slot);
  gtk_widget_add_controller (GTK_WIDGET (slot->plot), drag);
  g_signal_connect_swapped (slot->plot, "resized", G_CALLBACK (on_resize), slot);
  g_signal_connect_swapped (slot->plot, "pointed", G_CALLBACK (on_point), slot);
  return GTK_WIDGET (card);
}

static void
empty_slots (ScLessonViews *self) {
  for (Slot *slot = self->slots; slot < self->slots + self->count; slot++) {
    g_signal_handlers_disconnect_by_data (slot->plot, slot);
    g_object_unref (slot->plot);
    sc_unref (slot->exhibit);
    sc_unref (slot->showing);
    *slot = (Slot){ .views = self };
  }
  self->count = 0;
}

static gboolean
shows (const ScLessonViews *self, const GPtrArray *exhibits) {
  gboolean same = self->count == exhibits->len;
  for (guint i = 0; same && i < self->count; i++)
    same = self->slots[i].exhibit == exhibits->pdata[i];
  return same;
}

/* The columns for the left of two views. Correlations have more detail than an outline. */
static int
get_span (const ScExhibit *left, const ScExhibit *right) {
  return COLUMNS / 2 - (left->kind == SC_EXHIBIT_OUTLINE && right->kind == SC_EXHIBIT_CORRELATION);
}

/* Two in a row, unless one is wide. */
static void
rebuild (ScLessonViews *self) {
  const GPtrArray *exhibits = sc_lesson_player_get (self->player)->part->exhibits;
  if (shows (self, exhibits)) {
    for (guint i = 0; i < self->count; i++)
      on_resize (&self->slots[i]);
    return;
  }
  empty_slots (self);
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "row-homogeneous", TRUE, "column-homogeneous", TRUE,
                                "row-spacing", 8, "column-spacing", 8, NULL);
  const ScExhibit *const *items = (const ScExhibit *const *) exhibits->pdata;
  for (guint i = 0, line = 0; i < exhibits->len; i++, line++) {
    gboolean alone = items[i]->wide || i + 1 == exhibits->len || items[i + 1]->wide;
    int span = alone ? COLUMNS : get_span (items[i], items[i + 1]);
    gtk_grid_attach (grid, fill_slot (self, i, items[i]), 0, (int) line, span, 1);
    if (!alone) {
      i++;
      gtk_grid_attach (grid, fill_slot (self, i, items[i]), span, (int) line, COLUMNS - span, 1);
    }
  }
  self->count = exhibits->len;
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (grid));
}

static void
update (ScLessonViews *self) {
  const ScPlay *play = sc_lesson_player_get (self->player);
  for (Slot *slot = self->slots; slot < self->slots + self->count; slot++) {
    const ScShowing *showing = play->showings[slot->index];
    gboolean current = play->showings_current[slot->index];
    if (!current && play->problem != NULL) {
      g_clear_pointer (&slot->showing, sc_unref);
      sc_plot_take_view (slot->plot, sc_message_view_new (_ ("This view cannot be computed.")));
    } else if (showing != NULL && showing != slot->showing) {
      sc_assign (&slot->showing, showing);
      sc_plot_take_view (slot->plot, sc_ref (showing->view));
    }
    sc_plot_set_stale (slot->plot, slot->showing != NULL && !current);
  }
}

void
sc_lesson_views_bind (ScLessonViews *self, ScLessonPlayer *player) {
  self->player = player;
  sc_follow (player, "turned", rebuild, self);
  sc_follow (player, "changed", update, self);
}

static void
dispose (GObject *object) {
  empty_slots (SC_LESSON_VIEWS (object));
  G_OBJECT_CLASS (sc_lesson_views_parent_class)->dispose (object);
}

static void
sc_lesson_views_class_init (ScLessonViewsClass *class) {
  G_OBJECT_CLASS (class)->dispose = dispose;
}

static void
sc_lesson_views_init (ScLessonViews *self) {
}
