/* The shape being drawn. Circles, ellipses and boxes are dragged out, polygons and splines are
 * clicked point by point, and the pen follows the pointer. */
#include "app/editor-private.h"

#define PEN_TOLERANCE 3.0 /* pixels */
#define CLICKED_RADIUS 30 /* pixels, of a shape that was clicked and not dragged out */
#define STAMPED_POINTS 5
#define MOST_TURNS 400

static gboolean
is_clicked_out (ScTool tool) {
  return tool == SC_TOOL_POLYGON || tool == SC_TOOL_SPLINE;
}

static ScPoint
point_at (ScEditor *self, ScPoint pixel) {
  ScPoint point = sc_frame_to_value (sc_editor_get_frame (self), pixel);
  return self->tool == SC_TOOL_PEN ? point : sc_editor_snap (self, point);
}

static gboolean
is_near (ScEditor *self, guint index, ScPoint pixel) {
  return sc_point_distance (
             sc_frame_to_pixel (sc_editor_get_frame (self), sc_points_of (self->draft)[index]),
             pixel) < SC_GRAB_PIXELS;
}

static ScCurve *
new_dragged_shape (ScEditor *self, ScPoint from, ScPoint to, GError **error) {
  ScPoint span = sc_point_minus (to, from);
  if (self->tool == SC_TOOL_CIRCLE)
    return sc_curve_new_circle (
        from, sc_editor_snap (self, (ScPoint){ sc_point_length (span), 0 }).x, error);
  if (self->constrained) {
    double side = MAX (fabs (span.x), fabs (span.y));
    span = (ScPoint){ copysign (side, span.x), copysign (side, span.y) };
    to = sc_editor_snap (self, sc_point_along (from, span, 1));
  }
  if (self->tool == SC_TOOL_ELLIPSE)
    return sc_curve_new_ellipse (sc_point_between (from, to, 0.5),
                                 (ScPoint){ fabs (span.x) / 2, fabs (span.y) / 2 }, 0, error);
  ScBox box = sc_chord_get_bounds (from, to, 0);
  ScPoint corners[] = { box.min, { box.max.x, box.min.y }, box.max, { box.min.x, box.max.y } };
  return sc_curve_new_polygon (corners, G_N_ELEMENTS (corners), error);
}

ScCurve *
sc_editor_draft_new_curve (ScEditor *self, gboolean open, GError **error) {
  g_autoptr (GArray) draft = g_array_copy (self->draft);
  if (open && is_clicked_out (self->tool) && !isnan (self->pointer.x) &&
      !is_near (self, 0, self->pointer) && !is_near (self, draft->len - 1, self->pointer)) {
    ScPoint next = point_at (self, self->pointer);
    g_array_append_val (draft, next);
  }
  const ScPoint *points = sc_points_of (draft);
  int count = (int) draft->len;
  if (self->tool == SC_TOOL_POLYGON)
    return sc_curve_new_polygon (points, count, error);
  if (self->tool == SC_TOOL_SPLINE)
    return sc_curve_new_spline (points, NULL, count, error);
  if (self->tool == SC_TOOL_PEN)
    return sc_curve_new_from_stroke (
        points, count, PEN_TOLERANCE * sc_frame_get_pixel_size (sc_editor_get_frame (self)), error);
  return new_dragged_shape (self, points[0], points[count - 1], error);
}

/* A shape that fails keeps its tool, for another try; a clicked one keeps its points too. */
void
sc_editor_draft_finish (ScEditor *self) {
  g_autoptr (GError) error = NULL;
  ScCurve *curve = sc_editor_draft_new_curve (self, FALSE, &error);
  if (curve != NULL || !is_clicked_out (self->tool))
    sc_editor_set_tool (self, curve != NULL ? SC_TOOL_SELECT : self->tool);
  const ScScene *scene = sc_document_get_scene (self->document);
  if (curve != NULL && scene->obstacles->len > 0 &&
      sc_scene_count_condition (scene, SC_BOUNDARY_SOFT) == 0)
    curve->condition = SC_BOUNDARY_HARD; /* like all the others */
  sc_edit_add_obstacle (self->document, curve, error);
}

