/* The Sweep page. */
#include "gui/driver/driver.h"
#include "gui/driver/gate.h"

#include "app/sweep-files.h"
#include "app/sweep-list.h"

static const ScSweep *
get_sweep (guint index) {
  return sc_sweeper_get_sweeps (window->sweeper)->pdata[index];
}

static void
fill_form (const char *kind, const char *from, const char *to, const char *step) {
  gui_click (gui_find_label (gui_find_named ("pages"), "Sweep"));
  gui_choose (gui_find_named ("kind"), kind);
  gui_fill (gui_find_named ("from"), from);
  gui_fill (gui_find_named ("to"), to);
  gui_fill (gui_find_named ("step"), step);
}

static void
run_sweep (void) {
  gui_click (gui_find_named ("start"));
  wait_until (!sc_sweeper_is_running (window->sweeper));
}

/* Charts are rebuilt a moment after a point arrives; the last one sets the end of the axis. */
static ScPlot *
wait_for_chart (double last) {
  ScPlot *plot = gui_find_plot ("nonzeros");
  wait_until (sc_plot_get_frame (plot)->x.to >= last);
  gui_wait_for_rest ();
  return plot;
}

static void
test_stop_continue_and_pick (void) {
  gui_load ("circle", "k=16");
  fill_form ("k, evenly spaced", "10", "50", "10");
  gate_close (SC_PHASE_ERRORS);
  gui_click (gui_find_named ("start"));
  const GPtrArray *reports = get_sweep (0)->record.reports;
  while (reports->len == 0) {
    gate_let_one_pass ();
    wait_until (gate_is_holding ());
    gui_wait_for_frame ();
  }
  g_autoptr (ScReport) first = sc_ref (reports->pdata[0]);
  gui_click (gui_find_named ("stop-sweep"));
  wait_until (!sc_worker_get_state (window->worker).busy);
  gate_open ();
  g_assert_nonnull (gui_try_find_label (NULL, "Stopped at 1 of 5 points"));

  gui_click (gui_find_named ("continue"));
  gui_find_label (NULL, "All 5 points are done");
  g_assert_true (reports->pdata[0] == first);
  for (guint i = 0; i < reports->len; i++)
    check_equal (((const ScReport *) reports->pdata[i])->scene->settings.k, 10 * (i + 1), "%u", i);

  ScPlot *plot = wait_for_chart (50);
  static const char *const cards[] = { "nonzeros", "errors", "solver", "cost" };
  for (size_t i = 0; i < G_N_ELEMENTS (cards); i++)
    check_between (gui_look_at (gui_find_plot (cards[i])).colours, 20, INFINITY, "%s", cards[i]);
  const ScReport *point = reports->pdata[3];
  gui_click_at (
      plot, sc_frame_to_pixel (sc_plot_get_frame (plot), (ScPoint){ 40, point->nonzero_fraction }));
  g_assert_cmpstr (gtk_stack_get_visible_child_name (window->pages), ==, "explore");
  gui_wait_for_rest ();
  check_equal (gui_get_state ()->result->report->residual, point->residual, "the same solve");
}

static void
test_overlays (void) {
  gui_load ("circle", "k=24");
  fill_form ("Threshold ξ", "0.01", "0.16", "4");
  run_sweep ();
  ScPlot *plot = wait_for_chart (0.16);
  guint alone = gui_look_at (plot).hash;
  gui_enter (gui_find_named ("T"), "0.1");
  run_sweep ();
  g_assert_true (get_sweep (0)->shown && get_sweep (1)->shown);
  wait_until (gui_look_at (plot).hash != alone);

  GtkWidget *second = gtk_widget_get_last_child (gui_find (NULL, SC_TYPE_SWEEP_LIST, NULL));
  gui_click (gui_find_label (second, get_sweep (1)->record.name));
  gui_enter (second, "<b>wide & far");
  g_assert_cmpstr (get_sweep (1)->record.name, ==, "<b>wide & far");
  gui_click (gtk_widget_get_last_child (second));
  check_equal (sc_sweeper_get_sweeps (window->sweeper)->len, 1, "one removed");
  wait_until (gui_look_at (plot).hash == alone);

  gui_choose (gui_find_named ("kind"), "Window width T");
  run_sweep ();
  g_assert_true (!get_sweep (0)->shown && get_sweep (1)->shown);
}

static void
test_bad_range_then_close (void) {
  gui_load ("circle", "k=16");
  fill_form ("k, doubling", "0", "32", "2");
  gui_click (gui_find_named ("start"));
  g_assert_nonnull (gui_get_notice ("message"));
  check_equal (sc_sweeper_get_sweeps (window->sweeper)->len, 0, "from k = 0");

  gui_fill (gui_find_named ("from"), "8");
  gate_close (SC_PHASE_ERRORS);
  gui_click (gui_find_named ("start"));
  wait_until (gate_is_holding ());
  gui_close_window ();
  g_assert_false (gate_is_holding ());
  gate_open ();
}

