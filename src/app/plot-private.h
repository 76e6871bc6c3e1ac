#pragma once

#include "app/painter.h"
#include "app/plot.h"
#include "plot/zoom.h"

struct _ScPlot {
  GtkWidget parent;
  ScView *view;
  ScPicture *picture;
  gboolean painting, dirty;
  gboolean stale, faded;
  guint fade_timer;
  ScPoint pointer; /* NAN while it is elsewhere */
  ScOverlayFunc overlay;
  gpointer overlay_data;

  gboolean navigable;
  ScBox zoom, zoom_at_press;
  double pinch; /* the scale that the gesture has reached */
  ScPlot *twin;
};

/* Only this plot's. */
void sc_plot_apply_zoom (ScPlot *self, ScBox zoom);
void sc_plot_add_navigation (ScPlot *self);
