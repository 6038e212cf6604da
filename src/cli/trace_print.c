#include "cli/trace_print.h"

#include "cli/json.h"
#include "cli/options/algorithm_options.h"
#include "cli/report.h"
#include "io/trace/external_trace.h"
#include "render/narration/narrate.h"
#include "util/alloc.h"

void trace_print_sentences(const hcst_trace *trace, bool ascii)
{
    text line = {.ascii = ascii};
    text_addf(&line, "%s on %s", trace->title, trace->instance->name);
    print_line(&line);
    hcst_state state;
    check_alloc(hcst_state_init(&state, trace));
    for (int32_t i = 0; i < trace->step_count; i++) {
        hcst_state_seek(&state, i);
        const hcst_step *const step = hcst_state_step(&state);
        if (step->kind == HCST_STEP_START) {
            print_line(&line);
            text_add(&line, step->procedure->title);
            print_line(&line);
        }
        text_addf(&line, "%4d  %-6s  ", i, hcst_step_name(step->kind));
        narrate_step(&line, &state);
        print_line(&line);
    }
    hcst_state_free(&state);
    text_free(&line);
}

/* The labels that the step sets, with null for a vertex that leaves the tree. */
static void add_labels(text *line, const hcst_graph *graph, const hcst_step *step)
{
    int32_t count = 0;
    for (int32_t i = 0; i < step->change_count; i++) {
        const hcst_change *const change = &step->changes[i];
        if (change->before.label == change->after.label &&
            change->before.parent == change->after.parent)
            continue;
        text_add(line, count++ ? "," : ",\"labels\":{");
        text_add_json(line, graph->names[change->vertex]);
        if (change->after.label == HCST_NONE)
            text_add(line, ":null");
        else
            text_addf(line, ":%d", change->after.label);
    }
    text_add(line, count ? "}" : "");
}

/* The parents that a step sets, where no path tells them or it takes NRBI's rules to. */
static void add_parents(text *line, const hcst_graph *graph, const hcst_step *step)
{
    int32_t count = 0;
    for (int32_t i = 0; i < step->change_count; i++) {
        const hcst_change *const change = &step->changes[i];
        if (change->before.parent == change->after.parent)
            continue;
        text_add(line, count++ ? "," : ",\"parents\":{");
        text_add_json(line, graph->names[change->vertex]);
        text_add(line, ":");
        if (change->after.parent == HCST_NONE)
            text_add(line, "null");
        else
            text_add_json(line, graph->names[change->after.parent]);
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
}

static void add_step(text *line, const hcst_state *state)
{
    const hcst_graph *const graph = state->trace->instance->graph;
    const hcst_step *const step = hcst_state_step(state);
    text_addf(line, "{\"step\":%d,\"phase\":%d,\"kind\":\"%s\"", state->step, step->phase,
              hcst_step_name(step->kind));
    if (step->vertex != HCST_NONE) {
        text_add(line, ",\"vertex\":");
        text_add_json(line, graph->names[step->vertex]);
    }
    if (step->path.count > 0)
        json_add_path(line, "path", graph, &step->path);
    if (step->path.count == 0 || step->rule.by_turns)
        add_parents(line, graph, step);
    add_labels(line, graph, step);
    add_decision(line, state);
    text_addf(line, ",\"cost\":%s,\"text\":", hcst_graph_cost(graph, step->cost).text);
    text sentence = {0};
    narrate_step(&sentence, state);
    text_add_json(line, text_string(&sentence));
    text_free(&sentence);
    text_add(line, "}");
}

void trace_print_json(const hcst_trace *trace, const arguments *args)
{
    const bool tables = run_options_read(args).reading == HCST_READING_TABLES;
    text line = {0};
    text_addf(&line, "{\"format\":\"%s\",\"version\":%d,\"algorithm\":", TRACE_FORMAT,
              TRACE_VERSION);
    text_add_json(&line, trace->algorithm);
    json_add_problem(&line, trace->instance);
    json_add_terminals(&line, trace->instance, args);
    text_addf(&line, ",\"reading\":\"%s\"}", tables ? "tables" : "text");
    print_line(&line);
    hcst_state state;
    check_alloc(hcst_state_init(&state, trace));
    for (int32_t i = 0; i < trace->step_count; i++) {
        hcst_state_seek(&state, i);
        add_step(&line, &state);
        print_line(&line);
    }
    hcst_state_free(&state);
    text_free(&line);
}
