/* Draws the timeline above the caption. Each phase has a dot for each of its steps, or a bar if
 * they are too many. */
#include <string.h>

#include "core/array.h"
#include "tui/panes/panes.h"

#define MOST_STRETCHES 6
#define NAME_MARGIN 2

/* The steps from one start step up to the next. */
typedef struct {
    int32_t first, count;
    text name;
} stretch;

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

/* Draws one cell, which stands for the steps from `first` up to but not including `end`. */
static void draw_cell(screen_pen *p, const shown_step *shown, const breakpoints *stops,
                      int32_t first, int32_t end, bool dotted)
{
    const hcst_trace *const trace = shown_trace(shown);
    const int32_t now = shown->main.state.step, known = MIN(end, shown->last_allowed + 1);
    bool wrong = false, breaks = false;
    for (int32_t i = first; i < known; i++) {
        wrong |= trace->steps[i].wrong;
        breaks |= breakpoints_at(stops, trace, i) != NULL;
    }
    p->target = (target){TARGET_STEP, end == trace->step_count ? end - 1 : first};
    if (now >= first && now < end)
        pen_put(p, (wrong ? RED : ORANGE) | BOLD, "◉");
    else if (wrong || breaks)
        pen_put(p, RED | BOLD, wrong ? "✗" : "◆");
    else if (first < now)
        pen_put(p, BLUE, dotted ? "●" : "━");
    else
        pen_put(p, FAINT, dotted ? "○" : "─");
}

void timeline_draw(screen_pen *p, const shown_step *shown, const breakpoints *stops)
{
    const int32_t steps = shown_trace(shown)->step_count, now = shown->main.state.step;
    stretch stretches[MOST_STRETCHES];
    const int count = find_stretches(shown_trace(shown), stretches);
    int room = pen_room(p) - 2;
    for (int i = 0; i < count; i++)
        room -= (int)stretches[i].name.length + NAME_MARGIN;
    for (int i = 0; i < count; i++) {
        const stretch *const part = &stretches[i];
        const int64_t fair = 1 + (int64_t)MAX(room - count, 0) * part->count / steps;
        const int64_t cells = steps <= room ? part->count : MIN(fair, part->count);
        const bool live = now >= part->first && now < part->first + part->count;
        p->target = (target){TARGET_STEP, part->first};
        pen_printf(p, live ? BOLD : FAINT, " %s ", text_string(&part->name));
        for (int64_t c = 0; c < cells; c++)
            draw_cell(p, shown, stops, part->first + (int32_t)(c * part->count / cells),
                      part->first + (int32_t)((c + 1) * part->count / cells), steps <= room);
        text_free(&stretches[i].name);
    }
    p->target = (target){0};
    p->x += steps <= room ? 1 : pen_room(p);
}
