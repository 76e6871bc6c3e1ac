#include "lesson/prose.h"

static void
clear_prose (gpointer data) {
  ScProse *prose = data;
  g_ptr_array_unref (prose->pieces);
  g_ptr_array_unref (prose->numbers);
  sc_unref (prose->display);
}

static ScProse *
new_prose (void) {
  ScProse *prose = sc_shared_new (sizeof (ScProse), clear_prose);
  prose->pieces = g_ptr_array_new_with_free_func (g_free);
  prose->numbers = g_ptr_array_new_with_free_func (sc_unref);
  return prose;
}

/* The text between the sign at *rest and its partner, which *rest then lies behind. */
static char *
cut_enclosed (const char **rest, char closing, GError **error) {
  const char *start = *rest, *end = strchr (start + 1, closing);
  if (end == NULL) {
    sc_fail (error, SC_ERROR_INPUT, _ ("a %c is never closed. For the sign itself, write \\%c."),
             *start, *start);
    return NULL;
  }
  *rest = end + 1;
  return g_strndup (start + 1, end - start - 1);
}

static gboolean
add_formula (GString *markup, const char **rest, GError **error) {
  g_autofree char *source = cut_enclosed (rest, '$', error);
  g_autoptr (ScFormula) formula = source != NULL ? sc_formula_parse (source, error) : NULL;
  if (formula != NULL)
    sc_formula_append_markup (formula, markup);
  return formula != NULL;
}

static gboolean
add_number (ScProse *prose, GString *markup, const char **rest, const ScSetup *setup,
            GError **error) {
  if (setup == NULL)
    return sc_fail (error, SC_ERROR_INPUT,
                    _ ("live numbers belong in <p>, <question> and <reading>."));
  g_autofree char *source = cut_enclosed (rest, '}', error);
  ScExpression *number = source != NULL ? sc_expression_parse (source, setup, error) : NULL;
  if (number == NULL)
    return FALSE;
  g_ptr_array_add (prose->numbers, number);
  g_ptr_array_add (prose->pieces, g_strdup (markup->str));
  g_string_truncate (markup, 0);
  return TRUE;
}

static void
add_character (GString *markup, const char **rest) {
  const char *start = *rest + (**rest == '\\' && (*rest)[1] != '\0');
  *rest = g_utf8_next_char (start);
  g_autofree char *escaped = g_markup_escape_text (start, *rest - start);
  g_string_append (markup, escaped);
}

ScProse *
sc_prose_parse (const char *text, const ScSetup *setup, GError **error) {
  g_autoptr (ScProse) prose = new_prose ();
  g_autoptr (GString) markup = g_string_new (NULL);
  const char *emphasis = NULL; /* the star that opened it */
  while (*text != '\0') {
    if (*text == '*') {
      g_string_append (markup, emphasis == NULL ? "<i>" : "</i>");
      emphasis = emphasis == NULL ? text : NULL;
      text++;
    } else if (*text != '$' && *text != '{') {
      add_character (markup, &text);
    } else if (*text == '$' ? !add_formula (markup, &text, error)
                            : !add_number (prose, markup, &text, setup, error)) {
      return NULL;
    }
  }
  if (emphasis != NULL) {
    g_free (cut_enclosed (&(const char *){ "*" }, '*', error));
    return NULL;
  }
  g_ptr_array_add (prose->pieces, g_strdup (markup->str));
  return g_steal_pointer (&prose);
}

ScProse *
sc_prose_parse_formula (const char *source, GError **error) {
  ScFormula *formula = sc_formula_parse (source, error);
  if (formula == NULL)
    return NULL;
  ScProse *prose = new_prose ();
  GString *markup = g_string_new (NULL);
  sc_formula_append_markup (formula, markup);
  g_ptr_array_add (prose->pieces, g_string_free (markup, FALSE));
  prose->display = formula;
  return prose;
}

guint
sc_prose_get_needs (const ScProse *prose) {
  guint needs = 0;
  for (guint i = 0; i < prose->numbers->len; i++)
    needs |= sc_expression_get_needs (prose->numbers->pdata[i]);
  return needs;
}

char *
sc_prose_dup_markup (const ScProse *prose, ScLab *lab, const ScSetup *setup, GError **error) {
  g_autoptr (GString) markup = g_string_new (prose->pieces->pdata[0]);
  for (guint i = 0; i < prose->numbers->len; i++) {
    const ScExpression *number = prose->numbers->pdata[i];
    double value = NAN;
    if (lab != NULL && !sc_expression_evaluate (number, lab, setup, &value, error))
      return NULL;
    g_autofree char *text = lab != NULL ? sc_expression_format (number, value) : g_strdup ("…");
    g_string_append_printf (markup, "<b>%s</b>%s", text, (char *) prose->pieces->pdata[i + 1]);
  }
  return g_strdup (markup->str);
}

char *
sc_prose_dup_plain (const ScProse *prose, ScLab *lab, const ScSetup *setup, GError **error) {
  g_autofree char *markup = sc_prose_dup_markup (prose, lab, setup, error);
  if (markup == NULL)
    return NULL;
  g_autoptr (GString) flat = g_string_new (markup);
  g_string_replace (flat, SC_WORD_JOINER, "", 0);
  g_string_replace (flat, "<sub>", "<sub>_(", 0);
  g_string_replace (flat, "<sup>", "<sup>^(", 0);
  g_string_replace (flat, "</su", ")</su", 0);
  char *plain = NULL;
  pango_parse_markup (flat->str, -1, 0, NULL, &plain, NULL, error);
  return plain;
}
