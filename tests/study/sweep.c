#include "study/sweep.h"
#include "base/text.h"
#include "support/support.h"

static void
test_lists_and_ranges (void) {
  static const struct {
    ScSweepAxis axis;
    const char *text, *values;
  } cases[] = {
    { SC_SWEEP_K, "16", "16" },
    { SC_SWEEP_K, "16, 8,32", "16 8 32" },
    { SC_SWEEP_K, "16:16:70", "16 32 48 64" },
    { SC_SWEEP_K, "16:x2:128", "16 32 64 128" },
    { SC_SWEEP_K, "8:X0.5:2", "8 4 2" },
    { SC_SWEEP_K, "3:-1:1,10,20:0:20", "3 2 1 10 20" },
    { SC_SWEEP_XI, "0.1:0.1:0.4", "0.1 0.2 0.3 0.4" },
    { SC_SWEEP_XI, "1e-4:x10:0.1", "0.0001 0.001 0.01 0.1" },
    { SC_SWEEP_XI, "1%:1%:3%", "0.01 0.02 0.03" },
    { SC_SWEEP_XI, "0,auto", "0 -1" },
    { SC_SWEEP_DIRECTION, "-0.3:0.1:0.2", "-0.3 -0.2 -0.1 0 0.1 0.2" },
    { SC_SWEEP_DIRECTION, "-10.1:5:5", "-10.1 -5.1 -0.1 4.9" },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GArray) values = sc_sweep_parse_values (cases[i].axis, cases[i].text, NULL);
    g_autoptr (GString) list = g_string_new (NULL);
    for (guint v = 0; values != NULL && v < values->len; v++) {
      g_autofree char *number = sc_text_from_number (g_array_index (values, double, v));
      g_string_append_printf (list, "%s%s", v > 0 ? " " : "", number);
    }
    g_assert_cmpstr (list->str, ==, cases[i].values);
  }
}

static void
test_bad_lists (void) {
  static const struct {
    ScSweepAxis axis;
    const char *text, *message;
  } cases[] = {
    { SC_SWEEP_K, "", "not a number" },         { SC_SWEEP_K, "1,,2", "not a number" },
    { SC_SWEEP_K, "1:5", "first:step:last" },   { SC_SWEEP_K, "1::5", "the step" },
    { SC_SWEEP_K, "1:0:5", "never lead" },      { SC_SWEEP_K, "5:1:1", "never lead" },
    { SC_SWEEP_K, "1:x1:5", "never lead" },     { SC_SWEEP_K, "1:x-2:5", "never lead" },
    { SC_SWEEP_K, "0:1:5", "k: 0 is not" },     { SC_SWEEP_XI, "0:x2:1", "never lead" },
    { SC_SWEEP_XI, "auto:1:1", "both ends" },   { SC_SWEEP_T, "0.1,0.3", "out of range" },
    { SC_SWEEP_DIRECTION, "-1:x2:8", "never" }, { SC_SWEEP_DIRECTION, "\xff", "not a number" },
    { SC_SWEEP_K, "1:\xff:2", "the step" },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;
    g_assert_null (sc_sweep_parse_values (cases[i].axis, cases[i].text, &error));
    check_error (error, SC_ERROR_INPUT, cases[i].message);
    g_assert_true (error != NULL && g_utf8_validate (error->message, -1, NULL));
  }
}

static GPtrArray *
expand (const ScScene *scene, const char *ks, ScSweepAxis axis, const char *others,
        GError **error) {
  g_autoptr (GArray) first = sc_sweep_parse_values (SC_SWEEP_K, ks, NULL);
  g_autoptr (GArray) second = sc_sweep_parse_values (axis, others, NULL);
  GArray *values[SC_N_SWEEP_AXES] = { first };
  values[axis] = second;
  return sc_sweep_expand (scene, values, error);
}

static void
test_product_changes_k_slowest (void) {
  g_autoptr (ScScene) scene = test_scene_load ("ellipse", "k=1");
  g_autoptr (GPtrArray) points = expand (scene, "8,16", SC_SWEEP_DIRECTION, "0:10:20", NULL);
  g_assert_cmpuint (points->len, ==, 6);
  for (int i = 0; i < 6; i++) {
    const ScScene *point = points->pdata[i];
    check_equal (sc_sweep_get_value (point, SC_SWEEP_K), i < 3 ? 8 : 16, "point %d", i);
    check_equal (sc_sweep_get_value (point, SC_SWEEP_DIRECTION), 10 * (i % 3), "point %d", i);
    check_equal (point->settings.k1, 8, "point %d", i);
  }
}

static void
test_a_large_first_k_is_no_k1 (void) {
  g_autoptr (ScScene) scene = test_scene_load ("ellipse", "k=1");
  g_autoptr (GPtrArray) points = expand (scene, "1000,2000", SC_SWEEP_XI, "0.1", NULL);
  check_equal (((ScScene *) points->pdata[1])->settings.k1, 0, "6000 unknowns");
}

static void
test_limits (void) {
  g_autoptr (ScScene) scene = test_scene_load ("circle", "k=1");
  g_autoptr (GError) error = NULL;
  g_assert_null (sc_sweep_parse_values (SC_SWEEP_K, "1:1e-9:2", &error));
  check_error (error, SC_ERROR_LIMIT, "larger step");
  g_clear_error (&error);
  g_assert_null (expand (scene, "1:1:1000", SC_SWEEP_XI, "0:0.001:1", &error));
  check_error (error, SC_ERROR_LIMIT, "1001000 points");
  g_clear_error (&error);
  g_assert_null (expand (scene, "1", SC_SWEEP_DIRECTION, "0,90", &error));
  check_error (error, SC_ERROR_INPUT, "no plane wave");
  g_clear_error (&error);

  /* Every point has its own copy of the scene. */
  g_array_set_size (scene->probes, SC_MOST_PROBES);
  g_assert_null (expand (scene, "1:1:1000", SC_SWEEP_XI, "0.1", &error));
  check_error (error, SC_ERROR_LIMIT, "probes");
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/study/sweep/lists-and-ranges", test_lists_and_ranges);
  g_test_add_func ("/study/sweep/bad-lists", test_bad_lists);
  g_test_add_func ("/study/sweep/product-changes-k-slowest", test_product_changes_k_slowest);
  g_test_add_func ("/study/sweep/a-large-first-k-is-no-k1", test_a_large_first_k_is_no_k1);
  g_test_add_func ("/study/sweep/limits", test_limits);
  return g_test_run ();
}
