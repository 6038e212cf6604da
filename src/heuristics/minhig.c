/* MinHIG, by Yahyanejad and Sadeghi Bigham. It rebuilds the tree starting with the terminals that
 * were shallowest in Phase 1, so that the deep ones can hang from them. */
#include "heuristics/hig_phase2.h"

#define TITLE "MinHIG, Phase 2"
#define OPENING                                                                                    \
    "MinHIG keeps only U and starts again from the root, taking the terminals with the lowest U "  \
    "first."

static const hcst_procedure procedures[] = {
    [HCST_READING_TEXT] = {TITLE, OPENING, HIG_PSEUDOCODE("1 to H", "H")},
    [HCST_READING_TABLES] = {TITLE, OPENING " A path starts at the root or a terminal.",
                             HIG_PSEUDOCODE("1 to H", "U")},
};

static void phase2(hcst_solver *solver)
{
    const bool tables = solver->reading == HCST_READING_TABLES;
    hig_phase2(solver, LEVELS_RISING, &procedures[solver->reading],
               (hcst_rule){.budget_is_u = tables, .from_terminals = tables});
}

const hcst_heuristic minhig_heuristic = {
    .name = "minhig",
    .title = "MinHIG",
    .summary = "rebuild the tree, lowest U first",
    .phase2 = phase2,
};
