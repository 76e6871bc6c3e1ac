/* A formula on a line of its own. Each part is set at the origin, on the baseline, and then moved
 * into place. Lengths without a unit are in ems of the part's own type. */
#include "lesson/formula.h"

#define AXIS 0.31 /* the height of a minus sign */
#define RULE 0.055
#define GAP 0.2 /* round a rule, or a limit */
#define SCRIPT_SCALE 0.72
#define SUM_SCALE 1.5
#define INTEGRAL_SCALE 2.0

/* A text with its baseline's start at `from`, or without a layout a line. */
typedef struct {
  PangoLayout *layout;
  ScPoint from, to;
} Stroke;

typedef struct {
  PangoContext *context;
  double em;
  GArray *strokes;
} Setter;

/* A part's strokes, its width, and how far its ink reaches above and below the baseline. */
typedef struct {
  guint first, end;
  double width, ascent, descent;
} Box;

static Box set (Setter *setter, const ScFormula *formula, double em);

static Box
begin_box (const Setter *setter) {
  return (Box){ .first = setter->strokes->len, .end = setter->strokes->len };
}

/* Moves a part to the right and down, and makes it part of the whole. */
static void
place (Setter *setter, Box *whole, Box part, double x, double y) {
  for (guint i = part.first; i < part.end; i++) {
    Stroke *stroke = &g_array_index (setter->strokes, Stroke, i);
    stroke->from = sc_point_along (stroke->from, (ScPoint){ x, y }, 1);
    stroke->to = sc_point_along (stroke->to, (ScPoint){ x, y }, 1);
  }
  *whole = (Box){ whole->first, setter->strokes->len, MAX (whole->width, x + part.width),
                  MAX (whole->ascent, part.ascent - y), MAX (whole->descent, part.descent + y) };
}

static void
add_line (Setter *setter, Box *whole, ScPoint from, ScPoint to) {
  Stroke line = { NULL, from, to };
  g_array_append_val (setter->strokes, line);
  place (setter, whole, (Box){ 0, 0, to.x, -MIN (from.y, to.y), MAX (from.y, to.y) }, 0, 0);
}

static Box
set_text (Setter *setter, const char *text, gboolean italic, double em) {
  Stroke stroke = { .layout = pango_layout_new (setter->context) };
  PangoFontDescription *font = pango_font_description_from_string (SC_FORMULA_FONT);
  pango_font_description_set_style (font, italic ? PANGO_STYLE_ITALIC : PANGO_STYLE_NORMAL);
  pango_font_description_set_absolute_size (font, em * PANGO_SCALE);
  pango_layout_set_font_description (stroke.layout, font);
  pango_font_description_free (font);
  pango_layout_set_text (stroke.layout, text, -1);
  PangoRectangle ink, logical;
  pango_layout_line_get_extents (pango_layout_get_line_readonly (stroke.layout, 0), &ink, &logical);
  g_array_append_val (setter->strokes, stroke);
  return (Box){ setter->strokes->len - 1, setter->strokes->len,
                pango_units_to_double (MAX (logical.width, ink.x + ink.width)),
                pango_units_to_double (-ink.y), pango_units_to_double (ink.y + ink.height) };
}

static void
set_fraction (Setter *setter, Box *whole, const ScFormula *formula, double em) {
  Box above = set (setter, formula->parts->pdata[0], em);
  Box below = set (setter, formula->parts->pdata[1], em);
  double width = MAX (above.width, below.width) + 2 * GAP * em, bar = -AXIS * em;
  place (setter, whole, above, (width - above.width) / 2, bar - GAP * em - above.descent);
  place (setter, whole, below, (width - below.width) / 2,
         bar + GAP * em + MAX (below.ascent, 0.7 * em));
  add_line (setter, whole, (ScPoint){ GAP * em / 2, bar }, (ScPoint){ width - GAP * em / 2, bar });
  whole->width = width;
}

static void
set_root (Setter *setter, Box *whole, const ScFormula *formula, double em) {
  Box inner = set (setter, formula->parts->pdata[0], em);
  double top = -inner.ascent - GAP * em, bottom = inner.descent + 0.05 * em;
  ScPoint sign[] = { { 0.05 * em, bottom - 0.42 * em },
                     { 0.2 * em, bottom - 0.5 * em },
                     { 0.4 * em, bottom },
                     { 0.7 * em, top },
                     { 0.85 * em + inner.width, top } };
  place (setter, whole, inner, 0.78 * em, 0);
  for (size_t i = 1; i < G_N_ELEMENTS (sign); i++)
    add_line (setter, whole, sign[i - 1], sign[i]);
}

