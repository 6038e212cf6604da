#include "analysis/counterexamples/comparison.h"

#include "analysis/counterexamples/instance_edit.h"
#include "core/random.h"
#include "util/alloc.h"
#include "util/text.h"

#define SHAKES 32
#define SHAKE_SIZE 64 /* the most that a shake moves a magnified cost */

/* So an unproved tree is never on the dearer side, where it would make a false case. */
hcst_status duel_check_sides(algorithm dearer, algorithm cheaper, hcst_error *error)
{
    if (dearer == cheaper)
        return hcst_fail(error, HCST_INFEASIBLE,
                         "%s never costs more than itself; name two algorithms",
                         algorithm_name(dearer));
    if (algorithm_is(dearer, ALGORITHM_EXACT))
        return hcst_fail(error, HCST_INFEASIBLE,
                         "no tree costs less than the optimum; name optimal second");
    return HCST_OK;
}

duel duel_between(algorithm dearer, algorithm cheaper, const run_options *options)
{
    duel d = {dearer, cheaper, *options, options->progress, 0};
    d.options.traced = false;
    d.options.notices = d.options.progress = NULL;
    return d;
}

bool duel_cancelled(const duel *d)
{
    return run_is_cancelled(&d->options);
}

/* A rough guess at a run's time, in which a heuristic takes one unit for each vertex and edge. */
static int64_t work_of(algorithm a, const hcst_instance *instance)
{
    const int64_t size = instance->graph->vertex_count + instance->graph->edge_count;
    if (!algorithm_is(a, ALGORITHM_SLOW))
        return size;
    const int32_t terminals = hcst_terminal_count(instance);
    return size * (algorithm_is(a, ALGORITHM_EXACT) ? 2 + (1 << MIN(terminals, 16)) / 8 : size);
}

static hcst_status run_one(duel *d, algorithm a, const hcst_instance *instance, hcst_cost *cost,
                           bool *proved, bool *used, hcst_error *error)
{
    const hcst_graph *const graph = instance->graph;
    d->work += work_of(a, instance);
    outcome result;
    const hcst_status status = algorithm_run(a, instance, &d->options, &result, error);
    *cost = result.tree.cost;
    *proved = result.proved;
    for (hcst_vertex v = 0; used && status == HCST_OK && v < graph->vertex_count; v++)
        if (result.tree.parents[v] != HCST_NONE)
            used[hcst_graph_edge(graph, result.tree.parents[v], v)] = true;
    outcome_free(&result);
    return status;
}

hcst_status duel_run(duel *d, const hcst_instance *instance, score *result, bool *used,
                     hcst_error *error)
{
    bool proved;
    hcst_status status = run_one(d, d->dearer, instance, &result->dearer, &proved, used, error);
    if (status == HCST_OK)
        status = run_one(d, d->cheaper, instance, &result->cheaper, &proved, used, error);
    result->unproved = algorithm_is(d->cheaper, ALGORITHM_EXACT) && !proved;
    return status;
}

bool duel_is_case(duel *d, const hcst_instance *instance, score *result)
{
    hcst_error error;
    return instance && duel_run(d, instance, result, NULL, &error) == HCST_OK &&
           result->dearer > result->cheaper && !duel_cancelled(d);
}

/* Whether `a` still costs `known` on a shaken instance. Only the heuristics break ties. */
static bool holds(duel *d, algorithm a, const hcst_instance *shaken, hcst_cost zoom,
                  hcst_cost known)
{
    hcst_cost cost;
    bool proved;
    hcst_error error;
    return !algorithm_is(a, ALGORITHM_GREEDY) ||
           (run_one(d, a, shaken, &cost, &proved, NULL, &error) == HCST_OK &&
            (cost + zoom / 2) / zoom == known);
}

bool duel_is_firm(duel *d, const hcst_instance *instance, score known)
{
    const hcst_graph *const graph = instance->graph;
    /* So large that all the shakes in a tree add up to less than half a unit. */
    const hcst_cost zoom = (hcst_cost)4 * SHAKE_SIZE * graph->vertex_count;
    if (total_cost(graph) >= HCST_MAX_COST / zoom / 2)
        return false;
    draft magnified = draft_of(instance);
    magnified.decimals = 0;
    random_source random = {0};
    bool firm = true;
    for (int i = 0; firm && i < SHAKES; i++) {
        for (hcst_edge_id e = 0; e < graph->edge_count; e++)
            magnified.costs[e] = llabs(graph->edges[e].cost * zoom - SHAKE_SIZE +
                                       random_below(&random, 2 * SHAKE_SIZE + 1));
        hcst_instance *const shaken = draft_build(&magnified);
        firm = shaken && holds(d, d->dearer, shaken, zoom, known.dearer) &&
               holds(d, d->cheaper, shaken, zoom, known.cheaper);
        hcst_instance_free(shaken);
    }
    draft_free(&magnified);
    return firm;
}

const char *duel_rival(const duel *d, bool unproved)
{
    if (!algorithm_is(d->cheaper, ALGORITHM_EXACT))
        return algorithm_title(d->cheaper);
    return unproved ? "the best tree found" : "the optimum";
}

void duel_entitle(const duel *d, const specimen *s)
{
    const hcst_graph *const graph = s->instance->graph;
    text title = {0};
    text_addf(&title, "%s costs %s and %s costs %s%s.", algorithm_title(d->dearer),
              hcst_graph_cost(graph, s->score.dearer).text, duel_rival(d, s->score.unproved),
              hcst_graph_cost(graph, s->score.cheaper).text,
              d->options.reading == HCST_READING_TABLES ? ", by the tables' reading" : "");
    free(s->instance->title);
    s->instance->title = text_take(&title);
}

double score_ratio(score s)
{
    return s.dearer == s.cheaper ? 1 : (double)s.dearer / (double)s.cheaper;
}

int specimen_compare(const specimen *a, const specimen *b)
{
    const hcst_graph *const left = a->instance->graph, *const right = b->instance->graph;
    const int orders[] = {
        COMPARE(left->vertex_count, right->vertex_count),
        COMPARE(b->firm, a->firm),
        COMPARE(left->edge_count, right->edge_count),
        COMPARE(hcst_terminal_count(a->instance), hcst_terminal_count(b->instance)),
        COMPARE(total_cost(left), total_cost(right)),
    };
    for (size_t i = 0; i < COUNT_OF(orders); i++)
        if (orders[i] != 0)
            return orders[i];
    return 0;
}

void specimen_keep(specimen *best, specimen found, bool better)
{
    hcst_instance_free(better ? best->instance : found.instance);
    if (better)
        *best = found;
}
