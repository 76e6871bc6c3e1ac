/* Chains: GArrays of ScSegment in which each starts where the one before it ends. */
#pragma once

#include "scene/segment.h"

GArray *sc_chain_new (void);

/* An array that owns chains. */
GPtrArray *sc_chain_list_new (void);

static inline ScSegment *
sc_chain_get (const GArray *chain, guint index) {
  return &g_array_index (chain, ScSegment, index);
}

/* Of a chain that is not empty. */
static inline ScPoint
sc_chain_get_start (const GArray *chain) {
  return sc_chain_get (chain, 0)->start;
}

static inline ScPoint
sc_chain_get_end (const GArray *chain) {
  return sc_chain_get (chain, chain->len - 1)->end;
}

void sc_chain_add (GArray *chain, ScSegment segment);

/* Lines through the points, back to the first if `closed`. */
void sc_chain_add_lines (GArray *chain, const ScPoint *points, int count, gboolean closed);

/* The conic from θ = angle over `sweep` radians, at most a turn, in arcs of up to a quarter turn.
 */
void sc_chain_add_conic (GArray *chain, const ScConic *conic, double angle, double sweep);

/* Cubics within `tolerance` of a function that is smooth from `from` to `to`; 256 at most. */
typedef ScCurvePoint (*ScCurveFunction) (gconstpointer data, double parameter);
void sc_chain_add_function (GArray *chain, ScCurveFunction function, gconstpointer data,
                            double from, double to, double tolerance);

void sc_chain_transform (GArray *chain, const cairo_matrix_t *matrix);
void sc_chain_reverse (GArray *chain);
ScBox sc_chain_get_bounds (const GArray *chain);

/* Drops the segments within `tolerance` of the last point kept, and stretches the others to meet,
 * also from the last to the first. The result may be empty. */
void sc_chain_close (GArray *chain, double tolerance);

/* The angle by which a closed chain turns at the start of a segment. */
double sc_chain_get_turn (const GArray *chain, guint index);
