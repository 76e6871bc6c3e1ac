#include "scene/scene.h"

#include "base/text.h"

/* A source farther than either from an outline is resolved by the elements that it has anyway. */
#define NEAR_WAVELENGTHS 0.3
#define NEAR_PERIMETERS 0.075

#define CAUTIOUS_XI 0.003

static void
clear_scene (gpointer data) {
  ScScene *scene = data;
  g_free (scene->title);
  g_ptr_array_unref (scene->obstacles);
  g_array_unref (scene->waves);
  g_array_unref (scene->probes);
  g_ptr_array_unref (scene->warnings);
  for (int section = 0; section < SC_N_SECTIONS; section++)
    g_free (scene->unknown_keys[section]);
}

ScScene *
sc_scene_new (void) {
  ScScene *scene = sc_shared_new (sizeof (ScScene), clear_scene);
  scene->title = g_strdup ("");
  scene->obstacles = g_ptr_array_new_with_free_func (sc_unref);
  scene->waves = g_array_new (FALSE, TRUE, sizeof (ScWave));
  scene->probes = g_array_new (FALSE, TRUE, sizeof (ScPoint));
  scene->warnings = g_ptr_array_new_with_free_func (g_free);
  sc_settings_init (&scene->settings);
  return scene;
}

ScScene *
sc_scene_copy (const ScScene *scene) {
  ScScene *copy = sc_scene_new ();
  g_free (copy->title);
  copy->title = g_strdup (scene->title);
  for (guint i = 0; i < scene->obstacles->len; i++)
    g_ptr_array_add (copy->obstacles, sc_ref (sc_scene_get_obstacle (scene, i)));
  for (guint i = 0; i < scene->warnings->len; i++)
    g_ptr_array_add (copy->warnings, g_strdup (scene->warnings->pdata[i]));
  g_array_append_vals (copy->waves, scene->waves->data, scene->waves->len);
  g_array_append_vals (copy->probes, scene->probes->data, scene->probes->len);
  copy->settings = scene->settings;
  for (int section = 0; section < SC_N_SECTIONS; section++)
    copy->unknown_keys[section] = g_strdup (scene->unknown_keys[section]);
  return copy;
}

ScScene *
sc_scene_copy_at (const ScScene *scene, double k) {
  ScScene *copy = sc_scene_copy (scene);
  copy->settings.k = k;
  return copy;
}

void
sc_scene_set_condition (ScScene *scene, guint obstacle, ScBoundaryCondition condition) {
  g_autoptr (ScCurve) old = scene->obstacles->pdata[obstacle];
  scene->obstacles->pdata[obstacle] = sc_curve_with_condition (old, condition);
}

guint
sc_scene_count_condition (const ScScene *scene, ScBoundaryCondition condition) {
  guint count = 0;
  for (guint o = 0; o < scene->obstacles->len; o++)
    count += sc_scene_get_obstacle (scene, o)->condition == condition;
  return count;
}

int
sc_scene_get_degree (const ScScene *scene) {
  return sc_scene_count_condition (scene, SC_BOUNDARY_HARD) > 0 ? 3 : scene->settings.degree;
}

double
sc_scene_get_default_xi (const ScScene *scene) {
  gboolean plain = scene->settings.formulation == SC_FORMULATION_SINGLE_LAYER &&
                   sc_scene_count_condition (scene, SC_BOUNDARY_HARD) == 0;
  return plain ? sc_setting_find ("xi")->initial : CAUTIOUS_XI;
}

void
sc_scene_follow_defaults (ScScene *scene) {
  double xi = scene->settings.xi;
  if (!scene->settings.xi_chosen && (xi == CAUTIOUS_XI || xi == sc_setting_find ("xi")->initial))
    scene->settings.xi = sc_scene_get_default_xi (scene);
}

gboolean
sc_scene_set_direction (ScScene *scene, double degrees, GError **error) {
  for (guint i = 0; i < scene->waves->len; i++)
    if (sc_wave_has_direction (sc_scene_get_wave (scene, i))) {
      sc_scene_get_wave (scene, i)->direction_deg = degrees;
      return TRUE;
    }
  return sc_fail (error, SC_ERROR_INPUT, _ ("the scene has no plane wave or beam to turn."));
}

static gboolean
set_value (ScScene *scene, const ScSetting *setting, const char *text, GError **error) {
  double value;
  if (setting == NULL)
    return sc_text_to_number (text, &value)
               ? sc_scene_set_direction (scene, value, error)
               : sc_fail (error, SC_ERROR_INPUT, _ ("give a number of degrees."));
  if (!sc_setting_parse (setting, text, &value, error))
    return FALSE;
  sc_settings_set (&scene->settings, setting, value);
  for (guint o = 0; setting->offset == SC_SETTING_PER_OBSTACLE && o < scene->obstacles->len; o++)
    sc_scene_set_condition (scene, o, (ScBoundaryCondition) value);
  sc_scene_follow_defaults (scene);
  return TRUE;
}

