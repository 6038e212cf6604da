/* Searches for a counterexample by drawing random instances and shrinking each counterexample among
 * them. When asked for the highest ratio of the two costs, it first raises each counterexample's
 * ratio by random hill climbing. */
#include "analysis/counterexamples/hunt.h"

#include <hcst/builder.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "algorithms/deadline.h"
#include "analysis/counterexamples/comparison.h"
#include "analysis/counterexamples/instance_edit.h"
#include "core/random.h"
#include "util/alloc.h"

#define DEFAULT_WORK 6000000
#define CLIMBING_WORK 15000000
#define ENOUGH_WORK 1000000 /* the limit once a case that needs no tie has been found */
#define ENOUGH_CASES 24
#define MOST_FUTILE_CLIMBS 60 /* the most climbs in a row that find nothing better */
#define DEAREST_DRAWN 30
/* The highest edge cost that hill climbing may set. Without a cap, costs could grow for ever as the
 * ratio nears its bound. */
#define DEAREST_CLIMBED 100
#define PATIENCE 1500 /* A climb ends after this many edits in a row gain nothing. */

typedef struct {
    hunt_request wanted;
    comparison pair;
    deadline timer;
    random_source random;
    hcst_instance *complete; /* Every instance is made by editing this graph. */
    int64_t tried, cases, cases_at_best;
    bool unproved; /* Some run so far failed to prove its optimum. */
    counterexample best;
} hunt_state;

/* Builds the complete graph on the vertices 1, 2, ... and the root r. */
static hcst_instance *complete_graph(hcst_vertex count)
{
    hcst_builder *const builder = must(hcst_builder_new());
    for (hcst_vertex v = 0, id; v < count; v++) {
        char name[16] = "r";
        if (v > 0)
            snprintf(name, sizeof name, "%d", v);
        check_alloc(hcst_builder_vertex(builder, name, &id, NULL) == HCST_OK);
        for (hcst_vertex u = 0; u < v; u++)
            check_alloc(hcst_builder_edge(builder, u, v, (hcst_decimal){0}, NULL) == HCST_OK);
    }
    hcst_builder_root(builder, 0);
    hcst_builder_name(builder, "hunt");
    hcst_instance *instance;
    check_alloc(hcst_builder_finish(builder, &instance, NULL, NULL) == HCST_OK);
    return instance;
}

static int32_t between(hunt_state *h, int32_t least, int32_t most)
{
    return random_between(&h->random, least, most);
}

/* Draws a random instance. Its size, density and share of terminals are random too, because
 * different algorithms fail on different kinds of graph. */
static instance_edit draw(hunt_state *h)
{
    const hcst_graph *const graph = h->complete->graph;
    /* Small sizes are favoured. They are quick to try, and most large counterexamples contain a
     * small counterexample. */
    const int32_t least = MIN(4, graph->vertex_count);
    const int32_t count = between(h, least, between(h, least, graph->vertex_count));
    const int32_t degree = between(h, 3, 5), terminals_in_4 = between(h, 2, 4);
    instance_edit edit = instance_edit_new(h->complete);
    edit.hops = between(h, 2, MAX(count - 2, 2));
    for (hcst_vertex v = 0; v < h->complete->root; v++) {
        edit.becomes[v] = v < count - 1 ? v : HCST_NONE;
        edit.limits[v] = between(h, 1, 4) <= terminals_in_4 ? HCST_NO_LIMIT : HCST_NONE;
    }
    for (hcst_edge_id e = 0; e < graph->edge_count; e++)
        edit.costs[e] = between(h, 1, count) <= degree ? between(h, 1, DEAREST_DRAWN) : HCST_NONE;
    return edit;
}

/* Builds the edited instance and compares the algorithms on it. The result has no instance unless
 * it is a counterexample. */
static counterexample examine(hunt_state *h, const instance_edit *edit)
{
    counterexample found = {.instance = instance_edit_build(edit)};
    h->tried++;
    const bool is_case = comparison_is_case(&h->pair, found.instance, &found.costs);
    h->unproved |= found.costs.unproved;
    if (is_case)
        return found;
    hcst_instance_free(found.instance);
    return (counterexample){0};
}

