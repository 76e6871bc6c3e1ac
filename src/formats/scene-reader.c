#include "formats/scene-reader.h"

#include "base/text.h"
#include "formats/json-reader.h"
#include "formats/json-writer.h"
#include "scene/plane.h"

#define LARGEST_ANGLE 1e9
#define SMALLEST_AMPLITUDE 1e-12

const char *const sc_shape_names[] = { "circle", "ellipse", "polygon", "fourier",
                                       "spline", "path",    NULL };
const char *const sc_wave_type_names[] = { "plane", "point", "beam", NULL };
const char *const sc_condition_names[] = { "soft", "hard", NULL };
const char *const sc_section_names[] = { "", "discretization", "compression", NULL };

typedef gboolean (*ReadItem) (const ScJson *item, ScScene *scene, GError **error);

static gboolean
read_member_point (const ScJson *object, const char *key, ScPoint *point, GError **error) {
  ScJson member = sc_json_member (object, key);
  return sc_json_read_point (&member, SC_LARGEST_LENGTH, point, error);
}

/* Leaves *number alone if the member is missing. */
static gboolean
read_optional (const ScJson *object, const char *key, double largest, double *number,
               GError **error) {
  ScJson member = sc_json_member (object, key);
  return member.node == NULL || sc_json_read_number (&member, largest, number, error);
}

static gboolean
read_points (const ScJson *list, guint most, GArray *points, GError **error) {
  guint count = 0;
  if (!sc_json_read_length (list, most, &count, error))
    return FALSE;
  g_array_set_size (points, count);
  for (guint i = 0; i < count; i++) {
    ScJson item = sc_json_element (list, i);
    if (!sc_json_read_point (&item, SC_LARGEST_LENGTH, &g_array_index (points, ScPoint, i), error))
      return FALSE;
  }
  return TRUE;
}

/* Warns of the members that are not among the keys, and returns them for saving. */
static char *
dup_unknown_keys (const ScJson *object, const char *const *keys, ScScene *scene) {
  sc_json_warn_of_unknown_keys (object, keys, scene->warnings);
  return sc_json_dup_other_members (json_node_get_object (object->node), keys);
}

static ScCurve *
placed (ScCurve *curve, const ScJson *obstacle, GError **cause, GError **error) {
  if (curve == NULL)
    sc_json_fail (obstacle, error, "%s.", (*cause)->message);
  return curve;
}

static ScCurve *
read_conic (const ScJson *obstacle, ScShape shape, GError **error) {
  ScPoint centre, radii = { 0, 0 };
  double rotation = 0;
  gboolean circle = shape == SC_SHAPE_CIRCLE;
  ScJson size = sc_json_member (obstacle, circle ? "radius" : "radii");
  if (!read_member_point (obstacle, "center", &centre, error) ||
      !(circle ? sc_json_read_number (&size, SC_LARGEST_LENGTH, &radii.x, error)
               : sc_json_read_point (&size, SC_LARGEST_LENGTH, &radii, error)) ||
      !(circle || read_optional (obstacle, "rotation_deg", LARGEST_ANGLE, &rotation, error)))
    return NULL;
  double smaller = circle ? radii.x : MIN (radii.x, radii.y);
  if (smaller <= 0) {
    sc_json_fail (&size, error, _ ("a radius must be above 0, not %g."), smaller);
    return NULL;
  }
  g_autoptr (GError) cause = NULL;
  return placed (circle ? sc_curve_new_circle (centre, radii.x, &cause)
                        : sc_curve_new_ellipse (centre, radii, rotation, &cause),
                 obstacle, &cause, error);
}

static gboolean
read_corners (const ScJson *obstacle, guint point_count, gboolean *corners, GError **error) {
  ScJson list = sc_json_member (obstacle, "corners");
  guint count = 0;
  if (list.node != NULL && !sc_json_read_length (&list, SC_MOST_POINTS, &count, error))
    return FALSE;
  for (guint i = 0; i < count; i++) {
    ScJson item = sc_json_element (&list, i);
    double index = 0;
    if (!sc_json_read_number (&item, INFINITY, &index, error))
      return FALSE;
    if (index < 0 || index >= point_count || index != floor (index))
      return sc_json_fail (&item, error, _ ("there is no point %g; the %u points count from 0."),
                           index, point_count);
    corners[(int) index] = TRUE;
  }
  return TRUE;
}

static ScCurve *
read_point_shape (const ScJson *obstacle, ScShape shape, GError **error) {
  ScJson list = sc_json_member (obstacle, "points");
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (ScPoint));
  if (!read_points (&list, SC_MOST_POINTS, points, error))
    return NULL;
  int count = (int) points->len;
  g_autoptr (GError) cause = NULL;
  if (shape != SC_SHAPE_SPLINE)
    return placed ((shape == SC_SHAPE_POLYGON ? sc_curve_new_polygon : sc_curve_new_fourier) (
                       sc_points_of (points), count, &cause),
                   obstacle, &cause, error);
  g_autofree gboolean *corners = g_new0 (gboolean, count);
  if (!read_corners (obstacle, count, corners, error))
    return NULL;
  return placed (sc_curve_new_spline (sc_points_of (points), corners, count, &cause), obstacle,
                 &cause, error);
}

