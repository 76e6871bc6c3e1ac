/* Moving the selection through a scene, and changing what is selected in steps, as keys do. */
#pragma once

#include "app/edits.h"

/* The next or previous obstacle, wave or probe, for a step of 1 or −1. */
void sc_edit_select_item (ScDocument *document, int step);

/* Likewise among the selected obstacle's control points, and the obstacle as a whole. */
void sc_edit_select_control (ScDocument *document, int step);

/* Turns an obstacle about its centre, or a wave's direction; and scales an obstacle, or a waist. */
void sc_edit_transform (ScDocument *document, double degrees, double scale);

/* Adds a control point halfway from the selected one, or else the first, to the next. */
void sc_edit_insert_next_control (ScDocument *document);
