#include "formats/scene-writer.h"

#include "formats/json-writer.h"
#include "formats/scene-reader.h"
#include "formats/text-file.h"
#include "scene/path-data.h"
#include "scene/plane.h"

static JsonArray *
new_pair (ScPoint point) {
  JsonArray *pair = json_array_new ();
  json_array_add_double_element (pair, point.x);
  json_array_add_double_element (pair, point.y);
  return pair;
}

static JsonArray *
new_points (const ScPoint *points, guint count) {
  JsonArray *list = json_array_new ();
  for (guint i = 0; i < count; i++)
    json_array_add_array_element (list, new_pair (points[i]));
  return list;
}

static JsonArray *
new_corners (const ScCurve *curve) {
  JsonArray *list = json_array_new ();
  for (int i = 0; i < curve->point_count; i++)
    if (curve->is_corner[i])
      json_array_add_int_element (list, i);
  return list;
}

static JsonObject *
new_obstacle (const ScCurve *curve) {
  JsonObject *object = json_object_new ();
  json_object_set_string_member (object, "shape", sc_shape_names[curve->shape]);
  if (curve->shape == SC_SHAPE_CIRCLE) {
    json_object_set_array_member (object, "center", new_pair (curve->centre));
    json_object_set_double_member (object, "radius", curve->radii.x);
  } else if (curve->shape == SC_SHAPE_ELLIPSE) {
    json_object_set_array_member (object, "center", new_pair (curve->centre));
    json_object_set_array_member (object, "radii", new_pair (curve->radii));
    json_object_set_double_member (object, "rotation_deg", curve->rotation_deg);
  } else if (curve->shape == SC_SHAPE_PATH) {
    g_autofree char *data = sc_path_data_format (curve->chain);
    json_object_set_string_member (object, "d", data);
  } else {
    json_object_set_array_member (object, "points", new_points (curve->points, curve->point_count));
  }
  if (curve->shape == SC_SHAPE_SPLINE)
    json_object_set_array_member (object, "corners", new_corners (curve));
  if (curve->condition != SC_BOUNDARY_SOFT)
    json_object_set_string_member (object, "boundary", sc_condition_names[curve->condition]);
  sc_json_add_other_members (object, curve->unknown_keys);
  return object;
}

static JsonObject *
new_wave (const ScWave *wave) {
  JsonObject *object = json_object_new ();
  json_object_set_string_member (object, "type", sc_wave_type_names[wave->type]);
  if (sc_wave_has_position (wave))
    json_object_set_array_member (object, "position", new_pair (wave->position));
  if (sc_wave_has_direction (wave))
    json_object_set_double_member (object, "direction_deg", wave->direction_deg);
  if (wave->type == SC_WAVE_BEAM)
    json_object_set_double_member (object, "waist", wave->waist);
  if (wave->amplitude != 1)
    json_object_set_double_member (object, "amplitude", wave->amplitude);
  if (wave->phase_deg != 0)
    json_object_set_double_member (object, "phase_deg", wave->phase_deg);
  sc_json_add_other_members (object, wave->unknown_keys);
  return object;
}

/* A file names one kind of mesh, and a ξ or T in it would count as chosen. */
static gboolean
is_written (const ScScene *scene, const ScSetting *setting) {
  const ScSettings *settings = &scene->settings;
  if (g_str_equal (setting->name, "xi"))
    return settings->xi_chosen || settings->xi != sc_scene_get_default_xi (scene);
  if (g_str_equal (setting->name, "ppw"))
    return settings->unknowns_per_k == 0;
  if (g_str_equal (setting->name, "T"))
    return settings->T_chosen || !sc_placement_is_geometric (settings->placement);
  if (g_str_equal (setting->name, "unknowns-per-k") || g_str_equal (setting->name, "k1") ||
      g_str_equal (setting->name, "target-error"))
    return sc_settings_get (settings, setting) != setting->initial;
  return TRUE;
}

static JsonObject *
new_section (const ScScene *scene, ScSection section) {
  JsonObject *object = json_object_new ();
  for (const ScSetting *setting = sc_setting_list (); setting->name != NULL; setting++) {
    if (g_strcmp0 (setting->section, sc_section_names[section]) != 0 ||
        !is_written (scene, setting))
      continue;
    double value = sc_settings_get (&scene->settings, setting);
    g_autofree char *text = sc_setting_format (setting, value);
    if (g_ascii_isalpha (*text))
      json_object_set_string_member (object, setting->key, text);
    else
      json_object_set_double_member (object, setting->key, value);
  }
  sc_json_add_other_members (object, scene->unknown_keys[section]);
  return object;
}

char *
sc_scene_to_json (const ScScene *scene) {
  JsonArray *obstacles = json_array_new (), *waves = json_array_new ();
  for (guint i = 0; i < scene->obstacles->len; i++)
    json_array_add_object_element (obstacles, new_obstacle (sc_scene_get_obstacle (scene, i)));
  for (guint i = 0; i < scene->waves->len; i++)
    json_array_add_object_element (waves, new_wave (sc_scene_get_wave (scene, i)));

  g_autoptr (JsonObject) root = json_object_new ();
  json_object_set_int_member (root, "format", SC_SCENE_FORMAT);
  if (*scene->title != '\0')
    json_object_set_string_member (root, "title", scene->title);
  json_object_set_array_member (root, "obstacles", obstacles);
  json_object_set_array_member (root, "waves", waves);
  json_object_set_double_member (root, "k", scene->settings.k);
  if (scene->probes->len > 0)
    json_object_set_array_member (root, "probes",
                                  new_points (sc_points_of (scene->probes), scene->probes->len));
  for (int section = SC_SECTION_TOP + 1; section < SC_N_SECTIONS; section++)
    json_object_set_object_member (root, sc_section_names[section], new_section (scene, section));
  sc_json_add_other_members (root, scene->unknown_keys[SC_SECTION_TOP]);

  g_autoptr (JsonNode) node = json_node_init_object (json_node_alloc (), root);
  return sc_json_format (node);
}

gboolean
sc_scene_save (const ScScene *scene, const char *path, GError **error) {
  g_autofree char *json = sc_scene_to_json (scene);
  g_autofree char *text = g_strconcat (json, "\n", NULL);
  if (strlen (text) <= SC_SCENE_MOST_BYTES)
    return sc_file_replace (path, text, strlen (text), error);
  g_autofree char *name = g_filename_display_name (path);
  return sc_fail (error, SC_ERROR_LIMIT,
                  _ ("%s was not written: the scene would be too large to open again."), name);
}
