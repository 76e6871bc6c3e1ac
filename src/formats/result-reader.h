/* Opens what `scatterscope-cli sweep` wrote; docs/command-line.md describes the files. */
#pragma once

#include "study/report.h"
#include "study/sweep.h"

#define SC_RESULTS_MOST_RUNS 24

/* One curve: the points that differ only along one axis. */
typedef struct {
  char *name;
  ScSweepAxis axis;
  GPtrArray *reports; /* of ScReport, in the order of the axis */
  char *missing;      /* why their scenes are only stand-ins, or NULL */
} ScSavedRun;

typedef struct {
  GPtrArray *runs;     /* of ScSavedRun; never empty */
  GPtrArray *warnings; /* of strings */
} ScResults;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScResults, sc_unref)

/* Joins the rows of the files, whose list ends with NULL. A product of lists gives runs along the
 * longest. `open` is a scene that the results may be of, or NULL. */
ScResults *sc_results_load (const char *const *paths, const ScScene *open, GError **error);

/* Whether the start of a regular file looks like results rather than a scene or an outline. */
gboolean sc_results_is_file (const char *path);
