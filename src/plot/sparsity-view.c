#include "plot/matrix-axes.h"
#include "plot/matrix-views.h"

typedef struct {
  ScView view;
  ScResult *result;
} SparsityView;

static ScColourMap
weight_map (const ScCanvas *canvas) {
  return canvas->style.dark ? SC_MAP_WEIGHT_DARK : SC_MAP_WEIGHT;
}

void
sc_sparsity_view_paint (ScCanvas *canvas, const ScPatternImage *image, ScBox area) {
  const ScColour *colours = sc_colour_map_get (weight_map (canvas));
  g_autofree ScColour *pixels = g_new (ScColour, (size_t) image->side * image->side);
  for (int i = 0; i < image->side * image->side; i++)
    pixels[i] = sc_colour_map_look_up (colours, image->weights[i]);
  sc_canvas_paint (canvas, pixels, image->side, image->side, area);
}

static ScFrame
draw (const ScView *view, ScCanvas *canvas) {
  const ScResult *result = ((const SparsityView *) view)->result;
  ScFrame frame = sc_matrix_axes_place (
      canvas, result->mesh, result->windows == NULL ? _("Dense: every entry is kept") : NULL);
  g_autoptr (ScPatternImage) image =
      sc_pattern_image_new (result, (int) (sc_frame_get_size (&frame).x * canvas->style.density));
  sc_sparsity_view_paint (canvas, image, frame.area);
  sc_matrix_axes_draw (canvas, &frame, result->mesh, _("spline"), 0x8a8990);
  sc_axes_draw_colour_bar (canvas, &frame, weight_map (canvas), (ScScale){ 0, 1, FALSE },
                           (ScAxis){ _("window weight w"), NULL }, NAN);

  return frame;
}

static char *
describe (const ScView *view, const ScFrame *frame, ScPoint pixel) {
  const ScResult *result = ((const SparsityView *) view)->result;
  int row, column;
  sc_matrix_axes_locate (frame, pixel, &row, &column);
  g_autofree char *row_text = sc_matrix_axes_describe (result->mesh, row);
  g_autofree char *column_text = sc_matrix_axes_describe (result->mesh, column);
  return g_strdup_printf (_("row %d, %s\ncolumn %d, %s\nweight %.3g"), row, row_text, column,
                             column_text, sc_pattern_image_get_weight (result, row, column));
}

static void
clear_view (gpointer data) {
  sc_unref (((SparsityView *) data)->result);
}

ScView *
sc_sparsity_view_new (const ScResult *result) {
  static const ScViewClass class = { .draw = draw, .describe = describe };
  if (result->mesh->size == 0)
    return sc_message_view_new (_("Without obstacles there is no matrix."));
  SparsityView *view = sc_shared_new (sizeof (SparsityView), clear_view);
  *view = (SparsityView){ { &class }, sc_ref (result) };
  return &view->view;
}
