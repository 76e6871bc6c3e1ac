/* Stops a solve at the start of each phase in turn, and inside it. The linker sends the library's
 * calls of sc_task_begin and sc_task_step here, so the moment does not depend on timing. */
#include "support/support.h"

#include <stdatomic.h>

void __real_sc_task_begin (ScTask *task, ScPhase phase, int steps);
gboolean __real_sc_task_step (ScTask *task);

static ScTask *watched;
static int phases_left, phases_after_stop;
static atomic_int steps_left;
static ScPhase stopped_in;

void
__wrap_sc_task_begin (ScTask *task, ScPhase phase, int steps) {
  __real_sc_task_begin (task, phase, steps);
  if (task == NULL || task != watched)
    return;
  phases_after_stop += !sc_task_check (task, NULL);
  if (--phases_left == 0)
    stopped_in = phase;
  if (phases_left == 0 && steps_left == 0)
    sc_task_cancel (task);
}

gboolean
__wrap_sc_task_step (ScTask *task) {
  if (task != NULL && task == watched && phases_left <= 0 && --steps_left == 0)
    sc_task_cancel (task);
  return __real_sc_task_step (task);
}

/* Returns the phases that were stopped, as bits. */
static int
stop_everywhere (const ScScene *scene, int steps) {
  g_autoptr (ScResult) expected = test_solve (NULL, scene);
  for (int phase = 1, stopped = 0;; phase++) {
    g_autoptr (GError) error = NULL;
    g_autoptr (ScStudy) study = sc_study_new ();
    g_autoptr (ScTask) task = watched = sc_task_new ();
    phases_left = phase;
    steps_left = steps;
    phases_after_stop = 0;
    g_autoptr (ScResult) result = sc_study_solve (study, scene, NULL, NULL, task, &error);
    watched = NULL;
    if (sc_task_check (task, NULL))
      return stopped;

    g_autofree char *input = g_strdup_printf ("a stop %d steps into phase %d, %s", steps, phase,
                                              sc_phase_get_key (stopped_in));
    g_assert_null (result);
    check_error (error, SC_ERROR_CANCELLED, "Stopped");
    check_below (phases_after_stop, 2, "%s", input);
    g_autoptr (ScResult) resumed = test_solve (study, scene);
    check_same_result (resumed, expected, input);
    stopped |= 1 << stopped_in;
  }
}

static void
test_every_phase (void) {
  g_autoptr (ScScene) scene = test_scene_load ("two-circles", "k=4 compare condition");
  g_assert_cmphex (stop_everywhere (scene, 0), ==, (1 << SC_PHASE_FIELD) - 1);
  g_assert_cmphex (stop_everywhere (scene, 3), !=, 0);
}

static void
test_other_placements (void) {
  static const char *const variants[] = { "placement=recompress k1=3", "placement=none condition",
                                          "placement=visibility solver=direct compare",
                                          "xi=auto k=4" };
  for (size_t i = 0; i < G_N_ELEMENTS (variants); i++) {
    g_autoptr (ScScene) scene = test_scene_load ("circle", "k=13 %s", variants[i]);
    g_assert_cmphex (stop_everywhere (scene, 3 * (int) (i % 2)), !=, 0);
  }
}

static void
test_estimated_condition (void) {
  g_autoptr (ScScene) scene = test_scene_load ("circle", "k=68 k1=8 condition");
  g_assert_cmphex (stop_everywhere (scene, 0) & 1 << SC_PHASE_CONDITION, !=, 0);
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/study/cancellation/every-phase", test_every_phase);
  g_test_add_func ("/study/cancellation/other-placements", test_other_placements);
  g_test_add_func ("/study/cancellation/estimated-condition", test_estimated_condition);
  return g_test_run ();
}
