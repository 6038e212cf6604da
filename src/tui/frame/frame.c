/* Divides the screen among the panes. */
#include "core/array.h"
#include "tui/panes/panes.h"

#define LEAST_WIDTH 40
#define LEAST_HEIGHT 12
#define LEAST_WIDTH_FOR_SIDE 72
#define LEAST_WIDTH_FOR_SIDE_IN_VERSUS 150

static void draw_too_small(screen *out)
{
    screen_pen p = pen_at(out, (rect){0, 0, out->width, out->height}, 0, 0);
    text words = {0};
    text_addf(&words, "Too small: hopviz needs %dx%d.", LEAST_WIDTH, LEAST_HEIGHT);
    pen_wrap(&p, BOLD, text_string(&words));
    text_free(&words);
}

static void draw_page(screen *out, rect area, session *s, void (*rows)(listing *, const session *))
{
    listing l = listing_for_counting(out, area.width);
    rows(&l, s);
    l = listing_for_drawing(&l, area, &s->page_scroll);
    rows(&l, s);
    listing_finish(&l);
}

static void draw_track(screen *out, rect area, session *s, track *t)
{
    t->area = area;
    if (session_view(s) == VIEW_NETWORK || !t->run)
        network_draw(out, s, t);
    else if (s->view == VIEW_LAYERS)
        layers_draw(out, s, t);
    else
        outline_draw(out, s, t);
}

static void name_track(screen *out, rect area, const session *s, const track *t)
{
    screen_pen p = pen_at(out, (rect){area.x, area.y - 1, area.width, 1}, 1, 0);
    if (!t->run) {
        pen_printf(&p, FAINT, " %s is working ", session_title(s, s->rival));
        return;
    }
    const hcst_step *const step = hcst_state_step(&t->state);
    pen_printf(&p, BOLD, " %s ", t->state.trace->title);
    pen_printf(&p, PLAIN, "cost %s ", session_cost(s, step->cost).text);
    if (step->kind != HCST_STEP_RESULT)
        pen_printf(&p, FAINT, "ends at %s ", session_cost(s, t->run->outcome.tree.cost).text);
    const hcst_cost excess = t->run->outcome.tree.cost - s->main.run->outcome.tree.cost;
    if (t == &s->other && excess != 0)
        pen_printf(&p, PURPLE | BOLD, "(%s%s) ", excess > 0 ? "+" : "",
                   session_cost(s, excess).text);
}

static void draw_versus(screen *out, rect area, session *s)
{
    const int half = (area.width - 1) / 2;
    const rect left = {area.x, area.y, half, area.height};
    const rect right = {area.x + area.width - half, area.y, half, area.height};
    for (int row = 0; row <= area.height; row++) {
        screen_pen p = pen_at(out, (rect){area.x + half, area.y - 1, 1, area.height + 1}, 0, row);
        pen_put(&p, FAINT, row == 0 ? "┬" : "│");
    }
    name_track(out, left, s, &s->main);
    name_track(out, right, s, &s->other);
    draw_track(out, left, s, &s->main);
    draw_track(out, right, s, &s->other);
}

/* 0 where the lists would leave the graph too little room. */
static int side_width(const session *s, int screen_width)
{
    if (!s->main.run || s->side_hidden ||
        screen_width < (s->versus ? LEAST_WIDTH_FOR_SIDE_IN_VERSUS : LEAST_WIDTH_FOR_SIDE))
        return 0;
    const int width = CLAMP(screen_width * 3 / (s->versus ? 13 : 9), 37, 56);
    return s->view == VIEW_LAYERS && screen_width - width < layers_width(s) ? 0 : width;
}

static void draw_graph_page(screen *out, rect area, session *s)
{
    const bool versus = s->versus && s->main.run;
    const int width = side_width(s, area.width);
    if (width > 0 &&
        side_draw(out, (rect){area.width - width, area.y - 1, width, area.height + 1}, s))
        area.width -= width;
    if (versus)
        draw_versus(out, area, s);
    else
        draw_track(out, area, s, &s->main);
}

static void forget_areas(session *s)
{
    s->main.area = s->other.area = (rect){0};
    for (int i = 0; i < PANE_COUNT; i++)
        s->panes[i].area = (rect){0};
}

void frame_draw(screen *out, session *s)
{
    forget_areas(s);
    if (out->width < LEAST_WIDTH || out->height < LEAST_HEIGHT) {
        draw_too_small(out);
        return;
    }
    const int needed = footer_height(out, s), footer = MIN(needed, out->height - 6);
    const rect body = {0, 2, out->width, out->height - footer - 3};
    header_draw(out, (rect){0, 0, out->width, 2}, s);
    if (s->page == PAGE_HELP)
        draw_page(out, body, s, help_rows);
    else if (s->page == PAGE_MENU)
        draw_page(out, body, s, menu_rows);
    else if (s->page == PAGE_SCORES)
        scores_draw(out, body, s);
    else
        draw_graph_page(out, body, s);
    timeline_draw(out, (rect){0, body.y + body.height, out->width, 1}, s);
    footer_draw(out, (rect){0, out->height - footer, out->width, footer}, s);
}
