#include "formats/outline/table.h"

#include "formats/text-file.h"

#define DIGITS "0123456789"
#define BLANKS " \t"
#define LONGEST_NUMBER 100
#define SAMPLED_BYTES 100000 /* in which the separator is sought */

/* Whether the digits before `end` are in threes, as in 12,345,678. */
static gboolean
is_grouped (const char *start, const char *end, char mark) {
  size_t lead = strspn (start, DIGITS);
  const char *c = start + lead;
  if (lead < 1 || lead > 3 || *start == '0')
    return FALSE;
  while (c < end && *c == mark && strspn (c + 1, DIGITS) == 3)
    c += 4;
  return c == end;
}

static gboolean
judge_marks (const char *start, const char *end, ScSpelling *spelling) {
  const char *last = NULL;
  int marks = 0;
  for (const char *c = start; c < end; c++)
    if (*c == '.' || *c == ',') {
      *(*c == '.' ? &spelling->has_point : &spelling->has_comma) = TRUE;
      last = c;
      marks++;
    }
  if (last == NULL)
    return end > start;
  char other = *last == '.' ? ',' : '.';
  if (is_grouped (start, end, *last)) {
    if (marks > 1)
      spelling->decimal_mark = other;
    return TRUE;
  }
  spelling->decimal_mark = *last;
  if (marks > 1)
    return is_grouped (start, last, other);
  return end - start > 1 && (*last == '.' || last + 1 < end);
}

gboolean
sc_cell_is_number (const char *cell, ScSpelling *spelling) {
  ScSpelling found = { .parenthesized = *cell == '(' };
  const char *start = cell + found.parenthesized;
  start += *start == '+' || *start == '-';
  const char *end = start + strspn (start, DIGITS ".,"), *rest = end;
  if (*rest != '\0' && strchr ("eEdD", *rest) != NULL) {
    const char *exponent = rest + 1 + (rest[1] == '+' || rest[1] == '-');
    if (g_ascii_isdigit (*exponent))
      rest = exponent + strspn (exponent, DIGITS);
  }
  if (!g_str_equal (rest, found.parenthesized ? ")" : "") || rest - cell > LONGEST_NUMBER ||
      !judge_marks (start, end, &found))
    return FALSE;
  if (rest != end && found.has_point != found.has_comma && found.decimal_mark == 0)
    found.decimal_mark = found.has_point ? '.' : ',';
  if (spelling != NULL)
    *spelling = found;
  return TRUE;
}

/* Fortran writes an exponent with D. */
double
sc_cell_get_number (const char *cell, char group_mark) {
  ScSpelling spelling = { 0 };
  sc_cell_is_number (cell, &spelling);
  if (spelling.decimal_mark != 0)
    group_mark = spelling.decimal_mark == '.' ? ',' : '.';
  char plain[LONGEST_NUMBER + 1] = { 0 };
  int length = 0;
  for (const char *c = cell + spelling.parenthesized; *c != '\0' && length < LONGEST_NUMBER; c++)
    if (g_ascii_isalpha (*c))
      plain[length++] = 'e';
    else if (*c != group_mark)
      plain[length++] = (char) (*c == ',' ? '.' : *c);
  return g_ascii_strtod (plain, NULL);
}

const char *
sc_row_get_cell (const ScRow *row, int column) {
  return column >= 0 && column < row->count ? row->cells[column] : "";
}

/* Typographic minus signs, spaces and full-width forms become plain ones, and invisible characters
 * go. */
static char *
dup_plain (const char *text, size_t length) {
  GString *plain = g_string_sized_new (length);
  for (const char *c = text; *c != '\0' && (size_t) (c - text) < length; c = g_utf8_next_char (c)) {
    gunichar character = g_utf8_get_char (c);
    if (character == 0x2212 || character == 0x2013)
      character = '-';
    else if (character >= 0xff01 && character <= 0xff5e)
      character -= 0xff01 - '!';
    else if (character == '\f' || (character > 127 && g_unichar_isspace (character)))
      character = ' ';
    if (character != 0x1a && !(character > 127 && g_unichar_type (character) == G_UNICODE_FORMAT))
      g_string_append_unichar (plain, character);
  }
  return g_string_free (plain, FALSE);
}

