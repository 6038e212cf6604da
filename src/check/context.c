#include "check/context.h"

#include <inttypes.h>

#include "core/graph.h"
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

hearing hearing_open(const external_trace *c, const hcst_instance *instance, bool ascii)
{
    return (hearing){
        .external = c,
        .instance = instance,
        .verdict = {.trace = must(trace_new(instance, "replay", "Replay")), .number = HCST_NONE},
        .setting = {.phase = 1, .vertex = HCST_NONE, .budget = HCST_NONE},
        .spelt = {{.ascii = ascii}, {.ascii = ascii}},
        .visited = NEW(bool, instance->graph->vertex_count)};
}

verdict hearing_close(hearing *h)
{
    text_free(&h->note);
    text_free(&h->spelt[0]);
    text_free(&h->spelt[1]);
    free(h->visited);
    return h->verdict;
}

void hearing_name(hearing *h, const char *algorithm, const char *title)
{
    text full = {0};
    text_addf(&full, "%s replay", title);
    trace_rename(h->verdict.trace, algorithm, text_string(&full));
    text_free(&full);
}

void hearing_begin(hearing *h, hcst_step_kind kind)
{
    h->step = h->setting;
    h->step.kind = kind;
    h->step.line = kind == HCST_STEP_PRUNE || kind == HCST_STEP_RESULT ? FAULT_COST : FAULT_NONE;
    text_clear(&h->note);
}

void hearing_append(hearing *h)
{
    h->step.note = h->note.length > 0 ? text_string(&h->note) : NULL;
    trace_append(h->verdict.trace, &h->step);
    check_alloc(!trace_failed(h->verdict.trace));
}

static void pass_verdict(hearing *h, fault f, text *cause)
{
    verdict *const v = &h->verdict;
    v->fault = f;
    v->cause = text_take(cause);
    v->step = v->trace->step_count;
    v->line = h->heard ? h->heard->line : 0;
    v->number = h->heard && h->external->form == EXTERNAL_TRACE ? h->heard->number : HCST_NONE;
    h->step.wrong = true;
    h->step.line = (int)f;
}

bool hearing_object(hearing *h, fault f, const char *format, ...)
{
    if (h->note.length > 0)
        return false;
    text cause = {0};
    text_addf(&cause, "%s: ", faults[f].words);
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(&cause, format, arguments);
    va_end(arguments);
    text_addf(&h->note, "%s, with %s.", hearing_is_clean(h) ? "Wrong" : "Wrong again",
              text_string(&cause));
    if (hearing_is_clean(h))
        pass_verdict(h, f, &cause);
    text_free(&cause);
    return false;
}

void hearing_remark(hearing *h, const char *format, ...)
{
    if (h->verdict.remark || !hearing_is_clean(h))
        return;
    text remark = {0};
    text_addf(&remark, "step %" PRId64 " (line %ld) ", h->heard->number, h->heard->line);
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(&remark, format, arguments);
    va_end(arguments);
    h->verdict.remark = text_take(&remark);
}

void hearing_quote(hearing *h)
{
    if (h->note.length == 0 && h->heard && h->heard->text)
        text_add(&h->note, h->heard->text);
}

/* The heard path as far as it is a simple path of the graph. */
static hcst_path sound_part(const hearing *h)
{
    const hcst_graph *const graph = h->instance->graph;
    hcst_path path = {.vertices = h->heard->path};
    for (; path.count < h->heard->path_length; path.count++) {
        const hcst_vertex v = path.vertices[path.count];
        if (v == HCST_NONE || h->visited[v])
            break;
        if (path.count > 0) {
            const hcst_edge_id e = hcst_graph_edge(graph, path.vertices[path.count - 1], v);
            if (e == HCST_NONE)
                break;
            path.cost += graph->edges[e].cost;
        }
        h->visited[v] = true;
    }
    for (int32_t i = 0; i < path.count; i++)
        h->visited[path.vertices[i]] = false;
    return path;
}

bool hearing_take_path(hearing *h)
{
    hcst_path *const path = &h->step.path;
    *path = sound_part(h);
    const hcst_vertex end = h->heard->path[h->heard->path_length - 1];
    h->step.vertex = end == HCST_NONE ? h->instance->root : end;
    h->step.budget = hcst_limit(h->instance, h->step.vertex);
    if (path->count == h->heard->path_length)
        return true;
    const hcst_vertex culprit = path->vertices[path->count];
    if (culprit == HCST_NONE)
        return hearing_object(h, FAULT_EDGE, "there is no vertex \"%s\"", h->heard->unknown_vertex);
    for (int32_t i = 0; i < path->count; i++)
        if (path->vertices[i] == culprit)
            return hearing_object(h, FAULT_CYCLE, "the path visits %s twice",
                                  spell_vertex(h, culprit));
    path->count++;
    return hearing_object(h, FAULT_EDGE, "there is no edge between %s and %s",
                          spell_vertex(h, path->vertices[path->count - 2]),
                          spell_vertex(h, culprit));
}

