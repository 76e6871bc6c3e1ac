/* Obstacles for the tests of geometry. */
#pragma once

#include "scene/plane.h"
#include "support/support.h"

#define UNIT_SQUARE "{\"shape\": \"polygon\", \"points\": [[0, 0], [1, 0], [1, 1], [0, 1]]}"

/* One of each shape, apart from one another. The spline and the path run clockwise, and have
 * corners but do not start at one. */
#define EVERY_SHAPE                                                                                \
  "{\"shape\": \"circle\", \"center\": [-3, 0], \"radius\": 0.4},"                                 \
  "{\"shape\": \"ellipse\", \"center\": [-1.5, 0], \"radii\": [0.6, 0.3], \"rotation_deg\": 25},"  \
  "{\"shape\": \"polygon\", \"points\": [[0, 0], [1, 0], [1.1, 0.7], [0.2, 0.9]]},"                \
  "{\"shape\": \"fourier\", \"points\": [[3, 0], [2.6, 0.6], [2, 0.3], [2, -0.3], [2.6, -0.5]]},"  \
  "{\"shape\": \"spline\", \"points\": [[0, 2], [0.3, 2.7], [1, 2.8], [1.2, 2.1], [0.6, 1.7]],"    \
  " \"corners\": [2]},"                                                                            \
  "{\"shape\": \"path\", \"d\": \"M-2 2 c0 .3 .2 .6 .5 .6 h.5 v-1 h-.5 a.5 .4 0 0 0 -.5 .4z\"}"
