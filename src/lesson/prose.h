/* A lesson's text, with $formulas$, *emphasis* and {live numbers}. A backslash makes the next
 * character plain, and so is everything else: a teacher's text never becomes markup. */
#pragma once

#include "lesson/expression.h"
#include "lesson/formula.h"

typedef struct {
  GPtrArray *pieces;  /* Pango markup: one before each number, and one at the end */
  GPtrArray *numbers; /* of ScExpression */
  ScFormula *display; /* if all of it is a formula for a line of its own, else NULL */
} ScProse;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScProse, sc_unref)

/* Numbers are checked against `setup`, and refused without one. */
ScProse *sc_prose_parse (const char *text, const ScSetup *setup, GError **error);
ScProse *sc_prose_parse_formula (const char *source, GError **error);

guint sc_prose_get_needs (const ScProse *prose);

/* Pango markup. Without a lab it cannot fail, and has dots for the numbers. */
char *sc_prose_dup_markup (const ScProse *prose, ScLab *lab, const ScSetup *setup, GError **error);

/* The same without the markup. */
char *sc_prose_dup_plain (const ScProse *prose, ScLab *lab, const ScSetup *setup, GError **error);
