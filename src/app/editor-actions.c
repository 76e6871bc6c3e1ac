/* The editor's actions. */
#include "app/editor-private.h"

#include "formats/scene-reader.h"
#include "plot/scene-layer.h"

static const char *const tool_names[SC_N_TOOLS] = { "select",  "circle", "ellipse", "box",
                                                    "polygon", "spline", "pen",     "probe" };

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
  for (int i = 0; sc_wave_type_names[i] != NULL; i++)
    if (g_str_equal (g_variant_get_string (type, NULL), sc_wave_type_names[i]))
      sc_edit_add_wave (SC_EDITOR (data)->document, i);
}

static void
set_hard (GSimpleAction *action, GVariant *hard, gpointer data) {
  ScDocument *document = SC_EDITOR (data)->document;
  ScItem item = sc_document_get_selection (document);
  if (item.kind == SC_ITEM_OBSTACLE)
    sc_edit_set_condition (document, (ScRun){ (int) item.index, 1 },
                           g_variant_get_boolean (hard) ? SC_BOUNDARY_HARD : SC_BOUNDARY_SOFT);
}

static void
set_all_hard (GSimpleAction *action, GVariant *hard, gpointer data) {
  ScDocument *document = SC_EDITOR (data)->document;
  sc_edit_set_condition (document,
                         (ScRun){ 0, (int) sc_document_get_scene (document)->obstacles->len },
                         g_variant_get_boolean (hard) ? SC_BOUNDARY_HARD : SC_BOUNDARY_SOFT);
}

static void
use_combined (GSimpleAction *action, GVariant *unused, gpointer data) {
  sc_document_set (SC_EDITOR (data)->document, "formulation", "combined");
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
  gboolean obstacle = item.kind == SC_ITEM_OBSTACLE;
  const ScScene *scene = sc_document_get_scene (self->document);
  g_simple_action_set_state (
      find_action (self, "hard"),
      g_variant_new_boolean (obstacle && sc_scene_get_obstacle (scene, item.index)->condition ==
                                             SC_BOUNDARY_HARD));
  g_simple_action_set_enabled (find_action (self, "hard"), obstacle);
  g_simple_action_set_enabled (find_action (self, "all-hard"), scene->obstacles->len > 0);
  g_simple_action_set_enabled (find_action (self, "delete"), item.kind != SC_ITEM_NONE);
  g_simple_action_set_enabled (find_action (self, "duplicate"), item.kind != SC_ITEM_NONE);
  g_simple_action_set_enabled (find_action (self, "toggle-corner"), item.control >= 0);
  g_simple_action_set_enabled (find_action (self, "insert-control"), obstacle && item.control < 0);
}

void
sc_editor_abandon (ScEditor *self) {
  sc_document_cancel_gesture (self->document);
  sc_editor_set_tool (self, SC_TOOL_SELECT);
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
    { .name = "hard", .state = "false", .change_state = set_hard },
    { .name = "all-hard", .activate = set_all_hard, .parameter_type = "b" },
    { .name = "use-combined", .activate = use_combined },
    { .name = "merge", .activate = merge },
    { .name = "add-wave", .activate = add_wave, .parameter_type = "s" },
  };
  GtkWidget *plot = GTK_WIDGET (self->plot);
  g_action_map_add_action_entries (G_ACTION_MAP (self->actions), entries, G_N_ELEMENTS (entries),
                                   self);
  gtk_widget_insert_action_group (GTK_WIDGET (gtk_widget_get_root (plot)), "editor",
                                  G_ACTION_GROUP (self->actions));

  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (SC_RESOURCE ("editor.ui"));
  self->menu = GTK_WIDGET (gtk_builder_get_object (builder, "menu"));
  gtk_widget_set_parent (self->menu, plot);
}
