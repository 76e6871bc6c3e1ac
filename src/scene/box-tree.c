#include "scene/box-tree.h"

/* Node i holds nodes 2i and 2i + 1; the leaves start at first_leaf. */
struct ScBoxTree {
  int first_leaf;
  ScBox nodes[];
};

ScBoxTree *
sc_box_tree_new (const ScBox *boxes, int count) {
  int leaves = 1;
  while (leaves < count)
    leaves *= 2;
  ScBoxTree *tree = sc_shared_new (sizeof (ScBoxTree) + 2 * sizeof (ScBox) * leaves, NULL);
  tree->first_leaf = leaves;
  for (int i = 0; i < leaves; i++)
    tree->nodes[leaves + i] = i < count ? boxes[i] : SC_BOX_EMPTY;
  for (size_t i = leaves - 1; i > 0; i--)
    tree->nodes[i] = sc_box_union (tree->nodes[2 * i], tree->nodes[2 * i + 1]);
  return tree;
}

static void
search_node (const ScBoxTree *tree, int node, const ScBox *box, GArray *found) {
  if (!sc_box_meets (tree->nodes[node], *box))
    return;
  int index = node - tree->first_leaf;
  if (index >= 0) {
    g_array_append_val (found, index);
  } else {
    search_node (tree, 2 * node, box, found);
    search_node (tree, 2 * node + 1, box, found);
  }
}

void
sc_box_tree_search (const ScBoxTree *tree, ScBox box, GArray *found) {
  g_array_set_size (found, 0);
  search_node (tree, 1, &box, found);
}
