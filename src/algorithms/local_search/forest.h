/* A tree that the local search cuts apart and reconnects, with undo. A branch that has been cut off
 * stays whole, and its top vertex is called an orphan. */
#ifndef ALGORITHMS_LOCAL_SEARCH_FOREST_H
#define ALGORITHMS_LOCAL_SEARCH_FOREST_H

#include <hcst/solution.h>

typedef struct {
    hcst_vertex parent, first_child, next_sibling, previous_sibling;
    hcst_hops depth;       /* HCST_NONE unless joined to the root */
    hcst_hops depth_limit; /* the greatest depth that keeps its whole branch within limits */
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
    hcst_vertex *orphans; /* Some of these may have been given a parent since. */
    size_t orphan_count, orphan_capacity;
    uint64_t work; /* a measure of time that is the same on every machine */
} forest;

/* Copies `tree`, which must be valid, and prunes the branches that hold no terminal. */
void forest_init(forest *f, const hcst_instance *instance, const hcst_solution *tree);
void forest_free(forest *f);

/* These keep or undo all changes since the last commit, in time linear in the vertices touched. */
void forest_commit(forest *f);
void forest_undo(forest *f);

static inline bool forest_joins(const forest *f, hcst_vertex v)
{
    return f->nodes[v].depth != HCST_NONE;
}

/* Moves `v` and its branch under a neighbour that is not in that branch. It prunes nothing. */
void forest_hang(forest *f, hcst_vertex v, hcst_vertex parent, hcst_cost edge_cost);

/* Removes `v` if it is a Steiner leaf, and then its ancestors in the same way. `v` may be
 * HCST_NONE. */
void forest_prune(forest *f, hcst_vertex v);

/* Cuts `v` off from its parent, if it has one, and prunes the ancestors that this leaves as Steiner
 * leaves. */
void forest_cut(forest *f, hcst_vertex v);
void forest_cut_children(forest *f, hcst_vertex v);

/* Takes the next orphan off the list, or returns HCST_NONE if there is none. If the orphan is a
 * Steiner vertex with one child, it is dropped and the child takes its place. */
hcst_vertex forest_next_orphan(forest *f);

/* Makes each vertex of a path the child of the vertex before it, and prunes their old parents. The
 * first vertex must be connected to the root. The array is overwritten. */
void forest_lay(forest *f, hcst_vertex *path, int32_t count);

#endif
