/* The Sweep page's sidebar: what to vary, progress, and the list of runs. */
#pragma once

#include "app/document.h"
#include "app/sweeper.h"
#include "app/widgets.h"

#define SC_TYPE_SWEEP_FORM (sc_sweep_form_get_type ())
G_DECLARE_FINAL_TYPE (ScSweepForm, sc_sweep_form, SC, SWEEP_FORM, GtkBox)

void sc_sweep_form_bind (ScSweepForm *self, ScDocument *document, ScSweeper *sweeper);
