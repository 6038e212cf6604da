#include "algorithms/exact/optimal.h"

#include "algorithms/exact/cbc.h"
#include "algorithms/exact/dreyfus_wagner.h"
#include "algorithms/exact/dual_ascent.h"
#include "algorithms/exact/lp_model.h"
#include "algorithms/local_search/improve.h"
#include "algorithms/local_search/recombine.h"
#include "util/alloc.h"
#include "util/text.h"

/* The dynamic program's allowance, in its steps. Few terminals get more, since they make the
 * weakest models for CBC. */
#define FEW_TERMINALS 12
#define STEPS_FOR_FEW 5e9
#define STEPS_FOR_MORE 3e8
#define INSTANT_STEPS 3e7

/* Dual ascent's, before the local search and after it: about 0.1 s and 3 s. */
#define FIRST_ASCENT 20000000
#define FULL_ASCENT 600000000

enum { LINE_SUBSETS = 2, LINE_SEARCH = 5, LINE_CBC = 6 };

static const hcst_procedure procedure = {
    .title = "Exact search, Phase 3",
    .opening = "An exact search now looks for the cheapest tree of all, and each step shows one "
               "exchange on the way. Labels are depths from here on.",
    .lines = {"best = NRBI's tree", "if there are few terminals:", "  solve each subset of them",
              "else:", "  find a lower bound", "  improve best by local search",
              "  close any gap with CBC", "return best and the bound"},
};

typedef struct {
    incumbent best;
    const char *argument; /* for the lower bound, in words that follow "as" */
    hcst_error obstacle;  /* to a proof, if its status is not HCST_OK */
} prover;

static hcst_cost lower_bound(const prover *p)
{
    return p->best.result->lower_bound;
}

static void raise_bound(prover *p, hcst_cost bound, const char *argument)
{
    if (bound <= lower_bound(p))
        return;
    p->best.result->lower_bound = bound;
    p->argument = argument;
}

static bool is_proved(const prover *p)
{
    return lower_bound(p) == incumbent_cost(&p->best);
}

static bool is_open(const prover *p)
{
    return !is_proved(p) && !watch_must_stop(&p->best.timer);
}

static void take_if_cheaper(prover *p, const hcst_solution *tree, int line)
{
    p->best.line = line;
    if (tree->cost < incumbent_cost(&p->best))
        borrow_from(&p->best, tree);
}

static void bound_by_cheapest_edges(prover *p)
{
    const windows *const w = &p->best.windows;
    const hcst_graph *const graph = w->instance->graph;
    hcst_cost bound = 0;
    for (int32_t i = 0; i < w->terminal_count; i++)
        bound += graph->arcs[graph->first_arc[w->terminals[i]]].cost;
    raise_bound(p, bound, "it pays for nothing but each terminal's cheapest edge");
}

static void solve_subsets(prover *p, bool limited)
{
    const windows *const w = &p->best.windows;
    const double allowed = w->terminal_count <= FEW_TERMINALS ? STEPS_FOR_FEW : STEPS_FOR_MORE;
    if (!is_open(p) || subsets_steps(w, limited) > allowed)
        return;
    hcst_solution tree;
    check_alloc(hcst_solution_init(&tree, w->instance->graph));
    incumbent_report(&p->best, "dynamic programming");
    if (subsets_solve(w, limited, &p->best.timer, &tree)) {
        raise_bound(p, tree.cost, "dynamic programming over all subsets of the terminals shows");
        if (hcst_solution_check(w->instance, &tree, NULL) == HCST_OK)
            take_if_cheaper(p, &tree, LINE_SUBSETS);
    }
    hcst_solution_free(&tree);
}

static void solve_model(prover *p, const network *net)
{
    cbc_answer answer;
    cbc_solve(net, &p->best.result->tree, lower_bound(p), &p->best.timer, &answer, &p->obstacle);
    if (answer.tree.parents)
        take_if_cheaper(p, &answer.tree, LINE_CBC);
    if (answer.bound <= incumbent_cost(&p->best))
        raise_bound(p, answer.bound, "CBC's branch and bound shows");
    if (answer.bound > incumbent_cost(&p->best))
        hcst_fail(&p->obstacle, HCST_IO_ERROR,
                  "CBC's lower bound is above a known tree; use -a improve");
    else if (answer.finished && !is_proved(p))
        hcst_fail(&p->obstacle, HCST_BAD_INPUT,
                  "the costs have more digits than CBC can prove anything with; round them to six");
    hcst_solution_free(&answer.tree);
}

