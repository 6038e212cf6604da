/* Puts the facts about each kind of step into sentences. */
#include "render/narration/narrate.h"

#include <string.h>

#include "core/array.h"

#define MOST_LISTED 8 /* A longer list ends with a count of the rest. */

static hcst_cost_text cost_of(const step_facts *f, hcst_cost cost)
{
    return hcst_graph_cost(f->instance->graph, cost);
}

static hcst_vertex end_of(const hcst_path *path)
{
    return path->vertices[path->count - 1];
}

/* Returns what goes before an item of a list such as "a, b and c". */
static const char *separator(int32_t index, int32_t count, const char *last)
{
    return index == 0 ? "" : index == count - 1 ? last : ", ";
}

static bool has_own_limits(const hcst_instance *instance)
{
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++)
        if (hcst_is_terminal(instance, v) && hcst_limit(instance, v) < instance->hops)
            return true;
    return false;
}

static void say_problem(text *out, const hcst_instance *instance)
{
    const int32_t count = hcst_terminal_count(instance);
    text_addf(out, "%d terminal%s must be joined to the root %s", count, plural(count),
              bracketed_name(instance, instance->root).text);
    if (instance->hops != HCST_NO_LIMIT)
        text_addf(out, " in at most %d hop%s", instance->hops, plural(instance->hops));
    text_add(out, has_own_limits(instance) ? ", and within any limit of their own. " : ". ");
}

static void say_start(text *out, const step_facts *f)
{
    if (f->state->step == 0) {
        say_problem(out, f->instance);
    } else {
        /* A later phase's title starts with its heuristic's name, as in "MinHIG, Phase 2". */
        const hcst_step *const last = f->step - 1;
        const char *const run = last->phase == 1 ? "Phase 1" : last->procedure->title;
        text_addf(out, "%.*s's tree cost %s. ", (int)strcspn(run, ","), run,
                  cost_of(f, f->cost_before).text);
    }
    text_add(out, f->step->procedure->opening ? f->step->procedure->opening : "");
}

static void say_forbidden(text *out, const step_facts *f)
{
    phrase_forbidden(out, " The path ", f->instance, f->step->rule, &f->forbidden, f->step->budget);
}

static void say_competition(text *out, const step_facts *f)
{
    if (f->tie == HCST_TIE_PATH)
        text_addf(out, " Another path to it ties, and %s.", phrase_tie_rule(f->tie));
    else if (f->tie != HCST_TIE_NONE && f->rival.count > 0)
        text_addf(out, " Terminal %s ties, and %s.",
                  bracketed_name(f->instance, end_of(&f->rival)).text, phrase_tie_rule(f->tie));
    else if (f->forbidden.count > 0)
        return; /* The forbidden path says more than the runner-up would. */
    else if (f->rival.count > 0)
        text_addf(out, " Next best is %s, for %s.",
                  bracketed_name(f->instance, end_of(&f->rival)).text,
                  cost_of(f, f->rival.cost).text);
    else if (f->step->rule.in_order)
        text_add(out, " No path to it is cheaper.");
    else
        text_add(out, f->step->rule.level ? " No other terminal with that U is waiting."
                                          : " No other terminal is waiting.");
}

static void say_best_offer(text *out, const step_facts *f)
{
    const hcst_rule rule = f->step->rule;
    phrase_vertex(out, f->instance, f->step->vertex);
    text_add(out, rule.in_order ? " is next" : " has the best offer");
    if (rule.level)
        text_addf(out, " of those with U = %d", rule.level);
    text_add(out, ": ");
    text_add_path(out, f->instance->graph, &f->chosen);
    text_addf(out, " costs %s and ", cost_of(f, f->chosen.cost).text);
    phrase_arrival(out, rule, &f->chosen);
    text_add(out, ".");
}

static void say_old_path(text *out, const hcst_instance *instance, const hcst_path *old)
{
    phrase_vertex(out, instance, end_of(old));
    text_add(out, "'s old path, from Phase 1, is ");
    text_add_path(out, instance->graph, old);
    text_addf(out, ", which costs %s.", hcst_graph_cost(instance->graph, old->cost).text);
}

static void say_turn(text *out, const step_facts *f)
{
    if (f->old.count > 0) {
        say_old_path(out, f->instance, &f->old);
        text_add(out, " ");
    }
    text_add(out, "Within ");
    phrase_budget(out, f->instance, f->step->rule, f->step->budget);
    if (f->step->choice == HCST_CHOSE_SWAP) {
        text_add(out, ", the new path is ");
        text_add_path(out, f->instance->graph, &f->chosen);
        text_addf(out, ", for only %s.", cost_of(f, f->chosen.cost).text);
    } else if (f->rival.count > 0) {
        text_add(out, ", the new path is ");
        phrase_priced_path(out, f->instance->graph, &f->rival);
        text_add(out,
                 f->tie == HCST_TIE_KEPT ? ". On a tie the old path stays." : ", which is dearer.");
    } else {
        text_add(out, ", no new path is cheaper.");
    }
    say_forbidden(out, f);
}

