#include "plot/figure.h"

#include "formats/text-file.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>

#define TITLE_EMS 2.4
#define VECTOR_DENSITY 2 /* raster samples for each point */

typedef enum {
  FORMAT_PNG,
  FORMAT_SVG,
  FORMAT_PDF,
  FORMAT_UNKNOWN,
} Format;

ScFigure
sc_figure_new (int width, int height, gboolean dark, const char *title) {
  double em = MAX (11, round (sqrt ((double) width * height) / 50));
  return (ScFigure){ width, height, { dark, em, 1, FALSE }, title };
}

double
sc_figure_get_view_height (const ScFigure *figure) {
  return figure->height - (figure->title != NULL ? round (TITLE_EMS * figure->style.em) : 0);
}

static Format
format_of (const char *path) {
  static const char *const endings[] = { ".png", ".svg", ".pdf" };
  const char *ending = strrchr (path, '.');
  Format format = FORMAT_PNG;
  while (format < FORMAT_UNKNOWN &&
         (ending == NULL || g_ascii_strcasecmp (ending, endings[format]) != 0))
    format++;
  return format;
}

gboolean
sc_figure_check_path (const char *path, GError **error) {
  g_autofree char *name = g_filename_display_name (path);
  return format_of (path) != FORMAT_UNKNOWN ||
         sc_fail (error, SC_ERROR_INPUT,
                  _ ("%s: the name of a figure must end in .png, .svg or .pdf, or for the moving "
                     "field in .gif."),
                  name);
}

static cairo_status_t
collect (void *bytes, const unsigned char *data, unsigned int length) {
  g_string_append_len (bytes, (const char *) data, length);
  return CAIRO_STATUS_SUCCESS;
}

static cairo_status_t
draw (const ScFigure *figure, const ScView *view, cairo_surface_t *surface, double density,
      GString *svg_text) {
  ScStyle style = figure->style;
  style.density = density;
  cairo_t *cr = cairo_create (surface);
  g_auto (ScCanvas) canvas;
  sc_canvas_init (&canvas, cr, figure->width, sc_figure_get_view_height (figure), style);
  canvas.svg_text = svg_text;
  sc_canvas_set_colour (&canvas, canvas.palette->paper, 1);
  cairo_paint (cr);
  if (figure->title != NULL) {
    sc_canvas_set_text (&canvas, figure->title, figure->width - 2 * style.em);
    sc_canvas_show (&canvas, (ScPoint){ figure->width / 2.0, 1.4 * style.em }, SC_ANCHOR_CENTRE,
                    canvas.palette->ink);
  }
  cairo_translate (cr, 0, figure->height - canvas.height);
  sc_view_draw (view, &canvas);
  cairo_status_t status = cairo_status (cr);
  cairo_destroy (cr);
  return status;
}

cairo_surface_t *
sc_figure_draw_image (const ScFigure *figure, const ScView *view) {
  cairo_surface_t *image =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, figure->width, figure->height);
  draw (figure, view, image, 1, NULL);
  cairo_surface_flush (image);
  return image;
}

static cairo_status_t
write_png (const ScFigure *figure, const ScView *view, GString *bytes) {
  cairo_surface_t *image =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, figure->width, figure->height);
  cairo_status_t status = draw (figure, view, image, 1, NULL);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_write_to_png_stream (image, collect, bytes);
  cairo_surface_destroy (image);
  return status;
}

static cairo_status_t
write_pdf (const ScFigure *figure, const ScView *view, GString *bytes) {
  cairo_surface_t *surface =
      cairo_pdf_surface_create_for_stream (collect, bytes, figure->width, figure->height);
  cairo_status_t status = draw (figure, view, surface, VECTOR_DENSITY, NULL);
  cairo_surface_finish (surface);
  cairo_surface_destroy (surface);
  return status;
}

static cairo_status_t
write_svg (const ScFigure *figure, const ScView *view, GString *bytes) {
  /* cairo leaves out its filter, and viewers would blur a matrix's entries into each other. */
  g_autoptr (GString) additions = g_string_new (
      "<style>image { image-rendering: optimizeSpeed; image-rendering: pixelated }</style>\n");
  cairo_surface_t *surface =
      cairo_svg_surface_create_for_stream (collect, bytes, figure->width, figure->height);
  cairo_status_t status = draw (figure, view, surface, VECTOR_DENSITY, additions);
  cairo_surface_finish (surface);
  cairo_surface_destroy (surface);
  const char *end = g_strrstr (bytes->str, "</svg>");
  if (end == NULL)
    return CAIRO_STATUS_WRITE_ERROR;
  g_string_insert (bytes, end - bytes->str, additions->str);
  return status;
}

gboolean
sc_figure_save (const ScFigure *figure, const ScView *view, const char *path, GError **error) {
  if (!sc_figure_check_path (path, error))
    return FALSE;
  Format format = format_of (path);
  g_autoptr (GString) bytes = g_string_new (NULL);
  cairo_status_t status = (format == FORMAT_PNG   ? write_png
                           : format == FORMAT_SVG ? write_svg
                                                  : write_pdf) (figure, view, bytes);
  if (status != CAIRO_STATUS_SUCCESS)
    return sc_fail (error, SC_ERROR_FAILED, _ ("The figure cannot be drawn: %s."),
                    cairo_status_to_string (status));
  return sc_file_replace (path, bytes->str, bytes->len, error);
}
