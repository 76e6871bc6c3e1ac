/* Cross approximation against the matrix itself. */
#include "compress/cross.h"
#include "support/support.h"

typedef struct {
  int rows, columns;
  ScVector *entries;
} Table;

static void
copy_out (const double complex *from, int stride, int count, ScPlanes to) {
  for (int j = 0; j < count; j++) {
    to.re[j] = (float) creal (from[(size_t) j * stride]);
    to.im[j] = (float) cimag (from[(size_t) j * stride]);
  }
}

static void
fill_row (gconstpointer data, int row, ScPlanes entries) {
  const Table *table = data;
  copy_out (table->entries->values + (size_t) row * table->columns, 1, table->columns, entries);
}

static void
fill_column (gconstpointer data, int column, ScPlanes entries) {
  const Table *table = data;
  copy_out (table->entries->values + column, table->columns, table->rows, entries);
}

/* Adds a random matrix of this rank on a rectangle. */
static void
add_random (const Table *table, ScRun rows, ScRun columns, int rank, double size) {
  for (int l = 0; l < rank; l++) {
    guint32 seed = 2 * (l + 100 * rows.first + columns.first);
    g_autoptr (ScVector) u = test_vector_new_random (rows.count, seed);
    g_autoptr (ScVector) v = test_vector_new_random (columns.count, seed + 1);
    for (int i = 0; i < rows.count; i++)
      for (int j = 0; j < columns.count; j++)
        table->entries->values[(rows.first + i) * table->columns + columns.first + j] +=
            size * u->values[i] * v->values[j];
  }
}

/* The rank, or −1; checks the error. */
static int
approximate (const Table *table, double tolerance, int most_rank) {
  g_autofree float *room = g_new0 (float, sc_cross_count_room (table->rows, table->columns));
  ScCrossSource source = { table->rows, table->columns, fill_row, fill_column, table };
  ScStack u, v;
  if (!sc_cross_approximate (&source, tolerance, most_rank, room, &u, &v))
    return -1;
  g_autoptr (ScVector) product = sc_vector_new (table->entries->length);
  for (int l = 0; l < u.count; l++) {
    ScPlanes down = sc_stack_get (u, l), across = sc_stack_get (v, l);
    for (int i = 0; i < table->rows; i++)
      for (int j = 0; j < table->columns; j++)
        product->values[i * table->columns + j] +=
            sc_complex (down.re[i], down.im[i]) * sc_complex (across.re[j], across.im[j]);
  }
  check_below (sc_vector_relative_distance (product, table->entries), 2 * tolerance, "%d × %d",
               table->rows, table->columns);
  return u.count;
}

static void
test_finds_an_exact_rank_at_any_scale (void) {
  const double sizes[] = { 1, 1e-25, 1e20 };
  for (int rank = 0; rank < 9; rank++) {
    g_autoptr (ScVector) entries = sc_vector_new (37 * 90);
    Table table = { 37, 90, entries };
    add_random (&table, (ScRun){ 0, 37 }, (ScRun){ 0, 90 }, rank, sizes[rank % 3]);
    check_equal (approximate (&table, 1e-4, 20), rank, "rank %d", rank);
  }
}

/* Pivoting alone never leaves the block that it starts in, nor a row of zeros. */
static void
test_finds_blocks_that_pivoting_misses (void) {
  for (int cut = 10; cut < 60; cut += 7)
    for (int first_rank = 0; first_rank < 4; first_rank += 3) {
      g_autoptr (ScVector) entries = sc_vector_new (64 * 80);
      Table table = { 64, 80, entries };
      add_random (&table, (ScRun){ 0, cut }, (ScRun){ 0, cut }, first_rank, 1);
      add_random (&table, (ScRun){ cut, 64 - cut }, (ScRun){ cut, 80 - cut }, 2, 1);
      check_equal (approximate (&table, 1e-4, 20), first_rank + 2, "cut at %d", cut);
    }
}

static void
test_gives_up_on_a_high_rank (void) {
  g_autoptr (ScVector) entries = test_vector_new_random (70 * 70, 5);
  check_equal (approximate (&(Table){ 70, 70, entries }, 1e-3, 35), -1, "at most 35");
  check_equal (approximate (&(Table){ 70, 70, entries }, 1e-3, 1000), -1, "beyond the room");
}

static void
test_rank_follows_the_tolerance (void) {
  g_autoptr (ScVector) entries = sc_vector_new (100 * 150);
  for (int i = 0; i < 100; i++)
    for (int j = 0; j < 150; j++)
      entries->values[i * 150 + j] = sc_hankel0 (hypot (0.5 * (i - j), 60));
  int loose = approximate (&(Table){ 100, 150, entries }, 1e-2, 48);
  int tight = approximate (&(Table){ 100, 150, entries }, 2e-5, 48);
  check_between (loose, 5, tight - 2, "at 1e-2");
  check_below (tight, 25, "at 2e-5");
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/compress/cross/exact-rank", test_finds_an_exact_rank_at_any_scale);
  g_test_add_func ("/compress/cross/missed-blocks", test_finds_blocks_that_pivoting_misses);
  g_test_add_func ("/compress/cross/high-rank", test_gives_up_on_a_high_rank);
  g_test_add_func ("/compress/cross/tolerance", test_rank_follows_the_tolerance);
  return g_test_run ();
}
