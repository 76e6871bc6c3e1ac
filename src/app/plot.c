#include "app/plot-private.h"

#define STALE_DELAY_MS 350
#define STALE_OPACITY 0.45
#define EM_PER_POINT 1.1 /* a little smaller than the interface's text */

G_DEFINE_FINAL_TYPE (ScPlot, sc_plot, GTK_TYPE_WIDGET)

enum {
  RESIZED,
  POINTED,
  CLICKED,
  ZOOMED,
  PICKED,
  MAGNIFY,
  N_SIGNALS
};
static guint signals[N_SIGNALS];

static void repaint (ScPlot *self);

ScStyle
sc_plot_get_style (ScPlot *self) {
  GtkWidget *widget = GTK_WIDGET (self);
  const PangoFontDescription *font =
      pango_context_get_font_description (gtk_widget_get_pango_context (widget));
  double size = (double) pango_font_description_get_size (font) / PANGO_SCALE;
  double points = pango_font_description_get_size_is_absolute (font) ? 0.75 * size : size;
  double factor = self->magnifier != NULL ? sc_magnifier_get_factor (self->magnifier) : 1;
  return (ScStyle){ adw_style_manager_get_dark (adw_style_manager_get_default ()),
                    MAX (11, round (EM_PER_POINT * points)),
                    factor * gtk_widget_get_scale_factor (widget),
                    self->magnifier != NULL && sc_magnifier_is_active (self->magnifier) };
}

static void
receive_picture (gpointer data, const ScPicture *picture) {
  ScPlot *self = data;
  self->painting = FALSE;
  sc_assign (&self->picture, picture);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  if (self->dirty)
    repaint (self);
}

static void
repaint (ScPlot *self) {
  GtkWidget *widget = GTK_WIDGET (self);
  int width = gtk_widget_get_width (widget), height = gtk_widget_get_height (widget);
  self->dirty = TRUE;
  if (self->painting || self->view == NULL || !gtk_widget_get_mapped (widget) || width < 1 ||
      height < 1)
    return;
  self->dirty = FALSE;
  self->painting = TRUE;
  g_autoptr (ScView) view = sc_plot_dup_view (self);
  sc_painter_paint (view, width, height, sc_plot_get_style (self), receive_picture,
                    G_OBJECT (self));
}

ScView *
sc_plot_dup_view (ScPlot *self) {
  return self->view != NULL && sc_plot_is_zoomed (self)
             ? sc_zoomed_view_new (self->view, self->zoom)
             : sc_ref (self->view);
}

void
sc_plot_apply_zoom (ScPlot *self, ScBox zoom) {
  self->zoom = zoom;
  g_signal_emit (self, signals[ZOOMED], 0);
  repaint (self);
}

ScPoint
sc_plot_get_pointer (ScPlot *self) {
  return self->pointer;
}

gboolean
sc_plot_is_stale (ScPlot *self) {
  return self->stale;
}

static gboolean
fade (gpointer data) {
  ScPlot *self = data;
  self->fade_timer = 0;
  self->faded = TRUE;
  gtk_widget_queue_draw (GTK_WIDGET (self));
  return G_SOURCE_REMOVE;
}

static void
restart_fading (ScPlot *self) {
  g_clear_handle_id (&self->fade_timer, g_source_remove);
  if (self->stale && !self->faded)
    self->fade_timer = g_timeout_add (STALE_DELAY_MS, fade, self);
}

void
sc_plot_take_view (ScPlot *self, ScView *view) {
  sc_unref (self->view);
  self->view = view;
  restart_fading (self);
  repaint (self);
}

void
sc_plot_set_stale (ScPlot *self, gboolean stale) {
  if (self->stale == stale)
    return;
  self->stale = stale;
  if (self->faded)
    gtk_widget_queue_draw (GTK_WIDGET (self));
  self->faded = FALSE;
  restart_fading (self);
}

void
sc_plot_set_overlay (ScPlot *self, ScOverlayFunc draw, gpointer data) {
  self->overlay = draw;
  self->overlay_data = data;
}

const ScFrame *
sc_plot_get_frame (ScPlot *self) {
  static const ScFrame none;
  return self->picture != NULL ? &self->picture->frame : &none;
}

gboolean
sc_plot_is_painted (ScPlot *self) {
  return self->picture != NULL && !self->painting && !self->dirty;
}

