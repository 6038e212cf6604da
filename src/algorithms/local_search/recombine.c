/* Copies the cheaper parts of another tree (the donor) into the best tree so far (the incumbent),
 * in the manner of path relinking.
 *
 * A batch is a list of vertices that take their parents from the donor. Each vertex also takes as
 * much of its path to the root in the donor as is needed to keep the tree valid. So any batch can
 * be tried, and it is kept if it lowers the cost. */

#include <string.h>

#include "algorithms/local_search/incumbent.h"
#include "util/alloc.h"

#define LARGEST_BATCH 64 /* The final move may be larger, as it copies all that is left. */
#define MOST_WORK 20000000

typedef struct {
    incumbent *best;
    forest *forest;
    forest donor;
    hcst_vertex *path, *batch;
    int32_t batch_size;
    uint64_t work_limit;
} recombiner;

/* Tests whether `v` is in the donor and has a different parent there. */
static bool differs(const recombiner *r, hcst_vertex v)
{
    return forest_joins(&r->donor, v) && r->donor.nodes[v].parent != r->forest->nodes[v].parent;
}

/* Cuts off the children of `v` that its new depth puts beyond their depth limits. */
static void cut_deep_children(recombiner *r, hcst_vertex v)
{
    const forest_node *const nodes = r->forest->nodes;
    for (hcst_vertex c = nodes[v].first_child, next; c != HCST_NONE; c = next) {
        next = nodes[c].next_sibling;
        if (nodes[c].depth_limit <= nodes[v].depth)
            forest_cut(r->forest, c);
    }
}

/* Connects `v` by its path in the donor, up to the first vertex that is connected and shallow
 * enough. */
static void follow_donor(recombiner *r, hcst_vertex v)
{
    forest *const f = r->forest;
    const forest_node *const theirs = r->donor.nodes;
    hcst_vertex *const end = r->path + f->instance->graph->vertex_count, *top = end - 1;
    *top = v;
    hcst_hops depth_limit = HCST_NO_LIMIT;
    do {
        depth_limit = MIN(depth_limit, f->nodes[*top].depth_limit) - 1;
        top--;
        top[0] = theirs[top[1]].parent;
    } while (!forest_joins(f, *top) || f->nodes[*top].depth > MAX(depth_limit, theirs[*top].depth));

    const hcst_vertex anchor = *top;
    forest_lay(f, top, (int32_t)(end - top));
    for (hcst_vertex u = v; u != anchor; u = theirs[u].parent)
        cut_deep_children(r, u);
}

static void copy_parent(recombiner *r, hcst_vertex v)
{
    forest *const f = r->forest;
    if (!forest_joins(f, v) || (forest_joins(&r->donor, v) && !differs(r, v)))
        return;
    forest_cut(f, v);
    while ((v = forest_next_orphan(f)) != HCST_NONE) {
        if (forest_joins(&r->donor, v))
            follow_donor(r, v);
        else
            forest_cut_children(f, v);
    }
}

static bool is_cheaper(const recombiner *r)
{
    return r->forest->cost < incumbent_cost(r->best);
}

static bool may_continue(const recombiner *r)
{
    return r->forest->work < r->work_limit && !run_is_cancelled(r->best->timer.options);
}

/* Undoes the batch, and copies it again without the vertex at index `omitted`. */
static void copy_batch_without(recombiner *r, int32_t omitted)
{
    forest_undo(r->forest);
    for (int32_t i = 0; i < r->batch_size; i++)
        if (i != omitted)
            copy_parent(r, r->batch[i]);
}

/* Commits a batch that lowers the cost. To keep the recorded step small, it first tries leaving out
 * each vertex, and drops the vertex if the rest still lower the cost. */
static void commit_batch(recombiner *r)
{
    for (int32_t i = r->batch_size - 1; i >= 0 && r->batch_size > 1 && may_continue(r); i--) {
        copy_batch_without(r, i);
        if (is_cheaper(r))
            memmove(&r->batch[i], &r->batch[i + 1],
                    (size_t)(--r->batch_size - i) * sizeof *r->batch);
    }
    copy_batch_without(r, HCST_NONE);
    incumbent_move(r->best);
}

static void extend_batch(recombiner *r, hcst_vertex v, int32_t most)
{
    if (r->batch_size == most || is_cheaper(r) || !forest_joins(r->forest, v) || !differs(r, v))
        return;
    r->batch[r->batch_size++] = v;
    copy_parent(r, v);
}

/* Grows a batch outward from `seed`, through the vertices that it changes, until it lowers the cost
 * or has `most` vertices. Returns whether it was committed. */
static bool try_batch(recombiner *r, hcst_vertex seed, int32_t most)
{
    const forest *const f = r->forest;
    const hcst_graph *const graph = f->instance->graph;
    r->batch_size = 0;
    extend_batch(r, seed, most);
    for (int32_t i = 0; i < f->edit_count && r->batch_size < most && !is_cheaper(r); i++) {
        const hcst_vertex v = f->edits[i].vertex;
        extend_batch(r, v, most);
        for (int32_t a = graph->first_arc[v]; a < graph->first_arc[v + 1]; a++) {
            const hcst_vertex u = graph->arcs[a].to;
            r->forest->work++;
            if (r->donor.nodes[u].parent == v || f->nodes[u].parent == v)
                extend_batch(r, u, most);
        }
    }
    const bool improved = is_cheaper(r);
    if (improved)
        commit_batch(r);
    else
        forest_undo(r->forest);
    return improved;
}

static bool try_each_seed(recombiner *r, int32_t most)
{
    bool improved = false;
    for (hcst_vertex v = 0; v < r->forest->instance->graph->vertex_count && may_continue(r); v++)
        improved |= try_batch(r, v, most);
    r->forest->work += (uint64_t)r->forest->instance->graph->vertex_count;
    return improved;
}

/* Makes the incumbent equal to the donor. Parents move before their children, so that no cycle ever
 * forms. */
static void copy_whole_donor(recombiner *r)
{
    const forest_node *const theirs = r->donor.nodes;
    const hcst_vertex count = r->forest->instance->graph->vertex_count;
    hcst_vertex *const queue = r->path;
    queue[0] = r->forest->instance->root;
    for (int32_t head = 0, tail = 1; head < tail; head++) {
        for (hcst_vertex c = theirs[queue[head]].first_child; c != HCST_NONE;
             c = theirs[c].next_sibling) {
            forest_hang(r->forest, c, queue[head], theirs[c].edge_cost);
            queue[tail++] = c;
        }
    }
    for (hcst_vertex v = 0; v < count; v++)
        forest_prune(r->forest, v);
    incumbent_move(r->best);
}

void incumbent_recombine(incumbent *best, const hcst_solution *donor)
{
    recombiner r = {.best = best,
                    .forest = &best->forest,
                    .path = NEW(hcst_vertex, best->instance->graph->vertex_count),
                    .batch = NEW(hcst_vertex, LARGEST_BATCH),
                    .work_limit = best->forest.work + MOST_WORK};
    forest_init(&r.donor, best->instance, donor);
    for (int32_t most = 1; most <= LARGEST_BATCH;)
        most = try_each_seed(&r, most) ? 1 : 4 * most;
    if (r.donor.cost < incumbent_cost(best))
        copy_whole_donor(&r);
    forest_free(&r.donor);
    free(r.path);
    free(r.batch);
}
