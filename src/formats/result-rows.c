#include "formats/result-rows.h"

#include "base/text.h"
#include "formats/json-reader.h"
#include "formats/outline/table.h"

#define LINE_END "\r\n"
#define SEPARATORS ",;\t|"
#define OUR_MESSAGE "scatterscope-cli: " /* a batch system joins standard error to the results */

typedef struct {
  const char *const *names;
  int count;
  char separator; /* of the last header; 0 before the first */
  int *columns;   /* of the names in it, or −1 */
  int width, needed;
} Reader;

static const char *
skip_blanks (const char *text, char separator) {
  while (*text == ' ' || (*text == '\t' && separator != '\t') || g_str_has_prefix (text, "\uFEFF"))
    text = g_utf8_next_char (text);
  return text;
}

/* The quote that closes a cell, or NULL. Two quotes stand for one. */
static const char *
find_closing_quote (const char *opening) {
  const char *quote = strchr (opening + 1, '"');
  while (quote != NULL && quote[1] == '"')
    quote = strchr (quote + 2, '"');
  return quote;
}

/* A record of RFC 4180; moves *rest to the end of its last line. */
static GPtrArray *
split (const char **rest, char separator) {
  const char ends[] = { separator, '\r', '\n', '\0' };
  GPtrArray *cells = g_ptr_array_new_with_free_func (g_free);
  for (gboolean more = TRUE; more; *rest += more) {
    const char *start = skip_blanks (*rest, separator);
    const char *quote = *start == '"' ? find_closing_quote (start) : NULL;
    const char *after = quote != NULL ? skip_blanks (quote + 1, separator) : NULL;
    gboolean quoted = after != NULL && strchr (ends, *after) != NULL;
    *rest = quoted ? after : start + strcspn (start, ends);
    GString *cell = g_string_new_len (start + quoted, (quoted ? quote : *rest) - start - quoted);
    if (quoted)
      g_string_replace (cell, "\"\"", "\"", 0);
    if (cell->str[0] == '\'')
      g_string_erase (cell, 0, 1);
    if (strchr (cell->str, '\xc2') != NULL)
      g_string_replace (cell, "\u00A0", " ", 0);
    g_ptr_array_add (cells, g_strstrip (g_string_free (cell, FALSE)));
    more = **rest == separator;
  }
  return cells;
}

static int
find_column (const GPtrArray *header, const char *name) {
  for (guint i = 0; i < header->len; i++)
    if (g_ascii_strcasecmp (header->pdata[i], name) == 0)
      return (int) i;
  return -1;
}

static gboolean
read_header (Reader *reader, const char *line) {
  if (strcasestr (line, reader->names[1]) == NULL)
    return FALSE;
  for (const char *separator = SEPARATORS; *separator != '\0'; separator++) {
    const char *rest = line;
    g_autoptr (GPtrArray) header = split (&rest, *separator);
    if (find_column (header, reader->names[0]) < 0 || find_column (header, reader->names[1]) < 0)
      continue;
    reader->separator = *separator;
    reader->width = (int) header->len;
    reader->needed = 0;
    for (int i = 0; i < reader->count; i++) {
      reader->columns[i] = find_column (header, reader->names[i]);
      reader->needed = MAX (reader->needed, reader->columns[i] + 1);
    }
    return TRUE;
  }
  return FALSE;
}

static GPtrArray *
new_cells (void) {
  return g_ptr_array_new_with_free_func (g_free);
}

/* NULL if the record was cut off, or does not fit the header. */
static GPtrArray *
read_record (const Reader *reader, const char **rest) {
  g_autoptr (GPtrArray) record = split (rest, reader->separator);
  int width = (int) record->len;
  while (width > reader->width && *(char *) record->pdata[width - 1] == '\0')
    width--;
  if (width < reader->needed || width > reader->width)
    return NULL;
  GPtrArray *cells = new_cells ();
  for (int i = 0; i < reader->count; i++)
    g_ptr_array_add (cells,
                     reader->columns[i] >= 0 ? g_strdup (record->pdata[reader->columns[i]]) : NULL);
  return cells;
}

/* "dense.backscatter.re" is element 0 of a member of a member. */
static char *
dup_member (JsonNode *node, const char *name) {
  g_auto (GStrv) keys = g_strsplit (name, ".", -1);
  for (char **key = keys; *key != NULL && node != NULL; key++)
    if (JSON_NODE_HOLDS_OBJECT (node))
      node = json_object_get_member (json_node_get_object (node), *key);
    else if (JSON_NODE_HOLDS_ARRAY (node) &&
             json_array_get_length (json_node_get_array (node)) == 2)
      node = json_array_get_element (json_node_get_array (node), g_str_equal (*key, "im"));
  if (node == NULL || !JSON_NODE_HOLDS_VALUE (node))
    return node != NULL ? g_strdup ("") : NULL;
  if (json_node_get_value_type (node) == G_TYPE_STRING)
    return json_node_dup_string (node);
  return sc_text_from_number (json_node_get_value_type (node) == G_TYPE_BOOLEAN
                                  ? json_node_get_boolean (node)
                                  : json_node_get_double (node));
}

/* An object that is spread over lines, as jq prints it, ends before the next line that opens one.
 */
