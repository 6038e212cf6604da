/* Checks a trace of one of the paper's heuristics. It divides the trace into that heuristic's
 * stages, and gives each path to the rules of the current stage. */

#include "check/checks.h"
#include "check/heuristic_checker.h"
#include "core/trace.h"
#include "heuristics/table.h"
#include "util/alloc.h"

typedef struct {
    const hcst_heuristic *heuristic;
    const checker_stage *stages[4], *variant[4]; /* Each list ends with NULL. */
} stage_sequence;

static const stage_sequence sequences[] = {
    {&voss_heuristic, {&voss_stage}, {NULL}},
    {&minhig_heuristic, {&voss_stage, &minhig_stage}, {NULL}},
    {&maxhig_heuristic, {&voss_stage, &maxhig_stage}, {NULL}},
    {&mm_heuristic,
     {&voss_stage, &minhig_stage, &maxhig_stage},
     {&voss_stage, &maxhig_stage, &minhig_stage}},
    {&nrbi_heuristic, {&voss_stage, &nrbi_stage}, {&voss_stage, &nrbi_stage}},
};

typedef struct {
    checker checker;
    const checker_stage *const *current; /* points into the heuristic's list of stages */
    int phase;                           /* the number that the input gives the current stage */
    hcst_mark *answer;                   /* the cheapest tree of any Phase 2 so far, or NULL */
    hcst_cost answer_cost;
} heuristic_check;

static const stage_sequence *sequence_of(const hcst_heuristic *heuristic)
{
    for (size_t i = 0; i < COUNT_OF(sequences); i++)
        if (sequences[i].heuristic == heuristic)
            return &sequences[i];
    return NULL;
}

static void mark(checker *ck, hcst_vertex v)
{
    const tree_node *const node = &ck->tree.nodes[v];
    hcst_mark *const first = &ck->phase1[v];
    if (ck->context->defaults.phase == 1)
        *first = (hcst_mark){node->parent, node->label, node->label, first->itr};
    trace_mark(ck->context->verdict.trace, v,
               (hcst_mark){node->parent, node->label, first->u, first->itr});
}

static void append_with_changes(checker *ck)
{
    for (int32_t i = 0; i < ck->tree.changed_count; i++)
        mark(ck, ck->tree.changed[i]);
    tree_begin_change(&ck->tree);
    context_append_step(ck->context);
}

static void open_stage(heuristic_check *run)
{
    check_context *const ctx = run->checker.context;
    const checker_stage *const s = run->checker.stage = *run->current;
    ctx->defaults.phase = s->phase;
    ctx->defaults.procedure = &s->procedures[ctx->external->reading];
    ctx->defaults.rule = s->rules[ctx->external->reading];
    s->open(&run->checker);
    context_begin_step(ctx, HCST_STEP_START);
    for (hcst_vertex v = 0; v < ctx->instance->graph->vertex_count; v++)
        mark(&run->checker, v);
    append_with_changes(&run->checker);
}

static void report_early_end(heuristic_check *run, hcst_vertex left_out)
{
    check_context *const ctx = run->checker.context;
    context_begin_step(ctx, HCST_STEP_SKIP);
    if (!ctx->defaults.rule.by_turns &&
        reference_search_cheapest(&run->checker.search, HCST_NO_CEILING, &ctx->step.rival)) {
        ctx->step.rival.arrival = checker_arrival(&run->checker, &ctx->step.rival);
        left_out = ctx->step.rival.vertices[ctx->step.rival.count - 1];
    }
    ctx->step.vertex = left_out;
    context_fault(ctx, FAULT_LEFT_OUT, "%s ends while %s %s %s", run->checker.stage->name,
                  format_noun(ctx, left_out), format_vertex(ctx, left_out).text,
                  ctx->defaults.rule.by_turns              ? "is open, with no path to the root"
                  : tree_has(&run->checker.tree, left_out) ? "lies beyond its limit"
                                                           : "is outside the tree");
    context_append_step(ctx);
}

static void close_stage(heuristic_check *run)
{
    checker *const ck = &run->checker;
    check_context *const ctx = run->checker.context;
    const hcst_vertex left_out = run->checker.stage->next_vertex(ck);
    if (left_out != HCST_NONE && context_is_ok(ctx))
        report_early_end(run, left_out);
    context_begin_step(ctx, HCST_STEP_PRUNE);
    if (tree_prune(&ck->tree))
        append_with_changes(ck);
    if (ctx->defaults.phase == 1 && context_is_ok(ctx))
        ctx->verdict.trace->voss_cost = ck->tree.cost;
    if (ctx->defaults.phase > 1 && (!run->answer || ck->tree.cost < run->answer_cost)) {
        free(run->answer);
        run->answer = COPY(trace_marks(ctx->verdict.trace), ctx->instance->graph->vertex_count);
        run->answer_cost = ck->tree.cost;
    }
}

static void next_stage(heuristic_check *run)
{
    close_stage(run);
    run->current++;
    open_stage(run);
}

/* Tests whether `input` is the first step of the next stage. A trace may give both of MM's runs the
 * phase number 2. The second run is then recognized by its start step, or by a path that comes when
 * no terminal is waiting. */
