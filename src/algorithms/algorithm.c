#include "algorithms/algorithm.h"

#include <math.h>
#include <strings.h>

#include "algorithms/exact/optimal.h"
#include "algorithms/local_search/improve.h"
#include "core/trace.h"
#include "io/values.h"
#include "util/alloc.h"
#include "util/text.h"

/* An algorithm that builds on the library's heuristics. */
typedef struct {
    const char *name, *title, *summary;
    hcst_status (*run)(const hcst_instance *instance, const run_options *options, outcome *result,
                       hcst_error *error);
} extension;

static const extension extensions[] = {
    {"improve", "Improve", "local search from NRBI's tree", improve_run},
    {"optimal", "Exact", "the cheapest tree, or a bound if that cannot be proved", optimal_run},
};

static const extension *extension_of(algorithm a)
{
    return &extensions[a - hcst_heuristic_count()];
}

size_t algorithm_count(void)
{
    return hcst_heuristic_count() + COUNT_OF(extensions);
}

const hcst_heuristic *algorithm_heuristic(algorithm a)
{
    return hcst_heuristic_at(a);
}

const char *algorithm_name(algorithm a)
{
    return algorithm_heuristic(a) ? algorithm_heuristic(a)->name : extension_of(a)->name;
}

const char *algorithm_title(algorithm a)
{
    return algorithm_heuristic(a) ? algorithm_heuristic(a)->title : extension_of(a)->title;
}

const char *algorithm_summary(algorithm a)
{
    return algorithm_heuristic(a) ? algorithm_heuristic(a)->summary : extension_of(a)->summary;
}

hcst_status algorithm_find(const char *name, algorithm *a, hcst_error *error)
{
    suggestion guess = {.typed = name};
    for (*a = 0; *a < algorithm_count(); ++*a) {
        if (strcasecmp(name, algorithm_name(*a)) == 0)
            return HCST_OK;
        suggestion_consider(&guess, algorithm_name(*a));
    }
    text remedy = {0};
    if (guess.nearest)
        text_addf(&remedy, "did you mean %s?", guess.nearest);
    for (algorithm known = 0; !guess.nearest && known < algorithm_count(); known++)
        text_addf(&remedy, "%s%s", known ? ", " : "choose from ", algorithm_name(known));
    hcst_fail(error, HCST_BAD_INPUT, "no algorithm \"%.40s\"; %s", name, text_string(&remedy));
    text_free(&remedy);
    return HCST_BAD_INPUT;
}

static void take_tree_from_trace(outcome *result)
{
    const hcst_trace *const trace = result->trace;
    check_alloc(hcst_solution_init(&result->tree, trace->instance->graph));
    for (hcst_vertex v = 0; v < trace->instance->graph->vertex_count; v++)
        result->tree.parents[v] = trace_marks(trace)[v].parent;
    result->tree.cost = hcst_trace_cost(trace);
}

static hcst_status run_extension(algorithm a, const hcst_instance *instance,
                                 const run_options *options, outcome *result, hcst_error *error)
{
    const hcst_status status = extension_of(a)->run(instance, options, result, error);
    if (status == HCST_OK && result->trace) {
        trace_rename(result->trace, algorithm_name(a), outcome_title(a, result));
        check_alloc(!trace_failed(result->trace));
    }
    return status;
}

hcst_status algorithm_run(algorithm a, const hcst_instance *instance, const run_options *options,
                          outcome *result, hcst_error *error)
{
    *result = (outcome){.lower_bound = HCST_NONE};
    const hcst_heuristic *const heuristic = algorithm_heuristic(a);
    if (!heuristic)
        return run_extension(a, instance, options, result, error);
    if (!options->traced)
        return hcst_solve(instance, heuristic, options->reading, &result->tree, error);
    const hcst_status status =
        hcst_record(instance, heuristic, options->reading, &result->trace, error);
    if (status == HCST_OK)
        take_tree_from_trace(result);
    return status;
}

void outcome_free(outcome *result)
{
    hcst_solution_free(&result->tree);
    hcst_trace_free(result->trace);
    result->trace = NULL;
}

const char *outcome_title(algorithm a, const outcome *result)
{
    if (result->lower_bound == HCST_NONE)
        return algorithm_title(a);
    return result->proved ? "Optimal" : "Best found";
}

double outcome_gap(const outcome *result)
{
    const hcst_cost cost = result->tree.cost;
    return cost > 0 ? ceil(10000 * (double)(cost - result->lower_bound) / (double)cost) / 100 : 0;
}
