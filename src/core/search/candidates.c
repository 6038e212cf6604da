/* The set of candidates, kept as a sparse set so that adding and removing take constant time. */
#include "core/search/candidates.h"

bool candidates_init(candidates *c, const hcst_graph *graph)
{
    *c = (candidates){.budgets = ARRAY_NEW(hcst_hops, graph->vertex_count),
                      .vertices = ARRAY_NEW(hcst_vertex, graph->vertex_count),
                      .positions = ARRAY_NEW(int32_t, graph->vertex_count)};
    return c->budgets && c->vertices && c->positions;
}

void candidates_free(candidates *c)
{
    free(c->budgets);
    free(c->vertices);
    free(c->positions);
    free(c->tentative.entries);
}

void candidates_begin(candidates *c, const tree *t, bool from_terminals)
{
    c->tree = t;
    c->from_terminals = from_terminals;
    c->max_budget = 0;
    while (c->count > 0)
        c->positions[c->vertices[--c->count]] = 0;
}

bool candidates_add(candidates *c, hcst_vertex v)
{
    if (candidates_has(c, v))
        return false;
    c->vertices[c->count++] = v;
    c->positions[v] = c->count;
    return true;
}

bool candidates_remove(candidates *c, hcst_vertex v)
{
    if (!candidates_has(c, v))
        return false;
    const hcst_vertex last = c->vertices[--c->count];
    c->vertices[c->positions[v] - 1] = last;
    c->positions[last] = c->positions[v];
    c->positions[v] = 0;
    return true;
}
