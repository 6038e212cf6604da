/* Builds the replay's trace step by step, records the first fault, and makes the tests that all
 * three kinds of check share. */
#include "check/context.h"

#include <inttypes.h>
#include <string.h>

#include "core/trace.h"
#include "util/alloc.h"

static const struct {
    const char *name, *words;
} faults[] = {
    [FAULT_NONE] = {"none", ""},
    [FAULT_EDGE] = {"edge", "an edge not in the graph"},
    [FAULT_CYCLE] = {"cycle", "a cycle"},
    [FAULT_START] = {"start", "a start outside the tree"},
    [FAULT_HOPS] = {"hops", "too many hops"},
    [FAULT_TURN] = {"turn", "the wrong terminal's turn"},
    [FAULT_MISSED] = {"missed", "a cheaper offer missed"},
    [FAULT_LEFT_OUT] = {"left-out", "a terminal left out"},
    [FAULT_COST] = {"cost", "a wrong cost"},
};

const char *fault_name(fault f)
{
    return faults[f].name;
}

void context_set_title(check_context *ctx, const char *algorithm, const char *title)
{
    text full = {0};
    text_addf(&full, "%s replay", title);
    trace_rename(ctx->verdict.trace, algorithm, text_string(&full));
    text_free(&full);
}

void context_begin_step(check_context *ctx, hcst_step_kind kind)
{
    ctx->step = ctx->defaults;
    ctx->step.kind = kind;
    ctx->step.taken =
        (kind == HCST_STEP_FIND || kind == HCST_STEP_ADD) && ctx->input && ctx->input->taken;
    ctx->verdict.taken_count += kind == HCST_STEP_ADD && ctx->step.taken;
    ctx->step.line = kind == HCST_STEP_PRUNE || kind == HCST_STEP_RESULT ? FAULT_COST : FAULT_NONE;
    text_clear(&ctx->note);
}

void context_append_step(check_context *ctx)
{
    ctx->step.note = ctx->note.length > 0 ? text_string(&ctx->note) : NULL;
    trace_append(ctx->verdict.trace, &ctx->step);
    check_alloc(!trace_failed(ctx->verdict.trace));
}

bool context_fault(check_context *ctx, fault f, const char *format, ...)
{
    if (ctx->note.length > 0)
        return false;
    text cause = {0};
    text_addf(&cause, "%s: ", faults[f].words);
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(&cause, format, arguments);
    va_end(arguments);
    text_addf(&ctx->note, "%s, with %s.", context_is_ok(ctx) ? "Wrong" : "Wrong again",
              text_string(&cause));
    if (context_is_ok(ctx)) {
        verdict *const v = &ctx->verdict;
        v->fault = f;
        v->cause = text_take(&cause);
        v->step = v->trace->step_count;
        v->line = ctx->input ? ctx->input->line : 0;
        v->number =
            ctx->input && ctx->external->form == EXTERNAL_TRACE ? ctx->input->number : HCST_NONE;
        ctx->step.wrong = true;
        ctx->step.line = (int)f;
    }
    text_free(&cause);
    return false;
}

void context_warn(check_context *ctx, const char *format, ...)
{
    if (ctx->verdict.warning || !context_is_ok(ctx))
        return;
    text warning = {0};
    text_addf(&warning, "step %" PRId64 " (line %ld) ", ctx->input->number, ctx->input->line);
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(&warning, format, arguments);
    va_end(arguments);
    ctx->verdict.warning = text_take(&warning);
}

void context_copy_text(check_context *ctx)
{
    if (ctx->note.length == 0 && ctx->input && ctx->input->text)
        text_add(&ctx->note, ctx->input->text);
}

bool context_check_edge(check_context *ctx, hcst_vertex u, hcst_vertex v)
{
    if (u == HCST_NONE || v == HCST_NONE)
        return context_fault(ctx, FAULT_EDGE, "there is no vertex \"%s\"",
                             ctx->input->unknown_vertex);
    return hcst_graph_edge(ctx->instance->graph, u, v) != HCST_NONE ||
           context_fault(ctx, FAULT_EDGE, "there is no edge between %s and %s",
                         format_vertex(ctx, u).text, format_vertex(ctx, v).text);
}

