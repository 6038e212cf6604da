/* Runs NRBI and then a search that improves on its tree, and records each improvement as a step. */
#include "algorithms/local_search/incumbent.h"

#include "core/trace.h"
#include "util/alloc.h"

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

/* Records the forest's uncommitted changes as one step. */
static void record_move(const incumbent *best)
{
    for (int32_t i = 0; i < best->forest.edit_count; i++)
        mark(best, best->forest.edits[i].vertex);
    append(best, HCST_STEP_MOVE, best->line, NULL);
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
    /* forest_init has pruned its copy of the tree, so the result's tree is made to match. */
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
