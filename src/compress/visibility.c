#include "compress/visibility.h"

#include <stdlib.h>

/* Samples as for this T at the widest: a wide ramp does not excuse a misplaced plateau. */
#define WIDEST_SAMPLING 0.02
#define GRAZING 1e-7 /* the cosine below which a point does not face another */
#define IN_LINE                                                                                    \
  1e-10            /* radians: points of one straight edge share their fate, however they round */
#define NUDGE 1e-4 /* elements: off a corner, where there is no normal */

typedef struct {
  ScPoint point, normal;
} Site;

typedef struct {
  const ScScene *scene;
  const ScMesh *mesh;
  const ScSamples *rows, *centres;
  const Site *sites; /* of the centres */
  gboolean naive;
} Geometry;

/* A centre that faces away from the viewer, by its direction. */
typedef struct {
  double angle;
  int centre;
} Hidden;

static Site
site_of (const ScMesh *mesh, const ScSample *sample) {
  ScCurvePoint at =
      sc_boundary_evaluate (&mesh->boundaries[sample->obstacle], sample->position + NUDGE);
  return (Site){ at.position, sc_normal_of (at) };
}

/* Whether from + λ·toward, for 0 < λ < reach, enters the obstacle. */
static gboolean
ray_enters (const ScCurve *curve, ScPoint from, ScPoint toward, double reach) {
  for (int i = 0; i < curve->outline_count; i++) {
    ScPoint a = sc_point_minus (curve->outline[i], from),
            b = sc_point_minus (curve->outline[i + 1], from);
    double left_a = sc_point_cross (toward, a), left_b = sc_point_cross (toward, b);
    if (left_a < 0 || left_b >= 0)
      continue;
    double along = sc_point_cross (a, b) / (left_b - left_a);
    if (along > 0 && along < reach)
      return TRUE;
  }
  return FALSE;
}

static gboolean
shades (const ScScene *scene, int obstacle, const ScWave *wave, Site viewer, int own) {
  gboolean plane = sc_wave_has_direction (wave); /* a beam counts as a plane wave */
  ScPoint toward = plane ? sc_point_from_degrees (wave->direction_deg + 180)
                         : sc_point_minus (wave->position, viewer.point);
  return (obstacle == own &&
          sc_point_dot (viewer.normal, toward) <= GRAZING * sc_point_length (toward)) ||
         ray_enters (sc_scene_get_obstacle (scene, obstacle), viewer.point, toward,
                     plane ? INFINITY : 1);
}

gboolean
sc_visibility_is_lit (const ScScene *scene, const ScMesh *mesh, int obstacle, double position) {
  Site viewer = site_of (mesh, &(ScSample){ .obstacle = obstacle, .position = position });
  for (guint w = 0; w < scene->waves->len; w++) {
    const ScWave *wave = sc_scene_get_wave (scene, w);
    gboolean lit = wave->amplitude != 0;
    for (int o = 0; lit && o < mesh->boundary_count; o++)
      lit = !shades (scene, (obstacle + o) % mesh->boundary_count, wave, viewer, obstacle);
    if (lit)
      return TRUE;
  }
  return FALSE;
}

/* Marks the obstacles that shade the viewer from some wave; returns whether there are none. */
static gboolean
find_shading (const ScScene *scene, Site viewer, int own, gboolean *shading) {
  gboolean lit = TRUE;
  for (guint w = 0; w < scene->waves->len; w++) {
    const ScWave *wave = sc_scene_get_wave (scene, w);
    for (int o = 0; wave->amplitude != 0 && o < (int) scene->obstacles->len; o++)
      if (shades (scene, o, wave, viewer, own)) {
        shading[o] = TRUE;
        lit = FALSE;
      }
  }
  return lit;
}

static int
compare_angles (const void *a, const void *b) {
  double first = ((const Hidden *) a)->angle, second = ((const Hidden *) b)->angle;
  return (first > second) - (first < second);
}

