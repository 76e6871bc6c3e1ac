/* Finds which of many boxes meet another. It is quick when boxes with neighbouring indices lie
 * close together, as the pieces of an outline do. */
#pragma once

#include "base/numeric.h"

typedef struct ScBoxTree ScBoxTree;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScBoxTree, sc_unref)

ScBoxTree *sc_box_tree_new (const ScBox *boxes, int count);

/* Replaces `found`, a GArray of int, with the increasing indices of the boxes that meet `box`. */
void sc_box_tree_search (const ScBoxTree *tree, ScBox box, GArray *found);
