/* Leads a trace of one of the paper's heuristics through that heuristic's stages. */
#include <string.h>

#include "check/checker.h"
#include "check/checks.h"
#include "core/trace.h"
#include "util/alloc.h"

typedef struct {
    const char *heuristic;
    const stage *stages[4], *other_way[4]; /* each ends with NULL */
} course;

static const course courses[] = {
    {"voss", {&voss_stage}, {NULL}},
    {"minhig", {&voss_stage, &minhig_stage}, {NULL}},
    {"maxhig", {&voss_stage, &maxhig_stage}, {NULL}},
    {"mm",
     {&voss_stage, &minhig_stage, &maxhig_stage},
     {&voss_stage, &maxhig_stage, &minhig_stage}},
    {"nrbi", {&voss_stage, &nrbi_stage}, {&voss_stage, &nrbi_stage}},
};

typedef struct {
    referee referee;
    hearing *hearing;
    const stage *const *stage; /* the current one in its course */
    int phase;                 /* as the claim numbers the current stage */
    hcst_mark *answer;         /* the cheapest tree of any Phase 2 so far, or NULL */
    hcst_cost answer_cost;
} follower;

static const course *course_of(const hcst_heuristic *heuristic)
{
    for (size_t i = 0; i < COUNT_OF(courses); i++)
        if (strcmp(courses[i].heuristic, heuristic->name) == 0)
            return &courses[i];
    return NULL;
}

bool has_strict_rules(const hcst_heuristic *heuristic)
{
    return course_of(heuristic) != NULL;
}

bool has_other_way(const hcst_heuristic *heuristic)
{
    return course_of(heuristic)->other_way[0] != NULL;
}

static void mark(referee *f, hcst_vertex v)
{
    const tree_node *const node = &f->tree.nodes[v];
    hcst_mark *const first = &f->phase1[v];
    if (f->hearing->setting.phase == 1)
        *first = (hcst_mark){node->parent, node->label, node->label, first->itr};
    trace_mark(f->hearing->verdict.trace, v,
               (hcst_mark){node->parent, node->label, first->u, first->itr});
}

static void append_with_changes(referee *f)
{
    for (int32_t i = 0; i < f->tree.changed_count; i++)
        mark(f, f->tree.changed[i]);
    tree_begin_change(&f->tree);
    hearing_append(f->hearing);
}

static void open_stage(follower *w)
{
    hearing *const h = w->hearing;
    const stage *const s = *w->stage;
    h->setting.phase = s->phase;
    h->setting.procedure = &s->procedures[h->external->reading];
    h->setting.rule = s->rules[h->external->reading];
    s->open(&w->referee);
    hearing_begin(h, HCST_STEP_START);
    for (hcst_vertex v = 0; v < h->instance->graph->vertex_count; v++)
        mark(&w->referee, v);
    append_with_changes(&w->referee);
}

static void object_to_ending(follower *w, hcst_vertex left_out)
{
    hearing *const h = w->hearing;
    hearing_begin(h, HCST_STEP_SKIP);
    if (!h->setting.rule.by_turns &&
        reach_below(&w->referee.reach, HCST_NO_CEILING, &h->step.rival)) {
        h->step.rival.arrival = referee_arrival(&w->referee, &h->step.rival);
        left_out = h->step.rival.vertices[h->step.rival.count - 1];
    }
    h->step.vertex = left_out;
    hearing_object(h, FAULT_LEFT_OUT, "%s ends while %s %s %s", (*w->stage)->name,
                   noun_for(h, left_out), spell_vertex(h, left_out),
                   h->setting.rule.by_turns               ? "is open, with no path to the root"
                   : tree_has(&w->referee.tree, left_out) ? "lies beyond its limit"
                                                          : "is outside the tree");
    hearing_append(h);
}

static void close_stage(follower *w)
{
    referee *const f = &w->referee;
    hearing *const h = w->hearing;
    const hcst_vertex left_out = (*w->stage)->due(f);
    if (left_out != HCST_NONE && hearing_is_clean(h))
        object_to_ending(w, left_out);
    hearing_begin(h, HCST_STEP_PRUNE);
    if (tree_prune(&f->tree))
        append_with_changes(f);
    if (h->setting.phase == 1 && hearing_is_clean(h))
        h->verdict.trace->voss_cost = f->tree.cost;
    if (h->setting.phase > 1 && (!w->answer || f->tree.cost < w->answer_cost)) {
        free(w->answer);
        w->answer = must(array_copy(trace_marks(h->verdict.trace),
                                    (size_t)h->instance->graph->vertex_count, sizeof *w->answer));
        w->answer_cost = f->tree.cost;
    }
}

static void next_stage(follower *w)
{
    close_stage(w);
    w->stage++;
    open_stage(w);
}

/* MM's runs may both be called Phase 2. The second then shows by its start, or by a path that comes
 * when no terminal is waiting. */
