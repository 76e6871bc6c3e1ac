#include "app/sweeper.h"

#include "study/plan.h"

#define PATTERN_SIDE 160
#define MOST_PATTERN_PIXELS 2e7

struct _ScSweeper {
  GObject parent;
  ScWorker *worker;
  GPtrArray *sweeps;
  ScSweep *running;
  guint started;
};

G_DEFINE_FINAL_TYPE (ScSweeper, sc_sweeper, G_TYPE_OBJECT)

static guint changed_signal;

static void
free_sweep (gpointer data) {
  ScSweep *sweep = data;
  g_free ((char *) sweep->record.name);
  g_ptr_array_unref (sweep->record.reports);
  g_clear_pointer (&sweep->record.patterns, g_ptr_array_unref);
  g_clear_pointer (&sweep->scenes, g_ptr_array_unref);
  g_free (sweep->failure);
  g_free (sweep->missing);
  g_free (sweep);
}

static ScSweep *
get_newest (ScSweeper *self) {
  for (guint i = self->sweeps->len; i-- > 0;)
    if (((ScSweep *) self->sweeps->pdata[i])->scenes != NULL)
      return self->sweeps->pdata[i];
  return NULL;
}

const ScSweep *
sc_sweeper_get_newest (ScSweeper *self) {
  return get_newest (self);
}

static void
receive_point (gpointer receiver, gconstpointer value) {
  ScSweeper *self = receiver;
  const ScNews *news = value;
  ScSweep *sweep = get_newest (self);
  if (sweep == NULL || sweep->serial != news->serial || news->index != sweep->record.reports->len)
    return;
  g_ptr_array_add (sweep->record.reports, sc_ref (news->report));
  g_ptr_array_add (sweep->record.patterns, sc_ref (news->pattern));
  if (news->error != NULL && sweep->failure == NULL)
    sweep->failure = g_strdup (news->error->message);
  if (sweep->record.reports->len == sweep->scenes->len)
    self->running = NULL;
  g_signal_emit (self, changed_signal, 0);
}

gboolean
sc_sweeper_is_running (ScSweeper *self) {
  return self->running != NULL;
}

gboolean
sc_sweeper_can_resume (ScSweeper *self) {
  const ScSweep *sweep = get_newest (self);
  return self->running == NULL && sweep != NULL && sweep->record.reports->len < sweep->scenes->len;
}

void
sc_sweeper_resume (ScSweeper *self) {
  if (!sc_sweeper_can_resume (self))
    return;
  ScSweep *sweep = self->running = get_newest (self);
  /* A study of its own, which goes with the job, so that a sweep leaves Explore's cache alone. */
  g_autoptr (ScStudy) study = sc_study_new ();
  ScBatchOptions options = { sweep->compare, (int) MIN (PATTERN_SIDE, sqrt (MOST_PATTERN_PIXELS /
                                                                            sweep->scenes->len)) };
  ScJob *job = sc_batch_job_new (study, sweep->scenes, sweep->record.reports->len, options,
                                 (ScAddress){ receive_point, self, sweep->serial });
  sc_worker_submit (self->worker, SC_LANE_SWEEP, job, FALSE);
  sc_unref (job);
  g_signal_emit (self, changed_signal, 0);
}

static void
halt (ScSweeper *self) {
  self->running = NULL;
  sc_worker_submit (self->worker, SC_LANE_SWEEP, NULL, FALSE);
}

void
sc_sweeper_stop (ScSweeper *self) {
  if (self->running == NULL)
    return;
  halt (self);
  g_signal_emit (self, changed_signal, 0);
}

void
sc_sweeper_show (ScSweeper *self, ScSweep *sweep, gboolean shown) {
  sweep->shown = shown;
  for (guint i = 0; shown && i < self->sweeps->len; i++) {
    ScSweep *other = self->sweeps->pdata[i];
    other->shown &= other->record.axis == sweep->record.axis;
  }
  g_signal_emit (self, changed_signal, 0);
}

