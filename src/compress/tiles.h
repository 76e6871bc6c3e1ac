/* A matrix as rectangles that do not overlap, each in full or as a product U Vᵀ of low rank. They
 * come in strips of whole rows, so that one thread at a time works on a strip. */
#pragma once

#include "base/task.h"
#include "kernel/tile-kernel.h"

#define SC_TILE_FULL (-1)

typedef struct {
  ScRun rows, columns;
  int rank; /* or SC_TILE_FULL */
} ScTile;

/* Tiles are in the order of a walk down the halvings of the strip's rows. */
typedef struct {
  ScRun rows;
  int count;
  ScTile *tiles;
  size_t *offsets; /* in `values`: of V and then U, or of the rows of a full tile */
  float *values;   /* NULL in a layout */
  size_t value_count;
} ScStrip;

typedef struct {
  int size, strip_count;
  ScStrip *strips;
  double tolerance;
} ScTiles;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScTiles, sc_unref)

/* With empty strips for the maker to fill. `rows` holds their ScRun. */
ScTiles *sc_tiles_new (const GArray *rows, double tolerance);

/* A copy without the values, for pictures. */
ScTiles *sc_tiles_new_layout (const ScTiles *tiles);

double sc_strip_count_bytes (const ScStrip *strip);
double sc_tiles_count_bytes (const ScTiles *tiles);

const ScStrip *sc_tiles_find_strip (const ScTiles *tiles, int row);

/* The tile that holds an entry, or NULL. */
const ScTile *sc_tiles_find (const ScTiles *tiles, int row, int column);

/* Copies a piece of a row into zeros. */
void sc_tiles_read (const ScTiles *tiles, int row, ScRun columns, ScPlanes entries);

/* Writes the strip's rows of y = M x. x has SC_TILE_SLACK. */
void sc_strip_apply (const ScStrip *strip, ScPlanes x, double complex *y);

/* y += Mᵀ x, over the strip's rows of x. Both have SC_TILE_SLACK. */
void sc_strip_add_transposed (const ScStrip *strip, ScPlanes x, ScPlanes y);
