#include "analysis/optimum/improve.h"

#include <inttypes.h>
#include <string.h>

#include "analysis/optimum/anneal.h"
#include "analysis/optimum/borrow.h"
#include "io/alloc.h"
#include "io/text.h"

#define ROUNDS ((uint64_t)8)
#define HEAT 0.3
#define MOVES_PER_EDGE_SQUARED 40
#define DEFAULT_WORK ((uint64_t)120 * 1000000)

enum { LINE_BORROW = 6 };

static const hcst_procedure procedure = {
    .title = "Improve, Phase 3",
    .opening = "A local search now looks for cheaper trees, and each step shows one exchange that "
               "pays. Labels are depths from here on.",
    .lines = {"best = NRBI's tree", "for each round:", "  anneal a copy of best:",
              "    cut off a few branches", "    route each back in time",
              "  for each part that differs:", "    if cheaper, move it to best", "return best"},
};

/* Small trees have few rivals, and need few moves. Large ones meet the limit on work first. */
static uint64_t default_moves(const incumbent *best)
{
    uint64_t edges = 0;
    for (hcst_vertex v = 0; v < best->instance->graph->vertex_count; v++)
        edges += best->result->tree.parents[v] != HCST_NONE;
    return MOVES_PER_EDGE_SQUARED * edges * edges;
}

uint64_t improve_incumbent(incumbent *best)
{
    const hcst_graph *const graph = best->instance->graph;
    const run_options *const options = best->timer.options;
    const uint64_t moves = options->effort ? options->effort : default_moves(best);
    random_source random = {options->seed};
    hcst_solution copy;
    must_hold(hcst_solution_init(&copy, graph));
    forest_export(&best->forest, &copy);
    uint64_t tried = 0;
    for (uint64_t round = 0; round < ROUNDS; round++) {
        if (incumbent_cost(best) == 0 || watch_must_stop(&best->timer))
            break;
        const anneal_plan plan = {.moves = (moves + round) / ROUNDS,
                                  .work = options->effort ? UINT64_MAX : DEFAULT_WORK / ROUNDS,
                                  .heat = HEAT};
        forest_export(&best->forest, &copy);
        tried += anneal(&best->windows, plan, &random, &best->timer, &copy);
        borrow_from(best, &copy);
    }
    hcst_solution_free(&copy);
    return tried;
}

hcst_status improve_run(const hcst_instance *instance, const run_options *options, outcome *result,
                        hcst_error *error)
{
    incumbent best;
    const hcst_status status = incumbent_start(&best, instance, options, &procedure, result, error);
    if (status != HCST_OK)
        return status;
    best.line = LINE_BORROW;
    const uint64_t tried = improve_incumbent(&best);

    text note = {0};
    text_add(&note, "The search ");
    if (watch_must_stop(&best.timer)) {
        hcst_notify(options->notices, "the local search %s; this is its best tree so far",
                    watch_reason(&best.timer));
        text_addf(&note, "%s. It ", watch_reason(&best.timer));
    }
    text_addf(&note, "tried %" PRIu64 " move%s, and ", tried, plural((int64_t)tried));
    if (best.move_count == 0)
        text_add(&note, "found nothing cheaper than NRBI's tree.");
    else
        text_addf(&note, "took %s off NRBI's tree.",
                  hcst_graph_cost(instance->graph, best.nrbi_cost - incumbent_cost(&best)).text);
    incumbent_finish(&best, text_string(&note));
    text_free(&note);
    return HCST_OK;
}
