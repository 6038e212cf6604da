/* The graph at its own positions. */
#include "tui/panes/panes.h"
#include "util/alloc.h"

#define NAMES_TO_MEASURE 200

void graph_draw(screen *out, const session *s, const track *t, rect area, dot *dots)
{
    const bool is_main = t == &s->main;
    const bool all_waiting =
        t->run && (s->selected == HCST_NONE || !hcst_is_waiting(&t->state, s->selected));
    hcst_bids tagged = s->bids;
    for (int32_t i = 0; !all_waiting && i < s->bids.count; i++)
        if (s->bids.items[i].vertex == s->selected)
            tagged = (hcst_bids){&s->bids.items[i], 1};
    picture p = {
        .screen = out,
        .area = area,
        .scene = &t->scene,
        .step = t->run ? hcst_state_step(&t->state) : NULL,
        .bids = is_main && s->why_not ? &tagged : NULL,
        .selected = s->selected,
        .role_names = {[EDGE_OFFERED] = s->quiz.asking == ASK_SWAP ? "its Phase 1 path" : NULL,
                       [EDGE_RIVAL] = s->why_not ? "other offers" : NULL},
        .tree_only = t->run && s->view == VIEW_LAYERS};
    p.dots = dots;
    picture_draw(&p);
    screen_pen legend = pen_at(out, t->area, 1, t->area.height - 1);
    picture_legend(&p, &legend);
}

/* Half the widest name, so that those at the rim are not pushed off their places. */
static int margin_for_names(const screen *out, const hcst_instance *instance)
{
    int widest = 0;
    for (hcst_vertex v = 0; v < MIN(instance->graph->vertex_count, NAMES_TO_MEASURE); v++) {
        const int width = vertex_width(out, instance, v);
        widest = MAX(widest, width);
    }
    return widest / 2 + 2;
}

void network_draw(screen *out, session *s, track *t)
{
    const hcst_instance *const instance = session_instance(s);
    const rect area = {t->area.x, t->area.y, t->area.width, t->area.height - 1};
    if (t == &s->main && t->run && s->follow && s->aim_due)
        follow_step(s, area);
    t->viewport = camera_viewport(&s->cameras[VIEW_NETWORK], area, margin_for_names(out, instance));
    dot *const dots = NEW(dot, instance->graph->vertex_count);
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++)
        dots[v] = viewport_dot(&t->viewport, instance->positions[v]);
    graph_draw(out, s, t, area, dots);
    free(dots);
}
