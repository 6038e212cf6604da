/* Runs the heuristics. Phase 1 runs once for each loaded instance, and each heuristic's answer is
 * kept so that no Phase 2 runs twice. */
#include "heuristics/solver.h"

#include "core/trace.h"
#include "core/validate.h"
#include "heuristics/record.h"

hcst_solver *hcst_solver_new(const hcst_graph *graph)
{
    hcst_solver *const solver = calloc(1, sizeof *solver);
    if (!solver)
        return NULL;
    solver->phase1 = ARRAY_NEW(hcst_mark, graph->vertex_count);
    solver->by_itr = ARRAY_NEW(hcst_vertex, graph->vertex_count);
    solver->scratch[0] = ARRAY_NEW(hcst_vertex, graph->vertex_count + 1);
    solver->scratch[1] = ARRAY_NEW(hcst_vertex, graph->vertex_count + 1);
    if (solver->phase1 && solver->by_itr && solver->scratch[0] && solver->scratch[1] &&
        tree_init(&solver->tree, graph) && offers_init(&solver->offers, graph) &&
        vertex_search_init(&solver->vertex_search, graph))
        return solver;
    hcst_solver_free(solver);
    return NULL;
}

static void forget_runs(hcst_solver *solver)
{
    for (finished_run *run; (run = solver->finished); free(run)) {
        solver->finished = run->next;
        hcst_solution_free(&run->solution);
    }
}

void hcst_solver_free(hcst_solver *solver)
{
    if (!solver)
        return;
    tree_free(&solver->tree);
    offers_free(&solver->offers);
    vertex_search_free(&solver->vertex_search);
    free(solver->phase1);
    free(solver->by_itr);
    free(solver->scratch[0]);
    free(solver->scratch[1]);
    forget_runs(solver);
    free(solver);
}

static bool has_failed(const hcst_solver *solver)
{
    return solver->out_of_memory || offers_failed(&solver->offers) ||
           solver->vertex_search.search.out_of_memory ||
           (solver->trace && trace_failed(solver->trace));
}

/* Stores the answer of the run that has just ended. Returns NULL if memory ran out in it. */
static const hcst_solution *store_result(hcst_solver *solver, void (*phase2)(hcst_solver *))
{
    const hcst_vertex count = solver->instance->graph->vertex_count;
    const hcst_solution *const restored = solver->restored;
    finished_run *const run = malloc(sizeof *run);
    hcst_vertex *const parents = ARRAY_NEW(hcst_vertex, count);
    solver->out_of_memory |= !run || !parents;
    if (!run || !parents || has_failed(solver)) {
        free(run);
        free(parents);
        return NULL;
    }
    for (hcst_vertex v = 0; v < count; v++)
        parents[v] = restored ? restored->parents[v] : solver->tree.nodes[v].parent;
    const hcst_cost cost = restored ? restored->cost : solver->tree.cost;
    *run = (finished_run){phase2, {parents, cost}, solver->finished};
    solver->finished = run;
    /* If another heuristic's Phase 2 asked for this run, the tree becomes that heuristic's answer
     * too. */
    return solver->restored = &run->solution;
}

hcst_status hcst_solver_load(hcst_solver *solver, const hcst_instance *instance,
                             hcst_reading reading, hcst_error *error)
{
    forget_runs(solver);
    if (instance->root == HCST_NONE || instance->hops == HCST_NONE)
        return hcst_fail(error, HCST_BAD_INPUT, "no root or no hop limit; settle the instance");
    if (!vertex_search_set_root(&solver->vertex_search, instance->root))
        return hcst_fail_memory(error);
    const hcst_status status =
        validate_limits(instance, solver->vertex_search.root_distance, error);
    if (status != HCST_OK)
        return status;
    solver->instance = instance;
    solver->reading = reading;
    voss_phase1(solver);
    return store_result(solver, NULL) ? HCST_OK : hcst_fail_memory(error);
}

