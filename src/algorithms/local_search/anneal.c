#include "algorithms/local_search/anneal.h"

#include "algorithms/local_search/reconnect.h"
#include "util/alloc.h"

#define MOST_CUTS 6
#define HUB_PERCENT 60              /* of the moves */
#define COOLING 0.9                 /* the part of its heat that a round loses */
#define WORK_PER_MOVE 10            /* besides what the forest counts */
#define WORK_PER_CLOCK_CHECK 500000 /* at the clock */

typedef struct {
    const depth_ranges *ranges;
    const hcst_graph *graph;
    random_source *random;
    forest forest;
    reconnect_search search;
    hcst_cost dearest_edge; /* of the first tree */
    hcst_solution *best;
    hcst_vertex *dirty; /* those whose parent may not be the best tree's */
    int32_t dirty_count;
    bool *is_dirty;
} annealer;

static bool one_in(annealer *a, int32_t odds)
{
    return random_below(a->random, odds) == 0;
}

/* A terminal, or a vertex above one, but not the root. */
static hcst_vertex pick_in_tree(annealer *a)
{
    const forest_node *const nodes = a->forest.nodes;
    hcst_vertex v = a->ranges->terminals[random_below(a->random, a->ranges->terminal_count)];
    for (int32_t up = one_in(a, 2) ? random_below(a->random, nodes[v].depth) : 0; up > 0; up--)
        v = nodes[v].parent;
    return v;
}

/* Cheap edges are likelier. */
static hcst_vertex pick_neighbour(annealer *a, hcst_vertex v)
{
    const int32_t first = a->graph->first_arc[v];
    const int32_t among = 1 + random_below(a->random, a->graph->first_arc[v + 1] - first);
    return a->graph->arcs[first + random_below(a->random, among)].to;
}

/* What cutting `v` off would save: the edges up to the first terminal or fork above it, or
 * up to `spared`. */
static hcst_cost key_path_cost(annealer *a, hcst_vertex v, hcst_vertex spared)
{
    const forest_node *const nodes = a->forest.nodes;
    hcst_cost cost = 0;
    for (;; v = nodes[v].parent, a->forest.work++) {
        cost += nodes[v].edge_cost;
        const hcst_vertex parent = nodes[v].parent;
        if (parent == HCST_NONE || parent == spared ||
            a->forest.instance->limits[parent] != HCST_NONE || nodes[parent].first_child != v ||
            nodes[v].next_sibling != HCST_NONE)
            return cost;
    }
}

static bool join(annealer *a, hcst_vertex v, hcst_hops depth_limit, hcst_cost ceiling)
{
    return reconnect(&a->search, (reconnect_request){v, depth_limit, ceiling - a->forest.cost,
                                                     random_next(a->random)});
}

/* Joins the orphans in random order. False once the tree would cost more than `ceiling`. */
static bool rejoin(annealer *a, hcst_cost ceiling)
{
    forest *const f = &a->forest;
    for (size_t i = 1; i < f->orphan_count; i++) {
        const int32_t other = random_below(a->random, (int32_t)i + 1);
        const hcst_vertex v = f->orphans[i];
        f->orphans[i] = f->orphans[other];
        f->orphans[other] = v;
    }
    for (hcst_vertex v; (v = forest_next_orphan(f)) != HCST_NONE;)
        if (!join(a, v, HCST_NO_LIMIT, ceiling))
            return false;
    return true;
}

/* Cuts the tree where a short random walk meets it. One cut is a key-path exchange. */
static bool rebuild_region(annealer *a, hcst_cost ceiling)
{
    hcst_vertex v = pick_in_tree(a);
    for (int32_t cuts = 1 + random_below(a->random, MOST_CUTS); cuts > 0; cuts--) {
        forest_cut(&a->forest, v);
        if (v != a->forest.instance->root && one_in(a, 3))
            forest_cut_children(&a->forest, v);
        v = pick_neighbour(a, v);
    }
    return rejoin(a, ceiling);
}

/* Cuts off the neighbours that would gain by `hub` at that depth. Returns whether one of them could
 * not have it where it is now. */
static bool cut_neighbours(annealer *a, hcst_vertex hub, hcst_hops depth)
{
    forest *const f = &a->forest;
    const hcst_hops present = forest_joins(f, hub) ? f->nodes[hub].depth : HCST_NO_LIMIT;
    bool wanted = false;
    for (int32_t i = a->graph->first_arc[hub]; i < a->graph->first_arc[hub + 1]; i++, f->work++) {
        const hcst_arc arc = a->graph->arcs[i];
        const forest_node node = f->nodes[arc.to];
        if (node.parent == HCST_NONE || node.parent == hub || node.depth_limit <= depth ||
            arc.cost >= key_path_cost(a, arc.to, hub))
            continue;
        wanted |= node.depth_limit <= present;
        forest_cut(f, arc.to);
    }
    return wanted;
}

/* Brings a vertex in, or lifts it, for several branches to share. No one of them would pay for
 * that alone. */
static bool open_hub(annealer *a, hcst_cost ceiling)
{
    forest *const f = &a->forest;
    const hcst_vertex near = pick_in_tree(a), hub = one_in(a, 3) ? near : pick_neighbour(a, near);
    const hcst_hops min_depth = a->ranges->min_depth[hub];
    const hcst_hops max_depth =
        forest_joins(f, hub) ? f->nodes[hub].depth - 1 : a->ranges->max_depth[hub];
    if (max_depth < min_depth)
        return false;
    const hcst_hops depth = min_depth + random_below(a->random, max_depth - min_depth + 1);
    if (!cut_neighbours(a, hub, depth) || !join(a, hub, depth, ceiling) || !rejoin(a, ceiling))
        return false;
    forest_prune(f, hub);
    return true;
}

