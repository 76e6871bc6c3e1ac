/* What the worker can be asked to do. Every job posts ScNews to the address that it was given. */
#pragma once

#include "app/worker.h"
#include "scene/faults.h"
#include "study/field-image.h"
#include "study/pattern-image.h"

typedef struct {
  ScReceiveFunc receive;
  gpointer receiver;
  guint serial; /* comes back in the news, so that the receiver can tell old from current */
} ScAddress;

typedef struct {
  guint serial;
  ScResult *result; /* early or final */
  ScFieldImage *image;
  gboolean sharp;
  ScReport *report; /* of point `index` of a batch */
  ScPatternImage *pattern;
  guint index;
  GError *error;
  GPtrArray *faults; /* of ScFault */

  /* What a comparison with the dense solution would cost, where none was made. */
  double comparison_seconds, comparison_bytes;
  gboolean comparison_fits;
} ScNews;

/* Posts the windows, then the result, then a coarse field. It compares with the dense solution
 * where that is cheap.  */
ScJob *sc_solve_job_new (ScStudy *study, const ScScene *scene, ScViewport viewport,
                         ScAddress address);

/* Only looks for faults, which every solve does first. */
ScJob *sc_check_job_new (const ScScene *scene, ScAddress address);

/* Posts a picture of each quality from `first` on. */
ScJob *sc_field_job_new (const ScResult *result, ScViewport viewport, ScFieldQuality first,
                         ScAddress address);

typedef struct {
  gboolean compare_where_cheap;
  int pattern_side; /* of a picture of each pattern; 0 for none */
} ScBatchOptions;

/* Solves the scenes from `first` on, and posts a report or an error for each. */
ScJob *sc_batch_job_new (ScStudy *study, GPtrArray *scenes, guint first, ScBatchOptions options,
                         ScAddress address);
