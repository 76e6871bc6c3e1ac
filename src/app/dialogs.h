/* Every stock dialog, in one place, because newer versions of GTK replace them all. */
#pragma once

#include "app/widgets.h"

typedef enum {
  SC_ANSWER_CANCEL,
  SC_ANSWER_DISCARD,
  SC_ANSWER_KEEP, /* save, or restore */
} ScAnswer;

typedef void (*ScAnswerFunc) (GtkWindow *parent, ScAnswer answer);

/* `path` is NULL if the user cancelled. */
typedef void (*ScPathFunc) (GtkWindow *parent, const char *path);

void sc_dialog_choose_file_to_open (GtkWindow *parent, ScPathFunc chosen);

/* Several files at once. Unless the user cancels, the action of `owner` gets their paths, as "aay".
 */
void sc_dialog_choose_results (GtkWidget *owner, const char *action);

/* Starts from `path`, or if that is NULL from a name made of the title. */
void sc_dialog_choose_file_to_save (GtkWindow *parent, const char *path, const char *title,
                                    ScPathFunc chosen);

/* `ending` is that of the file to make, such as ".png". */
void sc_dialog_choose_file_to_export (GtkWindow *parent, const char *title, const char *ending,
                                      ScPathFunc chosen);

void sc_dialog_ask_to_save (GtkWindow *parent, const char *title, ScAnswerFunc answered);
void sc_dialog_ask_to_restore (GtkWindow *parent, const char *title, ScAnswerFunc answered);
void sc_dialog_show_shortcuts (GtkWindow *parent);
void sc_dialog_show_about (GtkWindow *parent);
