/* The list of lessons, and the lesson on show.
 * Signals: "explore" (ScScene *, ScPlace *), to go on with a step's scene and row in Explore;
 * "checked" (the verdict on a teacher's lesson, and whether it is bad). */
#pragma once

#include "app/lesson-player.h"
#include "app/widgets.h"

#define SC_TYPE_LEARN_PAGE (sc_learn_page_get_type ())
G_DECLARE_FINAL_TYPE (ScLearnPage, sc_learn_page, SC, LEARN_PAGE, AdwBin)

/* A lesson with the title of the one on show is a new draft of it, and keeps the step. */
void sc_learn_page_show (ScLearnPage *self, const ScLesson *lesson);

ScLessonPlayer *sc_learn_page_get_player (ScLearnPage *self);
