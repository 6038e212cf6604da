/* Draws the scoreboard: each algorithm's cost and gap. */
#include "tui/panes/scores.h"

#include <stdio.h>

#include "core/array.h"
#include "tui/commands/table.h"

#define COLUMN 12
#define LEAST_CHART_ROWS 7
#define NARROWEST_TITLE 10
#define WIDEST_TITLE 24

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

static void draw_score(screen_pen *p, const run_set *runs, algorithm a, const outcome *bound,
                       int title_width)
{
    job *const run = runs->by_algorithm[a];
    const char *const key = command_key_for("algorithm", algorithm_name(a));
    pen_field(p, ORANGE | BOLD, a == runs->algorithm ? "▶" : "", 2);
    pen_field(p, BOLD, key ? key : "", 2);
    if (a < HCST_PAPER_HEURISTICS)
        pen_field(p, chart_looks[a].colour | BOLD, chart_looks[a].marker, 2);
    else
        p->x += 2;
    const int title_end = p->x + title_width;
    pen_name(p, a == runs->algorithm ? BOLD : PLAIN, runs_title(runs, a), title_width);
    p->x = title_end;
    if (!job_succeeded(run)) {
        char progress[sizeof run->progress];
        if (!run)
            pen_printf(p, FAINT, key ? "   not run yet; press %s" : "   not run yet; :a %s runs it",
                       key ? key : algorithm_name(a));
        else if (run->finished)
            pen_printf(p, FAINT, "   failed: %s", run->error.message);
        else
            pen_printf(p, FAINT, "   working %s", job_progress(run, progress, sizeof progress));
        return;
    }
    if (run->outcome.wrong) {
        pen_field(p, RED | BOLD, "wrong", -COLUMN);
        pen_put(p, FAINT, "   a step breaks a rule");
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
    int title_width = NARROWEST_TITLE;
    for (algorithm a = BUILT_IN_ALGORITHMS; a < algorithm_count(); a++)
        title_width = MAX(title_width, screen_measure(out, runs_title(runs, a)));
    title_width = MIN(title_width, WIDEST_TITLE);
    screen_pen p = pen_at(out, area, 7 + title_width, 0);
    pen_field(&p, FAINT, "cost", -COLUMN);
    pen_field(&p, FAINT, "over Voss", -COLUMN);
    pen_field(&p, FAINT, "gap", -COLUMN);
    for (algorithm a = 0; a < algorithm_count(); a++) {
        p = pen_at(out, area, 1, (int)a + 1);
        draw_score(&p, runs, a, &bound, title_width);
    }
    return (int)algorithm_count() + 1;
}

rect scores_draw(screen *out, rect area, const run_set *runs)
{
    screen_pen p = pen_at(out, area, 1, 0);
    if (!runs->problem) {
        pen_put(&p, PLAIN, "There is no tree: ");
        pen_wrap(&p, PLAIN, runs->obstacle.message);
        return (rect){0};
    }
    const int used = draw_table(out, area, runs) + 1;
    p = pen_at(out, area, 1, used);
    if (area.height - used < LEAST_CHART_ROWS)
        pen_put(&p, FAINT, "A taller window would plot cost against H.");
    else if (job_succeeded(runs->sweep))
        return (rect){area.x, area.y + used, area.width, area.height - used};
    else
        pen_put(&p, FAINT,
                job_is_pending(runs->sweep) ? "Working out cost as H varies…"
                                            : runs->sweep->error.message);
    return (rect){0};
}
