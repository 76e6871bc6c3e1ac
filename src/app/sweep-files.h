/* Reads result files in the background, and hands their runs to the sweeper. */
#pragma once

#include "app/document.h"
#include "app/sweeper.h"

/* The list ends with NULL. The document tells the user what went wrong. */
void sc_sweep_files_open (ScSweeper *sweeper, ScDocument *document, const char *const *paths);
