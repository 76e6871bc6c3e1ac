/* One study and one table of results, so that experiments share their solves. */
#include "paper.h"

static ScStudy *study;
static GHashTable *results;

static ScStudy *
get_study (void) {
  if (study == NULL)
    study = sc_study_new ();
  return study;
}

const ScResult *
paper_solve (const ScScene *given) {
  /* Tiles give whole strips of rows one window, and so keep a little more than the paper does. */
  g_autoptr (ScScene) scene = test_scene_change (given, "storage=runs");
  if (results == NULL)
    results = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, sc_unref);
  g_autofree char *key = sc_scene_dup_key (scene, SC_STAGE_REPORT);
  ScResult *result = g_hash_table_lookup (results, key);
  if (result == NULL) {
    result = test_solve (get_study (), scene);
    check_equal (result->report->converged, TRUE, "%s, k = %g", scene->title, scene->settings.k);
    g_hash_table_insert (results, g_steal_pointer (&key), result);
  }
  return result;
}

const ScResult *
paper_solve_example (const char *example, const char *format, ...) {
  va_list arguments;
  va_start (arguments, format);
  g_autofree char *options = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_autoptr (ScScene) scene = test_scene_load (example, "%s", options);
  return paper_solve (scene);
}

double
paper_count_unknowns (const char *example, int k) {
  g_autoptr (ScScene) scene = test_scene_load (example, "k=%d", k);
  return sc_mesh_count (scene);
}

const ScResult *
paper_solve_dense (const char *example, int k) {
  double unknowns = paper_count_unknowns (example, k);
  if (unknowns > paper_limits.dense)
    return NULL;
  gboolean conditioned = unknowns <= paper_limits.conditioned;
  return paper_solve_example (example, "k=%d placement=none %s", k,
                              conditioned ? "condition preconditioner=none" : "solver=direct");
}

static ScScene *
load_recompressed (const char *example, int k) {
  return test_scene_load (example, "k=%d placement=recompress k1=%d storage=runs", k,
                          PAPER_FIRST_K);
}

const ScResult *
paper_solve_recompressed (const char *example, int k) {
  g_autoptr (ScScene) scene = load_recompressed (example, k);
  return sc_mesh_count (scene) <= paper_limits.compressed ? paper_solve (scene) : NULL;
}

typedef struct {
  ScTask *task;
  double nonzeros;
} Prediction;

static void
stop_at_windows (const ScResult *early, gpointer data) {
  Prediction *prediction = data;
  prediction->nonzeros = sc_pattern_get_fraction (early->windows->pattern);
  sc_task_cancel (prediction->task);
}

double
paper_predict_nonzeros (const char *example, int k) {
  g_autoptr (ScScene) scene = load_recompressed (example, k);
  g_autoptr (ScTask) task = sc_task_new ();
  g_autoptr (GError) error = NULL;
  Prediction prediction = { task, NAN };
  sc_unref (sc_study_solve (get_study (), scene, stop_at_windows, &prediction, task, &error));
  check_error (error, SC_ERROR_CANCELLED, "");
  return prediction.nonzeros;
}

ScScene *
paper_load_lit_from_left (const char *example, const char *options) {
  ScScene *scene = test_scene_load (example, "%s", options);
  g_array_set_size (scene->waves, 1);
  *sc_scene_get_wave (scene, 0) = (ScWave){ .type = SC_WAVE_PLANE, .amplitude = 1 };
  return scene;
}

void
paper_forget_matrices (void) {
  g_clear_pointer (&study, sc_unref);
}

void
paper_forget_all (void) {
  paper_forget_matrices ();
  g_clear_pointer (&results, g_hash_table_unref);
}
