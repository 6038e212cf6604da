/* Lists what the hop layers draw at one step. The tree is drawn in its own rows, the offer in the
 * rows that it is about to take, and a dropped edge in the rows that it has left. Everything else
 * is a side path. */
#include "render/picture/used_elements.h"
#include "tui/panes/graph/layers/layers.h"
#include "util/alloc.h"

#define MOST_PIECED_PATHS 64

typedef struct {
    layer_plan plan;
    const graph_input *in;
    const scene *scene;
    const tree_rows *rows;
    size_t run;       /* the track's index among the runs of `rows` */
    int32_t *node_in; /* the node in each slot, or HCST_NONE */
    row_places places;
    uint8_t *unplanned; /* the role of each edge, or EDGE_UNUSED once it is in the plan */
} planning;

static hcst_edge_id edge_between(const planning *p, hcst_vertex a, hcst_vertex b)
{
    return hcst_graph_edge(p->scene->instance->graph, a, b);
}

/* Returns the node in a slot, and makes it if there is none. */
static int32_t node_in(planning *p, int32_t slot, hcst_hops column, edge_role role)
{
    layer_plan *const plan = &p->plan;
    if (p->node_in[slot] != HCST_NONE)
        return p->node_in[slot];
    const row_slot *const s = &p->rows->slots[slot];
    plan->nodes[plan->node_count] = (layer_node){s->vertex, column, s->row, role, HCST_NONE};
    if (plan->node_of[s->vertex] == HCST_NONE)
        plan->node_of[s->vertex] = (int32_t)plan->node_count;
    return p->node_in[slot] = (int32_t)plan->node_count++;
}

static void add_link(planning *p, int32_t from, int32_t to)
{
    layer_plan *const plan = &p->plan;
    const hcst_edge_id e = edge_between(p, plan->nodes[from].vertex, plan->nodes[to].vertex);
    if (e == HCST_NONE || plan->nodes[from].column >= plan->nodes[to].column)
        return;
    RESERVE(plan->links, plan->link_capacity, plan->link_count + 1);
    plan->links[plan->link_count++] = (layer_link){from, to, e, p->scene->edge_roles[e]};
    plan->nodes[to].parent = from;
    p->unplanned[e] = EDGE_UNUSED;
}

static void add_side_path(planning *p, const hcst_path *path, edge_role role, hcst_hops budget)
{
    layer_plan *const plan = &p->plan;
    bool marked = false;
    for (int32_t i = 1; i < path->count; i++) {
        const hcst_edge_id e = edge_between(p, path->vertices[i - 1], path->vertices[i]);
        if (e == HCST_NONE)
            continue;
        marked |=
            role == EDGE_FORBIDDEN ? p->scene->on_forbidden[e] : p->scene->edge_roles[e] == role;
        if (p->unplanned[e] <= role)
            p->unplanned[e] = EDGE_UNUSED;
    }
    for (size_t i = 0; i < plan->path_count; i++)
        marked &= !hcst_path_equal(&plan->paths[i].path, path);
    if (!marked)
        return;
    RESERVE(plan->paths, plan->path_capacity, plan->path_count + 1);
    plan->paths[plan->path_count++] = (side_path){*path, role, budget};
}

static void add_tree(planning *p)
{
    const hcst_vertex n = p->scene->instance->graph->vertex_count;
    for (hcst_vertex v = 0; v < n; v++)
        if (p->places.slots[v] != HCST_NONE)
            node_in(p, p->places.slots[v], p->places.columns[v], EDGE_TREE);
    for (hcst_vertex v = 0; v < n; v++) {
        const hcst_vertex parent = p->scene->marks[v].parent;
        if (parent != HCST_NONE && p->plan.node_of[v] != HCST_NONE &&
            p->plan.node_of[parent] != HCST_NONE)
            add_link(p, p->plan.node_of[parent], p->plan.node_of[v]);
    }
}

/* Follows a path through the slots of tree_rows.h, and adds it to the plan if `adding` is set.
 * Returns false if one of its vertices has no suitable slot. */
