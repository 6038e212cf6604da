/* -a optimal: finds a cheapest tree and proves it, or else gives the best tree found, a lower
 * bound, and a notice that says why there is no proof. It tries the Dreyfus-Wagner dynamic program,
 * then dual ascent with local search, and then CBC, until the bound equals the tree's cost. */
#include "algorithms/exact/cbc.h"
#include "algorithms/exact/dreyfus_wagner.h"
#include "algorithms/exact/dual_ascent.h"
#include "algorithms/exact/lp_model.h"
#include "algorithms/local_search/incumbent.h"
#include "util/alloc.h"

/* These limit the dynamic program's steps. It is allowed more steps when there are few terminals,
 * because the models for CBC give their weakest bounds on such instances. */
#define FEW_TERMINALS 12
#define STEPS_FOR_FEW 5e9
#define STEPS_FOR_MORE 3e8
#define INSTANT_STEPS 3e7

/* These limit dual ascent before and after the local search, to about 0.1 s and 3 s. */
#define FIRST_ASCENT 20000000
#define FULL_ASCENT 600000000

enum { LINE_DP = 2, LINE_SEARCH = 5, LINE_CBC = 6 };

static const hcst_procedure procedure = {
    .title = "Exact search, Phase 3",
    .opening = "An exact search now looks for the cheapest tree of all, and each step shows one "
               "exchange on the way. Labels are depths from here on.",
    .lines = {"best = NRBI's tree", "if there are few terminals:", "  solve each subset of them",
              "else:", "  find a lower bound", "  improve best by local search",
              "  close any gap with CBC", "return best and the bound"},
};

typedef struct {
    incumbent *best;
    const char *proof;   /* why the lower bound holds, in words that can follow "as" */
    hcst_error obstacle; /* what prevented a proof, if its status is not HCST_OK */
} exact_search;

static hcst_cost lower_bound(const exact_search *s)
{
    return s->best->result->lower_bound;
}

static void raise_bound(exact_search *s, hcst_cost bound, const char *proof)
{
    if (bound <= lower_bound(s))
        return;
    s->best->result->lower_bound = bound;
    s->proof = proof;
}

static bool is_proved(const exact_search *s)
{
    return lower_bound(s) == incumbent_cost(s->best);
}

static bool should_continue(const exact_search *s)
{
    return !is_proved(s) && !deadline_reached(&s->best->timer);
}

static void take_if_cheaper(exact_search *s, const hcst_solution *tree, int line)
{
    s->best->line = line;
    if (tree->cost < incumbent_cost(s->best))
        incumbent_recombine(s->best, tree);
}

static void bound_by_cheapest_edges(exact_search *s)
{
    const depth_ranges *const ranges = &s->best->ranges;
    const hcst_graph *const graph = ranges->instance->graph;
    hcst_cost bound = 0;
    for (int32_t i = 0; i < ranges->terminal_count; i++)
        bound += graph->arcs[graph->first_arc[ranges->terminals[i]]].cost;
    raise_bound(s, bound, "it pays for nothing but each terminal's cheapest edge");
}

static void solve_by_dp(exact_search *s, bool limited)
{
    const depth_ranges *const ranges = &s->best->ranges;
    const double allowed = ranges->terminal_count <= FEW_TERMINALS ? STEPS_FOR_FEW : STEPS_FOR_MORE;
    if (!should_continue(s) || dreyfus_wagner_steps(ranges, limited) > allowed)
        return;
    hcst_solution tree;
    check_alloc(hcst_solution_init(&tree, ranges->instance->graph));
    incumbent_report(s->best, "dynamic programming");
    if (dreyfus_wagner_solve(ranges, limited, &s->best->timer, &tree)) {
        raise_bound(s, tree.cost, "dynamic programming over all subsets of the terminals shows");
        if (hcst_solution_check(ranges->instance, &tree, NULL) == HCST_OK)
            take_if_cheaper(s, &tree, LINE_DP);
    }
    hcst_solution_free(&tree);
}

static void solve_model(exact_search *s, const layered_graph *digraph)
{
    cbc_answer answer;
    cbc_solve(digraph, &s->best->result->tree, lower_bound(s), &s->best->timer, &answer,
              &s->obstacle);
    if (answer.tree.parents)
        take_if_cheaper(s, &answer.tree, LINE_CBC);
    if (answer.bound <= incumbent_cost(s->best))
        raise_bound(s, answer.bound, "CBC's branch and bound shows");
    if (answer.bound > incumbent_cost(s->best))
        hcst_fail(&s->obstacle, HCST_IO_ERROR,
                  "CBC's lower bound is above a known tree; use -a improve");
    else if (answer.finished && !is_proved(s))
        cbc_explain_rounding(digraph, incumbent_cost(s->best), &s->obstacle);
    hcst_solution_free(&answer.tree);
}

