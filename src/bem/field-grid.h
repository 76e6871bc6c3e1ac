/* The scattered field on a whole grid, for pictures. */
#pragma once

#include "bem/field.h"

/* The points origin + spacing · (column, row), row after row. */
typedef struct {
  ScPoint origin;
  double spacing;
  int columns, rows;
} ScGrid;

/* Writes u_s at the grid's points, whatever their spacing, to 1e-3 of the largest amplitude. */
gboolean sc_field_grid_evaluate (const ScField *field, const ScGrid *grid, float complex *values,
                                 ScTask *task, GError **error);

static inline ScPoint
sc_grid_get_point (const ScGrid *grid, double column, double row) {
  return sc_point_along (grid->origin, (ScPoint){ column, row }, grid->spacing);
}
