/* -a improve: local search from NRBI's tree. Each round anneals a copy of the best tree, and then
 * copies the cheaper parts of the result into the best tree. The first round has temperature 0, and
 * so is plain descent. */

#include <inttypes.h>

#include "algorithms/local_search/anneal.h"
#include "algorithms/local_search/incumbent.h"
#include "util/alloc.h"

/* The effort is divided into shares. The round of descent gets one, and each later round gets
 * several. */
#define SHARES 16
#define SHARES_IN_ROUND 5
#define MOVES_PER_EDGE_SQUARED 40
#define DEFAULT_WORK UINT64_C(80000000) /* about a second */

/* These two lengths of a round are measured in moves per edge of the tree. A round shorter than
 * SHORT_ROUND has no time to cool, so it starts at a lower temperature. A round longer than
 * LONGEST_ROUND would gain less than two rounds of half its length. */
#define SHORT_ROUND 50
#define LONGEST_ROUND 10000
#define FULL_TEMPERATURE 0.4

enum { LINE_RECOMBINE = 6 };

static const hcst_procedure procedure = {
    .title = "Improve, Phase 3",
    .opening = "A local search now looks for cheaper trees, and each step shows one exchange that "
               "pays. Labels are depths from here on.",
    .lines = {"best = NRBI's tree", "for each round:", "  anneal a copy of best:",
              "    cut off a few branches", "    route each back to the root",
              "  for each part that differs:", "    if cheaper, move it to best", "return best"},
};

static uint64_t count_edges(const incumbent *best)
{
    uint64_t edges = 0;
    for (hcst_vertex v = 0; v < best->instance->graph->vertex_count; v++)
        edges += best->result->tree.parents[v] != HCST_NONE;
    return edges;
}

static bool can_improve(const incumbent *best)
{
    return incumbent_cost(best) > MAX(best->result->lower_bound, 0) &&
           !deadline_reached(&best->timer);
}

/* Anneals a copy of the best tree, and copies the cheaper parts of the result back. Returns the
 * number of moves tried. */
static uint64_t run_round(incumbent *best, anneal_plan plan, random_source *random)
{
    hcst_solution copy = best->result->tree;
    copy.parents = COPY(copy.parents, best->instance->graph->vertex_count);
    const uint64_t tried = anneal(&best->ranges, plan, random, &best->timer, &copy);
    incumbent_recombine(best, &copy);
    hcst_solution_free(&copy);
    return tried;
}

/* The default effort grows with the square of the tree's size. On a large tree, DEFAULT_WORK ends
 * the search first. */
uint64_t incumbent_improve(incumbent *best)
{
    if (!can_improve(best))
        return 0;
    const run_options *const options = best->timer.options;
    const uint64_t edges = count_edges(best);
    const uint64_t effort =
        options->effort ? options->effort : MOVES_PER_EDGE_SQUARED * edges * edges;
    random_source random = {options->seed};
    const uint64_t largest_share =
        options->effort ? LONGEST_ROUND * edges / SHARES_IN_ROUND : effort;
    anneal_plan plan = {.moves = MIN(effort / SHARES + 1, largest_share),
                        .work = (options->effort ? UINT64_MAX : DEFAULT_WORK) / SHARES,
                        .lower_bound = best->result->lower_bound};
    uint64_t tried = run_round(best, plan, &random);

    const uint64_t round_moves = plan.moves * SHARES_IN_ROUND;
    const double moves_per_edge = (double)tried * SHARES_IN_ROUND / (double)edges;
    plan.temperature = FULL_TEMPERATURE * MIN(moves_per_edge / SHORT_ROUND, 1);
    plan.work *= SHARES_IN_ROUND;
    for (uint64_t left = effort - plan.moves; left > 0 && can_improve(best); left -= plan.moves) {
        plan.moves = MIN(left, round_moves);
        tried += run_round(best, plan, &random);
    }
    return tried;
}

static void search(incumbent *best, text *note)
{
    best->line = LINE_RECOMBINE;
    const uint64_t tried = incumbent_improve(best);
    text_add(note, "The search ");
    if (deadline_reached(&best->timer)) {
        hcst_notify(best->timer.options->notices,
                    "the local search %s; this is its best tree so far",
                    deadline_reason(&best->timer));
        text_addf(note, "%s. It ", deadline_reason(&best->timer));
    }
    text_addf(note, "tried %" PRIu64 " move%s, and ", tried, plural((int64_t)tried));
    const hcst_cost saving = best->nrbi_cost - incumbent_cost(best);
    if (saving == 0)
        text_add(note, "found nothing cheaper than NRBI's tree.");
    else
        text_addf(note, "its best tree saves %s on NRBI's.",
                  hcst_graph_cost(best->instance->graph, saving).text);
}

const algorithm_row improve_algorithm = {
    .name = "improve",
    .title = "Improve",
    .summary = "local search from NRBI's tree",
    .flags = ALGORITHM_SLOW | ALGORITHM_STOPPABLE | ALGORITHM_SEEDED | ALGORITHM_STEPWISE,
    .run = incumbent_run,
    .data = &(const incumbent_method){&procedure, search},
};
