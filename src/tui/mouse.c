/* Handles clicks, drags and the wheel. Each cell of the frame records what a click on it means. */
#include "tui/commands/difference.h"
#include "tui/commands/handlers.h"
#include "tui/decisions/decisions.h"
#include "tui/editing.h"
#include "tui/event_loop.h"

#define WHEEL_ROWS 3
#define WHEEL_ZOOM 1.25

static target target_at(const screen *frame, int x, int y)
{
    const bool inside = rect_holds((rect){0, 0, frame->width, frame->height}, x, y);
    return inside ? screen_cell_at(frame, x, y)->target : (target){0};
}

static graph_window *window_at(session *s, int x, int y)
{
    return rect_holds(s->graph.main.area, x, y)    ? &s->graph.main
           : rect_holds(s->graph.other.area, x, y) ? &s->graph.other
                                                   : NULL;
}

static pane_id pane_at(const session *s, int x, int y)
{
    int id = 0;
    while (id < PANE_COUNT && !rect_holds(s->panes.side[id].area, x, y))
        id++;
    return (pane_id)id;
}

static hcst_point point_under(const graph_window *w, int x, int y)
{
    return viewport_point(&w->viewport, x - w->area.x, y - w->area.y);
}

static void click_vertex(session *s, hcst_vertex v, const graph_window *w)
{
    if (s->prompt.kind == PROMPT_ANSWER) {
        if (s->quiz.asking == ASK_TERMINAL)
            command_runf(s, "answer %s", session_name(s, v));
    } else if (s->prompt.kind == PROMPT_COMMAND) {
        prompt_type_word(&s->prompt, session_name(s, v));
    } else if (w && session_view(s) == VIEW_OUTLINE && v == s->shown.selected) {
        command_run(s, "fold");
    } else {
        session_select(s, v);
        s->document.last_moved = HCST_NONE;
        s->drag.kind = w && session_view(s) == VIEW_NETWORK ? DRAG_VERTEX : DRAG_NOTHING;
    }
}

static void click_edge(session *s, hcst_edge_id e)
{
    const hcst_edge edge = session_instance(s)->graph->edges[e];
    status_info(&s->status, "It costs %s. Type the new cost, or Esc.",
                shown_cost(&s->shown, edge.cost).text);
    prompt_open(&s->prompt, PROMPT_COMMAND, "edge ");
    prompt_type_word(&s->prompt, session_name(s, edge.u));
    prompt_type_word(&s->prompt, session_name(s, edge.v));
}

static void press(session *s, const screen *frame, int x, int y)
{
    const target hit = target_at(frame, x, y);
    const graph_window *const w = window_at(s, x, y);
    if (s->prompt.kind == PROMPT_CONFIRM)
        return;
    status_clear(&s->status);
    s->drag = (drag_state){DRAG_NOTHING, x, y, w};
    if (pane_at(s, x, y) < PANE_COUNT)
        s->panes.active = pane_at(s, x, y);
    if (chooser_click(s, hit))
        return;
    if (hit.kind == TARGET_VERTEX) {
        click_vertex(s, hit.index, w);
    } else if (s->prompt.kind != PROMPT_CLOSED) {
        s->drag.kind = w ? DRAG_GRAPH : DRAG_NOTHING;
    } else if (hit.kind == TARGET_EDGE) {
        click_edge(s, hit.index);
    } else if (hit.kind == TARGET_DIFFERENCE) {
        difference_show(s, hit.index);
    } else if (hit.kind == TARGET_STEP) {
        command_runf(s, "goto %d", hit.index);
        s->drag.kind = DRAG_TIMELINE;
    } else if (hit.kind == TARGET_MENU) {
        s->panes.menu_choice = hit.index;
        command_run(s, "enter");
    } else if (w) {
        s->drag.kind = DRAG_GRAPH;
    }
}

static void drag(session *s, const screen *frame, int x, int y)
{
    const drag_state from = s->drag;
    if (from.kind == DRAG_TIMELINE && target_at(frame, x, from.y).kind == TARGET_STEP)
        command_runf(s, "goto %d", target_at(frame, x, from.y).index);
    if (!from.window || !rect_holds(from.window->area, x, y) || (x == from.x && y == from.y))
        return;
    if (from.kind == DRAG_VERTEX && s->shown.selected != HCST_NONE &&
        session_view(s) == VIEW_NETWORK) {
        editing_move(s, s->shown.selected, point_under(from.window, x, y));
    } else if (from.kind == DRAG_GRAPH && graph_view_scrolls(&s->graph, session_view(s))) {
        s->graph.layers.x += from.x - x;
        s->graph.layers.y += from.y - y;
    } else if (from.kind == DRAG_GRAPH && session_view(s) != VIEW_OUTLINE) {
        const hcst_point here = point_under(from.window, x, y);
        const hcst_point there = point_under(from.window, from.x, from.y);
        camera *const cam = &s->graph.cameras[session_view(s)];
        camera_pan(cam, (there.x - here.x) * cam->zoom / cam->size.x,
                   (there.y - here.y) * cam->zoom / cam->size.y);
    }
    s->drag.x = x;
    s->drag.y = y;
}

static void wheel(session *s, int x, int y, int direction)
{
    graph_window *const w = window_at(s, x, y);
    s->graph.hand_zoomed |= w && session_view(s) == VIEW_NETWORK;
    if (s->panes.page != PAGE_GRAPH)
        command_runf(s, "scroll %d",
                     s->panes.page == PAGE_MENU ? direction : direction * WHEEL_ROWS);
    else if (rect_holds(s->standard_error.area, x, y))
        scroll_by(&s->standard_error.scroll, direction);
    else if (pane_at(s, x, y) < PANE_COUNT)
        scroll_by(&s->panes.side[pane_at(s, x, y)].scroll, direction);
    else if (w && session_view(s) == VIEW_OUTLINE)
        scroll_by(&w->scroll, (int64_t)direction * WHEEL_ROWS);
    else if (w && graph_view_scrolls(&s->graph, session_view(s)))
        s->graph.layers.y += direction * WHEEL_ROWS;
    else if (w)
        camera_zoom(&s->graph.cameras[session_view(s)], direction < 0 ? WHEEL_ZOOM : 1 / WHEEL_ZOOM,
                    point_under(w, x, y));
}

void mouse_handle(session *s, const screen *frame, const event *e)
{
    if (e->kind == EVENT_PRESS)
        press(s, frame, e->x, e->y);
    else if (e->kind == EVENT_DRAG)
        drag(s, frame, e->x, e->y);
    else if (e->kind == EVENT_RELEASE)
        s->drag.kind = DRAG_NOTHING;
    else
        wheel(s, e->x, e->y, e->kind == EVENT_WHEEL_UP ? -1 : 1);
}
