#include "lesson/expression.h"

#include "base/text.h"
#include "lesson/quantities.h"

#define LONGEST 300 /* bytes, which also bounds the depth of the recursion */

/* `kind` is an operator, '#' for a number, 'q' for a quantity, or '[' for changes. */
struct ScExpression {
  char kind;
  double number;
  const ScQuantity *quantity;
  char *changes;
  ScExpression *operands[SC_QUANTITY_MOST_ARGUMENTS];
};

typedef struct {
  const char *rest;
  const ScSetup *setup;
  GError *error; /* the first; parsing then runs on to no effect */
} Parser;

static ScExpression *parse_sum (Parser *parser);
static ScExpression *parse_signed (Parser *parser);

static void
clear_expression (gpointer data) {
  ScExpression *expression = data;
  g_free (expression->changes);
  sc_unref (expression->operands[0]);
  sc_unref (expression->operands[1]);
}

static ScExpression *
new_node (char kind, ScExpression *first, ScExpression *second) {
  ScExpression *node = sc_shared_new (sizeof (ScExpression), clear_expression);
  *node = (ScExpression){ .kind = kind, .operands = { first, second } };
  return node;
}

/* Consumes the next character, and returns it, if it is one of these. */
static char
take (Parser *parser, const char *characters) {
  while (g_ascii_isspace (*parser->rest))
    parser->rest++;
  if (parser->error != NULL || *parser->rest == '\0' || strchr (characters, *parser->rest) == NULL)
    return '\0';
  return *parser->rest++;
}

static void
complain (Parser *parser) {
  if (parser->error == NULL && *parser->rest == '\0')
    sc_fail (&parser->error, SC_ERROR_INPUT, _ ("the expression ends too early."));
  else if (parser->error == NULL)
    sc_fail (&parser->error, SC_ERROR_INPUT, _ ("the expression goes wrong at “%s”."),
             parser->rest);
}

static void
expect (Parser *parser, const char *character) {
  if (!take (parser, character))
    complain (parser);
}

static ScExpression *
parse_quantity (Parser *parser) {
  const char *start = parser->rest;
  while (g_ascii_isalnum (*parser->rest) || *parser->rest == '_')
    parser->rest++;
  g_autofree char *name = g_strndup (start, parser->rest - start);
  ScExpression *node = new_node ('q', NULL, NULL);
  node->quantity = sc_quantity_find (name, &parser->error);
  int count = node->quantity != NULL ? node->quantity->argument_count : 0;
  for (int i = 0; i < count; i++) {
    expect (parser, i == 0 ? "(" : ",");
    node->operands[i] = parse_sum (parser);
  }
  if (count > 0)
    expect (parser, ")");
  return node;
}

static ScExpression *
parse_atom (Parser *parser) {
  if (take (parser, "(")) {
    ScExpression *inner = parse_sum (parser);
    expect (parser, ")");
    return inner;
  }
  if (parser->error == NULL && g_ascii_isalpha (*parser->rest))
    return parse_quantity (parser);
  ScExpression *node = new_node ('#', NULL, NULL);
  char *end = NULL;
  node->number = g_ascii_strtod (parser->rest, &end);
  if (end == parser->rest)
    complain (parser);
  parser->rest = end;
  node->number /= take (parser, "%") ? 100 : 1;
  return node;
}

static ScExpression *
parse_power (Parser *parser) {
  ScExpression *node = parse_atom (parser);
  if (take (parser, "[")) {
    node = new_node ('[', node, NULL);
    node->changes = g_strndup (parser->rest, strcspn (parser->rest, "]"));
    parser->rest += strlen (node->changes);
    sc_unref (sc_setup_change (parser->setup, node->changes, &parser->error));
    expect (parser, "]");
  }
  return take (parser, "^") ? new_node ('^', node, parse_signed (parser)) : node;
}

static ScExpression *
parse_signed (Parser *parser) {
  return take (parser, "-") ? new_node ('-', new_node ('#', NULL, NULL), parse_signed (parser))
                            : parse_power (parser);
}

