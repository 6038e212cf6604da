#include "render/picture/layers.h"

#include <hcst/solution.h>

#include "render/picture/tree_coordinates.h"
#include "util/alloc.h"

#define MOST_SHOWN_WHOLE 20 /* vertices; of a larger graph only those with a role are shown */

/* The clamp is for replays, whose labels may be anything. */
static void put(layers *l, hcst_vertex v, hcst_hops hop, hcst_vertex parent)
{
    l->hops[v] = v == l->instance->root ? 0 : CLAMP(hop, 1, l->instance->graph->vertex_count);
    l->parents[v] = parent;
}

static void put_path(layers *l, const scene *s, const hcst_path *path)
{
    for (int32_t i = 1; i < path->count; i++) {
        const hcst_vertex from = path->vertices[i - 1], v = path->vertices[i];
        const hcst_edge_id e = hcst_graph_edge(l->instance->graph, from, v);
        if (e == HCST_NONE || s->edge_roles[e] == EDGE_UNUSED)
            continue;
        const hcst_hops hop = path->arrival - (path->count - 1 - i);
        if (l->hops[from] == HCST_NONE)
            put(l, from, hop - 1, HCST_NONE);
        if (s->marks[v].label == HCST_NONE)
            put(l, v, hop, from);
    }
}

/* NRBI leaves labels above the depths, and it is the depths that matter in the end. */
static void put_at_depths(layers *l, const hcst_mark *marks)
{
    const hcst_vertex n = l->instance->graph->vertex_count;
    hcst_hops *const depths = NEW(hcst_hops, n);
    hcst_solution_depths(l->instance, &(hcst_solution){.parents = l->parents}, depths);
    for (hcst_vertex v = 0; v < n; v++)
        if (depths[v] != HCST_NONE)
            put(l, v, depths[v], marks[v].parent);
    free(depths);
}

void layers_show(layers *l, const hcst_state *state, const scene *s)
{
    const hcst_step *const step = hcst_state_step(state);
    const hcst_vertex n = l->instance->graph->vertex_count;
    for (hcst_vertex v = 0; v < n; v++) {
        const hcst_mark mark = state->marks[v];
        const bool whole = l->whole && l->fewest[v] != HCST_NO_LIMIT;
        l->hops[v] = l->parents[v] = HCST_NONE;
        if (mark.label != HCST_NONE)
            put(l, v, mark.label, mark.parent);
        else if (whole || s->vertex_roles[v] != VERTEX_UNUSED)
            put(l, v, l->fewest[v], HCST_NONE);
    }
    if (step->kind == HCST_STEP_RESULT)
        put_at_depths(l, state->marks);
    for (int32_t i = 0; i < step->change_count; i++) {
        const hcst_change *const change = &step->changes[i];
        if (s->vertex_roles[change->vertex] == VERTEX_DROPPED)
            put(l, change->vertex, change->before.label, change->before.parent);
    }
    put_path(l, s, &step->forbidden);
    put_path(l, s, &step->rival);
    put_path(l, s, &step->path);
}

static int32_t find_slot(const layers *l, hcst_vertex v)
{
    int32_t i = l->first_slot[v];
    while (i != HCST_NONE && l->slots[i].hop != l->hops[v])
        i = l->slots[i].next;
    return i;
}

const layer_slot *layers_slot(const layers *l, hcst_vertex v)
{
    const int32_t i = find_slot(l, v);
    return i == HCST_NONE ? NULL : &l->slots[i];
}

static void ensure_slot(layers *l, hcst_vertex v)
{
    if (l->hops[v] == HCST_NONE || find_slot(l, v) != HCST_NONE)
        return;
    RESERVE(l->slots, l->slot_capacity, l->slot_count + 1);
    l->slots[l->slot_count] = (layer_slot){v, l->hops[v], HCST_NONE, l->first_slot[v], 0};
    l->vertex_count += l->first_slot[v] == HCST_NONE;
    l->first_slot[v] = (int32_t)l->slot_count++;
    l->deepest = MAX(l->deepest, l->hops[v]);
}

static bool is_above(const layers *l, hcst_vertex upper, hcst_vertex v)
{
    return upper != HCST_NONE && l->hops[upper] != HCST_NONE && l->hops[upper] < l->hops[v];
}

/* For a vertex with no parent: the first that is shown on a shortest way to the root. */
static hcst_vertex stand_in_parent(const layers *l, hcst_vertex v)
{
    const hcst_graph *const graph = l->instance->graph;
    hcst_vertex at = v;
    while (!is_above(l, at, v) && l->fewest[at] != HCST_NO_LIMIT) {
        int32_t arc = graph->first_arc[at];
        while (l->fewest[graph->arcs[arc].to] >= l->fewest[at])
            arc++;
        at = graph->arcs[arc].to;
    }
    return is_above(l, at, v) ? at : l->instance->root;
}

/* A later step's parents replace an earlier one's, so the last tree is the one that is tidy. */
static void add_step(void *context, const hcst_state *state, const scene *s)
{
    layers *const l = context;
    const hcst_vertex n = l->instance->graph->vertex_count;
    layers_show(l, state, s);
    ensure_slot(l, l->instance->root);
    for (hcst_vertex v = 0; v < n; v++)
        ensure_slot(l, v);
    for (hcst_vertex v = 0; v < n; v++) {
        if (l->hops[v] <= 0)
            continue;
        layer_slot *const own = &l->slots[find_slot(l, v)];
        if (is_above(l, l->parents[v], v))
            own->parent = find_slot(l, l->parents[v]);
        else if (own->parent == HCST_NONE)
            own->parent = find_slot(l, stand_in_parent(l, v));
    }
}

void layers_init(layers *l, step_range steps)
{
    const hcst_instance *const instance = steps.traces[0]->instance;
    const hcst_vertex n = instance->graph->vertex_count;
    *l = (layers){.instance = instance,
                  .whole = n <= MOST_SHOWN_WHOLE,
                  .first_slot = NEW(int32_t, n),
                  .fewest = NEW(hcst_hops, n),
                  .hops = NEW(hcst_hops, n),
                  .parents = NEW(hcst_vertex, n)};
    for (hcst_vertex v = 0; v < n; v++)
        l->first_slot[v] = HCST_NONE;
    check_alloc(hcst_graph_distances(instance->graph, instance->root, l->fewest));
    step_range_visit(steps, add_step, l);
    l->widest = tree_coordinates_assign(l->slots, l->slot_count);
}

void layers_free(layers *l)
{
    free(l->slots);
    free(l->first_slot);
    free(l->fewest);
    free(l->hops);
    free(l->parents);
    *l = (layers){0};
}
