/* Shares out the rows beside the graph among the side panes, and draws each under its heading. */
#include "core/array.h"
#include "tui/frame/frame.h"

#define LEAST_ROWS 2
/* The offers pane gets this share of the rows that are left for it and the terminals pane. */
#define OFFERS_SHARE 0.45

const side_pane *const side_panes[PANE_COUNT] = {&code_pane, &offers_pane, &inspector_pane,
                                                 &terminals_pane};

typedef struct {
    text title;
    listing counted;
    int rows; /* This is 0 if the pane is not on show. */
} pane_share;

/* Gives a pane that is on show up to `wanted` rows, out of those that are spare. */
static void widen(pane_share *pane, int wanted, int *spare)
{
    const int more = pane->rows > 0 ? CLAMP(wanted - pane->rows, 0, *spare) : 0;
    pane->rows += more;
    *spare -= more;
}

/* Shares out the spare rows. The offers' height depends on the most offers that there can be, not
 * on this step's, so that the panes keep their size from step to step. */
static void share_rows(pane_share *shares, int spare, int32_t terminals)
{
    widen(&shares[PANE_INSPECTOR], MIN(shares[PANE_INSPECTOR].counted.count, 5), &spare);
    widen(&shares[PANE_CODE], MIN(shares[PANE_CODE].counted.count, LEAST_ROWS + spare / 2), &spare);
    widen(&shares[PANE_INSPECTOR], shares[PANE_INSPECTOR].counted.count, &spare);
    const int lists = spare + 2 * LEAST_ROWS;
    widen(&shares[PANE_OFFERS], MIN((int)(lists * OFFERS_SHARE + 0.5), 2 * terminals + 1), &spare);
    for (int i = PANE_COUNT - 1; i >= 0; i--)
        widen(&shares[i], INT16_MAX, &spare);
}

static void draw_pane(screen *out, rect area, pane_set *panes, const shown_step *shown, pane_id id,
                      const pane_share *pane, bool top)
{
    screen_pen heading = pen_at(out, area, 0, 0);
    pen_put(&heading, FAINT, top ? "┬─" : "├─");
    screen_pen title = heading;
    pen_fill(&heading, FAINT, "─");
    heading = pen_at(out, (rect){area.x, area.y, area.width - 1, 1}, 1, 0);
    if (side_panes[id]->columns)
        side_panes[id]->columns(&heading, shown);
    pen_printf(&title, id == panes->active ? BOLD : PLAIN, " %s ", text_string(&pane->title));
    for (int row = 1; row < area.height; row++) {
        screen_pen rule = pen_at(out, area, 0, row);
        pen_put(&rule, FAINT, "│");
    }
    panes->side[id].area = area;
    const rect window = {area.x + 1, area.y + 1, area.width - 1, area.height - 1};
    listing l = listing_for_drawing(&pane->counted, window, &panes->side[id].scroll);
    side_panes[id]->rows(&l, shown);
    listing_finish(&l);
}

bool frame_draw_side(screen *out, rect area, pane_set *panes, const shown_step *shown)
{
    static const pane_id by_need[] = {PANE_INSPECTOR, PANE_CODE, PANE_TERMINALS, PANE_OFFERS};
    pane_share shares[PANE_COUNT] = {0};
    int spare = area.height;
    for (int i = 0; i < PANE_COUNT; i++) {
        const pane_id id = by_need[i];
        if (panes->side[id].hidden || spare <= LEAST_ROWS ||
            !side_panes[id]->title(&shares[id].title, shown))
            continue;
        shares[id].counted = listing_for_counting(out, area.width - 1);
        side_panes[id]->rows(&shares[id].counted, shown);
        shares[id].rows = LEAST_ROWS;
        spare -= LEAST_ROWS + 1;
    }
    share_rows(shares, spare, hcst_terminal_count(shown->problem));
    int y = area.y;
    for (int id = 0; id < PANE_COUNT; id++) {
        const rect part = {area.x, y, area.width, shares[id].rows + 1};
        if (shares[id].rows > 0) {
            draw_pane(out, part, panes, shown, (pane_id)id, &shares[id], y == area.y);
            y += part.height;
        }
        text_free(&shares[id].title);
    }
    return y > area.y;
}
