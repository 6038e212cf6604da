/* Draws horizontal and vertical lines in box-drawing characters, and joins them where they meet.
 * The grid is a window on a larger drawing, and all positions are in that drawing's coordinates. */
#ifndef TUI_DRAW_LINE_GRID_H
#define TUI_DRAW_LINE_GRID_H

#include "tui/draw/cell_theme.h"

typedef struct {
    int x, y;
} grid_point;

typedef struct {
    uint8_t arms;
    uint8_t role;       /* the strongest edge_role that passes through */
    bool solid;         /* an edge of the tree passes through, so the line must not look broken */
    bool taken;         /* text has reserved the cell */
    hcst_vertex parent; /* the parent vertex of the edges that pass through */
} line_cell;

typedef struct {
    screen *screen;
    rect area;
    grid_point corner; /* the point of the drawing at the top left of `area` */
    line_cell *cells;
} line_grid;

void line_grid_init(line_grid *g, screen *s, rect area, grid_point corner);

/* Returns the colour of a line. `dims_tree` means that two trees are compared. EDGE_TREE then marks
 * the edges that they share, which are faint. */
static inline style line_grid_colour(edge_role role, bool dims_tree)
{
    return dims_tree && role == EDGE_TREE ? FAINT : edge_looks[role].line.style;
}

/* Draws the lines wherever there is no text, and frees the grid. */
void line_grid_finish(line_grid *g, bool dims_tree);

/* Adds an edge that runs right from `from`, up or down in the column `turn`, and right to `to`. */
void line_grid_edge(line_grid *g, grid_point from, int turn, grid_point to, edge_role role,
                    hcst_vertex parent);

/* Whether all the cells between two corners are in the window and empty, apart from the edges of
 * `parent`, which may be HCST_NONE. */
bool line_grid_is_free(const line_grid *g, grid_point a, grid_point b, hcst_vertex parent);

/* Reserves some cells for text, and returns a pen at the first of them. Half a name or a cost would
 * mislead. So if the side of the window cuts the cells, this draws an ellipsis, and the pen writes
 * nothing. */
screen_pen line_grid_text(line_grid *g, grid_point at, int width);

#endif
