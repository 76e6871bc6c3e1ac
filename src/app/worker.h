/* The thread that computes. It holds at most one job in each lane and always works on the first
 * lane that has one. Jobs get snapshots, post their results, and never touch a widget. */
#pragma once

#include "base/task.h"

typedef enum {
  SC_LANE_SOLVE,
  SC_LANE_FIELD,
  SC_LANE_SWEEP,
  SC_LANE_SURVEY,
  SC_N_LANES
} ScLane;

typedef struct ScWorker ScWorker;
typedef struct ScJob ScJob;

/* The first member of every job, which is a shared value. */
struct ScJob {
  /* Does one piece of the work, on the worker's thread; TRUE if more is left. A piece that is
   * cancelled to make way for an earlier lane is run again later. */
  gboolean (*step) (ScJob *job, ScWorker *worker, ScTask *task);
};

typedef struct {
  gboolean busy;
  ScLane lane;
  ScPhase phase;
  double fraction;
  double seconds; /* that the running step has taken */
} ScWorkerState;

ScWorker *sc_worker_new (void);

/* Cancels everything and waits for the thread. Nothing is delivered afterwards. */
void sc_worker_free (ScWorker *worker);

/* Replaces a lane's job, or with NULL empties the lane, and cancels the step in the way. A patient
 * submission lets a running step of the same lane finish, until sc_worker_hurry. */
void sc_worker_submit (ScWorker *worker, ScLane lane, ScJob *job, gboolean patient);
void sc_worker_hurry (ScWorker *worker);

gboolean sc_worker_has_job (ScWorker *worker, ScLane lane);
ScWorkerState sc_worker_get_state (ScWorker *worker);

/* From a job: has the main loop call `receive` with a shared value, in the order of posting.
 * Takes the reference. */
typedef void (*ScReceiveFunc) (gpointer receiver, gconstpointer value);
void sc_worker_post (ScWorker *worker, ScReceiveFunc receive, gpointer receiver, gpointer value);
