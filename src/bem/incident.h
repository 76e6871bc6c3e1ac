/* The incident field. */
#pragma once

#include "bem/equation.h"

/* One wave. */
double complex sc_incident_wave (const ScWave *wave, double k, ScPoint point);

/* u_inc, the sum of the scene's waves. */
double complex sc_incident_field (const ScScene *scene, ScPoint point);

/* A trace of u_inc, along a normal of length 1. */
double complex sc_incident_trace (const ScScene *scene, ScPoint point, ScPoint normal,
                                  const ScTrace *trace);
