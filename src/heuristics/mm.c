/* MM, by Yahyanejad and Sadeghi Bigham. It runs MinHIG and MaxHIG and keeps the cheaper tree. */
#include "heuristics/record.h"

enum { LINE_MAXHIG = 3, LINE_MINHIG = 4 };

static const hcst_procedure procedure = {
    .title = "MM, the choice",
    .lines = {"run MinHIG", "run MaxHIG", "if MaxHIG's tree is cheaper:", "  return it",
              "else return MinHIG's tree"},
};

static void phase2(hcst_solver *solver)
{
    const hcst_solution *const min = hcst_solver_run(solver, &minhig_heuristic);
    const hcst_solution *const max = hcst_solver_run(solver, &maxhig_heuristic);
    if (!min || !max)
        return;
    const bool max_wins = max->cost < min->cost;
    solver_restore(solver, max_wins ? max : min);
    const hcst_graph *const graph = solver->instance->graph;
    record_reason(solver, &procedure, max_wins ? LINE_MAXHIG : LINE_MINHIG,
                  "MinHIG's tree costs %s and MaxHIG's %s, so MM keeps %s%s.",
                  hcst_graph_cost(graph, min->cost).text, hcst_graph_cost(graph, max->cost).text,
                  max_wins ? "MaxHIG's" : "MinHIG's", max->cost == min->cost ? " on the tie" : "");
}

const hcst_heuristic mm_heuristic = {
    .name = "mm",
    .title = "MM",
    .summary = "the cheaper of MinHIG and MaxHIG",
    .phase2 = phase2,
};
