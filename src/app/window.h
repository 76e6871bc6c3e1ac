/* One document, with its worker and pages. Its actions "open", "set" and "report" are public. */
#pragma once

#include "app/explorer.h"
#include "app/widgets.h"
#include "formats/scene-reader.h"

#define SC_WINDOW_FIRST_EXAMPLE "two-circles"

#define SC_TYPE_WINDOW (sc_window_get_type ())
G_DECLARE_FINAL_TYPE (ScWindow, sc_window, SC, WINDOW, AdwApplicationWindow)

ScWindow *sc_window_new (GtkApplication *application);

/* Reads a file or an example in the background. If that fails, the scene on show stays. */
void sc_window_open (ScWindow *self, const char *path_or_example);

/* Shows the results of sweeps; the list ends with NULL. */
void sc_window_open_results (ScWindow *self, const char *const *paths);

/* The same for a file that the user chose or dropped: an outline gets a preview first. */
void sc_window_open_chosen (ScWindow *self, const char *path);

/* Asks about work that a crash left behind, if there is any. */
void sc_window_offer_recovery (ScWindow *self);
