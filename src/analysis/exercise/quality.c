/* Runs the heuristic on a candidate for an exercise, and applies the tests from the quickest to the
 * slowest. */
#include "analysis/exercise/quality.h"

#include "algorithms/exact/dreyfus_wagner.h"
#include "analysis/exercise/random_instance.h"
#include "heuristics/table.h"
#include "util/alloc.h"

#define MOST_HOPS 6 /* a longer path would not fit in the worksheet's table */

/* The state of a search that counts the cheapest paths that a find step may choose. */
typedef struct {
    const hcst_state *state;
    bool visited[RANDOM_INSTANCE_MOST_VERTICES];
    hcst_cost least; /* the lowest cost so far; dearer paths are not followed */
    int ties;        /* how many paths have that cost */
} offer_count;

/* Follows every path back from `v` that has at most `budget` more edges. A path may pass through a
 * tree vertex that is too deep to be its start. */
static void count_paths(offer_count *count, hcst_vertex v, hcst_hops budget, hcst_cost cost)
{
    const hcst_graph *const graph = count->state->trace->instance->graph;
    const hcst_hops label = count->state->marks[v].label;
    if (budget < 0 || cost > count->least || count->visited[v])
        return;
    if (cost > 0 && label != HCST_NONE && label <= budget) {
        count->ties = cost < count->least ? 1 : count->ties + 1;
        count->least = cost;
        return;
    }
    count->visited[v] = true;
    for (int32_t i = graph->first_arc[v]; i < graph->first_arc[v + 1]; i++)
        count_paths(count, graph->arcs[i].to, budget - 1, cost + graph->arcs[i].cost);
    count->visited[v] = false;
}

/* Tells whether the find step has more than one cheapest path. A trace records only the ties that
 * the heuristic's rules had to break, so the paths are counted here as well. */
static bool has_tie(const hcst_state *state)
{
    const hcst_instance *const instance = state->trace->instance;
    const hcst_step *const step = hcst_state_step(state);
    offer_count count = {.state = state, .least = HCST_NO_CEILING};
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++) {
        const hcst_mark mark = state->marks[v];
        const bool waits = hcst_is_terminal(instance, v) && mark.label == HCST_NONE &&
                           (!step->rule.level || mark.u == step->rule.level);
        if (step->rule.by_turns ? v == step->vertex : waits)
            count_paths(&count, v, step->budget, 0);
    }
    return step->tie != HCST_TIE_NONE || count.ties > 1;
}

/* Whether the step needs none of the rules for rare cases: a prune, a re-hang, a label that falls,
 * or a Steiner vertex that becomes open. */
static bool is_plain(const hcst_step *step)
{
    for (int32_t i = 0; step->kind == HCST_STEP_ADD && i < step->change_count; i++) {
        const hcst_mark before = step->changes[i].before, after = step->changes[i].after;
        if (before.parent != HCST_NONE || after.parent == HCST_NONE ||
            (before.label != HCST_NONE && before.label != after.label))
            return false;
    }
    return step->kind != HCST_STEP_PRUNE;
}

/* Whether the old path on one of NRBI's turns is the whole path by which the turn's vertex joined
 * in Phase 1. */
static bool has_plain_old_path(const hcst_trace *trace, const hcst_step *turn)
{
    const hcst_step *joined = trace->steps;
    while (joined->vertex != turn->vertex)
        joined++;
    return hcst_path_equal(&joined->path,
                           turn->choice == HCST_CHOSE_SWAP ? &turn->rival : &turn->path);
}

static bool has_good_steps(const hcst_trace *trace)
{
    hcst_state state;
    check_alloc(hcst_state_init(&state, trace));
    bool good = true, forbids = false;
    int skips = 0;
    hcst_cost earlier_run = HCST_NONE;
    for (int32_t i = 0; i < trace->step_count && good; i++) {
        const hcst_step *const step = &trace->steps[i];
        hcst_state_seek(&state, i);
        good = step->kind != HCST_STEP_FIND
                   ? is_plain(step)
                   : !has_tie(&state) && (!step->rule.by_turns || has_plain_old_path(trace, step));
        forbids |= step->phase == 1 && step->forbidden.count > 0;
        skips += step->kind == HCST_STEP_SKIP;
        if (step->kind == HCST_STEP_START && i > 0 && step[-1].phase == 2)
            earlier_run = step[-1].cost;
    }
    hcst_state_free(&state);
    /* MM's choice between its two runs must not be a tie either. */
    return good && forbids && skips <= 1 && earlier_run != trace->steps[trace->step_count - 2].cost;
}

static hcst_cost cost_within(const hcst_instance *instance, const hcst_heuristic *heuristic,
                             hcst_hops hops)
{
    hcst_instance changed = *instance;
    changed.hops = hops;
    hcst_solution tree;
    check_alloc(hcst_solve(&changed, heuristic, HCST_READING_TEXT, &tree, NULL) == HCST_OK);
    const hcst_cost cost = tree.cost;
    hcst_solution_free(&tree);
    return cost;
}

static hcst_cost optimum_within(const hcst_instance *instance, hcst_hops hops)
{
    hcst_instance changed = *instance;
    changed.hops = hops;
    depth_ranges ranges;
    depth_ranges_init(&ranges, &changed);
    hcst_solution tree;
    check_alloc(hcst_solution_init(&tree, instance->graph));
    const run_options defaults = {0};
    const deadline never = deadline_start(&defaults);
    dreyfus_wagner_solve(&ranges, !ranges.unlimited, &never, &tree);
    const hcst_cost cost = tree.cost;
    hcst_solution_free(&tree);
    depth_ranges_free(&ranges);
    return cost;
}

bool quality_suits_exercise(const hcst_instance *instance, const hcst_heuristic *heuristic)
{
    const hcst_hops hops = instance->hops;
    if (hops > MOST_HOPS)
        return false;
    const hcst_cost cost = cost_within(instance, heuristic, hops);
    if ((heuristic->phase2 && cost >= cost_within(instance, &voss_heuristic, hops)) ||
        cost_within(instance, heuristic, hops + 1) >= cost ||
        cost_within(instance, heuristic, HCST_NO_LIMIT) >= cost)
        return false;
    hcst_trace *trace;
    check_alloc(hcst_record(instance, heuristic, HCST_READING_TEXT, &trace, NULL) == HCST_OK);
    const bool good = has_good_steps(trace);
    hcst_trace_free(trace);
    return good && optimum_within(instance, hops + 1) < optimum_within(instance, hops);
}
