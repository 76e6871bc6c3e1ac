#include "base/text.h"
#include "plot/survey-views.h"

static const ScScale colour_scale = { 1e-4, 1, TRUE };

typedef struct {
  ScView view;
  int columns, rows;
  ScReport **cells; /* NULL where nothing is known yet */
  int best;         /* cell, or −1 */
  ScReport *current;
} TuningMap;

static double
error_of (const ScReport *report) {
  return isnan (report->forward_error) ? report->residual : report->forward_error;
}

int
sc_tuning_map_find_best (const GPtrArray *reports, double target_error) {
  int best = -1;
  double sparsest = INFINITY;
  for (guint i = 0; i < reports->len; i++) {
    const ScReport *report = reports->pdata[i];
    if (report != NULL && report->converged && error_of (report) <= target_error &&
        report->nonzero_fraction < sparsest) {
      sparsest = report->nonzero_fraction;
      best = (int) i;
    }
  }
  return best;
}

/* A scale that has the first and last grid values in the middle of the outer cells. */
static ScScale
cell_scale (double lowest, double highest, int count) {
  double half_cell = pow (highest / lowest, 0.5 / (count - 1));
  return (ScScale){ lowest / half_cell, highest * half_cell, TRUE };
}

/* The frame of the whole map, of which a zoomed frame shows a part. */
static ScFrame
whole_frame (const TuningMap *map, const ScFrame *frame) {
  ScScale x = cell_scale (SC_SURVEY_LOWEST_XI, SC_SURVEY_HIGHEST_XI, map->columns);
  ScScale y = cell_scale (SC_SURVEY_LOWEST_T, SC_SURVEY_HIGHEST_T, map->rows);
  return (ScFrame){ { sc_frame_to_pixel (frame, (ScPoint){ x.from, y.to }),
                      sc_frame_to_pixel (frame, (ScPoint){ x.to, y.from }) },
                    x,
                    y };
}

static ScPoint
pixel_of (const TuningMap *map, const ScFrame *frame, double column, double row) {
  ScPoint size = sc_frame_get_size (frame);
  return (ScPoint){ frame->area.min.x + size.x * (column + 0.5) / map->columns,
                    frame->area.max.y - size.y * (row + 0.5) / map->rows };
}

/* The nearest solved cell stands in for one still to come. */
static const ScReport *
nearest_known (const TuningMap *map, int column, int row) {
  const ScReport *nearest = NULL;
  int shortest = 9;
  for (int cell = 0; cell < map->columns * map->rows; cell++) {
    int across = cell % map->columns - column, up = cell / map->columns - row;
    if (map->cells[cell] != NULL && across * across + up * up < shortest) {
      shortest = across * across + up * up;
      nearest = map->cells[cell];
    }
  }
  return nearest;
}

static void
paint_cells (const TuningMap *map, ScCanvas *canvas, const ScFrame *frame) {
  const ScColour *colours = sc_colour_map_get (SC_MAP_MAGNITUDE);
  g_autofree ScColour *pixels = g_new (ScColour, (size_t) map->columns * map->rows);
  for (int row = 0; row < map->rows; row++)
    for (int column = 0; column < map->columns; column++) {
      const ScReport *report = nearest_known (map, column, row);
      pixels[(map->rows - 1 - row) * map->columns + column] =
          report == NULL ? canvas->palette->grid
                         : sc_colour_map_look_up (
                               colours, sc_scale_get_fraction (colour_scale, error_of (report)));
    }
  sc_canvas_paint (canvas, pixels, map->columns, map->rows, frame->area);
}

/* Marching squares in one square of the grid. Returns how many crossings it found. */
static int
cross_square (const TuningMap *map, const ScFrame *frame, int column, int row, int stride,
              double level, ScPoint crossings[4]) {
  static const int across[] = { 0, 1, 1, 0, 0 }, up[] = { 0, 0, 1, 1, 0 };
  double excess[5];
  for (int i = 0; i < 5; i++) {
    const ScReport *report =
        map->cells[(row + stride * up[i]) * map->columns + column + stride * across[i]];
    excess[i] = report != NULL ? report->nonzero_fraction - level : NAN;
    if (report == NULL)
      return 0;
  }
  int count = 0;
  for (int i = 0; i < 4; i++)
    if ((excess[i] < 0) != (excess[i + 1] < 0)) {
      double share = excess[i] / (excess[i] - excess[i + 1]);
      crossings[count++] =
          pixel_of (map, frame, column + stride * (across[i] + share * (across[i + 1] - across[i])),
                    row + stride * (up[i] + share * (up[i + 1] - up[i])));
    }
  return count;
}

