/* NRBI, by Yahyanejad and Sadeghi Bigham. It joins the terminals again in the reverse of their
 * Phase 1 order. Each keeps its old path, from Phase 1, unless a new path is cheaper.
 *
 * That choice is called a turn, and the paper gives turns to terminals only. Here a Steiner vertex
 * also gets a turn if it is open, which means that it is in the forest with no parent. That is
 * needed because otherwise a kept path could hang from a vertex that nothing joins to the root. */
#include "core/graph.h"
#include "heuristics/record.h"

enum { LINE_SKIP = 2, LINE_FIND = 3, LINE_SWAP = 5, LINE_KEEP = 6 };

static const hcst_procedure procedure = {
    .title = "NRBI, Phase 2",
    .opening = "NRBI starts again from the root and the terminals, each labelled U, and joins "
               "them from the highest itr down.",
    .lines = {"forest = all terminals, no edges", "for v from highest itr to 1:",
              "  skip v if it has a parent", "  find its new path within U(v)",
              "  if cheaper than its old path:", "    swap: add the new path",
              "  else keep the old path", "prune; return the tree"},
};

/* Splits the Phase 1 tree into one path for each terminal. The terminals are taken in the order in
 * which Phase 1 joined them. Each owns itself and those of its ancestors that have no owner yet.
 * Returns each vertex's owner. */
static const hcst_vertex *assign_owners(const hcst_solver *solver)
{
    const hcst_instance *const instance = solver->instance;
    hcst_vertex *const owners = solver->scratch[0];
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++)
        owners[v] = v == instance->root || hcst_is_terminal(instance, v) ? v : HCST_NONE;
    for (int32_t i = 0; i < solver->terminal_count; i++) {
        const hcst_vertex terminal = solver->by_itr[i];
        for (hcst_vertex v = solver->phase1[terminal].parent; owners[v] == HCST_NONE;
             v = solver->phase1[v].parent)
            owners[v] = terminal;
    }
    return owners;
}

/* Tells whether `v` is in the forest with a label no higher than its U. */
static bool is_placed(const hcst_solver *solver, hcst_vertex v)
{
    return tree_has_within(&solver->tree, v, solver->phase1[v].u);
}

/* Returns the old path down to `s`. It starts at the first vertex above `s` that passes
 * is_placed or has a different owner from `s`. The path is written backward from the end of a
 * scratch array. */
static hcst_path old_path(const hcst_solver *solver, const hcst_vertex *owners, hcst_vertex s)
{
    const hcst_graph *const graph = solver->instance->graph;
    hcst_vertex *top = solver->scratch[1] + graph->vertex_count;
    hcst_path path = {.count = 1, .arrival = solver->phase1[s].u};
    *top = s;
    do {
        const hcst_vertex child = *top--;
        *top = solver->phase1[child].parent;
        path.cost += graph_cost_between(graph, *top, child);
        path.count++;
    } while (owners[*top] == owners[s] && !is_placed(solver, *top));
    path.vertices = top;
    return path;
}

/* Puts the old path back, with its Phase 1 labels. Its first vertex becomes open, unless that
 * vertex passes is_placed. */
static void keep_path(hcst_solver *solver, const hcst_path *old)
{
    tree_begin_change(&solver->tree);
    for (int32_t i = 0; i < old->count; i++) {
        const hcst_vertex v = old->vertices[i];
        if (i > 0 || !is_placed(solver, v))
            tree_hang(&solver->tree, v, i > 0 ? old->vertices[i - 1] : HCST_NONE,
                      solver->phase1[v].u);
    }
}

/* Adds the new path. The vertex keeps U as its label, even if the path arrives earlier. */
static void swap_path(hcst_solver *solver, const offer *found)
{
    const hcst_path *const path = &found->path;
    tree_add_path(&solver->tree, path);
    tree_hang(&solver->tree, found->vertex, path->vertices[path->count - 2], found->budget);
}

static void take_turn(hcst_solver *solver, const hcst_vertex *owners, hcst_vertex s)
{
    decision turn = {.old = old_path(solver, owners, s)};
    /* Only a path that is cheaper than the old path can win, so the search can stop at that
     * cost. A trace also shows the losing path, so a recorded run searches further. */
    const vertex_query query = {.vertex = s,
                                .budget = solver->phase1[s].u,
                                .max_cost = solver->trace ? HCST_NO_CEILING : turn.old.cost - 1};
    const bool cheaper =
        vertex_search_offer(&solver->vertex_search, &solver->tree, query, &turn.offer) &&
        turn.offer.path.cost < turn.old.cost;
    turn.choice = cheaper ? HCST_CHOSE_SWAP : HCST_CHOSE_KEEP;
    solver_decide(solver, LINE_FIND, &turn);
    if (turn.choice == HCST_CHOSE_SWAP)
        swap_path(solver, &turn.offer);
    else
        keep_path(solver, &turn.old);
    record_add(solver, turn.choice == HCST_CHOSE_SWAP ? LINE_SWAP : LINE_KEEP);
}

static void phase2(hcst_solver *solver)
{
    tree *const forest = &solver->tree;
    solver_reset_tree(solver);
    for (int32_t i = 0; i < solver->terminal_count; i++)
        tree_hang(forest, solver->by_itr[i], HCST_NONE, solver->phase1[solver->by_itr[i]].u);
    record_start(solver, 2, &procedure, (hcst_rule){.budget_is_u = true, .by_turns = true});

    const hcst_vertex *const owners = assign_owners(solver);
    for (int32_t i = solver->terminal_count - 1; i >= 0; i--) {
        const hcst_vertex terminal = solver->by_itr[i];
        if (!tree_is_open(forest, terminal))
            record_skip(solver, LINE_SKIP, terminal);
        for (hcst_vertex s = terminal; owners[s] == terminal; s = solver->phase1[s].parent)
            if (tree_is_open(forest, s))
                take_turn(solver, owners, s);
    }
    tree_prune(&solver->tree);
    record_prune(solver);
}

const hcst_heuristic nrbi_heuristic = {
    .name = "nrbi",
    .title = "NRBI",
    .summary = "rejoin the terminals last first, swapping in cheaper paths",
    .phase2 = phase2,
};
