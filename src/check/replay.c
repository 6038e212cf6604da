/* Chooses the kind of check that suits the input, and runs it. If a trace is wrong under the usual
 * rules, it tries their variant too. */
#include "check/replay.h"

#include "check/checks.h"
#include "core/trace.h"
#include "util/alloc.h"

const option_spec replay_options[] = {
    {"replay", 0, "TRACE", "another program's trace, in place of a run", NULL},
    {0},
};

const hcst_heuristic *replay_rules_for(const char *algorithm)
{
    for (size_t i = 0; algorithm && i < HCST_PAPER_HEURISTICS; i++)
        if (hcst_heuristic_named(algorithm) == hcst_heuristic_at(i))
            return hcst_heuristic_at(i);
    return NULL;
}

static verdict check_once(const external_trace *external, const hcst_instance *instance, bool ascii,
                          bool variant)
{
    check_context ctx = {
        .external = external,
        .instance = instance,
        .verdict = {.trace = must(trace_new(instance, "replay", "Replay")), .number = HCST_NONE},
        .defaults = {.phase = 1, .vertex = HCST_NONE, .budget = HCST_NONE},
        .path_text = {{.ascii = ascii}, {.ascii = ascii}},
        .visited = NEW(bool, instance->graph->vertex_count)};
    if (external->form != EXTERNAL_TRACE)
        check_tree(&ctx);
    else if (!check_heuristic(&ctx, replay_rules_for(external->algorithm), variant))
        check_generic(&ctx);
    text_free(&ctx.note);
    text_free(&ctx.path_text[0]);
    text_free(&ctx.path_text[1]);
    free(ctx.visited);
    return ctx.verdict;
}

/* Tests whether every path passed, though the result may still be wrong. */
static bool every_path_is_right(const verdict *v, const external_trace *external)
{
    return v->fault == FAULT_NONE || v->number == HCST_NONE ||
           (external->steps[external->step_count - 1].kind == HCST_STEP_RESULT &&
            v->line == external->steps[external->step_count - 1].line);
}

/* The variant's verdict is used only if every path passes under it. Otherwise it might blame the
 * wrong step for a real fault. */
verdict replay_check(const external_trace *external, const hcst_instance *instance, bool ascii)
{
    verdict usual = check_once(external, instance, ascii, false);
    if (usual.fault == FAULT_NONE || !usual.has_variant)
        return usual;
    verdict other = check_once(external, instance, ascii, true);
    const bool use_variant = other.fault == FAULT_NONE || (every_path_is_right(&other, external) &&
                                                           !every_path_is_right(&usual, external));
    verdict_free(use_variant ? &usual : &other);
    return use_variant ? other : usual;
}

void verdict_free(verdict *v)
{
    hcst_trace_free(v->trace);
    free(v->cause);
    free(v->warning);
    *v = (verdict){0};
}

hcst_status replay_load(const char *path, const hcst_instance *instance, hcst_trace **trace,
                        const hcst_notices *notices, hcst_error *error)
{
    *trace = NULL;
    external_trace external;
    const hcst_status status =
        external_trace_load(path, instance->graph, &external, notices, error);
    if (status == HCST_OK) {
        verdict v = replay_check(&external, instance, false);
        if (v.warning)
            hcst_notify(notices, "%s", v.warning);
        *trace = v.trace;
        v.trace = NULL;
        verdict_free(&v);
    }
    external_trace_free(&external);
    return status;
}
