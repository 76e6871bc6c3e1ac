/* Colours, and colour maps whose lightness changes evenly. */
#pragma once

#include <glib.h>

typedef guint32 ScColour; /* 0xRRGGBB */

typedef struct {
  ScColour paper, ink, faint_ink, grid;
  ScColour obstacle, on_obstacle;
  ScColour accent, alarm;
  ScColour series[8]; /* distinct also to colour-blind eyes */
} ScPalette;

const ScPalette *sc_palette_get (gboolean dark);

typedef enum {
  SC_MAP_SIGNED,      /* diverging: blue, white, red */
  SC_MAP_MAGNITUDE,   /* viridis */
  SC_MAP_AMPLITUDE,   /* black, purple, orange, cream */
  SC_MAP_PHASE,       /* cyclic */
  SC_MAP_WEIGHT,      /* paper to deep blue */
  SC_MAP_WEIGHT_DARK, /* the same on dark paper */
  SC_N_MAPS
} ScColourMap;

#define SC_MAP_STEPS 256

/* SC_MAP_STEPS colours. */
const ScColour *sc_colour_map_get (ScColourMap map);

/* The colour at a fraction of a map; values outside 0 to 1 get its ends. */
static inline ScColour
sc_colour_map_look_up (const ScColour *colours, double fraction) {
  return colours[fraction > 0 ? (int) (MIN (fraction, 1) * (SC_MAP_STEPS - 1) + 0.5) : 0];
}
