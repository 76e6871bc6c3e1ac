/* A zoom is the part of a plot on show, in fractions of its scales; see ScCanvas. */
#pragma once

#include "plot/view.h"

/* Magnified about a pixel of the frame, or dragged by some pixels. It stays inside the plot. */
ScBox sc_zoom_magnify (ScBox zoom, const ScFrame *frame, ScPoint pixel, double factor);
ScBox sc_zoom_drag (ScBox zoom, const ScFrame *frame, ScPoint pixels);

static inline gboolean
sc_zoom_is_whole (ScBox zoom) {
  return zoom.max.x - zoom.min.x >= 1;
}

/* The view, drawn under a zoom. */
ScView *sc_zoomed_view_new (const ScView *view, ScBox zoom);
