/* MaxHIG, by Yahyanejad and Sadeghi Bigham. It rebuilds the tree starting with the terminals that
 * were deepest in Phase 1, so that the shallow ones can hang from their long paths. */
#include "heuristics/hig_phase2.h"

#define TITLE "MaxHIG, Phase 2"
#define OPENING                                                                                    \
    "MaxHIG keeps only U and starts again from the root, taking the terminals with the highest U " \
    "first."

static const hcst_procedure procedures[] = {
    [HCST_READING_TEXT] = {TITLE, OPENING, HIG_PSEUDOCODE("H down to 1", "H")},
    [HCST_READING_TABLES] = {TITLE, OPENING, HIG_PSEUDOCODE("H down to 1", "U")},
};

static void phase2(hcst_solver *solver)
{
    hig_phase2(solver, LEVELS_FALLING, &procedures[solver->reading],
               (hcst_rule){.budget_is_u = solver->reading == HCST_READING_TABLES});
}

const hcst_heuristic maxhig_heuristic = {
    .name = "maxhig",
    .title = "MaxHIG",
    .summary = "rebuild the tree, highest U first",
    .phase2 = phase2,
};
