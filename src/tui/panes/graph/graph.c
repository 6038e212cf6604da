/* The drawing that the graph's views share. */
#include "tui/panes/graph/graph.h"

#define NARROW_LEGEND 48 /* In fewer columns, the full names of a comparison do not all fit. */

hcst_bids graph_bids(const graph_input *in)
{
    const shown_step *const shown = in->shown;
    if (in->track != &shown->main || !in->track->run || !shown->why_not)
        return (hcst_bids){0};
    if (shown->selected == HCST_NONE || !hcst_is_waiting(&in->track->state, shown->selected))
        return shown->bids;
    for (int32_t i = 0; i < shown->bids.count; i++)
        if (shown->bids.items[i].vertex == shown->selected)
            return (hcst_bids){&shown->bids.items[i], 1};
    return (hcst_bids){0};
}

const char *graph_role_name(const graph_input *in, edge_role role)
{
    if (in->shown->overlay.role_names[role])
        return in->shown->overlay.role_names[role];
    if (role == EDGE_RIVAL && in->shown->why_not)
        return "other offers";
    if (role == EDGE_TREE && graph_compares(in))
        return "in both";
    if (role == EDGE_MISSING && graph_compares(in) && in->area.width < NARROW_LEGEND)
        return "other run";
    return scene_role_name(&in->track->scene, role);
}

picture graph_picture(screen *out, const graph_input *in)
{
    picture p = {.screen = out,
                 .area = {in->area.x, in->area.y, in->area.width, in->area.height - 1},
                 .scene = &in->track->scene,
                 .bids = graph_bids(in),
                 .selected = in->shown->selected,
                 .selected_edge = in->graph->difference,
                 .labels_root = in->shown->overlay.labels_root,
                 .dims_tree = graph_compares(in)};
    for (int role = 0; role < EDGE_ROLE_COUNT; role++)
        p.role_names[role] = graph_role_name(in, (edge_role)role);
    return p;
}

void graph_draw(picture *p, const graph_input *in)
{
    picture_draw(p);
    screen_pen legend = pen_at(p->screen, in->area, 1, in->area.height - 1);
    picture_legend(p, &legend);
}
