/* The field on a grid, by convolution, against the direct sum in double precision. */
#include "bem/field-grid.h"
#include "support/support.h"

#define K 48
#define WIDEST (2 * G_PI / K / SC_GRID_POINTS_PER_WAVELENGTH)
#define STRIDE 37 /* between the points that are checked */

static void
check_grid (const char *example, ScGrid grid, gboolean by_convolution) {
  g_autoptr (ScScene) scene = test_scene_load (example, "k=%d placement=none", K);
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  g_autoptr (ScField) field = sc_field_new (result->mesh, result->density);
  int count = grid.columns * grid.rows, convolved = 0;
  g_autofree float complex *values = g_new (float complex, count);
  g_assert_true (sc_field_grid_evaluate (field, &grid, values, NULL, NULL));
  double error = 0, amplitude = 0;
  for (int i = 0; i < count; i += STRIDE) {
    div_t place = div (i, grid.columns);
    ScTarget target = { .point = sc_grid_get_point (&grid, place.rem, place.quot) };
    double complex exact = sc_field_evaluate (field, target, SC_PRECISION_DOUBLE);
    g_assert_true (isfinite (cabsf (values[i])));
    error = MAX (error, cabs (values[i] - exact));
    amplitude = MAX (amplitude, cabs (exact));
    convolved +=
        values[i] != (float complex) sc_field_evaluate (field, target, SC_PRECISION_SINGLE);
  }
  check_below (error / amplitude, 1e-3, "%s, spacing %g", example, grid.spacing);
  check_equal (convolved > 0, by_convolution, "%s, spacing %g", example, grid.spacing);
}

static void
test_whole_scene (void) {
  check_grid ("two-circles", (ScGrid){ { -5, -4 }, WIDEST, 230, 201 }, TRUE);
  check_grid ("square", (ScGrid){ { -2, -2 }, WIDEST / 3, 250, 301 }, TRUE);
}

static void
test_zoomed_on_a_boundary (void) {
  check_grid ("two-circles", (ScGrid){ { -0.4, -0.9 }, WIDEST / 12, 300, 280 }, TRUE);
}

static void
test_sources_outside (void) {
  check_grid ("two-circles", (ScGrid){ { 3, -14 }, WIDEST, 200, 220 }, TRUE);
  check_grid ("two-circles", (ScGrid){ { -15, 4 }, WIDEST, 220, 200 }, TRUE);
}

/* Too fine to be worth it, too coarse to be possible, and too far away. */
static void
test_direct_where_convolution_fails (void) {
  const ScGrid grids[] = { { { 0.49, 0 }, 1e-9, 40, 40 },
                           { { -5, -5 }, 2 * WIDEST, 120, 120 },
                           { { 1e9, 0 }, WIDEST, 40, 40 } };
  for (size_t i = 0; i < G_N_ELEMENTS (grids); i++)
    check_grid ("circle", grids[i], FALSE);
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/field-grid/whole-scene", test_whole_scene);
  g_test_add_func ("/field-grid/zoomed-on-a-boundary", test_zoomed_on_a_boundary);
  g_test_add_func ("/field-grid/sources-outside", test_sources_outside);
  g_test_add_func ("/field-grid/direct-where-it-fails", test_direct_where_convolution_fails);
  return g_test_run ();
}
