/* The Explore page: its controls, and the four views that follow them. */
#include "gui/driver/driver.h"

#include "study/plan.h"

static const char *const cards[] = { "field", "correlation", "sparsity", "errors" };

static const ScReport *
get_settled_report (void) {
  gui_wait_for_rest ();
  if (!gui_get_state ()->result_current)
    g_error ("The scene is not solved: %s", gui_get_state ()->problem);
  return gui_get_state ()->result->report;
}

static const char *
get_box_text (const char *row) {
  return gtk_editable_get_text (gui_find (gui_find_named (row), GTK_TYPE_ENTRY, NULL));
}

static void
add_dense_seconds (ScExplorer *explorer, double *seconds) {
  const ScExploration *state = sc_explorer_get (explorer);
  const ScReport *report = state->result->report;
  if (state->result_current)
    *seconds += report->seconds[SC_PHASE_ASSEMBLY] + report->seconds[SC_PHASE_FACTORIZATION];
}

static void
check_slider (const char *name) {
  gui_load ("two-circles", "k=24");
  const ScSetting *setting = sc_setting_find (name);
  g_autoptr (ScScene) before = sc_ref (gui_get_scene ());
  guint sparsity = gui_look_at (gui_find_plot ("sparsity")).hash;
  GtkWidget *slider = gui_find (gui_find_named (name), GTK_TYPE_SCALE, NULL);
  gui_reveal (slider);
  ScPoint pixel = gui_locate_knob (slider);

  gui_press (slider, pixel);
  double dense_seconds = 0, value = sc_settings_get (&before->settings, setting);
  gulong watch = 0;
  for (int step = 0; step < 3; step++) {
    pixel.x += 0.08 * gtk_widget_get_width (slider);
    gui_move (slider, pixel);
    wait_until (sc_settings_get (&gui_get_scene ()->settings, setting) > value);
    value = sc_settings_get (&gui_get_scene ()->settings, setting);
    if (watch == 0)
      watch = g_signal_connect (window->explorer, "changed", G_CALLBACK (add_dense_seconds),
                                &dense_seconds);
    /* The solution follows while the button is still down. */
    check_equal (sc_settings_get (&get_settled_report ()->scene->settings, setting), value, "%s",
                 name);
  }
  gui_release ();
  gui_wait_for_rest ();
  g_signal_handler_disconnect (window->explorer, watch);
  check_equal (dense_seconds, 0, "%s", name);

  const ScExploration *state = gui_get_state ();
  g_assert_true (state->image_current && state->image_sharp && state->matrices_current);
  g_assert_true (state->survey_current && state->survey_reports->len == state->survey->points->len);
  for (size_t i = 0; i < G_N_ELEMENTS (cards); i++)
    check_between (gui_look_at (gui_find_plot (cards[i])).colours, 20, INFINITY, "%s", cards[i]);
  g_assert_cmpuint (gui_look_at (gui_find_plot ("sparsity")).hash, !=, sparsity);

  gui_keys ("ctrl+z");
  g_assert_true (gui_get_scene () == before);
  gui_wait_for_rest ();
  g_assert_cmpuint (gui_look_at (gui_find_plot ("sparsity")).hash, ==, sparsity);
}

static void
test_xi_slider (void) {
  check_slider ("xi");
}

static void
test_width_slider (void) {
  check_slider ("T");
}

static void
test_typing (void) {
  gui_load ("circle", "k=16");
  gui_enter (gui_find_named ("k"), "20");
  gui_enter (gui_find_named ("xi"), "2.5%");
  gui_fill (gui_find_named ("T"), "0.05");
  gui_keys ("Tab");
  const ScReport *report = get_settled_report ();
  check_equal (report->scene->settings.k, 20, "Enter");
  check_equal (report->xi, 0.025, "a percentage");
  check_equal (report->T, 0.05, "leaving the box");
  check_contains (gtk_label_get_text (gui_find_named ("figures")), "120 unknowns");
}

static void
test_folded_settings (void) {
  gui_load ("circle", "k=12 ppw=7");
  gui_click (gui_find_label (gui_find_named ("more"), "Discretization and solver"));
  g_assert_cmpstr (get_box_text ("ppw"), ==, "7");
  gui_enter (gui_find_named ("ppw"), "9");
  gui_choose (gui_find (gui_find_named ("storage"), GTK_TYPE_DROP_DOWN, NULL), "Tiles");
  check_equal (sc_settings_get (&get_settled_report ()->scene->settings, sc_setting_find ("ppw")),
               9, "as typed");
  g_assert_true (get_settled_report ()->tiled);
}

static void
test_waves (void) {
  gui_load ("circle", "k=16");
  gui_choose (gui_find_named ("add-wave"), "Plane Wave");
  gui_enter (gui_find_named ("Direction, °"), "-30");
  gui_choose (gui_find_named ("add-wave"), "Point Source");
  gui_enter (gui_find_named ("x"), "-2");
  gui_enter (gui_find_named ("Amplitude"), "0.5");
  const ScScene *solved = get_settled_report ()->scene;
  if (!check_equal (solved->waves->len, 3, "two added"))
    return;
  check_equal (sc_scene_get_wave (solved, 1)->direction_deg, -30, "the plane wave");
  check_equal (sc_scene_get_wave (solved, 2)->position.x, -2, "the source");
  check_equal (sc_scene_get_wave (solved, 2)->amplitude, 0.5, "the source");

  GtkListBox *rows = gui_find (gui_find_named ("waves"), GTK_TYPE_LIST_BOX, NULL);
  gui_click (gtk_list_box_get_row_at_index (rows, 0));
  gui_click (gui_find_named ("remove"));
  solved = get_settled_report ()->scene;
  check_equal (solved->waves->len, 2, "one removed");
  check_equal (sc_scene_get_wave (solved, 0)->direction_deg, -30, "the first that is left");
}