/* Cuts off the next cell; *rest becomes NULL after the last. */
static char *
cut_cell (char **rest, char separator) {
  char *cell = *rest + strspn (*rest, separator == '\t' ? " " : BLANKS);
  char *quote = *cell == '"' || *cell == '\'' ? strchr (cell + 1, *cell) : NULL;
  char *end = quote != NULL ? quote : cell;
  end += strcspn (end, separator == ' ' ? BLANKS : (char[]){ separator, '\0' });
  *rest = *end != '\0' ? end + 1 : NULL;
  *end = '\0';
  if (quote != NULL && quote[1 + strspn (quote + 1, BLANKS)] == '\0') {
    *quote = '\0';
    cell++;
  }
  return g_strstrip (cell + (*cell == '\''));
}

/* A spreadsheet's #N/A, #VALUE! or #NAME? is a cell. */
static gboolean
is_comment (const char *start) {
  size_t word = *start == '#' ? strspn (start + 1, G_CSET_A_2_Z "/0") : 0;
  if (g_str_has_prefix (start, "#N/A") ||
      (word > 0 && (start[word + 1] == '!' || start[word + 1] == '?')))
    return FALSE;
  return *start == '#' || *start == '%' || *start == '!' || g_str_has_prefix (start, "//");
}

static ScRow
split_row (char *line, char separator, GPtrArray *cells) {
  char *start = line + strspn (line, BLANKS);
  ScRow row = { .comment = is_comment (start) };
  if (row.comment)
    line = start + strspn (start, "#%!/");
  else if (strchr (line, '#') != NULL && strchr (line, '#')[1] == ' ')
    *strchr (line, '#') = '\0';
  /* A point from a program, such as (1, 2) or [1, 2]. */
  if (*start == '[' || *start == '{' || (*start == '(' && start[strcspn (start, ") \t,;")] != ')'))
    g_strdelimit (line, "()[]{}", ' ');
  guint first = cells->len;
  for (int column = 0; line != NULL && column < SC_TABLE_MOST_COLUMNS; column++) {
    char *cell = cut_cell (&line, separator);
    g_ptr_array_add (cells, cell);
    row.count = *cell != '\0' ? column + 1 : row.count;
  }
  g_ptr_array_set_size (cells, (int) first + row.count);
  return row;
}

static ScTable *
split_table (char *text, char separator) {
  ScTable *table = g_new0 (ScTable, 1);
  *table = (ScTable){ .text = text, .separator = separator, .cells = g_ptr_array_new () };
  GArray *rows = g_array_sized_new (FALSE, FALSE, sizeof (ScRow), 1);
  for (char *line; rows->len <= SC_TABLE_MOST_ROWS && (line = sc_text_cut_line (&text)) != NULL;) {
    ScRow row = split_row (line, separator, table->cells);
    row.line = (int) rows->len + 1;
    g_array_append_val (rows, row);
  }
  table->count = (int) rows->len;
  table->rows = (void *) g_array_free (rows, FALSE);
  for (int r = 0, first = 0; r < table->count; first += table->rows[r++].count)
    table->rows[r].cells = table->rows[r].count > 0 ? (char **) table->cells->pdata + first : NULL;
  return table;
}

void
sc_table_free (ScTable *table) {
  g_free (table->text);
  g_free (table->rows);
  g_ptr_array_unref (table->cells);
  g_free (table);
}

/* The most rows that have their first two numbers in the same columns. */
static int
score (const ScTable *table) {
  int counts[SC_TABLE_MOST_COLUMNS][SC_TABLE_MOST_COLUMNS] = { 0 }, best = 0;
  for (const ScRow *row = table->rows; row < table->rows + table->count; row++) {
    int columns[2], found = 0;
    for (int c = 0; c < row->count && found < 2 && !row->comment; c++)
      if (sc_cell_is_number (row->cells[c], NULL))
        columns[found++] = c;
    if (found == 2 && ++counts[columns[0]][columns[1]] > best)
      best++;
  }
  return best;
}

ScTable *
sc_table_new (const char *text, GError **error) {
  char best = ' ';
  int best_score = 0;
  for (const char *separator = ";\t| ,:"; *separator != '\0'; separator++) {
    g_autoptr (ScTable) sample = split_table (dup_plain (text, SAMPLED_BYTES), *separator);
    int own_score = score (sample);
    if (own_score > best_score) {
      best_score = own_score;
      best = *separator;
    }
  }
  g_autoptr (ScTable) table = split_table (dup_plain (text, strlen (text)), best);
  if (table->count <= SC_TABLE_MOST_ROWS)
    return g_steal_pointer (&table);
  sc_fail (error, SC_ERROR_LIMIT, _ ("the file has more than the limit of %d lines."),
           SC_TABLE_MOST_ROWS);
  return NULL;
}
