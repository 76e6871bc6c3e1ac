#include "study/level.h"

#include "bem/measures.h"
#include "study/backscatter.h"

static void
clear_level (gpointer data) {
  ScLevel *level = data;
  g_free (level->key);
  sc_unref (level->mesh);
  sc_unref (level->dense);
  sc_slot_clear (&level->right_side);
  sc_slot_clear (&level->density);
  sc_slot_clear (&level->correlation);
  sc_slot_clear (&level->errors);
  sc_slot_clear (&level->iterated);
}

ScLevel *
sc_level_new (const ScScene *scene, ScTask *task, GError **error) {
  g_autoptr (ScLevel) level = sc_shared_new (sizeof (ScLevel), clear_level);
  level->key = sc_scene_dup_key (scene, SC_STAGE_MESH);
  level->mesh = sc_mesh_new (scene, task, error);
  return level->mesh != NULL ? g_steal_pointer (&level) : NULL;
}

gboolean
sc_level_matches (const ScLevel *level, const ScScene *scene) {
  g_autofree char *key = sc_scene_dup_key (scene, SC_STAGE_MESH);
  return level != NULL && g_str_equal (level->key, key);
}

/* The key of something that depends on the waves and on one more number. */
static char *
dup_key_with (const ScScene *scene, double number) {
  g_autofree char *waves = sc_scene_dup_key (scene, SC_STAGE_WAVES);
  return g_strdup_printf ("%s %a", waves, number);
}

const ScVector *
sc_level_get_right_side (ScLevel *level, const ScScene *scene) {
  if (!sc_slot_is_current (&level->right_side, sc_scene_dup_key (scene, SC_STAGE_WAVES)))
    level->right_side.value = sc_entries_new_right_side (level->mesh, scene);
  return level->right_side.value;
}

const ScVector *
sc_level_get_density (ScLevel *level, const ScScene *scene, ScTask *task, GError **error) {
  if (level->dense == NULL)
    level->dense = sc_dense_new (level->mesh, task, error);
  if (level->dense == NULL)
    return NULL;
  if (!sc_slot_is_current (&level->density, sc_scene_dup_key (scene, SC_STAGE_WAVES))) {
    sc_task_begin (task, SC_PHASE_SOLVE, 0);
    ScVector *density = sc_vector_copy (sc_level_get_right_side (level, scene));
    sc_lu_solve (level->dense->lu, FALSE, density->values);
    level->density.value = density;
  }
  return level->density.value;
}

const ScDenseErrors *
sc_level_get_errors (ScLevel *level, const ScScene *scene) {
  if (!sc_slot_is_current (&level->errors, sc_scene_dup_key (scene, SC_STAGE_WAVES))) {
    g_autoptr (ScField) field = sc_field_new (level->mesh, level->density.value);
    ScDenseErrors *errors = level->errors.value = sc_shared_new (sizeof (ScDenseErrors), NULL);
    errors->residual = sc_measures_residual (scene, level->mesh, field);
    errors->interior_field = sc_measures_interior_field (scene, field);
    errors->backscatter = sc_backscatter_evaluate (scene, field);
  }
  return level->errors.value;
}

const ScCorrelation *
sc_level_get_correlation (ScLevel *level, const ScScene *scene, ScTask *task, GError **error) {
  double T = sc_settings_get_width (&scene->settings);
  const ScVector *density = sc_level_get_density (level, scene, task, error);
  if (density == NULL)
    return NULL;
  if (!sc_slot_is_current (&level->correlation, dup_key_with (scene, T)))
    level->correlation.value =
        sc_correlation_new (level->mesh, level->dense->matrix, density, T, task, error);
  return level->correlation.value;
}

ScSolution *
sc_level_iterate (ScLevel *level, const ScScene *scene, ScGmres gmres, ScTask *task,
                  GError **error) {
  sc_task_begin (task, gmres.phase, 0);
  g_autoptr (ScBand) band = NULL;
  if (scene->settings.preconditioner == SC_PRECONDITIONER_BAND) {
    gmres.band = band = sc_band_new (level->mesh, gmres.matrix, task, error);
    if (band == NULL)
      return NULL;
  }
  return sc_gmres_solve (&gmres, sc_level_get_right_side (level, scene), task, error);
}

const ScSolution *
sc_level_get_iterated (ScLevel *level, const ScScene *scene, int most_iterations, ScTask *task,
                       GError **error) {
  double variant = 2.0 * most_iterations + scene->settings.preconditioner;
  ScGmres gmres = { .matrix = level->dense->matrix,
                    .tolerance = SC_GMRES_TOLERANCE,
                    .most_iterations = most_iterations,
                    .phase = SC_PHASE_COMPARISON };
  if (!sc_slot_is_current (&level->iterated, dup_key_with (scene, variant)))
    level->iterated.value = sc_level_iterate (level, scene, gmres, task, error);
  return level->iterated.value;
}

const ScCondition *
sc_level_get_condition (ScLevel *level, ScTask *task, GError **error) {
  ScGmres gmres = { .matrix = level->dense->matrix };
  ScCondition condition = level->condition;
  if (condition.value == 0 &&
      !sc_condition_compute (&gmres, level->dense->lu, &condition, task, error))
    return NULL;
  level->condition = condition;
  return &level->condition;
}
