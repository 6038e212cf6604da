/* Draws the top line, which names the problem and says how far the run has got. */
#include "core/array.h"
#include "core/bracketed_name.h"
#include "tui/panes/panes.h"

#define ROOMY 70 /* With fewer columns than this, the line is shortened. */

static void add_progress(text *out, const shown_step *shown, bool roomy)
{
    const hcst_trace *const trace = shown_trace(shown);
    const hcst_step *const step = hcst_state_step(&shown->main.state);
    const char *const gap = roomy ? "   " : "  ";
    if (*shown->overlay.heading)
        text_addf(out, "%s%s", shown->overlay.heading, gap);
    else if (roomy && step->kind != HCST_STEP_RESULT)
        text_addf(out, "Phase %d%s", step->phase, gap);
    text_addf(out, "step %d/%d%scost %s", shown->main.state.step, trace->step_count - 1, gap,
              shown_cost(shown, step->cost).text);
    if (roomy && step->kind == HCST_STEP_RESULT && step->phase > 1 && trace->voss_cost != HCST_NONE)
        text_addf(out, " (%s %s)", facts_phase1_title(trace),
                  shown_cost(shown, trace->voss_cost).text);
}

static void add_problem(text *out, const shown_step *shown, hcst_reading reading)
{
    const hcst_instance *const instance = shown->problem ? shown->problem : shown->instance;
    if (instance->hops == HCST_NO_LIMIT)
        text_add(out, "H=none");
    else if (instance->hops != HCST_NONE)
        text_addf(out, "H=%d", instance->hops);
    if (instance->root != HCST_NONE)
        text_addf(out, "   root %s", bracketed_name(instance, instance->root).text);
    if (reading == HCST_READING_TABLES)
        text_add(out, "   tables");
}

void header_draw(screen *out, rect area, const document *file, const run_set *runs,
                 const shown_step *shown)
{
    const char *const gap = area.width >= ROOMY ? "   " : " ";
    text progress = {0}, problem = {0};
    if (shown->main.run)
        add_progress(&progress, shown, area.width >= ROOMY);
    add_problem(&problem, shown, runs->options.reading);
    const int right = screen_measure(out, text_string(&progress)) + 1;
    screen_pen p = pen_at(out, area, area.width - right, 0);
    pen_put(&p, BOLD, text_string(&progress));
    const char *const title =
        shown->main.run ? shown_trace(shown)->title : runs_title(runs, runs->algorithm);
    p = pen_at(out, (rect){area.x, area.y, MAX(area.width - right - 1, 0), 1}, 1, 0);
    const int rest = screen_measure(out, title) + screen_measure(out, text_string(&problem)) + 7;
    pen_name(&p, BOLD, shown->instance->name, MAX(pen_room(&p) - rest, 8));
    pen_printf(&p, BOLD, "%s%s", document_is_dirty(file) ? "*" : "", gap);
    pen_put(&p, BLUE | BOLD, title);
    pen_printf(&p, PLAIN, "%s%s", gap, text_string(&problem));
    text_free(&progress);
    text_free(&problem);
}