static ScCurve *
read_shape (const ScJson *obstacle, ScShape shape, GError **error) {
  if (shape != SC_SHAPE_PATH)
    return (shape <= SC_SHAPE_ELLIPSE ? read_conic : read_point_shape) (obstacle, shape, error);
  ScJson data = sc_json_member (obstacle, "d");
  const char *text = NULL;
  if (!sc_json_read_string (&data, &text, error))
    return NULL;
  g_autoptr (GError) cause = NULL;
  return placed (sc_curve_new_path_from_data (text, &cause), &data, &cause, error);
}

static gboolean
read_obstacle (const ScJson *obstacle, ScScene *scene, GError **error) {
  static const char *const keys[][6] = {
    { "shape", "boundary", "center", "radius" },
    { "shape", "boundary", "center", "radii", "rotation_deg" },
    { "shape", "boundary", "points" },
    { "shape", "boundary", "points" },
    { "shape", "boundary", "points", "corners" },
    { "shape", "boundary", "d" },
  };
  ScJson name = sc_json_member (obstacle, "shape"),
         boundary = sc_json_member (obstacle, "boundary");
  int shape = 0, condition = 0;
  if (!sc_json_read_name (&name, sc_shape_names, &shape, error) ||
      (boundary.node != NULL &&
       !sc_json_read_name (&boundary, sc_condition_names, &condition, error)))
    return FALSE;
  g_autofree char *unknown = dup_unknown_keys (obstacle, keys[shape], scene);
  ScCurve *curve = read_shape (obstacle, shape, error);
  if (curve == NULL)
    return FALSE;
  curve->condition = condition;
  curve->unknown_keys = g_steal_pointer (&unknown);
  g_ptr_array_add (scene->obstacles, curve);
  return TRUE;
}

static gboolean
read_waist (const ScJson *beam, double *waist, GError **error) {
  ScJson member = sc_json_member (beam, "waist");
  return sc_json_read_number (&member, SC_LARGEST_LENGTH, waist, error) &&
         (*waist >= SC_SMALLEST_LENGTH ||
          sc_json_fail (&member, error, _ ("a waist must be at least %g, not %g."),
                        SC_SMALLEST_LENGTH, *waist));
}

static gboolean
read_wave (const ScJson *item, ScScene *scene, GError **error) {
  static const char *const keys[][7] = {
    { "type", "amplitude", "phase_deg", "direction_deg" },
    { "type", "amplitude", "phase_deg", "position" },
    { "type", "amplitude", "phase_deg", "position", "direction_deg", "waist" },
  };
  ScJson name = sc_json_member (item, "type"), direction = sc_json_member (item, "direction_deg");
  int type = 0;
  if (!sc_json_read_name (&name, sc_wave_type_names, &type, error))
    return FALSE;
  g_autofree char *unknown = dup_unknown_keys (item, keys[type], scene);
  ScWave wave = { .type = type, .amplitude = 1, .unknown_keys = g_intern_string (unknown) };
  if ((sc_wave_has_position (&wave) &&
       !read_member_point (item, "position", &wave.position, error)) ||
      (sc_wave_has_direction (&wave) &&
       !sc_json_read_number (&direction, LARGEST_ANGLE, &wave.direction_deg, error)) ||
      (type == SC_WAVE_BEAM && !read_waist (item, &wave.waist, error)) ||
      !read_optional (item, "amplitude", SC_LARGEST_AMPLITUDE, &wave.amplitude, error) ||
      !read_optional (item, "phase_deg", LARGEST_ANGLE, &wave.phase_deg, error))
    return FALSE;
  if (wave.amplitude != 0 && fabs (wave.amplitude) < SMALLEST_AMPLITUDE)
    return sc_json_fail (item, error, _ ("an amplitude must be 0 or at least %g."),
                         SMALLEST_AMPLITUDE);
  g_array_append_val (scene->waves, wave);
  return TRUE;
}

static gboolean
read_objects (const ScJson *root, const char *key, guint most, ReadItem read, ScScene *scene,
              GError **error) {
  ScJson list = sc_json_member (root, key);
  guint count = 0;
  if (!sc_json_read_length (&list, most, &count, error))
    return FALSE;
  for (guint i = 0; i < count; i++) {
    ScJson item = sc_json_element (&list, i);
    if (!sc_json_check_object (&item, error) || !read (&item, scene, error))
      return FALSE;
  }
  return TRUE;
}

static gboolean
read_setting (const ScJson *value, const ScSetting *setting, ScSettings *settings, GError **error) {
  const char *text = NULL;
  double number = 0;
  g_autofree char *digits = NULL;
  if (!sc_json_read_string (value, &text, NULL)) {
    if (!sc_json_read_number (value, INFINITY, &number, error))
      return FALSE;
    text = digits = sc_text_from_number (number);
  }
  g_autoptr (GError) cause = NULL;
  if (!sc_setting_parse (setting, text, &number, &cause))
    return sc_json_fail (value, error, "%s", cause->message);
  sc_settings_set (settings, setting, number);
  return TRUE;
}

