/* Makes and applies patches. A graph keeps its vertices and its edges sorted, so two versions are
 * compared by merging their lists, as diff does. */
#include "tui/model/undo_patch.h"

#include <hcst/builder.h>
#include <string.h>

#include "util/alloc.h"

/* A list that grows as needed. */
#define LIST_OF(type)                                                                              \
    struct {                                                                                       \
        type *items;                                                                               \
        size_t count, capacity;                                                                    \
    }
#define APPEND(list, ...)                                                                          \
    (RESERVE((list).items, (list).capacity, (list).count + 1),                                     \
     (list).items[(list).count++] = __VA_ARGS__)

typedef struct {
    hcst_vertex vertex;
    char *name, *display_name;
} added_vertex;

typedef struct {
    hcst_vertex u, v;
    hcst_decimal cost;
} added_edge;

typedef struct {
    hcst_vertex vertex;
    hcst_hops limit;
} changed_limit;

typedef struct {
    hcst_vertex vertex;
    hcst_point position;
} changed_position;

/* Removed vertices and edges have their numbers from the old version. Everything else is numbered
 * as in the new version. Each list is in rising order. */
struct patch {
    LIST_OF(hcst_vertex) removed_vertices;
    LIST_OF(hcst_edge_id) removed_edges;
    LIST_OF(added_vertex) added_vertices;
    LIST_OF(added_edge) added_edges;
    LIST_OF(changed_limit) limits;
    LIST_OF(changed_position) positions;
    hcst_vertex root;
    hcst_hops hops;
    char *title;
};

static char *copy_string(const char *string)
{
    return string ? must(strdup(string)) : NULL;
}

void patch_free(patch *p)
{
    if (!p)
        return;
    for (size_t i = 0; i < p->added_vertices.count; i++) {
        free(p->added_vertices.items[i].name);
        free(p->added_vertices.items[i].display_name);
    }
    free(p->removed_vertices.items);
    free(p->removed_edges.items);
    free(p->added_vertices.items);
    free(p->added_edges.items);
    free(p->limits.items);
    free(p->positions.items);
    free(p->title);
    free(p);
}

/* Records the limit and the position of vertex `v` of `to`, where they differ from those of vertex
 * `old` of `from`. `old` is HCST_NONE for a new vertex. */
static void compare_attributes(patch *p, const hcst_instance *from, hcst_vertex old,
                               const hcst_instance *to, hcst_vertex v)
{
    if (to->limits[v] != (old == HCST_NONE ? HCST_NONE : from->limits[old]))
        APPEND(p->limits, (changed_limit){v, to->limits[v]});
    if (to->positions &&
        (old == HCST_NONE || !from->positions || from->positions[old].x != to->positions[v].x ||
         from->positions[old].y != to->positions[v].y))
        APPEND(p->positions, (changed_position){v, to->positions[v]});
}

/* Compares a vertex of `a` and a vertex of `b` by name. A number past a graph's last vertex sorts
 * after every vertex. */
static int order_vertices(const hcst_graph *a, hcst_vertex u, const hcst_graph *b, hcst_vertex v)
{
    if (u == a->vertex_count || v == b->vertex_count)
        return u == a->vertex_count ? 1 : -1;
    const int order = a == b ? COMPARE(u, v) : hcst_name_compare(a->names[u], b->names[v]);
    /* A vertex whose display name has changed is removed, and then added again. */
    return order == 0 && strcmp(hcst_display_name(a, u), hcst_display_name(b, v)) != 0 ? -1 : order;
}

/* Returns the new number of each old vertex, or HCST_NONE for one that is removed. */
static hcst_vertex *compare_vertices(patch *p, const hcst_instance *from, const hcst_instance *to)
{
    const hcst_graph *const a = from->graph, *const b = to->graph;
    hcst_vertex *const renumbered = NEW(hcst_vertex, a->vertex_count);
    for (hcst_vertex u = 0, v = 0; u < a->vertex_count || v < b->vertex_count;) {
        const int order = order_vertices(a, u, b, v);
        if (order < 0) {
            APPEND(p->removed_vertices, u);
            renumbered[u++] = HCST_NONE;
        } else if (order > 0) {
            APPEND(p->added_vertices, (added_vertex){v, copy_string(b->names[v]),
                                                     copy_string(hcst_display_name(b, v))});
            compare_attributes(p, from, HCST_NONE, to, v++);
        } else {
            compare_attributes(p, from, u, to, v);
            renumbered[u++] = v++;
        }
    }
    return renumbered;
}

/* Returns an edge's cost with no trailing zeros after the point, since two versions may count their
 * costs in different units. */
static hcst_decimal cost_of(const hcst_graph *graph, hcst_edge_id e)
{
    hcst_decimal cost = {.digits = graph->edges[e].cost, .exponent = (int16_t)-graph->decimals};
    for (; cost.exponent < 0 && cost.digits % 10 == 0; cost.exponent++)
        cost.digits /= 10;
    return cost;
}

/* Orders an edge of `a` and an edge of `b` by their ends. An old edge that has lost an end or
 * changed its cost comes first, so that it is removed. */