static void
test_remove_while_running (void) {
  gui_load ("circle", "k=8");
  fill_form ("k, doubling", "8", "32", "2");
  gate_close (SC_PHASE_ERRORS);
  gui_click (gui_find_named ("start"));
  wait_until (gate_is_holding ());
  GtkWidget *list = gui_find (NULL, SC_TYPE_SWEEP_LIST, NULL);
  gui_click (gtk_widget_get_last_child (gtk_widget_get_first_child (list)));
  wait_until (!sc_worker_get_state (window->worker).busy);
  gate_open ();
  check_equal (sc_sweeper_get_sweeps (window->sweeper)->len, 0, "removed");
  g_assert_null (gtk_widget_get_first_child (list));
}

static void
test_directions (void) {
  gui_load ("kite", "k=4");
  fill_form ("Direction θ", "-60", "60", "30");
  gui_keys ("Return");
  gui_find_label (NULL, "All 5 points are done");
  ScPlot *plot = wait_for_chart (60);
  const ScReport *point = get_sweep (0)->record.reports->pdata[3];
  check_equal (point->seconds[SC_PHASE_FACTORIZATION], 0, "the first point's LU");
  g_autofree char *path = g_build_filename (test_get_folder (), "echo.csv", NULL);
  sc_sweep_files_save (window->sweeper, window->document, path);
  wait_until (gui_get_notice ("message") != NULL);
  sc_window_tell (window, NULL, FALSE);
  g_autoptr (ScResults) saved =
      sc_results_load ((const char *[]){ path, NULL }, gui_get_scene (), NULL);
  const ScSavedRun *run = saved->runs->pdata[0];
  g_assert_cmpstr (run->missing, ==, NULL);
  check_equal (cabs (((ScReport *) run->reports->pdata[3])->backscatter), cabs (point->backscatter),
               "the saved run");

  gui_choose (gui_find_named ("first_kind"), "Backscatter, polar");
  wait_until (fabs (sc_plot_get_frame (plot)->x.to) < 60);
  gui_wait_for_rest ();
  ScPoint tip =
      sc_point_along ((ScPoint){ 0, 0 }, sc_point_from_degrees (30), cabs (point->backscatter));
  gui_click_at (plot, sc_frame_to_pixel (sc_plot_get_frame (plot), tip));
  gui_wait_for_rest ();
  check_equal (sc_sweep_get_value (gui_get_scene (), SC_SWEEP_DIRECTION), 30, "the clicked point");
  g_assert_true (sc_document_can_undo (window->document));
}

static void
click_result (guint run, guint index) {
  ScPlot *plot = wait_for_chart (20);
  const ScReport *point = get_sweep (run)->record.reports->pdata[index];
  gui_click_at (plot,
                sc_frame_to_pixel (sc_plot_get_frame (plot),
                                   (ScPoint){ point->scene->settings.k, point->nonzero_fraction }));
}

static void
test_result_files (void) {
  const char *fixture = g_test_get_filename (G_TEST_DIST, "fixtures", "format-1-results.csv", NULL);
  g_autofree char *text = NULL;
  g_assert_true (g_file_get_contents (fixture, &text, NULL, NULL));
  g_autofree char *far_from_its_scene = test_write_file ("moved.csv", text, -1);
  gui_load ("circle", "k=8");
  gui_open (far_from_its_scene);
  wait_until (sc_sweeper_get_sweeps (window->sweeper)->len == 2);
  click_result (1, 1);
  check_contains (gui_get_notice ("message"), "is missing");
  g_assert_cmpstr (gtk_stack_get_visible_child_name (window->pages), ==, "sweep");

  /* Each removal hands the keyboard to the next run. */
  GtkWidget *list = gui_find (NULL, SC_TYPE_SWEEP_LIST, NULL);
  gui_click (gui_find_label (list, get_sweep (0)->record.name));
  gui_keys ("x Escape");
  check_contains (get_sweep (0)->record.name, "format-1-results");
  gui_keys ("space x Return");
  g_assert_cmpstr (get_sweep (0)->record.name, ==, "x");
  gui_keys ("Tab space");
  wait_until (sc_sweeper_get_sweeps (window->sweeper)->len == 1);
  gui_keys ("space");
  wait_until (sc_sweeper_get_sweeps (window->sweeper)->len == 0);
  gui_find_label (NULL, "See How Compression Scales");

  gtk_widget_activate_action (gui_find_named ("open-results"), "sweep.open", "^aay",
                              (const char *[]){ fixture, NULL });
  wait_until (sc_sweeper_get_sweeps (window->sweeper)->len == 2);
  sc_window_tell (window, NULL, FALSE);
  click_result (1, 1);
  gui_wait_for_rest ();
  g_assert_cmpstr (gui_get_scene ()->title, ==, "Wedge and disc");
  check_equal (gui_get_state ()->result->report->k1, 8, "the sweep's");
  check_equal (gui_get_state ()->result->report->xi, 0.04, "the second run's");
}

int
main (int argc, char **argv) {
  gui_init (&argc, &argv);
  gui_add ("/sweep/stop-continue-and-pick", test_stop_continue_and_pick);
  gui_add ("/sweep/overlays", test_overlays);
  gui_add ("/sweep/remove-while-running", test_remove_while_running);
  gui_add ("/sweep/directions", test_directions);
  gui_add ("/sweep/result-files", test_result_files);
  gui_add ("/sweep/bad-range-then-close", test_bad_range_then_close);
  return gui_run ();
}
