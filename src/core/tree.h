/* A partial tree, or a forest, in which a child's label is always above its parent's. */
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
    hcst_vertex *changed; /* those that moved since the last graft began */
    int32_t changed_count;
} tree;

/* False if memory runs out; tree_free is safe either way. */
bool tree_init(tree *t, const hcst_graph *graph);
void tree_free(tree *t);

/* The root alone. O(n). */
void tree_reset(tree *t, const hcst_instance *instance);

/* The tree that the marks describe. O(n). */
void tree_load(tree *t, const hcst_instance *instance, const hcst_mark *marks);

static inline bool tree_has(const tree *t, hcst_vertex v)
{
    return t->nodes[v].label != HCST_NONE;
}

/* Whether `v` is in the tree with a label no higher than `bound`. */
static inline bool tree_has_within(const tree *t, hcst_vertex v, hcst_hops bound)
{
    return tree_has(t, v) && t->nodes[v].label <= bound;
}

/* Whether a terminal is in the tree and within its limit. */
static inline bool tree_serves(const tree *t, hcst_vertex v)
{
    return tree_has_within(t, v, hcst_limit(t->instance, v));
}

static inline bool tree_is_open(const tree *t, hcst_vertex v)
{
    return tree_has(t, v) && t->nodes[v].parent == HCST_NONE && v != t->instance->root;
}

/* Whether a path may start at `v`. With `from_terminals`, none starts at a Steiner vertex. */
static inline bool tree_may_start(const tree *t, bool from_terminals, hcst_vertex v)
{
    return tree_has(t, v) &&
           (!from_terminals || v == t->instance->root || hcst_is_terminal(t->instance, v));
}

/* Empties the list of changed vertices. */
void tree_begin_change(tree *t);

/* Puts `v` under `parent`, a neighbour or HCST_NONE. Its children stay with it. */
void tree_hang(tree *t, hcst_vertex v, hcst_vertex parent, hcst_hops label);

/* Walks a path from a tree vertex, hanging each vertex that it gives a first or a lower label. */
void tree_add_path(tree *t, const hcst_path *path);
#define tree_lay tree_add_path

/* Lays a path, and lowers every label to its vertex's depth. O(the vertices that change). */
void tree_graft(tree *t, const hcst_path *path);

/* Drops every branch that holds no terminal. Returns whether there was one. O(n). */
bool tree_prune(tree *t);

#endif
