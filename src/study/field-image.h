/* The total field over a rectangle, sampled for a picture. */
#pragma once

#include "bem/field-grid.h"
#include "study/study.h"

/* A rectangle of the plane and the square pixels that will show it. */
typedef struct {
  ScBox box;
  double pixel; /* its side, in the scene's units */
} ScViewport;

typedef enum {
  SC_FIELD_COARSE, /* ready within about a tenth of a second */
  SC_FIELD_SHARP,
} ScFieldQuality;

typedef struct {
  ScGrid grid; /* it covers the viewport, with a margin for interpolation */

  /* FALSE where a pixel is wider than a third of a wavelength. The real part would show moiré
   * there, so the values are the local root-mean-square amplitude instead. */
  gboolean resolved;
  float complex *values;
  double range; /* a round amplitude that only a source's surroundings exceed */
} ScFieldImage;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScFieldImage, sc_unref)

ScFieldImage *sc_field_image_new (const ScResult *result, ScViewport viewport,
                                  ScFieldQuality quality, ScTask *task, GError **error);
