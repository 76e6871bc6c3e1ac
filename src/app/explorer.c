#include "app/explorer.h"

#include "app/chore.h"
#include "app/preview.h"

/* While a slider moves, solves quicker than this may finish: cancelling each one would show nothing
 * until release. Once it rests for SETTLE_MS, whatever is out of date is cancelled. */
#define QUICK_SECONDS 0.6
#define SETTLE_MS 100

#define LIVE_SIZE 1000 /* unknowns up to which the solution follows dragged geometry */

struct _ScExplorer {
  GObject parent;
  ScDocument *document;
  ScWorker *worker;
  ScStudy *study;
  ScExploration state;
  ScViewport viewport;
  ScSurveyKind survey_kind;

  ScScene *requested;
  guint serial;        /* of the newest request */
  guint oldest_serial; /* that is still worth showing */
  guint matrices_serial;
  guint survey_serial;
  gboolean previewing; /* a pattern is being cut */
  gboolean hasty;    /* the newest solve starts from the dense solution, and is to be done again */
  gboolean slow;     /* the last solve was, or was cut short */
  gboolean held;     /* a slow solve waits for a drag to end */
  char *compare_key; /* the mesh that a comparison was asked for */
  guint settle_timer;
};

G_DEFINE_FINAL_TYPE (ScExplorer, sc_explorer, G_TYPE_OBJECT)

static guint changed_signal;

static void receive (gpointer receiver, gconstpointer value);
static void submit_solve (ScExplorer *self);

static void
announce (ScExplorer *self) {
  ScExploration *state = &self->state;
  state->survey_current = state->survey != NULL && state->survey->kind == self->survey_kind &&
                          state->result_current &&
                          sc_survey_covers (state->survey, state->result->scene);
  g_signal_emit (self, changed_signal, 0);
}

/* Takes the job. */
static void
submit (ScExplorer *self, ScLane lane, ScJob *job, gboolean patient) {
  if (self->worker != NULL)
    sc_worker_submit (self->worker, lane, job, patient);
  sc_unref (job);
}

static void
request_field (ScExplorer *self, ScFieldQuality first) {
  const ScExploration *state = &self->state;
  if (state->result_current && state->result->report->converged && self->viewport.pixel > 0)
    submit (self, SC_LANE_FIELD,
            sc_field_job_new (state->result, self->viewport, first,
                              (ScAddress){ receive, self, self->serial }),
            FALSE);
}

static void
receive_survey_point (gpointer receiver, gconstpointer value) {
  ScExplorer *self = receiver;
  const ScNews *news = value;
  if (news->serial != self->survey_serial || news->index != self->state.survey_reports->len)
    return;
  g_ptr_array_add (self->state.survey_reports, sc_ref (news->report));
  announce (self);
}

static void
request_survey (ScExplorer *self) {
  ScExploration *state = &self->state;
  if (!state->result_current)
    return;
  if (state->survey == NULL || state->survey->kind != self->survey_kind ||
      !sc_survey_covers (state->survey, state->result->scene)) {
    sc_unref (state->survey);
    state->survey = sc_survey_new (state->result->scene, self->survey_kind);
    g_ptr_array_set_size (state->survey_reports, 0);
    self->survey_serial++;
  }
  guint done = state->survey_reports->len;
  ScAddress address = { receive_survey_point, self, self->survey_serial };
  gboolean needed = done < state->survey->points->len &&
                    sc_survey_get_objection (self->survey_kind, state->result->report) == NULL;
  submit (self, SC_LANE_SURVEY,
          needed ? sc_batch_job_new (self->study, state->survey->points, done,
                                     (ScBatchOptions){ 0 }, address)
                 : NULL,
          FALSE);
}

static gboolean
differ_only_in_settings (const ScScene *a, const ScScene *b) {
  g_autoptr (ScScene) retuned = sc_scene_copy (a);
  retuned->settings = b->settings;
  return sc_scene_matches (retuned, b, NULL);
}

/* A setting is quickly made again. Other work is only given up if it is surely what did not fit:
 * an earlier edit, whose solve was overtaken, may be the cause. */
