#include "formats/report-writer.h"
#include "support/support.h"

#include <json-glib/json-glib.h>

static ScReport *
solve (const char *options) {
  static const ScPoint probes[] = { { 0, 0 }, { 2, 1 } };
  g_autoptr (ScScene) scene = test_scene_new (UNIT_CIRCLE, PLANE_WAVE, "k=8 %s", options);
  g_array_append_vals (scene->probes, probes, G_N_ELEMENTS (probes));
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  return sc_ref (result->report);
}

static JsonObject *
write_and_read (const ScReport *report) {
  g_autofree char *text = sc_report_to_json (report);
  g_assert_null (strchr (text, '\n'));
  g_autoptr (JsonNode) root = json_from_string (text, NULL);
  return json_node_dup_object (root);
}

static void
test_json_has_what_was_asked_for (void) {
  static const char *const always[] = {
    "k",
    "k1",
    "xi",
    "T",
    "placement",
    "storage",
    "unknowns",
    "nonzero_fraction",
    "stored_bytes",
    "iterations",
    "converged",
    "residual",
    "interior_field",
    "probes",
    "warnings",
    "kernel",
    "seconds",
  };
  static const char *const asked[] = { "density_error", "forward_error", "dense", "condition",
                                       "far_field" };
  for (int all = 0; all < 2; all++) {
    g_autoptr (ScReport) report = solve (all ? "compare condition far-field=2" : "");
    g_autoptr (JsonObject) object = write_and_read (report);
    for (size_t i = 0; i < G_N_ELEMENTS (always); i++)
      check_equal (json_object_has_member (object, always[i]), TRUE, "%s", always[i]);
    for (size_t i = 0; i < G_N_ELEMENTS (asked); i++)
      check_equal (json_object_has_member (object, asked[i]), all, "%s", asked[i]);
  }
}

static void
test_json_keeps_every_digit (void) {
  g_autoptr (ScReport) report = solve ("placement=visibility");
  g_autoptr (JsonObject) object = write_and_read (report);
  JsonArray *probes = json_object_get_array_member (object, "probes");
  check_equal (json_object_get_double_member (object, "residual"), report->residual, "residual");
  check_equal (json_array_get_double_element (json_array_get_array_element (probes, 1), 1),
               cimag (report->probes->values[1]), "a probe");
  g_assert_true (json_array_get_null_element (probes, 0));
  g_assert_true (json_object_get_null_member (object, "k1"));
}

/* Only the last cell can hold a comma. */
static char *
dup_cell (const ScReport *report, const char *name) {
  g_autofree char *header = sc_report_to_csv_header (report, NULL);
  g_autofree char *row = sc_report_to_csv_row (report, NULL);
  g_auto (GStrv) names = g_strsplit (header, ",", -1);
  g_auto (GStrv) cells = g_strsplit (row, ",", (int) g_strv_length (names));
  for (guint i = 0; cells[i] != NULL; i++)
    if (g_str_equal (names[i], name))
      return g_strdup (cells[i]);
  return NULL;
}

static void
test_csv_cells_stand_under_their_names (void) {
  g_autoptr (ScReport) report = solve ("compare far-field=2");
  const struct {
    const char *name;
    double value;
  } cases[] = { { "k", 8 },
                { "dense.residual", report->dense.residual },
                { "probes.1.re", creal (report->probes->values[1]) },
                { "far_field.1.im", cimag (report->far_field->values[1]) } };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *cell = dup_cell (report, cases[i].name);
    check_equal (g_ascii_strtod (cell, NULL), cases[i].value, "%s", cases[i].name);
  }
  g_autofree char *undefined = dup_cell (report, "probes.0.im");
  g_assert_cmpstr (undefined, ==, "");
}

static void
test_one_header_serves_every_placement (void) {
  g_autoptr (ScReport) compressed = solve ("compare condition");
  g_autoptr (ScReport) dense = solve ("compare condition placement=none");
  g_autofree char *first = sc_report_to_csv_header (compressed, NULL);
  g_autofree char *second = sc_report_to_csv_header (dense, NULL);
  g_assert_cmpstr (first, ==, second);
}

static void
test_csv_text_is_quoted_and_inert (void) {
  g_autoptr (ScReport) report = solve ("placement=none");
  g_ptr_array_add (report->warnings, g_strdup ("=1+1, \"two\"\nlines"));
  g_autofree char *cell = dup_cell (report, "warnings");
  g_assert_cmpstr (cell, ==, "\"'=1+1, \"\"two\"\" lines\"");
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/formats/report-writer/json-has-what-was-asked-for",
                   test_json_has_what_was_asked_for);
  g_test_add_func ("/formats/report-writer/json-keeps-every-digit", test_json_keeps_every_digit);
  g_test_add_func ("/formats/report-writer/csv-cells-stand-under-their-names",
                   test_csv_cells_stand_under_their_names);
  g_test_add_func ("/formats/report-writer/one-header-serves-every-placement",
                   test_one_header_serves_every_placement);
  g_test_add_func ("/formats/report-writer/csv-text-is-quoted-and-inert",
                   test_csv_text_is_quoted_and_inert);
  return g_test_run ();
}
