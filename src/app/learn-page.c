#include "app/learn-page.h"

#include "app/chore.h"
#include "app/lesson-panes.h"
#include "app/split.h"
#include "lesson/rehearsal.h"

#define MOST_FAILURES_TOLD 3

typedef struct {
  ScLesson *lesson;
  ScTask *task;
} Check;

struct _ScLearnPage {
  AdwBin parent;
  GtkStack *stack;
  GtkFlowBox *list;
  GtkLabel *title, *progress;
  GtkWidget *back, *next, *reset, *check;
  ScLessonText *text;
  ScLessonViews *views;
  ScLessonControls *controls;

  ScLessonPlayer *player;
  GPtrArray *course; /* the built-in lessons, read when the page first shows */
  int place;         /* of the lesson on show among them, or −1 */
  ScTask *checking;  /* of the check under way, or NULL */
};

G_DEFINE_FINAL_TYPE (ScLearnPage, sc_learn_page, ADW_TYPE_BIN)

static void
on_pick (ScLearnPage *self, GtkWidget *button) {
  sc_learn_page_show (self, g_object_get_data (G_OBJECT (button), "lesson"));
}

static GtkWidget *
new_label (const char *text, const char *css_class) {
  return g_object_new (GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "xalign", 0.0F, "yalign", 0.0F,
                       "max-width-chars", 36, "css-classes", (const char *[]){ css_class, NULL },
                       NULL);
}

static void
add_entry (ScLearnPage *self, const char *name, ScLesson *lesson) {
  g_autofree char *number = g_strdup_printf ("%u", self->course->len);
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "column-spacing", 8, "row-spacing", 3, NULL);
  gtk_grid_attach (grid, new_label (number, "lesson-number"), 0, 0, 1, 2);
  gtk_grid_attach (grid, new_label (lesson->title, "heading"), 1, 0, 1, 1);
  gtk_grid_attach (grid, new_label (lesson->summary, "lesson-summary"), 1, 1, 1, 1);
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "child", grid, "name", name, "tooltip-text",
                                    _ ("Start this lesson"), NULL);
  gtk_widget_add_css_class (button, "lesson-entry");
  sc_widget_set_name_for_reading (button, lesson->title);
  g_object_set_data (G_OBJECT (button), "lesson", lesson);
  sc_follow (button, "clicked", on_pick, self);
  gtk_flow_box_append (self->list, button);
  gtk_widget_set_focusable (gtk_widget_get_parent (button), FALSE);
}

static void
read_course (ScLearnPage *self) {
  g_auto (GStrv) names = self->course->len == 0 ? sc_lesson_list () : NULL;
  for (char **name = names; name != NULL && *name != NULL; name++) {
    ScLesson *lesson = sc_lesson_load (*name, NULL);
    if (lesson == NULL)
      continue;
    g_ptr_array_add (self->course, lesson);
    add_entry (self, *name, lesson);
  }
}

static void
end_check (ScLearnPage *self) {
  if (self->checking == NULL)
    return;
  sc_task_cancel (self->checking);
  g_clear_pointer (&self->checking, sc_unref);
  gtk_widget_set_sensitive (self->check, TRUE);
}

static gpointer
rehearse (gconstpointer input, GError **error) {
  const Check *check = input;
  return sc_rehearsal_new (check->lesson, check->task, error);
}

static char *
dup_verdict (const ScRehearsal *rehearsal) {
  const GPtrArray *failures = rehearsal->failures;
  if (failures->len == 0)
    return g_strdup_printf (_ ("Every step can be computed, and no claim fails (%d checked)."),
                            rehearsal->claim_count);
  GString *text = g_string_new (failures->pdata[0]);
  for (guint i = 1; i < failures->len && i <= MOST_FAILURES_TOLD; i++)
    g_string_append_printf (text, "\n%s",
                            i < MOST_FAILURES_TOLD ? (char *) failures->pdata[i] : "…");
  return g_string_free (text, FALSE);
}

static void
finish_check (gpointer owner, gconstpointer check, gconstpointer output, const GError *error) {
  ScLearnPage *self = owner;
  const ScRehearsal *rehearsal = output;
  if (((const Check *) check)->task != self->checking)
    return;
  end_check (self);
  g_autofree char *text = rehearsal != NULL ? dup_verdict (rehearsal) : g_strdup (error->message);
  g_signal_emit_by_name (self, "checked", text, rehearsal == NULL || rehearsal->failures->len > 0);
}

static void
clear_check (gpointer data) {
  sc_unref (((Check *) data)->lesson);
  sc_unref (((Check *) data)->task);
}

