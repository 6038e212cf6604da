/* The label-setting search over Pareto labels.
 *
 * The queue holds each Pareto label once, keyed by the next arc that it will try. Arcs are sorted
 * by cost and tried one at a time, as in Spira's method, so most expensive arcs are never read. */
#include "core/search/pareto_search.h"

/* Skipping an arc that leads to a dominated Pareto label is cheaper than queueing it. But the
 * search may stop before it needs the later arcs at all, so it skips only this many in a row. */
#define MAX_ARCS_SKIPPED 4

bool pareto_search_init(pareto_search *s, const hcst_graph *graph)
{
    *s = (pareto_search){.graph = graph,
                         .first_pareto = ARRAY_NEW(int32_t, graph->vertex_count),
                         .free_list = HCST_NONE};
    for (hcst_vertex v = 0; s->first_pareto && v < graph->vertex_count; v++)
        s->first_pareto[v] = HCST_NONE;
    return s->first_pareto != NULL;
}

void pareto_search_free(pareto_search *s)
{
    free(s->first_pareto);
    free(s->pool);
    free(s->queue.entries);
}

void pareto_search_reset(pareto_search *s, search_bounds bounds)
{
    while (s->pool_size > 0)
        s->first_pareto[s->pool[--s->pool_size].vertex] = HCST_NONE;
    s->free_list = HCST_NONE;
    s->queue.count = 0;
    s->bounds = bounds;
}

const pareto_label *pareto_search_cheapest(const pareto_search *s, hcst_vertex v, hcst_hops hops)
{
    const pareto_label *cheapest = NULL;
    for (int32_t p = s->first_pareto[v]; p != HCST_NONE && s->pool[p].hops <= hops;
         p = s->pool[p].next)
        cheapest = &s->pool[p];
    return cheapest;
}

/* Tells whether (cost, hops) at `v` is within the hop limit and is not dominated. */
static inline bool is_undominated(const pareto_search *s, hcst_vertex v, hcst_cost cost,
                                  hcst_hops hops)
{
    int32_t p = s->first_pareto[v];
    if (!s->bounds.hop_bound)
        return p == HCST_NONE || cost < s->pool[p].cost ||
               (cost == s->pool[p].cost && hops < s->pool[p].hops);
    if (hops > s->bounds.max_hops - s->bounds.hop_bound[v])
        return false;
    for (; p != HCST_NONE && s->pool[p].hops <= hops; p = s->pool[p].next)
        if (s->pool[p].cost <= cost)
            return false;
    return true;
}

static void recycle(pareto_search *s, int32_t p)
{
    s->pool[p].next = s->free_list;
    s->free_list = p;
}

/* Returns the queue entry for extending Pareto label `p` along its next arc. The rest of the path
 * costs at least that arc and at least the A* bound, so the key adds the larger of the two. */
static inline heap_entry queue_key(const pareto_search *s, int32_t p)
{
    const pareto_label *const from = &s->pool[p];
    const hcst_cost arc_cost = s->graph->arcs[from->arc].cost;
    const hcst_cost cost_bound = s->bounds.cost_bound ? s->bounds.cost_bound[from->vertex] : 0;
    return (heap_entry){from->cost + MAX(arc_cost, cost_bound), from->hops + 1, p};
}

/* Advances `from` to the next arc that may give a new Pareto label. Returns false if it has no arcs
 * left. */
static inline bool next_arc(const pareto_search *s, pareto_label *from)
{
    const int32_t end = s->graph->first_arc[from->vertex + 1];
    for (int skipped = 0; from->arc < end; from->arc++, skipped++) {
        const hcst_arc *const arc = &s->graph->arcs[from->arc];
        if (skipped == MAX_ARCS_SKIPPED ||
            is_undominated(s, arc->to, from->cost + arc->cost, from->hops + 1))
            return true;
    }
    return false;
}

/* Inserts Pareto label `p` in its vertex's list, which is sorted by hops, and removes the labels
 * that it dominates. A removed label that is still in the queue is recycled only when it reaches
 * the top of the queue. */
