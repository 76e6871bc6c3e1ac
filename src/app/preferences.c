#include "app/preferences.h"

#include "config.h"

/* The schema that came with this program goes before the system's, which may be of another version.
 * It lies in the build folder, or under the same prefix. */
static GSettingsSchema *
find_schema (void) {
  static const char *const places[] = { "../../ui", "../share/glib-2.0/schemas" };
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *home = program != NULL ? g_path_get_dirname (program) : NULL;
  for (size_t i = 0; home != NULL && i < G_N_ELEMENTS (places); i++) {
    g_autofree char *folder = g_build_filename (home, places[i], NULL);
    GSettingsSchemaSource *source =
        g_settings_schema_source_new_from_directory (folder, NULL, FALSE, NULL);
    if (source == NULL)
      continue;
    GSettingsSchema *schema = g_settings_schema_source_lookup (source, SC_APPLICATION_ID, FALSE);
    g_settings_schema_source_unref (source);
    if (schema != NULL)
      return schema;
  }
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