static bool is_over(const hunt_state *h)
{
    if (deadline_reached(&h->timer) || h->pair.failed_on)
        return true;
    if (!h->wanted.worst && h->best.tie_independent &&
        (h->cases >= ENOUGH_CASES || h->pair.work >= ENOUGH_WORK))
        return true;
    if (h->timer.options->time_limit > 0)
        return false;
    if (!h->wanted.worst)
        return h->pair.work >= DEFAULT_WORK;
    return h->pair.work >= CLIMBING_WORK || h->cases - h->cases_at_best >= MOST_FUTILE_CLIMBS;
}

static hcst_cost mutated_cost(hunt_state *h, hcst_cost cost)
{
    const int32_t move = between(h, 0, 7);
    if (cost == HCST_NONE || move == 0)
        return between(h, 1, DEAREST_CLIMBED);
    if (move == 1)
        return HCST_NONE;
    const int32_t stride = move < 5 ? 2 : 20;
    const hcst_cost moved = cost + between(h, -stride, stride);
    return CLAMP(moved, 1, DEAREST_CLIMBED);
}

static bool has_edge(const instance_edit *edit, hcst_edge_id e)
{
    const hcst_edge edge = edit->base->graph->edges[e];
    return edit->costs[e] != HCST_NONE && edit->becomes[edge.u] != HCST_NONE &&
           edit->becomes[edge.v] != HCST_NONE;
}

/* Gives `v` the same edges and limit as `original`. A structure that misleads a heuristic once may
 * mislead it twice. */
static void make_twin(instance_edit *edit, hcst_vertex v, hcst_vertex original)
{
    const hcst_graph *const graph = edit->base->graph;
    edit->becomes[v] = v;
    edit->limits[v] = edit->limits[original];
    for (hcst_vertex other = 0; other < graph->vertex_count; other++)
        if (other != v)
            edit->costs[hcst_graph_edge(graph, v, other)] =
                other == original ? HCST_NONE
                                  : edit->costs[hcst_graph_edge(graph, original, other)];
}

static void mutate(hunt_state *h, instance_edit *edit)
{
    const hcst_graph *const graph = h->complete->graph;
    const hcst_vertex v = between(h, 0, h->complete->root - 1);
    const int32_t move = between(h, 0, 15);
    hcst_edge_id e = between(h, 0, graph->edge_count - 1);
    for (int32_t tries = graph->edge_count; move > 6 && tries > 0 && !has_edge(edit, e); tries--)
        e = between(h, 0, graph->edge_count - 1);
    if (move == 0)
        edit->hops = between(h, 2, graph->vertex_count - 1);
    else if (move == 1)
        edit->limits[v] = edit->limits[v] == HCST_NONE ? HCST_NO_LIMIT : HCST_NONE;
    else if (move <= 3)
        make_twin(edit, v, between(h, 0, h->complete->root - 1));
    else
        edit->costs[e] = mutated_cost(h, edit->costs[e]);
}

/* Hill climbing: edits a counterexample at random, and keeps each edit that neither lowers the
 * ratio nor makes the costs depend on how a tie is broken. */
static void climb(hunt_state *h, instance_edit *at, counterexample *top)
{
    top->tie_independent = comparison_is_tie_independent(&h->pair, top->instance, top->costs);
    for (int32_t idle = 0; idle < PATIENCE && !is_over(h); idle++) {
        instance_edit next = instance_edit_copy(at);
        for (int32_t edits = between(h, 1, 2); edits > 0; edits--)
            mutate(h, &next);
        counterexample found = examine(h, &next);
        const double gain =
            found.instance ? cost_pair_ratio(found.costs) - cost_pair_ratio(top->costs) : -1;
        found.tie_independent =
            gain > 0 ? comparison_is_tie_independent(&h->pair, found.instance, found.costs)
                     : top->tie_independent;
        const bool kept = gain >= 0 && found.tie_independent >= top->tie_independent;
        /* An edit that leaves the ratio unchanged is not tested for ties, so it moves `at` but not
         * `top`. */
        counterexample_keep(top, found, kept && gain > 0);
        instance_edit_free(kept ? at : &next);
        if (kept)
            *at = next;
        if (kept && gain > 0)
            idle = 0;
    }
}

