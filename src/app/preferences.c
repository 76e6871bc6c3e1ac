#include "app/preferences.h"

#include "base/folder.h"

#include "config.h"

/* The schema that came with this program goes before the system's, which may be another version's.
 */
static GSettingsSchema *
find_schema (void) {
  g_autofree char *folder = sc_folder_find ("ui", SC_SCHEMA_DIR);
  g_autoptr (GSettingsSchemaSource) own =
      g_settings_schema_source_new_from_directory (folder, NULL, FALSE, NULL);
  GSettingsSchema *schema =
      own != NULL ? g_settings_schema_source_lookup (own, SC_APPLICATION_ID, FALSE) : NULL;
  if (schema != NULL)
    return schema;
  GSettingsSchemaSource *system = g_settings_schema_source_get_default ();
  return system != NULL ? g_settings_schema_source_lookup (system, SC_APPLICATION_ID, TRUE) : NULL;
}

void
sc_preferences_bind (const char *key, gpointer object, const char *property) {
  static GSettingsSchema *schema;
  static GSettings *settings;
  if (schema == NULL && (schema = find_schema ()) != NULL)
    settings = g_settings_new_full (schema, NULL, NULL);
  if (settings != NULL && g_settings_schema_has_key (schema, key))
    g_settings_bind (settings, key, object, property,
                     G_SETTINGS_BIND_GET | G_SETTINGS_BIND_GET_NO_CHANGES | G_SETTINGS_BIND_SET |
                         G_SETTINGS_BIND_NO_SENSITIVITY);
}
