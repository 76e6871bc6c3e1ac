/* The field of a cluster of sources, tabulated with its phase factored out: Bauinger and Bruno,
 * “Interpolated Factored Green Function” method, arXiv:2010.02857. What is left varies so slowly
 * that the table's size depends on k·radius, and not on how far the field is wanted. */
#pragma once

#include "kernel/field-kernel.h"

/* Radii from the centre, within which a table does not hold. */
#define SC_POLAR_NEAR 1.75

/* Lays out a table for sources within `radius` of `centre`, to serve the part of `box` that is not
 * near. Returns its number of nodes; only if that fits an int is the layout valid. */
double sc_polar_table_plan (ScPolarTable *table, double k, ScPoint centre, double radius,
                            ScBox box);

/* Writes the places of the nodes, and returns their bounds. */
ScBox sc_polar_table_place_nodes (const ScPolarTable *table, double *x, double *y);

/* From the field at the nodes, into `table->values`, which the caller provides. */
void sc_polar_table_fill (const ScPolarTable *table, ScPlanes field);

/* Adds the field at up to SC_FIELD_CHUNK points to their sums, except where `skipped`. */
void sc_polar_table_add (const ScPolarTable *table, const double *x, const double *y,
                         const guint8 *skipped, int count, ScPlanes sums);
