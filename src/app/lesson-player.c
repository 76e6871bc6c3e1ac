#include "app/lesson-player.h"

#include "app/lesson-job.h"
#include "base/text.h"

#define UNEXPLAINED (-2)

struct _ScLessonPlayer {
  GObject parent;
  ScPlay play;
  int answers[SC_LESSON_MOST_STEPS]; /* as in the play, or UNEXPLAINED */
  ScRoom rooms[SC_LESSON_MOST_VIEWS];
  ScWorker *worker;
  ScLab *lab;
  guint serial, first_serial; /* of the last request, and of the first for this part */
  gboolean sharpening, ready;
};

G_DEFINE_FINAL_TYPE (ScLessonPlayer, sc_lesson_player, G_TYPE_OBJECT)

static void receive (gpointer receiver, gconstpointer value);

static void
submit (ScLessonPlayer *self, ScFieldQuality quality, gboolean patient) {
  for (int i = 0; i < SC_LESSON_MOST_VIEWS; i++)
    self->rooms[i].quality = quality;
  self->sharpening = quality == SC_FIELD_SHARP;
  ScJob *job = sc_lesson_job_new (self->lab, self->play.part, self->play.setup, self->rooms,
                                  (ScAddress){ receive, self, self->serial });
  sc_worker_submit (self->worker, self->sharpening ? SC_LANE_FIELD : SC_LANE_SOLVE, job, patient);
  sc_unref (job);
}

/* While a slider moves, the solve under way may finish, or nothing would show until it rests. */
static void
request (ScLessonPlayer *self, gboolean patient) {
  self->serial++;
  self->ready = FALSE;
  sc_worker_submit (self->worker, SC_LANE_FIELD, NULL, FALSE);
  submit (self, SC_FIELD_COARSE, patient);
}

/* The worker solves what comes next while the reader reads. */
static void
look_ahead (ScLessonPlayer *self) {
  static const ScRoom none[SC_LESSON_MOST_VIEWS];
  const ScPlay *play = &self->play;
  const ScStep *next = play->index + 1 < play->lesson->steps->len
                           ? play->lesson->steps->pdata[play->index + 1]
                           : NULL;
  const ScPart *parts[] = { sc_lesson_player_can_explain (self) ? play->step->explanation : NULL,
                            next != NULL ? next->opening : NULL };
  for (int i = 0; i < 2; i++) {
    ScJob *job = parts[i] != NULL ? sc_lesson_job_new (self->lab, parts[i], parts[i]->setup, none,
                                                       (ScAddress){ 0 })
                                  : NULL;
    sc_worker_submit (self->worker, SC_LANE_SWEEP + i, job, FALSE);
    sc_unref (job);
  }
}

static void
replace_list (GPtrArray **slot, GPtrArray *list) {
  g_clear_pointer (slot, g_ptr_array_unref);
  *slot = list != NULL ? g_ptr_array_ref (list) : NULL;
}

static void
receive (gpointer receiver, gconstpointer value) {
  ScLessonPlayer *self = receiver;
  const ScLessonNews *news = value;
  ScPlay *play = &self->play;
  gboolean current = news->serial == self->serial;
  if (news->serial < self->first_serial)
    return;
  if (news->showing != NULL) {
    sc_assign (&play->showings[news->index], news->showing);
    play->showings_current[news->index] = current;
  }
  if (news->texts != NULL) {
    replace_list (&play->texts, news->texts);
    replace_list (&play->readings, news->readings);
    play->texts_current = current;
  }
  if (news->last && current) {
    g_free (play->problem);
    play->problem = news->error != NULL ? g_strdup (news->error->message) : NULL;
    self->ready = self->sharpening || news->error != NULL;
    if (!self->ready)
      submit (self, SC_FIELD_SHARP, FALSE);
  }
  g_signal_emit_by_name (self, "changed");
}

static void
mark_out_of_date (ScPlay *play) {
  memset (play->showings_current, 0, sizeof play->showings_current);
  play->texts_current = FALSE;
}

static void
forget_results (ScPlay *play) {
  for (int i = 0; i < SC_LESSON_MOST_VIEWS; i++)
    g_clear_pointer (&play->showings[i], sc_unref);
  replace_list (&play->texts, NULL);
  replace_list (&play->readings, NULL);
  g_clear_pointer (&play->problem, g_free);
  mark_out_of_date (play);
}