/* In the corner furthest from the pointer. */
static void
draw_read_out (ScPlot *self, ScCanvas *canvas, const char *text) {
  const ScFrame *frame = &self->picture->frame;
  ScPoint centre = sc_frame_get_centre (frame),
          size = sc_canvas_set_paragraph (canvas, text, canvas->width - 12);
  ScPoint corner = {
    self->pointer.x > centre.x ? frame->area.min.x + 8 : frame->area.max.x - 8 - size.x,
    self->pointer.y > centre.y ? frame->area.min.y + 6 : frame->area.max.y - 6 - size.y
  };
  corner.x = MAX (6, MIN (corner.x, canvas->width - 6 - size.x));
  sc_canvas_show_on_plate (canvas, corner, (ScPoint){ 0, 0 }, canvas->palette->ink);
}

static void
draw_on_top (ScPlot *self, GtkSnapshot *snapshot, const graphene_rect_t *bounds) {
  const ScPicture *picture = self->picture;
  g_autofree char *read_out =
      self->faded ? NULL : sc_view_describe (picture->view, &picture->frame, self->pointer);
  gboolean marked = self->faded && sc_frame_get_size (&picture->frame).x > 0;
  if (read_out == NULL && self->overlay == NULL && !marked && !self->steered)
    return;
  cairo_t *cr = gtk_snapshot_append_cairo (snapshot, bounds);
  g_auto (ScCanvas) canvas;
  sc_canvas_init (&canvas, cr, bounds->size.width, bounds->size.height, sc_plot_get_style (self));
  if (self->overlay != NULL)
    self->overlay (self->overlay_data, &canvas);
  if (self->steered)
    sc_plot_draw_cursor (self, &canvas);
  if (read_out != NULL)
    draw_read_out (self, &canvas, read_out);
  if (marked) {
    sc_canvas_set_text (&canvas, _ ("Out of date"), INFINITY);
    sc_canvas_show_on_plate (
        &canvas, (ScPoint){ picture->frame.area.max.x - 8, picture->frame.area.min.y + 6 },
        (ScPoint){ 1, 0 }, canvas.palette->ink);
  }
  cairo_destroy (cr);
}

/* Magnified, a plot starts between the screen's pixels, where its picture would blur. */
static graphene_rect_t
align_with_screen (ScPlot *self, graphene_rect_t bounds) {
  GtkWidget *widget = GTK_WIDGET (self);
  graphene_point_t corner;
  if (self->magnifier == NULL || !sc_magnifier_is_active (self->magnifier) ||
      !gtk_widget_compute_point (widget, GTK_WIDGET (self->magnifier), &bounds.origin, &corner))
    return bounds;
  float scale = (float) gtk_widget_get_scale_factor (widget),
        density = (float) sc_plot_get_style (self).density;
  return GRAPHENE_RECT_INIT ((roundf (scale * corner.x) - scale * corner.x) / density,
                             (roundf (scale * corner.y) - scale * corner.y) / density,
                             floorf (density * bounds.size.width) / density,
                             floorf (density * bounds.size.height) / density);
}

static void
snapshot (GtkWidget *widget, GtkSnapshot *snapshot) {
  ScPlot *self = SC_PLOT (widget);
  if (self->picture == NULL)
    return;
  graphene_rect_t bounds =
      GRAPHENE_RECT_INIT (0, 0, gtk_widget_get_width (widget), gtk_widget_get_height (widget));
  graphene_rect_t aligned = align_with_screen (self, bounds);
  gtk_snapshot_push_opacity (snapshot, self->faded ? STALE_OPACITY : 1);
  sc_picture_append (self->picture, widget, snapshot, &aligned);
  gtk_snapshot_pop (snapshot);
  draw_on_top (self, snapshot, &bounds);
}

static void
restyle (ScPlot *self) {
  g_signal_emit (self, signals[RESIZED], 0);
  repaint (self);
}

static void
size_allocate (GtkWidget *widget, int width, int height, int baseline) {
  ScPlot *self = SC_PLOT (widget);
  if (gtk_widget_get_first_child (widget) != NULL)
    gtk_popover_present (GTK_POPOVER (gtk_widget_get_first_child (widget)));
  if (self->dirty || self->painting || self->picture == NULL || self->picture->width != width ||
      self->picture->height != height)
    restyle (self);
}

static void
map (GtkWidget *widget) {
  GTK_WIDGET_CLASS (sc_plot_parent_class)->map (widget);
  if (SC_PLOT (widget)->dirty)
    repaint (SC_PLOT (widget));
}

static void
root (GtkWidget *widget) {
  ScPlot *self = SC_PLOT (widget);
  GTK_WIDGET_CLASS (sc_plot_parent_class)->root (widget);
  self->magnifier = SC_MAGNIFIER (gtk_widget_get_ancestor (widget, SC_TYPE_MAGNIFIER));
  if (self->magnifier != NULL)
    sc_follow (self->magnifier, "changed", restyle, self);
}

