#include "app/lesson-job.h"

typedef struct {
  ScJob job;
  ScLab *lab;
  ScPart *part;
  ScSetup *setup;
  ScRoom rooms[SC_LESSON_MOST_VIEWS];
  ScAddress address;
} Job;

static void
clear_news (gpointer data) {
  ScLessonNews *news = data;
  sc_unref (news->showing);
  g_clear_pointer (&news->texts, g_ptr_array_unref);
  g_clear_pointer (&news->readings, g_ptr_array_unref);
  g_clear_error (&news->error);
}

/* Takes over what the news holds. */
static void
post (const Job *job, ScWorker *worker, ScLessonNews contents) {
  ScLessonNews *news = sc_shared_new (sizeof (ScLessonNews), clear_news);
  *news = contents;
  news->serial = job->address.serial;
  if (job->address.receive != NULL)
    sc_worker_post (worker, job->address.receive, job->address.receiver, news);
  else
    sc_unref (news);
}

static gboolean
post_views (const Job *job, ScWorker *worker, gboolean charts, GError **error) {
  for (guint i = 0; i < job->part->exhibits->len; i++) {
    const ScExhibit *exhibit = job->part->exhibits->pdata[i];
    gboolean is_field = exhibit->kind == SC_EXHIBIT_FIELD;
    if (charts != (exhibit->kind == SC_EXHIBIT_CHART) ||
        (job->rooms[i].quality == SC_FIELD_SHARP && !is_field))
      continue;
    g_autoptr (ScShowing) showing =
        sc_exhibit_show (exhibit, job->lab, job->setup, job->rooms[i], error);
    if (showing == NULL)
      return FALSE;
    if (!is_field || job->rooms[i].size.x > 0)
      post (job, worker, (ScLessonNews){ .index = i, .showing = g_steal_pointer (&showing) });
  }
  return TRUE;
}

static GPtrArray *
dup_markups (const Job *job, const GPtrArray *texts, GError **error) {
  g_autoptr (GPtrArray) markups = g_ptr_array_new_with_free_func (g_free);
  for (guint i = 0; i < texts->len; i++) {
    g_ptr_array_add (markups, sc_prose_dup_markup (texts->pdata[i], job->lab, job->setup, error));
    if (markups->pdata[i] == NULL)
      return NULL;
  }
  return g_steal_pointer (&markups);
}

static gboolean
post_texts (const Job *job, ScWorker *worker, GError **error) {
  g_autoptr (GPtrArray) texts = dup_markups (job, job->part->texts, error);
  GPtrArray *readings = texts != NULL ? dup_markups (job, job->part->readings, error) : NULL;
  if (readings != NULL)
    post (job, worker, (ScLessonNews){ .texts = g_steal_pointer (&texts), .readings = readings });
  return readings != NULL;
}

static gboolean
step (ScJob *base, ScWorker *worker, ScTask *task) {
  const Job *job = (const Job *) base;
  g_autoptr (GError) error = NULL;
  sc_lab_begin (job->lab, job->part->needs, task);
  if (post_views (job, worker, FALSE, &error) && job->rooms[0].quality != SC_FIELD_SHARP &&
      post_texts (job, worker, &error))
    post_views (job, worker, TRUE, &error);
  if (g_error_matches (error, SC_ERROR, SC_ERROR_CANCELLED))
    return TRUE;
  post (job, worker, (ScLessonNews){ .error = g_steal_pointer (&error), .last = TRUE });
  return FALSE;
}

static void
clear_job (gpointer data) {
  Job *job = data;
  sc_unref (job->lab);
  sc_unref (job->part);
  sc_unref (job->setup);
}

ScJob *
sc_lesson_job_new (ScLab *lab, const ScPart *part, const ScSetup *setup,
                   const ScRoom rooms[SC_LESSON_MOST_VIEWS], ScAddress address) {
  Job *job = sc_shared_new (sizeof (Job), clear_job);
  *job = (Job){ .job = { step },
                .lab = sc_ref (lab),
                .part = sc_ref (part),
                .setup = sc_ref (setup),
                .address = address };
  memcpy (job->rooms, rooms, sizeof job->rooms);
  return &job->job;
}
