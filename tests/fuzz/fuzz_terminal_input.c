/* Whatever a terminal sends, the events are sound, the replies give usable sizes, and keys work
 * again after a silence. The byte 0xFE stands for a short pause. */
#include <string.h>

#include "core/array.h"
#include "tui/terminal/input_parser.h"
#include "tui/terminal/queries.h"

static void check_events(input_parser *p, terminal_queries *q)
{
    for (event e; input_parser_take(p, &e);) {
        const char *at = e.key;
        if (e.kind == EVENT_REPLY)
            queries_note_reply(q, &e.reply);
        if ((e.kind == EVENT_CHARACTER || e.kind == EVENT_PASTE) &&
            ((unsigned char)*at < ' ' || utf8_next(&at) == UTF8_BROKEN || *at))
            abort();
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    input_parser p = {.escape_delay = 0.03};
    terminal_queries q = {0};
    double now = 0;
    for (size_t i = 0; i < size; i++) {
        if (data[i] == 0xFE)
            input_parser_idle(&p, now += 0.3);
        else
            input_parser_feed(&p, data[i], now);
        check_events(&p, &q);
    }
    input_parser_idle(&p, now += 60);
    check_events(&p, &q);
    input_parser_feed(&p, 'q', now);
    event e;
    const graphics_support s = queries_support(&q, GRAPHICS_AUTO);
    if (!input_parser_take(&p, &e) || e.kind != EVENT_CHARACTER || strcmp(e.key, "q") != 0 ||
        MIN(s.cell_width, s.cell_height) < 1 || s.sixel_width < s.cell_width ||
        s.sixel_height < s.cell_height || s.sixel_colours < 1 || s.background > 0xFFFFFF)
        abort();
    return 0;
}
