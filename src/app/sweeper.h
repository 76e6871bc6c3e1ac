/* The sweeps of one window: the one that runs, and earlier ones kept for comparison. It has no
 * widgets. Signal: "changed". */
#pragma once

#include "app/jobs.h"
#include "formats/result-reader.h"
#include "plot/sweep-views.h"

#include <glib-object.h>

typedef struct {
  ScSweepRecord record; /* it owns the name and the arrays */
  GPtrArray *scenes;    /* of all points; NULL for a run from a file */
  gboolean compare, shown;
  char *failure; /* why a point was left out, or NULL */
  char *missing; /* why its points cannot be explored, or NULL */
  guint serial;
} ScSweep;

#define SC_TYPE_SWEEPER (sc_sweeper_get_type ())
G_DECLARE_FINAL_TYPE (ScSweeper, sc_sweeper, SC, SWEEPER, GObject)

ScSweeper *sc_sweeper_new (ScWorker *worker);

/* Starts a sweep, and stops any other. Earlier sweeps along another axis are no longer shown.
 * Its name gets a number in front. */
void sc_sweeper_start (ScSweeper *self, const char *name, ScSweepAxis axis, GPtrArray *scenes,
                       gboolean compare);
void sc_sweeper_stop (ScSweeper *self);

/* Adds the runs of result files, and shows those along the first one's axis. */
void sc_sweeper_add_results (ScSweeper *self, const ScResults *results);

/* The last one started that is still there, or NULL. */
const ScSweep *sc_sweeper_get_newest (ScSweeper *self);

/* Goes on with the newest sweep where it stopped. */
void sc_sweeper_resume (ScSweeper *self);
gboolean sc_sweeper_can_resume (ScSweeper *self);
gboolean sc_sweeper_is_running (ScSweeper *self);

/* Of ScSweep, the oldest first. */
const GPtrArray *sc_sweeper_get_sweeps (ScSweeper *self);

void sc_sweeper_rename (ScSweeper *self, ScSweep *sweep, const char *name);
void sc_sweeper_show (ScSweeper *self, ScSweep *sweep, gboolean shown);
void sc_sweeper_remove (ScSweeper *self, ScSweep *sweep);

/* A guess from the last point, or NAN before the first. */
double sc_sweep_estimate_seconds_left (const ScSweep *sweep);
