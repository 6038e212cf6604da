/* Rebuilds the tree level by level, for MinHIG and MaxHIG (Yahyanejad and Sadeghi Bigham). */
#include "heuristics/hig_phase2.h"

#include "heuristics/record.h"

enum { LINE_SKIP = 2, LINE_FIND = 4, LINE_GRAFT = 5 };

/* For each level, a linked list of its terminals from the lowest vertex up. */
typedef struct {
    hcst_vertex *first; /* by level */
    hcst_vertex *next;  /* by vertex */
    hcst_hops highest;
} level_lists;

static level_lists group_by_u(const hcst_solver *solver)
{
    level_lists groups = {.first = solver->scratch[0], .next = solver->scratch[1]};
    for (hcst_vertex v = solver->instance->graph->vertex_count - 1; v >= 0; v--) {
        if (!hcst_is_terminal(solver->instance, v))
            continue;
        const hcst_hops u = solver->phase1[v].u;
        while (groups.highest < u)
            groups.first[++groups.highest] = HCST_NONE;
        groups.next[v] = groups.first[u];
        groups.first[u] = v;
    }
    return groups;
}

static void skip(hcst_solver *solver, hcst_vertex terminal)
{
    offers_withdraw(&solver->offers, terminal);
    record_skip(solver, LINE_SKIP, terminal);
}

/* Joins the terminals of one level to the tree, best offer first. */
static void join_level(hcst_solver *solver, const level_lists *groups, hcst_hops level)
{
    record_level(solver, level);
    for (hcst_vertex v = groups->first[level]; v != HCST_NONE; v = groups->next[v]) {
        if (tree_serves(&solver->tree, v))
            skip(solver, v);
        else
            offers_admit(&solver->offers, v);
    }
    decision best = {0};
    while (offers_best(&solver->offers, &best.offer)) {
        solver_decide(solver, LINE_FIND, &best);
        tree_graft(&solver->tree, &best.offer.path);
        offers_withdraw(&solver->offers, best.offer.vertex);
        record_add(solver, LINE_GRAFT);
        /* The path may have run through other terminals of this level, or moved them nearer the
         * root. */
        for (hcst_vertex v; (v = offers_next_served(&solver->offers)) != HCST_NONE;)
            skip(solver, v);
        offers_update(&solver->offers);
    }
}

void hig_phase2(hcst_solver *solver, level_order order, const hcst_procedure *procedure,
                hcst_rule rule)
{
    solver_reset_tree(solver);
    offers_begin(&solver->offers, &solver->tree, rule.from_terminals);
    for (int32_t i = 0; i < solver->terminal_count; i++) {
        const hcst_vertex v = solver->by_itr[i];
        offers_set_budget(&solver->offers, v,
                          rule.budget_is_u ? solver->phase1[v].u : hcst_limit(solver->instance, v));
    }
    record_start(solver, 2, procedure, rule);
    const level_lists groups = group_by_u(solver);
    for (hcst_hops i = 1; i <= groups.highest; i++)
        join_level(solver, &groups, order == LEVELS_RISING ? i : groups.highest + 1 - i);
    tree_prune(&solver->tree);
    record_prune(solver);
}
