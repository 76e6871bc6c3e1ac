#include "app/edit-selection.h"

#include "scene/plane.h"

void
sc_edit_select_item (ScDocument *document, int step) {
  const ScScene *scene = sc_document_get_scene (document);
  ScItem item = sc_document_get_selection (document);
  int total = 0, place = step > 0 ? -1 : 0;
  for (ScItemKind kind = SC_ITEM_OBSTACLE; kind <= SC_ITEM_PROBE; kind++) {
    place = kind == item.kind ? total + (int) item.index : place;
    total += (int) sc_item_count (scene, kind);
  }
  if (total == 0)
    return;
  item = (ScItem){ SC_ITEM_OBSTACLE, sc_wrap (place + step, total), -1 };
  while (item.index >= sc_item_count (scene, item.kind))
    item.index -= sc_item_count (scene, item.kind++);
  sc_document_select (document, item);
}

static const ScCurve *
get_selected_curve (ScDocument *document) {
  ScItem item = sc_document_get_selection (document);
  return item.kind == SC_ITEM_OBSTACLE
             ? sc_scene_get_obstacle (sc_document_get_scene (document), item.index)
             : NULL;
}

void
sc_edit_select_control (ScDocument *document, int step) {
  const ScCurve *curve = get_selected_curve (document);
  if (curve == NULL)
    return;
  g_autoptr (GArray) controls = sc_curve_list_controls (curve);
  ScItem item = sc_document_get_selection (document);
  item.control = sc_wrap (item.control + 1 + step, (int) controls->len + 1) - 1;
  sc_document_select (document, item);
}

void
sc_edit_transform (ScDocument *document, double degrees, double scale) {
  ScItem item = sc_document_get_selection (document);
  const ScCurve *curve = get_selected_curve (document);
  if (curve != NULL) {
    g_autoptr (GError) error = NULL;
    ScSimilarity change = { .pivot = sc_curve_get_centre (curve),
                            .rotation_deg = degrees,
                            .scale = scale };
    ScCurve *changed = sc_curve_transform (curve, change, &error);
    sc_edit_put_obstacle (document, item.index, changed, error, FALSE);
  } else if (item.kind == SC_ITEM_WAVE) {
    g_autoptr (ScScene) scene = sc_scene_copy (sc_document_get_scene (document));
    ScWave *wave = sc_scene_get_wave (scene, item.index);
    if (degrees != 0 && sc_wave_has_direction (wave))
      wave->direction_deg = remainder (wave->direction_deg + degrees, 360) + 0.0;
    else if (scale != 1 && wave->type == SC_WAVE_BEAM)
      wave->waist = sc_edit_round_waist (wave->waist * scale);
    else
      return;
    sc_document_edit (document, scene);
  }
}

void
sc_edit_insert_next_control (ScDocument *document) {
  const ScCurve *curve = get_selected_curve (document);
  if (curve == NULL)
    return;
  g_autoptr (GArray) controls = sc_curve_list_controls (curve);
  guint first = MAX (sc_document_get_selection (document).control, 0);
  double s[2];
  for (guint i = 0; i < 2; i++)
    sc_curve_find_nearest (
        curve, g_array_index (controls, ScControl, (first + i) % controls->len).position, &s[i]);
  /* Controls follow the description, which may run against the parameter. */
  double way = curve->reversed ? -1 : 1, gap = way * (s[1] - s[0]);
  sc_edit_insert_control (document,
                          sc_curve_evaluate (curve, s[0] + way * (gap - floor (gap)) / 2).position);
}
