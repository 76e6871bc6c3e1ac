/* Gauss–Legendre rules on [0, 1]. */
#pragma once

#define SC_GAUSS_MOST_NODES 16

typedef struct {
  int count;
  double nodes[SC_GAUSS_MOST_NODES], weights[SC_GAUSS_MOST_NODES];
} ScGaussRule;

/* The rule with `count` nodes, in increasing order; it is exact to degree 2·count − 1. */
const ScGaussRule *sc_gauss_rule (int count);
