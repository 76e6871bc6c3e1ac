/* Sorts the points of result files into runs. */
#include "formats/result-reader.h"

#include "formats/result-origin.h"
#include "formats/result-points.h"
#include "study/sweep-name.h"

#include <stdio.h>

#define SNIFFED_BYTES 16384

static double
get_value (const ScResultPoint *point, ScSweepAxis axis) {
  return sc_sweep_get_value (point->report->scene, axis);
}

/* An array of arrays of points, in the order in which their keys first appear. */
static GPtrArray *
group (const GPtrArray *points, char *(*dup_key) (const ScResultPoint *, int), int axis) {
  GPtrArray *groups = g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref);
  g_autoptr (GHashTable) known = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (guint i = 0; i < points->len; i++) {
    g_autofree char *key = dup_key (points->pdata[i], axis);
    GPtrArray *members = g_hash_table_lookup (known, key);
    if (members == NULL) {
      members = g_ptr_array_new ();
      g_ptr_array_add (groups, members);
      g_hash_table_insert (known, g_steal_pointer (&key), members);
    }
    g_ptr_array_add (members, points->pdata[i]);
  }
  return groups;
}

static char *
dup_family (const ScResultPoint *point, int axis) {
  return g_strdup (point->family);
}

static char *
dup_place (const ScResultPoint *point, int axis) {
  return g_strdup_printf ("%a", point->place);
}

static char *
dup_value (const ScResultPoint *point, int axis) {
  return g_strdup_printf ("%a", get_value (point, axis));
}

static char *
dup_other_values (const ScResultPoint *point, int axis) {
  GString *key = g_string_new (NULL);
  g_string_printf (key, "%d", point->report->scene->settings.placement);
  for (int other = 0; other < SC_N_SWEEP_AXES; other++)
    g_string_append_printf (key, " %a", other != axis ? get_value (point, other) : 0);
  return g_string_free (key, FALSE);
}

static guint
count_distinct (const GPtrArray *points, char *(*dup_key) (const ScResultPoint *, int), int axis) {
  g_autoptr (GPtrArray) groups = group (points, dup_key, axis);
  return groups->len;
}

static int
compare_along (gconstpointer a, gconstpointer b, gpointer axis) {
  double first = sc_sweep_get_value ((*(ScReport *const *) a)->scene, *(ScSweepAxis *) axis),
         second = sc_sweep_get_value ((*(ScReport *const *) b)->scene, *(ScSweepAxis *) axis);
  return (first > second) - (first < second);
}

static int
compare_places (gconstpointer a, gconstpointer b) {
  double first = (*(ScResultPoint *const *) a)->place,
         second = (*(ScResultPoint *const *) b)->place;
  return (first > second) - (first < second);
}

static void
free_run (gpointer data) {
  ScSavedRun *run = data;
  g_free (run->name);
  g_free (run->missing);
  g_ptr_array_unref (run->reports);
  g_free (run);
}

/* Of a point that was solved twice, the later row counts. */
static void
add_run (ScResults *results, GPtrArray *firsts, const GPtrArray *points, ScSweepAxis axis) {
  ScResultPoint *first = points->pdata[0];
  ScSavedRun *run = g_new (ScSavedRun, 1);
  *run = (ScSavedRun){ sc_sweep_dup_name (first->label, first->report->scene, axis), axis,
                       g_ptr_array_new_with_free_func (sc_unref), NULL };
  g_autoptr (GPtrArray) places = group (points, dup_value, axis);
  for (guint i = 0; i < places->len; i++) {
    const GPtrArray *rows = places->pdata[i];
    const ScResultPoint *point = rows->pdata[rows->len - 1];
    g_ptr_array_add (run->reports, sc_ref (point->report));
    if (run->missing == NULL)
      run->missing = g_strdup (point->missing);
  }
  g_ptr_array_sort_with_data (run->reports, compare_along, &axis);
  g_ptr_array_add (results->runs, run);
  g_ptr_array_add (firsts, first);
}

