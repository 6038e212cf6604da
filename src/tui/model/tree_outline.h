/* An outline lists a tree or a forest in reading order: the root's tree first, and each parent
 * before its children. */
#ifndef TUI_MODEL_TREE_OUTLINE_H
#define TUI_MODEL_TREE_OUTLINE_H

#include <hcst/trace.h>

typedef struct {
    hcst_vertex vertex;
    int32_t depth; /* below the top of its own tree */
    int32_t size;  /* the rows of its branch, which are this one and those that follow */
    bool last;     /* it is the last of its siblings */
} outline_row;

typedef struct {
    outline_row *rows; /* for the caller to free */
    int32_t count;
} tree_outline;

tree_outline outline_of(const hcst_state *state);

/* Returns the row after `row`. It skips the row's branch if `folded`, which may be NULL, marks
 * its vertex. */
static inline int32_t outline_next(const tree_outline *o, int32_t row, const bool *folded)
{
    return row + (folded && folded[o->rows[row].vertex] ? o->rows[row].size : 1);
}

#endif
