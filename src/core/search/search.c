#include "core/search/search.h"

/* Passing over a beaten arc is cheaper than queueing it, but a long run of them may never be due.
 */
#define MOST_ARCS_SKIPPED 4

bool search_init(search *s, const hcst_graph *graph)
{
    *s = (search){.graph = graph,
                  .first_way = ARRAY_NEW(int32_t, graph->vertex_count),
                  .free_way = HCST_NONE};
    for (hcst_vertex v = 0; s->first_way && v < graph->vertex_count; v++)
        s->first_way[v] = HCST_NONE;
    return s->first_way != NULL;
}

void search_free(search *s)
{
    free(s->first_way);
    free(s->ways);
    free(s->frontier.entries);
}

void search_reset(search *s, search_bounds bounds)
{
    while (s->way_count > 0)
        s->first_way[s->ways[--s->way_count].vertex] = HCST_NONE;
    s->free_way = HCST_NONE;
    s->frontier.count = 0;
    s->bounds = bounds;
}

const way *search_cheapest(const search *s, hcst_vertex v, hcst_hops hops)
{
    const way *cheapest = NULL;
    for (int32_t w = s->first_way[v]; w != HCST_NONE && s->ways[w].hops <= hops;
         w = s->ways[w].next)
        cheapest = &s->ways[w];
    return cheapest;
}

static inline bool is_worth_keeping(const search *s, hcst_vertex v, hcst_cost cost, hcst_hops hops)
{
    int32_t w = s->first_way[v];
    if (!s->bounds.toll)
        return w == HCST_NONE || cost < s->ways[w].cost ||
               (cost == s->ways[w].cost && hops < s->ways[w].hops);
    if (hops > s->bounds.cap - s->bounds.toll[v])
        return false;
    for (; w != HCST_NONE && s->ways[w].hops <= hops; w = s->ways[w].next)
        if (s->ways[w].cost <= cost)
            return false;
    return true;
}

static void recycle(search *s, int32_t w)
{
    s->ways[w].next = s->free_way;
    s->free_way = w;
}

/* When a way's next arc falls due. */
static inline heap_entry due(const search *s, int32_t w)
{
    const way *const from = &s->ways[w];
    const hcst_cost step = s->graph->arcs[from->arc].cost;
    const hcst_cost ahead = s->bounds.ahead ? s->bounds.ahead[from->vertex] : 0;
    return (heap_entry){from->cost + MAX(step, ahead), from->hops + 1, w};
}

/* Moves a way on to an arc that may lead to something better. False if it has none left. */
static inline bool next_arc(const search *s, way *from)
{
    const int32_t end = s->graph->first_arc[from->vertex + 1];
    for (int skipped = 0; from->arc < end; from->arc++, skipped++) {
        const hcst_arc *const arc = &s->graph->arcs[from->arc];
        if (skipped == MOST_ARCS_SKIPPED ||
            is_worth_keeping(s, arc->to, from->cost + arc->cost, from->hops + 1))
            return true;
    }
    return false;
}

/* Links way `w` into its vertex's list, and takes out those that it beats. */
static void link_way(search *s, int32_t w)
{
    way *const added = &s->ways[w];
    int32_t *link = &s->first_way[added->vertex];
    while (s->bounds.toll && *link != HCST_NONE && s->ways[*link].hops < added->hops)
        link = &s->ways[*link].next;
    while (*link != HCST_NONE && s->ways[*link].cost >= added->cost) {
        const int32_t loser = *link;
        *link = s->ways[loser].next;
        s->ways[loser].beaten = true;
        if (!s->ways[loser].queued)
            recycle(s, loser);
    }
    added->next = *link;
    *link = w;
}

static way *add_way(search *s, hcst_vertex v, hcst_cost cost, hcst_hops hops)
{
    int32_t w = s->free_way;
    if (w != HCST_NONE) {
        s->free_way = s->ways[w].next;
    } else if (s->way_count < INT32_MAX &&
               ARRAY_RESERVE(s->ways, s->way_capacity, s->way_count + 1)) {
        w = s->way_count++;
    } else {
        s->out_of_memory = true;
        return NULL;
    }
    s->ways[w] = (way){.cost = cost, .hops = hops, .vertex = v, .arc = s->graph->first_arc[v]};
    link_way(s, w);
    if ((!s->bounds.toll || hops < s->bounds.cap) && next_arc(s, &s->ways[w])) {
        s->ways[w].queued = true;
        s->out_of_memory |= !heap_push(&s->frontier, due(s, w));
    }
    return &s->ways[w];
}

void search_seed(search *s, hcst_vertex v, hcst_hops hops)
{
    if (is_worth_keeping(s, v, 0, hops))
        add_way(s, v, 0, hops);
    /* A path of zero cost may have made this very way before. */
    const way *const found = search_cheapest(s, v, hops);
    if (found && found->cost == 0 && found->hops == hops)
        s->ways[found - s->ways].seed = true;
}

const way *search_next(search *s, hcst_cost cost, hcst_hops hops)
{
    const heap_entry bound = {cost, hops, INT32_MAX};
    while (s->frontier.count > 0 && heap_before(s->frontier.entries[0], bound)) {
        const heap_entry top = s->frontier.entries[0];
        way *const from = &s->ways[top.item];
        if (from->beaten) {
            heap_pop(&s->frontier);
            recycle(s, top.item);
            continue;
        }
        if (s->bounds.ahead && due(s, top.item).cost > top.cost) { /* the bound has risen */
            heap_replace_top(&s->frontier, due(s, top.item));
            continue;
        }
        const hcst_arc *const arc = &s->graph->arcs[from->arc++];
        from->queued = next_arc(s, from);
        if (from->queued)
            heap_replace_top(&s->frontier, due(s, top.item));
        else
            heap_pop(&s->frontier);
        if (is_worth_keeping(s, arc->to, from->cost + arc->cost, top.hops))
            return add_way(s, arc->to, from->cost + arc->cost, top.hops);
    }
    return NULL;
}

const way *search_way_before(const search *s, const way *at, int32_t *cursor)
{
    const int32_t *const first_arc = &s->graph->first_arc[at->vertex];
    while (first_arc[0] + *cursor < first_arc[1]) {
        const hcst_arc *const arc = &s->graph->arcs[first_arc[0] + (*cursor)++];
        if (arc->cost > at->cost)
            break;
        const way *const before = search_cheapest(s, arc->to, at->hops - 1);
        if (before && before->hops == at->hops - 1 && before->cost + arc->cost == at->cost)
            return before;
    }
    return NULL;
}

static const way *lowest_before(const search *s, const way *at, bool *tied)
{
    const way *lowest = NULL;
    int32_t cursor = 0;
    for (const way *before; (before = search_way_before(s, at, &cursor));) {
        *tied |= lowest != NULL;
        if (!lowest || before->vertex < lowest->vertex)
            lowest = before;
    }
    return lowest;
}

int32_t search_retrace(const search *s, const way *end, hcst_vertex *vertices, bool *tied)
{
    int32_t count = 0;
    for (const way *at = end; at; at = at->seed ? NULL : lowest_before(s, at, tied))
        vertices[count++] = at->vertex;
    return count;
}
