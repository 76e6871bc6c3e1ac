#include "solve/gmres.h"
#include "bem/entries.h"
#include "solve/dense.h"
#include "support/support.h"

static void
list_diagonal (int row, GArray *runs, gconstpointer data) {
  sc_runs_append (runs, (ScRun){ row, 1 });
}

/* With the eigenvalues first + j + i·j for j below `distinct`. */
static ScMatrix *
new_diagonal (int size, int first, int distinct) {
  g_autoptr (ScPattern) pattern = sc_pattern_new (size, list_diagonal, NULL, NULL, NULL);
  ScMatrix *matrix = sc_matrix_new (pattern, NULL);
  for (int row = 0; row < size; row++) {
    float *re, *im;
    sc_matrix_get_storage (matrix, row, &re, &im);
    *im = (float) (row % distinct);
    *re = (float) first + *im;
  }
  return matrix;
}

static ScSolution *
solve (const ScMatrix *matrix, const ScVector *side, double tolerance, int most_iterations) {
  ScGmres gmres = { .matrix = matrix, .tolerance = tolerance, .most_iterations = most_iterations };
  return sc_gmres_solve (&gmres, side, NULL, NULL);
}

static void
test_takes_one_step_for_each_eigenvalue (void) {
  g_autoptr (ScVector) side = test_vector_new_random (60, 1);
  for (int distinct = 1; distinct <= 5; distinct++) {
    g_autoptr (ScMatrix) matrix = new_diagonal (60, 1, distinct);
    g_autoptr (ScSolution) solution = solve (matrix, side, SC_GMRES_TOLERANCE, 100);
    g_assert_true (solution->converged);
    g_assert_cmpint (solution->iterations, ==, distinct);
  }
}

static void
test_history_is_the_true_residual (void) {
  g_autoptr (ScScene) scene = test_scene_load ("near-inclusion", "k=24");
  g_autoptr (ScMesh) mesh = sc_mesh_new (scene, NULL, NULL);
  g_autoptr (ScDense) dense = sc_dense_new (mesh, NULL, NULL);
  g_autoptr (ScBand) band = sc_band_new (mesh, dense->matrix, NULL, NULL);
  g_autoptr (ScVector) entries = test_matrix_expand (dense->matrix);
  g_autoptr (ScVector) side = sc_entries_new_right_side (mesh, scene);
  for (int variant = 0; variant < 8; variant++) {
    gboolean stopped = variant / 4;
    ScGmres gmres = { dense->matrix,      variant % 2 ? band : NULL, NULL,          variant / 2 % 2,
                      SC_GMRES_TOLERANCE, stopped ? 7 : 200,         SC_PHASE_SOLVE };
    g_autoptr (ScSolution) solution = sc_gmres_solve (&gmres, side, NULL, NULL);
    g_autoptr (ScVector) product = test_multiply (entries, gmres.adjoint, solution->density);
    const double *history = &g_array_index (solution->history, double, 0);
    int last = solution->iterations;
    check_equal (solution->converged, !stopped, "variant %d", variant);
    check_equal (solution->history->len, stopped ? 8 : last + 1, "variant %d", variant);
    check_below (fabs (sc_vector_relative_distance (product, side) - history[last]), 3e-7,
                 "variant %d", variant);
    for (int i = 1; i <= last; i++)
      check_between (history[i], i < last ? SC_GMRES_TOLERANCE : 0, history[i - 1],
                     "variant %d, step %d", variant, i);
  }
}

static void
test_a_tight_tolerance_counts_the_same_iterations (void) {
  g_autoptr (ScVector) side = test_vector_new_random (200, 1);
  g_autoptr (ScMatrix) matrix = new_diagonal (200, 5, 100);
  g_autoptr (ScSolution) usual = solve (matrix, side, SC_GMRES_TOLERANCE, 200);
  g_autoptr (ScSolution) tight = solve (matrix, side, SC_GMRES_TIGHT_TOLERANCE, 200);
  g_assert_cmpint (tight->iterations, ==, usual->iterations);
  g_assert_cmpuint (tight->history->len, >, usual->history->len);
  check_below (sc_matrix_get_misfit (matrix, tight->density, side, NULL), 3e-7, "1e-7");
}

static void
test_zero_right_side (void) {
  g_autoptr (ScVector) side = sc_vector_new (9);
  g_autoptr (ScMatrix) matrix = new_diagonal (9, 1, 3);
  g_autoptr (ScSolution) solution = solve (matrix, side, SC_GMRES_TOLERANCE, 9);
  g_assert_true (solution->converged);
  check_equal (sc_vector_relative_distance (solution->density, side), 0, "b = 0");
}

static void
test_singular_system_does_not_converge (void) {
  g_autoptr (ScVector) side = test_vector_new_random (30, 1);
  for (int distinct = 1; distinct <= 3; distinct++) {
    g_autoptr (ScMatrix) matrix = new_diagonal (30, 0, distinct);
    g_autoptr (ScSolution) solution = solve (matrix, side, SC_GMRES_TOLERANCE, 30);
    g_assert_false (solution->converged);
  }
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/solve/gmres/takes-one-step-for-each-eigenvalue",
                   test_takes_one_step_for_each_eigenvalue);
  g_test_add_func ("/solve/gmres/history-is-the-true-residual", test_history_is_the_true_residual);
  g_test_add_func ("/solve/gmres/a-tight-tolerance-counts-the-same-iterations",
                   test_a_tight_tolerance_counts_the_same_iterations);
  g_test_add_func ("/solve/gmres/zero-right-side", test_zero_right_side);
  g_test_add_func ("/solve/gmres/singular-system-does-not-converge",
                   test_singular_system_does_not_converge);
  return g_test_run ();
}
