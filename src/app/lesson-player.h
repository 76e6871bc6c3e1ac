/* Where the reader is in a lesson, and the views and numbers for it. It has a worker of its own, no
 * widgets, and nothing to do with the user's document.
 *
 * Signals: "turned", when the step or its part is another, and then "changed", as for all else. */
#pragma once

#include "lesson/lesson.h"

#include <glib-object.h>

typedef struct {
  ScLesson *lesson; /* NULL while there is none, and then so is the rest */
  guint index;
  const ScStep *step;
  const ScPart *part;
  int answer; /* that the reader chose, or −1 */
  ScSetup *setup;

  /* NULL until they are known. What is not current belongs to an earlier setup. */
  ScShowing *showings[SC_LESSON_MOST_VIEWS];
  gboolean showings_current[SC_LESSON_MOST_VIEWS];
  GPtrArray *texts, *readings; /* of markup, beside the part's lists */
  gboolean texts_current;
  char *problem; /* why the step cannot be computed */
} ScPlay;

#define SC_TYPE_LESSON_PLAYER (sc_lesson_player_get_type ())
G_DECLARE_FINAL_TYPE (ScLessonPlayer, sc_lesson_player, SC, LESSON_PLAYER, GObject)

ScLessonPlayer *sc_lesson_player_new (void);
const ScPlay *sc_lesson_player_get (ScLessonPlayer *self);

/* NULL puts the lesson away, and frees the worker and all results. */
void sc_lesson_player_open (ScLessonPlayer *self, const ScLesson *lesson, guint index);

/* A step comes back as the reader left it, explained or not. */
void sc_lesson_player_go_to (ScLessonPlayer *self, guint index);
gboolean sc_lesson_player_can_explain (ScLessonPlayer *self);
void sc_lesson_player_explain (ScLessonPlayer *self, int answer);

/* Takes the reference; NULL changes nothing. */
void sc_lesson_player_take_setup (ScLessonPlayer *self, ScSetup *setup);

/* Sets a slider's variable, within its range and to a number that reads well. */
void sc_lesson_player_slide (ScLessonPlayer *self, const ScKnob *slider, double value);

void sc_lesson_player_set_room (ScLessonPlayer *self, guint index, ScPoint size, ScStyle style);

/* Whether the step on show is complete. */
gboolean sc_lesson_player_is_ready (ScLessonPlayer *self);
