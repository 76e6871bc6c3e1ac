/* A lesson, as docs/lessons.md describes its file. It never changes once it is read. */
#pragma once

#include "lesson/exhibit.h"
#include "lesson/prose.h"

#define SC_LESSON_FORMAT 1
#define SC_LESSON_SUFFIX ".lesson.xml"

#define SC_LESSON_MOST_BYTES 2000000
#define SC_LESSON_MOST_STEPS 100 /* and as many scenes */
#define SC_LESSON_MOST_VIEWS 4   /* on show at once; also the most controls */
#define SC_LESSON_MOST_ITEMS 24  /* of any other kind, in one element */
#define SC_LESSON_MOST_VALUES 100
#define SC_LESSON_LONGEST_TEXT 4000 /* bytes */

/* An answer to a question, or a position of a switch. */
typedef struct {
  ScProse *label;
  gboolean right;
  char *changes;
} ScOption;

/* A slider for the variable `name`, or without one a switch between options. */
typedef struct {
  ScProse *label;
  char *name;
  double from, to;
  gboolean log;
  GPtrArray *options;
} ScKnob;

/* Holds if above < value < below, for every value of the range if it has one. */
typedef struct {
  int line;
  char *source, *changes;
  ScSetup *setup; /* with those changes */
  ScExpression *expression;
  double above, below;
  ScRange range;
} ScClaim;

/* A step before its explanation, or with it. The second holds all that is on show then, so its
 * lists start with the first's; only views are replaced, and claims are each part's own. */
typedef struct {
  ScSetup *setup;
  GPtrArray *texts, *readings; /* of ScProse */
  GPtrArray *exhibits, *controls, *claims;
  guint needs; /* ScNeeds */
} ScPart;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScPart, sc_unref)

typedef struct {
  ScProse *title;
  ScScene *scene;                /* as the lesson defines it */
  ScPart *opening, *explanation; /* the second may be NULL */
  gboolean resets;    /* the explanation brings its own setup, in place of the reader's */
  ScProse *question;  /* the last of the opening's texts, or NULL */
  GPtrArray *answers; /* of ScOption */
} ScStep;

typedef struct {
  char *title, *summary; /* plain */
  GPtrArray *steps;
  gboolean built_in;
} ScLesson;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScLesson, sc_unref)

/* From UTF-8. Scene files are looked for in `folder`. Texts go through `translate`, unless that is
 * NULL; a translation that does not parse gives way to the original. Messages name the line. */
typedef const char *(*ScTranslateFunc) (const char *text);
ScLesson *sc_lesson_parse (const char *text, const char *folder, ScTranslateFunc translate,
                           GError **error);

/* The names of the built-in lessons, in the order of the course. */
GStrv sc_lesson_list (void);

/* Whether this names a built-in lesson, or a file that is meant as a lesson. */
gboolean sc_lesson_is_meant (const char *path_or_name);

/* A file, or a built-in lesson in the user's language. Messages start with the name. */
ScLesson *sc_lesson_load (const char *path_or_name, GError **error);

static inline const ScPart *
sc_step_get_part (const ScStep *step, gboolean explained) {
  return explained && step->explanation != NULL ? step->explanation : step->opening;
}

/* The control that moves this variable, or NULL. */
const ScKnob *sc_part_find_slider (const ScPart *part, const char *name);

/* The index of the switch's option that the setup is at, or −1. */
int sc_knob_find_option (const ScKnob *control, const ScSetup *setup);
