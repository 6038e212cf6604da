/* Tests a move that the user chose (a take) against the rules of its step, and turns it into a
 * decision. A legal move is a simple path from the tree to a vertex that is waiting, and arrives
 * within that vertex's budget. On NRBI's turns the old path is legal too. */
#include "algorithms/take/rules.h"

#include <string.h>

#include "core/bracketed_name.h"
#include "util/alloc.h"

static bool is_waiting(const hcst_solver *solver, hcst_vertex v)
{
    return hcst_is_terminal(solver->instance, v) && !tree_serves(&solver->tree, v);
}

static hcst_hops budget_of(const hcst_solver *solver, hcst_vertex v)
{
    return solver->step_template.rule.budget_is_u ? solver->phase1[v].u
                                                  : hcst_limit(solver->instance, v);
}

void take_search_begin(offers *search, const hcst_solver *solver, hcst_vertex only)
{
    const hcst_graph *const graph = solver->instance->graph;
    check_alloc(offers_init(search, graph));
    search->skip_cache = true;
    offers_begin(search, &solver->tree, solver->step_template.rule.from_terminals);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        if (is_waiting(solver, v) && (only == HCST_NONE || v == only)) {
            offers_set_budget(search, v, budget_of(solver, v));
            offers_admit(search, v);
        }
    }
}

static hcst_status check_end(const hcst_solver *solver, const decision *d, hcst_vertex v,
                             hcst_error *error)
{
    const hcst_instance *const instance = solver->instance;
    if (v == d->offer.vertex)
        return HCST_OK;
    if (take_vertex_is_fixed(solver))
        return hcst_fail(
            error, HCST_BAD_INPUT, "it is the turn of %s, so the path must end there and not at %s",
            bracketed_name(instance, d->offer.vertex).text, bracketed_name(instance, v).text);
    if (is_waiting(solver, v))
        return HCST_OK;
    return hcst_fail(error, HCST_BAD_INPUT, "a path must end at a waiting terminal, and %s is %s",
                     bracketed_name(instance, v).text,
                     v == instance->root             ? "the root"
                     : hcst_is_terminal(instance, v) ? "in the tree already"
                                                     : "not a terminal");
}

/* Tests that the vertices are a simple path of the graph, and adds up its cost. */
static hcst_status check_edges(const hcst_instance *instance, hcst_path *path, hcst_error *error)
{
    const hcst_vertex *const vertices = path->vertices;
    bool *const visited = NEW(bool, instance->graph->vertex_count);
    hcst_status status = HCST_OK;
    for (int32_t i = 1; i < path->count && status == HCST_OK; i++) {
        const hcst_edge_id edge = hcst_graph_edge(instance->graph, vertices[i - 1], vertices[i]);
        visited[vertices[i - 1]] = true;
        if (visited[vertices[i]])
            status = hcst_fail(error, HCST_BAD_INPUT,
                               "a path must not close a cycle, and this one visits %s twice",
                               bracketed_name(instance, vertices[i]).text);
        else if (edge == HCST_NONE)
            status = hcst_fail(error, HCST_BAD_INPUT,
                               "a path must follow the edges, and there is none between %s and %s",
                               bracketed_name(instance, vertices[i - 1]).text,
                               bracketed_name(instance, vertices[i]).text);
        else
            path->cost += instance->graph->edges[edge].cost;
    }
    free(visited);
    return status;
}

static hcst_status check_start(const hcst_solver *solver, hcst_vertex start, hcst_error *error)
{
    const hcst_rule rule = solver->step_template.rule;
    if (!tree_has(&solver->tree, start))
        return hcst_fail(error, HCST_BAD_INPUT, "a path must start in the %s, and %s is outside it",
                         rule.by_turns ? "forest" : "tree",
                         bracketed_name(solver->instance, start).text);
    if (!tree_may_start(&solver->tree, rule.from_terminals, start))
        return hcst_fail(error, HCST_BAD_INPUT,
                         "by the tables' reading a path must start at the root or a terminal, and "
                         "%s is neither",
                         bracketed_name(solver->instance, start).text);
    return HCST_OK;
}

static hcst_status check_arrival(const hcst_solver *solver, const offer *move, hcst_error *error)
{
    const hcst_vertex start = move->path.vertices[0];
    if (move->path.arrival <= move->budget)
        return HCST_OK;
    return hcst_fail(error, HCST_BAD_INPUT,
                     "a path must arrive within %s%d, but %s has label %d, so this one arrives "
                     "at %d",
                     solver->step_template.rule.budget_is_u  ? "U = "
                     : move->budget < solver->instance->hops ? "its terminal's limit of "
                                                             : "H = ",
                     move->budget, bracketed_name(solver->instance, start).text,
                     solver->tree.nodes[start].label, move->path.arrival);
}

/* Makes a legal move the decision, with its path copied to `buffer`. */
static void adopt(decision *d, offer move, hcst_vertex *buffer)
{
    if (d->choice != HCST_CHOSE_OFFER)
        d->choice = hcst_path_equal(&move.path, &d->old) ? HCST_CHOSE_KEEP : HCST_CHOSE_SWAP;
    move.path.vertices =
        memcpy(buffer, move.path.vertices, (size_t)move.path.count * sizeof *buffer);
    d->offer = move;
}

/* A vertex that is waiting always has an offer, since its budget lets a path from the root reach
 * it. */
static void adopt_offer(const hcst_solver *solver, hcst_vertex v, hcst_vertex *buffer, decision *d)
{
    if (v == d->offer.vertex) {
        adopt(d, d->offer, buffer);
        return;
    }
    offers search;
    offer found;
    take_search_begin(&search, solver, v);
    check_alloc(offers_best(&search, &found));
    adopt(d, found, buffer);
    offers_free(&search);
}

static hcst_status check_path(const hcst_solver *solver, const decision *d, offer *move,
                              hcst_error *error)
{
    hcst_path *const path = &move->path;
    hcst_status status = check_edges(solver->instance, path, error);
    if (status != HCST_OK || hcst_path_equal(path, &d->old))
        return status;
    status = check_start(solver, path->vertices[0], error);
    if (status != HCST_OK)
        return status;
    path->arrival = solver->tree.nodes[path->vertices[0]].label + path->count - 1;
    return check_arrival(solver, move, error);
}

hcst_status take_apply(const hcst_solver *solver, const hcst_vertex *vertices, int32_t count,
                       hcst_vertex *buffer, decision *d, hcst_error *error)
{
    const hcst_vertex v = vertices[count - 1];
    hcst_status status = check_end(solver, d, v, error);
    if (status != HCST_OK)
        return status;
    if (count == 1) {
        adopt_offer(solver, v, buffer, d);
        return HCST_OK;
    }
    offer move = {.vertex = v,
                  .budget = v == d->offer.vertex ? d->offer.budget : budget_of(solver, v),
                  .path = {.vertices = vertices, .count = count}};
    status = check_path(solver, d, &move, error);
    if (status == HCST_OK)
        adopt(d, move, buffer);
    return status;
}
