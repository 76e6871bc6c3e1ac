/* The points of a table, and the outlines that they make. */
#pragma once

#include "formats/outline/drawing.h"

/* What stands between a point and the one before it. */
typedef enum {
  SC_BREAK_NONE,
  SC_BREAK_BLANK, /* blank rows or comments, which may be stray */
  SC_BREAK_TITLE, /* text, or another name in a column */
} ScBreak;

typedef struct {
  ScPoint place;
  int line;
  ScBreak after;
} ScListedPoint;

/* Splits a GArray of ScListedPoint into outlines, and adds them. */
gboolean sc_point_list_add_outlines (const GArray *listed, ScDrawing *drawing, GError **error);
