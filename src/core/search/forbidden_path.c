/* Finds the cheaper path to a vertex that only its budget rules out. */
#include "core/search/vertex_search.h"

hcst_path vertex_search_forbidden(vertex_search *vs, const tree *t, vertex_query query)
{
    const hcst_hops budget = query.budget;
    query.budget = HCST_NO_LIMIT;
    query.avoid_branch = true;
    offer cheapest;
    if (budget == HCST_NO_LIMIT || !vertex_search_offer(vs, t, query, &cheapest) ||
        cheapest.path.arrival <= budget)
        return (hcst_path){0};
    return cheapest.path;
}
