#include "study/sweep.h"

#include "base/text.h"
#include "bem/mesh.h"
#include "study/plan.h"

#define REACHES_LAST 1e-9 /* steps */

const char *
sc_sweep_axis_get_name (ScSweepAxis axis) {
  static const char *const names[] = { "k", "direction", "T", "xi" };
  return names[axis];
}

static gboolean
parse_value (ScSweepAxis axis, const char *text, double *value, GError **error) {
  const ScSetting *setting = sc_setting_find (sc_sweep_axis_get_name (axis));
  if (setting != NULL)
    return sc_setting_parse (setting, text, value, error);
  return sc_text_to_number (text, value) ||
         sc_fail (error, SC_ERROR_INPUT, _ ("“%s” is not a number."), text);
}

/* To 14 digits of `scale`, so that 0.1:0.1:0.4 holds 0.3 and not 0.30000000000000004, and a range
 * through zero holds 0. */
static double
round_to_digits (double value, double scale) {
  char text[G_ASCII_DTOSTR_BUF_SIZE], format[8];
  double digits = 14 + floor (log10 (fabs (value))) - floor (log10 (scale));
  if (!(digits >= 1))
    return 0;
  g_snprintf (format, sizeof format, "%%.%dg", (int) MIN (digits, 14));
  return g_ascii_strtod (g_ascii_formatd (text, sizeof text, format, value), NULL);
}

static gboolean
parse_range (ScSweepAxis axis, char **parts, GArray *values, GError **error) {
  if (g_strv_length (parts) != 3)
    return sc_fail (error, SC_ERROR_INPUT,
                    _ ("write a range as first:step:last or first:xFACTOR:last."));
  double first = 0, step = 0, last = 0;
  if (!parse_value (axis, parts[0], &first, error) || !parse_value (axis, parts[2], &last, error))
    return FALSE;
  if (axis == SC_SWEEP_XI && MIN (first, last) == SC_XI_AUTO)
    return sc_fail (error, SC_ERROR_INPUT, _ ("a range needs numbers at both ends."));

  char *stride = g_strstrip (parts[1]);
  gboolean geometric = g_ascii_tolower (stride[0]) == 'x', percent = g_str_has_suffix (stride, "%");
  g_autofree char *digits = g_strndup (stride + geometric, strlen (stride + geometric) - percent);
  if (!sc_text_to_number (digits, &step))
    return sc_fail (error, SC_ERROR_INPUT, _ ("the step “%s” is not a number."), stride);
  step /= percent ? 100 : 1;

  double steps = first == last ? 0
                 : geometric   ? log (last / first) / log (step)
                               : (last - first) / step;
  if (!isfinite (steps) || steps < 0 || (geometric && step <= 0))
    return sc_fail (error, SC_ERROR_INPUT, _ ("steps of %s never lead from %g to %g."), stride,
                    first, last);
  if (steps + values->len >= SC_SWEEP_MOST_POINTS)
    return sc_fail (error, SC_ERROR_LIMIT,
                    _ ("that is %.3g points, and a sweep takes at most %d. Use a larger step."),
                    steps + 1, SC_SWEEP_MOST_POINTS);
  for (int i = 0; i <= steps + REACHES_LAST; i++) {
    double value = geometric ? first * pow (step, i) : first + i * step;
    value = round_to_digits (value, fabs (geometric ? value : first));
    value = i == 0 ? first : i >= steps - REACHES_LAST ? last : value;
    g_array_append_val (values, value);
  }
  return TRUE;
}

static gboolean
parse_item (ScSweepAxis axis, const char *item, GArray *values, GError **error) {
  if (strchr (item, ':') != NULL) {
    g_auto (GStrv) parts = g_strsplit (item, ":", -1);
    return parse_range (axis, parts, values, error);
  }
  double value = 0;
  if (!parse_value (axis, item, &value, error))
    return FALSE;
  g_array_append_val (values, value);
  return TRUE;
}

GArray *
sc_sweep_parse_values (ScSweepAxis axis, const char *text, GError **error) {
  g_autoptr (GArray) values = g_array_new (FALSE, FALSE, sizeof (double));
  g_auto (GStrv) items = g_strsplit (*text != '\0' ? text : " ", ",", -1);
  for (char **item = items; *item != NULL; item++)
    if (!parse_item (axis, *item, values, error)) {
      g_prefix_error (error, "%s: ", sc_sweep_axis_get_name (axis));
      return NULL;
    }
  return g_steal_pointer (&values);
}

static gboolean
set_value (ScScene *scene, ScSweepAxis axis, double value, GError **error) {
  if (axis == SC_SWEEP_DIRECTION)
    return sc_scene_set_direction (scene, value, error);
  sc_settings_set (&scene->settings, sc_setting_find (sc_sweep_axis_get_name (axis)), value);
  return TRUE;
}

GPtrArray *
sc_sweep_expand (const ScScene *scene, GArray *const values[SC_N_SWEEP_AXES], GError **error) {
  double count = 1;
  for (int axis = 0; axis < SC_N_SWEEP_AXES; axis++)
    count *= values[axis] != NULL ? values[axis]->len : 1;
  if (count > SC_SWEEP_MOST_POINTS) {
    sc_fail (error, SC_ERROR_LIMIT,
             _ ("These lists give %.0f points, and a sweep takes at most %d."), count,
             SC_SWEEP_MOST_POINTS);
    return NULL;
  }

  if (count * (scene->obstacles->len + scene->waves->len + scene->probes->len) >
      SC_SWEEP_MOST_ITEMS) {
    sc_fail (error, SC_ERROR_LIMIT,
             _ ("%.0f points are too many for a scene with so many obstacles, waves and probes. "
                "Split the sweep."),
             count);
    return NULL;
  }

  double k1 = scene->settings.k1;
  if (k1 == 0 && values[SC_SWEEP_K] != NULL && values[SC_SWEEP_K]->len > 1) {
    g_autoptr (ScScene) first =
        sc_scene_copy_at (scene, g_array_index (values[SC_SWEEP_K], double, 0));
    k1 = sc_mesh_count (first) <= SC_PLAN_DENSE_SIZE ? first->settings.k : 0;
  }

  g_autoptr (GPtrArray) scenes = g_ptr_array_new_with_free_func (sc_unref);
  for (guint index = 0; index < (guint) count; index++) {
    ScScene *point = sc_scene_copy (scene);
    g_ptr_array_add (scenes, point);
    point->settings.k1 = k1;
    guint rest = index;
    for (int axis = SC_N_SWEEP_AXES - 1; axis >= 0; axis--) {
      if (values[axis] == NULL)
        continue;
      if (!set_value (point, axis, g_array_index (values[axis], double, rest % values[axis]->len),
                      error)) {
        g_prefix_error (error, "%s: ", sc_sweep_axis_get_name (axis));
        return NULL;
      }
      rest /= values[axis]->len;
    }
  }
  return g_steal_pointer (&scenes);
}

double
sc_sweep_get_value (const ScScene *scene, ScSweepAxis axis) {
  if (axis == SC_SWEEP_T)
    return sc_settings_get_width (&scene->settings);
  if (axis != SC_SWEEP_DIRECTION)
    return sc_settings_get (&scene->settings, sc_setting_find (sc_sweep_axis_get_name (axis)));
  for (guint w = 0; w < scene->waves->len; w++)
    if (sc_wave_has_direction (sc_scene_get_wave (scene, w)))
      return sc_scene_get_wave (scene, w)->direction_deg;
  return NAN;
}
