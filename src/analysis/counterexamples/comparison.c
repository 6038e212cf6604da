/* Runs two algorithms on an instance, tests by random perturbation whether their costs depend on
 * ties, makes counterexamples smaller, and ranks them by how simple they are. */
#include "analysis/counterexamples/comparison.h"

#include "analysis/counterexamples/instance_edit.h"
#include "analysis/counterexamples/minimise.h"
#include "core/random.h"
#include "util/alloc.h"
#include "util/text.h"

#define PROGRAM_SLOWNESS 20 /* about how much longer a run takes in Python, with its check */
#define PERTURBATIONS 32
#define MOST_NOISE 64 /* the most that a perturbation changes a scaled cost */

/* The sum of all edge costs, or HCST_MAX_COST if that is less. */
static hcst_cost total_cost(const hcst_graph *graph)
{
    hcst_cost total = 0;
    for (hcst_edge_id e = 0; e < graph->edge_count; e++)
        total = MIN(total + graph->edges[e].cost, HCST_MAX_COST);
    return total;
}

/* An exact algorithm is refused as `dearer`. It could cost more only if it stopped before it found
 * the optimum, and that would be a false counterexample. */
hcst_status comparison_init(comparison *c, algorithm dearer, algorithm cheaper,
                            const run_options *options, hcst_error *error)
{
    *c = (comparison){
        .dearer = dearer, .cheaper = cheaper, .options = *options, .progress = options->progress};
    c->options.traced = false;
    c->options.notices = c->options.progress = NULL;
    if (dearer == cheaper)
        return hcst_fail(error, HCST_INFEASIBLE,
                         "%s never costs more than itself; name two algorithms",
                         algorithm_name(dearer));
    if (algorithm_is(dearer, ALGORITHM_EXACT))
        return hcst_fail(error, HCST_INFEASIBLE,
                         "no tree costs less than the optimum; name optimal second");
    return HCST_OK;
}

/* Estimates a run's time, in units of what a heuristic spends on one vertex or edge. */
static int64_t work_of(algorithm a, const hcst_instance *instance)
{
    const int64_t size = instance->graph->vertex_count + instance->graph->edge_count;
    if (algorithm_is(a, ALGORITHM_PROGRAM))
        return size * PROGRAM_SLOWNESS;
    if (!algorithm_is(a, ALGORITHM_SLOW))
        return size;
    const int32_t terminals = hcst_terminal_count(instance);
    return size * (algorithm_is(a, ALGORITHM_EXACT) ? 2 + (1 << MIN(terminals, 16)) / 8 : size);
}

static hcst_status run_one(comparison *c, algorithm a, const hcst_instance *instance,
                           hcst_cost *cost, bool *unproved, bool *used, hcst_error *error)
{
    const hcst_graph *const graph = instance->graph;
    c->work += work_of(a, instance);
    outcome result = {0};
    const hcst_status status = c->failed_on
                                   ? c->failure.status
                                   : algorithm_run(a, instance, &c->options, &result, &c->failure);
    if (status != HCST_OK && error)
        *error = c->failure;
    if (status != HCST_OK && algorithm_is(a, ALGORITHM_PROGRAM) && !comparison_is_stopped(c))
        c->failed_on = must(hcst_instance_copy(instance));
    *cost = result.tree.cost;
    *unproved = algorithm_is(a, ALGORITHM_EXACT) && !result.proved;
    for (hcst_vertex v = 0; used && status == HCST_OK && v < graph->vertex_count; v++)
        if (result.tree.parents[v] != HCST_NONE)
            used[hcst_graph_edge(graph, result.tree.parents[v], v)] = true;
    outcome_free(&result);
    return status;
}

hcst_status comparison_run(comparison *c, const hcst_instance *instance, cost_pair *result,
                           bool *used, hcst_error *error)
{
    hcst_status status =
        run_one(c, c->dearer, instance, &result->dearer, &result->unproved, used, error);
    if (status == HCST_OK)
        status = run_one(c, c->cheaper, instance, &result->cheaper, &result->unproved, used, error);
    return status;
}

bool comparison_is_case(comparison *c, const hcst_instance *instance, cost_pair *result)
{
    return instance && comparison_run(c, instance, result, NULL, NULL) == HCST_OK &&
           result->dearer > result->cheaper && !run_is_cancelled(&c->options);
}

/* Tests whether `a` still costs `known` on a perturbed instance. Only a greedy algorithm's cost
 * depends on ties, so the others are not run. */
static bool keeps_cost(comparison *c, algorithm a, const hcst_instance *perturbed, hcst_cost scale,
                       hcst_cost known)
{
    hcst_cost cost;
    bool unproved;
    return !algorithm_is(a, ALGORITHM_GREEDY) ||
           (run_one(c, a, perturbed, &cost, &unproved, NULL, NULL) == HCST_OK &&
            (cost + scale / 2) / scale == known);
}

