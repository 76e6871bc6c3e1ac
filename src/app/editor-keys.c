/* The keys that work while the editor's plot has the focus. All that the pointer can do to a scene,
 * they can. */
#include "app/editor-private.h"

#include "app/edit-selection.h"

#define TURN_STEP 5.0
#define SCALE_STEP 1.1
#define PAN_PIXELS 40

static const guint tool_keys[SC_N_TOOLS] = { GDK_KEY_v, GDK_KEY_c, GDK_KEY_e, GDK_KEY_b,
                                             GDK_KEY_p, GDK_KEY_s, GDK_KEY_f, GDK_KEY_r };

/* By a pixel, by ten with Shift, or by a step of the grid. A plane wave has no place, so it turns,
 * and with nothing selected the view moves. */
static void
nudge (ScEditor *self, ScPoint direction, gboolean far) {
  ScItem item = sc_document_get_selection (self->document);
  double pixel = sc_frame_get_pixel_size (sc_editor_get_frame (self)), steps = far ? 10 : 1;
  if (item.kind == SC_ITEM_NONE) {
    ScPoint shift = sc_point_scale (direction, PAN_PIXELS * pixel);
    sc_editor_set_extent (self, (ScBox){ sc_point_along (self->extent.min, shift, 1),
                                         sc_point_along (self->extent.max, shift, 1) });
  } else if (item.kind == SC_ITEM_WAVE &&
             sc_item_get_place (sc_document_get_scene (self->document), item) == NULL) {
    sc_edit_transform (self->document,
                       (direction.y - direction.x) * (self->snapping ? SC_ANGLE_STEP : steps), 1);
  } else {
    double length = self->snapping ? sc_editor_get_grid_step (self) : steps * pixel;
    sc_edit_shift (self->document, sc_editor_snap (self, sc_point_scale (direction, length)));
  }
}

static gboolean
handle_editing_key (ScEditor *self, guint key) {
  gboolean erases = key == GDK_KEY_Delete || key == GDK_KEY_KP_Delete || key == GDK_KEY_BackSpace;
  gboolean enters = key == GDK_KEY_Return || key == GDK_KEY_KP_Enter;
  if (self->pressed && key != GDK_KEY_Escape)
    return FALSE;
  if (key == GDK_KEY_Escape && self->tool == SC_TOOL_SELECT && !self->pressed)
    sc_document_select (self->document, SC_NO_ITEM);
  else if (key == GDK_KEY_Escape)
    sc_editor_abandon (self);
  else if (erases && self->draft->len > 0)
    g_array_set_size (self->draft, self->draft->len - 1);
  else if (erases)
    sc_edit_delete (self->document);
  else if (enters && self->draft->len > 0)
    sc_editor_draft_finish (self);
  else if (enters && self->tool != SC_TOOL_SELECT)
    sc_editor_draft_stamp (self);
  else
    return FALSE;
  gtk_widget_queue_draw (GTK_WIDGET (self->plot));
  return TRUE;
}

/* Shift runs each of these backwards. */
static gboolean
handle_selection_key (ScEditor *self, guint key, int sense) {
  switch (key) {
  case GDK_KEY_n:
    sc_editor_set_tool (self, SC_TOOL_SELECT);
    sc_edit_select_item (self->document, sense);
    return TRUE;
  case GDK_KEY_k:
    sc_edit_select_control (self->document, sense);
    return TRUE;
  case GDK_KEY_t:
    sc_edit_transform (self->document, sense * (self->snapping ? SC_ANGLE_STEP : TURN_STEP), 1);
    return TRUE;
  case GDK_KEY_w:
    sc_edit_transform (self->document, 0, pow (SCALE_STEP, sense));
    return TRUE;
  case GDK_KEY_i:
    sc_edit_insert_next_control (self->document);
    return TRUE;
  default:
    return FALSE;
  }
}

static gboolean
handle_action_key (ScEditor *self, guint key) {
  static const struct {
    guint key;
    const char *action;
  } actions[] = { { GDK_KEY_0, "fit" },
                  { GDK_KEY_KP_0, "fit" },
                  { GDK_KEY_g, "snap" },
                  { GDK_KEY_h, "hard" },
                  { GDK_KEY_o, "toggle-corner" } };
  for (int tool = 0; tool < SC_N_TOOLS; tool++)
    if (key == tool_keys[tool]) {
      sc_editor_set_tool (self, tool);
      return TRUE;
    }
  for (size_t i = 0; i < G_N_ELEMENTS (actions); i++)
    if (key == actions[i].key) {
      g_action_group_activate_action (G_ACTION_GROUP (self->actions), actions[i].action, NULL);
      return TRUE;
    }
  return FALSE;
}

static gboolean
on_key (ScEditor *self, guint key, guint code, GdkModifierType modifiers) {
  gboolean shifted = (modifiers & GDK_SHIFT_MASK) != 0;
  gboolean editing = self->tool != SC_TOOL_SELECT || self->pressed ||
                     sc_document_get_selection (self->document).kind != SC_ITEM_NONE;
  if (!editing && sc_inspector_handle_key (self->inspector, key, modifiers))
    return GDK_EVENT_STOP;
  if ((modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK)) != 0)
    return GDK_EVENT_PROPAGATE;
  guint letter = gdk_keyval_to_lower (key);
  if (handle_editing_key (self, key) || self->pressed || handle_action_key (self, letter) ||
      handle_selection_key (self, letter, shifted ? -1 : 1))
    return GDK_EVENT_STOP;
  ScPoint direction = { (key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                        (key == GDK_KEY_Up) - (key == GDK_KEY_Down) };
  if (direction.x != 0 || direction.y != 0)
    nudge (self, direction, shifted);
  else if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && shifted))
    sc_editor_show_menu (self, sc_frame_get_centre (sc_editor_get_frame (self)));
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

void
sc_editor_add_keys (ScEditor *self) {
  GtkEventController *keys = gtk_event_controller_key_new ();
  sc_follow (keys, "key-pressed", on_key, self);
  gtk_widget_add_controller (GTK_WIDGET (self->plot), keys);
}
