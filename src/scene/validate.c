/* Whether the obstacles and sources of a scene make a well-posed problem. */
#include "scene/scene.h"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

#define TOUCHING 1e-9 /* of a perimeter */

static GEOSGeometry *
new_polygon (GEOSContextHandle_t geos, const ScCurve *curve) {
  GEOSCoordSequence *points = GEOSCoordSeq_copyFromBuffer_r (
      geos, (const double *) curve->outline, curve->outline_count + 1, FALSE, FALSE);
  return GEOSGeom_createPolygon_r (geos, GEOSGeom_createLinearRing_r (geos, points), NULL, 0);
}

static gboolean
check_simple (GEOSContextHandle_t geos, const GEOSGeometry *polygon, guint index, GError **error) {
  char *reason = NULL;
  GEOSGeometry *place = NULL;
  if (GEOSisValidDetail_r (geos, polygon, 0, &reason, &place) == 1)
    return TRUE;
  ScPoint point = { NAN, NAN };
  if (place != NULL) {
    GEOSGeomGetX_r (geos, place, &point.x);
    GEOSGeomGetY_r (geos, place, &point.y);
    GEOSGeom_destroy_r (geos, place);
  }
  GEOSFree_r (geos, reason);
  return sc_fail (error, SC_ERROR_INPUT,
                  _("Obstacle %u crosses or touches itself near (%.4g, %.4g). List its points in order along the outline."),
                     index + 1, point.x, point.y);
}

static gboolean
check_apart (GEOSContextHandle_t geos, const ScScene *scene, GEOSGeometry **polygons, guint a,
             guint b, GError **error) {
  const ScCurve *first = sc_scene_get_obstacle (scene, a),
                *second = sc_scene_get_obstacle (scene, b);
  double margin = TOUCHING * MIN (first->perimeter, second->perimeter), gap = 0;
  ScBox reach = sc_box_union (sc_box_around (first->bounds.min, margin),
                              sc_box_around (first->bounds.max, margin));
  if (!sc_box_meets (reach, second->bounds))
    return TRUE;
  if (!GEOSIntersects_r (geos, polygons[a], polygons[b]))
    GEOSDistanceIndexed_r (geos, polygons[a], polygons[b], &gap);
  return gap > margin || sc_fail (error, SC_ERROR_INPUT,
                                  _("Obstacles %u and %u overlap or touch. Move them apart, or describe them by one outline."),
                                     a + 1, b + 1);
}

static gboolean
check_outlines (const ScScene *scene, GError **error) {
  GEOSContextHandle_t geos = GEOS_init_r ();
  g_autoptr (GPtrArray) polygons = g_ptr_array_new ();
  gboolean valid = TRUE;
  for (guint i = 0; valid && i < scene->obstacles->len; i++) {
    g_ptr_array_add (polygons, new_polygon (geos, sc_scene_get_obstacle (scene, i)));
    valid = check_simple (geos, polygons->pdata[i], i, error);
    for (guint j = 0; valid && j < i; j++)
      valid = check_apart (geos, scene, (GEOSGeometry **) polygons->pdata, j, i, error);
  }
  for (guint i = 0; i < polygons->len; i++)
    GEOSGeom_destroy_r (geos, polygons->pdata[i]);
  GEOS_finish_r (geos);
  return valid;
}

/* A point on the outline itself may test either way, so look a hair to each side of it too. */
static gboolean
holds_or_touches (const ScCurve *curve, ScPoint point) {
  for (int degrees = 10; degrees < 360; degrees += 60) {
    ScPoint aside = sc_point_from_degrees (degrees);
    if (sc_curve_contains (curve, sc_point_along (point, aside, TOUCHING * curve->perimeter)))
      return TRUE;
  }
  return FALSE;
}

gboolean
sc_scene_validate (const ScScene *scene, GError **error) {
  if (!check_outlines (scene, error))
    return FALSE;
  for (guint w = 0; w < scene->waves->len; w++) {
    const ScWave *wave = sc_scene_get_wave (scene, w);
    for (guint i = 0; wave->type == SC_WAVE_POINT && i < scene->obstacles->len; i++)
      if (holds_or_touches (sc_scene_get_obstacle (scene, i), wave->position))
        return sc_fail (error, SC_ERROR_INPUT,
                        _("Wave %u, the point source at (%g, %g), is inside obstacle %u or on its outline. Move it outside."),
                           w + 1, wave->position.x, wave->position.y, i + 1);
  }
  return TRUE;
}
