/* Random moves during solves. SURVIVE_MOVES sets their number and SURVIVE_SEED their seed, which
 * fixes the choices but not how they meet the worker. Warnings are fatal, and every wait has a
 * limit. tests/gui/soak runs this at length under the sanitizers. */
#include "gui/driver/driver.h"
#include "gui/driver/gate.h"
#include "gui/driver/moves.h"

#include "app/chore.h"
#include "formats/report-writer.h"

#define USUAL_MOVES 150
#define MOVES_BETWEEN_RESTS 75
#define MOST_UNKNOWNS 500 /* of a scene that is left to be solved */

static guint32
get_number (const char *variable, guint32 usual) {
  guint64 number = usual;
  const char *text = g_getenv (variable);
  if (text != NULL && !g_ascii_string_to_unsigned (text, 10, 0, G_MAXINT32, &number, NULL))
    g_error ("%s must be a whole number.", variable);
  return (guint32) number;
}

static gboolean
is_of_the_document (const ScResult *result) {
  static const char *const automatic[] = { "compare", NULL };
  return result != NULL && sc_scene_matches (result->scene, gui_get_scene (), automatic);
}

/* One sample tells one field from another. */
static void
check_image (const ScFieldImage *image, const ScResult *result) {
  if (!image->resolved || (image->source != SC_FIELD_COMPRESSED && result->dense_density == NULL))
    return;
  g_autoptr (ScScene) incident = NULL;
  g_autoptr (ScField) field = sc_field_image_new_field (
      result, (ScViewport){ .part = image->part, .source = image->source }, &incident);
  int column = image->grid.columns / 3, row = image->grid.rows / 3;
  ScTarget target = { .point = sc_grid_get_point (&image->grid, column, row) };
  double complex scattered = sc_field_evaluate (field, target, SC_PRECISION_DOUBLE);
  double complex expected = scattered + sc_incident_field (incident, target.point);
  check_below (cabs (image->values[row * image->grid.columns + column] - expected),
               0.01 * (image->range + cabs (scattered)), "the picture of the field");
}

static void
check_nothing_stale_passes_for_current (void) {
  const ScExploration *state = gui_get_state ();
  g_assert_true (!state->result_current || is_of_the_document (state->result));
  g_assert_true (!state->matrices_current || is_of_the_document (state->matrices));
  g_assert_true (!state->result_current || !state->result->scene->settings.warm_start);
  g_assert_true (!state->survey_current || state->result_current);
  if (state->image_current && state->image != NULL && state->result_current)
    check_image (state->image, state->result);

  GtkWidget *card = gui_try_find (NULL, GTK_TYPE_WIDGET, "field");
  if (card != NULL && state->image != NULL && !state->image_current)
    g_assert_true (sc_plot_is_stale (gui_find (card, SC_TYPE_PLOT, NULL)));

  g_autoptr (GVariant) shown = g_action_group_get_action_state (G_ACTION_GROUP (window), "report");
  g_autofree char *report =
      state->result != NULL ? sc_report_to_json (state->result->report) : g_strdup ("");
  g_assert_cmpstr (g_variant_get_string (shown, NULL), ==, report);
}

/* Large scenes do start, but a test cannot wait for them. */
static void
keep_small (void) {
  if (window->reading || sc_mesh_count (gui_get_scene ()) <= MOST_UNKNOWNS)
    return;
  gui_set ("k=7 ppw=6");
  if (sc_mesh_count (gui_get_scene ()) <= MOST_UNKNOWNS)
    return;
  sc_document_mark_saved (window->document, gui_get_scene (), NULL);
  gui_open ("kite");
}

/* Returns whether there was a solution to compare. */
static gboolean
rest_and_compare (void) {

  gate_open ();
  gui_let_go ();
  /* Enter in its form starts a sweep that would take minutes. */
  sc_sweeper_stop (window->sweeper);
  wait_until (!window->reading && !sc_chore_is_any_running ());
  keep_small ();
  gtk_widget_activate_action (GTK_WIDGET (window), "win.page", "s", "explore");
  GtkToggleButton *play = gui_try_find (NULL, GTK_TYPE_TOGGLE_BUTTON, "play");
  if (play != NULL)
    gtk_toggle_button_set_active (play, FALSE);
  sc_explorer_set_survey_kind (window->explorer, SC_SURVEY_XI);
  const ScExploration *state = gui_get_state ();
  if (state->stopped)
    gtk_widget_activate_action (GTK_WIDGET (window), "win.resume", NULL);
  g_test_message ("rest, with %.0f unknowns", sc_mesh_count (gui_get_scene ()));
  gui_wait_for_rest ();
  check_nothing_stale_passes_for_current ();

  g_autoptr (ScStudy) study = sc_study_new ();
  const ScScene *scene = state->result_current ? state->result->scene : gui_get_scene ();
  g_autoptr (GError) error = NULL;
  g_autoptr (ScResult) fresh = sc_study_solve (study, scene, NULL, NULL, NULL, &error);
  if (!state->result_current) {
    g_test_message ("  %s", error != NULL ? error->message : "no error");
    g_assert_nonnull (state->problem);
    g_assert_null (fresh);
    return FALSE;
  }
  g_assert_nonnull (fresh);
  g_assert_false (scene->settings.warm_start);
  check_same_result (state->result, fresh, "after the moves");
  g_assert_true (!fresh->report->converged || (state->image_current && state->image_sharp));
  return TRUE;
}

/* Holding the worker in a phase lets the moves meet every phase, however fast the machine. */
static void
let_time_pass (GRand *random) {
  int roll = g_rand_int_range (random, 0, 20), phase = g_rand_int_range (random, 0, SC_N_PHASES);
  if (roll == 0)
    gate_close (phase);
  else if (roll < 4)
    gate_open ();
  double pause = g_rand_double_range (random, -0.02, 0.03), start = sc_now ();
  wait_until (sc_now () - start >= pause);
}

static void
test_random_moves (void) {
  guint32 seed = get_number ("SURVIVE_SEED", 1), count = get_number ("SURVIVE_MOVES", USUAL_MOVES);
  g_autoptr (GRand) seeds = g_rand_new_with_seed (seed);
  gui_load ("two-circles", "k=9");
  gtk_expander_set_expanded (gui_find_named ("more"), TRUE);
  g_test_timer_start ();
  guint busy = 0, compared = 0;
  for (guint32 move = 1; move <= count && !g_test_failed (); move++) {
    g_autoptr (GRand) random = g_rand_new_with_seed (g_rand_int (seeds));
    g_test_message ("move %u, at %.1f s", move, g_test_timer_elapsed ());
    busy += sc_worker_get_state (window->worker).busy;
    gui_move_at_random (random);
    check_nothing_stale_passes_for_current ();
    let_time_pass (random);
    check_nothing_stale_passes_for_current ();
    if (g_rand_boolean (random))
      keep_small ();
    if (move % MOVES_BETWEEN_RESTS == 0 || move == count)
      compared += rest_and_compare ();
  }
  /* The moves may have left a scene without a solution. */
  sc_document_mark_saved (window->document, gui_get_scene (), NULL);
  gui_open ("kite");
  g_assert_true (rest_and_compare ());
  g_test_message ("Seed %u: %u moves, %u of them during work; %u rests had a solution to compare.",
                  seed, count, busy, compared);
}

int
main (int argc, char **argv) {
  gui_init (&argc, &argv);
  gui_add ("/survive/random-moves", test_random_moves);
  return gui_run ();
}
