/* A formula inside a line of text. */
#include "lesson/formula.h"

static void append (const ScFormula *formula, gboolean in_script, GString *markup);

static void
append_between (const char *before, const ScFormula *formula, const char *after, gboolean in_script,
                GString *markup) {
  if (formula == NULL)
    return;
  g_string_append (markup, before);
  append (formula, in_script, markup);
  g_string_append (markup, after);
}

/* Braces round a single item do not count. */
static gboolean
is_compound (const ScFormula *formula) {
  return formula->kind == SC_FORMULA_LIST && formula->parts->len == 1
             ? is_compound (formula->parts->pdata[0])
             : formula->parts->len > 1;
}

static void
append_operand (const ScFormula *operand, gboolean in_script, GString *markup) {
  gboolean compound = is_compound (operand);
  append_between (compound ? "(" : "", operand, compound ? ")" : "", in_script, markup);
}

static void
append (const ScFormula *formula, gboolean in_script, GString *markup) {
  if (formula->text != NULL) {
    g_autofree char *text = g_markup_escape_text (formula->text, -1);
    g_string_append_printf (markup, formula->kind == SC_FORMULA_VARIABLE ? "<i>%s</i>" : "%s",
                            text);
    if (g_str_equal (text, "/") || g_str_equal (text, "|"))
      g_string_append (markup, SC_WORD_JOINER);
  } else if (formula->kind == SC_FORMULA_FRACTION) {
    gboolean has_script = formula->subscript != NULL || formula->superscript != NULL;
    g_string_append (markup, has_script ? "(" : "");
    append_operand (formula->parts->pdata[0], in_script, markup);
    g_string_append (markup, "/" SC_WORD_JOINER);
    append_operand (formula->parts->pdata[1], in_script, markup);
    g_string_append (markup, has_script ? ")" : "");
  } else if (formula->kind == SC_FORMULA_ROOT) {
    g_string_append (markup, "√");
    append_operand (formula->parts->pdata[0], in_script, markup);
  } else {
    for (guint i = 0; i < formula->parts->len; i++) {
      double space = in_script ? 0 : sc_formula_get_space (formula, i);
      g_string_append (markup, space > 0.25 ? "\u00a0" : space > 0 ? "\u202f" : "");
      append (formula->parts->pdata[i], in_script, markup);
    }
  }
  append_between ("<sub>", formula->subscript, "</sub>", TRUE, markup);
  append_between ("<sup>", formula->superscript, "</sup>", TRUE, markup);
}

void
sc_formula_append_markup (const ScFormula *formula, GString *markup) {
  append_between ("<span face=\"" SC_FORMULA_FONT "\" style=\"normal\">", formula, "</span>", FALSE,
                  markup);
}
