#include "lesson/plane-views.h"

#include "lesson/overlay.h"
#include "plot/inspection-layer.h"
#include "plot/scene-layer.h"

#define MARGIN 4.0    /* pixels */
#define SIDE_ROOM 3.5 /* ems, for a wave's arrow and a tick's label */
#define MOST_LABELLED 4
#define SMALLEST_LABELLED 5 /* ems across */
#define OWN_POINT 0xff7800  /* as in the inspection layer */
#define OTHER_POINT 0x2ec27e

typedef struct {
  ScView view;
  ScResult *result;
  ScBox extent;
} OutlineView;

typedef struct {
  ScInspection *inspection;
  ScMarks marks;
  double via;
} Marking;

/* A pixel this many ems outside the boundary. */
static ScPoint
step_outward (const ScCanvas *canvas, const ScFrame *frame, const ScMesh *mesh, double position,
              double ems) {
  double x;
  const ScBoundary *boundary = sc_position_locate (mesh, position, &x);
  ScCurvePoint at = sc_boundary_evaluate (boundary, x + 1e-3);
  return sc_point_along (sc_frame_to_pixel (frame, at.position),
                         (ScPoint){ at.tangent.y, at.tangent.x },
                         ems * canvas->style.em / MAX (sc_point_length (at.tangent), G_MINDOUBLE));
}

static void
draw_line (ScCanvas *canvas, ScPoint from, ScPoint to, ScColour colour, double ems) {
  cairo_move_to (canvas->cr, CLAMP (from.x, -1e5, 1e5), CLAMP (from.y, -1e5, 1e5));
  cairo_line_to (canvas->cr, CLAMP (to.x, -1e5, 1e5), CLAMP (to.y, -1e5, 1e5));
  sc_canvas_stroke (canvas, colour, ems * canvas->style.em);
}

static void
draw_ticks (ScCanvas *canvas, const ScFrame *frame, const ScMesh *mesh) {
  static const char *const quarters[] = { "t = 0", "¼", "½", "¾" };
  double pixels_per_unit = sc_frame_get_size (frame).x / (frame->x.to - frame->x.from);
  for (int i = 0; mesh->boundary_count <= MOST_LABELLED && i < 4 * mesh->boundary_count; i++) {
    if (pixels_per_unit * sc_box_get_size (mesh->boundaries[i / 4].curve->bounds) <
        SMALLEST_LABELLED * canvas->style.em)
      continue;
    ScPoint foot = step_outward (canvas, frame, mesh, i / 4.0, 0),
            tip = step_outward (canvas, frame, mesh, i / 4.0, 1);
    ScPoint outward = sc_point_minus (tip, foot);
    draw_line (canvas, foot, sc_point_along (foot, outward, 0.7), canvas->palette->faint_ink, 0.1);
    sc_canvas_set_text (canvas, quarters[i % 4], INFINITY);
    sc_canvas_show (canvas, tip,
                    sc_point_along (SC_ANCHOR_CENTRE, outward, -0.5 / canvas->style.em),
                    canvas->palette->ink);
  }
}

static ScFrame
draw_outlines (const ScView *base, ScCanvas *canvas) {
  const OutlineView *view = (const OutlineView *) base;
  ScBox area = { { MARGIN, MARGIN },
                 { MAX (canvas->width - MARGIN, 2 * MARGIN),
                   MAX (canvas->height - MARGIN, 2 * MARGIN) } };
  ScPoint pixels = sc_point_minus (area.max, area.min),
          size = sc_point_minus (view->extent.max, view->extent.min);
  ScPoint centre = sc_point_along (view->extent.min, size, 0.5);
  double width = MAX (pixels.x / 2, pixels.x - 2 * SIDE_ROOM * canvas->style.em);
  double reach = MAX (size.x / width, size.y / pixels.y) / 2;
  ScPoint low = sc_point_along (centre, pixels, -reach),
          high = sc_point_along (centre, pixels, reach);
  ScFrame frame = { area, { low.x, high.x, FALSE }, { low.y, high.y, FALSE } };
  sc_scene_layer_draw (canvas, &frame, view->result->scene, FALSE);
  draw_ticks (canvas, &frame, view->result->mesh);
  return frame;
}