bool hearing_object_to_start(hearing *h)
{
    const hcst_path *const path = &h->step.path;
    const hcst_mark end = trace_marks(h->verdict.trace)[h->step.vertex];
    const bool backward = end.parent != HCST_NONE || h->step.vertex == h->instance->root;
    return hearing_object(h, FAULT_START, "%s starts at %s, which has not been joined%s",
                          spell_path(h, path), spell_vertex(h, path->vertices[0]),
                          backward ? "; a path runs from the tree outward" : "");
}

void hearing_show_aside(hearing *h)
{
    hearing_begin(h, h->heard->kind);
    hcst_path path = sound_part(h);
    const bool has_path = path.count > 0 && path.count == h->heard->path_length;
    h->step.vertex = has_path ? path.vertices[path.count - 1] : h->heard->vertex;
    if (h->step.vertex == HCST_NONE || (h->step.kind == HCST_STEP_FIND && !has_path))
        return;
    h->step.budget = hcst_limit(h->instance, h->step.vertex);
    hearing_quote(h);
    if (h->step.kind == HCST_STEP_FIND) {
        const hcst_hops label = trace_marks(h->verdict.trace)[path.vertices[0]].label;
        path.arrival = MAX(label, 0) + path.count - 1;
        h->step.path = path;
        if (h->note.length == 0)
            text_addf(&h->note, "The program finds %s, which costs %s.", spell_path(h, &path),
                      spell_cost(h, path.cost).text);
    } else {
        h->step.kind = HCST_STEP_SKIP;
        if (h->note.length == 0)
            text_addf(&h->note, "The program skips %s.", spell_vertex(h, h->step.vertex));
    }
    hearing_append(h);
}

external_cost hearing_hear_result(hearing *h)
{
    const external_trace *const c = h->external;
    const bool closed = c->step_count > 0 && c->steps[c->step_count - 1].kind == HCST_STEP_RESULT;
    h->heard = closed ? &c->steps[c->step_count - 1] : NULL;
    return closed ? h->heard->cost : (external_cost){0};
}

static void object_to_depth(hearing *h, hcst_vertex v, hcst_hops depth)
{
    if (hcst_is_terminal(h->instance, v) && depth == HCST_NONE)
        hearing_object(h, FAULT_LEFT_OUT, "terminal %s is not joined to the root %s",
                       spell_vertex(h, v), spell_vertex(h, h->instance->root));
    else if (hcst_is_terminal(h->instance, v) && depth > hcst_limit(h->instance, v))
        hearing_object(h, FAULT_HOPS, "terminal %s is %d hops from the root, over its limit of %d",
                       spell_vertex(h, v), depth, hcst_limit(h->instance, v));
    else
        return;
    h->step.vertex = v;
}

static void judge_last_tree(hearing *h, external_cost stated)
{
    const hcst_graph *const graph = h->instance->graph;
    hcst_solution tree;
    check_alloc(hcst_solution_init(&tree, graph));
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        tree.parents[v] = trace_marks(h->verdict.trace)[v].parent;
        if (tree.parents[v] != HCST_NONE)
            tree.cost += graph_cost_between(graph, tree.parents[v], v);
    }
    hcst_hops *const depths = NEW(hcst_hops, graph->vertex_count);
    hcst_solution_depths(h->instance, &tree, depths);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        h->verdict.depth = MAX(h->verdict.depth, depths[v]);
        if (hearing_is_clean(h))
            object_to_depth(h, v, depths[v]);
    }
    if (hearing_is_clean(h) && !external_cost_is(stated, graph, tree.cost))
        hearing_object(h, FAULT_COST, "the tree's edges cost %s, not %s",
                       spell_cost(h, tree.cost).text, spell_claimed(stated).text);
    free(depths);
    hcst_solution_free(&tree);
}

void hearing_conclude(hearing *h, external_cost stated, const char *account)
{
    hearing_begin(h, HCST_STEP_RESULT);
    if (!hearing_is_clean(h))
        text_addf(&h->note, "The program ends with this, having gone wrong at step %d.",
                  h->verdict.step);
    judge_last_tree(h, stated);
    if (hearing_is_clean(h))
        text_add(&h->note, account);
    hearing_append(h);
}

const char *spell_path(hearing *h, const hcst_path *path)
{
    text *const spelt = &h->spelt[h->spellings ^= 1];
    text_clear(spelt);
    text_add_path(spelt, h->instance->graph, path);
    return text_string(spelt);
}

const char *spell_vertex(const hearing *h, hcst_vertex v)
{
    return h->instance->graph->names[v];
}

hcst_cost_text spell_cost(const hearing *h, hcst_cost cost)
{
    return hcst_graph_cost(h->instance->graph, cost);
}

hcst_cost_text spell_claimed(external_cost cost)
{
    hcst_decimal number = cost.value;
    for (; number.exponent > 0; number.exponent--) /* it was refused if this overflows */
        number.digits *= 10;
    for (; number.exponent < -18; number.exponent++)
        number.digits /= 10;
    return hcst_cost_format(number.digits, -number.exponent);
}

const char *noun_for(const hearing *h, hcst_vertex v)
{
    return hcst_is_terminal(h->instance, v) ? "terminal" : "vertex";
}
