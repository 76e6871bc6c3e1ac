/* The Learn page: walking a lesson, its controls, the way to Explore, and a teacher's own files. */
#include "gui/driver/driver.h"

#include "app/card.h"
#include "lesson/lessons.h"

static ScLessonPlayer *
get_player (void) {
  return sc_learn_page_get_player (window->learn_page);
}

static const ScPlay *
get_play (void) {
  return sc_lesson_player_get (get_player ());
}

static double
get_number (const char *name) {
  return sc_setup_get_number (get_play ()->setup, name);
}

/* A new layout gives a field its room, and so starts more work. */
static void
wait_for_step (void) {
  wait_until (!window->reading);
  for (int round = 0; round < 2; round++) {
    gui_wait_for_frame ();
    wait_until (sc_lesson_player_is_ready (get_player ()));
  }
  gui_wait_for_rest ();
}

static void
press (const char *button) {
  gui_click (gui_find_named (button));
  wait_for_step ();
}

static void
open_own (const char *text) {
  g_autofree char *path = test_write_file ("mine.lesson.xml", text, -1);
  gui_open (path);
  wait_until (!window->reading);
}

static void
check_label (const char *text) {
  check_equal (gui_try_find_label (NULL, text) != NULL, TRUE, "%s", text);
}

static void
check_views (void) {
  g_assert_null (get_play ()->problem);
  for (guint i = 0; i < get_play ()->part->exhibits->len; i++) {
    g_autofree char *name = g_strdup_printf ("view-%u", i + 1);
    ScPlot *plot = gui_find_plot (name);
    g_assert_false (sc_plot_is_stale (plot));
    check_between (gui_look_at (plot).colours, 20, INFINITY, "%s of step %u", name,
                   get_play ()->index + 1);
  }
}

/* Lesson 2 needs no solve, and has scripts in its readings. */
static void
test_walk (void) {
  gui_load ("square", "k=4");
  g_autoptr (ScScene) own = sc_ref (gui_get_scene ());
  gui_keys ("alt+3");
  press ("02-cancellation");
  check_label ("Step 1 of 4");
  press ("answer-1");
  check_label ("✗ Not quite: The ends, where it oscillates fastest");
  check_label ("✓ The answer: The middle, where it oscillates slowest");
  check_label ("√(π/" SC_WORD_JOINER "k) = 0.102");
  press ("next");

  ScPlot *plot = gui_find_plot ("view-1");
  gui_click_at (plot, sc_frame_to_pixel (sc_plot_get_frame (plot), (ScPoint){ 0.6, 0 }));
  check_between (get_number ("centre"), 0.595, 0.605, "moved in the view");
  press ("reset");
  check_equal (get_number ("centre"), 0.22, "reset");

  press ("back");
  check_label ("✗ Not quite: The ends, where it oscillates fastest");
  for (int turn = 0; turn < 6; turn++) {
    gui_keys ("Next");
    wait_for_step ();
    check_views ();
  }
  check_label ("Step 4 of 4");
  press ("next");
  check_label ("3. A row is such an integral");

  gui_keys ("ctrl+z");
  gui_click (gui_find_named ("lessons"));
  g_assert_null (get_play ()->lesson);
  gui_keys ("alt+1");
  gui_wait_for_rest ();
  g_assert_true (gui_get_scene () == own);
  check_equal (gui_get_state ()->result->mesh->k, 4, "the user's own solve");
}

/* It has every kind of view. */
static void
test_format_1 (void) {
  g_autofree char *path = test_dup_lesson_fixture ();
  gui_load ("square", "k=4");
  gui_open (path);
  wait_for_step ();
  check_label ("Über a disc & a <b>kite");
  check_label ("At k = 8 the wavelength is 0.785, and 2 * 3 < 7.");
  check_views ();

  gtk_widget_grab_focus (gui_find (window->learn_page, GTK_TYPE_SCALE, "k"));
  gui_keys ("Home");
  wait_for_step ();
  check_label ("At k = 4 the wavelength is 1.57, and 2 * 3 < 7.");
  press ("answer-2");
  check_label ("✓ Right: Twice as many");
  check_label ("Unknowns: 64");
  gui_click (gui_find_label (NULL, "Block"));
  check_equal (get_play ()->setup->scene->settings.window, SC_WINDOW_BLOCK, "the switch");
  for (int turn = 0; turn < 4; turn++) {
    gui_keys ("Next");
    wait_for_step ();
    check_views ();
  }
  gui_click (gui_find_label (NULL, "Finish"));
  g_assert_null (get_play ()->lesson);
}

