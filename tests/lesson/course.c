/* Plays every step of the built-in lessons, and holds each claim against the computed result.
 * With --verbose it prints them, with their numbers and verdicts. */
#include "lesson/rehearsal.h"
#include "support/support.h"

static void
check_slider_shows_value (const ScKnob *slider, const ScSetup *setup, const char *step) {
  double value = sc_setup_get_number (setup, slider->name);
  check_between (value, slider->from, slider->to, "the slider for %s in %s", slider->name, step);
}

static void
check_part (const ScPart *part, const char *step) {
  check_between (part->exhibits->len, 1, INFINITY, "the views of %s", step);
  for (guint i = 0; i < part->controls->len; i++) {
    const ScKnob *control = part->controls->pdata[i];
    if (control->name != NULL)
      check_slider_shows_value (control, part->setup, step);
    else
      check_between (sc_knob_find_option (control, part->setup), 0, INFINITY, "a switch in %s",
                     step);
  }
}

/* A step asks, and then explains; what it explains is claimed. */
static void
check_step (const ScStep *step) {
  g_autofree char *title = sc_prose_dup_plain (step->title, NULL, NULL, NULL);
  check_equal (step->question != NULL && step->explanation != NULL, TRUE, "%s", title);
  if (step->explanation == NULL)
    return;
  check_between (step->explanation->claims->len, 1, INFINITY, "the claims of %s", title);
  check_part (step->opening, title);
  check_part (step->explanation, title);
}

static void
test_lesson (gconstpointer name) {
  g_autoptr (GError) error = NULL;
  g_autoptr (ScLesson) lesson = sc_lesson_load (name, &error);
  g_autoptr (ScRehearsal) rehearsal =
      lesson != NULL ? sc_rehearsal_new (lesson, NULL, &error) : NULL;
  g_assert_no_error (error);
  if (rehearsal == NULL)
    return;
  if (g_test_verbose ())
    g_printerr ("%s\n", rehearsal->transcript->str);
  for (guint i = 0; i < rehearsal->failures->len; i++)
    check_equal (FALSE, TRUE, "%s", (const char *) rehearsal->failures->pdata[i]);
  for (guint s = 0; s < lesson->steps->len; s++)
    check_step (lesson->steps->pdata[s]);
}

/* The Learn page says so, and the texts refer to each other by these numbers. */
static void
test_there_are_ten (void) {
  g_auto (GStrv) names = sc_lesson_list ();
  check_equal (g_strv_length (names), 10, "lessons");
  for (int i = 0; names[i] != NULL; i++)
    check_equal ((double) g_ascii_strtoll (names[i], NULL, 10), i + 1, "%s", names[i]);
}

/* Lesson 10 calls its spikes the notes of a drum: zeros of J_n(k/2), for a radius of ½. */
static void
test_spikes_are_a_drums_notes (void) {
  static const int orders[] = { 0, 1, 2, 0 };
  g_autoptr (ScLesson) lesson = sc_lesson_load ("10-resonances", NULL);
  const ScStep *step = lesson->steps->pdata[0];
  const GArray *spikes = ((const ScClaim *) step->explanation->claims->pdata[0])->range.values;
  check_equal (spikes->len, G_N_ELEMENTS (orders), "spikes");
  for (guint i = 0; i < MIN (spikes->len, G_N_ELEMENTS (orders)); i++) {
    double k = g_array_index (spikes, double, i);
    check_below (jn (orders[i], (k - 1e-4) / 2) * jn (orders[i], (k + 1e-4) / 2), 0, "k = %g", k);
  }
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_auto (GStrv) names = sc_lesson_list ();
  for (char **name = names; *name != NULL; name++) {
    g_autofree char *path = g_strconcat ("/course/", *name, NULL);
    g_test_add_data_func (path, *name, test_lesson);
  }
  g_test_add_func ("/course/there-are-ten", test_there_are_ten);
  g_test_add_func ("/course/spikes-are-a-drums-notes", test_spikes_are_a_drums_notes);
  return g_test_run ();
}
