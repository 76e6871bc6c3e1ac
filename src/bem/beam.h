/* A Gaussian beam of waist w, in coordinates x′ along it and y′ across it, is the sum of plane
 * waves ∫ e^{−(k w sin θ / 2)²} e^{ik (x′ cos θ + y′ sin θ)} cos θ dθ  over |θ| < π/2, scaled to a
 * at its position. It solves the Helmholtz equation exactly, however narrow it is. */
#pragma once

#include "scene/wave.h"

typedef struct {
  ScPoint direction;
  double complex factor;
} ScPlaneWave;

/* The beam at a point, and in *slope its derivative along `normal`. The error is about 1e-9 |a|,
 * besides the rounding of the phase, and the time is bounded whatever k and the distance. */
double complex sc_beam_evaluate (const ScWave *beam, double k, ScPoint point, ScPoint normal,
                                 double complex *slope);

/* A GArray of ScPlaneWave, such that within the box the beam is
 * Σ factor · e^{ik direction · (x − position)}; or NULL if that takes more than `most`. */
GArray *sc_beam_list_plane_waves (const ScWave *beam, double k, ScBox box, guint most);
