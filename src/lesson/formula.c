/* Reading a formula. */
#include "lesson/formula.h"

#include <langinfo.h>

#define DEEPEST 12

typedef struct {
  const char *rest;
  int depth;
  GError *error; /* the first; parsing then stops */
} Parser;

static const struct {
  const char *command, *text;
} symbols[] = {
  { "alpha", "α" },  { "beta", "β" },   { "gamma", "γ" },     { "delta", "δ" }, { "epsilon", "ε" },
  { "zeta", "ζ" },   { "eta", "η" },    { "theta", "θ" },     { "kappa", "κ" }, { "lambda", "λ" },
  { "mu", "μ" },     { "nu", "ν" },     { "xi", "ξ" },        { "pi", "π" },    { "rho", "ρ" },
  { "sigma", "σ" },  { "tau", "τ" },    { "phi", "φ" },       { "chi", "χ" },   { "psi", "ψ" },
  { "omega", "ω" },  { "Gamma", "Γ" },  { "Delta", "Δ" },     { "Omega", "Ω" }, { "sum", "∑" },
  { "int", "∫" },    { "infty", "∞" },  { "partial", "∂" },   { "nabla", "∇" }, { "cdot", "·" },
  { "times", "×" },  { "pm", "±" },     { "le", "≤" },        { "ge", "≥" },    { "ne", "≠" },
  { "approx", "≈" }, { "sim", "∼" },    { "propto", "∝" },    { "to", "→" },    { "in", "∈" },
  { "ldots", "…" },  { "|", "‖" },      { "{", "{" },         { "}", "}" },     { "%", "%" },
  { ",", "\u202f" }, { " ", "\u00a0" }, { "quad", "\u2003" }, { "sin", "sin" }, { "cos", "cos" },
  { "exp", "exp" },  { "log", "log" },  { "max", "max" },     { "min", "min" },
};

static ScFormula *parse_list (Parser *parser);
static ScFormula *parse_atom (Parser *parser);

static void
clear_formula (gpointer data) {
  ScFormula *formula = data;
  g_free (formula->text);
  g_ptr_array_unref (formula->parts);
  sc_unref (formula->subscript);
  sc_unref (formula->superscript);
}

/* Takes the text. */
static ScFormula *
new_formula (ScFormulaKind kind, char *text) {
  ScFormula *formula = sc_shared_new (sizeof (ScFormula), clear_formula);
  *formula = (ScFormula){ kind, text, g_ptr_array_new_with_free_func (sc_unref), NULL, NULL };
  return formula;
}

static ScFormula *
complain (Parser *parser, const char *message) {
  if (parser->error == NULL)
    sc_fail (&parser->error, SC_ERROR_INPUT, "%s", message);
  return new_formula (SC_FORMULA_LIST, NULL);
}

static ScFormula *
new_symbol (const char *text) {
  static const char *const members[] = {
    [SC_FORMULA_OPENING] = "([{",
    [SC_FORMULA_PUNCTUATION] = ",;",
    [SC_FORMULA_BINARY] = "+−±×·",
    [SC_FORMULA_RELATION] = "=<>≤≥≠≈∼∝→∈",
    [SC_FORMULA_SUM] = "∑ max min",
    [SC_FORMULA_INTEGRAL] = "∫",
    [SC_FORMULA_FUNCTION] = "sin cos exp log",
  };
  gunichar first = g_utf8_get_char (text);
  gboolean capital_greek = first >= 0x391 && first <= 0x3a9;
  if (g_unichar_isalpha (first) && g_utf8_strlen (text, -1) == 1)
    return new_formula (capital_greek ? SC_FORMULA_UPRIGHT : SC_FORMULA_VARIABLE, g_strdup (text));
  for (int kind = SC_FORMULA_OPENING; kind <= SC_FORMULA_INTEGRAL; kind++)
    if (strstr (members[kind], text) != NULL)
      return new_formula (kind, g_strdup (text));
  return new_formula (SC_FORMULA_UPRIGHT, g_strdup (text));
}

static char
peek (Parser *parser) {
  while (g_ascii_isspace (*parser->rest))
    parser->rest++;
  if (parser->error != NULL)
    return '\0';
  return *parser->rest;
}

static ScFormula *
parse_words (Parser *parser) {
  const char *end = peek (parser) == '{' ? strchr (parser->rest, '}') : NULL;
  if (end == NULL)
    return complain (parser, _ ("\\text needs its words in braces."));
  char *words = g_strndup (parser->rest + 1, end - parser->rest - 1);
  parser->rest = end + 1;
  return new_formula (SC_FORMULA_UPRIGHT, words);
}

static ScFormula *
parse_tilde (Parser *parser) {
  g_autoptr (ScFormula) argument = parse_atom (parser);
  const ScFormula *letter = argument->parts->len == 1 ? argument->parts->pdata[0] : argument;
  if (letter->kind != SC_FORMULA_VARIABLE)
    return complain (parser, _ ("\\tilde needs a single letter."));
  g_autofree char *marked = g_strconcat (letter->text, "\u0303", NULL);
  return new_formula (SC_FORMULA_VARIABLE, g_utf8_normalize (marked, -1, G_NORMALIZE_NFC));
}

