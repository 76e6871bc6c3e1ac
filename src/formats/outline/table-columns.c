#include "formats/outline/table-columns.h"

#include <math.h>

#define NONE (-1)
#define FEWEST_POINTS 3

typedef struct {
  gboolean rises, falls, fractional;
  gboolean counts; /* in steps of 1, perhaps starting again */
} Trend;

gboolean
sc_columns_hold_point (const ScColumns *columns, const ScRow *row) {
  return !row->comment && sc_cell_is_number (sc_row_get_cell (row, columns->x), NULL) &&
         sc_cell_is_number (sc_row_get_cell (row, columns->y), NULL);
}

/* Those with a number in most of the rows that have any two. */
static int
list_numeric (const ScTable *table, int *numeric) {
  int counts[SC_TABLE_MOST_COLUMNS] = { 0 }, rows = 0, count = 0;
  for (const ScRow *row = table->rows; row < table->rows + table->count; row++) {
    int found[SC_TABLE_MOST_COLUMNS], numbers = 0;
    for (int c = 0; c < row->count && !row->comment; c++)
      if (sc_cell_is_number (row->cells[c], NULL))
        found[numbers++] = c;
    for (int i = 0; i < numbers && numbers >= 2; i++)
      counts[found[i]]++;
    rows += numbers >= 2;
  }
  for (int c = 0; c < SC_TABLE_MOST_COLUMNS; c++)
    if (2 * counts[c] > rows)
      numeric[count++] = c;
  return count;
}

static double
number_in (const ScRow *row, int column) {
  const char *cell = sc_row_get_cell (row, column);
  return sc_cell_is_number (cell, NULL) ? sc_cell_get_number (cell, 0) : NAN;
}

static Trend
trend_of (const ScTable *table, const ScColumns *columns, int column) {
  Trend trend = { .counts = TRUE };
  double first = NAN, before = NAN;
  int run = 0;
  for (const ScRow *row = table->rows; row < table->rows + table->count; row++) {
    double value = sc_columns_hold_point (columns, row) ? number_in (row, column) : NAN;
    if (isnan (value))
      continue;
    trend.rises |= value > before;
    trend.falls |= value < before;
    trend.fractional |= value != floor (value);
    trend.counts &=
        isnan (first) || value == before + 1 || (value == first && run >= FEWEST_POINTS);
    run = value == before + 1 ? run + 1 : 1;
    first = isnan (first) ? value : first;
    before = value;
  }
  trend.counts &= run >= FEWEST_POINTS;
  return trend;
}

/* Whether a heading has the letter as a word: "X", "x/c", "x [mm]", "Position X", "x1". */
static gboolean
names_axis (const char *heading, char letter) {
  for (const char *c = heading; *c != '\0' && *c != '[' && *c != '(' && *c != '/'; c++)
    if (g_ascii_tolower (*c) == letter && (c == heading || !g_ascii_isalpha (c[-1])) &&
        !g_ascii_isalpha (c[1]))
      return TRUE;
  return FALSE;
}

static gboolean
is_unit (const char *cell) {
  return *cell == '[' || *cell == '(';
}

/* Between blanks, a unit such as "[mm]" looks like a heading of its own. */
static int
find_heading (const ScTable *table, const ScRow *header, char letter, const int *numeric,
              int count) {
  for (int c = 0, column = 0; c < header->count; c++) {
    if (table->separator == ' ' && is_unit (header->cells[c]))
      continue;
    for (int i = 0; i < count; i++)
      if (numeric[i] == column && names_axis (header->cells[c], letter))
        return column;
    column++;
  }
  return NONE;
}

/* A header has as many headings as the rows have cells, or one fewer if they start with names. */
static gboolean
fits_rows (const ScTable *table, const ScRow *header, const ScRow *first) {
  int headings = 0;
  for (int c = 0; c < header->count; c++)
    headings += !is_unit (header->cells[c]);
  return table->separator != ' ' ? header->count >= 2 : headings == first->count;
}

static gboolean
choose_by_header (ScColumns *columns, const ScTable *table, const int *numeric, int count) {
  const ScRow *first = table->rows, *end = table->rows + table->count;
  while (first < end && !sc_columns_hold_point (columns, first))
    first++;
  for (const ScRow *header = first; first < end && header-- > table->rows;) {
    if (!fits_rows (table, header, first))
      continue;
    int axes[3], varying = 0;
    for (const char *letter = "xyz"; *letter != '\0'; letter++) {
      int column = find_heading (table, header, *letter, numeric, count);
      Trend trend = column != NONE ? trend_of (table, columns, column) : (Trend){ 0 };
      if (trend.rises || trend.falls)
        axes[varying++] = column;
    }
    if (varying >= 2 && axes[0] != axes[1]) {
      columns->x = axes[0];
      columns->y = axes[1];
      return TRUE;
    }
  }
  return FALSE;
}

/* An x, and the two sides of a profile: they start together and never cross. */
static gboolean
has_two_sides (const ScTable *table, const ScColumns *columns, int lower) {
  int rows = 0;
  for (const ScRow *row = table->rows; row < table->rows + table->count; row++) {
    if (!sc_columns_hold_point (columns, row))
      continue;
    double gap = number_in (row, columns->y) - number_in (row, lower);
    if (!(rows++ == 0 ? gap == 0 : gap >= 0))
      return FALSE;
  }
  Trend trend = trend_of (table, columns, columns->x);
  return rows > 4 && !trend.falls && trend.rises && !trend.counts;
}

/* Round an outline a coordinate rises and falls; a time seldom does, and a count or constant never.
 */
