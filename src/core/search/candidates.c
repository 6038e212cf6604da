#include "core/search/candidates.h"

bool contest_init(contest *c, const hcst_graph *graph)
{
    *c = (contest){.budgets = ARRAY_NEW(hcst_hops, graph->vertex_count),
                   .competitors = ARRAY_NEW(hcst_vertex, graph->vertex_count),
                   .places = ARRAY_NEW(int32_t, graph->vertex_count)};
    return c->budgets && c->competitors && c->places;
}

void contest_free(contest *c)
{
    free(c->budgets);
    free(c->competitors);
    free(c->places);
    free(c->bids.entries);
}

void contest_begin(contest *c, const tree *t, bool from_terminals)
{
    c->tree = t;
    c->from_terminals = from_terminals;
    c->cap = 0;
    while (c->count > 0)
        c->places[c->competitors[--c->count]] = 0;
}

bool contest_join(contest *c, hcst_vertex v)
{
    if (contest_has(c, v))
        return false;
    c->competitors[c->count++] = v;
    c->places[v] = c->count;
    return true;
}

bool contest_leave(contest *c, hcst_vertex v)
{
    if (!contest_has(c, v))
        return false;
    const hcst_vertex last = c->competitors[--c->count];
    c->competitors[c->places[v] - 1] = last;
    c->places[last] = c->places[v];
    c->places[v] = 0;
    return true;
}

hcst_vertex contest_next_served(const contest *c)
{
    hcst_vertex lowest = HCST_NONE;
    for (int32_t i = 0; i < c->tree->changed_count; i++) {
        const hcst_vertex v = c->tree->changed[i];
        if (contest_has(c, v) && tree_serves(c->tree, v) && (lowest == HCST_NONE || v < lowest))
            lowest = v;
    }
    return lowest;
}
