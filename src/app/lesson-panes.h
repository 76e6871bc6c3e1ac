/* The parts of a lesson on the Learn page. Each builds itself anew when the player turns. */
#pragma once

#include "app/lesson-player.h"
#include "app/widgets.h"

/* The title, the paragraphs, the question with its answers, and the explanation. */
#define SC_TYPE_LESSON_TEXT (sc_lesson_text_get_type ())
G_DECLARE_FINAL_TYPE (ScLessonText, sc_lesson_text, SC, LESSON_TEXT, AdwBin)
void sc_lesson_text_bind (ScLessonText *self, ScLessonPlayer *player);

/* The cards, in which dragging moves a slider. */
#define SC_TYPE_LESSON_VIEWS (sc_lesson_views_get_type ())
G_DECLARE_FINAL_TYPE (ScLessonViews, sc_lesson_views, SC, LESSON_VIEWS, AdwBin)
void sc_lesson_views_bind (ScLessonViews *self, ScLessonPlayer *player);

/* The sliders, switches and readings. */
#define SC_TYPE_LESSON_CONTROLS (sc_lesson_controls_get_type ())
G_DECLARE_FINAL_TYPE (ScLessonControls, sc_lesson_controls, SC, LESSON_CONTROLS, AdwBin)
void sc_lesson_controls_bind (ScLessonControls *self, ScLessonPlayer *player);

/* A formula on a line of its own, which shrinks to fit. */
#define SC_TYPE_LESSON_FORMULA (sc_lesson_formula_get_type ())
G_DECLARE_FINAL_TYPE (ScLessonFormula, sc_lesson_formula, SC, LESSON_FORMULA, GtkWidget)
GtkWidget *sc_lesson_formula_new (const ScProse *prose);

/* A wrapping label, with dots for numbers until sc_prose_label_show gets a markup. */
GtkWidget *sc_prose_label_new (const ScProse *prose, const char *css_class);
void sc_prose_label_show (GtkWidget *label, const char *markup);

/* Names a control for screen readers. */
void sc_prose_name_for_reading (const ScProse *prose, gpointer widget);
