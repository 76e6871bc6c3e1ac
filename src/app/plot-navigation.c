/* Zooming and panning a plot: wheel, pinch, drag, and the keys +, − and 0. */
#include "app/plot-private.h"

#define ZOOM_PER_NOTCH 1.25
#define KEY_ZOOM 1.5
#define PIXELS_PER_NOTCH 30
#define DRAG_PIXELS 4

void
sc_plot_set_zoom (ScPlot *self, ScBox zoom) {
  sc_plot_apply_zoom (self, zoom);
  if (self->twin != NULL)
    sc_plot_apply_zoom (self->twin, zoom);
}

void
sc_plot_fit (ScPlot *self) {
  if (!sc_zoom_is_whole (self->zoom))
    sc_plot_set_zoom (self, SC_NO_ZOOM);
}

gboolean
sc_plot_is_zoomed (ScPlot *self) {
  return !sc_zoom_is_whole (self->zoom);
}

void
sc_plot_link_zoom (ScPlot *self, ScPlot *twin) {
  self->twin = twin;
  twin->twin = self;
}

void
sc_plot_set_navigable (ScPlot *self, gboolean navigable) {
  self->navigable = navigable;
}

static void
magnify (ScPlot *self, double factor, ScPoint pixel) {
  g_signal_emit_by_name (self, "magnify", factor, pixel.x, pixel.y);
  if (self->navigable && sc_frame_get_size (sc_plot_get_frame (self)).x > 0)
    sc_plot_set_zoom (self, sc_zoom_magnify (self->zoom, sc_plot_get_frame (self), pixel, factor));
}

static gboolean
on_scroll (ScPlot *self, double dx, double dy, GtkEventControllerScroll *scroll) {
  gboolean wheel = gtk_event_controller_scroll_get_unit (scroll) == GDK_SCROLL_UNIT_WHEEL;
  magnify (self, pow (ZOOM_PER_NOTCH, wheel ? -dy : -dy / PIXELS_PER_NOTCH), self->pointer);
  return GDK_EVENT_STOP;
}

static void
on_pinch_begin (ScPlot *self, GdkEventSequence *sequence, GtkGesture *pinch) {
  self->pinch = 1;
  gtk_gesture_set_state (pinch, GTK_EVENT_SEQUENCE_CLAIMED);
}

static void
on_pinch (ScPlot *self, double scale, GtkGesture *pinch) {
  ScPoint centre = self->pointer;
  gtk_gesture_get_bounding_box_center (pinch, &centre.x, &centre.y);
  magnify (self, scale / self->pinch, centre);
  self->pinch = scale;
}

static void
on_press (ScPlot *self) {
  self->zoom_at_press = self->zoom;
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

/* Claiming the drag keeps its end from counting as a click. */
static void
on_drag (ScPlot *self, double dx, double dy, GtkGesture *drag) {
  if (!sc_plot_is_zoomed (self) || hypot (dx, dy) < DRAG_PIXELS)
    return;
  gtk_gesture_set_state (drag, GTK_EVENT_SEQUENCE_CLAIMED);
  sc_plot_set_zoom (
      self, sc_zoom_drag (self->zoom_at_press, sc_plot_get_frame (self), (ScPoint){ dx, dy }));
}

static gboolean
on_key (ScPlot *self, guint key, guint code, GdkModifierType modifiers) {
  int steps = (key == GDK_KEY_plus || key == GDK_KEY_equal || key == GDK_KEY_KP_Add) -
              (key == GDK_KEY_minus || key == GDK_KEY_KP_Subtract);
  if ((modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK)) != 0)
    return GDK_EVENT_PROPAGATE;
  if (steps != 0)
    magnify (self, pow (KEY_ZOOM, steps), self->pointer);
  else if ((key == GDK_KEY_0 || key == GDK_KEY_KP_0) && self->navigable)
    sc_plot_fit (self);
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

void
sc_plot_add_navigation (ScPlot *self) {
  GtkWidget *widget = GTK_WIDGET (self);
  GtkEventController *scroll =
      gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkGesture *pinch = gtk_gesture_zoom_new (), *drag = gtk_gesture_drag_new ();
  self->navigable = TRUE;
  self->zoom = SC_NO_ZOOM;
  sc_follow (scroll, "scroll", on_scroll, self);
  sc_follow (keys, "key-pressed", on_key, self);
  sc_follow (pinch, "begin", on_pinch_begin, self);
  sc_follow (pinch, "scale-changed", on_pinch, self);
  sc_follow (drag, "drag-begin", on_press, self);
  sc_follow (drag, "drag-update", on_drag, self);
  gtk_widget_add_controller (widget, scroll);
  gtk_widget_add_controller (widget, keys);
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (pinch));
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (drag));
  gtk_widget_set_focusable (widget, TRUE);
}
