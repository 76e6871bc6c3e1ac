/* The window weights, and the entries of A and Ã. */
#include "plot/matrix-axes.h"
#include "plot/matrix-views.h"
#include "scene/plane.h"

typedef struct {
  ScView view;
  ScResult *result;
  ScMatrixQuantity quantity;
} MatrixView;

static ScColourMap
weight_map (const ScCanvas *canvas) {
  return canvas->style.dark ? SC_MAP_WEIGHT_DARK : SC_MAP_WEIGHT;
}

static void
paint (ScCanvas *canvas, const float *values, int side, ScColourMap map, ScScale scale,
       ScBox area) {
  const ScColour *colours = sc_colour_map_get (map);
  g_autofree ScColour *pixels = g_new (ScColour, (size_t) side * side);
  for (int i = 0; i < side * side; i++)
    pixels[i] = sc_colour_map_look_up (colours, sc_scale_get_fraction (scale, values[i]));
  sc_canvas_paint (canvas, pixels, side, side, area);
}

void
sc_sparsity_view_paint (ScCanvas *canvas, const ScPatternImage *image, ScBox area) {
  paint (canvas, image->weights, image->side, weight_map (canvas), (ScScale){ 0, 1, FALSE }, area);
}

/* An entry is about h |H0(kr)| / 4. Colours are relative to one at the scene's full width, so they
 * hold still under zooming. */
static double
far_entry (const ScResult *result) {
  ScBox box = SC_BOX_EMPTY;
  for (int o = 0; o < result->mesh->boundary_count; o++)
    box = sc_box_union (box, result->mesh->boundaries[o].curve->bounds);
  double element = sc_scene_get_perimeter (result->scene) / result->mesh->size;
  return element / 4 * MIN (1, sqrt (2 / (G_PI * result->mesh->k * sc_box_get_size (box))));
}

static const char *
choose_caption (const MatrixView *view, const ScCanvas *canvas) {
  const ScResult *result = view->result;
  if (view->quantity == SC_MATRIX_WEIGHT)
    return result->windows == NULL ? _ ("Dense: every entry is kept") : NULL;
  double waves = sc_scene_get_perimeter (result->scene) * result->mesh->k / (2 * G_PI) *
                 sc_box_get_size (canvas->zoom);
  gboolean aliased = view->quantity != SC_MATRIX_MAGNITUDE &&
                     3 * waves > 0.7 * MIN (canvas->width, canvas->height) * canvas->style.density;
  return aliased ? _ ("Zoom in to see the true oscillation") : NULL;
}

static ScFrame
draw (const ScView *base, ScCanvas *canvas) {
  static const char *const labels[] = { N_ ("window weight w"), N_ ("|A|"), N_ ("Re A"),
                                        N_ ("Re Ã") };
  const MatrixView *view = (const MatrixView *) base;
  const ScResult *result = view->result;
  ScFrame frame = sc_matrix_axes_place (canvas, result->mesh, choose_caption (view, canvas));
  int side = (int) (sc_frame_get_size (&frame).x * canvas->style.density);
  g_autofree float *values = g_new (float, (size_t) side *side);
  sc_matrix_image_fill (result, view->quantity,
                        (ScBox){ { frame.x.from, frame.y.to }, { frame.x.to, frame.y.from } }, side,
                        values);

  ScColourMap map = weight_map (canvas);
  ScScale scale = { 0, 1, FALSE };
  g_autofree char *label = g_strdup (_ (labels[view->quantity]));
  if (view->quantity != SC_MATRIX_WEIGHT) {
    gboolean signs = view->quantity != SC_MATRIX_MAGNITUDE;
    double unit = pow (10, floor (log10 (4 * far_entry (result)))), far = far_entry (result) / unit;
    for (int i = 0; i < side * side; i++)
      values[i] /= (float) unit;
    map = signs ? SC_MAP_SIGNED : SC_MAP_MAGNITUDE;
    scale = signs ? (ScScale){ -4 * far, 4 * far, FALSE } : (ScScale){ far / 2, 30 * far, TRUE };
    g_free (label);
    label = g_strdup_printf ("%s / %g", _ (labels[view->quantity]), unit);
  }
  paint (canvas, values, side, map, scale, frame.area);
  ScFrame outer = sc_matrix_axes_draw (canvas, &frame, result, _ ("spline"), 0x8a8990);
  sc_axes_draw_colour_bar (canvas, &outer, map, scale, (ScAxis){ label, NULL }, NAN);
  return frame;
}

static char *
describe (const ScView *base, const ScFrame *frame, ScPoint pixel) {
  const MatrixView *view = (const MatrixView *) base;
  const ScResult *result = view->result;
  int row, column;
  sc_matrix_axes_locate (frame, result->mesh, pixel, &row, &column);
  g_autofree char *row_text = sc_matrix_axes_describe (result, row);
  g_autofree char *column_text = sc_matrix_axes_describe (result, column);
  GString *text = g_string_new (NULL);
  g_string_printf (text, _ ("row %d, %s\ncolumn %d, %s\nweight %.3g"), row + 1, row_text,
                   column + 1, column_text, sc_pattern_image_get_weight (result, row, column));
  if (view->quantity != SC_MATRIX_WEIGHT) {
    double complex entry = sc_matrix_image_get_entry (result, row, column);
    g_string_append_printf (text, "\nA = %.3g %+.3gi", creal (entry), cimag (entry));
  }
  return g_string_free (text, FALSE);
}

static void
clear_view (gpointer data) {
  sc_unref (((MatrixView *) data)->result);
}

ScView *
sc_matrix_view_new (const ScResult *result, ScMatrixQuantity quantity) {
  static const ScViewClass class = { .draw = draw, .describe = describe };
  if (result->mesh->size == 0)
    return sc_message_view_new (_ ("Without obstacles there is no matrix."));
  MatrixView *view = sc_shared_new (sizeof (MatrixView), clear_view);
  *view = (MatrixView){ { &class }, sc_ref (result), quantity };
  return &view->view;
}

ScView *
sc_sparsity_view_new (const ScResult *result) {
  return sc_matrix_view_new (result, SC_MATRIX_WEIGHT);
}
