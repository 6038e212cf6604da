/* Simulated annealing on trees, with two kinds of move. One cuts off a few nearby branches and
 * reconnects them, which generalizes key-path exchange. The other picks a "hub" vertex that several
 * branches can share, and inserts it in the tree or lifts it nearer the root. */
#include "algorithms/local_search/anneal.h"

#include "algorithms/local_search/reconnect.h"
#include "util/alloc.h"

#define MOST_CUTS 6
#define HUB_PERCENT 60   /* the share of the moves that try a hub */
#define COOLING 0.9      /* the share of the temperature that is lost in a round */
#define WORK_PER_MOVE 10 /* added to the work that the forest counts */
#define WORK_PER_CLOCK_CHECK 500000

typedef struct {
    const depth_ranges *ranges;
    const hcst_graph *graph;
    random_source *random;
    forest forest;
    reconnect_search search;
    hcst_cost dearest_edge; /* the highest edge cost in the starting tree */
    hcst_solution *best;
    hcst_vertex *dirty; /* the vertices whose parent may differ from that in `best` */
    int32_t dirty_count;
    bool *is_dirty;
} annealer;

static bool one_in(annealer *a, int32_t odds)
{
    return random_below(a->random, odds) == 0;
}

/* Picks a random terminal or one of its ancestors, but never the root. */
static hcst_vertex pick_in_tree(annealer *a)
{
    const forest_node *const nodes = a->forest.nodes;
    hcst_vertex v = a->ranges->terminals[random_below(a->random, a->ranges->terminal_count)];
    for (int32_t up = one_in(a, 2) ? random_below(a->random, nodes[v].depth) : 0; up > 0; up--)
        v = nodes[v].parent;
    return v;
}

/* Picks a random neighbour, and favours those with cheap edges. */
static hcst_vertex pick_neighbour(annealer *a, hcst_vertex v)
{
    const int32_t first = a->graph->first_arc[v];
    const int32_t among = 1 + random_below(a->random, a->graph->first_arc[v + 1] - first);
    return a->graph->arcs[first + random_below(a->random, among)].to;
}

/* Returns what cutting `v` off would save: the cost of its key path, which runs up to the first
 * terminal or branching vertex. The path also ends at `spared`. */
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

/* Connects `v` no deeper than `depth_limit`, unless the tree would then cost over `ceiling`. */
static bool join(annealer *a, hcst_vertex v, hcst_hops depth_limit, hcst_cost ceiling)
{
    return reconnect(&a->search, (reconnect_request){v, depth_limit, ceiling - a->forest.cost,
                                                     random_next(a->random)});
}

/* Reconnects the branches that were cut off, in random order. Returns false once the tree would
 * cost more than `ceiling`. */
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

/* Cuts the tree at the vertices of a short random walk, and reconnects the pieces. With one cut,
 * this is a key-path exchange. */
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

/* Cuts off each neighbour that would be cheaper as a child of `hub` at the given depth. Returns
 * whether any of them can become its child only if the hub is inserted or lifted. */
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

/* Inserts a vertex, or lifts it nearer the root, for several branches to share. This finds savings
 * that no single branch would make by moving alone. */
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

/* Makes each neighbour of `v` a child of `v`, if that is cheaper than its present path. */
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

/* A vertex that the move inserted or lifted may now be a cheaper parent for its other
 * neighbours. */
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

/* Commits the move. If it gives a new best tree, only the vertices listed in `dirty` are copied to
 * `best`. */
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

/* Draws a number that is roughly exponentially distributed. It avoids log(), whose rounding differs
 * between machines. */
static double draw_tolerance(annealer *a)
{
    const uint64_t bits = random_next(a->random);
    int halvings = 0;
    while (halvings < 32 && bits >> halvings & 1)
        halvings++;
    return halvings + (double)(bits >> 32) / 0x1p32;
}

/* Returns the mean cost of the tree's edges, and sets `dearest_edge`. */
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
