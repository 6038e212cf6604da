/* Runs NRBI and then a search that improves on its tree, and records each improvement as a step
 * that says which edges left and which came in. */
#include "algorithms/local_search/incumbent.h"

#include "core/trace.h"
#include "util/alloc.h"

#define MOST_NAMED 4 /* the most edges that a note names in one list */

static void append(const incumbent *best, hcst_step_kind kind, int line, const char *note)
{
    trace_append(best->result->trace, &(hcst_step){.kind = kind,
                                                   .phase = 3,
                                                   .procedure = best->procedure,
                                                   .line = line,
                                                   .vertex = HCST_NONE,
                                                   .budget = HCST_NONE,
                                                   .note = note});
    check_alloc(!trace_failed(best->result->trace));
}

static void mark(const incumbent *best, hcst_vertex v)
{
    hcst_mark updated = trace_marks(best->result->trace)[v];
    updated.parent = best->forest.nodes[v].parent;
    updated.label = best->forest.nodes[v].depth;
    trace_mark(best->result->trace, v, updated);
}

static void record_opening(const incumbent *best)
{
    const hcst_graph *const graph = best->instance->graph;
    trace_reopen(best->result->trace);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        mark(best, v);
    text note = {0};
    text_addf(&note, "NRBI's tree costs %s. %s", hcst_graph_cost(graph, best->nrbi_cost).text,
              best->procedure->opening);
    append(best, HCST_STEP_START, 0, text_string(&note));
    text_free(&note);
}

typedef struct {
    hcst_edge items[MOST_NAMED]; /* parent and child, in that order */
    int32_t count;
} named_edges;

static void list_edge(named_edges *list, hcst_vertex parent, hcst_vertex child, hcst_cost cost)
{
    if (list->count < MOST_NAMED)
        list->items[list->count] = (hcst_edge){parent, child, cost};
    list->count++;
}

/* Writes, for example, "a-b (3) and c-d (4) leave". It uses only ASCII, because the note is stored
 * in the trace and may be shown in any locale. */
static void describe_edges(text *note, const hcst_graph *graph, const named_edges *list,
                           const char *verb)
{
    for (int32_t i = 0; i < MIN(list->count, MOST_NAMED); i++) {
        const hcst_edge edge = list->items[i];
        if (i > 0)
            text_add(note, i == list->count - 1 ? " and " : ", ");
        text_addf(note, "%s-%s (%s)", graph->names[edge.u], graph->names[edge.v],
                  hcst_graph_cost(graph, edge.cost).text);
    }
    if (list->count > MOST_NAMED)
        text_addf(note, " and %d more", list->count - MOST_NAMED);
    text_addf(note, " %s%s", verb, list->count == 1 ? "s" : "");
}

/* Records the forest's uncommitted changes as one step. Its note does not mention an edge that is
 * only reversed. */
static void record_move(const incumbent *best)
{
    const hcst_graph *const graph = best->instance->graph;
    const forest *const f = &best->forest;
    named_edges left = {0}, came = {0};
    for (int32_t i = 0; i < f->edit_count; i++) {
        const hcst_vertex v = f->edits[i].vertex;
        const forest_node before = f->edits[i].before, after = f->nodes[v];
        mark(best, v);
        if (before.parent == after.parent)
            continue;
        if (before.parent != HCST_NONE && f->nodes[before.parent].parent != v)
            list_edge(&left, before.parent, v, before.edge_cost);
        if (after.parent != HCST_NONE && best->result->tree.parents[after.parent] != v)
            list_edge(&came, after.parent, v, after.edge_cost);
    }
    text note = {0};
    text_addf(&note, "Edge%s ", plural(left.count));
    describe_edges(&note, graph, &left, "leave");
    if (came.count > 0) {
        text_add(&note, "; ");
        describe_edges(&note, graph, &came, "come");
        text_add(&note, " in");
    }
    text_addf(&note, ". That saves %s, and the tree costs %s.",
              hcst_graph_cost(graph, incumbent_cost(best) - f->cost).text,
              hcst_graph_cost(graph, f->cost).text);
    append(best, HCST_STEP_MOVE, best->line, text_string(&note));
    text_free(&note);
}

void incumbent_move(incumbent *best)
{
    forest *const f = &best->forest;
    if (best->result->trace)
        record_move(best);
    for (int32_t i = 0; i < f->edit_count; i++)
        best->result->tree.parents[f->edits[i].vertex] = f->nodes[f->edits[i].vertex].parent;
    best->result->tree.cost = f->cost;
    forest_commit(f);
}

void incumbent_resume(const algorithm_row *row, const hcst_instance *instance, deadline timer,
                      outcome *result)
{
    const incumbent_method *const method = row->data;
    incumbent best = {
        .instance = instance, .timer = timer, .result = result, .procedure = method->procedure};
    depth_ranges_init(&best.ranges, instance);
    forest_init(&best.forest, instance, &result->tree);
    /* The forest has pruned the tree, and the two must agree. */
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++)
        result->tree.parents[v] = best.forest.nodes[v].parent;
    best.nrbi_cost = result->tree.cost = best.forest.cost;
    if (result->trace)
        record_opening(&best);

    text note = {0};
    method->search(&best, &note);
    int last_line = 0;
    while (best.procedure->lines[last_line + 1])
        last_line++;
    if (result->trace)
        append(&best, HCST_STEP_RESULT, last_line, text_string(&note));
    text_free(&note);
    depth_ranges_free(&best.ranges);
    forest_free(&best.forest);
}

hcst_status incumbent_run(const algorithm_row *row, const hcst_instance *instance,
                          const run_options *options, outcome *result, hcst_error *error)
{
    const deadline timer = deadline_start(options);
    const hcst_status status = algorithm_run(ALGORITHM_nrbi, instance, options, result, error);
    if (status == HCST_OK)
        incumbent_resume(row, instance, timer, result);
    return status;
}
