#include "formats/result-origin.h"

#include "base/text.h"
#include "formats/scene-reader.h"
#include "formats/scene-writer.h"

#include <json-glib/json-glib.h>

#define DIGEST_DIGITS 12

static void
digest_leaf (GChecksum *digest, JsonNode *node) {
  g_autofree char *text = json_node_get_value_type (node) == G_TYPE_STRING
                              ? json_node_dup_string (node)
                              : sc_text_from_number (json_node_get_double (node));
  g_checksum_update (digest, (const guchar *) text, (gssize) strlen (text) + 1);
}

/* Members by name, so that neither their order nor the layout of a scene file counts. */
static void
digest_node (GChecksum *digest, JsonNode *node) {
  if (JSON_NODE_HOLDS_VALUE (node)) {
    digest_leaf (digest, node);
  } else if (JSON_NODE_HOLDS_ARRAY (node)) {
    JsonArray *array = json_node_get_array (node);
    for (guint i = 0; i < json_array_get_length (array); i++)
      digest_node (digest, json_array_get_element (array, i));
  } else if (JSON_NODE_HOLDS_OBJECT (node)) {
    JsonObject *object = json_node_get_object (node);
    g_autoptr (GList) keys = g_list_sort (json_object_get_members (object), (GCompareFunc) strcmp);
    for (const GList *key = keys; key != NULL; key = key->next) {
      g_checksum_update (digest, key->data, -1);
      digest_node (digest, json_object_get_member (object, key->data));
    }
  }
}

/* The prefix also keeps a spreadsheet from taking it for a number. */
char *
sc_origin_dup_digest (const ScScene *scene) {
  g_autofree char *text = sc_scene_to_json (scene);
  g_autoptr (JsonNode) root = json_from_string (text, NULL);
  g_autoptr (GChecksum) digest = g_checksum_new (G_CHECKSUM_SHA256);
  digest_node (digest, json_object_get_member (json_node_get_object (root), "obstacles"));
  digest_node (digest, json_object_get_member (json_node_get_object (root), "waves"));
  return g_strdup_printf ("sha256:%.*s", DIGEST_DIGITS, g_checksum_get_string (digest));
}

static gboolean
is_written (const ScScene *point, const ScSetting *setting) {
  const ScSettings *settings = &point->settings;
  if (g_str_equal (setting->name, "threads") || g_str_equal (setting->name, "max-memory"))
    return FALSE;
  return g_str_equal (setting->name, "k") ||
         (g_str_equal (setting->name, "T") && settings->T_chosen) ||
         (g_str_equal (setting->name, "xi") && settings->xi != sc_scene_get_default_xi (point)) ||
         sc_settings_get (settings, setting) != setting->initial;
}

char *
sc_origin_dup_settings (const ScScene *loaded, const ScScene *point) {
  GString *text = g_string_new (NULL);
  for (const ScSetting *setting = sc_setting_list (); setting->name != NULL; setting++) {
    if (!is_written (point, setting))
      continue;
    g_autofree char *value =
        sc_setting_format (setting, sc_settings_get (&point->settings, setting));
    g_string_append_printf (text, "%s%s=%s", text->len > 0 ? " " : "", setting->name, value);
  }
  guint hard = sc_scene_count_condition (point, SC_BOUNDARY_HARD);
  if (hard != sc_scene_count_condition (loaded, SC_BOUNDARY_HARD))
    g_string_append (text, hard > 0 ? " boundary=hard" : " boundary=soft");
  double direction = sc_sweep_get_value (point, SC_SWEEP_DIRECTION);
  if (!isnan (direction)) {
    g_autofree char *value = sc_text_from_number (direction);
    g_string_append_printf (text, " direction=%s", value);
  }
  return g_string_free (text, FALSE);
}

ScScene *
sc_origin_new_point (const ScScene *loaded, const char *settings, GError **error) {
  g_autoptr (ScScene) point = sc_scene_copy (loaded);
  sc_settings_init (&point->settings);
  g_auto (GStrv) words = g_strsplit (settings, " ", -1);
  for (char **word = words; *word != NULL; word++) {
    g_auto (GStrv) parts = g_strsplit (*word, "=", 2);
    if (parts[0] != NULL &&
        !sc_scene_set (point, parts[0], parts[1] != NULL ? parts[1] : "", error))
      return NULL;
  }
  return g_steal_pointer (&point);
}

static gboolean
is_of_axis (const char *word, ScSweepAxis axis) {
  const char *name = sc_sweep_axis_get_name (axis);
  return g_str_has_prefix (word, name) && word[strlen (name)] == '=';
}

static void
add_word (GString *text, const char *word) {
  g_string_append_printf (text, "%s%s", text->len > 0 ? " " : "", word);
}

char *
sc_origin_dup_fixed_settings (const char *settings) {
  GString *text = g_string_new (NULL);
  g_auto (GStrv) words = g_strsplit (settings, " ", -1);
  for (char **word = words; *word != NULL; word++) {
    gboolean fixed =
        !g_str_has_prefix (*word, "compare="); /* the window compares where it is cheap */
    for (int axis = 0; axis < SC_N_SWEEP_AXES; axis++)
      fixed &= !is_of_axis (*word, axis);
    if (fixed)
      add_word (text, *word);
  }
  return g_string_free (text, FALSE);
}

char *
sc_origin_dup_distinct_settings (const char *settings, GStrv others, ScSweepAxis axis) {
  GString *text = g_string_new (NULL);
  g_auto (GStrv) words = g_strsplit (settings, " ", -1);
  for (char **word = words; *word != NULL; word++) {
    gboolean shared = TRUE;
    for (char **other = others; *other != NULL; other++) {
      g_auto (GStrv) theirs = g_strsplit (*other, " ", -1);
      shared &= g_strv_contains ((const char *const *) theirs, *word);
    }
    if (!shared && !is_of_axis (*word, axis))
      add_word (text, *word);
  }
  return g_string_free (text, FALSE);
}

/* Takes the scene, or NULL, and gives it back if it has the digest. */
static ScScene *
keep_if_matching (ScScene *scene, const char *digest) {
  g_autofree char *own = scene != NULL ? sc_origin_dup_digest (scene) : NULL;
  if (g_strcmp0 (own, digest) == 0)
    return scene;
  sc_unref (scene);
  return NULL;
}

/* Only a regular file: a scene that came through a pipe has a name too. */
static ScScene *
try_file (const char *folder, const char *name, const char *digest) {
  g_autofree char *path = g_canonicalize_filename (name, folder);
  return g_file_test (path, G_FILE_TEST_IS_REGULAR)
             ? keep_if_matching (sc_scene_load (path, NULL), digest)
             : NULL;
}

ScScene *
sc_origin_find_scene (const char *name, const char *digest, const char *results_path,
                      const ScScene *open) {
  g_autofree char *results = g_canonicalize_filename (results_path, NULL);
  g_autofree char *beside = g_path_get_dirname (results), *above = g_path_get_dirname (beside);
  g_autofree char *base = g_path_get_basename (name);
  const char *const places[][2] = {
    { beside, name }, { beside, base }, { above, name }, { above, base }
  };
  ScScene *scene = keep_if_matching (sc_scene_load_example (base), digest);
  for (size_t i = 0; scene == NULL && i < G_N_ELEMENTS (places); i++)
    scene = try_file (places[i][0], places[i][1], digest);
  return scene != NULL ? scene : keep_if_matching (sc_ref (open), digest);
}
