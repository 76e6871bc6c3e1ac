/* Random things that a user might do. None waits for the work that it causes. */
#pragma once

#include <glib.h>

/* Makes one move, and says which in a test message. */
void gui_move_at_random (GRand *random);

/* Lets go of the pointer, and closes any dialog. */
void gui_let_go (void);
