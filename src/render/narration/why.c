/* Writes the answer to :why, which says why one vertex is in the tree at a step, or why it is
 * not. */
#include "render/narration/narrate.h"

/* Says how the offer fares against the vertex's old path, on its turn in NRBI. */
static void say_turn_fate(text *out, const step_facts *f, const hcst_path *offer)
{
    if (hcst_path_equal(offer, &f->old)) {
        text_add(out, " That is its old path from Phase 1, which it keeps.");
        return;
    }
    text_add(out, f->step->choice == HCST_CHOSE_SWAP ? " That beats its old path, "
                  : offer->cost == f->old.cost       ? " That only ties with its old path, "
                                                     : " That is dearer than its old path, ");
    phrase_priced_path(out, f->instance->graph, &f->old);
    text_add(out, ".");
}

static void say_won(text *out, const step_facts *f)
{
    text_add(out, f->step->rule.in_order ? " It is its turn" : " That is the best offer");
    if (f->step->rule.level)
        text_addf(out, " of those with U = %d", f->step->rule.level);
    text_add(out, ".");
    if (f->tie == HCST_TIE_PATH)
        text_addf(out, " Another path to it ties, and %s.", phrase_tie_rule(f->tie));
    else if (f->tie != HCST_TIE_NONE)
        text_addf(out, " Another terminal ties, and %s.", phrase_tie_rule(f->tie));
}

/* Says how the offer of a waiting vertex fares in the decision that the step makes. */
static void say_fate(text *out, const step_facts *f, const hcst_bid *bid)
{
    const hcst_step *const step = f->step;
    const name_text winner = bracketed_name(f->instance, step->vertex);
    if (step->taken) {
        text_add(out, " You chose ");
        phrase_priced_path(out, f->instance->graph, &f->chosen);
        text_add(out, ".");
    } else if (!bid->competing && step->rule.level) {
        text_addf(out, " But its U is %d, and only those with U = %d compete now.",
                  f->state->marks[bid->vertex].u, step->rule.level);
    } else if (!bid->competing) {
        text_addf(out, " But it is the turn of %s.", winner.text);
    } else if (f->old.count > 0) {
        say_turn_fate(out, f, &bid->offer);
    } else if (bid->vertex == step->vertex) {
        say_won(out, f);
    } else if (bid->offer.cost == f->chosen.cost) {
        text_addf(out, " It ties with %s, but %s.", winner.text,
                  phrase_tie_rule(facts_tie_with(step, &bid->offer)));
    } else {
        text_addf(out, " But %s can join for %s.", winner.text,
                  hcst_graph_cost(f->instance->graph, f->chosen.cost).text);
    }
}

static void say_offer(text *out, const step_facts *f, hcst_bid bid)
{
    const hcst_step *const step = f->step;
    /* A replayed program may have broken a tie in its own way. Its path is the path on the screen,
     * so that is described as the offer. */
    if (step == f->decision && bid.vertex == step->vertex && !step->taken &&
        step->choice != HCST_CHOSE_KEEP && bid.offer.cost == f->chosen.cost)
        bid.offer = f->chosen;
    if (bid.offer.count == 0) {
        text_add(out, " has no offer within ");
        phrase_budget(out, f->instance, step->rule, bid.budget);
        text_add(out, ".");
    } else {
        text_add(out, " is offered ");
        phrase_priced_path(out, f->instance->graph, &bid.offer);
        text_add(out, ", which ");
        phrase_arrival(out, step->rule, &bid.offer);
        text_add(out, ".");
        /* Another program's step has a note, and need not have followed the rules. */
        if (step == f->decision && !step->note)
            say_fate(out, f, &bid);
    }
    phrase_forbidden(out, " The path ", f->instance, step->rule, &bid.forbidden, bid.budget);
    if (bid.forbidden.count == 0 && bid.offer.count > 0 && bid.budget != HCST_NO_LIMIT)
        text_addf(out, " No cheaper path to %s is forbidden.",
                  bracketed_name(f->instance, bid.vertex).text);
}

/* Names the step that added the edge from `v` to its parent, and the decision behind it. */
static void say_origin(text *out, const hcst_state *state, hcst_vertex v)
{
    const hcst_instance *const instance = state->trace->instance;
    const int32_t added = facts_adding_step(state, v);
    if (added == HCST_NONE)
        return;
    const hcst_step *const decision = facts_decision_before(state->trace, added);
    if (!decision) {
        text_addf(out, " Step %d added that edge.", added);
        return;
    }
    text_addf(out, decision->taken ? " At step %d you chose " : " Step %d chose ", added - 1);
    phrase_priced_path(out, instance->graph, &decision->path);
    text_addf(out, ", and step %d added it.", added);
    if (decision->vertex == v)
        phrase_forbidden(out, " A cheaper path was forbidden: ", instance, decision->rule,
                         &decision->forbidden, decision->budget);
}

static void say_joined(text *out, const hcst_state *state, hcst_vertex v)
{
    const hcst_mark mark = state->marks[v];
    const hcst_hops depth = facts_depth(state, v);
    text_addf(out, " hangs from %s, ", bracketed_name(state->trace->instance, mark.parent).text);
    phrase_place(out, state, v);
    if (depth != HCST_NONE && depth != mark.label)
        text_addf(out, ", though its label is %d", mark.label);
    text_add(out, ".");
    say_origin(out, state, v);
}

static bool is_on_path(const hcst_path *path, hcst_vertex v)
{
    for (int32_t i = 0; i < path->count; i++)
        if (path->vertices[i] == v)
            return true;
    return false;
}

void narrate_why(text *out, const hcst_state *state, const hcst_bid *bid)
{
    step_facts facts = step_facts_of(state);
    const hcst_vertex v = bid->vertex;
    const vertex_standing standing = facts_standing(state, v);
    phrase_vertex(out, facts.instance, v);
    if (v == facts.instance->root) {
        text_add(out, " is the root, where the tree starts.");
    } else if (standing == STANDING_JOINED) {
        say_joined(out, state, v);
    } else if (standing == STANDING_UNUSED) {
        text_add(out, is_on_path(&facts.chosen, v)
                          ? " is not in the tree yet, but lies on the path that this step chooses."
                          : " is not a terminal, and no path in the tree passes through it.");
    } else {
        if (standing == STANDING_TOO_DEEP) {
            text_add(out, " is in the tree ");
            phrase_place(out, state, v);
            text_addf(out, ", beyond its limit of %d. It", hcst_limit(facts.instance, v));
        }
        say_offer(out, &facts, *bid);
    }
    step_facts_free(&facts);
}
