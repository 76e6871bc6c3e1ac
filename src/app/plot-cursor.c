/* A cross that the keys steer over a plot. It does whatever the pointer does there. */
#include "app/plot-private.h"

#define STEPS_ACROSS 50
#define LONG_STEPS_ACROSS 10
#define ARM 9

static ScPoint
find_direction (guint key) {
  return (ScPoint){ (key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                    (key == GDK_KEY_Down) - (key == GDK_KEY_Up) };
}

/* What would take the cursor over the edge pans the plot instead. */
static void
move (ScPlot *self, ScPoint direction, GdkModifierType modifiers) {
  const ScFrame *frame = sc_plot_get_frame (self);
  ScPoint size = sc_frame_get_size (frame);
  double step = (modifiers & GDK_ALT_MASK) != 0
                    ? 1
                    : (direction.x != 0 ? size.x : size.y) /
                          ((modifiers & GDK_SHIFT_MASK) != 0 ? LONG_STEPS_ACROSS : STEPS_ACROSS);
  ScPoint wanted =
      self->steered ? sc_point_along (self->pointer, direction, step) : sc_frame_get_centre (frame);
  ScPoint place = { CLAMP (wanted.x, frame->area.min.x + 1, frame->area.max.x - 1),
                    CLAMP (wanted.y, frame->area.min.y + 1, frame->area.max.y - 1) };
  if (sc_plot_is_zoomed (self) && sc_point_distance (place, wanted) > 0)
    sc_plot_set_zoom (self, sc_zoom_drag (self->zoom, frame, sc_point_minus (place, wanted)));
  sc_plot_point_at (self, place, TRUE);
}

static void
put_away (ScPlot *self) {
  if (self->steered)
    sc_plot_point_at (self, (ScPoint){ NAN, NAN }, FALSE);
}

gboolean
sc_plot_steer_cursor (ScPlot *self, guint key, GdkModifierType modifiers) {
  ScPoint direction = find_direction (key);
  if (key == GDK_KEY_Escape && self->steered)
    put_away (self);
  else if ((direction.x != 0 || direction.y != 0) &&
           sc_frame_get_size (sc_plot_get_frame (self)).x > 0)
    move (self, direction, modifiers);
  else
    return FALSE;
  return TRUE;
}

static gboolean
on_key (ScPlot *self, guint key) {
  gboolean clicks =
      self->steered && (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter || key == GDK_KEY_space);
  if (!clicks)
    return GDK_EVENT_PROPAGATE;
  sc_plot_click_at (self, self->pointer);
  return GDK_EVENT_STOP;
}

void
sc_plot_draw_cursor (ScPlot *self, ScCanvas *canvas) {
  for (int halo = 1; halo >= 0; halo--) {
    cairo_move_to (canvas->cr, self->pointer.x - ARM, self->pointer.y);
    cairo_rel_line_to (canvas->cr, 2 * ARM, 0);
    cairo_move_to (canvas->cr, self->pointer.x, self->pointer.y - ARM);
    cairo_rel_line_to (canvas->cr, 0, 2 * ARM);
    sc_canvas_stroke (canvas, halo ? canvas->palette->paper : canvas->palette->ink, halo ? 4 : 1.5);
  }
}

void
sc_plot_add_cursor (ScPlot *self) {
  GtkEventController *keys = gtk_event_controller_key_new (),
                     *focus = gtk_event_controller_focus_new ();
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  sc_follow (keys, "key-pressed", on_key, self);
  sc_follow (focus, "leave", put_away, self);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);
}
