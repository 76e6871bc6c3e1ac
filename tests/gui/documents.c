/* Never losing work: the question before discarding, a failed save, and a crash. */
#include "gui/driver/driver.h"

#include "app/edits.h"

#include <glib/gstdio.h>

#define SCENE                                                                                      \
  "{\"format\": 1, \"k\": 4, \"mine\": [1], \"obstacles\": [" UNIT_CIRCLE                          \
  "], \"waves\": [" PLANE_WAVE "]}"

static void
open_and_edit (const char *path) {
  gui_load (path, "");
  gui_enter (gui_find_named ("k"), "5");
  check_contains (gtk_window_get_title (GTK_WINDOW (window)), "•");
}

static void
answer (const char *label) {
  gui_click (gui_find_label (gui_find_dialog (), label));
  wait_until (gui_try_find_dialog () == NULL);
}

static double
read_k (const char *path) {
  g_autoptr (ScScene) scene = sc_scene_load (path, NULL);
  return scene != NULL ? scene->settings.k : NAN;
}

static void
test_cancel_and_discard (void) {
  g_autofree char *path = test_write_file ("a.scene.json", SCENE, -1);
  open_and_edit (path);
  gui_keys ("ctrl+w");
  answer ("Cancel");
  gui_keys ("ctrl+n");
  answer ("Cancel");
  check_equal (gui_get_scene ()->settings.k, 5, "after Cancel");
  gui_keys ("ctrl+n");
  answer ("Discard");
  check_equal (gui_get_scene ()->obstacles->len, 0, "the new scene");
  check_equal (read_k (path), 4, "the file");
}

static void
test_save_on_closing (void) {
  g_autofree char *path = test_write_file ("b.scene.json", SCENE, -1), *text = NULL;
  open_and_edit (path);
  gui_keys ("ctrl+w");
  answer ("Save");
  wait_until (window == NULL);
  check_equal (read_k (path), 5, "the file");
  g_file_get_contents (path, &text, NULL, NULL);
  check_contains (text, "\"mine\"");
  g_autoptr (ScRecovery) orphan = sc_recovery_find_orphan ();
  g_assert_null (orphan);
}

static void
test_failed_save_keeps_the_window (void) {
  g_autofree char *folder = g_build_filename (test_get_folder (), "gone", NULL);
  g_mkdir (folder, 0700);
  g_autofree char *path = test_write_file ("gone/c.scene.json", SCENE, -1);
  open_and_edit (path);
  g_assert_true (g_remove (path) == 0 && g_rmdir (folder) == 0);
  gui_keys ("ctrl+w");
  answer ("Save");
  wait_until (!window->saving);
  check_contains (gui_get_notice ("message"), "c.scene.json");
  g_assert_true (sc_document_is_modified (window->document));
}

/* Otherwise the script's next "open" would wait for an answer. */
static void
test_refused_setting_is_no_change (void) {
  g_autofree char *path = test_write_file ("d.scene.json", SCENE, -1);
  gui_load (path, "");
  gui_set ("k=1e8");
  gui_wait_for_rest ();
  check_equal (gui_get_scene ()->settings.k, 4, "taken back");
  g_assert_false (sc_document_is_modified (window->document));
}

/* Both edits are made before the first is found too large. */
static void
test_refusal_spares_later_work (void) {
  gui_load ("circle", "k=16");
  guint probes = gui_get_scene ()->probes->len;
  gui_set ("k=1e8");
  sc_edit_add_probe (window->document, (ScPoint){ 2, 2 });
  gui_wait_for_rest ();
  check_equal (gui_get_scene ()->probes->len, probes + 1, "the later edit");
  check_contains (gui_get_notice ("doubt"), "unknowns");
}

static void
test_refusal_reaches_past_an_idle_edit (void) {
  gui_load ("circle", "k=16");
  gui_set ("k=1e8");
  sc_document_edit (window->document, gui_get_scene ());
  gui_wait_for_rest ();
  check_equal (gui_get_scene ()->settings.k, 16, "taken back");
  g_assert_true (gui_get_state ()->result_current);
}

