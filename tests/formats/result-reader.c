#include "formats/result-reader.h"
#include "formats/report-writer.h"
#include "formats/scene-reader.h"
#include "support/support.h"

#define HEADER "k,nonzero_fraction,residual,stored_bytes,converged,format\n"

/* These were written when format 1 was new. Never write them again. */
static const char *
get_fixture (const char *ending) {
  g_autofree char *name = g_strconcat ("format-1-results", ending, NULL);
  return g_test_get_filename (G_TEST_DIST, "fixtures", name, NULL);
}

static ScResults *
load_text (const char *text, const ScScene *open, GError **error) {
  g_autofree char *path = test_write_file ("results.csv", text, -1);
  return sc_results_load ((const char *[]){ path, NULL }, open, error);
}

static const ScSavedRun *
get_run (const ScResults *results, guint run) {
  return results->runs->pdata[run];
}

static const ScReport *
get_report (const ScResults *results, guint run, guint index) {
  return get_run (results, run)->reports->pdata[index];
}

static void
test_format_1_always_opens (void) {
  const char *paths[] = { get_fixture (".csv"), get_fixture (".jsonl"), NULL };
  g_autoptr (ScResults) results = sc_results_load (paths, NULL, NULL);
  check_equal (results->warnings->len, 0, "warnings");
  check_equal (results->runs->len, 3, "two thresholds, and the directions");
  for (guint run = 0; run < 3; run++) {
    check_equal (get_run (results, run)->axis, run < 2 ? SC_SWEEP_K : SC_SWEEP_DIRECTION, "%u",
                 run);
    check_equal (get_run (results, run)->reports->len, 3, "run %u", run);
    check_contains (get_run (results, run)->name, "Wedge and disc");
    g_assert_cmpstr (get_run (results, run)->missing, ==, NULL);
  }
  const ScReport *row = get_report (results, 1, 1), *line = get_report (results, 2, 0);
  check_contains (get_run (results, 1)->name, "4%");
  check_equal (row->scene->settings.k, 12.5, "k");
  check_equal (row->scene->settings.k1, 8, "k1");
  check_equal (row->scene->obstacles->len, 2, "the scene beside it");
  check_equal (row->nonzero_fraction, 0.9164382488840159, "CSV");
  check_equal (cimag (row->dense.backscatter), 0.23117265259239966, "CSV");
  check_equal (sc_sweep_get_value (line->scene, SC_SWEEP_DIRECTION), -30, "JSON");
  check_equal (cimag (line->backscatter), -0.0069441336591431575, "JSON");
  check_equal (line->seconds[SC_PHASE_ASSEMBLY], 0.006859, "JSON");
  g_assert_true (isnan (line->density_error));
  g_assert_true (sc_results_is_file (paths[0]) && sc_results_is_file (paths[1]));
  g_assert_false (sc_results_is_file (get_fixture (".scene.json")));
}

static char *
dup_row (const ScScene *loaded, const char *name, const char *options, gboolean json) {
  g_autoptr (ScScene) scene = test_scene_change (loaded, "%s", options);
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  g_autofree char *digest = sc_origin_dup_digest (loaded);
  ScOrigin origin = { name, loaded, digest, "k", 1, 1 };
  g_autofree char *header = sc_report_to_csv_header (result->report, &origin);
  g_autofree char *row =
      (json ? sc_report_to_json_row : sc_report_to_csv_row) (result->report, &origin);
  return g_strconcat (json ? "" : header, "\n", row, "\n", NULL);
}

static void
test_a_row_repeats_its_solve (void) {
  static const char *const options[] = {
    "k=5 ppw=6 xi=auto target-error=3% direction=-17.25 window=block",
    "k=7 placement=visibility degree=0",
    "k=24 boundary=hard xi=0.01",
    "k=7 placement=visibility T=0.02 formulation=combined",
    "k=6 boundary=hard storage=tiles placement=recompress k1=2 preconditioner=none",
  };
  g_autoptr (ScScene) loaded = sc_scene_load_example ("ellipse");
  for (size_t i = 0; i < G_N_ELEMENTS (options); i++) {
    g_autofree char *text = dup_row (loaded, "ellipse", options[i], i % 2 == 1);
    g_autoptr (ScResults) results = load_text (text, NULL, NULL);
    const ScReport *read = get_report (results, 0, 0);
    g_autoptr (ScResult) again = test_solve (NULL, read->scene);
    check_equal (again->report->residual, read->residual, "%s", options[i]);
    check_equal (creal (again->report->backscatter), creal (read->backscatter), "%s", options[i]);
  }
}

