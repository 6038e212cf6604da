/* The commands that change how a step is shown. */
#include <string.h>

#include "tui/commands/handlers.h"
#include "tui/frame/frame.h"
#include "tui/model/tree_outline.h"
#include "util/alloc.h"

#define PAN_SHARE 0.15
#define PAN_COLUMNS 10
#define PAN_ROWS 5
#define ZOOM_FACTOR 1.5

void do_view(session *s, const call *c)
{
    static const char *const names[] = {[VIEW_NETWORK] = "network",
                                        [VIEW_LAYERS] = "layers",
                                        [VIEW_OUTLINE] = "outline",
                                        [VIEW_RINGS] = "rings",
                                        [VIEW_TREE] = "tree",
                                        [VIEW_COUNT] = "auto",
                                        NULL};
    graph_view_update(&s->graph, &s->shown);
    const int present = s->graph.view == VIEW_TREE ? VIEW_LAYERS : (int)s->graph.view;
    const int choice = c->count ? call_choice(s, c->words[0], names) : (present + 1) % VIEW_TREE;
    s->graph.arrows_scroll_pane = false;
    if (choice >= VIEW_TREE)
        graph_view_want(&s->graph, choice == VIEW_TREE ? &tree_layout : &auto_layout);
    else if (choice >= 0)
        graph_view_show(&s->graph, (view)choice);
    graph_view_update(&s->graph, &s->shown);
}

/* Moves the selection up or down the visible rows of the outline. */
static void walk_outline(session *s, int64_t rows)
{
    const tree_outline tree = outline_of(&s->shown.main.state);
    hcst_vertex *const shown = NEW(hcst_vertex, tree.count);
    int32_t count = 0, cursor = HCST_NONE;
    for (int32_t i = 0; i < tree.count; i = outline_next(&tree, i, s->graph.folded)) {
        if (tree.rows[i].vertex == s->shown.selected)
            cursor = count;
        shown[count++] = tree.rows[i].vertex;
    }
    session_select(s, shown[cursor == HCST_NONE ? 0 : CLAMP(cursor + rows, 0, count - 1)]);
    free(shown);
    free(tree.rows);
}

/* The next frame clamps the position to the drawing. */
static void scroll_layers(session *s, int64_t right, int64_t down)
{
    layers_scroll *const at = &s->graph.layers;
    at->x = (int)CLAMP(at->x + right, 0, INT32_MAX / 2);
    at->y = (int)CLAMP(at->y + down, 0, INT32_MAX / 2);
}

void do_pan(session *s, const call *c)
{
    hcst_point direction;
    if (!call_direction(s, c->words[0], &direction))
        return;
    if (session_view(s) == VIEW_OUTLINE)
        walk_outline(s, (int64_t)-direction.y);
    else if (graph_view_scrolls(&s->graph, session_view(s)))
        scroll_layers(s, (int64_t)direction.x * PAN_COLUMNS, (int64_t)-direction.y * PAN_ROWS);
    else
        camera_pan(&s->graph.cameras[session_view(s)], direction.x * PAN_SHARE,
                   direction.y * PAN_SHARE);
}

void do_zoom(session *s, const call *c)
{
    const int choice = call_choice(s, c->words[0], (const char *const[]){"in", "out", "fit", NULL});
    if (choice < 0 || session_view(s) == VIEW_OUTLINE)
        return;
    if (choice < 2 && graph_view_scrolls(&s->graph, session_view(s))) {
        status_info(&s->status,
                    "The layers scroll, with h j k l. :view rings shows the whole tree.");
        return;
    }
    s->graph.hand_zoomed = true;
    if (choice == 2) {
        graph_view_reset_cameras(&s->graph, session_instance(s));
        return;
    }
    camera *const cam = &s->graph.cameras[session_view(s)];
    const hcst_vertex subject =
        s->shown.selected != HCST_NONE ? s->shown.selected : s->shown.main.scene.focus;
    const bool aimed = session_view(s) == VIEW_NETWORK && subject != HCST_NONE &&
                       camera_shows(cam, session_instance(s)->positions[subject]);
    const hcst_point in_text = aimed ? session_instance(s)->positions[subject] : cam->centre;
    const bool in_pixels = s->graph.in_pixels && vec_is_point(s->graph.main.subject);
    /* In pixels the margins do not scale with the zoom, so the camera must be aimed again. */
    s->graph.aim_due |= in_pixels;
    camera_zoom(cam, choice == 0 ? ZOOM_FACTOR : 1 / ZOOM_FACTOR,
                in_pixels ? s->graph.main.subject : in_text);
}

