/* Checks any algorithm's trace against the tree and hop rules only. The parents are the whole
 * state, and the labels are recomputed from them after each step. */
#include "check/checks.h"
#include "core/trace.h"
#include "util/alloc.h"

enum { UNSEEN = -2, ON_PATH = -3 }; /* These mark labels that are not yet computed. */

static const hcst_procedure procedure = {
    "Replay",
    "Only the tree and hop rules apply, so a step may choose any path.",
    RULE_LINES("H", "(any vertex may go next)", "(at any cost)"),
};

typedef struct {
    check_context *context;
    const hcst_instance *instance;
    hcst_vertex count;
    hcst_vertex *parents;
    hcst_hops *labels;
    hcst_vertex *tops; /* each vertex's topmost ancestor: the root, or an open vertex */
    /* A vertex is open if it is the top of a branch that is not joined to the root. This holds the
     * label that each vertex has while it is open: its depth in the last complete tree, or else its
     * fewest edges from the root. */
    hcst_hops *open_label;
    /* For each vertex, this is the last add step whose path enters it, or NULL. */
    const external_step **last_entry;
} generic_check;

/* Labels `start` and its ancestors, up to the first whose label is known. Returns a vertex on a
 * cycle if it meets one, and otherwise HCST_NONE. */
static hcst_vertex label_upward(generic_check *g, hcst_vertex start)
{
    hcst_hops length = 0;
    hcst_vertex top = start;
    for (; g->labels[top] == UNSEEN; top = g->parents[top], length++)
        g->labels[top] = ON_PATH;
    if (g->labels[top] == ON_PATH)
        return top;
    if (length > 0 && g->labels[top] == HCST_NONE)
        g->labels[top] = g->open_label[top];
    for (hcst_vertex v = start; length > 0; v = g->parents[v], length--) {
        g->labels[v] = g->labels[top] + length;
        g->tops[v] = g->tops[top];
    }
    return HCST_NONE;
}

static hcst_vertex relabel(generic_check *g)
{
    for (hcst_vertex v = 0; v < g->count; v++) {
        g->labels[v] = g->parents[v] == HCST_NONE ? HCST_NONE : UNSEEN;
        g->tops[v] = v;
    }
    g->labels[g->instance->root] = 0;
    hcst_vertex cycle = HCST_NONE;
    for (hcst_vertex v = 0; v < g->count && cycle == HCST_NONE; v++)
        if (g->labels[v] == UNSEEN)
            cycle = label_upward(g, v);
    return cycle;
}

static bool is_rooted(const generic_check *g, hcst_vertex v)
{
    return g->tops[v] == g->instance->root;
}

static bool test_depth(generic_check *g, hcst_vertex v)
{
    return !is_rooted(g, v) || context_check_depth(g->context, v, g->labels[v]);
}

/* Recomputes the labels from the new parents. If the new parents form a cycle, it restores the old
 * parents and reports the fault. */
static bool apply_parents(generic_check *g)
{
    const hcst_vertex cycle = relabel(g);
    if (cycle == HCST_NONE)
        return true;
    for (hcst_vertex v = 0; v < g->count; v++)
        g->parents[v] = trace_marks(g->context->verdict.trace)[v].parent;
    relabel(g);
    return context_fault(g->context, FAULT_CYCLE, "%s would hang below itself",
                         format_vertex(g->context, cycle).text);
}

static void append(generic_check *g)
{
    check_context *const ctx = g->context;
    const hcst_mark *const marks = trace_marks(ctx->verdict.trace);
    for (hcst_vertex v = 0; v < g->count; v++) {
        if (marks[v].parent != g->parents[v] || marks[v].label != g->labels[v])
            trace_mark(ctx->verdict.trace, v,
                       (hcst_mark){g->parents[v], g->labels[v], HCST_NONE, HCST_NONE});
        ctx->step.rule.by_turns |= g->labels[v] != HCST_NONE && !is_rooted(g, v);
    }
    context_append_step(ctx);
}

static bool test_parents(generic_check *g)
{
    check_context *const ctx = g->context;
    if (ctx->input->unknown_vertex)
        return context_check_edge(ctx, HCST_NONE, HCST_NONE);
    for (size_t i = 0; i < ctx->input->edge_count; i++) {
        const external_edge edge = ctx->input->edges[i];
        if (edge.from != HCST_NONE && !context_check_edge(ctx, edge.from, edge.to))
            return false;
        if (edge.from != HCST_NONE && edge.to == g->instance->root)
            return context_fault(ctx, FAULT_CYCLE, "the root %s is given a parent",
                                 format_vertex(ctx, edge.to).text);
    }
    return true;
}

