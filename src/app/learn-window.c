/* What the window does for its Learn page. */
#include "app/window-private.h"

#include "app/preferences.h"

gboolean
sc_window_is_learning (ScWindow *self) {
  return gtk_stack_get_visible_child (self->pages) == GTK_WIDGET (self->learn_page);
}

void
sc_window_show_lesson (ScWindow *self, const ScLesson *lesson) {
  sc_window_tell (self, NULL, FALSE);
  gtk_stack_set_visible_child (self->pages, GTK_WIDGET (self->learn_page));
  sc_learn_page_show (self->learn_page, lesson);
}

/* A scene that was opened should be seen. */
static void
leave_for_explore (ScWindow *self) {
  if (sc_window_is_learning (self))
    gtk_stack_set_visible_child (self->pages, GTK_WIDGET (self->explore_page));
}

/* The user may first be asked about unsaved work, and then goes without the pin. */
static void
explore_step (ScWindow *self, ScScene *scene, const ScPlace *row) {
  sc_window_succeed (self, (ScSuccessor){ .scene = scene });
  if (!sc_window_is_learning (self))
    sc_explore_page_pin (self->explore_page, *row);
}

static GtkStackPage *
get_tab (ScWindow *self) {
  return gtk_stack_get_page (self->pages, GTK_WIDGET (self->learn_page));
}

/* The title, the status bar and any remark are about the user's own scene, which a lesson does not
 * show. */
static void
on_page_change (ScWindow *self) {
  if (self->worker == NULL)
    return;
  if (sc_window_is_learning (self))
    gtk_stack_page_set_needs_attention (get_tab (self), FALSE);
  if (sc_window_is_learning (self) && self->notice_timer != 0)
    sc_window_tell (self, NULL, FALSE);
  gtk_widget_set_visible (GTK_WIDGET (self->status_bar), !sc_window_is_learning (self));
  gtk_widget_set_opacity (GTK_WIDGET (self->title), !sc_window_is_learning (self));
}

void
sc_window_bind_learn_page (ScWindow *self) {
  sc_preferences_bind ("lessons-unseen", get_tab (self), "needs-attention");
  sc_follow (self->learn_page, "explore", explore_step, self);
  sc_follow (self->learn_page, "checked", sc_window_tell, self);
  sc_follow (self->document, "opened", leave_for_explore, self);
  sc_follow (self->pages, "notify::visible-child", on_page_change, self);
}