static int
likeness_to_coordinate (Trend trend) {
  if (trend.counts)
    return 1;
  return trend.rises || trend.falls ? 1 + trend.rises + trend.falls : 0;
}

static void
choose_by_contents (ScColumns *columns, const ScTable *table, const int *numeric, int count) {
  int likeness[SC_TABLE_MOST_COLUMNS] = { 0 }, chosen[2] = { 0 };
  for (int i = 0; i < count; i++)
    likeness[i] = likeness_to_coordinate (trend_of (table, columns, numeric[i]));
  for (int axis = 0; axis < 2; axis++) {
    for (int i = count - 1, best = 0; i >= 0; i--)
      if (likeness[i] >= best) {
        best = likeness[i];
        chosen[axis] = i;
      }
    likeness[chosen[axis]] = -1;
  }
  columns->x = numeric[MIN (chosen[0], chosen[1])];
  columns->y = numeric[MAX (chosen[0], chosen[1])];
}

/* Whether a column has runs of equal cells, at least two and each long enough for an outline. */
static gboolean
names_parts (const ScTable *table, const ScColumns *columns, int column) {
  const char *name = NULL;
  int run = 0, runs = 0;
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  for (const ScRow *row = table->rows; row < table->rows + table->count; row++) {
    if (!sc_columns_hold_point (columns, row))
      continue;
    if (g_strcmp0 (name, sc_row_get_cell (row, column)) != 0) {
      name = sc_row_get_cell (row, column);
      if ((runs++ > 0 && run < FEWEST_POINTS) || !g_hash_table_add (seen, (gpointer) name))
        return FALSE;
      run = 0;
    }
    run++;
  }
  return runs > 1 && run >= FEWEST_POINTS;
}

static void
find_labels (ScColumns *columns, const ScTable *table) {
  for (int c = MAX (columns->x, columns->y) + 1; c >= 0; c--) {
    if (c == columns->x || c == columns->y || c == columns->lower)
      continue;
    if (names_parts (table, columns, c))
      columns->part = c;
    else if (trend_of (table, columns, c).counts)
      columns->numbering = c;
  }
}

/* "1,250" may be a fraction or a thousand. Other cells may prove which; otherwise it is a fraction,
 * unless whole numbers in the hundreds stand beside it. */
static gboolean
find_group_mark (ScColumns *columns, const ScTable *table, GError **error) {
  gboolean points = FALSE, commas = FALSE, hundreds = FALSE;
  const char *doubtful = NULL;
  int line = 0;
  for (const ScRow *row = table->rows; row < table->rows + table->count; row++)
    for (int axis = 0; axis < 2 && sc_columns_hold_point (columns, row); axis++) {
      const char *cell = row->cells[axis == 0 ? columns->x : columns->y];
      ScSpelling spelling = { 0 };
      sc_cell_is_number (cell, &spelling);
      points |= spelling.decimal_mark == '.';
      commas |= spelling.decimal_mark == ',';
      if (!spelling.has_point && !spelling.has_comma) {
        hundreds |= fabs (sc_cell_get_number (cell, 0)) >= 100;
      } else if (doubtful == NULL && (spelling.has_comma || table->separator == ';')) {
        doubtful = cell;
        line = row->line;
      }
    }
  if (points != commas)
    columns->group_mark = points ? ',' : '.';
  return points || commas || !hundreds || doubtful == NULL ||
         sc_fail (error, SC_ERROR_INPUT,
                  _ ("line %d: “%s” may be a fraction or have its thousands grouped. Save the "
                     "numbers without grouping."),
                  line, doubtful);
}

/* 0,5,1,25 is four numbers, or two with decimal commas. */
static gboolean
check_commas (const ScColumns *columns, const ScTable *table, const int *numeric, GError **error) {
  if (table->separator != ',' || columns->numeric < 3)
    return TRUE;
  int line = 0;
  gboolean ragged = FALSE;
  for (const ScRow *row = table->rows; row < table->rows + table->count; row++) {
    if (!sc_columns_hold_point (columns, row))
      continue;
    for (int c = 0; c < row->count; c++)
      if (strpbrk (row->cells[c], ".,") != NULL)
        return TRUE;
    ragged |= isnan (number_in (row, numeric[columns->numeric - 1])) ||
              !isnan (number_in (row, numeric[columns->numeric - 1] + 1));
    line = line == 0 ? row->line : line;
  }
  return (columns->numeric == 3 && !ragged) ||
         sc_fail (error, SC_ERROR_INPUT,
                  _ ("line %d: the commas may be separators or decimal commas. Separate the "
                     "columns by semicolons, or add a header that names x and y."),
                  line);
}

gboolean
sc_columns_find (ScColumns *columns, const ScTable *table, GError **error) {
  int numeric[SC_TABLE_MOST_COLUMNS], count = list_numeric (table, numeric);
  if (count < 2)
    return sc_fail (error, SC_ERROR_INPUT,
                    _ ("no outline was found. This is not SVG, DXF, PNG or JPEG, and a point list "
                       "needs an x and a y on each line."));
  *columns = (ScColumns){ numeric[0], numeric[1], NONE, NONE, NONE, count, 0 };
  if (count == 3 && has_two_sides (table, columns, numeric[2])) {
    columns->lower = numeric[2];
    return find_group_mark (columns, table, error);
  }
  gboolean named = choose_by_header (columns, table, numeric, count);
  if (!named && !check_commas (columns, table, numeric, error))
    return FALSE;
  if (!named)
    choose_by_contents (columns, table, numeric, count);
  find_labels (columns, table);
  return find_group_mark (columns, table, error);
}
