/* The method as a whole. Ranges are around the figures of an independent prototype. */
#include "support/support.h"

static ScReport *
solve (const char *example, const char *options) {
  g_autoptr (ScScene) scene = test_scene_load (example, "%s", options);
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  g_assert_true (result->report->converged);
  return sc_ref (result->report);
}

static void
test_compression_removes_a_resonance (void) {
  g_autoptr (ScReport) report = solve ("circle", "k=116.6129870134491 compare condition");
  check_between (report->nonzero_fraction, 0.335, 0.347, "the circle");
  check_between (report->dense.condition.value, 1000, 1040, "the circle");
  check_between (report->condition.value, 36, 37.7, "the circle");
}

static void
test_smooth_windows_beat_blocks (void) {
  g_autoptr (ScStudy) study = sc_study_new ();
  static const struct {
    const char *window;
    double low, high;
  } cases[] = { { "smooth", 0.028, 0.036 },
                { "block", 0.1, 0.135 },
                { "integrated", 0.018, 0.045 } };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (ScScene) scene =
        test_scene_load ("near-inclusion", "compare window=%s", cases[i].window);
    g_autoptr (ScResult) result = test_solve (study, scene);
    check_between (result->report->density_error, cases[i].low, cases[i].high, "%s",
                   cases[i].window);
    check_between (result->report->nonzero_fraction, 0.61, 0.66, "%s", cases[i].window);
  }
}

static void
test_fixed_windows_improve_with_k (void) {
  g_autoptr (ScReport) low = solve ("two-circles", "k1=32 k=32");
  g_autoptr (ScReport) high = solve ("two-circles", "k1=32 k=96");
  check_below (fabs (high->nonzero_fraction - low->nonzero_fraction), 0.005, "k from 32 to 96");
  check_below (high->residual, low->residual / 2, "k from 32 to 96");
}

static void
test_recompression_thins_the_circle (void) {
  static const double fractions[] = { 0.40, 0.33, 0.25 };
  g_autoptr (ScStudy) study = sc_study_new ();
  for (int i = 0; i < 3; i++) {
    int k = 128 << i;
    g_autoptr (ScScene) scene = test_scene_load ("circle", "placement=recompress k1=16 k=%d", k);
    g_autoptr (ScResult) result = test_solve (study, scene);
    check_below (fabs (result->report->nonzero_fraction - fractions[i]), 0.025, "k = %d", k);
    check_below (result->report->residual, 5e-3, "k = %d", k);
    check_equal (result->correlation->k, k / 2.0, "k = %d", k);
  }
}

static void
test_recompression_on_a_graded_mesh (void) {
  g_autoptr (ScReport) report = solve ("square", "placement=recompress k1=16 k=200");
  check_below (report->nonzero_fraction, 0.6, "the square");
  check_below (report->residual, 0.02, "the square");
}

static void
test_naive_visibility_fails (void) {
  g_autoptr (ScReport) full = solve ("two-circles", "k=48 placement=visibility compare");
  g_autoptr (ScReport) naive = solve ("two-circles", "k=48 placement=visibility-naive compare");
  check_equal (full->T, 0.15, "the default for visibility");
  check_below (full->nonzero_fraction, 0.9, "visibility");
  check_below (full->density_error, naive->density_error / 5, "visibility");
}

static void
test_automatic_xi_is_the_largest_that_meets_the_target (void) {
  static const double targets[] = { 0.05, 0.004, 1e-4 };
  g_autoptr (ScStudy) study = sc_study_new ();
  for (size_t i = 0; i < G_N_ELEMENTS (targets); i++) {
    g_autoptr (ScScene) scene =
        test_scene_load ("almost-convex", "k=64 compare xi=auto target-error=%g", targets[i]);
    g_autoptr (ScResult) found = test_solve (study, scene);
    g_autoptr (ScScene) above = test_scene_change (scene, "xi=%.17g", 1.05 * found->report->xi);
    g_autoptr (ScResult) missed = test_solve (study, above);
    check_between (targets[i], found->report->forward_error, missed->report->forward_error,
                   "ξ = %g", found->report->xi);
  }
}

