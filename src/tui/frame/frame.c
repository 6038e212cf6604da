/* Divides the screen among the panes. */
#include "tui/frame/frame.h"
#include "core/array.h"
#include "tui/frame/lower_panes.h"
#include "tui/panes/glossary.h"
#include "tui/panes/graph/graph.h"
#include "tui/panes/scores.h"

#define LEAST_WIDTH 40
#define LEAST_HEIGHT 12
#define LEAST_WIDTH_FOR_SIDE 72
#define LEAST_WIDTH_FOR_FULL_SIDE 100
#define NARROW_SIDE 30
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
    if (s->panes.page != PAGE_GRAPH && s->panes.page != PAGE_SCORES) {
        static const char *const titles[] = {[PAGE_MENU] =
                                                 "Hop-constrained Steiner trees, step by step",
                                             [PAGE_HELP] = "Keys and commands",
                                             [PAGE_GLOSSARY] = "Glossary"};
        pen_put(&p, BOLD, "hopviz");
        pen_printf(&p, PLAIN, "   %s", titles[s->panes.page]);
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
    else if (panes->page == PAGE_GLOSSARY)
        glossary_rows(l);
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

/* Returns the width of the side panes, or 0 if they would leave the graph too little room. */
static int side_width(const screen *out, session *s)
{
    if (!s->shown.main.run || s->panes.side_hidden ||
        out->width < (s->runs.versus ? LEAST_WIDTH_FOR_SIDE_IN_VERSUS : LEAST_WIDTH_FOR_SIDE))
        return 0;
    const bool narrow = out->width < LEAST_WIDTH_FOR_FULL_SIDE;
    const int width =
        narrow ? NARROW_SIDE : CLAMP(out->width * 3 / (s->runs.versus ? 13 : 9), 37, 56);
    if (!graph_view_scrolls(&s->graph, s->graph.view))
        return width;
    /* The side panes are hidden if the layers need their room. But a wide screen keeps them if the
     * layers would have to scroll anyway. */
    const int needed =
        (layers_width(out, graph_view_rows(&s->graph, &s->shown)) + 1) * (s->runs.versus ? 2 : 1);
    return needed > out->width - width && (narrow || needed <= out->width) ? 0 : width;
}

static void draw_graph_page(screen *out, rect area, session *s)
{
    area = frame_draw_lower(out, area, s);
    if (area.height == 0)
        return;
    const int width = side_width(out, s);
    const rect side = {area.width - width, area.y - 1, width, area.height + 1};
    if (width > 0 && frame_draw_side(out, side, &s->panes, &s->shown))
        area.width -= width;
    frame_draw_graph(out, area, s);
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
