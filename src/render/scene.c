/* Works out each vertex's and edge's role from the marks and the step of a trace. */
#include "render/scene.h"

#include <hcst/explain.h>
#include <hcst/solution.h>
#include <string.h>

#include "core/trace.h"
#include "layout/sparsify.h"
#include "util/alloc.h"

void scene_init(scene *s, const hcst_instance *instance)
{
    const hcst_graph *const graph = instance->graph;
    *s = (scene){.instance = instance,
                 .vertex_roles = NEW(uint8_t, graph->vertex_count),
                 .edge_roles = NEW(uint8_t, graph->edge_count),
                 .edge_ranks = sparsify_ranks(graph),
                 .focus = HCST_NONE};
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        s->vertex_roles[v] = v == instance->root             ? VERTEX_IN_TREE
                             : hcst_is_terminal(instance, v) ? VERTEX_WAITING
                                                             : VERTEX_UNUSED;
}

void scene_free(scene *s)
{
    free(s->vertex_roles);
    free(s->edge_roles);
    free(s->edge_ranks);
    *s = (scene){0};
}

static void raise_edge(scene *s, hcst_vertex a, hcst_vertex b, edge_role role)
{
    if (a == HCST_NONE || b == HCST_NONE)
        return;
    /* A replayed trace may name an edge that the graph does not have. */
    const hcst_edge_id e = hcst_graph_edge(s->instance->graph, a, b);
    if (e != HCST_NONE && s->edge_roles[e] < role)
        s->edge_roles[e] = (uint8_t)role;
}

void scene_add_path(scene *s, const hcst_path *path, edge_role role)
{
    for (int32_t i = 1; i < path->count; i++) {
        const hcst_vertex v = path->vertices[i];
        raise_edge(s, path->vertices[i - 1], v, role);
        if (role == EDGE_OFFERED && s->vertex_roles[v] != VERTEX_IN_TREE)
            s->vertex_roles[v] = VERTEX_OFFERED;
    }
}

static vertex_role resting_role(const hcst_state *state, hcst_vertex v)
{
    const hcst_mark mark = state->marks[v];
    if (!hcst_is_waiting(state, v))
        return mark.label == HCST_NONE ? VERTEX_UNUSED : VERTEX_IN_TREE;
    return mark.label != HCST_NONE && mark.parent == HCST_NONE ? VERTEX_OPEN : VERTEX_WAITING;
}

static void show_change(scene *s, const hcst_change *change)
{
    if (change->before.parent == change->after.parent)
        return;
    raise_edge(s, change->before.parent, change->vertex, EDGE_DROPPED);
    raise_edge(s, change->after.parent, change->vertex, EDGE_ADDED);
    if (change->after.parent != HCST_NONE)
        s->vertex_roles[change->vertex] = VERTEX_ADDED;
    else if (change->after.label == HCST_NONE)
        s->vertex_roles[change->vertex] = VERTEX_DROPPED;
}

/* If an edge's ends only traded places as parent and child, the edge was neither added nor
 * dropped. */
static void excuse_reversal(scene *s, const hcst_change *change)
{
    const hcst_vertex old_parent = change->before.parent;
    if (old_parent != HCST_NONE && s->marks[old_parent].parent == change->vertex)
        s->edge_roles[hcst_graph_edge(s->instance->graph, old_parent, change->vertex)] = EDGE_TREE;
}

static void show_step(scene *s, const hcst_step *step)
{
    if (step->kind == HCST_STEP_START || step->kind == HCST_STEP_RESULT)
        return;
    for (int32_t i = 0; i < step->change_count; i++)
        show_change(s, &step->changes[i]);
    for (int32_t i = 0; step->kind == HCST_STEP_MOVE && i < step->change_count; i++)
        excuse_reversal(s, &step->changes[i]);
    scene_add_path(s, &step->forbidden, EDGE_FORBIDDEN);
    if (step->wrong) { /* the rival of a wrong step is the offer that it missed */
        scene_add_path(s, &step->rival, EDGE_OFFERED);
        scene_add_path(s, &step->path, EDGE_RIVAL);
        return;
    }
    /* Another terminal's offer is not about this step's vertex, and would only distract. */
    if (step->choice != HCST_CHOSE_OFFER)
        scene_add_path(s, &step->rival, EDGE_RIVAL);
    if (step->kind == HCST_STEP_FIND || step->change_count == 0)
        scene_add_path(s, &step->path, EDGE_OFFERED);
}

void scene_show(scene *s, const hcst_state *state)
{
    const hcst_graph *const graph = s->instance->graph;
    s->trace = state->trace;
    s->step = hcst_state_step(state);
    s->marks = state->marks;
    s->focus = s->step->vertex;
    memset(s->edge_roles, EDGE_UNUSED, (size_t)graph->edge_count);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        s->vertex_roles[v] = (uint8_t)resting_role(state, v);
        raise_edge(s, state->marks[v].parent, v, EDGE_TREE);
    }
    show_step(s, s->step);
}

