/* What lies near each unknown of a graded mesh in the plane, which t does not tell: the other side
 * of a thin wall or gap, or a crowd of small elements. */
#pragma once

#include "compress/plateaus.h"

typedef struct ScVicinity ScVicinity;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScVicinity, sc_unref)

/* Its plateaus have positions on this mesh for ends. */
ScVicinity *sc_vicinity_new (const ScMesh *mesh, double T, ScTask *task, GError **error);

/* The width T on an obstacle, as a length. */
double sc_vicinity_get_width (const ScVicinity *vicinity, int obstacle);

/* The plateaus that lie within that width of an unknown's collocation point. */
const GArray *sc_vicinity_get_diagonal (const ScVicinity *vicinity, int unknown);

/* Extends plateaus across thin walls and gaps, so that they end at one place on both sides.
 * The sides carry large densities that cancel, and still must once they are weighted. */
void sc_vicinity_spread (const ScVicinity *vicinity, GArray *plateaus);
