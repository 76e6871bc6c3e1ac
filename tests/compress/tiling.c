/* Tiles against runs with the same windows, which hold every entry. */
#include "compress/tiling.h"
#include "compress/windowed.h"
#include "support/support.h"

#define TOLERANCE 1e-4

#define THIN_PLATE                                                                                 \
  "{\"shape\": \"polygon\", \"points\": [[-1, 0], [1, 0], [1, 0.01], [-1, 0.01]]},"                \
  "{\"shape\": \"circle\", \"center\": [0, 0.32], \"radius\": 0.3}"

static ScMatrix *
new_tiled (const ScWindows *windows, ScWindowShape shape) {
  double bytes;
  g_autoptr (ScTiles) tiles =
      sc_tiling_build (windows, shape, TOLERANCE, INFINITY, &bytes, NULL, NULL);
  check_equal (bytes, sc_tiles_count_bytes (tiles), "N = %d", tiles->size);
  return sc_matrix_new_tiled (windows->pattern, tiles);
}

static ScVector *
read_whole (const ScMatrix *matrix) {
  int n = matrix->size;
  ScVector *entries = sc_vector_new (n * n);
  g_autofree float *parts = g_new (float, 2 * (size_t) n);
  for (int i = 0; i < n; i++) {
    int cut = (7 * i) % n;
    sc_matrix_read (matrix, i, (ScRun){ 0, cut }, parts, parts + n);
    sc_matrix_read (matrix, i, (ScRun){ cut, n - cut }, parts + cut, parts + n + cut);
    for (int j = 0; j < n; j++)
      entries->values[i * n + j] = sc_complex (parts[j], parts[n + j]);
  }
  return entries;
}

/* Every tile by itself, so that a small one cannot hide. Together they cover the support once. */
static void
check_tiles (const ScMatrix *tiled, const ScVector *read, const ScVector *exact, const char *name) {
  double area = 0;
  for (const ScStrip *strip = tiled->tiles->strips;
       strip < tiled->tiles->strips + tiled->tiles->strip_count; strip++)
    for (const ScTile *tile = strip->tiles; tile < strip->tiles + strip->count; tile++) {
      double error = 0, norm = 0;
      for (int i = tile->rows.first; i < tile->rows.first + tile->rows.count; i++)
        for (int j = 0, at = i * tiled->size + tile->columns.first; j < tile->columns.count;
             j++, at++) {
          error += pow (cabs (read->values[at] - exact->values[at]), 2);
          norm += pow (cabs (exact->values[at]), 2);
        }
      check_below (sqrt (error), 3 * TOLERANCE * sqrt (norm), "%s: tile at (%d, %d) of rank %d",
                   name, tile->rows.first, tile->columns.first, tile->rank);
      g_assert_true (sc_tiles_find (tiled->tiles, tile->rows.first, tile->columns.first) == tile);
      area += tile->rows.count * tile->columns.count;
    }
  check_equal (area, tiled->pattern->offsets[tiled->size], "%s", name);
}

/* Takes the scene. */
static void
check_scene (ScScene *scene, const char *name) {
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  ScWindowShape shape = scene->settings.window;
  g_autoptr (ScMatrix) tiled = new_tiled (result->windows, shape);
  g_autoptr (ScMatrix) runs = sc_windowed_matrix_new (result->windows, shape, NULL, NULL, NULL);
  g_autoptr (ScVector) exact = test_matrix_expand (runs);
  g_autoptr (ScVector) read = read_whole (tiled);
  check_tiles (tiled, read, exact, name);
  check_below (sc_vector_relative_distance (read, exact), TOLERANCE, "%s", name);
  check_below (sc_matrix_get_bytes (tiled), 0.8 * sc_matrix_get_bytes (runs), "%s", name);

  g_autoptr (ScVector) x = test_vector_new_random (tiled->size, 3);
  g_autoptr (ScVector) y = sc_vector_new (tiled->size);
  for (int adjoint = 0; adjoint < 2; adjoint++) {
    g_autoptr (ScVector) expected = test_multiply (read, adjoint, x);
    (adjoint ? sc_matrix_apply_adjoint : sc_matrix_apply) (tiled, x->values, y->values, NULL);
    check_below (sc_vector_relative_distance (y, expected), 2e-6, "%s, adjoint %d", name, adjoint);
  }
  sc_unref (scene);
}

static void
test_tiles_equal_runs (void) {
  check_scene (test_scene_load ("polygon", "k=64 storage=tiles"), "polygon");
  check_scene (test_scene_load ("two-circles", "k=32 degree=0 window=block storage=tiles"),
               "block");
  check_scene (test_scene_load ("ellipse", "k=48 window=integrated storage=tiles"), "integrated");
  check_scene (test_scene_new (THIN_PLATE, PLANE_WAVE, "k=40 storage=tiles"), "a plate and a gap");
}

static void
test_strips_keep_all_that_rows_do (void) {
  const char *examples[] = { "three-ellipses", "square" };
  for (size_t e = 0; e < G_N_ELEMENTS (examples); e++) {
    g_autoptr (ScStudy) study = sc_study_new ();
    g_autoptr (ScScene) scene = test_scene_load (examples[e], "k=32 xi=0.1 storage=runs");
    g_autoptr (ScScene) tiled = test_scene_change (scene, "storage=tiles");
    g_autoptr (ScResult) by_row = test_solve (study, scene);
    g_autoptr (ScResult) by_strip = test_solve (study, tiled);
    int n = by_row->mesh->size;
    g_autofree float *own = g_new (float, n);
    g_autofree float *shared = g_new (float, n);
    for (int i = 0; i < n; i++) {
      sc_windows_fill_whole_row (by_row->windows, SC_WINDOW_SMOOTH, i, own);
      sc_windows_fill_whole_row (by_strip->windows, SC_WINDOW_SMOOTH, i, shared);
      for (int j = 0; j < n; j++)
        if (own[j] > 0 && !sc_pattern_contains (by_strip->windows->pattern, i, j))
          g_test_fail_printf ("%s: (%d, %d) is lost", examples[e], i, j);
      check_equal (shared[i], 1, "%s, row %d", examples[e], i);
    }
    check_between (by_strip->report->nonzero_fraction, by_row->report->nonzero_fraction, 0.99, "%s",
                   examples[e]);
  }
}

static void
test_stops_at_the_limit (void) {
  g_autoptr (ScScene) scene = test_scene_load ("circle", "k=64 storage=tiles");
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  g_autoptr (GError) error = NULL;
  double bytes, needed = result->report->stored_bytes;
  g_assert_null (sc_tiling_build (result->windows, SC_WINDOW_SMOOTH, result->report->tile_tolerance,
                                  needed / 2, &bytes, NULL, &error));
  check_error (error, SC_ERROR_LIMIT, "memory");
  check_between (bytes / needed, 0.6, 1.5, "the estimate");
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/compress/tiling/tiles-equal-runs", test_tiles_equal_runs);
  g_test_add_func ("/compress/tiling/strips-keep-all-that-rows-do",
                   test_strips_keep_all_that_rows_do);
  g_test_add_func ("/compress/tiling/stops-at-the-limit", test_stops_at_the_limit);
  return g_test_run ();
}
