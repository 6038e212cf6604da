/* Shares out the rows above the timeline among the outlook, the list of moves and a program's
 * standard error, and draws each under a rule. */
#include "tui/frame/lower_panes.h"

#include "core/array.h"
#include "tui/panes/lower/lower.h"

#define LEAST_GRAPH_ROWS 4
#define LEAST_OUTLOOK_ROWS 3
#define TALL 24 /* An area with this many rows has room for higher bars. */
#define TALL_OUTLOOK_ROWS 5
#define LIST_SHARE 4 /* A list gets at most the area's rows divided by this. */

/* Cuts a pane off the bottom of `area`, draws its rule, and returns a pen for its heading. */
static screen_pen cut_pane(screen *out, rect *area, int rows, rect *pane)
{
    area->height -= rows;
    *pane = (rect){area->x, area->y + area->height, area->width, rows};
    screen_pen rule = pen_at(out, *pane, 0, 0);
    pen_fill(&rule, FAINT, "─");
    return pen_at(out, *pane, 1, 0);
}

static rect below_heading(rect pane)
{
    return (rect){pane.x, pane.y + 1, pane.width, pane.height - 1};
}

/* Returns the rows for a list and its heading, or 0 if there is no room for it. */
static int rows_for_list(rect area, int32_t count)
{
    const int most = MAX(area.height / LIST_SHARE, 2);
    const int rows = MIN(1 + CLAMP(count, 1, most), area.height - LEAST_GRAPH_ROWS);
    return rows > 1 ? rows : 0;
}

static void draw_outlook(screen *out, rect *area, const session *s)
{
    const int rows = area->height >= TALL ? TALL_OUTLOOK_ROWS : LEAST_OUTLOOK_ROWS;
    const int kept = LEAST_GRAPH_ROWS + (s->shown.moves.choosing ? 3 : 0);
    rect pane;
    if (s->shown.blame && area->height - rows >= kept) {
        cut_pane(out, area, rows, &pane);
        outlook_draw(out, pane, &s->shown);
    } else if (job_is_pending(s->runs.blame) && area->height > kept) {
        screen_pen heading = cut_pane(out, area, 1, &pane);
        outlook_draw_progress(&heading, s->runs.blame);
    }
}

static void draw_moves(screen *out, rect *area, session *s)
{
    const char *const heuristic = algorithm_title(s->runs.algorithm);
    listing l = listing_for_counting(out, area->width);
    moves_rows(&l, &s->shown, heuristic);
    const int rows = rows_for_list(*area, l.count);
    if (rows == 0)
        return;
    rect pane;
    screen_pen heading = cut_pane(out, area, rows, &pane);
    moves_heading(&heading, &s->shown);
    l = listing_for_drawing(&l, below_heading(pane), &s->chooser.scroll);
    moves_rows(&l, &s->shown, heuristic);
    listing_finish(&l);
}

static bool has_standard_error(const job *run)
{
    return run && run->finished && run->outcome.standard_error && *run->outcome.standard_error;
}

/* Lists the standard error of the programs on show. With two, each comes under its name. */
static void list_standard_errors(listing *l, const job *const runs[2], bool named)
{
    for (int i = 0; i < 2; i++) {
        if (!has_standard_error(runs[i]))
            continue;
        if (named && listing_row(l, false))
            pen_printf(&l->pen, BOLD, " %s", algorithm_title(runs[i]->order.algorithm));
        stderr_rows(l, runs[i]);
    }
}

static void draw_standard_error(screen *out, rect *area, session *s)
{
    stderr_view *const state = &s->standard_error;
    const job *const runs[2] = {runs_rival(&s->runs), runs_wanted(&s->runs)};
    const bool both = has_standard_error(runs[0]) && has_standard_error(runs[1]);
    const job *const last = runs[has_standard_error(runs[1])];
    if (!has_standard_error(last))
        return;
    listing l = listing_for_counting(out, area->width);
    list_standard_errors(&l, runs, both);
    const bool large = state->size == STDERR_LARGE;
    const int rows = large ? area->height : rows_for_list(*area, l.count);
    if (rows < 2)
        return;
    screen_pen heading = cut_pane(out, area, rows, &state->area);
    pen_printf(&heading, BOLD, " Standard error of %s ",
               both ? "both programs" : algorithm_title(last->order.algorithm));
    heading.x += 2;
    if (large || l.count >= rows)
        pen_put(&heading, FAINT, large ? " ↑↓ scroll, Esc goes back " : " ! shows it all ");
    l = listing_for_drawing(&l, below_heading(state->area), &state->scroll);
    list_standard_errors(&l, runs, both);
    listing_finish(&l);
}

rect frame_draw_lower(screen *out, rect area, session *s)
{
    s->standard_error.area = (rect){0};
    if (s->shown.main.run)
        draw_outlook(out, &area, s);
    if (s->shown.moves.choosing)
        draw_moves(out, &area, s);
    if (s->standard_error.size != STDERR_OFF)
        draw_standard_error(out, &area, s);
    return area;
}
