/* What lies under the pointer, and what dragging it does. */
#include "app/editor-private.h"

#include "plot/scene-layer.h"
#include "plot/wave-marker.h"

#define BOX_MARGIN 12.0 /* pixels, so that handles stay clear of control points */
#define ROTATE_STEM 18.0

void
sc_editor_get_handles (const ScFrame *frame, const ScCurve *curve, ScPoint handles[5]) {
  ScBox box = sc_chord_get_bounds (sc_frame_to_pixel (frame, curve->bounds.min),
                                   sc_frame_to_pixel (frame, curve->bounds.max), BOX_MARGIN);
  handles[0] = (ScPoint){ box.min.x, box.max.y };
  handles[1] = box.max;
  handles[2] = (ScPoint){ box.max.x, box.min.y };
  handles[3] = box.min;
  /* Below the box if there is no room above it. */
  gboolean above = box.min.y - ROTATE_STEM > frame->area.min.y + SC_GRAB_PIXELS;
  handles[4] = (ScPoint){ (box.min.x + box.max.x) / 2,
                          above ? box.min.y - ROTATE_STEM : box.max.y + ROTATE_STEM };
}

gboolean
sc_editor_is_on_outline (ScEditor *self, const ScCurve *curve, ScPoint pixel) {
  const ScFrame *frame = sc_editor_get_frame (self);
  ScPoint point = sc_frame_to_value (frame, pixel);
  double reach = SC_GRAB_PIXELS * sc_frame_get_pixel_size (frame);
  return sc_box_meets (curve->bounds, sc_box_around (point, reach)) &&
         sc_point_distance (sc_curve_find_nearest (curve, point, NULL), point) < reach;
}

ScPlace
sc_editor_find_place (ScEditor *self, ScPoint pixel) {
  const ScFrame *frame = sc_editor_get_frame (self);
  const ScScene *scene = sc_document_get_scene (self->document);
  ScPoint point = sc_frame_to_value (frame, pixel);
  ScPlace place = SC_NOWHERE;
  double shortest = SC_GRAB_PIXELS * sc_frame_get_pixel_size (frame), s = 0;
  for (guint o = 0; sc_frame_contains (frame, pixel) && o < scene->obstacles->len; o++) {
    const ScCurve *curve = sc_scene_get_obstacle (scene, o);
    double distance = sc_box_meets (curve->bounds, sc_box_around (point, shortest))
                          ? sc_point_distance (sc_curve_find_nearest (curve, point, &s), point)
                          : INFINITY;
    if (distance < shortest) {
      shortest = distance;
      place = (ScPlace){ (int) o, s };
    }
  }
  return place;
}

static ScGrip
find_handle (const ScFrame *frame, const ScCurve *curve, ScItem item, ScPoint pixel) {
  ScGrip grip = { SC_GRIP_NOTHING, SC_NO_ITEM, 0 };
  double shortest = SC_GRAB_PIXELS;
  g_autoptr (GArray) controls = sc_curve_list_controls (curve);
  ScPoint handles[5];
  sc_editor_get_handles (frame, curve, handles);
  for (int i = -5; i < (int) controls->len; i++) {
    ScPoint place =
        i < 0 ? handles[i + 5]
              : sc_frame_to_pixel (frame, g_array_index (controls, ScControl, i).position);
    if (!(sc_point_distance (place, pixel) < shortest))
      continue;
    shortest = sc_point_distance (place, pixel);
    grip = (ScGrip){ i >= 0    ? SC_GRIP_CONTROL
                     : i == -1 ? SC_GRIP_ROTATE
                               : SC_GRIP_SCALE,
                     { item.kind, item.index, MAX (i, -1) },
                     i + 5 };
  }
  return grip;
}

