/* The pictures of a result: the field against the circle's series, and the pattern. */
#include "study/field-image.h"
#include "study/pattern-image.h"
#include "support/support.h"

#define K 16

/* The total field of a plane wave along +x round the unit circle. */
static double complex
sum_series (ScPoint point) {
  double r = sc_point_length (point), angle = atan2 (point.y, point.x);
  if (r < 1)
    return 0;
  double complex sum = cexp (I * K * point.x);
  for (int m = 0; m < K + 20; m++)
    sum -= (m == 0 ? 1 : 2) * cos (m * angle) * cpow (I, m) * jn (m, K) /
           sc_complex (jn (m, K), yn (m, K)) * sc_complex (jn (m, K * r), yn (m, K * r));
  return sum;
}

static ScFieldImage *
new_circle_image (ScViewport viewport, ScFieldQuality quality) {
  g_autoptr (ScScene) scene = test_scene_new (UNIT_CIRCLE, PLANE_WAVE, "k=%d placement=none", K);
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  ScFieldImage *image = sc_field_image_new (result, viewport, quality, NULL, NULL);
  const ScGrid *grid = &image->grid;
  ScPoint last = sc_grid_get_point (grid, grid->columns - 1, grid->rows - 1);
  g_assert_true (grid->origin.x < viewport.box.min.x && grid->origin.y < viewport.box.min.y);
  g_assert_true (last.x > viewport.box.max.x && last.y > viewport.box.max.y);
  return image;
}

static void
test_field_against_series (void) {
  for (ScFieldQuality quality = SC_FIELD_COARSE; quality <= SC_FIELD_SHARP; quality++) {
    g_autoptr (ScFieldImage) image =
        new_circle_image ((ScViewport){ .box = { { -3, -2 }, { 4, 3 } }, .pixel = 0.01 }, quality);
    g_assert_true (image->resolved);
    check_between (image->range, 1.5, 2.1, "the wave and its reflection");
    for (int i = 0; i < image->grid.columns * image->grid.rows; i += 97) {
      div_t place = div (i, image->grid.columns);
      ScPoint point = sc_grid_get_point (&image->grid, place.rem, place.quot);
      check_below (cabs (image->values[i] - sum_series (point)), 2e-3, "(%g, %g), quality %d",
                   point.x, point.y, quality);
    }
  }
}

/* Far to the side the plane wave is alone; the larger view is sampled at random. */
static void
test_wide_pixels_show_amplitude (void) {
  static const double sides[] = { 20, 500 };
  for (size_t s = 0; s < G_N_ELEMENTS (sides); s++) {
    ScViewport viewport = { .box = sc_box_around ((ScPoint){ 0, 1e4 }, sides[s] / 2),
                            .pixel = sides[s] / 60 };
    g_autoptr (ScFieldImage) image = new_circle_image (viewport, SC_FIELD_COARSE);
    g_assert_false (image->resolved);
    for (int i = 0; i < image->grid.columns * image->grid.rows; i++)
      check_below (cabsf (image->values[i] - 1), 0.01, "side %g, sample %d", sides[s], i);
  }
}

static double
get_mean (const ScPatternImage *image) {
  double sum = 0;
  for (int i = 0; i < image->side * image->side; i++)
    sum += image->weights[i];
  return sum / image->side / image->side;
}

static void
check_pattern (const char *options) {
  g_autoptr (ScScene) scene = test_scene_load ("two-circles", "k=12 xi=0.2 %s", options);
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  int size = result->mesh->size;
  g_autoptr (ScPatternImage) full = sc_pattern_image_new (result, 10 * size);
  if (!check_equal (full->side, size, "%s", options))
    return;
  for (int row = 0; row < size; row++)
    for (int column = 0; column < size; column++)
      check_below (fabs (full->weights[row * size + column] -
                         sc_pattern_image_get_weight (result, row, column)),
                   1e-4, "%s, entry (%d, %d)", options, row, column);
  double support = result->report->nonzero_fraction;
  gboolean ramps = result->windows != NULL && scene->settings.window != SC_WINDOW_BLOCK;
  check_between (get_mean (full) / support, ramps ? 0.3 : 1 - 1e-9, ramps ? 0.99 : 1 + 1e-9, "%s",
                 options);

  /* Every row counts where a pixel covers four; beyond that they are sampled. */
  g_autoptr (ScPatternImage) quarter = sc_pattern_image_new (result, size / 4);
  g_autoptr (ScPatternImage) uneven = sc_pattern_image_new (result, 37);
  check_below (fabs (get_mean (quarter) / get_mean (full) - 1), 1e-5, "%s", options);
  check_below (fabs (get_mean (uneven) / get_mean (full) - 1), 0.02, "%s", options);
}

static void
test_pattern_against_windows (void) {
  check_pattern ("window=smooth");
  check_pattern ("window=block");
  check_pattern ("placement=visibility");
  check_pattern ("placement=none");
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/images/field-against-series", test_field_against_series);
  g_test_add_func ("/images/wide-pixels-show-amplitude", test_wide_pixels_show_amplitude);
  g_test_add_func ("/images/pattern-against-windows", test_pattern_against_windows);
  return g_test_run ();
}
