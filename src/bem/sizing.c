#include "bem/sizing.h"

/* At 8 points per wavelength; finer meshes refine in proportion. */
#define ELEMENTS_PER_TURN 32 /* of the tangent */
#define GROWTH 0.2           /* of the size, per unit of distance */

#define SAMPLES_PER_PERIMETER 128
#define SMALLEST_SIZE 1e-7 /* of the perimeter */

static ScSizeSample *
samples_of (const GArray *samples) {
  return (ScSizeSample *) (void *) samples->data;
}

/* The outline's points, with long straight segments divided. */
static GArray *
sample_outline (const ScCurve *curve) {
  GArray *samples = g_array_new (FALSE, FALSE, sizeof (ScSizeSample));
  double start = curve->corner_count > 0 ? curve->corners[0] : 0;
  int first = sc_search_sorted (curve->outline_parameters, curve->outline_count, start);
  for (int step = first; step < first + curve->outline_count; step++) {
    int i = step % curve->outline_count, lap = step / curve->outline_count;
    double from = lap + curve->outline_parameters[i], to = lap + curve->outline_parameters[i + 1];
    double length = sc_point_distance (curve->outline[i], curve->outline[i + 1]);
    int parts = 1 + (int) (SAMPLES_PER_PERIMETER * length / curve->perimeter);
    for (int part = 0; part < parts; part++) {
      ScSizeSample sample = { .s = from + (to - from) * part / parts };
      sample.point = sc_curve_evaluate (curve, sample.s).position;
      g_array_append_val (samples, sample);
    }
  }
  ScSizeSample last = { .s = start + 1, .point = curve->outline[first] };
  g_array_append_val (samples, last);
  return samples;
}

static void
size_by_curvature (const ScCurve *curve, GArray *samples, double fineness) {
  ScSizeSample *sample = samples_of (samples);
  for (guint i = 0; i < samples->len; i++)
    sample[i].size = curve->perimeter / (ELEMENTS_PER_TURN * fineness);
  for (guint i = 0; i + 1 < samples->len; i++) {
    double step = sample[i + 1].s - sample[i].s;
    ScPoint early = sc_curve_evaluate (curve, sample[i].s + 0.25 * step).tangent;
    ScPoint late = sc_curve_evaluate (curve, sample[i].s + 0.75 * step).tangent;
    double turn = 2 * fabs (atan2 (sc_point_cross (early, late), sc_point_dot (early, late)));
    double chord = sc_point_distance (sample[i].point, sample[i + 1].point);
    sample[i].length = chord * (1 + turn * turn / 24);
    double size = sample[i].length * 2 * G_PI / (MAX (turn, 1e-12) * ELEMENTS_PER_TURN * fineness);
    size = MAX (size, SMALLEST_SIZE * curve->perimeter);
    sample[i].size = MIN (sample[i].size, size);
    sample[i + 1].size = MIN (sample[i + 1].size, size);
  }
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

/* A neighbour's details show in the density at the scale of their distance d, and a gap between
 * smooth sides at the scale √(d·size). */
static double
size_near (ScPoint point, const GArray *neighbour, double growth) {
  double size = INFINITY;
  for (guint j = 0; j < neighbour->len; j++) {
    const ScSizeSample *other = &samples_of (neighbour)[j];
    double distance = sc_point_distance (point, other->point);
    size = MIN (size, growth * distance + MIN (other->size, sqrt (distance * other->size)));
  }
  return size;
}

static double *
dup_sizes_among (const ScScene *scene, const GPtrArray *all, guint index, double growth) {
  const GArray *samples = all->pdata[index];
  double *sizes = g_new (double, samples->len);
  for (guint i = 0; i < samples->len; i++) {
    const ScSizeSample *sample = &samples_of (samples)[i];
    sizes[i] = sample->size;
    for (guint other = 0; other < all->len; other++)
      if (other != index && sc_box_meets (sc_scene_get_obstacle (scene, other)->bounds,
                                          sc_box_around (sample->point, sizes[i] / growth)))
        sizes[i] = fmin (sizes[i], size_near (sample->point, all->pdata[other], growth));
  }
  return sizes;
}

GPtrArray *
sc_sizing_new (const ScScene *scene) {
  double fineness = MAX (1, scene->settings.points_per_wavelength / 8), growth = GROWTH / fineness;
  GPtrArray *all = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  for (guint o = 0; o < scene->obstacles->len; o++) {
    GArray *samples = sample_outline (sc_scene_get_obstacle (scene, o));
    size_by_curvature (sc_scene_get_obstacle (scene, o), samples, fineness);
    limit_growth (samples, growth);
    g_ptr_array_add (all, samples);
  }

  /* Every obstacle sees its neighbours' own sizes, so their order does not matter. */
  g_autofree double **sizes = g_new (double *, all->len);
#pragma omp parallel for schedule(dynamic)
  for (guint o = 0; o < all->len; o++)
    sizes[o] = dup_sizes_among (scene, all, o, growth);
  for (guint o = 0; o < all->len; o++) {
    GArray *samples = all->pdata[o];
    for (guint i = 0; i < samples->len; i++)
      samples_of (samples)[i].size = sizes[o][i];
    limit_growth (samples, growth);
    g_free (sizes[o]);
  }
  return all;
}
