/* The figures of the solve on show, and progress with Stop. */
#pragma once

#include "app/explorer.h"
#include "app/widgets.h"

#define SC_TYPE_STATUS_BAR (sc_status_bar_get_type ())
G_DECLARE_FINAL_TYPE (ScStatusBar, sc_status_bar, SC, STATUS_BAR, GtkBox)

void sc_status_bar_bind (ScStatusBar *self, ScExplorer *explorer, ScWorker *worker);

/* Shows progress until the worker is idle. Call it when work was submitted. */
void sc_status_bar_watch (ScStatusBar *self);

/* Before the worker is freed. */
void sc_status_bar_close (ScStatusBar *self);