static void link_pareto_label(pareto_search *s, int32_t p)
{
    pareto_label *const added = &s->pool[p];
    int32_t *link = &s->first_pareto[added->vertex];
    while (s->bounds.hop_bound && *link != HCST_NONE && s->pool[*link].hops < added->hops)
        link = &s->pool[*link].next;
    while (*link != HCST_NONE && s->pool[*link].cost >= added->cost) {
        const int32_t old = *link;
        *link = s->pool[old].next;
        s->pool[old].dominated = true;
        if (!s->pool[old].queued)
            recycle(s, old);
    }
    added->next = *link;
    *link = p;
}

static pareto_label *add_pareto_label(pareto_search *s, hcst_vertex v, hcst_cost cost,
                                      hcst_hops hops)
{
    int32_t p = s->free_list;
    if (p != HCST_NONE) {
        s->free_list = s->pool[p].next;
    } else if (s->pool_size < INT32_MAX &&
               ARRAY_RESERVE(s->pool, s->pool_capacity, s->pool_size + 1)) {
        p = s->pool_size++;
    } else {
        s->out_of_memory = true;
        return NULL;
    }
    s->pool[p] =
        (pareto_label){.cost = cost, .hops = hops, .vertex = v, .arc = s->graph->first_arc[v]};
    link_pareto_label(s, p);
    if ((!s->bounds.hop_bound || hops < s->bounds.max_hops) && next_arc(s, &s->pool[p])) {
        s->pool[p].queued = true;
        s->out_of_memory |= !heap_push(&s->queue, queue_key(s, p));
    }
    return &s->pool[p];
}

void pareto_search_add_source(pareto_search *s, hcst_vertex v, hcst_hops hops)
{
    if (is_undominated(s, v, 0, hops))
        add_pareto_label(s, v, 0, hops);
    /* A path of cost 0 may have made this Pareto label already, so look it up to mark it. */
    const pareto_label *const found = pareto_search_cheapest(s, v, hops);
    if (found && found->cost == 0 && found->hops == hops)
        s->pool[found - s->pool].is_source = true;
}

const pareto_label *pareto_search_next(pareto_search *s, hcst_cost cost, hcst_hops hops)
{
    const heap_entry bound = {cost, hops, INT32_MAX};
    while (s->queue.count > 0 && heap_before(s->queue.entries[0], bound)) {
        const heap_entry top = s->queue.entries[0];
        pareto_label *const from = &s->pool[top.item];
        if (from->dominated || from->closed) {
            heap_pop(&s->queue);
            from->queued = false;
            if (from->dominated)
                recycle(s, top.item);
            continue;
        }
        /* If the A* bound has risen since this entry was queued, it goes back with a later key. */
        if (s->bounds.cost_bound && queue_key(s, top.item).cost > top.cost) {
            heap_replace_top(&s->queue, queue_key(s, top.item));
            continue;
        }
        const hcst_arc *const arc = &s->graph->arcs[from->arc++];
        from->queued = next_arc(s, from);
        if (from->queued)
            heap_replace_top(&s->queue, queue_key(s, top.item));
        else
            heap_pop(&s->queue);
        if (is_undominated(s, arc->to, from->cost + arc->cost, top.hops))
            return add_pareto_label(s, arc->to, from->cost + arc->cost, top.hops);
    }
    return NULL;
}

const pareto_label *pareto_search_predecessor(const pareto_search *s, const pareto_label *at,
                                              int32_t *cursor)
{
    const int32_t *const first_arc = &s->graph->first_arc[at->vertex];
    while (first_arc[0] + *cursor < first_arc[1]) {
        const hcst_arc *const arc = &s->graph->arcs[first_arc[0] + (*cursor)++];
        if (arc->cost > at->cost)
            break;
        const pareto_label *const before = pareto_search_cheapest(s, arc->to, at->hops - 1);
        if (before && !before->closed && before->hops == at->hops - 1 &&
            before->cost + arc->cost == at->cost)
            return before;
    }
    return NULL;
}

int32_t pareto_search_retrace(const pareto_search *s, const pareto_label *at, hcst_vertex *vertices,
                              bool *tied)
{
    int32_t count = 0;
    while (at) {
        vertices[count++] = at->vertex;
        const pareto_label *lowest = NULL, *before;
        for (int32_t cursor = 0;
             !at->is_source && (before = pareto_search_predecessor(s, at, &cursor));) {
            *tied |= lowest != NULL;
            if (!lowest || before->vertex < lowest->vertex)
                lowest = before;
        }
        at = lowest;
    }
    return count;
}
