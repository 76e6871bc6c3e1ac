#include "study/advice.h"

#include "base/text.h"

#define RESONANT_GAIN                                                                              \
  10 /* away from resonances, the two measures are within a factor of 3 or 4                       \
      */
#define NOTICEABLE_FIELD 5e-3

void
sc_advice_add_degree (const ScScene *scene, GPtrArray *warnings) {
  int degree = sc_scene_get_degree (scene);
  if (degree != scene->settings.degree)
    g_ptr_array_add (warnings, g_strdup_printf (_ ("Sound-hard obstacles need smoother splines, so "
                                                   "the degree was raised from %d to %d."),
                                                scene->settings.degree, degree));
}

/* A field that is small on a boundary is small inside it too, unless the inside resonates. So the
 * density then holds a standing wave that the boundary condition cannot see. Returns the interior
 * field that shows this, the dense solution's if need be, or 0. */
static double
find_standing_wave (const ScReport *report) {
  const ScScene *scene = report->scene;
  if (scene->settings.formulation != SC_FORMULATION_SINGLE_LAYER ||
      sc_scene_count_condition (scene, SC_BOUNDARY_SOFT) == 0)
    return 0;
  if (report->interior_field > fmax (NOTICEABLE_FIELD, RESONANT_GAIN * report->residual))
    return report->interior_field;
  if (report->dense.interior_field >
      fmax (NOTICEABLE_FIELD, RESONANT_GAIN * report->dense.residual))
    return report->dense.interior_field;
  return 0;
}

gboolean
sc_advice_is_resonant (const ScReport *report) {
  return find_standing_wave (report) > 0;
}

void
sc_advice_add_resonance (ScReport *report) {
  double field = find_standing_wave (report);
  if (field == 0)
    return;
  g_autofree char *share = sc_text_from_fraction (field);
  g_ptr_array_add (
      report->warnings,
      g_strdup_printf (
          field == report->interior_field
              ? _ ("k is close to a resonance of the inside of an obstacle, so the density holds a "
                   "false standing wave of %s. The formulation “combined” has no resonances.")
              : _ ("k is close to a resonance of the inside of an obstacle, so the dense solution "
                   "holds a false standing wave of %s. The formulation “combined” has no "
                   "resonances."),
          share));
}
