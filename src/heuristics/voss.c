/* Voss's heuristic, which is also Phase 1 of all the others. Like Prim's method it grows one tree
 * from the root, each time adding the terminal that is cheapest to reach within the hop limit. */
#include "core/trace.h"
#include "heuristics/record.h"

enum { LINE_FIND = 2, LINE_GRAFT = 3 };

static const hcst_procedure procedure = {
    .title = "Phase 1 (Voss)",
    .opening = "Phase 1 grows one tree from the root, always taking the terminal that is "
               "cheapest to reach within the limit.",
    .lines = {"tree = the root alone",
              "while a terminal is outside:", "  find the best offer within H",
              "  graft its path; set U and itr", "prune; this is Voss's tree"},
};

/* Gives the terminal its itr, which is its place in the order of joining, and takes it out of the
 * candidates. */
static void assign_itr(hcst_solver *solver, hcst_vertex terminal)
{
    solver->by_itr[solver->terminal_count++] = terminal;
    solver->phase1[terminal].itr = solver->terminal_count;
    offers_withdraw(&solver->offers, terminal);
}

static void begin(hcst_solver *solver)
{
    const hcst_instance *const instance = solver->instance;
    solver_reset_tree(solver);
    offers_begin(&solver->offers, &solver->tree, false);
    solver->terminal_count = 0;
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++) {
        solver->phase1[v] = UNMARKED;
        if (hcst_is_terminal(instance, v)) {
            offers_set_budget(&solver->offers, v, hcst_limit(instance, v));
            offers_admit(&solver->offers, v);
        }
    }
    record_start(solver, 1, &procedure, (hcst_rule){0});
}

static void keep_for_phase2(hcst_solver *solver)
{
    for (hcst_vertex v = 0; v < solver->instance->graph->vertex_count; v++) {
        solver->phase1[v].parent = solver->tree.nodes[v].parent;
        solver->phase1[v].label = solver->phase1[v].u = solver->tree.nodes[v].label;
    }
}

void voss_phase1(hcst_solver *solver)
{
    begin(solver);
    decision best = {0};
    while (offers_best(&solver->offers, &best.offer)) {
        solver_decide(solver, LINE_FIND, &best);
        tree_graft(&solver->tree, &best.offer.path);
        assign_itr(solver, best.offer.vertex);
        record_add(solver, LINE_GRAFT);
        /* The graft may have served other terminals too. A terminal that was too deep may now be
         * within its limit, and a path that the user chose can run through other terminals. */
        for (hcst_vertex v; (v = offers_next_served(&solver->offers)) != HCST_NONE;) {
            assign_itr(solver, v);
            record_skip(solver, LINE_GRAFT, v);
        }
        offers_update(&solver->offers);
    }
    tree_prune(&solver->tree);
    record_prune(solver);
    keep_for_phase2(solver);
}

const hcst_heuristic voss_heuristic = {
    .name = "voss",
    .title = "Voss",
    .summary = "grow one tree from the root, cheapest terminal first",
};
