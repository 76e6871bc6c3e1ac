#include "solve/condition.h"
#include "compress/windowed.h"
#include "support/support.h"

/* Lanczos's estimates are from below. ξ = 0 keeps the dense matrix. */
static void
check_estimates (const char *example, const char *options) {
  g_autoptr (ScScene) scene = test_scene_load (example, "%s", options);
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  g_autoptr (ScMatrix) matrix =
      sc_windowed_matrix_new (result->windows, SC_WINDOW_SMOOTH, NULL, NULL, NULL);
  g_autoptr (ScLu) lu = sc_lu_new_from_matrix (matrix, NULL, NULL);
  g_autoptr (ScBand) band = sc_band_new (result->mesh, matrix, NULL, NULL);
  ScGmres gmres = { .matrix = matrix, .band = band, .most_iterations = SC_GMRES_MOST_ITERATIONS };
  g_autoptr (ScVector) entries = test_matrix_expand (matrix);
  double exact = test_condition_by_lapack (entries->values, matrix->size);

  ScCondition condition;
  g_assert_true (sc_condition_compute (&gmres, lu, &condition, NULL, NULL));
  g_assert_cmpint (condition.estimated, ==, matrix->size > SC_CONDITION_SVD_SIZE);
  check_between (condition.value / exact, condition.estimated ? 0.995 : 1 - 1e-9, 1.0001, "an LU");
  g_assert_true (sc_condition_compute (&gmres, NULL, &condition, NULL, NULL));
  check_between (condition.value / exact, 0.95, 1.005, "GMRES");

  gmres.most_iterations = 2;
  g_assert_true (sc_condition_compute (&gmres, NULL, &condition, NULL, NULL));
  g_assert_cmpint (isnan (condition.value) != 0, ==, condition.estimated);
}

static void
test_small_matrix_is_exact (void) {
  check_estimates ("kite", "k=5");
}

static void
test_dense_matrix (void) {
  check_estimates ("near-inclusion", "k=42 xi=0");
}

static void
test_compressed_circle (void) {
  check_estimates ("circle", "k=70");
}

static void
test_compressed_pair (void) {
  check_estimates ("two-circles", "k=21");
}

static void
test_graded_mesh (void) {
  check_estimates ("square", "k=80");
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/solve/condition/small-matrix-is-exact", test_small_matrix_is_exact);
  g_test_add_func ("/solve/condition/dense-matrix", test_dense_matrix);
  g_test_add_func ("/solve/condition/compressed-circle", test_compressed_circle);
  g_test_add_func ("/solve/condition/compressed-pair", test_compressed_pair);
  g_test_add_func ("/solve/condition/graded-mesh", test_graded_mesh);
  return g_test_run ();
}
