/* Lists the offers that compete at this step, and the cheaper paths that the limit forbids. At a
 * find step, each offer also has the cost that the run ends with if it is taken. */
#include <stdio.h>
#include <string.h>

#include "core/array.h"
#include "render/narration/phrases.h"
#include "tui/panes/side/side.h"

enum { SIGN_WIDTH = 3, HOP_WIDTH = 4, REMARK_WIDTH = 6, WIDEST_PATH = 30 };

static int cost_width(const shown_step *shown)
{
    const int width = (int)strlen(shown_cost(shown, shown->main.run->outcome.tree.cost).text);
    return 1 + MAX(width, 4);
}

/* Returns the width of the remark and the final cost together. It is the same at every step, so
 * that the other columns keep their places. In a narrow pane, the final cost replaces the
 * remark. */
static int tail_width(const screen_pen *row, const shown_step *shown)
{
    const job *const run = shown->main.run;
    const bool has_moves = run->started && algorithm_at(run->order.algorithm)->heuristic;
    if (!has_moves)
        return REMARK_WIDTH;
    return row->clip.width < NARROW_PANE ? MAX(REMARK_WIDTH, cost_width(shown))
                                         : REMARK_WIDTH + cost_width(shown) - 1;
}

static int path_width(const screen_pen *row, const shown_step *shown)
{
    return CLAMP(pen_room(row) - SIGN_WIDTH - cost_width(shown) - HOP_WIDTH -
                     tail_width(row, shown),
                 1, WIDEST_PATH);
}

