#include "app/edits.h"

#include "app/chore.h"
#include "base/text.h"
#include "plot/scene-layer.h"
#include "scene/faults.h"
#include "scene/plane.h"

#define BEAM_SHARE 0.2 /* of the view, for the waist of a new beam */

static void
commit_geometry (ScDocument *document, ScScene *scene, gboolean dragging) {
  gboolean switched = sc_scene_leave_paper_mesh (scene);
  (dragging ? sc_document_drag : sc_document_edit) (document, scene);
  if (switched)
    sc_document_remark (document, _ ("The paper’s mesh suits only the paper’s shapes, so this "
                                     "scene now counts points per wavelength."));
}

static gboolean
has_room_for (ScDocument *document, ScItemKind kind, guint count) {
  static const guint limits[] = { 0, SC_MOST_OBSTACLES, SC_MOST_WAVES, SC_MOST_PROBES };
  if (sc_item_count (sc_document_get_scene (document), kind) + count <= limits[kind])
    return TRUE;
  g_autofree char *message =
      g_strdup_printf (_ ("A scene holds at most %u of these."), limits[kind]);
  sc_document_refuse (document, message);
  return FALSE;
}

gboolean
sc_edit_put_obstacle (ScDocument *document, guint index, ScCurve *curve, const GError *error,
                      gboolean dragging) {
  if (curve == NULL) {
    g_autofree char *message = g_strdup_printf (_ ("That is not possible: %s."), error->message);
    if (!dragging)
      sc_document_refuse (document, message);
    return FALSE;
  }
  g_autoptr (ScScene) scene = sc_scene_copy (sc_document_get_scene (document));
  if (index < scene->obstacles->len)
    g_ptr_array_remove_index (scene->obstacles, index);
  g_ptr_array_insert (scene->obstacles, (int) index, curve);
  commit_geometry (document, scene, dragging);
  return TRUE;
}

void
sc_edit_set_condition (ScDocument *document, ScRun obstacles, ScBoundaryCondition condition) {
  g_autoptr (ScScene) scene = sc_scene_copy (sc_document_get_scene (document));
  for (int o = obstacles.first; o < obstacles.first + obstacles.count; o++)
    sc_scene_set_condition (scene, o, condition);
  if (sc_scene_matches (scene, sc_document_get_scene (document), NULL))
    return;
  gboolean raised = scene->settings.degree != sc_scene_get_degree (scene);
  scene->settings.degree = sc_scene_get_degree (scene);
  sc_document_edit (document, scene);
  if (raised)
    sc_document_remark (
        document, _ ("Sound-hard obstacles need cubic splines, so this scene now has those."));
}

double
sc_edit_round_waist (double waist) {
  double rounded = sc_round_to_digits (waist, 3);
  return CLAMP (rounded, SC_SMALLEST_LENGTH, SC_LARGEST_LENGTH);
}

static void
select_last (ScDocument *document, ScItemKind kind) {
  sc_document_select (
      document, (ScItem){ kind, sc_item_count (sc_document_get_scene (document), kind) - 1, -1 });
}

void
sc_edit_add_obstacle (ScDocument *document, ScCurve *curve, const GError *error) {
  if (!has_room_for (document, SC_ITEM_OBSTACLE, 1))
    sc_unref (curve);
  else if (sc_edit_put_obstacle (document, sc_document_get_scene (document)->obstacles->len, curve,
                                 error, FALSE))
    select_last (document, SC_ITEM_OBSTACLE);
}

/* On a ring just outside the obstacles, at an angle that no earlier item took. */
ScPoint
sc_edit_find_free_place (const ScScene *scene) {
  ScBox extent = sc_scene_layer_get_extent (scene);
  ScPoint half = sc_point_scale (sc_point_minus (extent.max, extent.min), 0.5);
  ScPoint toward =
      sc_point_from_degrees (SC_GOLDEN_ANGLE * (1 + scene->waves->len + scene->probes->len));
  double reach = 0.9 * MIN (half.x / fabs (toward.x), half.y / fabs (toward.y));
  ScPoint place = sc_point_along (sc_point_along (extent.min, half, 1), toward, reach);
  double digit = pow (10, floor (log10 (sc_box_get_size (extent))) - 2);
  return (ScPoint){ round (place.x / digit) * digit, round (place.y / digit) * digit };
}

static void
add_wave (ScDocument *document, ScWave wave) {
  if (!has_room_for (document, SC_ITEM_WAVE, 1))
    return;
  g_autoptr (ScScene) scene = sc_scene_copy (sc_document_get_scene (document));
  g_array_append_val (scene->waves, wave);
  sc_document_edit (document, scene);
  select_last (document, SC_ITEM_WAVE);
}