static void say_users_choice(text *out, const step_facts *f)
{
    text_add(out, "You chose ");
    text_add_path(out, f->instance->graph, &f->chosen);
    text_addf(out, ", which joins %s for %s.", bracketed_name(f->instance, f->step->vertex).text,
              cost_of(f, f->chosen.cost).text);
    if (f->rival.count == 0)
        return;
    text_add(out, " The heuristic would have chosen ");
    phrase_priced_path(out, f->instance->graph, &f->rival);
    text_add(out, ".");
}

static void say_find(text *out, const step_facts *f, bool with_rivals)
{
    if (f->step->taken) {
        say_users_choice(out, f);
    } else if (f->step->choice != HCST_CHOSE_OFFER) {
        say_turn(out, f);
    } else {
        say_best_offer(out, f);
        if (with_rivals) {
            say_competition(out, f);
            say_forbidden(out, f);
        }
    }
}

/* Writes, for example, "r→1 and 1→2, which cost 8". */
static void say_edges(text *out, const step_facts *f, const hung_edges *edges, int32_t most)
{
    for (int32_t i = 0; i < MIN(edges->count, most); i++) {
        const hcst_vertex ends[] = {edges->items[i].parent, edges->items[i].child};
        text_add(out, separator(i, edges->count, " and "));
        text_add_path(out, f->instance->graph, &(hcst_path){.vertices = ends, .count = 2});
    }
    if (edges->count > most)
        text_addf(out, " and %d more", edges->count - most);
    text_addf(out, ", which cost%s %s", edges->count == 1 ? "s" : "", cost_of(f, edges->cost).text);
}

static void say_rehangs(text *out, const step_facts *f)
{
    for (int32_t i = 0; i < f->rehang_count; i++) {
        const hcst_change *const c = &f->rehangs[i];
        text_addf(out, "%s%s%s from %s to %s",
                  i == 0 ? " " : separator(i, f->rehang_count, ", and "),
                  bracketed_name(f->instance, c->vertex).text, i == 0 ? " is re-hung" : "",
                  bracketed_name(f->instance, c->before.parent).text,
                  bracketed_name(f->instance, c->after.parent).text);
    }
    if (f->rehang_count == 1 && f->rehangs[0].after.label < f->rehangs[0].before.label)
        text_addf(out, ", so %s %d",
                  f->counts_labels      ? "its label falls to"
                  : f->step->phase == 1 ? "its U falls to"
                                        : "it is now at hop",
                  f->rehangs[0].after.label);
    text_add(out, f->rehang_count > 0 ? "." : "");
}

/* Describes all that adding a path does besides adding its edges, so that the costs add up. */
static void say_side_effects(text *out, const step_facts *f)
{
    if (f->added.cost < f->chosen.cost)
        text_addf(out, " The new edges cost only %s.", cost_of(f, f->added.cost).text);
    say_rehangs(out, f);
    if (f->opened != HCST_NONE) {
        text_add(out, " ");
        phrase_vertex(out, f->instance, f->opened);
        text_add(out, " is now open: it needs a parent.");
    }
    if (f->dropped.count > 0) {
        text_add(out, " That drops ");
        say_edges(out, f, &f->dropped, f->dropped.count);
        text_add(out, ".");
    }
}

static void say_add(text *out, const step_facts *f)
{
    static const char *const verbs[] = {[HCST_CHOSE_OFFER] = " joins by ",
                                        [HCST_CHOSE_KEEP] = " keeps ",
                                        [HCST_CHOSE_SWAP] = " swaps to "};
    const hcst_step *const step = f->step;
    const hcst_mark mark = f->state->marks[step->vertex];
    phrase_vertex(out, f->instance, step->vertex);
    text_add(out, verbs[step->choice]);
    phrase_priced_path(out, f->instance->graph, &f->chosen);
    if (step->choice == HCST_CHOSE_SWAP && f->old.count > 0 && f->old.cost > f->chosen.cost) {
        text_addf(out, ", which is %s less than its old path",
                  cost_of(f, f->old.cost - f->chosen.cost).text);
    } else if (step->phase == 1 && mark.itr != HCST_NONE) {
        text_addf(out, ", with U = %d and itr = %d", mark.label, mark.itr);
    } else if (step->choice == HCST_CHOSE_OFFER) {
        text_add(out, ", ");
        phrase_place(out, f->state, step->vertex);
    }
    text_add(out, step->taken ? ", as you chose." : ".");
    say_side_effects(out, f);
    text_addf(out, " The %s now costs %s.", step->rule.by_turns ? "forest" : "tree",
              cost_of(f, step->cost).text);
}

