/* Run storage against the same matrix in full. */
#include "compress/matrix.h"
#include "support/support.h"

/* Beyond 1024 columns the adjoint works in strips. */
static const int sizes[] = { 1, 2, 17, 201, 1030 };

/* Up to five runs that are unsorted and may overlap. Some rows stay empty. */
static void
list_random_runs (int row, GArray *runs, gconstpointer data) {
  int size = *(const int *) data;
  g_autoptr (GRand) random = g_rand_new_with_seed (row);
  for (int r = 0; r < (row + 1) % 6; r++) {
    ScRun run = { g_rand_int_range (random, 0, size), g_rand_int_range (random, 1, size / 3 + 2) };
    run.count = MIN (run.count, size - run.first);
    g_array_append_val (runs, run);
  }
}

static ScMatrix *
new_sparse (int size) {
  g_autoptr (ScPattern) pattern = sc_pattern_new (size, list_random_runs, &size, NULL, NULL);
  return test_matrix_new_random (pattern, 1);
}

static void
test_pattern_is_the_union_of_its_runs (void) {
  int size = 201, kept = 0;
  g_autoptr (ScMatrix) matrix = new_sparse (size);
  for (int row = 0; row < size; row++) {
    g_autoptr (GArray) runs = g_array_new (FALSE, FALSE, sizeof (ScRun));
    list_random_runs (row, runs, &size);
    for (int column = 0; column < size; column++) {
      gboolean listed = FALSE;
      for (guint r = 0; r < runs->len; r++)
        listed |= sc_run_intersect (g_array_index (runs, ScRun, r), (ScRun){ column, 1 }).count > 0;
      check_equal (sc_pattern_contains (matrix->pattern, row, column), listed, "(%d, %d)", row,
                   column);
      kept += listed;
    }
  }
  check_equal (sc_pattern_get_fraction (matrix->pattern), kept / pow (size, 2), "size %d", size);
  check_between (sc_matrix_count_bytes (matrix->pattern), 8 * kept, 8 * kept + 48 * size, "bytes");
}

static void
test_products (void) {
  for (size_t s = 0; s < G_N_ELEMENTS (sizes); s++) {
    g_autoptr (ScMatrix) matrix = new_sparse (sizes[s]);
    g_autoptr (ScVector) entries = test_matrix_expand (matrix);
    g_autoptr (ScVector) x = test_vector_new_random (sizes[s], 2);
    g_autoptr (ScVector) y = test_vector_new_random (sizes[s], 3);
    for (int adjoint = 0; adjoint < 2; adjoint++) {
      g_autoptr (ScVector) exact = test_multiply (entries, adjoint, x);
      (adjoint ? sc_matrix_apply_adjoint : sc_matrix_apply) (matrix, x->values, y->values, NULL);
      check_below (sc_vector_relative_distance (y, exact), 5e-7, "size %d, adjoint %d", sizes[s],
                   adjoint);
    }
  }
}

static void
test_reads_any_piece_of_a_row (void) {
  int size = 201;
  g_autoptr (ScMatrix) matrix = new_sparse (size);
  g_autoptr (ScVector) entries = test_matrix_expand (matrix);
  for (int row = 0; row < size; row++) {
    ScRun piece = { 7 * row % size, 0 };
    piece.count = 1 + 13 * row % (size - piece.first);
    g_autofree float *re = g_new (float, piece.count);
    g_autofree float *im = g_new (float, piece.count);
    sc_matrix_read (matrix, row, piece, re, im);
    for (int j = 0; j < piece.count; j++)
      check_equal (cabs (sc_complex (re[j], im[j]) - entries->values[row * size + piece.first + j]),
                   0, "(%d, %d)", row, piece.first + j);
  }
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/compress/matrix/pattern-is-the-union-of-its-runs",
                   test_pattern_is_the_union_of_its_runs);
  g_test_add_func ("/compress/matrix/products", test_products);
  g_test_add_func ("/compress/matrix/reads-any-piece-of-a-row", test_reads_any_piece_of_a_row);
  return g_test_run ();
}
