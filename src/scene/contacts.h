/* Where outlines cross or touch, judged on the curves themselves, not on their polylines. */
#pragma once

#include "scene/box-tree.h"
#include "scene/curve.h"

#define SC_TOUCHING 1e-9 /* of a perimeter */
#define SC_MOST_CONTACTS 32

/* The boxes of the pieces of a curve's polyline, wide enough to hold the curve. */
ScBoxTree *sc_contacts_index (const ScCurve *curve);

/* A GArray of ScPoint, cut off at SC_MOST_CONTACTS. The two curves may be the same, to find where
 * one meets itself; `index` is the second's. */
GArray *sc_contacts_find (const ScCurve *first, const ScCurve *second, const ScBoxTree *index,
                          gboolean same);