/* A network, unless it would be too large, with its latest bound. */
typedef struct {
    bool built;
    network net;
    ascent dual;
} relaxation;

static void ascend(prover *p, relaxation *r, uint64_t most_work)
{
    if (!r->built || !is_open(p))
        return;
    incumbent_report(&p->best, "dual ascent");
    free(r->dual.reduced);
    r->dual = ascent_run(&r->net, &p->best.result->tree, most_work, &p->best.timer);
    raise_bound(p, r->dual.bound, "it meets a lower bound found by dual ascent");
}

/* Hands CBC the smaller of the two models, less the arcs that their bounds rule out. */
static void close_gap(prover *p, relaxation both[2])
{
    const network *smallest = NULL;
    for (relaxation *r = both; r < both + 2; r++) {
        ascend(p, r, FULL_ASCENT);
        if (!r->built || !is_open(p))
            continue;
        ascent_thin(&r->dual, &r->net, &p->best.result->tree);
        if (!smallest || model_size(&r->net) < model_size(smallest))
            smallest = &r->net;
    }
    if (is_open(p) && smallest)
        solve_model(p, smallest);
    else if (is_open(p))
        hcst_fail(&p->obstacle, HCST_BAD_INPUT,
                  "the model is too large, with over %d million arcs; use -a improve",
                  NETWORK_MOST_ARCS / 1000000);
}

/* A first bound comes before the local search, so that there is one however soon the run stops. */
static void search_and_bound(prover *p)
{
    const windows *const w = &p->best.windows;
    relaxation both[2] = {0}, *const flat = &both[0], *const layered = &both[1];
    flat->built = network_init(&flat->net, w, false);
    ascend(p, flat, FIRST_ASCENT);
    layered->built = !w->unlimited && is_open(p) && network_init(&layered->net, w, true);
    ascend(p, layered, FIRST_ASCENT);
    p->best.line = LINE_SEARCH;
    improve_incumbent(&p->best);
    close_gap(p, both);
    for (relaxation *r = both; r < both + 2; r++) {
        if (r->built)
            network_free(&r->net);
        free(r->dual.reduced);
    }
}

static void say_unproved(const prover *p, text *note)
{
    const incumbent *const best = &p->best;
    const hcst_notices *const notices = best->timer.options->notices;
    if (p->obstacle.status != HCST_OK)
        hcst_notify(notices, "not proved: %s", p->obstacle.message);
    else
        hcst_notify(notices, "not proved: the search %s; %s", watch_reason(&best->timer),
                    watch_cancelled(&best->timer) ? "this is its best tree so far"
                                                  : "give it longer with --time-limit");
    text_addf(note,
              "No tree costs less than %s, which leaves a gap of %.2f %%. This one is the "
              "best found, with no proof.",
              hcst_graph_cost(best->instance->graph, lower_bound(p)).text,
              outcome_gap(best->result));
}

static hcst_status run(const algorithm_row *row, const hcst_instance *instance,
                       const run_options *options, outcome *result, hcst_error *error)
{
    (void)row;
    prover p = {0};
    const hcst_status status =
        incumbent_start(&p.best, instance, options, &procedure, result, error);
    if (status != HCST_OK)
        return status;
    const windows *const w = &p.best.windows;
    bound_by_cheapest_edges(&p);
    /* Ignoring the limits is much quicker, and is enough where they are loose. */
    if (w->unlimited || subsets_steps(w, true) > INSTANT_STEPS)
        solve_subsets(&p, false);
    if (!w->unlimited)
        solve_subsets(&p, true);
    if (is_open(&p))
        search_and_bound(&p);

    result->proved = is_proved(&p);
    text note = {0};
    if (!result->proved)
        say_unproved(&p, &note);
    else if (result->trace)
        text_addf(&note, "%s tree is optimal, as %s.", p.best.move_count ? "This" : "NRBI's",
                  p.argument);
    incumbent_finish(&p.best, text_string(&note));
    text_free(&note);
    return HCST_OK;
}

const algorithm_row optimal_algorithm = {
    .name = "optimal",
    .title = "Exact",
    .summary = "the cheapest tree, or a bound if that cannot be proved",
    .flags = ALGORITHM_EXACT | ALGORITHM_SLOW | ALGORITHM_STOPPABLE | ALGORITHM_SEEDED,
    .run = run,
};
