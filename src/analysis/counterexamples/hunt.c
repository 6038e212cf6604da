#include "analysis/counterexamples/hunt.h"

#include <hcst/builder.h>
#include <inttypes.h>
#include <stdio.h>

#include "analysis/counterexamples/instance_edit.h"
#include "analysis/counterexamples/reduce.h"
#include "core/random.h"
#include "util/alloc.h"
#include "util/clock.h"

#define DEFAULT_WORK 6000000
#define CLIMBING_WORK 15000000
#define ENOUGH_WORK 1000000 /* once there is a firm case */
#define ENOUGH_CASES 24
#define MOST_FUTILE_CLIMBS 60 /* in a row */
#define DEAREST_DRAWN 30
#define DEAREST_CLIMBED 100 /* a ratio may near its bound for ever; this keeps costs readable */
#define PATIENCE 1500       /* edits that gain nothing before a climb ends */

typedef struct {
    quarry wanted;
    duel duel;
    double deadline; /* or 0 */
    random_source random;
    hcst_instance *complete; /* every instance is drawn as a draft of this graph */
    int64_t tried, cases, cases_at_best;
    bool unproved; /* in any score so far */
    specimen best;
} hunter;

/* The complete graph on 1, 2, ... and the root r. */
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

static int32_t between(hunter *h, int32_t least, int32_t most)
{
    return least + random_below(&h->random, most - least + 1);
}

/* Size, density and the share of terminals vary too, since pairs differ in what fools them. */
static draft draw(hunter *h)
{
    const hcst_graph *const graph = h->complete->graph;
    /* Small instances are quick to try, and most cases hold a small one. */
    const int32_t least = MIN(4, graph->vertex_count);
    const int32_t count = between(h, least, between(h, least, graph->vertex_count));
    const int32_t degree = between(h, 3, 5), terminals_in_4 = between(h, 2, 4);
    draft d = draft_of(h->complete);
    d.hops = between(h, 2, MAX(count - 2, 2));
    for (hcst_vertex v = 0; v < h->complete->root; v++) {
        d.becomes[v] = v < count - 1 ? v : HCST_NONE;
        d.limits[v] = between(h, 1, 4) <= terminals_in_4 ? HCST_NO_LIMIT : HCST_NONE;
    }
    for (hcst_edge_id e = 0; e < graph->edge_count; e++)
        d.costs[e] = between(h, 1, count) <= degree ? between(h, 1, DEAREST_DRAWN) : HCST_NONE;
    return d;
}

/* Frees nothing; the specimen has an instance only if the draft is a case. */
static specimen examine(hunter *h, const draft *d)
{
    specimen s = {.instance = draft_build(d)};
    h->tried++;
    const bool is_case = duel_is_case(&h->duel, s.instance, &s.score);
    h->unproved |= s.score.unproved;
    if (is_case)
        return s;
    hcst_instance_free(s.instance);
    return (specimen){0};
}

static bool is_over(const hunter *h)
{
    if (duel_cancelled(&h->duel))
        return true;
    if (!h->wanted.worst && h->best.firm &&
        (h->cases >= ENOUGH_CASES || h->duel.work >= ENOUGH_WORK))
        return true;
    if (h->wanted.worst && h->deadline == 0 && h->cases - h->cases_at_best >= MOST_FUTILE_CLIMBS)
        return true;
    return h->deadline > 0 ? clock_seconds() >= h->deadline
                           : h->duel.work >= (h->wanted.worst ? CLIMBING_WORK : DEFAULT_WORK);
}

static hcst_cost mutated_cost(hunter *h, hcst_cost cost)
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

static bool has_edge(const draft *d, hcst_edge_id e)
{
    const hcst_edge edge = d->base->graph->edges[e];
    return d->costs[e] != HCST_NONE && d->becomes[edge.u] != HCST_NONE &&
           d->becomes[edge.v] != HCST_NONE;
}

/* Makes `v` a twin of `model`: what fools a heuristic once may fool it twice. */
static void make_twin(draft *d, hcst_vertex v, hcst_vertex model)
{
    const hcst_graph *const graph = d->base->graph;
    d->becomes[v] = v;
    d->limits[v] = d->limits[model];
    for (hcst_vertex other = 0; other < graph->vertex_count; other++)
        if (other != v)
            d->costs[hcst_graph_edge(graph, v, other)] =
                other == model ? HCST_NONE : d->costs[hcst_graph_edge(graph, model, other)];
}

