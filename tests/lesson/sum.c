/* The model integral against Fresnel's series and Simpson's rule, and the sum of a row. */
#include "lesson/sum.h"
#include "lesson/lab.h"
#include "support/support.h"

static ScSetup *
new_setup (const char *changes) {
  g_autoptr (ScScene) scene = test_scene_new (UNIT_CIRCLE, PLANE_WAVE, "k=8");
  g_autoptr (ScSetup) setup = sc_setup_new (scene);
  return sc_setup_change (setup, changes, NULL);
}

static ScSum *
new_model (const char *changes, GError **error) {
  g_autoptr (ScSetup) setup = new_setup (changes);
  return sc_sum_new_model (setup, error);
}

/* ∫ e^{iku²} du from 0 to a = a Σ (ika²)ⁿ / (n! (2n + 1)), for a small ka². */
static double complex
fresnel_near (double k, double a) {
  double complex sum = 0, power = a;
  for (int n = 0; n < 100; n++) {
    sum += power / (2 * n + 1);
    power *= sc_complex (0, k * a * a / (n + 1));
  }
  return sum;
}

/* The same from a to ∞, by parts, for a large ka². */
static double complex
fresnel_tail (double k, double a) {
  double complex sum = 0, term = -cexp (sc_complex (0, k * a * a)) / sc_complex (0, 2 * k * a);
  for (int n = 0; n < 12; n++) {
    sum += term;
    term *= (2 * n + 1) / sc_complex (0, 2 * k * a * a);
  }
  return sum;
}

static void
test_whole_integral (void) {
  static const double ks[] = { 1, 30, 300, 667, 6400, SC_SUM_HIGHEST_K };
  for (size_t i = 0; i < G_N_ELEMENTS (ks); i++) {
    double k = ks[i];
    g_autofree char *changes = g_strdup_printf ("k=%.0f", k);
    g_autoptr (ScSum) sum = new_model (changes, NULL);
    double complex exact = k < 100 ? 2 * fresnel_near (k, 0.5)
                                   : sc_sum_get_model_limit (k) - 2 * fresnel_tail (k, 0.5);
    check_below (cabs (sum->total / exact - 1), 1e-10, "k = %g", k);
    check_between (sum->size, 0.995, 1 + 1e-12, "the size at k = %g", k);
  }
}

/* Its edges, 0.5 − 0.10037 and 0.5 + 0.30037, lie inside pieces. */
static void
test_block_window (void) {
  g_autoptr (ScSum) sum = new_model ("k=90 window=block centre=0.6 plateau=0.15037 T=0.05", NULL);
  double complex exact = fresnel_near (90, 0.10037) + fresnel_near (90, 0.30037);
  check_below (cabs (sum->windowed_total / exact - 1), 1e-10, "a block");
}

/* The window is written out again, as docs/method.md gives it. It reaches past y = 1. */
static void
test_smooth_window (void) {
  const int steps = 100000;
  g_autoptr (ScSum) sum = new_model ("k=200 centre=0.7 plateau=0.15 T=0.2", NULL);
  double complex simpson = 0;
  for (int j = 0; j <= steps; j++) {
    double y = (double) j / steps, u = (fabs (y - 0.7) - 0.15) / 0.2;
    double window = u <= 0 ? 1 : u >= 1 ? 0 : exp (2 * exp (-1 / u) / (u - 1));
    double weight = j % steps == 0 ? 1 : 2 + 2 * (j % 2);
    simpson += weight / (3 * steps) * window * cexp (sc_complex (0, 200 * pow (y - 0.5, 2)));
  }
  check_below (cabs (sum->windowed_total / simpson - 1), 1e-9, "a smooth window");
}

static void
test_limit (void) {
  g_autoptr (GError) error = NULL;
  g_autoptr (ScSum) sum = new_model ("k=1e7", &error);
  g_assert_null (sum);
  check_error (error, SC_ERROR_LIMIT, "20000");
}

/* A row of A c is minus the incident wave at its point. */
static void
test_row (void) {
  g_autoptr (ScLab) lab = sc_lab_new ();
  g_autoptr (ScSetup) setup = new_setup ("placement=none row=0.375");
  g_autoptr (ScInspection) inspection = sc_lab_inspect (lab, setup, NULL);
  g_autoptr (ScSum) sum = sc_sum_new_row (inspection);
  check_between (atan2 (inspection->point.y, inspection->point.x) / (2 * G_PI), 0.365, 0.385, "t");
  check_below (cabs (sum->total + cexp (sc_complex (0, 8 * inspection->point.x))), 1e-5, "sum");
  check_equal (cabs (sum->windowed_total - sum->total), 0, "without windows");
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/sum/whole-integral", test_whole_integral);
  g_test_add_func ("/sum/block-window", test_block_window);
  g_test_add_func ("/sum/smooth-window", test_smooth_window);
  g_test_add_func ("/sum/limit", test_limit);
  g_test_add_func ("/sum/row", test_row);
  return g_test_run ();
}
