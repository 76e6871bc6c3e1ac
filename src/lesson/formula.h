/* Formulas in a small part of TeX: scripts, fractions, roots, sums, integrals and symbols. */
#pragma once

#include "base/error.h"
#include "base/numeric.h"

#include <pango/pangocairo.h>

#define SC_FORMULA_FONT "Serif"
#define SC_WORD_JOINER "\u2060" /* a line could otherwise break after a slash or a bar */

typedef enum {
  SC_FORMULA_VARIABLE, /* in italics */
  SC_FORMULA_UPRIGHT,
  SC_FORMULA_OPENING,
  SC_FORMULA_PUNCTUATION,
  SC_FORMULA_FUNCTION, /* such as sin */
  SC_FORMULA_BINARY,
  SC_FORMULA_RELATION,
  SC_FORMULA_SUM, /* a large sign with its limits above and below */
  SC_FORMULA_INTEGRAL,
  SC_FORMULA_LIST, /* this and the rest have parts, and no text */
  SC_FORMULA_FRACTION,
  SC_FORMULA_ROOT,
} ScFormulaKind;

typedef struct ScFormula ScFormula;
struct ScFormula {
  ScFormulaKind kind;
  char *text;
  GPtrArray *parts;
  ScFormula *subscript, *superscript; /* or NULL */
};
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScFormula, sc_unref)

ScFormula *sc_formula_parse (const char *source, GError **error);

/* The room before an item of a list, in ems. Scripts get none. */
double sc_formula_get_space (const ScFormula *list, guint index);

/* For a line of text: Pango markup, with fractions written across. */
void sc_formula_append_markup (const ScFormula *formula, GString *markup);

/* On a line of its own, in type of `em` pixels, with its top left at the origin of `cr`. Returns
 * its size; without `cr` that is all. */
ScPoint sc_formula_draw (const ScFormula *formula, PangoContext *context, double em, cairo_t *cr);
