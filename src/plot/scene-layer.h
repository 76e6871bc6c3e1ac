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

/* Hollow obstacles let the field show through. */
void sc_scene_layer_draw (ScCanvas *canvas, const ScFrame *frame, const ScScene *scene,
                          gboolean hollow);

/* The total field beside each probe, as amplitude and phase, where there is room. */
void sc_scene_layer_label_probes (ScCanvas *canvas, const ScFrame *frame, const ScReport *report);

/* Makes an outline the current path. */
void sc_scene_layer_trace (ScCanvas *canvas, const ScFrame *frame, const ScCurve *curve);

/* The pixels between which a plane wave's arrow runs: in from the edge, toward the middle. */
void sc_scene_layer_get_arrow (const ScFrame *frame, const ScWave *wave, ScPoint *tail,
                               ScPoint *head);
