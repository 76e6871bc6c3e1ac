/* Progress, timing and cancellation of one computation. The computing side calls begin, step and
 * check, all of which accept a NULL task; any other thread may poll or cancel. */
#pragma once

#include "base/error.h"
#include "base/shared.h"

typedef enum {
  SC_PHASE_MESH,
  SC_PHASE_ASSEMBLY,
  SC_PHASE_FACTORIZATION,
  SC_PHASE_CORRELATION,
  SC_PHASE_WINDOWS,
  SC_PHASE_COMPRESSION,
  SC_PHASE_SOLVE,
  SC_PHASE_ERRORS,
  SC_PHASE_COMPARISON,
  SC_PHASE_CONDITION,
  SC_PHASE_FIELD,
  SC_N_PHASES
} ScPhase;

typedef struct ScTask ScTask;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScTask, sc_unref)

ScTask *sc_task_new (void);
void sc_task_cancel (ScTask *task);

/* Enters a phase of `steps` steps. */
void sc_task_begin (ScTask *task, ScPhase phase, int steps);

/* Counts one step; safe inside parallel loops. FALSE means: skip the remaining work. */
gboolean sc_task_step (ScTask *task);

/* For work without a known number of steps. */
void sc_task_set_fraction (ScTask *task, double fraction);

/* FALSE, with SC_ERROR_CANCELLED, once the task is cancelled. */
gboolean sc_task_check (ScTask *task, GError **error);

ScPhase sc_task_get_phase (ScTask *task);
double sc_task_get_fraction (ScTask *task);

/* Hands over the seconds spent in each phase since the last call, and stops the clock. */
void sc_task_take_seconds (ScTask *task, double seconds[SC_N_PHASES]);

/* The phase's key in reports, and its translated name. */
const char *sc_phase_get_key (ScPhase phase);
const char *sc_phase_get_label (ScPhase phase);

/* Seconds on the monotonic clock. */
double sc_now (void);
