/* Lists what a program wrote to its standard error. The pen escapes its control characters. */
#include <string.h>

#include "core/array.h"
#include "tui/panes/lower/lower.h"

#define LONGEST_LINE 1000 /* The rest of a line is left out, after this many bytes. */

static void list_line(listing *l, const char *start, size_t length)
{
    text line = {0};
    for (const char *at = start; at < start + MIN(length, LONGEST_LINE); at++)
        text_add_bytes(&line, *at == '\t' ? "    " : at, *at == '\t' ? 4 : 1);
    text_add(&line, length > LONGEST_LINE ? "…" : "");
    const bool in_window = listing_row(l, false);
    l->pen.x++;
    /* A line that fits keeps its spaces, since a traceback lines up marks with them. */
    if (screen_measure(l->screen, text_string(&line)) > l->window.width - 2) {
        const int rows = pen_wrap(&l->pen, PLAIN, text_string(&line));
        l->count += MAX(rows - 1, 0);
    } else if (in_window) {
        pen_put(&l->pen, PLAIN, text_string(&line));
    }
    text_free(&line);
}

void stderr_rows(listing *l, const job *run)
{
    for (const char *at = run->outcome.standard_error; *at;) {
        const size_t length = strcspn(at, "\n");
        list_line(l, at, length);
        at += length + (at[length] == '\n');
    }
    l->live = l->count - 1; /* The end matters most, so the pane opens there. */
}