static bool follow_offer(planning *p, const hcst_path *path, bool adding)
{
    int32_t slot = HCST_NONE, node = HCST_NONE;
    hcst_hops column = -1;
    for (int32_t i = 0; i < path->count; i++) {
        const hcst_vertex v = path->vertices[i];
        slot = i > 0                             ? tree_rows_find(p->rows, v, slot)
               : p->places.slots[v] != HCST_NONE ? p->places.slots[v]
                                                 : p->rows->runs[p->run].open_slots[v];
        if (slot == HCST_NONE || !(p->rows->slots[slot].runs >> p->run & 1))
            return false;
        const hcst_hops before = column;
        column = slot == p->places.slots[v] ? p->places.columns[v]
                                            : path->arrival - (path->count - 1 - i);
        if (column <= before || column < p->rows->slots[slot].least ||
            column > p->rows->slots[slot].most)
            return false;
        const int32_t from = node;
        node = adding ? node_in(p, slot, column, EDGE_OFFERED) : HCST_NONE;
        if (from != HCST_NONE)
            add_link(p, from, node);
    }
    return true;
}

static void add_offer(planning *p, const hcst_path *path)
{
    const hcst_edge_id last = path->count > 1 ? edge_between(p, path->vertices[path->count - 2],
                                                             path->vertices[path->count - 1])
                                              : HCST_NONE;
    if (last == HCST_NONE || p->scene->edge_roles[last] != EDGE_OFFERED)
        return;
    if (follow_offer(p, path, false))
        follow_offer(p, path, true);
    else
        add_side_path(p, path, EDGE_OFFERED, 0);
}

static void add_dropped(planning *p)
{
    const scene *const s = p->scene;
    if (s->facts.dropped.count == 0)
        return;
    hcst_mark *const marks = COPY(s->marks, s->instance->graph->vertex_count);
    for (int32_t i = s->step->change_count - 1; i >= 0; i--)
        marks[s->step->changes[i].vertex] = s->step->changes[i].before;
    row_places before = tree_rows_place(p->rows, p->run, marks, false);
    for (int32_t i = 0; i < s->facts.dropped.count; i++) {
        const hung_edge edge = s->facts.dropped.items[i];
        const int32_t above = before.slots[edge.parent], below = before.slots[edge.child];
        if (above == HCST_NONE || below == HCST_NONE ||
            s->edge_roles[edge_between(p, edge.parent, edge.child)] != EDGE_DROPPED)
            continue;
        const int32_t from = node_in(p, above, before.columns[edge.parent], EDGE_DROPPED);
        add_link(p, from, node_in(p, below, before.columns[edge.child], EDGE_DROPPED));
    }
    row_places_free(&before);
    free(marks);
}

static void add_step_paths(planning *p)
{
    const scene *const s = p->scene;
    const hcst_path forbidden = shown_forbidden_path(s);
    const hcst_bids bids = graph_bids(p->in);
    /* The rival of a wrong step is the offer that it missed. */
    add_offer(p, s->step->wrong ? &s->facts.rival : &s->facts.chosen);
    add_side_path(p, &forbidden, EDGE_FORBIDDEN, s->step->budget);
    add_side_path(p, s->step->wrong ? &s->facts.chosen : &s->facts.rival, EDGE_RIVAL, 0);
    if (s->loss)
        add_side_path(p, &s->loss->instead, EDGE_MISSING, 0);
    for (int32_t i = 0; i < bids.count; i++) {
        add_side_path(p, &bids.items[i].offer, EDGE_RIVAL, 0);
        add_side_path(p, &bids.items[i].forbidden, EDGE_FORBIDDEN, bids.items[i].budget);
    }
}

/* Extends a path of `count` vertices at its end, along unplanned edges of one role. Returns its
 * new count. */
