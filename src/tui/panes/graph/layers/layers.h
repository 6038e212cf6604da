/* Declares the parts of the hop layers, which draw the tree in box-drawing lines with a column for
 * each hop. plan.c lists what stands in the rows, and columns.c measures it. layers.c scrolls to it
 * and draws it. side_paths.c adds the paths that have no rows of their own, and bands.c adds the
 * lists below the tree. The "wall" is the vertical line after the column for H. */
#ifndef TUI_PANES_GRAPH_LAYERS_LAYERS_H
#define TUI_PANES_GRAPH_LAYERS_LAYERS_H

#include "tui/draw/line_grid.h"
#include "tui/panes/graph/graph.h"

#define BEYOND_WALL 16 /* cells for the end of a forbidden path, if there is room */

/* A vertex at one place in the drawing. `role` is EDGE_TREE if that is its place in the tree.
 * Otherwise it is the role of the edge for which the vertex is drawn there. */
typedef struct {
    hcst_vertex vertex;
    hcst_hops column;
    int32_t row;
    edge_role role;
    int32_t parent; /* the node that it hangs from, or HCST_NONE */
} layer_node;

typedef struct {
    int32_t from, to; /* indices into the plan's `nodes` */
    hcst_edge_id edge;
    edge_role role;
} layer_link;

/* A path that has no rows of its own. */
typedef struct {
    hcst_path path;
    edge_role role;
    hcst_hops budget; /* the hop limit that a forbidden path breaks */
} side_path;

typedef struct {
    layer_node *nodes;
    layer_link *links;
    side_path *paths;
    size_t node_count, link_count, path_count;
    size_t link_capacity, path_capacity;
    int32_t *node_of; /* each vertex's node in the tree, or else on the offer, or HCST_NONE */
    hcst_vertex *path_vertices; /* storage for the paths that piece_together makes */
} layer_plan;

layer_plan layer_plan_make(const graph_input *in);
void layer_plan_free(layer_plan *plan);

/* Where the names and the lines of each hop are, counted from the drawing's left. */
typedef struct {
    hcst_hops count;
    bool has_wall; /* The last column is that of H. */
    bool tight;    /* There is no room for signs before the costs. */
    int *names;    /* One more entry gives the place of a name beyond the last column. */
    int *turns;    /* Edges to the next column run up and down here. */
} layer_columns;

/* Spreads the columns out as far as `room` allows. If they are slightly too wide, it narrows them
 * to fit. */
layer_columns layer_columns_make(const screen *out, const tree_rows *rows, int room);
void layer_columns_free(layer_columns *columns);

typedef struct {
    const graph_input *in;
    layer_plan plan;
    layer_columns columns;
    int row_pitch;
    line_grid grid;
    bool *on_side_path; /* by vertex: a side path has drawn it already */
    bool has_role[EDGE_ROLE_COUNT], has_copy, has_open; /* for the legend */
} layer_drawing;

static inline grid_point layer_point(const layer_drawing *d, const layer_node *node)
{
    return (grid_point){d->columns.names[MIN(node->column, d->columns.count)],
                        node->row * d->row_pitch + d->row_pitch - 1};
}

/* Writes a vertex's name. If `copy` is set, the vertex is also drawn elsewhere, and a prime (')
 * follows the name. */
void layer_put_name(layer_drawing *d, line_grid *grid, grid_point at, hcst_vertex v, style look,
                    bool copy);

/* Writes an edge's cost, to the left of the name at `end`. */
void layer_put_cost(layer_drawing *d, line_grid *grid, grid_point end, hcst_edge_id e,
                    edge_role role);

/* Draws each side path as a branch from its start in the tree, if a row near that start is free and
 * is above the row `bottom`. The other side paths stay in the plan. */
void side_paths_attach(layer_drawing *d, int bottom);

/* Draws the paths that are left in the plan, one to a row, in line with the columns. */
void side_paths_list(layer_drawing *d, rect area);

/* Draws the waiting terminals and the selected vertex's unused edges at the bottom of `area`.
 * Returns the rows that they took. */
int bands_draw(screen *out, rect area, const graph_input *in, const layer_plan *plan);

#endif
