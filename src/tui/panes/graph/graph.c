/* The table of the graph's views, and the drawing that they share. */
#include "tui/panes/graph/graph.h"

const graph_pane *const graph_panes[VIEW_COUNT] = {&network_pane, &layers_pane, &outline_pane,
                                                   &layers_pane, &layers_pane};

void graph_draw(screen *out, const graph_input *in, rect area, dot *dots, bool tree_only)
{
    const shown_step *const shown = in->shown;
    const track *const t = in->track;
    const bool all_waiting =
        t->run && (shown->selected == HCST_NONE || !hcst_is_waiting(&t->state, shown->selected));
    hcst_bids tagged = shown->bids;
    for (int32_t i = 0; !all_waiting && i < shown->bids.count; i++)
        if (shown->bids.items[i].vertex == shown->selected)
            tagged = (hcst_bids){&shown->bids.items[i], 1};
    picture p = {.screen = out,
                 .area = area,
                 .scene = &t->scene,

                 .bids = t == &shown->main && shown->why_not ? &tagged : NULL,
                 .selected = shown->selected,
                 .role_names = {[EDGE_OFFERED] = shown->overlay.offered_name,
                                [EDGE_RIVAL] = shown->why_not ? "other offers" : NULL},
                 .tree_only = tree_only};
    p.dots = dots;
    picture_draw(&p);
    screen_pen legend = pen_at(out, in->area, 1, in->area.height - 1);
    picture_legend(&p, &legend);
}
