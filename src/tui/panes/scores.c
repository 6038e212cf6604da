/* Draws the scoreboard: each algorithm's cost and gap, and a plot of cost against H. */
#include <stdio.h>

#include "core/array.h"
#include "tui/commands/table.h"
#include "tui/draw/canvas.h"
#include "tui/panes/panes.h"

#define COLUMN 12
#define LEAST_PLOT_ROWS 6
#define WIDEST_PLOT 140

static const style colours[HCST_PAPER_HEURISTICS] = {PLAIN, GREEN, ORANGE, PURPLE, BLUE};

static const char *const markers[HCST_PAPER_HEURISTICS] = {"□", "△", "▽", "◇", "●"};

/* Returns the outcome with the highest lower bound. That bound is HCST_NONE if no run has one. */
static outcome best_bound(const run_set *runs)
{
    outcome best = {.lower_bound = HCST_NONE};
    for (algorithm a = 0; a < algorithm_count(); a++)
        if (job_succeeded(runs->by_algorithm[a]) &&
            runs->by_algorithm[a]->outcome.lower_bound > best.lower_bound)
            best = runs->by_algorithm[a]->outcome;
    return best;
}

static void put_percent(screen_pen *p, const char *prefix, hcst_cost cost, hcst_cost base)
{
    char figure[48] = "";
    if (cost != base && base > 0)
        snprintf(figure, sizeof figure, "%s%+.1f%%", prefix,
                 100 * (double)(cost - base) / (double)base);
    pen_field(p, PLAIN, cost == base ? "0" : figure, -COLUMN);
}

static void draw_score(screen_pen *p, const run_set *runs, algorithm a, const outcome *bound)
{
    job *const run = runs->by_algorithm[a];
    const char *const key = command_key_for("algorithm", algorithm_name(a));
    pen_field(p, ORANGE | BOLD, a == runs->algorithm ? "▶" : "", 2);
    pen_field(p, BOLD, key ? key : "", 2);
    if (a < HCST_PAPER_HEURISTICS)
        pen_field(p, colours[a] | BOLD, markers[a], 2);
    else
        p->x += 2;
    pen_field(p, a == runs->algorithm ? BOLD : PLAIN, runs_title(runs, a), 10);
    if (!job_succeeded(run)) {
        char progress[sizeof run->progress];
        if (!run)
            pen_printf(p, FAINT, "   not run yet; press %s", key ? key : "");
        else if (run->finished)
            pen_printf(p, FAINT, "   failed: %s", run->error.message);
        else
            pen_printf(p, FAINT, "   working %s", job_progress(run, progress, sizeof progress));
        return;
    }
    const hcst_cost cost = run->outcome.tree.cost;
    pen_field(p, BOLD, hcst_graph_cost(runs->problem->graph, cost).text, -COLUMN);
    const hcst_cost phase1 = run->outcome.trace->voss_cost;
    const job *const voss = runs->by_algorithm[ALGORITHM_voss];
    put_percent(p, "", cost,
                phase1 == HCST_NONE && job_succeeded(voss) ? voss->outcome.tree.cost : phase1);
    put_percent(p, bound->proved ? "" : "≤", cost, bound->lower_bound);
    if (run->outcome.lower_bound != HCST_NONE)
        pen_put(p, FAINT, run->outcome.proved ? "   proved" : "   not proved");
}

/* Returns the rows that it took. */
static int draw_table(screen *out, rect area, const run_set *runs)
{
    const outcome bound = best_bound(runs);
    screen_pen p = pen_at(out, area, 17, 0);
    pen_field(&p, FAINT, "cost", -COLUMN);
    pen_field(&p, FAINT, "over Voss", -COLUMN);
    pen_field(&p, FAINT, "gap", -COLUMN);
    for (algorithm a = 0; a < algorithm_count(); a++) {
        p = pen_at(out, area, 1, (int)a + 1);
        draw_score(&p, runs, a, &bound);
    }
    return (int)algorithm_count() + 1;
}

typedef struct {
    const sweep *data;
    rect area; /* The area of the curves, without the axes. */
    hcst_cost low, high;
} cost_plot;

