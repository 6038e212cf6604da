/* Builds an outline by a preorder traversal of the marks. */
#include "tui/model/tree_outline.h"

#include "core/tree.h"
#include "util/alloc.h"

/* This uses no recursion, because a tree can be as deep as the graph is large. */
static void add_tree(tree_outline *o, const tree_node *nodes, int32_t *row_of, hcst_vertex top)
{
    int32_t depth = 0;
    for (hcst_vertex v = top;;) {
        row_of[v] = o->count;
        o->rows[o->count++] = (outline_row){v, depth, 1, nodes[v].next_sibling == HCST_NONE};
        if (nodes[v].first_child != HCST_NONE) {
            v = nodes[v].first_child;
            depth++;
            continue;
        }
        for (; v != top && nodes[v].next_sibling == HCST_NONE; depth--) {
            v = nodes[v].parent;
            o->rows[row_of[v]].size = o->count - row_of[v];
        }
        if (v == top)
            return;
        v = nodes[v].next_sibling;
    }
}

tree_outline outline_of(const hcst_state *state)
{
    const hcst_instance *const instance = state->trace->instance;
    const hcst_vertex count = instance->graph->vertex_count;
    tree forest;
    check_alloc(tree_init(&forest, instance->graph));
    tree_load(&forest, instance, state->marks);
    int32_t *const row_of = NEW(int32_t, count);
    tree_outline o = {.rows = NEW(outline_row, count)};
    add_tree(&o, forest.nodes, row_of, instance->root);
    for (hcst_vertex v = 0; v < count; v++)
        if (tree_is_open(&forest, v))
            add_tree(&o, forest.nodes, row_of, v);
    free(row_of);
    tree_free(&forest);
    return o;
}
