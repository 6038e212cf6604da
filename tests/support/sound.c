#include "support/sound.h"

#include <hcst/explain.h>
#include <stdio.h>

#include "render/narration/blame.h"
#include "render/narration/narrate.h"
#include "render/scene.h"
#include "util/alloc.h"

#define MOST_BIDS 4
#define INSIST(condition) insist_that(condition, #condition)

static void insist_that(bool holds, const char *condition)
{
    if (!holds) {
        fprintf(stderr, "unsound replay: not %s\n", condition);
        abort();
    }
}

static void check_marks(const hcst_state *state)
{
    const hcst_instance *const instance = state->trace->instance;
    INSIST(state->marks[instance->root].label == 0);
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++) {
        const hcst_mark mark = state->marks[v];
        if (mark.parent == HCST_NONE)
            continue;
        INSIST(hcst_graph_edge(instance->graph, mark.parent, v) != HCST_NONE);
        INSIST(state->marks[mark.parent].label >= 0);
        INSIST(state->marks[mark.parent].label < mark.label);
    }
}

static void check_path(const hcst_graph *graph, const hcst_path *path, bool may_end_badly)
{
    INSIST(path->count <= graph->vertex_count);
    for (int32_t i = 0; i < path->count; i++) {
        INSIST(path->vertices[i] >= 0 && path->vertices[i] < graph->vertex_count);
        if (i > 0 && !(may_end_badly && i == path->count - 1))
            INSIST(hcst_graph_edge(graph, path->vertices[i - 1], path->vertices[i]) != HCST_NONE);
    }
}

static void check_step(const hcst_graph *graph, const hcst_step *step)
{
    INSIST(step->procedure && step->line >= 0 && step->procedure->lines[step->line]);
    INSIST(step->vertex >= HCST_NONE && step->vertex < graph->vertex_count);
    if (step->kind == HCST_STEP_FIND || step->kind == HCST_STEP_ADD || step->kind == HCST_STEP_SKIP)
        INSIST(step->vertex != HCST_NONE);
    INSIST(!step->wrong || step->note);
    check_path(graph, &step->path, step->change_count == 0 && step->note);
    check_path(graph, &step->rival, false);
}

static void display(const hcst_state *state, scene *picture, text *sentence)
{
    scene_show(picture, state);
    text_clear(sentence);
    narrate_step(sentence, state);
    INSIST(sentence->length > 0);
    const hcst_vertex v = state->step % state->trace->instance->graph->vertex_count;
    hcst_bids bids;
    INSIST(hcst_explain_step(state, MOST_BIDS, &bids));
    hcst_bids_free(&bids);
    INSIST(hcst_explain_vertex(state, v, &bids));
    hcst_bids_free(&bids);
    INSIST(hcst_explain_arrivals(state, v, MOST_BIDS, &bids));
    hcst_bids_free(&bids);
}

/* The analysis is cancelled from the start, so that it runs no search and stays quick. */
static void check_blame(const hcst_trace *trace)
{
    static atomic_bool cancelled = true;
    blame_report blame = blame_new(trace, &(run_options){.cancel = &cancelled});
    text sentence = {0};
    hcst_cost outlook = blame.outlooks.optimum.cost;
    for (size_t i = 0; i < blame.loss_count; i++) {
        narrate_loss(&sentence, &blame, &blame.losses[i]);
        outlook += blame.phases[blame.losses[i].phase].counts ? blame.losses[i].amount : 0;
    }
    INSIST(outlook == blame.outlooks.steps[trace->step_count - 1].cost);
    text_free(&sentence);
    blame_free(&blame);
}

void insist_on_sound_replay(const verdict *v)
{
    const hcst_trace *const trace = v->trace;
    INSIST(trace->steps[0].kind == HCST_STEP_START);
    INSIST(trace->steps[trace->step_count - 1].kind == HCST_STEP_RESULT);
    INSIST(v->fault == FAULT_NONE || (v->cause && v->step < trace->step_count));
    hcst_state state;
    check_alloc(hcst_state_init(&state, trace));
    scene picture;
    scene_init(&picture, trace->instance);
    text sentence = {0};
    for (int32_t i = 0; i < trace->step_count; i++) {
        hcst_state_seek(&state, i);
        INSIST(trace->steps[i].wrong == (v->fault != FAULT_NONE && i == v->step));
        check_step(trace->instance->graph, &trace->steps[i]);
        check_marks(&state);
        display(&state, &picture, &sentence);
    }
    check_blame(trace);
    if (v->fault == FAULT_NONE) {
        hcst_solution tree = {NEW(hcst_vertex, trace->instance->graph->vertex_count),
                              hcst_state_step(&state)->cost};
        for (hcst_vertex u = 0; u < trace->instance->graph->vertex_count; u++)
            tree.parents[u] = state.marks[u].parent;
        INSIST(hcst_solution_check(trace->instance, &tree, NULL) == HCST_OK);
        hcst_solution_free(&tree);
    }
    text_free(&sentence);
    scene_free(&picture);
    hcst_state_free(&state);
}
