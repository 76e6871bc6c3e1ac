/* Windows from correlations: the plateaus of a dense solve at k1, and for a recompression those of
 * the compressed solves at 2·k1, 4·k1, … The windows found at one rung serve up to the next. */
#pragma once

#include "study/level.h"
#include "study/plan.h"

typedef struct {
  ScCorrelation *correlation;
  ScPlateaus *plateaus;
  double xi;            /* as used, so never automatic */
  double unconverged_k; /* a rung where GMRES did not converge, or 0 */
} ScGuide;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScGuide, sc_unref)

/* The guide for the scene's k, borrowed from `slot`. `base` is the level at k1. A climb goes on
 * from the rung that the slot holds, if that lies on its way. */
const ScGuide *sc_guide_update (ScSlot *slot, ScLevel *base, const ScScene *scene,
                                const ScPlan *plan, ScTask *task, GError **error);