static void
unroot (GtkWidget *widget) {
  ScPlot *self = SC_PLOT (widget);
  if (self->magnifier != NULL)
    g_signal_handlers_disconnect_by_data (g_steal_pointer (&self->magnifier), self);
  GTK_WIDGET_CLASS (sc_plot_parent_class)->unroot (widget);
}

static const ScScene *
pick_at (ScPlot *self, ScPoint pixel) {
  return self->picture != NULL && !self->faded
             ? sc_view_pick (self->picture->view, &self->picture->frame, pixel)
             : NULL;
}

void
sc_plot_point_at (ScPlot *self, ScPoint pixel, gboolean steered) {
  self->pointer = pixel;
  self->steered = steered;
  if (self->navigable)
    gtk_widget_set_cursor_from_name (GTK_WIDGET (self),
                                     pick_at (self, self->pointer) != NULL ? "pointer" : NULL);
  g_signal_emit (self, signals[POINTED], 0);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

/* GTK repeats the place of a resting pointer after each layout, which must not end steering. */
static void
move_pointer (ScPlot *self, double x, double y) {
  gboolean resting = sc_point_distance (self->mouse, (ScPoint){ x, y }) < 1;
  if (self->steered && resting)
    return;
  self->mouse = (ScPoint){ x, y };
  sc_plot_point_at (self, self->mouse, FALSE);
}

static void
lose_pointer (ScPlot *self) {
  move_pointer (self, NAN, NAN);
}

void
sc_plot_click_at (ScPlot *self, ScPoint pixel) {
  g_autoptr (ScScene) scene = sc_ref (pick_at (self, pixel));
  self->pointer = pixel;
  if (scene != NULL)
    g_signal_emit (self, signals[PICKED], 0, scene);
  else
    g_signal_emit (self, signals[CLICKED], 0);
}

static void
click (ScPlot *self, int presses, double x, double y) {
  self->steered = FALSE;
  sc_plot_click_at (self, (ScPoint){ x, y });
}

/* The only child that a plot may have is a popover. */
static void
dispose (GObject *object) {
  GtkWidget *popover = gtk_widget_get_first_child (GTK_WIDGET (object));
  g_clear_pointer (&popover, gtk_widget_unparent);
  G_OBJECT_CLASS (sc_plot_parent_class)->dispose (object);
}

static void
finalize (GObject *object) {
  ScPlot *self = SC_PLOT (object);
  g_clear_handle_id (&self->fade_timer, g_source_remove);
  sc_unref (self->view);
  sc_unref (self->picture);
  G_OBJECT_CLASS (sc_plot_parent_class)->finalize (object);
}

static void
sc_plot_class_init (ScPlotClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = dispose;
  G_OBJECT_CLASS (class)->finalize = finalize;
  widget_class->snapshot = snapshot;
  widget_class->size_allocate = size_allocate;
  widget_class->map = map;
  widget_class->root = root;
  widget_class->unroot = unroot;
  gtk_widget_class_set_css_name (widget_class, "plot");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
  static const char *const plain[] = { "resized", "pointed", "clicked", "zoomed" };
  for (int i = RESIZED; i <= ZOOMED; i++)
    signals[i] = g_signal_new (plain[i], SC_TYPE_PLOT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
  signals[MAGNIFY] = g_signal_new ("magnify", SC_TYPE_PLOT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                   G_TYPE_NONE, 3, G_TYPE_DOUBLE, G_TYPE_DOUBLE, G_TYPE_DOUBLE);
  signals[PICKED] = g_signal_new ("picked", SC_TYPE_PLOT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_POINTER);
}

static void
sc_plot_init (ScPlot *self) {
  self->pointer = (ScPoint){ NAN, NAN };
  GtkEventController *motion = gtk_event_controller_motion_new ();
  sc_follow (motion, "enter", move_pointer, self);
  sc_follow (motion, "motion", move_pointer, self);
  sc_follow (motion, "leave", lose_pointer, self);
  gtk_widget_add_controller (GTK_WIDGET (self), motion);
  GtkGesture *clicks = gtk_gesture_click_new ();
  sc_follow (clicks, "released", click, self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (clicks));
  sc_follow (adw_style_manager_get_default (), "notify::dark", restyle, self);
  sc_follow (self, "notify::scale-factor", restyle, self);
  sc_plot_add_navigation (self);
  sc_plot_add_cursor (self);
}