static void
add_family (ScResults *results, GPtrArray *firsts, GPtrArray *points) {
  g_ptr_array_sort (points, compare_places);
  const ScResultPoint *first = points->pdata[0];
  ScSweepAxis longest = SC_SWEEP_K;
  guint length = 0;
  for (int axis = 0; axis < SC_N_SWEEP_AXES; axis++) {
    guint own = count_distinct (points, dup_value, axis);
    longest = own > length ? (ScSweepAxis) axis : longest;
    length = MAX (length, own);
  }
  /* Without settings, ξ and T are those that were used, and these can follow k. */
  if (first->settings == NULL && length == points->len) {
    add_run (results, firsts, points, longest);
    return;
  }
  g_autoptr (GPtrArray) runs = group (points, dup_other_values, longest);
  for (guint i = 0; i < runs->len; i++)
    add_run (results, firsts, runs->pdata[i], longest);
  guint present = count_distinct (points, dup_place, 0);
  if (!isnan (first->place) && present < first->total)
    g_ptr_array_add (results->warnings,
                     g_strdup_printf (_ ("%s: only %u of the sweep’s %.0f points are here."),
                                      first->label, present, first->total));
}

/* Runs that would have one name get the settings in which they differ. */
static void
tell_apart (GPtrArray *runs, const GPtrArray *firsts) {
  g_autofree char **names = g_new0 (char *, runs->len);
  for (guint i = 0; i < runs->len; i++) {
    const ScSavedRun *run = runs->pdata[i];
    g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
    for (guint j = 0; j < runs->len; j++) {
      const char *settings = ((const ScResultPoint *) firsts->pdata[j])->settings;
      if (settings != NULL && g_str_equal (run->name, ((ScSavedRun *) runs->pdata[j])->name))
        g_strv_builder_add (builder, settings);
    }
    g_auto (GStrv) others = g_strv_builder_end (builder);
    const char *own = ((const ScResultPoint *) firsts->pdata[i])->settings;
    g_autofree char *words =
        sc_origin_dup_distinct_settings (own != NULL ? own : "", others, run->axis);
    names[i] = g_strconcat (run->name, *words != '\0' ? ", " : "", words, NULL);
  }
  for (guint i = 0; i < runs->len; i++) {
    ScSavedRun *run = runs->pdata[i];
    g_free (run->name);
    run->name = names[i];
  }
}

static void
clear_results (gpointer data) {
  ScResults *results = data;
  g_ptr_array_unref (results->runs);
  g_ptr_array_unref (results->warnings);
}

ScResults *
sc_results_load (const char *const *paths, const ScScene *open, GError **error) {
  g_auto (ScResultPoints) points;
  sc_result_points_init (&points, open);
  for (; *paths != NULL; paths++)
    if (!sc_result_points_add_file (&points, *paths, error))
      return NULL;
  if (points.points->len == 0) {
    sc_fail (error, SC_ERROR_INPUT, "%s",
             points.warnings->len > 0 ? (char *) points.warnings->pdata[0]
                                      : _ ("No file was chosen."));
    return NULL;
  }
  g_autoptr (ScResults) results = sc_shared_new (sizeof (ScResults), clear_results);
  *results =
      (ScResults){ g_ptr_array_new_with_free_func (free_run), g_ptr_array_ref (points.warnings) };
  g_autoptr (GPtrArray) families = group (points.points, dup_family, 0);
  g_autoptr (GPtrArray) firsts = g_ptr_array_new ();
  for (guint i = 0; i < families->len; i++)
    add_family (results, firsts, families->pdata[i]);
  if (results->runs->len > SC_RESULTS_MOST_RUNS) {
    g_ptr_array_add (
        results->warnings,
        g_strdup_printf (_ ("The results make %u runs; only the first %d were opened."),
                         results->runs->len, SC_RESULTS_MOST_RUNS));
    g_ptr_array_set_size (results->runs, SC_RESULTS_MOST_RUNS);
  }
  tell_apart (results->runs, firsts);
  return g_steal_pointer (&results);
}

/* Dropping zero bytes makes UTF-16 searchable. */
gboolean
sc_results_is_file (const char *path) {
  FILE *file = g_file_test (path, G_FILE_TEST_IS_REGULAR) ? fopen (path, "rbe") : NULL;
  if (file == NULL)
    return FALSE;
  char start[SNIFFED_BYTES + 1] = { 0 };
  size_t count = fread (start, 1, SNIFFED_BYTES, file), kept = 0;
  fclose (file);
  for (size_t i = 0; i < count; i++)
    if (start[i] != '\0')
      start[kept++] = start[i];
  start[kept] = '\0';
  return strcasestr (start, "nonzero_fraction") != NULL && strstr (start, "\"obstacles\"") == NULL;
}
