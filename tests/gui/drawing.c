/* Drawing and editing in the field view. */
#include "gui/driver/driver.h"

#include "scene/plane.h"

/* Places are given in the view: (0, 0) is its middle, and 1 a tenth of its shorter side. */
#define AT(x, y) ((ScPoint){ x, y })

static ScPlot *plot;

static ScPoint
pixel_of (ScPoint place) {
  const ScFrame *frame = sc_plot_get_frame (plot);
  double unit = MIN (sc_frame_get_size (frame).x, sc_frame_get_size (frame).y) / 10;
  return sc_point_along (sc_frame_get_centre (frame), AT (place.x, -place.y), unit);
}

static void
check_near (ScPoint point, ScPoint place, const char *what) {
  ScPoint pixel = sc_frame_to_pixel (sc_plot_get_frame (plot), point);
  check_below (sc_point_distance (pixel, pixel_of (place)), 2.5, "pixels off: %s", what);
}

static const ScCurve *
get_obstacle (guint index) {
  if (index >= gui_get_scene ()->obstacles->len)
    g_error ("There is no obstacle %u.", index);
  return sc_scene_get_obstacle (gui_get_scene (), index);
}

static void
start_scene (void) {
  gui_keys ("ctrl+n");
  gui_set ("k=4");
  gui_wait_for_rest ();
  plot = gui_find_plot ("field");
}

static void
drag_without_release (ScPoint from, ScPoint to) {
  gui_press (plot, pixel_of (from));
  gui_move (plot, pixel_of (sc_point_between (from, to, 0.5)));
  gui_move (plot, pixel_of (to));
}

static void
drag (ScPoint from, ScPoint to) {
  drag_without_release (from, to);
  gui_release ();
}

static void
draw_circle (ScPoint centre, double radius) {
  gui_click (gui_find_named ("tool-circle"));
  drag (centre, AT (centre.x + radius, centre.y));
}

static void
click_out (const char *tool, const ScPoint *places, int count) {
  gui_click (gui_find_named (tool));
  for (int i = 0; i < count; i++)
    gui_click_at (plot, pixel_of (places[i]));
}

static void
remember (GPtrArray *history) {
  g_assert_false (g_ptr_array_find (history, gui_get_scene (), NULL));
  g_ptr_array_add (history, sc_ref (gui_get_scene ()));
}

static void
draw_three_shapes (GPtrArray *history) {
  draw_circle (AT (-2, 2), 1);
  remember (history);
  check_near (get_obstacle (0)->centre, AT (-2, 2), "the circle's centre");
  check_near (get_obstacle (0)->bounds.max, AT (-1, 3), "the circle's box");

  static const ScPoint corners[] = { { 1, 1 }, { 3, 1 }, { 3, 3 }, { 1, 3 }, { 1, 1 } };
  click_out ("tool-polygon", corners, G_N_ELEMENTS (corners));
  remember (history);
  check_equal (get_obstacle (1)->corner_count, 4, "the polygon");
  check_near (get_obstacle (1)->centroid, AT (2, 2), "the polygon");

  gui_click (gui_find_named ("tool-pen"));
  gui_press (plot, pixel_of (AT (1.2, -2)));
  for (int degrees = 20; degrees < 360; degrees += 20)
    gui_move (plot, pixel_of (sc_point_along (AT (0, -2), sc_point_from_degrees (degrees), 1.2)));
  gui_release ();
  remember (history);
  check_equal (get_obstacle (2)->shape, SC_SHAPE_SPLINE, "the stroke");
  check_near (get_obstacle (2)->centroid, AT (0, -2), "the stroke");
}

static void
edit_shapes (GPtrArray *history) {
  drag (AT (-2, 2), AT (-2.5, 1));
  remember (history);
  check_near (get_obstacle (0)->centre, AT (-2.5, 1), "the moved circle");

  gui_click_at (plot, pixel_of (AT (2, 2)));
  drag (AT (3, 1), AT (3.5, 0));
  remember (history);
  check_near (get_obstacle (1)->points[1], AT (3.5, 0), "the moved point");
  check_near (get_obstacle (1)->points[0], AT (1, 1), "its neighbour");

  gui_double_click_at (plot, pixel_of (AT (1, 3)));
  remember (history);
  check_equal (get_obstacle (1)->corner_count, 3, "one corner made smooth");

  drag_without_release (AT (0, -2), AT (2, -2.5));
  check_near (get_obstacle (2)->centroid, AT (2, -2.5), "under the pointer");
  gui_keys ("Escape");
  gui_release ();
  g_assert_true (gui_get_scene () == history->pdata[history->len - 1]);
}

/* GTK 4.8's file chooser leaks, where no suppression can tell it from the program. So under the
 * sanitizers the document gets its path without one. */
static void
save_as (const char *path) {
#ifdef __SANITIZE_ADDRESS__
  sc_document_mark_saved (window->document, NULL, path);
  gui_keys ("ctrl+s");
#else
  gui_keys ("ctrl+s");
  g_autoptr (GString) typed = g_string_new (path);
  g_string_replace (typed, ".scene.json", ".json", 1); /* as typing over the suggestion leaves it */
  gui_enter (gui_find_dialog (), typed->str);
#endif
}

