/* Scales and their ticks. */
#include "plot/scale.h"
#include "support/support.h"

static char *
dup_labels (ScScale scale, double most) {
  g_autoptr (GArray) ticks = sc_scale_dup_ticks (scale, most);
  GString *labels = g_string_new (NULL);
  for (guint i = 0; i < ticks->len; i++)
    if (*g_array_index (ticks, ScTick, i).markup != '\0')
      g_string_append_printf (labels, "%s%s", labels->len > 0 ? " " : "",
                              g_array_index (ticks, ScTick, i).markup);
  return g_string_free (labels, FALSE);
}

static void
test_labels (void) {
  static const struct {
    ScScale scale;
    const char *labels;
  } cases[] = {
    { { -1, 1, FALSE }, "−1.0 −0.5 0.0 0.5 1.0" },
    { { 30, 0, FALSE }, "0 10 20 30" },
    { { 1e-3, 10, TRUE }, "10<sup>−3</sup> 10<sup>−2</sup> 10<sup>−1</sup> 1 10<sup>1</sup>" },
    { { 16, 256, TRUE }, "20 50 100 200" },
    { { 2, 2, FALSE }, "" },
    { { 0, INFINITY, FALSE }, "" },
    { { NAN, 1, TRUE }, "" },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *labels = dup_labels (cases[i].scale, 5);
    g_assert_cmpstr (labels, ==, cases[i].labels);
  }
}

/* A linear label reads back as its own value, however narrow or distant the range. */
static void
check_ticks (ScScale scale, double most) {
  g_autoptr (GArray) ticks = sc_scale_dup_ticks (scale, most);
  g_autofree char *input =
      g_strdup_printf ("%.17g to %.17g, log %d, %g", scale.from, scale.to, scale.log, most);
  int labels = 0;
  for (guint i = 0; i < ticks->len; i++) {
    const ScTick *tick = &g_array_index (ticks, ScTick, i);
    double fraction = sc_scale_get_fraction (scale, tick->value);
    check_between (fraction, -1e-6, 1 + 1e-6, "%s", input);
    check_below (fabs (sc_scale_get_value (scale, fraction) - tick->value),
                 1e-9 * MAX (fabs (scale.from), fabs (scale.to)), "%s", input);
    labels += *tick->markup != '\0';
    g_autoptr (GString) text = g_string_new (tick->markup);
    g_string_replace (text, "−", "-", 0);
    if (!scale.log)
      check_below (fabs (g_ascii_strtod (text->str, NULL) - tick->value),
                   1e-4 * (scale.to - scale.from), "“%s” on %s", text->str, input);
  }
  check_below (labels, 1.5 * most + 1, "%s", input);
  if (!scale.log || scale.to <= 6 * scale.from || scale.to >= 10 * scale.from)
    check_between (labels, 1, INFINITY, "%s", input);
}

static void
test_random_ranges (void) {
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  for (int i = 0; i < 2000; i++) {
    double size = pow (10, g_rand_double_range (random, -12, 12));
    double from = size * g_rand_double_range (random, -1, 1) * pow (10, i % 8);
    double most = g_rand_double_range (random, 3, 12);
    check_ticks ((ScScale){ from, from + size, FALSE }, most);
    check_ticks ((ScScale){ size, size * pow (10, g_rand_double_range (random, 0.01, 9)), TRUE },
                 most);
  }
}

static void
test_between_two_powers (void) {
  g_autofree char *labels = dup_labels ((ScScale){ 1.1e7, 8e7, TRUE }, 5);
  check_contains (labels, "2e+07");
  check_contains (labels, "5e+07");
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/scale/labels", test_labels);
  g_test_add_func ("/scale/random-ranges", test_random_ranges);
  g_test_add_func ("/scale/between-two-powers", test_between_two_powers);
  return g_test_run ();
}
