/* The pointer's events, and the view. */
#include "app/editor-private.h"

#include "plot/scene-layer.h"

#define DRAG_PIXELS 3
#define GRID_PIXELS 14

G_DEFINE_FINAL_TYPE (ScEditor, sc_editor, G_TYPE_OBJECT)

static guint view_changed_signal;

ScBox
sc_editor_get_extent (ScEditor *self) {
  return self->extent;
}

void
sc_editor_set_extent (ScEditor *self, ScBox extent) {
  double size = sc_box_get_size (extent),
         reach = MAX (sc_point_length (extent.min), sc_point_length (extent.max));
  if (!(size > MAX (SC_SMALLEST_LENGTH / 100, 1e-10 * reach) && reach < 100 * SC_LARGEST_LENGTH))
    return;
  self->extent = extent;
  g_signal_emit (self, view_changed_signal, 0);
}

static void
on_magnify (ScEditor *self, double factor, double x, double y) {
  ScPoint pixel = { x, y };
  self->pressed &= sc_document_is_in_gesture (self->document) || self->tool != SC_TOOL_SELECT;
  if (self->pressed)
    return;
  const ScFrame *frame = sc_editor_get_frame (self);
  ScPoint pivot = sc_frame_contains (frame, pixel)
                      ? sc_frame_to_value (frame, pixel)
                      : sc_point_between (self->extent.min, self->extent.max, 0.5);
  sc_editor_set_extent (self, (ScBox){ sc_point_between (pivot, self->extent.min, 1 / factor),
                                       sc_point_between (pivot, self->extent.max, 1 / factor) });
}

double
sc_editor_get_grid_step (ScEditor *self) {
  double least = GRID_PIXELS * sc_frame_get_pixel_size (sc_editor_get_frame (self)),
         decade = pow (10, floor (log10 (least)));
  return decade * (least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
}

/* Dividing by a whole number gives the double nearest to a short decimal; multiplying does not. */
static double
round_to (double value, double step) {
  return step < 1 ? round (value / step) / round (1 / step) + 0.0
                  : round (value / step) * step + 0.0;
}

ScPoint
sc_editor_snap (ScEditor *self, ScPoint point) {
  double step =
      self->snapping
          ? sc_editor_get_grid_step (self)
          : pow (10, floor (log10 (sc_frame_get_pixel_size (sc_editor_get_frame (self)))));
  return (ScPoint){ round_to (point.x, step), round_to (point.y, step) };
}

static void
update_cursor (ScEditor *self) {
  static const char *const cursors[] = { NULL,   "move", "crosshair", NULL,
                                         "grab", "move", "grab",      "crosshair" };
  ScGrip grip = self->pressed ? self->grip : sc_editor_find_grip (self, self->pointer);
  const char *name = cursors[grip.kind];
  if (grip.kind == SC_GRIP_SCALE)
    name = grip.corner % 2 == 0 ? "nesw-resize" : "nwse-resize";
  if (self->pressed && self->moved &&
      (grip.kind == SC_GRIP_NOTHING || g_strcmp0 (name, "grab") == 0))
    name = "grabbing";
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self->plot),
                                   self->tool != SC_TOOL_SELECT ? "crosshair" : name);
}

static void
refresh (ScEditor *self) {
  sc_editor_update_actions (self);
  update_cursor (self);
  gtk_widget_queue_draw (GTK_WIDGET (self->plot));
}

void
sc_editor_set_tool (ScEditor *self, ScTool tool) {
  self->tool = tool;
  self->pressed = FALSE;
  g_array_set_size (self->draft, 0);
  if (tool != SC_TOOL_SELECT)
    sc_document_select (self->document, SC_NO_ITEM);
  refresh (self);
}

static void
read_modifiers (ScEditor *self, gpointer controller) {
  self->constrained =
      (gtk_event_controller_get_current_event_state (controller) & GDK_SHIFT_MASK) != 0;
}

