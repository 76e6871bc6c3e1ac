/* A cairo surface with a style, and text. Lengths are in pixels or points, and y points down. */
#pragma once

#include "base/numeric.h"
#include "plot/colours.h"

#include <pango/pangocairo.h>

typedef struct {
  gboolean dark;
  double em;      /* the font size; margins scale with it */
  double density; /* raster samples for each unit of length */
  gboolean heavy; /* thick lines and strong ink, for a projector */
} ScStyle;

typedef struct {
  cairo_t *cr;
  double width, height;
  ScStyle style;
  const ScPalette *palette;
  PangoLayout *layout;
  ScBox zoom;        /* the part of a plot to show, in fractions of its scales */
  GString *svg_text; /* unless NULL, text is appended here as SVG instead of being drawn */
} ScCanvas;

#define SC_NO_ZOOM ((ScBox){ { 0, 0 }, { 1, 1 } })

/* The part of a text that lands on the given point, as fractions of its width and height. */
#define SC_ANCHOR_CENTRE ((ScPoint){ 0.5, 0.5 })
#define SC_ANCHOR_LEFT ((ScPoint){ 0, 0.5 })
#define SC_ANCHOR_RIGHT ((ScPoint){ 1, 0.5 })
#define SC_ANCHOR_TOP ((ScPoint){ 0.5, 0 })
#define SC_ANCHOR_BOTTOM ((ScPoint){ 0.5, 1 })

void sc_canvas_init (ScCanvas *canvas, cairo_t *cr, double width, double height, ScStyle style);
void sc_canvas_clear (ScCanvas *canvas);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ScCanvas, sc_canvas_clear)

void sc_canvas_set_colour (ScCanvas *canvas, ScColour colour, double opacity);

/* Every line takes its width through this, so that a heavy style thickens it. */
void sc_canvas_set_line_width (ScCanvas *canvas, double width);

/* Strokes the current path. */
void sc_canvas_stroke (ScCanvas *canvas, ScColour colour, double width);

/* Lay out a text, and return its size. Plain text is shortened to fit `width`, a paragraph is
 * wrapped. Markup is only for the program's own strings, never for what a user typed. */
ScPoint sc_canvas_set_text (ScCanvas *canvas, const char *text, double width);
ScPoint sc_canvas_set_paragraph (ScCanvas *canvas, const char *text, double width);
ScPoint sc_canvas_set_markup (ScCanvas *canvas, const char *markup);

/* Draw the text last laid out: level, reading upward, or on a plate so that it reads on anything.
 */
void sc_canvas_show (ScCanvas *canvas, ScPoint place, ScPoint anchor, ScColour colour);
void sc_canvas_show_upright (ScCanvas *canvas, ScPoint centre, ScColour colour);
void sc_canvas_show_on_plate (ScCanvas *canvas, ScPoint place, ScPoint anchor, ScColour colour);

/* Stretches an image, given row after row, over a rectangle. */
void sc_canvas_paint (ScCanvas *canvas, const ScColour *pixels, int columns, int rows, ScBox area);
