/* What the files of the window share. */
#pragma once

#include "app/explore-page.h"
#include "app/learn-page.h"
#include "app/magnifier.h"
#include "app/notice.h"
#include "app/plot.h"
#include "app/recovery.h"
#include "app/status-bar.h"
#include "app/sweep-page.h"
#include "app/window.h"

/* What takes the place of the document once its changes are dealt with. */
typedef struct {
  ScScene *scene; /* NULL closes the window */
  char *path;
  gboolean unsaved;
  char *remark;
} ScSuccessor;

struct _ScWindow {
  AdwApplicationWindow parent;
  ScMagnifier *magnifier;
  GtkWidget *leave; /* the button that ends presenting */
  GtkLabel *title;
  GtkStack *pages;
  ScExplorePage *explore_page;
  ScSweepPage *sweep_page;
  ScLearnPage *learn_page;
  ScStatusBar *status_bar;
  ScNotice *notice;
  GMenu *recent;

  ScDocument *document;
  ScWorker *worker;
  ScExplorer *explorer;
  ScSweeper *sweeper;
  ScRecovery *recovery, *orphan;
  ScReport *reported;
  guint notice_timer, recovery_timer;

  gboolean has_scene;
  GQueue requests; /* shared values: "open" and "set", which wait for a file being read */
  gboolean reading;
  ScSuccessor *successor;
  gboolean asking, saving;
};

/* window.c */
void sc_window_tell (ScWindow *self, const char *text, gboolean alarming);

/* learn-window.c */
void sc_window_bind_learn_page (ScWindow *self);
void sc_window_show_lesson (ScWindow *self, const ScLesson *lesson);
gboolean sc_window_is_learning (ScWindow *self);

/* window-export.c */
void sc_window_add_export_actions (ScWindow *self);

/* window-open.c */
void sc_window_add_open_actions (ScWindow *self);

/* window-view.c */
void sc_window_add_view_actions (ScWindow *self);

/* window-save.c */
void sc_window_add_save_actions (ScWindow *self);

/* Replaces the document, or closes the window, after asking about unsaved changes. */
void sc_window_succeed (ScWindow *self, ScSuccessor successor);
void sc_window_remember_file (const char *path);