gboolean
sc_scene_set (ScScene *scene, const char *name, const char *text, GError **error) {
  const ScSetting *setting = sc_setting_find (name);
  if (setting == NULL && !g_str_equal (name, "direction"))
    return sc_fail (error, SC_ERROR_INPUT, _ ("There is no setting “%s”."), name);
  if (set_value (scene, setting, text, error))
    return TRUE;
  g_prefix_error (error, "%s: ", name);
  return FALSE;
}

gboolean
sc_scene_leave_paper_mesh (ScScene *scene) {
  gboolean was_on_it = scene->settings.unknowns_per_k > 0;
  scene->settings.unknowns_per_k = 0;
  return was_on_it;
}

GArray *
sc_scene_dup_near_sources (const ScScene *scene) {
  const ScSettings *settings = &scene->settings;
  GArray *sources = g_array_new (FALSE, FALSE, sizeof (ScPoint));
  double reach = NEAR_WAVELENGTHS * 2 * G_PI / settings->k;
  for (guint w = 0; w < scene->waves->len && settings->unknowns_per_k == 0; w++) {
    const ScWave *wave = sc_scene_get_wave (scene, w);
    gboolean near = FALSE;
    for (guint o = 0; wave->type == SC_WAVE_POINT && !near && o < scene->obstacles->len; o++) {
      const ScCurve *curve = sc_scene_get_obstacle (scene, o);
      double limit = MIN (reach, NEAR_PERIMETERS * curve->perimeter);
      near = sc_box_meets (curve->bounds, sc_box_around (wave->position, limit)) &&
             sc_point_distance (sc_curve_find_nearest (curve, wave->position, NULL),
                                wave->position) < limit;
    }
    if (near)
      g_array_append_val (sources, wave->position);
  }
  return sources;
}

static void
digest_numbers (GChecksum *digest, const void *numbers, size_t count) {
  g_checksum_update (digest, (const guchar *) &count, sizeof count);
  if (count > 0)
    g_checksum_update (digest, numbers, (gssize) (count * sizeof (double)));
}

static char *
dup_key (const ScScene *scene, ScStage stage, const char *const *except) {
  g_autoptr (GChecksum) digest = g_checksum_new (G_CHECKSUM_SHA1);
  for (guint i = 0; i < scene->obstacles->len; i++) {
    const ScCurve *curve = sc_scene_get_obstacle (scene, i);
    g_checksum_update (digest, (const guchar *) curve->fingerprint, -1);
    digest_numbers (digest, &(double){ curve->condition }, 1);
  }
  if (stage < SC_STAGE_WAVES) {
    g_autoptr (GArray) sources = sc_scene_dup_near_sources (scene);
    digest_numbers (digest, sources->data, 2 * (size_t) sources->len);
  }
  for (guint i = 0; stage >= SC_STAGE_WAVES && i < scene->waves->len; i++) {
    const ScWave *wave = sc_scene_get_wave (scene, i);
    double numbers[] = { wave->type,      wave->direction_deg, wave->position.x, wave->position.y,
                         wave->amplitude, wave->phase_deg,     wave->waist };
    digest_numbers (digest, numbers, G_N_ELEMENTS (numbers));
  }
  if (stage >= SC_STAGE_REPORT)
    digest_numbers (digest, scene->probes->data, 2 * (size_t) scene->probes->len);

  ScSettings settings = scene->settings;
  settings.T = sc_settings_get_width (&settings);
  for (const ScSetting *setting = sc_setting_list (); setting->name != NULL; setting++)
    if (setting->stage <= stage && (except == NULL || !g_strv_contains (except, setting->name))) {
      double value = sc_settings_get (&settings, setting);
      digest_numbers (digest, &value, 1);
    }
  return g_strdup (g_checksum_get_string (digest));
}

char *
sc_scene_dup_key (const ScScene *scene, ScStage stage) {
  return dup_key (scene, stage, NULL);
}

gboolean
sc_scene_matches (const ScScene *a, const ScScene *b, const char *const *except) {
  g_autofree char *first = dup_key (a, SC_STAGE_REPORT, except);
  g_autofree char *second = dup_key (b, SC_STAGE_REPORT, except);
  return g_str_equal (first, second);
}

int
sc_scene_find_obstacle (const ScScene *scene, ScPoint point) {
  for (guint i = 0; i < scene->obstacles->len; i++)
    if (sc_curve_contains (sc_scene_get_obstacle (scene, i), point))
      return (int) i;
  return -1;
}

double
sc_scene_get_perimeter (const ScScene *scene) {
  double perimeter = 0;
  for (guint i = 0; i < scene->obstacles->len; i++)
    perimeter += sc_scene_get_obstacle (scene, i)->perimeter;
  return perimeter;
}