/* From a free place toward the middle of the scene. */
static void
place_beam (const ScScene *scene, ScWave *beam) {
  ScBox extent = sc_scene_layer_get_extent (scene);
  beam->position = sc_edit_find_free_place (scene);
  ScPoint way = sc_point_minus (sc_point_between (extent.min, extent.max, 0.5), beam->position);
  beam->direction_deg = round (atan2 (way.y, way.x) * 180 / G_PI) + 0.0;
  if (beam->waist == 0)
    beam->waist =
        sc_edit_round_waist (sc_round_to_digits (BEAM_SHARE * sc_box_get_size (extent) / 2, 1));
}

void
sc_edit_add_wave (ScDocument *document, ScWaveType type) {
  const ScScene *scene = sc_document_get_scene (document);
  ScWave wave = { .type = type, .amplitude = 1 };
  if (type == SC_WAVE_POINT)
    wave.position = sc_edit_find_free_place (scene);
  else if (type == SC_WAVE_BEAM)
    place_beam (scene, &wave);
  else
    wave.direction_deg = 45 * scene->waves->len % 360;
  add_wave (document, wave);
}

void
sc_edit_add_probe (ScDocument *document, ScPoint place) {
  if (!has_room_for (document, SC_ITEM_PROBE, 1))
    return;
  g_autoptr (ScScene) scene = sc_scene_copy (sc_document_get_scene (document));
  g_array_append_val (scene->probes, place);
  sc_document_edit (document, scene);
  select_last (document, SC_ITEM_PROBE);
}

ScPoint *
sc_item_get_place (const ScScene *scene, ScItem item) {
  if (item.kind == SC_ITEM_PROBE)
    return &g_array_index (scene->probes, ScPoint, item.index);
  ScWave *wave = item.kind == SC_ITEM_WAVE ? sc_scene_get_wave (scene, item.index) : NULL;
  return wave != NULL && sc_wave_has_position (wave) ? &wave->position : NULL;
}

gboolean
sc_item_get_control (const ScScene *scene, ScItem item, ScControl *control) {
  if (item.kind != SC_ITEM_OBSTACLE || item.control < 0)
    return FALSE;
  g_autoptr (GArray) controls = sc_curve_list_controls (sc_scene_get_obstacle (scene, item.index));
  if (item.control >= (int) controls->len)
    return FALSE;
  *control = g_array_index (controls, ScControl, item.control);
  return TRUE;
}

void
sc_edit_delete (ScDocument *document) {
  ScItem item = sc_document_get_selection (document);
  g_autoptr (ScScene) scene = sc_scene_copy (sc_document_get_scene (document));
  ScControl control;
  if (sc_item_get_control (scene, item, &control) && control.kind != SC_CONTROL_RADIUS) {
    g_autoptr (GError) error = NULL;
    ScCurve *curve =
        sc_curve_remove_control (sc_scene_get_obstacle (scene, item.index), item.control, &error);
    if (sc_edit_put_obstacle (document, item.index, curve, error, FALSE))
      sc_document_select (document, (ScItem){ item.kind, item.index, -1 });
    return;
  }
  sc_document_select (document, SC_NO_ITEM);
  if (item.kind == SC_ITEM_OBSTACLE) {
    g_ptr_array_remove_index (scene->obstacles, item.index);
    commit_geometry (document, scene, FALSE);
  } else if (item.kind != SC_ITEM_NONE) {
    g_array_remove_index (item.kind == SC_ITEM_WAVE ? scene->waves : scene->probes, item.index);
    sc_document_edit (document, scene);
  }
}

/* The nearest shift, by whole boxes, that is clear of every obstacle's box. */
static ScPoint
find_clear_shift (const ScScene *scene, ScBox box) {
  ScPoint size = sc_point_along (sc_point_minus (box.max, box.min), (ScPoint){ 1, 1 },
                                 0.25 * sc_box_get_size (box));
  for (int attempt = 3;; attempt++) {
    ScPoint toward = sc_point_from_degrees (-90.0 * attempt);
    double boxes = floor (attempt / 4.0);
    ScPoint shift = { boxes * size.x * round (toward.x), boxes * size.y * round (toward.y) };
    ScBox moved = { sc_point_along (box.min, shift, 1), sc_point_along (box.max, shift, 1) };
    guint o = 0;
    while (o < scene->obstacles->len &&
           !sc_box_meets (moved, sc_scene_get_obstacle (scene, o)->bounds))
      o++;
    if (o == scene->obstacles->len || attempt > 400)
      return shift;
  }
}

gboolean
sc_edit_add_obstacles_beside (ScDocument *document, const ScScene *other) {
  g_autoptr (ScScene) scene = sc_scene_copy (sc_document_get_scene (document));
  if (!has_room_for (document, SC_ITEM_OBSTACLE, other->obstacles->len))
    return FALSE;
  ScBox box = SC_BOX_EMPTY;
  for (guint o = 0; o < other->obstacles->len; o++)
    box = sc_box_union (box, sc_scene_get_obstacle (other, o)->bounds);
  ScPoint shift = find_clear_shift (scene, box);
  for (guint o = 0; o < other->obstacles->len; o++) {
    g_autoptr (GError) error = NULL;
    ScCurve *curve = sc_curve_translate (sc_scene_get_obstacle (other, o), shift, &error);
    if (curve == NULL)
      return sc_edit_put_obstacle (document, 0, NULL, error, FALSE);
    g_ptr_array_add (scene->obstacles, curve);
  }
  commit_geometry (document, scene, FALSE);
  return TRUE;
}

