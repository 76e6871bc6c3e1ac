/* The obstacles as a diagram, and the marks that a lesson puts on it or on a field. */
#pragma once

#include "lesson/setup.h"
#include "plot/view.h"
#include "study/inspection.h"

typedef enum {
  SC_MARKS_NONE,
  SC_MARKS_POINT,   /* the row's point x */
  SC_MARKS_WINDOWS, /* and its windows */
  SC_MARKS_RAYS,    /* and its rays */
  SC_MARKS_PATH,    /* x, and the path to it from the source through y */
} ScMarks;

/* The outlines within `extent`, with values of t written round them. */
ScView *sc_outline_view_new (const ScResult *result, ScBox extent);

/* Takes the reference to a view of the plane. `via` is the position of y. */
ScView *sc_marked_view_new (ScView *base, const ScInspection *inspection, ScMarks marks,
                            double via);
