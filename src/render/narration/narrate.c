/* Writes the sentence for each kind of step. */
#include "render/narration/narrate.h"

#include "core/array.h"

#define MOST_LISTED 6

typedef struct {
    text *out;
    const hcst_state *state;
    const hcst_step *step;
    const hcst_instance *instance;
    bool with_rivals;
} narrator;

static const char *name_of(const narrator *n, hcst_vertex v)
{
    return n->instance->graph->names[v];
}

static hcst_cost_text cost_of(const narrator *n, hcst_cost cost)
{
    return hcst_graph_cost(n->instance->graph, cost);
}

static void say_path(const narrator *n, const hcst_path *path)
{
    text_add_path(n->out, n->instance->graph, path);
}

static hcst_cost cost_before(const narrator *n)
{
    return n->state->step > 0 ? n->step[-1].cost : 0;
}

void narrate_vertex(text *out, const hcst_instance *instance, hcst_vertex v)
{
    text_addf(out, "%s %s", hcst_is_terminal(instance, v) ? "Terminal" : "Vertex",
              instance->graph->names[v]);
}

/* Names the budget as the rule sees it: "H = 5", "U = 2" or "its limit of 3". */
static void narrate_budget(text *out, const hcst_instance *instance, hcst_rule rule,
                           hcst_hops budget)
{
    if (budget == HCST_NO_LIMIT)
        text_add(out, "any number of hops");
    else if (rule.budget_is_u)
        text_addf(out, "U = %d", budget);
    else
        text_addf(out, budget < instance->hops ? "its limit of %d" : "H = %d", budget);
}

void narrate_forbidden(text *out, const hcst_instance *instance, hcst_rule rule,
                       const hcst_path *path, hcst_hops budget)
{
    text_add_path(out, instance->graph, path);
    text_addf(out, " would cost %s, but arrives at hop %d, %d over ",
              hcst_graph_cost(instance->graph, path->cost).text, path->arrival,
              path->arrival - budget);
    narrate_budget(out, instance, rule, budget);
    text_add(out, ".");
}

const char *tie_rule(hcst_tie tie)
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

static void say_budget(const narrator *n)
{
    narrate_budget(n->out, n->instance, n->step->rule, n->step->budget);
}

static void say_forbidden(const narrator *n)
{
    narrate_forbidden(n->out, n->instance, n->step->rule, &n->step->forbidden, n->step->budget);
}

static void say_start(const narrator *n)
{
    const hcst_instance *const instance = n->instance;
    if (n->state->step > 0) {
        text_addf(n->out, "%s tree cost %s. ", n->step[-1].phase == 1 ? "Phase 1's" : "That run's",
                  cost_of(n, cost_before(n)).text);
    } else {
        const int32_t count = hcst_terminal_count(instance);
        text_addf(n->out, "%d terminal%s must be joined to the root %s", count, plural(count),
                  name_of(n, instance->root));
        if (instance->hops != HCST_NO_LIMIT)
            text_addf(n->out, " in at most %d hop%s", instance->hops, plural(instance->hops));
        text_add(n->out, ". ");
    }
    text_add(n->out, n->step->procedure->opening ? n->step->procedure->opening : "");
}

static void say_why_it_won(const narrator *n)
{
    const hcst_step *const step = n->step;
    const hcst_path *const rival = &step->rival;
    const char *const other = rival->count ? name_of(n, rival->vertices[rival->count - 1]) : NULL;
    if (step->forbidden.count > 0)
        say_forbidden(n);
    else if (other && rival->cost == step->path.cost)
        text_addf(n->out, "Terminal %s ties, and %s.", other, tie_rule(step->tie));
    else if (step->tie == HCST_TIE_PATH)
        text_addf(n->out, "Another path ties, and %s.", tie_rule(step->tie));
    else if (other)
        text_addf(n->out, "Next best is terminal %s, at %s.", other, cost_of(n, rival->cost).text);
    else if (step->rule.in_order)
        text_add(n->out, "No path to it is cheaper.");
    else
        text_add(n->out, step->rule.level ? "No other has that U and is still outside."
                                          : "No other terminal is waiting.");
}

static void say_best_offer(const narrator *n)
{
    const hcst_step *const step = n->step;
    narrate_vertex(n->out, n->instance, step->vertex);
    text_add(n->out, step->rule.in_order ? " is next" : " has the best offer");
    if (step->rule.level)
        text_addf(n->out, " of those with U = %d", step->rule.level);
    text_add(n->out, ": ");
    say_path(n, &step->path);
    text_addf(n->out, " costs %s and arrives at hop %d.", cost_of(n, step->path.cost).text,
              step->path.arrival);
    if (n->with_rivals) {
        text_add(n->out, " ");
        say_why_it_won(n);
    }
}

static void say_turn(const narrator *n)
{
    const hcst_step *const step = n->step;
    const bool swap = step->choice == HCST_CHOSE_SWAP;
    const hcst_path *const old = swap ? &step->rival : &step->path;
    narrate_vertex(n->out, n->instance, step->vertex);
    text_add(n->out, " came in by ");
    say_path(n, old);
    text_addf(n->out, " for %s", cost_of(n, old->cost).text);
    if (swap) {
        text_add(n->out, ". Now ");
        say_path(n, &step->path);
        text_addf(n->out, " costs only %s, within ", cost_of(n, step->path.cost).text);
        say_budget(n);
        text_add(n->out, ".");
        return;
    }
    text_add(n->out, ", and nothing within ");
    say_budget(n);
    text_add(n->out, " is cheaper.");
    if (step->forbidden.count > 0) {
        text_add(n->out, " ");
        say_forbidden(n);
    } else if (step->rival.count > 0) {
        text_add(n->out, " The forest's best, ");
        say_path(n, &step->rival);
        text_addf(n->out, ", costs %s", cost_of(n, step->rival.cost).text);
        text_addf(n->out, "%s%s.", step->tie ? " too, so " : "", tie_rule(step->tie));
    }
}

