/* A rehearsal finds what is false, and a lesson of format 1 plays for good. */
#include "lesson/lessons.h"

static ScRehearsal *
rehearse (const char *text, ScTask *task, GError **error) {
  g_autoptr (ScLesson) lesson = sc_lesson_parse (text, ".", NULL, error);
  return lesson != NULL ? sc_rehearsal_new (lesson, task, error) : NULL;
}

static void
test_what_is_false_fails (void) {
  static const char *const cases[][2] = {
    { STEP ("<claim value='k' above='5'/>"), "line 4 fails: k = 4, > 5" },
    { STEP ("<claim value='k' above='1' below='4'/>"), "k = 4, > 1, < 4" },
    { STEP ("<claim value='k' with='k=7' below='5'/>"), "k (k=7) = 7" },
    { STEP ("<claim value='k' over='k' values='1,9,2' below='5'/>"), "k (k=9) = 9" },
    { STEP ("<claim value='0 / 0' below='5'/>"), "0 / 0 = —" },
    { STEP ("<claim value='amplitude(0, 0)' above='0.5'/>"), "amplitude(0, 0)" },
    { STEP ("<explain set='k=6'>\n<claim value='k' below='5'/></explain>"), "line 5 fails" },
    { STEP ("<explain set='k=6'><claim value='k' scene='disc' above='5'/></explain>"), "k = 4" },
    { STEP ("<p>It is {sqrt(-k)}.</p>"), "no value in “It is —.”" },
    { STEP ("<question>{1 / 0}?</question><reading>{1 / 0}</reading>"), "no value in “—?”" },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (ScRehearsal) rehearsal = rehearse (cases[i][0], NULL, NULL);
    if (check_equal (rehearsal->failures->len, 1, "%s", cases[i][0]))
      check_contains (rehearsal->failures->pdata[0], cases[i][1]);
  }
}

static void
test_step_too_large (void) {
  g_autoptr (GError) error = NULL;
  g_assert_null (rehearse (STEP ("<p>{residual[k=1e7]}</p>"), NULL, &error));
  check_error (error, SC_ERROR_LIMIT, "step 1: ");
}

static void
test_cancellation (void) {
  g_autoptr (GError) error = NULL;
  g_autoptr (ScTask) task = sc_task_new ();
  sc_task_cancel (task);
  g_assert_null (rehearse (STEP ("<p>{residual}</p>"), task, &error));
  g_assert_error (error, SC_ERROR, SC_ERROR_CANCELLED);
}

static void
test_format_1 (void) {
  g_autoptr (GError) error = NULL;
  g_autofree char *path = test_dup_lesson_fixture ();
  g_autoptr (ScLesson) lesson = sc_lesson_load (path, &error);
  g_autoptr (ScRehearsal) rehearsal =
      lesson != NULL ? sc_rehearsal_new (lesson, NULL, &error) : NULL;
  g_assert_no_error (error);
  if (rehearsal == NULL)
    return;
  check_equal (rehearsal->claim_count, 4, "claims");
  check_equal (rehearsal->failures->len, 0, "%s", rehearsal->transcript->str);
  static const char *const lines[] = {
    "Über a disc & a <b>kite\n\n1. The field u\n",
    "At k = 8 the wavelength is 0.785, and 2 * 3 < 7.\n",
    "  ( ) As many\n  (x) Twice as many\n  Unknowns: 32\n",
    "There were 32, and now there are 64.\n  Unknowns: 64\n",
    "4. The model integral\n",
  };
  for (size_t i = 0; i < G_N_ELEMENTS (lines); i++)
    check_contains (rehearsal->transcript->str, lines[i]);
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/rehearsal/what-is-false-fails", test_what_is_false_fails);
  g_test_add_func ("/rehearsal/step-too-large", test_step_too_large);
  g_test_add_func ("/rehearsal/cancellation", test_cancellation);
  g_test_add_func ("/rehearsal/format-1", test_format_1);
  return g_test_run ();
}
