/* The runs that are kept: each can be shown, renamed and removed. */
#pragma once

#include "app/sweeper.h"
#include "app/widgets.h"

#define SC_TYPE_SWEEP_LIST (sc_sweep_list_get_type ())
G_DECLARE_FINAL_TYPE (ScSweepList, sc_sweep_list, SC, SWEEP_LIST, GtkBox)

void sc_sweep_list_bind (ScSweepList *self, ScSweeper *sweeper);
