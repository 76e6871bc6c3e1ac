#include "scene/regions.h"

#include "scene/box-tree.h"
#include "scene/plane.h"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

#define MITRE_LIMIT 5
#define WELD_GAPS 50 /* half the side of the square that joins two parts, in gaps */

struct ScWorkshop {
  GEOSContextHandle_t geos;
  GPtrArray *made;
  double grid;
  gboolean failed;
};

ScWorkshop *
sc_workshop_new (double grid) {
  ScWorkshop shop = { GEOS_init_r (), g_ptr_array_new (), grid, FALSE };
  return g_memdup2 (&shop, sizeof shop);
}

void
sc_workshop_free (ScWorkshop *shop) {
  for (guint i = 0; i < shop->made->len; i++)
    GEOSGeom_destroy_r (shop->geos, shop->made->pdata[i]);
  g_ptr_array_unref (shop->made);
  GEOS_finish_r (shop->geos);
  g_free (shop);
}

gboolean
sc_workshop_check (const ScWorkshop *shop, GError **error) {
  return !shop->failed ||
         sc_fail (error, SC_ERROR_INPUT, _ ("the outlines could not be united; simplify them."));
}

static ScRegion *
keep (ScWorkshop *shop, ScRegion *region) {
  if (region == NULL) {
    shop->failed = TRUE;
    region = GEOSGeom_createEmptyPolygon_r (shop->geos);
  }
  g_ptr_array_add (shop->made, region);
  return region;
}

static ScRegion *
polygon_within (ScWorkshop *shop, ScRegion *ring) {
  return keep (shop, ring != NULL ? GEOSGeom_createPolygon_r (shop->geos, ring, NULL, 0) : NULL);
}

static ScRegion *
unite (ScWorkshop *shop, const GPtrArray *regions) {
  g_autofree ScRegion **copies = g_new (ScRegion *, regions->len + 1);
  for (guint i = 0; i < regions->len; i++)
    copies[i] = GEOSGeom_clone_r (shop->geos, regions->pdata[i]);
  ScRegion *all = keep (shop, GEOSGeom_createCollection_r (shop->geos, GEOS_GEOMETRYCOLLECTION,
                                                           copies, regions->len));
  return keep (shop, GEOSUnaryUnionPrec_r (shop->geos, all, shop->grid));
}

/* Its polygons, each without its holes. */
static GPtrArray *
list_filled (ScWorkshop *shop, const ScRegion *region) {
  GPtrArray *parts = g_ptr_array_new ();
  for (int i = 0; i < GEOSGetNumGeometries_r (shop->geos, region); i++) {
    const ScRegion *part = GEOSGetGeometryN_r (shop->geos, region, i);
    if (GEOSGeomTypeId_r (shop->geos, part) != GEOS_POLYGON || GEOSisEmpty_r (shop->geos, part))
      continue;
    const ScRegion *outline = GEOSGetExteriorRing_r (shop->geos, part);
    g_ptr_array_add (parts, polygon_within (shop, GEOSGeom_clone_r (shop->geos, outline)));
  }
  return parts;
}

static ScRegion *
fill (ScWorkshop *shop, const ScRegion *region) {
  g_autoptr (GPtrArray) parts = list_filled (shop, region);
  return unite (shop, parts);
}

const ScRegion *
sc_region_from_ring (ScWorkshop *shop, const GArray *ring, gboolean *simple) {
  *simple = FALSE;
  if (ring->len < 4)
    return keep (shop, GEOSGeom_createEmptyPolygon_r (shop->geos));
  GEOSCoordSequence *points = GEOSCoordSeq_copyFromBuffer_r (
      shop->geos, (const double *) sc_points_of (ring), ring->len, FALSE, FALSE);
  const ScRegion *polygon = polygon_within (shop, GEOSGeom_createLinearRing_r (shop->geos, points));
  *simple = GEOSisValid_r (shop->geos, polygon) == 1;
  if (*simple)
    return polygon;
  const ScRegion *outline = keep (shop, GEOSBoundary_r (shop->geos, polygon));
  const ScRegion *pieces = keep (shop, GEOSUnaryUnionPrec_r (shop->geos, outline, shop->grid));
  return fill (shop, keep (shop, GEOSPolygonize_r (shop->geos, &pieces, 1)));
}

static ScRegion *
widen (ScWorkshop *shop, const ScRegion *region, double width) {
  return keep (shop, GEOSBufferWithStyle_r (shop->geos, region, width, 1, GEOSBUF_CAP_FLAT,
                                            GEOSBUF_JOIN_MITRE, MITRE_LIMIT));
}

static ScBox
bounds_of (ScWorkshop *shop, const ScRegion *region, double margin) {
  ScBox box = SC_BOX_EMPTY;
  GEOSGeom_getExtent_r (shop->geos, region, &box.min.x, &box.min.y, &box.max.x, &box.max.y);
  return sc_chord_get_bounds (box.min, box.max, margin);
}

