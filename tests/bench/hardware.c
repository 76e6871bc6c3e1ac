/* How near run storage comes to the machine's limits. */
#include "base/memory.h"
#include "compress/windowed.h"
#include "ratio.h"
#include "support/support.h"

#include <stdio.h>

#define ROUNDS 7
#define PIECE 512 /* kernel values at a time, as in assembly */
#define STREAMS 4 /* that one core reads at once */

static volatile guint64 sink;

#ifdef __x86_64__
__attribute__ ((target_clones ("avx512f", "avx2", "default")))
#endif
static guint64
read_piece (const guint64 *words, size_t count, size_t streams) {
  guint64 sum = 0;
  size_t length = count / streams;
  if (streams == 1)
#pragma omp simd reduction(+ : sum)
    for (size_t i = 0; i < length; i++)
      sum += words[i];
  else
#pragma omp simd reduction(+ : sum)
    for (size_t i = 0; i < length; i++)
      sum += words[i] + words[length + i] + words[2 * length + i] + words[3 * length + i];
  return sum;
}

/* The matrix's own memory, on all cores, with the number of streams that reads it fastest. */
static double
time_reading (const ScMatrix *matrix) {
  const int pieces = 64;
  size_t count = matrix->pattern->offsets[matrix->size] * SC_MATRIX_BYTES_PER_ENTRY /
                 sizeof (guint64) / pieces;
  double best = INFINITY;
  for (size_t streams = 1; streams <= STREAMS; streams *= STREAMS) {
    double start = sc_now ();
    guint64 sum = 0;
#pragma omp parallel for schedule(dynamic) reduction(+ : sum)
    for (int p = 0; p < pieces; p++)
      sum +=
          read_piece ((const guint64 *) (const void *) matrix->values + p * count, count, streams);
    sink = sum;
    best = fmin (best, sc_now () - start);
  }
  return best;
}

static void
time_product (const ScWindows *windows) {
  g_autoptr (ScMatrix) matrix =
      sc_windowed_matrix_new (windows, SC_WINDOW_SMOOTH, NULL, NULL, NULL);
  g_autoptr (ScVector) x = test_vector_new_random (matrix->size, 1);
  g_autoptr (ScVector) y = sc_vector_new (matrix->size);
  Times times = NO_TIMES;
  for (int round = 0; round < 5 * ROUNDS; round++) {
    times.baseline = fmin (times.baseline, time_reading (matrix));
    double start = sc_now ();
    sc_matrix_apply (matrix, x->values, y->values, NULL);
    times.ours = fmin (times.ours, sc_now () - start);
  }
  double bytes = sc_matrix_get_bytes (matrix);
  printf ("  It stores %.0f MB, which all cores can read at %.1f GB/s.\n", bytes / 1e6,
          bytes / times.baseline / 1e9);
  bench_print_ratio ("a product, against reading it", "ms", 1e3, times, 0.8);
}

/* From coordinates to H0, at the two nodes of every stored entry. */
static double
time_bare_kernel (const ScWindows *windows) {
  const ScKernel *kernel = sc_kernel_get ();
  const ScBoundary *boundary = windows->mesh->boundaries;
  double start = sc_now ();
#pragma omp parallel for schedule(dynamic, 32)
  for (int row = 0; row < boundary->count; row++) {
    int run_count;
    const ScRun *runs = sc_pattern_get_runs (windows->pattern, row, &run_count);
    for (int r = 0; r < run_count; r++)
      for (int node = 2 * runs[r].first, end = node + 2 * runs[r].count; node < end;
           node += PIECE) {
        double arguments[PIECE];
        float re[PIECE], im[PIECE];
        int count = MIN (PIECE, end - node);
        kernel->distances (sc_boundary_get_collocation_point (boundary, row),
                           boundary->node_x + node, boundary->node_y + node, count,
                           windows->mesh->k, arguments);
        kernel->hankel0_single (arguments, count, re, im);
      }
  }
  return sc_now () - start;
}

static void
time_assembly (const ScWindows *windows) {
  g_autoptr (ScMatrix) matrix =
      sc_windowed_matrix_new (windows, SC_WINDOW_SMOOTH, NULL, NULL, NULL);
  Times times = NO_TIMES;
  for (int round = 0; round < ROUNDS; round++) {
    times.baseline = fmin (times.baseline, time_bare_kernel (windows));
    double start = sc_now ();
    sc_windowed_matrix_fill (matrix, windows, SC_WINDOW_SMOOTH, NULL, NULL);
    times.ours = fmin (times.ours, sc_now () - start);
  }
  bench_print_ratio ("assembly, against the bare kernel", "ms", 1e3, times, 0.6);
}

int
main (void) {
  const char *examples[] = { "almost-convex", "polygon" };
  for (size_t e = 0; e < G_N_ELEMENTS (examples); e++) {
    printf ("\n%s at k = 2048 in runs:\n", examples[e]);
    g_autoptr (ScScene) scene = test_scene_load (examples[e], "k=2048 storage=runs");
    g_autoptr (ScResult) result = test_solve (NULL, scene);
    time_product (result->windows);
    time_assembly (result->windows);
  }
  return bench_get_status ();
}
