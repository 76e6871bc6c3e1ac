#include "plot/field-view.h"

#include "plot/scene-layer.h"

#define LOBES 3 /* of Lanczos's filter, which keeps waves of three samples smooth */

typedef struct {
  ScView view;
  ScBox extent;
  ScFieldImage *image;
  ScScene *scene;
} FieldView;

/* How one pixel mixes 2·LOBES samples; `first` is negative outside the image. */
typedef struct {
  int first;
  float weights[2 * LOBES];
} Taps;

ScFrame
sc_field_view_get_frame (ScBox extent, double width, double height, double em) {
  ScFrame frame = { .area = sc_axes_get_area (width, height, em, TRUE) };
  ScPoint pixels = sc_frame_get_size (&frame), size = sc_point_minus (extent.max, extent.min);
  ScPoint centre = sc_point_along (extent.min, size, 0.5);
  double half_pixel = MAX (size.x / pixels.x, size.y / pixels.y) / 2;
  frame.x = (ScScale){ centre.x - half_pixel * pixels.x, centre.x + half_pixel * pixels.x, FALSE };
  frame.y = (ScScale){ centre.y - half_pixel * pixels.y, centre.y + half_pixel * pixels.y, FALSE };
  return frame;
}

ScViewport
sc_field_view_get_viewport (const ScFrame *frame, double density) {
  return (ScViewport){ { { frame->x.from, frame->y.from }, { frame->x.to, frame->y.to } },
                       (frame->x.to - frame->x.from) / (density * sc_frame_get_size (frame).x) };
}

static Taps
taps_at (double place, int samples) {
  if (!(place >= LOBES - 1 && place < samples - LOBES))
    return (Taps){ .first = -1 };
  Taps taps = { .first = (int) place + 1 - LOBES };
  float sum = 0;
  for (int i = 0; i < 2 * LOBES; i++) {
    double angle = G_PI * (taps.first + i - place);
    taps.weights[i] = fabs (angle) < 1e-6
                          ? 1
                          : (float) (LOBES * sin (angle) * sin (angle / LOBES) / (angle * angle));
    sum += taps.weights[i];
  }
  for (int i = 0; i < 2 * LOBES; i++)
    taps.weights[i] /= sum;
  return taps;
}

static Taps
taps_across (const ScGrid *grid, double x) {
  return taps_at ((x - grid->origin.x) / grid->spacing, grid->columns);
}

static Taps
taps_up (const ScGrid *grid, double y) {
  return taps_at ((y - grid->origin.y) / grid->spacing, grid->rows);
}

static ScScale
colour_scale (const ScFieldImage *image) {
  return (ScScale){ image->resolved ? -image->range : 0, image->range, FALSE };
}

static ScColourMap
colour_map (const ScFieldImage *image) {
  return image->resolved ? SC_MAP_SIGNED : SC_MAP_AMPLITUDE;
}

static void
paint_image (ScCanvas *canvas, const ScFrame *frame, const ScFieldImage *image) {
  const ScGrid *grid = &image->grid;
  const ScColour *colours = sc_colour_map_get (colour_map (image));
  ScScale scale = colour_scale (image);
  int width = (int) (sc_frame_get_size (frame).x * canvas->style.density);
  int height = (int) (sc_frame_get_size (frame).y * canvas->style.density);
  g_autofree ScColour *pixels = g_new (ScColour, (size_t) width * height);
  g_autofree Taps *across = g_new (Taps, width);
  g_autofree float *line = g_new (float, grid->columns);
  for (int x = 0; x < width; x++)
    across[x] = taps_across (grid, sc_scale_get_value (frame->x, (x + 0.5) / width));

  for (int y = 0; y < height; y++) {
    Taps up = taps_up (grid, sc_scale_get_value (frame->y, 1 - (y + 0.5) / height));
    memset (line, 0, grid->columns * sizeof *line);
    for (int i = 0; up.first >= 0 && i < 2 * LOBES; i++)
      for (int column = 0; column < grid->columns; column++)
        line[column] += up.weights[i] *
                        crealf (image->values[(size_t) (up.first + i) * grid->columns + column]);
    for (int x = 0; x < width; x++) {
      gboolean covered = up.first >= 0 && across[x].first >= 0;
      float value = 0;
      for (int i = 0; covered && i < 2 * LOBES; i++)
        value += across[x].weights[i] * line[across[x].first + i];
      pixels[(size_t) y * width + x] =
          covered ? sc_colour_map_look_up (colours, (value - scale.from) / (scale.to - scale.from))
                  : canvas->palette->paper;
    }
  }
  sc_canvas_paint (canvas, pixels, width, height, frame->area);
}

static ScFrame
draw (const ScView *view, ScCanvas *canvas) {
  const FieldView *field = (const FieldView *) view;
  const ScFieldImage *image = field->image;
  ScFrame frame =
      sc_field_view_get_frame (field->extent, canvas->width, canvas->height, canvas->style.em);
  gboolean averaged = image != NULL && !image->resolved;
  if (image != NULL)
    paint_image (canvas, &frame, image);
  if (field->scene != NULL)
    sc_scene_layer_draw (canvas, &frame, field->scene);
  sc_axes_draw (canvas, &frame, (ScAxis){ "x", NULL }, (ScAxis){ "y", NULL });
  if (image != NULL)
    sc_axes_draw_colour_bar (
        canvas, &frame, colour_map (image), colour_scale (image),
        (ScAxis){ averaged ? _("mean amplitude |u|") : _("real part of u"), NULL }, NAN);
  if (averaged)
    sc_axes_draw_note (canvas, &frame, _("Waves too fine: mean amplitude"));
  return frame;
}

static char *
describe (const ScView *view, const ScFrame *frame, ScPoint pixel) {
  const ScFieldImage *image = ((const FieldView *) view)->image;
  ScPoint point = sc_frame_to_value (frame, pixel);
  int decimals = (int) CLAMP (3 - floor (log10 (frame->x.to - frame->x.from)), 0, 15);
  GString *text = g_string_new (NULL);
  g_string_printf (text, "x = %.*f   y = %.*f", decimals, point.x, decimals, point.y);
  Taps across = image != NULL ? taps_across (&image->grid, point.x) : (Taps){ .first = -1 };
  Taps up = image != NULL ? taps_up (&image->grid, point.y) : across;
  if (across.first >= 0 && up.first >= 0) {
    double complex value = 0;
    for (int j = 0; j < 2 * LOBES; j++)
      for (int i = 0; i < 2 * LOBES; i++)
        value += up.weights[j] * across.weights[i] *
                 image->values[(size_t) (up.first + j) * image->grid.columns + across.first + i];
    if (image->resolved)
      g_string_append_printf (text, "\nRe u ≈ %.2g   |u| ≈ %.2g", creal (value), cabs (value));
    else
      g_string_append_printf (text, _("\nmean |u| ≈ %.2g"), cabs (value));
  }
  return g_string_free (text, FALSE);
}

static void
clear_view (gpointer data) {
  FieldView *field = data;
  sc_unref (field->image);
  sc_unref (field->scene);
}

ScView *
sc_field_view_new (ScBox extent, const ScFieldImage *image, const ScScene *scene) {
  static const ScViewClass class = { .draw = draw, .describe = describe };
  FieldView *field = sc_shared_new (sizeof (FieldView), clear_view);
  *field = (FieldView){ { &class }, extent, sc_ref (image), sc_ref (scene) };
  return &field->view;
}