static bool is_whole(const generic_check *g)
{
    for (hcst_vertex v = 0; v < g->count; v++)
        if (g->labels[v] == HCST_NONE ? hcst_is_terminal(g->instance, v) : !is_rooted(g, v))
            return false;
    return true;
}

static void remember_depths(generic_check *g)
{
    for (hcst_vertex v = 0; v < g->count; v++)
        if (is_rooted(g, v))
            g->open_label[v] = g->labels[v];
}

static bool set_parents(generic_check *g)
{
    const external_step *const input = g->context->input;
    if (!test_parents(g))
        return false;
    if (input->kind == HCST_STEP_START)
        remember_depths(g);
    for (size_t i = 0; i < input->edge_count; i++)
        g->parents[input->edges[i].to] = input->edges[i].from;
    return apply_parents(g);
}

/* Tests whether a path enters `v` at the step `first` or at a later one. */
static bool is_entered_from(const generic_check *g, hcst_vertex v, const external_step *first)
{
    return g->last_entry[v] && g->last_entry[v] >= first;
}

/* Tests whether the program is starting a new tree. That is so if the present tree is complete and
 * the remaining add steps connect every terminal again. */
static bool starts_over(const generic_check *g)
{
    for (hcst_vertex v = 0; v < g->count; v++)
        if (hcst_is_terminal(g->instance, v) &&
            (!is_entered_from(g, v, g->context->input) || !is_rooted(g, v) ||
             g->labels[v] > hcst_limit(g->instance, v)))
            return false;
    return hcst_terminal_count(g->instance) > 0 && is_whole(g);
}

static void clear(generic_check *g)
{
    for (hcst_vertex v = 0; v < g->count; v++)
        g->parents[v] = HCST_NONE;
    relabel(g);
}

static void start_phase(generic_check *g)
{
    check_context *const ctx = g->context;
    const bool stated = ctx->input && ctx->input->kind == HCST_STEP_START;
    context_begin_step(ctx, HCST_STEP_START);
    if (stated && (ctx->input->edge_count > 0 || ctx->input->unknown_vertex)) {
        set_parents(g);
    } else if (ctx->input && starts_over(g)) {
        remember_depths(g);
        clear(g);
    }
    if (stated)
        context_copy_text(ctx);
    append(g);
}

/* After Phase 1, a path may start outside the tree, as in NRBI, provided that a later path connects
 * that vertex. */
static bool test_start(generic_check *g)
{
    check_context *const ctx = g->context;
    const hcst_vertex start = ctx->step.path.vertices[0];
    return g->labels[start] != HCST_NONE ||
           (ctx->input->phase > 1 && is_entered_from(g, start, ctx->input + 1)) ||
           context_fault_at_start(ctx);
}

/* Applies the step's path. Its last vertex always takes the new parent. A vertex along the way
 * keeps its old parent if it is already at least as near the root. */
static bool lay_path(generic_check *g)
{
    hcst_path *const path = &g->context->step.path;
    const hcst_vertex start = path->vertices[0];
    const hcst_hops label = g->labels[start] == HCST_NONE ? g->open_label[start] : g->labels[start];
    path->arrival = label + path->count - 1;
    if (g->context->input->edge_count > 0 || g->context->input->unknown_vertex)
        return set_parents(g);
    for (int32_t i = 1; i < path->count; i++) {
        const hcst_vertex v = path->vertices[i];
        if (v != g->instance->root &&
            (i == path->count - 1 || g->labels[v] == HCST_NONE || g->labels[v] > label + i))
            g->parents[v] = path->vertices[i - 1];
    }
    return apply_parents(g);
}

static void check_add(generic_check *g)
{
    check_context *const ctx = g->context;
    context_begin_step(ctx, HCST_STEP_ADD);
    if (context_read_path(ctx) && test_start(g) && lay_path(g) && context_is_ok(ctx))
        test_depth(g, ctx->step.vertex);
    context_copy_text(ctx);
    append(g);
}

