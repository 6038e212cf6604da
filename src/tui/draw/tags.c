/* Writes a tag beside each vertex that is denied a cheaper path. The tag says by how many hops
 * that path is too long. */
#include "core/array.h"
#include "tui/draw/picture.h"

/* Counts the cells of a span in which something has been drawn. */
static int cells_covered(const picture *p, cell_span at)
{
    int covered = 0;
    for (int x = at.column; x < at.column + at.width; x++)
        covered += screen_cell_at(p->screen, p->area.x + x, p->area.y + at.row)->glyph != ' ';
    return covered;
}

/* Takes the free span around a name that hides the least of the edges. */
static bool place_tag(picture *p, cell_span name, cell_span *tag)
{
    const int right = name.column + name.width, left = name.column - tag->width;
    const int centred = CLAMP((left + right) / 2, 0, p->area.width - tag->width);
    const int places[][2] = {{right + 1, 0}, {right + 2, 0}, {left - 1, 0}, {centred, -1},
                             {centred, 1},   {right, -1},    {right, 1},    {left, -1},
                             {left, 1},      {centred, -2},  {centred, 2}};
    int least = INT32_MAX;
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        const cell_span tried = {places[i][0], name.row + places[i][1], tag->width};
        if (!text_grid_take(&p->grid, tried, 1))
            continue;
        text_grid_release(&p->grid, tried);
        if (cells_covered(p, tried) < least) {
            least = cells_covered(p, tried);
            *tag = tried;
        }
    }
    return least < INT32_MAX && text_grid_take(&p->grid, *tag, 1);
}

static void draw_tag(picture *p, hcst_vertex v, const hcst_path *forbidden, hcst_hops budget)
{
    if (forbidden->count == 0 || p->spans[v].width == 0)
        return;
    const hcst_hops excess = forbidden->arrival - budget;
    text words = {0};
    if (p->unnamed && v != p->scene->focus)
        text_addf(&words, "%d over", excess);
    else
        text_addf(&words, "%d hop%s over", excess, plural(excess));
    cell_span at = {.width = (int)words.length};
    if (place_tag(p, p->spans[v], &at)) {
        screen_pen tag = pen_at(p->screen, p->area, at.column, at.row);
        pen_put(&tag, RED | BOLD, text_string(&words));
    }
    text_free(&words);
}

void tags_draw(picture *p)
{
    /* The step's forbidden path may lie wholly under the tree, and a tag without a visible path
     * would only puzzle. */
    const bool shown =
        p->scene->step && p->scene->step->forbidden.count > 0 && p->has_role[EDGE_FORBIDDEN];
    if (shown)
        draw_tag(p, p->scene->step->vertex, &p->scene->step->forbidden, p->scene->step->budget);
    for (int32_t i = 0; p->bids && i < p->bids->count; i++) {
        const hcst_bid *const bid = &p->bids->items[i];
        if (!shown || bid->vertex != p->scene->step->vertex)
            draw_tag(p, bid->vertex, &bid->forbidden, bid->budget);
    }
}
