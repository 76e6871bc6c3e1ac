/* Sorts the rows of a table into points, breaks between outlines, and mistakes. */
#include "formats/outline/point-list.h"

#include "formats/outline/readers.h"
#include "formats/outline/table-columns.h"

#define ELEMENT_SEPARATOR 999 /* as both x and y, between the parts of an MSES airfoil */

typedef struct {
  ScDrawing *drawing;
  ScColumns columns;
  GArray *points, *lower_side;
  ScBreak pending;
  const ScRow *previous; /* with a point */
  int first_parenthesis; /* its line */
  gboolean has_minus;
  gboolean has_cells; /* the separator is not the blank, which titles have too */
} Reader;

/* What printed tables put where there is no value. */
static gboolean
is_placeholder (const char *cell) {
  return *cell != '\0' && cell[strspn (cell, ".-")] == '\0';
}

static gboolean
starts_like_number (const char *cell) {
  return g_ascii_isdigit (cell[strspn (cell, "+-.,(")]);
}

static int
count_numbers (const ScRow *row) {
  int count = 0;
  for (int c = 0; c < row->count; c++)
    count += sc_cell_is_number (row->cells[c], NULL);
  return count;
}

static gboolean
is_one_of (const char *cell, const char *const *words) {
  for (; *words != NULL; words++)
    if (g_ascii_strcasecmp (cell, *words) == 0)
      return TRUE;
  return FALSE;
}

static gboolean
stands_for_number (const char *cell) {
  static const char *const words[] = { "",    "nan",  "inf",  "infinity", "na",
                                       "n/a", "null", "none", NULL };
  return *cell == '#' || is_one_of (cell + (*cell == '-'), words);
}

static gboolean
is_summary (const ScRow *row) {
  static const char *const words[] = { "total", "sum", "mean", "average", "min", "max", NULL };
  for (int c = 0; c < row->count; c++)
    if (is_one_of (row->cells[c], words))
      return TRUE;
  return FALSE;
}

/* Titles such as "NACA 0012" and "63 series" have a number in one of the two places, too. */
static gboolean
is_damaged_point (const Reader *reader, const char *x, const char *y) {
  gboolean has_x = sc_cell_is_number (x, NULL), has_y = sc_cell_is_number (y, NULL);
  const char *other = has_x ? y : x;
  if (reader->previous != NULL && (starts_like_number (x) || (has_y && !g_ascii_isalpha (*x))))
    return TRUE;
  if (!has_x && !has_y)
    return FALSE;
  if (reader->has_cells)
    return stands_for_number (other) || strpbrk (other, G_CSET_DIGITS) != NULL;
  return (*other != '\0' && stands_for_number (other)) ||
         (starts_like_number (other) && other[strspn (other, G_CSET_DIGITS "+-.,")] == '\0');
}

static gboolean
read_other_row (Reader *reader, const ScRow *row, GError **error) {
  const char *x = sc_row_get_cell (row, reader->columns.x),
             *y = sc_row_get_cell (row, reader->columns.y);
  gboolean has_x = sc_cell_is_number (x, NULL), has_y = sc_cell_is_number (y, NULL);
  gboolean is_count =
      row->count == 1 && row->cells[0][strspn (row->cells[0], G_CSET_DIGITS)] == '\0';
  gboolean begun = reader->previous != NULL;
  if (row->comment || row->count == 0) {
    reader->pending = MAX (reader->pending, SC_BREAK_BLANK);
  } else if ((has_x && is_placeholder (y)) || (has_y && is_placeholder (x))) {
    sc_drawing_note (reader->drawing, _ ("Line %d lacks a value, and was skipped."), row->line);
  } else if (!is_count && is_damaged_point (reader, x, y)) {
    g_autofree char *cell = g_utf8_make_valid (has_x ? y : x, (gssize) strnlen (has_x ? y : x, 40));
    if (*cell == '\0')
      return sc_fail (error, SC_ERROR_INPUT, _ ("line %d: a point needs both an x and a y."),
                      row->line);
    return sc_fail (error, SC_ERROR_INPUT, _ ("line %d: “%s” is not a number."), row->line, cell);
  } else {
    if ((begun && count_numbers (row) > 0) || (reader->has_cells && !is_count && (has_x || has_y)))
      sc_drawing_note (reader->drawing, _ ("Line %d is not a point, and was taken as a title."),
                       row->line);
    reader->pending = SC_BREAK_TITLE;
  }
  return TRUE;
}