bool context_check_depth(check_context *ctx, hcst_vertex v, hcst_hops depth)
{
    const hcst_hops limit = hcst_limit(ctx->instance, v);
    return depth <= limit ||
           context_fault(ctx, FAULT_HOPS, "%s %s is %d hops from the root, over its limit of %d",
                         format_noun(ctx, v), format_vertex(ctx, v).text, depth, limit);
}

/* Returns the longest prefix of the input step's path that is a simple path of the graph. */
static hcst_path valid_prefix(const check_context *ctx)
{
    const hcst_graph *const graph = ctx->instance->graph;
    hcst_path path = {.vertices = ctx->input->path};
    for (; path.count < ctx->input->path_length; path.count++) {
        const hcst_vertex v = path.vertices[path.count];
        if (v == HCST_NONE || ctx->visited[v])
            break;
        if (path.count > 0) {
            const hcst_edge_id e = hcst_graph_edge(graph, path.vertices[path.count - 1], v);
            if (e == HCST_NONE)
                break;
            path.cost += graph->edges[e].cost;
        }
        ctx->visited[v] = true;
    }
    for (int32_t i = 0; i < path.count; i++)
        ctx->visited[path.vertices[i]] = false;
    return path;
}

bool context_read_path(check_context *ctx)
{
    hcst_path *const path = &ctx->step.path;
    *path = valid_prefix(ctx);
    const hcst_vertex end = ctx->input->path[ctx->input->path_length - 1];
    ctx->step.vertex = end == HCST_NONE ? ctx->instance->root : end;
    ctx->step.budget = hcst_limit(ctx->instance, ctx->step.vertex);
    if (path->count == ctx->input->path_length)
        return true;
    const hcst_vertex bad = path->vertices[path->count];
    if (bad == HCST_NONE)
        return context_check_edge(ctx, bad, bad);
    for (int32_t i = 0; i < path->count; i++)
        if (path->vertices[i] == bad)
            return context_fault(ctx, FAULT_CYCLE, "the path visits %s twice",
                                 format_vertex(ctx, bad).text);
    path->count++;
    return context_check_edge(ctx, path->vertices[path->count - 2], bad);
}

bool context_fault_at_start(check_context *ctx)
{
    const hcst_path *const path = &ctx->step.path;
    const hcst_mark end = trace_marks(ctx->verdict.trace)[ctx->step.vertex];
    if (path->count == 1) {
        const bool too_deep =
            end.parent != HCST_NONE && hcst_is_terminal(ctx->instance, ctx->step.vertex);
        return context_fault(ctx, too_deep ? FAULT_LEFT_OUT : FAULT_START,
                             "the path is %s alone, and a path with no edge joins nothing",
                             format_vertex(ctx, ctx->step.vertex).text);
    }
    const bool backward = end.parent != HCST_NONE || ctx->step.vertex == ctx->instance->root;
    return context_fault(ctx, FAULT_START, "%s starts at %s, which has not been joined%s",
                         format_path(ctx, path), format_vertex(ctx, path->vertices[0]).text,
                         backward ? "; a path runs from the tree outward" : "");
}

static bool has_same_path(const external_step *a, const external_step *b)
{
    return a->phase == b->phase && a->path_length == b->path_length &&
           memcmp(a->path, b->path, (size_t)a->path_length * sizeof *a->path) == 0;
}

bool context_skip_repeat(check_context *ctx, const external_step *input)
{
    if (context_is_ok(ctx) || input->path_length == 0 || input->edge_count > 0)
        return false;
    for (const external_step *at = input;
         at > ctx->external->steps && has_same_path(--at, input);) {
        if (at->kind == input->kind) {
            ctx->repeat_count++;
            return true;
        }
    }
    return false;
}

