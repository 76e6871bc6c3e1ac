#include "formats/result-origin.h"

#include "base/text.h"
#include "formats/scene-writer.h"
#include "study/sweep.h"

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
is_written (const ScSettings *settings, const ScSetting *setting) {
  if (g_str_equal (setting->name, "threads") || g_str_equal (setting->name, "max-memory"))
    return FALSE;
  return g_str_equal (setting->name, "k") ||
         (g_str_equal (setting->name, "T") && settings->T_chosen) ||
         sc_settings_get (settings, setting) != setting->initial;
}

char *
sc_origin_dup_settings (const ScScene *loaded, const ScScene *point) {
  GString *text = g_string_new (NULL);
  for (const ScSetting *setting = sc_setting_list (); setting->name != NULL; setting++) {
    if (!is_written (&point->settings, setting))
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