/* Tells of the step's first re-hang or reopening. Returns false if it has neither. */
static bool say_side_effect(const narrator *n)
{
    for (int32_t i = 0; i < n->step->change_count; i++) {
        const hcst_change *const change = &n->step->changes[i];
        const bool opens = change->after.parent == HCST_NONE && change->after.label != HCST_NONE;
        if (!opens && !hcst_change_rehangs(change))
            continue;
        text_add(n->out, " ");
        narrate_vertex(n->out, n->instance, change->vertex);
        if (opens)
            text_add(n->out, " is now open, and gets a turn of its own later.");
        else
            text_addf(n->out, " is re-hung from %s to %s, as its label falls from %d to %d.",
                      name_of(n, change->before.parent), name_of(n, change->after.parent),
                      change->before.label, change->after.label);
        return true;
    }
    return false;
}

static void say_add(const narrator *n)
{
    const hcst_step *const step = n->step;
    const hcst_mark mark = n->state->marks[step->vertex];
    narrate_vertex(n->out, n->instance, step->vertex);
    text_add(n->out, step->choice == HCST_CHOSE_SWAP   ? " swaps to "
                     : step->choice == HCST_CHOSE_KEEP ? " keeps "
                                                       : " joins by ");
    say_path(n, &step->path);
    text_addf(n->out, " for %s", cost_of(n, step->path.cost).text);
    if (step->choice == HCST_CHOSE_SWAP && step[-1].rival.count > 0)
        text_addf(n->out, ", %s less than its Phase 1 path",
                  cost_of(n, step[-1].rival.cost - step->path.cost).text);
    else if (step->phase == 1 && mark.itr != HCST_NONE)
        text_addf(n->out, ", with U = %d and itr = %d", mark.label, mark.itr);
    else if (step->choice == HCST_CHOSE_OFFER)
        text_addf(n->out, ", at hop %d", mark.label);
    text_add(n->out, ".");
    if (!say_side_effect(n))
        text_addf(n->out, " The %s now costs %s.", step->rule.by_turns ? "forest" : "tree",
                  cost_of(n, step->cost).text);
}

static void say_skip(const narrator *n)
{
    const hcst_mark mark = n->state->marks[n->step->vertex];
    narrate_vertex(n->out, n->instance, n->step->vertex);
    if (n->step->phase == 1)
        text_addf(n->out,
                  " lay too deep, but the re-hang above it lifts it to hop %d, within its limit. "
                  "It takes itr = %d with no path of its own.",
                  mark.label, mark.itr);
    else
        text_addf(n->out, " is skipped: an earlier path passed through it, at hop %d.", mark.label);
}

static void say_prune(const narrator *n)
{
    const int32_t count = n->step->change_count;
    text_add(n->out, "No terminal hangs below ");
    for (int32_t i = 0; i < MIN(count, MOST_LISTED); i++)
        text_addf(n->out, "%s%s",
                  i == 0           ? ""
                  : i == count - 1 ? " or "
                                   : ", ",
                  name_of(n, n->step->changes[i].vertex));
    if (count > MOST_LISTED)
        text_addf(n->out, " or %d more", count - MOST_LISTED);
    text_addf(n->out, ", so %s pruned. That saves %s, and the tree costs %s.",
              count == 1 ? "it is" : "they are", cost_of(n, cost_before(n) - n->step->cost).text,
              cost_of(n, n->step->cost).text);
}

static void say_result(const narrator *n)
{
    const hcst_trace *const trace = n->state->trace;
    const hcst_cost cost = n->step->cost, voss = trace->voss_cost;
    if (n->step->note)
        text_addf(n->out, "%s It costs ", n->step->note);
    else
        text_addf(n->out, "%s's tree costs ", trace->title);
    text_add(n->out, cost_of(n, cost).text);
    if (voss != HCST_NONE && n->step->phase != 1) {
        text_add(n->out, ", ");
        narrate_comparison(n->out, n->instance->graph, cost, voss, "Voss's ");
        text_add(n->out, cost_of(n, voss).text);
    }
    text_add(n->out, ".");
}

static void narrate(text *out, const hcst_state *state, bool with_rivals)
{
    const hcst_step *const step = hcst_state_step(state);
    const narrator n = {out, state, step, state->trace->instance, with_rivals};
    if (step->kind == HCST_STEP_RESULT)
        say_result(&n);
    else if (step->note)
        text_add(out, step->note);
    else if (step->kind == HCST_STEP_START)
        say_start(&n);
    else if (step->kind == HCST_STEP_FIND)
        (step->choice == HCST_CHOSE_OFFER ? say_best_offer : say_turn)(&n);
    else if (step->kind == HCST_STEP_ADD)
        say_add(&n);
    else if (step->kind == HCST_STEP_SKIP)
        say_skip(&n);
    else if (step->kind == HCST_STEP_PRUNE)
        say_prune(&n);
    else
        text_addf(out, "The tree's cost goes from %s to %s.", cost_of(&n, cost_before(&n)).text,
                  cost_of(&n, step->cost).text);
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