/* A graph of arcs, with or without layers for the depths, and its latest dual solution. The graph
 * is not built if it would be too large. */
typedef struct {
    bool built;
    layered_graph digraph;
    dual_solution dual;
} relaxation;

static void ascend(exact_search *s, relaxation *r, uint64_t most_work)
{
    if (!r->built || !should_continue(s))
        return;
    incumbent_report(s->best, "dual ascent");
    free(r->dual.reduced);
    r->dual = dual_ascent_run(&r->digraph, &s->best->result->tree, most_work, &s->best->timer);
    raise_bound(s, r->dual.bound, "it meets a lower bound found by dual ascent");
}

/* Drops the arcs that each graph's bound rules out, and gives CBC the smaller of the two models. */
static void close_gap(exact_search *s, relaxation both[2])
{
    const layered_graph *smallest = NULL;
    for (relaxation *r = both; r < both + 2; r++) {
        ascend(s, r, FULL_ASCENT);
        if (!r->built || !should_continue(s))
            continue;
        dual_ascent_drop_arcs(&r->dual, &r->digraph, &s->best->result->tree);
        if (!smallest || lp_model_size(&r->digraph) < lp_model_size(smallest))
            smallest = &r->digraph;
    }
    if (should_continue(s) && smallest)
        solve_model(s, smallest);
    else if (should_continue(s))
        hcst_fail(&s->obstacle, HCST_BAD_INPUT,
                  "the model is too large, with over %d million arcs; use -a improve",
                  MOST_LAYERED_ARCS / 1000000);
}

/* Dual ascent runs briefly before the local search, so that there is a good bound even if the run
 * is stopped early. */
static void search_and_bound(exact_search *s)
{
    const depth_ranges *const ranges = &s->best->ranges;
    relaxation both[2] = {0}, *const flat = &both[0], *const layered = &both[1];
    flat->built = layered_graph_init(&flat->digraph, ranges, false);
    ascend(s, flat, FIRST_ASCENT);
    layered->built = !ranges->unlimited && should_continue(s) &&
                     layered_graph_init(&layered->digraph, ranges, true);
    ascend(s, layered, FIRST_ASCENT);
    s->best->line = LINE_SEARCH;
    incumbent_improve(s->best);
    close_gap(s, both);
    for (relaxation *r = both; r < both + 2; r++) {
        if (r->built)
            layered_graph_free(&r->digraph);
        free(r->dual.reduced);
    }
}

static void describe_unproved(const exact_search *s, text *note)
{
    const incumbent *const best = s->best;
    const hcst_notices *const notices = best->timer.options->notices;
    if (s->obstacle.status != HCST_OK)
        hcst_notify(notices, "not proved: %s", s->obstacle.message);
    else
        hcst_notify(notices, "not proved: the search %s; %s", deadline_reason(&best->timer),
                    run_is_cancelled(best->timer.options) ? "this is its best tree so far"
                                                          : "give it longer with --time-limit");
    text_addf(note,
              "No tree costs less than %s, which leaves a gap of %.2f %%. This one is the "
              "best found, with no proof.",
              hcst_graph_cost(best->instance->graph, lower_bound(s)).text,
              outcome_gap(best->result));
}

static void search(incumbent *best, text *note)
{
    exact_search s = {.best = best};
    bound_by_cheapest_edges(&s);
    /* Ignoring the limits is much quicker, and is enough where they are loose. */
    if (best->ranges.unlimited || dreyfus_wagner_steps(&best->ranges, true) > INSTANT_STEPS)
        solve_by_dp(&s, false);
    if (!best->ranges.unlimited)
        solve_by_dp(&s, true);
    if (should_continue(&s))
        search_and_bound(&s);

    best->result->proved = is_proved(&s);
    if (!best->result->proved)
        describe_unproved(&s, note);
    else if (best->result->trace)
        text_addf(note, "%s tree is optimal, as %s.",
                  incumbent_cost(best) < best->nrbi_cost ? "This" : "NRBI's", s.proof);
}

const algorithm_row optimal_algorithm = {
    .name = "optimal",
    .title = "Exact",
    .summary = "the cheapest tree, or a bound if that cannot be proved",
    .flags = ALGORITHM_EXACT | ALGORITHM_SLOW | ALGORITHM_STOPPABLE | ALGORITHM_SEEDED,
    .run = incumbent_run,
    .data = &(const incumbent_method){&procedure, search},
};
