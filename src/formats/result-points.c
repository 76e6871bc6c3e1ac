#include "formats/result-points.h"

#include "compress/matrix.h"
#include "formats/result-origin.h"
#include "formats/result-rows.h"
#include "formats/text-file.h"
#include "study/sweep.h"

#define MOST_BYTES 200000000
#define AT(member) offsetof (ScReport, member)

/* Numbers that go into the report as they are. The first two columns mark a file as results. */
static const struct {
  const char *name;
  size_t offset;
} plain[] = {
  { "nonzero_fraction", AT (nonzero_fraction) },
  { "k1", AT (k1) },
  { "xi", AT (xi) },
  { "T", AT (T) },
  { "unknowns", AT (unknowns) },
  { "stored_bytes", AT (stored_bytes) },
  { "iterations", AT (iterations) },
  { "residual", AT (residual) },
  { "interior_field", AT (interior_field) },
  { "density_error", AT (density_error) },
  { "forward_error", AT (forward_error) },
  { "condition", AT (condition.value) },
  { "backscatter.re", AT (backscatter) },
  { "backscatter.im", AT (backscatter) + sizeof (double) },
  { "dense.residual", AT (dense.residual) },
  { "dense.interior_field", AT (dense.interior_field) },
  { "dense.iterations", AT (dense.iterations) },
  { "dense.condition", AT (dense.condition.value) },
  { "dense.backscatter.re", AT (dense.backscatter) },
  { "dense.backscatter.im", AT (dense.backscatter) + sizeof (double) },
  { "seconds.total", AT (total_seconds) },
};

enum {
  K,
  PLAIN,
  SECONDS = PLAIN + G_N_ELEMENTS (plain),
  DIRECTION = SECONDS + SC_PHASE_FIELD,
  POINT,
  POINTS,
  FORMAT,
  N_NUMBERS,
  CONVERGED = N_NUMBERS,
  PLACEMENT,
  SWEPT,
  SCENE,
  DIGEST,
  SETTINGS,
};

typedef struct {
  ScResultPoints *points;
  const char *path;
  GStrv names;
} File;

static GStrv
dup_names (void) {
  g_autoptr (GStrvBuilder) names = g_strv_builder_new ();
  g_strv_builder_add (names, "k");
  for (size_t i = 0; i < G_N_ELEMENTS (plain); i++)
    g_strv_builder_add (names, plain[i].name);
  for (int phase = 0; phase < SC_PHASE_FIELD; phase++) {
    g_autofree char *name = g_strconcat ("seconds.", sc_phase_get_key (phase), NULL);
    g_strv_builder_add (names, name);
  }
  g_strv_builder_add_many (names, "direction", "point", "points", "format", "converged",
                           "placement", "swept", "scene", "scene_digest", "settings", NULL);
  return g_strv_builder_end (names);
}

static const char *
get_text (const char *const *cells, int column) {
  return cells[column] != NULL ? cells[column] : "";
}

/* A spreadsheet writes these in its own language. */
static gboolean
read_converged (const char *cell, gboolean *converged, GError **error) {
  static const char *const yes[] = { "",     "1",    "true", "yes",       "y",          "t", "wahr",
                                     "waar", "vrai", "vero", "verdadero", "verdadeiro", NULL };
  static const char *const no[] = { "0",      "false",  "no",   "n",     "f",
                                    "falsch", "onwaar", "faux", "falso", NULL };
  g_autofree char *word = g_ascii_strdown (cell, -1);
  *converged = g_strv_contains (yes, word);
  return *converged || g_strv_contains (no, word) ||
         sc_fail (error, SC_ERROR_INPUT, _ ("converged: “%s” is neither “true” nor “false”."),
                  cell);
}

static ScScene *
new_stand_in (void) {
  ScScene *scene = sc_scene_new ();
  ScWave wave = { .type = SC_WAVE_PLANE, .amplitude = 1 };
  g_array_append_val (scene->waves, wave);
  return scene;
}

static ScScene *
new_scene_from_columns (const char *const *cells, const double *numbers) {
  ScScene *scene = new_stand_in ();
  scene->settings.k = numbers[K];
  sc_scene_set (scene, "placement", get_text (cells, PLACEMENT), NULL);
  for (size_t i = 0; i < G_N_ELEMENTS (plain); i++)
    if ((plain[i].offset == AT (xi) || plain[i].offset == AT (T)) && !isnan (numbers[PLAIN + i]))
      sc_settings_set (&scene->settings, sc_setting_find (plain[i].name), numbers[PLAIN + i]);
  if (!isnan (numbers[DIRECTION]))
    sc_scene_set_direction (scene, numbers[DIRECTION], NULL);
  return scene;
}

static const ScScene *
find_scene (const File *file, const char *name, const char *digest) {
  GHashTable *scenes = file->points->scenes;
  if (*digest != '\0' && !g_hash_table_contains (scenes, digest))
    g_hash_table_insert (scenes, g_strdup (digest),
                         sc_origin_find_scene (name, digest, file->path, file->points->open));
  return g_hash_table_lookup (scenes, digest);
}

