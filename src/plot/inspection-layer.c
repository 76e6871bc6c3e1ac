#include "plot/inspection-layer.h"

#define WINDOW 0xf6d32d
#define RAY 0xff7800
#define FAR_PIXEL 1e5

typedef struct {
  ScView view;
  ScView *base;
  ScInspection *inspection;
  gboolean is_matrix;
} InspectedView;

static ScPoint
to_pixel (const ScFrame *frame, ScPoint point) {
  ScPoint pixel = sc_frame_to_pixel (frame, point);
  return (ScPoint){ CLAMP (pixel.x, -FAR_PIXEL, FAR_PIXEL),
                    CLAMP (pixel.y, -FAR_PIXEL, FAR_PIXEL) };
}

/* A band round the outline that is as thick as the weight, as one polygon: out along the outside,
 * and back along the inside. */
static void
trace_windows (ScCanvas *canvas, const ScFrame *frame, const ScBoundary *boundary,
               const float *weights) {
  double pixels =
      boundary->curve->perimeter * sc_frame_get_size (frame).x / (frame->x.to - frame->x.from);
  int steps = (int) CLAMP (pixels / 2, 8, 1500);
  for (int side = 1; side >= -1; side -= 2) {
    cairo_new_sub_path (canvas->cr);
    for (int step = 0; step < steps; step++) {
      double x = (side > 0 ? step : steps - 1.0 - step) * boundary->count / steps + 1e-3;
      ScCurvePoint at = sc_boundary_evaluate (boundary, x);
      double thickness =
          0.28 * canvas->style.em * weights[boundary->first + (int) (x + 0.5) % boundary->count];
      ScPoint outward = { at.tangent.y, at.tangent.x };
      ScPoint pixel =
          sc_point_along (to_pixel (frame, at.position), outward,
                          side * thickness / MAX (sc_point_length (outward), G_MINDOUBLE));
      cairo_line_to (canvas->cr, pixel.x, pixel.y);
    }
    cairo_close_path (canvas->cr);
  }
}

static void
draw_dot (ScCanvas *canvas, ScPoint pixel, double ems, ScColour fill, ScColour rim) {
  cairo_arc (canvas->cr, pixel.x, pixel.y, ems * canvas->style.em, 0, 2 * G_PI);
  sc_canvas_set_colour (canvas, fill, 1);
  cairo_fill_preserve (canvas->cr);
  sc_canvas_stroke (canvas, rim, 1.5);
}

static void
trace_line (ScCanvas *canvas, ScPoint from, ScPoint to) {
  cairo_move_to (canvas->cr, from.x, from.y);
  cairo_line_to (canvas->cr, to.x, to.y);
}

void
sc_inspection_layer_draw (ScCanvas *canvas, const ScFrame *frame, const ScInspection *inspection,
                          int column) {
  const ScMesh *mesh = inspection->result->mesh;
  ScPoint own = to_pixel (frame, inspection->point);
  cairo_save (canvas->cr);
  sc_axes_clip (canvas, frame);
  for (int o = 0; o < mesh->boundary_count; o++)
    trace_windows (canvas, frame, &mesh->boundaries[o], inspection->weights);
  sc_canvas_set_colour (canvas, WINDOW, 1);
  cairo_fill (canvas->cr);

  /* Two decades of strength take a ray from thick to thin. */
  cairo_set_line_cap (canvas->cr, CAIRO_LINE_CAP_ROUND);
  for (guint r = 0; r < inspection->rays->len; r++) {
    const ScRay *ray = &g_array_index (inspection->rays, ScRay, r);
    double strength = CLAMP (1 + log10 (ray->level) / 2, 0, 1);
    trace_line (canvas, to_pixel (frame, ray->point), own);
    sc_canvas_stroke (canvas, RAY, (0.08 + 0.2 * strength) * canvas->style.em);
    draw_dot (canvas, to_pixel (frame, ray->point), 0.2, RAY, RAY);
  }
  if (column >= 0) {
    const ScBoundary *boundary = sc_mesh_find_boundary (mesh, column);
    ScPoint other =
        to_pixel (frame, sc_boundary_get_collocation_point (boundary, column - boundary->first));
    trace_line (canvas, other, own);
    cairo_set_dash (canvas->cr, (double[]){ 3, 5 }, 2, 0);
    sc_canvas_stroke (canvas, 0x2ec27e, 2);
    cairo_set_dash (canvas->cr, NULL, 0, 0);
    draw_dot (canvas, other, 0.36, 0x2ec27e, 0xffffff);
  }
  draw_dot (canvas, own, 0.5, RAY, 0xffffff);
  cairo_restore (canvas->cr);
}

void
sc_inspection_layer_draw_row (ScCanvas *canvas, const ScFrame *frame, int row, int column) {
  ScPoint pixel = sc_frame_to_pixel (frame, (ScPoint){ column + 0.5, row + 0.5 });
  if (row < 0 || !sc_frame_contains (frame, (ScPoint){ frame->area.min.x, pixel.y }))
    return;
  trace_line (canvas, (ScPoint){ frame->area.min.x, pixel.y },
              (ScPoint){ frame->area.max.x, pixel.y });
  sc_canvas_stroke (canvas, RAY, 2);
  if (column >= 0 && sc_frame_contains (frame, pixel))
    draw_dot (canvas, pixel, 0.3, 0x2ec27e, 0xffffff);
}

static ScFrame
draw (const ScView *base, ScCanvas *canvas) {
  const InspectedView *view = (const InspectedView *) base;
  ScFrame frame = view->base->class->draw (view->base, canvas);
  if (view->is_matrix)
    sc_inspection_layer_draw_row (canvas, &frame, view->inspection->row, -1);
  else
    sc_inspection_layer_draw (canvas, &frame, view->inspection, -1);
  return frame;
}

static void
clear_view (gpointer data) {
  InspectedView *view = data;
  sc_unref (view->base);
  sc_unref (view->inspection);
}

ScView *
sc_inspected_view_new (const ScView *base, const ScInspection *inspection, gboolean is_matrix) {
  static const ScViewClass class = { .draw = draw };
  InspectedView *view = sc_shared_new (sizeof (InspectedView), clear_view);
  *view = (InspectedView){ { &class }, sc_ref (base), sc_ref (inspection), is_matrix };
  return &view->view;
}
