/* The field of many point sources at many points, in far fewer steps than their product. */
#pragma once

#include "base/task.h"
#include "kernel/tile-kernel.h"

/* It radiates charge · H0(kr) + moment · (axis · (x − place) / kr) · H1(kr). */
typedef struct {
  ScPoint place;
  float complex charge, moment;
  ScPoint axis; /* of length k */
} ScSource;

/* Adds the field at (x[i], y[i]) to sums[i], and reorders the sources. Each is a step of the task.
 */
void sc_sources_add (ScSource *sources, int source_count, double k, const double *x,
                     const double *y, int count, ScPlanes sums, ScTask *task);
