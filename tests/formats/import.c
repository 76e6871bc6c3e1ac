#include "formats/scene-reader.h"
#include "support/imports.h"

#include <gdk-pixbuf/gdk-pixbuf.h>

#define TRIANGLE "x;y\n10;10\n14;10\n10;12\n"

/* A disc of radius 40 about (60, 100) from the top left, with a hole, and a speck. */
static GBytes *
new_picture (const char *type, guint32 ground, guint32 ink) {
  g_autoptr (GdkPixbuf) picture =
      gdk_pixbuf_new (GDK_COLORSPACE_RGB, ground % 256 == 0, 8, 500, 300);
  gdk_pixbuf_fill (picture, ground);
  int channels = gdk_pixbuf_get_n_channels (picture);
  for (int y = 0; y < 300; y++)
    for (int x = 0; x < 500; x++) {
      double radius = hypot (x + 0.5 - 60, y + 0.5 - 100);
      gboolean inked = (radius < 40 && radius > 10) || (x / 2 == 150 && y / 2 == 100);
      guchar *pixel =
          gdk_pixbuf_get_pixels (picture) + y * gdk_pixbuf_get_rowstride (picture) + x * channels;
      for (int c = 0; c < channels && inked; c++)
        pixel[c] = (guchar) (ink >> (24 - 8 * c));
    }
  char *bytes = NULL;
  gsize length = 0;
  gdk_pixbuf_save_to_buffer (picture, &bytes, &length, type, NULL, NULL);
  return g_bytes_new_take (bytes, length);
}

static void
test_pictures (void) {
  static const struct {
    const char *type;
    guint32 ground, ink;
  } cases[] = { { "png", 0xffffffff, 0x000000ff },
                { "png", 0x00000000, 0x000000ff },
                { "png", 0xffffffff, 0xffff00ff },
                { "jpeg", 0x202020ff, 0xe0e0e0ff } };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GBytes) bytes = new_picture (cases[i].type, cases[i].ground, cases[i].ink);
    const void *data = g_bytes_get_data (bytes, NULL);
    g_autoptr (ScScene) scene = sc_import_bytes (data, g_bytes_get_size (bytes), NULL, NULL);
    const ScCurve *disc = sc_scene_get_obstacle (scene, 0);
    check_equal (scene->obstacles->len, 1, "case %zu", i);
    check_equal (disc->corner_count, 0, "case %zu", i);
    check_contains (scene->warnings->pdata[0], "specks (1)");
    for (int j = 0; j < disc->outline_count; j++)
      check_between (sc_point_distance (disc->outline[j], (ScPoint){ 60, 200 }), 39, 41,
                     "case %zu: within a pixel", i);

    g_autoptr (GError) error = NULL;
    g_assert_null (sc_import_bytes (data, 100, NULL, &error));
    check_error (error, SC_ERROR_INPUT, "picture");
  }
}

static void
test_size (void) {
  gsize length;
  g_autofree char *wide = g_convert (TRIANGLE, -1, "UTF-16", "UTF-8", NULL, &length, NULL);
  g_autofree char *path = test_write_file ("wedge.csv", wide, (gssize) length);
  g_autoptr (ScScene) plain = sc_import_file (path, 0, NULL, NULL);
  g_autoptr (ScScene) sized = sc_import_file (path, 2, NULL, NULL);
  g_assert_cmpstr (sized->title, ==, "wedge");
  check_imported_scene (plain, &(ImportCase){ .text = "as it is", 1, 4, { 34.0 / 3, 32.0 / 3 } });
  check_imported_scene (sized, &(ImportCase){ .text = "at size 2", 1, 1, { -1.0 / 3, -1.0 / 6 } });
  check_between (sized->settings.k / plain->settings.k, 1.9, 2.1, "k follows the size");
  g_assert_cmpuint (sized->waves->len, ==, 1);
}

static void
test_scene_files_are_told_apart (void) {
  g_autofree char *outline = test_write_file ("outline.txt", TRIANGLE, -1);
  g_autofree char *scene = test_write_file ("scene.txt", "\xef\xbb\xbf {\n \"format\": 1}", -1);
  g_assert_true (sc_import_is_outline_file (outline));
  g_assert_false (sc_import_is_outline_file (scene));
  g_assert_false (sc_import_is_outline_file ("two-circles"));
}

static void
test_other_formats_are_named (void) {
  static const RefusalCase cases[] = {
    { "AutoCAD Binary DXF\r\n", SC_ERROR_INPUT, "ASCII DXF" },
    { "PK\x03\x04", SC_ERROR_INPUT, "CSV" },
    { "{\"format\": 1}", SC_ERROR_INPUT, "scene file" },
    { "<html/>", SC_ERROR_INPUT, "not an SVG" },
  };
  check_refusals (cases, G_N_ELEMENTS (cases), NULL);
}

static void
test_cancellation (void) {
  g_autoptr (ScTask) task = sc_task_new ();
  g_autoptr (GError) error = NULL;
  sc_task_cancel (task);
  g_assert_null (sc_import_bytes (TRIANGLE, strlen (TRIANGLE), task, &error));
  check_error (error, SC_ERROR_CANCELLED, "");
}

static void
test_command (void) {
  g_autofree char *path = test_write_file ("wedge.csv", TRIANGLE, -1), *printed = NULL;
  const char *command[] = { g_getenv ("SCATTERSCOPE_CLI"), "import", path, "--size", "2", NULL };
  int status = -1;
  g_spawn_sync (NULL, (char **) command, NULL, 0, NULL, NULL, &printed, NULL, &status, NULL);
  g_assert_cmpint (status, ==, 0);
  g_autoptr (ScScene) scene = sc_scene_parse (printed, NULL);
  check_imported_scene (scene, &(ImportCase){ .text = printed, 1, 1, { -1.0 / 3, -1.0 / 6 } });
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/formats/import/pictures", test_pictures);
  g_test_add_func ("/formats/import/size", test_size);
  g_test_add_func ("/formats/import/scene-files-are-told-apart", test_scene_files_are_told_apart);
  g_test_add_func ("/formats/import/other-formats-are-named", test_other_formats_are_named);
  g_test_add_func ("/formats/import/cancellation", test_cancellation);
  g_test_add_func ("/formats/import/command", test_command);
  return g_test_run ();
}
