/* Edits the local search's forest. It keeps depths, depth limits and the cost up to date, and logs
 * each vertex before its first change so that a move can be undone. */
#include "algorithms/local_search/forest.h"

#include "core/graph.h"
#include "util/alloc.h"

static forest_node *edit(forest *f, hcst_vertex v)
{
    f->work++;
    if (!f->edited[v])
        f->edits[f->edit_count++] = (forest_edit){v, f->nodes[v]};
    f->edited[v] = true;
    return &f->nodes[v];
}

void forest_commit(forest *f)
{
    while (f->edit_count > 0)
        f->edited[f->edits[--f->edit_count].vertex] = false;
    f->committed_cost = f->cost;
    f->orphan_count = 0;
}

void forest_undo(forest *f)
{
    for (int32_t i = 0; i < f->edit_count; i++)
        f->nodes[f->edits[i].vertex] = f->edits[i].before;
    f->cost = f->committed_cost;
    forest_commit(f);
}

/* Recomputes the depth limits of `v` and its ancestors from those of their children. The root's
 * depth limit is never read, so the root is skipped. */
static void update_depth_limits(forest *f, hcst_vertex v)
{
    const forest_node *const nodes = f->nodes;
    for (; v != HCST_NONE && v != f->instance->root; v = nodes[v].parent) {
        hcst_hops depth_limit = hcst_limit(f->instance, v);
        for (hcst_vertex c = nodes[v].first_child; c != HCST_NONE; c = nodes[c].next_sibling) {
            depth_limit = MIN(depth_limit, nodes[c].depth_limit - 1);
            f->work++;
        }
        if (depth_limit == nodes[v].depth_limit)
            return;
        edit(f, v)->depth_limit = depth_limit;
    }
}

/* Sets the depths of `top` and all below it, in preorder with no stack. */
static void update_depths(forest *f, hcst_vertex top, hcst_hops depth)
{
    const forest_node *const nodes = f->nodes;
    if (nodes[top].depth == depth)
        return;
    edit(f, top)->depth = depth;
    for (hcst_vertex v = nodes[top].first_child; v != HCST_NONE;) {
        edit(f, v)->depth = depth == HCST_NONE ? HCST_NONE : nodes[nodes[v].parent].depth + 1;
        if (nodes[v].first_child != HCST_NONE) {
            v = nodes[v].first_child;
            continue;
        }
        while (v != top && nodes[v].next_sibling == HCST_NONE)
            v = nodes[v].parent;
        v = v == top ? HCST_NONE : nodes[v].next_sibling;
    }
}

static void leave_parent(forest *f, hcst_vertex v)
{
    forest_node *const node = edit(f, v);
    const hcst_vertex parent = node->parent;
    if (parent == HCST_NONE)
        return;
    if (node->previous_sibling != HCST_NONE)
        edit(f, node->previous_sibling)->next_sibling = node->next_sibling;
    else
        edit(f, parent)->first_child = node->next_sibling;
    if (node->next_sibling != HCST_NONE)
        edit(f, node->next_sibling)->previous_sibling = node->previous_sibling;
    f->cost -= node->edge_cost;
    node->edge_cost = 0;
    node->parent = node->next_sibling = node->previous_sibling = HCST_NONE;
    if (f->nodes[parent].depth_limit == node->depth_limit - 1)
        update_depth_limits(f, parent);
}

static void join_parent(forest *f, hcst_vertex v, hcst_vertex parent, hcst_cost edge_cost)
{
    forest_node *const node = edit(f, v);
    node->parent = parent;
    node->next_sibling = f->nodes[parent].first_child;
    if (node->next_sibling != HCST_NONE)
        edit(f, node->next_sibling)->previous_sibling = v;
    edit(f, parent)->first_child = v;
    node->edge_cost = edge_cost;
    f->cost += edge_cost;
}

