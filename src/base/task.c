#include "base/task.h"

#include <stdatomic.h>

#define FRACTION_STEPS 1000

struct ScTask {
  atomic_int cancelled, phase, done, steps;
  double phase_start; /* 0 while the clock is stopped */
  double seconds[SC_N_PHASES];
};

static const struct {
  const char *key, *label;
} phases[SC_N_PHASES] = {
  { "mesh", N_ ("Mesh") },
  { "assembly", N_ ("Dense matrix") },
  { "factorization", N_ ("Factorization") },
  { "correlation", N_ ("Correlations") },
  { "windows", N_ ("Windows") },
  { "compression", N_ ("Compressed matrix") },
  { "solve", N_ ("Iterations") },
  { "errors", N_ ("Error measures") },
  { "comparison", N_ ("Comparison") },
  { "condition", N_ ("Condition number") },
  { "field", N_ ("Field") },
};

ScTask *
sc_task_new (void) {
  return sc_shared_new (sizeof (ScTask), NULL);
}

void
sc_task_cancel (ScTask *task) {
  task->cancelled = TRUE;
}

static void
stop_clock (ScTask *task) {
  if (task->phase_start > 0)
    task->seconds[task->phase] += sc_now () - task->phase_start;
  task->phase_start = 0;
}

void
sc_task_begin (ScTask *task, ScPhase phase, int steps) {
  if (task == NULL)
    return;
  stop_clock (task);
  task->phase_start = sc_now ();
  task->done = 0;
  task->steps = steps;
  task->phase = (int) phase;
}

gboolean
sc_task_step (ScTask *task) {
  if (task == NULL)
    return TRUE;
  atomic_fetch_add_explicit (&task->done, 1, memory_order_relaxed);
  return !task->cancelled;
}

void
sc_task_set_fraction (ScTask *task, double fraction) {
  if (task == NULL)
    return;
  task->steps = FRACTION_STEPS;
  task->done = fraction > 0 ? (int) (MIN (fraction, 1) * FRACTION_STEPS) : 0;
}

gboolean
sc_task_check (ScTask *task, GError **error) {
  return task == NULL || !task->cancelled || sc_fail (error, SC_ERROR_CANCELLED, _ ("Stopped"));
}

ScPhase
sc_task_get_phase (ScTask *task) {
  return (ScPhase) task->phase;
}

double
sc_task_get_fraction (ScTask *task) {
  int done = task->done, steps = task->steps;
  return steps > 0 ? MIN (1.0, (double) done / steps) : 0;
}

void
sc_task_take_seconds (ScTask *task, double seconds[SC_N_PHASES]) {
  stop_clock (task);
  for (int phase = 0; phase < SC_N_PHASES; phase++) {
    seconds[phase] = task->seconds[phase];
    task->seconds[phase] = 0;
  }
}

const char *
sc_phase_get_key (ScPhase phase) {
  return phases[phase].key;
}

const char *
sc_phase_get_label (ScPhase phase) {
  return _ (phases[phase].label);
}

double
sc_now (void) {
  return (double) g_get_monotonic_time () / G_USEC_PER_SEC;
}