void do_follow(session *s, const call *c)
{
    /* After the user has zoomed, the first press turns automatic zooming back on. */
    if (c->count == 0 && s->graph.hand_zoomed)
        s->graph.follow = false;
    if (!call_switch(s, c, &s->graph.follow))
        return;
    s->graph.hand_zoomed = false;
    s->graph.aim_due = true;
    status_info(&s->status, s->graph.follow ? "The view follows each step."
                                            : "The view stays where you put it.");
}

void do_scroll(session *s, const call *c)
{
    int64_t rows;
    if (!parse_integer(c->words[0], -HCST_MAX_VERTICES, HCST_MAX_VERTICES, &rows)) {
        status_error(&s->status, "\"%s\" is not a number of rows.", c->words[0]);
    } else if (s->panes.page == PAGE_MENU) {
        s->panes.menu_choice = (int)CLAMP(s->panes.menu_choice + rows, 0, menu_entry_count() - 1);
    } else if (s->panes.page == PAGE_HELP || s->panes.page == PAGE_GLOSSARY) {
        scroll_by(&s->panes.page_scroll, rows);
    } else if (s->standard_error.size == STDERR_LARGE && s->standard_error.area.height > 0) {
        scroll_by(&s->standard_error.scroll, rows);
    } else if (session_view(s) == VIEW_OUTLINE) {
        walk_outline(s, rows);
    } else if (graph_view_scrolls(&s->graph, session_view(s)) && s->graph.layers.overflows &&
               !s->graph.arrows_scroll_pane) {
        scroll_layers(s, 0, rows);
    } else {
        scroll_by(&s->panes.side[s->panes.active].scroll, rows);
    }
}

static void activate_next_pane(session *s)
{
    for (int tries = 0; tries < PANE_COUNT; tries++) {
        s->panes.active = (pane_id)((s->panes.active + 1) % PANE_COUNT);
        if (s->panes.side[s->panes.active].area.height > 0)
            break;
    }
    s->graph.arrows_scroll_pane = true;
    status_info(&s->status, "↑ and ↓ scroll the %s.", side_panes[s->panes.active]->name);
}

void do_pane(session *s, const call *c)
{
    const char *choices[PANE_COUNT + 3] = {[PANE_COUNT] = "all", [PANE_COUNT + 1] = "next"};
    for (int i = 0; i < PANE_COUNT; i++)
        choices[i] = side_panes[i]->name;
    const int choice = call_choice(s, c->words[0], choices);
    if (choice == PANE_COUNT)
        s->panes.side_hidden = !s->panes.side_hidden;
    else if (choice > PANE_COUNT)
        activate_next_pane(s);
    else if (choice >= 0)
        s->panes.side[choice].hidden = !s->panes.side[choice].hidden;
}

static void fold_all(session *s)
{
    const hcst_vertex count = s->runs.problem->graph->vertex_count;
    const bool any = memchr(s->graph.folded, true, (size_t)count) != NULL;
    for (hcst_vertex v = 0; v < count; v++)
        s->graph.folded[v] = !any && v != s->runs.problem->root;
}

void do_fold(session *s, const call *c)
{
    graph_view_show(&s->graph, VIEW_OUTLINE);
    if (c->count > 0 && strcmp(c->words[0], "all") == 0) {
        fold_all(s);
        return;
    }
    const hcst_vertex v = call_vertex(s, c, 0);
    if (v != HCST_NONE)
        s->graph.folded[v] = !s->graph.folded[v];
}
