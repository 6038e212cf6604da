/* Grafts and prunes the partial tree. The children of a vertex form a doubly linked list, so moving
 * a whole branch to another parent takes constant time. */
#include "core/tree.h"

#include "core/array.h"
#include "core/graph.h"

static const tree_node outside = {HCST_NONE, HCST_NONE, HCST_NONE, HCST_NONE, HCST_NONE, false, 0};

bool tree_init(tree *t, const hcst_graph *graph)
{
    *t = (tree){.nodes = ARRAY_NEW(tree_node, graph->vertex_count),
                .changed = ARRAY_NEW(hcst_vertex, graph->vertex_count)};
    return t->nodes && t->changed;
}

void tree_free(tree *t)
{
    free(t->nodes);
    free(t->changed);
}

void tree_reset(tree *t, const hcst_instance *instance)
{
    t->instance = instance;
    t->cost = 0;
    t->changed_count = 0;
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++)
        t->nodes[v] = outside;
    t->nodes[instance->root].label = 0;
}

void tree_load(tree *t, const hcst_instance *instance, const hcst_mark *marks)
{
    tree_reset(t, instance);
    /* A child goes to the front of its parent's list, so the lists end up in rising order. */
    for (hcst_vertex v = instance->graph->vertex_count - 1; v >= 0; v--)
        if (marks[v].label != HCST_NONE)
            tree_hang(t, v, marks[v].parent, marks[v].label);
}

void tree_begin_change(tree *t)
{
    while (t->changed_count > 0)
        t->nodes[t->changed[--t->changed_count]].changed = false;
}

static void relabel(tree *t, hcst_vertex v, hcst_hops label)
{
    t->nodes[v].label = label;
    if (!t->nodes[v].changed)
        t->changed[t->changed_count++] = v;
    t->nodes[v].changed = true;
}

static void leave_parent(tree *t, tree_node *node)
{
    if (node->previous_sibling != HCST_NONE)
        t->nodes[node->previous_sibling].next_sibling = node->next_sibling;
    else
        t->nodes[node->parent].first_child = node->next_sibling;
    if (node->next_sibling != HCST_NONE)
        t->nodes[node->next_sibling].previous_sibling = node->previous_sibling;
    t->cost -= node->edge_cost;
    node->parent = node->next_sibling = node->previous_sibling = HCST_NONE;
}

static void join_parent(tree *t, hcst_vertex v, hcst_vertex parent)
{
    tree_node *const node = &t->nodes[v];
    node->parent = parent;
    node->next_sibling = t->nodes[parent].first_child;
    if (node->next_sibling != HCST_NONE)
        t->nodes[node->next_sibling].previous_sibling = v;
    t->nodes[parent].first_child = v;
    node->edge_cost = graph_cost_between(t->instance->graph, parent, v);
    t->cost += node->edge_cost;
}

void tree_hang(tree *t, hcst_vertex v, hcst_vertex parent, hcst_hops label)
{
    if (t->nodes[v].parent != HCST_NONE)
        leave_parent(t, &t->nodes[v]);
    if (parent != HCST_NONE)
        join_parent(t, v, parent);
    relabel(t, v, label);
}

void tree_add_path(tree *t, const hcst_path *path)
{
    tree_begin_change(t);
    const hcst_hops start = t->nodes[path->vertices[0]].label;
    for (int32_t i = 1; i < path->count; i++)
        if (!tree_has_within(t, path->vertices[i], start + i))
            tree_hang(t, path->vertices[i], path->vertices[i - 1], start + i);
}

/* Gives `top`, and each vertex below it, its parent's label plus 1. It goes in preorder without a
 * stack, and skips a branch whose top vertex has the right label already. */
static void lower_branch(tree *t, hcst_vertex top)
{
    const tree_node *const nodes = t->nodes;
    relabel(t, top, nodes[nodes[top].parent].label + 1);
    hcst_vertex parent = top, v = nodes[top].first_child;
    while (v != HCST_NONE || parent != top) {
        if (v == HCST_NONE) {
            v = nodes[parent].next_sibling;
            parent = nodes[parent].parent;
        } else if (nodes[v].label == nodes[parent].label + 1) {
            v = nodes[v].next_sibling;
        } else {
            relabel(t, v, nodes[parent].label + 1);
            parent = v;
            v = nodes[v].first_child;
        }
    }
}

void tree_graft(tree *t, const hcst_path *path)
{
    tree_add_path(t, path);
    const int32_t hung = t->changed_count;
    for (int32_t i = 0; i < hung; i++)
        lower_branch(t, t->changed[i]);
}

static bool is_steiner_leaf(const tree *t, hcst_vertex v)
{
    return tree_has(t, v) && t->nodes[v].first_child == HCST_NONE && v != t->instance->root &&
           !hcst_is_terminal(t->instance, v);
}

bool tree_prune(tree *t)
{
    tree_begin_change(t);
    for (hcst_vertex leaf = 0; leaf < t->instance->graph->vertex_count; leaf++) {
        for (hcst_vertex v = leaf; v != HCST_NONE && is_steiner_leaf(t, v);) {
            const hcst_vertex parent = t->nodes[v].parent;
            tree_hang(t, v, HCST_NONE, HCST_NONE);
            v = parent;
        }
    }
    return t->changed_count > 0;
}
