/* Lists the pseudocode, and marks the line that the step belongs to. */
#include <string.h>

#include "tui/panes/side/side.h"

#define CONTINUATION_INDENT 4

static bool title(text *out, const shown_step *shown)
{
    text_add(out, hcst_state_step(&shown->main.state)->procedure->title);
    return true;
}

/* Returns how much of a line to put in a row of `width` columns: all, or up to a space. */
static int first_part(const char *line, int width)
{
    if ((int)strlen(line) <= width)
        return (int)strlen(line);
    int length = width;
    while (length > 0 && line[length] != ' ')
        length--;
    return length > (int)strspn(line, " ") ? length : (int)strlen(line);
}

static void rows(listing *l, const shown_step *shown)
{
    const hcst_step *const step = hcst_state_step(&shown->main.state);
    const int margin = side_marker_width(l->window.width - 1);
    for (int i = 0; step->procedure->lines[i]; i++) {
        const bool live = i == step->line;
        const char *const line = step->procedure->lines[i];
        const int length = first_part(line, l->window.width - 1 - margin);
        if (listing_row(l, live)) {
            side_marker(&l->pen, live);
            pen_printf(&l->pen, live ? BOLD : PLAIN, "%.*s", length, line);
        }
        if (line[length] && listing_row(l, false)) {
            l->pen.x += margin + (int)strspn(line, " ") + CONTINUATION_INDENT;
            pen_put(&l->pen, live ? BOLD : PLAIN, line + length + 1);
        }
    }
}

const side_pane code_pane = {"code", title, rows, NULL};
