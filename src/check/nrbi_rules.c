/* The rules of NRBI's Phase 2. A terminal's rank is its place in the order of Phase 1 (see
 * heuristic_checker.h). A Steiner vertex is owned by the lowest-ranked terminal that hangs below it
 * in Phase 1's tree with no other terminal between them, and takes that terminal's rank. Vertices
 * take their turns from the highest rank down, and within a rank from the deepest vertex up. A
 * vertex's "old path" is its Phase 1 path. */
#include "check/heuristic_checker.h"
#include "core/graph.h"

static bool is_steiner(const checker *ck, hcst_vertex v)
{
    return v != ck->instance->root && !hcst_is_terminal(ck->instance, v);
}

static void rank_owned_vertices(checker *ck)
{
    ck->queue_length = 0;
    for (hcst_vertex v = 0; v < ck->instance->graph->vertex_count; v++)
        if (ck->ranks[v] > 0)
            ck->queue[ck->queue_length++] = (queue_entry){ck->ranks[v], 0, v};
    checker_sort_queue(ck);
    for (int32_t i = 0; i < ck->queue_length; i++) {
        hcst_vertex v = ck->phase1[ck->queue[i].vertex].parent;
        for (; is_steiner(ck, v) && ck->ranks[v] == 0; v = ck->phase1[v].parent)
            ck->ranks[v] = ck->queue[i].group;
        ck->forks[v] |= ck->ranks[v] == ck->queue[i].group;
    }
}

static void open_forest(checker *ck)
{
    rank_owned_vertices(ck);
    tree_reset(&ck->tree, ck->instance);
    hcst_hops deepest = 0;
    ck->queue_length = 0;
    for (hcst_vertex v = 0; v < ck->instance->graph->vertex_count; v++) {
        if (ck->phase1[v].parent == HCST_NONE)
            continue;
        ck->queue[ck->queue_length++] = (queue_entry){-ck->ranks[v], -ck->phase1[v].u, v};
        deepest = MAX(deepest, ck->phase1[v].u);
        if (hcst_is_terminal(ck->instance, v))
            tree_hang(&ck->tree, v, HCST_NONE, ck->phase1[v].u);
    }
    checker_sort_queue(ck);
    reference_search_restart(&ck->search, 0, deepest);
    reference_search_start_at(&ck->search, ck->instance->root, 0);
    checker_update_search(ck);
}

static bool is_joined(const checker *ck, hcst_vertex v)
{
    return tree_has(&ck->tree, v) && !tree_is_open(&ck->tree, v);
}

/* Returns the first open vertex in the queue. A turn opens only vertices that come later, so the
 * scan never has to go back. */
static hcst_vertex first_open(checker *ck)
{
    while (ck->served < ck->queue_length && !tree_is_open(&ck->tree, ck->queue[ck->served].vertex))
        ck->served++;
    return ck->served < ck->queue_length ? ck->queue[ck->served].vertex : HCST_NONE;
}

/* Tests whether the vertex `below` is `v` itself, or leads up to `v` in Phase 1's tree through
 * Steiner vertices that all have the rank of `v`. */
static bool is_on_chain(const checker *ck, hcst_vertex below, hcst_vertex v)
{
    while (below != v && is_steiner(ck, ck->phase1[below].parent) &&
           ck->ranks[ck->phase1[below].parent] == ck->ranks[v])
        below = ck->phase1[below].parent;
    return below == v;
}

/* Returns an open vertex whose turn must come before that of the open vertex `v`, or HCST_NONE. */
static hcst_vertex goes_before(checker *ck, hcst_vertex v)
{
    const hcst_vertex first = first_open(ck);
    if (ck->ranks[first] != ck->ranks[v])
        return first;
    for (const queue_entry *t = &ck->queue[ck->served]; t->vertex != v; t++)
        if (tree_is_open(&ck->tree, t->vertex) && is_on_chain(ck, t->vertex, v))
            return t->vertex;
    return HCST_NONE;
}

static bool test_turn(checker *ck)
{
    check_context *const ctx = ck->context;
    const hcst_vertex v = ctx->step.vertex;
    if (!tree_is_open(&ck->tree, v))
        return context_fault(ctx, FAULT_TURN, "%s ends at %s, which %s",
                             format_path(ctx, &ctx->step.path), format_vertex(ctx, v).text,
                             tree_has(&ck->tree, v) ? "is joined already" : "is not in the forest");
    const hcst_vertex due = goes_before(ck, v);
    if (due == HCST_NONE)
        return true;
    return context_fault(ctx, FAULT_TURN, "%s %s is open, and by falling itr it comes before %s %s",
                         format_noun(ctx, due), format_vertex(ctx, due).text, format_noun(ctx, v),
                         format_vertex(ctx, v).text);
}

/* Tests whether the old path of `v` must end when it reaches the ancestor `above`. */
static bool must_stop(const checker *ck, hcst_vertex v, hcst_vertex above)
{
    return !is_steiner(ck, above) || ck->ranks[above] != ck->ranks[v] ||
           tree_has_within(&ck->tree, above, ck->phase1[above].u);
}

static bool is_old_path(const checker *ck, const hcst_path *path)
{
    const hcst_vertex v = path->vertices[path->count - 1], top = path->vertices[0];
    for (int32_t i = 1; i < path->count; i++)
        if (ck->phase1[path->vertices[i]].parent != path->vertices[i - 1] ||
            (i > 1 && must_stop(ck, v, path->vertices[i - 1])))
            return false;
    return path->count > 1 && tree_is_open(&ck->tree, v) &&
           (must_stop(ck, v, top) || ck->forks[top]);
}