static int32_t extend(planning *p, hcst_vertex *vertices, int32_t count, edge_role role)
{
    const hcst_graph *const graph = p->scene->instance->graph;
    for (int32_t i = graph->first_arc[vertices[count - 1]];
         i < graph->first_arc[vertices[count - 1] + 1];) {
        const hcst_arc arc = graph->arcs[i++];
        if (p->unplanned[arc.edge] == role) {
            p->unplanned[arc.edge] = EDGE_UNUSED;
            vertices[count++] = arc.to;
            i = graph->first_arc[arc.to];
        }
    }
    return count;
}

static void reverse(hcst_vertex *vertices, int32_t count)
{
    for (int32_t i = 0; i < count / 2; i++) {
        const hcst_vertex v = vertices[i];
        vertices[i] = vertices[count - 1 - i];
        vertices[count - 1 - i] = v;
    }
}

/* Joins edge `e` and the neighbouring unplanned edges of its role into a path. The path is turned
 * so that it ends at the vertex in focus, or else so that it starts in the tree. */
static hcst_path piece_together(planning *p, hcst_edge_id e, hcst_vertex *vertices)
{
    const scene *const s = p->scene;
    const edge_role role = p->unplanned[e];
    vertices[0] = s->instance->graph->edges[e].u;
    int32_t count = extend(p, vertices, 1, role);
    reverse(vertices, count);
    count = extend(p, vertices, count, role);
    const hcst_vertex first = vertices[0], last = vertices[count - 1];
    if (first == s->focus || (last != s->focus && p->places.slots[first] == HCST_NONE))
        reverse(vertices, count);
    const hcst_vertex start = vertices[0];
    const hcst_hops hop =
        p->places.slots[start] != HCST_NONE ? p->places.columns[start] : MAX(s->marks[start].u, 1);
    return (hcst_path){.vertices = vertices, .count = count, .arrival = hop + count - 1};
}

/* Adds side paths for the marked edges that belong to none of the step's paths. A quiz's question
 * marks such edges, for example. */
static void add_other_edges(planning *p)
{
    const hcst_edge_id edge_count = p->scene->instance->graph->edge_count;
    const bool skips_missing = graph_compares(p->in);
    size_t used = 0, pieces = 0;
    for (hcst_edge_id e = 0; e < edge_count && pieces < MOST_PIECED_PATHS; e++) {
        const edge_role role = p->unplanned[e];
        if (role <= EDGE_FORBIDDEN || (role == EDGE_MISSING && skips_missing))
            continue;
        if (!p->plan.path_vertices)
            p->plan.path_vertices = NEW(hcst_vertex, edge_count + MOST_PIECED_PATHS);
        const hcst_path path = piece_together(p, e, p->plan.path_vertices + used);
        add_side_path(p, &path, role, 0);
        used += (size_t)path.count;
        pieces++;
    }
}

layer_plan layer_plan_make(const graph_input *in)
{
    const scene *const s = &in->track->scene;
    const hcst_graph *const graph = s->instance->graph;
    const tree_rows *const rows = &in->graph->rows;
    planning p = {.plan = {.nodes = NEW(layer_node, rows->slot_count),
                           .node_of = NEW(int32_t, graph->vertex_count)},
                  .in = in,
                  .scene = s,
                  .rows = rows,
                  .run = in->track == &in->shown->other,
                  .node_in = NEW(int32_t, rows->slot_count),
                  .unplanned = COPY(s->edge_roles, graph->edge_count)};
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        p.plan.node_of[v] = HCST_NONE;
    for (size_t i = 0; i < rows->slot_count; i++)
        p.node_in[i] = HCST_NONE;
    p.places = tree_rows_place(rows, p.run, s->marks, s->step->kind == HCST_STEP_RESULT);
    add_tree(&p);
    add_step_paths(&p);
    add_dropped(&p);
    add_other_edges(&p);
    row_places_free(&p.places);
    free(p.node_in);
    free(p.unplanned);
    return p.plan;
}

void layer_plan_free(layer_plan *plan)
{
    free(plan->nodes);
    free(plan->links);
    free(plan->paths);
    free(plan->node_of);
    free(plan->path_vertices);
}
