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
test_pattern_does_not_wait_for_the_worker (void) {
  gui_load ("circle", "k=16");
  const ScExploration *state = gui_get_state ();
  ScPlot *plot = gui_find_plot ("sparsity");
  guint before = gui_look_at (plot).hash;
  gate_close (SC_PHASE_MESH);
  gui_set ("xi=0.3");
  wait_until (gate_is_holding () && state->matrices->xi == 0.3 && sc_plot_is_painted (plot));
  g_assert_cmpuint (gui_look_at (plot).hash, !=, before);
  g_assert_false (state->result_current || state->matrices_current);
  double kept = sc_pattern_get_fraction (state->matrices->windows->pattern);
  gate_open ();
  check_solved_at (16);
  check_equal (sc_pattern_get_fraction (state->result->windows->pattern), kept, "the solve's own");
}

static gboolean saw_warm_start;

static void
watch_warm_starts (void) {
  const ScExploration *state = gui_get_state ();
  if (!state->result->scene->settings.warm_start)
    return;
  saw_warm_start = TRUE;
  g_assert_false (state->result_current || state->image_current || state->survey_current);
}

/* Two moves in a row, of which the second is solved from a warm start. */
static void
begin_drag (void) {
  gui_load ("circle", "k=16");
  saw_warm_start = FALSE;
  g_signal_connect (window->explorer, "changed", watch_warm_starts, NULL);

  for (int move = 1; move <= 2; move++) {
    g_autoptr (ScScene) scene = test_scene_change (gui_get_scene (), "xi=%d%%", 10 * move);
    sc_document_drag (window->document, scene);
  }
}

static void
check_solved_from_zero (void) {
  sc_document_end_gesture (window->document);
  check_solved_at (16);
  g_autoptr (ScScene) scene = sc_scene_copy (gui_get_state ()->result->scene);
  scene->settings.warm_start = FALSE;
  check_equal (scene->settings.xi, 0.2, "the last move");
  g_autoptr (ScResult) fresh = test_solve (NULL, scene);
  check_same_result (gui_get_state ()->result, fresh, "after the drag");
  g_assert_true (saw_warm_start);
}

static void
test_drag_ends_in_a_solve_from_zero (void) {
  begin_drag ();
  check_solved_from_zero ();
}

/* The main loop stands still meanwhile, so the warm-started result is in the post. */
static void
test_stop_in_mid_drag (void) {
  begin_drag ();
  while (sc_worker_get_state (window->worker).busy)
    g_usleep (1000);
  sc_explorer_stop (window->explorer);
  gui_wait_for_rest ();
  g_assert_false (gui_get_state ()->result_current);
  g_assert_true (gui_get_state ()->stopped);
  check_contains (gui_get_notice ("doubt"), "Stopped");
  sc_explorer_resume (window->explorer);
  check_solved_from_zero ();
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
  gui_add ("/interruptions/pattern-does-not-wait-for-the-worker",
           test_pattern_does_not_wait_for_the_worker);
  gui_add ("/interruptions/drag-ends-in-a-solve-from-zero", test_drag_ends_in_a_solve_from_zero);
  gui_add ("/interruptions/stop-in-mid-drag", test_stop_in_mid_drag);
  gui_add ("/interruptions/close-while-factorizing", test_close_while_factorizing);
  gui_add ("/interruptions/close-while-sampling-the-field", test_close_while_sampling_the_field);
  return gui_run ();
}
