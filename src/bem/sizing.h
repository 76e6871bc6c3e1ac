/* How long an element may be at each place of an outline, whatever the wavelength: short near the
 * features of bem/features.h, and never changing abruptly. */
#pragma once

#include "scene/scene.h"

typedef struct {
  double s;      /* the curve's own parameter */
  double length; /* to the next sample */
  double size;
  gboolean corner, sharp; /* as in ScPiece */
} ScSizeSample;

/* For each obstacle a GArray of ScSizeSample, once round it, that includes its corners. It starts
 * and ends at a sharp corner if there is one, or else at any corner, or else at s = 0. */
GPtrArray *sc_sizing_new (const ScScene *scene);
