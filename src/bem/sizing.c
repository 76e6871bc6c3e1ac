#include "bem/sizing.h"

#include "bem/features.h"

#define DEEPEST 30

typedef struct {
  const ScFeatures *features;
  const ScCurve *curve;
  int obstacle, piece, lap;
  GArray *samples;
} Walk;

static ScSizeSample *
samples_of (const GArray *samples) {
  return (ScSizeSample *) (void *) samples->data;
}

static ScSizeSample
sample_at (const Walk *walk, double share) {
  const double *ends = walk->curve->outline_parameters + walk->piece;
  double s = ends[0] + share * (ends[1] - ends[0]);
  ScPoint point = sc_curve_evaluate (walk->curve, s).position;
  return (ScSizeSample){
    .s = walk->lap + s,
    .size = sc_features_get_size (walk->features, walk->obstacle, walk->piece, share, point),
  };
}

/* Adds the samples between two shares of a piece. Sizes change more slowly than the distance, so a
 * stretch that is short beside the size at its start or middle hides none much smaller. */
static void
subdivide (Walk *walk, double from, double to, double length, int depth) {
  ScSizeSample *last = &samples_of (walk->samples)[walk->samples->len - 1];
  gboolean surely_short = length <= 0.3 * last->size;
  ScSizeSample middle = surely_short ? *last : sample_at (walk, (from + to) / 2);
  if (length <= 0.5 * middle.size || depth == DEEPEST) {
    last->length = length;
    return;
  }
  subdivide (walk, from, (from + to) / 2, length / 2, depth + 1);
  g_array_append_val (walk->samples, middle);
  subdivide (walk, (from + to) / 2, to, length / 2, depth + 1);
}

static int
find_first_piece (const ScPiece *pieces, int count) {
  int first = 0;
  for (int i = 1; i < count; i++)
    if (pieces[i].corner + pieces[i].sharp > pieces[first].corner + pieces[first].sharp)
      first = i;
  return first;
}

static GArray *
sample_outline (const ScFeatures *features, const ScCurve *curve, int obstacle) {
  const ScPiece *pieces = sc_features_get_pieces (features, obstacle);
  Walk walk = { features, curve, obstacle,
                .samples = g_array_new (FALSE, FALSE, sizeof (ScSizeSample)) };
  int count = curve->outline_count, first = find_first_piece (pieces, count);
  for (int step = first; step <= first + count; step++) {
    walk.piece = step % count;
    walk.lap = step / count;
    const ScPiece *piece = &pieces[walk.piece];
    ScSizeSample start = sample_at (&walk, 0);
    start.size = MIN (start.size, MAX (pieces[(step + count - 1) % count].size,
                                       SC_SMALLEST_SIZE * curve->perimeter));
    start.corner = piece->corner;
    start.sharp = piece->sharp;
    g_array_append_val (walk.samples, start);
    if (step < first + count)
      subdivide (&walk, 0, 1, piece->length, 0);
  }
  return walk.samples;
}

/* Two laps each way carry a small size all round the closed curve. */
static void
limit_growth (GArray *samples, double growth) {
  ScSizeSample *sample = samples_of (samples);
  guint last = samples->len - 1;
  for (int lap = 0; lap < 2; lap++) {
    sample[0].size = sample[last].size = MIN (sample[0].size, sample[last].size);
    for (guint i = 0; i < last; i++)
      sample[i + 1].size = MIN (sample[i + 1].size, sample[i].size + growth * sample[i].length);
    for (guint i = last; i-- > 0;)
      sample[i].size = MIN (sample[i].size, sample[i + 1].size + growth * sample[i].length);
  }
}

GPtrArray *
sc_sizing_new (const ScScene *scene) {
  g_autoptr (ScFeatures) features = sc_features_new (scene);
  GPtrArray *all = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_ptr_array_set_size (all, (int) scene->obstacles->len);
#pragma omp parallel for schedule(dynamic) if (all->len > 8)
  for (guint o = 0; o < all->len; o++) {
    all->pdata[o] = sample_outline (features, sc_scene_get_obstacle (scene, o), (int) o);
    limit_growth (all->pdata[o], SC_SIZE_GROWTH / sc_features_get_fineness (&scene->settings));
  }
  return all;
}