static void check_move(generic_check *g)
{
    check_context *const ctx = g->context;
    context_begin_step(ctx, HCST_STEP_MOVE);
    const bool moved = set_parents(g);
    for (hcst_vertex v = 0; moved && context_is_ok(ctx) && v < g->count; v++)
        if (hcst_is_terminal(g->instance, v) && !test_depth(g, v))
            ctx->step.vertex = v;
    context_copy_text(ctx);
    append(g);
}

/* Drops every branch that holds no terminal. */
static void prune(generic_check *g)
{
    bool *const needed = NEW(bool, g->count);
    for (hcst_vertex terminal = 0; terminal < g->count; terminal++)
        if (hcst_is_terminal(g->instance, terminal))
            for (hcst_vertex v = terminal; v != HCST_NONE && !needed[v]; v = g->parents[v])
                needed[v] = true;
    bool dropped = false;
    for (hcst_vertex v = 0; v < g->count; v++) {
        dropped |= !needed[v] && g->parents[v] != HCST_NONE;
        if (!needed[v])
            g->parents[v] = HCST_NONE;
    }
    free(needed);
    relabel(g);
    context_begin_step(g->context, HCST_STEP_PRUNE);
    if (dropped)
        append(g);
}

static void check_step(generic_check *g, const external_step *input)
{
    check_context *const ctx = g->context;
    const bool first = ctx->verdict.trace->step_count == 0;
    const bool new_phase = input->phase != ctx->defaults.phase;
    const bool has_path = input->kind == HCST_STEP_ADD || input->kind == HCST_STEP_FIND;
    ctx->input = input;
    ctx->defaults.phase = input->phase;
    if (first || new_phase || input->kind == HCST_STEP_START || (has_path && starts_over(g)))
        start_phase(g);
    if (input->kind == HCST_STEP_ADD)
        check_add(g);
    else if (input->kind == HCST_STEP_FIND || input->kind == HCST_STEP_SKIP)
        context_show_unchecked(ctx);
    else if (input->kind == HCST_STEP_PRUNE && input->edge_count == 0 && !input->unknown_vertex)
        prune(g);
    else if (input->kind == HCST_STEP_MOVE ||
             (input->kind != HCST_STEP_START && (input->edge_count > 0 || input->unknown_vertex)))
        check_move(g);
}

static generic_check generic_check_new(check_context *ctx)
{
    const hcst_vertex count = ctx->instance->graph->vertex_count;
    generic_check g = {.context = ctx,
                       .instance = ctx->instance,
                       .count = count,
                       .parents = NEW(hcst_vertex, count),
                       .labels = NEW(hcst_hops, count),
                       .tops = NEW(hcst_vertex, count),
                       .open_label = NEW(hcst_hops, count),
                       .last_entry = NEW(const external_step *, count)};
    check_alloc(hcst_graph_distances(ctx->instance->graph, ctx->instance->root, g.open_label));
    for (hcst_vertex v = 0; v < count; v++)
        g.open_label[v] = MIN(g.open_label[v], count);
    for (size_t i = 0; i < ctx->external->step_count; i++) {
        const external_step *const step = &ctx->external->steps[i];
        for (int32_t at = 1; step->kind == HCST_STEP_ADD && at < step->path_length; at++)
            if (step->path[at] != HCST_NONE)
                g.last_entry[step->path[at]] = step;
    }
    clear(&g);
    return g;
}

void check_generic(check_context *ctx)
{
    generic_check g = generic_check_new(ctx);
    ctx->defaults.procedure = &procedure;
    if (ctx->external->algorithm)
        context_set_title(ctx, "replay", ctx->external->algorithm);
    if (ctx->external->step_count == 0)
        start_phase(&g);
    for (size_t i = 0; i < ctx->external->step_count; i++)
        if (!context_skip_repeat(ctx, &ctx->external->steps[i]))
            check_step(&g, &ctx->external->steps[i]);
    const external_cost stated = context_read_result(ctx);
    const hcst_trace *const trace = ctx->verdict.trace;
    /* A branch that holds no terminal is pruned, unless the stated cost includes it. */
    if (!stated.given || !is_whole(&g) ||
        !external_cost_is(stated, ctx->instance->graph, hcst_trace_cost(trace)))
        prune(&g);
    context_append_result(ctx, stated,
                          "Every step keeps to the tree and hop rules, and this is the end.");
    free(g.parents);
    free(g.labels);
    free(g.tops);
    free(g.open_label);
    free(g.last_entry);
}
