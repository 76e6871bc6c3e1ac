#include "plot/figure.h"

#include "formats/text-file.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>

#define TITLE_EMS 2.4

typedef enum {
  FORMAT_PNG,
  FORMAT_SVG,
  FORMAT_PDF,
  FORMAT_UNKNOWN,
} Format;

ScFigure
sc_figure_new (int width, int height, gboolean dark, const char *title) {
  double em = MAX (11, round (sqrt ((double) width * height) / 50));
  return (ScFigure){ width, height, { dark, em, 1 }, title };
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
                  _("%s: the name of a figure must end in .png, .svg or .pdf."), name);
}

static cairo_status_t
collect (void *bytes, const unsigned char *data, unsigned int length) {
  g_byte_array_append (bytes, data, length);
  return CAIRO_STATUS_SUCCESS;
}

static cairo_status_t
draw (const ScFigure *figure, const ScView *view, cairo_surface_t *surface, ScStyle style) {
  cairo_t *cr = cairo_create (surface);
  g_auto (ScCanvas) canvas;
  sc_canvas_init (&canvas, cr, figure->width, sc_figure_get_view_height (figure), style);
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

gboolean
sc_figure_save (const ScFigure *figure, const ScView *view, const char *path, GError **error) {
  if (!sc_figure_check_path (path, error))
    return FALSE;
  Format format = format_of (path);
  g_autoptr (GByteArray) bytes = g_byte_array_new ();
  cairo_surface_t *surface =
      format == FORMAT_PNG
          ? cairo_image_surface_create (CAIRO_FORMAT_RGB24, figure->width, figure->height)
          : (format == FORMAT_SVG ? cairo_svg_surface_create_for_stream
                                  : cairo_pdf_surface_create_for_stream) (
                collect, bytes, figure->width, figure->height);
  ScStyle style = figure->style;
  style.density = format == FORMAT_PNG ? 1 : 2;
  cairo_status_t status = draw (figure, view, surface, style);
  if (status == CAIRO_STATUS_SUCCESS && format == FORMAT_PNG)
    status = cairo_surface_write_to_png_stream (surface, collect, bytes);
  cairo_surface_finish (surface);
  cairo_surface_destroy (surface);
  if (status != CAIRO_STATUS_SUCCESS)
    return sc_fail (error, SC_ERROR_FAILED,
                    _("The figure cannot be drawn: %s."), cairo_status_to_string (status));
  return sc_file_replace (path, bytes->data, bytes->len, error);
}
