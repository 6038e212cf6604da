/* Dreyfus and Wagner's dynamic program over sets of terminals, extended with depths.
 *
 * cost[S][v, d] is the least cost of joining the terminals in S, each within its limit, to vertex v
 * at depth d. In that tree, either S splits into two parts at v, or all of S hangs from one
 * neighbour at depth d + 1. When limits are ignored, a vertex has one entry for all depths, and
 * Dijkstra's algorithm handles the second case. */
#include "algorithms/exact/dreyfus_wagner.h"

#include <math.h>

#include "core/heap.h"
#include "util/alloc.h"

#define UNREACHED (HCST_MAX_COST + 1)
#define MOST_TERMINALS 20
#define MOST_BYTES 256e6
#define STEPS_PER_ARC 3.0
#define STEPS_PER_HEAP_ITEM 100.0
#define SLOTS_PER_CLOCK_CHECK 200000

typedef uint32_t terminal_set; /* Bit i stands for terminal i. */

typedef struct {
    hcst_vertex vertex;
    hcst_hops depth;
} dp_state;

typedef struct {
    const depth_ranges *ranges;
    const hcst_graph *graph;
    bool limited;
    size_t width;     /* entries for each set: one for each slot, or else for each vertex */
    hcst_cost *costs; /* a row of `width` entries for each set of terminals */
    dp_state *states; /* with limits: every (vertex, depth) pair, the deepest first */
    hcst_vertex *via; /* without limits: the neighbour that gave each cost, or HCST_NONE */
    heap frontier;
} dp_table;

double dreyfus_wagner_steps(const depth_ranges *ranges, bool limited)
{
    const hcst_graph *const graph = ranges->instance->graph;
    if (ranges->terminal_count > MOST_TERMINALS)
        return INFINITY;
    const double width = limited ? (double)depth_ranges_slot_count(ranges) : graph->vertex_count;
    const double rows = pow(2, ranges->terminal_count), splits = pow(3, ranges->terminal_count) / 2;
    double row_steps = limited ? 0 : STEPS_PER_HEAP_ITEM * width;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        row_steps += STEPS_PER_ARC * (graph->first_arc[v + 1] - graph->first_arc[v]) *
                     (limited ? (double)(ranges->first_slot[v + 1] - ranges->first_slot[v]) : 1);
    const size_t entry_size = sizeof(hcst_cost) + (limited ? 0 : sizeof(hcst_vertex));
    const double bytes = width * (rows * (double)entry_size + (double)sizeof(dp_state));
    return bytes <= MOST_BYTES ? splits * width + rows * row_steps : INFINITY;
}

static hcst_cost *row_of(const dp_table *t, terminal_set s)
{
    return t->costs + s * t->width;
}

static size_t slot_of(const dp_table *t, dp_state p)
{
    return (size_t)(t->limited ? depth_ranges_slot(t->ranges, p.vertex, p.depth) : p.vertex);
}

static terminal_set lowest_of(terminal_set s)
{
    return s & ~(s - 1);
}

/* Steps through the subsets of `s` that lack its lowest terminal, so that each split comes once. */
static terminal_set next_part(terminal_set s, terminal_set part)
{
    return (part - 1) & (s ^ lowest_of(s));
}

static void init_terminal(const dp_table *t, int32_t index)
{
    const depth_ranges *const ranges = t->ranges;
    const hcst_vertex v = ranges->terminals[index];
    hcst_cost *const row = row_of(t, (terminal_set)1 << index);
    for (hcst_hops d = ranges->min_depth[v]; d <= ranges->max_depth[v]; d++)
        row[slot_of(t, (dp_state){v, d})] = 0;
}

static void split(const dp_table *t, terminal_set s)
{
    hcst_cost *restrict const row = row_of(t, s);
    const size_t width = t->width;
    for (terminal_set part = s ^ lowest_of(s); part; part = next_part(s, part)) {
        const hcst_cost *const left = row_of(t, part), *const right = row_of(t, s ^ part);
        for (size_t i = 0; i < width; i++)
            row[i] = MIN(row[i], left[i] + right[i]);
    }
}

static void extend_by_depth(const dp_table *t, terminal_set s)
{
    hcst_cost *const row = row_of(t, s);
    for (size_t i = 0; i < t->width; i++) {
        const dp_state p = t->states[i];
        hcst_cost *const cost = &row[slot_of(t, p)];
        for (int32_t a = t->graph->first_arc[p.vertex];
             a < t->graph->first_arc[p.vertex + 1] && t->graph->arcs[a].cost < *cost; a++) {
            const hcst_arc arc = t->graph->arcs[a];
            if (depth_ranges_allow(t->ranges, arc.to, p.depth + 1))
                *cost = MIN(*cost, arc.cost + row[slot_of(t, (dp_state){arc.to, p.depth + 1})]);
        }
    }
}