static Box
set_nucleus (Setter *setter, const ScFormula *formula, double em) {
  Box whole = begin_box (setter);
  gboolean is_sign = formula->text != NULL && !g_ascii_isalpha (*formula->text);
  if (is_sign && formula->kind >= SC_FORMULA_SUM) {
    Box sign = set_text (setter, formula->text, FALSE,
                         em * (formula->kind == SC_FORMULA_SUM ? SUM_SCALE : INTEGRAL_SCALE));
    place (setter, &whole, sign, 0, (sign.ascent - sign.descent) / 2 - AXIS * em);
  } else if (formula->text != NULL) {
    return set_text (setter, formula->text, formula->kind == SC_FORMULA_VARIABLE, em);
  } else if (formula->kind == SC_FORMULA_FRACTION) {
    set_fraction (setter, &whole, formula, em);
  } else if (formula->kind == SC_FORMULA_ROOT) {
    set_root (setter, &whole, formula, em);
  } else {
    for (guint i = 0; i < formula->parts->len; i++) {
      double space = em < setter->em ? 0 : sc_formula_get_space (formula, i) * em;
      place (setter, &whole, set (setter, formula->parts->pdata[i], em), whole.width + space, 0);
    }
  }
  return whole;
}

static Box
set (Setter *setter, const ScFormula *formula, double em) {
  Box whole = begin_box (setter), base = set_nucleus (setter, formula, em);
  if (formula->subscript == NULL && formula->superscript == NULL)
    return base;
  double small = MAX (SCRIPT_SCALE * em, 0.55 * setter->em);
  Box low = formula->subscript != NULL ? set (setter, formula->subscript, small) : whole;
  Box high = formula->superscript != NULL ? set (setter, formula->superscript, small) : whole;
  if (formula->kind == SC_FORMULA_SUM) {
    double width = MAX (base.width, MAX (low.width, high.width));
    place (setter, &whole, base, (width - base.width) / 2, 0);
    place (setter, &whole, low, (width - low.width) / 2, base.descent + GAP * em + low.ascent);
    place (setter, &whole, high, (width - high.width) / 2, -base.ascent - GAP * em - high.descent);
    return whole;
  }
  double lean = formula->kind == SC_FORMULA_INTEGRAL ? 0.4 * em : 0; /* its foot is further left */
  place (setter, &whole, base, 0, 0);
  if (low.width > 0)
    place (setter, &whole, low, base.width - lean,
           MAX (base.descent, (high.width > 0 ? 0.3 : 0.2) * em));
  if (high.width > 0)
    place (setter, &whole, high, base.width + 0.03 * em, -MAX (base.ascent - 0.4 * em, 0.42 * em));
  whole.width += 0.05 * em;
  return whole;
}

static void
clear_stroke (gpointer data) {
  g_clear_object (&((Stroke *) data)->layout);
}

ScPoint
sc_formula_draw (const ScFormula *formula, PangoContext *context, double em, cairo_t *cr) {
  g_autoptr (GArray) strokes = g_array_new (FALSE, FALSE, sizeof (Stroke));
  g_array_set_clear_func (strokes, clear_stroke);
  Box box = set (&(Setter){ context, em, strokes }, formula, em);
  double margin = ceil (RULE * em), baseline = ceil (box.ascent) + margin;
  for (guint i = 0; cr != NULL && i < strokes->len; i++) {
    const Stroke *stroke = &g_array_index (strokes, Stroke, i);
    cairo_move_to (cr, margin + stroke->from.x, baseline + stroke->from.y);
    if (stroke->layout != NULL) {
      pango_cairo_show_layout_line (cr, pango_layout_get_line_readonly (stroke->layout, 0));
    } else {
      cairo_line_to (cr, margin + stroke->to.x, baseline + stroke->to.y);
      cairo_set_line_width (cr, RULE * em);
      cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
      cairo_stroke (cr);
    }
  }
  return (ScPoint){ box.width + 2 * margin, baseline + box.descent + margin };
}
