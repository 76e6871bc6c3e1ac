/* Linked inspection, zooming, the moving field and figures, in the real window. */
#include "gui/driver/driver.h"

#include "app/card.h"
#include "plot/row-view.h"

static void
load_circle (void) {
  g_autofree char *path = test_write_file ("circle.scene.json",
                                           "{\"format\": 1, \"k\": 48, \"obstacles\": [" UNIT_CIRCLE
                                           "], \"waves\": [" PLANE_WAVE "]}",
                                           -1);
  gui_load (path, "degree=1 unknowns-per-k=5");
}

static ScInspection *
dup_pinned (void) {
  g_autoptr (ScSubject) subject = sc_card_new_subject (gui_find (NULL, SC_TYPE_CARD, "field"));
  return sc_ref (subject->pinned);
}

static int
get_pinned_row (void) {
  g_autoptr (ScInspection) pinned = dup_pinned ();
  return pinned != NULL ? pinned->row : -1;
}

static void
test_pin_and_walk (void) {
  load_circle ();
  const ScResult *result = gui_get_state ()->result;
  ScPlot *plot = gui_find_plot ("sparsity");
  ScPoint pixel = sc_frame_to_pixel (sc_plot_get_frame (plot), (ScPoint){ 100, 20.5 });
  gui_move (plot, pixel);
  wait_until (sc_frame_get_size (sc_plot_get_frame (gui_find_plot ("row"))).x > 0);
  check_equal (get_pinned_row (), -1, "while only pointing");

  gui_click_at (plot, pixel);
  wait_until (get_pinned_row () >= 0);
  g_autoptr (ScInspection) pinned = dup_pinned ();
  check_between (pinned->row, 19, 21, "clicked");
  if (check_equal (pinned->rays->len, 1, "a shadow row"))
    check_below (
        fabs (g_array_index (pinned->rays, ScRay, 0).place.parameter - (0.5 - pinned->row / 240.0)),
        0.01, "its ray");

  gui_keys ("Down Down");
  wait_until (get_pinned_row () == pinned->row + 2);
  gui_keys ("Escape");
  wait_until (get_pinned_row () == -1);

  ScPlot *field = gui_find_plot ("field");
  gui_click_at (field, sc_frame_to_pixel (sc_plot_get_frame (field), (ScPoint){ 0, 1 }));
  wait_until (get_pinned_row () >= 0);
  check_between (get_pinned_row (), 59, 61, "the top of the circle");
  g_assert_true (gui_get_state ()->result == result);
}

static void
test_drag_threshold (void) {
  load_circle ();
  ScPlot *matrix = gui_find_plot ("correlation"), *row = gui_find_plot ("row");
  gui_click_at (matrix, sc_frame_get_centre (sc_plot_get_frame (matrix)));
  wait_until (sc_frame_get_size (sc_plot_get_frame (row)).x > 0);
  ScFrame frame =
      sc_row_view_get_threshold_frame (sc_plot_get_frame (row), gui_get_state ()->result->mesh);
  gui_press (row, sc_frame_to_pixel (&frame, (ScPoint){ 60, 0.01 }));
  gui_move (row, sc_frame_to_pixel (&frame, (ScPoint){ 60, 0.1 }));
  gui_release ();
  gui_wait_for_rest ();
  check_between (gui_get_state ()->result->xi, 0.08, 0.125, "dragged to 0.1");
  gui_keys ("ctrl+z");
  check_equal (gui_get_scene ()->settings.xi, 0.01, "undone");
}

static void
test_matrices_zoom_together (void) {
  load_circle ();
  ScPlot *plot = gui_find_plot ("correlation"), *twin = gui_find_plot ("sparsity");
  ScPoint pixel = sc_frame_to_pixel (sc_plot_get_frame (plot), (ScPoint){ 60, 180 });
  gui_click_at (plot, pixel);
  gui_keys ("plus plus plus plus plus plus plus plus");
  gui_wait_for_rest ();
  const ScFrame *frame = sc_plot_get_frame (twin);
  check_between (frame->x.to - frame->x.from, 9, 10, "240 / 1.5^8 columns");
  check_equal (frame->y.from, sc_plot_get_frame (plot)->y.from, "the same rows");
  check_below (
      sc_point_distance (sc_frame_to_value (sc_plot_get_frame (plot), pixel), (ScPoint){ 60, 180 }),
      1.5, "under the pointer");
  gui_click (gui_find (gui_find (NULL, SC_TYPE_CARD, "sparsity"), GTK_TYPE_BUTTON, "fit"));
  gui_wait_for_rest ();
  check_equal (sc_plot_get_frame (plot)->x.to, 240, "fitted");
}

static guint
look_after_a_frame (ScPlot *plot) {
  gui_wait_for_frame ();
  return gui_look_at (plot).hash;
}

