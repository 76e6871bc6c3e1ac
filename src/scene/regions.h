/* Solid regions of the plane, by GEOS. A workshop owns every region made in it. After a failure its
 * functions go on with empty regions, so that one check at the end is enough. */
#pragma once

#include "base/error.h"
#include "base/numeric.h"

typedef struct ScWorkshop ScWorkshop;
typedef struct GEOSGeom_t ScRegion;

/* Unions round their points to multiples of `grid`. */
ScWorkshop *sc_workshop_new (double grid);
void sc_workshop_free (ScWorkshop *shop);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScWorkshop, sc_workshop_free)
gboolean sc_workshop_check (const ScWorkshop *shop, GError **error);

/* All that a ring of ScPoint surrounds, whichever way round. The last point repeats the first.
 * *simple tells that the ring does not meet itself. */
const ScRegion *sc_region_from_ring (ScWorkshop *shop, const GArray *ring, gboolean *simple);

/* The connected parts of the union of a GPtrArray of regions, without holes. Slits narrower than
 * 2·gap are filled, and parts that meet in a point are joined by a small square. */
GPtrArray *sc_region_unite (ScWorkshop *shop, const GPtrArray *regions, double gap);

/* The outline of one such part. */
GArray *sc_region_dup_ring (ScWorkshop *shop, const ScRegion *part);

/* For each region, the index of the part that it lies in, or −1. */
int *sc_region_dup_holders (ScWorkshop *shop, const GPtrArray *regions, const GPtrArray *parts);

double sc_region_get_area (ScWorkshop *shop, const ScRegion *region);
