/* A field over a rectangle, sampled for a picture. */
#pragma once

#include "bem/field-grid.h"
#include "study/study.h"

/* With fewer, a picture cannot show the waves themselves. */
#define SC_GRID_POINTS_PER_WAVELENGTH 3.0

typedef enum {
  SC_FIELD_TOTAL,
  SC_FIELD_SCATTERED,
  SC_FIELD_INCIDENT,
} ScFieldPart;

typedef enum {
  SC_FIELD_COMPRESSED,
  SC_FIELD_DENSE,
  SC_FIELD_DIFFERENCE, /* compressed minus dense, in which the incident wave cancels */
} ScFieldSource;

/* A rectangle of the plane, the square pixels that will show it, and which field. */
typedef struct {
  ScBox box;
  double pixel; /* its side, in the scene's units */
  ScFieldPart part;
  ScFieldSource source;
} ScViewport;

typedef enum {
  SC_FIELD_COARSE, /* ready within about a tenth of a second */
  SC_FIELD_SHARP,  /* a sample at the centre of each pixel */
} ScFieldQuality;

typedef struct {
  ScGrid grid; /* it covers the viewport, with a margin for interpolation */

  ScFieldPart part;
  ScFieldSource source; /* the compressed solution stands in if there is no dense one */

  /* FALSE where a pixel is wider than a third of a wavelength. The real part would show moiré
   * there, so the values are the local root-mean-square amplitude instead. */
  gboolean resolved;
  float complex *values;
  double range; /* a round amplitude that only a source's surroundings exceed */
} ScFieldImage;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScFieldImage, sc_unref)

/* The scattered part of a viewport's field, and the scene whose waves are added to it.
 * The result must have the solution that the viewport asks for. */
ScField *sc_field_image_new_field (const ScResult *result, ScViewport viewport, ScScene **incident);

ScFieldImage *sc_field_image_new (const ScResult *result, ScViewport viewport,
                                  ScFieldQuality quality, ScTask *task, GError **error);