static bool is_above(annealer *a, hcst_vertex top, hcst_vertex v)
{
    const forest_node *const nodes = a->forest.nodes;
    for (; nodes[v].depth > nodes[top].depth; a->forest.work++)
        v = nodes[v].parent;
    return v == top;
}

/* Hangs from `v` each neighbour for which that is cheaper. */
static void rehang_neighbours(annealer *a, hcst_vertex v)
{
    forest *const f = &a->forest;
    for (int32_t i = a->graph->first_arc[v]; i < a->graph->first_arc[v + 1]; i++) {
        const hcst_arc arc = a->graph->arcs[i];
        const forest_node node = f->nodes[arc.to];
        if (arc.cost >= a->dearest_edge)
            break;
        f->work++;
        if (node.parent == HCST_NONE || node.depth_limit <= f->nodes[v].depth ||
            arc.cost >= key_path_cost(a, arc.to, v) || is_above(a, arc.to, v))
            continue;
        forest_hang(f, arc.to, v, arc.cost);
        forest_prune(f, node.parent);
    }
}

/* A vertex that the move brought in or lifted may be a better parent for others too. */
static void rehang_under_lifted(annealer *a)
{
    const forest *const f = &a->forest;
    for (int32_t i = 0; i < f->edit_count; i++) {
        const hcst_vertex v = f->edits[i].vertex;
        const hcst_hops before = f->edits[i].before.depth;
        if (forest_joins(f, v) && (before == HCST_NONE || f->nodes[v].depth < before))
            rehang_neighbours(a, v);
    }
}

/* Commits the move. The best tree is brought up to date only where it differs. */
static void accept(annealer *a)
{
    forest *const f = &a->forest;
    for (int32_t i = 0; i < f->edit_count; i++) {
        const hcst_vertex v = f->edits[i].vertex;
        if (!a->is_dirty[v])
            a->dirty[a->dirty_count++] = v;
        a->is_dirty[v] = true;
    }
    forest_commit(f);
    if (f->cost >= a->best->cost)
        return;
    a->best->cost = f->cost;
    while (a->dirty_count > 0) {
        const hcst_vertex v = a->dirty[--a->dirty_count];
        a->best->parents[v] = f->nodes[v].parent;
        a->is_dirty[v] = false;
    }
}

static void try_move(annealer *a, hcst_cost tolerance)
{
    const hcst_cost ceiling = a->forest.cost + tolerance;
    const bool whole = random_below(a->random, 100) < HUB_PERCENT ? open_hub(a, ceiling)
                                                                  : rebuild_region(a, ceiling);
    if (whole)
        rehang_under_lifted(a);
    if (whole && a->forest.cost <= ceiling)
        accept(a);
    else
        forest_undo(&a->forest);
}

/* Close to an exponential variate. It avoids log(), which rounds differently among machines. */
static double draw_tolerance(annealer *a)
{
    const uint64_t bits = random_next(a->random);
    int halvings = 0;
    while (halvings < 32 && bits >> halvings & 1)
        halvings++;
    return halvings + (double)(bits >> 32) / 0x1p32;
}

/* The mean cost of the tree's edges. Sets `dearest_edge` on the way. */
static double measure_edges(annealer *a)
{
    int32_t count = 0;
    for (hcst_vertex v = 0; v < a->graph->vertex_count; v++) {
        count += a->forest.nodes[v].parent != HCST_NONE;
        a->dearest_edge = MAX(a->dearest_edge, a->forest.nodes[v].edge_cost);
    }
    return (double)a->forest.cost / count;
}

static uint64_t cool(annealer *a, anneal_plan plan, const deadline *timer)
{
    const double mean_edge = measure_edges(a);
    const forest *const f = &a->forest;
    uint64_t moves = 0;
    for (uint64_t next_check = 0; moves < plan.moves && f->work < plan.work; moves++) {
        if (a->best->cost <= MAX(plan.lower_bound, 0))
            break;
        if (f->work >= next_check) {
            if (deadline_reached(timer))
                break;
            deadline_report(timer, a->graph, "local search", a->best->cost, plan.lower_bound);
            next_check = f->work + WORK_PER_CLOCK_CHECK;
        }
        const double spent =
            MAX((double)moves / (double)plan.moves, (double)f->work / (double)plan.work);
        const double tolerance =
            plan.temperature * mean_edge * (1 - spent * COOLING) * draw_tolerance(a);
        try_move(a, (hcst_cost)MIN(tolerance, (double)a->best->cost));
        a->forest.work += WORK_PER_MOVE;
    }
    return moves;
}

uint64_t anneal(const depth_ranges *ranges, anneal_plan plan, random_source *random,
                const deadline *timer, hcst_solution *tree)
{
    const hcst_graph *const graph = ranges->instance->graph;
    annealer a = {.ranges = ranges,
                  .graph = graph,
                  .random = random,
                  .best = tree,
                  .dirty = NEW(hcst_vertex, graph->vertex_count),
                  .is_dirty = NEW(bool, graph->vertex_count)};
    forest_init(&a.forest, ranges->instance, tree);
    reconnect_search_init(&a.search, &a.forest, ranges);
    const uint64_t moves = cool(&a, plan, timer);
    reconnect_search_free(&a.search);
    forest_free(&a.forest);
    free(a.dirty);
    free(a.is_dirty);
    return moves;
}
