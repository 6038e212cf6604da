/* Builds the wedges of a phase from its steps, or those of several results. wedge_places.c then
 * places them. */
#include "layout/wedges.h"

#include <hcst/solution.h>

#include "util/alloc.h"
#include "util/counting_sort.h"

void wedge_tree_init(wedge_tree *t, const hcst_instance *instance)
{
    const hcst_vertex n = instance->graph->vertex_count;
    *t = (wedge_tree){instance, .first = NEW(int32_t, n), .latest = NEW(int32_t, n),
                      .holder = NEW(int32_t, n), .last_parents = NEW(hcst_vertex, n)};
}

void wedge_tree_free(wedge_tree *t)
{
    free(t->wedges);
    free(t->first);
    free(t->latest);
    free(t->holder);
    free(t->last_parents);
}

static int32_t add_wedge(wedge_tree *t, hcst_vertex v, hcst_hops hop)
{
    RESERVE(t->wedges, t->capacity, t->count + 1);
    t->wedges[t->count] = (wedge){v, hop, hop, HCST_NONE, .parent = 0, .next = t->first[v]};
    return t->first[v] = (int32_t)t->count++;
}

const wedge *wedge_tree_find(const wedge_tree *t, hcst_vertex v, hcst_hops hop)
{
    for (int32_t i = t->first[v]; i != HCST_NONE; i = t->wedges[i].next)
        if (t->wedges[i].hop == hop)
            return &t->wedges[i];
    return NULL;
}

/* Returns the wedge that a vertex has at this label. If there is none, it makes one inside the
 * root's wedge. The hop is clamped because a replayed trace may give any label. */
static int32_t wedge_for(wedge_tree *t, hcst_vertex v, hcst_hops label)
{
    const bool root = v == t->instance->root;
    if (label == HCST_NONE && !root)
        return HCST_NONE;
    const hcst_hops hop = root ? 0 : CLAMP(label, 1, t->instance->graph->vertex_count);
    const wedge *const found = wedge_tree_find(t, v, hop);
    return found ? (int32_t)(found - t->wedges) : add_wedge(t, v, hop);
}

void wedge_tree_start(wedge_tree *t, const hcst_mark *last)
{
    t->count = 0;
    for (hcst_vertex v = 0; v < t->instance->graph->vertex_count; v++) {
        t->first[v] = t->latest[v] = t->holder[v] = HCST_NONE;
        t->last_parents[v] = last[v].parent;
    }
    wedge_for(t, t->instance->root, 0);
}

/* Puts the wedge of `v` inside the wedge of `parent`. A wedge has only one parent, so if `v` has
 * several parents at this hop during the phase, its parent in the last tree is preferred. */
static void hang(wedge_tree *t, hcst_vertex v, hcst_vertex parent)
{
    if (parent == HCST_NONE || t->latest[v] == HCST_NONE || t->latest[parent] == HCST_NONE)
        return;
    wedge *const own = &t->wedges[t->latest[v]], *const above = &t->wedges[t->latest[parent]];
    if (above->hop >= own->hop)
        return;
    t->holder[v] = t->latest[parent];
    above->child_count++;
    if (own->hangs_from == HCST_NONE || own->hangs_from != t->last_parents[v]) {
        own->hangs_from = parent;
        own->parent = t->latest[parent];
    }
}

/* Returns each vertex's depth under these parents, for the caller to free. */
static hcst_hops *depths_under(const wedge_tree *t, hcst_vertex *parents)
{
    hcst_hops *const depths = NEW(hcst_hops, t->instance->graph->vertex_count);
    hcst_solution_depths(t->instance, &(hcst_solution){.parents = parents}, depths);
    return depths;
}

/* Returns the vertices from the root outward, for the caller to free. Those that have no hop in the
 * tree come last. */
static hcst_vertex *vertices_by_hop(const wedge_tree *t, const hcst_hops *hops)
{
    const hcst_vertex n = t->instance->graph->vertex_count;
    int32_t *const keys = NEW(int32_t, n), *const order = NEW(int32_t, n);
    for (hcst_vertex v = 0; v < n; v++)
        keys[v] = hops[v] < 0 ? n : MIN(hops[v], n);
    sort_by_key(keys, (size_t)n, (size_t)n + 1, order);
    free(keys);
    return order;
}

/* Returns the wedge that `v` has inside the latest wedge of `parent`, or HCST_NONE. */
static int32_t wedge_under(const wedge_tree *t, hcst_vertex v, hcst_vertex parent)
{
    int32_t i = parent == HCST_NONE ? HCST_NONE : t->first[v];
    while (i != HCST_NONE && t->wedges[i].parent != t->latest[parent])
        i = t->wedges[i].next;
    return i;
}

