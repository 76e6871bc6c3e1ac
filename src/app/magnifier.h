/* Shows its child enlarged, for a projector. The child is laid out as in a smaller window and then
 * scaled, so that no page needs code of its own for that. Signal: "changed". */
#pragma once

#include "app/widgets.h"

#define SC_TYPE_MAGNIFIER (sc_magnifier_get_type ())
G_DECLARE_FINAL_TYPE (ScMagnifier, sc_magnifier, SC, MAGNIFIER, AdwBin)

void sc_magnifier_set_active (ScMagnifier *self, gboolean active);
gboolean sc_magnifier_is_active (ScMagnifier *self);

/* Larger or smaller than what suits the screen, as far as the child's smallest size allows. */
void sc_magnifier_adjust (ScMagnifier *self, int steps);

/* 1 while it is not active. */
double sc_magnifier_get_factor (ScMagnifier *self);
