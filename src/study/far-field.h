/* The far field u∞ all round, at the angles 360°·j/count. */
#pragma once

#include "base/task.h"
#include "bem/field.h"

/* A multiple of 360 that gives the narrowest lobe about four angles; 0, with SC_ERROR_LIMIT, if the
 * obstacles span too many wavelengths. */
int sc_far_field_count_angles (const ScMesh *mesh, GError **error);

/* Each value by its own sum, in double precision. */
ScVector *sc_far_field_new (const ScField *field, int count, ScTask *task, GError **error);

/* |u∞| at sc_far_field_count_angles angles, as a GArray of double, interpolated in single precision
 * from as few as the bandwidth needs. Sets *power to ∫ |u∞|² dθ. */
GArray *sc_far_field_dup_pattern (const ScField *field, double *power, ScTask *task,
                                  GError **error);
