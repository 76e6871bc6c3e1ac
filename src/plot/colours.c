#include "plot/colours.h"

#define MOST_ANCHORS 11

static const ScPalette palettes[] = {
  { 0xffffff,
    0x241f31,
    0x77767b,
    0xe8e8ea,
    0x3d3846,
    0xffffff,
    0xe66100,
    0xc01c28,
    { 0x1c71d8, 0xc01c28, 0x1b8f5a, 0xc88800, 0x9141ac, 0x1a9cb0, 0x865e3c, 0x5e5c64 } },
  { 0x1e1e1e,
    0xf0f0f0,
    0xa0a0a5,
    0x353538,
    0x3d3846,
    0xffffff,
    0xffa348,
    0xff7b63,
    { 0x62a0ea, 0xff7b63, 0x57e389, 0xf8d45c, 0xdc8add, 0x5bc8d8, 0xcdab8f, 0xc0bfbc } },
};

/* Evenly spaced anchors, from ColorBrewer's RdBu and Blues and from viridis, magma and twilight.
 * They lie close enough together for straight lines between them. */
static const struct {
  int count;
  ScColour anchors[MOST_ANCHORS];
} recipes[SC_N_MAPS] = {
  { 11,
    { 0x053061, 0x2166ac, 0x4393c3, 0x92c5de, 0xd1e5f0, 0xf7f7f7, 0xfddbc7, 0xf4a582, 0xd6604d,
      0xb2182b, 0x67001f } },
  { 11,
    { 0x440154, 0x482475, 0x414487, 0x355f8d, 0x2a788e, 0x21918c, 0x22a884, 0x44bf70, 0x7ad151,
      0xbddf26, 0xfde725 } },
  { 11,
    { 0x000004, 0x140e36, 0x3b0f70, 0x641a80, 0x8c2981, 0xb73779, 0xde4968, 0xf7705c, 0xfe9f6d,
      0xfecf92, 0xfcfdbf } },
  { 9,
    { 0xe2d9e2, 0x95b5c7, 0x6276ba, 0x592a8f, 0x2f1436, 0x741e4f, 0xb25652, 0xcca389, 0xe2d9e2 } },
  { 9,
    { 0xf7fbff, 0xdeebf7, 0xc6dbef, 0x9ecae1, 0x6baed6, 0x4292c6, 0x2171b5, 0x08519c, 0x08306b } },
  { 5, { 0x16181f, 0x1f3d66, 0x2f66a8, 0x5a92d6, 0x99c1f1 } },
};

const ScPalette *
sc_palette_get (gboolean dark) {
  return &palettes[dark ? 1 : 0];
}

static ScColour
mix (ScColour from, ScColour to, double share) {
  ScColour mixed = 0;
  for (int shift = 0; shift < 24; shift += 8) {
    double level = (1 - share) * ((from >> shift) & 0xff) + share * ((to >> shift) & 0xff);
    mixed |= (ScColour) (level + 0.5) << shift;
  }
  return mixed;
}

const ScColour *
sc_colour_map_get (ScColourMap map) {
  static ScColour maps[SC_N_MAPS][SC_MAP_STEPS];
  static gsize once;
  if (g_once_init_enter (&once)) {
    for (int m = 0; m < SC_N_MAPS; m++)
      for (int step = 0; step < SC_MAP_STEPS; step++) {
        double place = step * (recipes[m].count - 1.0) / (SC_MAP_STEPS - 1);
        int below = MIN ((int) place, recipes[m].count - 2);
        maps[m][step] =
            mix (recipes[m].anchors[below], recipes[m].anchors[below + 1], place - below);
      }
    g_once_init_leave (&once, 1);
  }
  return maps[map];
}
