#include "study/sweep-name.h"

#define IS "\u00A0=\u00A0" /* a name wraps elsewhere */

const char *
sc_sweep_axis_get_symbol (ScSweepAxis axis) {
  static const char *const symbols[] = { "k", "θ", "T", "ξ" };
  return symbols[axis];
}

char *
sc_sweep_describe_point (const ScScene *scene, ScSweepAxis axis) {
  return g_strdup_printf ("%s = %.5g%s", sc_sweep_axis_get_symbol (axis),
                          sc_sweep_get_value (scene, axis), axis == SC_SWEEP_DIRECTION ? "°" : "");
}

/* Unless it is the default. */
static void
add_choice (GString *name, const char *option, double value) {
  const ScSetting *setting = sc_setting_find (option);
  for (const ScChoice *choice = setting->choices; choice->name != NULL; choice++)
    if (choice->value == value && value != setting->initial)
      g_string_append_printf (name, ", %s", _ (choice->label));
}

char *
sc_sweep_dup_name (const char *title, const ScScene *scene, ScSweepAxis axis) {
  const ScSettings *settings = &scene->settings;
  GString *name = g_string_new (*title != '\0' ? title : _ ("Untitled"));
  if (axis != SC_SWEEP_K)
    g_string_append_printf (name, ", k" IS "%g", settings->k);
  guint hard = sc_scene_count_condition (scene, SC_BOUNDARY_HARD);
  gboolean all_hard = hard > 0 && hard == scene->obstacles->len;
  if (all_hard)
    add_choice (name, "boundary", SC_BOUNDARY_HARD);
  else
    add_choice (name, "formulation", settings->formulation);
  if (hard > 0 && !all_hard)
    g_string_append_printf (name, ", %s", _ ("Soft and hard"));
  add_choice (name, "placement", settings->placement);
  if (settings->placement == SC_PLACEMENT_NONE)
    return g_string_free (name, FALSE);
  add_choice (name, "window", settings->window);
  add_choice (name, "storage", settings->storage);
  if (axis != SC_SWEEP_XI && settings->xi >= 0 && !sc_placement_is_geometric (settings->placement))
    g_string_append_printf (name, ", ξ" IS "%.3g%%", 100 * settings->xi);
  if (axis != SC_SWEEP_T && settings->T != sc_setting_find ("T")->initial)
    g_string_append_printf (name, ", T" IS "%.3g", settings->T);
  return g_string_free (name, FALSE);
}
