#include "lesson/setup.h"

#include "base/text.h"

static const char *const marker_names[] = { "row", "via", "centre", "plateau", NULL };

const char *
sc_marker_get_name (ScMarker marker) {
  return marker_names[marker];
}

static int
find_marker (const char *name) {
  for (int marker = 0; marker < SC_N_MARKERS; marker++)
    if (g_str_equal (name, marker_names[marker]))
      return marker;
  return -1;
}

static void
clear_setup (gpointer data) {
  sc_unref (((ScSetup *) data)->scene);
}

ScSetup *
sc_setup_new (const ScScene *scene) {
  ScSetup *setup = sc_shared_new (sizeof (ScSetup), clear_setup);
  *setup =
      (ScSetup){ sc_scene_copy (scene), { [SC_MARKER_CENTRE] = 0.5, [SC_MARKER_PLATEAU] = 0.1 } };
  return setup;
}

static gboolean
set (ScSetup *setup, const char *name, const char *text, GError **error) {
  int marker = find_marker (name);
  if (marker < 0)
    return sc_scene_set (setup->scene, name, text, error);
  double value, highest = marker <= SC_MARKER_VIA ? MAX (1, setup->scene->obstacles->len) : 1;
  if (!sc_text_to_number (text, &value) || value < 0 || value > highest)
    return sc_fail (error, SC_ERROR_INPUT, _ ("%s: give a number from 0 to %g."), name, highest);
  setup->markers[marker] = value;
  return TRUE;
}

ScSetup *
sc_setup_change (const ScSetup *setup, const char *changes, GError **error) {
  g_autoptr (ScSetup) changed = sc_setup_new (setup->scene);
  memcpy (changed->markers, setup->markers, sizeof setup->markers);
  g_auto (GStrv) items = g_strsplit_set (changes != NULL ? changes : "", " \t\r\n", -1);
  for (char **item = items; *item != NULL; item++) {
    char *equals = strchr (*item, '=');
    if (**item == '\0')
      continue;
    if (equals == NULL) {
      sc_fail (error, SC_ERROR_INPUT,
               _ ("“%s” sets nothing. Write NAME=VALUE without spaces, as in k=64."), *item);
      return NULL;
    }
    *equals = '\0';
    if (!set (changed, *item, equals + 1, error))
      return NULL;
  }
  return g_steal_pointer (&changed);
}

ScSetup *
sc_setup_change_number (const ScSetup *setup, const char *name, double value, GError **error) {
  g_autofree char *text = sc_text_from_number (value);
  g_autofree char *change = g_strconcat (name, "=", text, NULL);
  return sc_setup_change (setup, change, error);
}

gboolean
sc_setup_is_number (const char *name) {
  const ScSetting *setting = sc_setting_find (name);
  if (setting != NULL)
    return setting->type == SC_SETTING_NUMBER || setting->type == SC_SETTING_FRACTION;
  return find_marker (name) >= 0 || g_str_equal (name, "direction");
}

double
sc_setup_get_number (const ScSetup *setup, const char *name) {
  const ScScene *scene = setup->scene;
  const ScSetting *setting = sc_setting_find (name);
  int marker = find_marker (name);
  if (marker >= 0)
    return setup->markers[marker];
  if (g_str_equal (name, "T"))
    return sc_settings_get_width (&scene->settings);
  if (setting != NULL) {
    double value = sc_settings_get (&scene->settings, setting);
    return value == setting->automatic ? NAN : value;
  }
  for (guint w = 0; w < scene->waves->len; w++)
    if (sc_scene_get_wave (scene, w)->type != SC_WAVE_POINT)
      return sc_scene_get_wave (scene, w)->direction_deg;
  return NAN;
}

gboolean
sc_setup_equals (const ScSetup *a, const ScSetup *b) {
  for (int marker = 0; marker < SC_N_MARKERS; marker++)
    if (a->markers[marker] != b->markers[marker])
      return FALSE;
  return sc_scene_matches (a->scene, b->scene, NULL);
}

const ScBoundary *
sc_position_locate (const ScMesh *mesh, double position, double *x) {
  int obstacle = (int) CLAMP (position, 0, mesh->boundary_count - 1);
  const ScBoundary *boundary = &mesh->boundaries[obstacle];
  *x = CLAMP (position - obstacle, 0, 1) * boundary->count;
  return boundary;
}

int
sc_position_to_index (const ScMesh *mesh, double position) {
  double x;
  const ScBoundary *boundary = sc_position_locate (mesh, position, &x);
  return boundary->first + MIN ((int) lround (x), boundary->count - 1);
}

ScPoint
sc_position_to_point (const ScMesh *mesh, double position) {
  double x;
  const ScBoundary *boundary = sc_position_locate (mesh, position, &x);
  return sc_boundary_evaluate (boundary, x).position;
}

double
sc_position_from_index (const ScMesh *mesh, double index) {
  index = CLAMP (index, 0, mesh->size);
  const ScBoundary *boundary = sc_mesh_find_boundary (mesh, MIN ((int) index, mesh->size - 1));
  return (double) (boundary - mesh->boundaries) + (index - boundary->first) / boundary->count;
}
