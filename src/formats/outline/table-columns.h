/* Which columns of a table hold the points. */
#pragma once

#include "formats/outline/table.h"

typedef struct {
  int x, y;
  int lower;       /* a second y for each x, which makes the two sides of an airfoil; or −1 */
  int part;        /* says which outline a row belongs to; or −1 */
  int numbering;   /* counts each outline's points; or −1 */
  int numeric;     /* how many columns hold numbers */
  char group_mark; /* of thousands, or 0 */
} ScColumns;

/* By the header if it names x and y, and otherwise by what the columns hold. */
gboolean sc_columns_find (ScColumns *columns, const ScTable *table, GError **error);

gboolean sc_columns_hold_point (const ScColumns *columns, const ScRow *row);
