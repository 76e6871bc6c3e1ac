/* The scattered field at many points at once. */
#pragma once

#include "bem/field.h"

/* Writes u_s at the points (x[i], y[i]), anywhere and at any spacing, to about 1e-4 of the largest
 * amplitude. Neighbours in the list had best be neighbours in the plane. */
gboolean sc_field_sum (const ScField *field, const double *x, const double *y, int count,
                       float complex *values, ScTask *task, GError **error);