void offers_path(screen_pen *p, style look, const hcst_graph *graph, const hcst_path *path,
                 int width)
{
    const char *const start = hcst_display_name(graph, path->vertices[0]);
    const char *const end = hcst_display_name(graph, path->vertices[path->count - 1]);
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

void offers_final_cost(screen_pen *p, const shown_step *shown, size_t move, int width)
{
    const hcst_cost cost = shown_final_cost(shown, move), own = shown->main.run->outcome.tree.cost;
    const hcst_cost_text figure = shown_cost(shown, MAX(cost, 0));
    p->target = (target){TARGET_MOVE, (int32_t)move};
    if (cost == HCST_NONE)
        pen_field(p, FAINT, "…", -width);
    else
        pen_field(p, cost < own ? GREEN | BOLD : cost > own ? RED : PLAIN, figure.text, -width);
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
    offers_path(p, look, shown->problem->graph, path, width);
    pen_field(p, look, shown_cost(shown, path->cost).text, -cost_width(shown));
    pen_printf(p, look, "%*d ", HOP_WIDTH, path->arrival);
    pen_put(p, look, remark);
}

/* Lists an offer as offers_row does, with its final cost if it is one of the step's moves. */
static void move_row(listing *l, const shown_step *shown, const char *sign, style look,
                     const hcst_path *path, const char *remark)
{
    const bool in_window = l->count >= l->first && l->count < l->first + l->window.height;
    const int32_t move =
        in_window && shown->moves.expects_costs ? shown_move_along(shown, path) : HCST_NONE;
    if (move != HCST_NONE && l->window.width - 1 < NARROW_PANE)
        remark = "";
    offers_row(l, shown, sign, look, path, remark);
    if (move != HCST_NONE)
        offers_final_cost(&l->pen, shown, (size_t)move,
                          tail_width(&l->pen, shown) - 1 - (int)strlen(remark));
}

void offers_forbidden_row(listing *l, const shown_step *shown, const hcst_path *path,
                          hcst_hops budget)
{
    char remark[16];
    snprintf(remark, sizeof remark, "> %d", budget);
    offers_row(l, shown, "✗", RED, path, remark);
}

/* Lists the path that the decision chose, and the tie that it broke. */
static void chosen_rows(listing *l, const shown_step *shown, const step_facts *f)
{
    static const char *const remarks[] = {"", "keep", "swap"};
    move_row(l, shown, "▶", ORANGE | BOLD, &f->chosen,
             f->step->taken ? "yours" : remarks[f->step->choice]);
    if (f->tie != HCST_TIE_NONE && listing_row(l, false))
        pen_printf(&l->pen, ORANGE, "   tie: %s", phrase_tie_rule(f->tie));
}

/* Tells whether the pane lists only the decision's own paths, and not every waiting vertex's offer.
 * It does so when vertices take turns, as in NRBI, and when the offers have not been worked out. */
static bool lists_decision(const shown_step *shown)
{
    const step_facts *const f = &shown->main.scene.facts;
    return f->decision && (f->step->rule.by_turns || !shown->bids.items);
}

static void decision_rows(listing *l, const shown_step *shown, const step_facts *f)
{
    static const char *const losers[] = {"", "new", "old"};
    chosen_rows(l, shown, f);
    move_row(l, shown, "", PLAIN, &f->rival,
             f->step->taken                    ? "best"
             : f->rival.cost == f->chosen.cost ? "tie"
                                               : losers[f->step->choice]);
    offers_forbidden_row(l, shown, &f->forbidden, f->step->budget);
}

static void bid_rows(listing *l, const shown_step *shown, const step_facts *f)
{
    const bool deciding = f->step->kind == HCST_STEP_FIND, taken = deciding && f->step->taken;
    if (taken)
        chosen_rows(l, shown, f);
    for (int32_t i = 0; i < shown->bids.count; i++) {
        const hcst_bid *const bid = &shown->bids.items[i];
        const bool contends = deciding && !taken && bid->competing;
        if (taken && hcst_path_equal(&bid->offer, &f->chosen)) {
            /* The user's choice has been listed first. */
        } else if (contends && bid->vertex == f->step->vertex) {
            chosen_rows(l, shown, f);
        } else if (bid->competing || f->step->rule.by_turns) {
            move_row(l, shown, "", PLAIN, &bid->offer,
                     contends && bid->offer.cost == f->chosen.cost ? "tie" : "");
        } else {
            move_row(l, shown, "", FAINT, &bid->offer, "later");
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
        figure_row(l, facts_phase1_title(trace), PLAIN, shown_cost(shown, trace->voss_cost).text);
    if (result->lower_bound != HCST_NONE)
        figure_row(l, "lower bound", PLAIN, shown_cost(shown, result->lower_bound).text);
}

static bool title(text *out, const shown_step *shown)
{
    const hcst_step *const step = hcst_state_step(&shown->main.state);
    if (step->kind == HCST_STEP_RESULT)
        text_add(out, "Result");
    else if (lists_decision(shown) && step->rule.by_turns)
        text_addf(out, "Turn of %s", bracketed_name(shown->problem, step->vertex).text);
    else if (step->kind == HCST_STEP_FIND && step->rule.level)
        text_addf(out, "Level U = %d", step->rule.level);
    else
        text_add(out,
                 step->kind == HCST_STEP_FIND || lists_decision(shown) ? "Offers" : "Offers now");
    return !shown->overlay.hides_offers;
}

static void rows(listing *l, const shown_step *shown)
{
    const hcst_step *const step = hcst_state_step(&shown->main.state);
    if (step->kind == HCST_STEP_RESULT)
        result_rows(l, shown);
    else if (lists_decision(shown))
        decision_rows(l, shown, &shown->main.scene.facts);
    else
        bid_rows(l, shown, &shown->main.scene.facts);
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
    const int final_end = p->x + (int)strlen(" cost") + HOP_WIDTH + tail_width(p, shown);
    const bool tight = shown->moves.expects_costs && p->clip.width < NARROW_PANE;
    pen_put(p, FAINT, tight ? " cost arr. " : " cost arrival ");
    p->x = final_end - (int)strlen(" ends");
    if (shown->moves.expects_costs)
        pen_put(p, FAINT, pen_room(p) > (int)strlen(" ends") ? " ends " : " ends");
}

const side_pane offers_pane = {"offers", title, rows, columns};
