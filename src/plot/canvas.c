#include "plot/canvas.h"

#include "plot/svg-text.h"

#define MOST_THICKENING 1.0 /* wide strokes are areas, and would hide what lies beside them */

void
sc_canvas_init (ScCanvas *canvas, cairo_t *cr, double width, double height, ScStyle style) {
  *canvas = (ScCanvas){
    cr,         width, height, style, sc_palette_get (style.dark), pango_cairo_create_layout (cr),
    SC_NO_ZOOM, NULL
  };
  PangoFontDescription *font = pango_font_description_from_string ("Sans");
  pango_font_description_set_absolute_size (font, style.em * PANGO_SCALE);
  pango_layout_set_font_description (canvas->layout, font);
  pango_font_description_free (font);

  /* A picture may be scaled or printed, so it must not depend on one screen's subpixels. */
  cairo_font_options_t *options = cairo_font_options_create ();
  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  pango_cairo_context_set_font_options (pango_layout_get_context (canvas->layout), options);
  cairo_font_options_destroy (options);
  pango_context_set_round_glyph_positions (pango_layout_get_context (canvas->layout), FALSE);
}

void
sc_canvas_clear (ScCanvas *canvas) {
  g_clear_object (&canvas->layout);
}

void
sc_canvas_set_colour (ScCanvas *canvas, ScColour colour, double opacity) {
  cairo_set_source_rgba (canvas->cr, (colour >> 16 & 0xff) / 255.0, (colour >> 8 & 0xff) / 255.0,
                         (colour & 0xff) / 255.0, opacity);
}

void
sc_canvas_set_line_width (ScCanvas *canvas, double width) {
  cairo_set_line_width (canvas->cr,
                        canvas->style.heavy ? width + MIN (width / 2, MOST_THICKENING) : width);
}

void
sc_canvas_stroke (ScCanvas *canvas, ScColour colour, double width) {
  sc_canvas_set_colour (canvas, colour, 1);
  sc_canvas_set_line_width (canvas, width);
  cairo_stroke (canvas->cr);
}

static ScPoint
measure (ScCanvas *canvas) {
  int width, height;
  pango_layout_get_pixel_size (canvas->layout, &width, &height);
  return (ScPoint){ width, height };
}

static ScPoint
lay_out (ScCanvas *canvas, const char *text, double width, PangoEllipsizeMode ellipsize) {
  pango_layout_set_attributes (canvas->layout, NULL);
  pango_layout_set_width (canvas->layout,
                          isfinite (width) ? (int) (MAX (width, 1) * PANGO_SCALE) : -1);
  pango_layout_set_ellipsize (canvas->layout, ellipsize);
  pango_layout_set_single_paragraph_mode (canvas->layout, ellipsize != PANGO_ELLIPSIZE_NONE);
  pango_layout_set_text (canvas->layout, text, -1);
  return measure (canvas);
}

ScPoint
sc_canvas_set_text (ScCanvas *canvas, const char *text, double width) {
  return lay_out (canvas, text, width, PANGO_ELLIPSIZE_END);
}

ScPoint
sc_canvas_set_paragraph (ScCanvas *canvas, const char *text, double width) {
  return lay_out (canvas, text, width, PANGO_ELLIPSIZE_NONE);
}

ScPoint
sc_canvas_set_markup (ScCanvas *canvas, const char *markup) {
  pango_layout_set_width (canvas->layout, -1);
  pango_layout_set_markup (canvas->layout, markup, -1);
  return measure (canvas);
}

static ScPoint
corner_of (ScCanvas *canvas, ScPoint place, ScPoint anchor) {
  ScPoint size = measure (canvas);
  return (ScPoint){ round (place.x - anchor.x * size.x), round (place.y - anchor.y * size.y) };
}

void
sc_canvas_show (ScCanvas *canvas, ScPoint place, ScPoint anchor, ScColour colour) {
  ScPoint corner = corner_of (canvas, place, anchor);
  if (canvas->style.heavy && colour == canvas->palette->faint_ink)
    colour = canvas->palette->ink;
  if (canvas->svg_text != NULL) {
    /* It will lie on top of the drawing, beyond the reach of the clip. */
    ScPoint middle = sc_point_along (corner, measure (canvas), 0.5);
    if (cairo_in_clip (canvas->cr, middle.x, middle.y))
      sc_svg_text_append (canvas->svg_text, canvas, corner, colour);
    cairo_new_path (canvas->cr);
    return;
  }
  sc_canvas_set_colour (canvas, colour, 1);
  cairo_move_to (canvas->cr, corner.x, corner.y);
  pango_cairo_show_layout (canvas->cr, canvas->layout);
  cairo_new_path (canvas->cr);
}

void
sc_canvas_show_upright (ScCanvas *canvas, ScPoint centre, ScColour colour) {
  cairo_save (canvas->cr);
  cairo_translate (canvas->cr, round (centre.x), round (centre.y));
  cairo_rotate (canvas->cr, -G_PI / 2);
  sc_canvas_show (canvas, (ScPoint){ 0, 0 }, SC_ANCHOR_CENTRE, colour);
  cairo_restore (canvas->cr);
}

void
sc_canvas_show_on_plate (ScCanvas *canvas, ScPoint place, ScPoint anchor, ScColour colour) {
  ScPoint corner = corner_of (canvas, place, anchor), size = measure (canvas);
  cairo_rectangle (canvas->cr, corner.x - 2, corner.y, size.x + 4, size.y);
  sc_canvas_set_colour (canvas, canvas->palette->paper, 1);
  cairo_set_line_join (canvas->cr, CAIRO_LINE_JOIN_ROUND);
  cairo_fill_preserve (canvas->cr);
  sc_canvas_stroke (canvas, canvas->palette->paper, 4);
  sc_canvas_show (canvas, place, anchor, colour);
}

void
sc_canvas_paint (ScCanvas *canvas, const ScColour *pixels, int columns, int rows, ScBox area) {
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_RGB24, columns, rows);
  guchar *bytes = cairo_image_surface_get_data (image);
  for (size_t row = 0; bytes != NULL && row < (size_t) rows; row++)
    memcpy (bytes + row * cairo_image_surface_get_stride (image), pixels + row * columns,
            columns * sizeof *pixels);
  cairo_surface_mark_dirty (image);

  cairo_t *cr = canvas->cr;
  cairo_save (cr);
  cairo_translate (cr, area.min.x, area.min.y);
  cairo_scale (cr, (area.max.x - area.min.x) / columns, (area.max.y - area.min.y) / rows);
  cairo_set_source_surface (cr, image, 0, 0);
  cairo_pattern_set_filter (cairo_get_source (cr), CAIRO_FILTER_NEAREST);
  cairo_rectangle (cr, 0, 0, columns, rows);
  cairo_fill (cr);
  cairo_restore (cr);
  cairo_surface_destroy (image);
}
