#include "app/lesson-panes.h"

struct _ScLessonText {
  AdwBin parent;
  ScLessonPlayer *player;
  GtkScrolledWindow *scroller;
  GPtrArray *paragraphs; /* a widget for each of the part's texts */
  GtkWidget *column;
  GtkWidget *news; /* what to scroll to once it has a place, or NULL */
};

G_DEFINE_FINAL_TYPE (ScLessonText, sc_lesson_text, ADW_TYPE_BIN)

static GtkWidget *
append_box (GtkWidget *parent, const char *css_class) {
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  gtk_widget_add_css_class (box, css_class);
  gtk_box_append (GTK_BOX (parent), box);
  return box;
}

static void
append_text (ScLessonText *self, GtkWidget *box, const ScProse *prose, const char *css_class) {
  GtkWidget *widget = prose->display != NULL ? sc_lesson_formula_new (prose)
                                             : sc_prose_label_new (prose, css_class);
  gtk_box_append (GTK_BOX (box), widget);
  g_ptr_array_add (self->paragraphs, widget);
}

static void
on_answer (ScLessonText *self, GtkWidget *button) {
  sc_lesson_player_explain (self->player,
                            GPOINTER_TO_INT (g_object_get_data (G_OBJECT (button), "answer")));
}

static GtkWidget *
new_answer_button (ScLessonText *self, const ScOption *answer, int index) {
  GtkWidget *button = gtk_button_new ();
  g_autofree char *name = g_strdup_printf ("answer-%d", index + 1);
  gtk_button_set_child (GTK_BUTTON (button), sc_prose_label_new (answer->label, NULL));
  gtk_widget_set_name (button, name);
  gtk_widget_set_tooltip_text (button, _ ("Choose this answer, and see what happens"));
  sc_prose_name_for_reading (answer->label, button);
  g_object_set_data (G_OBJECT (button), "answer", GINT_TO_POINTER (index));
  sc_follow (button, "clicked", on_answer, self);
  return button;
}

static GtkWidget *
new_verdict (const ScOption *answer, gboolean chosen) {
  const char *lead = !chosen ? _ ("The answer") : answer->right ? _ ("Right") : _ ("Not quite");
  g_autofree char *label = sc_prose_dup_markup (answer->label, NULL, NULL, NULL);
  g_autofree char *escaped = g_markup_escape_text (lead, -1);
  g_autofree char *markup =
      g_strdup_printf ("<b>%s %s:</b> %s", answer->right ? "✓" : "✗", escaped, label);
  GtkWidget *verdict = sc_prose_label_new (answer->label, answer->right ? "right" : "wrong");
  sc_prose_label_show (verdict, markup);
  return verdict;
}

/* Or the reader would look for a control to do what the question says. */
static GtkWidget *
new_hint (void) {
  return g_object_new (GTK_TYPE_LABEL, "label", _ ("Predict first. Your answer makes the change."),
                       "wrap", TRUE, "xalign", 0.0F, "css-classes",
                       (const char *[]){ "caption", NULL }, NULL);
}

/* Once it is explained, only the reader's answer and the right ones stay. */
static void
append_answers (ScLessonText *self, GtkWidget *box, const ScPlay *play) {
  const GPtrArray *answers = play->step->answers;
  if (answers->len > 0 && play->part == play->step->opening && play->step->resets &&
      play->part->controls->len == 0)
    gtk_box_append (GTK_BOX (box), new_hint ());
  if (play->answer >= 0)
    gtk_box_append (GTK_BOX (box), new_verdict (answers->pdata[play->answer], TRUE));
  for (int i = 0; i < (int) answers->len; i++) {
    const ScOption *answer = answers->pdata[i];
    if (play->part == play->step->opening)
      gtk_box_append (GTK_BOX (box), new_answer_button (self, answer, i));
    else if (answer->right && i != play->answer)
      gtk_box_append (GTK_BOX (box), new_verdict (answer, FALSE));
  }
}

static void
rebuild (ScLessonText *self) {
  const ScPlay *play = sc_lesson_player_get (self->player);
  GtkWidget *column = self->column = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0), *question = NULL;
  guint opening = play->step->opening->texts->len;
  g_ptr_array_set_size (self->paragraphs, 0);
  gtk_widget_add_css_class (column, "lesson-text");
  gtk_box_append (GTK_BOX (column), sc_prose_label_new (play->step->title, "title-3"));
  for (guint i = 0; i < opening; i++) {
    const ScProse *prose = play->part->texts->pdata[i];
    if (prose == play->step->question)
      question = append_box (column, "question");
    append_text (self, question != NULL ? question : column, prose, NULL);
  }
  if (question != NULL)
    append_answers (self, question, play);
  GtkWidget *explanation = append_box (column, "explanation");
  for (guint i = opening; i < play->part->texts->len; i++)
    append_text (self, explanation, play->part->texts->pdata[i], NULL);
  gtk_widget_set_visible (explanation, play->part != play->step->opening);
  self->news = play->part == play->step->opening ? NULL : question != NULL ? question : explanation;
  gtk_viewport_set_child (GTK_VIEWPORT (gtk_scrolled_window_get_child (self->scroller)), column);
  gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), 0);
}

/* Brings as much of the explanation into view as fits below the question. */
static gboolean
scroll_to_news (GtkWidget *widget, GdkFrameClock *clock, gpointer unused) {
  ScLessonText *self = SC_LESSON_TEXT (widget);
  graphene_rect_t bounds;
  if (self->news == NULL)
    return G_SOURCE_REMOVE;
  if (gtk_widget_get_width (self->news) == 0 ||
      !gtk_widget_compute_bounds (self->news, self->column, &bounds))
    return G_SOURCE_CONTINUE;
  gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), bounds.origin.y);
  if (sc_lesson_player_get (self->player)->texts != NULL)
    self->news = NULL;
  return G_SOURCE_REMOVE;
}

static void
update (ScLessonText *self) {
  const ScPlay *play = sc_lesson_player_get (self->player);
  for (guint i = 0; play->texts != NULL && i < play->texts->len; i++)
    if (GTK_IS_LABEL (self->paragraphs->pdata[i]))
      sc_prose_label_show (self->paragraphs->pdata[i], play->texts->pdata[i]);
  if (self->news != NULL)
    gtk_widget_add_tick_callback (GTK_WIDGET (self), scroll_to_news, NULL, NULL);
}

void
sc_lesson_text_bind (ScLessonText *self, ScLessonPlayer *player) {
  self->player = player;
  sc_follow (player, "turned", rebuild, self);
  sc_follow (player, "changed", update, self);
}

static void
finalize (GObject *object) {
  g_ptr_array_unref (SC_LESSON_TEXT (object)->paragraphs);
  G_OBJECT_CLASS (sc_lesson_text_parent_class)->finalize (object);
}

static void
sc_lesson_text_class_init (ScLessonTextClass *class) {
  G_OBJECT_CLASS (class)->finalize = finalize;
}

static void
sc_lesson_text_init (ScLessonText *self) {
  self->paragraphs = g_ptr_array_new ();
  self->scroller =
      g_object_new (GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER,
                    "overlay-scrolling", FALSE, "child", gtk_viewport_new (NULL, NULL), NULL);
  sc_widget_set_name_for_reading (self->scroller, _ ("Text of the step"));
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->scroller));
}
