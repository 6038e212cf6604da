/* Runs the stages that draw a scene in a pane, and writes the legend. */
#include "tui/draw/picture.h"

#include "util/alloc.h"

bool picture_holds(const picture *p, dot at)
{
    return at.x >= 0 && at.y >= 0 && at.x < p->area.width * DOTS_ACROSS &&
           at.y < p->area.height * DOTS_DOWN;
}

bool picture_shows(const picture *p, hcst_vertex v)
{
    return picture_holds(p, p->dots[v]);
}

bool picture_features(const picture *p, hcst_vertex v)
{
    if (v == p->selected || v == p->scene->focus)
        return true;
    const hcst_edge *const edges = p->scene->instance->graph->edges;
    if (p->selected_edge != HCST_NONE &&
        (v == edges[p->selected_edge].u || v == edges[p->selected_edge].v))
        return true;
    if (p->scene->step && p->scene->step->path.count > 0 && v == p->scene->step->path.vertices[0])
        return true;
    return p->scene->vertex_roles[v] >= VERTEX_OFFERED;
}

void picture_draw(picture *p)
{
    canvas_init(&p->canvas, p->screen, p->area);
    text_grid_init(&p->grid, p->area);
    p->spans = NEW(cell_span, p->scene->instance->graph->vertex_count);
    vertices_place(p);
    edges_draw(p);
    vertices_draw(p);
    tags_draw(p);
    text_grid_free(&p->grid);
    free(p->spans);
}

void picture_legend(const picture *p, screen_pen *row)
{
    for (int role = EDGE_ROLE_COUNT - 1; role > EDGE_UNUSED; role--) {
        const edge_look *const look = &edge_looks[role];
        const char ascii[] = {look->line.ascii, look->line.ascii, '\0'};
        const char *const sample =
            role == EDGE_TREE && (p->dims_tree || p->branches) ? "⠒⠒" : look->sample;
        if (p->has_role[role])
            cell_theme_legend(row, look->line.style,
                              !p->screen->ascii ? sample
                              : *ascii          ? ascii
                                                : "--",
                              p->role_names[role]);
    }
    if (p->specks) {
        cell_theme_legend(row, PLAIN, "+", "zooms in");
        cell_theme_legend(row, PLAIN, "v", "other views");
    } else if (p->unnamed) {
        cell_theme_legend(row, PLAIN, "■□", "terminal in, out");
        cell_theme_legend(row, PLAIN, "+", "zooms to names");
    } else {
        cell_theme_legend(row, PLAIN, "<>", "root");
        cell_theme_legend(row, PLAIN, "[]", "terminal");
        if (p->has_labels)
            cell_theme_legend(row, PLAIN, p->screen->ascii ? "^2" : "²", "label");
    }
    if (p->thinned)
        cell_theme_legend(row, PLAIN, "", "unused edges thinned");
}
