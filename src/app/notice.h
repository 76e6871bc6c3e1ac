/* A message that floats over what it is about, until it is dismissed or no longer holds. */
#pragma once

#include "app/widgets.h"

#define SC_TYPE_NOTICE (sc_notice_get_type ())
G_DECLARE_FINAL_TYPE (ScNotice, sc_notice, SC, NOTICE, AdwBin)

typedef struct {
  const char *text; /* plain; NULL hides the notice */
  gboolean alarming;
  const char *button, *action; /* a label and the action that it activates, or NULL */
} ScMessage;

/* A dismissed message stays hidden until another, or none, has been shown. */
void sc_notice_show (ScNotice *self, ScMessage message);

/* The text on show, or NULL. */
const char *sc_notice_get_text (ScNotice *self);
