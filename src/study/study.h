/* The cached pipeline:
 *
 *   scene → mesh → dense solution → correlations → windows → Ã → solution → errors
 *
 * A solve recomputes only the stages after what has changed, and its result never depends on
 * earlier solves. One thread at a time may use a study; its results are immutable. */
#pragma once

#include "compress/correlation.h"
#include "compress/windows.h"
#include "study/report.h"

typedef struct {
  ScScene *scene;
  ScMesh *mesh;
  ScCorrelation
      *correlation;   /* those that placed the windows, else the dense solution's, or NULL */
  ScWindows *windows; /* NULL if the answer is dense */
  double xi;          /* that the windows were cut at */
  ScVector *density;  /* NULL in an early result, like the report */
  ScReport *report;
  ScVector *dense_density; /* the solution without compression, or NULL if it was not found */
  ScTiles *tiles;          /* the layout of Ã if it was in tiles, else NULL */
} ScResult;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScResult, sc_unref)

ScResult *sc_result_new (const ScScene *scene, const ScMesh *mesh, const ScCorrelation *correlation,
                         const ScWindows *windows, double xi);

typedef struct ScStudy ScStudy;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScStudy, sc_unref)

/* Gets an early result, with the windows, before Ã is built. Called on the solving thread. */
typedef void (*ScEarlyFunc) (const ScResult *early, gpointer data);

ScStudy *sc_study_new (void);

/* Its results lack the correlations of a dense solution, which only pictures need. */
ScStudy *sc_study_new_for_numbers (void);

/* `task` and `on_windows` may be NULL. Failure to converge is a result, not an error. */
ScResult *sc_study_solve (ScStudy *study, const ScScene *scene, ScEarlyFunc on_windows,
                          gpointer data, ScTask *task, GError **error);

/* Frees every cached stage. */
void sc_study_forget (ScStudy *study);
