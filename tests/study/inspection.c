/* A row taken apart, and pictures of the matrix. */
#include "support/support.h"

#include "bem/entries.h"
#include "compress/visibility.h"
#include "study/inspection.h"
#include "study/matrix-image.h"

static ScResult *
solve_circle (const char *options) {
  g_autoptr (ScScene) scene =
      test_scene_new (UNIT_CIRCLE, PLANE_WAVE, "degree=1 unknowns-per-k=8 %s", options);
  return test_solve (NULL, scene);
}

/* By Fermat's principle a point in the shadow listens to the lit point straight up the beam. */
static void
test_shadow_ray (void) {
  static const char *const cases[] = { "k=96", "k=256 placement=recompress k1=64" };
  static const double shadow[] = { 0, 0.04, 0.1, 0.92 };
  for (size_t c = 0; c < G_N_ELEMENTS (cases); c++) {
    g_autoptr (ScResult) result = solve_circle (cases[c]);
    for (size_t i = 0; i < G_N_ELEMENTS (shadow); i++) {
      int row = sc_place_to_index ((ScPlace){ 0, shadow[i] }, result->mesh);
      g_autoptr (ScInspection) inspection = sc_inspection_new (result, row);
      if (!check_equal (inspection->rays->len, 1, "%s, t = %g", cases[c], shadow[i]))
        continue;
      double found = g_array_index (inspection->rays, ScRay, 0).place.parameter;
      check_below (fabs (remainder (found - (0.5 - shadow[i]), 1)), 0.01, "%s, t = %g", cases[c],
                   shadow[i]);
    }
  }
}

/* A convex obstacle reflects nothing back to itself. */
static void
test_lit_point_has_no_ray (void) {
  g_autoptr (ScResult) result = solve_circle ("k=96");
  g_autoptr (ScInspection) inspection = sc_inspection_new (result, result->mesh->size / 2);
  check_equal (inspection->rays->len, 0, "t = 1/2");
}

/* The full sum is a row of A c = b, and the windowed ones make up the forward error. */
static void
test_sums (void) {
  g_autoptr (ScResult) result = solve_circle ("k=24 xi=0.05 compare=true");
  g_autoptr (ScVector) side = sc_entries_new_right_side (result->mesh, result->scene);
  g_autoptr (ScVector) full = sc_vector_new (side->length), windowed = sc_vector_new (side->length);
  for (int row = 0; row < side->length; row++) {
    g_autoptr (ScInspection) inspection = sc_inspection_new (result, row);
    full->values[row] = inspection->full_sum;
    windowed->values[row] = inspection->windowed_sum;
  }
  check_below (sc_vector_relative_distance (full, side), 1e-12, "full");
  check_between (sc_vector_relative_distance (windowed, side) / result->report->forward_error,
                 0.999, 1.001, "windowed");
}

static void
test_lit_half (void) {
  g_autoptr (ScResult) result = solve_circle ("k=8");
  for (int i = 0; i < 64; i++)
    if (i % 32 != 16)
      check_equal (sc_visibility_is_lit (result->scene, result->mesh, 0, i), i > 16 && i < 48,
                   "point %d", i);
}

static void
test_single_entries (void) {
  enum {
    SIDE = 12,
    ENTRIES = 4,
    ROW = 30,
    COLUMN = 36
  };
  g_autoptr (ScResult) result = solve_circle ("k=24 xi=0.3");
  ScBox region = { { COLUMN, ROW }, { COLUMN + ENTRIES, ROW + ENTRIES } };
  float pixels[SIDE * SIDE];
  sc_matrix_image_fill (result, SC_MATRIX_COMPRESSED_REAL, region, SIDE, pixels);
  for (int i = 0; i < SIDE * SIDE; i++) {
    int row = ROW + i / SIDE * ENTRIES / SIDE, column = COLUMN + i % SIDE * ENTRIES / SIDE;
    double complex entry = sc_matrix_image_get_entry (result, row, column);
    double weight = sc_windows_evaluate (result->windows, row, result->mesh->boundaries, column);
    check_below (fabs (pixels[i] - weight * creal (entry)), 1e-5 * cabs (entry), "pixel %d", i);
  }
}

static void
test_diagonal_survives (void) {
  enum {
    SIDE = 10
  };
  g_autoptr (ScResult) result = solve_circle ("k=24");
  float pixels[SIDE * SIDE];
  sc_matrix_image_fill (result, SC_MATRIX_MAGNITUDE, (ScBox){ { 0, 0 }, { 192, 192 } }, SIDE,
                        pixels);
  for (int i = 0; i < SIDE; i++)
    check_between (pixels[i * SIDE + i] / cabs (sc_matrix_image_get_entry (result, 0, 0)), 0.9999,
                   1.0001, "pixel %d", i);
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/inspection/shadow-ray", test_shadow_ray);
  g_test_add_func ("/inspection/lit-point-has-no-ray", test_lit_point_has_no_ray);
  g_test_add_func ("/inspection/sums", test_sums);
  g_test_add_func ("/inspection/lit-half", test_lit_half);
  g_test_add_func ("/inspection/single-entries", test_single_entries);
  g_test_add_func ("/inspection/diagonal-survives", test_diagonal_survives);
  return g_test_run ();
}
