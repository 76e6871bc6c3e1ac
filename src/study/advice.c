#include "study/advice.h"

#include "base/text.h"

/* Away from resonances, the interior field is within 3 or 4 times the residual. */
#define RESONANT_GAIN 10
#define FAINT_SIZE 0.02 /* perimeters in wavelengths */
#define NOTICEABLE_FIELD 5e-3

void
sc_advice_add_degree (const ScScene *scene, GPtrArray *warnings) {
  int degree = sc_scene_get_degree (scene);
  if (degree != scene->settings.degree)
    g_ptr_array_add (warnings, g_strdup_printf (_ ("Sound-hard obstacles need smoother splines, so "
                                                   "the degree was raised from %d to %d."),
                                                scene->settings.degree, degree));
}

gboolean
sc_advice_is_faint (const ScScene *scene) {
  for (guint o = 0; o < scene->obstacles->len; o++) {
    const ScCurve *curve = sc_scene_get_obstacle (scene, o);
    if (curve->condition != SC_BOUNDARY_HARD ||
        scene->settings.k * curve->perimeter > 2 * G_PI * FAINT_SIZE)
      return FALSE;
  }
  return scene->obstacles->len > 0;
}

const char *
sc_advice_get_faint_remedy (const ScReport *report) {
  return report->compressed ? _ ("Hard obstacles this small scatter less than the rounding of a "
                                 "compressed matrix; choose the placement “none”.")
                            : _ ("Hard obstacles this small scatter less than the rounding of the "
                                 "incident wave; raise k.");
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
