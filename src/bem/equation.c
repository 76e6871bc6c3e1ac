#include "bem/equation.h"

/* With the unknown v/η, the rows on an obstacle's own boundary are
 *   single layer     −iη S
 *   combined         ½ + K′ − iη S
 *   Burton–Miller    ½ − K − (i/η) W,
 * which are all of one size, and have their eigenvalues to the right of 0. */
ScEquation
sc_equation_choose (const ScScene *scene, const ScCurve *obstacle) {
  gboolean single_layer = scene->settings.formulation == SC_FORMULATION_SINGLE_LAYER;
  /* Below a wavelength per perimeter, η = k would leave the matrix nearly singular. */
  double eta = MAX (scene->settings.k, 2 * G_PI / obstacle->perimeter);
  if (obstacle->condition == SC_BOUNDARY_HARD)
    return (ScEquation){ FALSE, { -1, -I / eta, TRUE }, eta, 1 };
  if (single_layer && sc_scene_count_condition (scene, SC_BOUNDARY_HARD) == 0)
    return (ScEquation){ TRUE, { 1, 0, TRUE }, eta, 1 };
  return (ScEquation){ FALSE, { -I, single_layer ? 0 : 1 / eta, TRUE }, eta, eta };
}