static GPtrArray *
read_object (const Reader *reader, const char *line, const char **rest) {
  const char *end = *rest + strcspn (*rest, LINE_END);
  if (line[1 + strspn (line + 1, " \t")] == '\0')
    while (*end != '\0' && !(end[0] == '\n' && end[1] == '{'))
      end++;
  g_autofree char *text = g_strndup (*rest, end - *rest);
  *rest = end;
  g_autoptr (JsonNode) root = sc_json_parse (text, NULL);
  if (root == NULL)
    return NULL;
  g_autoptr (GPtrArray) cells = new_cells ();
  for (int i = 0; i < reader->count; i++)
    g_ptr_array_add (cells, dup_member (root, reader->names[i]));
  return cells->pdata[0] != NULL && cells->pdata[1] != NULL ? g_steal_pointer (&cells) : NULL;
}

static gboolean
is_blank (const char *line) {
  return line[strspn (line, SEPARATORS " \"\x1a")] == '\0' || g_str_has_prefix (line, "# ") ||
         g_str_has_prefix (line, OUR_MESSAGE);
}

static int
count_lines (const char *start, const char *end) {
  int count = 0;
  for (const char *c = start; c < end; c++)
    count += *c == '\n' || (*c == '\r' && c[1] != '\n' && !(c[1] == '\r' && c[2] == '\n'));
  return count;
}

/* Moves *rest past what it read. Sets *broken for a line that should have been a row. */
static GPtrArray *
read_next (Reader *reader, const char **rest, gboolean *broken) {
  const char *start = skip_blanks (*rest, '\t');
  g_autofree char *whole = g_strndup (start, strcspn (start, LINE_END));
  const char *line = skip_blanks (whole, 0);
  gboolean object = *line == '{';
  *broken = FALSE;
  if (!object && (is_blank (line) || read_header (reader, whole) || reader->separator == 0)) {
    *rest = start + strlen (whole);
    return NULL;
  }
  *rest = start;
  GPtrArray *cells = object ? read_object (reader, line, rest) : read_record (reader, rest);
  if (cells != NULL && !g_ascii_isdigit (*(char *) cells->pdata[0]) &&
      *(char *) cells->pdata[1] == '\0')
    g_clear_pointer (&cells, g_ptr_array_unref);
  *broken = cells == NULL;
  return cells;
}

gboolean
sc_result_rows_read (const char *text, const char *const *names, ScCellsFunc take, gpointer data,
                     GPtrArray *warnings, GError **error) {
  int count = (int) g_strv_length ((GStrv) names), line = 1, left_out = 0, first_left_out = 0;
  g_autofree int *columns = g_new0 (int, count);
  Reader reader = { names, count, .columns = columns };
  for (const char *rest = text; *rest != '\0';) {
    const char *start = rest;
    gboolean broken = FALSE;
    g_autoptr (GPtrArray) cells = read_next (&reader, &rest, &broken);
    if (cells != NULL && !take (data, (const char *const *) cells->pdata, error)) {
      g_prefix_error (error, _ ("line %d: "), line);
      return FALSE;
    }
    if (broken && left_out++ == 0)
      first_left_out = line;
    rest += strspn (rest, LINE_END);
    line += count_lines (start, rest);
  }
  if (left_out > 0)
    g_ptr_array_add (warnings, g_strdup_printf (_ ("lines that are not whole rows were left out: "
                                                   "%d, the first at line %d."),
                                                left_out, first_left_out));
  return TRUE;
}

/* Without what groups digits, and with a plain minus. Sets *unit to 100 for a percentage. */
static char *
dup_digits (const char *cell, double *unit) {
  GString *digits = g_string_new (NULL);
  *unit = cell != NULL && g_str_has_suffix (cell, "%") ? 100 : 1;
  for (const char *c = cell; c != NULL && *c != '\0'; c = g_utf8_next_char (c)) {
    gunichar character = g_utf8_get_char (c);
    if (!g_unichar_isspace (character) && character != '\'' && character != 0x2019 &&
        g_unichar_type (character) != G_UNICODE_FORMAT && !(character == '%' && c[1] == '\0'))
      g_string_append_unichar (digits, character == 0x2212 ? '-' : character);
  }
  return g_string_free (digits, FALSE);
}

static gboolean
is_empty (const char *digits) {
  static const char *const words[] = { "", "-", "na", "nan", "n/a", "#n/a", "null", "none", NULL };
  g_autofree char *lower = g_ascii_strdown (digits, -1);
  return g_strv_contains (words, lower);
}

int
sc_result_rows_get_numbers (const char *const *cells, int count, double *numbers) {
  g_autoptr (GPtrArray) plain = new_cells ();
  char mark = 0;
  for (int i = 0; i < count; i++) {
    g_ptr_array_add (plain, dup_digits (cells[i], &numbers[i]));
    ScSpelling spelling = { 0 };
    if (!sc_cell_is_number (plain->pdata[i], &spelling))
      numbers[i] = NAN;
    if (isnan (numbers[i]) ? !is_empty (plain->pdata[i]) : spelling.parenthesized)
      return i;
    mark = mark != 0 ? mark : spelling.decimal_mark;
  }
  for (int i = 0; i < count; i++) {
    if (mark == 0 && strchr (plain->pdata[i], ',') != NULL)
      return i;
    numbers[i] = sc_cell_get_number (plain->pdata[i], mark == ',' ? '.' : ',') / numbers[i];
    if (isinf (numbers[i]))
      return i;
  }
  return -1;
}
