#pragma once

#include "compress/correlation.h"

/* A solved system M c = b, dense or compressed. */
typedef struct {
  const ScMesh *mesh;
  const ScMatrix *matrix;
  const ScVector *density, *right_side;
} ScSolvedSystem;

/* The largest ξ, to 2%, for which the windows from this system's correlations give a forward error
 * ‖M̃ c − b‖ / ‖b‖ within the settings' target. It is 0, which cuts nothing, if none does. */
gboolean sc_auto_threshold_find (const ScSolvedSystem *system, const ScCorrelation *correlation,
                                 const ScSettings *settings, double *xi, ScTask *task,
                                 GError **error);
