/* The linker sends the library's calls of sc_task_begin here. */
#include "gui/driver/gate.h"

#define OPEN (-1)

static int closed_phase = OPEN;
static int holding;

void __real_sc_task_begin (ScTask *task, ScPhase phase, int steps);
void __wrap_sc_task_begin (ScTask *task, ScPhase phase, int steps);

void
__wrap_sc_task_begin (ScTask *task, ScPhase phase, int steps) {
  __real_sc_task_begin (task, phase, steps);
  if (task == NULL || g_atomic_int_get (&closed_phase) != (int) phase)
    return;
  g_atomic_int_set (&holding, TRUE);
  while (gate_is_holding () && g_atomic_int_get (&closed_phase) == (int) phase &&
         sc_task_check (task, NULL))
    g_usleep (1000);
  g_atomic_int_set (&holding, FALSE);
}

void
gate_close (ScPhase phase) {
  g_atomic_int_set (&closed_phase, phase);
}

void
gate_open (void) {
  g_atomic_int_set (&closed_phase, OPEN);
}

gboolean
gate_is_holding (void) {
  return g_atomic_int_get (&holding);
}

void
gate_let_one_pass (void) {
  g_atomic_int_set (&holding, FALSE);
}
