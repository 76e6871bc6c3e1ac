/* What the worker does for a part of a lesson's step. */
#pragma once

#include "app/jobs.h"
#include "lesson/lesson.h"

/* It holds one of these: a view, the texts, an error, or only `last`. */
typedef struct {
  guint serial;
  guint index; /* of the view */
  ScShowing *showing;
  GPtrArray *texts, *readings; /* of markup */
  GError *error;
  gboolean last;
} ScLessonNews;

/* Posts the views, the texts, and then the charts, which take the most solves. `rooms` has one for
 * each view. With sharp rooms it only makes the fields. Without a receiver it posts nothing, and
 * leaves its results in the lab for later. */
ScJob *sc_lesson_job_new (ScLab *lab, const ScPart *part, const ScSetup *setup,
                          const ScRoom rooms[SC_LESSON_MOST_VIEWS], ScAddress address);