void
sc_edit_duplicate (ScDocument *document) {
  ScItem item = sc_document_get_selection (document);
  const ScScene *scene = sc_document_get_scene (document);
  if (item.kind == SC_ITEM_OBSTACLE) {
    const ScCurve *original = sc_scene_get_obstacle (scene, item.index);
    g_autoptr (GError) error = NULL;
    ScCurve *copy =
        sc_curve_translate (original, find_clear_shift (scene, original->bounds), &error);
    sc_edit_add_obstacle (document, copy, error);
  } else if (item.kind == SC_ITEM_WAVE) {
    ScWave wave = *sc_scene_get_wave (scene, item.index);
    if (wave.type == SC_WAVE_POINT)
      wave.position = sc_edit_find_free_place (scene);
    else if (wave.type == SC_WAVE_BEAM)
      place_beam (scene, &wave);
    else
      wave.direction_deg = remainder (wave.direction_deg + 45, 360);
    add_wave (document, wave);
  } else if (item.kind == SC_ITEM_PROBE) {
    sc_edit_add_probe (document, sc_edit_find_free_place (scene));
  }
}

void
sc_edit_shift (ScDocument *document, ScPoint shift) {
  ScItem item = sc_document_get_selection (document);
  g_autoptr (ScScene) scene = sc_scene_copy (sc_document_get_scene (document));
  ScPoint *place = sc_item_get_place (scene, item);
  if (place != NULL) {
    *place = sc_point_along (*place, shift, 1);
    sc_document_edit (document, scene);
  } else if (item.kind == SC_ITEM_OBSTACLE) {
    const ScCurve *original = sc_scene_get_obstacle (scene, item.index);
    g_autoptr (GError) error = NULL;
    ScControl control;
    ScCurve *curve =
        sc_item_get_control (scene, item, &control)
            ? sc_curve_move_control (original, item.control,
                                     sc_point_along (control.position, shift, 1), &error)
            : sc_curve_translate (original, shift, &error);
    sc_edit_put_obstacle (document, item.index, curve, error, FALSE);
  }
}

/* An edit may number the controls anew, so the one to select is found by its place. */
static void
put_and_select_near (ScDocument *document, ScItem item, ScCurve *curve, const GError *error,
                     ScPoint near) {
  g_autoptr (GArray) controls = curve != NULL ? sc_curve_list_controls (curve) : NULL;
  if (!sc_edit_put_obstacle (document, item.index, curve, error, FALSE) || controls == NULL)
    return;
  double shortest = INFINITY;
  for (guint i = 0; i < controls->len; i++) {
    double distance = sc_point_distance (g_array_index (controls, ScControl, i).position, near);
    item.control = distance < shortest ? (int) i : item.control;
    shortest = MIN (shortest, distance);
  }
  sc_document_select (document, item);
}

void
sc_edit_toggle_corner (ScDocument *document) {
  ScItem item = sc_document_get_selection (document);
  const ScScene *scene = sc_document_get_scene (document);
  ScControl control;
  if (!sc_item_get_control (scene, item, &control))
    return;
  g_autoptr (GError) error = NULL;
  ScCurve *curve = sc_curve_set_corner (sc_scene_get_obstacle (scene, item.index), item.control,
                                        control.kind != SC_CONTROL_CORNER, &error);
  put_and_select_near (document, item, curve, error, control.position);
}

void
sc_edit_insert_control (ScDocument *document, ScPoint near) {
  ScItem item = sc_document_get_selection (document);
  if (item.kind != SC_ITEM_OBSTACLE)
    return;
  g_autoptr (GError) error = NULL;
  ScCurve *curve =
      sc_curve_insert_control (sc_scene_get_obstacle (sc_document_get_scene (document), item.index),
                               near, &item.control, &error);
  if (sc_edit_put_obstacle (document, item.index, curve, error, FALSE))
    sc_document_select (document, item);
}

static gpointer
merge (gconstpointer scene, GError **error) {
  return sc_scene_merge (scene, error);
}

static void
finish_merge (gpointer document, gconstpointer before, gconstpointer merged, const GError *error) {
  if (sc_document_get_scene (document) != before)
    return;
  if (merged == NULL) {
    sc_document_refuse (document, error->message);
    return;
  }
  g_autoptr (ScScene) scene = sc_scene_copy (merged);
  sc_document_select (document, SC_NO_ITEM);
  commit_geometry (document, scene, FALSE);
}

void
sc_edit_merge (ScDocument *document) {
  sc_chore_run (document, merge, sc_document_get_scene (document), finish_merge);
}