/* Returns a place for the label: on the contour, near the diagonal that the contours cross. */
static ScPoint
draw_contour (const TuningMap *map, ScCanvas *canvas, const ScFrame *frame, int stride,
              double level) {
  ScPoint label = { NAN, NAN };
  double closest = INFINITY;
  for (int row = 0; row + stride < map->rows; row += stride)
    for (int column = 0; column + stride < map->columns; column += stride) {
      ScPoint ends[4];
      for (int i = cross_square (map, frame, column, row, stride, level, ends); i > 0; i -= 2) {
        cairo_move_to (canvas->cr, ends[i - 2].x, ends[i - 2].y);
        cairo_line_to (canvas->cr, ends[i - 1].x, ends[i - 1].y);
        double off = fabs ((column + stride / 2.0) / (map->columns - 1) +
                           (row + stride / 2.0) / (map->rows - 1) - 1);
        if (off < closest) {
          closest = off;
          label = sc_point_along (ends[i - 2], sc_point_minus (ends[i - 1], ends[i - 2]), 0.5);
        }
      }
    }
  sc_canvas_stroke (canvas, 0xffffff, 1.3);
  return label;
}

static void
draw_contours (const TuningMap *map, ScCanvas *canvas, const ScFrame *frame) {
  static const double levels[] = { 0.1, 0.25, 0.5, 0.75, 0.9 };
  int known = 0, stride = 4;
  for (int cell = 0; cell < map->columns * map->rows; cell++)
    known += map->cells[cell] != NULL;
  /* The finest grid that is about complete; a few points may have been refused. */
  while (stride > 1 && known >= 0.9 * (2.0 * (map->columns - 1) / stride + 1) *
                                    (2.0 * (map->rows - 1) / stride + 1))
    stride /= 2;
  ScPoint labels[G_N_ELEMENTS (levels)], last = { INFINITY, INFINITY };
  for (size_t i = 0; i < G_N_ELEMENTS (levels); i++)
    labels[i] = draw_contour (map, canvas, frame, stride, levels[i]);
  for (size_t i = 0; i < G_N_ELEMENTS (levels); i++) {
    if (!(sc_point_distance (labels[i], last) > 2.8 * canvas->style.em))
      continue;
    g_autofree char *text = g_strdup_printf ("<small>%.0f%%</small>", 100 * levels[i]);
    double half = sc_canvas_set_markup (canvas, text).x / 2 + 4;
    labels[i].x = CLAMP (labels[i].x, frame->area.min.x + half, frame->area.max.x - half);
    sc_canvas_show_on_plate (canvas, labels[i], SC_ANCHOR_CENTRE, canvas->palette->ink);
    last = labels[i];
  }
}

static void
draw_star (ScCanvas *canvas, ScPoint centre) {
  for (int i = 0; i < 10; i++) {
    ScPoint tip = sc_point_along (centre, sc_point_from_degrees (36 * i - 90),
                                  (i % 2 == 0 ? 0.7 : 0.3) * canvas->style.em);
    cairo_line_to (canvas->cr, tip.x, tip.y);
  }
  cairo_close_path (canvas->cr);
  sc_canvas_set_colour (canvas, 0xff7800, 1);
  cairo_fill_preserve (canvas->cr);
  sc_canvas_stroke (canvas, 0xffffff, 1);
}

static void
draw_marks (const TuningMap *map, ScCanvas *canvas, const ScFrame *frame) {
  for (int cell = 0; cell < map->columns * map->rows; cell++) {
    ScPoint centre =
        pixel_of (map, frame, cell % map->columns, floor ((double) cell / map->columns));
    if (cell == map->best)
      draw_star (canvas, centre);
    if (map->cells[cell] != NULL && !map->cells[cell]->converged) {
      sc_canvas_set_text (canvas, "×", INFINITY);
      sc_canvas_show_on_plate (canvas, centre, SC_ANCHOR_CENTRE, canvas->palette->alarm);
    }
  }
  ScPoint now = sc_frame_to_pixel (
      frame, (ScPoint){ map->current->xi, sc_settings_get_width (&map->current->scene->settings) });
  if (!sc_frame_contains (frame, now))
    return;
  cairo_arc (canvas->cr, now.x, now.y, 0.45 * canvas->style.em, 0, 2 * G_PI);
  sc_canvas_set_colour (canvas, 0xffffff, 1);
  sc_canvas_set_line_width (canvas, 4);
  cairo_stroke_preserve (canvas->cr);
  sc_canvas_stroke (canvas, 0x000000, 1.6);
}