static gboolean
may_retract (ScExplorer *self) {
  static const char *const automatic[] = { "compare", NULL };
  const ScScene *previous = sc_document_get_previous (self->document);
  const ScResult *solved = self->state.result;
  return previous != NULL &&
         (differ_only_in_settings (previous, self->requested) ||
          (solved != NULL && sc_scene_matches (previous, solved->scene, automatic)));
}

/* Goes on past steps that changed nothing in the request. */
static gboolean
retract (ScExplorer *self) {
  for (guint refused = self->serial; self->serial == refused;)
    if (!may_retract (self) || !sc_document_retract (self->document))
      return FALSE;
  return TRUE;
}

static void
receive_error (ScExplorer *self, const GError *error) {
  /* What is too large is taken back, so that the last good scene stays; but not from under a drag.
   */
  if (error->code == SC_ERROR_LIMIT && !self->state.result_current) {
    self->held = sc_document_is_in_gesture (self->document);
    if (!self->held && retract (self)) {
      sc_document_refuse (self->document, error->message);
      return;
    }
  }
  self->hasty = FALSE;
  g_free (self->state.problem);
  self->state.problem = g_strdup (error->message);
}

static void
receive_result (ScExplorer *self, const ScNews *news, gboolean current) {
  ScExploration *state = &self->state;
  if (news->serial >= self->matrices_serial) {
    sc_assign (&state->matrices, news->result);
    self->matrices_serial = news->serial;
    state->matrices_current = current;
  }
  const ScReport *report = news->result->report;
  if (report == NULL)
    return;
  sc_assign (&state->result, news->result);
  state->result_current = current;
  state->comparison_seconds = news->comparison_seconds;
  state->comparison_bytes = news->comparison_bytes;
  state->comparison_fits = news->comparison_fits;
  self->slow = report->total_seconds - report->seconds[SC_PHASE_ASSEMBLY] -
                   report->seconds[SC_PHASE_FACTORIZATION] >
               QUICK_SECONDS;
  if (!report->converged)
    g_clear_pointer (&state->image, sc_unref);
  if (!state->stopped) {
    request_field (self, SC_FIELD_SHARP);
    request_survey (self);
  }
}

static void
receive (gpointer receiver, gconstpointer value) {
  ScExplorer *self = receiver;
  const ScNews *news = value;
  gboolean current = news->serial == self->serial;
  if (news->serial < self->oldest_serial)
    return;
  if (news->faults != NULL) {
    g_clear_pointer (&self->state.faults, g_ptr_array_unref);
    self->state.faults = g_ptr_array_ref (news->faults);
  }
  if (news->error != NULL && current)
    receive_error (self, news->error);
  current = news->serial == self->serial && !self->hasty;
  if (news->result != NULL)
    receive_result (self, news, current);
  if (self->hasty && news->serial == self->serial && news->result != NULL &&
      news->result->report != NULL) {
    self->hasty = FALSE;
    self->serial++;
    submit_solve (self);
  }
  if (news->image != NULL) {
    sc_assign (&self->state.image, news->image);
    self->state.image_current = current;
    self->state.image_sharp = news->sharp;
  }
  announce (self);
}

static gboolean
settle (gpointer data) {
  ScExplorer *self = data;
  self->settle_timer = 0;
  sc_worker_hurry (self->worker);
  return G_SOURCE_REMOVE;
}

static void
submit_solve (ScExplorer *self) {
  ScWorkerState work = sc_worker_get_state (self->worker);
  self->slow |= work.busy && work.lane == SC_LANE_SOLVE && work.seconds > QUICK_SECONDS;
  ScAddress address = { receive, self, self->serial };
  g_autoptr (ScScene) scene = sc_scene_copy (self->requested);
  scene->settings.warm_start = self->hasty;
  submit (self, SC_LANE_SOLVE, sc_solve_job_new (self->study, scene, self->viewport, address),
          !self->slow);
  g_clear_handle_id (&self->settle_timer, g_source_remove);
  self->settle_timer = g_timeout_add (SETTLE_MS, settle, self);
}

static void request_preview (ScExplorer *self);

static void
receive_preview (gpointer owner, gconstpointer input, gconstpointer early, const GError *error) {
  ScExplorer *self = owner;
  const ScPreview *preview = input;
  self->previewing = FALSE;
  if (self->worker == NULL)
    return;
  if (early != NULL && preview->serial > self->matrices_serial &&
      preview->serial >= self->oldest_serial) {
    sc_assign (&self->state.matrices, early);
    self->matrices_serial = preview->serial;
    announce (self);
  }
  if (preview->scene != self->requested)
    request_preview (self);
}

