#include "app/jobs.h"

#include "study/plan.h"

typedef struct {
  ScJob job;
  ScAddress address;
  ScWorker *worker; /* while a step runs */
  ScStudy *study;
  ScScene *scene;
  ScResult *result;
  ScViewport viewport;
  ScFieldQuality quality;
  GPtrArray *scenes;
  guint next;
  ScBatchOptions options;
} Job;

static void
clear_news (gpointer data) {
  ScNews *news = data;
  sc_unref (news->result);
  sc_unref (news->image);
  sc_unref (news->report);
  sc_unref (news->pattern);
  g_clear_error (&news->error);
  g_clear_pointer (&news->faults, g_ptr_array_unref);
}

static ScNews *
new_news (const Job *job) {
  ScNews *news = sc_shared_new (sizeof (ScNews), clear_news);
  news->serial = job->address.serial;
  return news;
}

/* Takes the reference. Returns FALSE, and posts nothing, if the news is of a cancellation. */
static gboolean
post (const Job *job, ScNews *news) {
  if (g_error_matches (news->error, SC_ERROR, SC_ERROR_CANCELLED)) {
    sc_unref (news);
    return FALSE;
  }
  sc_worker_post (job->worker, job->address.receive, job->address.receiver, news);
  return TRUE;
}

static void
clear_job (gpointer data) {
  Job *job = data;
  sc_unref (job->study);
  sc_unref (job->scene);
  sc_unref (job->result);
  g_clear_pointer (&job->scenes, g_ptr_array_unref);
}

static ScJob *
share (Job contents) {
  Job *job = sc_shared_new (sizeof (Job), clear_job);
  *job = contents;
  return &job->job;
}

static gboolean
post_field (const Job *job, const ScResult *result, ScFieldQuality quality, ScTask *task) {
  ScNews *news = new_news (job);
  news->image = sc_field_image_new (result, job->viewport, quality, task, &news->error);
  news->sharp = quality == SC_FIELD_SHARP;
  return post (job, news);
}

static gboolean
step_field (ScJob *base, ScWorker *worker, ScTask *task) {
  Job *job = (Job *) base;
  job->worker = worker;
  job->quality += post_field (job, job->result, job->quality, task);
  return job->quality <= SC_FIELD_SHARP;
}

ScJob *
sc_field_job_new (const ScResult *result, ScViewport viewport, ScFieldQuality first,
                  ScAddress address) {
  return share ((Job){ .job = { step_field },
                       .address = address,
                       .result = sc_ref (result),
                       .viewport = viewport,
                       .quality = first });
}

/* Posts the list of the scene's faults; returns whether it is empty. */
static gboolean
check (const Job *job) {
  ScNews *news = new_news (job);
  news->faults = sc_scene_list_faults (job->scene);
  gboolean valid = news->faults->len == 0;
  if (!valid)
    sc_fail (&news->error, SC_ERROR_INPUT, "%s",
             ((const ScFault *) news->faults->pdata[0])->message);
  post (job, news);
  return valid;
}

static gboolean
step_check (ScJob *base, ScWorker *worker, ScTask *task) {
  Job *job = (Job *) base;
  job->worker = worker;
  check (job);
  return FALSE;
}

ScJob *
sc_check_job_new (const ScScene *scene, ScAddress address) {
  return share ((Job){ .job = { step_check }, .address = address, .scene = sc_ref (scene) });
}

static void
post_early (const ScResult *early, gpointer data) {
  ScNews *news = new_news (data);
  news->result = sc_ref (early);
  post (data, news);
}

static void
price_comparison (const ScResult *result, ScNews *news) {
  g_autoptr (ScScene) compared = sc_scene_copy (result->scene);
  compared->settings.compare = TRUE;
  ScPlan plan;
  news->comparison_fits =
      sc_plan_init (&plan, compared, NULL) &&
      sc_plan_check_matrix (&plan, compared, result->report->stored_bytes, NULL);
  news->comparison_seconds =
      sc_plan_dense_seconds (result->report->unknowns) + result->report->total_seconds;
  news->comparison_bytes = sc_plan_dense_bytes (result->report->unknowns);
}

static gboolean
step_solve (ScJob *base, ScWorker *worker, ScTask *task) {
  Job *job = (Job *) base;
  job->worker = worker;
  if (!check (job))
    return FALSE;

  g_autoptr (ScScene) scene = sc_scene_copy (job->scene);
  scene->settings.compare = scene->settings.compare || sc_plan_comparison_is_cheap (scene);
  ScNews *news = new_news (job);
  g_autoptr (ScResult) result =
      sc_study_solve (job->study, scene, post_early, job, task, &news->error);
  news->result = sc_ref (result);
  if (result != NULL && !scene->settings.compare)
    price_comparison (result, news);
  post (job, news);
  if (result != NULL && result->report->converged && job->viewport.pixel > 0)
    post_field (job, result, SC_FIELD_COARSE, task);
  return FALSE;
}

ScJob *
sc_solve_job_new (ScStudy *study, const ScScene *scene, ScViewport viewport, ScAddress address) {
  return share ((Job){ .job = { step_solve },
                       .address = address,
                       .study = sc_ref (study),
                       .scene = sc_ref (scene),
                       .viewport = viewport });
}

static gboolean
step_batch (ScJob *base, ScWorker *worker, ScTask *task) {
  Job *job = (Job *) base;
  job->worker = worker;
  g_autoptr (ScScene) scene = sc_scene_copy (job->scenes->pdata[job->next]);
  if (job->options.compare_where_cheap)
    scene->settings.compare = sc_plan_comparison_is_cheap (scene);
  ScNews *news = new_news (job);
  news->index = job->next;
  g_autoptr (ScResult) result = sc_study_solve (job->study, scene, NULL, NULL, task, &news->error);
  if (result != NULL)
    news->report = sc_ref (result->report);
  if (result != NULL && job->options.pattern_side > 0)
    news->pattern = sc_pattern_image_new (result, job->options.pattern_side);
  job->next += post (job, news);
  return job->next < job->scenes->len;
}

ScJob *
sc_batch_job_new (ScStudy *study, GPtrArray *scenes, guint first, ScBatchOptions options,
                  ScAddress address) {
  return share ((Job){ .job = { step_batch },
                       .address = address,
                       .study = sc_ref (study),
                       .scenes = g_ptr_array_ref (scenes),
                       .next = first,
                       .options = options });
}
