/* The partial tree, or forest, that a heuristic grows.
 *
 * Each vertex in it has a label, which is a hop number: 0 at the root, and higher on a child than
 * on its parent. So there is no cycle, and no vertex is deeper than its label. This is the label of
 * Yahyanejad and Sadeghi Bigham, and is not one of the search's Pareto labels. */
#ifndef CORE_TREE_H
#define CORE_TREE_H

#include <hcst/trace.h>

typedef struct {
    hcst_hops label; /* HCST_NONE outside the tree */
    hcst_vertex parent;
    hcst_vertex first_child, next_sibling, previous_sibling;
    bool changed;
    hcst_cost edge_cost; /* to the parent */
} tree_node;

typedef struct {
    const hcst_instance *instance;
    tree_node *nodes;
    hcst_cost cost;
    hcst_vertex *changed; /* the vertices given a parent or a label since tree_begin_change */
    int32_t changed_count;
} tree;

/* Returns false if memory runs out. tree_free is safe either way. */
bool tree_init(tree *t, const hcst_graph *graph);
void tree_free(tree *t);

/* Makes the tree the root alone. O(n). */
void tree_reset(tree *t, const hcst_instance *instance);

/* Makes the tree the one that the marks describe. O(n). */
void tree_load(tree *t, const hcst_instance *instance, const hcst_mark *marks);

static inline bool tree_has(const tree *t, hcst_vertex v)
{
    return t->nodes[v].label != HCST_NONE;
}

/* Tells whether `v` is in the tree with a label no higher than `bound`. */
static inline bool tree_has_within(const tree *t, hcst_vertex v, hcst_hops bound)
{
    return tree_has(t, v) && t->nodes[v].label <= bound;
}

/* Tells whether a terminal is in the tree and within its limit. */
static inline bool tree_serves(const tree *t, hcst_vertex v)
{
    return tree_has_within(t, v, hcst_limit(t->instance, v));
}

/* Tells whether `v` is in the forest but still needs a parent. */
static inline bool tree_is_open(const tree *t, hcst_vertex v)
{
    return tree_has(t, v) && t->nodes[v].parent == HCST_NONE && v != t->instance->root;
}

/* Tells whether a path may start at `v`. With `from_terminals`, none starts at a Steiner vertex. */
static inline bool tree_may_start(const tree *t, bool from_terminals, hcst_vertex v)
{
    return tree_has(t, v) &&
           (!from_terminals || v == t->instance->root || hcst_is_terminal(t->instance, v));
}

/* Empties the list of changed vertices. Adding a path, grafting and pruning each do this first. */
void tree_begin_change(tree *t);

/* Gives `v` this label and this parent, which is a neighbour or HCST_NONE. Its children stay with
 * it. The label HCST_NONE takes it out of the tree. */
void tree_hang(tree *t, hcst_vertex v, hcst_vertex parent, hcst_hops label);

/* Adds a path that starts at a tree vertex. Each later vertex takes the vertex before it as its
 * parent, and the hop at which the path reaches it as its label. A vertex whose label is already
 * that low is left alone. */
void tree_add_path(tree *t, const hcst_path *path);

/* Adds a path, and then lowers each label to its vertex's depth. It visits only the vertices that
 * change and their children. */
void tree_graft(tree *t, const hcst_path *path);

/* Drops every branch that holds no terminal, and lists its vertices as changed. Returns whether it
 * dropped anything. O(n). */
bool tree_prune(tree *t);

#endif