/* Returns the old path of `v`. Where two terminals of equal rank might own a vertex, there are two
 * possible old paths. This returns the longer, because any new path that is cheaper than it may be
 * right. The path is stored in the search's buffer. */
static hcst_path longest_old_path(checker *ck, hcst_vertex v)
{
    hcst_vertex *top = ck->search.path + ck->instance->graph->vertex_count;
    hcst_path path = {.count = 1, .arrival = ck->phase1[v].u};
    *top = v;
    do {
        top[-1] = ck->phase1[*top].parent;
        path.cost += graph_cost_between(ck->instance->graph, top[-1], *top);
        path.count++;
    } while (!must_stop(ck, v, *--top));
    path.vertices = top;
    return path;
}

static bool test_offers(checker *ck, hcst_cost ceiling)
{
    reference_search_set_budget(&ck->search, ck->context->step.vertex, ck->context->step.budget);
    const bool cheapest = checker_test_cheapest(ck, ceiling);
    reference_search_set_budget(&ck->search, ck->context->step.vertex, HCST_NONE);
    return cheapest;
}

/* Tests a new path against the best offer and the old path. If both are cheaper, the fault names
 * the cheaper of the two. */
static void test_new_path(checker *ck)
{
    check_context *const ctx = ck->context;
    const hcst_path *const path = &ctx->step.path, old = longest_old_path(ck, ctx->step.vertex);
    if (ctx->step.taken || !test_offers(ck, MIN(path->cost, old.cost)))
        return;
    if (old.cost == path->cost)
        context_warn(ctx, "swaps to a path that only ties with the old one; the paper keeps that");
    if (old.cost >= path->cost)
        return;
    ctx->step.rival = old;
    context_fault(ctx, FAULT_MISSED, "%s costs %s, but its old path %s costs %s",
                  format_path(ctx, path), format_cost(ctx, path->cost).text, format_path(ctx, &old),
                  format_cost(ctx, old.cost).text);
}

static void keep(checker *ck)
{
    hcst_step *const step = &ck->context->step;
    step->choice = HCST_CHOSE_KEEP;
    step->path.arrival = step->budget;
    if (context_is_ok(ck->context) && test_turn(ck))
        test_offers(ck, step->path.cost);
    const hcst_vertex *const vertices = step->path.vertices;
    if (!tree_has_within(&ck->tree, vertices[0], ck->phase1[vertices[0]].u))
        tree_hang(&ck->tree, vertices[0], HCST_NONE, ck->phase1[vertices[0]].u);
    for (int32_t i = 1; i < step->path.count; i++)
        tree_hang(&ck->tree, vertices[i], vertices[i - 1], ck->phase1[vertices[i]].u);
}

static void swap(checker *ck)
{
    hcst_step *const step = &ck->context->step;
    step->path.arrival = checker_arrival(ck, &step->path);
    if (context_is_ok(ck->context) && test_turn(ck) && checker_test_hops(ck)) {
        step->choice = HCST_CHOSE_SWAP;
        test_new_path(ck);
    }
    const bool joins = tree_is_open(&ck->tree, step->vertex) && step->path.arrival <= step->budget;
    tree_add_path(&ck->tree, &step->path);
    if (joins)
        tree_hang(&ck->tree, step->vertex, step->path.vertices[step->path.count - 2], step->budget);
}

static void report_bad_start(checker *ck)
{
    check_context *const ctx = ck->context;
    if (!context_is_ok(ctx)) {
        context_fault_at_start(ctx);
    } else if (test_turn(ck)) {
        ctx->step.rival = longest_old_path(ck, ctx->step.vertex);
        context_fault(
            ctx, FAULT_START, "%s starts at %s, which is not in the forest, and the old path is %s",
            format_path(ctx, &ctx->step.path), format_vertex(ctx, ctx->step.path.vertices[0]).text,
            format_path(ctx, &ctx->step.rival));
    }
}

static void take_path(checker *ck)
{
    hcst_step *const step = &ck->context->step;
    const hcst_path *const path = &step->path;
    if (ck->phase1[step->vertex].u != HCST_NONE)
        step->budget = ck->phase1[step->vertex].u;
    const bool starts_in_forest = tree_has(&ck->tree, path->vertices[0]);
    const bool could_be_new = starts_in_forest && checker_arrival(ck, path) <= step->budget;
    if (is_old_path(ck, path) && !(ck->variant && could_be_new))
        keep(ck);
    else if (starts_in_forest)
        swap(ck);
    else
        report_bad_start(ck);
    checker_update_search(ck);
}

#define PROCEDURE                                                                                  \
    {                                                                                              \
        "NRBI, Phase 2, replayed",                                                                 \
            "NRBI starts again from the root and the terminals. From the highest itr down, "       \
            "each open "                                                                           \
            "vertex must take the cheaper of its old path, from Phase 1, and its new path within " \
            "U.",                                                                                  \
            RULE_LINES("U", "its itr is the highest open", "nothing old or new is cheaper")        \
    }

const checker_stage nrbi_stage = {
    .name = "NRBI's Phase 2",
    .phase = 2,
    .procedures = {PROCEDURE, PROCEDURE},
    .rules = {{.budget_is_u = true, .by_turns = true}, {.budget_is_u = true, .by_turns = true}},
    .open = open_forest,
    .next_vertex = first_open,
    .take_path = take_path,
    .is_done = is_joined,
};
