#include "app/worker.h"

#include <sys/resource.h>
#include <unistd.h>

#define NICENESS 10

typedef struct {
  ScReceiveFunc receive;
  gpointer receiver, value;
} Parcel;

struct ScWorker {
  GThread *thread;
  GMutex lock; /* of all that follows */
  GCond wake;
  gboolean closing;
  ScJob *lanes[SC_N_LANES];

  ScJob *running;
  ScLane running_lane;
  ScTask *task;
  double started;

  GQueue parcels;
  guint delivery; /* at most one idle source is pending */
};

static int
find_work (const ScWorker *worker) {
  for (int lane = 0; lane < SC_N_LANES; lane++)
    if (worker->lanes[lane] != NULL)
      return lane;
  return -1;
}

/* Entered and left with the lock held. */
static void
run_step (ScWorker *worker, ScLane lane) {
  ScJob *job = worker->running = sc_ref (worker->lanes[lane]);
  ScTask *task = worker->task = sc_task_new ();
  worker->running_lane = lane;
  worker->started = sc_now ();
  g_mutex_unlock (&worker->lock);
  gboolean more = job->step (job, worker, task);

  g_mutex_lock (&worker->lock);
  if (!more && worker->lanes[lane] == job)
    g_clear_pointer (&worker->lanes[lane], sc_unref);
  worker->running = NULL;
  g_clear_pointer (&worker->task, sc_unref);
  /* The last reference to a job may free gigabytes. */
  g_mutex_unlock (&worker->lock);
  sc_unref (job);
  g_mutex_lock (&worker->lock);
}

static gpointer
work (gpointer data) {
  ScWorker *worker = data;
#ifdef __linux__
  /* For this thread and the OpenMP threads that it starts, so that the main loop goes first. */
  setpriority (PRIO_PROCESS, (id_t) gettid (), getpriority (PRIO_PROCESS, 0) + NICENESS);
#endif
  g_mutex_lock (&worker->lock);
  while (!worker->closing) {
    int lane = find_work (worker);
    if (lane >= 0)
      run_step (worker, lane);
    else
      g_cond_wait (&worker->wake, &worker->lock);
  }
  g_mutex_unlock (&worker->lock);
  return NULL;
}

ScWorker *
sc_worker_new (void) {
  ScWorker *worker = g_new0 (ScWorker, 1);
  g_mutex_init (&worker->lock);
  g_cond_init (&worker->wake);
  worker->thread = g_thread_new ("worker", work, worker);
  return worker;
}

static void
free_parcel (gpointer data) {
  sc_unref (((Parcel *) data)->value);
  g_free (data);
}

void
sc_worker_free (ScWorker *worker) {
  for (int lane = 0; lane < SC_N_LANES; lane++)
    sc_worker_submit (worker, lane, NULL, FALSE);
  g_mutex_lock (&worker->lock);
  worker->closing = TRUE;
  g_cond_signal (&worker->wake);
  g_mutex_unlock (&worker->lock);
  g_thread_join (worker->thread);

  g_clear_handle_id (&worker->delivery, g_source_remove);
  g_queue_clear_full (&worker->parcels, free_parcel);
  g_mutex_clear (&worker->lock);
  g_cond_clear (&worker->wake);
  g_free (worker);
}

void
sc_worker_submit (ScWorker *worker, ScLane lane, ScJob *job, gboolean patient) {
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&worker->lock);
  sc_assign (&worker->lanes[lane], job);
  if (worker->running != NULL &&
      (worker->running_lane == lane ? !patient : job != NULL && lane < worker->running_lane))
    sc_task_cancel (worker->task);
  g_cond_signal (&worker->wake);
}

void
sc_worker_hurry (ScWorker *worker) {
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&worker->lock);
  if (worker->running != NULL && worker->running != worker->lanes[worker->running_lane])
    sc_task_cancel (worker->task);
}

gboolean
sc_worker_has_job (ScWorker *worker, ScLane lane) {
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&worker->lock);
  return worker->lanes[lane] != NULL;
}

ScWorkerState
sc_worker_get_state (ScWorker *worker) {
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&worker->lock);
  if (worker->running == NULL)
    return (ScWorkerState){ .busy = find_work (worker) >= 0, .lane = MAX (0, find_work (worker)) };
  return (ScWorkerState){ TRUE, worker->running_lane, sc_task_get_phase (worker->task),
                          sc_task_get_fraction (worker->task), sc_now () - worker->started };
}

static gboolean
deliver (gpointer data) {
  ScWorker *worker = data;
  g_mutex_lock (&worker->lock);
  Parcel *parcel = g_queue_pop_head (&worker->parcels);
  if (parcel == NULL)
    worker->delivery = 0;
  g_mutex_unlock (&worker->lock);
  if (parcel == NULL)
    return G_SOURCE_REMOVE;
  parcel->receive (parcel->receiver, parcel->value);
  free_parcel (parcel);
  return G_SOURCE_CONTINUE;
}

void
sc_worker_post (ScWorker *worker, ScReceiveFunc receive, gpointer receiver, gpointer value) {
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&worker->lock);
  g_queue_push_tail (&worker->parcels,
                     g_memdup2 (&(Parcel){ receive, receiver, value }, sizeof (Parcel)));
  /* Ahead of redrawing, which a moving slider would otherwise keep in front for ever. */
  if (worker->delivery == 0)
    worker->delivery = g_idle_add_full (G_PRIORITY_HIGH_IDLE, deliver, worker, NULL);
}