static void mutate(hunter *h, draft *d)
{
    const hcst_graph *const graph = h->complete->graph;
    const hcst_vertex v = between(h, 0, h->complete->root - 1);
    const int32_t move = between(h, 0, 15);
    hcst_edge_id e = between(h, 0, graph->edge_count - 1);
    for (int32_t tries = graph->edge_count; move > 6 && tries > 0 && !has_edge(d, e); tries--)
        e = between(h, 0, graph->edge_count - 1);
    if (move == 0)
        d->hops = between(h, 2, graph->vertex_count - 1);
    else if (move == 1)
        d->limits[v] = d->limits[v] == HCST_NONE ? HCST_NO_LIMIT : HCST_NONE;
    else if (move <= 3)
        make_twin(d, v, between(h, 0, h->complete->root - 1));
    else
        d->costs[e] = mutated_cost(h, d->costs[e]);
}

/* Edits a case at random, and keeps each edit that neither lowers the ratio nor leans on a tie. */
static void climb(hunter *h, draft *at, specimen *top)
{
    top->firm = duel_is_firm(&h->duel, top->instance, top->score);
    for (int32_t idle = 0; idle < PATIENCE && !is_over(h); idle++) {
        draft next = draft_copy(at);
        for (int32_t edits = between(h, 1, 2); edits > 0; edits--)
            mutate(h, &next);
        specimen s = examine(h, &next);
        const double gain = s.instance ? score_ratio(s.score) - score_ratio(top->score) : -1;
        s.firm = gain > 0 ? duel_is_firm(&h->duel, s.instance, s.score) : top->firm;
        const bool kept = gain >= 0 && s.firm >= top->firm;
        /* A level step only moves the search on, so the top stays one that was tested for ties. */
        specimen_keep(top, s, kept && gain > 0);
        draft_free(kept ? at : &next);
        if (kept)
            *at = next;
        if (kept && gain > 0)
            idle = 0;
    }
}

static bool is_better(const hunter *h, const specimen *s)
{
    if (!h->best.instance || s->firm != h->best.firm)
        return !h->best.instance || s->firm;
    if (h->wanted.worst && score_ratio(s->score) != score_ratio(h->best.score))
        return score_ratio(s->score) > score_ratio(h->best.score);
    return specimen_compare(s, &h->best) < 0;
}

static void try_one(hunter *h)
{
    draft d = draw(h);
    specimen s = examine(h, &d);
    if (s.instance && h->wanted.worst)
        climb(h, &d, &s);
    draft_free(&d);
    if (!s.instance)
        return;
    h->cases++;
    if (!h->wanted.worst || is_better(h, &s)) {
        const double least_ratio = h->wanted.worst ? score_ratio(s.score) : 1;
        const specimen small = reduce_case(&h->duel, &s, least_ratio, random_next(&h->random));
        const bool better = is_better(h, &small);
        specimen_keep(&h->best, small, better);
        if (better)
            h->cases_at_best = h->cases;
    }
    hcst_instance_free(s.instance);
}

/* Closes the gaps in the names. Their order stays, and so do the ties that it breaks. */
static hcst_instance *renumbered(const hunter *h)
{
    draft d = draft_of(h->best.instance);
    for (hcst_vertex v = 0; v < h->best.instance->root; v++)
        d.names[v] = h->complete->graph->names[v];
    hcst_instance *const instance = must(draft_build(&d));
    draft_free(&d);
    return instance;
}

hcst_status hunt_instance(quarry wanted, const run_options *options, hcst_instance **found,
                          hcst_error *error)
{
    *found = NULL;
    const hcst_status status = duel_check_sides(wanted.dearer, wanted.cheaper, error);
    if (status != HCST_OK)
        return status;
    hunter h = {.wanted = wanted,
                .duel = duel_between(wanted.dearer, wanted.cheaper, options),
                .deadline = options->time_limit > 0 ? clock_seconds() + options->time_limit : 0,
                .random = {options->seed},
                .complete = complete_graph(wanted.most_vertices)};
    h.duel.progress = NULL;
    while (!is_over(&h)) {
        try_one(&h);
        hcst_notify(options->progress, "hunting: %" PRId64 " instances tried, %" PRId64 " found",
                    h.tried, h.cases);
    }
    if (h.best.instance) {
        specimen_keep(&h.best, (specimen){renumbered(&h), h.best.score, h.best.firm}, true);
        duel_entitle(&h.duel, &h.best);
        if (!h.best.firm && !duel_cancelled(&h.duel))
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
                     algorithm_title(wanted.dearer), duel_rival(&h.duel, h.unproved), h.tried,
                     wanted.most_vertices);
}
