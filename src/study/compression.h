/* From plateaus to Ã at one wavenumber, in the storage that the scene asks for and within the
 * plan's memory. The solve at k and every rung of a climb go this way. */
#pragma once

#include "compress/windowed.h"
#include "study/plan.h"

/* Windows in strips if the matrix is to be in tiles. */
ScWindows *sc_compression_new_windows (const ScMesh *mesh, const ScPlateaus *plateaus,
                                       const ScSettings *settings, ScTask *task, GError **error);

/* The relative error allowed in a tile: well below what windows cut at ξ lose. */
double sc_compression_get_tolerance (const ScSettings *settings, double xi);

/* `dense` is A, to cut runs from, or NULL. The scene is that of the plan, whose k may lie above the
 * mesh's: a climb is refused as soon as its end is known not to fit. */
ScMatrix *sc_compression_new_matrix (const ScWindows *windows, double xi, const ScMatrix *dense,
                                     const ScScene *scene, const ScPlan *plan, ScTask *task,
                                     GError **error);
