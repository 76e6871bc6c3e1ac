#include "plot/row-view.h"

#include "base/text.h"
#include "plot/matrix-axes.h"
#include "study/matrix-image.h"

#define WINDOW 0xf6d32d
#define GAP 6.0      /* pixels between the plots */
#define HEADROOM 2.5 /* times the typical term; the singular ones may run off the top */
#define SUMS_EMS 2.6

typedef struct {
  ScView view;
  ScInspection *inspection;
} RowView;

ScFrame
sc_row_view_get_threshold_frame (const ScFrame *frame, const ScMesh *mesh) {
  /* On a graded mesh, ξ can be a share of far less than the largest |R|. */
  ScFrame lower = { frame->area, frame->x, { 5e-5, sc_mesh_is_graded (mesh) ? 100 : 2, TRUE } };
  lower.area.min.y = round (sc_frame_get_centre (frame).y + GAP / 2);
  return lower;
}

/* The largest term away from the row's own singularity. */
static double
find_scale (const ScInspection *inspection) {
  int size = inspection->result->mesh->size;
  double typical = 0, largest = G_MINDOUBLE;
  for (int j = 0; j < size; j++) {
    double term = cabsf (inspection->terms[j]);
    largest = MAX (largest, term);
    if (ABS (j - inspection->row) > size / 100)
      typical = MAX (typical, term);
  }
  return typical > 0 ? MIN (largest, HEADROOM * typical) : largest;
}

static void
draw_window (ScCanvas *canvas, const ScFrame *frame, const ScInspection *inspection) {
  int width = (int) sc_frame_get_size (frame).x;
  double middle = sc_frame_get_centre (frame).y, half = 0.46 * sc_frame_get_size (frame).y;
  for (int i = 0; i < 2 * width; i++) {
    int x = i < width ? i : 2 * width - 1 - i;
    ScRun span =
        sc_pixel_get_span (x, width, frame->x.from, frame->x.to, inspection->result->mesh->size);
    cairo_line_to (canvas->cr, frame->area.min.x + x + 0.5,
                   middle + (i < width ? -half : half) *
                                inspection->weights[span.first + span.count / 2]);
  }
  sc_canvas_set_colour (canvas, WINDOW, canvas->style.dark ? 0.25 : 0.4);
  cairo_fill (canvas->cr);
}

/* With more terms than pixels, each column of pixels spans its least and greatest. */
static void
draw_terms (ScCanvas *canvas, const ScFrame *frame, const ScInspection *inspection) {
  int size = inspection->result->mesh->size, first = MAX (0, (int) frame->x.from - 1);
  int count = MIN (size, (int) frame->x.to + 2) - first,
      steps = MIN (count, (int) (2 * sc_frame_get_size (frame).x));
  double scale = find_scale (inspection);
  for (int step = 0; step < steps; step++) {
    ScRun span = sc_pixel_get_span (step, steps, first, first + count, size);
    double ends[2] = { INFINITY, -INFINITY };
    for (int j = span.first; j < span.first + span.count; j++) {
      ends[0] = MIN (ends[0], crealf (inspection->terms[j]) / scale);
      ends[1] = MAX (ends[1], crealf (inspection->terms[j]) / scale);
    }
    for (int i = 0; i < MIN (span.count, 2); i++) {
      ScPoint pixel = sc_frame_to_pixel (
          frame, (ScPoint){ span.first + span.count / 2.0, CLAMP (ends[(i + step) % 2], -2, 2) });
      cairo_line_to (canvas->cr, pixel.x, pixel.y);
    }
  }
  sc_canvas_stroke (canvas, canvas->palette->series[0], 0.9);
}

static double
index_of (const ScMesh *mesh, int obstacle, double parameter) {
  const ScBoundary *boundary = &mesh->boundaries[obstacle];
  return boundary->first +
         fmod (sc_boundary_get_position (boundary, parameter) + 0.5 + boundary->count,
               boundary->count);
}

static void
draw_levels (ScCanvas *canvas, const ScFrame *frame, const ScInspection *inspection) {
  const ScResult *result = inspection->result;
  const ScSamples *centres = result->correlation->centres;
  double last = INFINITY;
  for (int q = 0; q < centres->count; q++) {
    double index =
        index_of (result->mesh, centres->samples[q].obstacle, centres->samples[q].parameter);
    ScPoint pixel = sc_frame_to_pixel (
        frame, (ScPoint){ index, CLAMP (inspection->levels[q], 1e-6, 0.95 * frame->y.to) });
    (index < last ? cairo_move_to : cairo_line_to) (canvas->cr, CLAMP (pixel.x, -1e6, 1e6),
                                                    pixel.y);
    last = index;
  }
  sc_canvas_stroke (canvas, canvas->palette->series[2], 1.5);
  for (guint r = 0; r < inspection->rays->len; r++) {
    const ScRay *ray = &g_array_index (inspection->rays, ScRay, r);
    ScPoint pixel = sc_frame_to_pixel (
        frame, (ScPoint){ index_of (result->mesh, ray->place.obstacle, ray->place.parameter),
                          MIN (ray->level, 0.95 * frame->y.to) });
    cairo_arc (canvas->cr, CLAMP (pixel.x, -1e6, 1e6), pixel.y, 0.28 * canvas->style.em, 0,
               2 * G_PI);
    sc_canvas_set_colour (canvas, canvas->palette->accent, 1);
    cairo_fill (canvas->cr);
  }
}