/* Keeps the hidden centres that lie between the viewer and the chord from centre a to centre b. */
static void
keep_before_chord (const Geometry *geometry, ScPoint viewer, int a, int b, const double *angles,
                   const Hidden *hidden, int hidden_count, guint8 *keep) {
  ScPoint start = geometry->sites[a].point,
          chord = sc_point_minus (geometry->sites[b].point, start);
  if (sc_point_cross (chord, sc_point_minus (viewer, start)) >= 0)
    return;
  /* A chord that faces the viewer runs clockwise round it. */
  double from = remainder (angles[b] - IN_LINE, 2 * G_PI);
  double span = remainder (angles[a] - angles[b], 2 * G_PI) + 2 * IN_LINE;
  int low = 0, high = hidden_count;
  while (low < high) {
    int middle = (low + high) / 2;
    if (hidden[middle].angle < from)
      low = middle + 1;
    else
      high = middle;
  }
  for (int step = low; step < low + hidden_count; step++) {
    const Hidden *candidate = &hidden[step % hidden_count];
    if (candidate->angle + (step >= hidden_count ? 2 * G_PI : 0) - from > span)
      break;
    ScPoint offset = sc_point_minus (geometry->sites[candidate->centre].point, start);
    if (sc_point_cross (chord, offset) <
        -GRAZING * sc_point_length (chord) * sc_point_length (offset))
      keep[candidate->centre] = TRUE;
  }
}

static void
keep_visible (const Geometry *geometry, ScPoint viewer, guint8 *keep) {
  const ScSamples *centres = geometry->centres;
  g_autofree double *angles = g_new (double, centres->count);
  g_autofree Hidden *hidden = g_new (Hidden, centres->count);
  int hidden_count = 0;
  for (int q = 0; q < centres->count; q++) {
    ScPoint line = sc_point_minus (geometry->sites[q].point, viewer);
    angles[q] = atan2 (line.y, line.x);
    keep[q] = -sc_point_dot (geometry->sites[q].normal, line) > GRAZING * sc_point_length (line);
    if (!keep[q] && sc_point_length (line) > 0)
      hidden[hidden_count++] = (Hidden){ angles[q], q };
  }
  qsort (hidden, hidden_count, sizeof *hidden, compare_angles);
  for (int q = 0; q < centres->count; q++) {
    ScRun run = sc_samples_get_run (centres, centres->samples[q].obstacle);
    int next = run.first + (q + 1 - run.first) % run.count;
    keep_before_chord (geometry, viewer, q, next, angles, hidden, hidden_count, keep);
  }
}

static void
decide (int row, guint8 *keep, gconstpointer data) {
  const Geometry *geometry = data;
  const ScSample *sample = &geometry->rows->samples[row];
  Site viewer = site_of (geometry->mesh, sample);
  g_autofree gboolean *shading = g_new0 (gboolean, geometry->mesh->boundary_count);
  gboolean lit = find_shading (geometry->scene, viewer, sample->obstacle, shading);

  if (geometry->naive)
    memset (keep, FALSE, geometry->centres->count);
  else
    keep_visible (geometry, viewer.point, keep);
  for (int o = 0; o < geometry->mesh->boundary_count; o++) {
    ScRun run = sc_samples_get_run (geometry->centres, o);
    if (o == sample->obstacle ? !lit : shading[o] || geometry->naive)
      memset (keep + run.first, TRUE, run.count);
  }
}

ScPlateaus *
sc_visibility_new (const ScScene *scene, const ScMesh *mesh, double T, gboolean naive, ScTask *task,
                   GError **error) {
  g_autoptr (ScSamples) rows = sc_samples_new_rows (mesh, MIN (T, WIDEST_SAMPLING));
  g_autoptr (ScSamples) centres = sc_samples_new_centres (mesh, MIN (T, WIDEST_SAMPLING));
  g_autofree Site *sites = g_new (Site, centres->count);
  for (int q = 0; q < centres->count; q++)
    sites[q] = site_of (mesh, &centres->samples[q]);
  return sc_plateaus_new (rows, centres, decide,
                          &(Geometry){ scene, mesh, rows, centres, sites, naive }, task, error);
}
