/* Pieces of rows and columns of A in single precision, as stored matrices want them. */
#pragma once

#include "bem/entries.h"
#include "kernel/tile-kernel.h"

/* A's entries in a run of columns, which may span obstacles, each by the rule that it needs. */
void sc_entries_fill_single (const ScMesh *mesh, const ScIntegrand *integrand, ScRun columns,
                             ScPlanes entries);

/* The same within one obstacle, for columns that are far from the row. */
void sc_far_entries_fill_row (const ScMesh *mesh, const ScIntegrand *integrand, ScRun columns,
                              ScPlanes entries);

/* A column's entries in far rows of one obstacle. `first` is the integrand of the first row; its
 * weight holds for all of them. */
void sc_far_entries_fill_column (const ScMesh *mesh, const ScIntegrand *first, ScRun rows,
                                 int column, ScPlanes entries);
