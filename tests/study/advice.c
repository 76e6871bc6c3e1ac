#include "study/advice.h"
#include "support/support.h"

#define RESONANCE 2.404825557695773 /* the first zero of J_0 */

static int
count_warnings (const ScReport *report, const char *part) {
  int count = 0;
  for (guint i = 0; i < report->warnings->len; i++)
    count += strstr (report->warnings->pdata[i], part) != NULL;
  return count;
}

static void
test_resonance_is_named_only_where_it_spoils (void) {
  static const struct {
    double k;
    const char *options;
    gboolean resonant;
  } cases[] = {
    { RESONANCE, "placement=none", TRUE },         { RESONANCE, "compare", TRUE },
    { RESONANCE + 0.01, "placement=none", FALSE }, { RESONANCE, "formulation=combined", FALSE },
    { RESONANCE, "boundary=hard", FALSE },         { 30, "xi=0.3", FALSE },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (ScScene) scene =
        test_scene_new (UNIT_CIRCLE, PLANE_WAVE, "k=%.17g %s", cases[i].k, cases[i].options);
    g_autoptr (ScResult) result = test_solve (NULL, scene);
    check_equal (sc_advice_is_resonant (result->report), cases[i].resonant, "case %zu", i);
    check_equal (count_warnings (result->report, "“combined”"), cases[i].resonant, "case %zu", i);
  }
}

static void
test_a_raised_degree_is_announced (void) {
  for (int degree = 0; degree <= 3; degree = 2 * degree + 1)
    for (int hard = 0; hard < 2; hard++) {
      g_autoptr (ScScene) scene = test_scene_new (UNIT_CIRCLE, PLANE_WAVE, "degree=%d boundary=%s",
                                                  degree, hard ? "hard" : "soft");
      g_autoptr (ScResult) result = test_solve (NULL, scene);
      check_equal (result->mesh->boundaries[0].degree, hard ? 3 : degree, "degree %d", degree);
      check_equal (count_warnings (result->report, "degree was raised"), hard && degree < 3,
                   "degree %d", degree);
    }
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/study/advice/resonance-is-named-only-where-it-spoils",
                   test_resonance_is_named_only_where_it_spoils);
  g_test_add_func ("/study/advice/a-raised-degree-is-announced", test_a_raised_degree_is_announced);
  return g_test_run ();
}
