/* Strips of rows that share one window, as tiles need. */
#pragma once

#include "compress/plateaus.h"

/* ScRun: each obstacle's rows in equal strips, a little lower than T. */
GArray *sc_strips_new (const ScMesh *mesh, double T);

/* Replaces plateaus, which have positions on this mesh for ends, with their union. */
void sc_strips_unite (const ScMesh *mesh, GArray *plateaus);
