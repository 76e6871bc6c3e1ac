/* Arithmetic, the quantities against closed forms, and how values are written. */
#include "lesson/expression.h"
#include "support/support.h"

static ScSetup *setup;
static ScLab *lab;

static double
evaluate (const char *text) {
  g_autoptr (GError) error = NULL;
  g_autoptr (ScExpression) expression = sc_expression_parse (text, setup, &error);
  double value = NAN;
  if (expression != NULL)
    sc_expression_evaluate (expression, lab, setup, &value, &error);
  g_assert_no_error (error);
  return value;
}

static void
check_value (const char *text, double expected, double tolerance) {
  check_between (evaluate (text), expected - tolerance, expected + tolerance, "%s", text);
}

static void
test_arithmetic (void) {
  static const struct {
    const char *text;
    double value;
  } cases[] = {
    { "1 + 2 * 3", 7 },  { "(1 + 2) * 3", 9 },    { "8 - 3 - 2", 3 },
    { "8 / 4 / 2", 1 },  { "2^3^2", 512 },        { "-2^2", -4 },
    { "2^-1", 0.5 },     { " 5 − −1 ", 6 },       { "25% * 1e2", 25 },
    { "abs(-3)", 3 },    { "sqrt(16)", 4 },       { "log(8) / log(2)", 3 },
    { "round(2.6)", 3 }, { "pi", G_PI },          { "wavelength", G_PI / 2 },
    { "k[k=9] - k", 5 }, { "(k + k)[k=9]", 18 },  { "(k[k=2] * k)[k=9]", 18 },
    { "T[T=5%]", 0.05 }, { "row[row=0.3]", 0.3 }, { "direction[direction=90]", 90 },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++)
    check_value (cases[i].text, cases[i].value, 1e-14);
}

/* Outside the unit disc u_s = −Σ iⁿ J_n(k) H_n(kr) e^{inθ} / H_n(k). */
static double complex
scatter_exactly (double k, double r, double angle) {
  double complex sum = 0;
  for (int n = 0; n < 30; n++)
    sum -= (n == 0 ? 1 : 2) * cpow (I, n) * jn (n, k) * sc_complex (jn (n, k * r), yn (n, k * r)) /
           sc_complex (jn (n, k), yn (n, k)) * cos (n * angle);
  return sum;
}

static void
test_field (void) {
  double complex scattered = scatter_exactly (4, hypot (2, 1), atan2 (1, 2));
  check_value ("scattered(2, 1)", cabs (scattered), 1e-3);
  check_value ("amplitude(2, 1)", cabs (scattered + cexp (8 * I)), 1e-3);
  g_assert_true (isnan (evaluate ("amplitude(1 / 0, 0)")));
  g_assert_true (isnan (evaluate ("coefficient(0 / 0)")));
}

/* The straight line to t on the shadow side enters the disc at ½ − t. */
static void
test_paths (void) {
  check_value ("shortest[row=0.1]", 0.4, 1e-3);
  check_value ("detour[row=0 via=0.25]", G_SQRT2 - 1, 1e-9);
  check_value ("detour[row=0.1 via=0.4]", 0, 1e-9);
}

/* On the unit disc |v| = (2/π) |Σ iⁿ e^{inθ} / H_n(k)|. */
static double
get_density_size (double k, double t) {
  double complex sum = 0;
  for (int n = 0; n < 30; n++)
    sum +=
        (n == 0 ? 1 : 2) * cpow (I, n) * cos (2 * G_PI * n * t) / sc_complex (jn (n, k), yn (n, k));
  return 2 / G_PI * cabs (sum);
}

static void
test_coefficient (void) {
  check_value ("coefficient(0.3)", get_density_size (4, 0.3), 0.01);
  check_value ("coefficient(1) - coefficient(0)", 0, 0);
}

static void
test_report (void) {
  g_autoptr (ScScene) scene =
      test_scene_change (setup->scene, "k=24 placement=correlation xi=5%% compare=true");
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  check_value ("unknowns[k=24]", result->report->unknowns, 0);
  check_value ("nonzeros[k=24 placement=correlation xi=5%]", result->report->nonzero_fraction, 0);
  check_value ("density_error[k=24 placement=correlation xi=5%]", result->report->density_error, 0);
  check_below (result->report->nonzero_fraction, 0.9, "it is compressed");
}

static void
test_mistakes (void) {
  static const char *const cases[][2] = {
    { "", "ends too early" },     { "1 +", "ends too early" },
    { "(1", "ends too early" },   { "k[k=2", "ends too early" },
    { "1,5", "at “,5”" },         { "2 k", "at “k”" },
    { "amplitude(1)", "at “)”" }, { "residuel", "Did you mean “residual”?" },
    { "k[k]", "NAME=VALUE" },     { "k[row=2]", "row: give a number from 0 to 1" },
    { "k[xii=1]", "xii" },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;
    g_autoptr (ScExpression) expression = sc_expression_parse (cases[i][0], setup, &error);
    g_assert_null (expression);
    check_error (error, SC_ERROR_INPUT, cases[i][1]);
  }
  g_autoptr (GError) error = NULL;
  g_autofree char *deep = g_strnfill (100000, '(');
  g_assert_null (sc_expression_parse (deep, setup, &error));
  check_error (error, SC_ERROR_LIMIT, "300");
}

static void
test_format (void) {
  static const struct {
    const char *text;
    double value;
    const char *written;
  } cases[] = {
    { "k", 128, "128" },
    { "k", 147456, "147456" },
    { "k", 0.12345, "0.123" },
    { "k", -2.5, "−2.5" },
    { "k", 0, "0" },
    { "k", 3.14e-8, "3.1\u00a0×\u00a010⁻⁸" },
    { "k", 9.99e11, "1.0\u00a0×\u00a010¹²" },
    { "k", NAN, "—" },
    { "nonzeros", 0.4671, "46.7%" },
    { "nonzeros[k=2]", 0.4671, "46.7%" },
    { "nonzeros / 2", 0.4671, "0.467" },
    { "percent(nonzeros / 2)", 0.4671, "46.7%" },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (ScExpression) expression = sc_expression_parse (cases[i].text, setup, NULL);
    g_autofree char *written = sc_expression_format (expression, cases[i].value);
    g_assert_cmpstr (written, ==, cases[i].written);
  }
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_autoptr (ScScene) scene = test_scene_new (UNIT_CIRCLE, PLANE_WAVE, "k=4 ppw=16 placement=none");
  g_autoptr (ScSetup) shared_setup = setup = sc_setup_new (scene);
  g_autoptr (ScLab) shared_lab = lab = sc_lab_new ();
  g_test_add_func ("/expression/arithmetic", test_arithmetic);
  g_test_add_func ("/expression/field", test_field);
  g_test_add_func ("/expression/paths", test_paths);
  g_test_add_func ("/expression/coefficient", test_coefficient);
  g_test_add_func ("/expression/report", test_report);
  g_test_add_func ("/expression/mistakes", test_mistakes);
  g_test_add_func ("/expression/format", test_format);
  return g_test_run ();
}
