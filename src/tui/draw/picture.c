/* Runs the stages that draw a scene in a pane, and writes the legend. */
#include "tui/draw/picture.h"

#include <string.h>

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

static void legend_entry(screen_pen *row, style look, const char *sample, const char *meaning)
{
    if (screen_measure(row->screen, sample) + (int)strlen(meaning) + 1 > pen_room(row))
        return;
    pen_put(row, look, sample);
    pen_printf(row, FAINT, *sample ? " %s" : "%s", meaning);
    row->x += 2;
}

void picture_legend(const picture *p, screen_pen *row)
{
    for (int role = EDGE_ROLE_COUNT - 1; role > EDGE_UNUSED; role--) {
        const edge_look *const look = &edge_looks[role];
        const char ascii[] = {look->line.ascii, look->line.ascii, '\0'};
        if (p->has_role[role])
            legend_entry(row, look->line.style,
                         !p->screen->ascii ? look->sample
                         : *ascii          ? ascii
                                           : "--",
                         p->role_names[role] ? p->role_names[role]
                                             : scene_role_name(p->scene, (edge_role)role));
    }
    if (p->specks) {
        legend_entry(row, PLAIN, "+", "zooms in");
        legend_entry(row, PLAIN, "v", "other views");
    } else if (p->unnamed) {
        legend_entry(row, PLAIN, "■□", "terminal in, out");
        legend_entry(row, PLAIN, "+", "zooms to names");
    } else {
        legend_entry(row, PLAIN, "<>", "root");
        legend_entry(row, PLAIN, "[]", "terminal");
        legend_entry(row, PLAIN, p->screen->ascii ? "^2" : "²", "label");
    }
    if (p->thinned)
        legend_entry(row, PLAIN, "", "unused edges thinned");
}
