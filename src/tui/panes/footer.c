/* Draws what is below the timeline: a script's banner, the step's caption, and one line for the
 * prompt, a message or the key hints. */
#include <stdio.h>
#include <string.h>

#include "core/array.h"
#include "tui/panes/panes.h"

#define WIDE 130
#define TALL 30
#define WIDEST_TEXT 160 /* Longer lines are hard to read. */

static rect text_area(rect area)
{
    return (rect){area.x + 1, area.y, MIN(area.width - 2, WIDEST_TEXT), area.height};
}

static int rows_for(screen *out, const char *words)
{
    screen_pen p = pen_at(out, text_area((rect){.width = out->width}), 0, 0);
    return pen_wrap(&p, PLAIN, words);
}

/* Returns whether the message goes above the last line, because it is too long for that line or
 * because the prompt is there. */
static bool message_is_long(screen *out, const footer *f)
{
    return rows_for(out, text_string(&f->status->message)) > 1 ||
           (f->status->message.length > 0 && f->prompt->kind != PROMPT_CLOSED &&
            f->prompt->kind != PROMPT_CONFIRM);
}

/* Returns the number of rows for the caption. It is the same for most steps, so that the graph
 * keeps its size. */
static int caption_rows(screen *out, const footer *f)
{
    int rows = 0;
    if (*f->banner && out->height < TALL) {
        rows = 2;
    } else if (f->caption.length > 0) {
        rows = rows_for(out, text_string(&f->caption));
        rows = MAX(rows, out->width >= WIDE ? 2 : 3);
    }
    return message_is_long(out, f) ? MAX(rows, rows_for(out, text_string(&f->status->message)))
                                   : rows;
}

int footer_height(screen *out, const footer *f)
{
    return rows_for(out, f->banner) + caption_rows(out, f) + 1;
}

static void draw_hint(screen_pen *p, const char *key, const char *action)
{
    pen_put(p, BOLD, p->screen->ascii && strcmp(key, "←→") == 0 ? "p n" : key);
    pen_printf(p, FAINT, " %s  ", action);
}

static void draw_hints(screen_pen *p, const footer *f)
{
    const char *hints = f->hints;
    if (f->unsaved)
        draw_hint(p, ":w", "save graph");
    const int help_width = 7;
    char key[24], action[24];
    for (int used; sscanf(hints, "%23[^|]|%23[^|]%n", key, action, &used) == 2;) {
        hints += used + (hints[used] == '|');
        if (screen_measure(p->screen, key) + (int)strlen(action) + 2 + help_width > pen_room(p))
            break;
        draw_hint(p, key, action);
    }
    pen_put(p, BOLD, "?");
    pen_put(p, FAINT, " help");
}

static void draw_prompt(screen_pen *p, const prompt *line)
{
    pen_put(p, BOLD,
            line->kind == PROMPT_COMMAND ? ":"
            : line->kind == PROMPT_FIND  ? "/"
                                         : "Your answer (Esc looks around, * glossary): ");
    const char *const typed = text_string(&line->line), *const after = typed + line->cursor;
    const int width = screen_measure(p->screen, typed) - screen_measure(p->screen, after);
    /* A line longer than the screen is shifted left, so that the cursor stays in sight. */
    p->clip = (rect){p->x, p->y, pen_room(p), 1};
    p->x -= MAX(0, width + 2 - p->clip.width);
    p->screen->cursor_x = p->x + width;
    p->screen->cursor_y = p->y;
    pen_put(p, PLAIN, typed);
}

static void draw_last_line(screen_pen *p, const footer *f)
{
    if (f->prompt->kind != PROMPT_CLOSED && f->prompt->kind != PROMPT_CONFIRM)
        draw_prompt(p, f->prompt);
    else if (f->status->message.length > 0 && !message_is_long(p->screen, f))
        pen_put(p, f->status->failed ? RED | BOLD : BOLD, text_string(&f->status->message));
    else if (f->prompt->kind != PROMPT_CONFIRM)
        draw_hints(p, f);
}

void footer_draw(screen *out, rect area, const footer *f)
{
    screen_pen p =
        pen_at(out, text_area((rect){area.x, area.y, area.width, area.height - 1}), 0, 0);
    const char *const caption = text_string(&f->caption);
    pen_wrap(&p, BOLD, f->banner);
    if (message_is_long(out, f))
        pen_wrap(&p, f->status->failed ? RED | BOLD : BOLD, text_string(&f->status->message));
    else
        pen_wrap(&p, BLUE, text_string(&f->summary));
    if (p.y == area.y || p.y + rows_for(out, caption) < area.y + area.height)
        pen_wrap(&p, f->wrong ? RED : *f->banner ? FAINT : PLAIN, caption);
    p = pen_at(out, (rect){area.x, area.y + area.height - 1, area.width - 1, 1}, 1, 0);
    draw_last_line(&p, f);
}
