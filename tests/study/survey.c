/* The points of a survey, their order, and the scenes that it holds for. */
#include "study/survey.h"
#include "support/support.h"

static void
check_point (const ScSurvey *survey, guint index) {
  const ScSettings *settings = &((const ScScene *) survey->points->pdata[index])->settings;
  div_t cell = div (survey->cells[index], survey->columns);
  double xi = survey->columns > 1 ? SC_SURVEY_LOWEST_XI * pow (10, cell.rem / 3.0) : 0.04;
  double width = survey->rows > 1 ? SC_SURVEY_LOWEST_T * pow (10, cell.quot / 4.0) : 0.02;
  check_between (settings->xi / xi, 0.995, 1.005, "kind %d, point %u", survey->kind, index);
  check_between (settings->T / width, 0.995, 1.005, "kind %d, point %u", survey->kind, index);
}

static void
test_every_cell_once_and_rough_first (void) {
  static const int counts[] = { 13, 9, 117 };
  g_autoptr (ScScene) scene = test_scene_load ("circle", "k=8");
  for (ScSurveyKind kind = SC_SURVEY_XI; kind <= SC_SURVEY_MAP; kind++) {
    g_autoptr (ScSurvey) survey = sc_survey_new (scene, kind);
    check_equal (survey->points->len, counts[kind], "kind %d", kind);
    g_autofree int *visits = g_new0 (int, counts[kind]);
    int last_stride = 4;
    for (guint i = 0; i < survey->points->len; i++) {
      check_equal (++visits[survey->cells[i]], 1, "kind %d, point %u", kind, i);
      check_point (survey, i);
      div_t cell = div (survey->cells[i], survey->columns);
      int bits = cell.quot | cell.rem | 4, stride = bits & -bits;
      check_below (stride, last_stride, "kind %d, point %u", kind, i);
      last_stride = stride;
    }
  }
}

static void
test_covers_what_it_varies (void) {
  static const struct {
    const char *change;
    gboolean covered[3];
  } cases[] = {
    { "xi=0.5", { TRUE, FALSE, TRUE } },    { "T=0.1", { FALSE, TRUE, TRUE } },
    { "condition", { TRUE, TRUE, TRUE } },  { "target-error=0.2", { TRUE, FALSE, TRUE } },
    { "k=9", { FALSE, FALSE, FALSE } },     { "window=block", { FALSE, FALSE, FALSE } },
    { "compare", { FALSE, FALSE, FALSE } },
  };
  g_autoptr (ScScene) scene = test_scene_load ("circle", "k=8 xi=auto");
  for (ScSurveyKind kind = SC_SURVEY_XI; kind <= SC_SURVEY_MAP; kind++) {
    g_autoptr (ScSurvey) survey = sc_survey_new (scene, kind);
    for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
      g_autoptr (ScScene) other = test_scene_change (scene, "%s", cases[i].change);
      check_equal (sc_survey_covers (survey, other), cases[i].covered[kind], "kind %d, %s", kind,
                   cases[i].change);
    }
  }
}

static void
test_objections (void) {
  ScReport dense = { .placement = SC_PLACEMENT_NONE };
  ScReport geometric = { .placement = SC_PLACEMENT_VISIBILITY, .compressed = TRUE };
  check_contains (sc_survey_get_objection (SC_SURVEY_T, &dense), "Nothing is compressed");
  check_contains (sc_survey_get_objection (SC_SURVEY_MAP, &geometric), "against T");
  g_assert_null (sc_survey_get_objection (SC_SURVEY_T, &geometric));
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/survey/every-cell-once-and-rough-first", test_every_cell_once_and_rough_first);
  g_test_add_func ("/survey/covers-what-it-varies", test_covers_what_it_varies);
  g_test_add_func ("/survey/objections", test_objections);
  return g_test_run ();
}
