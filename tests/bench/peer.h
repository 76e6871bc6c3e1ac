/* The peer: hmat-oss's H-matrix LU in single precision, on our mesh and with our kernel. */
#pragma once

#include "scene/scene.h"

typedef struct {
  double seconds;        /* from the scene to the solution */
  double kernel_seconds; /* of those, in our code for the entries */
  double residual;
  double factor_bytes; /* of the LU that was timed */
  double least_bytes;  /* of the matrix before its LU, with small leaves */
} PeerOutcome;

PeerOutcome peer_solve (const ScScene *scene);
