/* A change recomputes only what lies after it, and no result depends on earlier solves. */
#include "support/support.h"

typedef struct {
  const char *options;
  gboolean assembles, correlates;
} Edit;

static void
check_edits (const ScScene *start, const Edit *edits, size_t count) {
  g_autoptr (ScStudy) study = sc_study_new ();
  g_autoptr (ScResult) last = test_solve (study, start);
  for (const Edit *edit = edits; edit < edits + count; edit++) {
    g_autoptr (ScScene) scene = test_scene_change (last->scene, "%s", edit->options);
    g_autoptr (ScResult) result = test_solve (study, scene);
    /* A phase that is never entered has exactly no time. */
    const double *seconds = result->report->seconds;
    check_equal (seconds[SC_PHASE_ASSEMBLY] + seconds[SC_PHASE_FACTORIZATION] > 0, edit->assembles,
                 "%s", edit->options);
    check_equal (result->correlation != last->correlation, edit->correlates, "%s", edit->options);
    sc_assign (&last, result);
  }
}

static void
test_tuning_keeps_the_dense_factors (void) {
  static const Edit edits[] = {
    { "xi=0.05", FALSE, FALSE },     { "threshold=global window=block", FALSE, FALSE },
    { "compare", FALSE, FALSE },     { "xi=auto", FALSE, FALSE },
    { "T=0.05", FALSE, TRUE },       { "direction=40", FALSE, TRUE },
    { "far-field=4", FALSE, FALSE }, { "placement=none", FALSE, FALSE },
    { "degree=3", TRUE, TRUE },      { "k=21", TRUE, TRUE },
  };
  g_autoptr (ScScene) scene = test_scene_load ("near-inclusion", "k=20");
  check_edits (scene, edits, G_N_ELEMENTS (edits));
}

static void
test_a_climb_goes_on_from_its_last_rung (void) {
  static const Edit edits[] = {
    { "k=15", FALSE, FALSE }, { "k=16", FALSE, FALSE },  { "k=17", FALSE, TRUE },
    { "k=32", FALSE, FALSE }, { "xi=0.1", FALSE, TRUE }, { "k=9", FALSE, TRUE },
    { "k1=7", TRUE, TRUE },
  };
  g_autoptr (ScScene) scene = test_scene_load ("circle", "placement=recompress k1=8 k=12");
  check_edits (scene, edits, G_N_ELEMENTS (edits));
}

/* The windows outlive the dense matrix that placed them, which is needed again to cut from. */
static void
test_returning_to_earlier_windows (void) {
  static const char *const detours[] = { "placement=visibility", "placement=none k=9" };
  g_autoptr (ScScene) scene = test_scene_load ("circle", "k=16");
  g_autoptr (ScStudy) study = sc_study_new ();
  g_autoptr (ScResult) first = test_solve (study, scene);
  for (size_t i = 0; i < G_N_ELEMENTS (detours); i++) {
    g_autoptr (ScScene) detour = test_scene_change (scene, "%s", detours[i]);
    sc_unref (test_solve (study, detour));
    g_autoptr (ScResult) again = test_solve (study, scene);
    check_same_result (again, first, detours[i]);
  }
}

static void
test_random_edits_leave_no_trace (void) {
  static const char *const edits[] = {
    "k=4",
    "k=8",
    "k=11",
    "k=17",
    "k1=4",
    "k1=8",
    "k1=auto",
    "xi=0.3",
    "xi=0.02",
    "xi=auto",
    "T=0.02",
    "T=0.1",
    "direction=0",
    "direction=100",
    "degree=0",
    "degree=1",
    "placement=auto",
    "placement=none",
    "placement=correlation",
    "placement=recompress",
    "placement=visibility",
    "window=smooth",
    "window=integrated",
    "threshold=row",
    "threshold=global",
    "compare=true",
    "compare=false",
    "condition=true",
    "condition=false",
    "solver=direct",
    "solver=gmres",
    "preconditioner=none",
    "preconditioner=band",
    "target-error=0.05",
    "target-error=0.01",
  };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (ScStudy) study = sc_study_new ();
  g_autoptr (ScScene) scene = test_scene_load ("ellipse", "k=8");
  g_autoptr (GString) history = g_string_new ("the ellipse at k=8, then");
  for (int step = 0; step < 150 && !g_test_failed (); step++) {
    const char *edit = edits[g_rand_int_range (random, 0, G_N_ELEMENTS (edits))];
    g_string_append_printf (history, " %s", edit);
    g_autoptr (ScScene) changed = test_scene_change (scene, "%s", edit);
    g_autoptr (ScResult) cached = test_solve (study, changed);
    g_autoptr (ScResult) fresh = test_solve (NULL, changed);
    check_same_result (cached, fresh, history->str);
    sc_assign (&scene, changed);
  }
}

static void
keep_early (const ScResult *early, gpointer slot) {
  sc_assign ((ScResult **) slot, early);
}

static void
test_windows_arrive_early (void) {
  g_autoptr (ScScene) scene = test_scene_load ("circle", "k=16");
  g_autoptr (ScStudy) study = sc_study_new ();
  g_autoptr (ScResult) early = NULL;
  g_autoptr (ScResult) result = sc_study_solve (study, scene, keep_early, &early, NULL, NULL);
  g_assert_true (early != NULL && early->windows == result->windows && early->density == NULL);
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/study/cache/tuning-keeps-the-dense-factors",
                   test_tuning_keeps_the_dense_factors);
  g_test_add_func ("/study/cache/a-climb-goes-on-from-its-last-rung",
                   test_a_climb_goes_on_from_its_last_rung);
  g_test_add_func ("/study/cache/returning-to-earlier-windows", test_returning_to_earlier_windows);
  g_test_add_func ("/study/cache/random-edits-leave-no-trace", test_random_edits_leave_no_trace);
  g_test_add_func ("/study/cache/windows-arrive-early", test_windows_arrive_early);
  return g_test_run ();
}
