/* Reads and writes result files in the background, for the sweeper. */
#pragma once

#include "app/document.h"
#include "app/sweeper.h"

/* The list ends with NULL. The document tells the user what went wrong. */
void sc_sweep_files_open (ScSweeper *sweeper, ScDocument *document, const char *const *paths);

/* Writes the points so far of the last sweep that was computed, as the command line would. */
void sc_sweep_files_save (ScSweeper *sweeper, ScDocument *document, const char *path);
