/* One interface to the control points of every shape. */
#include "scene/edit-private.h"

#define CONIC_CONTROLS 4
#define FEWEST_SPLINE_POINTS 24 /* to stand in for a Fourier curve */
#define END_MARGIN 1e-3         /* of a piece: keeps a new control off its neighbours */

/* A curve's points, open to change. */
typedef struct {
  GArray *points, *corners;
} Draft;

static void
clear_draft (Draft *draft) {
  g_array_unref (draft->points);
  g_array_unref (draft->corners);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Draft, clear_draft)

static Draft
empty_draft (int count) {
  Draft draft = { g_array_new (FALSE, TRUE, sizeof (ScPoint)),
                  g_array_new (FALSE, TRUE, sizeof (gboolean)) };
  g_array_set_size (draft.points, count);
  g_array_set_size (draft.corners, count);
  return draft;
}

static Draft
draft_of (const ScCurve *curve) {
  Draft draft = empty_draft (0);
  g_array_append_vals (draft.points, curve->points, curve->point_count);
  g_array_append_vals (draft.corners, curve->is_corner, curve->point_count);
  return draft;
}

/* At equal steps of s from `start`, in the description's direction. */
static Draft
resampled_draft (const ScCurve *curve, double start, int count) {
  Draft draft = empty_draft (count);
  for (int i = 0; i < count; i++)
    sc_points_of (draft.points)[i] =
        curve->evaluate (curve, fmod (start + (double) i / count, 1)).position;
  return draft;
}

static ScCurve *
finish_draft (const Draft *draft, const ScCurve *original, ScShape shape, GError **error) {
  return sc_curve_rebuild (original, shape, sc_points_of (draft->points),
                           (const gboolean *) (void *) draft->corners->data,
                           (int) draft->points->len, error);
}

static ScCurve *
finish_chain (const GArray *chain, const ScCurve *original, GError **error) {
  return sc_curve_inherit (sc_curve_new_path (chain, error), original);
}

static gboolean
is_conic (const ScCurve *curve) {
  return curve->shape <= SC_SHAPE_ELLIPSE;
}

static gboolean
is_edited_as_path (const ScCurve *curve) {
  return is_conic (curve) || curve->shape == SC_SHAPE_PATH;
}

static gboolean
has_control (const ScCurve *curve, int index) {
  return index >= 0 && index < (is_conic (curve) ? CONIC_CONTROLS : curve->point_count);
}

GArray *
sc_curve_list_controls (const ScCurve *curve) {
  GArray *controls = g_array_new (FALSE, FALSE, sizeof (ScControl));
  for (int i = 0; has_control (curve, i); i++) {
    ScControl control;
    if (is_conic (curve))
      control = (ScControl){ sc_curve_evaluate (curve, (double) i / CONIC_CONTROLS).position,
                             SC_CONTROL_RADIUS };
    else
      control = (ScControl){ curve->points[i],
                             curve->is_corner[i] ? SC_CONTROL_CORNER : SC_CONTROL_SMOOTH };
    g_array_append_val (controls, control);
  }
  return controls;
}

static ScCurve *
move_radius (const ScCurve *curve, int index, ScPoint to, GError **error) {
  ScPoint arm = sc_point_minus (to, curve->centre), radii = curve->radii;
  if (curve->shape == SC_SHAPE_CIRCLE)
    return sc_curve_new_circle (curve->centre, sc_point_length (arm), error);
  ScPoint axis = sc_point_from_degrees (curve->rotation_deg);
  if (index % 2 == 0)
    radii.x = fabs (sc_point_dot (axis, arm));
  else
    radii.y = fabs (sc_point_cross (axis, arm));
  return sc_curve_new_ellipse (curve->centre, radii, curve->rotation_deg, error);
}

ScCurve *
sc_curve_move_control (const ScCurve *curve, int index, ScPoint to, GError **error) {
  g_return_val_if_fail (has_control (curve, index), NULL);
  if (is_conic (curve))
    return sc_curve_inherit (move_radius (curve, index, to, error), curve);
  if (curve->shape == SC_SHAPE_PATH) {
    g_autoptr (GArray) chain = sc_curve_dup_chain (curve);
    sc_chain_move_node (chain, index, to);
    return finish_chain (chain, curve, error);
  }
  g_auto (Draft) draft = draft_of (curve);
  sc_points_of (draft.points)[index] = to;
  return finish_draft (&draft, curve, curve->shape, error);
}

