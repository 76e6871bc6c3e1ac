/* The gallery, presenting, the keyboard's cursor, and what is remembered. */
#include "gui/driver/driver.h"

#include "app/card.h"
#include "formats/gallery.h"

#define STILL_TURNS 20

static const char *
get_page (void) {
  return gtk_stack_get_visible_child_name (window->pages);
}

static void
test_gallery (void) {
  gui_load ("square", "k=4");
  gui_keys ("alt+4 Down Up");
  for (const ScGalleryEntry *entry = sc_gallery_list (); entry->name != NULL; entry++) {
    g_autofree char *path = g_strdup_printf (SC_RESOURCE ("thumbnails/%s.jpg"), entry->name);
    if (!g_resources_get_info (path, 0, NULL, NULL, NULL)) {
      g_test_fail_printf ("%s has no thumbnail: run build-aux/thumbnails", entry->name);
      continue;
    }
    GtkWidget *tile = gui_find_named (entry->name);
    GtkPicture *picture = gui_find (tile, GTK_TYPE_PICTURE, NULL);
    g_assert_nonnull (gui_try_find_label (tile, entry->note));
    wait_until (gtk_picture_get_paintable (picture) != NULL);
  }
  gtk_widget_grab_focus (gui_find_named ("kite"));
  gui_keys ("Return");
  wait_until (g_str_equal (get_page (), "explore"));
  g_assert_cmpstr (gui_get_scene ()->title, ==, "Kite");
  g_assert_cmpstr (gui_get_notice ("message"), ==, sc_gallery_find ("kite")->note);
}

static int
get_pinned_row (void) {
  gui_wait_for_rest ();
  g_autoptr (ScSubject) subject = sc_card_new_subject (gui_find (NULL, SC_TYPE_CARD, "field"));
  return subject->pinned != NULL ? subject->pinned->row : -1;
}

static void
test_presenting (void) {
  /* There is no window manager to fill the screen. */
  gui_resize (1440, 900);
  gui_load ("kite", "k=4");
  ScPlot *plot = gui_find_plot ("sparsity");
  gui_keys ("F5");
  gui_wait_for_rest ();
  ScStyle style = sc_plot_get_style (plot);
  check_between (style.density, 1.25, 2, "magnified");
  g_assert_true (style.heavy);
  g_assert_null (gui_try_find (NULL, GTK_TYPE_WIDGET, "export"));

  /* The pointer still lands where it points. */
  gui_click_at (plot, sc_frame_to_pixel (sc_plot_get_frame (plot), (ScPoint){ 10, 30.5 }));

  check_equal (get_pinned_row (), 30, "clicked");

  gui_keys ("ctrl+minus");
  gui_wait_for_rest ();
  check_equal (sc_plot_get_style (plot).density, style.density - 0.125, "one step smaller");
  g_assert_false (sc_plot_is_zoomed (plot));

  /* The first Escape is the pin's. */
  gui_keys ("Escape");
  check_equal (get_pinned_row (), -1, "unpinned");
  g_assert_true (sc_plot_get_style (plot).heavy);
  gui_keys ("Escape");
  gui_wait_for_rest ();
  g_assert_false (sc_plot_get_style (plot).heavy);
  check_equal (sc_plot_get_style (plot).density, 1, "afterwards");
}

static void
test_cursor (void) {
  gui_load ("kite", "k=4");
  ScPlot *plot = gui_find_plot ("correlation");
  double size = gui_get_state ()->result->mesh->size;
  gtk_widget_grab_focus (GTK_WIDGET (plot));
  gui_keys ("Down shift+Down shift+Down Return");

  check_between (get_pinned_row (), 0.7 * size - 2, 0.7 * size + 2,
                 "two long steps from the middle");

  gui_keys ("Escape plus plus");
  gui_wait_for_rest ();
  g_assert_true (sc_plot_is_zoomed (plot));
  double left = sc_plot_get_frame (plot)->x.from;
  gui_keys ("shift+Left shift+Left shift+Left shift+Left shift+Left shift+Left");
  gui_wait_for_rest ();
  check_below (sc_plot_get_frame (plot)->x.from, left - 1, "pushed against the edge");
  gui_keys ("0 Escape");
  g_assert_false (sc_plot_is_zoomed (plot));
  g_assert_true (isnan (sc_plot_get_pointer (plot).x));
}