bool scene_in_tree(const scene *s, hcst_edge_id e)
{
    const hcst_edge edge = s->instance->graph->edges[e];
    return s->marks && hcst_marks_join(s->marks, edge.u, edge.v);
}

/* Whether `v` has a parent, and the edge to it is neither in `now` nor in the trace's result. */
static bool lacks(const hcst_trace *trace, const hcst_mark *now, hcst_vertex parent, hcst_vertex v)
{
    return parent != HCST_NONE && !hcst_marks_join(now, parent, v) &&
           !hcst_marks_join(trace_marks(trace), parent, v);
}

int32_t scene_mark_differences(scene *s, const hcst_state *other)
{
    const hcst_graph *const graph = s->instance->graph;
    int32_t only_here = 0;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        const hcst_vertex ours = s->marks[v].parent, theirs = other->marks[v].parent;
        if (lacks(other->trace, other->marks, ours, v)) {
            s->edge_roles[hcst_graph_edge(graph, ours, v)] = EDGE_DIFFERENT;
            only_here++;
        }
        if (lacks(s->trace, s->marks, theirs, v))
            raise_edge(s, theirs, v, EDGE_MISSING);
    }
    return only_here;
}

/* The hop is clamped because a replayed trace may give any label. */
static void set_hop(const scene *s, const hop_forest *forest, hcst_vertex v, hcst_hops hop,
                    hcst_vertex parent)
{
    forest->hops[v] = v == s->instance->root ? 0 : CLAMP(hop, 1, s->instance->graph->vertex_count);
    forest->parents[v] = parent;
}

/* Only the part of the path that the scene shows counts. */
static void set_path_hops(const scene *s, const hop_forest *forest, const hcst_path *path)
{
    for (int32_t i = 1; i < path->count; i++) {
        const hcst_vertex from = path->vertices[i - 1], v = path->vertices[i];
        const hcst_edge_id e = hcst_graph_edge(s->instance->graph, from, v);
        if (e == HCST_NONE || s->edge_roles[e] == EDGE_UNUSED)
            continue;
        const hcst_hops hop = path->arrival - (path->count - 1 - i);
        if (forest->hops[from] == HCST_NONE)
            set_hop(s, forest, from, hop - 1, HCST_NONE);
        if (s->marks[v].label == HCST_NONE)
            set_hop(s, forest, v, hop, from);
    }
}

/* NRBI can leave a label above the true depth, and in a result it is the depth that matters. */
static void set_depths(const scene *s, const hop_forest *forest)
{
    hcst_hops *const depths = NEW(hcst_hops, s->instance->graph->vertex_count);
    hcst_solution_depths(s->instance, &(hcst_solution){.parents = forest->parents}, depths);
    for (hcst_vertex v = 0; v < s->instance->graph->vertex_count; v++)
        if (depths[v] != HCST_NONE)
            forest->hops[v] = depths[v];
    free(depths);
}

void scene_find_hops(const scene *s, const hop_forest *forest)
{
    const hcst_graph *const graph = s->instance->graph;
    const bool whole = graph->vertex_count <= SCENE_MOST_SHOWN_WHOLE;
    if (whole)
        check_alloc(hcst_graph_distances(graph, s->instance->root, forest->hops));
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        if (hcst_is_terminal(s->instance, v))
            forest->hops[v] = HOP_WAITING;
        else if (!whole || forest->hops[v] == HCST_NO_LIMIT)
            forest->hops[v] = HCST_NONE;
        forest->parents[v] = HCST_NONE;
        if (s->marks[v].label != HCST_NONE || v == s->instance->root)
            set_hop(s, forest, v, s->marks[v].label, s->marks[v].parent);
    }
    if (s->step->kind == HCST_STEP_RESULT)
        set_depths(s, forest);
    for (int32_t i = 0; i < s->step->change_count; i++) {
        const hcst_change *const change = &s->step->changes[i];
        if (s->vertex_roles[change->vertex] == VERTEX_DROPPED)
            set_hop(s, forest, change->vertex, change->before.label, change->before.parent);
    }
    set_path_hops(s, forest, &s->step->forbidden);
    set_path_hops(s, forest, &s->step->rival);
    set_path_hops(s, forest, &s->step->path);
}

const char *edge_role_name(edge_role role)
{
    static const char *const names[EDGE_ROLE_COUNT] = {
        [EDGE_UNUSED] = "unused",       [EDGE_FORBIDDEN] = "too many hops",
        [EDGE_RIVAL] = "loses",         [EDGE_MISSING] = "only in the other",
        [EDGE_DROPPED] = "dropped",     [EDGE_TREE] = "tree",
        [EDGE_DIFFERENT] = "only here", [EDGE_OFFERED] = "best offer",
        [EDGE_ADDED] = "just added",
    };
    return names[role];
}