static ScFrame
draw (const ScView *view, ScCanvas *canvas) {
  const TuningMap *map = (const TuningMap *) view;
  double em = canvas->style.em, target = map->current->scene->settings.target_error;
  ScFrame frame = { sc_axes_get_area (canvas->width, canvas->height, em, TRUE),
                    cell_scale (SC_SURVEY_LOWEST_XI, SC_SURVEY_HIGHEST_XI, map->columns),
                    cell_scale (SC_SURVEY_LOWEST_T, SC_SURVEY_HIGHEST_T, map->rows) };
  g_autofree char *limit = sc_text_from_fraction (target);
  g_autofree char *legend =
      g_strdup_printf (_ ("Lines: nonzeros.  Star: sparsest within %s.  Ring: now."), limit);
  double top =
      frame.area.min.y + sc_canvas_set_paragraph (canvas, legend, canvas->width - 2 * em).y;
  frame.area.min.y = MIN (top, frame.area.max.y - 1);
  sc_canvas_show (canvas, (ScPoint){ em, 0.2 * em }, (ScPoint){ 0, 0 }, canvas->palette->ink);

  sc_axes_zoom (canvas, &frame);
  ScFrame whole = whole_frame (map, &frame);
  cairo_save (canvas->cr);
  sc_axes_clip (canvas, &frame);
  paint_cells (map, canvas, &whole);
  draw_contours (map, canvas, &whole);
  draw_marks (map, canvas, &whole);
  cairo_restore (canvas->cr);
  sc_axes_draw (canvas, &frame, (ScAxis){ _ ("threshold ξ"), NULL },
                (ScAxis){ _ ("window width T"), NULL });
  sc_axes_draw_colour_bar (
      canvas, &frame, SC_MAP_MAGNITUDE, colour_scale,
      (ScAxis){ isnan (map->current->forward_error) ? _ ("residual") : _ ("forward error"), NULL },
      target);
  return frame;
}

static const ScReport *
report_at (const TuningMap *map, const ScFrame *shown, ScPoint pixel) {
  const ScFrame whole = whole_frame (map, shown), *frame = &whole;
  ScPoint size = sc_frame_get_size (frame);
  int column = (int) ((pixel.x - frame->area.min.x) / size.x * map->columns);
  int row = (int) ((frame->area.max.y - pixel.y) / size.y * map->rows);
  return nearest_known (map, MIN (column, map->columns - 1), MIN (row, map->rows - 1));
}

static char *
describe (const ScView *view, const ScFrame *frame, ScPoint pixel) {
  const ScReport *report = report_at ((const TuningMap *) view, frame, pixel);
  if (report == NULL)
    return NULL;
  g_autofree char *nonzeros = sc_text_from_fraction (report->nonzero_fraction);
  g_autofree char *error = sc_text_from_fraction (error_of (report));
  return g_strdup_printf (_ ("ξ = %.3g   T = %.3g\n%s nonzero, error %s"), report->xi,
                          report->scene->settings.T, nonzeros, error);
}

static const ScScene *
pick (const ScView *view, const ScFrame *frame, ScPoint pixel) {
  const ScReport *report = report_at ((const TuningMap *) view, frame, pixel);
  return report != NULL ? report->scene : NULL;
}

static void
clear_map (gpointer data) {
  TuningMap *map = data;
  for (int cell = 0; cell < map->columns * map->rows; cell++)
    sc_unref (map->cells[cell]);
  g_free (map->cells);
  sc_unref (map->current);
}

ScView *
sc_tuning_map_new (const ScSurvey *survey, const GPtrArray *reports, const ScReport *current) {
  static const ScViewClass class = { draw, describe, pick };
  TuningMap *map = sc_shared_new (sizeof (TuningMap), clear_map);
  int best = sc_tuning_map_find_best (reports, current->scene->settings.target_error);
  *map = (TuningMap){ { &class },
                      survey->columns,
                      survey->rows,
                      g_new0 (ScReport *, survey->points->len),
                      best >= 0 ? survey->cells[best] : -1,
                      sc_ref (current) };
  for (guint i = 0; i < reports->len; i++)
    map->cells[survey->cells[i]] = sc_ref (reports->pdata[i]);
  return &map->view;
}