static bool begins_next_stage(follower *w, const external_step *heard)
{
    if (!w->stage[1] || heard->phase < w->phase)
        return false;
    if (heard->phase > w->phase || w->phase == 1)
        return heard->phase > w->phase;
    return heard->kind == HCST_STEP_START ||
           (heard->path_length > 1 && (*w->stage)->due(&w->referee) == HCST_NONE);
}

/* A label or a running cost is not a choice, but a wrong one is often the first sign of a bug. */
static void compare_figures(const referee *f)
{
    hearing *const h = f->hearing;
    for (size_t i = 0; i < h->heard->label_count; i++) {
        const external_label stated = h->heard->labels[i];
        if (tree_has(&f->tree, stated.vertex) && f->tree.nodes[stated.vertex].label != stated.label)
            hearing_remark(h, "gives %s the label %d; by the rules it is %d",
                           spell_vertex(h, stated.vertex), stated.label,
                           f->tree.nodes[stated.vertex].label);
    }
    if (!external_cost_is(h->heard->cost, f->instance->graph, f->tree.cost))
        hearing_remark(h, "gives the cost as %s; the tree then costs %s",
                       spell_claimed(h->heard->cost).text, spell_cost(h, f->tree.cost).text);
}

static void hear_add(follower *w)
{
    hearing *const h = w->hearing;
    const external_step *const heard = h->heard;
    const stage *const s = *w->stage;
    if (heard->path_length == 1 && !heard->unknown_vertex &&
        s->is_done(&w->referee, heard->path[0])) {
        hearing_show_aside(h);
        return;
    }
    hearing_begin(h, HCST_STEP_ADD);
    const bool sound = hearing_take_path(h);
    if (sound && heard->phase != w->phase)
        hearing_object(h, FAULT_TURN, "this is a step of Phase %d, %s %s", heard->phase,
                       heard->phase < w->phase ? "but the run has moved on to" : "but the last is",
                       s->name);
    else if (sound && heard->path_length == 1)
        hearing_object_to_start(h);
    else if (sound)
        s->take_path(&w->referee);
    if (h->note.length == 0 && w->referee.tree.changed_count == 0)
        text_addf(&h->note, "%s changes nothing.", spell_path(h, &h->step.path));
    compare_figures(&w->referee);
    append_with_changes(&w->referee);
}

static void hear(follower *w, const external_step *heard)
{
    hearing *const h = w->hearing;
    h->heard = heard;
    if (heard->kind == HCST_STEP_PRUNE || heard->kind == HCST_STEP_RESULT)
        return; /* closing the stage does both */
    if (begins_next_stage(w, heard)) {
        next_stage(w);
        w->phase = heard->phase;
    }
    (*w->stage)->due(&w->referee);
    if (heard->kind == HCST_STEP_ADD) {
        hear_add(w);
    } else if (heard->kind == HCST_STEP_MOVE) {
        hearing_begin(h, HCST_STEP_MOVE);
        hearing_object(h, FAULT_TURN, "%s adds paths, and makes no other move", (*w->stage)->name);
        hearing_append(h);
    } else if (heard->kind != HCST_STEP_START) {
        hearing_show_aside(h);
    }
}

static referee referee_new(hearing *h, bool other_way)
{
    const hcst_graph *const graph = h->instance->graph;
    referee f = {.hearing = h,
                 .instance = h->instance,
                 .other_way = other_way,
                 .reach = reach_new(graph),
                 .queue = NEW(ticket, graph->vertex_count),
                 .phase1 = NEW(hcst_mark, graph->vertex_count),
                 .ranks = NEW(int32_t, graph->vertex_count),
                 .forks = NEW(bool, graph->vertex_count)};
    check_alloc(tree_init(&f.tree, graph));
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        f.phase1[v] = UNMARKED;
    return f;
}

static void referee_free(referee *f)
{
    tree_free(&f->tree);
    reach_free(&f->reach);
    free(f->queue);
    free(f->phase1);
    free(f->ranks);
    free(f->forks);
}

void judge_strictly(hearing *h, const hcst_heuristic *heuristic, bool other_way)
{
    const course *const c = course_of(heuristic);
    follower w = {.referee = referee_new(h, other_way),
                  .hearing = h,
                  .stage = other_way ? c->other_way : c->stages,
                  .phase = 1};
    h->verdict.heuristic = heuristic;
    hearing_name(h, heuristic->name, heuristic->title);
    open_stage(&w);
    for (size_t i = 0; i < h->external->step_count; i++)
        hear(&w, &h->external->steps[i]);
    const external_cost stated = hearing_hear_result(h);
    while (w.stage[1] && (*w.stage)->due(&w.referee) == HCST_NONE && hearing_is_clean(h))
        next_stage(&w);
    close_stage(&w);
    for (hcst_vertex v = 0; w.answer && v < h->instance->graph->vertex_count; v++)
        trace_mark(h->verdict.trace, v, w.answer[v]);
    hearing_conclude(h, stated, "Every step is right, and this is the answer.");
    free(w.answer);
    referee_free(&w.referee);
}