static void
request_preview (ScExplorer *self) {
  if (self->previewing || self->state.matrices_current ||
      !sc_preview_is_possible (self->state.result, self->requested))
    return;
  g_autoptr (ScPreview) preview =
      sc_preview_new (self->state.result, self->requested, self->serial);
  self->previewing = TRUE;
  sc_chore_run (self, sc_preview_compute, preview, receive_preview);
}

/* A slider is moving, and the dense solution is at hand. */
static gboolean
may_be_hasty (ScExplorer *self) {
  return self->settle_timer != 0 && sc_document_is_in_gesture (self->document) &&
         sc_preview_is_possible (self->state.result, self->requested) &&
         self->state.result->dense_density != NULL &&
         self->requested->settings.solver == SC_SOLVER_GMRES;
}

static ScScene *
new_request (ScExplorer *self) {
  ScScene *scene = sc_scene_copy (sc_document_get_scene (self->document));
  g_autofree char *mesh_key = sc_scene_dup_key (scene, SC_STAGE_MESH);
  if (g_strcmp0 (mesh_key, self->compare_key) != 0)
    g_clear_pointer (&self->compare_key, g_free);
  scene->settings.skip_dense_iterations = !scene->settings.compare;
  scene->settings.compare |= self->compare_key != NULL;
  return scene;
}

/* Dragged geometry needs a new dense matrix at every move. */
static gboolean
should_wait_for_release (ScExplorer *self, const ScScene *scene) {
  const ScResult *last = self->state.result;
  if (last == NULL || !sc_document_is_in_gesture (self->document) || last->mesh->size <= LIVE_SIZE)
    return FALSE;
  g_autoptr (ScScene) same_settings = sc_scene_copy (scene);
  same_settings->settings = last->scene->settings;
  g_autofree char *key = sc_scene_dup_key (same_settings, SC_STAGE_MESH);
  g_autofree char *last_key = sc_scene_dup_key (last->scene, SC_STAGE_MESH);
  return !g_str_equal (key, last_key);
}

/* After an undo, or an edit that was taken back, the solve on show may be the one asked for. */
static gboolean
revive_result (ScExplorer *self) {
  static const char *const automatic[] = { "compare", NULL };
  ScExploration *state = &self->state;
  const ScSettings *wanted = &self->requested->settings;
  if (state->result == NULL || state->result->scene->settings.warm_start ||
      !sc_scene_matches (state->result->scene, self->requested, automatic) ||
      wanted->compare > state->result->scene->settings.compare ||
      wanted->skip_dense_iterations != state->result->scene->settings.skip_dense_iterations)
    return FALSE;
  submit (self, SC_LANE_SOLVE, NULL, FALSE);
  self->oldest_serial = self->matrices_serial = self->serial;
  self->held = FALSE;
  g_clear_pointer (&state->faults, g_ptr_array_unref);
  sc_assign (&state->matrices, state->result);
  state->result_current = state->matrices_current = TRUE;
  request_field (self, SC_FIELD_COARSE);
  request_survey (self);
  return TRUE;
}

static void
follow_document (ScExplorer *self) {
  ScExploration *state = &self->state;
  g_autoptr (ScScene) scene = new_request (self);
  gboolean released = self->held && !sc_document_is_in_gesture (self->document);
  if (self->worker == NULL ||
      (self->requested != NULL && !released && sc_scene_matches (scene, self->requested, NULL)))
    return;
  sc_assign (&self->requested, scene);
  self->serial++;
  self->hasty = FALSE;
  state->result_current = state->matrices_current = state->image_current = state->stopped = FALSE;
  g_clear_pointer (&state->problem, g_free);
  submit (self, SC_LANE_FIELD, NULL, FALSE);
  submit (self, SC_LANE_SURVEY, NULL, FALSE);
  if (revive_result (self)) {
    announce (self);
    return;
  }
  request_preview (self);
  self->hasty = may_be_hasty (self);
  self->held = should_wait_for_release (self, scene);
  if (self->held)
    submit (self, SC_LANE_SOLVE,
            sc_check_job_new (scene, (ScAddress){ receive, self, self->serial }), FALSE);
  else
    submit_solve (self);
  announce (self);
}

