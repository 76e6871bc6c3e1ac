/* Tables of numbers as people and spreadsheets write them. */
#pragma once

#include "base/error.h"

#define SC_TABLE_MOST_ROWS 500000
#define SC_TABLE_MOST_COLUMNS 32 /* further ones are not looked at */

typedef struct {
  int line;
  int count; /* of cells; 0 for a blank row */
  gboolean comment;
  char **cells; /* without quotes and outer blanks */
} ScRow;

typedef struct {
  char *text;
  char separator; /* ' ' for any run of blanks */
  int count;
  ScRow *rows;
  GPtrArray *cells;
} ScTable;

/* Finds the separator that lines up the most numbers. */
ScTable *sc_table_new (const char *text, GError **error);
void sc_table_free (ScTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScTable, sc_table_free)

/* "" beyond the last. */
const char *sc_row_get_cell (const ScRow *row, int column);

typedef struct {
  gboolean parenthesized;
  gboolean has_point, has_comma;
  char decimal_mark; /* '.' or ',' if the cell proves it; 0 if it has none, or might group thousands
                      */
} ScSpelling;

/* Whether a cell is a number with either decimal mark. `spelling` may be NULL. */
gboolean sc_cell_is_number (const char *cell, ScSpelling *spelling);

/* The value of such a cell. A mark that might group thousands does so if it is `group_mark`. */
double sc_cell_get_number (const char *cell, char group_mark);
