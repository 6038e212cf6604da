/* Stores a graph in compressed sparse row form, twice: edges sorted by their ends for look-up, and
 * arcs sorted by cost for the searches. */
#include "core/graph.h"

#include <stdatomic.h>
#include <string.h>

#include "core/array.h"

#define MOST_FOR_INSERTION 100 /* arcs; a longer list is sorted faster by qsort */

typedef struct {
    hcst_graph graph; /* first, so that a pointer to it can be cast to this struct */
    char *name_pool, *display_pool;
    const char ***display_order; /* points to each display name that is set, sorted by strcmp */
    size_t display_count;
    atomic_int owners;
} shared_graph;

/* Returns the digits of a whole number without its leading zeros, or NULL for any other name. */
static const char *significant_digits(const char *name)
{
    const char *end = name;
    while (*end >= '0' && *end <= '9')
        end++;
    if (*end || end == name)
        return NULL;
    while (*name == '0')
        name++;
    return name;
}

int hcst_name_compare(const char *a, const char *b)
{
    const char *const x = significant_digits(a), *const y = significant_digits(b);
    if (!x != !y)
        return x ? -1 : 1;
    if (x && y) {
        const size_t x_length = strlen(x), y_length = strlen(y);
        const int order = x_length != y_length ? COMPARE(x_length, y_length) : strcmp(x, y);
        if (order != 0)
            return order;
    }
    return strcmp(a, b);
}

static int compare_name_to_entry(const void *name, const void *entry)
{
    return hcst_name_compare(name, *(const char *const *)entry);
}

hcst_vertex hcst_graph_vertex(const hcst_graph *graph, const char *name)
{
    const char **const found = bsearch(name, graph->names, (size_t)graph->vertex_count,
                                       sizeof *graph->names, compare_name_to_entry);
    return found ? (hcst_vertex)(found - graph->names) : HCST_NONE;
}

static int compare_display_names(const void *left, const void *right)
{
    return strcmp(**(const char **const *)left, **(const char **const *)right);
}

hcst_vertex hcst_graph_displayed_as(const hcst_graph *graph, const char *display_name)
{
    if (!graph->display_names)
        return HCST_NONE;
    const shared_graph *const shared = (const shared_graph *)graph;
    const char **const key = &display_name, ***const first = shared->display_order;
    const char ***const found =
        bsearch(&key, first, shared->display_count, sizeof *first, compare_display_names);
    if (!found || (found > first && compare_display_names(&key, found - 1) == 0) ||
        (found + 1 < first + shared->display_count && compare_display_names(&key, found + 1) == 0))
        return HCST_NONE;
    return (hcst_vertex)(*found - graph->display_names);
}

hcst_vertex hcst_graph_find(const hcst_graph *graph, const char *word)
{
    const hcst_vertex named = hcst_graph_vertex(graph, word);
    return named != HCST_NONE ? named : hcst_graph_displayed_as(graph, word);
}

hcst_edge_id hcst_graph_edge(const hcst_graph *graph, hcst_vertex a, hcst_vertex b)
{
    const hcst_vertex u = MIN(a, b), v = MAX(a, b);
    const hcst_edge_id end = graph->first_edge[u + 1];
    hcst_edge_id low = graph->first_edge[u], high = end;
    while (low < high) {
        const hcst_edge_id middle = low + (high - low) / 2;
        if (graph->edges[middle].v < v)
            low = middle + 1;
        else
            high = middle;
    }
    return low < end && graph->edges[low].v == v ? low : HCST_NONE;
}

bool hcst_graph_distances(const hcst_graph *graph, hcst_vertex source, hcst_hops *distance)
{
    hcst_vertex *const queue = ARRAY_NEW(hcst_vertex, graph->vertex_count);
    if (!queue)
        return false;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        distance[v] = HCST_NO_LIMIT;
    distance[source] = 0;
    queue[0] = source;
    for (int32_t head = 0, tail = 1; head < tail && tail < graph->vertex_count; head++) {
        const hcst_vertex v = queue[head];
        for (int32_t a = graph->first_arc[v]; a < graph->first_arc[v + 1]; a++) {
            const hcst_vertex next = graph->arcs[a].to;
            if (distance[next] == HCST_NO_LIMIT) {
                distance[next] = distance[v] + 1;
                queue[tail++] = next;
            }
        }
    }
    free(queue);
    return true;
}

hcst_cost_text hcst_graph_cost(const hcst_graph *graph, hcst_cost cost)
{
    return hcst_cost_format(cost, graph->decimals);
}

static int compare_edges(const void *left, const void *right)
{
    const hcst_edge *const a = left, *const b = right;
    return a->v != b->v ? COMPARE(a->v, b->v) : COMPARE(a->cost, b->cost);
}

static int compare_arcs(const void *left, const void *right)
{
    const hcst_arc *const a = left, *const b = right;
    return a->cost != b->cost ? COMPARE(a->cost, b->cost) : COMPARE(a->to, b->to);
}

/* Sorts one vertex's arcs as compare_arcs does. They must already be in order of `to`. */
static void sort_arcs(hcst_arc *arcs, int32_t count)
{
    if (count > MOST_FOR_INSERTION) {
        qsort(arcs, (size_t)count, sizeof *arcs, compare_arcs);
        return;
    }
    for (int32_t i = 1; i < count; i++) {
        const hcst_arc arc = arcs[i];
        int32_t place = i;
        for (; place > 0 && arcs[place - 1].cost > arc.cost; place--)
            arcs[place] = arcs[place - 1];
        arcs[place] = arc;
    }
}