static ScGripKind
find_marker_part (const ScFrame *frame, const ScScene *scene, ScItem item, ScPoint pixel) {
  const double reach = SC_GRAB_PIXELS + 2;
  const ScPoint *place = sc_item_get_place (scene, item);
  if (place != NULL && sc_point_distance (sc_frame_to_pixel (frame, *place), pixel) < reach)
    return SC_GRIP_PLACE;
  if (item.kind != SC_ITEM_WAVE)
    return SC_GRIP_NOTHING;
  const ScWave *wave = sc_scene_get_wave (scene, item.index);
  ScWaveMarker marker = sc_wave_marker_locate (frame, wave);
  for (int end = 0; wave->type == SC_WAVE_BEAM && end < 2; end++)
    if (sc_point_distance (marker.waist[end], pixel) < reach)
      return SC_GRIP_WAIST;
  if (sc_wave_has_direction (wave) && sc_chord_distance (marker.tail, marker.head, pixel) < reach)
    return SC_GRIP_ARROW;
  return wave->type == SC_WAVE_BEAM &&
                 sc_chord_distance (marker.waist[0], marker.waist[1], pixel) < reach
             ? SC_GRIP_PLACE
             : SC_GRIP_NOTHING;
}

static ScGrip
find_marker (const ScFrame *frame, const ScScene *scene, ScPoint pixel) {
  for (ScItem item = { SC_ITEM_WAVE, 0, -1 }; item.kind <= SC_ITEM_PROBE; item.kind++)
    for (item.index = 0;
         item.index < MIN (sc_item_count (scene, item.kind), SC_SCENE_LAYER_MOST_MARKERS);
         item.index++) {
      ScGripKind kind = find_marker_part (frame, scene, item, pixel);
      if (kind != SC_GRIP_NOTHING)
        return (ScGrip){ kind, item, 0 };
    }
  return (ScGrip){ SC_GRIP_NOTHING, SC_NO_ITEM, 0 };
}

ScGrip
sc_editor_find_grip (ScEditor *self, ScPoint pixel) {
  const ScFrame *frame = sc_editor_get_frame (self);
  const ScScene *scene = sc_document_get_scene (self->document);
  ScItem selected = sc_document_get_selection (self->document);
  ScGrip grip = { SC_GRIP_NOTHING, SC_NO_ITEM, 0 };
  if (!sc_frame_contains (frame, pixel))
    return grip;
  if (selected.kind == SC_ITEM_OBSTACLE)
    grip = find_handle (frame, sc_scene_get_obstacle (scene, selected.index), selected, pixel);
  if (grip.kind == SC_GRIP_NOTHING)
    grip = find_marker (frame, scene, pixel);
  if (grip.kind != SC_GRIP_NOTHING)
    return grip;

  /* The smallest, so that an obstacle lost inside another can be dragged out. */
  double smallest = INFINITY;
  for (guint o = 0; o < scene->obstacles->len; o++) {
    const ScCurve *curve = sc_scene_get_obstacle (scene, o);
    if (curve->area < smallest && (sc_curve_contains (curve, sc_frame_to_value (frame, pixel)) ||
                                   sc_editor_is_on_outline (self, curve, pixel))) {
      smallest = curve->area;
      grip = (ScGrip){ SC_GRIP_BODY, { SC_ITEM_OBSTACLE, o, -1 }, 0 };
    }
  }
  return grip;
}

static double
round_angle (ScEditor *self, double radians) {
  double step = self->constrained || self->snapping ? SC_ANGLE_STEP : 1;
  return step * round (radians * 180 / G_PI / step) + 0.0;
}

/* Where a point goes that moves with the pointer; along an axis while Shift is down. */
static ScPoint
carry (ScEditor *self, ScPoint point, ScPoint from, ScPoint to) {
  ScPoint shift = sc_point_minus (to, from),
          moved = sc_editor_snap (self, sc_point_along (point, shift, 1));
  if (!self->constrained)
    return moved;
  return fabs (shift.x) > fabs (shift.y) ? (ScPoint){ moved.x, point.y }
                                         : (ScPoint){ point.x, moved.y };
}

