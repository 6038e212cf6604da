/* Works out each vertex's and edge's role from the marks and the step of a trace. */
#include "render/scene.h"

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
                 .on_forbidden = NEW(bool, graph->edge_count),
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
    free(s->on_forbidden);
    free(s->edge_ranks);
    step_facts_free(&s->facts);
    *s = (scene){0};
}

static void raise_edge(scene *s, hcst_vertex a, hcst_vertex b, edge_role role)
{
    if (a == HCST_NONE || b == HCST_NONE)
        return;
    /* A replayed trace may name an edge that the graph does not have. */
    const hcst_edge_id e = hcst_graph_edge(s->instance->graph, a, b);
    if (e == HCST_NONE)
        return;
    if (s->edge_roles[e] < role)
        s->edge_roles[e] = (uint8_t)role;
    if (role == EDGE_FORBIDDEN)
        s->on_forbidden[e] = true;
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

static void show_changes(scene *s, const step_facts *f)
{
    for (int32_t i = 0; i < f->dropped.count; i++) {
        const hung_edge edge = f->dropped.items[i];
        raise_edge(s, edge.parent, edge.child, EDGE_DROPPED);
        if (s->marks[edge.child].label == HCST_NONE)
            s->vertex_roles[edge.child] = VERTEX_DROPPED;
    }
    for (int32_t i = 0; i < f->added.count; i++) {
        const hung_edge edge = f->added.items[i];
        raise_edge(s, edge.parent, edge.child, EDGE_ADDED);
        s->vertex_roles[edge.child] = VERTEX_ADDED;
    }
    for (int32_t i = 0; i < f->rehang_count; i++)
        s->vertex_roles[f->rehangs[i].vertex] = VERTEX_ADDED;
}

static void show_decision(scene *s, const step_facts *f)
{
    const hcst_step *const step = f->step;
    if (step->wrong) { /* the rival of a wrong step is the offer that it missed */
        scene_add_path(s, &f->rival, EDGE_OFFERED);
        scene_add_path(s, &f->chosen, EDGE_RIVAL);
        return;
    }
    if (step == f->decision) {
        scene_add_path(s, &f->forbidden, EDGE_FORBIDDEN);
        /* Another terminal's offer is not about this step's vertex, and would only distract. */
        if (step->choice != HCST_CHOSE_OFFER || step->taken)
            scene_add_path(s, &f->rival, EDGE_RIVAL);
    }
    if (step == f->decision || step->change_count == 0)
        scene_add_path(s, &f->chosen, EDGE_OFFERED);
}

/* Gives each vertex and edge the role that it has apart from the step. */
static void show_tree(scene *s, const hcst_state *state)
{
    static const vertex_role resting_roles[] = {[STANDING_UNUSED] = VERTEX_UNUSED,
                                                [STANDING_OUTSIDE] = VERTEX_WAITING,
                                                [STANDING_TOO_DEEP] = VERTEX_WAITING,
                                                [STANDING_OPEN] = VERTEX_OPEN,
                                                [STANDING_JOINED] = VERTEX_IN_TREE};
    const hcst_graph *const graph = s->instance->graph;
    memset(s->edge_roles, EDGE_UNUSED, (size_t)graph->edge_count);
    memset(s->on_forbidden, false, (size_t)graph->edge_count * sizeof *s->on_forbidden);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        s->vertex_roles[v] = (uint8_t)resting_roles[facts_standing(state, v)];
        raise_edge(s, state->marks[v].parent, v, EDGE_TREE);
    }
}

void scene_show(scene *s, const hcst_state *state)
{
    step_facts_free(&s->facts);
    s->facts = step_facts_of(state);
    s->trace = state->trace;
    s->step = hcst_state_step(state);
    s->marks = state->marks;
    s->focus = s->step->vertex;
    s->loss = NULL;
    show_tree(s, state);
    show_changes(s, &s->facts);
    if (s->step->kind != HCST_STEP_START && s->step->kind != HCST_STEP_RESULT)
        show_decision(s, &s->facts);
}

bool scene_in_tree(const scene *s, hcst_edge_id e)
{
    const hcst_edge edge = s->instance->graph->edges[e];
    return s->marks && hcst_marks_join(s->marks, edge.u, edge.v);
}

void scene_hide_changes(scene *s)
{
    show_tree(s, s->facts.state);
}

/* Whether `parent` is a vertex, and its edge to `v` is neither in `now` nor in the trace's
 * result. */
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

