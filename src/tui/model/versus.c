/* Compares two traces step by step, and by the edges of their results. */
#include "tui/model/versus.h"

#include "core/trace.h"
#include "render/narration/narrate.h"
#include "util/alloc.h"

static bool has_insertions(const hcst_trace *trace, int from_phase)
{
    for (int32_t i = 0; i < trace->step_count; i++)
        if (trace->steps[i].kind == HCST_STEP_ADD && trace->steps[i].phase >= from_phase)
            return true;
    return false;
}

/* Tells whether a trace can be compared with another step by step. A trace whose algorithm is not
 * in the table is assumed to allow that. */
static bool is_stepwise(const hcst_trace *trace)
{
    algorithm a;
    return algorithm_find(trace->algorithm, &a, NULL) != HCST_OK ||
           algorithm_is(a, ALGORITHM_STEPWISE);
}

int32_t versus_step(const hcst_trace *trace, int32_t step, const hcst_trace *other)
{
    const int32_t last = other->step_count - 1;
    return step == trace->step_count - 1 || !is_stepwise(other) ? last : MIN(step, last);
}

static bool same_decision(const hcst_step *a, const hcst_step *b)
{
    return a->kind == b->kind && a->vertex == b->vertex && hcst_path_equal(&a->path, &b->path);
}

int32_t versus_first_difference(const hcst_trace *trace, const hcst_trace *other)
{
    if (!has_insertions(trace, 2) || !has_insertions(other, 2) || !is_stepwise(trace) ||
        !is_stepwise(other))
        return HCST_NONE;
    for (int32_t i = 0; i < MIN(trace->step_count, other->step_count); i++)
        if (!same_decision(&trace->steps[i], &other->steps[i]))
            return i;
    return HCST_NONE;
}

divergent_edge versus_first_divergent_edge(const hcst_trace *trace, const hcst_trace *other)
{
    const int from_phase = has_insertions(trace, 2) ? 2 : 1;
    for (int32_t i = 0; i < trace->step_count; i++) {
        const hcst_step *const step = &trace->steps[i];
        for (int32_t c = 0; c < step->change_count && step->phase >= from_phase; c++) {
            const hcst_vertex child = step->changes[c].vertex;
            const hcst_vertex parent = step->changes[c].after.parent;
            if (parent != HCST_NONE && hcst_marks_join(trace_marks(trace), parent, child) &&
                !hcst_marks_join(trace_marks(other), parent, child))
                return (divergent_edge){i, parent, child};
        }
    }
    return (divergent_edge){.step = HCST_NONE};
}

void versus_describe_divergence(text *out, const job *ours, const job *theirs)
{
    const hcst_trace *const trace = ours->outcome.trace, *const other = theirs->outcome.trace;
    const divergent_edge first = versus_first_divergent_edge(trace, other);
    if (first.step == HCST_NONE)
        return;
    text_addf(out, "Step %d", first.step);
    if (trace->steps[first.step].path.count > 0) {
        text_add(out, ", ");
        text_add_path(out, trace->instance->graph, &trace->steps[first.step].path);
        text_add(out, ",");
    }
    text_addf(out, " is the first to add an edge, %s-%s, that ",
              bracketed_name(trace->instance, first.parent).text,
              bracketed_name(trace->instance, first.child).text);
    text_addf(out, "%s's tree lacks.", other->title);
}

void versus_describe(text *out, const job *ours, const job *theirs)
{
    const hcst_trace *const trace = ours->outcome.trace, *const other = theirs->outcome.trace;
    const hcst_graph *const graph = trace->instance->graph;
    const hcst_cost cost = ours->outcome.tree.cost;
    text_addf(out, "%s costs %s, ", trace->title, hcst_graph_cost(graph, cost).text);
    narrate_comparison(out, graph, cost, theirs->outcome.tree.cost, other->title);
    text_add(out, ".");
    if (versus_first_divergent_edge(trace, other).step == HCST_NONE)
        return;
    text_add(out, " ");
    if (!is_stepwise(other)) {
        versus_describe_divergence(out, ours, theirs);
        text_add(out, " d goes there.");
    } else {
        text_add(out, "d goes to where they part.");
    }
}

/* Lists the edges of the tree in `marks` that have EDGE_DIFFERENT in `roles`. If `roles` is NULL,
 * it lists the edges that the tree in `other` lacks. */
static own_edges list_own_edges(const hcst_graph *graph, const hcst_mark *marks,
                                const uint8_t *roles, const hcst_mark *other)
{
    own_edges own = {.items = NEW(own_edge, graph->vertex_count)};
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        const hcst_vertex parent = marks[v].parent;
        const hcst_edge_id e = parent == HCST_NONE ? HCST_NONE : hcst_graph_edge(graph, parent, v);
        if (e != HCST_NONE &&
            (roles ? roles[e] == EDGE_DIFFERENT : !hcst_marks_join(other, parent, v))) {
            own.items[own.count++] = (own_edge){parent, v, e};
            own.cost += graph->edges[e].cost;
        }
    }
    return own;
}

own_edges versus_own_edges(const scene *s)
{
    return list_own_edges(s->instance->graph, s->marks, s->edge_roles, NULL);
}

own_edges versus_own_result_edges(const hcst_trace *trace, const hcst_trace *other)
{
    return list_own_edges(trace->instance->graph, trace_marks(trace), NULL, trace_marks(other));
}

void versus_describe_edge(text *out, own_edge edge, const scene *owner, const scene *other)
{
    const hcst_instance *const instance = owner->instance;
    const hcst_graph *const graph = instance->graph;
    const name_text child = bracketed_name(instance, edge.child);
    text_addf(out, "Only %s has %s-%s, for %s. ", owner->trace->title,
              bracketed_name(instance, edge.parent).text, child.text,
              hcst_graph_cost(graph, graph->edges[edge.edge].cost).text);
    const hcst_vertex parent = other->marks[edge.child].parent;
    const hcst_edge_id e =
        parent == HCST_NONE ? HCST_NONE : hcst_graph_edge(graph, parent, edge.child);
    if (e == HCST_NONE)
        text_addf(out, "%s gives %s no parent.", other->trace->title, child.text);
    else
        text_addf(out, "%s hangs %s from %s, for %s.", other->trace->title, child.text,
                  bracketed_name(instance, parent).text,
                  hcst_graph_cost(graph, graph->edges[e].cost).text);
}
