/* Stop, a newer request and closing, each in the middle of some work. */
#include "gui/driver/driver.h"
#include "gui/driver/gate.h"

static void
hold_solve (ScPhase phase) {
  gui_load ("circle", "k=16");
  gate_close (phase);
  gui_set ("k=20");
  wait_until (gate_is_holding ());
}

static void
check_solved_at (double k) {
  gui_wait_for_rest ();
  const ScExploration *state = gui_get_state ();
  g_assert_true (state->result_current && state->image_current && state->image_sharp);
  g_assert_false (state->stopped);
  check_equal (state->result->scene->settings.k, k, "the result on show");
  check_equal (state->survey_reports->len, state->survey->points->len, "the error curves");
  g_assert_null (gui_try_find_label (window->status_bar, "Continue"));
}

static void
stop (void) {
  gui_click (gui_find_named ("stop"));
  wait_until (!sc_worker_get_state (window->worker).busy);
  gate_open ();
  wait_until (gui_try_find (NULL, GTK_TYPE_BUTTON, "stop") == NULL);
}

static void
test_stop_and_continue (void) {
  hold_solve (SC_PHASE_FACTORIZATION);
  stop ();
  const ScExploration *state = gui_get_state ();
  g_assert_false (state->result_current || state->image_current || state->matrices_current);
  check_equal (state->result->scene->settings.k, 16, "the old result stays");
  check_contains (gui_get_notice ("doubt"), "Stopped");
  gui_click (gui_find_label (window->status_bar, "Continue"));
  check_solved_at (20);
}

static void
test_stop_before_the_field (void) {
  hold_solve (SC_PHASE_FIELD);
  wait_until (gui_get_state ()->result_current);
  stop ();
  g_assert_false (gui_get_state ()->image_current);
  gui_click (gui_find_label (window->status_bar, "Continue"));
  check_solved_at (20);
}

static void
test_new_curves_end_a_stop (void) {
  hold_solve (SC_PHASE_FIELD);
  wait_until (gui_get_state ()->result_current);
  stop ();
  gui_choose (gui_find_named ("survey_kind"), "Errors against T");
  check_solved_at (20);
}

/* The gate stays closed, so only a cancellation ends the first solve. Visibility factors nothing
 * until it compares, after its windows are out. */
static void
test_newer_request_wins (void) {
  hold_solve (SC_PHASE_FACTORIZATION);
  gui_set ("k=24 placement=visibility");
  wait_until (gui_get_state ()->matrices_current);
  check_equal (gui_get_state ()->result->scene->settings.k, 16, "k = 20 never finished");
  gate_open ();
  check_solved_at (24);
}

static void
test_another_scene_shows_nothing_old (void) {
  gui_load ("circle", "k=16");
  gate_close (SC_PHASE_ASSEMBLY);
  gui_open ("two-circles");
  gui_set ("k=12");
  wait_until (gate_is_holding ());
  const ScExploration *state = gui_get_state ();
  g_assert_true (state->result == NULL && state->matrices == NULL && state->image == NULL);
  g_autoptr (GVariant) report = g_action_group_get_action_state (G_ACTION_GROUP (window), "report");
  g_assert_cmpstr (g_variant_get_string (report, NULL), ==, "");
  gate_open ();
  check_solved_at (12);
}

static void
check_closing (ScPhase phase) {
  hold_solve (phase);
  gui_keys ("ctrl+w");
  wait_until (window == NULL);
  g_assert_false (gate_is_holding ());
  gate_open ();
}

static void
test_close_while_factorizing (void) {
  check_closing (SC_PHASE_FACTORIZATION);
}

static void
test_close_while_sampling_the_field (void) {
  check_closing (SC_PHASE_FIELD);
}

int
main (int argc, char **argv) {
  gui_init (&argc, &argv);
  gui_add ("/interruptions/stop-and-continue", test_stop_and_continue);
  gui_add ("/interruptions/stop-before-the-field", test_stop_before_the_field);
  gui_add ("/interruptions/new-curves-end-a-stop", test_new_curves_end_a_stop);
  gui_add ("/interruptions/newer-request-wins", test_newer_request_wins);
  gui_add ("/interruptions/another-scene-shows-nothing-old", test_another_scene_shows_nothing_old);
  gui_add ("/interruptions/close-while-factorizing", test_close_while_factorizing);
  gui_add ("/interruptions/close-while-sampling-the-field", test_close_while_sampling_the_field);
  return gui_run ();
}
