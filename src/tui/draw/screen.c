/* Writes text into a screen's cells, allowing for wide characters, combining marks and ASCII
 * terminals. */
#include "tui/draw/screen.h"

#include <string.h>
#include <wchar.h>

#include "util/alloc.h"

void screen_reset(screen *s, int width, int height)
{
    if (!s->cells || width != s->width || height != s->height) {
        free(s->cells);
        s->cells = NEW(screen_cell, (size_t)width * (size_t)height);
    }
    s->width = width;
    s->height = height;
    s->cursor_x = -1;
    for (int i = 0; i < width * height; i++)
        s->cells[i] = (screen_cell){.glyph = ' '};
}

void screen_free(screen *s)
{
    free(s->cells);
    s->cells = NULL;
}

/* Returns the ASCII stand-in for a symbol that the view uses, or NULL. */
static const char *likeness(uint32_t code)
{
    static const struct {
        uint32_t code;
        const char *ascii;
    } table[] = {
        {U'→', "->"}, {U'←', "<-"}, {U'↑', "^"}, {U'↓', "v"}, {U'…', "~"}, {U'─', "-"},
        {U'━', "="},  {U'│', "|"},  {U'┃', "!"}, {U'├', "+"}, {U'└', "`"}, {U'┬', "+"},
        {U'▶', ">"},  {U'▸', "+"},  {U'✗', "x"}, {U'●', "*"}, {U'○', "."}, {U'◉', "@"},
        {U'◆', "B"},  {U'■', "T"},  {U'□', "t"}, {U'•', "o"}, {U'·', "."}, {U'≤', "<="},
        {U'△', "^"},  {U'▽', "v"},  {U'◇', "+"}, {U'┤', "+"}, {U'╂', "!"}, {U'⠶', "="},
    };
    for (size_t i = 0; i < COUNT_OF(table); i++)
        if (table[i].code == code)
            return table[i].ascii;
    return NULL;
}

/* Returns `string` in a form that this screen can show. */
static text showable(const screen *s, const char *string)
{
    text visible = {0}, shown = {0};
    text_add_visible(&visible, string);
    for (const char *at = text_string(&visible); *at;) {
        const char *const start = at;
        const uint32_t code = utf8_next(&at);
        if (code < 0x80 || (!s->ascii && wcwidth((wchar_t)code) >= 0))
            text_add_bytes(&shown, start, (size_t)(at - start));
        else if (likeness(code))
            text_add(&shown, likeness(code));
        else
            text_addf(&shown, "\\u%04x", code);
    }
    text_free(&visible);
    return shown;
}

static int glyph_width(uint32_t glyph)
{
    return glyph < 0x80 ? 1 : abs(wcwidth((wchar_t)glyph));
}

static int shown_width(const char *shown)
{
    int width = 0;
    while (*shown)
        width += glyph_width(utf8_next(&shown));
    return width;
}

int screen_measure(const screen *s, const char *string)
{
    int plain = 0;
    while (string[plain] >= ' ' && string[plain] <= '~' && string[plain] != '\\')
        plain++;
    if (string[plain] == '\0')
        return plain;
    text shown = showable(s, string);
    const int width = shown_width(text_string(&shown));
    text_free(&shown);
    return width;
}

screen_pen pen_at(screen *s, rect clip, int column, int row)
{
    return (screen_pen){.screen = s, .clip = clip, .x = clip.x + column, .y = clip.y + row};
}

static void set_cell(const screen_pen *p, int x, screen_cell value)
{
    screen_cell *const at = screen_cell_at(p->screen, x, p->y);
    /* Half a wide character cannot be shown. */
    if (at->glyph == 0 && value.glyph != 0 && x > 0)
        at[-1].glyph = ' ';
    if (x + 1 < p->screen->width && at[1].glyph == 0)
        at[1].glyph = ' ';
    *at = value;
}

void pen_glyph(screen_pen *p, style look, uint32_t glyph)
{
    const int width = glyph_width(glyph);
    if (width == 0 && rect_holds(p->clip, p->x - 1, p->y)) {
        screen_cell_at(p->screen, p->x - 1, p->y)->accent = glyph;
    } else if (rect_holds(p->clip, p->x, p->y) && rect_holds(p->clip, p->x + width - 1, p->y)) {
        for (int i = 0; i < width; i++)
            set_cell(p, p->x + i, (screen_cell){i ? 0 : glyph, 0, look, p->target});
    }
    p->x += width;
}

void pen_put_within(screen_pen *p, style look, const char *string, int width)
{
    text shown = showable(p->screen, string);
    const bool cut = shown_width(text_string(&shown)) > width;
    int room = cut ? width - 1 : width;
    for (const char *at = text_string(&shown); *at;) {
        const uint32_t glyph = utf8_next(&at);
        room -= glyph_width(glyph);
        if (room < 0)
            break;
        pen_glyph(p, look, glyph);
    }
    if (cut && width > 0)
        pen_glyph(p, look, p->screen->ascii ? '~' : U'…');
    text_free(&shown);
}

void pen_name(screen_pen *p, style look, const char *name, int width)
{
    text shown = showable(p->screen, name);
    const char *tail = text_string(&shown);
    int rest = shown_width(tail);
    if (rest > width) {
        while (*tail && rest > width / 2)
            rest -= glyph_width(utf8_next(&tail));
        pen_put_within(p, look, name, width - rest);
    }
    while (*tail)
        pen_glyph(p, look, utf8_next(&tail));
    text_free(&shown);
}

void pen_put(screen_pen *p, style look, const char *string)
{
    pen_put_within(p, look, string, pen_room(p));
}

void pen_printf(screen_pen *p, style look, const char *format, ...)
{
    text string = {0};
    va_list values;
    va_start(values, format);
    text_vaddf(&string, format, values);
    va_end(values);
    pen_put(p, look, text_string(&string));
    text_free(&string);
}

void pen_field(screen_pen *p, style look, const char *string, int width)
{
    const int end = p->x + abs(width);
    if (width < 0)
        p->x += MAX(0, -width - screen_measure(p->screen, string));
    pen_put_within(p, look, string, abs(width));
    p->x = end;
}

void pen_fill(screen_pen *p, style look, const char *character)
{
    text shown = showable(p->screen, character);
    const char *at = text_string(&shown);
    const uint32_t glyph = utf8_next(&at);
    while (pen_room(p) > 0)
        pen_glyph(p, look, glyph);
    text_free(&shown);
}

/* Returns where a row that begins at `start` must end. That is at the last space that fits, not
 * counting the spaces in "H = 5". If there is no such space, it is in the middle of a word. */
static const char *row_end(const char *start, int width)
{
    const char *space = NULL;
    for (const char *at = start; *at;) {
        const char *const here = at;
        if (*here == ' ' && here[1] != '=' && (here == start || here[-1] != '='))
            space = here;
        width -= glyph_width(utf8_next(&at));
        if (width < 0 && here > start)
            return space ? space : here;
    }
    return start + strlen(start);
}

int pen_wrap(screen_pen *p, style look, const char *string)
{
    text shown = showable(p->screen, string);
    const int left = p->x, width = pen_room(p);
    int rows = 0;
    for (const char *at = text_string(&shown); *at; at += strspn(at, " "), rows++, p->y++) {
        const char *const end = row_end(at, width);
        while (at < end)
            pen_glyph(p, look, utf8_next(&at));
        if (*at && p->y == p->clip.y + p->clip.height - 1) { /* the rest will not show */
            p->x = MIN(p->x, left + width - 1);
            pen_put(p, look, "…");
        }
        p->x = left;
    }
    text_free(&shown);
    return rows;
}
