/* Small things that several widgets need. */
#pragma once

#include "base/error.h"

#include <adwaita.h>

#define SC_RESOURCE(name) "/org/scatterscope/Scatterscope/" name

/* What screen readers say for a control that has no visible label of its own. */
void sc_widget_set_name_for_reading (gpointer widget, const char *name);

/* The focus goes to a button inside a drop-down or split button, which GTK 4.8 leaves without a
 * name. From now on each gets one, and popovers lose their arrows if there is no compositor. */
void sc_widgets_mend_stock (void);

void sc_widget_set_class (gpointer widget, const char *css_class, gboolean present);

/* Setters that do nothing, and so cause no new layout, if nothing changes. They take the text. */
void sc_label_take_text (GtkLabel *label, char *text);
void sc_entry_take_text (GtkEntry *entry, char *text);

/* Calls `commit` when the user has typed something and presses Enter or leaves the entry. */
typedef void (*ScCommitFunc) (gpointer data, GtkEntry *entry, const char *text);
void sc_entry_on_commit (GtkEntry *entry, ScCommitFunc commit, gpointer data);

/* Commits what is being typed in a window. Shortcuts and closing do not move the focus. */
void sc_entry_commit_focused (gpointer window);

/* Takes the image surface, whose pixels must all be opaque. */
GdkTexture *sc_texture_new (cairo_surface_t *surface);

/* Calls `visit` for every descendant of this type. */
void sc_widget_for_each (gpointer root, GType type, GFunc visit, gpointer data);

/* The size of an AdwBin that places its child itself: the child's. */
void sc_bin_measure (GtkWidget *bin, GtkOrientation orientation, int for_size, int *minimum,
                     int *natural, int *minimum_baseline, int *natural_baseline);

/* Connects to a signal of a model for as long as the widget lives; the handler gets the widget. */
#define sc_follow(model, signal, handler, widget)                                                  \
  g_signal_connect_object (model, signal, G_CALLBACK (handler), widget, G_CONNECT_SWAPPED)
