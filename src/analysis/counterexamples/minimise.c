/* Reduces an instance greedily. It removes terminals, vertices and edges by Zeller and
 * Hildebrandt's delta debugging, contracts edges, and lowers limits and costs. An edit is kept if
 * the result still has the property. */
#include "analysis/counterexamples/minimise.h"

#include "analysis/counterexamples/instance_edit.h"
#include "core/random.h"
#include "util/alloc.h"

/* If large costs must stay close to each other, each may fall by only 1 in a round, so the number
 * of rounds is limited. */
#define MOST_COST_ROUNDS 12
#define MOST_PAIRED_EDGES 24

typedef struct {
    const minimise_goal *goal;
    hcst_instance *best;
    random_source random;
    int64_t gains; /* the number of edits kept so far */
} reducer;

static bool is_stopped(const reducer *r)
{
    return r->goal->is_stopped(r->goal->context);
}

/* Keeps the edited instance if it still has the property, and returns whether it did. It frees
 * `edit`. */
static bool attempt(reducer *r, instance_edit edit)
{
    hcst_instance *const next = is_stopped(r) ? NULL : instance_edit_build(&edit);
    instance_edit_free(&edit);
    const bool kept = next && r->goal->holds(r->goal->context, next);
    hcst_instance_free(kept ? r->best : next);
    if (!kept)
        return false;
    r->best = next;
    r->gains++;
    hcst_notify(r->goal->progress, "shrinking: %d vertices and %d edges are left",
                next->graph->vertex_count, next->graph->edge_count);
    return true;
}

static const hcst_graph *graph_of(const reducer *r)
{
    return r->best->graph;
}

/* Tries the largest reduction: removing all but the edges that the goal marks as used. */
static void keep_only_used(reducer *r)
{
    const hcst_instance *const instance = r->best;
    const hcst_graph *const graph = instance->graph;
    bool *const used = NEW(bool, graph->edge_count);
    bool smaller = false;
    instance_edit edit = instance_edit_new(instance);
    if (r->goal->mark_used && r->goal->mark_used(r->goal->context, instance, used)) {
        for (hcst_vertex v = 0; v < graph->vertex_count; v++)
            edit.becomes[v] = v == instance->root ? v : HCST_NONE;
        for (hcst_edge_id e = 0; e < graph->edge_count; e++) {
            smaller |= !used[e];
            if (!used[e]) {
                edit.costs[e] = HCST_NONE;
                continue;
            }
            edit.becomes[graph->edges[e].u] = graph->edges[e].u;
            edit.becomes[graph->edges[e].v] = graph->edges[e].v;
        }
    }
    free(used);
    if (smaller)
        attempt(r, edit);
    else
        instance_edit_free(&edit);
}

typedef enum { TERMINALS, VERTICES, EDGES } part_kind;

static int32_t count_parts(const hcst_instance *instance, part_kind kind)
{
    return kind == TERMINALS  ? hcst_terminal_count(instance)
           : kind == VERTICES ? instance->graph->vertex_count - 1
                              : instance->graph->edge_count;
}

/* Returns an edit that removes `size` parts of one kind, starting at index `first` and wrapping
 * round. */
static instance_edit without_parts(const hcst_instance *instance, part_kind kind, int32_t first,
                                   int32_t size)
{
    instance_edit edit = instance_edit_new(instance);
    const int32_t count = count_parts(instance, kind);
    for (int32_t id = 0, place = 0; place < count; id++) {
        if (kind == TERMINALS ? !hcst_is_terminal(instance, id)
                              : kind == VERTICES && id == instance->root)
            continue;
        if ((place++ + count - first % count) % count >= size)
            continue;
        if (kind == TERMINALS)
            edit.limits[id] = HCST_NONE;
        else if (kind == VERTICES)
            edit.becomes[id] = HCST_NONE;
        else
            edit.costs[id] = HCST_NONE;
    }
    return edit;
}

/* Delta debugging: tries removing each half of the parts, then each quarter, and so on down to
 * single parts. */
static void remove_parts(reducer *r, part_kind kind)
{
    int32_t count = count_parts(r->best, kind);
    for (int32_t size = count; size > 1 && !is_stopped(r);) {
        size = (MIN(size, count) + 1) / 2;
        int32_t first = random_below(&r->random, count);
        for (int32_t left = count; left > 0 && !is_stopped(r); left -= size) {
            if (!attempt(r, without_parts(r->best, kind, first, size)))
                first += size;
            else if (size > 1)
                keep_only_used(r);
            count = count_parts(r->best, kind);
        }
    }
}

/* Merges `gone` into the other end of edge `e`. With `carry`, that edge's cost is added to the
 * other edges of `gone`, so that paths through it keep their cost. */
static instance_edit contracted(instance_edit edit, hcst_edge_id e, hcst_vertex gone, bool carry)
{
    const hcst_graph *const graph = edit.base->graph;
    const hcst_edge edge = graph->edges[e];
    edit.becomes[gone] = edge.u == gone ? edge.v : edge.u;
    for (int32_t a = graph->first_arc[gone]; carry && a < graph->first_arc[gone + 1]; a++)
        edit.costs[graph->arcs[a].edge] =
            MIN(edit.costs[graph->arcs[a].edge] + edge.cost, HCST_MAX_COST);
    return edit;
}

/* Lowers H and each terminal's own limit by one hop. */
static instance_edit tightened(instance_edit edit)
{
    edit.hops -= edit.hops != HCST_NO_LIMIT && edit.hops > 1;
    for (hcst_vertex v = 0; v < edit.base->graph->vertex_count; v++)
        edit.limits[v] -= edit.limits[v] != HCST_NO_LIMIT && edit.limits[v] > 1;
    return edit;
}

