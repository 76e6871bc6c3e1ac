/* Which entries of a square matrix exist. A run is a contiguous piece of a row, so there is no
 * index per entry. */
#pragma once

#include "base/numeric.h"
#include "base/task.h"

typedef struct {
  int size;
  GArray **runs;   /* of ScRun, increasing, for each row */
  size_t *offsets; /* the entries before each row; offsets[size] counts them all */
} ScPattern;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScPattern, sc_unref)

/* Appends a row's columns as runs, in any order and overlapping. Called from several threads. */
typedef void (*ScRunsFunc) (int row, GArray *runs, gconstpointer data);

ScPattern *sc_pattern_new (int size, ScRunsFunc list_runs, gconstpointer data, ScTask *task,
                           GError **error);
/* The same for strips of rows (ScRun) that are alike. Only the first row of each is listed. */
ScPattern *sc_pattern_new_in_strips (int size, const GArray *strips, ScRunsFunc list_runs,
                                     gconstpointer data, ScTask *task, GError **error);

ScPattern *sc_pattern_new_full (int size);

/* The entries over size². */
double sc_pattern_get_fraction (const ScPattern *pattern);

gboolean sc_pattern_contains (const ScPattern *pattern, int row, int column);

static inline const ScRun *
sc_pattern_get_runs (const ScPattern *pattern, int row, int *count) {
  *count = (int) pattern->runs[row]->len;
  return (const ScRun *) (const void *) pattern->runs[row]->data;
}
