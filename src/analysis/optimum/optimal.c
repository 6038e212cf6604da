#include "analysis/optimum/optimal.h"

#include "analysis/optimum/borrow.h"
#include "analysis/optimum/improve.h"
#include "analysis/optimum/subsets.h"
#include "io/alloc.h"

enum { LINE_SUBSETS = 2, LINE_SEARCH = 4, LINE_CBC = 6 };

static const hcst_procedure procedure = {
    .title = "Exact search, Phase 3",
    .opening = "An exact search now looks for the cheapest tree of all, and each step shows one "
               "exchange on the way. Labels are depths from here on.",
    .lines = {"best = NRBI's tree", "if there are few terminals:", "  solve each subset of them",
              "else:", "  improve best by local search", "  find a lower bound",
              "  close the gap with CBC", "return best and the bound"},
};

hcst_status optimal_run(const hcst_instance *instance, const run_options *options, outcome *result,
                        hcst_error *error)
{
    incumbent best;
    const hcst_status status = incumbent_start(&best, instance, options, &procedure, result, error);
    if (status != HCST_OK)
        return status;
    result->lower_bound = 0;
    const bool limited = !best.windows.unlimited;
    hcst_solution tree;
    must_hold(hcst_solution_init(&tree, instance->graph));
    if (incumbent_cost(&best) > 0 && subsets_is_quick(&best.windows, limited) &&
        subsets_solve(&best.windows, limited, &best.timer, &tree)) {
        best.line = LINE_SUBSETS;
        result->lower_bound = tree.cost;
        if (tree.cost < incumbent_cost(&best))
            borrow_from(&best, &tree);
    } else {
        best.line = LINE_SEARCH;
        improve_incumbent(&best);
    }
    hcst_solution_free(&tree);
    result->proved = result->lower_bound == incumbent_cost(&best);
    incumbent_finish(&best, result->proved ? "This tree is optimal." : "This tree is not proved.");
    return HCST_OK;
}
