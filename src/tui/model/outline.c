/* Builds an outline by a preorder traversal of the marks. */
#include "tui/model/outline.h"

#include "util/alloc.h"

typedef struct {
    hcst_vertex first_child, next_sibling;
    int32_t row;
} family;

static family *link_families(const hcst_mark *marks, hcst_vertex count)
{
    family *const families = NEW(family, count);
    for (hcst_vertex v = 0; v < count; v++)
        families[v] = (family){HCST_NONE, HCST_NONE, 0};
    for (hcst_vertex v = count - 1; v >= 0; v--) {
        if (marks[v].parent != HCST_NONE) {
            families[v].next_sibling = families[marks[v].parent].first_child;
            families[marks[v].parent].first_child = v;
        }
    }
    return families;
}

/* This uses no recursion, because a tree can be as deep as the graph is large. */
static void add_tree(tree_outline *o, const hcst_mark *marks, family *families, hcst_vertex top)
{
    int32_t depth = 0;
    for (hcst_vertex v = top;;) {
        families[v].row = o->count;
        o->rows[o->count++] = (outline_row){v, depth, 1, families[v].next_sibling == HCST_NONE};
        if (families[v].first_child != HCST_NONE) {
            v = families[v].first_child;
            depth++;
            continue;
        }
        for (; v != top && families[v].next_sibling == HCST_NONE; depth--) {
            v = marks[v].parent;
            o->rows[families[v].row].size = o->count - families[v].row;
        }
        if (v == top)
            return;
        v = families[v].next_sibling;
    }
}

tree_outline outline_of(const hcst_state *state)
{
    const hcst_instance *const instance = state->trace->instance;
    const hcst_vertex count = instance->graph->vertex_count;
    family *const families = link_families(state->marks, count);
    tree_outline o = {.rows = NEW(outline_row, count)};
    add_tree(&o, state->marks, families, instance->root);
    for (hcst_vertex v = 0; v < count; v++)
        if (v != instance->root && state->marks[v].label != HCST_NONE &&
            state->marks[v].parent == HCST_NONE)
            add_tree(&o, state->marks, families, v);
    free(families);
    return o;
}