/* A window that redraws itself for ever has a frame in any few turns of the main loop. */
static gboolean
is_still (void) {
  GdkFrameClock *clock = gtk_widget_get_frame_clock (GTK_WIDGET (window));
  gint64 frames = gdk_frame_clock_get_frame_counter (clock);
  for (int turn = 0; turn < STILL_TURNS; turn++)
    g_main_context_iteration (NULL, TRUE);
  return gdk_frame_clock_get_frame_counter (clock) == frames;
}

static void
test_every_page_comes_to_rest (void) {
  g_autoptr (GtkSelectionModel) pages = gtk_stack_get_pages (window->pages);

  gui_load ("kite", "k=4");
  for (int presenting = 0; presenting <= 1; presenting++) {
    for (guint i = 0; i < g_list_model_get_n_items (G_LIST_MODEL (pages)); i++) {
      gtk_selection_model_select_item (pages, i, TRUE);
      gui_wait_for_rest ();
      wait_until (is_still ());
    }
    g_action_group_activate_action (G_ACTION_GROUP (window), "present", NULL);
  }

  gui_keys ("alt+1");
  gui_click (gui_find_named ("play"));
  ScPlot *field = gui_find_plot ("field");
  guint first = gui_look_at (field).hash;
  wait_until (gui_look_at (field).hash != first);
  gui_keys ("alt+2");
  wait_until (is_still ());
}

static double
get_field_share (void) {
  GtkWidget *paned = gui_find_named ("field-width");
  return (double) gtk_paned_get_position (GTK_PANED (paned)) / gtk_widget_get_width (paned);
}

/* Last, since later windows are changed by it. */
static void
test_remembered (void) {
  gui_keys ("F9");
  gui_resize (1100, 720);
  wait_until (ABS (gtk_widget_get_width (GTK_WIDGET (window)) - 1100) < 20);
  gui_wait_for_frame ();
  GtkWidget *paned = gui_find_named ("field-width");
  gtk_paned_set_position (GTK_PANED (paned), (int) (0.6 * gtk_widget_get_width (paned)));
  int width = gtk_widget_get_width (GTK_WIDGET (window));
  gui_close_window ();
  gui_open_window ();
  gui_wait_for_frame ();
  check_equal (gtk_widget_get_width (GTK_WIDGET (window)), width, "the window's width");
  g_assert_null (gui_try_find (NULL, GTK_TYPE_WIDGET, "obstacles"));
  check_between (get_field_share (), 0.595, 0.605, "the divider");
  gui_keys ("F9");
  gui_wait_for_frame ();
  check_between (get_field_share (), 0.595, 0.605, "in less room");
}

static void
test_dark_style (void) {
  GActionGroup *application = G_ACTION_GROUP (gtk_window_get_application (GTK_WINDOW (window)));
  g_action_group_activate_action (application, "color-scheme", g_variant_new_string ("force-dark"));
  g_assert_true (sc_plot_get_style (gui_find_plot ("field")).dark);
  g_action_group_activate_action (application, "color-scheme", g_variant_new_string ("default"));
  g_assert_false (sc_plot_get_style (gui_find_plot ("field")).dark);
}

static void
test_about (void) {
  g_action_group_activate_action (G_ACTION_GROUP (window), "about", NULL);
  GtkWindow *about = gui_find_dialog ();
  check_contains (adw_about_window_get_comments (ADW_ABOUT_WINDOW (about)), "Huybrechs");
  gtk_window_destroy (about);
}

static void
test_mistyped_example (void) {
  GtkApplication *application = gtk_window_get_application (GTK_WINDOW (window));
  g_autoptr (GFile) file = g_file_new_for_commandline_arg ("three-elipses");
  g_signal_emit_by_name (application, "open", &file, 1, "");
  ScWindow *other = gtk_application_get_windows (application)->data;
  if (other == window)
    other = gtk_application_get_windows (application)->next->data;
  wait_until (sc_notice_get_text (other->notice) != NULL);
  check_contains (sc_notice_get_text (other->notice), "Did you mean “three-ellipses”?");
  gtk_window_destroy (GTK_WINDOW (other));
}

int
main (int argc, char **argv) {
  gui_init (&argc, &argv);
  gui_add ("/desktop/gallery", test_gallery);
  gui_add ("/desktop/presenting", test_presenting);
  gui_add ("/desktop/cursor", test_cursor);
  gui_add ("/desktop/dark-style", test_dark_style);
  gui_add ("/desktop/about", test_about);
  gui_add ("/desktop/mistyped-example", test_mistyped_example);

  gui_add ("/desktop/every-page-comes-to-rest", test_every_page_comes_to_rest);
  gui_add ("/desktop/remembered", test_remembered);
  return gui_run ();
}
