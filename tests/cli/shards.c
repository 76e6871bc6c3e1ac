/* A sweep divided by GNU parallel, as the manual shows it. */
#include "cli/run.h"
#include "formats/result-reader.h"

#include <json-glib/json-glib.h>

/* By their place in the sweep, without the timings. */
static char *
dup_rows (const char *lines, guint points) {
  g_auto (GStrv) rows = g_new0 (char *, points + 1), given = g_strsplit (lines, "\n", -1);
  check_equal (count_in (lines, '\n'), points, "rows");
  for (char **line = given; *line != NULL && **line != '\0'; line++) {
    g_autoptr (JsonNode) root = json_from_string (*line, NULL);
    gint64 point = json_object_get_int_member (json_node_get_object (root), "point");
    json_object_remove_member (json_node_get_object (root), "seconds");
    if (check_between (point, 1, points, "%s", *line) && rows[point - 1] == NULL)
      rows[point - 1] = json_to_string (root, FALSE);
  }
  check_equal (g_strv_length (rows), points, "different points");
  return g_strjoinv ("\n", rows);
}

static void
test_shards_make_the_whole (void) {
  static const struct {
    const char *sweep;
    guint points;
  } cases[] = { { "circle --placement recompress --k 4:4:40", 10 },
                { "ellipse --k 12,6 --direction 0,40 --xi auto,5% --compare", 8 } };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *plain = g_strdup_printf ("sweep %s --json", cases[i].sweep);
    g_autofree char *divided =
        g_strdup_printf ("parallel --will-cite scatterscope-cli %s --shard {}/3 ::: 1 2 3", plain);
    g_auto (Run) whole = run_cli (plain, 0), shards = run_script (divided, 0);
    g_autofree char *expected = dup_rows (whole.out, cases[i].points);
    g_autofree char *rows = dup_rows (shards.out, cases[i].points);
    g_assert_cmpstr (rows, ==, expected);
    g_assert_null (strstr (shards.err, "no points"));
  }
}

static void
test_joined_tables_open_as_one_run (void) {
  g_auto (Run) run = run_script ("parallel --will-cite scatterscope-cli sweep circle --k 8,4,12 "
                                 "--shard {}/4 ::: 1 2 3 4 >joined.csv 2>&1; cat joined.csv",
                                 0);
  check_contains (run.out, "shard 4/4 has no points");
  g_autofree char *path = g_build_filename (test_get_folder (), "joined.csv", NULL);
  g_autoptr (ScResults) results = sc_results_load ((const char *[]){ path, NULL }, NULL, NULL);
  check_equal (results->warnings->len, 0, "warnings");
  check_equal (results->runs->len, 1, "runs");
  const ScSavedRun *saved = results->runs->pdata[0];
  check_equal (saved->reports->len, 3, "points");
  for (guint i = 0; i < saved->reports->len; i++) {
    const ScReport *report = saved->reports->pdata[i];
    check_equal (report->scene->settings.k, 4 * (i + 1), "point %u", i);
    check_equal (report->k1, 8, "point %u", i);
  }
}

static void
test_bad_shards (void) {
  static const char *const shards[] = { "0/2", "3/2", "1", "1/0", "a/b", "1/2/3", "1/9999999" };
  for (size_t i = 0; i < G_N_ELEMENTS (shards); i++) {
    g_autofree char *arguments = g_strconcat ("sweep circle --k 4,8 --shard ", shards[i], NULL);
    g_auto (Run) run = run_cli (arguments, 2);
    check_contains (run.err, "I from 1 to N");
  }
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/cli/shards/shards-make-the-whole", test_shards_make_the_whole);
  g_test_add_func ("/cli/shards/joined-tables-open-as-one-run", test_joined_tables_open_as_one_run);
  g_test_add_func ("/cli/shards/bad-shards", test_bad_shards);
  return g_test_run ();
}
