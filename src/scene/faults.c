#include "scene/faults.h"

#include "scene/contacts.h"
#include "scene/plane.h"

#define DEPTH_PROBES 256
#define OVERLAP_DEPTH 1e-7 /* of a perimeter */

static void
free_fault (gpointer data) {
  ScFault *fault = data;
  g_array_unref (fault->places);
  g_free (fault->message);
  g_free (fault);
}

static char *
describe (const ScFault *fault) {
  ScPoint at = sc_points_of (fault->places)[0];
  int obstacle = fault->obstacle + 1, other = fault->other + 1;
  switch (fault->kind) {
  case SC_FAULT_SELF_CROSSING:
    return g_strdup_printf (_ ("Obstacle %d crosses or touches itself near (%.4g, %.4g). Its "
                               "points must follow one another along the outline."),
                            obstacle, at.x, at.y);
  case SC_FAULT_TOUCHING:
    return g_strdup_printf (_ ("Obstacles %d and %d touch near (%.4g, %.4g). Outlines may not "
                               "touch or overlap: move them apart, or merge them."),
                            obstacle, other, at.x, at.y);
  case SC_FAULT_OVERLAPPING:
    return g_strdup_printf (
        _ ("Obstacles %d and %d overlap near (%.4g, %.4g). Move them apart, or merge them."),
        obstacle, other, at.x, at.y);
  case SC_FAULT_NESTED:
    return g_strdup_printf (_ ("Obstacle %d lies inside obstacle %d. Obstacles are solid and may "
                               "not overlap: move it out, or remove it."),
                            obstacle, other);
  default:
    return g_strdup_printf (_ ("Wave %d, the point source at (%g, %g), is inside obstacle %d or on "
                               "its outline. Move it outside."),
                            fault->wave + 1, at.x, at.y, obstacle);
  }
}

static void
add_fault (GPtrArray *faults, ScFault fault, const ScPoint *places, guint count) {
  if (count == 0 || faults->len >= SC_MOST_FAULTS)
    return;
  fault.places = g_array_new (FALSE, FALSE, sizeof (ScPoint));
  g_array_append_vals (fault.places, places, count);
  fault.message = describe (&fault);
  g_ptr_array_add (faults, g_memdup2 (&fault, sizeof fault));
}

/* Whether some point just inside the outline of `curve` is inside `other` too. */
static gboolean
reaches_into (const ScCurve *curve, const ScCurve *other) {
  for (int i = 0; i < DEPTH_PROBES; i++) {
    ScCurvePoint at = sc_curve_evaluate (curve, (i + 0.5) / DEPTH_PROBES);
    ScPoint inward = sc_point_unit ((ScPoint){ -at.tangent.y, at.tangent.x });
    if (sc_curve_contains (other,
                           sc_point_along (at.position, inward, OVERLAP_DEPTH * curve->perimeter)))
      return TRUE;
  }
  return FALSE;
}

static gboolean
has_vertex_inside (const ScCurve *curve, const ScCurve *other) {
  for (int i = 0; i < curve->point_count; i++) {
    ScPoint point = curve->points[i];
    if (sc_curve_contains (other, point) &&
        sc_point_distance (sc_curve_find_nearest (other, point, NULL), point) >
            OVERLAP_DEPTH * curve->perimeter)
      return TRUE;
  }
  return FALSE;
}

static gboolean
overlap (const ScCurve *a, const ScCurve *b) {
  return reaches_into (a, b) || reaches_into (b, a) || has_vertex_inside (a, b) ||
         has_vertex_inside (b, a);
}

static ScBox
reach_of (const ScCurve *curve) {
  return sc_chord_get_bounds (curve->bounds.min, curve->bounds.max, 0.01 * curve->perimeter);
}

static void
check_pair (const ScScene *scene, int a, int b, const ScBoxTree *index_of_b, GPtrArray *faults) {
  const ScCurve *first = sc_scene_get_obstacle (scene, a);
  const ScCurve *second = sc_scene_get_obstacle (scene, b);
  if (!sc_box_meets (reach_of (first), reach_of (second)))
    return;
  g_autoptr (GArray) places = sc_contacts_find (first, second, index_of_b, FALSE);
  ScFault fault = { .kind = SC_FAULT_NESTED, .obstacle = a, .other = b, .wave = -1 };
  if (places->len > 0) {
    fault.kind = overlap (first, second) ? SC_FAULT_OVERLAPPING : SC_FAULT_TOUCHING;
    add_fault (faults, fault, sc_points_of (places), places->len);
  } else if (sc_curve_contains (second, first->outline[0])) {
    add_fault (faults, fault, first->outline, 1);
  } else if (sc_curve_contains (first, second->outline[0])) {
    fault.obstacle = b;
    fault.other = a;
    add_fault (faults, fault, second->outline, 1);
  }
}

/* A point on the outline itself may test either way, so look a hair to each side of it too. */
static gboolean
holds_or_touches (const ScCurve *curve, ScPoint point) {
  for (int degrees = 10; degrees < 360; degrees += 60) {
    ScPoint aside = sc_point_from_degrees (degrees);
    if (sc_curve_contains (curve, sc_point_along (point, aside, SC_TOUCHING * curve->perimeter)))
      return TRUE;
  }
  return FALSE;
}

static void
check_obstacle (const ScScene *scene, int o, GPtrArray *faults) {
  const ScCurve *curve = sc_scene_get_obstacle (scene, o);
  g_autoptr (ScBoxTree) index = sc_contacts_index (curve);
  g_autoptr (GArray) places = sc_contacts_find (curve, curve, index, TRUE);
  ScFault fault = { .kind = SC_FAULT_SELF_CROSSING, .obstacle = o, .other = -1, .wave = -1 };
  add_fault (faults, fault, sc_points_of (places), places->len);
  for (int earlier = 0; earlier < o && faults->len < SC_MOST_FAULTS; earlier++)
    check_pair (scene, earlier, o, index, faults);

  fault.kind = SC_FAULT_SOURCE_INSIDE;
  for (fault.wave = 0; fault.wave < (int) scene->waves->len; fault.wave++) {
    const ScWave *wave = sc_scene_get_wave (scene, fault.wave);
    if (wave->type == SC_WAVE_POINT && holds_or_touches (curve, wave->position))
      add_fault (faults, fault, &wave->position, 1);
  }
}

static GPtrArray *
list_faults (const ScScene *scene, guint enough) {
  GPtrArray *faults = g_ptr_array_new_with_free_func (free_fault);
  for (guint o = 0; o < scene->obstacles->len && faults->len < enough; o++)
    check_obstacle (scene, (int) o, faults);
  return faults;
}

GPtrArray *
sc_scene_list_faults (const ScScene *scene) {
  return list_faults (scene, SC_MOST_FAULTS);
}

gboolean
sc_scene_validate (const ScScene *scene, GError **error) {
  g_autoptr (GPtrArray) faults = list_faults (scene, 1);
  return faults->len == 0 ||
         sc_fail (error, SC_ERROR_INPUT, "%s", ((const ScFault *) faults->pdata[0])->message);
}