static void
test_automatic_xi_in_a_recompression (void) {
  g_autoptr (ScReport) report =
      solve ("circle", "placement=recompress k1=16 k=128 xi=auto target-error=0.01 compare");
  check_below (report->forward_error, 0.01, "ξ = %g", report->xi);
  check_below (report->nonzero_fraction, 0.6, "ξ = %g", report->xi);
}

static void
test_automatic_xi_with_tiles (void) {
  g_autoptr (ScReport) report = solve (
      "circle", "placement=recompress k1=16 k=128 xi=auto target-error=0.01 compare storage=tiles");
  g_assert_true (report->tiled);
  check_below (report->forward_error, 0.01, "ξ = %g", report->xi);
  check_below (report->nonzero_fraction, 0.6, "ξ = %g", report->xi);
}

static void
test_a_warm_start_gives_the_same_solution_sooner (void) {
  g_autoptr (ScStudy) study = sc_study_new ();
  g_autoptr (ScScene) scene = test_scene_load ("two-circles", "k=24 compare");
  g_autoptr (ScScene) warm_scene = sc_scene_copy (scene);
  warm_scene->settings.warm_start = TRUE;
  g_autoptr (ScResult) cold = test_solve (study, scene);
  g_autoptr (ScResult) warm = test_solve (study, warm_scene);
  check_below (sc_vector_relative_distance (warm->density, cold->density), 3e-4, "two circles");
  check_below (warm->report->iterations, 0.75 * cold->report->iterations, "two circles");
}

static void
test_solvers_agree (void) {
  g_autoptr (ScReport) band = solve ("polygon", "k=40 compare");
  g_autoptr (ScReport) plain = solve ("polygon", "k=40 compare preconditioner=none");
  g_autoptr (ScReport) direct = solve ("polygon", "k=40 compare solver=direct");
  check_below (sc_vector_relative_distance (band->probes, direct->probes), 1e-6, "with the band");
  check_below (sc_vector_relative_distance (plain->probes, direct->probes), 1e-6, "without it");
  check_below (band->iterations, plain->iterations - 1, "the polygon");
  check_equal (direct->iterations, 0, "the polygon");
}

static void
test_threads_do_not_change_the_answer (void) {
  g_autoptr (ScReport) one = solve ("two-circles", "k=20 threads=1");
  g_autoptr (ScReport) all = solve ("two-circles", "k=20");
  check_equal (one->nonzero_fraction, all->nonzero_fraction, "two circles");
  check_below (sc_vector_relative_distance (one->probes, all->probes), 1e-6, "two circles");
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/study/placements/compression-removes-a-resonance",
                   test_compression_removes_a_resonance);
  g_test_add_func ("/study/placements/smooth-windows-beat-blocks", test_smooth_windows_beat_blocks);
  g_test_add_func ("/study/placements/fixed-windows-improve-with-k",
                   test_fixed_windows_improve_with_k);
  g_test_add_func ("/study/placements/recompression-thins-the-circle",
                   test_recompression_thins_the_circle);
  g_test_add_func ("/study/placements/recompression-on-a-graded-mesh",
                   test_recompression_on_a_graded_mesh);
  g_test_add_func ("/study/placements/naive-visibility-fails", test_naive_visibility_fails);
  g_test_add_func ("/study/placements/automatic-xi-is-the-largest-that-meets-the-target",
                   test_automatic_xi_is_the_largest_that_meets_the_target);
  g_test_add_func ("/study/placements/automatic-xi-in-a-recompression",
                   test_automatic_xi_in_a_recompression);
  g_test_add_func ("/study/placements/automatic-xi-with-tiles", test_automatic_xi_with_tiles);
  g_test_add_func ("/study/placements/a-warm-start-gives-the-same-solution-sooner",
                   test_a_warm_start_gives_the_same_solution_sooner);
  g_test_add_func ("/study/placements/solvers-agree", test_solvers_agree);
  g_test_add_func ("/study/placements/threads-do-not-change-the-answer",
                   test_threads_do_not_change_the_answer);
  return g_test_run ();
}