static void say_skip(text *out, const step_facts *f)
{
    const hcst_mark mark = f->state->marks[f->step->vertex];
    phrase_vertex(out, f->instance, f->step->vertex);
    const int32_t joined = facts_own_path_step(f->state, f->step->vertex);
    if (joined != HCST_NONE) {
        text_addf(out, " is skipped: it joined by its own path at step %d.", joined);
        return;
    }
    if (f->step->rule.by_turns && mark.parent != HCST_NONE) {
        text_addf(out, " is skipped: an earlier path has hung it from %s.",
                  bracketed_name(f->instance, mark.parent).text);
        return;
    }
    text_add(out, " needs no path of its own: an earlier path has put it ");
    phrase_place(out, f->state, f->step->vertex);
    text_add(out, ".");
    if (f->step->phase == 1)
        text_addf(out, " It takes itr = %d.", mark.itr);
}

static void say_saving(text *out, const step_facts *f)
{
    if (f->step->cost < f->cost_before)
        text_addf(out, " That saves %s, and the tree costs %s.",
                  cost_of(f, f->cost_before - f->step->cost).text, cost_of(f, f->step->cost).text);
    else
        text_addf(out, " The tree costs %s.", cost_of(f, f->step->cost).text);
}

static void say_prune(text *out, const step_facts *f)
{
    const int32_t count = f->step->change_count;
    text_add(out, "No terminal hangs below ");
    for (int32_t i = 0; i < MIN(count, MOST_LISTED); i++)
        text_addf(out, "%s%s", separator(i, count, " or "),
                  bracketed_name(f->instance, f->step->changes[i].vertex).text);
    if (count > MOST_LISTED)
        text_addf(out, " or %d more", count - MOST_LISTED);
    text_addf(out, ", so %s pruned.", count == 1 ? "it is" : "they are");
    say_saving(out, f);
}

static void say_move(text *out, const step_facts *f)
{
    text_add(out, "This move ");
    if (f->dropped.count > 0) {
        text_add(out, "drops ");
        say_edges(out, f, &f->dropped, MOST_LISTED);
    }
    if (f->added.count > 0) {
        text_add(out, f->dropped.count > 0 ? ", and adds " : "adds ");
        say_edges(out, f, &f->added, MOST_LISTED);
    }
    text_add(out, f->dropped.count + f->added.count > 0 ? "." : "changes no edge.");
    say_saving(out, f);
}

static void say_result(text *out, const step_facts *f)
{
    const hcst_trace *const trace = f->state->trace;
    const hcst_cost cost = f->step->cost, voss = trace->voss_cost;
    if (f->step->note)
        text_addf(out, "%s It costs ", f->step->note);
    else
        text_addf(out, "%s's tree costs ", trace->title);
    text_add(out, cost_of(f, cost).text);
    if (voss != HCST_NONE && f->step->phase != 1) {
        text_add(out, ", ");
        narrate_comparison(out, f->instance->graph, cost, voss, facts_phase1_title(trace));
        text_addf(out, "'s %s", cost_of(f, voss).text);
    }
    text_add(out, ".");
}

static void narrate(text *out, const hcst_state *state, bool with_rivals)
{
    static void (*const say[])(text *, const step_facts *) = {
        [HCST_STEP_START] = say_start, [HCST_STEP_ADD] = say_add,
        [HCST_STEP_SKIP] = say_skip,   [HCST_STEP_PRUNE] = say_prune,
        [HCST_STEP_MOVE] = say_move,   [HCST_STEP_RESULT] = say_result};
    step_facts facts = step_facts_of(state);
    if (facts.step->note && facts.step->kind != HCST_STEP_RESULT)
        text_add(out, facts.step->note);
    else if (facts.step->kind == HCST_STEP_FIND)
        say_find(out, &facts, with_rivals);
    else
        say[facts.step->kind](out, &facts);
    step_facts_free(&facts);
}

void narrate_step(text *out, const hcst_state *state)
{
    narrate(out, state, true);
}

void narrate_without_rivals(text *out, const hcst_state *state)
{
    narrate(out, state, false);
}

void narrate_comparison(text *out, const hcst_graph *graph, hcst_cost cost, hcst_cost other,
                        const char *other_name)
{
    if (cost == other)
        text_addf(out, "the same as %s", other_name);
    else
        text_addf(out, "%s %s than %s", hcst_graph_cost(graph, llabs(cost - other)).text,
                  cost < other ? "less" : "more", other_name);
}