static ScCurve *
insert_node (const ScCurve *curve, double s, int *index, GError **error) {
  double u = fmod (s * CONIC_CONTROLS, 1);
  int segment = is_conic (curve) ? (int) (s * CONIC_CONTROLS) % CONIC_CONTROLS
                                 : sc_path_find_segment (curve, s, &u);
  g_autoptr (GArray) chain = sc_curve_dup_chain (curve);
  sc_chain_split (chain, segment, CLAMP (u, END_MARGIN, 1 - END_MARGIN));
  *index = segment + 1;
  return finish_chain (chain, curve, error);
}

static ScCurve *
insert_point (const ScCurve *curve, double s, int *index, GError **error) {
  double share;
  int piece = sc_curve_find_piece (curve, s, &share);
  s = sc_table_interpolate (curve->knots, curve->knot_count + 1,
                            piece + CLAMP (share, END_MARGIN, 1 - END_MARGIN));
  ScPoint point = curve->evaluate (curve, s).position;
  gboolean corner = FALSE;
  g_auto (Draft) draft = draft_of (curve);
  *index = piece + 1;
  g_array_insert_val (draft.points, *index, point);
  g_array_insert_val (draft.corners, *index, corner);
  return finish_draft (&draft, curve, curve->shape, error);
}

ScCurve *
sc_curve_insert_control (const ScCurve *curve, ScPoint near, int *index, GError **error) {
  int unwanted;
  if (index == NULL)
    index = &unwanted;
  double s;
  sc_curve_find_nearest (curve, near, &s);
  if (curve->reversed)
    s = 1 - s;
  if (curve->shape != SC_SHAPE_FOURIER)
    return (is_edited_as_path (curve) ? insert_node : insert_point) (curve, s, index, error);
  /* One more point holds all the terms, wherever the points start. */
  g_auto (Draft) draft = resampled_draft (curve, s, curve->point_count + 1);
  *index = 0;
  return finish_draft (&draft, curve, SC_SHAPE_FOURIER, error);
}

ScCurve *
sc_curve_remove_control (const ScCurve *curve, int index, GError **error) {
  g_return_val_if_fail (has_control (curve, index), NULL);
  if (!has_control (curve, curve->shape == SC_SHAPE_PATH ? 2 : 3)) {
    sc_fail (error, SC_ERROR_INPUT, _ ("the outline cannot do with fewer points"));
    return NULL;
  }
  if (is_edited_as_path (curve)) {
    g_autoptr (GArray) chain = sc_curve_dup_chain (curve);
    sc_chain_remove_node (chain, index);
    return finish_chain (chain, curve, error);
  }
  g_auto (Draft) draft = draft_of (curve);
  g_array_remove_index (draft.points, index);
  g_array_remove_index (draft.corners, index);
  return finish_draft (&draft, curve, curve->shape, error);
}

ScCurve *
sc_curve_set_corner (const ScCurve *curve, int index, gboolean corner, GError **error) {
  g_return_val_if_fail (has_control (curve, index), NULL);
  if (!corner == (is_conic (curve) || !curve->is_corner[index]))
    return sc_ref (curve);
  if (is_edited_as_path (curve)) {
    g_autoptr (GArray) chain = sc_curve_dup_chain (curve);
    sc_chain_set_corner (chain, index, corner);
    return finish_chain (chain, curve, error);
  }
  int count = curve->point_count;
  int factor = curve->shape == SC_SHAPE_FOURIER ? (FEWEST_SPLINE_POINTS + count - 1) / count : 1;
  g_auto (Draft) draft = factor > 1 ? resampled_draft (curve, 0, factor * count) : draft_of (curve);
  index *= factor;
  g_array_index (draft.corners, gboolean, index) = corner != FALSE;
  return finish_draft (&draft, curve, SC_SHAPE_SPLINE, error);
}
