/* Keeps the results on show in step with the document: it asks the worker for a solve after each
 * edit, then for the sharp field and the survey. It has no widgets. Signal: "changed". */
#pragma once

#include "app/document.h"
#include "app/jobs.h"
#include "study/survey.h"

/* Any pointer may be NULL. Something that is not current belongs to an earlier scene. */
typedef struct {
  ScResult *result; /* the last finished solve */
  gboolean result_current;
  ScResult *matrices; /* that, or a newer early result */
  gboolean matrices_current;
  ScFieldImage *image;
  gboolean image_current, image_sharp;
  ScSurvey *survey;
  GPtrArray *survey_reports;
  gboolean survey_current;

  char *problem;     /* why the scene has no solution */
  GPtrArray *faults; /* of ScFault, in the last scene that was checked */
  gboolean stopped;  /* by the user, with work left */

  /* The offer of a comparison that the result lacks. */
  double comparison_seconds, comparison_bytes;
  gboolean comparison_fits;
} ScExploration;

#define SC_TYPE_EXPLORER (sc_explorer_get_type ())
G_DECLARE_FINAL_TYPE (ScExplorer, sc_explorer, SC, EXPLORER, GObject)

/* Call sc_explorer_close before freeing the worker. */
ScExplorer *sc_explorer_new (ScDocument *document, ScWorker *worker);
void sc_explorer_close (ScExplorer *self);

const ScExploration *sc_explorer_get (ScExplorer *self);

void sc_explorer_set_viewport (ScExplorer *self, ScViewport viewport);
void sc_explorer_set_survey_kind (ScExplorer *self, ScSurveyKind kind);

void sc_explorer_stop (ScExplorer *self);
void sc_explorer_resume (ScExplorer *self);

/* Takes up the offer. It holds for as long as the mesh stays the same. */
void sc_explorer_compare (ScExplorer *self);
