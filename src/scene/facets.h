/* Closed chains flattened to chords, which remember the segments that they came from. So a polygon
 * cut and joined from those chords can be given its curves back. */
#pragma once

#include "base/error.h"
#include "scene/box-tree.h"
#include "scene/chain.h"

#define SC_FACET_ACCURACY 1e-5 /* of each chain's size */
#define SC_MOST_FACETS 2000000
#define SC_MOST_CROSSINGS 30000

typedef struct {
  ScPoint start, end;
  const ScSegment *segment;
  double from, to; /* its parameter */
  guint chain;
} ScFacet;

typedef struct {
  GArray *list;   /* of ScFacet, chain after chain */
  GArray *starts; /* of guint: each chain's first facet, and then their number */
  ScBoxTree *tree;
} ScFacets;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScFacets, sc_unref)

/* The chains must outlive the result. Refuses too many facets, or crossings between them. */
ScFacets *sc_facets_new (const GPtrArray *chains, GError **error);

/* One chain's polygon, as a GArray of ScPoint whose last repeats its first. */
GArray *sc_facets_dup_ring (const ScFacets *facets, guint chain);

/* The chain along such a polygon. Edges within `tolerance` of facets become parts of their
 * segments, and set their chain's flag in `used`; others stay lines. */
GArray *sc_facets_trace (const ScFacets *facets, const GArray *ring, double tolerance,
                         gboolean *used);
