#include "plot/svg-text.h"

static void
append_number (GString *svg, const char *before, double number) {
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  g_string_append (svg, before);
  g_string_append (svg, g_ascii_formatd (text, sizeof text, "%g", round (1e3 * number) / 1e3));
}

/* XML has no way to write most control characters. */
static void
append_escaped (GString *svg, const char *text, size_t length) {
  g_autoptr (GString) clean = g_string_new (NULL);
  for (const char *next = text; next < text + length; next = g_utf8_next_char (next)) {
    gunichar letter = g_utf8_get_char (next);
    gboolean barred = g_unichar_iscntrl (letter) || letter == 0xfffe || letter == 0xffff;
    g_string_append_unichar (clean, barred ? ' ' : letter);
  }
  g_autofree char *escaped = g_markup_escape_text (clean->str, -1);
  g_string_append (svg, escaped);
}

static void
open_text (GString *svg, const ScCanvas *canvas, ScColour colour) {
  cairo_matrix_t matrix;
  cairo_get_matrix (canvas->cr, &matrix);
  double terms[] = { matrix.xx, matrix.yx, matrix.xy, matrix.yy, matrix.x0, matrix.y0 };
  g_string_append_printf (svg, "<text xml:space=\"preserve\" fill=\"#%06x\"", colour & 0xffffff);
  for (size_t i = 0; i < G_N_ELEMENTS (terms); i++)
    append_number (svg, i == 0 ? " transform=\"matrix(" : " ", terms[i]);
  g_string_append (svg, ")\">");
}

static void
open_span (GString *svg, PangoLayoutIter *iter, ScPoint corner) {
  PangoFont *font = pango_layout_iter_get_run_readonly (iter)->item->analysis.font;
  PangoRectangle box;
  pango_layout_iter_get_run_extents (iter, NULL, &box);
  append_number (svg, "<tspan x=\"", corner.x + pango_units_to_double (box.x));
  append_number (svg, "\" y=\"",
                 corner.y + pango_units_to_double (pango_layout_iter_get_run_baseline (iter)));
  if (font != NULL) {
    PangoFontDescription *used = pango_font_describe_with_absolute_size (font);
    g_autofree char *family = g_markup_escape_text (pango_font_description_get_family (used), -1);
    append_number (svg, "\" font-size=\"",
                   pango_units_to_double (pango_font_description_get_size (used)));
    g_string_append_printf (svg, "\" font-family=\"'%s', sans-serif", family);
    if (pango_font_description_get_style (used) != PANGO_STYLE_NORMAL)
      g_string_append (svg, "\" font-style=\"italic");
    if (pango_font_description_get_weight (used) >= PANGO_WEIGHT_SEMIBOLD)
      g_string_append (svg, "\" font-weight=\"bold");
    pango_font_description_free (used);
  }
  g_string_append (svg, "\">");
}

/* Pango also splits runs between scripts. A span goes on while only that changes. */
static gboolean
continues (const PangoGlyphItem *run, const PangoGlyphItem *previous) {
  return run->item->analysis.font == previous->item->analysis.font &&
         run->y_offset == previous->y_offset && run->item->analysis.level == 0 &&
         previous->item->analysis.level == 0;
}

void
sc_svg_text_append (GString *svg, const ScCanvas *canvas, ScPoint corner, ScColour colour) {
  const char *text = pango_layout_get_text (canvas->layout);
  PangoLayoutIter *iter = pango_layout_get_iter (canvas->layout);
  const PangoGlyphItem *previous = NULL;
  do {
    const PangoGlyphItem *run = pango_layout_iter_get_run_readonly (iter); /* NULL ends a line */
    if (run == NULL) {
      g_string_append (svg, previous != NULL ? "</tspan></text>\n" : "");
    } else {
      if (previous == NULL)
        open_text (svg, canvas, colour);
      if (previous == NULL || !continues (run, previous)) {
        g_string_append (svg, previous != NULL ? "</tspan>" : "");
        open_span (svg, iter, corner);
      }
      if (run->item->analysis.flags & PANGO_ANALYSIS_FLAG_IS_ELLIPSIS)
        g_string_append (svg, "…");
      else
        append_escaped (svg, text + run->item->offset, run->item->length);
    }
    previous = run;
  } while (pango_layout_iter_next_run (iter));
  pango_layout_iter_free (iter);
}
