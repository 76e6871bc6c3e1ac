/* Shows a view. A painter thread draws it with cairo; the main thread only places that picture,
 * and adds the read-out under the pointer.
 *
 * Signals: "resized"; "pointed", when the pointer moves or leaves; "picked" (ScScene *) for a click
 * on a solve, and "clicked" for any other; "zoomed"; and "magnify" (factor, x, y), for each step
 * of a wheel, pinch or key. */
#pragma once

#include "app/widgets.h"
#include "plot/view.h"

#define SC_TYPE_PLOT (sc_plot_get_type ())
G_DECLARE_FINAL_TYPE (ScPlot, sc_plot, SC, PLOT, GtkWidget)

/* Takes the reference. The old picture stays until the new one is drawn. */
void sc_plot_take_view (ScPlot *self, ScView *view);

/* A picture that stays out of date for more than a moment fades, and says so. */
void sc_plot_set_stale (ScPlot *self, gboolean stale);

/* Drawn over the picture on the main thread, at every frame, so it must be quick. */
typedef void (*ScOverlayFunc) (gpointer data, ScCanvas *canvas);
void sc_plot_set_overlay (ScPlot *self, ScOverlayFunc draw, gpointer data);

ScStyle sc_plot_get_style (ScPlot *self);

/* The frame of the picture on show. */
const ScFrame *sc_plot_get_frame (ScPlot *self);

/* Whether the picture on show is of the newest view, at the present size. */
gboolean sc_plot_is_painted (ScPlot *self);

gboolean sc_plot_is_stale (ScPlot *self);

/* The newest view under the present zoom, or NULL. */
ScView *sc_plot_dup_view (ScPlot *self);

/* NAN while the pointer is elsewhere. */
ScPoint sc_plot_get_pointer (ScPlot *self);

/* Arrows steer a cursor, in long steps with Shift and by pixels with Alt. Enter then clicks, and
 * Escape puts it away. For keys that the page has no use for; returns whether this one was used. */
gboolean sc_plot_steer_cursor (ScPlot *self, guint key, GdkModifierType modifiers);

/* A plot zooms and pans its view itself, unless its owner takes that over through "magnify". */
void sc_plot_set_navigable (ScPlot *self, gboolean navigable);
void sc_plot_link_zoom (ScPlot *self, ScPlot *twin);
gboolean sc_plot_is_zoomed (ScPlot *self);
void sc_plot_fit (ScPlot *self);
