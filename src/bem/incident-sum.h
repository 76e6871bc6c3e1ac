/* The incident field at many points at once, in single precision. Both add to `values`. */
#pragma once

#include "bem/field-grid.h"

gboolean sc_incident_add_at_points (const ScScene *scene, const double *x, const double *y,
                                    int count, float complex *values, ScTask *task, GError **error);

gboolean sc_incident_add_on_grid (const ScScene *scene, const ScGrid *grid, float complex *values,
                                  ScTask *task, GError **error);
