/* The kernel against libm, and tuning against the dense LU. */
#include "formats/scene-reader.h"
#include "kernel/kernel.h"
#include "ratio.h"
#include "solve/lu.h"
#include "support/support.h"

#include <stdio.h>

#define ROUNDS 15
#define ROW_STRIDE 97

/* The arguments k·r of some rows of the scene's matrix, in the order that assembly meets them. */
static GArray *
collect_arguments (const ScMesh *mesh) {
  GArray *arguments = g_array_new (FALSE, FALSE, sizeof (double));
  for (int row = 0; row < mesh->boundaries[0].count; row += ROW_STRIDE)
    for (int o = 0; o < mesh->boundary_count; o++) {
      const ScBoundary *boundary = &mesh->boundaries[o];
      guint first = arguments->len;
      g_array_set_size (arguments, first + boundary->node_count);
      sc_kernel_get ()->distances (sc_boundary_get_collocation_point (mesh->boundaries, row),
                                   boundary->node_x, boundary->node_y, boundary->node_count,
                                   mesh->k, &g_array_index (arguments, double, first));
    }
  return arguments;
}

static void
time_kernel (const ScKernel *kernel, const GArray *arguments) {
  const double *x = &g_array_index (arguments, double, 0);
  int count = (int) arguments->len;
  g_autofree double *values = g_new (double, 2 * (size_t) count);
  g_autofree float *singles = g_new (float, 2 * (size_t) count);
  Times doubles = NO_TIMES, floats = doubles;
  for (int round = 0; round < ROUNDS; round++) {
    double start = sc_now ();
    for (int i = 0; i < count; i++) {
      values[i] = j0 (x[i]);
      values[count + i] = y0 (x[i]);
    }
    double middle = sc_now ();
    kernel->hankel0 (x, count, values, values + count);
    double late = sc_now ();
    kernel->hankel0_single (x, count, singles, singles + count);
    floats.ours = fmin (floats.ours, sc_now () - late);
    doubles.ours = fmin (doubles.ours, late - middle);
    doubles.baseline = floats.baseline = fmin (floats.baseline, middle - start);
  }
  gboolean has_target = g_str_equal (kernel->name, "avx2");
  g_autofree char *double_name = g_strdup_printf ("H0, %s, double", kernel->name);
  g_autofree char *single_name = g_strdup_printf ("H0, %s, single", kernel->name);
  bench_print_ratio (double_name, "ns", 1e9 / count, doubles, has_target ? 12 : 0);
  bench_print_ratio (single_name, "ns", 1e9 / count, floats, has_target ? 40 : 0);
}

/* From the scene with a new ξ or T to its report. */
static void
time_tuning (const ScScene *scene, const char *name, const char *options, gboolean width,
             double target) {
  g_autoptr (ScStudy) study = sc_study_new ();
  Times times = NO_TIMES;
  for (int round = 0; round < ROUNDS; round++) {
    if (round % 5 == 0)
      sc_study_forget (study);
    g_autoptr (ScScene) tuned = test_scene_change (scene, "%s", options);
    *(width ? &tuned->settings.T : &tuned->settings.xi) *= 1 + 1e-3 * round;
    tuned->settings.skip_dense_iterations = TRUE;
    double start = sc_now ();
    g_autoptr (ScResult) result = test_solve (study, tuned);
    if (round % 5 == 0)
      times.baseline = fmin (times.baseline, result->report->seconds[SC_PHASE_FACTORIZATION]);
    else
      times.ours = fmin (times.ours, sc_now () - start);
  }
  bench_print_ratio (name, "ms", 1e3, times, target);
}

int
main (void) {
  g_autoptr (ScScene) scene = sc_scene_load_example ("two-circles");
  g_autoptr (ScMesh) mesh = sc_mesh_new (scene, NULL, NULL);
  g_autoptr (GArray) arguments = collect_arguments (mesh);
  printf ("%u cores, kernel %s, OpenBLAS core %s. Two circles at k = 128, N = %d.\n\n",
          g_get_num_processors (), sc_kernel_get ()->name, sc_lu_get_blas_core (), mesh->size);
  printf ("One value on one core, against libm's j0 + y0:\n");
  for (const ScKernel *const *kernel = sc_kernel_list (); *kernel != NULL; kernel++)
    time_kernel (*kernel, arguments);
  printf ("\nTo the solution and its errors on all cores, against the dense LU:\n");
  g_autoptr (ScScene) warm = sc_scene_copy (scene);
  warm->settings.warm_start = TRUE;
  time_tuning (warm, "a new ξ, from the dense solution", "compare", FALSE, 15);
  time_tuning (warm, "a new T, from the dense solution", "compare", TRUE, 8);
  time_tuning (scene, "a new ξ, from zero", "", FALSE, 5);
  time_tuning (scene, "the same with the density error", "compare", FALSE, 5);
  return bench_get_status ();
}
