/* Writes a tag beside each forbidden path. The tag names the path, and says by how much it is too
 * long. */
#include "core/array.h"
#include "tui/draw/picture.h"

#define WIDEST_NAMED_PATH 16 /* columns */

/* Counts the cells of a span in which something has been drawn. */
static int cells_covered(const picture *p, cell_span at)
{
    int covered = 0;
    for (int x = at.column; x < at.column + at.width; x++)
        covered += screen_cell_at(p->screen, p->area.x + x, p->area.y + at.row)->glyph != ' ';
    return covered;
}

/* Reserves the free span near `name` that hides the fewest cells of edges. */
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

/* Returns the cells beside which a forbidden path's tag goes. They are at the middle of the path's
 * last edge that has no stronger role, so that the tag does not seem to be about another path. If
 * no such edge is in sight, they are the name at the path's end. */
static cell_span anchor_of(const picture *p, const hcst_path *path)
{
    for (int32_t i = path->count - 1; i > 0; i--) {
        const hcst_vertex from = path->vertices[i - 1], to = path->vertices[i];
        const hcst_edge_id e = hcst_graph_edge(p->scene->instance->graph, from, to);
        const dot middle = vec_between(p->dots[from], p->dots[to], 0.5);
        if (p->scene->edge_roles[e] == EDGE_FORBIDDEN && picture_holds(p, middle))
            return (cell_span){(int)(middle.x / DOTS_ACROSS) - 1, (int)(middle.y / DOTS_DOWN), 3};
    }
    return p->spans[path->vertices[path->count - 1]];
}

static bool try_tag(picture *p, cell_span anchor, const char *words)
{
    cell_span at = {.width = screen_measure(p->screen, words)};
    if (anchor.width == 0 || !place_tag(p, anchor, &at))
        return false;
    screen_pen tag = pen_at(p->screen, p->area, at.column, at.row);
    pen_put(&tag, RED | BOLD, words);
    return true;
}

void tags_add_excess(text *out, const scene *s, hcst_hops excess, bool brief)
{
    if (s->facts.counts_labels)
        text_addf(out, "%d over U", excess);
    else if (brief)
        text_addf(out, "%d over", excess);
    else
        text_addf(out, "%d hop%s over", excess, plural(excess));
}

/* The tag leaves out the path if that is long or there is no room for it. */
static void draw_tag(picture *p, const hcst_path *forbidden, hcst_hops budget)
{
    if (forbidden->count == 0)
        return;
    const hcst_vertex v = forbidden->vertices[forbidden->count - 1];
    const hcst_hops excess = forbidden->arrival - budget;
    text brief = {0}, full = {0};
    tags_add_excess(&brief, p->scene, excess, p->unnamed && v != p->scene->focus);
    text_add_path(&full, p->scene->instance->graph, forbidden);
    const bool names_path =
        !p->unnamed && screen_measure(p->screen, text_string(&full)) <= WIDEST_NAMED_PATH;
    text_addf(&full, " is %s", text_string(&brief));
    const cell_span anchor = anchor_of(p, forbidden);
    if (!(names_path &&
          (try_tag(p, anchor, text_string(&full)) || try_tag(p, p->spans[v], text_string(&full)))))
        try_tag(p, anchor, text_string(&brief));
    text_free(&brief);
    text_free(&full);
}

void tags_draw(picture *p)
{
    const step_facts *const f = &p->scene->facts;
    const bool own = f->step && f->step == f->decision && f->forbidden.count > 0;
    if (own && !p->branches)
        draw_tag(p, &f->forbidden, f->step->budget);
    for (int32_t i = 0; i < p->bids.count; i++) {
        const hcst_bid *const bid = &p->bids.items[i];
        if (!own || bid->vertex != f->step->vertex)
            draw_tag(p, &bid->forbidden, bid->budget);
    }
}
