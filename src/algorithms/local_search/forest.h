/* A tree that a search takes apart and puts together, and whose changes can be undone.
 * A branch that has been cut off stays whole, and its top is an "orphan". */
#ifndef ALGORITHMS_LOCAL_SEARCH_FOREST_H
#define ALGORITHMS_LOCAL_SEARCH_FOREST_H

#include <hcst/solution.h>

typedef struct {
    hcst_vertex parent, first_child, next_sibling, previous_sibling;
    hcst_hops depth;       /* HCST_NONE unless joined to the root */
    hcst_hops depth_limit; /* the greatest depth that keeps all below it within their limits */
    hcst_cost edge_cost;   /* to the parent, or 0 */
} forest_node;

typedef struct {
    hcst_vertex vertex;
    forest_node before;
} forest_edit;

typedef struct {
    const hcst_instance *instance;
    forest_node *nodes;
    hcst_cost cost, committed_cost;
    forest_edit *edits; /* one for each vertex touched since the last commit */
    int32_t edit_count;
    bool *edited;
    hcst_vertex *orphans; /* some may have found a parent since */
    size_t orphan_count, orphan_capacity;
    uint64_t work; /* a measure of time that is the same on every machine */
} forest;

/* Starts as `tree`, which must be valid, less its bare branches. */
void forest_init(forest *f, const hcst_instance *instance, const hcst_solution *tree);
void forest_free(forest *f);

/* Keeps, or takes back, all since the last commit. O(the vertices touched). */
void forest_commit(forest *f);
void forest_undo(forest *f);

static inline bool forest_joins(const forest *f, hcst_vertex v)
{
    return f->nodes[v].depth != HCST_NONE;
}

/* Moves `v` and its branch under a neighbour that is not in that branch. Prunes nothing. */
void forest_hang(forest *f, hcst_vertex v, hcst_vertex parent, hcst_cost edge_cost);

/* Drops `v` if it is a bare leaf, and so on upward. `v` may be HCST_NONE. */
void forest_prune(forest *f, hcst_vertex v);

/* Makes an orphan of `v`, if it has a parent, and prunes above it. */
void forest_cut(forest *f, hcst_vertex v);
void forest_cut_children(forest *f, hcst_vertex v);

/* Removes the last orphan from the list, first dropping any Steiner vertices that only lead down
 * to the rest of its branch. HCST_NONE when the tree is whole. */
hcst_vertex forest_next_orphan(forest *f);

/* Hangs each vertex of a path from the one before, and prunes where they were. The first is joined
 * to the root. Overwrites the path. */
void forest_lay(forest *f, hcst_vertex *path, int32_t count);

#endif