static void
test_only_the_same_scene_will_do (void) {
  g_autoptr (ScScene) scene = test_scene_new (UNIT_CIRCLE, PLANE_WAVE, "k=2");
  g_autofree char *text = dup_row (scene, "/cluster/=my, \"disc\".json", "k=3", FALSE);
  g_free (test_write_file (
      "=my, \"disc\".json",
      "{\"format\": 1, \"k\": 2, \"waves\": [], \"obstacles\": [" UNIT_CIRCLE "]}", -1));
  g_autoptr (ScResults) changed = load_text (text, NULL, NULL),
                        open = load_text (text, scene, NULL);
  check_contains (get_run (changed, 0)->missing, "=my, \"disc\".json” is missing, or has changed");
  check_equal (get_report (changed, 0, 0)->scene->settings.k, 3, "it is plotted all the same");
  g_assert_cmpstr (get_run (open, 0)->missing, ==, NULL);

  g_free (test_write_file ("=my, \"disc\".json",
                           "{\"waves\": [" PLANE_WAVE "], \"obstacles\": [" UNIT_CIRCLE
                           "], \"format\": 1, \"k\": 9}",
                           -1));
  g_autoptr (ScResults) beside = load_text (text, NULL, NULL);
  g_assert_cmpstr (get_run (beside, 0)->missing, ==, NULL);
}

static void
test_runs_of_one_name_are_told_apart (void) {
  g_autoptr (ScScene) loaded = sc_scene_load_example ("kite");
  g_autofree char *first = dup_row (loaded, "kite", "k=2 ppw=9", FALSE);
  g_autofree char *second = dup_row (loaded, "kite", "k=2 ppw=11", TRUE);
  g_autofree char *text = g_strconcat (first, second, first, NULL);
  g_autoptr (ScResults) results = load_text (text, NULL, NULL);
  check_equal (results->runs->len, 2, "runs");
  check_equal (get_run (results, 0)->reports->len, 1, "a row that came twice");
  g_assert_true (g_str_has_suffix (get_run (results, 1)->name, ", ppw=11"));
}

static void
test_as_spreadsheets_save_them (void) {
  static const char *const texts[] = {
    HEADER "1.125,0.467,0.002,1234567,false,1\n",
    "\uFEFFsep=;\r\nk;nonzero_fraction;residual;stored_bytes;converged\r\n1,125;0,467;2,00E-03;1."
    "234.567;FALSCH\r\n;;;;\r\n",
    "My sweep,,\n\n\"K\",\"Nonzero_Fraction\",residual,stored_bytes,converged\n\"1,125\",\"46,7 "
    "%\",\"0,002\",1\u00A0234\u00A0567,FALSE",
    "note\tconverged\tstored_bytes\tresidual\tnonzero_fraction\tk\r\"two\nlines\"\t0\t1,234,"
    "567\t2E-03\t46.7%\t1.125\r",
    "\uFEFF" HEADER "scatterscope-cli: warning: a, b\n\uFEFF" HEADER
    "1.125,0.467,0.002,1234567,false,1\n",
    "{\n  \"k\": 1.125, \"nonzero_fraction\": 0.467,\n  \"residual\": 2e-3, \"stored_bytes\": "
    "1234567, \"converged\": false\n}\n",
  };
  for (size_t i = 0; i < G_N_ELEMENTS (texts); i++) {
    g_autoptr (ScResults) results = load_text (texts[i], NULL, NULL);
    if (!check_equal (results != NULL ? results->warnings->len : NAN, 0, "%s", texts[i]))
      continue;
    const ScReport *report = get_report (results, 0, 0);
    check_equal (report->scene->settings.k, 1.125, "%s", texts[i]);
    check_below (fabs (report->nonzero_fraction - 0.467), 1e-15, "%s", texts[i]);
    check_equal (report->residual, 0.002, "%s", texts[i]);
    check_equal (report->stored_bytes, 1234567, "%s", texts[i]);
    check_equal (report->converged, FALSE, "%s", texts[i]);
    check_contains (get_run (results, 0)->missing, "do not say");
  }
}

