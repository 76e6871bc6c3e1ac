/* A list of solves: one scene under every combination of some values of k, direction, T and ξ. */
#pragma once

#include "scene/scene.h"

#define SC_SWEEP_MOST_POINTS 100000
#define SC_SWEEP_MOST_ITEMS                                                                        \
  2e7 /* obstacles, waves and probes, in the scenes of all points together */

/* From the slowest-changing axis, so that neighbouring points share the most work. */
typedef enum {
  SC_SWEEP_K,
  SC_SWEEP_DIRECTION,
  SC_SWEEP_T,
  SC_SWEEP_XI,
  SC_N_SWEEP_AXES
} ScSweepAxis;

/* The axis's option name. */
const char *sc_sweep_axis_get_name (ScSweepAxis axis);

/* Reads "a,b,c", "first:step:last" or "first:xFACTOR:last" into an array of doubles. */
GArray *sc_sweep_parse_values (ScSweepAxis axis, const char *text, GError **error);

/* The scenes of all points. An axis without values keeps the scene's own. Over k, an unset k1
 * becomes the first k if that is small enough to solve densely. */
GPtrArray *sc_sweep_expand (const ScScene *scene, GArray *const values[SC_N_SWEEP_AXES],
                            GError **error);

/* A scene's value along an axis; NAN for the direction if it has no plane wave or beam. */
double sc_sweep_get_value (const ScScene *scene, ScSweepAxis axis);
