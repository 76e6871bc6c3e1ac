/* The rows in a file of results: CSV as we write it or as a spreadsheet saves it again, JSON lines,
 * or several such files joined. */
#pragma once

#include "base/error.h"

/* The cells under the names that were asked for: NULL if there is no such column, "" for null. */
typedef gboolean (*ScCellsFunc) (gpointer data, const char *const *cells, GError **error);

/* `names` ends with NULL, and its first two are in every header or object. Lines that are not whole
 * rows are left out, with a warning. Errors start with the line. */
gboolean sc_result_rows_read (const char *text, const char *const *names, ScCellsFunc take,
                              gpointer data, GPtrArray *warnings, GError **error);

/* Reads the cells that are numbers, with the decimal mark that any of them proves. The others
 * become NAN. Returns the first that is neither a number nor empty, or −1. */
int sc_result_rows_get_numbers (const char *const *cells, int count, double *numbers);
