/* The numbers by which an obstacle, wave or probe can be typed in exactly. */
#pragma once

#include "app/document.h"

typedef enum {
  SC_NUMBER_X,
  SC_NUMBER_Y,
  SC_NUMBER_RADIUS,
  SC_NUMBER_SECOND_RADIUS,
  SC_NUMBER_ROTATION,
  SC_NUMBER_SIZE,
  SC_NUMBER_TURN, /* always reads 0 */
  SC_NUMBER_POINT_X,
  SC_NUMBER_POINT_Y,
  SC_NUMBER_DIRECTION,
  SC_NUMBER_WAIST,
  SC_NUMBER_AMPLITUDE,
  SC_NUMBER_PHASE,
  SC_N_NUMBERS
} ScItemNumber;

const char *sc_item_number_get_label (ScItemNumber number);
const char *sc_item_number_get_help (ScItemNumber number);

/* Writes all of an item's numbers, with NAN for those that it does not have. */
void sc_item_get_numbers (const ScScene *scene, ScItem item, double values[SC_N_NUMBERS]);

/* Edits the selection, or refuses the text. */
void sc_item_set_number (ScDocument *document, ScItemNumber number, const char *text);

/* "Plane wave", and "30°", for a list. */
const char *sc_item_get_title (const ScScene *scene, ScItem item);
char *sc_item_dup_summary (const ScScene *scene, ScItem item);
