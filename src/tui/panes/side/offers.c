/* Lists the offers that compete at this step, and the cheaper paths that the limit forbids. */
#include <stdio.h>
#include <string.h>

#include "core/array.h"
#include "render/narration/narrate.h"
#include "tui/panes/side/side.h"

enum { SIGN_WIDTH = 3, HOP_WIDTH = 4, REMARK_WIDTH = 6, WIDEST_PATH = 30 };

static int cost_width(const shown_step *shown)
{
    const int width = (int)strlen(shown_cost(shown, shown->main.run->outcome.tree.cost).text);
    return 1 + MAX(width, 4);
}

static int path_width(const screen_pen *row, const shown_step *shown)
{
    return CLAMP(pen_room(row) - SIGN_WIDTH - cost_width(shown) - HOP_WIDTH - REMARK_WIDTH, 1,
                 WIDEST_PATH);
}

/* Draws the whole path if it fits, and otherwise only its two ends. */
static void draw_path(screen_pen *p, style look, const hcst_graph *graph, const hcst_path *path,
                      int width)
{
    const char *const start = graph->names[path->vertices[0]];
    const char *const end = graph->names[path->vertices[path->count - 1]];
    const char *const between = path->count > 2 ? "→…→" : "→";
    const int after = p->x + width, room = width - screen_measure(p->screen, between);
    text whole = {0};
    text_add_path(&whole, graph, path);
    if (screen_measure(p->screen, text_string(&whole)) <= width || room < 2) {
        pen_put_within(p, look, text_string(&whole), width);
    } else {
        const int spare = room - screen_measure(p->screen, end);
        pen_name(p, look, start, MAX(spare, room / 2));
        pen_put(p, look, between);
        pen_name(p, look, end, after - p->x);
    }
    p->x = after;
    text_free(&whole);
}

void offers_row(listing *l, const shown_step *shown, const char *sign, style look,
                const hcst_path *path, const char *remark)
{
    if (path->count == 0 || !listing_row(l, false))
        return;
    screen_pen *const p = &l->pen;
    const int width = path_width(p, shown);
    p->target = (target){TARGET_VERTEX, path->vertices[path->count - 1]};
    p->x++;
    pen_field(p, look, sign, SIGN_WIDTH - 1);
    draw_path(p, look, shown->problem->graph, path, width);
    pen_field(p, look, shown_cost(shown, path->cost).text, -cost_width(shown));
    pen_printf(p, look, "%*d ", HOP_WIDTH, path->arrival);
    pen_put(p, look, remark);
}

void offers_forbidden_row(listing *l, const shown_step *shown, const hcst_path *path,
                          hcst_hops budget)
{
    char remark[16];
    snprintf(remark, sizeof remark, "> %d", budget);
    offers_row(l, shown, "✗", RED, path, remark);
}

static void tie_row(listing *l, const hcst_step *step)
{
    if (step->tie != HCST_TIE_NONE && listing_row(l, false))
        pen_printf(&l->pen, ORANGE, "   tie: %s", tie_rule(step->tie));
}

/* Returns the find step whose recorded paths are listed in place of the bids, or NULL. That is done
 * when vertices take turns, as in NRBI, and when no bids have been worked out. */
static const hcst_step *recorded_decision(const shown_step *shown)
{
    const hcst_step *step = hcst_state_step(&shown->main.state);
    if (!step->rule.by_turns && shown->bids.items)
        return NULL;
    if (step->kind == HCST_STEP_ADD && shown->main.state.step > 0)
        step--;
    return step->kind == HCST_STEP_FIND ? step : NULL;
}

static void decision_rows(listing *l, const shown_step *shown, const hcst_step *step)
{
    static const char *const winners[] = {"", "keep", "swap"}, *const losers[] = {"", "new", "old"};
    const bool tied = step->rival.count > 0 && step->rival.cost == step->path.cost;
    offers_row(l, shown, "▶", ORANGE | BOLD, &step->path, winners[step->choice]);
    tie_row(l, step);
    offers_row(l, shown, "", PLAIN, &step->rival, tied ? "tie" : losers[step->choice]);
    offers_forbidden_row(l, shown, &step->forbidden, step->budget);
}

static void bid_rows(listing *l, const shown_step *shown, const hcst_step *step)
{
    for (int32_t i = 0; i < shown->bids.count; i++) {
        const hcst_bid *const bid = &shown->bids.items[i];
        const bool deciding = step->kind == HCST_STEP_FIND && bid->competing;
        if (deciding && bid->vertex == step->vertex) {
            offers_row(l, shown, "▶", ORANGE | BOLD, &step->path, "");
            tie_row(l, step);
        } else if (bid->competing || step->rule.by_turns) {
            offers_row(l, shown, "", PLAIN, &bid->offer,
                       deciding && bid->offer.cost == step->path.cost ? "tie" : "");
        } else {
            offers_row(l, shown, "", FAINT, &bid->offer, "later");
        }
        offers_forbidden_row(l, shown, &bid->forbidden, bid->budget);
    }
}

static void figure_row(listing *l, const char *name, style look, const char *figure)
{
    if (!listing_row(l, false))
        return;
    l->pen.x += 3;
    pen_field(&l->pen, look, name, 12);
    pen_field(&l->pen, look, figure, -12);
}

static void result_rows(listing *l, const shown_step *shown)
{
    const hcst_trace *const trace = shown_trace(shown);
    const outcome *const result = &shown->main.run->outcome;
    figure_row(l, trace->title, BOLD, shown_cost(shown, result->tree.cost).text);
    if (trace->voss_cost != HCST_NONE && hcst_state_step(&shown->main.state)->phase > 1)
        figure_row(l, "Voss", PLAIN, shown_cost(shown, trace->voss_cost).text);
    if (result->lower_bound != HCST_NONE)
        figure_row(l, "lower bound", PLAIN, shown_cost(shown, result->lower_bound).text);
}

static bool title(text *out, const shown_step *shown)
{
    const hcst_step *const step = hcst_state_step(&shown->main.state);
    const hcst_step *const decision = recorded_decision(shown);
    if (step->kind == HCST_STEP_RESULT)
        text_add(out, "Result");
    else if (decision && step->rule.by_turns)
        text_addf(out, "Offers for %s", shown->problem->graph->names[step->vertex]);
    else if (step->kind == HCST_STEP_FIND && step->rule.level)
        text_addf(out, "Offers, U = %d", step->rule.level);
    else
        text_add(out, step->kind == HCST_STEP_FIND || decision ? "Offers" : "Offers now");
    return !shown->overlay.hides_offers;
}

static void rows(listing *l, const shown_step *shown)
{
    const hcst_step *const step = hcst_state_step(&shown->main.state);
    const hcst_step *const decision = recorded_decision(shown);
    if (step->kind == HCST_STEP_RESULT)
        result_rows(l, shown);
    else if (decision)
        decision_rows(l, shown, decision);
    else
        bid_rows(l, shown, step);
    if (l->count == 0)
        listing_paragraph(l, FAINT,
                          shown->bids.items || step->rule.by_turns
                              ? "Nothing to compare here."
                              : "On a graph this large, w works them out.");
}

static void columns(screen_pen *p, const shown_step *shown)
{
    if (hcst_state_step(&shown->main.state)->kind == HCST_STEP_RESULT)
        return;
    p->x += SIGN_WIDTH + path_width(p, shown) + cost_width(shown) - (int)strlen(" cost");
    pen_put(p, FAINT, " cost hop ");
}

const side_pane offers_pane = {"offers", title, rows, columns};
