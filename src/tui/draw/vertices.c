/* Places and draws a picture's vertices. It names all of them if they fit, and otherwise those
 * that matter most. */

#include <string.h>

#include "tui/draw/picture.h"
#include "util/alloc.h"

#define ROOM_FOR_NAMES 24 /* cells for each vertex; with fewer, names hide the edges */

static int room_for_names(const picture *p)
{
    return MAX(p->room_for_names, ROOM_FOR_NAMES);
}

static cell_span span_around(const picture *p, hcst_vertex v, int width)
{
    return (cell_span){(int)floor(p->dots[v].x / DOTS_ACROSS - (width - 1) / 2.0),
                       (int)(p->dots[v].y / DOTS_DOWN), width};
}

static bool place_name(picture *p, hcst_vertex v, int reach)
{
    cell_span wanted = span_around(p, v, cell_theme_vertex_width(p->screen, p->scene->instance, v));
    if (!text_grid_take_near(&p->grid, &wanted, reach))
        return false;
    p->spans[v] = wanted;
    return true;
}

/* The names are placed in a fixed order, so that none moves from one step to the next. */
static bool place_all_names(picture *p, hcst_vertex count)
{
    for (hcst_vertex v = 0; v < count; v++) {
        if (picture_shows(p, v) && !place_name(p, v, 1)) {
            for (hcst_vertex placed = 0; placed < v; placed++)
                text_grid_release(&p->grid, p->spans[placed]);
            memset(p->spans, 0, (size_t)count * sizeof *p->spans);
            return false;
        }
    }
    return true;
}

static void place_symbol(picture *p, hcst_vertex v)
{
    if (picture_shows(p, v) && !p->spans[v].width &&
        text_grid_take(&p->grid, span_around(p, v, 1), 0))
        p->spans[v] = span_around(p, v, 1);
}

/* Replaces a vertex's symbol with its name, if the name would cover no other symbol. */
static void promote(picture *p, hcst_vertex v)
{
    if (p->spans[v].width != 1)
        return;
    text_grid_release(&p->grid, p->spans[v]);
    if (!place_name(p, v, 0))
        text_grid_take(&p->grid, p->spans[v], 0);
}

/* Gives each vertex of a drawn path a symbol, which moves aside if its own cell is taken. If
 * `named`, it tries the name first. */
static void place_path(picture *p, const hcst_path *path, bool named)
{
    for (int32_t i = 0; i < path->count; i++) {
        const hcst_vertex v = path->vertices[i];
        if (!picture_shows(p, v) || p->spans[v].width || (named && place_name(p, v, 0)))
            continue;
        cell_span symbol = span_around(p, v, 1);
        if (text_grid_take(&p->grid, symbol, 0) || text_grid_take_near(&p->grid, &symbol, 1) ||
            text_grid_take_near(&p->grid, &symbol, 2))
            p->spans[v] = symbol;
    }
}

static void place_featured(picture *p, hcst_vertex count)
{
    const hcst_vertex first[] = {p->selected, p->scene->focus, p->scene->instance->root};
    for (size_t i = 0; i < COUNT_OF(first); i++)
        if (first[i] != HCST_NONE && picture_shows(p, first[i]) && !p->spans[first[i]].width)
            place_name(p, first[i], 1);
    place_path(p, &p->scene->facts.chosen, true);
    for (hcst_vertex v = 0; v < count; v++)
        if (picture_shows(p, v) && !p->spans[v].width && picture_features(p, v))
            place_name(p, v, 0);
    for (hcst_vertex v = 0; v < count; v++)
        if (picture_features(p, v))
            place_symbol(p, v);
    const step_facts *const f = &p->scene->facts;
    if (f->step && f->step == f->decision) {
        place_path(p, &f->forbidden, false);
        if (f->step->choice != HCST_CHOSE_OFFER || f->step->taken)
            place_path(p, &f->rival, false);
    }
}

/* The groups get symbols in this order for as long as there is room. Then they get names in the
 * same way. */
typedef enum { TERMINALS, REST_OF_TREE, UNUSED, GROUP_COUNT } group;

static group group_of(const picture *p, hcst_vertex v)
{
    if (hcst_is_terminal(p->scene->instance, v))
        return TERMINALS;
    return p->scene->vertex_roles[v] == VERTEX_UNUSED ? UNUSED : REST_OF_TREE;
}

/* Applies `treat` to the vertices of each group in turn. It stops at the first group g for which
 * the pane has fewer than `room_needed[g]` cells for each vertex of that group and the earlier
 * ones. */
