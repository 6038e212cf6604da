/* Builds the table of algorithms, looks names up in it, and runs its rows. */
#include "algorithms/algorithm_table.h"

#include <math.h>
#include <string.h>
#include <strings.h>

#include "algorithms/take/taken_run.h"
#include "core/trace.h"
#include "io/typed_values.h"
#include "util/alloc.h"
#include "util/text.h"

static hcst_status run_heuristic(const algorithm_row *row, const hcst_instance *instance,
                                 const run_options *options, outcome *result, hcst_error *error)
{
    if (options->takes.count > 0)
        return taken_run(row->heuristic, instance, options, result, error);
    if (!options->traced)
        return hcst_solve(instance, row->heuristic, options->reading, &result->tree, error);
    const hcst_status status =
        hcst_record(instance, row->heuristic, options->reading, &result->trace, error);
    if (status == HCST_OK)
        check_alloc(trace_tree(result->trace, &result->tree));
    return status;
}

#define DEFINE_HEURISTIC_ROW(id)                                                                   \
    const algorithm_row id##_algorithm = {.name = #id,                                             \
                                          .heuristic = &id##_heuristic,                            \
                                          .flags = ALGORITHM_GREEDY | ALGORITHM_STEPWISE |         \
                                                   ALGORITHM_QUIZZABLE,                            \
                                          .run = run_heuristic};
HEURISTICS(DEFINE_HEURISTIC_ROW)

#define ROW_ADDRESS(name) &name##_algorithm,
_Static_assert(BUILT_IN_ALGORITHMS < MOST_ALGORITHMS, "raise MOST_ALGORITHMS");
static const algorithm_row *table[MOST_ALGORITHMS] = {ALGORITHMS(ROW_ADDRESS)};
static atomic_size_t row_count = BUILT_IN_ALGORITHMS;

size_t algorithm_count(void)
{
    return row_count;
}

algorithm algorithm_add(const algorithm_row *row)
{
    table[row_count] = row;
    return row_count++;
}

const algorithm_row *algorithm_at(algorithm a)
{
    return table[a];
}

const char *algorithm_name(algorithm a)
{
    return table[a]->name;
}

const char *algorithm_title(algorithm a)
{
    return table[a]->heuristic ? table[a]->heuristic->title : table[a]->title;
}

const char *algorithm_summary(algorithm a)
{
    return table[a]->heuristic ? table[a]->heuristic->summary : table[a]->summary;
}

hcst_status algorithm_find(const char *name, algorithm *a, hcst_error *error)
{
    suggestion guess = {.typed = name};
    for (*a = 0; *a < algorithm_count(); ++*a) {
        if ((algorithm_is(*a, ALGORITHM_PROGRAM) ? strcmp : strcasecmp)(name, algorithm_name(*a)) ==
            0)
            return HCST_OK;
        suggestion_consider(&guess, algorithm_name(*a));
    }
    if (strchr(name, '/'))
        return hcst_fail(error, HCST_BAD_INPUT,
                         "%s is not run, because you have not named it; give it with -a or "
                         "--versus, or type the whole command yourself",
                         name);
    text remedy = {0};
    if (guess.nearest)
        text_addf(&remedy, "did you mean %s?", guess.nearest);
    for (algorithm known = 0; !guess.nearest && known < algorithm_count(); known++)
        text_addf(&remedy, "%s%s", known ? ", " : "choose from ", algorithm_name(known));
    hcst_fail(error, HCST_BAD_INPUT, "no algorithm \"%.40s\"; %s", name, text_string(&remedy));
    text_free(&remedy);
    return HCST_BAD_INPUT;
}

hcst_status algorithm_run(algorithm a, const hcst_instance *instance, const run_options *options,
                          outcome *result, hcst_error *error)
{
    *result = (outcome){.lower_bound = HCST_NONE};
    const hcst_status status = table[a]->run(table[a], instance, options, result, error);
    if (status == HCST_OK && result->trace) {
        /* A run that the user has changed is titled as theirs: "Your Voss". */
        const bool changed = table[a]->heuristic && first_taken_step(result->trace) != HCST_NONE;
        text title = {0};
        text_addf(&title, "%s%s", changed ? "Your " : "", outcome_title(a, result));
        trace_rename(result->trace, algorithm_name(a), text_string(&title));
        check_alloc(!trace_failed(result->trace));
        text_free(&title);
    }
    return status;
}

void outcome_free(outcome *result)
{
    hcst_solution_free(&result->tree);
    hcst_trace_free(result->trace);
    free(result->standard_error);
    result->trace = NULL;
    result->standard_error = NULL;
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