static void
turn (ScLessonPlayer *self, guint index, gboolean keep_setup) {
  ScPlay *play = &self->play;
  forget_results (play);
  play->index = index;
  play->step = play->lesson->steps->pdata[index];
  play->part = sc_step_get_part (play->step, self->answers[index] != UNEXPLAINED);
  play->answer = MAX (-1, self->answers[index]);
  if (!keep_setup)
    sc_assign (&play->setup, play->part->setup);
  memset (self->rooms, 0, sizeof self->rooms);
  self->first_serial = self->serial + 1;
  g_signal_emit_by_name (self, "turned");
  request (self, FALSE);
  look_ahead (self);
  g_signal_emit_by_name (self, "changed");
}

static void
put_away (ScLessonPlayer *self) {
  g_clear_pointer (&self->worker, sc_worker_free);
  g_clear_pointer (&self->lab, sc_unref);
  forget_results (&self->play);
  sc_unref (self->play.lesson);
  sc_unref (self->play.setup);
  self->play = (ScPlay){ 0 };
}

void
sc_lesson_player_open (ScLessonPlayer *self, const ScLesson *lesson, guint index) {
  if (lesson == NULL) {
    put_away (self);
    return;
  }
  if (self->worker == NULL) {
    self->worker = sc_worker_new ();
    self->lab = sc_lab_new ();
  }
  for (int i = 0; i < SC_LESSON_MOST_STEPS; i++)
    self->answers[i] = UNEXPLAINED;
  sc_assign (&self->play.lesson, lesson);
  turn (self, MIN (index, lesson->steps->len - 1), FALSE);
}

void
sc_lesson_player_go_to (ScLessonPlayer *self, guint index) {
  if (self->play.lesson != NULL && index < self->play.lesson->steps->len)
    turn (self, index, FALSE);
}

gboolean
sc_lesson_player_can_explain (ScLessonPlayer *self) {
  return self->play.step != NULL && self->play.part != sc_step_get_part (self->play.step, TRUE);
}

void
sc_lesson_player_explain (ScLessonPlayer *self, int answer) {
  if (!sc_lesson_player_can_explain (self))
    return;
  self->answers[self->play.index] = answer;
  turn (self, self->play.index, !self->play.step->resets);
}

void
sc_lesson_player_take_setup (ScLessonPlayer *self, ScSetup *setup) {
  if (setup != NULL && self->play.lesson != NULL && !sc_setup_equals (setup, self->play.setup)) {
    sc_assign (&self->play.setup, setup);
    mark_out_of_date (&self->play);
    request (self, TRUE);
    g_signal_emit_by_name (self, "changed");
  }
  sc_unref (setup);
}

void
sc_lesson_player_slide (ScLessonPlayer *self, const ScKnob *slider, double value) {
  if (!isfinite (value) || self->play.lesson == NULL)
    return;
  double unit = pow (10, floor (log10 ((slider->to - slider->from) / 200)));
  gboolean at_end = MIN (value - slider->from, slider->to - value) <= 1e-12 * fabs (value);
  value = at_end        ? sc_round_to_digits (value, 12)
          : slider->log ? sc_round_to_digits (value, 3)
                        : sc_round_to_digits (unit * round (value / unit), 12);
  sc_lesson_player_take_setup (
      self, sc_setup_change_number (self->play.setup, slider->name,
                                    CLAMP (value, slider->from, slider->to), NULL));
}

void
sc_lesson_player_set_room (ScLessonPlayer *self, guint index, ScPoint size, ScStyle style) {
  ScRoom *room = &self->rooms[index];
  if (self->play.lesson == NULL ||
      (sc_point_distance (room->size, size) == 0 && room->style.em == style.em &&
       room->style.density == style.density))
    return;
  *room = (ScRoom){ size, style, room->quality };
  request (self, TRUE);
}

gboolean
sc_lesson_player_is_ready (ScLessonPlayer *self) {
  return self->ready;
}

const ScPlay *
sc_lesson_player_get (ScLessonPlayer *self) {
  return &self->play;
}

static void
finalize (GObject *object) {
  put_away (SC_LESSON_PLAYER (object));
  G_OBJECT_CLASS (sc_lesson_player_parent_class)->finalize (object);
}

static void
sc_lesson_player_class_init (ScLessonPlayerClass *class) {
  static const char *const signals[] = { "turned", "changed" };
  G_OBJECT_CLASS (class)->finalize = finalize;
  for (size_t i = 0; i < G_N_ELEMENTS (signals); i++)
    g_signal_new (signals[i], SC_TYPE_LESSON_PLAYER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                  G_TYPE_NONE, 0);
}

static void
sc_lesson_player_init (ScLessonPlayer *self) {
}

ScLessonPlayer *
sc_lesson_player_new (void) {
  return g_object_new (SC_TYPE_LESSON_PLAYER, NULL);
}
