/* A view with something drawn on top of it. */
#pragma once

#include "plot/view.h"

/* Draws inside the frame of the view below. */
typedef void (*ScLayerFunc) (ScCanvas *canvas, const ScFrame *frame, gconstpointer data);

/* Takes the references to `base` and to `data`, a shared value. The read-out stays the base's. */
ScView *sc_overlay_view_new (ScView *base, ScLayerFunc draw, gpointer data);

void sc_overlay_draw_dot (ScCanvas *canvas, ScPoint pixel, double ems, ScColour colour);
