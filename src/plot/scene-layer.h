/* Obstacles, waves and probes, drawn over a frame whose scales are the plane's. */
#pragma once

#include "plot/view.h"
#include "study/report.h"

/* Of waves, and of probes: more would hide the field, and take long to draw. */
#define SC_SCENE_LAYER_MOST_MARKERS 200

/* A rectangle that shows the obstacles and nearby sources, with room round them. */
ScBox sc_scene_layer_get_extent (const ScScene *scene);

/* 1 for obstacles of about unit size, and otherwise the power of ten by which their k differ. */
double sc_scene_layer_get_wavenumber_unit (const ScScene *scene);

/* Hard obstacles are hatched. Hollow ones let the field show through. */
void sc_scene_layer_draw (ScCanvas *canvas, const ScFrame *frame, const ScScene *scene,
                          gboolean hollow);

/* The total field beside each probe, as amplitude and phase, where there is room. */
void sc_scene_layer_label_probes (ScCanvas *canvas, const ScFrame *frame, const ScReport *report);

/* Makes an outline the current path. */
void sc_scene_layer_trace (ScCanvas *canvas, const ScFrame *frame, const ScCurve *curve);

/* A point's pixel, kept within the range that cairo can draw. */
ScPoint sc_scene_layer_to_pixel (const ScFrame *frame, ScPoint point);