const hcst_solution *hcst_solver_run(hcst_solver *solver, const hcst_heuristic *heuristic)
{
    /* Find this Phase 2's answer, or else Phase 1's, which is the last in the list. */
    const finished_run *run = solver->finished;
    if (!run)
        return NULL;
    while (run->next && run->phase2 != heuristic->phase2)
        run = run->next;
    solver_restore(solver, &run->solution);
    if (run->phase2 == heuristic->phase2)
        return &run->solution;
    heuristic->phase2(solver);
    return store_result(solver, heuristic->phase2);
}

void solver_reset_tree(hcst_solver *solver)
{
    solver->restored = NULL;
    tree_reset(&solver->tree, solver->instance);
}

void solver_decide(hcst_solver *solver, int line, decision *d)
{
    if (!solver->trace)
        return;
    const decision own = *d;
    if (solver->hook.review)
        solver->hook.review(solver->hook.context, solver, d);
    if (hcst_path_equal(decision_path(d), decision_path(&own))) {
        *d = own;
        record_decision(solver, line, d);
    } else {
        record_taken(solver, line, d, decision_path(&own));
    }
}

void solver_restore(hcst_solver *solver, const hcst_solution *solution)
{
    solver->restored = solution;
    if (!solver->trace) /* only a trace needs the labels */
        return;
    hcst_hops *const depths = solver->scratch[0];
    hcst_solution_depths(solver->instance, solution, depths);
    tree_reset(&solver->tree, solver->instance);
    for (hcst_vertex v = 0; v < solver->instance->graph->vertex_count; v++)
        if (solution->parents[v] != HCST_NONE)
            tree_hang(&solver->tree, v, solution->parents[v], depths[v]);
}

/* Runs one heuristic on a new solver. Either of `trace` and `solution` may be NULL. */
static hcst_status run_once(const hcst_instance *instance, const hcst_heuristic *heuristic,
                            hcst_reading reading, decision_hook hook, hcst_trace *trace,
                            hcst_solution *solution, hcst_error *error)
{
    hcst_solver *const solver = hcst_solver_new(instance->graph);
    if (!solver)
        return hcst_fail_memory(error);
    solver->trace = trace;
    solver->hook = hook;
    hcst_status status = hcst_solver_load(solver, instance, reading, error);
    if (status == HCST_OK) {
        const hcst_solution *const found = hcst_solver_run(solver, heuristic);
        record_result(solver);
        if (found && solution) {
            solution->cost = found->cost;
            solution->parents = array_copy(found->parents, (size_t)instance->graph->vertex_count,
                                           sizeof *found->parents);
        }
        if (has_failed(solver) || (solution && !solution->parents))
            status = hcst_fail_memory(error);
    }
    hcst_solver_free(solver);
    return status;
}

hcst_status hcst_solve(const hcst_instance *instance, const hcst_heuristic *heuristic,
                       hcst_reading reading, hcst_solution *solution, hcst_error *error)
{
    *solution = (hcst_solution){0};
    return run_once(instance, heuristic, reading, (decision_hook){0}, NULL, solution, error);
}

hcst_status hcst_record(const hcst_instance *instance, const hcst_heuristic *heuristic,
                        hcst_reading reading, hcst_trace **trace, hcst_error *error)
{
    return solver_record(instance, heuristic, reading, (decision_hook){0}, trace, error);
}

hcst_status solver_record(const hcst_instance *instance, const hcst_heuristic *heuristic,
                          hcst_reading reading, decision_hook hook, hcst_trace **trace,
                          hcst_error *error)
{
    *trace = trace_new(instance, heuristic->name, heuristic->title);
    if (!*trace)
        return hcst_fail_memory(error);
    const hcst_status status = run_once(instance, heuristic, reading, hook, *trace, NULL, error);
    if (status != HCST_OK) {
        hcst_trace_free(*trace);
        *trace = NULL;
    }
    return status;
}
