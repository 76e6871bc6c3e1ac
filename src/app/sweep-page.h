/* The curves of the sweeps on show. Signal: "picked" (ScScene *), for a click on a point. */
#pragma once

#include "app/document.h"
#include "app/sweeper.h"
#include "app/widgets.h"

#define SC_TYPE_SWEEP_PAGE (sc_sweep_page_get_type ())
G_DECLARE_FINAL_TYPE (ScSweepPage, sc_sweep_page, SC, SWEEP_PAGE, GtkBox)

void sc_sweep_page_bind (ScSweepPage *self, ScDocument *document, ScSweeper *sweeper);

/* Reads result files, whose list ends with NULL, and shows their runs. The action "sweep.open"
 * does the same. */
void sc_sweep_page_open (ScSweepPage *self, const char *const *paths);