static void
on_check (ScLearnPage *self) {
  Check *check = sc_shared_new (sizeof (Check), clear_check);
  *check = (Check){ sc_ref (sc_lesson_player_get (self->player)->lesson), sc_task_new () };
  sc_assign (&self->checking, check->task);
  gtk_widget_grab_focus (self->next);
  gtk_widget_set_sensitive (self->check, FALSE);
  sc_chore_run (self, rehearse, check, finish_check);
  sc_unref (check);
}

void
sc_learn_page_show (ScLearnPage *self, const ScLesson *lesson) {
  const ScPlay *play = sc_lesson_player_get (self->player);
  gboolean again = play->lesson != NULL && g_str_equal (play->lesson->title, lesson->title);
  read_course (self);
  end_check (self);
  gtk_widget_set_visible (self->check, !lesson->built_in);
  self->place = -1;
  for (guint i = 0; lesson->built_in && i < self->course->len; i++)
    if (g_str_equal (((const ScLesson *) self->course->pdata[i])->title, lesson->title))
      self->place = (int) i;
  gtk_stack_set_visible_child_name (self->stack, "lesson");
  sc_lesson_player_open (self->player, lesson, again ? play->index : 0);
}

static void
on_leave (ScLearnPage *self) {
  end_check (self);
  gtk_stack_set_visible_child_name (self->stack, "list");
  sc_lesson_player_open (self->player, NULL, 0);
  gtk_widget_child_focus (GTK_WIDGET (self->list), GTK_DIR_TAB_FORWARD);
}

static gboolean
is_at_last_step (const ScPlay *play) {
  return play->index + 1 == play->lesson->steps->len;
}

static const ScLesson *
get_next_lesson (const ScLearnPage *self) {
  guint next = (guint) (self->place + 1);
  return next > 0 && next < self->course->len ? self->course->pdata[next] : NULL;
}

static void
on_next (ScLearnPage *self) {
  const ScPlay *play = sc_lesson_player_get (self->player);
  if (sc_lesson_player_can_explain (self->player))
    sc_lesson_player_explain (self->player, -1);
  else if (!is_at_last_step (play))
    sc_lesson_player_go_to (self->player, play->index + 1);
  else if (get_next_lesson (self) != NULL)
    sc_learn_page_show (self, get_next_lesson (self));
  else
    on_leave (self);
}

static void
on_back (ScLearnPage *self) {
  guint index = sc_lesson_player_get (self->player)->index;
  if (index > 0)
    sc_lesson_player_go_to (self->player, index - 1);
}

static void
on_reset (ScLearnPage *self) {
  gtk_widget_grab_focus (self->next);
  sc_lesson_player_take_setup (self->player,
                               sc_ref (sc_lesson_player_get (self->player)->part->setup));
}

static gboolean
shows_only_the_model (const ScPart *part) {
  gboolean model = FALSE, solve = FALSE;
  for (guint i = 0; i < part->exhibits->len; i++) {
    ScExhibitKind kind = ((const ScExhibit *) part->exhibits->pdata[i])->kind;
    model |= kind == SC_EXHIBIT_INTEGRAND || kind == SC_EXHIBIT_SPIRAL;
    solve |= kind < SC_EXHIBIT_INTEGRAND;
  }
  return model && !solve;
}

/* The model integral's k, in the thousands, was never meant for the scene. */
static void
on_explore (ScLearnPage *self) {
  const ScPlay *play = sc_lesson_player_get (self->player);
  g_autoptr (ScScene) scene =
      sc_scene_copy (shows_only_the_model (play->part) ? play->step->scene : play->setup->scene);
  scene->settings.condition |= (play->part->needs & SC_NEED_CONDITION) != 0;
  ScPlace row = SC_NOWHERE;
  for (guint i = 0; i < play->part->exhibits->len; i++) {
    const ScMesh *mesh = play->showings[i] != NULL ? play->showings[i]->mesh : NULL;
    if (mesh != NULL && sc_exhibit_shows_row (play->part->exhibits->pdata[i]))
      row = sc_place_from_index (mesh,
                                 sc_position_to_index (mesh, play->setup->markers[SC_MARKER_ROW]));
  }
  g_signal_emit_by_name (self, "explore", scene, &row);
}

/* Ahead of the sliders and the text, so that a lecturer's clicker works wherever the focus is. */
static gboolean
on_key (ScLearnPage *self, guint key, guint code, GdkModifierType modifiers) {
  gboolean alt = (modifiers & GDK_ALT_MASK) != 0;
  gboolean forward = key == GDK_KEY_Page_Down || (alt && key == GDK_KEY_Right);
  if (sc_lesson_player_get (self->player)->lesson == NULL ||
      !(forward || key == GDK_KEY_Page_Up || (alt && key == GDK_KEY_Left)))
    return GDK_EVENT_PROPAGATE;
  (forward ? on_next : on_back) (self);
  return GDK_EVENT_STOP;
}

static void
on_map (ScLearnPage *self) {
  read_course (self);
  if (sc_lesson_player_get (self->player)->lesson != NULL)
    gtk_widget_grab_focus (self->next);
}