/* No cut, wherever it falls, gives a wrong number. */
static void
test_a_cut_off_file_keeps_its_whole_rows (void) {
  static const char *const endings[] = { ".csv", ".jsonl" };
  for (size_t e = 0; e < G_N_ELEMENTS (endings); e++) {
    g_autofree char *text = NULL;
    gsize length = 0;
    g_assert_true (g_file_get_contents (get_fixture (endings[e]), &text, &length, NULL));
    for (gsize cut = 5; cut < 440; cut += 29) {
      g_autofree char *start = g_strndup (text, length - cut);
      g_autoptr (ScResults) results = load_text (start, NULL, NULL);
      check_equal (results->warnings->len, 2, "%s less %zu", endings[e], cut);
      check_contains (results->warnings->pdata[0], e == 0 ? "line 7" : "line 3");
      check_contains (results->warnings->pdata[1], e == 0 ? "only 5 of" : "only 2 of");
    }
  }
}

static void
test_refusals_name_the_place (void) {
  static const char *const cases[][2] = {
    { "", "results.csv: there are no rows" },
    { "x,y\n1,2\n", "k and nonzero_fraction" },
    { HEADER "8,1,0.1,5,true,1\r\n\r\n9,1,about 2,5,true,1\n", "line 4: residual: “about 2”" },
    { HEADER "8,1,new,5,true,2\n", "format 2" },
    { HEADER "-8,1,0.1,5,true,1\n", "not above 0" },
    { HEADER "8,1,1e999,5,true,1\n", "residual" },
    { HEADER "8,1,0.1,5,perhaps,1\n", "“perhaps”" },
    { "k;nonzero_fraction\n1,024;1\n", "k: “1,024”" },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;
    g_assert_null (load_text (cases[i][0], NULL, &error));
    check_error (error, SC_ERROR_INPUT, cases[i][1]);
  }
}

static void
test_a_partly_compared_sweep_reads_back (void) {
  static const char *const options[] = { "k=4 compare", NULL, "k=8" };
  g_autoptr (ScScene) loaded = sc_scene_load_example ("kite");
  g_autoptr (GPtrArray) reports = g_ptr_array_new_with_free_func (sc_unref);
  for (int i = 0; i < 3; i++) {
    g_autoptr (ScScene) scene =
        options[i] != NULL ? test_scene_change (loaded, "%s", options[i]) : NULL;
    g_autoptr (ScResult) result = scene != NULL ? test_solve (NULL, scene) : NULL;
    g_ptr_array_add (reports, result != NULL ? sc_ref (result->report) : NULL);
  }
  g_autofree char *digest = sc_origin_dup_digest (loaded);
  g_autofree char *text =
      sc_reports_to_csv (reports, (ScOrigin){ "kite", loaded, digest, "k", 0, 3 });
  g_autoptr (ScResults) results = load_text (text, NULL, NULL);
  check_equal (results->runs->len, 1, "runs");
  for (guint i = 0; i < 2; i++)
    check_equal (get_report (results, 0, i)->residual,
                 ((ScReport *) reports->pdata[2 * i])->residual, "row %u", i);
  check_equal (get_report (results, 0, 0)->dense.residual,
               ((ScReport *) reports->pdata[0])->dense.residual, "compared");
  g_assert_true (isnan (get_report (results, 0, 1)->dense.residual));
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/formats/result-reader/format-1-always-opens", test_format_1_always_opens);
  g_test_add_func ("/formats/result-reader/a-row-repeats-its-solve", test_a_row_repeats_its_solve);
  g_test_add_func ("/formats/result-reader/only-the-same-scene-will-do",
                   test_only_the_same_scene_will_do);
  g_test_add_func ("/formats/result-reader/runs-of-one-name-are-told-apart",
                   test_runs_of_one_name_are_told_apart);
  g_test_add_func ("/formats/result-reader/as-spreadsheets-save-them",
                   test_as_spreadsheets_save_them);
  g_test_add_func ("/formats/result-reader/a-cut-off-file-keeps-its-whole-rows",
                   test_a_cut_off_file_keeps_its_whole_rows);
  g_test_add_func ("/formats/result-reader/refusals-name-the-place", test_refusals_name_the_place);
  g_test_add_func ("/formats/result-reader/a-partly-compared-sweep-reads-back",
                   test_a_partly_compared_sweep_reads_back);
  return g_test_run ();
}
