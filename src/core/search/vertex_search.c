/* The search from one vertex toward the tree, which serves NRBI and the explanations. */
#include "core/search/vertex_search.h"

bool vertex_search_init(vertex_search *vs, const hcst_graph *graph)
{
    *vs = (vertex_search){.root = HCST_NONE,
                          .root_distance = ARRAY_NEW(hcst_hops, graph->vertex_count),
                          .path = ARRAY_NEW(hcst_vertex, graph->vertex_count),
                          .previous_path = ARRAY_NEW(hcst_vertex, graph->vertex_count)};
    return pareto_search_init(&vs->search, graph) && vs->root_distance && vs->path &&
           vs->previous_path;
}

void vertex_search_free(vertex_search *vs)
{
    pareto_search_free(&vs->search);
    free(vs->root_distance);
    free(vs->path);
    free(vs->previous_path);
}

bool vertex_search_set_root(vertex_search *vs, hcst_vertex root)
{
    if (vs->root != root && !hcst_graph_distances(vs->search.graph, root, vs->root_distance))
        return false;
    vs->root = root;
    return true;
}

/* A tree vertex that the search has reached, and at which the offer could start. */
typedef struct {
    hcst_cost cost;
    hcst_hops arrival, hops;
    hcst_vertex vertex;
} path_start;

/* Orders starts by cost, then arrival, then the edges in the path, and then the vertex. */
static bool is_better_start(path_start a, path_start b)
{
    if (a.cost != b.cost)
        return a.cost < b.cost;
    if (a.arrival != b.arrival)
        return a.arrival < b.arrival;
    return a.hops != b.hops ? a.hops < b.hops : a.vertex < b.vertex;
}

/* Tells whether `v` hangs below `top`. Labels get lower toward the root, so the walk can stop
 * early. */
static bool hangs_below(const tree *t, hcst_vertex v, hcst_vertex top)
{
    if (t->nodes[top].first_child == HCST_NONE)
        return false;
    while (v != HCST_NONE && t->nodes[v].label > t->nodes[top].label) {
        const hcst_vertex parent = t->nodes[v].parent;
        if (parent != HCST_NONE && t->nodes[parent].label >= t->nodes[v].label)
            return true; /* Only a faulty replayed trace has such labels, and it may have a cycle.
                          */
        v = parent;
    }
    return v == top;
}

static bool find_offer(vertex_search *vs, const tree *t, vertex_query query, offer *found)
{
    *found = (offer){.vertex = query.vertex, .budget = query.budget};
    path_start best = {query.max_cost, HCST_NO_LIMIT, HCST_NO_LIMIT, HCST_NONE};
    pareto_search *const s = &vs->search;
    const search_bounds constrained = {.hop_bound = vs->root_distance, .max_hops = query.budget};
    pareto_search_reset(s, query.budget == HCST_NO_LIMIT ? SEARCH_UNCONSTRAINED : constrained);
    pareto_search_add_source(s, query.vertex, 0);
    for (const pareto_label *at; (at = pareto_search_next(s, best.cost, HCST_NO_LIMIT));) {
        if (query.avoid_branch && hangs_below(t, at->vertex, query.vertex)) {
            pareto_search_close(s, at);
            continue;
        }
        const hcst_hops arrival = t->nodes[at->vertex].label + at->hops;
        if (!tree_may_start(t, query.from_terminals, at->vertex) || arrival > query.budget)
            continue;
        const path_start here = {at->cost, arrival, at->hops, at->vertex};
        if (here.cost == best.cost && here.arrival == best.arrival)
            found->tied = true;
        else if (is_better_start(here, best))
            found->tied = false;
        if (is_better_start(here, best))
            best = here;
    }
    if (best.vertex == HCST_NONE || s->out_of_memory)
        return false;
    const pareto_label *const start = pareto_search_cheapest(s, best.vertex, best.hops);
    const int32_t count = pareto_search_retrace(s, start, vs->path, &found->tied);
    found->path = (hcst_path){vs->path, count, best.arrival, best.cost};
    return true;
}

bool vertex_search_offer(vertex_search *vs, const tree *t, vertex_query query, offer *found)
{
    hcst_vertex *const oldest = vs->previous_path;
    vs->previous_path = vs->path;
    vs->path = oldest;
    /* A large budget seldom rules out the cheapest path, and an unconstrained search is much
     * quicker. So that is tried first, and the budget is applied only if its path arrives too
     * late. */
    vertex_query trial = query;
    if (query.budget > SEARCH_SMALL_BUDGET)
        trial.budget = HCST_NO_LIMIT;
    const bool exists = find_offer(vs, t, trial, found);
    found->budget = query.budget;
    return exists && (found->path.arrival <= query.budget || find_offer(vs, t, query, found));
}
