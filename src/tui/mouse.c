/* Clicks, drags and the wheel. A cell of the frame says what a click on it means. */
#include "tui/commands/handlers.h"
#include "tui/editing.h"
#include "tui/terminal/event.h"

#define WHEEL_ROWS 3
#define WHEEL_ZOOM 1.25

static target target_at(const screen *shown, int x, int y)
{
    const bool inside = rect_holds((rect){0, 0, shown->width, shown->height}, x, y);
    return inside ? screen_cell_at(shown, x, y)->target : (target){0};
}

static track *track_at(session *s, int x, int y)
{
    return rect_holds(s->main.area, x, y)    ? &s->main
           : rect_holds(s->other.area, x, y) ? &s->other
                                             : NULL;
}

static pane_id pane_at(const session *s, int x, int y)
{
    int id = 0;
    while (id < PANE_COUNT && !rect_holds(s->panes[id].area, x, y))
        id++;
    return (pane_id)id;
}

static hcst_point point_under(const track *t, int x, int y)
{
    return viewport_point(&t->viewport, x - t->area.x, y - t->area.y);
}

static void click_vertex(session *s, hcst_vertex v, const track *t)
{
    if (s->prompt.kind == PROMPT_ANSWER) {
        if (s->quiz.asking == ASK_TERMINAL)
            command_runf(s, "answer %s", session_name(s, v));
    } else if (s->prompt.kind == PROMPT_COMMAND) {
        text word = {0};
        text_add_word(&word, session_name(s, v));
        text_add(&word, " ");
        prompt_type(&s->prompt, text_string(&word));
        text_free(&word);
    } else if (t && session_view(s) == VIEW_OUTLINE && v == s->selected) {
        command_run(s, "fold");
    } else {
        select_vertex(s, v);
        s->last_moved = HCST_NONE;
        s->drag.kind = t && session_view(s) == VIEW_NETWORK ? DRAG_VERTEX : DRAG_NOTHING;
    }
}

static void click_edge(session *s, hcst_edge_id e)
{
    const hcst_edge edge = session_instance(s)->graph->edges[e];
    text line = {0};
    text_add(&line, "edge ");
    text_add_word(&line, session_name(s, edge.u));
    text_add(&line, " ");
    text_add_word(&line, session_name(s, edge.v));
    text_add(&line, " ");
    status_info(s, "It costs %s. Type the new cost, or Esc.", session_cost(s, edge.cost).text);
    prompt_open(&s->prompt, PROMPT_COMMAND, text_string(&line));
    text_free(&line);
}

static void press(session *s, const screen *shown, int x, int y)
{
    const target hit = target_at(shown, x, y);
    const track *const t = track_at(s, x, y);
    if (s->prompt.kind == PROMPT_CONFIRM)
        return;
    status_clear(s);
    s->drag = (drag_state){DRAG_NOTHING, x, y, t};
    if (pane_at(s, x, y) < PANE_COUNT)
        s->active_pane = pane_at(s, x, y);
    if (hit.kind == TARGET_VERTEX) {
        click_vertex(s, hit.index, t);
    } else if (s->prompt.kind != PROMPT_CLOSED) {
        s->drag.kind = t ? DRAG_GRAPH : DRAG_NOTHING;
    } else if (hit.kind == TARGET_EDGE) {
        click_edge(s, hit.index);
    } else if (hit.kind == TARGET_STEP) {
        command_runf(s, "goto %d", hit.index);
        s->drag.kind = DRAG_TIMELINE;
    } else if (hit.kind == TARGET_MENU) {
        s->menu_choice = hit.index;
        command_run(s, "enter");
    } else if (t) {
        s->drag.kind = DRAG_GRAPH;
    }
}

static void drag(session *s, const screen *shown, int x, int y)
{
    const drag_state from = s->drag;
    if (from.kind == DRAG_TIMELINE && target_at(shown, x, from.y).kind == TARGET_STEP)
        command_runf(s, "goto %d", target_at(shown, x, from.y).index);
    if (!from.track || !rect_holds(from.track->area, x, y) || (x == from.x && y == from.y))
        return;
    const hcst_point here = point_under(from.track, x, y);
    const hcst_point there = point_under(from.track, from.x, from.y);
    if (from.kind == DRAG_VERTEX && s->selected != HCST_NONE && session_view(s) == VIEW_NETWORK) {
        editing_move(s, s->selected, here);
    } else if (from.kind == DRAG_GRAPH && session_view(s) != VIEW_OUTLINE) {
        camera *const cam = &s->cameras[session_view(s)];
        camera_pan(cam, (there.x - here.x) * cam->zoom / cam->size.x,
                   (there.y - here.y) * cam->zoom / cam->size.y);
    }
    s->drag.x = x;
    s->drag.y = y;
}

static void wheel(session *s, int x, int y, int direction)
{
    track *const t = track_at(s, x, y);
    s->hand_zoomed |= t && session_view(s) == VIEW_NETWORK;
    if (s->page != PAGE_GRAPH)
        command_runf(s, "scroll %d", s->page == PAGE_MENU ? direction : direction * WHEEL_ROWS);
    else if (pane_at(s, x, y) < PANE_COUNT)
        scroll_by(&s->panes[pane_at(s, x, y)].scroll, direction);
    else if (t && session_view(s) == VIEW_OUTLINE)
        scroll_by(&t->outline_scroll, (int64_t)direction * WHEEL_ROWS);
    else if (t)
        camera_zoom(&s->cameras[session_view(s)], direction < 0 ? WHEEL_ZOOM : 1 / WHEEL_ZOOM,
                    point_under(t, x, y));
}

void mouse_handle(session *s, const screen *shown, const event *e)
{
    if (e->kind == EVENT_PRESS)
        press(s, shown, e->x, e->y);
    else if (e->kind == EVENT_DRAG)
        drag(s, shown, e->x, e->y);
    else if (e->kind == EVENT_RELEASE)
        s->drag.kind = DRAG_NOTHING;
    else
        wheel(s, e->x, e->y, e->kind == EVENT_WHEEL_UP ? -1 : 1);
}
