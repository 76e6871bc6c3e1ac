#include "solve/lu.h"
#include "support/support.h"

/* Panels are 128 wide; from about 1200 their updates are cut into chunks. At 66 and 130
 * OpenBLAS reads past the right-hand side. */
static void
test_agrees_with_lapack (void) {
  static const int sizes[] = { 1, 2, 66, 127, 128, 129, 130, 300, 1400 };
  for (size_t s = 0; s < G_N_ELEMENTS (sizes); s++) {
    int n = sizes[s];
    g_autoptr (ScVector) entries = test_vector_new_random (n * n, 1);
    g_autoptr (ScLu) lu = sc_lu_new (n, NULL);
    memcpy (lu->entries, entries->values, sizeof (double complex) * n * n);
    g_assert_true (sc_lu_factor (lu, NULL, NULL));

    g_autoptr (ScVector) side = test_vector_new_random (n, 2);
    for (int adjoint = 0; adjoint < 2; adjoint++) {
      g_autoptr (ScVector) x = sc_vector_copy (side);
      sc_lu_solve (lu, adjoint, x->values);
      g_autoptr (ScVector) product = test_multiply (entries, adjoint, x);
      check_below (sc_vector_relative_distance (product, side), 1e-11, "size %d, adjoint %d", n,
                   adjoint);
    }

    g_autoptr (ScVector) ours = sc_vector_copy (side);
    sc_lu_solve (lu, FALSE, ours->values);
    test_solve_by_lapack (entries->values, n, side->values);
    check_below (sc_vector_relative_distance (ours, side), 1e-10, "size %d", n);
  }
}

static void
test_singular_matrix_is_an_error (void) {
  g_autoptr (GError) error = NULL;
  g_autoptr (ScPattern) pattern = sc_pattern_new_full (150);
  g_autoptr (ScMatrix) matrix = test_matrix_new_random (pattern, 1);
  float *re, *im;
  for (int j = 0, count = sc_matrix_get_storage (matrix, 140, &re, &im); j < count; j++)
    re[j] = im[j] = 0;
  g_assert_null (sc_lu_new_from_matrix (matrix, NULL, &error));
  check_error (error, SC_ERROR_FAILED, "singular");
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/solve/lu/agrees-with-lapack", test_agrees_with_lapack);
  g_test_add_func ("/solve/lu/singular-matrix-is-an-error", test_singular_matrix_is_an_error);
  return g_test_run ();
}