static void
test_open_in_explore (void) {
  gui_load ("square", "k=4");
  open_own (STEP ("<view kind='outline' marks='point'>x</view>"
                  "<explain set='k=6 row=0.25'><p>p</p></explain>"));
  press ("next");
  press ("open-in-explore");
  g_assert_false (sc_window_is_learning (window));
  check_equal (gui_get_scene ()->settings.k, 6, "the step's k");
  g_autoptr (ScSubject) subject = sc_card_new_subject (gui_find (NULL, SC_TYPE_CARD, "field"));
  check_between (subject->pinned != NULL ? subject->pinned->point.y : NAN, 0.99, 1.01, "its row");

  open_own (STEP ("<view kind='spiral'>s</view><explain set='k=6400'><p>p</p></explain>"));
  press ("next");
  press ("open-in-explore");
  check_equal (gui_get_scene ()->settings.k, 4, "not the model integral's k");
}

static void
test_slider_reaches_its_ends (void) {
  gui_load ("square", "k=4");
  open_own (STEP ("<slider name='k' from='3.141' to='1024' scale='log'>k</slider>"));
  gtk_widget_grab_focus (gui_find (window->learn_page, GTK_TYPE_SCALE, "k"));
  gui_keys ("End");
  check_equal (get_number ("k"), 1024, "the upper end");
  gui_keys ("Home");
  check_equal (get_number ("k"), 3.141, "the lower end");
  gui_keys ("Right");
  check_equal (get_number ("k"), 3.53, "a fiftieth of the way, in three digits");
}

static void
test_unsaved_work_is_asked_about (void) {
  g_autofree char *path = test_write_file ("a.scene.json",
                                           "{\"format\": 1, \"k\": 3, \"obstacles\": [" UNIT_CIRCLE
                                           "], \"waves\": [" PLANE_WAVE "]}",
                                           -1);
  gui_load (path, "");
  sc_document_set (window->document, "k", "5");
  g_assert_true (g_action_group_get_action_enabled (G_ACTION_GROUP (window), "undo"));
  open_own (STEP ("<p>p</p>"));
  g_assert_false (g_action_group_get_action_enabled (G_ACTION_GROUP (window), "undo"));
  gui_click (gui_find_named ("open-in-explore"));
  gui_click (gui_find_label (gui_find_dialog (), "Cancel"));
  wait_until (gui_try_find_dialog () == NULL);
  g_assert_true (sc_window_is_learning (window));
  check_equal (gui_get_scene ()->settings.k, 5, "the unsaved edit");
}

#define TWO_STEPS(second)                                                                          \
  LESSON (DISC "\n<step><title>One</title></step>\n<step><title>Two</title>" second "</step>")

static const char *
check_claims (void) {
  gui_click (gui_find_named ("check-claims"));
  wait_until (gui_get_notice ("message") != NULL);
  return gui_get_notice ("message");
}

static void
test_drafts (void) {
  gui_load ("square", "k=4");
  open_own (TWO_STEPS ("<claim value='k' above='5'/>"));
  press ("next");
  check_contains (check_claims (), "The claim on line 4 fails: k = 4, > 5");

  open_own (TWO_STEPS ("<p>{residuel}</p>"));
  check_contains (gui_get_notice ("message"), "mine.lesson.xml: line 4, <p>: there is no quantity");
  check_label ("Two");

  open_own (TWO_STEPS ("<p>Mended</p><claim value='k' below='5'/>"));
  wait_for_step ();
  check_label ("Mended");
  check_contains (check_claims (), "no claim fails (1 checked)");

  open_own (TWO_STEPS ("<view kind='matrix' with='k=1e7'>A</view>"));
  wait_for_step ();
  check_contains (gtk_label_get_text (gui_find_named ("problem")), "unknowns");
  check_contains (check_claims (), "step 2: ");
}

int
main (int argc, char **argv) {
  gui_init (&argc, &argv);
  gui_add ("/learn/walk", test_walk);
  gui_add ("/learn/format-1", test_format_1);
  gui_add ("/learn/slider-reaches-its-ends", test_slider_reaches_its_ends);
  gui_add ("/learn/open-in-explore", test_open_in_explore);
  gui_add ("/learn/unsaved-work-is-asked-about", test_unsaved_work_is_asked_about);
  gui_add ("/learn/drafts", test_drafts);
  return gui_run ();
}
