#include "plot/field-view.h"

#include "plot/scene-layer.h"

#define LOBES 3 /* of Lanczos's filter, which keeps waves of three samples smooth */

typedef struct {
  ScView view;
  ScBox extent;
  ScFieldImage *image;
  ScFieldLook look;
  ScScene *scene;
  ScReport *report;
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
                       (frame->x.to - frame->x.from) / (density * sc_frame_get_size (frame).x),
                       SC_FIELD_TOTAL,
                       SC_FIELD_COMPRESSED };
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

typedef struct {
  ScFieldShow show;
  ScColourMap map;
  ScScale scale;
  const char *label;
} Colouring;

/* A mean amplitude has no sign and no phase. */
static Colouring
choose_colouring (const ScFieldImage *image, ScFieldLook look) {
  double range = look.range > 0 ? look.range : image->range, top = 20 * log10 (range);
  if (look.show == SC_SHOW_DECIBELS)
    return (Colouring){
      look.show, SC_MAP_AMPLITUDE, { top - (look.inside ? 100 : 60), top, FALSE }, _ ("|u| in dB")
    };
  if (look.show == SC_SHOW_MAGNITUDE || !image->resolved)
    return (Colouring){ SC_SHOW_MAGNITUDE,
                        SC_MAP_AMPLITUDE,
                        { 0, range, FALSE },
                        image->resolved ? _ ("amplitude |u|") : _ ("mean amplitude |u|") };
  if (look.show == SC_SHOW_PHASE)
    return (
        Colouring){ look.show, SC_MAP_PHASE, { -180, 180, FALSE }, _ ("phase of u in degrees") };
  return (Colouring){ look.show, SC_MAP_SIGNED, { -range, range, FALSE }, _ ("real part of u") };
}

static float
shown_value (ScFieldShow show, float re, float im) {
  if (show == SC_SHOW_REAL_PART)
    return re;
  if (show == SC_SHOW_PHASE)
    return atan2f (im, re) * (float) (180 / G_PI);
  double square = (double) re * re + (double) im * im;
  return show == SC_SHOW_MAGNITUDE ? (float) sqrt (square) : 10 * log10f ((float) square);
}

/* The image between its rows, at the look's time. */
static void
mix_rows (const ScFieldImage *image, Taps up, float complex turn, float *restrict re,
          float *restrict im) {
  int columns = image->grid.columns;
  const float complex *rows = image->values + (size_t) up.first * columns;
  for (int column = 0; column < columns; column++) {
    float complex sum = 0;
    for (int i = 0; i < 2 * LOBES; i++)
      sum += up.weights[i] * rows[i * columns + column];
    re[column] = crealf (sum * turn);
    im[column] = cimagf (sum * turn);
  }
}

static float
mix_columns (const Taps *across, const float *line) {
  float sum = 0;
  for (int i = 0; i < 2 * LOBES; i++)
    sum += across->weights[i] * line[across->first + i];
  return sum;
}

static void
paint_image (ScCanvas *canvas, const ScFrame *frame, const FieldView *field, Colouring colouring) {
  const ScFieldImage *image = field->image;
  const ScGrid *grid = &image->grid;
  const ScColour *colours = sc_colour_map_get (colouring.map);
  float complex turn = (float complex) cexp (-2 * G_PI * I * field->look.time);
  double low = colouring.scale.from, gain = 1 / (colouring.scale.to - low);
  int width = (int) (sc_frame_get_size (frame).x * canvas->style.density);
  int height = (int) (sc_frame_get_size (frame).y * canvas->style.density);
  g_autofree ScColour *pixels = g_new (ScColour, (size_t) width * height);
  g_autofree Taps *across = g_new (Taps, width);
  g_autofree float *re = g_new0 (float, grid->columns), *im = g_new0 (float, grid->columns);
  for (int x = 0; x < width; x++)
    across[x] = taps_across (grid, sc_scale_get_value (frame->x, (x + 0.5) / width));

  for (int y = 0; y < height; y++) {
    Taps up = taps_up (grid, sc_scale_get_value (frame->y, 1 - (y + 0.5) / height));
    if (up.first >= 0)
      mix_rows (image, up, turn, re, im);
    for (int x = 0; x < width; x++) {
      ScColour *pixel = &pixels[(size_t) y * width + x];
      *pixel = canvas->palette->paper;
      if (up.first < 0 || across[x].first < 0)
        continue;
      float imaginary = colouring.show == SC_SHOW_REAL_PART ? 0 : mix_columns (&across[x], im);
      *pixel = sc_colour_map_look_up (
          colours,
          (shown_value (colouring.show, mix_columns (&across[x], re), imaginary) - low) * gain);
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
  if (image != NULL) {
    Colouring colouring = choose_colouring (image, field->look);
    g_autoptr (GArray) angles = g_array_new (FALSE, FALSE, sizeof (ScTick));
    for (int degrees = -180; degrees <= 180; degrees += 90)
      sc_ticks_add (angles, degrees, "%s%d", degrees < 0 ? "−" : "", ABS (degrees));
    paint_image (canvas, &frame, field, colouring);
    sc_axes_draw_colour_bar (
        canvas, &frame, colouring.map, colouring.scale,
        (ScAxis){ colouring.label, colouring.show == SC_SHOW_PHASE ? angles : NULL }, NAN);
  }
  if (field->scene != NULL)
    sc_scene_layer_draw (canvas, &frame, field->scene, field->look.inside);
  if (field->report != NULL)
    sc_scene_layer_label_probes (canvas, &frame, field->report);
  sc_axes_draw (canvas, &frame, (ScAxis){ "x", NULL }, (ScAxis){ "y", NULL });
  if (image != NULL && !image->resolved)
    sc_axes_draw_note (canvas, &frame, _ ("Waves too fine: mean amplitude"));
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
      g_string_append_printf (text, _ ("\nmean |u| ≈ %.2g"), cabs (value));
  }
  return g_string_free (text, FALSE);
}

static void
clear_view (gpointer data) {
  FieldView *field = data;
  sc_unref (field->image);
  sc_unref (field->scene);
  sc_unref (field->report);
}

ScView *
sc_field_view_new_styled (ScBox extent, const ScFieldImage *image, ScFieldLook look,
                          const ScScene *scene, const ScReport *report) {
  static const ScViewClass class = { .draw = draw, .describe = describe };
  FieldView *field = sc_shared_new (sizeof (FieldView), clear_view);
  *field = (FieldView){ { &class }, extent, sc_ref (image), look, sc_ref (scene), sc_ref (report) };
  return &field->view;
}

ScView *
sc_field_view_new (ScBox extent, const ScFieldImage *image, const ScScene *scene) {
  return sc_field_view_new_styled (extent, image, (ScFieldLook){ 0 }, scene, NULL);
}

char *
sc_field_view_dup_title (ScFieldPart part, ScFieldSource source) {
  static const char *const parts[] = { N_ ("Total field"), N_ ("Scattered field"),
                                       N_ ("Incident field") };
  if (source == SC_FIELD_DIFFERENCE)
    return g_strdup (_ ("Compressed minus dense"));
  return source == SC_FIELD_DENSE && part != SC_FIELD_INCIDENT
             ? g_strdup_printf (_ ("%s, dense"), _ (parts[part]))
             : g_strdup (_ (parts[part]));
}
