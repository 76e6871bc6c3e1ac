/* A boundary's nodes, laid out for filling rows. Each block also holds its nodes as offsets from
 * its centre. Those are only a few radians long, so a far point gets their phases in single
 * precision. */
#pragma once

#include "base/numeric.h"

#define SC_BLOCK_SPLINES 16
#define SC_BLOCK_NODES 32

/* The even nodes come first and then the odd ones, so that a rule's taps are plain shifts. */
typedef struct {
  ScPoint centre;
  double near; /* k·distance from the centre, within which the offsets will not do */
  float dx[SC_BLOCK_NODES], dy[SC_BLOCK_NODES]; /* times k */
  float speeds[SC_BLOCK_NODES];
  double x[SC_BLOCK_NODES], y[SC_BLOCK_NODES];
} ScNodeBlock;

/* The last block is filled up with the last node. Free them with g_free. */
ScNodeBlock *sc_node_blocks_new (const double *x, const double *y, const double *speeds, int count,
                                 double k);
