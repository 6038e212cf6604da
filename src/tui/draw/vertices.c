/* A picture's vertices: all by name if they fit, else the ones that matter most. */
#include <math.h>
#include <string.h>

#include "core/array.h"
#include "tui/draw/picture.h"

/* The cells of the pane that each visible vertex needs, before that much is tried. */
#define ROOM_TO_NAME_ALL 13
#define ROOM_TO_NAME_SOME 30
#define ROOM_FOR_UNUSED 10
#define ROOM_FOR_SYMBOLS 3

static bool is_visible(const picture *p, hcst_vertex v)
{
    const dot at = p->dots[v];
    return at.x >= 0 && at.y >= 0 && at.x < p->area.width * DOTS_ACROSS &&
           at.y < p->area.height * DOTS_DOWN;
}

static spot spot_around(const picture *p, hcst_vertex v, int width)
{
    return (spot){(int)floor(p->dots[v].x / DOTS_ACROSS - (width - 1) / 2.0),
                  (int)(p->dots[v].y / DOTS_DOWN), width};
}

static bool place_name(picture *p, hcst_vertex v, int reach)
{
    spot wanted = spot_around(p, v, vertex_width(p->screen, p->scene->instance, v));
    if (!lettering_take_near(&p->lettering, &wanted, reach))
        return false;
    p->spots[v] = wanted;
    return true;
}

/* In a fixed order, so that no name moves from one step to the next. */
static bool place_all_names(picture *p, hcst_vertex count)
{
    for (hcst_vertex v = 0; v < count; v++) {
        if (is_visible(p, v) && !place_name(p, v, 1)) {
            lettering_clear(&p->lettering);
            memset(p->spots, 0, (size_t)count * sizeof *p->spots);
            return false;
        }
    }
    return true;
}

static void place_symbol(picture *p, hcst_vertex v)
{
    if (is_visible(p, v) && !p->spots[v].width &&
        lettering_take(&p->lettering, spot_around(p, v, 1), 0))
        p->spots[v] = spot_around(p, v, 1);
}

/* Trades a symbol for the name, if that covers no other symbol. */
static void promote(picture *p, hcst_vertex v)
{
    if (p->spots[v].width != 1)
        return;
    lettering_release(&p->lettering, p->spots[v]);
    if (!place_name(p, v, 0))
        lettering_take(&p->lettering, p->spots[v], 0);
}

static void place_featured(picture *p, hcst_vertex count)
{
    const hcst_vertex first[] = {p->selected, p->scene->focus, p->scene->instance->root};
    for (size_t i = 0; i < COUNT_OF(first); i++)
        if (first[i] != HCST_NONE && is_visible(p, first[i]) && !p->spots[first[i]].width)
            place_name(p, first[i], 1);
    for (hcst_vertex v = 0; v < count; v++)
        if (is_visible(p, v) && !p->spots[v].width && picture_features(p, v))
            place_name(p, v, 0);
}

static bool is_unused(const picture *p, hcst_vertex v)
{
    return p->scene->vertex_roles[v] == VERTEX_UNUSED;
}

static void place_crowd(picture *p, hcst_vertex count, int32_t visible, int32_t used)
{
    const hcst_instance *const instance = p->scene->instance;
    const int64_t cells = (int64_t)p->area.width * p->area.height;
    place_featured(p, count);
    for (hcst_vertex v = 0; v < count; v++)
        if (hcst_is_terminal(instance, v) && (cells >= (int64_t)used * ROOM_FOR_SYMBOLS ||
                                              p->scene->vertex_roles[v] < VERTEX_IN_TREE))
            place_symbol(p, v);
    for (hcst_vertex v = 0; v < count && cells >= (int64_t)used * ROOM_FOR_UNUSED; v++)
        if (!is_unused(p, v) || cells >= (int64_t)visible * ROOM_FOR_UNUSED)
            place_symbol(p, v);
    for (hcst_vertex v = 0; v < count && cells >= (int64_t)used * ROOM_TO_NAME_SOME; v++)
        if (!is_unused(p, v))
            promote(p, v);
    for (hcst_vertex v = 0; v < count && cells >= (int64_t)visible * ROOM_TO_NAME_SOME; v++)
        promote(p, v);
}