/* Takes the prefix sums for a counting sort, so that each vertex's count becomes the end of its
 * range. The caller fills each range from the back, decrementing the entry, which leaves the entry
 * at the start of the range. */
static void counts_to_ends(int32_t *counts, hcst_vertex vertex_count)
{
    for (hcst_vertex v = 1; v <= vertex_count; v++)
        counts[v] += counts[v - 1];
}

/* Sorts each vertex's edges and keeps the cheapest of parallel ones. Returns the first edge that it
 * dropped, or one with u = HCST_NONE. */
static hcst_edge merge_edges(hcst_graph *graph)
{
    hcst_edge *const edges = graph->edges;
    hcst_edge parallel = {.u = HCST_NONE};
    hcst_edge_id kept = 0;
    for (hcst_vertex u = 0; u < graph->vertex_count; u++) {
        const hcst_edge_id first = graph->first_edge[u], end = graph->first_edge[u + 1];
        qsort(edges + first, (size_t)(end - first), sizeof *edges, compare_edges);
        graph->first_edge[u] = kept;
        for (hcst_edge_id e = first; e < end; e++) {
            if (e == first || edges[e].v != edges[kept - 1].v)
                edges[kept++] = edges[e];
            else if (parallel.u == HCST_NONE)
                parallel = edges[e];
        }
    }
    graph->edge_count = graph->first_edge[graph->vertex_count] = kept;
    return parallel;
}

static bool make_arcs(hcst_graph *graph)
{
    int32_t *const first = graph->first_arc = ARRAY_NEW(int32_t, graph->vertex_count + 1);
    graph->arcs = ARRAY_NEW(hcst_arc, 2 * (size_t)graph->edge_count);
    if (!first || !graph->arcs)
        return false;
    for (hcst_edge_id e = 0; e < graph->edge_count; e++) {
        first[graph->edges[e].u]++;
        first[graph->edges[e].v]++;
    }
    counts_to_ends(first, graph->vertex_count);
    for (hcst_edge_id e = graph->edge_count - 1; e >= 0; e--) {
        const hcst_edge edge = graph->edges[e];
        graph->arcs[--first[edge.u]] = (hcst_arc){edge.v, e, edge.cost};
        graph->arcs[--first[edge.v]] = (hcst_arc){edge.u, e, edge.cost};
    }
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        sort_arcs(graph->arcs + first[v], first[v + 1] - first[v]);
    return true;
}

static bool make_edges(hcst_graph *graph, const graph_parts *parts, const hcst_notices *notices)
{
    graph->edges = ARRAY_NEW(hcst_edge, parts->edge_count);
    graph->first_edge = ARRAY_NEW(hcst_edge_id, graph->vertex_count + 1);
    if (!graph->edges || !graph->first_edge)
        return false;
    /* A counting sort groups the edges by their lower end. */
    for (hcst_edge_id e = 0; e < parts->edge_count; e++)
        graph->first_edge[parts->edges[e].u]++;
    counts_to_ends(graph->first_edge, graph->vertex_count);
    for (hcst_edge_id e = parts->edge_count - 1; e >= 0; e--)
        graph->edges[--graph->first_edge[parts->edges[e].u]] = parts->edges[e];
    const hcst_edge parallel = merge_edges(graph);
    const hcst_edge_id dropped = parts->edge_count - graph->edge_count;
    if (parallel.u != HCST_NONE)
        hcst_notify(notices,
                    "dropped %d parallel edge%s (first between %.80s and %.80s); "
                    "the cheapest is kept",
                    dropped, dropped == 1 ? "" : "s", graph->names[parallel.u],
                    graph->names[parallel.v]);
    return true;
}

static bool sort_display_names(shared_graph *shared)
{
    const hcst_graph *const graph = &shared->graph;
    if (!graph->display_names)
        return true;
    if (!(shared->display_order = ARRAY_NEW(const char **, graph->vertex_count)))
        return false;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        if (graph->display_names[v])
            shared->display_order[shared->display_count++] = &graph->display_names[v];
    qsort(shared->display_order, shared->display_count, sizeof *shared->display_order,
          compare_display_names);
    return true;
}

const hcst_graph *graph_new(graph_parts parts, const hcst_notices *notices)
{
    shared_graph *const shared = calloc(1, sizeof *shared);
    if (!shared) {
        free(parts.name_pool);
        free(parts.names);
        free(parts.display_pool);
        free(parts.display_names);
        free(parts.edges);
        return NULL;
    }
    atomic_init(&shared->owners, 1);
    shared->name_pool = parts.name_pool;
    shared->display_pool = parts.display_pool;
    hcst_graph *const graph = &shared->graph;
    *graph = (hcst_graph){.vertex_count = parts.vertex_count,
                          .decimals = parts.decimals,
                          .names = parts.names,
                          .display_names = parts.display_names};
    const bool has_edges = make_edges(graph, &parts, notices);
    free(parts.edges); /* freed before the arcs are made, to lower the peak memory */
    if (has_edges && make_arcs(graph) && sort_display_names(shared))
        return graph;
    graph_release(graph);
    return NULL;
}

const hcst_graph *graph_share(const hcst_graph *graph)
{
    atomic_fetch_add(&((shared_graph *)graph)->owners, 1);
    return graph;
}

void graph_release(const hcst_graph *graph)
{
    shared_graph *const shared = (shared_graph *)graph;
    if (!shared || atomic_fetch_sub(&shared->owners, 1) > 1)
        return;
    free(shared->name_pool);
    free(graph->names);
    free(shared->display_pool);
    free(shared->display_order);
    free(graph->display_names);
    free(graph->edges);
    free(graph->first_edge);
    free(graph->arcs);
    free(graph->first_arc);
    free(shared);
}
