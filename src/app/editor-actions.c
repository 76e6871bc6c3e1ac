/* The editor's actions, and the keys that work while its plot has the focus. */
#include "app/editor-private.h"

#include "plot/scene-layer.h"

static const char *const tool_names[SC_N_TOOLS] = { "select",  "circle", "ellipse", "box",
                                                    "polygon", "spline", "pen",     "probe" };
static const guint tool_keys[SC_N_TOOLS] = { GDK_KEY_v, GDK_KEY_c, GDK_KEY_e, GDK_KEY_b,
                                             GDK_KEY_p, GDK_KEY_s, GDK_KEY_f, GDK_KEY_r };

static void
choose_tool (GSimpleAction *action, GVariant *name, gpointer data) {
  ScEditor *self = data;
  for (int tool = 0; tool < SC_N_TOOLS; tool++)
    if (g_str_equal (tool_names[tool], g_variant_get_string (name, NULL)))
      sc_editor_set_tool (self, tool);
  gtk_widget_grab_focus (GTK_WIDGET (self->plot));
}

static void
set_snapping (GSimpleAction *action, GVariant *value, gpointer data) {
  ScEditor *self = data;
  self->snapping = g_variant_get_boolean (value);
  g_simple_action_set_state (action, value);
  gtk_widget_queue_draw (GTK_WIDGET (self->plot));
}

static void
fit (GSimpleAction *action, GVariant *unused, gpointer data) {
  ScEditor *self = data;
  sc_editor_set_extent (self, sc_scene_layer_get_extent (sc_document_get_scene (self->document)));
}

static void
delete_selection (GSimpleAction *action, GVariant *unused, gpointer data) {
  sc_edit_delete (SC_EDITOR (data)->document);
}

/* The view widens if the copy would lie outside it. */
static void
duplicate (GSimpleAction *action, GVariant *unused, gpointer data) {
  ScEditor *self = data;
  sc_edit_duplicate (self->document);
  const ScFrame *frame = sc_editor_get_frame (self);
  ScItem item = sc_document_get_selection (self->document);
  if (item.kind != SC_ITEM_OBSTACLE)
    return;
  ScBox box = sc_scene_get_obstacle (sc_document_get_scene (self->document), item.index)->bounds;
  if (!sc_frame_contains (frame, sc_frame_to_pixel (frame, box.min)) ||
      !sc_frame_contains (frame, sc_frame_to_pixel (frame, box.max)))
    fit (NULL, NULL, self);
}

static void
toggle_corner (GSimpleAction *action, GVariant *unused, gpointer data) {
  sc_edit_toggle_corner (SC_EDITOR (data)->document);
}

static void
insert_control (GSimpleAction *action, GVariant *unused, gpointer data) {
  sc_edit_insert_control (SC_EDITOR (data)->document, SC_EDITOR (data)->menu_place);
}

static void
merge (GSimpleAction *action, GVariant *unused, gpointer data) {
  sc_edit_merge (SC_EDITOR (data)->document);
}

static void
add_wave (GSimpleAction *action, GVariant *type, gpointer data) {
  sc_edit_add_wave (SC_EDITOR (data)->document,
                    g_str_equal (g_variant_get_string (type, NULL), "point") ? SC_WAVE_POINT
                                                                             : SC_WAVE_PLANE);
}

static GSimpleAction *
find_action (ScEditor *self, const char *name) {
  return G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self->actions), name));
}

void
sc_editor_update_actions (ScEditor *self) {
  ScItem item = sc_document_get_selection (self->document);
  g_simple_action_set_state (find_action (self, "tool"),
                             g_variant_new_string (tool_names[self->tool]));
  g_simple_action_set_enabled (find_action (self, "delete"), item.kind != SC_ITEM_NONE);
  g_simple_action_set_enabled (find_action (self, "duplicate"), item.kind != SC_ITEM_NONE);
  g_simple_action_set_enabled (find_action (self, "toggle-corner"), item.control >= 0);
  g_simple_action_set_enabled (find_action (self, "insert-control"),
                               item.kind == SC_ITEM_OBSTACLE && item.control < 0);
}

