/* A plot under a title, some controls, and buttons that fit it and let it fill the nearest
 * grid, widget of the style class "views", or page.
 * Properties: "title", or "chooser" (a drop-down in its place); "controls", "tools" and "notice".
 */
#pragma once

#include "app/plot.h"
#include "plot/field-view.h"
#include "study/inspection.h"

#define SC_TYPE_CARD (sc_card_get_type ())
G_DECLARE_FINAL_TYPE (ScCard, sc_card, SC, CARD, AdwBin)

/* What a card shows, for a figure: a view, or a field to compute anew. Both may be missing. */
typedef struct {
  char *title;
  ScView *view;
  ScResult *result;
  ScViewport viewport;
  ScFieldLook look;
  ScInspection *pinned; /* to mark, or NULL */
} ScSubject;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScSubject, sc_unref)

ScPlot *sc_card_get_plot (ScCard *self);
void sc_card_set_title (ScCard *self, const char *title);

ScSubject *sc_card_new_subject (ScCard *self);

/* Amends the subject, which starts with the card's title and view. */
typedef void (*ScSubjectFunc) (gpointer data, ScSubject *subject);
void sc_card_set_subject_func (ScCard *self, ScSubjectFunc amend, gpointer data);
