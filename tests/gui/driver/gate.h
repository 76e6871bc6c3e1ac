/* Holds the worker at the start of a phase, so that a small solve lasts as long as a test needs.
 * Cancellation ends the hold, as it would end the phase. */
#pragma once

#include "base/task.h"

void gate_close (ScPhase phase);
void gate_open (void);
gboolean gate_is_holding (void);

/* Lets the worker go on until it next enters the phase. */
void gate_let_one_pass (void);
