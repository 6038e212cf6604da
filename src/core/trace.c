#include "core/trace.h"

#include <string.h>

#include "core/array.h"
#include "core/graph.h"

typedef struct {
    hcst_trace trace; /* first, so that the two pointers convert */
    size_t step_capacity;
    hcst_mark *marks;
    hcst_cost cost;
    hcst_change *pending;
    size_t pending_count, pending_capacity;
    bool failed;
} writer;

static hcst_mark *new_marks(const hcst_graph *graph)
{
    hcst_mark *const marks = ARRAY_NEW(hcst_mark, graph->vertex_count);
    for (hcst_vertex v = 0; marks && v < graph->vertex_count; v++)
        marks[v] = UNMARKED;
    return marks;
}

hcst_trace *trace_new(const hcst_instance *instance, const char *algorithm, const char *title)
{
    writer *const w = calloc(1, sizeof *w);
    if (!w)
        return NULL;
    w->trace = (hcst_trace){.instance = instance, .voss_cost = HCST_NONE};
    w->marks = new_marks(instance->graph);
    trace_rename(&w->trace, algorithm, title);
    if (w->marks && !w->failed)
        return &w->trace;
    hcst_trace_free(&w->trace);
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
    writer *const w = (writer *)trace;
    for (int32_t i = 0; i < trace->step_count; i++)
        free_step(&trace->steps[i]);
    free(trace->steps);
    free((void *)trace->algorithm);
    free((void *)trace->title);
    free(w->marks);
    free(w->pending);
    free(w);
}

static void *keep(writer *w, const void *items, size_t count, size_t item_size)
{
    void *const copy = count > 0 ? array_copy(items, count, item_size) : NULL;
    w->failed |= count > 0 && !copy;
    return copy;
}

static const char *keep_text(writer *w, const char *text)
{
    return text ? keep(w, text, strlen(text) + 1, 1) : NULL;
}

static hcst_path keep_path(writer *w, hcst_path path)
{
    path.vertices = keep(w, path.vertices, (size_t)path.count, sizeof *path.vertices);
    return path;
}

void trace_rename(hcst_trace *trace, const char *algorithm, const char *title)
{
    const hcst_trace old = *trace;
    trace->algorithm = keep_text((writer *)trace, algorithm);
    trace->title = keep_text((writer *)trace, title);
    free((void *)old.algorithm);
    free((void *)old.title);
}

const hcst_mark *trace_marks(const hcst_trace *trace)
{
    return ((const writer *)trace)->marks;
}

bool trace_failed(const hcst_trace *trace)
{
    return ((const writer *)trace)->failed;
}

static void add_pending(writer *w, hcst_change change)
{
    if (ARRAY_RESERVE(w->pending, w->pending_capacity, w->pending_count + 1))
        w->pending[w->pending_count++] = change;
    else
        w->failed = true;
}

void trace_mark(hcst_trace *trace, hcst_vertex v, hcst_mark mark)
{
    writer *const w = (writer *)trace;
    const hcst_mark old = w->marks[v];
    if (memcmp(&old, &mark, sizeof mark) == 0)
        return;
    if (old.parent != HCST_NONE)
        w->cost -= graph_cost_between(trace->instance->graph, old.parent, v);
    if (mark.parent != HCST_NONE)
        w->cost += graph_cost_between(trace->instance->graph, mark.parent, v);
    w->marks[v] = mark;
    add_pending(w, (hcst_change){v, old, mark});
}

void trace_append(hcst_trace *trace, const hcst_step *step)
{
    writer *const w = (writer *)trace;
    hcst_step kept = *step; /* it may lie in the array that is about to move */
    if (!ARRAY_RESERVE(trace->steps, w->step_capacity, trace->step_count + 1)) {
        w->failed = true;
        return;
    }
    kept.path = keep_path(w, kept.path);
    kept.rival = keep_path(w, kept.rival);
    kept.forbidden = keep_path(w, kept.forbidden);
    kept.note = keep_text(w, kept.note);
    kept.changes = keep(w, w->pending, w->pending_count, sizeof *w->pending);
    kept.change_count = kept.changes ? (int32_t)w->pending_count : 0;
    kept.cost = w->cost;
    w->pending_count = 0;
    trace->steps[trace->step_count++] = kept;
}

void trace_reopen(hcst_trace *trace)
{
    const hcst_step *const last = &trace->steps[--trace->step_count];
    for (int32_t i = 0; i < last->change_count; i++)
        add_pending((writer *)trace, last->changes[i]);
    free_step(last);
}

bool hcst_path_equal(const hcst_path *a, const hcst_path *b)
{
    for (int32_t i = 0; a->count == b->count && i < a->count; i++)
        if (a->vertices[i] != b->vertices[i])
            return false;
    return a->count == b->count;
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
