/* Speed, as ratios to a baseline measured in the same run. Exits with 1 if a target is missed. */
#include "formats/scene-reader.h"
#include "kernel/kernel.h"
#include "solve/lu.h"
#include "study/study.h"

#include <stdio.h>

#define ROUNDS 15
#define ROW_STRIDE 97

/* Every round times both sides and the best of each counts, so other load favours neither. */
typedef struct {
  double baseline, ours;
} Times;

static gboolean
print_ratio (const char *name, const char *unit, double scale, Times times, double target) {
  double ratio = times.baseline / times.ours;
  printf ("%-34s %8.2f %s against %8.2f %s  %6.1f×", name, scale * times.ours, unit,
          scale * times.baseline, unit, ratio);
  if (target > 0)
    printf ("  (target %g×: %s)", target, ratio >= target ? "met" : "MISSED");
  printf ("\n");
  return ratio >= target;
}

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

static gboolean
time_kernel (const ScKernel *kernel, const GArray *arguments) {
  const double *x = &g_array_index (arguments, double, 0);
  int count = (int) arguments->len;
  g_autofree double *values = g_new (double, 2 * (size_t) count);
  g_autofree float *singles = g_new (float, 2 * (size_t) count);
  Times doubles = { INFINITY, INFINITY }, floats = doubles;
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
  gboolean met = print_ratio (double_name, "ns", 1e9 / count, doubles, has_target ? 12 : 0);
  return print_ratio (single_name, "ns", 1e9 / count, floats, has_target ? 40 : 0) && met;
}

static ScResult *
solve (ScStudy *study, const ScScene *scene) {
  g_autoptr (GError) error = NULL;
  ScResult *result = sc_study_solve (study, scene, NULL, NULL, NULL, &error);
  g_assert_no_error (error);
  return result;
}

/* From the scene with a new ξ to its report; GMRES starts from zero. */
static gboolean
time_new_threshold (const ScScene *scene, gboolean compare) {
  g_autoptr (ScStudy) study = sc_study_new ();
  Times times = { INFINITY, INFINITY };
  for (int round = 0; round < ROUNDS; round++) {
    if (round % 5 == 0)
      sc_study_forget (study);
    g_autoptr (ScScene) tuned = sc_scene_copy (scene);
    tuned->settings.xi *= 1 + 1e-3 * round;
    tuned->settings.compare = tuned->settings.skip_dense_iterations = compare;
    double start = sc_now ();
    g_autoptr (ScResult) result = solve (study, tuned);
    if (round % 5 == 0)
      times.baseline = fmin (times.baseline, result->report->seconds[SC_PHASE_FACTORIZATION]);
    else
      times.ours = fmin (times.ours, sc_now () - start);
  }
  return print_ratio (compare ? "A new ξ, with the density error "
                              : "A new ξ, to solution and residual ",
                      "ms", 1e3, times, 5);
}

int
main (void) {
  g_autoptr (ScScene) scene = sc_scene_load_example ("two-circles");
  g_autoptr (ScMesh) mesh = sc_mesh_new (scene, NULL, NULL);
  g_autoptr (GArray) arguments = collect_arguments (mesh);
  gboolean met = TRUE;
  printf ("%u cores, OpenBLAS core %s. Two circles at k = 128, N = %d.\n\n",
          g_get_num_processors (), sc_lu_get_blas_core (), mesh->size);
  printf ("One value on one core, against libm's j0 + y0:\n");
  for (const ScKernel *const *kernel = sc_kernel_list (); *kernel != NULL; kernel++)
    met &= time_kernel (*kernel, arguments);
  printf ("\nOn all cores, against the dense LU:\n");
  met &= time_new_threshold (scene, FALSE);
  met &= time_new_threshold (scene, TRUE);
  return met ? 0 : 1;
}