static ScSweep *
add_sweep (ScSweeper *self, const char *name, ScSweepAxis axis) {
  ScSweep *sweep = g_new0 (ScSweep, 1);
  sweep->serial = self->started++;
  sweep->record = (ScSweepRecord){ .name = g_strdup_printf ("%u. %s", self->started, name),
                                   .axis = axis,
                                   .colour = (int) sweep->serial };
  g_ptr_array_add (self->sweeps, sweep);
  return sweep;
}

void
sc_sweeper_start (ScSweeper *self, const char *name, ScSweepAxis axis, GPtrArray *scenes,
                  gboolean compare) {
  sc_sweeper_stop (self);
  ScSweep *sweep = add_sweep (self, name, axis);
  sweep->record.reports = g_ptr_array_new_with_free_func (sc_unref);
  sweep->record.patterns = g_ptr_array_new_with_free_func (sc_unref);
  sweep->scenes = g_ptr_array_ref (scenes);
  sweep->compare = compare;
  sc_sweeper_show (self, sweep, TRUE);
  sc_sweeper_resume (self);
}

void
sc_sweeper_add_results (ScSweeper *self, const ScResults *results) {
  guint first = self->sweeps->len;
  for (guint i = 0; i < results->runs->len; i++) {
    const ScSavedRun *run = results->runs->pdata[i];
    ScSweep *sweep = add_sweep (self, run->name, run->axis);
    sweep->record.reports = g_ptr_array_ref (run->reports);
    sweep->missing = g_strdup (run->missing);
    sweep->shown = TRUE;
  }
  sc_sweeper_show (self, self->sweeps->pdata[first], TRUE);
}

const GPtrArray *
sc_sweeper_get_sweeps (ScSweeper *self) {
  return self->sweeps;
}

void
sc_sweeper_rename (ScSweeper *self, ScSweep *sweep, const char *name) {
  g_free ((char *) sweep->record.name);
  sweep->record.name = g_strdup (name);
  g_signal_emit (self, changed_signal, 0);
}

void
sc_sweeper_remove (ScSweeper *self, ScSweep *sweep) {
  /* Nothing is announced until the sweep is gone, or its row would come back. */
  if (sweep == self->running)
    halt (self);
  g_ptr_array_remove (self->sweeps, sweep);
  g_signal_emit (self, changed_signal, 0);
}

/* Compressed work grows like N², and dense work like N³ for as long as it is done at all. */
double
sc_sweep_estimate_seconds_left (const ScSweep *sweep) {
  const GPtrArray *reports = sweep->record.reports;
  const ScReport *last = reports->len > 0 ? reports->pdata[reports->len - 1] : NULL;
  if (last == NULL)
    return NAN;
  double dense = last->seconds[SC_PHASE_ASSEMBLY] + last->seconds[SC_PHASE_FACTORIZATION] +
                 last->seconds[SC_PHASE_COMPARISON];
  double left = 0;
  for (guint i = reports->len; i < sweep->scenes->len; i++) {
    double growth =
        ((const ScScene *) sweep->scenes->pdata[i])->settings.k / last->scene->settings.k;
    left += (last->total_seconds - dense) * growth * growth;
    if (growth != 1 && (!last->compressed || growth * last->unknowns <= SC_PLAN_DENSE_SIZE))
      left += dense * growth * growth * growth;
  }
  return left;
}

static void
finalize (GObject *object) {
  g_ptr_array_unref (SC_SWEEPER (object)->sweeps);
  G_OBJECT_CLASS (sc_sweeper_parent_class)->finalize (object);
}

static void
sc_sweeper_class_init (ScSweeperClass *class) {
  G_OBJECT_CLASS (class)->finalize = finalize;
  changed_signal = g_signal_new ("changed", SC_TYPE_SWEEPER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
}

static void
sc_sweeper_init (ScSweeper *self) {
  self->sweeps = g_ptr_array_new_with_free_func (free_sweep);
}

ScSweeper *
sc_sweeper_new (ScWorker *worker) {
  ScSweeper *self = g_object_new (SC_TYPE_SWEEPER, NULL);
  self->worker = worker;
  return self;
}
