/* The baseline: the paper's method, a Bellman-Ford table of hop-bounded paths from every terminal.
 *
 * This file defines the functions of offers.h and vertex_search.h, so the linker leaves out the
 * library's search and the same heuristics run on the table. A round relaxes only the vertices that
 * the last one improved, the rounds stop when none does, the table's memory serves run after run,
 * and after a graft only the changed vertices are looked up. It records no traces. Of equal paths
 * it may take another than the library does. */
#include <string.h>

#include "core/search/vertex_search.h"
#include "support/stopwatch.h"
#include "util/alloc.h"

#define UNREACHED HCST_MAX_COST

/* What the table knows about one vertex. */
typedef struct {
    hcst_cost *costs; /* [h * n + v]: the cheapest path from here to v of at most h edges */
    hcst_hops rounds; /* the highest h that is filled in, or HCST_NONE */
    heap_entry best;  /* its offer: cost, arrival and start */
} row;

static const heap_entry no_offer = {UNREACHED, 0, HCST_NONE};
static const hcst_graph *graph;
static row *rows;
static hcst_vertex *improved;

static hcst_cost *layer(const row *r, hcst_hops hops)
{
    return r->costs + (size_t)MIN(hops, r->rounds) * (size_t)graph->vertex_count;
}

static void relax(const hcst_cost *before, hcst_cost *after, int32_t count)
{
    for (int32_t i = 0; i < count; i++) {
        const hcst_vertex u = improved[i];
        const hcst_cost so_far = before[u];
        const hcst_arc *const end = &graph->arcs[graph->first_arc[u + 1]];
        for (const hcst_arc *arc = &graph->arcs[graph->first_arc[u]]; arc < end; arc++)
            after[arc->to] = MIN(after[arc->to], so_far + arc->cost);
    }
}

/* A Steiner vertex gets a row too if NRBI gives it a turn. */
static row *row_of(hcst_vertex source, hcst_hops limit)
{
    row *const r = &rows[source];
    const hcst_vertex n = graph->vertex_count;
    if (r->rounds != HCST_NONE)
        return r;
    limit = MIN(limit, n);
    if (!r->costs)
        r->costs = NEW(hcst_cost, (size_t)(limit + 1) * (size_t)n);
    for (hcst_vertex v = 0; v < n; v++)
        r->costs[v] = v == source ? 0 : UNREACHED;
    improved[0] = source;
    r->rounds = 0;
    for (int32_t count = 1; count > 0 && r->rounds < limit; r->rounds++) {
        hcst_cost *const before = layer(r, r->rounds), *const after = before + n;
        memcpy(after, before, (size_t)n * sizeof *after);
        relax(before, after, count);
        count = 0;
        for (hcst_vertex v = 0; v < n; v++) {
            improved[count] = v;
            count += after[v] < before[v];
        }
    }
    return r;
}

/* Looks up the path from tree vertex `u`, and keeps it if it is the row's best. */
static void consider(row *r, const tree *t, hcst_vertex u, hcst_hops budget)
{
    const hcst_hops label = t->nodes[u].label;
    if (label > budget)
        return;
    hcst_hops hops = MIN(budget - label, r->rounds);
    const hcst_cost cost = layer(r, hops)[u];
    if (cost > r->best.cost || cost == UNREACHED)
        return;
    while (hops > 0 && layer(r, hops - 1)[u] == cost)
        hops--;
    const heap_entry found = {cost, label + hops, u};
    if (heap_before(found, r->best))
        r->best = found;
}

static row *look_up(hcst_vertex v, const tree *t, hcst_hops budget, bool from_terminals)
{
    row *const r = row_of(v, t->instance->hops);
    r->best = no_offer;
    for (hcst_vertex u = 0; u < graph->vertex_count; u++)
        if (u != v && tree_may_start(t, from_terminals, u))
            consider(r, t, u, budget);
    return r;
}

