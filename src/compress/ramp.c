#include "compress/ramp.h"

double
sc_ramp (double u) {
  if (u <= 0)
    return 1;
  return u < 1 ? exp (2 * exp (-1 / u) / (u - 1)) : 0;
}

const float *
sc_ramp_get_table (void) {
  static float table[SC_RAMP_STEPS + 2];
  static gsize once;
  if (g_once_init_enter (&once)) {
    for (int step = 0; step < SC_RAMP_STEPS; step++)
      table[step] = (float) sc_ramp ((double) step / SC_RAMP_STEPS);
    g_once_init_leave (&once, 1);
  }
  return table;
}