static void
clear_outlines (gpointer data) {
  sc_unref (((OutlineView *) data)->result);
}

ScView *
sc_outline_view_new (const ScResult *result, ScBox extent) {
  static const ScViewClass class = { .draw = draw_outlines };
  OutlineView *view = sc_shared_new (sizeof (OutlineView), clear_outlines);
  *view = (OutlineView){ { &class }, sc_ref (result), extent };
  return &view->view;
}

/* Its name lies inside the obstacle, clear of the ticks. */
static void
draw_named_point (ScCanvas *canvas, const ScFrame *frame, const ScMesh *mesh, double position,
                  const char *markup, ScColour colour) {
  sc_overlay_draw_dot (canvas, step_outward (canvas, frame, mesh, position, 0), 0.5, colour);
  sc_canvas_set_markup (canvas, markup);
  sc_canvas_show_on_plate (canvas, step_outward (canvas, frame, mesh, position, -1.6),
                           SC_ANCHOR_CENTRE, canvas->palette->ink);
}

/* Where the wave comes from on its way to a point; for a plane wave, from beyond the frame. */
static ScPoint
find_source (const ScFrame *frame, const ScWave *wave, ScPoint point) {
  double across = frame->x.to - frame->x.from + frame->y.to - frame->y.from;
  return sc_frame_to_pixel (
      frame, wave->type == SC_WAVE_POINT
                 ? wave->position
                 : sc_point_along (point, sc_point_from_degrees (wave->direction_deg), -across));
}

static void
draw_path (ScCanvas *canvas, const ScFrame *frame, const Marking *marking) {
  const ScResult *result = marking->inspection->result;
  const ScWave *wave = sc_scene_get_wave (result->scene, 0);
  ScPoint x = marking->inspection->point, y = sc_position_to_point (result->mesh, marking->via);
  cairo_set_dash (canvas->cr, (double[]){ 0.5 * canvas->style.em }, 1, 0);
  draw_line (canvas, find_source (frame, wave, x), sc_frame_to_pixel (frame, x), OWN_POINT, 0.12);
  cairo_set_dash (canvas->cr, NULL, 0, 0);
  draw_line (canvas, find_source (frame, wave, y), sc_frame_to_pixel (frame, y), OTHER_POINT, 0.22);
  draw_line (canvas, sc_frame_to_pixel (frame, y), sc_frame_to_pixel (frame, x), OTHER_POINT, 0.22);
  draw_named_point (canvas, frame, result->mesh, marking->via, "<i>y</i>", OTHER_POINT);
}

static void
draw_marks (ScCanvas *canvas, const ScFrame *frame, gconstpointer data) {
  const Marking *marking = data;
  const ScMesh *mesh = marking->inspection->result->mesh;
  if (marking->marks == SC_MARKS_PATH) {
    draw_path (canvas, frame, marking);
  } else if (marking->marks != SC_MARKS_POINT) {
    g_autoptr (GArray) none = g_array_new (FALSE, FALSE, sizeof (ScRay));
    g_autofree float *zeros = g_new0 (float, mesh->size);
    ScInspection shown = *marking->inspection;
    if (shown.result->scene->settings.placement == SC_PLACEMENT_NONE)
      shown.weights = zeros; /* a dense matrix has no windows to show */
    shown.rays = marking->marks == SC_MARKS_RAYS ? shown.rays : none;
    sc_inspection_layer_draw (canvas, frame, &shown, -1);
  }
  draw_named_point (canvas, frame, mesh, sc_position_from_index (mesh, marking->inspection->row),
                    "<i>x</i>", OWN_POINT);
}

static void
clear_marking (gpointer data) {
  sc_unref (((Marking *) data)->inspection);
}

ScView *
sc_marked_view_new (ScView *base, const ScInspection *inspection, ScMarks marks, double via) {
  Marking *marking = sc_shared_new (sizeof (Marking), clear_marking);
  *marking = (Marking){ sc_ref (inspection), marks, via };
  return sc_overlay_view_new (base, draw_marks, marking);
}
