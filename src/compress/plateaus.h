/* What a placement decides: for each sampled row, the stretches of boundary to keep in full. They
 * are free of any mesh, so those found at one wavenumber serve at a higher one. */
#pragma once

#include "compress/samples.h"

typedef struct {
  int obstacle;
  double from, to; /* the curve's own parameter; `to` may be in the next lap; infinite for all */
} ScPlateau;

typedef struct {
  ScSamples *rows;
  GArray **of_row; /* of ScPlateau, by obstacle */
} ScPlateaus;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScPlateaus, sc_unref)

/* Says of every centre whether the row keeps it. Called from several threads. */
typedef void (*ScKeepFunc) (int row, guint8 *keep, gconstpointer data);

/* Neighbouring kept centres form one plateau. */
ScPlateaus *sc_plateaus_new (const ScSamples *rows, const ScSamples *centres, ScKeepFunc decide,
                             gconstpointer data, ScTask *task, GError **error);
