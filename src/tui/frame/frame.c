/* Divides the screen among the panes. */
#include "tui/frame/frame.h"
#include "core/array.h"
#include "tui/panes/graph/graph.h"
#include "tui/panes/scores.h"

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

static void draw_header(screen *out, const session *s)
{
    const rect area = {0, 0, out->width, 2};
    screen_pen p = pen_at(out, area, 1, 0);
    if (s->panes.page == PAGE_MENU || s->panes.page == PAGE_HELP) {
        pen_put(&p, BOLD, "hopviz");
        pen_put(&p, PLAIN,
                s->panes.page == PAGE_HELP ? "   Keys and commands"
                                           : "   Hop-constrained Steiner trees, step by step");
    } else {
        header_draw(out, area, &s->document, &s->runs, &s->shown);
    }
    p = pen_at(out, area, 0, 1);
    pen_fill(&p, FAINT, "─");
}

static void list_page(listing *l, const pane_set *panes)
{
    if (panes->page == PAGE_HELP)
        help_rows(l);
    else
        menu_rows(l, panes->menu_choice);
}

static void draw_list_page(screen *out, rect area, pane_set *panes)
{
    listing l = listing_for_counting(out, area.width);
    list_page(&l, panes);
    l = listing_for_drawing(&l, area, &panes->page_scroll);
    list_page(&l, panes);
    listing_finish(&l);
}

static void draw_track(screen *out, rect area, session *s, const track *t, graph_window *window)
{
    const view chosen = t->run ? s->graph.view : VIEW_NETWORK;
    const graph_pane *const pane = graph_panes[chosen];
    graph_input in = {.shown = &s->shown, .track = t, .area = area, .folded = s->graph.folded};
    window->area = area;
    if (pane->rows) {
        listing l = listing_for_counting(out, area.width);
        pane->rows(&l, &in);
        l = listing_for_drawing(&l, area, &window->scroll);
        pane->rows(&l, &in);
        listing_finish(&l);
        return;
    }
    if (s->graph.in_pixels) {
        window->pixel_layout = t->run ? graph_view_layout(&s->graph) : &network_layout;
        window->camera = &s->graph.cameras[chosen];
        return;
    }
    if (chosen == VIEW_NETWORK && t == &s->shown.main && t->run && s->graph.follow &&
        s->graph.aim_due)
        graph_view_follow(&s->graph, session_instance(s), hcst_state_step(&t->state),
                          (int64_t)area.width * (area.height - 1));
    in.camera = &s->graph.cameras[chosen];
    window->viewport = pane->draw(out, &in);
}

/* Writes a run's title and cost on the rule above its half of the screen. */
static void name_track(screen *out, rect area, const session *s, const track *t)
{
    screen_pen p = pen_at(out, (rect){area.x, area.y - 1, area.width, 1}, 1, 0);
    if (!t->run) {
        pen_printf(&p, FAINT, " %s is working ", runs_title(&s->runs, s->runs.rival));
        return;
    }
    const hcst_step *const step = hcst_state_step(&t->state);
    pen_printf(&p, BOLD, " %s ", t->state.trace->title);
    pen_printf(&p, PLAIN, "cost %s ", shown_cost(&s->shown, step->cost).text);
    if (step->kind != HCST_STEP_RESULT)
        pen_printf(&p, FAINT, "ends at %s ", shown_cost(&s->shown, t->run->outcome.tree.cost).text);
    const hcst_cost excess = t->run->outcome.tree.cost - s->shown.main.run->outcome.tree.cost;
    if (t == &s->shown.other && excess != 0)
        pen_printf(&p, PURPLE | BOLD, "(%s%s) ", excess > 0 ? "+" : "",
                   shown_cost(&s->shown, excess).text);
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
    name_track(out, left, s, &s->shown.main);
    name_track(out, right, s, &s->shown.other);
    draw_track(out, left, s, &s->shown.main, &s->graph.main);
    draw_track(out, right, s, &s->shown.other, &s->graph.other);
}

/* Returns the width of the side panes, or 0 if they would leave the graph too little room. */
static int side_width(const session *s, int screen_width)
{
    if (!s->shown.main.run || s->panes.side_hidden ||
        screen_width < (s->runs.versus ? LEAST_WIDTH_FOR_SIDE_IN_VERSUS : LEAST_WIDTH_FOR_SIDE))
        return 0;
    const int width = CLAMP(screen_width * 3 / (s->runs.versus ? 13 : 9), 37, 56);
    return s->graph.view == VIEW_LAYERS &&
                   screen_width - width < layers_width(shown_trace(&s->shown))
               ? 0
               : width;
}

static void draw_graph_page(screen *out, rect area, session *s)
{
    const int width = side_width(s, area.width);
    const rect side = {area.width - width, area.y - 1, width, area.height + 1};
    if (width > 0 && frame_draw_side(out, side, &s->panes, &s->shown))
        area.width -= width;
    if (s->runs.versus && s->shown.main.run)
        draw_versus(out, area, s);
    else
        draw_track(out, area, s, &s->shown.main, &s->graph.main);
}

static void draw_scores_page(screen *out, rect area, session *s)
{
    const rect chart = scores_draw(out, area, &s->runs);
    if (s->graph.in_pixels)
        s->graph.chart_area = chart;
    else if (chart.height > 0)
        chart_draw(out, chart, &s->runs);
}

void frame_draw(screen *out, session *s)
{
    graph_view_update(&s->graph, &s->shown);
    s->graph.main.area = s->graph.other.area = s->graph.chart_area = (rect){0};
    s->graph.main.pixel_layout = s->graph.other.pixel_layout = NULL;
    for (int i = 0; i < PANE_COUNT; i++)
        s->panes.side[i].area = (rect){0};
    if (out->width < LEAST_WIDTH || out->height < LEAST_HEIGHT) {
        draw_too_small(out);
        return;
    }
    footer f = frame_footer(s);
    const int needed = footer_height(out, &f), rows = MIN(needed, out->height - 6);
    const rect body = {0, 2, out->width, out->height - rows - 3};
    screen_pen rule = pen_at(out, (rect){0, body.y + body.height, out->width, 1}, 0, 0);
    draw_header(out, s);
    if (s->panes.page == PAGE_GRAPH)
        draw_graph_page(out, body, s);
    else if (s->panes.page == PAGE_SCORES)
        draw_scores_page(out, body, s);
    else
        draw_list_page(out, body, &s->panes);
    if (s->panes.page == PAGE_GRAPH && s->shown.main.run) {
        const pane_state *const inspector = &s->panes.side[PANE_INSPECTOR];
        timeline_draw(&rule, &s->shown, &s->breakpoints);
        if (s->shown.selected != HCST_NONE && inspector->area.height == 0 && !inspector->hidden &&
            s->prompt.kind != PROMPT_ANSWER)
            inspector_summary(&f.summary, &s->shown);
    }
    pen_fill(&rule, FAINT, "─");
    footer_draw(out, (rect){0, out->height - rows, out->width, rows}, &f);
    text_free(&f.summary);
    text_free(&f.caption);
}
