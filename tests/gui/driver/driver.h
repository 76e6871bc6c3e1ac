/* Runs the real window in this process, and works it as a user would: with pointer and key events
 * that come through the X server. Whatever waits gives up, and aborts, after a long time. */
#pragma once

#include "app/plot.h"
#include "app/window-private.h"
#include "support/support.h"

/* The window of the running case. It is NULL once that is closed and freed. */
extern ScWindow *window;

/* session.c */

void gui_start (void);
void gui_finish (void);

/* The same two for a program of test cases; the second runs them first. */
void gui_init (int *argc, char ***argv);
int gui_run (void);

/* The smallest screen that the window is made for. Most of a case's time goes into pixels. */
#define GUI_WIDTH 1024
#define GUI_HEIGHT 700

/* A case that gets a new window of that size, and fails unless closing frees it. */
void gui_add (const char *path, GTestFunc test);
void gui_open_window (void);
void gui_close_window (void);

/* Runs the main loop until the condition holds. */
#define wait_until(condition)                                                                      \
  for (double wait_start = sc_now (); !(condition);)                                               \
  gui_iterate (wait_start, G_STRLOC ": " #condition)
void gui_iterate (double start, const char *awaited);

/* Until the window has been laid out and drawn once more. */
void gui_wait_for_frame (void);

/* Until all work is done and every plot on show is painted. */
void gui_wait_for_rest (void);

/* Through the window's actions. `options` are as in "k=32 degree=1". Only gui_load waits. */
void gui_open (const char *path_or_example);
void gui_set (const char *options);
void gui_load (const char *path_or_example, const char *options);

const ScScene *gui_get_scene (void);
const ScExploration *gui_get_state (void);

/* widgets.c. These find what is on show under `root`, or under the window for NULL. */

gpointer gui_try_find (gpointer root, GType type, const char *name);
gpointer gui_try_find_label (gpointer root, const char *text);
GtkWindow *gui_try_find_dialog (void);

/* These wait for the widget. `name` may be NULL. */
gpointer gui_find (gpointer root, GType type, const char *name);
gpointer gui_find_named (const char *name);
gpointer gui_find_label (gpointer root, const char *text);
GtkWindow *gui_find_dialog (void);
ScPlot *gui_find_plot (const char *card);

/* The pixel in the middle of a slider's knob. */
ScPoint gui_locate_knob (gpointer slider);

/* The text of the notice with this name, or NULL while it is hidden. */
const char *gui_get_notice (const char *name);

/* What a plot shows inside its axes. */
typedef struct {
  guint colours, hash;
} Look;
Look gui_look_at (ScPlot *plot);

/* input.c. Pixels are the widget's own. Each returns once the window has had the events. */

/* A tooltip under a resting pointer would cover the next control, and take its click. */
void gui_silence_tooltips (GtkWidget *widget);

void gui_move (gpointer widget, ScPoint pixel);
void gui_press (gpointer widget, ScPoint pixel);
void gui_release (void);
void gui_click_at (gpointer widget, ScPoint pixel);
void gui_double_click_at (gpointer widget, ScPoint pixel);

/* Moves the pointer sideways a pixel at a time, sixty times a second. */
void gui_glide (int pixels);

/* Scrolls to the widget, and clicks its middle. */
void gui_click (gpointer widget);
void gui_reveal (gpointer widget);

/* Opens a menu button or a drop-down, and clicks an item. */
void gui_choose (gpointer menu, const char *item);

void gui_resize (int width, int height);

/* To the dialog if there is one. Keys are named as by xdotool: "ctrl+z Escape". */
void gui_keys (const char *keys);

/* Types over an entry, or the first one under a widget. The second also presses Enter. */
void gui_fill (gpointer widget, const char *text);
void gui_enter (gpointer widget, const char *text);
