#include "base/text.h"
#include "plot/matrix-axes.h"
#include "plot/matrix-views.h"

static const ScScale colour_scale = { 1e-4, 1, TRUE };

typedef struct {
  ScView view;
  ScResult *result;
  ScThreshold normalization;
} CorrelationView;

/* The sample that stands for a place along the mesh's unknowns. R may come from another mesh. */
static int
sample_at (const ScSamples *samples, const ScMesh *mesh, double index) {
  const ScBoundary *boundary = sc_mesh_find_boundary (mesh, MIN ((int) index, mesh->size - 1));
  ScRun run = sc_samples_get_run (samples, (int) (boundary - mesh->boundaries));
  return run.first +
         MIN (run.count - 1, (int) ((index - boundary->first) * run.count / boundary->count));
}

/* The samples under each of `side` pixels. */
static ScRun *
dup_spans (const ScSamples *samples, const ScMesh *mesh, int side, double from, double to) {
  ScRun *spans = g_new0 (ScRun, side);
  for (int pixel = 0; pixel < side; pixel++) {
    int first = sample_at (samples, mesh, from + (to - from) * pixel / side);
    int next = sample_at (samples, mesh, from + (to - from) * (pixel + 1) / side);
    spans[pixel] = (ScRun){ first, MAX (1, next - first) };
  }
  return spans;
}

/* By centre, the largest share of its reference that |R| reaches in these rows. */
static void
find_peaks (const ScCorrelation *correlation, ScRun rows, ScRun centres, ScThreshold threshold,
            float *restrict peaks) {
  const ScCorrelation fixed = *correlation; /* a copy, which lets the loop be vectorized */
  memset (peaks + centres.first, 0, centres.count * sizeof *peaks);
  for (int row = rows.first; row < rows.first + rows.count; row++) {
    const float *magnitudes = sc_correlation_get_row (correlation, row);
    for (int q = centres.first; q < centres.first + centres.count; q++) {
      float reference = sc_correlation_get_reference (&fixed, row, q, threshold);
      float share = magnitudes[q] / (reference + G_MINFLOAT);
      peaks[q] = MAX (peaks[q], share);
    }
  }
}

static float
find_largest (const float *values, ScRun span) {
  float largest = 0;
  for (int q = span.first; q < span.first + span.count; q++)
    largest = MAX (largest, values[q]);
  return largest;
}

/* The largest value under each pixel, so that thin lines survive; and whether ξ keeps it. */
static void
reduce (const CorrelationView *view, const ScFrame *frame, int side, float *levels, guint8 *kept) {
  const ScResult *result = view->result;
  const ScCorrelation *correlation = result->correlation;
  ScThreshold threshold = result->scene->settings.threshold;
  g_autofree ScRun *rows =
      dup_spans (correlation->rows, result->mesh, side, frame->y.to, frame->y.from);
  g_autofree ScRun *columns =
      dup_spans (correlation->centres, result->mesh, side, frame->x.from, frame->x.to);
  ScRun shown = sc_run_cover (columns[0], columns[side - 1]);
  g_autofree float *peaks = g_new0 (float, correlation->centres->count);
  for (int y = 0; y < side; y++) {
    find_peaks (correlation, rows[y], shown, view->normalization, peaks);
    for (int x = 0; x < side; x++)
      levels[y * side + x] = find_largest (peaks, columns[x]);
    if (threshold != view->normalization)
      find_peaks (correlation, rows[y], shown, threshold, peaks);
    for (int x = 0; x < side; x++)
      kept[y * side + x] = find_largest (peaks, columns[x]) >= result->xi;
  }
}

static gboolean
places_windows (const ScResult *result) {
  return result->windows != NULL && !sc_placement_is_geometric (result->scene->settings.placement);
}