static void
check_refusal (const ScScene *kept, const char *part) {
  wait_until (gui_get_notice ("message") != NULL);
  check_contains (gui_get_notice ("message"), part);
  g_assert_true (gui_get_scene () == kept);
  check_equal (get_settled_report ()->scene->settings.k, 16, "%s", part);
  g_assert_true (gui_get_state ()->image_current);
  g_assert_cmpstr (get_box_text ("k"), ==, "16");
  g_assert_false (sc_document_can_redo (window->document));
  gui_click (gui_find (gui_find_named ("message"), GTK_TYPE_BUTTON, NULL));
  g_assert_null (gui_get_notice ("message"));
}

static void
test_bad_input (void) {
  g_autofree char *broken = test_write_file ("broken.scene.json", "{\"format\": 1,\n\"k\": }", -1);
  g_autofree char *huge = test_write_file (
      "huge.scene.json",
      "{\"format\": 1, \"k\": 1e8, \"obstacles\": [" UNIT_CIRCLE "], \"waves\": []}", -1);
  gui_load ("circle", "k=16");
  g_autoptr (ScScene) good = sc_ref (gui_get_scene ());
  gui_open (broken);
  check_refusal (good, "line 2");
  gui_open (huge);
  check_refusal (good, "huge.scene.json");
  gui_enter (gui_find_named ("k"), "0");
  check_refusal (good, "k: ");
  gui_enter (gui_find_named ("k"), "1e8");
  check_refusal (good, "unknowns");
}

static void
test_visibility_widens_windows (void) {
  gui_load ("circle", "k=20");
  GtkWidget *placement = gui_find (gui_find_named ("placement"), GTK_TYPE_DROP_DOWN, NULL);
  gui_choose (placement, "Visibility");
  check_between (get_settled_report ()->T, 0.05, 0.25, "visibility");
  check_equal (g_ascii_strtod (get_box_text ("T"), NULL), get_settled_report ()->T, "the box");
  gui_choose (placement, "Correlations");
  check_equal (get_settled_report ()->T, 0.02, "and back");

  gui_enter (gui_find_named ("T"), "0.02");
  gui_choose (placement, "Visibility");
  check_equal (get_settled_report ()->placement, SC_PLACEMENT_VISIBILITY, "the menu");
  check_equal (get_settled_report ()->T, 0.02, "the user's own");
}

/* The largest budget under which a comparison does not count as cheap. */
static double
find_tight_budget (const ScScene *scene) {
  g_autoptr (ScScene) tight = sc_scene_copy (scene);
  for (tight->settings.max_memory = 1e9; sc_plan_comparison_is_cheap (tight);)
    tight->settings.max_memory *= 0.99;
  return tight->settings.max_memory;
}

static void
test_comparison_is_offered (void) {
  gui_load ("circle", "placement=visibility k=100");
  g_assert_null (gui_try_find (NULL, GTK_TYPE_BUTTON, "compare-offer"));
  double expected = get_settled_report ()->density_error;
  g_autofree char *budget =
      g_strdup_printf ("max-memory=%.0f", find_tight_budget (gui_get_scene ()));
  gui_set (budget);
  g_assert_true (isnan (get_settled_report ()->density_error));
  GtkButton *offer = gui_find_named ("compare-offer");
  check_contains (gtk_button_get_label (offer), "≈");
  gui_click (offer);
  check_equal (get_settled_report ()->density_error, expected, "after the click");
  g_assert_null (gui_try_find (NULL, GTK_TYPE_BUTTON, "compare-offer"));
}

/* The mesh is hopelessly coarse, and the budget leaves GMRES too few vectors. */
static void
test_no_field_without_convergence (void) {
  gui_load ("square", "k=8");
  g_assert_nonnull (gui_get_state ()->image);
  gui_set ("unknowns-per-k=3e-4 k=1e6 preconditioner=none max-memory=6M");
  g_assert_false (get_settled_report ()->converged);
  g_assert_null (gui_get_state ()->image);
  check_contains (gui_get_notice ("doubt"), "did not converge");
}

static void
test_tuning_map (void) {
  gui_load ("circle", "k=12");
  gui_choose (gui_find_named ("survey_kind"), "Map over ξ and T");
  gui_wait_for_rest ();
  ScPlot *map = gui_find_plot ("errors");
  gui_click_at (map, sc_frame_to_pixel (sc_plot_get_frame (map), (ScPoint){ 0.001, 0.079 }));
  check_equal (get_settled_report ()->xi, 0.001, "the cell's ξ");
  check_equal (get_settled_report ()->T, 0.0791, "the cell's T");
  g_assert_true (gui_get_state ()->survey_current);
}

int
main (int argc, char **argv) {
  gui_init (&argc, &argv);
  gui_add ("/explore/xi-slider", test_xi_slider);
  gui_add ("/explore/width-slider", test_width_slider);
  gui_add ("/explore/typing", test_typing);
  gui_add ("/explore/folded-settings", test_folded_settings);
  gui_add ("/explore/waves", test_waves);
  gui_add ("/explore/bad-input", test_bad_input);
  gui_add ("/explore/visibility-widens-windows", test_visibility_widens_windows);
  gui_add ("/explore/comparison-is-offered", test_comparison_is_offered);
  gui_add ("/explore/no-field-without-convergence", test_no_field_without_convergence);
  gui_add ("/explore/tuning-map", test_tuning_map);
  return gui_run ();
}
