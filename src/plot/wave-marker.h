/* The marks that stand for incident waves, over a frame whose scales are the plane's. */
#pragma once

#include "plot/view.h"
#include "scene/wave.h"

/* In pixels. A plane wave's arrow runs in from the edge, toward the middle, and a beam's from its
 * position. A point source has only a tail. */
typedef struct {
  ScPoint tail, head;
  ScPoint waist[2]; /* the ends of the bar across a beam */
} ScWaveMarker;

ScWaveMarker sc_wave_marker_locate (const ScFrame *frame, const ScWave *wave);

/* Makes the marker the current path. */
void sc_wave_marker_trace (ScCanvas *canvas, const ScFrame *frame, const ScWave *wave);

/* Likewise the two curves along which a beam falls to 1/e of its value on the axis. */
void sc_wave_marker_trace_envelope (ScCanvas *canvas, const ScFrame *frame, const ScWave *beam,
                                    double k);
