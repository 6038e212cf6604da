/* Commands that change how a step is shown. */
#include <string.h>

#include "tui/commands/handlers.h"
#include "tui/editing.h"
#include "tui/model/outline.h"
#include "tui/panes/panes.h"
#include "util/alloc.h"

#define PAN_SHARE 0.15
#define ZOOM_FACTOR 1.5

void do_view(session *s, const call *c)
{
    static const char *const names[] = {"network", "layers", "outline", NULL};
    const int choice =
        c->count ? call_choice(s, c->words[0], names) : ((int)s->view + 1) % VIEW_COUNT;
    if (choice >= 0)
        s->view = (view)choice;
}

/* In the outline, the selection is the cursor. */
static void walk_outline(session *s, int64_t rows)
{
    const tree_outline tree = outline_of(&s->main.state);
    hcst_vertex *const shown = NEW(hcst_vertex, tree.count);
    int32_t count = 0, cursor = HCST_NONE;
    for (int32_t i = 0; i < tree.count; i = outline_next(&tree, i, s->folded)) {
        if (tree.rows[i].vertex == s->selected)
            cursor = count;
        shown[count++] = tree.rows[i].vertex;
    }
    select_vertex(s, shown[cursor == HCST_NONE ? 0 : CLAMP(cursor + rows, 0, count - 1)]);
    free(shown);
    free(tree.rows);
}

void do_pan(session *s, const call *c)
{
    hcst_point direction;
    if (!call_direction(s, c->words[0], &direction))
        return;
    if (session_view(s) == VIEW_OUTLINE)
        walk_outline(s, (int64_t)-direction.y);
    else
        camera_pan(&s->cameras[session_view(s)], direction.x * PAN_SHARE, direction.y * PAN_SHARE);
}

void do_zoom(session *s, const call *c)
{
    const int choice = call_choice(s, c->words[0], (const char *const[]){"in", "out", "fit", NULL});
    if (choice < 0 || session_view(s) == VIEW_OUTLINE)
        return;
    s->hand_zoomed = true;
    if (choice == 2) {
        editing_fit(s);
        return;
    }
    camera *const cam = &s->cameras[session_view(s)];
    const hcst_vertex subject = s->selected != HCST_NONE ? s->selected : s->main.scene.focus;
    const bool aimed = session_view(s) == VIEW_NETWORK && subject != HCST_NONE &&
                       camera_shows(cam, session_instance(s)->positions[subject]);
    camera_zoom(cam, choice == 0 ? ZOOM_FACTOR : 1 / ZOOM_FACTOR,
                aimed ? session_instance(s)->positions[subject] : cam->centre);
}

void do_follow(session *s, const call *c)
{
    /* After a zoom by hand, the first press gives the zoom back to the view. */
    if (c->count == 0 && s->hand_zoomed)
        s->follow = false;
    if (!call_switch(s, c, &s->follow))
        return;
    s->hand_zoomed = false;
    s->aim_due = true;
    status_info(s, s->follow ? "The view follows each step." : "The view stays where you put it.");
}

void do_scroll(session *s, const call *c)
{
    int64_t rows;
    if (!parse_integer(c->words[0], -HCST_MAX_VERTICES, HCST_MAX_VERTICES, &rows)) {
        status_error(s, "\"%s\" is not a number of rows.", c->words[0]);
    } else if (s->page == PAGE_MENU) {
        s->menu_choice = (int)CLAMP(s->menu_choice + rows, 0, menu_entry_count() - 1);
    } else if (s->page == PAGE_HELP) {
        scroll_by(&s->page_scroll, rows);
    } else if (session_view(s) == VIEW_OUTLINE) {
        walk_outline(s, rows);
    } else {
        scroll_by(&s->panes[s->active_pane].scroll, rows);
    }
}

static void activate_next_pane(session *s)
{
    for (int tries = 0; tries < PANE_COUNT; tries++) {
        s->active_pane = (pane_id)((s->active_pane + 1) % PANE_COUNT);
        if (s->panes[s->active_pane].area.height > 0)
            break;
    }
    status_info(s, "↑ and ↓ scroll the %s.", side_panes[s->active_pane]->name);
}

void do_pane(session *s, const call *c)
{
    const char *choices[PANE_COUNT + 3] = {[PANE_COUNT] = "all", [PANE_COUNT + 1] = "next"};
    for (int i = 0; i < PANE_COUNT; i++)
        choices[i] = side_panes[i]->name;
    const int choice = call_choice(s, c->words[0], choices);
    if (choice == PANE_COUNT)
        s->side_hidden = !s->side_hidden;
    else if (choice > PANE_COUNT)
        activate_next_pane(s);
    else if (choice >= 0)
        s->panes[choice].hidden = !s->panes[choice].hidden;
}

static void fold_all(session *s)
{
    const hcst_vertex count = s->problem->graph->vertex_count;
    const bool any = memchr(s->folded, true, (size_t)count) != NULL;
    for (hcst_vertex v = 0; v < count; v++)
        s->folded[v] = !any && v != s->problem->root;
}

void do_fold(session *s, const call *c)
{
    s->view = VIEW_OUTLINE;
    if (c->count > 0 && strcmp(c->words[0], "all") == 0) {
        fold_all(s);
        return;
    }
    const hcst_vertex v = call_vertex(s, c, 0);
    if (v != HCST_NONE)
        s->folded[v] = !s->folded[v];
}
