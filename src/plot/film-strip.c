#include "base/text.h"
#include "plot/matrix-views.h"
#include "plot/sweep-views.h"

#define MOST_FRAMES 16
#define CAPTION_EMS 3.0
#define GAP_EMS 0.9
#define DEGREES_PER_STEP 15

typedef struct {
  ScView view;
  ScSweepAxis axis;
  GPtrArray *reports, *patterns;
} FilmStrip;

static double
place_of (const FilmStrip *strip, guint index) {
  const ScReport *report = strip->reports->pdata[index];
  double value = sc_sweep_get_value (report->scene, strip->axis);
  return strip->axis == SC_SWEEP_DIRECTION ? value / DEGREES_PER_STEP : log2 (MAX (value, 1e-9));
}

/* The points nearest to whole steps, which are doublings or angles, back from the last; all, if
 * they fit. */
static int
choose_frames (const FilmStrip *strip, int most, guint chosen[MOST_FRAMES]) {
  guint total = strip->reports->len;
  int count = 0;
  double first = place_of (strip, 0), last = place_of (strip, total - 1);
  double step = (last - first) / MAX (most - 1, 1);
  if (fabs (last - first) >= 2)
    step = copysign (ceil (fabs (step) - 1e-9), step);
  for (int back = most - 1; back >= 0; back--) {
    guint nearest = 0;
    for (guint i = 1; i < total; i++)
      if (fabs (place_of (strip, i) - last + back * step) <
          fabs (place_of (strip, nearest) - last + back * step))
        nearest = i;
    if ((int) total <= most)
      nearest = MAX (0, (int) total - 1 - back);
    if (count == 0 || nearest > chosen[count - 1])
      chosen[count++] = nearest;
  }
  return count;
}

static ScFrame
draw (const ScView *view, ScCanvas *canvas) {
  const FilmStrip *strip = (const FilmStrip *) view;
  double em = canvas->style.em, gap = round (GAP_EMS * em);
  double side = MIN (canvas->height - CAPTION_EMS * em - 2,
                     (canvas->width - gap) / MIN (strip->reports->len, 5) - gap);
  side = floor (MAX (side, 8));
  int most = (int) CLAMP ((canvas->width - gap) / (side + gap) + 1e-6, 1, MOST_FRAMES);
  guint chosen[MOST_FRAMES];
  int count = choose_frames (strip, most, chosen);
  double top = floor (MAX (1, (canvas->height - CAPTION_EMS * em - side) / 2));
  for (int i = 0; i < count; i++) {
    const ScReport *report = strip->reports->pdata[chosen[i]];
    ScPoint corner = { gap + i * (side + gap), top };
    sc_sparsity_view_paint (canvas, strip->patterns->pdata[chosen[i]],
                            (ScBox){ corner, { corner.x + side, corner.y + side } });
    cairo_rectangle (canvas->cr, corner.x - 0.5, corner.y - 0.5, side + 1, side + 1);
    sc_canvas_stroke (canvas, canvas->palette->faint_ink, 1);
    g_autofree char *point = sc_sweep_describe_point (report->scene, strip->axis);
    g_autofree char *share = sc_text_from_fraction (report->nonzero_fraction);
    sc_canvas_set_text (canvas, point, side + gap);
    sc_canvas_show (canvas, (ScPoint){ corner.x + side / 2, top + side + 0.2 * em }, SC_ANCHOR_TOP,
                    canvas->palette->ink);
    sc_canvas_set_text (canvas, share, side + gap);
    sc_canvas_show (canvas, (ScPoint){ corner.x + side / 2, top + side + 1.4 * em }, SC_ANCHOR_TOP,
                    canvas->palette->faint_ink);
  }
  /* x counts the places that a frame could take. */
  return (ScFrame){ { { gap / 2, top }, { gap / 2 + most * (side + gap), top + side } },
                    { 0, most, FALSE },
                    { 0, 1, FALSE } };
}

static const ScReport *
report_at (const FilmStrip *strip, const ScFrame *frame, ScPoint pixel) {
  guint chosen[MOST_FRAMES];
  int place = (int) sc_frame_to_value (frame, pixel).x;
  return place < choose_frames (strip, (int) frame->x.to, chosen)
             ? strip->reports->pdata[chosen[place]]
             : NULL;
}

static char *
describe (const ScView *view, const ScFrame *frame, ScPoint pixel) {
  const ScReport *report = report_at ((const FilmStrip *) view, frame, pixel);
  if (report == NULL)
    return NULL;
  g_autofree char *residual = sc_text_from_fraction (report->residual);
  return g_strdup_printf (_ ("%.0f unknowns\nresidual %s"), report->unknowns, residual);
}

static const ScScene *
pick (const ScView *view, const ScFrame *frame, ScPoint pixel) {
  const ScReport *report = report_at ((const FilmStrip *) view, frame, pixel);
  return report != NULL ? report->scene : NULL;
}

static void
clear_strip (gpointer data) {
  FilmStrip *strip = data;
  g_ptr_array_unref (strip->reports);
  g_ptr_array_unref (strip->patterns);
}

ScView *
sc_film_strip_new (const ScSweepRecord *record) {
  static const ScViewClass class = { draw, describe, pick };
  if (record->patterns == NULL)
    return sc_message_view_new (
        _ ("Result files keep no patterns. Click a point to see its pattern in Explore."));
  FilmStrip *strip = sc_shared_new (sizeof (FilmStrip), clear_strip);
  *strip = (FilmStrip){ { &class },
                        record->axis,
                        g_ptr_array_new_with_free_func (sc_unref),
                        g_ptr_array_new_with_free_func (sc_unref) };
  for (guint i = 0; i < record->reports->len; i++)
    if (record->reports->pdata[i] != NULL) {
      g_ptr_array_add (strip->reports, sc_ref (record->reports->pdata[i]));
      g_ptr_array_add (strip->patterns, sc_ref (record->patterns->pdata[i]));
    }
  if (strip->reports->len > 0)
    return &strip->view;
  sc_unref (strip);
  return sc_message_view_new (_ ("No points yet."));
}
