#include "formats/output-file.h"

#include "formats/data-writer.h"
#include "support/support.h"

#include <unistd.h>

static void
check_file (const char *path, const char *expected) {
  g_autofree char *contents = NULL;
  g_assert_true (g_file_get_contents (path, &contents, NULL, NULL));
  g_assert_cmpstr (contents, ==, expected);
}

static void
check_no_drafts (void) {
  g_autoptr (GDir) folder = g_dir_open (test_get_folder (), 0, NULL);
  for (const char *name; (name = g_dir_read_name (folder)) != NULL;)
    g_assert_false (g_str_has_prefix (name, ".scatterscope-"));
}

static void
test_appears_whole_behind_a_link (void) {
  g_autofree char *path = test_write_file ("target.csv", "old", -1);
  g_autofree char *link = g_build_filename (test_get_folder (), "link.csv", NULL);
  g_assert_cmpint (symlink (path, link), ==, 0);
  g_autoptr (ScOutputFile) file = sc_output_file_new (link, 3, NULL);
  g_assert_true (sc_output_file_write (file, "new", 3));
  check_file (path, "old");
  g_assert_true (sc_output_file_commit (file, NULL));
  check_file (path, "new");
  g_assert_true (g_file_test (link, G_FILE_TEST_IS_SYMLINK));
  check_no_drafts ();
}

static void
test_refuses_what_cannot_fit (void) {
  g_autofree char *path = test_write_file ("large.csv", "old", -1);
  g_autoptr (GError) error = NULL;
  g_assert_null (sc_output_file_new (path, 1e20, &error));
  check_error (error, SC_ERROR_LIMIT, "free");
  check_file (path, "old");
  check_no_drafts ();
}

static void
test_stopped_export_leaves_the_old_file (void) {
  g_autofree char *path = test_write_file ("stopped.csv", "old", -1);
  g_autoptr (ScScene) scene = test_scene_load ("circle", "k=8");
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  g_autoptr (ScTask) task = sc_task_new ();
  sc_task_cancel (task);
  ScViewport viewport = { .box = sc_box_around ((ScPoint){ 0, 0 }, 1), .pixel = 0.1 };
  for (int kind = 0; kind < SC_N_DATA; kind++) {
    g_autoptr (GError) error = NULL;
    g_assert_false (sc_data_save (result, kind, viewport, path, task, &error));
    check_error (error, SC_ERROR_CANCELLED, "Stopped");
    check_file (path, "old");
  }
  check_no_drafts ();
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/output-file/link", test_appears_whole_behind_a_link);
  g_test_add_func ("/output-file/room", test_refuses_what_cannot_fit);
  g_test_add_func ("/output-file/stopped", test_stopped_export_leaves_the_old_file);
  return g_test_run ();
}
