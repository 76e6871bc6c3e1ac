/* The visibility rule against brute force: every line of sight is tried on every segment. */
#include "compress/visibility.h"
#include "support/support.h"

typedef struct {
  ScPoint point, normal;
} Site;

static Site
site_of (const ScMesh *mesh, const ScSample *sample) {
  ScCurvePoint at =
      sc_boundary_evaluate (&mesh->boundaries[sample->obstacle], sample->position + 1e-4);
  return (Site){ at.position, { at.tangent.y, -at.tangent.x } };
}

/* Whether from + λ·toward, for 0 < λ < reach, passes into the polygon of an obstacle's centres.
 * A line that slides along an edge does not. */
static gboolean
enters (const Site *sites, ScRun run, ScPoint from, ScPoint toward, double reach) {
  for (int i = 0; i < run.count; i++) {
    ScPoint start = sites[run.first + i].point;
    ScPoint edge = sc_point_minus (sites[run.first + (i + 1) % run.count].point, start);
    ScPoint offset = sc_point_minus (start, from);
    double cross = sc_point_cross (toward, edge);
    double along = sc_point_cross (offset, edge) / cross,
           share = sc_point_cross (offset, toward) / cross;
    gboolean inward = cross < -1e-9 * sc_point_length (toward) * sc_point_length (edge);
    if (inward && along > 1e-6 && along < reach && fabs (share - 0.5) <= 0.5 + 1e-9)
      return TRUE;
  }
  return FALSE;
}

static gboolean
shades (const ScScene *scene, const Site *sites, ScRun run, Site viewer, gboolean own) {
  for (guint w = 0; w < scene->waves->len; w++) {
    const ScWave *wave = sc_scene_get_wave (scene, w);
    gboolean plane = wave->type == SC_WAVE_PLANE;
    ScPoint toward = plane ? sc_point_from_degrees (wave->direction_deg + 180)
                           : sc_point_minus (wave->position, viewer.point);
    if ((own && sc_point_dot (viewer.normal, toward) <= 0) ||
        enters (sites, run, viewer.point, toward, plane ? INFINITY : 1))
      return TRUE;
  }
  return FALSE;
}

static gboolean
sees (const ScSamples *centres, const Site *sites, Site viewer, Site seen) {
  ScPoint line = sc_point_minus (seen.point, viewer.point);
  gboolean kept = -sc_point_dot (seen.normal, line) >
                  1e-7 * sc_point_length (seen.normal) * sc_point_length (line);
  for (int o = 0; o < centres->obstacle_count && !kept; o++)
    kept = enters (sites, sc_samples_get_run (centres, o), seen.point, line, INFINITY);
  return kept;
}

static void
check_rule (const ScScene *scene, gboolean naive) {
  g_autoptr (ScMesh) mesh = sc_mesh_new (scene, NULL, NULL);
  g_autoptr (ScPlateaus) plateaus = sc_visibility_new (scene, mesh, 0.02, naive, NULL, NULL);
  g_autoptr (ScSamples) centres = sc_samples_new_centres (mesh, 0.02);
  g_autofree Site *sites = g_new0 (Site, centres->count);
  g_autofree gboolean *whole = g_new0 (gboolean, mesh->boundary_count);
  for (int q = 0; q < centres->count; q++)
    sites[q] = site_of (mesh, &centres->samples[q]);

  int dropped = 0;
  for (int row = 0; row < plateaus->rows->count; row += 3) {
    int own = plateaus->rows->samples[row].obstacle;
    Site viewer = site_of (mesh, &plateaus->rows->samples[row]);
    gboolean shaded = FALSE;
    for (int o = 0; o < mesh->boundary_count; o++) {
      gboolean shading = shades (scene, sites, sc_samples_get_run (centres, o), viewer, o == own);
      shaded |= shading;
      whole[o] = shading || naive;
    }
    whole[own] = shaded;
    for (int q = 0; q < centres->count; q++) {
      gboolean kept = whole[centres->samples[q].obstacle] ||
                      (!naive && sees (centres, sites, viewer, sites[q]));
      /* The diagonal window covers the row's own neighbourhood, whatever is decided. */
      if (sc_point_distance (viewer.point, sites[q].point) > 0.02)
        check_equal (test_is_on_plateau (plateaus->of_row[row], &centres->samples[q]), kept,
                     "%s, row %d, centre %d", scene->title, row, q);
      dropped += !kept;
    }
  }
  g_assert_cmpint (dropped, >, 0);
}

static void
test_point_source_and_two_circles (void) {
  g_autoptr (ScScene) scene = test_scene_load ("two-circles", "k=10.1");
  check_rule (scene, FALSE);
}

static void
test_obstacles_that_shade_each_other (void) {
  g_autoptr (ScScene) scene = test_scene_load ("three-ellipses", "k=8.3 direction=7");
  check_rule (scene, FALSE);
}

static void
test_cavity (void) {
  g_autoptr (ScScene) scene = test_scene_load ("near-inclusion", "k=20.3");
  check_rule (scene, FALSE);
}

static void
test_polygon (void) {
  g_autoptr (ScScene) scene = test_scene_new (
      "{\"shape\": \"polygon\", \"points\": [[1, 1.1], [-1, 1], [0.1, 0], [-1.2, -1], [1, -0.9]]}",
      "{\"type\": \"plane\", \"direction_deg\": 11}", "k=10 unknowns-per-k=15");
  check_rule (scene, FALSE);
}

static void
test_naive (void) {
  g_autoptr (ScScene) scene = test_scene_load ("three-ellipses", "k=8.3 direction=7");
  check_rule (scene, TRUE);
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/compress/visibility/point-source-and-two-circles",
                   test_point_source_and_two_circles);
  g_test_add_func ("/compress/visibility/obstacles-that-shade-each-other",
                   test_obstacles_that_shade_each_other);
  g_test_add_func ("/compress/visibility/cavity", test_cavity);
  g_test_add_func ("/compress/visibility/polygon", test_polygon);
  g_test_add_func ("/compress/visibility/naive", test_naive);
  return g_test_run ();
}