static dot point_of(const cost_plot *p, int point, int heuristic)
{
    const double share = p->high == p->low ? 0.5
                                           : (double)(p->high - p->data->costs[point][heuristic]) /
                                                 (double)(p->high - p->low);
    /* Each heuristic has a column of its own, so that equal costs do not hide one another. */
    const int column = (2 * point + 1) * p->area.width / (2 * p->data->count) + heuristic - 2;
    return (dot){(column + 0.5) * DOTS_ACROSS, (share * (p->area.height - 1) + 0.5) * DOTS_DOWN};
}

static void draw_curves(screen *out, const cost_plot *p)
{
    canvas c;
    canvas_init(&c, out, p->area);
    for (int h = 0; h < HCST_PAPER_HEURISTICS; h++)
        for (int i = 1; i < p->data->count; i++)
            canvas_line(&c, point_of(p, i - 1, h), point_of(p, i, h),
                        (line_style){colours[h], (uint8_t)h, 1, 1, false, '.'});
    canvas_finish(&c);
    for (int h = 0; h < HCST_PAPER_HEURISTICS; h++) {
        for (int i = 0; i < p->data->count; i++) {
            const dot at = point_of(p, i, h);
            screen_pen marker =
                pen_at(out, p->area, (int)at.x / DOTS_ACROSS, (int)at.y / DOTS_DOWN);
            pen_put(&marker, colours[h] | BOLD, markers[h]);
        }
    }
}

static void draw_axes(screen *out, rect area, const cost_plot *p, const run_set *runs)
{
    screen_pen pen = pen_at(out, area, 1, 0);
    pen_put(&pen, BOLD, "Cost as H varies");
    for (int row = 0; row < p->area.height; row++) {
        const bool flat = p->low == p->high, top = row == (flat ? p->area.height / 2 : 0);
        const bool bottom = !flat && row == p->area.height - 1;
        const hcst_cost_text cost = hcst_graph_cost(runs->problem->graph, top ? p->high : p->low);
        pen = pen_at(out, area, 0, row + 1);
        pen_field(&pen, FAINT, top || bottom ? cost.text : "", 1 - COLUMN);
        pen_put(&pen, FAINT, "│");
    }
    pen = pen_at(out, area, COLUMN - 2, area.height - 1);
    pen_put(&pen, FAINT, "H");
    for (int i = 0; i < p->data->count; i++) {
        const hcst_hops hops = p->data->first + i;
        pen = pen_at(out, area, COLUMN + (int)point_of(p, i, 1).x / DOTS_ACROSS, area.height - 1);
        pen_printf(&pen, hops == runs->problem->hops ? BOLD | REVERSE : FAINT, " %d ", hops);
    }
}

static void draw_plot(screen *out, rect area, const run_set *runs)
{
    const int width = MIN(area.width - COLUMN - 1, WIDEST_PLOT);
    const rect curves = {area.x + COLUMN, area.y + 1, width, area.height - 2};
    cost_plot p = {.data = &runs->sweep->sweep, .area = curves, .low = HCST_NO_CEILING};
    for (int i = 0; i < p.data->count; i++) {
        for (int h = 0; h < HCST_PAPER_HEURISTICS; h++) {
            p.low = MIN(p.low, p.data->costs[i][h]);
            p.high = MAX(p.high, p.data->costs[i][h]);
        }
    }
    draw_axes(out, area, &p, runs);
    draw_curves(out, &p);
}

void scores_draw(screen *out, rect area, const run_set *runs)
{
    screen_pen p = pen_at(out, area, 1, 0);
    if (!runs->problem) {
        pen_put(&p, PLAIN, "There is no tree: ");
        pen_wrap(&p, PLAIN, runs->obstacle.message);
        return;
    }
    const int used = draw_table(out, area, runs) + 1;
    p = pen_at(out, area, 1, used);
    if (area.height - used < LEAST_PLOT_ROWS)
        pen_put(&p, FAINT, "A taller window would plot cost against H.");
    else if (job_succeeded(runs->sweep))
        draw_plot(out, (rect){area.x, area.y + used, area.width, area.height - used}, runs);
    else
        pen_put(&p, FAINT,
                job_is_pending(runs->sweep) ? "Working out cost as H varies…"
                                            : runs->sweep->error.message);
}