static ScCurve *
new_dragged_curve (ScEditor *self, ScPoint from, ScPoint to, GError **error) {
  const ScCurve *curve = sc_scene_get_obstacle (self->before, self->grip.item.index);
  ScPoint centre = sc_curve_get_centre (curve);
  ScControl control;
  if (sc_item_get_control (self->before, self->grip.item, &control))
    return sc_curve_move_control (curve, self->grip.item.control,
                                  carry (self, control.position, from, to), error);
  if (self->grip.kind == SC_GRIP_BODY) {
    /* What snaps to the grid is a conic's centre, or another shape's first point. */
    ScPoint anchor = curve->shape <= SC_SHAPE_ELLIPSE ? centre : curve->points[0];
    return sc_curve_translate (curve, sc_point_minus (carry (self, anchor, from, to), anchor),
                               error);
  }
  if (self->grip.kind == SC_GRIP_ROTATE) {
    double turn = sc_point_turn (sc_point_minus (from, centre), sc_point_minus (to, centre));
    return sc_curve_transform (
        curve,
        (ScSimilarity){ .pivot = centre, .rotation_deg = round_angle (self, turn), .scale = 1 },
        error);
  }
  /* About the opposite corner of the box, or with Shift about the centre. */
  gboolean right = self->grip.corner == 1 || self->grip.corner == 2, top = self->grip.corner >= 2;
  ScBox box = curve->bounds;
  ScPoint corner = { right ? box.max.x : box.min.x, top ? box.max.y : box.min.y };
  ScPoint pivot = self->constrained
                      ? centre
                      : (ScPoint){ right ? box.min.x : box.max.x, top ? box.min.y : box.max.y };
  ScPoint arm = sc_point_minus (corner, pivot),
          target = sc_editor_snap (self, sc_point_along (corner, sc_point_minus (to, from), 1));
  double scale = sc_point_dot (sc_point_minus (target, pivot), arm) / sc_point_dot (arm, arm);
  return sc_curve_transform (curve, (ScSimilarity){ .pivot = pivot, .scale = MAX (scale, 0.02) },
                             error);
}

/* A plane wave's arrow is held by its tail and points at the middle; a beam's, by its head. */
static void
drag_wave (ScEditor *self, ScWave *wave, ScPoint to) {
  ScPoint middle = sc_frame_to_value (&self->frame, sc_frame_get_centre (&self->frame));
  ScPoint arm = wave->type == SC_WAVE_BEAM ? sc_point_minus (to, wave->position)
                                           : sc_point_minus (middle, to);
  if (self->grip.kind == SC_GRIP_ARROW) {
    wave->direction_deg = round_angle (self, atan2 (arm.y, arm.x));
    return;
  }
  double aside = fabs (sc_point_cross (sc_point_from_degrees (wave->direction_deg), arm));
  wave->waist = sc_edit_round_waist (MAX (aside, sc_frame_get_pixel_size (&self->frame)));
}

void
sc_editor_drag_grip (ScEditor *self, ScPoint pixel) {
  const ScFrame *frame = &self->frame;
  ScPoint from = sc_frame_to_value (frame, self->press), to = sc_frame_to_value (frame, pixel);
  ScItem item = self->grip.item;
  if (item.kind == SC_ITEM_NONE) {
    ScPoint half = sc_point_scale (sc_point_minus (self->extent.max, self->extent.min), 0.5);
    ScPoint centre = sc_point_along (sc_frame_to_value (frame, sc_frame_get_centre (frame)),
                                     sc_point_minus (from, to), 1);
    sc_editor_set_extent (
        self, (ScBox){ sc_point_minus (centre, half), sc_point_along (centre, half, 1) });
  } else if (item.kind == SC_ITEM_OBSTACLE) {
    g_autoptr (GError) error = NULL;
    ScCurve *curve = new_dragged_curve (self, from, to, &error);
    sc_edit_put_obstacle (self->document, item.index, curve, error, TRUE);
  } else if (sc_point_length (to) < SC_LARGEST_LENGTH / 2) {
    g_autoptr (ScScene) scene = sc_scene_copy (self->before);
    ScPoint *place = sc_item_get_place (scene, item);
    if (self->grip.kind == SC_GRIP_PLACE)
      *place = carry (self, *place, from, to);
    else
      drag_wave (self, sc_scene_get_wave (scene, item.index), to);
    sc_document_drag (self->document, scene);
  }
}
