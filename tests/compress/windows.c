/* Windows and the windowed matrix against their definitions. */
#include "compress/ramp.h"
#include "compress/windowed.h"
#include "solve/dense.h"
#include "support/support.h"

static void
test_ramp (void) {
  check_equal (sc_ramp (-1), 1, "before the ramp");
  check_equal (sc_ramp (1), 0, "its end");
  check_below (fabs (sc_ramp (0.5) - 0.5819672333354906), 1e-15, "exp(−4/e²)");
  for (int i = -10; i <= 1010; i++)
    check_below (fabs (sc_ramp_look_up (sc_ramp_get_table (), i / 997.0) - sc_ramp (i / 997.0)),
                 2e-7, "u = %d/997", i);
}

/* Rows that keep nothing, everything, all but one centre, and stretches of many lengths. */
static void
keep_stretches (int row, guint8 *keep, gconstpointer data) {
  const ScSamples *centres = data;
  for (int q = 0; q < centres->count; q++)
    keep[q] = row % 7 == 0   ? FALSE
              : row % 7 == 1 ? q != row
                             : sin (0.05 * (row % 11) * q + row) > 0.33 * (row % 4);
}

static ScPlateaus *
new_plateaus (const ScScene *scene, double T) {
  g_autoptr (ScMesh) mesh = sc_mesh_new (scene, NULL, NULL);
  g_autoptr (ScSamples) rows = sc_samples_new_rows (mesh, T);
  g_autoptr (ScSamples) centres = sc_samples_new_centres (mesh, T);
  return sc_plateaus_new (rows, centres, keep_stretches, centres, NULL, NULL);
}

/* 1 − w for one plateau, whose two ramps may meet round the back. Positions are in elements. */
static double
cut_of (double from, double to, double x, double period, double width) {
  double past = fmod (x - from + 3 * period, period) - (to - from);
  if (isinf (from) || past <= 0)
    return 0;
  return (1 - sc_ramp (past / width)) * (1 - sc_ramp ((period - (to - from) - past) / width));
}

static const GArray *
find_nearest_row (const ScPlateaus *plateaus, int obstacle, double s) {
  int best = -1;
  double distance = INFINITY;
  for (int i = 0; i < plateaus->rows->count; i++) {
    const ScSample *sample = &plateaus->rows->samples[i];
    if (sample->obstacle == obstacle && fabs (remainder (sample->parameter - s, 1)) < distance) {
      distance = fabs (remainder (sample->parameter - s, 1));
      best = i;
    }
  }
  return plateaus->of_row[best];
}

/* 1 − w on a graded mesh, where ramps are measured by length. */
static double
cut_by_length (const ScWindows *windows, const GArray *plateaus, int column) {
  const ScBoundary *boundary = sc_mesh_find_boundary (windows->mesh, column);
  double cut = 1;
  for (guint p = 0; p < plateaus->len; p++) {
    ScPlateau plateau = g_array_index (plateaus, ScPlateau, p);
    if (boundary == &windows->mesh->boundaries[plateau.obstacle])
      cut *= isinf (plateau.from)
                 ? 0
                 : cut_of (sc_boundary_get_arc (boundary, plateau.from),
                           sc_boundary_get_arc (boundary, plateau.to),
                           sc_boundary_get_arc (boundary, column - boundary->first),
                           sc_boundary_get_arc (boundary, boundary->count),
                           sc_vicinity_get_width (windows->vicinity, plateau.obstacle));
  }
  return cut;
}

static GArray *
dup_graded_plateaus (const ScWindows *windows, const GArray *kept, int row) {
  GArray *all = g_array_new (FALSE, FALSE, sizeof (ScPlateau));
  for (guint p = 0; p < kept->len; p++) {
    ScPlateau plateau = g_array_index (kept, ScPlateau, p);
    const ScBoundary *boundary = &windows->mesh->boundaries[plateau.obstacle];
    if (isfinite (plateau.from)) {
      plateau.from = sc_boundary_get_position (boundary, plateau.from);
      plateau.to = sc_boundary_get_position (boundary, plateau.to);
    }
    g_array_append_val (all, plateau);
  }
  sc_vicinity_spread (windows->vicinity, all);
  const GArray *diagonal = sc_vicinity_get_diagonal (windows->vicinity, row);
  return g_array_append_vals (all, diagonal->data, diagonal->len);
}

static void
check_row (const ScWindows *windows, const ScPlateaus *plateaus, int row) {
  const ScMesh *mesh = windows->mesh;
  const ScBoundary *own = sc_mesh_find_boundary (mesh, row);
  const GArray *kept = find_nearest_row (plateaus, (int) (own - mesh->boundaries),
                                         sc_boundary_get_parameter (own, row - own->first));
  g_autofree float *weights = g_new0 (float, mesh->size);
  sc_windows_fill_row (windows, row, weights);
  g_autoptr (GArray) graded =
      sc_mesh_is_graded (mesh) ? dup_graded_plateaus (windows, kept, row) : NULL;
  for (int column = 0; column < mesh->size; column++) {
    const ScBoundary *boundary = sc_mesh_find_boundary (mesh, column);
    double n = boundary->count, width = MAX (2, windows->T * n), x = column - boundary->first;
    double diagonal = row - own->first;
    double cut = boundary == own ? cut_of (diagonal - width, diagonal + width, x, n, width) : 1;
    for (guint p = 0; p < kept->len; p++) {
      ScPlateau plateau = g_array_index (kept, ScPlateau, p);
      if (boundary == &mesh->boundaries[plateau.obstacle])
        cut *= isinf (plateau.from)
                   ? 0
                   : cut_of (sc_boundary_get_position (boundary, plateau.from),
                             sc_boundary_get_position (boundary, plateau.to), x, n, width);
    }
    if (graded != NULL)
      cut = cut_by_length (windows, graded, column);
    check_below (fabs (weights[column] - (1 - cut)), 1e-6, "T = %g, (%d, %d)", windows->T, row,
                 column);
    check_below (fabs (sc_windows_evaluate (windows, row, boundary, x) - (1 - cut)), 1e-6,
                 "T = %g, (%d, %d)", windows->T, row, column);
  }
}