void
sc_editor_abandon (ScEditor *self) {
  sc_document_cancel_gesture (self->document);
  sc_editor_set_tool (self, SC_TOOL_SELECT);
}

/* By a pixel, by ten with Shift, or by a step of the grid; with nothing selected the view moves. */
static void
nudge (ScEditor *self, ScPoint direction, gboolean far) {
  double pixel = sc_frame_get_pixel_size (sc_editor_get_frame (self));
  if (sc_document_get_selection (self->document).kind != SC_ITEM_NONE) {
    sc_edit_shift (
        self->document,
        sc_editor_snap (self,
                        sc_point_scale (direction, self->snapping ? sc_editor_get_grid_step (self)
                                                                  : (far ? 10 : 1) * pixel)));
    return;
  }
  ScPoint shift = sc_point_scale (direction, 40 * pixel);
  sc_editor_set_extent (self, (ScBox){ sc_point_along (self->extent.min, shift, 1),
                                       sc_point_along (self->extent.max, shift, 1) });
}

static gboolean
handle_editing_key (ScEditor *self, guint key) {
  gboolean erases = key == GDK_KEY_Delete || key == GDK_KEY_KP_Delete || key == GDK_KEY_BackSpace;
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
  else if ((key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) && self->draft->len > 0)
    sc_editor_draft_finish (self);
  else
    return FALSE;
  gtk_widget_queue_draw (GTK_WIDGET (self->plot));
  return TRUE;
}

static gboolean
on_key (ScEditor *self, guint key, guint code, GdkModifierType modifiers) {
  gboolean editing = self->tool != SC_TOOL_SELECT || self->pressed ||
                     sc_document_get_selection (self->document).kind != SC_ITEM_NONE;
  if (!editing && sc_inspector_handle_key (self->inspector, key, modifiers))
    return GDK_EVENT_STOP;
  if ((modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK)) != 0)
    return GDK_EVENT_PROPAGATE;
  if (handle_editing_key (self, key) || self->pressed)
    return GDK_EVENT_STOP;
  for (int tool = 0; tool < SC_N_TOOLS; tool++)
    if (gdk_keyval_to_lower (key) == tool_keys[tool]) {
      sc_editor_set_tool (self, tool);
      return GDK_EVENT_STOP;
    }
  ScPoint direction = { (key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                        (key == GDK_KEY_Up) - (key == GDK_KEY_Down) };
  if (direction.x != 0 || direction.y != 0)
    nudge (self, direction, (modifiers & GDK_SHIFT_MASK) != 0);

  else if (key == GDK_KEY_0)
    fit (NULL, NULL, self);
  else if (gdk_keyval_to_lower (key) == GDK_KEY_g)
    g_action_activate (G_ACTION (find_action (self, "snap")), NULL);
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

void
sc_editor_add_actions (ScEditor *self) {
  static const GActionEntry entries[] = {
    { .name = "tool", .parameter_type = "s", .state = "'select'", .change_state = choose_tool },
    { .name = "snap", .state = "false", .change_state = set_snapping },
    { .name = "fit", .activate = fit },
    { .name = "delete", .activate = delete_selection },
    { .name = "duplicate", .activate = duplicate },
    { .name = "toggle-corner", .activate = toggle_corner },
    { .name = "insert-control", .activate = insert_control },
    { .name = "merge", .activate = merge },
    { .name = "add-wave", .activate = add_wave, .parameter_type = "s" },
  };
  GtkWidget *plot = GTK_WIDGET (self->plot);
  g_action_map_add_action_entries (G_ACTION_MAP (self->actions), entries, G_N_ELEMENTS (entries),
                                   self);
  gtk_widget_insert_action_group (GTK_WIDGET (gtk_widget_get_root (plot)), "editor",
                                  G_ACTION_GROUP (self->actions));

  GtkEventController *keys = gtk_event_controller_key_new ();
  sc_follow (keys, "key-pressed", on_key, self);
  gtk_widget_add_controller (plot, keys);

  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (SC_RESOURCE ("editor.ui"));
  self->menu = GTK_WIDGET (gtk_builder_get_object (builder, "menu"));
  gtk_widget_set_parent (self->menu, plot);
}