void wedge_tree_add_marks(wedge_tree *t, const hcst_mark *marks)
{
    const hcst_vertex n = t->instance->graph->vertex_count;
    for (hcst_vertex v = 0; v < n; v++)
        t->latest[v] = wedge_for(t, v, marks[v].label);
    for (hcst_vertex v = 0; v < n; v++)
        hang(t, v, marks[v].parent);
}

void wedge_tree_add_result(wedge_tree *t, const hcst_mark *marks)
{
    const hcst_vertex n = t->instance->graph->vertex_count;
    hcst_vertex *const parents = NEW(hcst_vertex, n);
    for (hcst_vertex v = 0; v < n; v++)
        parents[v] = marks[v].parent;
    hcst_hops *const depths = depths_under(t, parents);
    hcst_vertex *const order = vertices_by_hop(t, depths);
    for (hcst_vertex i = 0; i < n; i++) {
        const hcst_vertex v = order[i];
        if (depths[v] <= 0) { /* It is the root, or it is not joined to the root. */
            t->latest[v] = wedge_for(t, v, marks[v].label);
            continue;
        }
        t->latest[v] = wedge_under(t, v, parents[v]);
        if (t->latest[v] == HCST_NONE || t->wedges[t->latest[v]].hop != depths[v])
            t->latest[v] = add_wedge(t, v, depths[v]);
        hang(t, v, parents[v]);
    }
    free(order);
    free(depths);
    free(parents);
}

void wedge_tree_select(wedge_tree *t, const hop_forest *forest)
{
    hcst_vertex *const order = vertices_by_hop(t, forest->hops);
    for (hcst_vertex i = 0; i < t->instance->graph->vertex_count; i++)
        if (order[i] != t->instance->root)
            t->latest[order[i]] = wedge_under(t, order[i], forest->parents[order[i]]);
    free(order);
}

static bool moves(const hcst_change *change)
{
    return change->before.label != change->after.label ||
           change->before.parent != change->after.parent;
}

/* Returns the wedge that a vertex has just left for one nearer to the root, or NULL. */
static wedge *wedge_left(wedge_tree *t, const hcst_change *change)
{
    const int32_t now = t->latest[change->vertex];
    const wedge *const old = wedge_tree_find(t, change->vertex, change->before.label);
    return old && now != HCST_NONE && t->wedges[now].hop < old->hop ? t->wedges + (old - t->wedges)
                                                                    : NULL;
}

/* NRBI can lower a vertex's label and leave the labels of its children alone. The children must not
 * move, so the vertex's old wedge, which holds their wedges, is put inside its new wedge. */
static void keep_children(wedge_tree *t, const hcst_step *step)
{
    const hcst_change *const end = step->changes + step->change_count;
    bool children_stay = false;
    for (const hcst_change *change = step->changes; change < end; change++) {
        const wedge *const old = wedge_left(t, change);
        children_stay |= old && old->child_count > 0;
    }
    for (const hcst_change *change = step->changes; change < end; change++) {
        wedge *const old = wedge_left(t, change);
        if (!old || (!children_stay && change->before.parent != HCST_NONE))
            continue;
        old->parent = t->latest[change->vertex];
        t->wedges[old->parent].child_count += old->child_count > 0;
        if (old->hangs_from != t->last_parents[change->vertex])
            old->hangs_from = HCST_NONE;
    }
}

void wedge_tree_add_step(wedge_tree *t, const hcst_step *step)
{
    if (step->change_count == 0)
        return;
    for (int32_t i = 0; i < step->change_count; i++) {
        const hcst_vertex v = step->changes[i].vertex;
        if (!moves(&step->changes[i]))
            continue;
        if (t->holder[v] != HCST_NONE)
            t->wedges[t->holder[v]].child_count--;
        t->holder[v] = HCST_NONE;
        t->latest[v] = wedge_for(t, v, step->changes[i].after.label);
    }
    keep_children(t, step);
    for (int32_t i = 0; i < step->change_count; i++)
        if (moves(&step->changes[i]))
            hang(t, step->changes[i].vertex, step->changes[i].after.parent);
}

void wedge_tree_allow_depths(wedge_tree *t)
{
    hcst_hops *const depths = depths_under(t, t->last_parents);
    for (hcst_vertex v = 0; v < t->instance->graph->vertex_count; v++)
        if (t->latest[v] != HCST_NONE && depths[v] > 0)
            t->wedges[t->latest[v]].least_hop = MIN(t->wedges[t->latest[v]].hop, depths[v]);
    free(depths);
}