static bool is_better(const hunt_state *h, const counterexample *found)
{
    if (!h->best.instance || found->tie_independent != h->best.tie_independent)
        return !h->best.instance || found->tie_independent;
    if (h->wanted.worst && cost_pair_ratio(found->costs) != cost_pair_ratio(h->best.costs))
        return cost_pair_ratio(found->costs) > cost_pair_ratio(h->best.costs);
    return counterexample_compare(found, &h->best) < 0;
}

static void try_one(hunt_state *h)
{
    instance_edit edit = draw(h);
    counterexample found = examine(h, &edit);
    if (found.instance && h->wanted.worst)
        climb(h, &edit, &found);
    instance_edit_free(&edit);
    if (!found.instance)
        return;
    h->cases++;
    if (!h->wanted.worst || is_better(h, &found)) {
        const double least_ratio = h->wanted.worst ? cost_pair_ratio(found.costs) : 1;
        const counterexample small = comparison_reduce(&h->pair, found.instance, found.costs,
                                                       least_ratio, random_next(&h->random));
        const bool better = is_better(h, &small);
        counterexample_keep(&h->best, small, better);
        if (better)
            h->cases_at_best = h->cases;
    }
    hcst_instance_free(found.instance);
}

/* Renames the vertices 1, 2, ... with no gaps. They keep their order, so ties are broken as
 * before. */
static void renumber_best(hunt_state *h)
{
    instance_edit edit = instance_edit_new(h->best.instance);
    for (hcst_vertex v = 0; v < h->best.instance->root; v++)
        edit.names[v] = h->complete->graph->names[v];
    hcst_instance *const instance = must(instance_edit_build(&edit));
    instance_edit_free(&edit);
    hcst_instance_free(h->best.instance);
    h->best.instance = instance;
}

hcst_status hunt_instance(hunt_request wanted, const run_options *options, hcst_instance **found,
                          hcst_error *error)
{
    *found = NULL;
    hunt_state h = {.wanted = wanted, .timer = deadline_start(options), .random = {options->seed}};
    const hcst_status status =
        comparison_init(&h.pair, wanted.dearer, wanted.cheaper, options, error);
    if (status != HCST_OK)
        return status;
    h.complete = complete_graph(wanted.most_vertices);
    h.pair.progress = NULL;
    while (!is_over(&h)) {
        try_one(&h);
        hcst_notify(options->progress, "hunting: %" PRId64 " instances tried, %" PRId64 " found",
                    h.tried, h.cases);
    }
    if (h.pair.failed_on) {
        hcst_instance_free(h.best.instance);
        hcst_instance_free(h.complete);
        *found = h.pair.failed_on;
        free((*found)->title);
        (*found)->title = must(strdup("A program fails on this graph, so the hunt stopped."));
        *error = h.pair.failure;
        return error->status;
    }
    if (h.best.instance) {
        renumber_best(&h);
        comparison_set_title(&h.pair, &h.best);
        if (!h.best.tie_independent && !run_is_cancelled(&h.pair.options))
            hcst_notify(options->notices,
                        "this case hinges on a tie; none was found that does not");
    }
    hcst_instance_free(h.complete);
    *found = h.best.instance;
    if (*found)
        return HCST_OK;
    return hcst_fail(error, HCST_INFEASIBLE,
                     "%s cost no more than %s on any of %" PRId64
                     " instances of up to %d vertices; a longer or larger search may find one",
                     algorithm_title(wanted.dearer), comparison_cheaper_name(&h.pair, h.unproved),
                     h.tried, wanted.most_vertices);
}
