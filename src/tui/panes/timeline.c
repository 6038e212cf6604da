/* Draws the timeline above the caption. Each phase has a dot for each of its steps, or a bar if
 * they are too many. */
#include "tui/panes/timeline.h"

#include <string.h>

#include "core/array.h"
#include "tui/panes/panes.h"

#define NAME_MARGIN 2
#define WIDEST_PITCH 6

static int find_stretches(const hcst_trace *trace, stretch *stretches)
{
    int count = 0;
    for (int32_t i = 0; i < trace->step_count; i++) {
        if (i == 0 || (trace->steps[i].kind == HCST_STEP_START && count < MOST_STRETCHES))
            stretches[count++] = (stretch){.first = i};
        stretches[count - 1].count++;
    }
    for (int i = 0; i < count; i++) {
        const hcst_step *const start = &trace->steps[stretches[i].first];
        int alike = 0;
        for (int j = 0; j < count; j++)
            alike += trace->steps[stretches[j].first].phase == start->phase;
        /* MM's two runs are both Phase 2, so each is named after its heuristic. */
        const char *const title = start->procedure->title;
        if (alike > 1)
            text_add_bytes(&stretches[i].name, title, strcspn(title, ","));
        else
            text_addf(&stretches[i].name, "Phase %d", start->phase);
    }
    return count;
}

timeline_plan timeline_plan_new(const shown_step *shown, int width)
{
    const int32_t steps = shown_trace(shown)->step_count;
    timeline_plan plan = {0};
    plan.count = find_stretches(shown_trace(shown), plan.stretches);
    if (shown->overlay.hides_phases && plan.count == 1) {
        text_clear(&plan.stretches[0].name);
        text_add(&plan.stretches[0].name, "Steps");
    }
    int room = width - 2;
    for (int i = 0; i < plan.count; i++)
        room -= (int)plan.stretches[i].name.length + NAME_MARGIN;
    plan.dotted = steps <= room;
    plan.pitch = shown->blame ? CLAMP(room / steps, 1, WIDEST_PITCH) : 1;
    for (int i = 0, x = 0; i < plan.count; i++) {
        stretch *const part = &plan.stretches[i];
        const int64_t fair = 1 + (int64_t)MAX(room - plan.count, 0) * part->count / steps;
        part->cells = plan.dotted ? part->count : (int)MIN(fair, part->count);
        part->x = x + (int)part->name.length + NAME_MARGIN;
        x = part->x + part->cells * plan.pitch;
    }
    return plan;
}

void timeline_plan_free(timeline_plan *plan)
{
    for (int i = 0; i < plan->count; i++)
        text_free(&plan->stretches[i].name);
}

/* What stands out among the steps of one cell. If several apply, the last is shown. */
typedef enum { MARK_NONE, MARK_GAIN, MARK_LOSS, MARK_BREAK, MARK_TAKE, MARK_WRONG } step_mark;

static const struct {
    style look;
    const char *symbol, *ascii;
} mark_looks[] = {
    [MARK_GAIN] = {GREEN, "▼", "v"}, [MARK_LOSS] = {RED, "▲", "^"},
    [MARK_BREAK] = {RED, "◆", "B"},  [MARK_TAKE] = {PURPLE, "★", "Y"},
    [MARK_WRONG] = {RED, "✗", "x"},
};

static step_mark mark_of(const shown_step *shown, const breakpoints *stops, int32_t index)
{
    const hcst_step *const step = &shown_trace(shown)->steps[index];
    const blame_loss *const loss = shown->blame ? blame_loss_at(shown->blame, index) : NULL;
    if (step->wrong)
        return MARK_WRONG;
    if (step->taken && step->kind == HCST_STEP_FIND)
        return MARK_TAKE;
    if (breakpoints_at(stops, shown_trace(shown), index))
        return MARK_BREAK;
    return !loss ? MARK_NONE : loss->amount > 0 ? MARK_LOSS : MARK_GAIN;
}

/* Draws one cell, which stands for the steps from `first` up to but not including `end`. */
static void draw_cell(screen_pen *p, const shown_step *shown, const breakpoints *stops,
                      int32_t first, int32_t end, bool dotted)
{
    const int32_t now = shown->main.state.step, known = MIN(end, shown->last_allowed + 1);
    step_mark mark = MARK_NONE;
    int32_t goal = end == shown_trace(shown)->step_count ? end - 1 : first;
    for (int32_t i = first; i < known; i++) {
        const step_mark here = mark_of(shown, stops, i);
        goal = here > mark ? i : goal;
        mark = MAX(mark, here);
    }
    p->target = (target){TARGET_STEP, goal};
    if (now >= first && now < end)
        pen_put(p, (mark == MARK_WRONG ? RED : ORANGE) | BOLD, "◉");
    else if (mark != MARK_NONE)
        pen_put(p, mark_looks[mark].look | BOLD,
                p->screen->ascii ? mark_looks[mark].ascii : mark_looks[mark].symbol);
    else if (first < now)
        pen_put(p, BLUE, dotted ? "●" : "━");
    else
        pen_put(p, FAINT, dotted ? "○" : "─");
}

void timeline_draw(screen_pen *p, const shown_step *shown, const breakpoints *stops)
{
    const int32_t now = shown->main.state.step;
    timeline_plan plan = timeline_plan_new(shown, pen_room(p));
    for (const stretch *part = plan.stretches; part < plan.stretches + plan.count; part++) {
        const bool live = now >= part->first && now < part->first + part->count;
        p->target = (target){TARGET_STEP, part->first};
        pen_printf(p, live ? BOLD : FAINT, " %s ", text_string(&part->name));
        for (int c = 0; c < part->cells; c++) {
            draw_cell(p, shown, stops, stretch_step(part, c), stretch_step(part, c + 1),
                      plan.dotted);
            pen_printf(p, PLAIN, "%*s", plan.pitch - 1, "");
        }
    }
    p->target = (target){0};
    p->x += plan.dotted ? 1 : pen_room(p);
    timeline_plan_free(&plan);
}
