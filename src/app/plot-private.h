#pragma once

#include "app/magnifier.h"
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
  ScPoint pointer;        /* NAN while it is elsewhere */
  gboolean steered;       /* the keys put it there */
  ScPoint mouse;          /* where the real pointer last was */
  ScMagnifier *magnifier; /* that it is shown through, or NULL */
  ScOverlayFunc overlay;
  gpointer overlay_data;

  gboolean navigable;
  ScBox zoom, zoom_at_press;
  double pinch; /* the scale that the gesture has reached */
  ScPlot *twin;
};

/* plot.c */
void sc_plot_apply_zoom (ScPlot *self, ScBox zoom); /* only this plot's */
void sc_plot_point_at (ScPlot *self, ScPoint pixel, gboolean steered);
void sc_plot_click_at (ScPlot *self, ScPoint pixel);

/* plot-navigation.c */
void sc_plot_set_zoom (ScPlot *self, ScBox zoom); /* its twin's too */
void sc_plot_add_navigation (ScPlot *self);

/* plot-cursor.c */
void sc_plot_draw_cursor (ScPlot *self, ScCanvas *canvas);
void sc_plot_add_cursor (ScPlot *self);
