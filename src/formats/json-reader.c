#include "formats/json-reader.h"

#include "base/text.h"

#define DEEPEST 32 /* json-glib recurses without a limit */
#define MOST_WARNINGS 20
#define LONGEST_INTEGER 18

typedef struct {
  int line, column, depth;
  gboolean closed;
} Scan;

static gboolean
fail_at (int line, int column, const char *cause, GError **error) {
  return sc_fail (error, SC_ERROR_INPUT, _("line %d, column %d: %s"), line, column, cause);
}

static const char *
skip_string (const char *c, GString *copy) {
  const char *start = c;
  for (c++; *c != '\0' && *c != *start && *c != '\n'; c++)
    c += *c == '\\' && c[1] != '\0';
  c += *c == *start;
  g_string_append_len (copy, start, c - start);
  return c;
}

/* json-glib wraps integers that overflow, so long ones get a decimal point. */
static const char *
skip_number (const char *c, GString *copy) {
  size_t digits = strspn (c, "0123456789"), length = strspn (c, "0123456789.eE+-");
  g_string_append_len (copy, c, (gssize) length);
  if (digits == length && digits > LONGEST_INTEGER)
    g_string_append (copy, ".0");
  return c + length;
}

static const char *
find_fault (const char *c, Scan *scan) {
  if (scan->closed && !g_ascii_isspace (*c))
    return _("there is more text after the closing brace. Remove it, or look for a brace too many.");
  if (*c == ',' && c[1 + strspn (c + 1, " \t\r\n")] != '\0' &&
      strchr ("]}", c[1 + strspn (c + 1, " \t\r\n")]) != NULL)
    return _("JSON allows no comma before a closing bracket. Remove it.");
  if (g_str_has_prefix (c, "“") || g_str_has_prefix (c, "”"))
    return _("JSON needs straight quotes (\"), not typographic ones.");
  if (*c == '/' || *c == '#')
    return _("JSON allows no comments or arithmetic.");
  if ((*c == '[' || *c == '{') && ++scan->depth > DEEPEST)
    return _("the brackets are nested more than 32 deep.");
  if (*c == ']' || *c == '}')
    scan->closed = --scan->depth == 0;
  return NULL;
}

/* Finds the faults that json-glib would pass over, describe badly or crash on. */
static gboolean
screen (const char *text, GString *copy, GError **error) {
  Scan scan = { .line = 1, .column = 1 };
  for (const char *c = text, *next; *c != '\0'; c = next) {
    gboolean blank = g_unichar_isspace (g_utf8_get_char (c));
    const char *fault = blank ? NULL : find_fault (c, &scan);
    if (fault != NULL)
      return fail_at (scan.line, scan.column, fault, error);
    gboolean breaks = *c == '\n' || (*c == '\r' && c[1] != '\n');
    next = g_utf8_next_char (c);
    if (*c == '"' || *c == '\'')
      next = skip_string (c, copy);
    else if (g_ascii_isdigit (*c))
      next = skip_number (c, copy);
    else if (blank)
      g_string_append_c (copy, breaks ? '\n' : ' ');
    else
      g_string_append_len (copy, c, next - c);
    scan.line += breaks;
    scan.column = breaks ? 1 : scan.column + (int) g_utf8_strlen (c, next - c);
  }
  return scan.depth <= 0 ||
         fail_at (scan.line, scan.column,
                  _("the file ends before every bracket and quote is closed."), error);
}

JsonNode *
sc_json_parse (const char *text, GError **error) {
  g_autoptr (GString) screened = g_string_new (NULL);
  if (!screen (text, screened, error))
    return NULL;
  g_autoptr (JsonParser) parser = json_parser_new ();
  g_autoptr (GError) cause = NULL;
  if (!json_parser_load_from_data (parser, screened->str, (gssize) screened->len, &cause)) {
    /* Its messages read "<data>:line:column: Parse error: cause". */
    g_auto (GStrv) parts = g_strsplit (cause->message, ":", 5);
    if (g_strv_length (parts) == 5) {
      g_autofree char *valid = g_utf8_make_valid (g_strstrip (parts[4]), -1);
      g_autofree char *reason =
          g_strdup_printf (_("this is not valid JSON (%s). Look for a missing comma, quote or bracket here or just before."),
                              valid);
      fail_at ((int) g_ascii_strtoll (parts[1], NULL, 10),
               (int) g_ascii_strtoll (parts[2], NULL, 10), reason, error);
    } else {
      sc_fail (error, SC_ERROR_INPUT, _("this is not valid JSON: %s"), cause->message);
    }
    return NULL;
  }
  JsonNode *root = json_parser_get_root (parser);
  if (root == NULL)
    sc_fail (error, SC_ERROR_INPUT, _("the file is empty."));
  return root != NULL ? json_node_copy (root) : NULL;
}

