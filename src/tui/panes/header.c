/* The top line, and the rule below it. */
#include "core/array.h"
#include "tui/panes/panes.h"

#define ROOMY 70 /* columns */

static void add_progress(text *out, const session *s, bool roomy)
{
    const hcst_trace *const trace = session_trace(s);
    const hcst_step *const step = hcst_state_step(&s->main.state);
    const char *const gap = roomy ? "   " : "  ";
    if (s->quiz.on)
        text_addf(out, "score %d/%d%s", s->quiz.right, s->quiz.asked, gap);
    else if (roomy && step->kind != HCST_STEP_RESULT)
        text_addf(out, "Phase %d%s", step->phase, gap);
    text_addf(out, "step %d/%d%scost %s", s->main.state.step, trace->step_count - 1, gap,
              session_cost(s, step->cost).text);
    if (roomy && step->kind == HCST_STEP_RESULT && step->phase > 1 && trace->voss_cost != HCST_NONE)
        text_addf(out, " (Voss %s)", session_cost(s, trace->voss_cost).text);
}

static void add_problem(text *out, const session *s)
{
    const hcst_instance *const instance = s->problem ? s->problem : session_instance(s);
    if (instance->hops == HCST_NO_LIMIT)
        text_add(out, "H=none");
    else if (instance->hops != HCST_NONE)
        text_addf(out, "H=%d", instance->hops);
    if (instance->root != HCST_NONE)
        text_addf(out, "   root %s", session_name(s, instance->root));
    if (s->options.reading == HCST_READING_TABLES)
        text_add(out, "   tables");
}

static void draw_title(screen *out, rect area, const session *s)
{
    const char *const gap = area.width >= ROOMY ? "   " : " ";
    text progress = {0}, problem = {0};
    if (s->main.run)
        add_progress(&progress, s, area.width >= ROOMY);
    add_problem(&problem, s);
    const int right = screen_measure(out, text_string(&progress)) + 1;
    screen_pen p = pen_at(out, area, area.width - right, 0);
    pen_put(&p, BOLD, text_string(&progress));

    const char *const title =
        s->main.run ? session_trace(s)->title : session_title(s, s->algorithm);
    p = pen_at(out, (rect){area.x, area.y, MAX(area.width - right - 1, 0), 1}, 1, 0);
    const int rest = screen_measure(out, title) + screen_measure(out, text_string(&problem)) + 7;
    pen_name(&p, BOLD, session_instance(s)->name, MAX(pen_room(&p) - rest, 8));
    pen_printf(&p, BOLD, "%s%s", document_is_dirty(&s->document) ? "*" : "", gap);
    pen_put(&p, BLUE | BOLD, title);
    pen_printf(&p, PLAIN, "%s%s", gap, text_string(&problem));
    text_free(&progress);
    text_free(&problem);
}

void header_draw(screen *out, rect area, const session *s)
{
    screen_pen p = pen_at(out, area, 1, 0);
    if (s->page == PAGE_MENU || s->page == PAGE_HELP) {
        pen_put(&p, BOLD, "hopviz");
        pen_put(&p, PLAIN,
                s->page == PAGE_HELP ? "   Keys and commands"
                                     : "   Hop-constrained Steiner trees, step by step");
    } else {
        draw_title(out, area, s);
    }
    p = pen_at(out, area, 0, 1);
    pen_fill(&p, FAINT, "─");
}
