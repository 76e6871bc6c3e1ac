#include "kernel/node-blocks.h"

#include "kernel/hankel-tables.h"

#define LONGEST_OFFSET 10 /* radians, which single precision holds to about 2e-6 */

ScNodeBlock *
sc_node_blocks_new (const double *x, const double *y, const double *speeds, int count, double k) {
  ScNodeBlock *blocks = g_new (ScNodeBlock, (count + SC_BLOCK_NODES - 1) / SC_BLOCK_NODES);
  for (int first = 0; first < count; first += SC_BLOCK_NODES) {
    ScNodeBlock *block = &blocks[first / SC_BLOCK_NODES];
    int middle = MIN (first + SC_BLOCK_NODES / 2, count - 1);
    block->centre = (ScPoint){ x[middle], y[middle] };
    double radius = 0;
    for (int m = 0; m < SC_BLOCK_NODES; m++) {
      int node = MIN (first + m, count - 1), place = m % 2 * SC_BLOCK_SPLINES + m / 2;
      ScPoint offset = { k * (x[node] - x[middle]), k * (y[node] - y[middle]) };
      radius = MAX (radius, sc_point_length (offset));
      block->dx[place] = (float) offset.x;
      block->dy[place] = (float) offset.y;
      block->speeds[place] = (float) speeds[node];
      block->x[place] = x[node];
      block->y[place] = y[node];
    }
    block->near = radius <= LONGEST_OFFSET ? 2 * radius + SPLIT : INFINITY;
  }
  return blocks;
}
