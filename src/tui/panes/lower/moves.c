/* Lists the moves that the user can take at a find step, with the final cost of each. */
#include <stdio.h>

#include "core/array.h"
#include "tui/panes/lower/lower.h"
#include "tui/panes/side/side.h"

enum { LEAD_WIDTH = 6, FIGURE_WIDTH = 9, REMARK_WIDTH = 20, LEAST_PATH = 10, WIDEST_PATH = 40 };
#define MOST_NUMBERED 9

static int path_width(const screen *out)
{
    return CLAMP(out->width - LEAD_WIDTH - 3 * FIGURE_WIDTH - REMARK_WIDTH, LEAST_PATH,
                 WIDEST_PATH);
}

/* Names a column of figures that ends before `*x + FIGURE_WIDTH`, and moves `*x` there. */
static void name_column(screen_pen *p, int *x, const char *name)
{
    *x += FIGURE_WIDTH;
    p->x = *x - screen_measure(p->screen, name) - 1;
    pen_printf(p, FAINT, " %s ", name);
}

void moves_heading(screen_pen *heading, const shown_step *shown)
{
    int x = LEAD_WIDTH + path_width(heading->screen);
    pen_put(heading, BOLD, " Choose a path ");
    name_column(heading, &x, "cost");
    name_column(heading, &x, "arrival");
    if (shown->moves.expects_costs)
        name_column(heading, &x, "ends at");
}

static void draw_move(screen_pen *p, const shown_step *shown, size_t index, const char *heuristic)
{
    const legal_move *const move = &shown->moves.items[index];
    const hcst_step *const step = hcst_state_step(&shown->main.state);
    const bool live = (int32_t)index == shown->moves.cursor;
    const style look = live ? ORANGE | BOLD : PLAIN;
    p->target = (target){TARGET_MOVE, (int32_t)index};
    pen_field(p, look, live ? " ▶" : "", 3);
    pen_printf(p, FAINT, index < MOST_NUMBERED ? "%zu  " : "   ", index + 1);
    offers_path(p, look, shown->problem->graph, &move->path, path_width(p->screen));
    pen_field(p, look, shown_cost(shown, move->path.cost).text, -FIGURE_WIDTH);
    pen_printf(p, look, "%*d", FIGURE_WIDTH, move->path.arrival);
    if (shown->moves.expects_costs)
        offers_final_cost(p, shown, index, FIGURE_WIDTH);
    p->x += 2;
    if (move->own)
        pen_printf(p, FAINT, "%s's choice", heuristic);
    else if (step->taken && hcst_path_equal(&move->path, &step->path))
        pen_put(p, FAINT, "your take");
}

void moves_rows(listing *l, const shown_step *shown, const char *heuristic)
{
    for (size_t i = 0; i < shown->moves.count; i++)
        if (listing_row(l, (int32_t)i == shown->moves.cursor))
            draw_move(&l->pen, shown, i, heuristic);
}
