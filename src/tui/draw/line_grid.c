/* Records in each cell the directions in which lines leave it, and chooses the cell's character
 * from those directions. */
#include "tui/draw/line_grid.h"

#include "util/alloc.h"

enum { LEFT = 1, RIGHT = 2, UP = 4, DOWN = 8, ARM_SETS = 16 };

void line_grid_init(line_grid *g, screen *s, rect area, grid_point corner)
{
    *g = (line_grid){s, area, corner, NEW(line_cell, (size_t)area.width * (size_t)area.height)};
}

/* Returns NULL for a point outside the window. */
static line_cell *cell_at(const line_grid *g, int x, int y)
{
    const rect window = {g->corner.x, g->corner.y, g->area.width, g->area.height};
    return rect_holds(window, x, y) ? &g->cells[(y - window.y) * window.width + x - window.x]
                                    : NULL;
}

static void add_arms(line_grid *g, int x, int y, unsigned arms, edge_role role, hcst_vertex parent)
{
    line_cell *const cell = cell_at(g, x, y);
    if (!cell)
        return;
    cell->arms |= (uint8_t)arms;
    cell->role = MAX(cell->role, (uint8_t)role);
    cell->solid |= role == EDGE_TREE;
    cell->parent = parent;
}

static void add_level(line_grid *g, int from, int to, int y, edge_role role, hcst_vertex parent)
{
    if (y < g->corner.y || y >= g->corner.y + g->area.height)
        return;
    for (int x = MAX(from, g->corner.x); x <= MIN(to, g->corner.x + g->area.width); x++)
        add_arms(g, x, y, LEFT | RIGHT, role, parent);
}

void line_grid_edge(line_grid *g, grid_point from, int turn, grid_point to, edge_role role,
                    hcst_vertex parent)
{
    const int top = MIN(from.y, to.y), bottom = MAX(from.y, to.y);
    add_level(g, from.x, turn - 1, from.y, role, parent);
    for (int y = MAX(top, g->corner.y); y <= MIN(bottom, g->corner.y + g->area.height); y++)
        add_arms(g, turn, y,
                 (y > top ? UP : 0) | (y < bottom ? DOWN : 0) | (y == from.y ? LEFT : 0) |
                     (y == to.y ? RIGHT : 0),
                 role, parent);
    add_level(g, turn + 1, to.x, to.y, role, parent);
}

bool line_grid_is_free(const line_grid *g, grid_point a, grid_point b, hcst_vertex parent)
{
    for (int y = MIN(a.y, b.y); y <= MAX(a.y, b.y); y++) {
        for (int x = MIN(a.x, b.x); x <= MAX(a.x, b.x); x++) {
            const line_cell *const cell = cell_at(g, x, y);
            if (!cell || cell->taken || (cell->arms && cell->parent != parent))
                return false;
        }
    }
    return true;
}

screen_pen line_grid_text(line_grid *g, grid_point at, int width)
{
    for (int x = at.x; x < at.x + width; x++)
        if (cell_at(g, x, at.y))
            cell_at(g, x, at.y)->taken = true;
    const int column = at.x - g->corner.x, row = at.y - g->corner.y;
    screen_pen p = pen_at(g->screen, g->area, MAX(column, 0), row);
    if (column >= 0 && column + width <= g->area.width)
        return p;
    if (column + width > 0)
        pen_put(&p, FAINT, "…");
    p.clip = (rect){0};
    return p;
}

static uint32_t glyph_for(const screen *s, line_cell cell)
{
    static const uint32_t joints[ARM_SETS] = {
        [LEFT | UP] = U'╯',        [LEFT | DOWN] = U'╮',       [RIGHT | UP] = U'╰',
        [RIGHT | DOWN] = U'╭',     [LEFT | RIGHT | UP] = U'┴', [LEFT | RIGHT | DOWN] = U'┬',
        [LEFT | UP | DOWN] = U'┤', [RIGHT | UP | DOWN] = U'├', [ARM_SETS - 1] = U'┼'};
    const edge_look *const look = &edge_looks[cell.solid ? EDGE_TREE : cell.role];
    if (cell.arms == (LEFT | RIGHT))
        return cell_theme_level(s, cell.solid ? EDGE_TREE : (edge_role)cell.role);
    if (cell.arms == (UP | DOWN))
        return s->ascii ? '|' : look->upright;
    return s->ascii ? '+' : joints[cell.arms];
}

void line_grid_finish(line_grid *g, bool dims_tree)
{
    for (int row = 0; row < g->area.height; row++) {
        for (int column = 0; column < g->area.width; column++) {
            const line_cell cell = g->cells[row * g->area.width + column];
            if (!cell.arms || cell.taken)
                continue;
            screen_pen p = pen_at(g->screen, g->area, column, row);
            pen_glyph(&p, line_grid_colour((edge_role)cell.role, dims_tree),
                      glyph_for(g->screen, cell));
        }
    }
    free(g->cells);
}
