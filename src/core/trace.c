/* Stores a run as steps. Each step holds the marks that it changed, before and after, so that a
 * state can move through the trace in either direction. */
#include "core/trace.h"

#include <string.h>

#include "core/array.h"
#include "core/graph.h"

/* A trace, with the private state that is needed to append to it. */
typedef struct {
    hcst_trace trace; /* first, so that a pointer to it can be cast to this struct */
    size_t step_capacity;
    hcst_mark *marks;
    hcst_cost cost;
    hcst_change *pending; /* the changes since the last step */
    size_t pending_count, pending_capacity;
    bool failed;
} growing_trace;

static hcst_mark *new_marks(const hcst_graph *graph)
{
    hcst_mark *const marks = ARRAY_NEW(hcst_mark, graph->vertex_count);
    for (hcst_vertex v = 0; marks && v < graph->vertex_count; v++)
        marks[v] = UNMARKED;
    return marks;
}

hcst_trace *trace_new(const hcst_instance *instance, const char *algorithm, const char *title)
{
    growing_trace *const g = calloc(1, sizeof *g);
    if (!g)
        return NULL;
    g->trace = (hcst_trace){.instance = instance, .voss_cost = HCST_NONE};
    g->marks = new_marks(instance->graph);
    trace_rename(&g->trace, algorithm, title);
    if (g->marks && !g->failed)
        return &g->trace;
    hcst_trace_free(&g->trace);
    return NULL;
}

static void free_step(const hcst_step *step)
{
    free((void *)step->path.vertices);
    free((void *)step->rival.vertices);
    free((void *)step->forbidden.vertices);
    free((void *)step->note);
    free((void *)step->changes);
}

void hcst_trace_free(hcst_trace *trace)
{
    if (!trace)
        return;
    growing_trace *const g = (growing_trace *)trace;
    for (int32_t i = 0; i < trace->step_count; i++)
        free_step(&trace->steps[i]);
    free(trace->steps);
    free((void *)trace->algorithm);
    free((void *)trace->title);
    free(g->marks);
    free(g->pending);
    free(g);
}

static void *copy_items(growing_trace *g, const void *items, size_t count, size_t item_size)
{
    void *const copy = count > 0 ? array_copy(items, count, item_size) : NULL;
    g->failed |= count > 0 && !copy;
    return copy;
}

static const char *copy_text(growing_trace *g, const char *text)
{
    return text ? copy_items(g, text, strlen(text) + 1, 1) : NULL;
}

static hcst_path copy_path(growing_trace *g, hcst_path path)
{
    path.vertices = copy_items(g, path.vertices, (size_t)path.count, sizeof *path.vertices);
    return path;
}

void trace_rename(hcst_trace *trace, const char *algorithm, const char *title)
{
    const hcst_trace old = *trace;
    trace->algorithm = copy_text((growing_trace *)trace, algorithm);
    trace->title = copy_text((growing_trace *)trace, title);
    free((void *)old.algorithm);
    free((void *)old.title);
}

const hcst_mark *trace_marks(const hcst_trace *trace)
{
    return ((const growing_trace *)trace)->marks;
}

bool trace_tree(const hcst_trace *trace, hcst_solution *tree)
{
    const growing_trace *const g = (const growing_trace *)trace;
    const hcst_vertex count = trace->instance->graph->vertex_count;
    *tree = (hcst_solution){ARRAY_NEW(hcst_vertex, count), g->cost};
    for (hcst_vertex v = 0; tree->parents && v < count; v++)
        tree->parents[v] = g->marks[v].parent;
    return tree->parents != NULL;
}

bool trace_failed(const hcst_trace *trace)
{
    return ((const growing_trace *)trace)->failed;
}

static void add_pending(growing_trace *g, hcst_change change)
{
    if (ARRAY_RESERVE(g->pending, g->pending_capacity, g->pending_count + 1))
        g->pending[g->pending_count++] = change;
    else
        g->failed = true;
}

void trace_mark(hcst_trace *trace, hcst_vertex v, hcst_mark mark)
{
    growing_trace *const g = (growing_trace *)trace;
    const hcst_mark old = g->marks[v];
    if (memcmp(&old, &mark, sizeof mark) == 0)
        return;
    if (old.parent != HCST_NONE)
        g->cost -= graph_cost_between(trace->instance->graph, old.parent, v);
    if (mark.parent != HCST_NONE)
        g->cost += graph_cost_between(trace->instance->graph, mark.parent, v);
    g->marks[v] = mark;
    add_pending(g, (hcst_change){v, old, mark});
}

void trace_append(hcst_trace *trace, const hcst_step *step)
{
    growing_trace *const g = (growing_trace *)trace;
    hcst_step copy = *step; /* `step` may point into the array, which is about to move */
    if (!ARRAY_RESERVE(trace->steps, g->step_capacity, trace->step_count + 1)) {
        g->failed = true;
        return;
    }
    copy.path = copy_path(g, copy.path);
    copy.rival = copy_path(g, copy.rival);
    copy.forbidden = copy_path(g, copy.forbidden);
    copy.note = copy_text(g, copy.note);
    copy.changes = copy_items(g, g->pending, g->pending_count, sizeof *g->pending);
    copy.change_count = copy.changes ? (int32_t)g->pending_count : 0;
    copy.cost = g->cost;
    g->pending_count = 0;
    trace->steps[trace->step_count++] = copy;
}

void trace_reopen(hcst_trace *trace)
{
    const hcst_step *const last = &trace->steps[--trace->step_count];
    for (int32_t i = 0; i < last->change_count; i++)
        add_pending((growing_trace *)trace, last->changes[i]);
    free_step(last);
}

bool hcst_path_equal(const hcst_path *a, const hcst_path *b)
{
    const size_t size = (size_t)a->count * sizeof *a->vertices;
    return a->count == b->count && (size == 0 || memcmp(a->vertices, b->vertices, size) == 0);
}

const char *hcst_step_name(hcst_step_kind kind)
{
    static const char *const names[] = {"start", "find", "add", "skip", "prune", "move", "result"};
    return names[kind];
}

bool hcst_state_init(hcst_state *state, const hcst_trace *trace)
{
    *state = (hcst_state){.trace = trace, .step = -1, .marks = new_marks(trace->instance->graph)};
    if (state->marks)
        hcst_state_seek(state, 0);
    return state->marks != NULL;
}

void hcst_state_free(hcst_state *state)
{
    free(state->marks);
    state->marks = NULL;
}

void hcst_state_seek(hcst_state *state, int32_t step)
{
    step = CLAMP(step, 0, state->trace->step_count - 1);
    while (state->step < step) {
        const hcst_step *const next = &state->trace->steps[++state->step];
        for (int32_t i = 0; i < next->change_count; i++)
            state->marks[next->changes[i].vertex] = next->changes[i].after;
    }
    while (state->step > step) {
        const hcst_step *const last = &state->trace->steps[state->step--];
        for (int32_t i = last->change_count - 1; i >= 0; i--)
            state->marks[last->changes[i].vertex] = last->changes[i].before;
    }
}
