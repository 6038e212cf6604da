/* The pseudocode, with its live line marked. */
#include "tui/panes/panes.h"

static bool title(text *out, const session *s)
{
    text_add(out, hcst_state_step(&s->main.state)->procedure->title);
    return true;
}

static void rows(listing *l, const session *s)
{
    const hcst_step *const step = hcst_state_step(&s->main.state);
    for (int i = 0; step->procedure->lines[i]; i++) {
        const bool live = i == step->line;
        if (!listing_row(l, live))
            continue;
        pen_field(&l->pen, ORANGE | BOLD, live ? " ▶" : "", 3);
        pen_put(&l->pen, live ? BOLD : PLAIN, step->procedure->lines[i]);
    }
}

const side_pane code_pane = {"code", title, rows, NULL};