static hcst_path read_path(const row *r, const tree *t, hcst_vertex *vertices)
{
    const hcst_hops edges = r->best.hops - t->nodes[r->best.item].label;
    vertices[0] = r->best.item;
    for (hcst_hops i = 0; i < edges; i++) {
        const hcst_cost cost = layer(r, edges - i)[vertices[i]];
        const hcst_arc *arc = &graph->arcs[graph->first_arc[vertices[i]]];
        while (layer(r, edges - i - 1)[arc->to] + arc->cost != cost)
            arc++;
        vertices[i + 1] = arc->to;
    }
    return (hcst_path){vertices, edges + 1, r->best.hops, r->best.cost};
}

bool offers_init(offers *o, const hcst_graph *of)
{
    graph = of;
    if (!rows) {
        rows = NEW(row, graph->vertex_count);
        improved = NEW(hcst_vertex, graph->vertex_count);
    }
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        rows[v].rounds = HCST_NONE;
    *o = (offers){.path = NEW(hcst_vertex, graph->vertex_count)};
    return candidates_init(&o->candidates, graph);
}

void offers_free(offers *o)
{
    candidates_free(&o->candidates);
    free(o->path);
}

void offers_begin(offers *o, const tree *t, bool from_terminals)
{
    candidates_begin(&o->candidates, t, from_terminals);
}

void offers_set_budget(offers *o, hcst_vertex v, hcst_hops budget)
{
    o->candidates.budgets[v] = budget;
}

void offers_admit(offers *o, hcst_vertex v)
{
    candidates_add(&o->candidates, v);
    look_up(v, o->candidates.tree, o->candidates.budgets[v], o->candidates.from_terminals);
}

void offers_withdraw(offers *o, hcst_vertex v)
{
    candidates_remove(&o->candidates, v);
}

void offers_update(offers *o)
{
    const candidates *const c = &o->candidates;
    for (int32_t i = 0; i < c->tree->changed_count; i++) {
        const hcst_vertex u = c->tree->changed[i];
        const int32_t count = tree_may_start(c->tree, c->from_terminals, u) ? c->count : 0;
        for (const hcst_vertex *v = c->vertices; v < c->vertices + count; v++)
            consider(&rows[*v], c->tree, u, c->budgets[*v]);
    }
}

bool offers_best(offers *o, offer *best)
{
    const candidates *const c = &o->candidates;
    heap_entry top = no_offer;
    for (const hcst_vertex *v = c->vertices; v < c->vertices + c->count; v++) {
        const heap_entry tentative = {rows[*v].best.cost, rows[*v].best.hops, *v};
        if (heap_before(tentative, top))
            top = tentative;
    }
    if (top.cost == UNREACHED)
        return false;
    *best = (offer){top.item, c->budgets[top.item], read_path(&rows[top.item], c->tree, o->path),
                    false};
    return true;
}

bool offers_runner_up(offers *o, const offer *best, offer *rival)
{
    (void)o, (void)best, (void)rival;
    abort(); /* only a trace asks */
}

bool vertex_search_init(vertex_search *vs, const hcst_graph *of)
{
    *vs = (vertex_search){.root_distance = NEW(hcst_hops, of->vertex_count),
                          .path = NEW(hcst_vertex, of->vertex_count)};
    return true;
}

void vertex_search_free(vertex_search *vs)
{
    free(vs->root_distance);
    free(vs->path);
}

bool vertex_search_set_root(vertex_search *vs, hcst_vertex root)
{
    return hcst_graph_distances(graph, root, vs->root_distance);
}

bool vertex_search_offer(vertex_search *vs, const tree *t, vertex_query query, offer *found)
{
    const row *const r = look_up(query.vertex, t, query.budget, query.from_terminals);
    *found = (offer){.vertex = query.vertex, .budget = query.budget};
    if (r->best.cost == UNREACHED || r->best.cost > query.max_cost)
        return false;
    found->path = read_path(r, t, vs->path);
    return true;
}

int main(int argc, char **argv)
{
    return stopwatch_main(argc, argv);
}
