/* Text for SVG figures. cairo's SVG surface turns it into outlines, which nobody can search or
 * edit. */
#pragma once

#include "plot/canvas.h"

/* Appends a <text> element for each line of the canvas's layout, whose top left is at `corner`. */
void sc_svg_text_append (GString *svg, const ScCanvas *canvas, ScPoint corner, ScColour colour);