bool comparison_is_tie_independent(comparison *c, const hcst_instance *instance, cost_pair known)
{
    const hcst_graph *const graph = instance->graph;
    /* The scale is so large that all the noise in a tree adds up to less than half an original
     * unit. */
    const hcst_cost scale = (hcst_cost)4 * MOST_NOISE * graph->vertex_count;
    if (total_cost(graph) >= HCST_MAX_COST / scale / 2)
        return false;
    instance_edit scaled = instance_edit_new(instance);
    scaled.decimals = 0;
    random_source random = {0};
    bool tie_independent = true;
    for (int i = 0; tie_independent && i < PERTURBATIONS; i++) {
        for (hcst_edge_id e = 0; e < graph->edge_count; e++)
            scaled.costs[e] = llabs(graph->edges[e].cost * scale - MOST_NOISE +
                                    random_below(&random, 2 * MOST_NOISE + 1));
        hcst_instance *const perturbed = instance_edit_build(&scaled);
        tie_independent = perturbed && keeps_cost(c, c->dearer, perturbed, scale, known.dearer) &&
                          keeps_cost(c, c->cheaper, perturbed, scale, known.cheaper);
        hcst_instance_free(perturbed);
    }
    instance_edit_free(&scaled);
    return tie_independent;
}

/* The state of one reduction. */
typedef struct {
    comparison *pair;
    cost_pair costs; /* of the best instance so far */
    double least_ratio;
    bool keep_tie_independent;
} case_goal;

static bool is_still_case(void *context, const hcst_instance *instance)
{
    case_goal *const g = context;
    cost_pair costs;
    const bool holds =
        comparison_is_case(g->pair, instance, &costs) && cost_pair_ratio(costs) >= g->least_ratio &&
        (!g->keep_tie_independent || comparison_is_tie_independent(g->pair, instance, costs));
    if (holds)
        g->costs = costs;
    return holds;
}

static bool is_stopped(void *context)
{
    return comparison_is_stopped(((const case_goal *)context)->pair);
}

static bool mark_both_trees(void *context, const hcst_instance *best, bool *used)
{
    cost_pair unused;
    return comparison_run(((case_goal *)context)->pair, best, &unused, used, NULL) == HCST_OK;
}

/* A counterexample that is independent of ties stays so while its costs are lowered. */
static void guard_ties(void *context, const hcst_instance *best, bool starts)
{
    case_goal *const g = context;
    g->keep_tie_independent = starts && comparison_is_tie_independent(g->pair, best, g->costs);
}

counterexample comparison_reduce(comparison *c, const hcst_instance *start, cost_pair costs,
                                 double least_ratio, uint64_t seed)
{
    case_goal g = {.pair = c, .costs = costs, .least_ratio = least_ratio};
    const minimise_goal goal = {is_still_case, is_stopped, mark_both_trees,
                                guard_ties,    &g,         c->progress};
    hcst_instance *const small = minimise_instance(&goal, start, seed);
    return (counterexample){small, g.costs,
                            !comparison_is_stopped(c) &&
                                comparison_is_tie_independent(c, small, g.costs)};
}

const char *comparison_cheaper_name(const comparison *c, bool unproved)
{
    if (!algorithm_is(c->cheaper, ALGORITHM_EXACT))
        return algorithm_title(c->cheaper);
    return unproved ? "the best tree found" : "the optimum";
}

void comparison_set_title(const comparison *c, const counterexample *s)
{
    const hcst_graph *const graph = s->instance->graph;
    text title = {0};
    text_addf(&title, "%s costs %s and %s costs %s%s.", algorithm_title(c->dearer),
              hcst_graph_cost(graph, s->costs.dearer).text,
              comparison_cheaper_name(c, s->costs.unproved),
              hcst_graph_cost(graph, s->costs.cheaper).text,
              c->options.reading == HCST_READING_TABLES ? ", by the tables' reading" : "");
    free(s->instance->title);
    s->instance->title = text_take(&title);
}

double cost_pair_ratio(cost_pair s)
{
    return s.dearer == s.cheaper ? 1 : (double)s.dearer / (double)s.cheaper;
}

int counterexample_compare(const counterexample *a, const counterexample *b)
{
    const hcst_graph *const left = a->instance->graph, *const right = b->instance->graph;
    const int orders[] = {
        COMPARE(left->vertex_count, right->vertex_count),
        COMPARE(b->tie_independent, a->tie_independent),
        COMPARE(left->edge_count, right->edge_count),
        COMPARE(hcst_terminal_count(a->instance), hcst_terminal_count(b->instance)),
        COMPARE(total_cost(left), total_cost(right)),
    };
    for (size_t i = 0; i < COUNT_OF(orders); i++)
        if (orders[i] != 0)
            return orders[i];
    return 0;
}

void counterexample_keep(counterexample *best, counterexample found, bool better)
{
    hcst_instance_free(better ? best->instance : found.instance);
    if (better)
        *best = found;
}
