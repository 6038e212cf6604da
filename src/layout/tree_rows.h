/* Gives the vertices of a phase whole rows, for drawing its trees in text with a column for each
 * hop. No two edges cross at any step.
 *
 * A vertex has a slot for each path to the root that it has during the phase, and a slot has one
 * row. So a vertex changes rows only when it, or a vertex above it, is re-hung. An open vertex is
 * already in the slot that it will be hung in. Two runs share the slots that both have, and their
 * other slots may overlap. */
#ifndef LAYOUT_TREE_ROWS_H
#define LAYOUT_TREE_ROWS_H

#include <hcst/trace.h>

#define MOST_ROW_RUNS 2

typedef struct {
    hcst_vertex vertex;
    int32_t parent; /* an earlier slot, or HCST_NONE */
    int32_t next;   /* another slot of the same vertex, or HCST_NONE */
    int32_t row;
    unsigned runs;         /* a bit for each run that has it */
    hcst_hops least, most; /* the columns that the vertex stands in while it has this slot */
    hcst_hops least_open;  /* the first of them while it has no parent, or INT32_MAX */
    int32_t hung_at;       /* the first step on which it has its parent */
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
    int32_t *first_slots; /* of each vertex, or HCST_NONE */
    int32_t row_count;
    hcst_hops deepest;
} tree_rows;

/* Where each vertex stands in one tree or forest. A vertex outside it has the slot HCST_NONE. */
typedef struct {
    int32_t *slots;
    hcst_hops *columns;
} row_places;

/* Lays out the phases that the states are in, together, unless that is done already. A step that
 * exchanges the whole tree counts as a new phase. No step of the first run after `last_known` has
 * any effect. The time is linear in the steps' changes, plus the tree's size for each re-hang. */
void tree_rows_update(tree_rows *rows, const hcst_state *const *states, size_t count,
                      int32_t last_known);
void tree_rows_free(tree_rows *rows);

/* Returns the slot that a vertex has under another slot, or HCST_NONE. */
int32_t tree_rows_find(const tree_rows *rows, hcst_vertex v, int32_t parent);

/* Places the marks of one step of a run, at their labels or else at their depths. O(n). */
row_places tree_rows_place(const tree_rows *rows, size_t run, const hcst_mark *marks,
                           bool at_depths);
void row_places_free(row_places *places);

#endif
