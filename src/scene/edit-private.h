/* What the editing functions share. */
#pragma once

#include "scene/curve-private.h"
#include "scene/edit.h"

/* A polygon, Fourier curve or spline that replaces `original`. */
ScCurve *sc_curve_rebuild (const ScCurve *original, ScShape shape, const ScPoint *points,
                           const gboolean *corners, int count, GError **error);

/* Changes to the node at the start of a closed chain's segment. */
void sc_chain_move_node (GArray *chain, guint index, ScPoint to);
void sc_chain_remove_node (GArray *chain, guint index);
void sc_chain_set_corner (GArray *chain, guint index, gboolean corner);

/* Cuts a segment in two at its parameter u. */
void sc_chain_split (GArray *chain, guint index, double u);
