/* What a study keeps at one wavenumber: the mesh, and on demand the dense matrix and what follows
 * from it. Getters return borrowed values, computed only if the scene has changed what they depend
 * on, or NULL with an error. The scene that they get must match the level. */
#pragma once

#include "compress/correlation.h"
#include "solve/condition.h"
#include "solve/dense.h"
#include "study/slot.h"

typedef struct {
  char *key;
  ScMesh *mesh;
  ScDense *dense;
  ScSlot right_side, density, errors, correlation, iterated;
  ScCondition condition; /* its value is 0 until it is known */
} ScLevel;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScLevel, sc_unref)

typedef struct {
  double residual, interior_field;
  double complex backscatter;
} ScDenseErrors;

ScLevel *sc_level_new (const ScScene *scene, ScTask *task, GError **error);
gboolean sc_level_matches (const ScLevel *level, const ScScene *scene);

const ScVector *sc_level_get_right_side (ScLevel *level, const ScScene *scene);

/* The dense solution. Once this succeeds, level->dense exists. */
const ScVector *sc_level_get_density (ScLevel *level, const ScScene *scene, ScTask *task,
                                      GError **error);

/* Of the dense solution, which must be current. */
const ScDenseErrors *sc_level_get_errors (ScLevel *level, const ScScene *scene);

const ScCorrelation *sc_level_get_correlation (ScLevel *level, const ScScene *scene, ScTask *task,
                                               GError **error);

/* GMRES on the dense matrix, which must exist, for its iteration count. */
const ScSolution *sc_level_get_iterated (ScLevel *level, const ScScene *scene, int most_iterations,
                                         ScTask *task, GError **error);

/* Of the dense matrix, which must exist. */
const ScCondition *sc_level_get_condition (ScLevel *level, ScTask *task, GError **error);

/* Runs GMRES on a matrix of this level, with the scene's waves and preconditioner. */
ScSolution *sc_level_iterate (ScLevel *level, const ScScene *scene, ScGmres gmres, ScTask *task,
                              GError **error);
