#include "render/scene.h"

#include <hcst/explain.h>
#include <string.h>

#include "util/alloc.h"

void scene_init(scene *s, const hcst_instance *instance)
{
    const hcst_graph *const graph = instance->graph;
    *s = (scene){.instance = instance,
                 .vertex_roles = NEW(uint8_t, graph->vertex_count),
                 .edge_roles = NEW(uint8_t, graph->edge_count),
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

/* An edge whose ends only traded places as parent and child neither came nor left. */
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
    if (step->wrong) { /* its rival is the offer that it missed */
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
    s->marks = state->marks;
    s->focus = hcst_state_step(state)->vertex;
    memset(s->edge_roles, EDGE_UNUSED, (size_t)graph->edge_count);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        s->vertex_roles[v] = (uint8_t)resting_role(state, v);
        raise_edge(s, state->marks[v].parent, v, EDGE_TREE);
    }
    show_step(s, hcst_state_step(state));
}

bool scene_in_tree(const scene *s, hcst_edge_id e)
{
    const hcst_edge edge = s->instance->graph->edges[e];
    return s->marks && hcst_marks_join(s->marks, edge.u, edge.v);
}

int32_t scene_contrast(scene *s, const hcst_mark *other)
{
    int32_t only_here = 0;
    for (hcst_vertex v = 0; v < s->instance->graph->vertex_count; v++) {
        const hcst_vertex ours = s->marks[v].parent, theirs = other[v].parent;
        if (ours != HCST_NONE && !hcst_marks_join(other, ours, v)) {
            raise_edge(s, ours, v, EDGE_DIFFERENT);
            only_here++;
        }
        raise_edge(s, theirs, v, EDGE_MISSING);
    }
    return only_here;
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