/* A name may have been nudged, and its edges must still end at it. */
static void settle_name(picture *p, hcst_vertex v)
{
    const spot at = p->spots[v];
    p->dots[v] = (dot){(at.column + at.width / 2.0) * DOTS_ACROSS, (at.row + 0.5) * DOTS_DOWN};
}

static void put_beside(picture *p, hcst_vertex v, style look, const char *string, int reach)
{
    const spot name = p->spots[v];
    spot at = {name.column + name.width, name.row, screen_measure(p->screen, string)};
    if (name.width == 0)
        return;
    if (lettering_take(&p->lettering, at, 0) ||
        (reach > 0 && lettering_take_near(&p->lettering, &at, reach))) {
        pen beside = pen_at(p->screen, p->area, at.column, at.row);
        pen_put(&beside, look, string);
    }
}

void vertices_place(picture *p)
{
    const hcst_vertex count = p->scene->instance->graph->vertex_count;
    int32_t visible = 0, used = 0;
    for (hcst_vertex v = 0; v < count; v++) {
        visible += is_visible(p, v);
        used += is_visible(p, v) && !is_unused(p, v);
    }
    p->unnamed = (int64_t)visible * ROOM_TO_NAME_ALL > (int64_t)p->area.width * p->area.height ||
                 !place_all_names(p, count);
    if (p->unnamed)
        place_crowd(p, count, visible, used);
    for (hcst_vertex v = 0; v < count; v++)
        if (p->spots[v].width > 0)
            settle_name(p, v);
}

static void tag_forbidden(picture *p, hcst_vertex v, const hcst_path *path, hcst_hops budget)
{
    if (path->count == 0)
        return;
    text tag = {0};
    const hcst_hops excess = path->arrival - budget;
    if (p->unnamed && v != p->scene->focus)
        text_addf(&tag, "%d over", excess);
    else
        text_addf(&tag, "%d hop%s over", excess, plural(excess));
    put_beside(p, v, RED | BOLD, text_string(&tag), 2);
    text_free(&tag);
}

static void draw_vertex(picture *p, hcst_vertex v, text *label)
{
    const spot at = p->spots[v];
    const style look = look_of_vertex(p->scene->vertex_roles[v]);
    pen name = pen_at(p->screen, p->area, at.column, at.row);
    name.target = (target){TARGET_VERTEX, v};
    if (at.width == 1) {
        pen_put(&name, look & COLOUR_MASK, vertex_symbol(p->scene, v));
        return;
    }
    pen_vertex(&name, v == p->selected ? look | REVERSE : look, p->scene->instance, v);
    if (p->scene->marks && p->scene->marks[v].label > 0 && !p->tree_only) {
        text_clear(label);
        text_add_label(label, p->scene->marks[v].label);
        put_beside(p, v, look & COLOUR_MASK, text_string(label), 0);
    }
}

void vertices_draw(picture *p)
{
    text label = {.ascii = p->screen->ascii};
    for (hcst_vertex v = 0; v < p->scene->instance->graph->vertex_count; v++)
        if (p->spots[v].width > 0)
            draw_vertex(p, v, &label);
    text_free(&label);
    const hcst_vertex focus = p->step && p->step->forbidden.count ? p->step->vertex : HCST_NONE;
    if (focus != HCST_NONE)
        tag_forbidden(p, focus, &p->step->forbidden, p->step->budget);
    for (int32_t i = 0; p->bids && i < p->bids->count; i++) {
        const hcst_bid *const bid = &p->bids->items[i];
        if (bid->vertex != focus)
            tag_forbidden(p, bid->vertex, &bid->forbidden, bid->budget);
    }
}
