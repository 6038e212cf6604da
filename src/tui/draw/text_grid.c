/* Keeps one flag for each cell of a pane, which says whether text has taken it. */
#include "tui/draw/text_grid.h"

#include <string.h>

#include "util/alloc.h"

void text_grid_init(text_grid *l, rect area)
{
    *l = (text_grid){area.width, area.height, NEW(bool, (size_t)area.width *(size_t)area.height)};
}

void text_grid_free(text_grid *l)
{
    free(l->taken);
}

static bool *row_of(const text_grid *l, cell_span s)
{
    return &l->taken[(size_t)s.row * (size_t)l->width];
}

bool text_grid_take(text_grid *l, cell_span wanted, int gap)
{
    const int end = wanted.column + wanted.width;
    if (wanted.row < 0 || wanted.row >= l->height || wanted.column < 0 || end > l->width)
        return false;
    for (int x = MAX(wanted.column - gap, 0); x < MIN(end + gap, l->width); x++)
        if (row_of(l, wanted)[x])
            return false;
    memset(row_of(l, wanted) + wanted.column, true, (size_t)wanted.width);
    return true;
}

/* Returns 0, 1, -1, 2, -2 and so on as `i` counts up from 0. */
static int outward(int i)
{
    return i % 2 ? (i + 1) / 2 : -i / 2;
}

bool text_grid_take_near(text_grid *l, cell_span *wanted, int reach)
{
    const int column = CLAMP(wanted->column, 0, l->width - wanted->width);
    for (int down = 0; down <= 2 * reach; down++) {
        for (int across = 0; across <= 2 + 4 * reach; across++) {
            const cell_span tried = {column + outward(across), wanted->row + outward(down),
                                     wanted->width};
            if (text_grid_take(l, tried, 1)) {
                *wanted = tried;
                return true;
            }
        }
    }
    return false;
}

void text_grid_release(text_grid *l, cell_span held)
{
    memset(row_of(l, held) + held.column, false, (size_t)held.width);
}