/* The middle of the view if nothing is there, or else the first free place on a spiral round it. */
static ScPoint
find_free_pixel (ScEditor *self) {
  const ScFrame *frame = sc_editor_get_frame (self);
  const ScScene *scene = sc_document_get_scene (self->document);
  for (int turn = 0;; turn++) {
    ScPoint pixel =
        sc_point_along (sc_frame_get_centre (frame), sc_point_from_degrees (SC_GOLDEN_ANGLE * turn),
                        CLICKED_RADIUS * sqrt (turn) / 2);
    ScPoint point = sc_frame_to_value (frame, pixel);
    double room = 1.4 * CLICKED_RADIUS * sc_frame_get_pixel_size (frame);
    gboolean taken = sc_editor_find_grip (self, pixel).kind != SC_GRIP_NOTHING;
    for (guint o = 0; !taken && o < scene->obstacles->len; o++) {
      const ScCurve *curve = sc_scene_get_obstacle (scene, o);
      taken = sc_box_meets (curve->bounds, sc_box_around (point, room)) &&
              sc_point_distance (sc_curve_find_nearest (curve, point, NULL), point) < room;
    }
    if (!taken || turn == MOST_TURNS)
      return pixel;
  }
}

void
sc_editor_draft_stamp (ScEditor *self) {
  self->press = find_free_pixel (self);
  self->moved = self->constrained = FALSE;
  if (self->tool == SC_TOOL_PEN)
    self->tool = SC_TOOL_SPLINE;
  if (is_clicked_out (self->tool)) {
    for (int i = 0; i < STAMPED_POINTS; i++) {
      ScPoint toward = sc_point_from_degrees (-90 - 360.0 * i / STAMPED_POINTS);
      ScPoint point = point_at (self, sc_point_along (self->press, toward, CLICKED_RADIUS));
      g_array_append_val (self->draft, point);
    }
    sc_editor_draft_finish (self);
    return;
  }
  sc_editor_draft_press (self, self->press);
  if (self->draft->len > 0)
    sc_editor_draft_release (self);
}

void
sc_editor_draft_press (ScEditor *self, ScPoint pixel) {
  ScPoint point = point_at (self, pixel);
  guint count = self->draft->len;
  if (self->tool == SC_TOOL_PROBE) {
    sc_editor_set_tool (self, SC_TOOL_SELECT);
    sc_edit_add_probe (self->document, point);
  } else if (count > 0 && (is_near (self, 0, pixel) || is_near (self, count - 1, pixel))) {
    if (count >= 3)
      sc_editor_draft_finish (self);
  } else {
    g_array_append_val (self->draft, point);
  }
}

void
sc_editor_draft_move (ScEditor *self, ScPoint pixel) {
  ScPoint point = point_at (self, pixel);
  if (self->tool != SC_TOOL_PEN)
    g_array_set_size (self->draft, is_clicked_out (self->tool) ? MAX (self->draft->len, 1) - 1 : 1);
  g_array_append_val (self->draft, point);
}

void
sc_editor_draft_release (ScEditor *self) {
  if (is_clicked_out (self->tool))
    return;
  if (!self->moved && self->tool == SC_TOOL_PEN) {
    g_array_set_size (self->draft, 0);
    return;
  }
  if (!self->moved) {
    ScPoint half = { CLICKED_RADIUS, self->tool == SC_TOOL_CIRCLE ? 0 : 0.6 * CLICKED_RADIUS };
    if (self->tool != SC_TOOL_CIRCLE)
      sc_points_of (self->draft)[0] = point_at (self, sc_point_minus (self->press, half));
    sc_editor_draft_move (self, sc_point_along (self->press, half, 1));
  }
  sc_editor_draft_finish (self);
}