static bool begins_next_stage(heuristic_check *run, const external_step *input)
{
    if (!run->current[1] || input->phase < run->phase)
        return false;
    if (input->phase > run->phase || run->phase == 1)
        return input->phase > run->phase;
    return input->kind == HCST_STEP_START ||
           (input->path_length > 1 && run->checker.stage->next_vertex(&run->checker) == HCST_NONE);
}

/* Warns if a stated label or running cost is wrong. That breaks no rule, but it is often the first
 * sign of a bug. */
static void compare_figures(const checker *ck)
{
    check_context *const ctx = ck->context;
    for (size_t i = 0; i < ctx->input->label_count; i++) {
        const external_label stated = ctx->input->labels[i];
        if (tree_has(&ck->tree, stated.vertex) &&
            ck->tree.nodes[stated.vertex].label != stated.label)
            context_warn(ctx, "gives %s the label %d; by the rules it is %d",
                         format_vertex(ctx, stated.vertex).text, stated.label,
                         ck->tree.nodes[stated.vertex].label);
    }
    if (!external_cost_is(ctx->input->cost, ck->instance->graph, ck->tree.cost))
        context_warn(ctx, "gives the cost as %s; the tree then costs %s",
                     format_stated(ctx->input->cost).text, format_cost(ctx, ck->tree.cost).text);
}

static void check_add(heuristic_check *run)
{
    check_context *const ctx = run->checker.context;
    const external_step *const input = ctx->input;
    const checker_stage *const s = *run->current;
    if (input->path_length == 1 && !input->unknown_vertex &&
        s->is_done(&run->checker, input->path[0])) {
        context_show_unchecked(ctx);
        return;
    }
    context_begin_step(ctx, HCST_STEP_ADD);
    const bool valid = context_read_path(ctx);
    if (valid && input->phase != run->phase)
        context_fault(ctx, FAULT_TURN, "this is a step of Phase %d, %s %s", input->phase,
                      input->phase < run->phase ? "but the run has moved on to" : "but the last is",
                      s->name);
    else if (valid && input->path_length == 1)
        context_fault_at_start(ctx);
    else if (valid)
        s->take_path(&run->checker);
    if (ctx->note.length == 0 && run->checker.tree.changed_count == 0)
        text_addf(&ctx->note, "%s changes nothing.", format_path(ctx, &ctx->step.path));
    compare_figures(&run->checker);
    append_with_changes(&run->checker);
}

static void check_step(heuristic_check *run, const external_step *input)
{
    check_context *const ctx = run->checker.context;
    ctx->input = input;
    if (input->kind == HCST_STEP_PRUNE || input->kind == HCST_STEP_RESULT)
        return; /* close_stage prunes, and the result is checked at the end. */
    if (begins_next_stage(run, input)) {
        next_stage(run);
        run->phase = input->phase;
    }
    run->checker.stage->next_vertex(&run->checker);
    if (input->kind == HCST_STEP_ADD) {
        check_add(run);
    } else if (input->kind == HCST_STEP_MOVE) {
        context_begin_step(ctx, HCST_STEP_MOVE);
        context_fault(ctx, FAULT_TURN, "%s adds paths, and makes no other move",
                      run->checker.stage->name);
        context_append_step(ctx);
    } else if (input->kind != HCST_STEP_START) {
        context_show_unchecked(ctx);
    }
}

static checker checker_new(check_context *ctx, bool variant)
{
    const hcst_graph *const graph = ctx->instance->graph;
    checker ck = {.context = ctx,
                  .instance = ctx->instance,
                  .variant = variant,
                  .search = reference_search_new(graph),
                  .queue = NEW(queue_entry, graph->vertex_count),
                  .phase1 = NEW(hcst_mark, graph->vertex_count),
                  .ranks = NEW(int32_t, graph->vertex_count),
                  .forks = NEW(bool, graph->vertex_count)};
    check_alloc(tree_init(&ck.tree, graph));
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        ck.phase1[v] = UNMARKED;
    return ck;
}

bool check_heuristic(check_context *ctx, const hcst_heuristic *heuristic, bool variant)
{
    const stage_sequence *const sequence = sequence_of(heuristic);
    if (!sequence)
        return false;
    heuristic_check run = {.checker = checker_new(ctx, variant),
                           .current = variant ? sequence->variant : sequence->stages,
                           .phase = 1};
    ctx->verdict.heuristic = heuristic;
    ctx->verdict.has_variant = sequence->variant[0] != NULL;
    context_set_title(ctx, heuristic->name, heuristic->title);
    open_stage(&run);
    for (size_t i = 0; i < ctx->external->step_count; i++)
        if (!context_skip_repeat(ctx, &ctx->external->steps[i]))
            check_step(&run, &ctx->external->steps[i]);
    const external_cost stated = context_read_result(ctx);
    while (run.current[1] && run.checker.stage->next_vertex(&run.checker) == HCST_NONE &&
           context_is_ok(ctx))
        next_stage(&run);
    close_stage(&run);
    for (hcst_vertex v = 0; run.answer && v < ctx->instance->graph->vertex_count; v++)
        trace_mark(ctx->verdict.trace, v, run.answer[v]);
    context_append_result(ctx, stated, "Every step is right, and this is the answer.");
    free(run.answer);
    tree_free(&run.checker.tree);
    reference_search_free(&run.checker.search);
    free(run.checker.queue);
    free(run.checker.phase1);
    free(run.checker.ranks);
    free(run.checker.forks);
    return true;
}
