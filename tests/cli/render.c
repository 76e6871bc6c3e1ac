/* `render`, from a scene file to a figure. */
#include "support/support.h"

#include <cairo.h>
#include <gio/gio.h>
#include <libxml/parser.h>

/* Returns the figure's path. Warnings, such as Pango's about bad markup, are fatal. */
static char *
render (const char *title, const char *view, const char *name) {
  g_autofree char *text =
      g_strdup_printf ("{\"format\": 1, \"title\": \"%s\", \"k\": 4, \"obstacles\": [" UNIT_CIRCLE
                       "], \"waves\": [" PLANE_WAVE "]}",
                       title);
  g_autofree char *scene = test_write_file ("a.scene.json", text, -1);
  char *path = g_build_filename (test_get_folder (), name, NULL);
  g_autoptr (GSubprocessLauncher) launcher = g_subprocess_launcher_new (0);
  g_subprocess_launcher_setenv (launcher, "G_DEBUG", "fatal-warnings", TRUE);
  g_autoptr (GSubprocess) process =
      g_subprocess_launcher_spawn (launcher, NULL, g_getenv ("SCATTERSCOPE_CLI"), "render", scene,
                                   "--view", view, "--size", "500x300", "-o", path, NULL);
  check_equal (g_subprocess_wait_check (process, NULL, NULL), TRUE, "%s to %s", view, name);
  return path;
}

/* The pixels between two rows of a PNG that are not the colour of its corner. */
static int
count_ink (const char *path, int top, int bottom) {
  cairo_surface_t *surface = cairo_image_surface_create_from_png (path);
  int width = cairo_image_surface_get_width (surface), ink = 0;
  const guint32 *pixels = (gconstpointer) cairo_image_surface_get_data (surface);
  if (check_equal (width, 500, "%s", path) &&
      check_equal (cairo_image_surface_get_height (surface), 300, "%s", path))
    for (int i = top * width; i < bottom * width; i++)
      ink += pixels[i] != pixels[0];
  cairo_surface_destroy (surface);
  return ink;
}

static void
test_every_view_as_png (void) {
  static const char *const views[] = { "field",  "correlation", "sparsity", "tiles",
                                       "errors", "errors-T",    "map" };
  for (size_t i = 0; i < G_N_ELEMENTS (views); i++) {
    g_autofree char *path = render ("Circle", views[i], "view.png");
    check_between (count_ink (path, 30, 300), 3000, INFINITY, "%s", views[i]);
  }
}

static void
test_svg_and_pdf (void) {
  g_autofree char *svg = render ("</svg><script> & )", "field", "figure.svg");
  xmlDoc *document = xmlReadFile (svg, NULL, XML_PARSE_NONET);
  g_assert_cmpstr (document != NULL ? (const char *) xmlDocGetRootElement (document)->name : NULL,
                   ==, "svg");
  xmlFreeDoc (document);
  g_autofree char *text = NULL;
  g_file_get_contents (svg, &text, NULL, NULL);
  check_contains (text, "<image");
  g_assert_null (strstr (text, "<script"));

  g_autofree char *pdf = render ("</svg><script> & )", "field", "figure.PDF"), *bytes = NULL;
  gsize length = 0;
  g_file_get_contents (pdf, &bytes, &length, NULL);
  g_assert_true (length > 10000 && g_str_has_prefix (bytes, "%PDF-") &&
                 g_str_equal (bytes + length - 6, "%%EOF\n"));
}

/* As markup, the tags would take no ink. */
static void
test_title_stays_text (void) {
  g_autofree char *plain = render ("x", "sparsity", "plain.png");
  g_autofree char *tagged = render ("<span>x</span>", "sparsity", "tagged.png");
  check_between (count_ink (tagged, 0, 25), 2 * count_ink (plain, 0, 25), INFINITY, "the title");
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/render/every-view-as-png", test_every_view_as_png);
  g_test_add_func ("/render/svg-and-pdf", test_svg_and_pdf);
  g_test_add_func ("/render/title-stays-text", test_title_stays_text);
  return g_test_run ();
}
