/* SVG path data: the `d` of an SVG path, and of a scene's `path` shape. */
#pragma once

#include "base/error.h"
#include "scene/chain.h"

/* One chain for each subpath that draws something, in absolute coordinates. One that ends with Z
 * ends exactly at its start. Quadratics become the same curves as cubics. A message gives the
 * character's position and has no full stop. */
GPtrArray *sc_path_data_parse (const char *text, guint most_segments, GError **error);

/* A closed chain, to the last digit. */
char *sc_path_data_format (const GArray *chain);

/* Reads a finite number in SVG's syntax, after blanks and at most one comma, and moves *text past
 * it. Numbers may run together, as in "1.5.5-2". */
gboolean sc_path_data_read_number (const char **text, double *number);
