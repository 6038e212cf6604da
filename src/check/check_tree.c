/* Checks a finished tree, whose edges may be listed in any order and in either direction. */
#include "check/checks.h"
#include "core/trace.h"
#include "util/alloc.h"

static const hcst_procedure procedure = {
    "A finished tree",
    "The tree is given whole, in one step.",
    RULE_LINES("H", "(in any order)", "(at any cost)"),
};

/* Finds the representative of a vertex's set, in a union-find structure with path halving. */
static hcst_vertex find_set(hcst_vertex *sets, hcst_vertex v)
{
    for (; sets[v] != v; v = sets[v])
        sets[v] = sets[sets[v]];
    return v;
}

/* Sets `chosen` for the edge, if it is in the graph and closes no cycle. */
static bool take_edge(check_context *ctx, external_edge edge, hcst_vertex *sets, bool *chosen)
{
    const hcst_graph *const graph = ctx->instance->graph;
    if (!context_check_edge(ctx, edge.from, edge.to))
        return false;
    const name_text from = format_vertex(ctx, edge.from), to = format_vertex(ctx, edge.to);
    const hcst_edge_id e = hcst_graph_edge(graph, edge.from, edge.to);
    const hcst_vertex a = find_set(sets, edge.from), b = find_set(sets, edge.to);
    if (a == b)
        return context_fault(ctx, FAULT_CYCLE, "the edge between %s and %s %s", from.text, to.text,
                             chosen[e] ? "is listed twice" : "closes one");
    sets[a] = b;
    chosen[e] = true;
    return external_cost_is(edge.cost, graph, graph->edges[e].cost) ||
           context_fault(ctx, FAULT_COST, "the edge between %s and %s costs %s, not %s", from.text,
                         to.text, format_cost(ctx, graph->edges[e].cost).text,
                         format_stated(edge.cost).text);
}

static bool *take_edges(check_context *ctx)
{
    const hcst_graph *const graph = ctx->instance->graph;
    bool *const chosen = NEW(bool, graph->edge_count);
    hcst_vertex *const sets = NEW(hcst_vertex, graph->vertex_count);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        sets[v] = v;
    for (size_t i = 0; i < ctx->input->edge_count; i++) {
        const bool was_ok = context_is_ok(ctx);
        if (!take_edge(ctx, ctx->input->edges[i], sets, chosen) && was_ok)
            ctx->verdict.line = ctx->input->edges[i].line;
    }
    free(sets);
    return chosen;
}

/* Gives a parent and a label to each vertex that the chosen edges connect to the root, by
 * breadth-first search. */
static void hang_from_root(check_context *ctx, const bool *chosen)
{
    const hcst_graph *const graph = ctx->instance->graph;
    const hcst_mark *const marks = trace_marks(ctx->verdict.trace);
    hcst_vertex *const queue = NEW(hcst_vertex, graph->vertex_count);
    queue[0] = ctx->instance->root;
    for (int32_t head = 0, tail = 1; head < tail; head++) {
        const hcst_vertex v = queue[head];
        for (int32_t a = graph->first_arc[v]; a < graph->first_arc[v + 1]; a++) {
            const hcst_arc arc = graph->arcs[a];
            if (!chosen[arc.edge] || marks[arc.to].label != HCST_NONE)
                continue;
            trace_mark(ctx->verdict.trace, arc.to,
                       (hcst_mark){v, marks[v].label + 1, HCST_NONE, HCST_NONE});
            queue[tail++] = arc.to;
        }
    }
    free(queue);
}

/* Reports an edge that is not connected to the root. If a terminal is disconnected too, it says
 * nothing, because the result step will report the terminal, which is more useful. */
static void report_detached_edges(check_context *ctx)
{
    const hcst_mark *const marks = trace_marks(ctx->verdict.trace);
    for (hcst_vertex v = 0; v < ctx->instance->graph->vertex_count; v++)
        if (hcst_is_terminal(ctx->instance, v) && marks[v].label == HCST_NONE)
            return;
    for (size_t i = 0; i < ctx->input->edge_count && context_is_ok(ctx); i++) {
        const external_edge edge = ctx->input->edges[i];
        if (marks[edge.to].label != HCST_NONE)
            continue;
        context_fault(ctx, FAULT_START, "the edge between %s and %s is not joined to the root",
                      format_vertex(ctx, edge.from).text, format_vertex(ctx, edge.to).text);
        ctx->verdict.line = edge.line;
    }
}

void check_tree(check_context *ctx)
{
    ctx->input = &ctx->external->steps[0];
    ctx->defaults.procedure = &procedure;
    context_set_title(ctx, "replay", ctx->input->text ? ctx->input->text : "Tree");
    context_begin_step(ctx, HCST_STEP_START);
    trace_mark(ctx->verdict.trace, ctx->instance->root,
               (hcst_mark){HCST_NONE, 0, HCST_NONE, HCST_NONE});
    context_append_step(ctx);

    context_begin_step(ctx, HCST_STEP_MOVE);
    bool *const chosen = take_edges(ctx);
    hang_from_root(ctx, chosen);
    free(chosen);
    report_detached_edges(ctx);
    if (context_is_ok(ctx))
        text_addf(&ctx->note, "The tree has %zu edge%s.", ctx->input->edge_count,
                  plural((int64_t)ctx->input->edge_count));
    context_append_step(ctx);
    const external_cost stated = ctx->input->cost;
    if (!stated.given)
        ctx->input = NULL; /* A plain list of edges has no line to blame for the result. */
    context_append_result(ctx, stated, "The tree joins every terminal within its limit.");
}
