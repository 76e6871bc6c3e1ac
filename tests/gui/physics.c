/* Hard obstacles and beams in the window, and editing without a pointer. */
#include "gui/driver/driver.h"

#include "plot/wave-marker.h"
#include "scene/plane.h"

static ScPlot *plot;

static void
load_circle (const char *options) {
  g_autofree char *path = test_write_file ("circle.scene.json",
                                           "{\"format\": 1, \"k\": 1, \"obstacles\": [" UNIT_CIRCLE
                                           "], \"waves\": [" PLANE_WAVE "]}",
                                           -1);
  gui_load (path, options);
  plot = gui_find_plot ("field");
}

static const ScCurve *
get_obstacle (guint index) {
  return sc_scene_get_obstacle (gui_get_scene (), index);
}

static ScWaveMarker
locate (guint wave) {
  return sc_wave_marker_locate (sc_plot_get_frame (plot),
                                sc_scene_get_wave (gui_get_scene (), wave));
}

static void
drag (ScPoint from, ScPoint to) {
  gui_press (plot, from);
  gui_move (plot, sc_point_between (from, to, 0.5));
  gui_move (plot, to);
  gui_release ();
}

static void
check_solved_afresh (const char *what) {
  gui_wait_for_rest ();
  g_assert_true (gui_get_state ()->result_current);
  g_autoptr (ScResult) fresh = test_solve (NULL, gui_get_scene ());
  check_below (sc_vector_relative_distance (gui_get_state ()->result->density, fresh->density),
               1e-3, "%s", what);
}

static void
test_a_beam_is_dragged_onto_a_hard_obstacle (void) {
  load_circle ("k=8 degree=1 xi=0.001");
  gui_click (gui_find_named ("condition"));
  check_equal (get_obstacle (0)->condition, SC_BOUNDARY_HARD, "after the button");
  check_equal (gui_get_scene ()->settings.degree, 3, "raised with it");
  gui_choose (gui_find_named ("add-wave"), "Gaussian Beam");
  gui_wait_for_rest ();

  ScPoint place =
      sc_point_along (sc_frame_get_centre (sc_plot_get_frame (plot)), (ScPoint){ -60, -20 }, 1);
  drag (locate (1).tail, place);
  check_below (sc_point_distance (locate (1).tail, place), 2.5, "its position");
  drag (locate (1).head, sc_point_along (place, (ScPoint){ 60, 60 }, 1));
  check_between (sc_scene_get_wave (gui_get_scene (), 1)->direction_deg, -47, -43, "its direction");
  ScPoint end = sc_point_along (place, (ScPoint){ 30, -30 }, 1);
  drag (locate (1).waist[0], end);
  check_below (sc_point_distance (locate (1).waist[0], end), 4, "its waist");
  check_below (sc_point_distance (locate (1).tail, place), 2.5, "it has stayed");
  gui_enter (gui_find (gui_find_named ("waves"), GTK_TYPE_ENTRY, "Waist"), "0,25");
  check_equal (sc_scene_get_wave (gui_get_scene (), 1)->waist, 0.25, "as typed");
  check_solved_afresh ("a hard circle under a beam");
}

static void
test_keys_alone (void) {
  load_circle ("k=2");
  gtk_widget_grab_focus (GTK_WIDGET (plot));
  gui_keys ("n h shift+w shift+w Right");
  check_equal (get_obstacle (0)->condition, SC_BOUNDARY_HARD, "H");
  check_below (fabs (get_obstacle (0)->radii.x - 1 / 1.21), 1e-12, "shrunk twice");
  check_between (get_obstacle (0)->centre.x, 1e-3, 0.02, "moved right");

  gui_keys ("n t t shift+t Up");
  check_equal (sc_scene_get_wave (gui_get_scene (), 0)->direction_deg, 6, "the wave, turned");

  gui_keys ("p Return");
  if (!check_equal (gui_get_scene ()->obstacles->len, 2, "a stamped polygon"))
    return;
  check_equal (get_obstacle (1)->condition, SC_BOUNDARY_HARD, "like the other");
  g_autoptr (ScCurve) stamped = sc_ref (get_obstacle (1));
  gui_keys ("k k i");
  ScPoint middle = sc_point_between (stamped->points[1], stamped->points[2], 0.5);
  check_below (sc_point_distance (get_obstacle (1)->points[2], middle), 1e-6, "the new point");
  gui_keys ("Up o");
  check_between (get_obstacle (1)->points[2].y - middle.y, 1e-3, 0.02, "moved up");
  check_equal (get_obstacle (1)->corner_count, 5, "and made smooth");

  guint probes = gui_get_scene ()->probes->len;
  gui_keys ("r Return");
  check_equal (gui_get_scene ()->probes->len, probes + 1, "a probe");
  check_solved_afresh ("after the keys");
}

/* k·a is the first zero of J_0. */
static void
test_a_resonance_offers_the_combined_field (void) {
  gui_load ("circle", "k=4.809651 placement=none");
  check_contains (gui_get_notice ("doubt"), "resonance");
  gui_click (gui_find_label (gui_find_named ("doubt"), "Use the Combined Field"));
  check_equal (gui_get_scene ()->settings.formulation, SC_FORMULATION_COMBINED, "after the button");
  check_solved_afresh ("the combined field");
  g_assert_null (gui_get_notice ("doubt"));
}

int
main (int argc, char **argv) {
  gui_init (&argc, &argv);
  gui_add ("/physics/a-beam-is-dragged-onto-a-hard-obstacle",
           test_a_beam_is_dragged_onto_a_hard_obstacle);
  gui_add ("/physics/a-resonance-offers-the-combined-field",
           test_a_resonance_offers_the_combined_field);
  gui_add ("/physics/keys-alone", test_keys_alone);
  return gui_run ();
}