static bool contract_end(reducer *r, hcst_edge_id e, hcst_vertex gone)
{
    const hcst_instance *const instance = r->best;
    for (int way = 0; way < 4 && gone != instance->root; way++) {
        const instance_edit edit = contracted(instance_edit_new(instance), e, gone, way % 2 == 0);
        if (attempt(r, way < 2 ? edit : tightened(edit)))
            return true;
    }
    return false;
}

static void contract_edges(reducer *r)
{
    for (hcst_edge_id e = 0; e < graph_of(r)->edge_count && !is_stopped(r);) {
        const hcst_edge edge = graph_of(r)->edges[e];
        if (!contract_end(r, e, edge.v) && !contract_end(r, e, edge.u))
            e++;
    }
}

/* Contracts two edges at once and lowers H. If two paths both have exactly H edges, H can fall only
 * when both are shortened. */
static void contract_a_pair(reducer *r)
{
    const hcst_instance *const instance = r->best;
    const hcst_edge *const edges = instance->graph->edges;
    for (hcst_edge_id a = 0; a < instance->graph->edge_count; a++) {
        for (hcst_edge_id b = 0; b < a; b++) {
            const hcst_vertex gone_a = edges[a].v == instance->root ? edges[a].u : edges[a].v;
            const hcst_vertex gone_b = edges[b].v == instance->root ? edges[b].u : edges[b].v;
            if (gone_a == edges[b].u || gone_a == edges[b].v || gone_b == edges[a].u ||
                gone_b == edges[a].v)
                continue;
            const instance_edit first = contracted(instance_edit_new(instance), a, gone_a, true);
            if (attempt(r, tightened(contracted(first, b, gone_b, true))))
                return;
        }
    }
}

/* Tries to lower H, and to remove the terminals' own limits, which make a case harder to
 * understand. */
static void simplify_limits(reducer *r)
{
    for (hcst_hops h = 1; h < MIN(r->best->hops, graph_of(r)->vertex_count); h++) {
        instance_edit edit = instance_edit_new(r->best);
        edit.hops = h;
        attempt(r, edit);
    }
    for (hcst_vertex v = 0; v < graph_of(r)->vertex_count; v++) {
        if (!hcst_is_terminal(r->best, v) || r->best->limits[v] == HCST_NO_LIMIT)
            continue;
        instance_edit edit = instance_edit_new(r->best);
        edit.limits[v] = HCST_NO_LIMIT;
        attempt(r, edit);
    }
}

static void simplify_shape(reducer *r)
{
    for (int64_t before = -1; before < r->gains;) {
        before = r->gains;
        keep_only_used(r);
        remove_parts(r, TERMINALS);
        remove_parts(r, VERTICES);
        remove_parts(r, EDGES);
        contract_edges(r);
        simplify_limits(r);
        if (r->gains == before && graph_of(r)->edge_count <= MOST_PAIRED_EDGES)
            contract_a_pair(r);
    }
}

/* Scales all costs down to whole numbers, trying the smallest scale first. */
static void rescale_costs(reducer *r)
{
    const hcst_graph *const graph = graph_of(r);
    const double dearest = (double)dearest_edge(graph);
    double whole = dearest;
    for (int i = 0; i < graph->decimals; i++)
        whole /= 10;
    for (hcst_cost top = 1; (double)top < whole; top += 1 + top / 4) {
        instance_edit edit = instance_edit_new(r->best);
        edit.decimals = 0;
        for (hcst_edge_id e = 0; e < graph->edge_count; e++)
            if (edit.costs[e] > 0)
                edit.costs[e] =
                    MAX((hcst_cost)((double)edit.costs[e] / dearest * (double)top + 0.5), 1);
        if (attempt(r, edit))
            return;
    }
}

/* Lowers the costs of edges `a` and `b`, which may be the same edge, by equal amounts. No cost
 * falls to 0, since that would create ties. */
static void lower_edges(reducer *r, hcst_edge_id a, hcst_edge_id b)
{
    for (hcst_cost cut = HCST_MAX_COST; cut > 0; cut = cut > 1 ? (cut + 1) / 2 : 0) {
        const hcst_edge *const edges = graph_of(r)->edges;
        const hcst_cost room = MIN(edges[a].cost, edges[b].cost) - 1;
        if (room <= 0)
            return;
        cut = MIN(cut, room);
        instance_edit edit = instance_edit_new(r->best);
        edit.costs[a] = edges[a].cost - cut;
        edit.costs[b] = edges[b].cost - cut;
        attempt(r, edit);
    }
}

static void lower_costs(reducer *r)
{
    if (r->goal->on_lowering)
        r->goal->on_lowering(r->goal->context, r->best, true);
    const hcst_edge_id count = graph_of(r)->edge_count;
    const int64_t before = r->gains;
    rescale_costs(r);
    for (hcst_edge_id e = 0; e < count; e++)
        lower_edges(r, e, e);
    for (hcst_edge_id a = 0; a < count && count <= MOST_PAIRED_EDGES && r->gains == before; a++)
        for (hcst_edge_id b = 0; b < a; b++)
            lower_edges(r, a, b);
    if (r->goal->on_lowering)
        r->goal->on_lowering(r->goal->context, r->best, false);
}

hcst_instance *minimise_instance(const minimise_goal *goal, const hcst_instance *start,
                                 uint64_t seed)
{
    reducer r = {.goal = goal, .best = must(hcst_instance_copy(start)), .random = {seed}};
    simplify_shape(&r);
    for (int64_t round = 0, before = -1; round < MOST_COST_ROUNDS && before < r.gains; round++) {
        before = r.gains;
        lower_costs(&r);
        simplify_shape(&r);
    }
    return r.best;
}