static double
read_number (Reader *reader, const ScRow *row, int column) {
  const char *cell = sc_row_get_cell (row, column);
  if (*cell == '(' && reader->first_parenthesis == 0)
    reader->first_parenthesis = row->line;
  double number = sc_cell_get_number (cell, reader->columns.group_mark);
  reader->has_minus |= number < 0;
  return number;
}

static gboolean
starts_new_part (const Reader *reader, const ScRow *row) {
  int part = reader->columns.part, numbering = reader->columns.numbering;
  return reader->previous != NULL &&
         (!g_str_equal (sc_row_get_cell (row, part), sc_row_get_cell (reader->previous, part)) ||
          sc_cell_get_number (sc_row_get_cell (row, numbering), 0) <
              sc_cell_get_number (sc_row_get_cell (reader->previous, numbering), 0));
}

static gboolean
read_point (Reader *reader, const ScRow *row, GError **error) {
  const ScColumns *columns = &reader->columns;
  if (is_summary (row)) {
    sc_drawing_note (reader->drawing, _ ("Line %d sums up the others, and was skipped."),
                     row->line);
    return TRUE;
  }
  /* MSES and XFOIL may give the limits of their grid before the points. */
  if (reader->previous == NULL && columns->numeric == 2 && count_numbers (row) >= 4) {
    sc_drawing_note (reader->drawing,
                     _ ("Line %d has more numbers than the points, and was skipped."), row->line);
    return TRUE;
  }
  ScListedPoint point = { { read_number (reader, row, columns->x),
                            read_number (reader, row, columns->y) },
                          row->line,
                          starts_new_part (reader, row) ? SC_BREAK_TITLE : reader->pending };
  if (!(fabs (point.place.x) <= SC_LARGEST_LENGTH && fabs (point.place.y) <= SC_LARGEST_LENGTH))
    return sc_fail (error, SC_ERROR_INPUT, _ ("line %d: a coordinate is beyond the limit of %g."),
                    row->line, SC_LARGEST_LENGTH);
  gboolean separates =
      point.place.x == ELEMENT_SEPARATOR && point.place.y == ELEMENT_SEPARATOR &&
      reader->points->len > 0 &&
      fabs (g_array_index (reader->points, ScListedPoint, reader->points->len - 1).place.x) < 10;
  reader->pending = separates ? SC_BREAK_TITLE : SC_BREAK_NONE;
  reader->previous = row;
  if (!separates)
    g_array_append_val (reader->points, point);
  if (columns->lower >= 0) {
    point.place.y = read_number (reader, row, columns->lower);
    g_array_append_val (reader->lower_side, point);
  }
  return TRUE;
}

gboolean
sc_read_point_list (const char *text, ScDrawing *drawing, GError **error) {
  g_autoptr (ScTable) table = sc_table_new (text, error);
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (ScListedPoint));
  g_autoptr (GArray) lower_side = g_array_new (FALSE, FALSE, sizeof (ScListedPoint));
  Reader reader = { .drawing = drawing, .points = points, .lower_side = lower_side };
  const ScColumns *columns = &reader.columns;
  if (table == NULL || !sc_columns_find (&reader.columns, table, error))
    return FALSE;
  reader.has_cells = table->separator != ' ';
  if (columns->lower >= 0)
    sc_drawing_note (drawing, _ ("The columns were read as x, the upper side and the lower side."));
  else if (columns->numeric > 2)
    sc_drawing_note (drawing, _ ("Columns %d and %d were read as x and y."), columns->x + 1,
                     columns->y + 1);
  for (const ScRow *row = table->rows; row < table->rows + table->count; row++)
    if (!(sc_columns_hold_point (columns, row) ? read_point : read_other_row) (&reader, row, error))
      return FALSE;
  g_array_append_vals (points, lower_side->data, lower_side->len);

  /* Accountants write a negative number in parentheses, and NACA's tables a computed one. */
  if (reader.first_parenthesis > 0 && !reader.has_minus)
    return sc_fail (error, SC_ERROR_INPUT,
                    _ ("line %d: a number in parentheses may or may not be negative. Write it with "
                       "a minus sign, or without them."),
                    reader.first_parenthesis);
  if (reader.first_parenthesis > 0)
    sc_drawing_note (drawing, _ ("Parentheses round numbers, from line %d on, were ignored."),
                     reader.first_parenthesis);
  return sc_point_list_add_outlines (points, drawing, error);
}