static void
test_draw_edit_undo_save_reopen (void) {
  start_scene ();
  g_autoptr (GPtrArray) history = g_ptr_array_new_with_free_func (sc_unref);
  remember (history);
  draw_three_shapes (history);
  edit_shapes (history);
  for (guint i = history->len - 1; i-- > 0;) {
    gui_keys ("ctrl+z");
    g_assert_true (gui_get_scene () == history->pdata[i]);
  }
  for (guint i = 1; i < history->len; i++) {
    gui_keys ("ctrl+shift+z");
    g_assert_true (gui_get_scene () == history->pdata[i]);
  }
  gui_wait_for_rest ();
  g_autoptr (ScResult) drawn = sc_ref (gui_get_state ()->result);
  g_assert_true (gui_get_state ()->result_current && drawn->report->converged);

  g_autofree char *path = g_build_filename (test_get_folder (), "drawn.scene.json", NULL);
  save_as (path);
  wait_until (!sc_document_is_modified (window->document));
  g_assert_cmpstr (sc_document_get_path (window->document), ==, path);

  gui_close_window ();
  gui_open_window ();
  gui_load (path, "");
  g_assert_true (sc_scene_matches (gui_get_scene (), history->pdata[history->len - 1], NULL));
  check_same_result (gui_get_state ()->result, drawn, "the reopened scene");
}

static void
test_other_tools (void) {
  start_scene ();
  gui_click (gui_find_named ("tool-box"));
  drag (AT (-3, 1), AT (-1, 3));
  check_near (get_obstacle (0)->bounds.max, AT (-1, 3), "the box");
  gui_click (gui_find_named ("tool-ellipse"));
  drag (AT (0, 2), AT (3, 3));
  check_near (get_obstacle (1)->centre, AT (1.5, 2.5), "the ellipse");

  static const ScPoint points[] = { { -1, -1 }, { 2, -1 }, { 0, -3 } };
  click_out ("tool-spline", points, G_N_ELEMENTS (points));
  gui_keys ("Escape Return");
  check_equal (gui_get_scene ()->obstacles->len, 2, "an abandoned spline");
  click_out ("tool-spline", points, G_N_ELEMENTS (points));
  gui_keys ("Return");
  check_equal (get_obstacle (2)->corner_count, 0, "the spline");

  double area = get_obstacle (2)->area;
  gui_keys ("ctrl+d");
  check_below (fabs (get_obstacle (3)->area / area - 1), 1e-9, "the duplicate");
  gui_keys ("Delete");
  check_equal (gui_get_scene ()->obstacles->len, 3, "the duplicate deleted");
}

static void
test_sources_and_probes_are_dragged (void) {
  gui_load ("circle", "k=16");
  plot = gui_find_plot ("field");
  guint probe = gui_get_scene ()->probes->len;
  click_out ("tool-probe", &AT (3, -2), 1);
  gui_wait_for_rest ();
  g_autoptr (ScScene) before = sc_ref (gui_get_scene ());
  const ScFrame frame = *sc_plot_get_frame (plot);
  const ScPoint starts[] = { sc_scene_get_wave (before, 0)->position,
                             g_array_index (before->probes, ScPoint, probe) };
  const ScPoint ends[] = { { -3, 4 }, { 3, -4 } };
  for (int i = 0; i < 2; i++) {
    gui_press (plot, sc_frame_to_pixel (&frame, starts[i]));
    gui_move (plot, pixel_of (ends[i]));
    gui_release ();
  }
  gui_wait_for_rest ();
  const ScScene *solved = gui_get_state ()->result->scene;
  check_near (sc_scene_get_wave (solved, 0)->position, ends[0], "the source");
  check_near (g_array_index (solved->probes, ScPoint, probe), ends[1], "the probe");
  gui_keys ("ctrl+z ctrl+z");
  g_assert_true (gui_get_scene () == before);
}

static void
test_overlap_and_merge (void) {
  start_scene ();
  draw_circle (AT (-1, 0), 1.5);
  draw_circle (AT (1, 0), 1.5);
  gui_wait_for_rest ();
  const ScExploration *state = gui_get_state ();
  g_assert_false (state->result_current || state->image_current);
  check_contains (gui_get_notice ("doubt"), "overlap");
  const ScFault *fault = state->faults->pdata[0];
  ScPoint mark = g_array_index (fault->places, ScPoint, 0);
  check_near (mark, AT (0, copysign (sqrt (1.25), mark.y - get_obstacle (0)->centre.y)),
              "the mark");

  gui_click (gui_find_label (gui_find_named ("doubt"), "Merge"));
  wait_until (gui_get_scene ()->obstacles->len == 1);
  gui_wait_for_rest ();
  check_equal (get_obstacle (0)->corner_count, 2, "the union");
  g_assert_true (state->result_current && state->faults->len == 0);
  gui_keys ("ctrl+z");
  check_equal (gui_get_scene ()->obstacles->len, 2, "the merge undone");
}

int
main (int argc, char **argv) {
  gui_init (&argc, &argv);
  gui_add ("/drawing/draw-edit-undo-save-reopen", test_draw_edit_undo_save_reopen);
  gui_add ("/drawing/other-tools", test_other_tools);
  gui_add ("/drawing/sources-and-probes-are-dragged", test_sources_and_probes_are_dragged);
  gui_add ("/drawing/overlap-and-merge", test_overlap_and_merge);
  return gui_run ();
}
