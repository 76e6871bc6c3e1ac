/* The dense solution against the exact series for a circle. This is not in the paper. */
#include "paper.h"

#define K 64
#define ANGLES 360

/* Of a circle about the origin under a plane wave along x:
 * u∞(θ) = −√(2/πk) e^{−iπ/4} Σ J_n(ka) / H_n(ka) e^{inθ}, over all integers n. */
static ScVector *
new_exact_far_field (double radius) {
  ScVector *far = sc_vector_new (ANGLES);
  double complex factor = -sqrt (2 / (G_PI * K)) * cexp (-I * G_PI / 4);
  for (int n = 0; n < 2 * K * radius; n++) {
    double bessel = jn (n, K * radius);
    double complex term = (n > 0 ? 2 : 1) * factor * bessel / (bessel + I * yn (n, K * radius));
    for (int i = 0; i < ANGLES; i++)
      far->values[i] += term * cos (2 * G_PI * n * i / ANGLES);
  }
  return far;
}

void
paper_discretization (void) {
  static const int degrees[] = { 0, 1, 3 };
  static const struct {
    int points;
    double errors[G_N_ELEMENTS (degrees)]; /* expected, to one digit */
  } meshes[] = { { 10, { 6e-4, 4e-4, 3e-6 } }, { 20, { 8e-5, 5e-5, 7e-8 } } };

  paper_table ("Far-field error against the exact series: a circle of radius 1/2, k = 64",
               "points per wavelength | degree 0 | degree 1 | degree 3");
  g_autoptr (ScVector) exact = new_exact_far_field (0.5);
  for (size_t m = 0; m < G_N_ELEMENTS (meshes); m++) {
    double errors[G_N_ELEMENTS (degrees)];
    for (size_t d = 0; d < G_N_ELEMENTS (degrees); d++) {
      g_autofree char *options =
          g_strdup_printf ("k=%d ppw=%d degree=%d far-field=%d placement=none solver=direct", K,
                           meshes[m].points, degrees[d], ANGLES);
      g_autoptr (ScScene) scene = paper_load_lit_from_left ("circle", options);
      errors[d] = sc_vector_relative_distance (paper_solve (scene)->report->far_field, exact);
      check_factor (errors[d], meshes[m].errors[d], RESIDUAL_FACTOR, "%s", options);
    }
    paper_row ("%d | %s | %s | %s", meshes[m].points, paper_error (errors[0]),
               paper_error (errors[1]), paper_error (errors[2]));
  }
}
