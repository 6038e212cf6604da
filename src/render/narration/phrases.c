/* Writes the phrases that the sentences share. */
#include "render/narration/phrases.h"

void phrase_vertex(text *out, const hcst_instance *instance, hcst_vertex v)
{
    text_addf(out, "%s %s", hcst_is_terminal(instance, v) ? "Terminal" : "Vertex",
              bracketed_name(instance, v).text);
}

void phrase_priced_path(text *out, const hcst_graph *graph, const hcst_path *path)
{
    text_add_path(out, graph, path);
    text_addf(out, " for %s", hcst_graph_cost(graph, path->cost).text);
}

void phrase_budget(text *out, const hcst_instance *instance, hcst_rule rule, hcst_hops budget)
{
    if (budget == HCST_NO_LIMIT)
        text_add(out, "any number of hops");
    else if (rule.budget_is_u)
        text_addf(out, "U = %d", budget);
    else
        text_addf(out, budget < instance->hops ? "its limit of %d" : "H = %d", budget);
}

void phrase_place(text *out, const hcst_state *state, hcst_vertex v)
{
    const hcst_hops depth = facts_depth(state, v);
    if (depth != HCST_NONE)
        text_addf(out, "at hop %d", depth);
    else
        text_addf(out, "with label %d", state->marks[v].label);
}

void phrase_arrival(text *out, hcst_rule rule, const hcst_path *path)
{
    text_addf(out, facts_count_labels(rule) ? "arrives with label %d" : "arrives at hop %d",
              path->arrival);
}

void phrase_forbidden(text *out, const char *opening, const hcst_instance *instance, hcst_rule rule,
                      const hcst_path *path, hcst_hops budget)
{
    if (path->count == 0)
        return;
    text_add(out, opening);
    text_add_path(out, instance->graph, path);
    text_addf(out, " would cost %s, but ", hcst_graph_cost(instance->graph, path->cost).text);
    phrase_arrival(out, rule, path);
    text_add(out, ", beyond ");
    phrase_budget(out, instance, rule, budget);
    text_add(out, ".");
}

const char *phrase_tie_rule(hcst_tie tie)
{
    static const char *const rules[] = {
        [HCST_TIE_NONE] = "",
        [HCST_TIE_ARRIVAL] = "the earlier arrival wins",
        [HCST_TIE_VERTEX] = "the lower name wins",
        [HCST_TIE_PATH] = "the lower neighbour wins",
        [HCST_TIE_KEPT] = "the old path stays",
    };
    return rules[tie];
}
