/* Lists the pseudocode, and marks the line that the step belongs to. */
#include "tui/panes/side/side.h"

static bool title(text *out, const shown_step *shown)
{
    text_add(out, hcst_state_step(&shown->main.state)->procedure->title);
    return true;
}

static void rows(listing *l, const shown_step *shown)
{
    const hcst_step *const step = hcst_state_step(&shown->main.state);
    for (int i = 0; step->procedure->lines[i]; i++) {
        const bool live = i == step->line;
        if (!listing_row(l, live))
            continue;
        pen_field(&l->pen, ORANGE | BOLD, live ? " ▶" : "", 3);
        pen_put(&l->pen, live ? BOLD : PLAIN, step->procedure->lines[i]);
    }
}

const side_pane code_pane = {"code", title, rows, NULL};