static void
on_turn (ScLearnPage *self) {
  const ScPlay *play = sc_lesson_player_get (self->player);
  gboolean pending = sc_lesson_player_can_explain (self->player);
  gboolean asks = pending && play->step->answers->len > 0;
  sc_label_take_text (self->title, self->place >= 0 ? g_strdup_printf ("%d. %s", self->place + 1,
                                                                       play->lesson->title)
                                                    : g_strdup (play->lesson->title));
  sc_label_take_text (self->progress, g_strdup_printf (_ ("Step %u of %u"), play->index + 1,
                                                       play->lesson->steps->len));
  gtk_button_set_label (GTK_BUTTON (self->next), asks                      ? _ ("Reveal")
                                                 : pending                 ? _ ("Explain")
                                                 : !is_at_last_step (play) ? _ ("Next")
                                                 : get_next_lesson (self) != NULL
                                                     ? _ ("Next Lesson")
                                                     : _ ("Finish"));
  sc_widget_set_class (self->next, "suggested-action", !asks);
  /* The focus may be on a widget that is about to go. */
  gtk_widget_grab_focus (self->next);
  gtk_widget_set_sensitive (self->back, play->index > 0);
}

static void
on_change (ScLearnPage *self) {
  const ScPlay *play = sc_lesson_player_get (self->player);
  gtk_widget_set_sensitive (self->reset, !sc_setup_equals (play->setup, play->part->setup));
}

ScLessonPlayer *
sc_learn_page_get_player (ScLearnPage *self) {
  return self->player;
}

static void
dispose (GObject *object) {
  end_check (SC_LEARN_PAGE (object));
  sc_lesson_player_open (SC_LEARN_PAGE (object)->player, NULL, 0);
  G_OBJECT_CLASS (sc_learn_page_parent_class)->dispose (object);
}

static void
finalize (GObject *object) {
  g_object_unref (SC_LEARN_PAGE (object)->player);
  g_ptr_array_unref (SC_LEARN_PAGE (object)->course);
  G_OBJECT_CLASS (sc_learn_page_parent_class)->finalize (object);
}

static void
sc_learn_page_class_init (ScLearnPageClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = dispose;
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_signal_new ("explore", SC_TYPE_LEARN_PAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                2, G_TYPE_POINTER, G_TYPE_POINTER);
  g_signal_new ("checked", SC_TYPE_LEARN_PAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                2, G_TYPE_STRING, G_TYPE_BOOLEAN);
  g_type_ensure (SC_TYPE_SPLIT);
  g_type_ensure (SC_TYPE_LESSON_TEXT);
  g_type_ensure (SC_TYPE_LESSON_VIEWS);
  g_type_ensure (SC_TYPE_LESSON_CONTROLS);
  gtk_widget_class_set_template_from_resource (widget_class, SC_RESOURCE ("learn-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, ScLearnPage, stack);
  gtk_widget_class_bind_template_child (widget_class, ScLearnPage, list);
  gtk_widget_class_bind_template_child (widget_class, ScLearnPage, title);
  gtk_widget_class_bind_template_child (widget_class, ScLearnPage, progress);
  gtk_widget_class_bind_template_child (widget_class, ScLearnPage, back);
  gtk_widget_class_bind_template_child (widget_class, ScLearnPage, next);
  gtk_widget_class_bind_template_child (widget_class, ScLearnPage, reset);
  gtk_widget_class_bind_template_child (widget_class, ScLearnPage, check);
  gtk_widget_class_bind_template_child (widget_class, ScLearnPage, text);
  gtk_widget_class_bind_template_child (widget_class, ScLearnPage, views);
  gtk_widget_class_bind_template_child (widget_class, ScLearnPage, controls);
  gtk_widget_class_bind_template_callback (widget_class, on_leave);
  gtk_widget_class_bind_template_callback (widget_class, on_next);
  gtk_widget_class_bind_template_callback (widget_class, on_back);
  gtk_widget_class_bind_template_callback (widget_class, on_reset);
  gtk_widget_class_bind_template_callback (widget_class, on_check);
  gtk_widget_class_bind_template_callback (widget_class, on_explore);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
  gtk_widget_class_bind_template_callback (widget_class, on_map);
}

static void
sc_learn_page_init (ScLearnPage *self) {
  self->player = sc_lesson_player_new ();
  self->course = g_ptr_array_new_with_free_func (sc_unref);
  gtk_widget_init_template (GTK_WIDGET (self));
  sc_follow (self->player, "turned", on_turn, self);
  sc_follow (self->player, "changed", on_change, self);
  sc_lesson_text_bind (self->text, self->player);
  sc_lesson_views_bind (self->views, self->player);
  sc_lesson_controls_bind (self->controls, self->player);
}
