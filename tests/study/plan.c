#include "study/plan.h"
#include "support/support.h"

static void
test_placement_and_k1 (void) {
  static const struct {
    const char *options;
    ScPlacement placement;
    double k1;
    gboolean compressed, dense_at_k;
  } cases[] = {
    { "k=512", SC_PLACEMENT_CORRELATION, 512, TRUE, TRUE },
    { "k=513", SC_PLACEMENT_RECOMPRESS, 513 / 8.0, TRUE, FALSE },
    { "k=512 placement=recompress", SC_PLACEMENT_RECOMPRESS, 128, TRUE, FALSE },
    { "k=32 placement=recompress compare", SC_PLACEMENT_RECOMPRESS, 16, TRUE, TRUE },
    { "k=32 placement=recompress k1=32", SC_PLACEMENT_RECOMPRESS, 32, FALSE, TRUE },
    { "k=32 k1=8", SC_PLACEMENT_CORRELATION, 8, TRUE, FALSE },
    { "k=32 k1=64", SC_PLACEMENT_CORRELATION, 64, FALSE, TRUE },
    { "k=32 k1=8 placement=none", SC_PLACEMENT_NONE, 32, FALSE, TRUE },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    const char *options = cases[i].options;
    g_autoptr (ScScene) scene =
        test_scene_new (UNIT_CIRCLE, PLANE_WAVE, "unknowns-per-k=8 max-memory=4G %s", options);
    ScPlan plan;
    g_assert_true (sc_plan_init (&plan, scene, NULL));
    check_equal (plan.placement, cases[i].placement, "%s", options);
    check_equal (plan.k1, cases[i].k1, "%s", options);
    check_equal (plan.compressed, cases[i].compressed, "%s", options);
    check_equal (plan.dense_at_k, cases[i].dense_at_k, "%s", options);
  }
}

static GError *
new_refusal (const ScScene *scene) {
  GError *error = NULL;
  g_autoptr (ScStudy) study = sc_study_new ();
  g_autoptr (ScResult) result = sc_study_solve (study, scene, NULL, NULL, NULL, &error);
  g_assert_null (result);
  return error;
}

/* The scene at the k that its refusal suggests. */
static ScScene *
follow_advice (const ScScene *scene) {
  g_autoptr (GError) error = new_refusal (scene);
  check_error (error, SC_ERROR_LIMIT, "memory");
  const char *advice = strstr (error->message, "Try k = ");
  if (advice == NULL)
    g_error ("No k is suggested in: %s", error->message);
  return sc_scene_copy_at (scene, g_ascii_strtod (advice + strlen ("Try k = "), NULL));
}

static void
test_the_suggested_k_fits (void) {
  static const char *const variants[] = {
    "",
    "k=1e15",
    "xi=0",
    "xi=auto",
    "placement=none",
    "placement=visibility",
    "placement=recompress xi=0",
    "placement=recompress k1=4 xi=1e-6 k=150",
    "k1=4 compare",
    "k1=4 solver=direct k=1000",
  };
  for (size_t i = 0; i < G_N_ELEMENTS (variants); i++) {
    g_autoptr (ScScene) scene =
        test_scene_load ("near-inclusion", "k=5000 max-memory=4M %s", variants[i]);
    g_autoptr (ScScene) lower = follow_advice (scene);
    g_autoptr (GError) error = NULL;
    g_autoptr (ScStudy) study = sc_study_new ();
    g_autoptr (ScResult) result = sc_study_solve (study, lower, NULL, NULL, NULL, &error);
    check_between (result != NULL ? result->report->unknowns : 0, 180, 700, "“%s”: %s", variants[i],
                   error != NULL ? error->message : "solved");
  }
}

static void
test_the_suggested_k_counts_on_tiles (void) {
  g_autoptr (ScScene) scene = test_scene_load ("circle", "k=1e6 max-memory=120M");
  g_autoptr (ScScene) lower = follow_advice (scene);
  g_autoptr (ScResult) result = test_solve (NULL, lower);
  check_between (pow (result->report->unknowns, 2) * SC_MATRIX_BYTES_PER_ENTRY, 120e6, INFINITY,
                 "k = %g", lower->settings.k);
}

static void
test_direct_solver_has_a_limit (void) {
  g_autoptr (ScScene) scene =
      test_scene_load ("circle", "k=1e7 k1=16 solver=direct max-memory=100G");
  g_autoptr (GError) error = new_refusal (scene);
  check_error (error, SC_ERROR_LIMIT, "GMRES");
}

static void
test_refusals_name_what_costs_memory (void) {
  static const char *const cases[][2] = {
    { "k=200 placement=none", "“recompress”" },
    { "k=200 k1=8 compare", "comparison" },
    { "k=700 k1=8 storage=runs", "higher ξ" },
    { "k=1000 k1=8 xi=1e-5 storage=tiles", "higher ξ" },
    { "k=1e6 placement=visibility", "narrower T" },
    { "k=1e15 unknowns-per-k=1e15", "1e+30 unknowns" },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (ScScene) scene = test_scene_load ("circle", "max-memory=40M %s", cases[i][0]);
    g_autoptr (GError) error = new_refusal (scene);
    check_error (error, SC_ERROR_LIMIT, cases[i][1]);
  }
}

/* At k·r = 1e16 a double has no digit left for the phase. */
static void
test_refuses_points_too_many_wavelengths_away (void) {
  g_autoptr (ScScene) source =
      test_scene_new ("", PLANE_WAVE ", {\"type\": \"point\", \"position\": [1e12, 0]}", "k=1e4");
  g_autoptr (GError) source_error = new_refusal (source);
  check_error (source_error, SC_ERROR_LIMIT, "Wave 2");

  g_autoptr (ScScene) probe = test_scene_new ("", PLANE_WAVE, "k=1e4");
  g_array_append_vals (probe->probes, &(ScPoint){ 0, -1e12 }, 1);
  g_autoptr (GError) probe_error = new_refusal (probe);
  check_error (probe_error, SC_ERROR_LIMIT, "Probe 1");
}

static void
test_cheap_comparisons (void) {
  static const struct {
    const char *options;
    gboolean cheap;
  } cases[] = { { "k=100", TRUE },
                { "k=100 k1=8", TRUE },
                { "k=100 k1=8 max-memory=10M", FALSE },
                { "k=1000", FALSE } };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (ScScene) scene = test_scene_load ("circle", "max-memory=8G %s", cases[i].options);
    check_equal (sc_plan_comparison_is_cheap (scene), cases[i].cheap, "%s", cases[i].options);
  }
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/study/plan/placement-and-k1", test_placement_and_k1);
  g_test_add_func ("/study/plan/the-suggested-k-fits", test_the_suggested_k_fits);
  g_test_add_func ("/study/plan/the-suggested-k-counts-on-tiles",
                   test_the_suggested_k_counts_on_tiles);
  g_test_add_func ("/study/plan/direct-solver-has-a-limit", test_direct_solver_has_a_limit);
  g_test_add_func ("/study/plan/refusals-name-what-costs-memory",
                   test_refusals_name_what_costs_memory);
  g_test_add_func ("/study/plan/refuses-points-too-many-wavelengths-away",
                   test_refuses_points_too_many_wavelengths_away);
  g_test_add_func ("/study/plan/cheap-comparisons", test_cheap_comparisons);
  return g_test_run ();
}