static void
draw_threshold (ScCanvas *canvas, const ScFrame *frame, double xi) {
  double y = sc_frame_to_pixel (frame, (ScPoint){ 0, MAX (xi, 1.1 * frame->y.from) }).y;
  cairo_move_to (canvas->cr, frame->area.min.x, y);
  cairo_line_to (canvas->cr, frame->area.max.x, y);
  cairo_set_dash (canvas->cr, (double[]){ 6, 3 }, 2, 0);
  sc_canvas_stroke (canvas, canvas->palette->alarm, 1.6);
  cairo_set_dash (canvas->cr, NULL, 0, 0);
  sc_canvas_set_text (canvas, "ξ", INFINITY);
  sc_canvas_show (canvas, (ScPoint){ frame->area.max.x + 3, y }, SC_ANCHOR_LEFT,
                  canvas->palette->alarm);
}

static void
draw_sums (ScCanvas *canvas, const ScInspection *inspection) {
  const char *names[] = { _ ("full sum"), _ ("windowed") };
  double complex sums[] = { inspection->full_sum, inspection->windowed_sum };
  double em = canvas->style.em, column = 0;
  for (int i = 0; i < 2; i++) {
    column = fmax (column, sc_canvas_set_text (canvas, names[i], INFINITY).x + 1.6 * em);
    sc_canvas_show (canvas, (ScPoint){ em, (0.7 + 1.25 * i) * em }, SC_ANCHOR_LEFT,
                    canvas->palette->faint_ink);
  }
  for (int i = 0; i < 2; i++) {
    g_autofree char *text = sc_text_from_complex (sums[i], fmax (cabs (sums[0]), cabs (sums[1])));
    sc_canvas_set_text (canvas, text, canvas->width - column);
    sc_canvas_show (canvas, (ScPoint){ column, (0.7 + 1.25 * i) * em }, SC_ANCHOR_LEFT,
                    canvas->palette->ink);
  }
}

static void
draw_curves (ScCanvas *canvas, const ScFrame *frame, const ScInspection *inspection,
             gboolean upper) {
  cairo_save (canvas->cr);
  sc_axes_clip (canvas, frame);
  cairo_set_line_join (canvas->cr, CAIRO_LINE_JOIN_BEVEL);
  if (upper)
    draw_window (canvas, frame, inspection);
  double own = sc_frame_to_pixel (frame, (ScPoint){ inspection->row + 0.5, 1 }).x;
  cairo_move_to (canvas->cr, CLAMP (own, -1e6, 1e6), frame->area.min.y);
  cairo_rel_line_to (canvas->cr, 0, sc_frame_get_size (frame).y);
  sc_canvas_stroke (canvas, canvas->palette->accent, 1);
  if (upper)
    draw_terms (canvas, frame, inspection);
  else if (inspection->levels != NULL)
    draw_levels (canvas, frame, inspection);
  cairo_restore (canvas->cr);
}

static ScFrame
draw (const ScView *view, ScCanvas *canvas) {
  const ScInspection *inspection = ((const RowView *) view)->inspection;
  const ScResult *result = inspection->result;
  double em = canvas->style.em;
  ScFrame frame = { sc_axes_get_area (canvas->width, canvas->height, em, FALSE),
                    { 0, result->mesh->size, FALSE },
                    { 0, 1, FALSE } };
  frame.area.min.y = MIN (frame.area.min.y + round (SUMS_EMS * em) - 4, frame.area.max.y - 3 * GAP);
  sc_axes_zoom (canvas, &frame);
  ScFrame lower = sc_row_view_get_threshold_frame (&frame, result->mesh),
          upper = { frame.area, frame.x, { -1.1, 1.1, FALSE } };
  upper.area.max.y = lower.area.min.y - GAP;

  draw_sums (canvas, inspection);
  draw_curves (canvas, &upper, inspection, TRUE);
  draw_curves (canvas, &lower, inspection, FALSE);
  if (inspection->levels != NULL && result->windows != NULL &&
      !sc_placement_is_geometric (result->report->placement))
    draw_threshold (canvas, &lower, result->xi);
  g_autoptr (GArray) none = g_array_new (FALSE, FALSE, sizeof (ScTick));
  g_autoptr (GArray) ticks =
      sc_matrix_axes_dup_ticks (result->mesh, frame.x, sc_frame_get_size (&frame).x / em);
  g_autofree char *label = sc_matrix_axes_dup_label (result->mesh, frame.x, _ ("position"));
  sc_axes_draw (canvas, &upper, (ScAxis){ "", none }, (ScAxis){ _ ("integrand"), none });
  sc_axes_draw (canvas, &lower, (ScAxis){ label, ticks }, (ScAxis){ "|R|", NULL });
  return frame;
}

static char *
describe (const ScView *view, const ScFrame *frame, ScPoint pixel) {
  const ScInspection *inspection = ((const RowView *) view)->inspection;
  int unused, column;
  sc_matrix_axes_locate (frame, inspection->result->mesh, pixel, &unused, &column);
  g_autofree char *place = sc_matrix_axes_describe (inspection->result, column);
  return g_strdup_printf (_ ("%s\nterm %.2g, weight %.2g"), place,
                          crealf (inspection->terms[column]), inspection->weights[column]);
}

static void
clear_view (gpointer data) {
  sc_unref (((RowView *) data)->inspection);
}

ScView *
sc_row_view_new (const ScInspection *inspection) {
  static const ScViewClass class = { .draw = draw, .describe = describe };
  RowView *view = sc_shared_new (sizeof (RowView), clear_view);
  *view = (RowView){ { &class }, sc_ref (inspection) };
  return &view->view;
}
