/* The tree in one column for each label, with the hop limit as a wall and the waiting terminals
 * beyond it. Positions run from 0 to 1 on each axis. */
#include <math.h>

#include "tui/model/outline.h"
#include "tui/panes/graph/graph.h"
#include "util/alloc.h"

#define FARTHEST_WALL 3 /* empty columns; a limit beyond that is not drawn */
#define HEADING_WIDTH 4
#define LEAST_COLUMN 6

typedef struct {
    hcst_vertex *order; /* top to bottom, so that no two tree edges cross */
    int32_t count;
    hcst_hops *columns;    /* by vertex; HCST_NONE if it is not on show */
    hcst_hops last_column; /* of labels; the waiting terminals come after it */
    bool walled;
} layering;

static void put(layering *l, hcst_vertex v, hcst_hops column)
{
    if (l->columns[v] == HCST_NONE) {
        l->columns[v] = column;
        l->order[l->count++] = v;
    }
}

/* Over the whole run, so that the columns hold still. */
static hcst_hops deepest_label(const hcst_trace *trace)
{
    hcst_hops deepest = 1;
    for (int32_t i = 0; i < trace->step_count; i++)
        for (int32_t c = 0; c < trace->steps[i].change_count; c++)
            deepest = MAX(deepest, trace->steps[i].changes[c].after.label);
    return deepest;
}

int layers_width(const hcst_trace *trace)
{
    const hcst_hops deepest = deepest_label(trace);
    return (MIN(deepest, INT16_MAX) + 2) * LEAST_COLUMN;
}

/* Puts the vertices of a path that are not in the tree where the path would put them. */
static void put_path(layering *l, const hcst_path *path)
{
    for (int32_t i = 1; i < path->count; i++) {
        const hcst_hops label = path->arrival - (path->count - 1 - i);
        put(l, path->vertices[i], CLAMP(label, 0, l->last_column + 1));
    }
}

static layering layer(const hcst_state *state)
{
    const hcst_instance *const instance = state->trace->instance;
    const hcst_vertex count = instance->graph->vertex_count;
    const hcst_step *const step = hcst_state_step(state);
    const hcst_hops deepest = deepest_label(state->trace);
    layering l = {.order = NEW(hcst_vertex, count), .columns = NEW(hcst_hops, count)};
    l.walled = instance->hops >= deepest && instance->hops - deepest <= FARTHEST_WALL;
    l.last_column = l.walled ? instance->hops : deepest;
    for (hcst_vertex v = 0; v < count; v++)
        l.columns[v] = HCST_NONE;
    const tree_outline tree = outline_of(state);
    for (int32_t i = 0; i < tree.count; i++) {
        const hcst_vertex v = tree.rows[i].vertex;
        put(&l, v, state->marks[v].label);
        if (step->kind == HCST_STEP_FIND && step->path.count > 0 && v == step->path.vertices[0])
            put_path(&l, &step->path);
    }
    free(tree.rows);
    if (step->choice != HCST_CHOSE_OFFER)
        put_path(&l, &step->rival);
    put_path(&l, &step->forbidden);
    for (hcst_vertex v = 0; v < count; v++)
        if (hcst_is_terminal(instance, v))
            put(&l, v, l.last_column + 1);
    return l;
}

static dot dot_at(const layering *l, const viewport *through, double column, double share)
{
    return viewport_dot(through, (hcst_point){column / (l->last_column + 1), 1 - share});
}

static dot *place(const layering *l, const viewport *through, hcst_vertex vertex_count)
{
    int32_t *const sizes = NEW(int32_t, l->last_column + 2), *const ranks =
                                                                 NEW(int32_t, l->last_column + 2);
    dot *const dots = NEW(dot, vertex_count);
    for (hcst_vertex v = 0; v < vertex_count; v++)
        dots[v] = (dot){NAN, NAN};
    for (int32_t i = 0; i < l->count; i++)
        sizes[l->columns[l->order[i]]]++;
    for (int32_t i = 0; i < l->count; i++) {
        const hcst_hops column = l->columns[l->order[i]];
        dots[l->order[i]] = dot_at(l, through, column, (ranks[column]++ + 0.5) / sizes[column]);
    }
    free(sizes);
    free(ranks);
    return dots;
}

static int column_at(const layering *l, const viewport *through, double column)
{
    const double x = dot_at(l, through, column, 0).x / DOTS_ACROSS;
    return (int)CLAMP(x, -1000, 10000);
}

static void draw_headings(screen *out, const graph_input *in, const layering *l)
{
    const int wall = column_at(l, &in->viewport, l->last_column + 0.5);
    int free_from = 0;
    for (hcst_hops column = 0; column <= l->last_column; column++) {
        const int x = column_at(l, &in->viewport, column);
        screen_pen p = pen_at(out, in->area, column == 0 ? x - 2 : x, 0);
        if (x < free_from || (l->walled && x > wall - 3 && column < l->last_column))
            continue;
        pen_printf(&p, FAINT, column == 0 ? "hop %d" : "%d", column);
        free_from = MAX(p.x - in->area.x + 1, x + HEADING_WIDTH);
    }
    screen_pen p = pen_at(out, in->area, wall + 1, 0);
    pen_put(&p, FAINT, pen_room(&p) > 8 ? " waiting" : " out");
    for (int row = 0; l->walled && row < in->area.height - 1; row++) {
        p = pen_at(out, in->area, wall, row);
        pen_put(&p, RED, row == 0 ? "H" : "┃");
    }
}

/* The top row is left for the headings, and the bottom row for the legend. */
static rect drawing_area(const graph_input *in)
{
    return (rect){in->area.x, in->area.y + 1, in->area.width, in->area.height - 2};
}

static viewport fit(const screen *out, const graph_input *in, const camera *cam)
{
    (void)out;
    return camera_viewport(cam, drawing_area(in), 3);
}

static void draw(screen *out, const graph_input *in)
{
    layering l = layer(&in->track->state);
    dot *const dots = place(&l, &in->viewport, in->shown->problem->graph->vertex_count);
    draw_headings(out, in, &l);
    graph_draw(out, in, drawing_area(in), dots, true);
    free(dots);
    free(l.order);
    free(l.columns);
}

const graph_pane layers_pane = {"layers", "layers", fit, draw, NULL};
