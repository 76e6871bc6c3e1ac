/* A lesson played through without a window: every text, every view and every claim. */
#pragma once

#include "lesson/lesson.h"

typedef struct {
  GString *transcript; /* the lesson as plain text, with its numbers and the verdicts */
  GPtrArray *failures; /* of strings: a claim that is false, or a number without a value */
  int claim_count;
} ScRehearsal;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScRehearsal, sc_unref)

/* Fails only if a step cannot be computed; the message then names it. */
ScRehearsal *sc_rehearsal_new (const ScLesson *lesson, ScTask *task, GError **error);
