#include "check/replay.h"

#include "check/checks.h"
#include "util/alloc.h"

static verdict judge(const external_trace *c, const hcst_instance *instance, bool ascii,
                     bool other_way)
{
    const hcst_heuristic *const named = c->algorithm ? hcst_heuristic_named(c->algorithm) : NULL;
    hearing h = hearing_open(c, instance, ascii);
    if (c->form != EXTERNAL_TRACE)
        judge_tree(&h);
    else if (named && has_strict_rules(named))
        judge_strictly(&h, named, other_way);
    else
        judge_loosely(&h);
    return hearing_close(&h);
}

/* Whether no step is at fault, though the ending may be. */
static bool every_path_is_right(const verdict *v, const external_trace *c)
{
    return v->fault == FAULT_NONE || v->number == HCST_NONE ||
           (c->steps[c->step_count - 1].kind == HCST_STEP_RESULT &&
            v->line == c->steps[c->step_count - 1].line);
}

/* The other way counts only if it explains every path, or it could move the blame for a fault. */
verdict replay_judge(const external_trace *c, const hcst_instance *instance, bool ascii)
{
    verdict usual = judge(c, instance, ascii, false);
    if (usual.fault == FAULT_NONE || !usual.heuristic || !has_other_way(usual.heuristic))
        return usual;
    verdict other = judge(c, instance, ascii, true);
    const bool excused = other.fault == FAULT_NONE ||
                         (every_path_is_right(&other, c) && !every_path_is_right(&usual, c));
    verdict_free(excused ? &usual : &other);
    return excused ? other : usual;
}

void verdict_free(verdict *v)
{
    hcst_trace_free(v->trace);
    free(v->cause);
    free(v->remark);
    *v = (verdict){0};
}

hcst_status replay_load(const char *path, const hcst_instance *instance, hcst_trace **trace,
                        const hcst_notices *notices, hcst_error *error)
{
    *trace = NULL;
    external_trace c;
    const hcst_status status = external_trace_load(path, instance->graph, &c, notices, error);
    if (status == HCST_OK) {
        verdict v = replay_judge(&c, instance, false);
        if (v.remark)
            hcst_notify(notices, "%s", v.remark);
        *trace = v.trace;
        v.trace = NULL;
        verdict_free(&v);
    }
    external_trace_free(&c);
    return status;
}
