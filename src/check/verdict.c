/* Writes a verdict's fault as JSON, and tries the paper's other reading. */
#include "check/verdict.h"

#include <inttypes.h>

#include "io/trace/write_json.h"

void verdict_add_json(text *line, const verdict *v)
{
    const hcst_path *const offer = &v->trace->steps[v->step].rival;
    text_addf(line, ",\"fault\":\"%s\"", fault_name(v->fault));
    if (v->number != HCST_NONE)
        text_addf(line, ",\"step\":%" PRId64, v->number);
    if (v->line > 0)
        text_addf(line, ",\"line\":%ld", v->line);
    if (offer->count > 0)
        json_add_path(line, "offer", v->trace->instance->graph, offer);
    text_addf(line, ",\"replay_step\":%d,\"text\":", v->step);
    text_add_json(line, v->cause);
}

bool verdict_is_right_by_other_reading(const verdict *v, const external_trace *external)
{
    if (v->fault == FAULT_NONE || !v->heuristic || v->trace->steps[v->step].phase == 1)
        return false;
    external_trace other = *external;
    other.reading = other_reading(external->reading);
    verdict second = replay_check(&other, v->trace->instance, true);
    const bool right = second.fault == FAULT_NONE;
    verdict_free(&second);
    return right;
}
