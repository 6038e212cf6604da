/* A "loan" is a list of vertices that take the donor's parents. Each drags along whatever else the
 * tree needs to stay valid, so any loan can be tried, and kept if it pays. */
#include "algorithms/local_search/recombine.h"

#include <string.h>

#include "util/alloc.h"

#define LARGEST_LOAN 64 /* but for the last, which takes all that is left */
#define MOST_WORK 20000000

typedef struct {
    incumbent *best;
    forest *forest;
    forest donor;
    hcst_vertex *path, *loan;
    int32_t loan_size;
    uint64_t work_limit;
} borrower;

/* Whether the donor has `v`, under another parent. */
static bool differs(const borrower *b, hcst_vertex v)
{
    return forest_joins(&b->donor, v) && b->donor.nodes[v].parent != b->forest->nodes[v].parent;
}

/* Cuts off the children of `v` that it would take past their deadlines. */
static void cut_late_children(borrower *b, hcst_vertex v)
{
    const forest_node *const nodes = b->forest->nodes;
    for (hcst_vertex c = nodes[v].first_child, next; c != HCST_NONE; c = next) {
        next = nodes[c].next_sibling;
        if (nodes[c].deadline <= nodes[v].depth)
            forest_cut(b->forest, c);
    }
}

/* Joins `v` by the donor's path, from the first vertex above it that is shallow enough. */
static void follow_donor(borrower *b, hcst_vertex v)
{
    forest *const f = b->forest;
    const forest_node *const theirs = b->donor.nodes;
    hcst_vertex *const end = b->path + f->instance->graph->vertex_count, *top = end - 1;
    *top = v;
    hcst_hops deadline = HCST_NO_LIMIT;
    do {
        deadline = MIN(deadline, f->nodes[*top].deadline) - 1;
        top--;
        top[0] = theirs[top[1]].parent;
    } while (!forest_joins(f, *top) || f->nodes[*top].depth > MAX(deadline, theirs[*top].depth));

    const hcst_vertex anchor = *top;
    forest_lay(f, top, (int32_t)(end - top));
    for (hcst_vertex u = v; u != anchor; u = theirs[u].parent)
        cut_late_children(b, u);
}

static void take(borrower *b, hcst_vertex v)
{
    forest *const f = b->forest;
    if (!forest_joins(f, v) || (forest_joins(&b->donor, v) && !differs(b, v)))
        return;
    forest_cut(f, v);
    while ((v = forest_next_orphan(f)) != HCST_NONE) {
        if (forest_joins(&b->donor, v))
            follow_donor(b, v);
        else
            forest_cut_children(f, v);
    }
}

static bool pays(const borrower *b)
{
    return b->forest->cost < incumbent_cost(b->best);
}

static bool can_go_on(const borrower *b)
{
    return b->forest->work < b->work_limit && !watch_cancelled(&b->best->timer);
}

/* Starts again, and takes all of the loan but one place in it. */
static void retake_without(borrower *b, int32_t omitted)
{
    forest_undo(b->forest);
    for (int32_t i = 0; i < b->loan_size; i++)
        if (i != omitted)
            take(b, b->loan[i]);
}

/* Makes a move of a loan that pays, less the vertices that it pays without. */
static void settle_loan(borrower *b)
{
    for (int32_t i = b->loan_size - 1; i >= 0 && b->loan_size > 1 && can_go_on(b); i--) {
        retake_without(b, i);
        if (pays(b))
            memmove(&b->loan[i], &b->loan[i + 1], (size_t)(--b->loan_size - i) * sizeof *b->loan);
    }
    retake_without(b, HCST_NONE);
    incumbent_move(b->best);
}

static void extend_loan(borrower *b, hcst_vertex v, int32_t most)
{
    if (b->loan_size == most || pays(b) || !forest_joins(b->forest, v) || !differs(b, v))
        return;
    b->loan[b->loan_size++] = v;
    take(b, v);
}

/* Grows a loan outward from `seed`, through the vertices that it touches, until it pays. */
static bool try_loan(borrower *b, hcst_vertex seed, int32_t most)
{
    const forest *const f = b->forest;
    const hcst_graph *const graph = f->instance->graph;
    b->loan_size = 0;
    extend_loan(b, seed, most);
    for (int32_t i = 0; i < f->edit_count && b->loan_size < most && !pays(b); i++) {
        const hcst_vertex v = f->edits[i].vertex;
        extend_loan(b, v, most);
        for (int32_t a = graph->first_arc[v]; a < graph->first_arc[v + 1]; a++) {
            const hcst_vertex u = graph->arcs[a].to;
            b->forest->work++;
            if (b->donor.nodes[u].parent == v || f->nodes[u].parent == v)
                extend_loan(b, u, most);
        }
    }
    const bool paid = pays(b);
    if (paid)
        settle_loan(b);
    else
        forest_undo(b->forest);
    return paid;
}

static bool try_each_seed(borrower *b, int32_t most)
{
    bool paid = false;
    for (hcst_vertex v = 0; v < b->forest->instance->graph->vertex_count && can_go_on(b); v++)
        paid |= try_loan(b, v, most);
    b->forest->work += (uint64_t)b->forest->instance->graph->vertex_count;
    return paid;
}

/* Becomes the donor. Parents go first, so that no vertex is ever hung below itself. */
static void take_the_rest(borrower *b)
{
    const forest_node *const theirs = b->donor.nodes;
    const hcst_vertex count = b->forest->instance->graph->vertex_count;
    hcst_vertex *const queue = b->path;
    queue[0] = b->forest->instance->root;
    for (int32_t head = 0, tail = 1; head < tail; head++) {
        for (hcst_vertex c = theirs[queue[head]].first_child; c != HCST_NONE;
             c = theirs[c].next_sibling) {
            forest_hang(b->forest, c, queue[head], theirs[c].edge_cost);
            queue[tail++] = c;
        }
    }
    for (hcst_vertex v = 0; v < count; v++)
        forest_prune(b->forest, v);
    incumbent_move(b->best);
}

void borrow_from(incumbent *best, const hcst_solution *donor)
{
    borrower b = {.best = best,
                  .forest = &best->forest,
                  .path = NEW(hcst_vertex, best->instance->graph->vertex_count),
                  .loan = NEW(hcst_vertex, LARGEST_LOAN),
                  .work_limit = best->forest.work + MOST_WORK};
    forest_init(&b.donor, best->instance, donor);
    for (int32_t most = 1; most <= LARGEST_LOAN;)
        most = try_each_seed(&b, most) ? 1 : 4 * most;
    if (b.donor.cost < incumbent_cost(best))
        take_the_rest(&b);
    forest_free(&b.donor);
    free(b.path);
    free(b.loan);
}