static void
paint (const CorrelationView *view, ScCanvas *canvas, const ScFrame *frame) {
  int side = (int) (sc_frame_get_size (frame).x * canvas->style.density);
  g_autofree float *levels = g_new0 (float, (size_t) side *side);
  g_autofree guint8 *kept = g_new0 (guint8, (size_t) side * side);
  g_autofree ScColour *pixels = g_new (ScColour, (size_t) side * side);
  reduce (view, frame, side, levels, kept);
  const ScColour *colours = sc_colour_map_get (SC_MAP_MAGNITUDE);
  gboolean outlined = places_windows (view->result);
  for (int y = 0; y < side; y++)
    for (int x = 0, i = y * side; x < side; x++, i++) {
      pixels[i] = sc_colour_map_look_up (colours, sc_scale_get_fraction (colour_scale, levels[i]));
      /* Lighten the pixels just outside, halfway to white: a thin ridge then keeps its colour. */
      if (outlined && !kept[i] &&
          ((x > 0 && kept[i - 1]) || (x + 1 < side && kept[i + 1]) || (y > 0 && kept[i - side]) ||
           (y + 1 < side && kept[i + side])))
        pixels[i] = 0xbfbfbf + (pixels[i] >> 2 & 0x3f3f3f);
    }
  sc_canvas_paint (canvas, pixels, side, side, frame->area);
}

static const char *
get_outline_caption (const CorrelationView *view) {
  ScThreshold threshold = view->result->scene->settings.threshold;
  if (threshold == view->normalization)
    return _ ("White outlines: |R| above ξ");
  return threshold == SC_THRESHOLD_ROW ? _ ("Outlined: above ξ within its row")
                                       : _ ("Outlined: above ξ overall");
}

/* On a graded mesh, ξ is not simply a share of the largest. */
static const char *
get_scale_label (const CorrelationView *view) {
  gboolean by_row = view->normalization == SC_THRESHOLD_ROW;
  if (view->result->correlation->incident != NULL)
    return by_row ? _ ("relative |R| in row") : _ ("relative |R|");
  return by_row ? _ ("|R| / largest in row") : _ ("|R| / largest");
}

static ScFrame
draw (const ScView *base, ScCanvas *canvas) {
  const CorrelationView *view = (const CorrelationView *) base;
  const ScResult *result = view->result;
  double k = result->correlation->k;
  g_autofree char *caption =
      k != result->mesh->k ? g_strdup_printf (_ ("Computed at k = %g"), k)
                           : g_strdup (places_windows (result) ? get_outline_caption (view) : NULL);
  ScFrame frame = sc_matrix_axes_place (canvas, result->mesh, caption);
  paint (view, canvas, &frame);
  ScFrame outer = sc_matrix_axes_draw (canvas, &frame, result, _ ("window centre"), 0xc0bfbc);

  g_autoptr (GArray) ticks = g_array_new (FALSE, FALSE, sizeof (ScTick));
  for (int power = -4; power <= 0; power++)
    sc_ticks_add (ticks, pow (10, power), "%g%%", pow (10, power + 2));

  sc_axes_draw_colour_bar (canvas, &outer, SC_MAP_MAGNITUDE, colour_scale,
                           (ScAxis){ get_scale_label (view), ticks },
                           places_windows (result) ? result->xi : NAN);

  return frame;
}

static char *
describe (const ScView *base, const ScFrame *frame, ScPoint pixel) {
  const ScResult *result = ((const CorrelationView *) base)->result;
  const ScCorrelation *correlation = result->correlation;
  int row, column;
  sc_matrix_axes_locate (frame, result->mesh, pixel, &row, &column);
  int sample = sample_at (correlation->rows, result->mesh, row);
  float value = sc_correlation_get_row (
      correlation, sample)[sample_at (correlation->centres, result->mesh, column)];
  g_autofree char *row_text = sc_matrix_axes_describe (result, row);
  g_autofree char *column_text = sc_matrix_axes_describe (result, column);
  g_autofree char *share =
      sc_text_from_fraction (value / MAX (correlation->row_maxima[sample], G_MINFLOAT));
  return g_strdup_printf (_ ("row %s\ncentre %s\n|R| = %s of its row’s peak"), row_text,
                          column_text, share);
}

static void
clear_view (gpointer data) {
  sc_unref (((CorrelationView *) data)->result);
}

ScView *
sc_correlation_view_new (const ScResult *result, ScThreshold normalization) {
  static const ScViewClass class = { .draw = draw, .describe = describe };
  if (result->mesh->size == 0)
    return sc_message_view_new (_ ("Without obstacles there is no matrix."));
  if (result->correlation == NULL)
    return sc_message_view_new (_ ("Visibility places its windows by geometry alone. Correlations "
                                   "appear with a comparison to the dense solution."));
  CorrelationView *view = sc_shared_new (sizeof (CorrelationView), clear_view);
  *view = (CorrelationView){ { &class }, sc_ref (result), normalization };
  return &view->view;
}
