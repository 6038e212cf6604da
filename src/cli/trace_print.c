/* Prints a trace for people to read: a title for each phase, and a numbered sentence for each
 * step. */
#include "cli/trace_print.h"

#include "cli/report.h"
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
}
