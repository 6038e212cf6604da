/* Writes a trace as JSON Lines, in the form that read_json.c reads. */
#include "io/trace/write_json.h"

#include "io/writer.h"
#include "util/alloc.h"

/* Appends `prefix` and then the vertex's name, or null for HCST_NONE. */
static void add_vertex(text *line, const char *prefix, const hcst_graph *graph, hcst_vertex v)
{
    text_add(line, prefix);
    if (v == HCST_NONE)
        text_add(line, "null");
    else
        text_add_json(line, graph->names[v]);
}

void json_add_problem(text *line, const hcst_instance *instance)
{
    add_vertex(line, ",\"root\":", instance->graph, instance->root);
    text_addf(line, instance->hops == HCST_NO_LIMIT ? ",\"hops\":null" : ",\"hops\":%d",
              instance->hops);
}

static void add_limits(text *line, const hcst_instance *instance)
{
    int32_t count = 0;
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++) {
        if (v == instance->root || !has_own_limit(instance, v))
            continue;
        add_vertex(line, count++ ? "," : ",\"limits\":{", instance->graph, v);
        text_addf(line, ":%d", instance->limits[v]);
    }
    text_add(line, count ? "}" : "");
}

void json_add_terminals(text *line, const hcst_instance *instance)
{
    text_add(line, ",\"terminals\":[");
    for (hcst_vertex v = 0, count = 0; v < instance->graph->vertex_count; v++)
        if (hcst_is_terminal(instance, v))
            add_vertex(line, count++ ? "," : "", instance->graph, v);
    text_add(line, "]");
    add_limits(line, instance);
}

void json_add_path(text *line, const char *key, const hcst_graph *graph, const hcst_path *path)
{
    text_addf(line, ",\"%s\":[", key);
    for (int32_t i = 0; i < path->count; i++)
        add_vertex(line, i ? "," : "", graph, path->vertices[i]);
    text_add(line, "]");
}

/* Appends the label of each vertex whose label or parent the step changes. A vertex that leaves
 * the tree gets null. */
static void add_labels(text *line, const hcst_graph *graph, const hcst_step *step)
{
    int32_t count = 0;
    for (int32_t i = 0; i < step->change_count; i++) {
        const hcst_change *const change = &step->changes[i];
        if (change->before.label == change->after.label &&
            change->before.parent == change->after.parent)
            continue;
        add_vertex(line, count++ ? "," : ",\"labels\":{", graph, change->vertex);
        text_addf(line, change->after.label == HCST_NONE ? ":null" : ":%d", change->after.label);
    }
    text_add(line, count ? "}" : "");
}

/* Appends the new parent of each vertex whose parent the step changes. */
static void add_parents(text *line, const hcst_graph *graph, const hcst_step *step)
{
    int32_t count = 0;
    for (int32_t i = 0; i < step->change_count; i++) {
        const hcst_change *const change = &step->changes[i];
        if (change->before.parent == change->after.parent)
            continue;
        add_vertex(line, count++ ? "," : ",\"parents\":{", graph, change->vertex);
        add_vertex(line, ":", graph, change->after.parent);
    }
    text_add(line, count ? "}" : "");
}

static void add_decision(text *line, const hcst_state *state)
{
    static const char *const ties[] = {NULL, "arrival", "vertex", "path", "kept"};
    const hcst_step *const step = hcst_state_step(state);
    const int32_t itr = step->vertex == HCST_NONE ? HCST_NONE : state->marks[step->vertex].itr;
    if (step->phase == 1 && itr != HCST_NONE)
        text_addf(line, ",\"itr\":%d", itr);
    if (step->choice != HCST_CHOSE_OFFER)
        text_addf(line, ",\"choice\":\"%s\"", step->choice == HCST_CHOSE_SWAP ? "swap" : "keep");
    if (step->tie != HCST_TIE_NONE)
        text_addf(line, ",\"tie\":\"%s\"", ties[step->tie]);
    if (step->taken)
        text_add(line, ",\"taken\":true");
}

static void add_step(text *line, const hcst_state *state, const char *sentence)
{
    const hcst_graph *const graph = state->trace->instance->graph;
    const hcst_step *const step = hcst_state_step(state);
    text_addf(line, "{\"step\":%d,\"phase\":%d,\"kind\":\"%s\"", state->step, step->phase,
              hcst_step_name(step->kind));
    if (step->vertex != HCST_NONE)
        add_vertex(line, ",\"vertex\":", graph, step->vertex);
    if (step->path.count > 0)
        json_add_path(line, "path", graph, &step->path);
    /* A reader can work out the new parents from the path. On NRBI's turns that would take NRBI's
     * rules, so the parents are written out. */
    if (step->path.count == 0 || step->rule.by_turns)
        add_parents(line, graph, step);
    add_labels(line, graph, step);
    add_decision(line, state);
    text_addf(line, ",\"cost\":%s,\"text\":", hcst_graph_cost(graph, step->cost).text);
    text_add_json(line, sentence);
    text_add(line, "}");
}

void json_write_trace(FILE *stream, const hcst_trace *trace, hcst_reading reading,
                      bool with_terminals, void (*narrate)(text *sentence, const hcst_state *state))
{
    text line = {0}, sentence = {0};
    text_addf(&line, "{\"format\":\"%s\",\"version\":%d,\"algorithm\":", TRACE_FORMAT,
              TRACE_VERSION);
    text_add_json(&line, trace->algorithm);
    json_add_problem(&line, trace->instance);
    if (with_terminals)
        json_add_terminals(&line, trace->instance);
    fprintf(stream, "%s,\"reading\":\"%s\"}\n", text_string(&line), hcst_reading_name(reading));
    hcst_state state;
    check_alloc(hcst_state_init(&state, trace));
    for (int32_t i = 0; i < trace->step_count; i++) {
        hcst_state_seek(&state, i);
        text_clear(&line);
        text_clear(&sentence);
        narrate(&sentence, &state);
        add_step(&line, &state, text_string(&sentence));
        fprintf(stream, "%s\n", text_string(&line));
    }
    hcst_state_free(&state);
    text_free(&sentence);
    text_free(&line);
}
