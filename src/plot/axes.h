/* The furniture round a plot. Labels that would collide or leave the canvas are left out. */
#pragma once

#include "plot/canvas.h"
#include "plot/scale.h"

/* Margins, in ems. */
#define SC_AXES_LEFT 4.9
#define SC_AXES_BOTTOM 3.3
#define SC_AXES_TOP 0.7
#define SC_AXES_RIGHT 1.2
#define SC_AXES_COLOUR_BAR 6.7

typedef struct {
  const char *label;
  const GArray *ticks; /* NULL for round values */
} ScAxis;

/* What is left of the canvas inside the margins, on whole pixels. */
ScBox sc_axes_get_area (double width, double height, double em, gboolean colour_bar);

/* Narrows a frame's scales to the canvas's zoom. Every view that can be zoomed calls this. */
void sc_axes_zoom (const ScCanvas *canvas, ScFrame *frame);

void sc_axes_clip (ScCanvas *canvas, const ScFrame *frame);
void sc_axes_draw_grid (ScCanvas *canvas, const ScFrame *frame, ScAxis x, ScAxis y);
void sc_axes_draw (ScCanvas *canvas, const ScFrame *frame, ScAxis x, ScAxis y);

/* To the right of the frame, with a notch at `mark` unless that is NAN. */
void sc_axes_draw_colour_bar (ScCanvas *canvas, const ScFrame *frame, ScColourMap map,
                              ScScale scale, ScAxis axis, double mark);

/* A remark in the frame's top left corner. */
void sc_axes_draw_note (ScCanvas *canvas, const ScFrame *frame, const char *text);
