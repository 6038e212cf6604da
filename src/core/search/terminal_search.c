#include "core/search/terminal_search.h"

#include <string.h>

/* Past these a search from the tree is quicker, since it serves all the competitors at once. */
#define MOST_VERTICES 8192
#define MOST_WAYS_READ (1 << 17)

void near_free(near_offers *n)
{
    vicinities_free(&n->vicinities);
    free(n->readers);
    free(n->first_watch);
    free(n->watches);
}

static bool init(near_offers *n, const hcst_graph *graph)
{
    n->readers = ARRAY_NEW(near_reader, graph->vertex_count);
    n->first_watch = ARRAY_NEW(int32_t, graph->vertex_count);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        n->has_free_edge |= graph->first_arc[v] < graph->first_arc[v + 1] &&
                            graph->arcs[graph->first_arc[v]].cost == 0;
    return vicinities_init(&n->vicinities, graph) && n->readers && n->first_watch;
}

bool near_begin(near_offers *n, contest *c)
{
    const hcst_instance *const instance = c->tree->instance;
    if (c->cap > SEARCH_SMALL_BUDGET || instance->graph->vertex_count > MOST_VERTICES)
        return false;
    c->out_of_memory |= (!n->readers && !init(n, instance->graph)) ||
                        !vicinities_prepare(&n->vicinities, instance->root);
    if (c->out_of_memory || n->has_free_edge)
        return false;
    memset(n->first_watch, HCST_NONE, (size_t)instance->graph->vertex_count * sizeof(int32_t));
    n->watch_count = 0;
    c->bids.count = 0;
    for (int32_t i = 0; i < c->count; i++)
        near_admit(n, c, c->competitors[i]);
    return !c->out_of_memory;
}

void near_admit(near_offers *n, contest *c, hcst_vertex v)
{
    n->readers[v] = (near_reader){.around = vicinities_get(&n->vicinities, v, c->budgets[v]),
                                  .cost = HCST_NO_CEILING};
    c->out_of_memory |= !n->readers[v].around;
    n->horizon = 0;
}

static inline void bid(near_offers *n, contest *c, hcst_vertex v, hcst_cost cost, hcst_hops arrival)
{
    near_reader *const reader = &n->readers[v];
    if (cost < reader->cost || (cost == reader->cost && arrival < reader->arrival)) {
        reader->cost = cost;
        reader->arrival = arrival;
        contest_bid(c, v, cost, arrival);
    }
}

void near_add_start(near_offers *n, contest *c, hcst_vertex v)
{
    const hcst_hops label = c->tree->nodes[v].label;
    for (int32_t w = n->first_watch[v]; w != HCST_NONE; w = n->watches[w].next) {
        const near_watch *const watch = &n->watches[w];
        if ((label <= watch->spare) & contest_has(c, watch->reader) &
            (watch->cost <= n->readers[watch->reader].cost))
            bid(n, c, watch->reader, watch->cost, label + watch->hops);
    }
}

/* Whether a path with this many hops to spare may start at `v`. */
static inline bool lands(const contest *c, hcst_vertex v, hcst_hops spare)
{
    /* As unsigned, the label of a vertex outside the tree is too high. */
    return (uint32_t)c->tree->nodes[v].label <= (uint32_t)spare &&
           tree_may_start(c->tree, c->from_terminals, v);
}

/* Reads the ways that are in a vicinity, as far as `radius` or the reader's own bid. */
static void read_ways(near_offers *n, contest *c, near_reader *reader, hcst_cost radius)
{
    const vicinity around = *reader->around;
    int32_t read = reader->read, watch = n->watch_count;
    radius = MIN(radius, reader->cost);
    for (; read < around.count && around.ways[read].cost <= radius; read++, watch++) {
        const vicinity_way *const at = &around.ways[read];
        const hcst_hops spare = around.budget - at->hops;
        n->watches[watch] = (near_watch){at->cost, around.vertex, (int16_t)at->hops, (int16_t)spare,
                                         n->first_watch[at->vertex]};
        n->first_watch[at->vertex] = watch;
        if (lands(c, at->vertex, spare)) {
            bid(n, c, around.vertex, at->cost, c->tree->nodes[at->vertex].label + at->hops);
            radius = at->cost;
        }
    }
    reader->read = read;
    n->watch_count = watch;
}

static hcst_cost next_cost(const near_reader *reader)
{
    const vicinity *const around = reader->around;
    return reader->read < around->count ? around->ways[reader->read].cost : around->horizon;
}

/* Has one competitor read as far as `radius`. False if that is too much. */
static bool read_on(near_offers *n, contest *c, near_reader *reader, hcst_cost radius)
{
    while (next_cost(reader) <= MIN(radius, reader->cost)) {
        vicinity *const around = reader->around;
        const int64_t left = MOST_WAYS_READ - n->watch_count;
        if (left < 0 || (reader->read == around->count &&
                         !vicinity_widen(&n->vicinities, around, around->horizon, left)))
            return false;
        if (!ARRAY_RESERVE(n->watches, n->watch_capacity, n->watch_count + around->count))
            return false;
        read_ways(n, c, reader, radius);
    }
    return true;
}

bool near_settle(near_offers *n, contest *c)
{
    while (n->horizon != HCST_NO_CEILING && contest_top_bid(c).cost >= n->horizon) {
        /* A little beyond the horizon, so that finely spaced costs do not take a round each. */
        const hcst_cost radius = MIN(contest_top_bid(c).cost, n->horizon + n->horizon / 8);
        n->horizon = HCST_NO_CEILING;
        for (int32_t i = 0; i < c->count; i++) {
            near_reader *const reader = &n->readers[c->competitors[i]];
            if (!read_on(n, c, reader, radius))
                return false;
            if (next_cost(reader) <= reader->cost)
                n->horizon = MIN(n->horizon, next_cost(reader));
        }
    }
    return true;
}

int32_t near_retrace(const near_offers *n, const contest *c, heap_entry top, hcst_vertex *vertices,
                     bool *tied)
{
    const near_reader *const reader = &n->readers[top.item];
    const vicinity_way *const ways = reader->around->ways;
    int32_t first = HCST_NONE;
    for (int32_t w = 0; w < reader->read && ways[w].cost <= top.cost; w++) {
        if (ways[w].hops > top.hops || !lands(c, ways[w].vertex, top.hops - ways[w].hops))
            continue;
        *tied |= first != HCST_NONE || ways[w].tied;
        if (first == HCST_NONE || vicinity_is_first(ways, w, first))
            first = w;
    }
    int32_t count = 0;
    for (int32_t w = first; w != HCST_NONE; w = ways[w].before)
        vertices[count++] = ways[w].vertex;
    return count;
}