static gboolean
read_section (const ScJson *root, ScSection which, ScScene *scene, GError **error) {
  const char *name = sc_section_names[which];
  ScJson section = sc_json_member (root, name);
  if (section.node == NULL)
    return TRUE;
  if (!sc_json_check_object (&section, error))
    return FALSE;
  g_autoptr (GPtrArray) keys = g_ptr_array_new ();
  for (const ScSetting *setting = sc_setting_list (); setting->name != NULL; setting++) {
    if (g_strcmp0 (setting->section, name) != 0)
      continue;
    g_ptr_array_add (keys, (char *) setting->key);
    ScJson value = sc_json_member (&section, setting->key);
    if (value.node != NULL && !read_setting (&value, setting, &scene->settings, error))
      return FALSE;
  }
  g_ptr_array_add (keys, NULL);
  scene->unknown_keys[which] =
      dup_unknown_keys (&section, (const char *const *) keys->pdata, scene);
  if (scene->settings.unknowns_per_k > 0 &&
      sc_json_member (&section, "points_per_wavelength").node != NULL)
    return sc_json_fail (&section, error,
                         _ ("give points_per_wavelength or unknowns_per_k, not both."));
  return TRUE;
}

static gboolean
check_format (const ScJson *root, GError **error) {
  ScJson format = sc_json_member (root, "format");
  double version = 0;
  if (format.node == NULL)
    return sc_json_fail (&format, error,
                         _ ("this key is missing. A scene file starts with {\"format\": %d, …"),
                         SC_SCENE_FORMAT);
  if (!sc_json_read_number (&format, INFINITY, &version, error))
    return FALSE;
  if (version > SC_SCENE_FORMAT)
    return sc_json_fail (&format, error,
                         _ ("format %g needs a newer Scatterscope; this one reads format %d."),
                         version, SC_SCENE_FORMAT);
  return version == SC_SCENE_FORMAT ||
         sc_json_fail (&format, error, _ ("there is no format %g; write %d."), version,
                       SC_SCENE_FORMAT);
}

static gboolean
read_scene (const ScJson *root, ScScene *scene, GError **error) {
  static const char *const keys[] = { "format", "title",          "obstacles",   "waves", "k",
                                      "probes", "discretization", "compression", NULL };
  if (!sc_json_check_object (root, error) || !check_format (root, error))
    return FALSE;
  scene->unknown_keys[SC_SECTION_TOP] = dup_unknown_keys (root, keys, scene);

  ScJson title = sc_json_member (root, "title"), k = sc_json_member (root, "k"),
         probes = sc_json_member (root, "probes");
  const char *text = "";
  if ((title.node != NULL && !sc_json_read_string (&title, &text, error)) ||
      !read_objects (root, "obstacles", SC_MOST_OBSTACLES, read_obstacle, scene, error) ||
      !read_objects (root, "waves", SC_MOST_WAVES, read_wave, scene, error) ||
      !read_setting (&k, sc_setting_find ("k"), &scene->settings, error) ||
      (probes.node != NULL && !read_points (&probes, SC_MOST_PROBES, scene->probes, error)) ||
      !read_section (root, SC_SECTION_DISCRETIZATION, scene, error) ||
      !read_section (root, SC_SECTION_COMPRESSION, scene, error))
    return FALSE;
  g_free (scene->title);
  scene->title = g_strdup (text);
  sc_scene_follow_defaults (scene);
  /* A file's T was chosen for that file's placement only. */
  scene->settings.T_chosen &= sc_placement_is_geometric (scene->settings.placement);
  return TRUE;
}

ScScene *
sc_scene_parse (const char *text, GError **error) {
  /* json-glib would read on after a leading value, and leak it. */
  char first = text[strspn (text, " \t\r\n")];
  if (g_ascii_isalnum (first) || (first != '\0' && strchr ("\"'-.", first) != NULL)) {
    sc_fail (error, SC_ERROR_INPUT, _ ("a scene file is a JSON object, which starts with {."));
    return NULL;
  }
  g_autoptr (JsonNode) node = sc_json_parse (text, error);
  if (node == NULL)
    return NULL;
  g_autoptr (ScScene) scene = sc_scene_new ();
  g_autoptr (GError) cause = NULL;
  if (read_scene (&(ScJson){ .node = node }, scene, &cause))
    return g_steal_pointer (&scene);
  /* A misspelt key is the likely reason for a missing one. */
  if (scene->warnings->len > 0)
    sc_fail (error, cause->code, "%s %s", cause->message,
             (char *) scene->warnings->pdata[scene->warnings->len - 1]);
  else
    g_propagate_error (error, g_steal_pointer (&cause));
  return NULL;
}
