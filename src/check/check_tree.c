/* A finished tree, whose edges may come in any order and either way round. */
#include "check/checks.h"
#include "core/trace.h"
#include "util/alloc.h"

static const hcst_procedure procedure = {
    "A finished tree",
    "The file gives the tree whole, in one step.",
    RULE_LINES("H", "(in any order)", "(at any cost)"),
};

/* Union-find, with path halving. */
static hcst_vertex leader_of(hcst_vertex *leaders, hcst_vertex v)
{
    for (; leaders[v] != v; v = leaders[v])
        leaders[v] = leaders[leaders[v]];
    return v;
}

/* Sets `chosen` for the edge, if it is in the graph and closes no cycle. */
static bool take_edge(hearing *h, external_edge edge, hcst_vertex *leaders, bool *chosen)
{
    const hcst_graph *const graph = h->instance->graph;
    if (edge.from == HCST_NONE || edge.to == HCST_NONE)
        return hearing_object(h, FAULT_EDGE, "there is no vertex \"%s\"", h->heard->unknown_vertex);
    const char *const from = spell_vertex(h, edge.from), *const to = spell_vertex(h, edge.to);
    const hcst_edge_id e = hcst_graph_edge(graph, edge.from, edge.to);
    if (e == HCST_NONE)
        return hearing_object(h, FAULT_EDGE, "there is no edge between %s and %s", from, to);
    const hcst_vertex a = leader_of(leaders, edge.from), b = leader_of(leaders, edge.to);
    if (a == b)
        return hearing_object(h, FAULT_CYCLE, "the edge between %s and %s %s", from, to,
                              chosen[e] ? "is listed twice" : "closes one");
    leaders[a] = b;
    chosen[e] = true;
    return external_cost_is(edge.cost, graph, graph->edges[e].cost) ||
           hearing_object(h, FAULT_COST, "the edge between %s and %s costs %s, not %s", from, to,
                          spell_cost(h, graph->edges[e].cost).text, spell_claimed(edge.cost).text);
}

static bool *take_edges(hearing *h)
{
    const hcst_graph *const graph = h->instance->graph;
    bool *const chosen = NEW(bool, graph->edge_count);
    hcst_vertex *const leaders = NEW(hcst_vertex, graph->vertex_count);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        leaders[v] = v;
    for (size_t i = 0; i < h->heard->edge_count; i++) {
        const bool was_clean = hearing_is_clean(h);
        if (!take_edge(h, h->heard->edges[i], leaders, chosen) && was_clean)
            h->verdict.line = h->heard->edges[i].line;
    }
    free(leaders);
    return chosen;
}

/* Marks what the chosen edges join to the root, breadth first. */
static void hang_from_root(hearing *h, const bool *chosen)
{
    const hcst_graph *const graph = h->instance->graph;
    const hcst_mark *const marks = trace_marks(h->verdict.trace);
    hcst_vertex *const queue = NEW(hcst_vertex, graph->vertex_count);
    queue[0] = h->instance->root;
    for (int32_t head = 0, tail = 1; head < tail; head++) {
        const hcst_vertex v = queue[head];
        for (int32_t a = graph->first_arc[v]; a < graph->first_arc[v + 1]; a++) {
            const hcst_arc arc = graph->arcs[a];
            if (!chosen[arc.edge] || marks[arc.to].label != HCST_NONE)
                continue;
            trace_mark(h->verdict.trace, arc.to,
                       (hcst_mark){v, marks[v].label + 1, HCST_NONE, HCST_NONE});
            queue[tail++] = arc.to;
        }
    }
    free(queue);
}

/* A terminal that is cut off is the better thing to report, and the result does that. */
static void object_to_strays(hearing *h)
{
    const hcst_mark *const marks = trace_marks(h->verdict.trace);
    for (hcst_vertex v = 0; v < h->instance->graph->vertex_count; v++)
        if (hcst_is_terminal(h->instance, v) && marks[v].label == HCST_NONE)
            return;
    for (size_t i = 0; i < h->heard->edge_count && hearing_is_clean(h); i++) {
        const external_edge edge = h->heard->edges[i];
        if (marks[edge.to].label != HCST_NONE)
            continue;
        hearing_object(h, FAULT_START, "the edge between %s and %s is not joined to the root",
                       spell_vertex(h, edge.from), spell_vertex(h, edge.to));
        h->verdict.line = edge.line;
    }
}

void judge_tree(hearing *h)
{
    h->heard = &h->external->steps[0];
    h->setting.procedure = &procedure;
    hearing_name(h, "replay", h->heard->text ? h->heard->text : "Tree");
    hearing_begin(h, HCST_STEP_START);
    trace_mark(h->verdict.trace, h->instance->root,
               (hcst_mark){HCST_NONE, 0, HCST_NONE, HCST_NONE});
    hearing_append(h);

    hearing_begin(h, HCST_STEP_MOVE);
    bool *const chosen = take_edges(h);
    hang_from_root(h, chosen);
    free(chosen);
    object_to_strays(h);
    if (hearing_is_clean(h))
        text_addf(&h->note, "The file lists %zu edge%s.", h->heard->edge_count,
                  plural((int64_t)h->heard->edge_count));
    hearing_append(h);
    const external_cost stated = h->heard->cost;
    if (!stated.given)
        h->heard = NULL; /* no line of a bare list speaks for the whole tree */
    hearing_conclude(h, stated, "The tree joins every terminal within its limit.");
}