ScJson
sc_json_member (const ScJson *object, const char *key) {
  ScJson member = { .node = json_object_get_member (json_node_get_object (object->node), key) };
  if (member.node != NULL && JSON_NODE_HOLDS_NULL (member.node))
    member.node = NULL;
  g_snprintf (member.place, sizeof member.place, "%s%s%s", object->place,
              *object->place != '\0' ? "." : "", key);
  return member;
}

ScJson
sc_json_element (const ScJson *array, guint index) {
  ScJson element = { .node = json_array_get_element (json_node_get_array (array->node), index) };
  g_snprintf (element.place, sizeof element.place, "%s[%u]", array->place, index);
  return element;
}

gboolean
sc_json_fail (const ScJson *value, GError **error, const char *format, ...) {
  va_list arguments;
  va_start (arguments, format);
  g_autofree char *message = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  return sc_fail (error, SC_ERROR_INPUT, "%s%s%s", value->place, *value->place != '\0' ? ": " : "",
                  message);
}

static gboolean
fail_expecting (const ScJson *value, const char *wanted, GError **error) {
  return sc_json_fail (value, error,
                       value->node == NULL ? _("this key is missing; it takes %s.")
                                           : _("this must be %s."), wanted);
}

static gboolean
holds (const ScJson *value, JsonNodeType type) {
  return value->node != NULL && JSON_NODE_TYPE (value->node) == type;
}

gboolean
sc_json_check_object (const ScJson *value, GError **error) {
  return holds (value, JSON_NODE_OBJECT) || fail_expecting (value, _("an object, in { }"), error);
}

gboolean
sc_json_read_length (const ScJson *value, guint most, guint *length, GError **error) {
  if (!holds (value, JSON_NODE_ARRAY))
    return fail_expecting (value, _("a list, in [ ]"), error);
  *length = json_array_get_length (json_node_get_array (value->node));
  return *length <= most ||
         sc_json_fail (value, error,
                       _("the list has %u items, and the limit is %u."), *length, most);
}

gboolean
sc_json_read_string (const ScJson *value, const char **text, GError **error) {
  if (!holds (value, JSON_NODE_VALUE) || json_node_get_value_type (value->node) != G_TYPE_STRING)
    return fail_expecting (value, _("text, in double quotes"), error);
  *text = json_node_get_string (value->node);
  return g_utf8_validate (*text, -1, NULL) || fail_expecting (value, _("valid Unicode"), error);
}

gboolean
sc_json_read_number (const ScJson *value, double largest, double *number, GError **error) {
  GType type =
      holds (value, JSON_NODE_VALUE) ? json_node_get_value_type (value->node) : G_TYPE_NONE;
  if (type != G_TYPE_DOUBLE && type != G_TYPE_INT64)
    return fail_expecting (value, type == G_TYPE_STRING ? _("a number, without quotes")
                                                        : _("a number"), error);
  *number = json_node_get_double (value->node);
  return fabs (*number) <= largest ||
         sc_json_fail (value, error, _("%g is too large; the limit is %g."), *number, largest);
}

gboolean
sc_json_read_point (const ScJson *value, double largest, ScPoint *point, GError **error) {
  if (!holds (value, JSON_NODE_ARRAY) ||
      json_array_get_length (json_node_get_array (value->node)) != 2)
    return fail_expecting (value, _("two numbers, such as [0.5, 1]"), error);
  ScJson x = sc_json_element (value, 0), y = sc_json_element (value, 1);
  return sc_json_read_number (&x, largest, &point->x, error) &&
         sc_json_read_number (&y, largest, &point->y, error);
}

gboolean
sc_json_read_name (const ScJson *value, const char *const *names, int *index, GError **error) {
  g_autofree char *list = g_strjoinv (", ", (char **) names);
  const char *text = NULL;
  if (!sc_json_read_string (value, &text, NULL)) {
    g_autofree char *wanted = g_strdup_printf (_("one of %s"), list);
    return fail_expecting (value, wanted, error);
  }
  g_autofree char *word = g_strstrip (g_strdup (text));
  for (*index = 0; names[*index] != NULL; ++*index)
    if (g_ascii_strcasecmp (names[*index], word) == 0)
      return TRUE;
  g_autofree char *hint = sc_text_suggest (word, names);
  return sc_json_fail (value, error,
                       _("“%s” is not available; choose from %s.%s"), text, list, hint);
}

void
sc_json_warn_of_unknown_keys (const ScJson *object, const char *const *keys, GPtrArray *warnings) {
  g_autoptr (GList) members = json_object_get_members (json_node_get_object (object->node));
  for (const GList *member = members; member != NULL && warnings->len < MOST_WARNINGS;
       member = member->next) {
    if (g_strv_contains (keys, member->data))
      continue;
    g_autofree char *place = g_utf8_make_valid (sc_json_member (object, member->data).place, -1);
    g_autofree char *hint = sc_text_suggest (member->data, keys);
    g_ptr_array_add (warnings,
                     g_strdup_printf (_("The unknown key “%s” was ignored.%s"), place, hint));
  }
}
