/* Clips lines by Liang and Barsky's method, and plots them dot by dot. */
#include "tui/draw/canvas.h"

#include "util/alloc.h"

#define BRAILLE_BLANK 0x2800U

void canvas_init(canvas *c, screen *s, rect area)
{
    *c = (canvas){s, area, NEW(canvas_cell, (size_t)area.width * (size_t)area.height)};
}

static canvas_cell *cell_at(const canvas *c, int column, int row)
{
    return &c->cells[row * c->area.width + column];
}

void canvas_finish(canvas *c)
{
    for (int row = 0; row < c->area.height; row++) {
        for (int column = 0; column < c->area.width; column++) {
            const canvas_cell drawn = *cell_at(c, column, row);
            screen_pen p = pen_at(c->screen, c->area, column, row);
            if (drawn.dots)
                pen_glyph(&p, drawn.style,
                          c->screen->ascii ? (uint32_t)drawn.ascii : BRAILLE_BLANK | drawn.dots);
        }
    }
    free(c->cells);
    c->cells = NULL;
}

/* Narrows `span` to the values of t for which 0 <= start + t * run <= size, as Liang and Barsky do.
 * Returns false if none are left. */
static bool clip_axis(double start, double run, double size, double span[2])
{
    if (run == 0)
        return start >= 0 && start <= size;
    const double a = -start / run, b = (size - start) / run;
    span[0] = MAX(span[0], MIN(a, b));
    span[1] = MIN(span[1], MAX(a, b));
    return span[0] <= span[1];
}

bool canvas_clip(const canvas *c, dot *from, dot *to)
{
    const dot start = *from, run = vec_sub(*to, *from);
    double span[2] = {0, 1};
    if (!isfinite(run.x + run.y) ||
        !clip_axis(start.x, run.x, c->area.width * DOTS_ACROSS - 0.01, span) ||
        !clip_axis(start.y, run.y, c->area.height * DOTS_DOWN - 0.01, span))
        return false;
    *from = vec_add(start, vec_scale(run, span[0]));
    *to = vec_add(start, vec_scale(run, span[1]));
    return true;
}

static canvas_cell *cell_under(const canvas *c, int x, int y)
{
    const bool inside =
        x >= 0 && y >= 0 && x < c->area.width * DOTS_ACROSS && y < c->area.height * DOTS_DOWN;
    return inside ? cell_at(c, x / DOTS_ACROSS, y / DOTS_DOWN) : NULL;
}

static void plot(canvas *c, int x, int y, const line_style *line)
{
    static const uint8_t bits[DOTS_DOWN][DOTS_ACROSS] = {{1, 8}, {2, 16}, {4, 32}, {64, 128}};
    canvas_cell *const at = cell_under(c, x, y);
    if (!at || (at->dots && at->rank > line->rank))
        return;
    const uint8_t kept = at->rank == line->rank ? at->dots : 0;
    *at = (canvas_cell){kept | bits[y % DOTS_DOWN][x % DOTS_ACROSS], line->rank, line->style,
                        line->ascii, at->lines};
}

static char slope_character(dot run)
{
    if (fabs(run.y) < 0.6 * fabs(run.x))
        return '-';
    if (fabs(run.x) < 0.3 * fabs(run.y))
        return '|';
    return (run.x > 0) == (run.y > 0) ? '\\' : '/';
}

void canvas_line(canvas *c, dot from, dot to, line_style line)
{
    if (!canvas_clip(c, &from, &to))
        return;
    const dot run = vec_sub(to, from);
    const bool steep = fabs(run.y) > fabs(run.x), ascii = c->screen->ascii;
    const int steps = 1 + (int)(ascii ? MAX(fabs(run.x) / DOTS_ACROSS, fabs(run.y) / DOTS_DOWN)
                                      : MAX(fabs(run.x), fabs(run.y)));
    if (!line.ascii)
        line.ascii = slope_character(run);
    const canvas_cell *last = NULL;
    for (int i = 0; i <= steps; i++) {
        const int x = (int)(from.x + run.x * i / steps), y = (int)(from.y + run.y * i / steps);
        canvas_cell *const at = cell_under(c, x, y);
        if (at && at != last && at->lines < 2)
            at->lines++;
        last = at;
        if (!ascii && i % line.cycle >= line.ink)
            continue;
        plot(c, x, y, &line);
        if (line.thick && !ascii)
            plot(c, x - steep, y - !steep, &line);
    }
}

bool canvas_is_crossing(const canvas *c, int column, int row)
{
    return cell_at(c, column, row)->lines > 1;
}
