/* Degenerate and extreme scenes give finite numbers, and doubtful results say so. */
#include "support/support.h"

static const char *const placements[] = { "auto", "none", "recompress", "visibility",
                                          "visibility-naive" };

static void
check_nothing_scatters (const char *obstacles, const char *waves, double probe) {
  for (size_t i = 0; i < 2 * G_N_ELEMENTS (placements); i++) {
    const char *placement = placements[i / 2];
    g_autoptr (ScScene) scene =
        test_scene_new (obstacles, waves, "k=5 compare condition far-field=3 placement=%s %s",
                        placement, i % 2 ? "xi=auto solver=direct" : "");
    g_array_append_vals (scene->probes, &(ScPoint){ 0, 2 }, 1);
    g_autoptr (ScResult) result = test_solve (NULL, scene);
    const ScReport *report = result->report;
    g_assert_true (report->converged);
    g_assert_null (report->doubt);
    check_equal (report->residual + report->interior_field + report->density_error +
                     report->forward_error + cabs (report->far_field->values[1]),
                 0, "%s", placement);
    check_equal (cabs (report->probes->values[0] - probe), 0, "%s", placement);
    check_between (report->condition.value, 1, 1e4, "%s", placement);
  }
}

static void
test_no_wave (void) {
  check_nothing_scatters (UNIT_CIRCLE, "", 0);
}

static void
test_zero_amplitude (void) {
  check_nothing_scatters (UNIT_CIRCLE,
                          "{\"type\": \"point\", \"position\": [3, 0], \"amplitude\": 0}", 0);
}

static void
test_no_obstacle (void) {
  check_nothing_scatters ("", PLANE_WAVE, 1);
}

static ScReport *
solve_circle (const char *options) {
  g_autoptr (ScScene) scene = test_scene_new (UNIT_CIRCLE, PLANE_WAVE, "k=20 %s", options);
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  return sc_ref (result->report);
}

static void
test_xi_0_cuts_nothing (void) {
  g_autoptr (ScReport) report = solve_circle ("xi=0 T=0.25 compare");
  check_equal (report->nonzero_fraction, 1, "ξ = 0");
  check_below (report->density_error, 1e-5, "ξ = 0");
  g_assert_cmpuint (report->warnings->len, ==, 0);
}

static void
test_narrowest_windows_are_flagged (void) {
  g_autoptr (ScReport) report = solve_circle ("xi=1 T=0.001 unknowns-per-k=8");
  check_equal (report->T, 2.0 / 160, "two elements");
  check_between (report->nonzero_fraction, 7.0 / 160, 11.0 / 160, "the diagonal and one centre");
  check_contains (report->doubt, "Lower ξ");
}

static void
test_coarse_mesh_is_flagged (void) {
  g_autoptr (ScReport) report = solve_circle ("unknowns-per-k=1.5 placement=none");
  check_contains (report->warnings->pdata[0], "1.5 points per wavelength");
  check_contains (report->doubt, "more points");
}

/* The mesh is hopelessly coarse, and the budget leaves GMRES too few vectors. */
static void
test_no_convergence_is_flagged (void) {
  g_autoptr (ScScene) scene =
      test_scene_load ("square", "k=1e6 unknowns-per-k=3e-4 preconditioner=none max-memory=6M");
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  g_assert_false (result->report->converged);
  check_contains (result->report->doubt, "did not converge");
  check_contains (result->report->doubt, "preconditioner");
}

static void
test_below_k1_is_dense (void) {
  g_autoptr (ScReport) report = solve_circle ("k1=40 placement=correlation");
  g_assert_false (report->compressed);
  check_contains (report->warnings->pdata[0], "k1 = 40");
}

static void
test_longest_waves (void) {
  for (size_t i = 0; i < 3; i++) {
    g_autofree char *options = g_strdup_printf ("k=1e-12 placement=%s", placements[i]);
    g_autoptr (ScReport) report = solve_circle (options);
    check_below (report->residual, 1e-5, "%s", options);
  }
}

/* Only k times the size matters, and the problem is linear, though Ã is in single precision. */
static void
test_units_do_not_matter (void) {
  static const double cases[][3] = {
    { 1e-11, 0, 1e12 }, { 1e-11, 0, 1e-12 }, { 1e11, 0, 1e12 }, { 1e11, 0, 1e-12 }, { 1, 1e5, 1 },
  };
  g_autoptr (ScReport) plain = solve_circle ("compare");
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *circle = g_strdup_printf (
        "{\"shape\": \"circle\", \"radius\": %g, \"center\": [%g, 0]}", cases[i][0], cases[i][1]);
    g_autofree char *wave = g_strdup_printf (
        "{\"type\": \"plane\", \"direction_deg\": 0, \"amplitude\": %g}", cases[i][2]);
    g_autoptr (ScScene) scene = test_scene_new (circle, wave, "k=%g compare", 20 / cases[i][0]);
    g_autoptr (ScResult) result = test_solve (NULL, scene);
    const ScReport *report = result->report;
    check_below (fabs (report->residual / plain->residual - 1), 1e-3, "%s %s", circle, wave);
    check_below (fabs (report->density_error / plain->density_error - 1), 1e-3, "%s %s", circle,
                 wave);
  }
}

static void
test_undefined_probes (void) {
  static const ScPoint probes[] = { { 0.999, 0 }, { 2, 0 }, { 1.001, 0 } };
  g_autoptr (ScScene) scene =
      test_scene_new (UNIT_CIRCLE, "{\"type\": \"point\", \"position\": [2, 0]}", "k=5");
  g_array_append_vals (scene->probes, probes, G_N_ELEMENTS (probes));
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  const double complex *values = result->report->probes->values;
  g_assert_true (isnan (creal (values[0])) && isnan (creal (values[1])));
  check_below (cabs (values[2]), 0.01, "a probe beside the boundary");
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/study/report/no-wave", test_no_wave);
  g_test_add_func ("/study/report/zero-amplitude", test_zero_amplitude);
  g_test_add_func ("/study/report/no-obstacle", test_no_obstacle);
  g_test_add_func ("/study/report/xi-0-cuts-nothing", test_xi_0_cuts_nothing);
  g_test_add_func ("/study/report/narrowest-windows-are-flagged",
                   test_narrowest_windows_are_flagged);
  g_test_add_func ("/study/report/coarse-mesh-is-flagged", test_coarse_mesh_is_flagged);
  g_test_add_func ("/study/report/no-convergence-is-flagged", test_no_convergence_is_flagged);
  g_test_add_func ("/study/report/below-k1-is-dense", test_below_k1_is_dense);
  g_test_add_func ("/study/report/longest-waves", test_longest_waves);
  g_test_add_func ("/study/report/units-do-not-matter", test_units_do_not_matter);
  g_test_add_func ("/study/report/undefined-probes", test_undefined_probes);
  return g_test_run ();
}
