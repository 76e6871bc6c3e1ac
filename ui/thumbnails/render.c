/* Usage: render-thumbnails FOLDER EXAMPLE...
 * Solves the examples, and draws their fields for the gallery. */
#include "formats/scene-reader.h"
#include "plot/field-view.h"
#include "plot/scene-layer.h"

#include <gdk-pixbuf/gdk-pixbuf.h>

#define WIDTH 260
#define HEIGHT 170
#define DENSITY 2
#define EM 10
#define FINEST_WAVE 7 /* pixels; finer crests and troughs would blend into grey */
#define BORDER 2      /* cut off, with the frame's line */

static GdkPixbuf *
draw_inside_axes (const ScView *view, ScPoint size, const ScFrame *frame) {
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, DENSITY * WIDTH, DENSITY * HEIGHT);
  cairo_t *cr = cairo_create (surface);
  cairo_scale (cr, DENSITY, DENSITY);
  cairo_translate (cr, -frame->area.min.x - BORDER, -frame->area.min.y - BORDER);
  g_auto (ScCanvas) canvas;
  sc_canvas_init (&canvas, cr, size.x, size.y, (ScStyle){ .em = EM, .density = DENSITY });
  sc_view_draw (view, &canvas);
  cairo_destroy (cr);
  cairo_surface_flush (surface);

  GdkPixbuf *pixbuf =
      gdk_pixbuf_new (GDK_COLORSPACE_RGB, FALSE, 8, DENSITY * WIDTH, DENSITY * HEIGHT);
  const guint32 *pixels = (gconstpointer) cairo_image_surface_get_data (surface);
  for (int y = 0; y < DENSITY * HEIGHT; y++) {
    guchar *bytes = gdk_pixbuf_get_pixels (pixbuf) + (size_t) y * gdk_pixbuf_get_rowstride (pixbuf);
    for (int x = 0; x < DENSITY * WIDTH; x++, pixels++)
      for (int shift = 16; shift >= 0; shift -= 8)
        *bytes++ = *pixels >> shift & 0xff;
  }
  cairo_surface_destroy (surface);
  return pixbuf;
}

/* A beam shows itself, and at this size its handle would hide what it hits. */
static ScScene *
copy_without_handles (const ScScene *scene) {
  ScScene *copy = sc_scene_copy (scene);
  g_array_set_size (copy->probes, 0);
  for (guint i = copy->waves->len; i-- > 0;)
    if (g_array_index (copy->waves, ScWave, i).type == SC_WAVE_BEAM)
      g_array_remove_index (copy->waves, i);
  return copy;
}

static gboolean
render (const char *folder, const char *name, GError **error) {
  g_autoptr (ScScene) scene = sc_scene_load_example (name);
  if (scene == NULL)
    return sc_fail (error, SC_ERROR_INPUT, "There is no such example.");
  g_autoptr (ScStudy) study = sc_study_new ();
  g_autoptr (ScResult) result = sc_study_solve (study, scene, NULL, NULL, NULL, error);
  if (result == NULL)
    return FALSE;
  if (!result->report->converged)
    return sc_fail (error, SC_ERROR_FAILED, "The solve did not converge.");

  ScPoint size = { WIDTH + 2 * BORDER + round ((SC_AXES_LEFT + SC_AXES_COLOUR_BAR) * EM),
                   HEIGHT + 2 * BORDER + round ((SC_AXES_TOP + SC_AXES_BOTTOM) * EM) };
  ScBox extent = sc_scene_layer_get_extent (scene);
  ScFrame frame = sc_field_view_get_frame (extent, size.x, size.y, EM);
  g_autoptr (ScFieldImage) image = sc_field_image_new (
      result, sc_field_view_get_viewport (&frame, DENSITY), SC_FIELD_SHARP, NULL, error);
  if (image == NULL)
    return FALSE;
  double wavelength = 2 * G_PI / scene->settings.k / sc_field_view_get_viewport (&frame, 1).pixel;
  ScFieldLook look = { .show = wavelength < FINEST_WAVE ? SC_SHOW_MAGNITUDE : SC_SHOW_REAL_PART };
  g_autoptr (ScScene) drawn = copy_without_handles (scene);
  g_autoptr (ScView) view = sc_field_view_new_styled (extent, image, look, drawn, NULL);
  g_autoptr (GdkPixbuf) pixbuf = draw_inside_axes (view, size, &frame);
  g_autofree char *path = g_strdup_printf ("%s/%s.jpg", folder, name);
  return gdk_pixbuf_save (pixbuf, path, "jpeg", error, "quality", "82", NULL);
}

int
main (int argc, char **argv) {
  if (argc < 2) {
    g_printerr ("Usage: render-thumbnails FOLDER EXAMPLE...\n");
    return 2;
  }
  for (int i = 2; i < argc; i++) {
    g_autoptr (GError) error = NULL;
    if (!render (argv[1], argv[i], &error)) {
      g_printerr ("%s: %s\n", argv[i], error->message);
      return 1;
    }
  }
  return 0;
}