void scene_mark_completion(scene *s, const blame_report *blame, bool whole)
{
    const int32_t step = (int32_t)(s->step - s->trace->steps);
    const blame_loss *const loss = blame_loss_at(blame, step);
    if (!loss || loss->amount < 0)
        return;
    s->loss = loss;
    scene_add_path(s, &loss->instead, EDGE_MISSING);
    const hcst_solution *const completion = blame_completion_before(blame, step);
    for (hcst_vertex v = 0; whole && v < s->instance->graph->vertex_count; v++)
        raise_edge(s, completion->parents[v], v, EDGE_MISSING);
}

/* The hop is clamped because a replayed trace may give any label. */
static void set_hop(const scene *s, const hop_forest *forest, hcst_vertex v, hcst_hops hop,
                    hcst_vertex parent)
{
    forest->hops[v] = v == s->instance->root ? 0 : CLAMP(hop, 1, s->instance->graph->vertex_count);
    forest->parents[v] = parent;
}

/* Gives each vertex of a path that is outside the tree the hop at which the path reaches it. The
 * edges that the scene does not show are skipped. */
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
    if (s->step == s->facts.decision || s->step->wrong) {
        set_path_hops(s, forest, &s->facts.forbidden);
        set_path_hops(s, forest, &s->facts.rival);
    }
    if (s->loss)
        set_path_hops(s, forest, &s->loss->instead);
    set_path_hops(s, forest, &s->facts.chosen);
}

static void place_neighbours(const scene *s, hcst_vertex v, const hop_forest *forest)
{
    const hcst_graph *const graph = s->instance->graph;
    if (forest->hops[v] == HCST_NONE)
        forest->hops[v] = HOP_OUTSIDE - 1; /* it is placed before its neighbours */
    for (int32_t i = graph->first_arc[v]; i < graph->first_arc[v + 1]; i++) {
        const hcst_arc arc = graph->arcs[i];
        if (s->edge_roles[arc.edge] != EDGE_FORBIDDEN && forest->hops[arc.to] == HCST_NONE) {
            forest->hops[arc.to] = HOP_OUTSIDE;
            forest->parents[arc.to] = v;
        }
    }
}

void scene_find_phase_hops(const scene *s, unsigned drawn_roles, hcst_vertex selected,
                           const hop_forest *forest)
{
    const hcst_graph *const graph = s->instance->graph;
    bool *const on_edge = NEW(bool, graph->vertex_count);
    const uint8_t *const roles = s->edge_roles;
    for (hcst_edge_id e = 0, count = graph->edge_count; e < count; e++)
        if (drawn_roles >> roles[e] & 1)
            on_edge[graph->edges[e].u] = on_edge[graph->edges[e].v] = true;
    scene_find_hops(s, forest);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        if (!on_edge[v] && s->vertex_roles[v] <= VERTEX_WAITING && s->marks[v].label == HCST_NONE &&
            v != s->instance->root) {
            forest->hops[v] = hcst_is_terminal(s->instance, v) ? HOP_WAITING : HCST_NONE;
            forest->parents[v] = HCST_NONE;
        } else if (forest->hops[v] == HCST_NONE) { /* it is on a path that the caller added */
            forest->hops[v] = HOP_OUTSIDE;
        }
    }
    free(on_edge);
    if (selected != HCST_NONE)
        place_neighbours(s, selected, forest);
}

const char *edge_role_name(edge_role role)
{
    static const char *const names[EDGE_ROLE_COUNT] = {
        [EDGE_UNUSED] = "unused",       [EDGE_FORBIDDEN] = "forbidden",
        [EDGE_RIVAL] = "loses",         [EDGE_MISSING] = "only in the other",
        [EDGE_DROPPED] = "dropped",     [EDGE_TREE] = "tree",
        [EDGE_DIFFERENT] = "only here", [EDGE_OFFERED] = "best offer",
        [EDGE_ADDED] = "just added",
    };
    return names[role];
}

const char *scene_role_name(const scene *s, edge_role role)
{
    const bool taken = s->step && s->step->taken;
    if (taken && (role == EDGE_OFFERED || role == EDGE_RIVAL))
        return role == EDGE_OFFERED ? "your choice" : "the heuristic's";
    if ((role == EDGE_OFFERED || role == EDGE_RIVAL) && s->step &&
        s->step->choice != HCST_CHOSE_OFFER && !s->step->wrong)
        return (role == EDGE_OFFERED) == (s->step->choice == HCST_CHOSE_KEEP) ? "old path"
                                                                              : "new path";
    if (role == EDGE_MISSING && s->loss)
        return s->loss->proved ? "best completion" : "best completion found";
    return edge_role_name(role);
}
