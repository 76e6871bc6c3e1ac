/* The scattered field on a whole grid, for pictures. */
#pragma once

#include "bem/field.h"

/* The points origin + spacing · (column, row), row after row. */
typedef struct {
  ScPoint origin;
  double spacing;
  int columns, rows;
} ScGrid;

/* Convolution needs this many grid points per wavelength, and then errs by about 1e-3 of the
 * largest amplitude. */
#define SC_GRID_POINTS_PER_WAVELENGTH 3.0

/* Writes u_s at the grid's points, by convolution where that is possible and pays. */
gboolean sc_field_grid_evaluate (const ScField *field, const ScGrid *grid, float complex *values,
                                 ScTask *task, GError **error);

static inline ScPoint
sc_grid_get_point (const ScGrid *grid, double column, double row) {
  return sc_point_along (grid->origin, (ScPoint){ column, row }, grid->spacing);
}
