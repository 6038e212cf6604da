/* Draws the paths that the tree does not take, such as a forbidden one. Each runs along one row,
 * with its vertices at the hops that it would give them, so it moves nothing and crosses nothing.
 */
#include "tui/panes/graph/layers/layers.h"
#include "util/alloc.h"

#define FARTHEST_ROW 8 /* the most rows between a path and the vertex that it starts at */
#define LINE_CELLS 3   /* the cells of an edge besides its cost */

/* A path with its vertices placed along a row. To shorten it, its vertices number 1 to `skipped`
 * are left out. */
typedef struct {
    const side_path *side;
    int *starts, *ends; /* of each name */
    int32_t skipped;
    bool attached; /* It starts at a node of the plan, whose name it does not repeat. */
} path_row;

static hcst_hops hop_of(const hcst_path *path, int32_t i)
{
    return path->arrival - (path->count - 1 - i);
}

static hcst_edge_id edge_to(const layer_drawing *d, const hcst_path *path, int32_t i)
{
    return hcst_graph_edge(d->in->shown->problem->graph, path->vertices[i - 1], path->vertices[i]);
}

static int cost_width(const layer_drawing *d, hcst_edge_id e)
{
    const hcst_graph *const graph = d->in->shown->problem->graph;
    return e == HCST_NONE
               ? 0
               : screen_measure(d->grid.screen, hcst_graph_cost(graph, graph->edges[e].cost).text);
}

static bool has_node(const layer_drawing *d, hcst_vertex v)
{
    return d->plan.node_of[v] != HCST_NONE;
}

static bool stands_elsewhere(const layer_drawing *d, hcst_vertex v)
{
    return has_node(d, v) || d->on_side_path[v];
}

/* Places the names, from `left` on. If `aligned`, none stands to the left of its hop's column. */
static void measure(const layer_drawing *d, path_row *r, int left, bool aligned)
{
    const hcst_path *const path = &r->side->path;
    int x = left;
    for (int32_t i = 0; i < path->count; i += i == 0 ? r->skipped + 1 : 1) {
        const hcst_vertex v = path->vertices[i];
        const hcst_hops column = CLAMP(hop_of(path, i), 0, d->columns.count);
        if (i > 0)
            x += LINE_CELLS - (aligned && d->columns.tight) + cost_width(d, edge_to(d, path, i));
        r->starts[i] = x = aligned ? MAX(x, d->columns.names[column]) : x;
        x += cell_theme_vertex_width(d->grid.screen, d->in->shown->problem, v);
        r->ends[i] = x += (i > 0 || !r->attached) && stands_elsewhere(d, v);
    }
}

static int row_end(const path_row *r)
{
    return r->ends[r->side->path.count - 1];
}

/* Says after a forbidden path by how much it is too long, in as many words as there is room for. */
static void put_excess(layer_drawing *d, line_grid *grid, const path_row *r, int y)
{
    text words = {0};
    for (int brief = 0; brief < 2; brief++) {
        text_clear(&words);
        tags_add_excess(&words, &d->in->track->scene, r->side->path.arrival - r->side->budget,
                        brief);
        const grid_point at = {row_end(r) + 1, y};
        const int width = (int)words.length;
        if (line_grid_is_free(grid, at, (grid_point){at.x + width - 1, y}, HCST_NONE)) {
            screen_pen pen = line_grid_text(grid, at, width);
            pen_put(&pen, RED | BOLD, text_string(&words));
            break;
        }
    }
    text_free(&words);
}

/* Marks the edge into vertex `i` if it is the one on which a forbidden path passes its limit. */
static void put_limit(const layer_drawing *d, line_grid *grid, const path_row *r, int32_t before,
                      int32_t i, int y)
{
    const hcst_hops budget = r->side->budget;
    if (r->side->role != EDGE_FORBIDDEN || hop_of(&r->side->path, before) > budget ||
        hop_of(&r->side->path, i) <= budget)
        return;
    const int turn = d->columns.turns[CLAMP(budget, 0, d->columns.count - 1)];
    const bool clear = turn >= r->ends[before] &&
                       turn < r->starts[i] - 1 - cost_width(d, edge_to(d, &r->side->path, i));
    screen_pen pen = line_grid_text(grid, (grid_point){clear ? turn : r->ends[before], y}, 1);
    pen_put(&pen, RED | BOLD, "╂");
}

