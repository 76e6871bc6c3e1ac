/* Beams against their defining integral, summed by brute force, and against the paraxial formula.
 */
#include "bem/beam.h"

#include "base/gauss.h"
#include "support/shapes.h"

/* For k = 1 and a beam along +x from the origin. */
static double complex
integrate (double waist, ScPoint point, ScPoint normal, double complex *slope) {
  const ScGaussRule *rule = sc_gauss_rule (12);
  int panels = 20 + (int) (sc_point_length (point) / 2 + 2 * waist);
  double complex sum = 0;
  double centre = 0;
  *slope = 0;
  for (int i = 0; i < panels * rule->count; i++) {
    div_t place = div (i, rule->count);
    ScPoint way = sc_point_from_degrees (180 * (place.quot + rule->nodes[place.rem]) / panels - 90);
    double weight = rule->weights[place.rem] * way.x * exp (-pow (waist * way.y / 2, 2));
    double complex term = weight > 1e-20 ? weight * cexp (I * sc_point_dot (way, point)) : 0;
    centre += weight;
    sum += term;
    *slope += I * sc_point_dot (way, normal) * term;
  }
  *slope /= centre;
  return sum / centre;
}

static void
test_the_defining_integral (void) {
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  for (int trial = 0; trial < (g_test_thorough () ? 200000 : 2500); trial++) {
    ScWave beam = { .type = SC_WAVE_BEAM, .amplitude = 1 };
    beam.waist = trial % 3 == 0 ? exp (g_rand_double_range (random, -4, 4.5))
                                : g_rand_double_range (random, 0.1, 24);
    double degrees = g_rand_double_range (random, -180, 180);
    /* Along the axis, and where the saddle meets an end of the integral. */
    if (trial % 2 == 0)
      degrees =
          90 * g_rand_int_range (random, 0, 4) + degrees * pow (g_rand_double (random), 4) / 4;
    ScPoint point =
        sc_point_scale (sc_point_from_degrees (degrees), exp (g_rand_double_range (random, 2, 7)));
    ScPoint normal = sc_point_from_degrees (g_rand_double_range (random, 0, 360));
    double complex slope, exact_slope, exact = integrate (beam.waist, point, normal, &exact_slope);
    double complex value = sc_beam_evaluate (&beam, 1, point, normal, &slope);
    check_below (cabs (value - exact) + cabs (slope - exact_slope), 3e-9,
                 "w = %.9g at (%.9g, %.9g)", beam.waist, point.x, point.y);
  }
}

static void
test_wide_and_far_is_paraxial (void) {
  const double k = 1e6;
  const ScWave beam = { .type = SC_WAVE_BEAM,
                        .position = { 1, -2 },
                        .direction_deg = 90,
                        .waist = 0.02,
                        .amplitude = 2,
                        .phase_deg = 90 };
  for (int step = -8; step <= 8; step++) {
    double along = 100 * step, across = 0.01 * step + 0.005;
    double complex slope, spread = 1 + 2 * I * along / (k * beam.waist * beam.waist);
    double complex paraxial =
        2 * I * cexp (I * k * along - pow (across / beam.waist, 2) / spread) / csqrt (spread);
    double complex value =
        sc_beam_evaluate (&beam, k, (ScPoint){ 1 + across, along - 2 }, (ScPoint){ 0, 1 }, &slope);
    check_below (cabs (value - paraxial) + cabs (slope / k - I * paraxial), 2e-6, "%g along",
                 along);
  }
}

static void
test_plane_waves_in_a_box (void) {
  g_autoptr (GRand) random = g_rand_new_with_seed (2);
  const ScBox box = { { -1, -2 }, { 3, 1 } };
  for (int trial = 0; trial < 40; trial++) {
    double k = exp (g_rand_double_range (random, -3, 6));
    ScWave beam = { .type = SC_WAVE_BEAM,
                    .position = { -2, 0.5 },
                    .direction_deg = 37 * trial,
                    .waist = exp (g_rand_double_range (random, -5, 1)),
                    .amplitude = 1,
                    .phase_deg = trial };
    g_autoptr (GArray) waves = sc_beam_list_plane_waves (&beam, k, box, 100000);
    g_assert_null (sc_beam_list_plane_waves (&beam, k, box, waves->len - 1));
    ScPoint point = { trial % 2 ? 3 : g_rand_double_range (random, -1, 3),
                      g_rand_double_range (random, -2, 1) };
    double complex slope, gap = sc_beam_evaluate (&beam, k, point, (ScPoint){ 1, 0 }, &slope);
    for (guint i = 0; i < waves->len; i++) {
      const ScPlaneWave *wave = &g_array_index (waves, ScPlaneWave, i);
      gap -= wave->factor *
             cexp (I * k * sc_point_dot (wave->direction, sc_point_minus (point, beam.position)));
    }
    check_below (cabs (gap), 3e-9, "trial %d", trial);
  }
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/bem/beam/the-defining-integral", test_the_defining_integral);
  g_test_add_func ("/bem/beam/wide-and-far-is-paraxial", test_wide_and_far_is_paraxial);
  g_test_add_func ("/bem/beam/plane-waves-in-a-box", test_plane_waves_in_a_box);
  return g_test_run ();
}