void forest_hang(forest *f, hcst_vertex v, hcst_vertex parent, hcst_cost edge_cost)
{
    if (f->nodes[v].parent == parent)
        return;
    leave_parent(f, v);
    join_parent(f, v, parent, edge_cost);
    if (f->nodes[parent].depth_limit >= f->nodes[v].depth_limit)
        update_depth_limits(f, parent);
    update_depths(f, v, forest_joins(f, parent) ? f->nodes[parent].depth + 1 : HCST_NONE);
}

static bool is_steiner(const forest *f, hcst_vertex v)
{
    return f->instance->limits[v] == HCST_NONE && v != f->instance->root;
}

static bool is_bare(const forest *f, hcst_vertex v)
{
    return f->nodes[v].first_child == HCST_NONE && is_steiner(f, v);
}

void forest_prune(forest *f, hcst_vertex v)
{
    while (v != HCST_NONE && is_bare(f, v)) {
        const hcst_vertex parent = f->nodes[v].parent;
        leave_parent(f, v);
        f->nodes[v].depth = HCST_NONE;
        v = parent;
    }
}

void forest_cut(forest *f, hcst_vertex v)
{
    const hcst_vertex parent = f->nodes[v].parent;
    if (parent == HCST_NONE)
        return;
    leave_parent(f, v);
    update_depths(f, v, HCST_NONE);
    forest_prune(f, parent);
    RESERVE(f->orphans, f->orphan_capacity, f->orphan_count + 1);
    f->orphans[f->orphan_count++] = v;
}

void forest_cut_children(forest *f, hcst_vertex v)
{
    while (f->nodes[v].first_child != HCST_NONE)
        forest_cut(f, f->nodes[v].first_child);
}

hcst_vertex forest_next_orphan(forest *f)
{
    while (f->orphan_count > 0) {
        const hcst_vertex v = f->orphans[--f->orphan_count];
        const hcst_vertex child = f->nodes[v].first_child;
        if (f->nodes[v].parent != HCST_NONE || is_bare(f, v))
            continue;
        if (!is_steiner(f, v) || f->nodes[child].next_sibling != HCST_NONE)
            return v;
        forest_cut(f, child);
    }
    return HCST_NONE;
}

void forest_lay(forest *f, hcst_vertex *path, int32_t count)
{
    for (int32_t i = 1; i < count; i++) {
        const hcst_vertex parent = path[i - 1], v = path[i];
        path[i - 1] = f->nodes[v].parent;
        if (path[i - 1] != parent)
            forest_hang(f, v, parent, graph_cost_between(f->instance->graph, parent, v));
    }
    for (int32_t i = 0; i < count - 1; i++)
        forest_prune(f, path[i]);
}

/* Sets every depth limit, children first. The log of edits lists parents before children, so it is
 * read backwards. */
static void init_depth_limits(forest *f)
{
    for (int32_t i = f->edit_count - 1; i > 0; i--) {
        const forest_node *const node = &f->nodes[f->edits[i].vertex];
        forest_node *const parent = &f->nodes[node->parent];
        parent->depth_limit = MIN(parent->depth_limit, node->depth_limit - 1);
    }
}

void forest_init(forest *f, const hcst_instance *instance, const hcst_solution *tree)
{
    const hcst_vertex count = instance->graph->vertex_count;
    *f = (forest){.instance = instance,
                  .nodes = NEW(forest_node, count),
                  .edits = NEW(forest_edit, count),
                  .edited = NEW(bool, count)};
    for (hcst_vertex v = 0; v < count; v++)
        f->nodes[v] = (forest_node){
            HCST_NONE, HCST_NONE, HCST_NONE, HCST_NONE, HCST_NONE, hcst_limit(instance, v), 0};
    for (hcst_vertex v = 0; v < count; v++) {
        const hcst_vertex parent = tree->parents[v];
        if (parent != HCST_NONE)
            join_parent(f, v, parent, graph_cost_between(instance->graph, parent, v));
    }
    forest_commit(f);
    update_depths(f, instance->root, 0);
    init_depth_limits(f);
    for (hcst_vertex v = 0; v < count; v++)
        forest_prune(f, v);
    forest_commit(f);
}

void forest_free(forest *f)
{
    free(f->nodes);
    free(f->edits);
    free(f->edited);
    free(f->orphans);
}