static void
on_press (ScEditor *self, double x, double y, GtkGesture *drag) {
  ScPoint pixel = { x, y };
  gtk_widget_grab_focus (GTK_WIDGET (self->plot));
  self->pressed = sc_frame_contains (sc_editor_get_frame (self), pixel);
  if (!self->pressed)
    return;
  read_modifiers (self, drag);
  self->moved = FALSE;
  self->press = self->pointer = pixel;
  self->frame = *sc_editor_get_frame (self);
  sc_assign (&self->before, sc_document_get_scene (self->document));
  self->grip = sc_editor_find_grip (self, pixel);
  ScItem selected = sc_document_get_selection (self->document);
  self->was_selected =
      selected.kind == self->grip.item.kind && selected.index == self->grip.item.index;
  if (self->tool != SC_TOOL_SELECT)
    sc_editor_draft_press (self, pixel);
  else if (self->grip.kind != SC_GRIP_NOTHING)
    sc_document_select (self->document, self->grip.item);
  refresh (self);
}

static void
on_drag (ScEditor *self, double dx, double dy, GtkGesture *drag) {
  ScPoint pixel = sc_point_along (self->press, (ScPoint){ dx, dy }, 1);
  self->moved |= sc_point_distance (pixel, self->press) > DRAG_PIXELS;
  if (!self->pressed || !self->moved)
    return;
  read_modifiers (self, drag);
  if (self->tool != SC_TOOL_SELECT)
    sc_editor_draft_move (self, pixel);
  else
    sc_editor_drag_grip (self, pixel);
  refresh (self);
}

/* A click on the outline of an obstacle that is not being edited pins that point's row. It selects
 * only an obstacle so thin that it is all outline. */
static void
finish_click (ScEditor *self) {
  ScPlace place = sc_editor_find_place (self, self->press);
  if (self->grip.kind == SC_GRIP_NOTHING)
    sc_document_select (self->document, SC_NO_ITEM);
  if (self->grip.kind != SC_GRIP_BODY || self->was_selected || place.obstacle < 0)
    return;
  const ScCurve *curve = sc_scene_get_obstacle (self->before, self->grip.item.index);
  sc_inspector_pin (self->inspector, place);
  if (curve->area / curve->perimeter > SC_GRAB_PIXELS * sc_frame_get_pixel_size (&self->frame))
    sc_document_select (self->document, SC_NO_ITEM);
}

static void
on_release (ScEditor *self) {
  if (!self->pressed)
    return;
  self->pressed = FALSE;
  if (self->tool != SC_TOOL_SELECT)
    sc_editor_draft_release (self);
  else if (!self->moved)
    finish_click (self);
  sc_document_end_gesture (self->document);
  refresh (self);
}

void
sc_editor_show_menu (ScEditor *self, ScPoint pixel) {
  self->menu_place = sc_frame_to_value (sc_editor_get_frame (self), pixel);
  gtk_popover_set_pointing_to (GTK_POPOVER (self->menu),
                               &(GdkRectangle){ (int) pixel.x, (int) pixel.y, 1, 1 });
  gtk_popover_popup (GTK_POPOVER (self->menu));
}

static void
open_menu (ScEditor *self, ScPoint pixel) {
  sc_editor_abandon (self);
  sc_document_select (self->document, sc_editor_find_grip (self, pixel).item);
  sc_editor_show_menu (self, pixel);
}

static void
on_click (ScEditor *self, int presses, double x, double y, GtkGestureSingle *click) {
  ScPoint pixel = { x, y };
  guint button = gtk_gesture_single_get_current_button (click);
  if (button == GDK_BUTTON_SECONDARY && sc_frame_contains (sc_editor_get_frame (self), pixel))
    open_menu (self, pixel);
  /* A tool's last click leaves the selection tool, which must not take it for a double click. */
  const ScScene *scene = sc_document_get_scene (self->document);
  if (button != GDK_BUTTON_PRIMARY || presses != 2 || self->moved || self->tool != SC_TOOL_SELECT ||
      scene != self->before || !self->was_selected)
    return;
  ScItem item = self->grip.item;
  if (self->grip.kind == SC_GRIP_CONTROL)
    sc_edit_toggle_corner (self->document);
  else if (self->grip.kind == SC_GRIP_BODY &&
           sc_editor_is_on_outline (self, sc_scene_get_obstacle (scene, item.index), pixel))
    sc_edit_insert_control (self->document, sc_frame_to_value (sc_editor_get_frame (self), pixel));
}