/* Draws a path in the row `y`. If it is `attached`, its first name and line are drawn already. */
static void draw_row(layer_drawing *d, line_grid *grid, const path_row *r, int y)
{
    const hcst_path *const path = &r->side->path;
    const edge_role role = r->side->role;
    const style look = edge_looks[role].line.style;
    if (!r->attached)
        layer_put_name(d, grid, (grid_point){r->starts[0], y}, path->vertices[0], look,
                       stands_elsewhere(d, path->vertices[0]));
    d->on_side_path[path->vertices[0]] = true;
    for (int32_t before = 0, i = r->skipped + 1; i < path->count; before = i++) {
        const grid_point name = {r->starts[i], y};
        if (before > 0 || !r->attached) {
            line_grid_edge(grid, (grid_point){r->ends[before], y}, r->ends[before],
                           (grid_point){name.x - 1, y}, role, path->vertices[before]);
            put_limit(d, grid, r, before, i, y);
        }
        if (i > before + 1) {
            screen_pen gap = line_grid_text(grid, (grid_point){name.x - 2, y}, 1);
            pen_put(&gap, look, "…");
        } else if (edge_to(d, path, i) != HCST_NONE) {
            layer_put_cost(d, grid, name, edge_to(d, path, i), role);
        }
        layer_put_name(d, grid, name, path->vertices[i], look,
                       stands_elsewhere(d, path->vertices[i]));
        d->on_side_path[path->vertices[i]] = true;
    }
    if (role == EDGE_FORBIDDEN)
        put_excess(d, grid, r, y);
    d->has_role[role] = true;
}

static path_row start_row(const side_path *side)
{
    return (path_row){side, NEW(int, side->path.count), NEW(int, side->path.count), 0, false};
}

static void free_row(path_row *r)
{
    free(r->starts);
    free(r->ends);
}

/* Tries to draw a side path in a free row near its start, and returns whether it could. A path that
 * starts outside the tree goes near its last vertex instead, with no line to the tree. */
static bool attach(layer_drawing *d, path_row *r, int bottom)
{
    const hcst_path *const path = &r->side->path;
    const hcst_vertex first = path->vertices[0], last = path->vertices[path->count - 1];
    const bool attached = r->attached = has_node(d, first);
    if (!attached && !has_node(d, last))
        return false;
    const layer_node *const node = &d->plan.nodes[d->plan.node_of[attached ? first : last]];
    const grid_point at = layer_point(d, node);
    const int turn = d->columns.turns[node->column];
    measure(d, r, attached ? at.x : 0, true);
    const grid_point from = {r->ends[0], at.y};
    if (at.y <= d->grid.corner.y - (d->grid.corner.y == 0) ||
        (attached && !line_grid_is_free(&d->grid, from, (grid_point){turn, at.y}, first)))
        return false;
    for (int i = 0; i <= 2 * FARTHEST_ROW; i++) {
        const int y = at.y + (i % 2 ? (i + 1) / 2 : -i / 2);
        const grid_point left = {attached ? turn + 1 : r->starts[0] - 1, y};
        if (y >= bottom || (y == d->grid.corner.y && y > 0) ||
            !line_grid_is_free(&d->grid, left, (grid_point){row_end(r), y}, HCST_NONE) ||
            (attached &&
             !line_grid_is_free(&d->grid, (grid_point){turn, at.y}, (grid_point){turn, y}, first)))
            continue;
        if (attached)
            line_grid_edge(&d->grid, from, turn, (grid_point){r->starts[1] - 1, y}, r->side->role,
                           first);
        if (attached && y == at.y)
            put_limit(d, &d->grid, r, 0, 1, y);
        draw_row(d, &d->grid, r, y);
        return true;
    }
    return false;
}

void side_paths_attach(layer_drawing *d, int bottom)
{
    size_t left = 0;
    for (size_t i = 0; i < d->plan.path_count; i++) {
        path_row r = start_row(&d->plan.paths[i]);
        if (!attach(d, &r, bottom))
            d->plan.paths[left++] = d->plan.paths[i];
        free_row(&r);
    }
    d->plan.path_count = left;
}

/* If a path does not fit under its columns, it is packed tightly. If it is still too long, vertices
 * are left out of its middle. */
static void fit_row(const layer_drawing *d, path_row *r, int left, int right)
{
    measure(d, r, 0, true);
    if (r->starts[0] >= left && row_end(r) <= right)
        return;
    const int room_for_excess = r->side->role == EDGE_FORBIDDEN ? (int)sizeof " 10 over" : 0;
    for (measure(d, r, left + 1, false);
         row_end(r) > right - room_for_excess && r->skipped < r->side->path.count - 2;
         measure(d, r, left + 1, false))
        r->skipped++;
}

void side_paths_list(layer_drawing *d, rect area)
{
    const size_t rows = (size_t)area.height;
    const size_t shown = d->plan.path_count > rows && rows > 1 ? rows - 1 : rows;
    line_grid grid;
    line_grid_init(&grid, d->grid.screen, area, (grid_point){d->grid.corner.x, 0});
    for (size_t i = 0; i < shown; i++) {
        path_row r = start_row(&d->plan.paths[i]);
        fit_row(d, &r, grid.corner.x, grid.corner.x + area.width);
        draw_row(d, &grid, &r, (int)i);
        free_row(&r);
    }
    line_grid_finish(&grid, false);
    screen_pen pen = pen_at(grid.screen, area, 1, (int)shown);
    if (shown < rows)
        pen_printf(&pen, FAINT, "and %zu more paths", d->plan.path_count - shown);
}
