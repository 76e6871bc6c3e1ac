/* Shows a view. A painter thread draws it with cairo; the main thread only places that picture,
 * and adds the read-out under the pointer.
 *
 * Signals: "resized", and "picked" (ScScene *) for a click on a solve. */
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