static void
on_motion (ScEditor *self, double x, double y) {
  self->pointer = (ScPoint){ x, y };
  gboolean looking = self->tool == SC_TOOL_SELECT && !self->pressed &&
                     sc_document_get_selection (self->document).kind == SC_ITEM_NONE;
  ScPlace place = looking ? sc_editor_find_place (self, self->pointer) : SC_NOWHERE;
  sc_inspector_point (self->inspector, place,
                      sc_inspector_is_pinned (self->inspector) ? place : SC_NOWHERE);
  update_cursor (self);
}

static void
on_leave (ScEditor *self) {
  on_motion (self, NAN, NAN);
}

/* An edit from elsewhere, such as an undo, ends a drag: what it holds may be gone. */
static void
on_document_change (ScEditor *self) {
  if (self->tool == SC_TOOL_SELECT && !sc_document_is_in_gesture (self->document))
    self->pressed = FALSE;
  refresh (self);
}

static void
on_open (ScEditor *self) {
  sc_editor_set_tool (self, SC_TOOL_SELECT);
  sc_editor_set_extent (self, sc_scene_layer_get_extent (sc_document_get_scene (self->document)));
}

static void
listen (ScEditor *self) {
  GtkWidget *plot = GTK_WIDGET (self->plot);
  GtkGesture *drag = gtk_gesture_drag_new (), *click = gtk_gesture_click_new ();
  GtkEventController *motion = gtk_event_controller_motion_new ();

  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (click), 0);
  sc_follow (drag, "drag-begin", on_press, self);
  sc_follow (drag, "drag-update", on_drag, self);
  sc_follow (drag, "drag-end", on_release, self);
  sc_follow (click, "released", on_click, self);
  sc_follow (motion, "motion", on_motion, self);
  sc_follow (motion, "leave", on_leave, self);
  sc_follow (plot, "magnify", on_magnify, self);
  gtk_widget_add_controller (plot, GTK_EVENT_CONTROLLER (click));
  gtk_widget_add_controller (plot, GTK_EVENT_CONTROLLER (drag));
  gtk_widget_add_controller (plot, motion);
  sc_plot_set_navigable (self->plot, FALSE);
}

static void
finalize (GObject *object) {
  ScEditor *self = SC_EDITOR (object);
  g_array_unref (self->draft);
  g_object_unref (self->actions);
  sc_unref (self->before);
  G_OBJECT_CLASS (sc_editor_parent_class)->finalize (object);
}

static void
sc_editor_class_init (ScEditorClass *class) {
  G_OBJECT_CLASS (class)->finalize = finalize;
  view_changed_signal = g_signal_new ("view-changed", SC_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL,
                                      NULL, NULL, G_TYPE_NONE, 0);
}

static void
sc_editor_init (ScEditor *self) {
  self->draft = g_array_new (FALSE, FALSE, sizeof (ScPoint));
  self->actions = g_simple_action_group_new ();
  self->pointer = (ScPoint){ NAN, NAN };
  self->extent = sc_box_around ((ScPoint){ 0, 0 }, 1);
}

ScEditor *
sc_editor_new (ScPlot *plot, ScDocument *document, ScExplorer *explorer, ScInspector *inspector) {
  ScEditor *self = g_object_new (SC_TYPE_EDITOR, NULL);
  self->plot = plot;
  self->document = document;
  self->explorer = explorer;
  self->inspector = inspector;
  listen (self);
  sc_editor_add_actions (self);
  sc_editor_add_keys (self);

  sc_follow (document, "opened", on_open, self);
  sc_follow (document, "changed", on_document_change, self);
  sc_follow (document, "selected", refresh, self);
  sc_follow (explorer, "changed", gtk_widget_queue_draw, plot);
  return self;
}
