/* The rules of the stages that grow one tree from the root. In Phase 1, which is Voss's heuristic,
 * all terminals compete at once. In Phase 2 of MinHIG and MaxHIG, they compete one level at a time.
 * A level is the terminals that have the same U. */
#include "check/heuristic_checker.h"

static hcst_hops budget_of(const checker *ck, hcst_vertex v)
{
    const hcst_hops u = ck->phase1[v].u;
    return ck->context->defaults.rule.budget_is_u && u != HCST_NONE ? u
                                                                    : hcst_limit(ck->instance, v);
}

static bool is_served(const checker *ck, hcst_vertex v)
{
    return tree_serves(&ck->tree, v);
}

static void open_greedy(checker *ck)
{
    hcst_hops least = HCST_NO_LIMIT, most = 0;
    ck->queue_length = 0;
    for (hcst_vertex v = 0; v < ck->instance->graph->vertex_count; v++) {
        if (!hcst_is_terminal(ck->instance, v))
            continue;
        ck->queue[ck->queue_length++] = (queue_entry){ck->stage->direction * ck->phase1[v].u, 0, v};
        least = MIN(least, budget_of(ck, v));
        most = MAX(most, budget_of(ck, v));
    }
    checker_sort_queue(ck);
    tree_reset(&ck->tree, ck->instance);
    reference_search_restart(&ck->search, least, most);
    reference_search_start_at(&ck->search, ck->instance->root, 0);
}

/* Finds the first level that has a terminal outside the tree, gives that level's terminals to the
 * search, and returns one of them. */
static hcst_vertex first_waiting(checker *ck)
{
    while (ck->served < ck->queue_length && is_served(ck, ck->queue[ck->served].vertex))
        ck->served++;
    if (ck->served == ck->queue_length)
        return HCST_NONE;
    const queue_entry first = ck->queue[ck->served];
    for (; ck->admitted < ck->queue_length && ck->queue[ck->admitted].group <= first.group;
         ck->admitted++) {
        const hcst_vertex v = ck->queue[ck->admitted].vertex;
        if (!is_served(ck, v))
            reference_search_set_budget(&ck->search, v, budget_of(ck, v));
    }
    ck->context->defaults.rule.level = abs(first.group);
    return first.vertex;
}

static bool test_start(checker *ck)
{
    check_context *const ctx = ck->context;
    const hcst_vertex start = ctx->step.path.vertices[0];
    return !ctx->step.rule.from_terminals || start == ck->instance->root ||
           hcst_is_terminal(ck->instance, start) ||
           context_fault(ctx, FAULT_START,
                         "%s starts at the Steiner vertex %s, and by the tables' reading only the "
                         "root and the terminals count",
                         format_path(ctx, &ctx->step.path), format_vertex(ctx, start).text);
}

static bool test_waiting(checker *ck)
{
    check_context *const ctx = ck->context;
    const hcst_vertex v = ctx->step.vertex;
    if (hcst_is_terminal(ck->instance, v) && !is_served(ck, v))
        return true;
    return context_fault(ctx, FAULT_TURN, "%s ends at %s, which is %s",
                         format_path(ctx, &ctx->step.path), format_vertex(ctx, v).text,
                         hcst_is_terminal(ck->instance, v) ? "in the tree already" : "no terminal");
}

static bool test_level(checker *ck)
{
    check_context *const ctx = ck->context;
    const hcst_vertex v = ctx->step.vertex, due = first_waiting(ck);
    return ck->search.budgets[v] != HCST_NONE ||
           context_fault(ctx, FAULT_TURN,
                         "terminal %s has U = %d, but terminal %s, with U = %d, is still outside",
                         format_vertex(ctx, v).text, ck->phase1[v].u, format_vertex(ctx, due).text,
                         ck->phase1[due].u);
}

/* Gives `v` the next itr if it is a terminal that has just come within its limit. Returns whether
 * it did. */
static bool assign_itr(checker *ck, hcst_vertex v)
{
    if (!hcst_is_terminal(ck->instance, v) || !is_served(ck, v) || ck->phase1[v].itr != HCST_NONE)
        return false;
    ck->phase1[v].itr = ++ck->last_itr;
    ck->ranks[v] = ck->last_rank;
    return true;
}

/* Numbers the terminals that a path has joined. The terminal at its end gets the next itr, then any
 * terminals along the path, and then any that the path moved up to within their limits. */
static void number_terminals(checker *ck, const hcst_path *path)
{
    int32_t entered = 0;
    ck->last_rank++;
    for (int32_t i = path->count - 1; i > 0; i--)
        entered += assign_itr(ck, path->vertices[i]);
    ck->last_rank += entered == 1;
    for (int32_t i = 0; i < ck->tree.changed_count; i++)
        assign_itr(ck, ck->tree.changed[i]);
}

static void take_path(checker *ck)
{
    check_context *const ctx = ck->context;
    hcst_path *const path = &ctx->step.path;
    if (!tree_has(&ck->tree, path->vertices[0])) {
        context_fault_at_start(ctx);
        return;
    }
    path->arrival = checker_arrival(ck, path);
    ctx->step.budget = budget_of(ck, ctx->step.vertex);
    if (context_is_ok(ctx) && test_start(ck) && test_waiting(ck) && checker_test_hops(ck) &&
        (ctx->step.taken || test_level(ck)))
        checker_test_cheapest(ck, path->cost);
    tree_graft(&ck->tree, path);
    if (ctx->step.phase == 1)
        number_terminals(ck, path);
    for (int32_t i = 0; i < ck->tree.changed_count; i++)
        if (is_served(ck, ck->tree.changed[i]))
            reference_search_set_budget(&ck->search, ck->tree.changed[i], HCST_NONE);
    checker_update_search(ck);
}

#define PROCEDURE(title, opening, hops, turn)                                                      \
    {                                                                                              \
        title ", replayed", opening, RULE_LINES(hops, turn, "no offer is cheaper")                 \
    }
#define PHASE1                                                                                     \
    PROCEDURE("Phase 1", "Each path must be a cheapest offer to any terminal that is outside.",    \
              "H", "its terminal is outside")
#define LEVELS(name, end, hops)                                                                    \
    PROCEDURE(name ", Phase 2",                                                                    \
              name " starts again from the root. Each path must be a cheapest offer among the "    \
                   "terminals outside with the " end " U.",                                        \
              hops, "its U is the " end " left")

#define GREEDY_METHODS                                                                             \
    .open = open_greedy, .next_vertex = first_waiting, .take_path = take_path, .is_done = is_served

const checker_stage voss_stage = {
    .name = "Phase 1",
    .phase = 1,
    .procedures = {PHASE1, PHASE1},
    GREEDY_METHODS,
};

const checker_stage minhig_stage = {
    .name = "MinHIG's Phase 2",
    .phase = 2,
    .procedures = {LEVELS("MinHIG", "lowest", "H"), LEVELS("MinHIG", "lowest", "U")},
    .rules = {[HCST_READING_TABLES] = {.budget_is_u = true, .from_terminals = true}},
    .direction = 1,
    GREEDY_METHODS,
};

const checker_stage maxhig_stage = {
    .name = "MaxHIG's Phase 2",
    .phase = 2,
    .procedures = {LEVELS("MaxHIG", "highest", "H"), LEVELS("MaxHIG", "highest", "U")},
    .rules = {[HCST_READING_TABLES] = {.budget_is_u = true}},
    .direction = -1,
    GREEDY_METHODS,
};
