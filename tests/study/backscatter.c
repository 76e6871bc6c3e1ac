/* Sweeps over the direction, against the series for one circle and for two unequal ones. */
#include "study/sweep.h"
#include "support/support.h"

#define K 6.0
#define ORDER 18
#define TERMS (2 * ORDER + 1)
#define FIRST "{\"shape\": \"circle\", \"center\": [0.3, -0.2], \"radius\": 0.8}"
#define SECOND                                                                                     \
  "{\"shape\": \"circle\", \"center\": [-1.1, 1], \"radius\": 0.4, \"boundary\": \"hard\"}"

static const ScPoint centres[] = { { 0.3, -0.2 }, { -1.1, 1 } };
static const double radii[] = { 0.8, 0.4 };

static double complex
hankel (int n, double x) {
  return jn (n, x) + I * yn (n, x);
}

/* A circle answers the regular wave J_n with this times H_n. */
static double complex
respond (int circle, gboolean hard, int n) {
  double x = K * radii[circle];
  double complex h = hard ? hankel (n - 1, x) - hankel (n + 1, x) : hankel (n, x);
  return -creal (h) / h;
}

/* Graf's theorem turns each circle's outgoing waves into regular ones round the other. */
static double complex
sum_series (int count, const gboolean *hard, double degrees) {
  double angle = degrees * G_PI / 180;
  int size = count * TERMS;
  g_autofree double complex *matrix = g_new0 (double complex, (size_t) size *size);
  double complex waves[2 * TERMS], phases[2], sum = 0;
  for (int row = 0; row < size; row++) {
    int own = row / TERMS, n = row % TERMS - ORDER;
    double complex response = respond (own, hard[own], n);
    phases[own] = cexp (I * K * (centres[own].x * cos (angle) + centres[own].y * sin (angle)));
    waves[row] = response * phases[own] * cexp (I * n * (G_PI / 2 - angle));
    matrix[row * size + row] = 1;
    ScPoint apart = sc_point_minus (centres[own], centres[1 - own]);
    for (int m = -ORDER; count == 2 && m <= ORDER; m++)
      matrix[row * size + (1 - own) * TERMS + m + ORDER] =
          -response * hankel (m - n, K * sc_point_length (apart)) *
          cexp (I * (m - n) * atan2 (apart.y, apart.x));
  }
  test_solve_by_lapack (matrix, size, waves);
  for (int row = 0; row < size; row++) {
    int n = row % TERMS - ORDER;
    sum += waves[row] * phases[row / TERMS] * cexp (I * n * (angle + G_PI / 2));
  }
  return sqrt (2 / (G_PI * K)) * cexp (-I * G_PI / 4) * sum;
}

static void
check_sweep (const char *obstacles, int count, const gboolean *hard, const char *options) {
  g_autoptr (ScScene) scene =
      test_scene_new (obstacles, PLANE_WAVE, "k=%g ppw=24 compare %s", K, options);
  g_autoptr (GArray) directions = sc_sweep_parse_values (SC_SWEEP_DIRECTION, "-50:65:275", NULL);
  g_autoptr (GPtrArray) points = sc_sweep_expand (
      scene, (GArray *[SC_N_SWEEP_AXES]){ [SC_SWEEP_DIRECTION] = directions }, NULL);
  g_autoptr (ScStudy) study = sc_study_new ();
  for (guint i = 0; i < points->len; i++) {
    g_autoptr (ScResult) result = test_solve (study, points->pdata[i]);
    const ScReport *report = result->report;
    double degrees = g_array_index (directions, double, i);
    double complex exact = sum_series (count, hard, degrees);
    check_below (cabs (report->dense.backscatter - exact), 1e-4, "%s at %g°", options, degrees);
    check_below (cabs (report->backscatter - exact), report->compressed ? 1e-2 : 1e-4, "%s at %g°",
                 options, degrees);
    check_equal (report->seconds[SC_PHASE_FACTORIZATION] > 0, i == 0, "the LU at %g°", degrees);
  }
}

static void
test_one_circle (void) {
  check_sweep (FIRST, 1, (gboolean[]){ FALSE }, "placement=none");
  check_sweep (FIRST, 1, (gboolean[]){ FALSE }, "formulation=combined xi=0.003");
  check_sweep (FIRST, 1, (gboolean[]){ TRUE }, "boundary=hard placement=none");
}

static void
test_a_soft_and_a_hard_circle (void) {
  check_sweep (FIRST ", " SECOND, 2, (gboolean[]){ FALSE, TRUE }, "xi=0.003");
}

static void
test_beams_have_one_and_sources_none (void) {
  static const char source[] = "{\"type\": \"point\", \"position\": [3, 0]}";
  g_autofree char *both = g_strconcat (
      source, ", {\"type\": \"beam\", \"position\": [0, 0], \"direction_deg\": 0, \"waist\": 1}",
      NULL);
  g_autoptr (ScScene) lit = test_scene_new (FIRST, both, "k=4 direction=90 far-field=4");
  g_autoptr (ScScene) plain = test_scene_new (FIRST, source, "k=4");
  g_autoptr (ScResult) with = test_solve (NULL, lit), without = test_solve (NULL, plain);
  check_below (cabs (with->report->backscatter - with->report->far_field->values[3]), 1e-12,
               "at 270°");
  g_assert_true (isnan (creal (without->report->backscatter)));
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/study/backscatter/one-circle", test_one_circle);
  g_test_add_func ("/study/backscatter/a-soft-and-a-hard-circle", test_a_soft_and_a_hard_circle);
  g_test_add_func ("/study/backscatter/beams-have-one-and-sources-none",
                   test_beams_have_one_and_sources_none);
  return g_test_run ();
}
