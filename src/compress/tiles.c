#include "compress/tiles.h"

#include "compress/cross.h"

static void
clear_tiles (gpointer data) {
  ScTiles *tiles = data;
  for (int s = 0; s < tiles->strip_count; s++) {
    g_free (tiles->strips[s].tiles);
    g_free (tiles->strips[s].offsets);
    g_free (tiles->strips[s].values);
  }
  g_free (tiles->strips);
}

static ScTiles *
new_empty (int strip_count, double tolerance) {
  ScTiles *tiles = sc_shared_new (sizeof (ScTiles), clear_tiles);
  tiles->strip_count = strip_count;
  tiles->strips = g_new0 (ScStrip, strip_count);
  tiles->tolerance = tolerance;
  return tiles;
}

ScTiles *
sc_tiles_new (const GArray *rows, double tolerance) {
  ScTiles *tiles = new_empty ((int) rows->len, tolerance);
  for (int s = 0; s < tiles->strip_count; s++) {
    tiles->strips[s].rows = g_array_index (rows, ScRun, s);
    tiles->size += tiles->strips[s].rows.count;
  }
  return tiles;
}

ScTiles *
sc_tiles_new_layout (const ScTiles *tiles) {
  ScTiles *layout = new_empty (tiles->strip_count, tiles->tolerance);
  layout->size = tiles->size;
  for (int s = 0; s < tiles->strip_count; s++) {
    const ScStrip *strip = &tiles->strips[s];
    layout->strips[s] =
        (ScStrip){ .rows = strip->rows,
                   .count = strip->count,
                   .tiles = g_memdup2 (strip->tiles, strip->count * sizeof (ScTile)) };
  }
  return layout;
}

double
sc_strip_count_bytes (const ScStrip *strip) {
  return (double) (sizeof (ScStrip) + strip->count * (sizeof (ScTile) + sizeof (size_t)) +
                   strip->value_count * sizeof (float));
}

double
sc_tiles_count_bytes (const ScTiles *tiles) {
  double bytes = 0;
  for (int s = 0; s < tiles->strip_count; s++)
    bytes += sc_strip_count_bytes (&tiles->strips[s]);
  return bytes;
}

const ScStrip *
sc_tiles_find_strip (const ScTiles *tiles, int row) {
  int low = 0, high = tiles->strip_count;
  while (high - low > 1) {
    int middle = (low + high) / 2;
    *(tiles->strips[middle].rows.first <= row ? &low : &high) = middle;
  }
  return &tiles->strips[low];
}

static gboolean
holds (ScRun run, int index) {
  return index >= run.first && index < run.first + run.count;
}

const ScTile *
sc_tiles_find (const ScTiles *tiles, int row, int column) {
  const ScStrip *strip = sc_tiles_find_strip (tiles, row);
  for (int t = 0; t < strip->count; t++)
    if (holds (strip->tiles[t].rows, row) && holds (strip->tiles[t].columns, column))
      return &strip->tiles[t];
  return NULL;
}

/* V, or the rows of a full tile. */
static ScStack
get_across (const ScStrip *strip, int t) {
  const ScTile *tile = &strip->tiles[t];
  return (ScStack){ strip->values + strip->offsets[t],
                    tile->rank == SC_TILE_FULL ? tile->rows.count : tile->rank,
                    tile->columns.count };
}

/* U. */
static ScStack
get_down (const ScStrip *strip, int t) {
  ScStack across = get_across (strip, t);
  return (ScStack){ sc_stack_get (across, across.count).re, across.count,
                    strip->tiles[t].rows.count };
}

static void
read_tile (const ScStrip *strip, int t, int row, ScRun part, ScPlanes entries) {
  ScStack across = get_across (strip, t);
  if (strip->tiles[t].rank == SC_TILE_FULL) {
    ScPlanes stored = sc_planes_from (sc_stack_get (across, row), part.first);
    memcpy (entries.re, stored.re, part.count * sizeof (float));
    memcpy (entries.im, stored.im, part.count * sizeof (float));
    return;
  }
  for (int l = 0; l < across.count; l++) {
    ScPlanes u = sc_stack_get (get_down (strip, t), l);
    ScPlanes v = sc_planes_from (sc_stack_get (across, l), part.first);
    float re = u.re[row], im = u.im[row];
#pragma omp simd
    for (int j = 0; j < part.count; j++) {
      entries.re[j] += re * v.re[j] - im * v.im[j];
      entries.im[j] += re * v.im[j] + im * v.re[j];
    }
  }
}

void
sc_tiles_read (const ScTiles *tiles, int row, ScRun columns, ScPlanes entries) {
  const ScStrip *strip = sc_tiles_find_strip (tiles, row);
  for (int t = 0; t < strip->count && strip->tiles[t].rows.first <= row; t++) {
    const ScTile *tile = &strip->tiles[t];
    ScRun part = sc_run_intersect (tile->columns, columns);
    if (holds (tile->rows, row) && part.count > 0)
      read_tile (strip, t, row - tile->rows.first,
                 (ScRun){ part.first - tile->columns.first, part.count },
                 sc_planes_from (entries, part.first - columns.first));
  }
}

void
sc_strip_apply (const ScStrip *strip, ScPlanes x, double complex *y) {
  const ScTileKernel *kernel = sc_tile_kernel_get ();
  size_t room = MAX (strip->rows.count, SC_CROSS_MOST_RANK) + SC_TILE_SLACK;
  g_autofree float *floats = g_new0 (float, 4 * room);
  ScPlanes sums = { floats, floats + room }, terms = sc_planes_from (sums, 2 * (ptrdiff_t) room);
  for (int t = 0; t < strip->count; t++) {
    const ScTile *tile = &strip->tiles[t];
    ScPlanes own = sc_planes_from (sums, tile->rows.first - strip->rows.first);
    kernel->project (get_across (strip, t), sc_planes_from (x, tile->columns.first), terms);
    if (tile->rank != SC_TILE_FULL)
      kernel->combine (get_down (strip, t), terms, own);
    for (int i = 0; tile->rank == SC_TILE_FULL && i < tile->rows.count; i++) {
      own.re[i] += terms.re[i];
      own.im[i] += terms.im[i];
    }
  }
  for (int i = 0; i < strip->rows.count; i++)
    y[strip->rows.first + i] = sc_complex (sums.re[i], sums.im[i]);
}

void
sc_strip_add_transposed (const ScStrip *strip, ScPlanes x, ScPlanes y) {
  const ScTileKernel *kernel = sc_tile_kernel_get ();
  for (int t = 0; t < strip->count; t++) {
    const ScTile *tile = &strip->tiles[t];
    float re[SC_CROSS_MOST_RANK], im[SC_CROSS_MOST_RANK];
    ScPlanes terms = sc_planes_from (x, tile->rows.first);
    if (tile->rank != SC_TILE_FULL) {
      kernel->project (get_down (strip, t), terms, (ScPlanes){ re, im });
      terms = (ScPlanes){ re, im };
    }
    kernel->combine (get_across (strip, t), terms, sc_planes_from (y, tile->columns.first));
  }
}