static void
test_fields (void) {
  load_circle ();
  ScPlot *plot = gui_find_plot ("field");
  double total = gui_get_state ()->image->range;
  gui_choose (gui_find_named ("which"), "Compressed minus dense");
  wait_until (gui_get_state ()->image->source == SC_FIELD_DIFFERENCE);
  check_between (gui_get_state ()->image->range / total, 1e-4, 0.05, "the difference");
  gui_choose (gui_find_named ("which"), "Incident field");
  wait_until (gui_get_state ()->image->part == SC_FIELD_INCIDENT);
  gui_wait_for_rest ();
  check_between (cabsf (gui_get_state ()->image->values[77]), 0.9999, 1.0001, "a plane wave");

  const ScFieldImage *image = gui_get_state ()->image;
  guint still = gui_look_at (plot).hash;
  gui_click (gui_find_named ("play"));
  wait_until (look_after_a_frame (plot) != still);
  g_assert_true (gui_get_state ()->image == image);
  gui_click (gui_find_named ("play"));
}

static void
test_further_plots (void) {
  static const char *const names[] = { "Density", "Far field", "Eigenvalues" };
  load_circle ();
  ScPlot *plot = gui_find_plot ("errors");
  for (size_t i = 0; i < G_N_ELEMENTS (names); i++) {
    guint before = gui_look_at (plot).hash;
    gui_choose (gui_find_named ("survey_kind"), names[i]);
    wait_until (sc_plot_is_painted (plot) && sc_frame_get_size (sc_plot_get_frame (plot)).x > 0);
    g_assert_cmpuint (gui_look_at (plot).hash, !=, before);
  }
}

static void
test_copy_figure (void) {
  load_circle ();
  gui_choose (gui_find_named ("export"), "Figure…");
  GtkWindow *dialog = gui_find_dialog ();
  GtkWidget *copy = gui_find (dialog, GTK_TYPE_BUTTON, "copy");
  gtk_spin_button_set_value (gui_find (dialog, GTK_TYPE_SPIN_BUTTON, "width"), 500);
  wait_until (gtk_widget_get_sensitive (copy));
  gui_click (copy);
  g_auto (GValue) value = G_VALUE_INIT;
  g_value_init (&value, GDK_TYPE_TEXTURE);
  g_assert_true (gdk_content_provider_get_value (
      gdk_clipboard_get_content (gtk_widget_get_clipboard (copy)), &value, NULL));
  check_equal (gdk_texture_get_width (g_value_get_object (&value)), 500, "on the clipboard");
  size_t count = 500 * (size_t) gdk_texture_get_height (g_value_get_object (&value)),
         transparent = 0;
  g_autofree guint32 *pixels = g_new0 (guint32, count);
  gdk_texture_download (g_value_get_object (&value), (guchar *) pixels, 500 * sizeof *pixels);
  for (size_t i = 0; i < count; i++)
    transparent += pixels[i] >> 24 != 0xff;
  check_equal (transparent, 0, "pixels of the figure");
  gui_keys ("Escape");
  wait_until (gui_try_find_dialog () == NULL);
}

static void
test_import_preview (void) {
  load_circle ();
  g_autofree char *path = test_write_file ("wedge.csv", "x,y\n0,0\n40,0\n0,30\n", -1);
  sc_window_open_chosen (window, path);
  GtkWindow *dialog = gui_find_dialog ();
  GtkWidget *add = gui_find (dialog, GTK_TYPE_BUTTON, "add");
  gui_fill (dialog, "2");
  wait_until (gtk_widget_is_sensitive (add));
  check_equal (gui_get_scene ()->obstacles->len, 1, "before the choice");
  gui_click (add);
  wait_until (gui_get_scene ()->obstacles->len == 2);
  check_between (sc_scene_get_obstacle (gui_get_scene (), 1)->area, 1.5 - 1e-9, 1.5 + 1e-9,
                 "sides 2 and 1.5");
  gui_wait_for_rest ();
  g_assert_true (gui_get_state ()->result_current);
  sc_document_undo (window->document);
  check_equal (gui_get_scene ()->obstacles->len, 1, "one step of undo");
}

int
main (int argc, char **argv) {
  gui_init (&argc, &argv);
  gui_add ("/linked/pin-and-walk", test_pin_and_walk);
  gui_add ("/linked/drag-threshold", test_drag_threshold);
  gui_add ("/linked/matrices-zoom-together", test_matrices_zoom_together);
  gui_add ("/linked/fields", test_fields);
  gui_add ("/linked/further-plots", test_further_plots);
  gui_add ("/linked/copy-figure", test_copy_figure);
  gui_add ("/linked/import-preview", test_import_preview);
  return gui_run ();
}