static int order_edges(const hcst_graph *a, hcst_edge_id e, const hcst_graph *b, hcst_edge_id f,
                       const hcst_vertex *renumbered)
{
    if (e == a->edge_count || f == b->edge_count)
        return e == a->edge_count ? 1 : -1;
    const hcst_vertex u = renumbered[a->edges[e].u], v = renumbered[a->edges[e].v];
    if (u == HCST_NONE || v == HCST_NONE)
        return -1;
    if (u != b->edges[f].u || v != b->edges[f].v)
        return u != b->edges[f].u ? COMPARE(u, b->edges[f].u) : COMPARE(v, b->edges[f].v);
    const hcst_decimal before = cost_of(a, e), after = cost_of(b, f);
    return before.digits == after.digits && before.exponent == after.exponent ? 0 : -1;
}

static void compare_edges(patch *p, const hcst_graph *a, const hcst_graph *b,
                          const hcst_vertex *renumbered)
{
    for (hcst_edge_id e = 0, f = 0; e < a->edge_count || f < b->edge_count;) {
        const int order = order_edges(a, e, b, f, renumbered);
        if (order < 0)
            APPEND(p->removed_edges, e);
        else if (order > 0)
            APPEND(p->added_edges, (added_edge){b->edges[f].u, b->edges[f].v, cost_of(b, f)});
        e += order <= 0;
        f += order >= 0;
    }
}

patch *patch_between(const hcst_instance *from, const hcst_instance *to)
{
    patch *const p = must(calloc(1, sizeof *p));
    *p = (patch){.root = to->root, .hops = to->hops, .title = copy_string(to->title)};
    hcst_vertex *const renumbered = compare_vertices(p, from, to);
    if (from->graph != to->graph)
        compare_edges(p, from->graph, to->graph, renumbered);
    free(renumbered);
    return p;
}

static bool changes_graph(const patch *p)
{
    return p->removed_vertices.count > 0 || p->removed_edges.count > 0 ||
           p->added_vertices.count > 0 || p->added_edges.count > 0;
}

bool patch_same_problem(const hcst_instance *a, const hcst_instance *b)
{
    patch *const p = patch_between(a, b);
    const bool same =
        !changes_graph(p) && p->limits.count == 0 && a->root == b->root && a->hops == b->hops;
    patch_free(p);
    return same;
}

/* Both versions have been built before, so building one again can fail only for lack of memory. */
static hcst_vertex build_vertex(hcst_builder *builder, const char *name, const char *display_name)
{
    hcst_vertex id;
    check_alloc(hcst_builder_vertex(builder, name, &id, NULL) == HCST_OK);
    hcst_builder_display_name(builder, id, display_name);
    return id;
}

/* Adds the new version's vertices in order, so that the builder's ids are their numbers. Returns
 * the new number of each old vertex that stays. */
static hcst_vertex *build_vertices(hcst_builder *builder, const patch *p, const hcst_instance *from)
{
    const hcst_graph *const graph = from->graph;
    hcst_vertex *const renumbered = NEW(hcst_vertex, graph->vertex_count);
    size_t added = 0, removed = 0;
    for (hcst_vertex u = 0, v = 0; u < graph->vertex_count || added < p->added_vertices.count;) {
        if (added < p->added_vertices.count && p->added_vertices.items[added].vertex == v) {
            const added_vertex *const new_one = &p->added_vertices.items[added++];
            v = build_vertex(builder, new_one->name, new_one->display_name) + 1;
        } else if (removed < p->removed_vertices.count && p->removed_vertices.items[removed] == u) {
            removed++;
            u++;
        } else {
            build_vertex(builder, graph->names[u], hcst_display_name(graph, u));
            if (from->limits[u] != HCST_NONE)
                hcst_builder_terminal(builder, v, from->limits[u]);
            if (from->positions)
                hcst_builder_position(builder, v, from->positions[u]);
            renumbered[u++] = v++;
        }
    }
    return renumbered;
}

static void build_edge(hcst_builder *builder, added_edge edge)
{
    check_alloc(hcst_builder_edge(builder, edge.u, edge.v, edge.cost, NULL) == HCST_OK);
}

static hcst_instance *rebuild(const patch *p, const hcst_instance *from)
{
    const hcst_graph *const graph = from->graph;
    hcst_builder *const builder = must(hcst_builder_new());
    hcst_builder_name(builder, from->name);
    hcst_vertex *const renumbered = build_vertices(builder, p, from);
    size_t removed = 0;
    for (hcst_edge_id e = 0; e < graph->edge_count; e++) {
        if (removed < p->removed_edges.count && p->removed_edges.items[removed] == e)
            removed++;
        else
            build_edge(builder, (added_edge){renumbered[graph->edges[e].u],
                                             renumbered[graph->edges[e].v], cost_of(graph, e)});
    }
    for (size_t i = 0; i < p->added_edges.count; i++)
        build_edge(builder, p->added_edges.items[i]);
    free(renumbered);
    hcst_instance *made;
    check_alloc(hcst_builder_finish(builder, &made, NULL, NULL) == HCST_OK);
    return made;
}

hcst_instance *patch_apply(const patch *p, const hcst_instance *from)
{
    hcst_instance *const to = changes_graph(p) ? rebuild(p, from) : must(hcst_instance_copy(from));
    if (!to->positions)
        to->positions = NEW(hcst_point, to->graph->vertex_count);
    for (size_t i = 0; i < p->limits.count; i++)
        to->limits[p->limits.items[i].vertex] = p->limits.items[i].limit;
    for (size_t i = 0; i < p->positions.count; i++)
        to->positions[p->positions.items[i].vertex] = p->positions.items[i].position;
    to->root = p->root;
    to->hops = p->hops;
    free(to->title);
    to->title = copy_string(p->title);
    return to;
}