static ScBoxTree *
new_index (ScWorkshop *shop, const GPtrArray *parts) {
  g_autofree ScBox *boxes = g_new (ScBox, parts->len);
  for (guint i = 0; i < parts->len; i++)
    boxes[i] = bounds_of (shop, parts->pdata[i], 0);
  return sc_box_tree_new (boxes, (int) parts->len);
}

static void
add_weld (ScWorkshop *shop, const GEOSPreparedGeometry *part, const ScRegion *other, double gap,
          GPtrArray *parts) {
  GEOSCoordSequence *nearest = GEOSPreparedNearestPoints_r (shop->geos, part, other);
  if (nearest == NULL)
    return;
  ScPoint ends[2];
  GEOSCoordSeq_copyToBuffer_r (shop->geos, nearest, (double *) ends, FALSE, FALSE);
  GEOSCoordSeq_destroy_r (shop->geos, nearest);
  ScBox weld = sc_box_around (ends[0], WELD_GAPS * gap);
  if (sc_point_distance (ends[0], ends[1]) <= gap)
    g_ptr_array_add (parts,
                     keep (shop, GEOSGeom_createRectangle_r (shop->geos, weld.min.x, weld.min.y,
                                                             weld.max.x, weld.max.y)));
}

/* Returns whether it added any. */
static gboolean
add_welds (ScWorkshop *shop, GPtrArray *parts, double gap) {
  g_autoptr (ScBoxTree) index = new_index (shop, parts);
  g_autoptr (GArray) near = g_array_new (FALSE, FALSE, sizeof (int));
  guint count = parts->len;
  for (guint i = 0; i < count; i++) {
    sc_box_tree_search (index, bounds_of (shop, parts->pdata[i], gap), near);
    const GEOSPreparedGeometry *part = GEOSPrepare_r (shop->geos, parts->pdata[i]);
    for (guint n = 0; n < near->len && g_array_index (near, int, n) < (int) i; n++)
      add_weld (shop, part, parts->pdata[g_array_index (near, int, n)], gap, parts);
    GEOSPreparedGeom_destroy_r (shop->geos, part);
  }
  return parts->len > count;
}

GPtrArray *
sc_region_unite (ScWorkshop *shop, const GPtrArray *regions, double gap) {
  const ScRegion *wide = fill (shop, widen (shop, fill (shop, unite (shop, regions)), gap));
  g_autoptr (GPtrArray) parts = list_filled (shop, fill (shop, widen (shop, wide, -gap)));
  if (!add_welds (shop, parts, gap))
    return g_steal_pointer (&parts);
  return list_filled (shop, fill (shop, unite (shop, parts)));
}

GArray *
sc_region_dup_ring (ScWorkshop *shop, const ScRegion *part) {
  const GEOSCoordSequence *points =
      GEOSGeom_getCoordSeq_r (shop->geos, GEOSGetExteriorRing_r (shop->geos, part));
  guint count = 0;
  GEOSCoordSeq_getSize_r (shop->geos, points, &count);
  GArray *ring = g_array_set_size (g_array_new (FALSE, FALSE, sizeof (ScPoint)), count);
  GEOSCoordSeq_copyToBuffer_r (shop->geos, points, (double *) sc_points_of (ring), FALSE, FALSE);
  return ring;
}

int *
sc_region_dup_holders (ScWorkshop *shop, const GPtrArray *regions, const GPtrArray *parts) {
  int *holders = g_new (int, regions->len);
  g_autoptr (GPtrArray) points = g_ptr_array_new ();
  for (guint i = 0; i < regions->len; i++) {
    holders[i] = -1;
    g_ptr_array_add (points, keep (shop, GEOSPointOnSurface_r (shop->geos, regions->pdata[i])));
  }
  g_autoptr (ScBoxTree) index = new_index (shop, points);
  g_autoptr (GArray) near = g_array_new (FALSE, FALSE, sizeof (int));
  for (guint p = 0; p < parts->len; p++) {
    sc_box_tree_search (index, bounds_of (shop, parts->pdata[p], 0), near);
    const GEOSPreparedGeometry *part = GEOSPrepare_r (shop->geos, parts->pdata[p]);
    for (guint n = 0; n < near->len; n++) {
      int i = g_array_index (near, int, n);
      if (GEOSPreparedIntersects_r (shop->geos, part, points->pdata[i]) == 1)
        holders[i] = (int) p;
    }
    GEOSPreparedGeom_destroy_r (shop->geos, part);
  }
  return holders;
}

double
sc_region_get_area (ScWorkshop *shop, const ScRegion *region) {
  double area = 0;
  GEOSArea_r (shop->geos, region, &area);
  return area;
}