static ScFormula *
parse_command (Parser *parser) {
  const char *start = parser->rest;
  while (g_ascii_isalpha (*parser->rest))
    parser->rest++;
  if (parser->rest == start && *start != '\0')
    parser->rest = g_utf8_next_char (start);
  g_autofree char *name = g_strndup (start, parser->rest - start);
  for (size_t i = 0; i < G_N_ELEMENTS (symbols); i++)
    if (g_str_equal (name, symbols[i].command))
      return new_symbol (symbols[i].text);
  if (g_str_equal (name, "text") || g_str_equal (name, "mathrm"))
    return parse_words (parser);
  if (g_str_equal (name, "tilde"))
    return parse_tilde (parser);
  gboolean is_fraction = g_str_equal (name, "frac");
  if (!is_fraction && !g_str_equal (name, "sqrt")) {
    g_autofree char *message = g_strdup_printf (_ ("formulas have no command \\%s."), name);
    return complain (parser, message);
  }
  ScFormula *formula = new_formula (is_fraction ? SC_FORMULA_FRACTION : SC_FORMULA_ROOT, NULL);
  for (int i = 0; i <= is_fraction; i++)
    g_ptr_array_add (formula->parts, parse_atom (parser));
  return formula;
}

static ScFormula *
parse_group (Parser *parser) {
  ScFormula *list = parse_list (parser);
  if (peek (parser) == '}')
    parser->rest++;
  else
    sc_unref (complain (parser, _ ("a { in the formula is never closed.")));
  return list;
}

static ScFormula *
parse_atom (Parser *parser) {
  char next = peek (parser);
  if (next == '\0' || strchr ("}_^", next) != NULL)
    return complain (parser, _ ("a symbol is missing in the formula."));
  if (parser->depth >= DEEPEST)
    return complain (parser, _ ("the formula is nested too deeply."));
  const char *start = parser->rest;
  parser->rest = g_utf8_next_char (start);
  /* The reader's decimal mark, as in the computed numbers beside the formula. */
  if (next == '.' && g_ascii_isdigit (*parser->rest))
    return new_formula (SC_FORMULA_UPRIGHT, g_strdup (nl_langinfo (RADIXCHAR)));
  g_autofree char *text = g_strndup (start, parser->rest - start);
  parser->depth++;
  ScFormula *atom = next == '{'    ? parse_group (parser)
                    : next == '\\' ? parse_command (parser)
                                   : new_symbol (next == '-'    ? "−"
                                                 : next == '\'' ? "′"
                                                                : text);
  parser->depth--;
  return atom;
}

static ScFormula *
parse_list (Parser *parser) {
  ScFormula *list = new_formula (SC_FORMULA_LIST, NULL);
  while (peek (parser) != '\0' && peek (parser) != '}') {
    ScFormula *item = parse_atom (parser);
    g_ptr_array_add (list->parts, item);
    while (peek (parser) == '_' || peek (parser) == '^') {
      ScFormula **script = *parser->rest++ == '_' ? &item->subscript : &item->superscript;
      if (*script != NULL)
        sc_unref (complain (parser, _ ("a symbol has two scripts in one place; use braces.")));
      else
        *script = parse_atom (parser);
    }
  }
  return list;
}

ScFormula *
sc_formula_parse (const char *source, GError **error) {
  Parser parser = { source, 0, NULL };
  g_autoptr (ScFormula) formula = parse_list (&parser);
  if (peek (&parser) == '}')
    sc_fail (&parser.error, SC_ERROR_INPUT, _ ("a } in the formula was never opened."));
  if (parser.error == NULL)
    return g_steal_pointer (&formula);
  g_propagate_error (error, parser.error);
  return NULL;
}

/* A sign with nothing to its left to work on, as in −x, is not a binary one. */
static ScFormulaKind
get_role (const ScFormula *list, guint index) {
  const ScFormula *const *items = (const ScFormula *const *) list->parts->pdata;
  gboolean follows_operand = index > 0 && (items[index - 1]->kind < SC_FORMULA_OPENING ||
                                           items[index - 1]->kind > SC_FORMULA_INTEGRAL);
  return items[index]->kind == SC_FORMULA_BINARY && !follows_operand ? SC_FORMULA_OPENING
                                                                     : items[index]->kind;
}

double
sc_formula_get_space (const ScFormula *list, guint index) {
  if (index == 0)
    return 0;
  ScFormulaKind left = get_role (list, index - 1), right = get_role (list, index);
  if (left == SC_FORMULA_RELATION || right == SC_FORMULA_RELATION)
    return 5.0 / 18;
  if (left == SC_FORMULA_BINARY || right == SC_FORMULA_BINARY)
    return 4.0 / 18;
  if (right >= SC_FORMULA_FUNCTION && right <= SC_FORMULA_INTEGRAL && left != SC_FORMULA_OPENING)
    return 3.0 / 18;
  if (left == SC_FORMULA_FUNCTION && right == SC_FORMULA_OPENING)
    return 0;
  return left >= SC_FORMULA_PUNCTUATION && left <= SC_FORMULA_INTEGRAL ? 3.0 / 18 : 0;
}
