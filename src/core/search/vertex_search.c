#include "core/search/vertex_search.h"

bool probe_init(probe *p, const hcst_graph *graph)
{
    *p = (probe){.root = HCST_NONE,
                 .root_distance = ARRAY_NEW(hcst_hops, graph->vertex_count),
                 .path = ARRAY_NEW(hcst_vertex, graph->vertex_count),
                 .previous_path = ARRAY_NEW(hcst_vertex, graph->vertex_count)};
    return search_init(&p->search, graph) && p->root_distance && p->path && p->previous_path;
}

void probe_free(probe *p)
{
    search_free(&p->search);
    free(p->root_distance);
    free(p->path);
    free(p->previous_path);
}

bool probe_set_root(probe *p, hcst_vertex root)
{
    if (p->root != root && !hcst_graph_distances(p->search.graph, root, p->root_distance))
        return false;
    p->root = root;
    return true;
}

/* A tree vertex that the search has reached. */
typedef struct {
    hcst_cost cost;
    hcst_hops arrival, hops;
    hcst_vertex vertex;
} landing;

static bool lands_better(landing a, landing b)
{
    if (a.cost != b.cost)
        return a.cost < b.cost;
    if (a.arrival != b.arrival)
        return a.arrival < b.arrival;
    return a.hops != b.hops ? a.hops < b.hops : a.vertex < b.vertex;
}

static bool look(probe *p, const tree *t, probe_question question, offer *found)
{
    *found = (offer){.vertex = question.vertex, .budget = question.budget};
    landing best = {question.ceiling, HCST_NO_LIMIT, HCST_NO_LIMIT, HCST_NONE};
    const search_bounds exact = {.toll = p->root_distance, .cap = question.budget};
    search_reset(&p->search, question.budget == HCST_NO_LIMIT ? SEARCH_RELAXED : exact);
    search_seed(&p->search, question.vertex, 0);
    for (const way *at; (at = search_next(&p->search, best.cost, HCST_NO_LIMIT));) {
        if (!tree_may_start(t, question.from_terminals, at->vertex))
            continue;
        const landing here = {at->cost, t->nodes[at->vertex].label + at->hops, at->hops,
                              at->vertex};
        if (here.arrival > question.budget)
            continue;
        if (here.cost == best.cost && here.arrival == best.arrival)
            found->tied = true;
        else if (lands_better(here, best))
            found->tied = false;
        if (lands_better(here, best))
            best = here;
    }
    if (best.vertex == HCST_NONE || p->search.out_of_memory)
        return false;
    const way *const start = search_cheapest(&p->search, best.vertex, best.hops);
    const int32_t count = search_retrace(&p->search, start, p->path, &found->tied);
    found->path = (hcst_path){p->path, count, best.arrival, best.cost};
    return true;
}

bool probe_offer(probe *p, const tree *t, probe_question question, offer *found)
{
    hcst_vertex *const oldest = p->previous_path;
    p->previous_path = p->path;
    p->path = oldest;
    /* A large budget seldom bites, and the search is much quicker without it. */
    probe_question trial = question;
    if (question.budget > SEARCH_SMALL_BUDGET)
        trial.budget = HCST_NO_LIMIT;
    const bool exists = look(p, t, trial, found);
    found->budget = question.budget;
    return exists && (found->path.arrival <= question.budget || look(p, t, question, found));
}
