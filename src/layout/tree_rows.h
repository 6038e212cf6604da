/* Assigns a row of text to each vertex of a phase, for drawing its trees with a column for each
 * hop. No two edges cross at any step.
 *
 * A slot is a vertex together with one of the paths to the root that it has during the phase. Each
 * slot has one row, so a vertex changes rows only when it or an ancestor is re-hung. An open vertex
 * (one with no parent yet) is already in the slot that it will be hung in. When two runs are laid
 * out together, a slot that both use has one row, and their other slots may overlap. */
#ifndef LAYOUT_TREE_ROWS_H
#define LAYOUT_TREE_ROWS_H

#include <hcst/trace.h>

#define MOST_ROW_RUNS 2

typedef struct {
    hcst_vertex vertex;
    int32_t parent; /* the parent's slot, which has a lower index, or HCST_NONE */
    int32_t next;   /* another slot of the same vertex, or HCST_NONE */
    int32_t row;
    unsigned runs;         /* bit i is set if run i uses this slot */
    hcst_hops least, most; /* the range of columns that the vertex has in this slot */
    hcst_hops least_open;  /* its lowest column while it has no parent, or INT32_MAX */
    int32_t hung_at;       /* the first step on which it has its parent */
    hcst_cost cost;        /* of the edge from its parent, or 0 if there is none */
} row_slot;

/* The steps of one run that the slots are for. */
typedef struct {
    const hcst_trace *trace;
    int32_t first, last;
    int32_t *open_slots; /* the slot that each vertex has while it is open, or HCST_NONE */
} row_run;

/* A struct of zeros is empty. */
typedef struct {
    row_run runs[MOST_ROW_RUNS];
    size_t run_count;
    row_slot *slots;
    size_t slot_count, slot_capacity;
    int32_t *first_slots; /* the head of each vertex's list of slots, or HCST_NONE */
    int32_t row_count;
    hcst_hops deepest;
} tree_rows;

/* Where each vertex stands in one tree or forest. A vertex outside it has the slot HCST_NONE. */
typedef struct {
    int32_t *slots;
    hcst_hops *columns;
} row_places;

/* Lays out the phase that each of `states` is in, all in one set of rows. It does nothing if `rows`
 * already holds those phases. A move step, which may exchange the whole tree, counts as a new
 * phase. The first run's steps after `last_known` are ignored. The time is linear in the number of
 * changes in the steps, plus the tree's size for each re-hang. */
void tree_rows_update(tree_rows *rows, const hcst_state *const *states, size_t count,
                      int32_t last_known);
void tree_rows_free(tree_rows *rows);

/* Returns the slot of `v` whose parent slot is `parent`, or HCST_NONE. */
int32_t tree_rows_find(const tree_rows *rows, hcst_vertex v, int32_t parent);

/* Returns the slot and the column of each vertex, given the marks of one step of a run. The column
 * is the vertex's label, or its depth if `at_depths` is set. It takes O(n) time. */
row_places tree_rows_place(const tree_rows *rows, size_t run, const hcst_mark *marks,
                           bool at_depths);
void row_places_free(row_places *places);

#endif