static void extend_by_cost(dp_table *t, terminal_set s)
{
    hcst_cost *const row = row_of(t, s);
    hcst_vertex *const via = t->via + s * t->width;
    for (hcst_vertex v = 0; v < t->graph->vertex_count; v++) {
        via[v] = HCST_NONE;
        if (row[v] < UNREACHED)
            check_alloc(heap_push(&t->frontier, (heap_entry){.cost = row[v], .item = v}));
    }
    while (t->frontier.count > 0) {
        const heap_entry next = heap_pop(&t->frontier);
        if (next.cost > row[next.item])
            continue;
        for (int32_t a = t->graph->first_arc[next.item]; a < t->graph->first_arc[next.item + 1];
             a++) {
            const hcst_arc arc = t->graph->arcs[a];
            if (next.cost + arc.cost >= row[arc.to] || !depth_ranges_has(t->ranges, arc.to))
                continue;
            row[arc.to] = next.cost + arc.cost;
            via[arc.to] = next.item;
            check_alloc(heap_push(&t->frontier, (heap_entry){.cost = row[arc.to], .item = arc.to}));
        }
    }
}

static bool fill(dp_table *t, terminal_set all, const deadline *timer)
{
    int32_t seeded = 0;
    size_t since_check = 0;
    for (terminal_set s = 1; s <= all; s++) {
        hcst_cost *const row = row_of(t, s);
        for (size_t i = 0; i < t->width; i++)
            row[i] = UNREACHED;
        if (s == lowest_of(s))
            init_terminal(t, seeded++);
        split(t, s);
        if (t->limited)
            extend_by_depth(t, s);
        else
            extend_by_cost(t, s);
        since_check += t->width * (size_t)seeded;
        if (since_check >= SLOTS_PER_CLOCK_CHECK && deadline_reached(timer))
            return false;
        since_check %= SLOTS_PER_CLOCK_CHECK;
    }
    return true;
}

/* Returns the neighbour of `p` from which all of `s` hangs, or HCST_NONE if `s` ends or splits at
 * `p`. */
static hcst_vertex next_vertex(const dp_table *t, terminal_set s, dp_state p)
{
    if (!t->limited)
        return t->via[s * t->width + (size_t)p.vertex];
    const hcst_cost *const row = row_of(t, s);
    for (int32_t a = t->graph->first_arc[p.vertex]; a < t->graph->first_arc[p.vertex + 1]; a++) {
        const hcst_arc arc = t->graph->arcs[a];
        if (depth_ranges_allow(t->ranges, arc.to, p.depth + 1) &&
            arc.cost + row[slot_of(t, (dp_state){arc.to, p.depth + 1})] == row[slot_of(t, p)])
            return arc.to;
    }
    return HCST_NONE;
}

/* Reads the tree out of the table. With edges of cost 0 it may visit a vertex twice, and the
 * shallower visit then decides the parent. */
static void retrace(const dp_table *t, terminal_set s, dp_state p, hcst_hops *depths,
                    hcst_vertex *parents)
{
    for (hcst_vertex v; (v = next_vertex(t, s, p)) != HCST_NONE; p = (dp_state){v, p.depth + 1}) {
        if (v != t->ranges->instance->root && (parents[v] == HCST_NONE || depths[v] > p.depth)) {
            parents[v] = p.vertex;
            depths[v] = p.depth + 1;
        }
    }
    const size_t slot = slot_of(t, p);
    for (terminal_set part = s ^ lowest_of(s); part; part = next_part(s, part)) {
        if (row_of(t, part)[slot] + row_of(t, s ^ part)[slot] == row_of(t, s)[slot]) {
            retrace(t, part, p, depths, parents);
            retrace(t, s ^ part, p, depths, parents);
            return;
        }
    }
}

static void read_tree(const dp_table *t, terminal_set all, hcst_solution *tree)
{
    hcst_hops *const depths = NEW(hcst_hops, t->graph->vertex_count);
    for (hcst_vertex v = 0; v < t->graph->vertex_count; v++)
        tree->parents[v] = HCST_NONE;
    const dp_state root = {t->ranges->instance->root, 0};
    retrace(t, all, root, depths, tree->parents);
    tree->cost = row_of(t, all)[slot_of(t, root)];
    free(depths);
}

static int deepest_first(const void *left, const void *right)
{
    return COMPARE(((const dp_state *)right)->depth, ((const dp_state *)left)->depth);
}

static dp_state *list_states(const depth_ranges *ranges)
{
    dp_state *const states = NEW(dp_state, depth_ranges_slot_count(ranges));
    for (hcst_vertex v = 0; v < ranges->instance->graph->vertex_count; v++)
        for (hcst_hops d = ranges->min_depth[v]; d <= ranges->max_depth[v]; d++)
            states[depth_ranges_slot(ranges, v, d)] = (dp_state){v, d};
    qsort(states, (size_t)depth_ranges_slot_count(ranges), sizeof *states, deepest_first);
    return states;
}

bool dreyfus_wagner_solve(const depth_ranges *ranges, bool limited, const deadline *timer,
                          hcst_solution *tree)
{
    const hcst_graph *const graph = ranges->instance->graph;
    const terminal_set all = ((terminal_set)1 << ranges->terminal_count) - 1;
    dp_table t = {.ranges = ranges,
                  .graph = graph,
                  .limited = limited,
                  .width =
                      (size_t)(limited ? depth_ranges_slot_count(ranges) : graph->vertex_count)};
    t.costs = NEW(hcst_cost, (all + 1) * t.width);
    if (limited)
        t.states = list_states(ranges);
    else
        t.via = NEW(hcst_vertex, (all + 1) * t.width);
    const bool filled = fill(&t, all, timer);
    if (filled)
        read_tree(&t, all, tree);
    free(t.costs);
    free(t.states);
    free(t.via);
    free(t.frontier.entries);
    return filled;
}