static ScScene *
new_scene (const File *file, const char *const *cells, const double *numbers,
           ScResultPoint *point) {
  const char *name = get_text (cells, SCENE), *settings = get_text (cells, SETTINGS);
  const ScScene *loaded = find_scene (file, name, get_text (cells, DIGEST));
  g_autoptr (ScScene) stand_in = loaded == NULL ? new_stand_in () : NULL;
  g_autoptr (GError) cause = NULL;
  ScScene *scene = *settings != '\0'
                       ? sc_origin_new_point (loaded != NULL ? loaded : stand_in, settings, &cause)
                       : NULL;
  point->settings = scene != NULL ? g_strdup (settings) : NULL;
  point->label = loaded != NULL && *loaded->title != '\0'
                     ? g_strdup (loaded->title)
                     : g_filename_display_basename (*name != '\0' ? name : file->path);
  if (cause != NULL)
    point->missing =
        g_strdup_printf (_ ("The settings of this point cannot be used. %s"), cause->message);
  else if (scene == NULL || *get_text (cells, DIGEST) == '\0')
    point->missing = g_strdup (_ ("These results do not say how to repeat their solves."));
  else if (loaded == NULL)
    point->missing = g_strdup_printf (
        _ ("The scene “%s” is missing, or has changed since the sweep. Open it or put it beside "
           "the results, then open the results again."),
        name);
  return scene != NULL ? scene : new_scene_from_columns (cells, numbers);
}

static char *
dup_family (const File *file, const char *const *cells, const ScResultPoint *point) {
  if (point->settings == NULL)
    return g_strjoin ("\n", file->path, get_text (cells, DIGEST), NULL);
  g_autofree char *fixed = sc_origin_dup_fixed_settings (point->settings);
  return g_strdup_printf ("%s\n%s\n%.0f\n%s", get_text (cells, DIGEST), get_text (cells, SWEPT),
                          point->total, fixed);
}

static void
fill_report (ScReport *report, const double *numbers) {
  for (size_t i = 0; i < G_N_ELEMENTS (plain); i++)
    G_STRUCT_MEMBER (double, report, plain[i].offset) = numbers[PLAIN + i];
  for (int phase = 0; phase < SC_PHASE_FIELD; phase++)
    report->seconds[phase] = numbers[SECONDS + phase];
  report->dense.stored_bytes = SC_MATRIX_BYTES_PER_ENTRY * report->unknowns * report->unknowns;
  if (!report->converged)
    report->doubt = g_strdup (_ ("GMRES did not converge."));
}

static gboolean
check_numbers (const File *file, const char *const *cells, double *numbers, GError **error) {
  double format = 0;
  if (sc_result_rows_get_numbers (&cells[FORMAT], 1, &format) < 0 && format > SC_RESULT_FORMAT)
    return sc_fail (error, SC_ERROR_INPUT,
                    _ ("these results are of format %g, and this version reads up to format %d."),
                    format, SC_RESULT_FORMAT);
  int bad = sc_result_rows_get_numbers (cells, N_NUMBERS, numbers);
  if (bad >= 0) {
    g_autofree char *shown =
        g_utf8_substring (cells[bad], 0, MIN (g_utf8_strlen (cells[bad], -1), 40));
    return sc_fail (error, SC_ERROR_INPUT, _ ("%s: “%s” is not a number."), file->names[bad],
                    shown);
  }
  return numbers[K] > 0 || sc_fail (error, SC_ERROR_INPUT, _ ("k is missing, or not above 0."));
}

static gboolean
add_point (gpointer data, const char *const *cells, GError **error) {
  const File *file = data;
  double numbers[N_NUMBERS] = { 0 };
  gboolean converged = TRUE;
  if (!check_numbers (file, cells, numbers, error) ||
      !read_converged (get_text (cells, CONVERGED), &converged, error))
    return FALSE;
  ScResultPoint *point = g_new (ScResultPoint, 1);
  *point = (ScResultPoint){ .place = numbers[POINT], .total = numbers[POINTS] };
  g_ptr_array_add (file->points->points, point);
  g_autoptr (ScScene) scene = new_scene (file, cells, numbers, point);
  point->family = dup_family (file, cells, point);
  point->report = sc_report_new (scene);
  point->report->converged = converged;
  fill_report (point->report, numbers);
  file->points->items += scene->obstacles->len + scene->waves->len + scene->probes->len;
  return (file->points->points->len <= SC_SWEEP_MOST_POINTS &&
          file->points->items <= SC_SWEEP_MOST_ITEMS) ||
         sc_fail (error, SC_ERROR_LIMIT, _ ("there are more points than one sweep can have."));
}

gboolean
sc_result_points_add_file (ScResultPoints *points, const char *path, GError **error) {
  g_auto (GStrv) names = dup_names ();
  File file = { points, path, names };
  g_autofree char *name = g_filename_display_basename (path);
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  guint before = points->points->len;
  gboolean guessed = FALSE;
  g_autofree char *text = sc_text_file_read (path, MOST_BYTES, &guessed, error);
  if (text == NULL ||
      !sc_result_rows_read (text, (const char *const *) names, add_point, &file, warnings, error)) {
    g_prefix_error (error, "%s: ", name);
    return FALSE;
  }
  if (points->points->len == before && warnings->len == 0)
    g_ptr_array_add (warnings,
                     g_strdup (_ ("there are no rows with the columns k and "
                                  "nonzero_fraction, which “scatterscope-cli sweep” writes.")));
  for (guint i = 0; i < warnings->len; i++)
    g_ptr_array_add (points->warnings,
                     g_strdup_printf ("%s: %s", name, (char *) warnings->pdata[i]));
  return TRUE;
}

static void
free_point (gpointer data) {
  ScResultPoint *point = data;
  sc_unref (point->report);
  g_free (point->family);
  g_free (point->settings);
  g_free (point->label);
  g_free (point->missing);
  g_free (point);
}

void
sc_result_points_init (ScResultPoints *points, const ScScene *open) {
  *points =
      (ScResultPoints){ g_ptr_array_new_with_free_func (free_point),
                        g_ptr_array_new_with_free_func (g_free), open,
                        g_hash_table_new_full (g_str_hash, g_str_equal, g_free, sc_unref), 0 };
}

void
sc_result_points_clear (ScResultPoints *points) {
  g_ptr_array_unref (points->points);
  g_ptr_array_unref (points->warnings);
  g_hash_table_unref (points->scenes);
}