void context_show_unchecked(check_context *ctx)
{
    context_begin_step(ctx, ctx->input->kind);
    hcst_path path = valid_prefix(ctx);
    const bool has_path = path.count > 0 && path.count == ctx->input->path_length;
    ctx->step.vertex = has_path ? path.vertices[path.count - 1] : ctx->input->vertex;
    if (ctx->step.vertex == HCST_NONE || (ctx->step.kind == HCST_STEP_FIND && !has_path))
        return;
    ctx->step.budget = hcst_limit(ctx->instance, ctx->step.vertex);
    context_copy_text(ctx);
    if (ctx->step.kind == HCST_STEP_FIND) {
        const hcst_hops label = trace_marks(ctx->verdict.trace)[path.vertices[0]].label;
        path.arrival = MAX(label, 0) + path.count - 1;
        ctx->step.path = path;
        if (ctx->note.length == 0)
            text_addf(&ctx->note, "The program finds %s, which costs %s.", format_path(ctx, &path),
                      format_cost(ctx, path.cost).text);
    } else {
        ctx->step.kind = HCST_STEP_SKIP;
        if (ctx->note.length == 0)
            text_addf(&ctx->note, "The program skips %s.",
                      format_vertex(ctx, ctx->step.vertex).text);
    }
    context_append_step(ctx);
}

external_cost context_read_result(check_context *ctx)
{
    const external_trace *const external = ctx->external;
    const bool closed = external->step_count > 0 &&
                        external->steps[external->step_count - 1].kind == HCST_STEP_RESULT;
    ctx->input = closed ? &external->steps[external->step_count - 1] : NULL;
    return closed ? ctx->input->cost : (external_cost){0};
}

static bool check_terminal(check_context *ctx, hcst_vertex v, hcst_hops depth)
{
    if (depth != HCST_NONE)
        return context_check_depth(ctx, v, depth);
    return context_fault(ctx, FAULT_LEFT_OUT, "terminal %s is not joined to the root %s",
                         format_vertex(ctx, v).text, format_vertex(ctx, ctx->instance->root).text);
}

static void check_last_tree(check_context *ctx, external_cost stated)
{
    const hcst_graph *const graph = ctx->instance->graph;
    hcst_solution tree;
    check_alloc(trace_tree(ctx->verdict.trace, &tree));
    hcst_hops *const depths = NEW(hcst_hops, graph->vertex_count);
    hcst_solution_depths(ctx->instance, &tree, depths);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        ctx->verdict.depth = MAX(ctx->verdict.depth, depths[v]);
        if (context_is_ok(ctx) && hcst_is_terminal(ctx->instance, v) &&
            !check_terminal(ctx, v, depths[v]))
            ctx->step.vertex = v;
    }
    if (context_is_ok(ctx) && !external_cost_is(stated, graph, tree.cost))
        context_fault(ctx, FAULT_COST, "the tree's edges cost %s, not %s",
                      format_cost(ctx, tree.cost).text, format_stated(stated).text);
    free(depths);
    hcst_solution_free(&tree);
}

void context_append_result(check_context *ctx, external_cost stated, const char *summary)
{
    context_begin_step(ctx, HCST_STEP_RESULT);
    if (!context_is_ok(ctx))
        text_addf(&ctx->note, "The program ends with this, having gone wrong at step %d.",
                  ctx->verdict.step);
    if (ctx->repeat_count > 0)
        text_addf(&ctx->note, " After that it repeats a step %d time%s, which is not shown.",
                  ctx->repeat_count, plural(ctx->repeat_count));
    check_last_tree(ctx, stated);
    if (context_is_ok(ctx))
        text_add(&ctx->note, summary);
    context_append_step(ctx);
}

const char *format_path(check_context *ctx, const hcst_path *path)
{
    text *const path_text = &ctx->path_text[ctx->last_path ^= 1];
    text_clear(path_text);
    text_add_path(path_text, ctx->instance->graph, path);
    return text_string(path_text);
}

name_text format_vertex(const check_context *ctx, hcst_vertex v)
{
    return bracketed_name(ctx->instance, v);
}

hcst_cost_text format_cost(const check_context *ctx, hcst_cost cost)
{
    return hcst_graph_cost(ctx->instance->graph, cost);
}

hcst_cost_text format_stated(external_cost cost)
{
    hcst_decimal number = cost.value;
    /* The reader refuses a cost that would overflow. */
    for (; number.exponent > 0; number.exponent--)
        number.digits *= 10;
    for (; number.exponent < -18; number.exponent++)
        number.digits /= 10;
    return hcst_cost_format(number.digits, -number.exponent);
}

const char *format_noun(const check_context *ctx, hcst_vertex v)
{
    return hcst_is_terminal(ctx->instance, v) ? "terminal" : "vertex";
}
