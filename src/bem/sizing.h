/* How long an element may be at each place of an outline, whatever the wavelength: short on tight
 * curves, in narrow gaps and near smaller obstacles, and never changing abruptly. */
#pragma once

#include "scene/scene.h"

typedef struct {
  double s; /* the curve's own parameter */
  ScPoint point;
  double length; /* to the next sample */
  double size;
} ScSizeSample;

/* For each obstacle a GArray of ScSizeSample, once round from its first corner, if any. */
GPtrArray *sc_sizing_new (const ScScene *scene);