static void
test_too_large_a_shape_is_taken_back (void) {
  gui_load ("circle", "ppw=8 k=16");
  gui_click (gui_find (gui_find_named ("obstacles"), GTK_TYPE_LIST_BOX_ROW, NULL));
  gui_enter (gui_find_named ("x"), "-1e7");
  gui_wait_for_rest ();
  g_autoptr (ScScene) good = sc_ref (gui_get_scene ());
  gui_enter (gui_find_named ("Radius"), "1e6");
  gui_wait_for_rest ();
  g_assert_true (gui_get_scene () == good);
  check_contains (gui_get_notice ("message"), "unknowns");
}

static void
test_shortcut_takes_what_was_typed (void) {
  g_autofree char *path = test_write_file ("e.scene.json", SCENE, -1);
  gui_load (path, "");
  gui_fill (gui_find_named ("k"), "6");
  gui_keys ("ctrl+s");
  gui_wait_for_rest ();
  check_equal (read_k (path), 6, "saved without Enter");

  gui_keys ("ctrl+a 7 ctrl+n");
  answer ("Discard");
  gui_keys ("Tab");
  g_assert_cmpfloat (gui_get_scene ()->settings.k, !=, 7);
}

static gboolean
has_copy (void) {
  g_autofree char *folder =
      g_build_filename (g_get_user_state_dir (), "scatterscope", "unsaved", NULL);
  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);
  for (const char *name; listing != NULL && (name = g_dir_read_name (listing)) != NULL;)
    if (g_str_has_suffix (name, ".scene.json"))
      return TRUE;
  return FALSE;
}

static void
test_recovery_after_a_crash (void) {
  g_autofree char *path = test_write_file ("f.scene.json", SCENE, -1);
  g_autofree char *self = g_file_read_link ("/proc/self/exe", NULL);
  g_autoptr (GSubprocess) victim =
      g_subprocess_new (G_SUBPROCESS_FLAGS_STDOUT_SILENCE, NULL, self, "edit", path, NULL);
  wait_until (has_copy ());
  g_autoptr (ScRecovery) of_the_living = sc_recovery_find_orphan ();
  g_assert_null (of_the_living);
  g_subprocess_force_exit (victim);
  g_subprocess_wait (victim, NULL, NULL);

  gui_load ("circle", "k=8");
  sc_window_offer_recovery (window);
  answer ("Later");
  sc_window_offer_recovery (window);
  answer ("Restore");
  check_equal (gui_get_scene ()->settings.k, 5, "the unsaved edit");
  check_equal (read_k (path), 4, "the file");
  g_assert_true (sc_document_is_modified (window->document) && has_copy ());

  gui_keys ("ctrl+s");
  wait_until (!has_copy ());
  check_equal (read_k (path), 5, "saved where it came from");
}

int
main (int argc, char **argv) {
  gui_init (&argc, &argv);
  if (argc == 3 && g_str_equal (argv[1], "edit")) {
    gui_open_window ();
    /* Not by typing: GTK never frees a request for the selection of a process that was killed. */
    gui_load (argv[2], "");
    sc_document_set (window->document, "k", "5");
    wait_until (window == NULL);
    return 1;
  }
  gui_add ("/documents/cancel-and-discard", test_cancel_and_discard);
  gui_add ("/documents/save-on-closing", test_save_on_closing);
  gui_add ("/documents/failed-save-keeps-the-window", test_failed_save_keeps_the_window);
  gui_add ("/documents/refused-setting-is-no-change", test_refused_setting_is_no_change);
  gui_add ("/documents/refusal-spares-later-work", test_refusal_spares_later_work);
  gui_add ("/documents/refusal-reaches-past-an-idle-edit", test_refusal_reaches_past_an_idle_edit);
  gui_add ("/documents/too-large-a-shape-is-taken-back", test_too_large_a_shape_is_taken_back);
  gui_add ("/documents/shortcut-takes-what-was-typed", test_shortcut_takes_what_was_typed);
  gui_add ("/documents/recovery-after-a-crash", test_recovery_after_a_crash);
  return gui_run ();
}
