#pragma once

#include "bem/boundary.h"

/* The ramp of a window, ρ(u) = exp(2 e^{−1/u} / (u − 1)): 1 for u <= 0, 0 for u >= 1, infinitely
 * smooth. A sharp cut would add false end-point waves to the oscillatory sum. */
double sc_ramp (double u);

/* A table of ρ, for sc_ramp_look_up. */
#define SC_RAMP_STEPS 8192
const float *sc_ramp_get_table (void);

/* ρ(u) to single precision. */
static inline float
sc_ramp_look_up (const float *table, double u) {
  double place = CLAMP (u, 0, 1) * SC_RAMP_STEPS;
  int step = (int) place;
  return table[step] + (float) (place - step) * (table[step + 1] - table[step]);
}

#define SC_RAMP_NARROWEST 2.0 /* elements */

/* The width T on this boundary, in elements. */
static inline double
sc_ramp_width (const ScBoundary *boundary, double T) {
  return MAX (SC_RAMP_NARROWEST, T * boundary->count);
}