/* Operands joined from the left by any of the operators. */
static ScExpression *
parse_chain (Parser *parser, const char *operators, ScExpression *(*parse_operand) (Parser *) ) {
  ScExpression *node = parse_operand (parser);
  for (char kind = take (parser, operators); kind != '\0'; kind = take (parser, operators))
    node = new_node (kind, node, parse_operand (parser));
  return node;
}

static ScExpression *
parse_product (Parser *parser) {
  return parse_chain (parser, "*/", parse_signed);
}

static ScExpression *
parse_sum (Parser *parser) {
  return parse_chain (parser, "+-", parse_product);
}

ScExpression *
sc_expression_parse (const char *text, const ScSetup *setup, GError **error) {
  if (strlen (text) > LONGEST) {
    sc_fail (error, SC_ERROR_LIMIT, _ ("an expression may have at most %d characters."), LONGEST);
    return NULL;
  }
  g_autoptr (GString) plain = g_string_new (text);
  g_string_replace (plain, "−", "-", 0);
  Parser parser = { plain->str, setup, NULL };
  g_autoptr (ScExpression) expression = parse_sum (&parser);
  if (*parser.rest != '\0')
    complain (&parser);
  if (parser.error == NULL)
    return g_steal_pointer (&expression);
  g_propagate_error (error, parser.error);
  return NULL;
}

guint
sc_expression_get_needs (const ScExpression *expression) {
  if (expression == NULL)
    return 0;
  return (expression->quantity != NULL ? expression->quantity->needs : 0) |
         sc_expression_get_needs (expression->operands[0]) |
         sc_expression_get_needs (expression->operands[1]);
}

static double
operate (char kind, double a, double b) {
  switch (kind) {
  case '+':
    return a + b;
  case '-':
    return a - b;
  case '*':
    return a * b;
  case '/':
    return a / b;
  default:
    return pow (a, b);
  }
}

gboolean
sc_expression_evaluate (const ScExpression *expression, ScLab *lab, const ScSetup *setup,
                        double *value, GError **error) {
  if (expression->kind == '[') {
    g_autoptr (ScSetup) changed = sc_setup_change (setup, expression->changes, error);
    return changed != NULL &&
           sc_expression_evaluate (expression->operands[0], lab, changed, value, error);
  }
  double operands[SC_QUANTITY_MOST_ARGUMENTS] = { 0 };
  for (int i = 0; i < SC_QUANTITY_MOST_ARGUMENTS && expression->operands[i] != NULL; i++)
    if (!sc_expression_evaluate (expression->operands[i], lab, setup, &operands[i], error))
      return FALSE;
  if (expression->kind == 'q')
    return sc_quantity_measure (expression->quantity, lab, setup, operands, value, error);
  *value = expression->kind == '#' ? expression->number
                                   : operate (expression->kind, operands[0], operands[1]);
  return TRUE;
}

static char *
format_power_of_ten (double value) {
  g_autofree char *plain = g_strdup_printf ("%.1e", value);
  g_auto (GStrv) parts = g_strsplit (plain, "e", 2);
  g_autofree char *power = sc_text_from_power_of_ten ((int) g_ascii_strtoll (parts[1], NULL, 10));
  return g_strconcat (parts[0], power, NULL);
}

static char *
format_size (double size, gboolean is_fraction) {
  if (is_fraction && (size == 0 || (size >= 1e-6 && size < 1e4)))
    return sc_text_from_fraction (size);
  if (size >= 1e7 || (size > 0 && size < 1e-4))
    return format_power_of_ten (size);
  return size >= 100 ? g_strdup_printf ("%.0f", size) : g_strdup_printf ("%.3g", size);
}

char *
sc_expression_format (const ScExpression *expression, double value) {
  while (expression->kind == '[')
    expression = expression->operands[0];
  if (!isfinite (value))
    return g_strdup ("—");
  g_autofree char *size =
      format_size (fabs (value), expression->kind == 'q' && expression->quantity->is_fraction);
  return g_strconcat (value < 0 ? "−" : "", size, NULL);
}
