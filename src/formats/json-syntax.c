/* From text to a JSON tree. json-glib is lenient in ways that change numbers, and describes common
 * slips badly, so the text is screened first. */
#include "formats/json-reader.h"

#define DEEPEST 32 /* json-glib recurses without a limit */
#define LONGEST_INTEGER 18
#define DIGITS "0123456789"
#define BLANKS " \t\r\n"

typedef struct {
  int line, column, depth;
  gboolean closed;
  GHashTable *keys[DEEPEST + 1]; /* those met so far in the open object at each depth */
} Scan;

static void
clear_scan (Scan *scan) {
  for (int depth = 0; depth <= DEEPEST; depth++)
    g_clear_pointer (&scan->keys[depth], g_hash_table_unref);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Scan, clear_scan)

static gboolean
fail_at (int line, int column, const char *cause, GError **error) {
  return sc_fail (error, SC_ERROR_INPUT, _ ("line %d, column %d: %s"), line, column, cause);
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

/* json-glib reads 045 as octal and wraps integers that overflow, so these get a decimal point. */
static const char *
skip_number (const char *c, GString *copy) {
  size_t digits = strspn (c, DIGITS), length = strspn (c, DIGITS ".eE+-");
  gboolean whole = digits == length && (copy->len == 0 || copy->str[copy->len - 1] != '.');
  g_string_append_len (copy, c, (gssize) length);
  if (whole && (digits > LONGEST_INTEGER || (*c == '0' && digits > 1)))
    g_string_append (copy, ".0");
  return c + length;
}

/* json-glib would silently keep the last value of a repeated key. */
static gboolean
check_key (const char *start, const char *end, Scan *scan, GError **error) {
  if (end[strspn (end, BLANKS)] != ':' || scan->depth <= 0)
    return TRUE;
  GHashTable **keys = &scan->keys[scan->depth];
  if (*keys == NULL)
    *keys = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autofree char *key = g_strndup (start, end - start);
  if (g_hash_table_add (*keys, g_strdup (key)))
    return TRUE;
  g_autofree char *cause = g_strdup_printf (_ ("the key %s is given twice. Remove one."), key);
  return fail_at (scan->line, scan->column, cause, error);
}

static const char *
find_fault (const char *c, const Scan *scan) {
  if (*c == '`')
    return _ ("JSON allows no Markdown fences (```). Remove them.");
  if (scan->closed)
    return _ (
        "there is more text after the closing brace. Remove it, or look for a brace too many.");
  const char *following = *c == ',' ? c + 1 + strspn (c + 1, BLANKS) : "";
  if (*following == ']' || *following == '}')
    return _ ("JSON allows no comma before a closing bracket. Remove it.");
  if (g_str_has_prefix (c, "“") || g_str_has_prefix (c, "”"))
    return _ ("JSON needs straight quotes (\"), not typographic ones.");
  if (g_str_has_prefix (c, "−") || g_str_has_prefix (c, "–"))
    return _ ("JSON needs a plain minus sign (-), not a typographic one.");
  if (*c == '0' && c[1] != '\0' && strchr ("xXbB", c[1]) != NULL)
    return _ ("JSON allows decimal numbers only.");
  if (*c == '/' || *c == '#')
    return _ ("JSON allows no comments or arithmetic.");
  if ((*c == '[' || *c == '{') && scan->depth == DEEPEST)
    return _ ("the brackets are nested more than 32 deep.");
  if ((*c == ']' || *c == '}') && scan->depth == 0)
    return _ ("this bracket closes nothing. Look for a missing opening one.");
  return NULL;
}

static void
follow_brackets (char c, Scan *scan) {
  if (c == '[' || c == '{')
    scan->depth++;
  if (c == ']' || c == '}') {
    g_clear_pointer (&scan->keys[scan->depth], g_hash_table_unref);
    scan->closed = --scan->depth == 0;
  }
}

static gboolean
screen (const char *text, GString *copy, GError **error) {
  g_auto (Scan) scan = { .line = 1, .column = 1 };
  for (const char *c = text, *next; *c != '\0'; c = next) {
    gboolean blank = g_unichar_isspace (g_utf8_get_char (c));
    const char *fault = blank ? NULL : find_fault (c, &scan);
    if (fault != NULL)
      return fail_at (scan.line, scan.column, fault, error);
    follow_brackets (*c, &scan);
    gboolean breaks = *c == '\n' || (*c == '\r' && c[1] != '\n');
    next = g_utf8_next_char (c);
    if (*c == '"' || *c == '\'') {
      next = skip_string (c, copy);
      if (!check_key (c, next, &scan, error))
        return FALSE;
    } else if (g_ascii_isdigit (*c)) {
      next = skip_number (c, copy);
    } else if (blank) {
      g_string_append_c (copy, breaks ? '\n' : ' ');
    } else {
      g_string_append_len (copy, c, next - c);
    }
    scan.line += breaks;
    scan.column = breaks ? 1 : scan.column + (int) g_utf8_strlen (c, next - c);
  }
  return scan.depth == 0 ||
         fail_at (scan.line, scan.column,
                  _ ("the file ends before every bracket and quote is closed."), error);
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
          g_strdup_printf (_ ("this is not valid JSON (%s). Look for a missing comma, quote or "
                              "bracket here or just before."),
                           valid);
      fail_at ((int) g_ascii_strtoll (parts[1], NULL, 10),
               (int) g_ascii_strtoll (parts[2], NULL, 10), reason, error);
    } else {
      sc_fail (error, SC_ERROR_INPUT, _ ("this is not valid JSON: %s"), cause->message);
    }
    return NULL;
  }
  JsonNode *root = json_parser_get_root (parser);
  if (root == NULL)
    sc_fail (error, SC_ERROR_INPUT, _ ("the file is empty."));
  return root != NULL ? json_node_copy (root) : NULL;
}