static void
check_windows (const ScScene *placed, double k) {
  static const double widths[] = { 0.001, 0.03, 0.25 };
  g_autoptr (ScScene) used = sc_scene_copy_at (placed, k);
  g_autoptr (ScMesh) mesh = sc_mesh_new (used, NULL, NULL);
  for (size_t i = 0; i < G_N_ELEMENTS (widths); i++) {
    g_autoptr (ScPlateaus) plateaus = new_plateaus (placed, widths[i]);
    g_autoptr (ScWindows) windows = sc_windows_new (mesh, plateaus, widths[i], NULL, NULL);
    for (int row = 0; row < mesh->size; row += 3)
      check_row (windows, plateaus, row);
  }
}

static void
test_on_the_mesh_that_placed_them (void) {
  g_autoptr (ScScene) scene = test_scene_load ("two-circles", "k=8");
  check_windows (scene, 8);
}

static void
test_on_a_finer_mesh (void) {
  g_autoptr (ScScene) scene = test_scene_load ("two-circles", "k=4.1 degree=0");
  check_windows (scene, 12.3);
}

static void
test_on_a_finer_graded_mesh (void) {
  g_autoptr (ScScene) scene = test_scene_load ("polygon", "k=5 ppw=8 degree=3");
  check_windows (scene, 17);
}

static void
keep_nothing (int row, guint8 *keep, gconstpointer data) {
  memset (keep, FALSE, ((const ScSamples *) data)->count);
}

/* T is 5 of 100 elements, so the weight is positive up to 9 columns from the diagonal. */
static void
test_diagonal_alone_keeps_four_widths (void) {
  g_autoptr (ScScene) scene = test_scene_new (UNIT_CIRCLE, "", "k=10 unknowns-per-k=10");
  g_autoptr (ScMesh) mesh = sc_mesh_new (scene, NULL, NULL);
  g_autoptr (ScSamples) rows = sc_samples_new_rows (mesh, 0.05);
  g_autoptr (ScPlateaus) plateaus = sc_plateaus_new (rows, rows, keep_nothing, rows, NULL, NULL);
  g_autoptr (ScWindows) windows = sc_windows_new (mesh, plateaus, 0.05, NULL, NULL);
  check_equal (sc_pattern_get_fraction (windows->pattern), 0.19, "T = 0.05");
}

/* An integrated window averages w over a spline, which changes it by about w'' h² / 12. */
static void
test_matrix_is_the_weighted_dense_one (void) {
  g_autoptr (ScScene) scene = test_scene_load ("two-circles", "k=10");
  g_autoptr (ScMesh) mesh = sc_mesh_new (scene, NULL, NULL);
  g_autoptr (ScDense) dense = sc_dense_new (mesh, NULL, NULL);
  g_autoptr (ScVector) full = test_matrix_expand (dense->matrix);
  g_autoptr (ScPlateaus) plateaus = new_plateaus (scene, 0.1);
  g_autoptr (ScWindows) windows = sc_windows_new (mesh, plateaus, 0.1, NULL, NULL);
  for (ScWindowShape shape = SC_WINDOW_SMOOTH; shape <= SC_WINDOW_INTEGRATED; shape++) {
    g_autoptr (ScVector) expected = sc_vector_copy (full);
    for (int i = 0; i < expected->length; i++) {
      int row = i / mesh->size, column = i % mesh->size;
      const ScBoundary *boundary = sc_mesh_find_boundary (mesh, column);
      expected->values[i] *=
          shape == SC_WINDOW_BLOCK
              ? sc_pattern_contains (windows->pattern, row, column)
              : sc_windows_evaluate (windows, row, boundary, column - boundary->first);
    }
    for (int cut = 0; cut < 2; cut++) {
      g_autoptr (ScMatrix) matrix =
          sc_windowed_matrix_new (windows, shape, cut ? dense->matrix : NULL, NULL, NULL);
      g_autoptr (ScVector) entries = test_matrix_expand (matrix);
      gboolean integrated = shape == SC_WINDOW_INTEGRATED;
      check_between (sc_vector_relative_distance (entries, expected), integrated ? 1e-4 : 0,
                     integrated ? 1e-2 : 4e-6, "shape %d, cut from A: %d", shape, cut);
    }
  }
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/compress/windows/ramp", test_ramp);
  g_test_add_func ("/compress/windows/on-the-mesh-that-placed-them",
                   test_on_the_mesh_that_placed_them);
  g_test_add_func ("/compress/windows/on-a-finer-mesh", test_on_a_finer_mesh);
  g_test_add_func ("/compress/windows/on-a-finer-graded-mesh", test_on_a_finer_graded_mesh);
  g_test_add_func ("/compress/windows/diagonal-alone-keeps-four-widths",
                   test_diagonal_alone_keeps_four_widths);
  g_test_add_func ("/compress/windows/matrix-is-the-weighted-dense-one",
                   test_matrix_is_the_weighted_dense_one);
  return g_test_run ();
}
