/* An undirected graph with no loops or parallel edges. It never changes once built, and it is
 * the same whatever the order in which its edges were given. */
#ifndef HCST_GRAPH_H
#define HCST_GRAPH_H

#include <hcst/cost.h>

typedef struct {
    hcst_vertex u, v; /* u < v */
    hcst_cost cost;
} hcst_edge;

typedef struct {
    hcst_vertex to;
    hcst_edge_id edge;
    hcst_cost cost;
} hcst_arc;

typedef struct {
    hcst_vertex vertex_count;
    hcst_edge_id edge_count;
    int decimals;             /* a cost of 1 means 10^-decimals */
    const char **names;       /* in the order of hcst_name_compare */
    hcst_edge *edges;         /* sorted by u, then v */
    hcst_edge_id *first_edge; /* edges first_edge[u] to first_edge[u + 1] - 1 have this u */
    /* Two for each edge; each vertex's arcs are sorted by cost, then by neighbour. */
    hcst_arc *arcs;
    int32_t *first_arc;         /* arcs first_arc[v] to first_arc[v + 1] - 1 leave v */
    const char **display_names; /* or NULL; read them with hcst_display_name */
} hcst_graph;

/* Returns what to call `v` in a picture or a sentence: its display name, such as a label in its
 * file, or else its name. Unlike names, display names may repeat. */
static inline const char *hcst_display_name(const hcst_graph *graph, hcst_vertex v)
{
    return graph->display_names && graph->display_names[v] ? graph->display_names[v]
                                                           : graph->names[v];
}

/* Compares two names as strcmp does, but whole numbers come first and in numeric order. */
int hcst_name_compare(const char *a, const char *b);

/* Returns the vertex with this name, or HCST_NONE. O(log n). */
hcst_vertex hcst_graph_vertex(const hcst_graph *graph, const char *name);

/* Returns the only vertex that was given this display name, or HCST_NONE. O(log n). */
hcst_vertex hcst_graph_displayed_as(const hcst_graph *graph, const char *display_name);

/* Returns the vertex that a person means by `word`: the one with this name, or else the only one
 * with this display name, or else HCST_NONE. O(log n). */
hcst_vertex hcst_graph_find(const hcst_graph *graph, const char *word);

/* Returns the edge between two vertices, or HCST_NONE. O(log degree). */
hcst_edge_id hcst_graph_edge(const hcst_graph *graph, hcst_vertex a, hcst_vertex b);

/* Fills `distance` with the fewest edges from `source` to each vertex, or HCST_NO_LIMIT where there
 * is no path. Returns false if memory runs out. O(n + m). */
bool hcst_graph_distances(const hcst_graph *graph, hcst_vertex source, hcst_hops *distance);

/* Formats a cost that is in this graph's unit, as a user would write it. */
hcst_cost_text hcst_graph_cost(const hcst_graph *graph, hcst_cost cost);

#endif
