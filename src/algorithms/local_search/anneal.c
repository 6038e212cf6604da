#include "algorithms/local_search/anneal.h"

#include "algorithms/local_search/reconnect.h"
#include "util/alloc.h"

#define MOST_CUTS 6
#define HUB_PERCENT 60            /* of the moves */
#define COOLING 0.9               /* the part of its heat that a round loses */
#define WORK_PER_MOVE 10          /* besides what the forest counts */
#define WORK_BETWEEN_LOOKS 500000 /* at the clock */

typedef struct {
    const windows *windows;
    const hcst_graph *graph;
    random_source *random;
    forest forest;
    router router;
    hcst_cost dearest_edge; /* of the first tree */
    hcst_solution *best;
    hcst_vertex *strayed; /* those whose parent may not be the best tree's */
    int32_t strayed_count;
    bool *has_strayed;
} annealer;

static bool one_in(annealer *a, int32_t odds)
{
    return random_below(a->random, odds) == 0;
}

/* A terminal, or a vertex above one, but not the root. */
static hcst_vertex pick_in_tree(annealer *a)
{
    const forest_node *const nodes = a->forest.nodes;
    hcst_vertex v = a->windows->terminals[random_below(a->random, a->windows->terminal_count)];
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

static bool join(annealer *a, hcst_vertex v, hcst_hops deadline, hcst_cost ceiling)
{
    return router_join(
        &a->router, (route_request){v, deadline, ceiling - a->forest.cost, random_next(a->random)});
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
static bool cut_clients(annealer *a, hcst_vertex hub, hcst_hops depth)
{
    forest *const f = &a->forest;
    const hcst_hops present = forest_joins(f, hub) ? f->nodes[hub].depth : HCST_NO_LIMIT;
    bool wanted = false;
    for (int32_t i = a->graph->first_arc[hub]; i < a->graph->first_arc[hub + 1]; i++, f->work++) {
        const hcst_arc arc = a->graph->arcs[i];
        const forest_node node = f->nodes[arc.to];
        if (node.parent == HCST_NONE || node.parent == hub || node.deadline <= depth ||
            arc.cost >= key_path_cost(a, arc.to, hub))
            continue;
        wanted |= node.deadline <= present;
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
    const hcst_hops earliest = a->windows->earliest[hub];
    const hcst_hops latest =
        forest_joins(f, hub) ? f->nodes[hub].depth - 1 : a->windows->latest[hub];
    if (latest < earliest)
        return false;
    const hcst_hops depth = earliest + random_below(a->random, latest - earliest + 1);
    if (!cut_clients(a, hub, depth) || !join(a, hub, depth, ceiling) || !rejoin(a, ceiling))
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
static void attract(annealer *a, hcst_vertex v)
{
    forest *const f = &a->forest;
    for (int32_t i = a->graph->first_arc[v]; i < a->graph->first_arc[v + 1]; i++) {
        const hcst_arc arc = a->graph->arcs[i];
        const forest_node node = f->nodes[arc.to];
        if (arc.cost >= a->dearest_edge)
            break;
        f->work++;
        if (node.parent == HCST_NONE || node.deadline <= f->nodes[v].depth ||
            arc.cost >= key_path_cost(a, arc.to, v) || is_above(a, arc.to, v))
            continue;
        forest_hang(f, arc.to, v, arc.cost);
        forest_prune(f, node.parent);
    }
}

/* A vertex that the move brought in or lifted may be a better parent for others too. */
static void attract_to_risen(annealer *a)
{
    const forest *const f = &a->forest;
    for (int32_t i = 0; i < f->edit_count; i++) {
        const hcst_vertex v = f->edits[i].vertex;
        const hcst_hops before = f->edits[i].before.depth;
        if (forest_joins(f, v) && (before == HCST_NONE || f->nodes[v].depth < before))
            attract(a, v);
    }
}

/* Commits the move. The best tree is brought up to date only where it differs. */
static void accept(annealer *a)
{
    forest *const f = &a->forest;
    for (int32_t i = 0; i < f->edit_count; i++) {
        const hcst_vertex v = f->edits[i].vertex;
        if (!a->has_strayed[v])
            a->strayed[a->strayed_count++] = v;
        a->has_strayed[v] = true;
    }
    forest_commit(f);
    if (f->cost >= a->best->cost)
        return;
    a->best->cost = f->cost;
    while (a->strayed_count > 0) {
        const hcst_vertex v = a->strayed[--a->strayed_count];
        a->best->parents[v] = f->nodes[v].parent;
        a->has_strayed[v] = false;
    }
}

static void try_move(annealer *a, hcst_cost tolerance)
{
    const hcst_cost ceiling = a->forest.cost + tolerance;
    const bool whole = random_below(a->random, 100) < HUB_PERCENT ? open_hub(a, ceiling)
                                                                  : rebuild_region(a, ceiling);
    if (whole)
        attract_to_risen(a);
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

static uint64_t cool(annealer *a, anneal_plan plan, const watch *timer)
{
    const double mean_edge = measure_edges(a);
    const forest *const f = &a->forest;
    uint64_t moves = 0;
    for (uint64_t next_look = 0; moves < plan.moves && f->work < plan.work; moves++) {
        if (a->best->cost <= MAX(plan.lower_bound, 0))
            break;
        if (f->work >= next_look) {
            if (watch_must_stop(timer))
                break;
            watch_report(timer, a->graph, "local search", a->best->cost, plan.lower_bound);
            next_look = f->work + WORK_BETWEEN_LOOKS;
        }
        const double spent =
            MAX((double)moves / (double)plan.moves, (double)f->work / (double)plan.work);
        const double tolerance = plan.heat * mean_edge * (1 - spent * COOLING) * draw_tolerance(a);
        try_move(a, (hcst_cost)MIN(tolerance, (double)a->best->cost));
        a->forest.work += WORK_PER_MOVE;
    }
    return moves;
}

uint64_t anneal(const windows *w, anneal_plan plan, random_source *random, const watch *timer,
                hcst_solution *tree)
{
    const hcst_graph *const graph = w->instance->graph;
    annealer a = {.windows = w,
                  .graph = graph,
                  .random = random,
                  .best = tree,
                  .strayed = NEW(hcst_vertex, graph->vertex_count),
                  .has_strayed = NEW(bool, graph->vertex_count)};
    forest_init(&a.forest, w->instance, tree);
    router_init(&a.router, &a.forest, w);
    const uint64_t moves = cool(&a, plan, timer);
    router_free(&a.router);
    forest_free(&a.forest);
    free(a.strayed);
    free(a.has_strayed);
    return moves;
}