static void treat_groups(picture *p, const int32_t *sizes, const int *room_needed,
                         void (*treat)(picture *p, hcst_vertex v))
{
    int64_t so_far = 0;
    for (int g = 0; g < GROUP_COUNT; g++) {
        so_far += sizes[g];
        if (so_far * room_needed[g] > (int64_t)p->area.width * p->area.height ||
            (g == UNUSED && p->dims_tree))
            return;
        for (hcst_vertex v = 0; v < p->scene->instance->graph->vertex_count; v++)
            if ((int)group_of(p, v) == g)
                treat(p, v);
    }
}

/* Reserves the free cells along the step's path, so that no symbol or name hides it. Returns those
 * cells, for the caller to release. */
static cell_span *shield_path(picture *p, size_t *count)
{
    cell_span *const shield = NEW(cell_span, (size_t)p->area.width * (size_t)p->area.height);
    const hcst_path *const path = &p->scene->facts.chosen;
    for (int32_t i = 1; !p->branches && i < path->count; i++) {
        dot from = p->dots[path->vertices[i - 1]], to = p->dots[path->vertices[i]];
        if (!canvas_clip(&p->canvas, &from, &to))
            continue;
        const int steps = 1 + (int)hypot(to.x - from.x, to.y - from.y);
        for (int step = 0; step <= steps; step++) {
            const cell_span at = {(int)(from.x + (to.x - from.x) * step / steps) / DOTS_ACROSS,
                                  (int)(from.y + (to.y - from.y) * step / steps) / DOTS_DOWN, 1};
            if (text_grid_take(&p->grid, at, 0))
                shield[(*count)++] = at;
        }
    }
    return shield;
}

static void place_crowd(picture *p, const int32_t *sizes)
{
    static const int for_symbols[GROUP_COUNT] = {8, 10, 10};
    const int for_names[GROUP_COUNT] = {room_for_names(p), room_for_names(p), room_for_names(p)};
    place_featured(p, p->scene->instance->graph->vertex_count);
    p->specks = (int64_t)sizes[TERMINALS] * for_symbols[TERMINALS] >
                (int64_t)p->area.width * p->area.height;
    size_t shielded = 0;
    cell_span *const shield = shield_path(p, &shielded);
    treat_groups(p, sizes, for_symbols, place_symbol);
    treat_groups(p, sizes, for_names, promote);
    while (shielded > 0)
        text_grid_release(&p->grid, shield[--shielded]);
    free(shield);
}

/* A name may have been nudged, and its edges must still end at it. */
static void settle_name(picture *p, hcst_vertex v)
{
    const cell_span at = p->spans[v];
    p->dots[v] = (dot){(at.column + at.width / 2.0) * DOTS_ACROSS, (at.row + 0.5) * DOTS_DOWN};
}

void vertices_place(picture *p)
{
    const hcst_vertex count = p->scene->instance->graph->vertex_count;
    int32_t sizes[GROUP_COUNT] = {0};
    for (hcst_vertex v = 0; v < count; v++)
        sizes[group_of(p, v)] += picture_shows(p, v);
    const int64_t visible = sizes[TERMINALS] + sizes[REST_OF_TREE] + sizes[UNUSED];
    p->unnamed = visible * room_for_names(p) > (int64_t)p->area.width * p->area.height ||
                 !place_all_names(p, count);
    if (p->unnamed)
        place_crowd(p, sizes);
    for (hcst_vertex v = 0; v < count; v++)
        if (p->spans[v].width > 0)
            settle_name(p, v);
        else if (group_of(p, v) == TERMINALS) /* a speck keeps the graph's shape visible */
            canvas_line(&p->canvas, p->dots[v], p->dots[v], edge_looks[EDGE_UNUSED].line);
}

static void draw_vertex(picture *p, hcst_vertex v, text *label)
{
    const cell_span at = p->spans[v];
    const style look = cell_theme_vertex(p->scene, v, p->dims_tree);
    screen_pen name = pen_at(p->screen, p->area, at.column, at.row);
    name.target = (target){TARGET_VERTEX, v};
    if (at.width == 1) {
        pen_put(&name, look & COLOUR_MASK, cell_theme_symbol(p->scene, v));
        return;
    }
    pen_vertex(&name, v == p->selected ? look | REVERSE : look, p->scene->instance, v);
    if (p->scene->marks && p->scene->marks[v].label >= (p->labels_root ? 0 : 1) && !p->tree_only) {
        p->has_labels = true;
        text_clear(label);
        cell_theme_add_label(label, p->scene->marks[v].label);
        const cell_span after = {at.column + at.width, at.row,
                                 screen_measure(p->screen, text_string(label))};
        if (text_grid_take(&p->grid, after, 0))
            pen_put(&name, look & COLOUR_MASK, text_string(label));
    }
}

void vertices_draw(picture *p)
{
    text label = {.ascii = p->screen->ascii};
    for (hcst_vertex v = 0; v < p->scene->instance->graph->vertex_count; v++)
        if (p->spans[v].width > 0)
            draw_vertex(p, v, &label);
    text_free(&label);
}
