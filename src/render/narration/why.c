/* Writes the answer to :why, which says why one vertex is in the tree at a step, or why it is
 * not. */
#include "render/narration/narrate.h"

static void say_offer(text *out, const hcst_graph *graph, const hcst_bid *bid)
{
    text_add_path(out, graph, &bid->offer);
    text_addf(out, " for %s, arriving at hop %d", hcst_graph_cost(graph, bid->offer.cost).text,
              bid->offer.arrival);
}

/* Says how the offer of a waiting vertex fares in the step's decision. */
static void say_fate(text *out, const hcst_state *state, const hcst_bid *bid)
{
    const hcst_graph *const graph = state->trace->instance->graph;
    const hcst_step *const step = hcst_state_step(state);
    if (step->kind != HCST_STEP_FIND)
        return;
    if (step->rule.by_turns && bid->competing)
        text_add(out, step->choice == HCST_CHOSE_SWAP
                          ? ", and that beats its Phase 1 path"
                          : ", which is no cheaper than its Phase 1 path");
    else if (!bid->competing)
        text_add(out, ", but it is not its turn");
    else if (bid->vertex == step->vertex)
        text_add(out, ", and that is the best of all");
    else if (bid->offer.cost == step->path.cost)
        text_addf(
            out, "; it ties with %s, but %s", graph->names[step->vertex],
            tie_rule(bid->offer.arrival > step->path.arrival ? HCST_TIE_ARRIVAL : HCST_TIE_VERTEX));
    else
        text_addf(out, ", but %s can join for %s", graph->names[step->vertex],
                  hcst_graph_cost(graph, step->path.cost).text);
}

/* Returns the last decision so far whose path reaches `v` from its present parent, or NULL. */
static const hcst_step *decision_for(const hcst_state *state, hcst_vertex v)
{
    for (int32_t i = state->step - 1; i > 0; i--) {
        const hcst_step *const step = &state->trace->steps[i];
        for (int32_t at = 1; step->kind == HCST_STEP_FIND && at < step->path.count; at++)
            if (step->path.vertices[at] == v &&
                step->path.vertices[at - 1] == state->marks[v].parent)
                return step;
    }
    return NULL;
}

static void say_joined(text *out, const hcst_state *state, hcst_vertex v)
{
    const hcst_instance *const instance = state->trace->instance;
    const hcst_step *const decision = decision_for(state, v);
    text_addf(out, " hangs from %s, at hop %d.", instance->graph->names[state->marks[v].parent],
              state->marks[v].label);
    if (!decision)
        return;
    text_addf(out, " Step %d chose ", (int)(decision - state->trace->steps));
    text_add_path(out, instance->graph, &decision->path);
    text_addf(out, " for %s.", hcst_graph_cost(instance->graph, decision->path.cost).text);
    if (decision->forbidden.count > 0) {
        text_add(out, " ");
        narrate_forbidden(out, instance, decision->rule, &decision->forbidden, decision->budget);
    }
}

void narrate_why(text *out, const hcst_state *state, const hcst_bid *bid)
{
    const hcst_instance *const instance = state->trace->instance;
    const hcst_vertex v = bid->vertex;
    const bool waiting = hcst_is_waiting(state, v);
    narrate_vertex(out, instance, v);
    if (v == instance->root) {
        text_add(out, " is the root, where the tree starts.");
    } else if (!waiting && state->marks[v].parent != HCST_NONE) {
        say_joined(out, state, v);
    } else if (!waiting) {
        text_add(out, " is not a terminal, and no path in the tree passes through it.");
    } else if (bid->offer.count == 0) {
        text_add(out, " has no offer within its budget.");
    } else {
        text_add(out, " is offered ");
        say_offer(out, instance->graph, bid);
        say_fate(out, state, bid);
        text_add(out, ". ");
        if (bid->forbidden.count > 0)
            narrate_forbidden(out, instance, hcst_state_step(state)->rule, &bid->forbidden,
                              bid->budget);
        else
            text_add(out, "The limit forbids nothing cheaper.");
    }
}