static void
forget_scene (ScExplorer *self) {
  ScExploration *state = &self->state;
  g_clear_pointer (&self->requested, sc_unref);
  g_clear_pointer (&state->result, sc_unref);
  g_clear_pointer (&state->matrices, sc_unref);
  g_clear_pointer (&state->image, sc_unref);
  g_clear_pointer (&state->survey, sc_unref);
  g_clear_pointer (&state->faults, g_ptr_array_unref);
  state->result_current = state->matrices_current = state->image_current = FALSE;
  self->survey_serial++;
  self->oldest_serial = self->serial + 1;
  self->slow = TRUE;
  self->hasty = FALSE;
}

const ScExploration *
sc_explorer_get (ScExplorer *self) {
  return &self->state;
}

void
sc_explorer_set_viewport (ScExplorer *self, ScViewport viewport) {
  const ScViewport *old = &self->viewport;
  if (viewport.pixel == old->pixel && viewport.part == old->part &&
      viewport.source == old->source && sc_point_distance (viewport.box.min, old->box.min) == 0 &&
      sc_point_distance (viewport.box.max, old->box.max) == 0)
    return;
  self->viewport = viewport;
  self->state.image_sharp = FALSE;
  request_field (self, SC_FIELD_COARSE);
}

void
sc_explorer_set_survey_kind (ScExplorer *self, ScSurveyKind kind) {
  self->survey_kind = kind;
  if (self->state.stopped && self->state.result_current)
    sc_explorer_resume (self);
  else
    request_survey (self);
  announce (self);
}

void
sc_explorer_stop (ScExplorer *self) {
  static const ScLane lanes[] = { SC_LANE_SOLVE, SC_LANE_FIELD, SC_LANE_SURVEY };
  /* A hasty result that is on its way must not pass for the real one, which is still to be done. */
  self->serial += self->hasty;
  self->state.stopped |= self->hasty;
  self->hasty = FALSE;
  for (size_t i = 0; i < G_N_ELEMENTS (lanes); i++) {
    self->state.stopped |= sc_worker_has_job (self->worker, lanes[i]);
    submit (self, lanes[i], NULL, FALSE);
  }
  announce (self);
}

void
sc_explorer_resume (ScExplorer *self) {
  self->state.stopped = FALSE;
  if (!self->state.result_current)
    submit_solve (self);
  if (!self->state.image_current || !self->state.image_sharp)
    request_field (self, SC_FIELD_SHARP);
  request_survey (self);
  announce (self);
}

void
sc_explorer_compare (ScExplorer *self) {
  g_free (self->compare_key);
  self->compare_key = sc_scene_dup_key (sc_document_get_scene (self->document), SC_STAGE_MESH);
  follow_document (self);
}

void
sc_explorer_close (ScExplorer *self) {
  g_clear_handle_id (&self->settle_timer, g_source_remove);
  self->worker = NULL;
}

static void
finalize (GObject *object) {
  ScExplorer *self = SC_EXPLORER (object);
  forget_scene (self);
  g_ptr_array_unref (self->state.survey_reports);
  g_free (self->state.problem);
  g_free (self->compare_key);
  sc_unref (self->study);
  g_object_unref (self->document);
  G_OBJECT_CLASS (sc_explorer_parent_class)->finalize (object);
}

static void
sc_explorer_class_init (ScExplorerClass *class) {
  G_OBJECT_CLASS (class)->finalize = finalize;
  changed_signal = g_signal_new ("changed", SC_TYPE_EXPLORER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
sc_explorer_init (ScExplorer *self) {
  self->study = sc_study_new ();
  self->state.survey_reports = g_ptr_array_new_with_free_func (sc_unref);
}

ScExplorer *
sc_explorer_new (ScDocument *document, ScWorker *worker) {
  ScExplorer *self = g_object_new (SC_TYPE_EXPLORER, NULL);
  self->document = g_object_ref (document);
  self->worker = worker;
  g_signal_connect_object (document, "opened", G_CALLBACK (forget_scene), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "changed", G_CALLBACK (follow_document), self,
                           G_CONNECT_SWAPPED);
  return self;
}
